import { describe, expect, it } from 'vitest';
import { InputReader } from '../../../src/action/inputs/input-reader.js';
import { readInputs } from '../../../src/action/inputs/inputs.js';
import { Diagnostics } from '../../../src/diagnostics/diagnostic.js';

async function read(env: Record<string, string>) {
  const diagnostics = new Diagnostics();
  const { secrets, request } = await readInputs(new InputReader(env, diagnostics));
  return { secrets, variables: request.variables, problems: diagnostics.all.map(({ detail }) => detail).join('\n') };
}

describe('secret-vars', () => {
  it.each([
    'pw: #Zq7',
    'pw: #Zq7\nnext: x',
    'pw: Zq7 #more',
    'pw: !Zq7',
    'pw: ! Zq7',
    'pw: &Zq7',
    'pw: &Zq7 [a]',
    'pw: *Zq7',
    'pw: |',
    'pw: >-\nnext: x',
    'pw: | #Zq7',
    'pw: ~',
    'pw: null',
    'pw: {Zq7}',
    'pw: @Zq7',
    'pw: Zq7\n  more',
    'pw: "Zq7\n  more"',
    'pw: Zq7\nmore',
    'pw:\n  - #Zq7',
    'db:\n  pw: #Zq7',
    '{pw: a,Zq7}',
    'pw=Zq7\nZq7 more',
  ])('refuses %j, points to toJSON and shows no secret', async (text) => {
    const { problems } = await read({ 'INPUT_SECRET-VARS': text });
    expect(problems).toMatch(/on line \d.*toJSON\(secrets\.X\)/);
    expect(problems).not.toContain('Zq7');
  });

  it.each([
    ['pw=#a b #c', ['#a b #c']],
    ['pw: a#b', ['a#b']],
    ['# note\npw: abc\n# note', ['abc']],
    ['pw: "#a\\nb" # note', ['#a\nb']],
    ['pw: |\n  #a\n  b\n', ['#a\nb\n']],
    ['pw: |\n  \nnext: x', ['', 'x']],
    ['pw: \nnext: x', ['', 'x']],
    ['db: # note\n  pw: abc', ['abc']],
    ['{"pw": "~", "unset": null}', ['~']],
  ])('takes %j', async (text, secrets) => {
    expect(await read({ 'INPUT_SECRET-VARS': text })).toMatchObject({ problems: '', secrets });
  });

  it('takes the null that toJSON gives for an unset secret in a step that only checks', async () => {
    expect((await read({ INPUT_COMMAND: 'validate', 'INPUT_SECRET-VARS': 'pw: null' })).problems).toBe('');
  });

  it('leaves comments to "vars"', async () => {
    expect(await read({ INPUT_VARS: 'a: b # note' })).toMatchObject({ problems: '', variables: [{ value: 'b' }] });
  });
});

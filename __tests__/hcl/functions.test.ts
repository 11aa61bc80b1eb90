import { describe, expect, test } from 'vitest';
import { Diagnostics } from '../../src/diagnostics/diagnostic.js';
import { SourceFile, textOf } from '../../src/diagnostics/source-file.js';
import { parseExpression } from '../../src/hcl/syntax/parse.js';
import { toPlain } from '../../src/hcl/values/plain.js';
import {
  containsSensitive,
  isWhollyKnown,
  markSensitive,
  tupleValue,
  unknownValue,
} from '../../src/hcl/values/value.js';
import { evaluateText, FUNCTIONS } from '../support/expressions.js';

const examples = Array.from(FUNCTIONS, ([name, { reference }]) => ({ name, ...reference.example })).filter(
  ({ result }) => result,
);

/** These examples skip their empty arguments, so the result reveals nothing of a sensitive one. */
const UNUSED_ARGUMENTS: Record<string, string[]> = {
  coalesce: ['sensitive 0', 'sensitive 1'],
  coalescelist: ['sensitive 0'],
};

/** An example may wrap its function in another, as the hashes do in `substr`, so the function's own call is looked up. */
async function argumentsOf(name: string, example: string) {
  const find = (node) =>
    node.kind === 'call' && node.name === name
      ? node
      : (node.args ?? [node.source ?? []].flat()).map(find).find(Boolean);
  const { args } = find(parseExpression(new SourceFile('example', example), new Diagnostics()));
  const { value } = await evaluateText(`[${args.map(({ range }) => textOf(range)).join(', ')}]`);
  return value.items;
}

describe.each(examples)('$call', ({ name, call, result }) => {
  test('gives what the manual says', async () => {
    const { value, problems } = await evaluateText(call);
    expect([problems, toPlain(value)]).toEqual([[], toPlain((await evaluateText(result!)).value)]);
  });

  // These look at how an expression is written, not at its value.
  if (/^(can|try|convert)\(/.test(call)) return;
  test('passes on that any one argument is unknown or sensitive', async () => {
    const items = await argumentsOf(name, call);
    const withChanged = (position: number, change) =>
      evaluateText(`${name}(x...)`, { x: tupleValue(items.with(position, change(items[position]))) });
    const lost = [];
    for (const position of items.keys()) {
      const unknown = await withChanged(position, () => unknownValue());
      const secret = await withChanged(position, markSensitive);
      expect([unknown.problems, secret.problems]).toEqual([[], []]);
      if (isWhollyKnown(unknown.value)) lost.push(`unknown ${position}`);
      if (!containsSensitive(secret.value)) lost.push(`sensitive ${position}`);
    }
    expect(lost).toEqual(UNUSED_ARGUMENTS[name] ?? []);
  });
});

test.each([
  ['a whole power rounds as in Packer', '"x${pow(0.1, 8)}"', 'x0.000000010000000000000008'],
  ['a negative power', 'pow(2, -2)', 0.25],
  ['an address with a leading zero is refused', 'can(cidrhost("010.1.0.0/8", 1))', false],
  ['YAML with a control character is refused', 'can(yamldecode("\\u0001"))', false],
  [
    '__proto__ is a key like any other',
    'keys(merge({ __proto__ = 1 }, jsondecode("{\\"a\\":1}")))',
    ['__proto__', 'a'],
  ],
])('%s', async (_behaviour, expression, expected) => {
  expect(toPlain((await evaluateText(expression)).value)).toEqual(expected);
});

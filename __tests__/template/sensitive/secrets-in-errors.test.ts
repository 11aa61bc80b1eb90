import { describe, expect, it } from 'vitest';
import { packwright } from '../../support/cli.js';
import { makeProject, type Files } from '../../support/project.js';
import { nullTemplate } from '../../support/templates.js';

const lines = (...parts: string[]) => `${parts.join('\n')}\n`;
const sensitive = (...body: string[]) => lines('variable "tok" {', '  sensitive = true', ...body, '}');
const hcl2 = (...body: string[]) => nullTemplate('', sensitive(...body) + 'variable "region" { default = "eu" }');
const legacy = (tok = '""') =>
  lines(
    '{',
    `  "variables": { "region": "eu", "tok": ${tok} },`,
    '  "sensitive-variables": ["tok"],',
    '  "builders": [{ "type": "null", "communicator": "none" }]',
    '}',
  );
const LATIN_1 = (text: string) => Buffer.from(text, 'latin1');

async function expectHidden(files: Files, args: string[], options: Parameters<typeof packwright>[2] = {}) {
  const env = { PACKER_LOG: '1', ...options.env };
  const { output } = await packwright(makeProject(files), args, { ...options, env });
  expect(output).toMatch(/ line \d+:|"line": \d+/);
  expect(output).not.toMatch(/Zq7/);
}

const BROKEN_HCL = [
  { name: 'no quotes', text: 'tok = Zq7pass' },
  { name: 'two words', text: 'tok = "a" Zq7pass' },
  { name: 'no closing quote', text: 'tok = "Zq7pass' },
  { name: 'no equals sign', text: 'tok "Zq7pass"' },
  { name: 'a block', text: 'tok "Zq7pass" {}' },
  { name: 'a call', text: 'tok = Zq7pass(1)' },
  { name: 'an interpolation', text: 'tok = "a${Zq7pass}"' },
  { name: 'an attribute of a string', text: 'tok = "Zq7pass".x' },
  { name: 'a bad escape', text: String.raw`tok = "Zq7\qpass"` },
  { name: 'a heredoc that never ends', text: lines('tok = <<Zq7pass', 'Zq7more') },
  { name: 'a line inside a heredoc', text: lines('tok = <<EOT', 'region = ${Zq7pass}', 'EOT') },
  { name: 'a string of two lines', text: lines('tok = "Zq7pass', 'region = Zq7more"') },
  { name: 'a line inside a map', text: lines('tok = {', 'region = Zq7pass', '}') },
  { name: 'a neighbour', text: 'region = "eu" tok = "Zq7pass"' },
  { name: 'a misspelt name', text: 'tokk = Zq7pass' },
  { name: 'a repeated name', text: lines('tok = "Zq7pass"', 'tok = "Zq7more"') },
  { name: 'Latin-1', text: LATIN_1('tok = "Zq7pâss"') },
];
const BROKEN_JSON = [
  { name: 'a trailing comma', text: '{"region":"eu","tok":"Zq7pass",}' },
  { name: 'a broken neighbour', text: '{"region":eu,"tok":"Zq7pass"}' },
  { name: 'an open string before it', text: '{"region":"eu,"tok":"Zq7pass"}' },
  { name: 'a misspelt neighbour', text: '{"region":"eu","tokk":"Zq7pass",}' },
  { name: 'a value on its own line', text: lines('{', '"tok":', 'Zq7pass', '}') },
  { name: 'a list for a file', text: '["Zq7pass"]' },
  { name: 'Latin-1', text: LATIN_1('{"tok":"Zq7pâss"}') },
];

describe('a broken var-file shows no secret', () => {
  it.each(BROKEN_HCL)('HCL with $name', ({ text }) =>
    expectHidden({ 't.pkr.hcl': hcl2(), 'a.auto.pkrvars.hcl': text }, ['validate', '.']),
  );
  it.each(BROKEN_JSON)('JSON with $name', ({ text }) =>
    expectHidden({ 't.pkr.hcl': hcl2(), 'v.json': text }, ['validate', '-var-file=v.json', '.']),
  );
  it.each(BROKEN_JSON)('JSON with $name, for a legacy template', ({ text }) =>
    expectHidden({ 't.json': legacy(), 'v.json': text }, ['validate', '-var-file=v.json', 't.json']),
  );
  it.each(['fmt', 'fmt -diff', 'console', 'inspect', 'inspect -json', 'validate -json', 'build -machine-readable'])(
    'through %s',
    (command) =>
      expectHidden({ 't.pkr.hcl': hcl2(), 'a.auto.pkrvars.hcl': lines('tok = [', '"a" Zq7pass', ']') }, [
        ...command.split(' '),
        '.',
      ]),
  );
  it('through fmt on standard input', () => expectHidden({}, ['fmt', '-'], { stdin: 'tok = "Zq7pass' }));
});

describe('a value that does not fit shows no secret', () => {
  const files = { 't.pkr.hcl': hcl2('type = map(string)') };
  const rule = ['validation {', 'condition = length(var.tok) > 20', 'error_message = "Too short."', '}'];

  it('from -var', () => expectHidden(files, ['validate', '-var', 'tok={db=Zq7pass}', '.']));
  it('from PKR_VAR_', () => expectHidden(files, ['validate', '.'], { env: { PKR_VAR_tok: '{db="a" Zq7pass}' } }));
  it('from -var, in a legacy template', () =>
    expectHidden({ 't.json': legacy() }, ['validate', '-var', 'tok=a{{Zq7pass}}', 't.json']));
  it('written with an escape, when a rule fails', () =>
    expectHidden({ 't.pkr.hcl': hcl2(...rule), 'a.auto.pkrvars.hcl': String.raw`tok = "Zq7p\u0061ss"` }, [
      'validate',
      '.',
    ]));
});

describe("a template's own broken secret is not shown", () => {
  it.each([
    { name: 'no quotes', file: 't.pkr.hcl', text: hcl2('default = Zq7pass') },
    { name: 'no closing quote', file: 't.pkr.hcl', text: hcl2('default = "Zq7pass') },
    { name: 'a misspelt default', file: 't.pkr.hcl', text: hcl2('defualt = "Zq7pass"') },
    { name: 'a map', file: 't.pkr.hcl', text: hcl2('default = {', 'type = "a" Zq7pass', '}') },
    { name: 'one line', file: 't.pkr.hcl', text: 'variable "tok" { default = "Zq7pass", sensitive = true }' },
    {
      name: 'a local',
      file: 't.pkr.hcl',
      text: lines('local "a" {', 'expression = "Zq7pass', 'sensitive = true', '}'),
    },
    { name: 'Latin-1', file: 't.pkr.hcl', text: LATIN_1(hcl2('default = "Zq7pâss"')) },
    { name: 'JSON syntax', file: 't.pkr.json', text: '{"variable":{"tok":{"default":"Zq7pass","sensitive":true,}}}' },
    { name: 'legacy syntax', file: 't.json', text: legacy('Zq7pass') },
    { name: 'a legacy call', file: 't.json', text: legacy('"a{{Zq7pass}}"') },
  ])('$name', ({ file, text }) => expectHidden({ [file]: text }, ['validate', file]));
});

describe('errors stay helpful', () => {
  it.each([
    { name: 'no variable is sensitive', template: nullTemplate('', 'variable "tok" {}'), text: 'tok = west' },
    { name: 'the line is not a secret', template: hcl2(), text: lines('tok = "Zq7pass"', 'region = west') },
    { name: 'the template is broken elsewhere', template: `${hcl2()}locals { a = 1 west }`, text: '' },
  ])('the line and the word are shown when $name', async ({ template, text }) => {
    const project = makeProject({ 't.pkr.hcl': template, 'a.auto.pkrvars.hcl': text });
    const { output } = await packwright(project, ['validate', '.']);
    expect(output).toMatch(/\d: .*west[^]*"west"/);
  });

  it('a hidden line keeps its column and the advice that quotes nothing', async () => {
    const project = makeProject({ 't.pkr.hcl': hcl2(), 'a.auto.pkrvars.hcl': 'tok = Zq7pass' });
    const { output } = await packwright(project, ['validate', '.']);
    expect(output).toContain('put it in double quotes. The mistake is at column 7.');
  });
});

import { expect, test } from 'vitest';
import { flag, report, varFile } from '../support/template-report.js';

test("a folder loads its HCL2 files and automatic var-files, and skips editors' files and folders", async () => {
  const text = `variable "a" {}
    variable "b" {}
    variable "c" {}`;
  const options = {
    request: { path: '.' },
    variables: [varFile('given.hcl')],
    files: {
      'b.pkr.json': '{"locals": {"b": 2}}',
      'a.auto.pkrvars.hcl': 'a = "auto"',
      'b.auto.pkrvars.json': '{"b": "auto", "c": "auto"}',
      'given.hcl': 'c = "given"',
      '.#x.pkr.hcl': '{',
      '._x.pkr.hcl': '{',
      'dir.pkr.hcl/x': '',
      'x._y.pkr.hcl': 'locals { y = 1 }',
      'other.hcl': '{',
    },
  };
  expect(await report(text, options)).toMatchInlineSnapshot(`
  "
  var.a = "auto"
  var.b = "auto"
  var.c = "given"
  local.y = 1
  local.b = 2
  "
`);
});

test('a folder without a template', async () => {
  const text = `text`;
  const options = { name: 'notes.txt', request: { path: '.' } };
  expect(await report(text, options)).toMatchInlineSnapshot(`
  "
  not loaded
  error no-template: No template found
    The folder "." holds no file that ends in .pkr.hcl or .pkr.json.
  "
`);
});

test('a folder with only a legacy template', async () => {
  const text = `{}`;
  const options = { name: 't.json', request: { path: '.' }, files: { 'notes.txt': '' } };
  expect(await report(text, options)).toMatchInlineSnapshot(`
  "
  not loaded
  error no-template: No template found
    The folder "." holds no file that ends in .pkr.hcl or .pkr.json. For a legacy JSON template, name the file.
  "
`);
});

test('a folder with a file that is not text', async () => {
  const text = `locals { a = 1 }`;
  const options = { request: { path: '.' }, files: { 'b.pkr.hcl': Uint8Array.of(0x23, 0xff) } };
  expect(await report(text, options)).toMatchInlineSnapshot(`
  "
  not loaded
  error invalid-encoding: Invalid text encoding at b.pkr.hcl:1 «�»
    These bytes are not UTF-8; the file may have been saved as Windows-1252 or Latin-1. Save it as UTF-8.
  "
`);
});

test('a missing file', async () => {
  const text = `locals {}`;
  const options = { request: { path: 'absent.pkr.hcl' } };
  expect(await report(text, options)).toMatchInlineSnapshot(`
  "
  not loaded
  error unreadable-file: Cannot read file
    Cannot read "absent.pkr.hcl": no such file or folder.
  "
`);
});

test('an HCL file that is not named as a template', async () => {
  const text = `a = 1`;
  const options = { name: 't.hcl' };
  expect(await report(text, options)).toMatchInlineSnapshot(`
  "
  not loaded
  error no-template: Not a template
    "t.hcl" is not named as a template. An HCL2 template's name ends in .pkr.hcl, and a var-file is given with -var-file.
  "
`);
});

test('the format of the request overrides the name', async () => {
  const text = `locals { a = 1 }`;
  const options = { name: 't.hcl', request: { format: 'hcl2' } };
  expect(await report(text, options)).toMatchInlineSnapshot(`
  "
  local.a = 1
  "
`);
});

test('content on standard input is used instead of a file', async () => {
  const text = `locals { unread = 1 }`;
  const options = { request: { path: '-', format: 'hcl2', content: Buffer.from('locals { a = b }') } };
  expect(await report(text, options)).toMatchInlineSnapshot(`
  "
  local.a = unknown(any)
  error unknown-variable: Unknown variable at <standard input>:1 «b»
    Nothing is called "b" here. If it is meant as text, put it in double quotes.
  "
`);
});

test('a var-file that is given as the template is not shown', async () => {
  const text = `{ "password": "hunter2" }`;
  const options = { name: 't.pkrvars.json' };
  expect(await report(text, options)).toMatchInlineSnapshot(`
  "
  error unknown-option: Unknown key at line 1 (concealed)
    A legacy template has no section called "password". A comment's key starts with "_".
  "
`);
});

test('a sensitive value is masked even if the template does not parse', async () => {
  const text = `locals {`;
  const options = { variables: [flag('a', 'hunter2', { sensitive: true }), flag('b', 'plain')] };
  expect(await report(text, options)).toMatchInlineSnapshot(`
  "
  not loaded
  masked: ["hunter2"]
  error syntax-error: Unclosed block at line 1 «{»
    This "{" is never closed. A "}" is missing in or after this block.
  "
`);
});

test('a secret on a line that cannot be decoded is concealed', async () => {
  const text = `variable "a" {
      sensitive = true
      default   = "hünter2"
    }`;
  expect(await report('', { request: { content: Buffer.from(text, 'latin1') } })).toContain(
    'Invalid text encoding at line 3 (concealed)',
  );
});

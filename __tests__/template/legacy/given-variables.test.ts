import { expect, test } from 'vitest';
import { fromPlain } from '../../../src/hcl/values/plain.js';
import { flag, report, varFile } from '../../support/template-report.js';

test('a flag beats a later var-file, with a warning if they differ', async () => {
  const text = `{ "variables": { "a": null, "b": "default", "same": null } }`;
  const options = {
    name: 't.json',
    files: { 'v.json': '{"a": "file", "same": "x", "b": null}' },
    variables: [flag('a', 'flag'), flag('same', 'x'), varFile('v.json')],
  };
  expect(await report(text, options)).toMatchInlineSnapshot(`
  "
  var.a = "flag"
  var.b = "", default "default"
  var.same = "x"
  warning unused-setting: Var-file value not used at v.json:1 «"a"»
    "a" is set by -var and by this later var-file. As in Packer, -var wins. With -vars-in-order the later one does.
  "
`);
});

test('the later value wins on request', async () => {
  const text = `{ "variables": { "a": null } }`;
  const options = {
    name: 't.json',
    request: { varsInOrder: true },
    files: { 'v.json': '{"a": "file"}' },
    variables: [flag('a', 'flag'), varFile('v.json')],
  };
  expect(await report(text, options)).toMatchInlineSnapshot(`
  "
  var.a = "file"
  "
`);
});

test('structured values become text', async () => {
  const text = `{ "variables": { "a": null } }`;
  const options = { name: 't.json', variables: [flag('a', fromPlain(['x', 1, null, { b: true }]))] };
  expect(await report(text, options)).toMatchInlineSnapshot(`
  "
  var.a = "x,1,,{\\"b\\":true}"
  "
`);
});

test('overridden secrets are masked too', async () => {
  const text = `{ "sensitive-variables": ["a"], "variables": { "a": "default", "b": "" } }`;
  const options = {
    name: 't.json',
    env: { SECRET: 'from-env' },
    variables: [flag('a', 'first'), flag('a', '{{env `SECRET`}}'), flag('b', 'xy', { sensitive: true })],
  };
  expect(await report(text, options)).toMatchInlineSnapshot(`
  "
  var.a = "from-env", default "default" (sensitive)
  var.b = "xy", default "" (sensitive)
  masked: ["xy","default","","first","from-env"]
  warning secret-too-short: Secret too short to mask at <value of "b" from -var>:1 (concealed)
    "b" is sensitive, but a value of fewer than 3 characters is not masked in the output of programs.
  "
`);
});

test('faulty var-files stop the load', async () => {
  const text = `{}`;
  const options = {
    name: 't.json',
    files: { 'list.json': '[]', 'broken.json': '{' },
    variables: [varFile('v.hcl'), varFile('list.json'), varFile('broken.json'), varFile('absent.json')],
  };
  expect(await report(text, options)).toMatchInlineSnapshot(`
  "
  not loaded
  error invalid-var-file: Wrong kind of var-file
    "v.hcl" is HCL, but a legacy template takes JSON var-files.
  error wrong-json-type: Wrong kind of JSON value at list.json:1 «[»
    A var-file must be an object.
  error syntax-error: Invalid JSON at broken.json:1 «{»
    This "{" is never closed. Add the missing "}".
  error unreadable-file: Cannot read file
    Cannot read "absent.json": no such file or folder.
  "
`);
});

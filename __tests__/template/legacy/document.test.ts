import { expect, test } from 'vitest';
import { report } from '../../support/template-report.js';

test('sections are matched in any case, and comments may repeat', async () => {
  const text = `{
      "_comment": "a", "_comment": "b",
      "Description": "Some text.",
      "min_packer_version": "1.0.0",
      "variables": { "text": "a", "text": "b", "number": 1.50, "yes": true },
      "push": {}
    }`;
  const options = { name: 't.json' };
  expect(await report(text, options)).toMatchInlineSnapshot(`
  "
  legacy template: Some text.
  var.text = "b", default "b"
  var.number = "1.50", default "1.50"
  var.yes = "true", default "true"
  warning unused-setting: Unused section at line 6 «{}»
    "push" belongs to a command that Packer no longer has.
  "
`);
});

test('null stands for an absent section', async () => {
  const text = `{ "description": null, "variables": null, "builders": null, "error-cleanup-provisioner": null, "min_packer_version": null }`;
  const options = { name: 't.json' };
  expect(await report(text, options)).toMatchInlineSnapshot(`
  "

  "
`);
});

test('unknown and repeated keys', async () => {
  const text = `{
      "bilders": [], "other": 1,
      "source": 1, "locals": 1, "packer": 1,
      "description": "first",
      "description": "second",
      "min_packer_version": "99.0.0"
    }`;
  const options = { name: 't.json' };
  expect(await report(text, options)).toMatchInlineSnapshot(`
  "
  legacy template: first
  error duplicate-definition: Duplicate key at line 5 «"description"»
    "description" is already set on t.json line 4.
  error unknown-option: Unknown key at line 2 «"bilders"»
    A legacy template has no section called "bilders". Did you mean "builders"?
  error unknown-option: Unknown key at line 2 «"other"»
    A legacy template has no section called "other". A comment's key starts with "_".
  error unknown-option: Unknown key at line 3 «"source"»
    A legacy template has no section called "source". If this is HCL2 in JSON syntax, end its name in .pkr.json.
  error unknown-option: Unknown key at line 3 «"locals"»
    A legacy template has no section called "locals". If this is HCL2 in JSON syntax, end its name in .pkr.json.
  error unknown-option: Unknown key at line 3 «"packer"»
    A legacy template has no section called "packer". If this is HCL2 in JSON syntax, end its name in .pkr.json.
  error unsupported-version: Unsupported Packer version at line 6 «"99.0.0"»
    The template asks for Packer ">= 99.0.0", and this release of Packwright stands in for Packer 1.16.0.
  "
`);
});

test('sections of the wrong kind', async () => {
  const text = `{
      "description": [],
      "min_packer_version": {},
      "variables": [],
      "sensitive-variables": [{}],
      "provisioners": {},
      "builders": ["null", {}, { "type": "" }, { "type": 1 }],
      "error-cleanup-provisioner": "shell",
      "post-processors": [1]
    }`;
  const options = { name: 't.json' };
  expect(await report(text, options)).toMatchInlineSnapshot(`
  "
  error wrong-json-type: Wrong kind of JSON value at line 3 «{»
    "min_packer_version" must be a string.
  error wrong-json-type: Wrong kind of JSON value at line 2 «[»
    "description" must be a string.
  error wrong-json-type: Wrong kind of JSON value at line 4 «[»
    "variables" must be an object.
  error wrong-json-type: Wrong kind of JSON value at line 5 «{»
    A name must be a string.
  error wrong-json-type: Wrong kind of JSON value at line 7 «"»
    A builder must be an object.
  error missing-option: Missing type at line 7 «{»
    Every builder needs a "type" that names it.
  error missing-option: Missing type at line 7 «""»
    Every builder needs a "type" that names it.
  error missing-option: Missing type at line 7 «1»
    Every builder needs a "type" that names it.
  error wrong-json-type: Wrong kind of JSON value at line 6 «{»
    "provisioners" must be an array.
  error wrong-json-type: Wrong kind of JSON value at line 8 «"»
    A provisioner must be an object.
  error wrong-json-type: Wrong kind of JSON value at line 9 «1»
    A post-processor must be an object.
  "
`);
});

test('a template that is not an object', async () => {
  const text = `[]`;
  const options = { name: 't.json' };
  expect(await report(text, options)).toMatchInlineSnapshot(`
  "
  not loaded
  error wrong-json-type: Wrong kind of JSON value at line 1 «[»
    A template must be an object.
  "
`);
});

test('a sensitive default is concealed, unless it only looks the secret up', async () => {
  const text = `{
      "sensitive-variables": ["mixed", "lookUp"],
      "variables": {
        "mixed": "hunter2{{env 1}}",
        "lookUp": "{{ env 1 }}",
        "plain": "a{{env 1}}",
        "list": []
      }
    }`;
  const options = { name: 't.json' };
  expect(await report(text, options)).toMatchInlineSnapshot(`
  "
  var.mixed = unknown(any), default "hunter2{{env 1}}" (sensitive)
  var.lookUp = unknown(any), default "{{ env 1 }}" (sensitive)
  var.plain = unknown(any), default "a{{env 1}}"
  var.list = "", default ""
  error wrong-json-type: Wrong kind of JSON value at line 7 «[»
    The variable "list" must be a string.
  error invalid-interpolation: Invalid value for variable "mixed" at line 4 (concealed)
    The mistake is at column 18. The text is not shown, since it may hold a secret.
  error invalid-interpolation: Invalid value for variable "lookUp" at line 5 «"{{ env 1 }}"»
    In the {{ }} call at character 4 of this text: "env" failed. Argument 1 must be a string, not a whole number.
  error invalid-interpolation: Invalid value for variable "plain" at line 6 «"a{{env 1}}"»
    In the {{ }} call at character 4 of this text: "env" failed. Argument 1 must be a string, not a whole number.
  "
`);
});

import { expect, test } from 'vitest';
import { flag, report, varFile } from '../../support/template-report.js';

test('a flag beats a var-file, which beats the environment and the default', async () => {
  const text = `variables {
      a = "default"
      b = "default"
      c = "default"
      d = "default"
    }`;
  const options = {
    env: { PKR_VAR_b: 'env', PKR_VAR_c: 'env', PKR_VAR_d: 'env' },
    files: { 'v.json': '{"c": "file", "d": "file"}' },
    variables: [flag('d', 'first'), flag('d', 'flag'), varFile('v.json')],
  };
  expect(await report(text, options)).toMatchInlineSnapshot(`
  "
  var.a = "default", default "default"
  var.b = "env", default "default"
  var.c = "file", default "default"
  var.d = "flag", default "default"
  "
`);
});

test("text is read by the variable's type", async () => {
  const text = `variable "text" {
      type        = string
      description = "Some text."
    }
    variable "number" { type = number }
    variable "yes" { type = bool }
    variable "list" { type = list(string) }
    variable "untyped" {}
    variable "emptyList" { default = [] }
    variable "emptyMap" { default = {} }
    variable "inferred" { default = [1] }
    variable "object" { type = object({ size = optional(number, 8) }) }`;
  const options = {
    variables: [
      flag('text', '[1]'),
      flag('number', '08'),
      flag('yes', 'true'),
      flag('list', '[1]'),
      flag('untyped', '[1]'),
      flag('emptyList', 'a'),
      flag('emptyMap', 'a'),
      flag('inferred', '["2"]'),
      flag('object', '{}'),
    ],
  };
  expect(await report(text, options)).toMatchInlineSnapshot(`
  "
  var.text = "[1]" # Some text.
  var.number = 8
  var.yes = true
  var.list = list["1"]
  var.untyped = "[1]"
  var.emptyList = "a", default []
  var.emptyMap = "a", default {}
  var.inferred = [2], default [1]
  var.object = {size = 8}
  "
`);
});

test('text that does not fit the type', async () => {
  const text = `variable "number" { type = number }
    variable "yes" { type = bool }
    variable "list" { type = list(string) }
    variable "map" { type = map(string) }
    variable "object" { type = object({}) }`;
  const options = {
    env: { PKR_VAR_number: '1 + 1' },
    variables: [flag('yes', 'maybe'), flag('list', 'a'), flag('map', 'a'), flag('object', 'a')],
  };
  expect(await report(text, options)).toMatchInlineSnapshot(`
  "
  var.number = unknown(number)
  var.yes = unknown(bool)
  var.list = unknown(list(string))
  var.map = unknown(map(string))
  var.object = unknown(object({}))
  error invalid-variable-value: Invalid value for variable "number" at <value of PKR_VAR_number>:1 «1 + 1»
    The value from PKR_VAR_number does not fit the variable's type: a number is required, and this string does not hold one.
  error invalid-variable-value: Invalid value for variable "yes" at <value of "yes" from -var>:1 «maybe»
    The value from -var does not fit the variable's type: a bool is required: true or false, in lower case.
  error variables-not-allowed: Variables not allowed at <value of "list" from -var>:1 «a»
    "a" cannot be used here, nor can any variable. If it is meant as text, put it in double quotes. This variable takes an HCL value, such as ["a", "b"].
  error variables-not-allowed: Variables not allowed at <value of "map" from -var>:1 «a»
    "a" cannot be used here, nor can any variable. If it is meant as text, put it in double quotes. This variable takes an HCL value, such as { key = "value" }.
  error variables-not-allowed: Variables not allowed at <value of "object" from -var>:1 «a»
    "a" cannot be used here, nor can any variable. If it is meant as text, put it in double quotes. This variable takes an HCL value, such as { key = "value" }.
  "
`);
});

test('a default can call env and nothing else', async () => {
  const text = `variables {
      set       = env("SET")
      unset     = env("UNSET")
      function  = upper("a")
      reference = var.set
      other     = 1 + true
    }
    variable "typed" {
      type    = number
      default = "a"
    }`;
  const options = { env: { SET: 'value' } };
  expect(await report(text, options)).toMatchInlineSnapshot(`
  "
  var.set = "value", default "value"
  var.unset = "", default ""
  var.function = unknown(any), default unknown(any)
  var.reference = unknown(any), default unknown(any)
  var.other = unknown(number), default unknown(number)
  var.typed = unknown(number), default unknown(number)
  error unknown-function: Call to unknown function at line 4 «upper»
    No function called "upper" can be used here. A default can call env() and nothing else; compute other values in a local.
  error variables-not-allowed: Variables not allowed at line 5 «var»
    "var" cannot be used here, nor can any variable. A default can call env() and nothing else; compute other values in a local.
  error invalid-operation: Invalid operand at line 6 «true»
    This operand of "+" does not fit: a number is required, not a bool.
  error invalid-variable-value: Invalid value for variable "typed" at line 10 «"a"»
    The value from its default does not fit the variable's type: a number is required, and this string does not hold one.
  "
`);
});

test('an unset variable is an error', async () => {
  const text = `variable "a" { type = string }`;
  expect(await report(text)).toMatchInlineSnapshot(`
  "
  var.a = unknown(string)
  error unset-variable: Unset variable "a" at line 1 «"a"»
    "a" has no default and was given no value. Set it with -var, in a var-file or as PKR_VAR_a.
  "
`);
});

test('an unset variable is unknown when all may be unset', async () => {
  const text = `variable "a" { type = string }`;
  const options = { context: { mayBeUnset: 'all' } };
  expect(await report(text, options)).toMatchInlineSnapshot(`
  "
  var.a = unknown(string)
  "
`);
});

test('without secrets, only sensitive variables may be unset or empty', async () => {
  const text = `variable "unset" { sensitive = true }
    variable "empty" { type = list(string) }
    variable "given" { sensitive = true }
    variable "plain" {}
    variable "blank" {}`;
  const options = {
    context: { mayBeUnset: 'sensitive' },
    variables: [flag('empty', '', { sensitive: true }), flag('given', 'hunter2'), flag('blank', '')],
  };
  expect(await report(text, options)).toMatchInlineSnapshot(`
  "
  var.unset = sensitive(unknown(any)) (sensitive)
  var.empty = sensitive(unknown(list(string))) (sensitive)
  var.given = sensitive("hunter2") (sensitive)
  var.plain = unknown(any)
  var.blank = ""
  masked: ["","hunter2"]
  notice secret-unavailable: Secret not available at line 1 «"unset"»
    The sensitive variable "unset" has no value here, so what depends on it was not checked.
  notice secret-unavailable: Secret not available at line 2 «"empty"»
    The sensitive variable "empty" has no value here, so what depends on it was not checked.
  error unset-variable: Unset variable "plain" at line 4 «"plain"»
    "plain" has no default and was given no value. Set it with -var, in a var-file or as PKR_VAR_plain.
  "
`);
});

test('every value of a sensitive variable is masked, and a short one is warned of', async () => {
  const text = `variable "a" {
      type      = list(string)
      default   = ["from-default"]
      sensitive = true
    }
    variable "short" { sensitive = true }
    variable "three" { sensitive = true }
    variable "empty" { sensitive = true }`;
  const options = {
    files: { 'v.hcl': 'a = ["from-file", 1234]' },
    variables: [varFile('v.hcl'), flag('short', ' ab '), flag('three', 'abc'), flag('empty', '')],
  };
  expect(await report(text, options)).toMatchInlineSnapshot(`
  "
  var.a = sensitive(list["from-file", "1234"]), default sensitive(list["from-default"]) (sensitive)
  var.short = sensitive(" ab ") (sensitive)
  var.three = sensitive("abc") (sensitive)
  var.empty = sensitive("") (sensitive)
  masked: ["from-default","from-file","1234"," ab ","abc",""]
  warning secret-too-short: Secret too short to mask at line 6 «"short"»
    "short" is sensitive, but a value of fewer than 3 characters is not masked in the output of programs.
  "
`);
});

test('values for undeclared variables', async () => {
  const text = `variables { region = "a" }`;
  const options = {
    files: { 'v.hcl': 'regoin = 1\nother = 2' },
    variables: [
      varFile('v.hcl'),
      flag('zone', 'a'),
      flag('shared', 'a', { ifDeclared: true }),
      flag('region', 'b', { ifDeclared: true }),
    ],
  };
  expect(await report(text, options)).toMatchInlineSnapshot(`
  "
  var.region = "b", default "a"
  warning undeclared-variable: Undeclared variable at v.hcl:1 (concealed)
    "regoin" has a value from v.hcl, but the template declares no such variable. Did you mean "region"?
  warning undeclared-variable: Undeclared variable at v.hcl:2 (concealed)
    "other" has a value from v.hcl, but the template declares no such variable. Add variable "other" {} to use it.
  error undeclared-variable: Undeclared variable
    "zone" has a value from -var, but the template declares no such variable. Add variable "zone" {} to use it.
  "
`);
});

test('only near misses in a var-file are warned of on request', async () => {
  const text = `variables { region = "a" }`;
  const options = {
    context: { warnOnUndeclared: 'near' },
    files: { 'v.hcl': 'regoin = 1\nother = 2' },
    variables: [varFile('v.hcl')],
  };
  expect(await report(text, options)).toMatchInlineSnapshot(`
  "
  var.region = "a", default "a"
  warning undeclared-variable: Undeclared variable at v.hcl:1 (concealed)
    "regoin" has a value from v.hcl, but the template declares no such variable. Did you mean "region"?
  "
`);
});

test('undeclared names in a var-file can be ignored', async () => {
  const text = `variables { region = "a" }`;
  const options = {
    context: { warnOnUndeclared: 'none' },
    files: { 'v.hcl': 'regoin = 1' },
    variables: [varFile('v.hcl')],
  };
  expect(await report(text, options)).toMatchInlineSnapshot(`
  "
  var.region = "a", default "a"
  "
`);
});

test('environment variables that nearly set a variable', async () => {
  const text = `variables {
      region = "a"
      zone   = "a"
      size   = "a"
    }`;
  const options = {
    env: {
      PKR_VAR_regoin: 'b',
      TF_VAR_zone: 'b',
      PACKER_VAR_zone: 'b',
      TF_VAR_size: 'b',
      PKR_VAR_size: 'c',
      PKR_VAR_unrelated: 'b',
      TF_VAR_regoin: 'b',
      PKR_VAR_zone: undefined,
    },
  };
  expect(await report(text, options)).toMatchInlineSnapshot(`
  "
  var.region = "a", default "a"
  var.zone = "a", default "a"
  var.size = "c", default "a"
  warning unused-setting: Unused environment variable at line 2 «region»
    PKR_VAR_regoin sets nothing. To set "region", call it PKR_VAR_region.
  warning unused-setting: Unused environment variable at line 3 «zone»
    TF_VAR_zone sets nothing. To set "zone", call it PKR_VAR_zone.
  warning unused-setting: Unused environment variable at line 3 «zone»
    PACKER_VAR_zone sets nothing. To set "zone", call it PKR_VAR_zone.
  "
`);
});

test('var-files of the wrong kind, with blocks, or missing', async () => {
  const text = `variables { a = 1 }`;
  const options = {
    files: { 'v.hcl': 'variable "a" {}\ntags {}\nvariable {}' },
    variables: [varFile('v.hcl.txt'), varFile('v.hcl'), varFile('absent.json')],
  };
  expect(await report(text, options)).toMatchInlineSnapshot(`
  "
  not loaded
  error invalid-var-file: Unknown kind of var-file
    The name of the var-file "v.hcl.txt" must end in .hcl or .json, which says how to read it.
  error invalid-var-file: Block in a var-file at v.hcl:1 «variable "a"»
    A var-file only gives values, and takes no blocks. Write a = VALUE.
  error invalid-var-file: Block in a var-file at v.hcl:2 «tags»
    A var-file only gives values, and takes no blocks. Write tags = VALUE.
  error invalid-var-file: Block in a var-file at v.hcl:3 «variable»
    A var-file only gives values, and takes no blocks. Write NAME = VALUE.
  error unreadable-file: Cannot read file
    Cannot read "absent.json": no such file or folder.
  "
`);
});

test("a sensitive variable's value from a flag is concealed in its error", async () => {
  const text = `variable "a" {
      type      = number
      sensitive = true
    }`;
  expect(await report(text, { variables: [flag('a', 'hunter2')] })).toContain(
    'at <value of "a" from -var>:1 (concealed)',
  );
});

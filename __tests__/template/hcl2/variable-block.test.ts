import { expect, test } from 'vitest';
import { flag, report } from '../../support/template-report.js';

test('a failed rule points at the value that was used', async () => {
  const text = `variable "default" {
      default = 1
      validation {
        condition     = var.default > 1
        error_message = " Too small! "
      }
      validation {
        condition     = var.default == 1
        error_message = "1 is needed?"
      }
    }
    variable "given" {
      default = 3
      validation {
        condition     = abs(var.given) == 3
        error_message = "Not three."
      }
    }`;
  const options = { variables: [flag('given', '1'), flag('given', '2')] };
  expect(await report(text, options)).toMatchInlineSnapshot(`
  "
  var.default = 1, default 1
  var.given = 2, default 3
  error invalid-variable-value: Invalid value for variable "default" at line 2 «1»
    Too small!
  error invalid-variable-value: Invalid value for variable "given" at <value of "given" from -var>:1 «2»
    Not three.
  "
`);
});

test('a condition must use its own variable and nothing else', async () => {
  const text = `variable "a" {
      default = 1
      validation {
        condition     = true
        error_message = "Unused."
      }
      validation {
        condition     = var.a == var.b
        error_message = "Other variable."
      }
      validation {
        condition     = local.a
        error_message = "Other root."
      }
      validation { condition = var.a }
    }`;
  expect(await report(text)).toMatchInlineSnapshot(`
  "
  var.a = 1, default 1
  error invalid-validation: Invalid validation condition at line 4 «true»
    The condition must use var.a, and can use nothing else.
  error invalid-validation: Invalid validation condition at line 8 «var.b»
    The condition must use var.a, and can use nothing else.
  error invalid-validation: Invalid validation condition at line 12 «local.a»
    The condition must use var.a, and can use nothing else.
  error missing-option: Missing argument at line 15 «{»
    The argument "error_message" is required here.
  "
`);
});

test('a message must be a sentence, and a condition true or false', async () => {
  const text = `variable "a" {
      default = [null]
      validation {
        condition     = var.a
        error_message = "lower Case."
      }
      validation {
        condition     = var.a[0]
        error_message = "No. Full stop"
      }
    }`;
  expect(await report(text)).toMatchInlineSnapshot(`
  "
  var.a = [null], default [null]
  error invalid-validation: Invalid validation message at line 5 «"lower Case."»
    Packer wants a sentence here: start with a capital letter, and end with ".", "?" or "!".
  error invalid-validation: Invalid validation message at line 9 «"No. Full stop"»
    Packer wants a sentence here: start with a capital letter, and end with ".", "?" or "!".
  error invalid-validation: Invalid validation condition at line 4 «var.a»
    The condition must be true or false.
  error invalid-validation: Invalid validation condition at line 8 «var.a[0]»
    The condition must be true or false.
  "
`);
});

test('a sensitive default and its misspelling are concealed, unless the default holds no secret', async () => {
  const text = `variable "a" {
      sensitive = true
      type      = number
      default   = "hunter2"
      defualt   = "hunter3"
    }
    variable "b" {
      sensitive = true
      type      = number
      default   = env("UNSET")
    }
    variable "c" { sensitive = "perhaps" }`;
  expect(await report(text)).toMatchInlineSnapshot(`
  "
  var.a = sensitive(unknown(number)), default unknown(number) (sensitive)
  var.b = sensitive(unknown(number)), default unknown(number) (sensitive)
  var.c = unknown(any)
  masked: ["hunter2",""]
  error unknown-option: Unknown argument at line 5 (concealed)
    No argument called "defualt" belongs here. Did you mean "default"?
  error invalid-option: Invalid "sensitive" at line 12 «"perhaps"»
    The value does not fit: a bool is required: true or false, in lower case.
  error invalid-variable-value: Invalid value for variable "a" at line 4 (concealed)
    The value from its default does not fit the variable's type: a number is required, and this string does not hold one.
  error invalid-variable-value: Invalid value for variable "b" at line 10 «env("UNSET")»
    The value from its default does not fit the variable's type: a number is required, and this string does not hold one.
  error unset-variable: Unset variable "c" at line 12 «"c"»
    "c" has no default and was given no value. Set it with -var, in a var-file or as PKR_VAR_c.
  "
`);
});

test('a misspelt default is concealed in JSON too', async () => {
  const text = `{ "variable": { "a": {
      "sensitive": true,
      "default": "hunter2",
      "defualt": "hunter3"
    } } }`;
  const options = { name: 't.pkr.json' };
  expect(await report(text, options)).toMatchInlineSnapshot(`
  "
  var.a = sensitive("hunter2"), default sensitive("hunter2") (sensitive)
  masked: ["hunter2"]
  error unknown-option: Unknown argument or block at line 4 (concealed)
    No argument or block called "defualt" belongs here. Did you mean "default"?
  "
`);
});

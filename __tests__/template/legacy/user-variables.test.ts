import { expect, test } from 'vitest';
import { ECHOING_STORES, flag, report } from '../../support/template-report.js';

test('variables use each other, the environment and computed names, and keep fields', async () => {
  const text = `{ "variables": {
      "a": "{{user \`b\`}}!",
      "computed": "{{user (lower \`FIELDS\`)}}",
      "b": "{{env \`SET\`}}{{env \`UNSET\`}}",
      "fields": "{{ .HTTPIP }}:{{.HTTPPort}}"
    } }`;
  const options = {
    name: 'sub/t.json',
    env: { SET: 'value' },
    console: ['{{user `a`}} in {{template_dir}}', '{{nothing}}'],
  };
  expect(await report(text, options)).toMatchInlineSnapshot(`
  "
  var.a = "value!", default "{{user \`b\`}}!"
  var.computed = "{{ .HTTPIP }}:{{.HTTPPort}}", default "{{user (lower \`FIELDS\`)}}"
  var.b = "value", default "{{env \`SET\`}}{{env \`UNSET\`}}"
  var.fields = "{{ .HTTPIP }}:{{.HTTPPort}}", default "{{ .HTTPIP }}:{{.HTTPPort}}"
  > "value! in <cwd>/sub"
  > unknown(any)
  error invalid-interpolation: Invalid text at console:1 «{{nothing}}»
    In the {{ }} call at character 3 of this text: There is no function called "nothing". For a plain "{{", write {{\`{{\`}}.
  "
`);
});

test('unresolved references are errors', async () => {
  const text = `{ "variables": {
      "region": "a",
      "typo": "{{user \`regoin\`}}",
      "follows": "{{user \`typo\`}}",
      "a": "{{user \`b\`}}",
      "b": "{{user \`a\`}}"
    } }`;
  const options = { name: 't.json' };
  expect(await report(text, options)).toMatchInlineSnapshot(`
  "
  var.region = "a", default "a"
  var.typo = unknown(any), default "{{user \`regoin\`}}"
  var.follows = unknown(any), default "{{user \`typo\`}}"
  var.a = unknown(any), default "{{user \`b\`}}"
  var.b = unknown(any), default "{{user \`a\`}}"
  error dependency-cycle: Dependency cycle at line 5 «"{{user \`b\`}}"»
    These variables need each other's values: a -> b -> a.
  error undeclared-variable: Undeclared variable at line 3 «"{{user \`regoin\`}}"»
    "typo" uses "regoin", but no variable is called that. Did you mean "region"?
  "
`);
});

test('they are warnings once another reference works, and only a default is emptied', async () => {
  const text = `{ "variables": {
      "base": "a",
      "works": "{{ user \`base\` }}",
      "default": "lost{{user \`nothing\`}}",
      "given": null
    } }`;
  const options = { name: 't.json', variables: [flag('given', 'kept{{user `nothing`}}')] };
  expect(await report(text, options)).toMatchInlineSnapshot(`
  "
  var.base = "a", default "a"
  var.works = "a", default "{{ user \`base\` }}"
  var.default = "", default "lost{{user \`nothing\`}}"
  var.given = "kept"
  warning undeclared-variable: Undeclared variable at line 4 «"lost{{user \`nothing\`}}"»
    "default" uses "nothing", but no variable is called that.
  warning undeclared-variable: Undeclared variable at <value of "given" from -var>:1 «kept{{user \`nothing\`}}»
    "given" uses "nothing", but no variable is called that.
  "
`);
});

test('invalid and unset variables are unknown, as are those that use them', async () => {
  const text = `{ "variables": {
      "self": "{{user (lower \`SELF\`)}}",
      "broken": "{{user",
      "unset": null,
      "follows": "{{user \`unset\`}}",
      "secret": "{{consul_key \`key\`}}"
    } }`;
  const options = { name: 't.json' };
  expect(await report(text, options)).toMatchInlineSnapshot(`
  "
  var.self = unknown(any), default "{{user (lower \`SELF\`)}}"
  var.broken = unknown(any), default "{{user"
  var.unset = unknown(any)
  var.follows = unknown(any), default "{{user \`unset\`}}"
  var.secret = unknown(any), default "{{consul_key \`key\`}}"
  error invalid-interpolation: Invalid value for variable "self" at line 2 «"{{user (lower \`SELF\`)}}"»
    In the {{ }} call at character 3 of this text: "user" failed. The variable "self" needs its own value.
  error invalid-interpolation: Invalid value for variable "broken" at line 3 «"{{user"»
    In the {{ }} call at character 1 of this text: This "{{" is never closed with "}}".
  error unset-variable: Unset variable "unset" at line 4 «"unset"»
    "unset" is required. Set it with -var or in a var-file.
  "
`);
});

test('all may be unset on request', async () => {
  const text = `{ "variables": { "a": null } }`;
  const options = { name: 't.json', context: { mayBeUnset: 'all' } };
  expect(await report(text, options)).toMatchInlineSnapshot(`
  "
  var.a = unknown(any)
  "
`);
});

test('without secrets, only sensitive variables may be unset or empty', async () => {
  const text = `{
      "sensitive-variables": ["unset", "empty", "given"],
      "variables": { "unset": null, "empty": "{{env \`UNSET\`}}", "plain": null, "blank": "",
        "given": "hunter2",
        "derived": "{{upper (user \`given\`)}}"
      }
    }`;
  const options = { name: 't.json', context: { mayBeUnset: 'sensitive' } };
  expect(await report(text, options)).toMatchInlineSnapshot(`
  "
  var.unset = unknown(any) (sensitive)
  var.empty = unknown(any), default "{{env \`UNSET\`}}" (sensitive)
  var.plain = unknown(any)
  var.blank = "", default ""
  var.given = "hunter2", default "hunter2" (sensitive)
  var.derived = "HUNTER2", default "{{upper (user \`given\`)}}"
  masked: ["hunter2","HUNTER2"]
  notice secret-unavailable: Secret not available at line 3 «"unset"»
    The sensitive variable "unset" has no value here, so what depends on it was not checked.
  notice secret-unavailable: Secret not available at line 3 «"empty"»
    The sensitive variable "empty" has no value here, so what depends on it was not checked.
  error unset-variable: Unset variable "plain" at line 3 «"plain"»
    "plain" is required. Set it with -var or in a var-file.
  "
`);
});

test('each secret function asks its store', async () => {
  const text = `{ "variables": {
      "a": "{{vault \`path\` \`key\`}} {{consul_key \`key\`}}",
      "b": "{{aws_secretsmanager \`name\` \`key\`}} {{aws_secretsmanager \`name\`}}",
      "c": "{{aws_secretsmanager_raw \`name\`}}"
    } }`;
  const options = { name: 't.json', context: { secretStores: ECHOING_STORES } };
  expect(await report(text, options)).toMatchInlineSnapshot(`
  "
  var.a = "vault:path:key consulKey:key", default "{{vault \`path\` \`key\`}} {{consul_key \`key\`}}"
  var.b = "secretsManager:name:key secretsManager:name:", default "{{aws_secretsmanager \`name\` \`key\`}} {{aws_secretsmanager \`name\`}}"
  var.c = "secretsManagerRaw:name", default "{{aws_secretsmanager_raw \`name\`}}"
  "
`);
});

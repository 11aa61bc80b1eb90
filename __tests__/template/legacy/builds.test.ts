import { expect, test } from 'vitest';
import { report } from '../../support/template-report.js';

test('steps get their options, builders and overrides', async () => {
  const text = `{
      "variables": { "name": "web" },
      "builders": [{ "type": "x", "list": [1, { "a": null }] }, { "type": "x", "name": "{{user \`name\`}}" }],
      "provisioners": [
        { "type": "p", "name": "named", "max_retries": "2", "text": "a",
          "override": { "x": { "text": "by name" }, "{{user \`name\`}}": { "text": "as written" } } },
        { "type": "q", "only": ["web"] }
      ],
      "error-cleanup-provisioner": { "type": "clean", "except": ["web"] },
      "post-processors": [["one", { "type": "two", "override": { "x": {} } }], { "type": "alone", "only": ["x"] }]
    }`;
  const options = { name: 't.json', render: '{{build_type}}/{{build_name}}/{{user `name`}}' };
  expect(await report(text, options)).toMatchInlineSnapshot(`
  "
  var.name = "web", default "web"
  build x (x): x name=x {list = [1, {a = null}] (loose)} renders x/x/web
    provisioner p name=named maxRetries=2 {text = "by name" (loose)} renders x/x/web
    on error clean {} renders x/x/web
    chain
      one {} renders x/x/web
      two {override = {x = {}} (loose)} renders x/x/web
    chain
      alone {} renders x/x/web
  build web (web): x name=web {} renders x/web/web
    provisioner p name=named maxRetries=2 {text = "as written" (loose)} renders x/web/web
    provisioner q {} renders x/web/web
    chain
      one {} renders x/web/web
      two {override = {x = {}} (loose)} renders x/web/web
  "
`);
});

test('repeated builders, unknown names and undeclared variables', async () => {
  const text = `{
      "variables": { "region": "a" },
      "builders": [
        { "type": "x", "a": "{{user \`regoin\`}}", "b": "{{user \`other\`}} {{upper \`text\`}}" },
        { "type": "x", "name": "" }
      ],
      "provisioners": [{ "type": "p", "except": ["elsewhere"], "override": { "nowhere": {} } }]
    }`;
  const options = { name: 't.json' };
  expect(await report(text, options)).toMatchInlineSnapshot(`
  "
  var.region = "a", default "a"
  build x (x): x name=x {a = "{{user \`regoin\`}}" (loose), b = "{{user \`other\`}} {{upper \`text\`}}" (loose)}
    provisioner p {}
  build x (x): x name=x {}
    provisioner p {}
  warning undeclared-variable: Undeclared variable at line 4 «"{{user \`regoin\`}}"»
    No variable is called "regoin", so this call gives nothing. Did you mean "region"?
  warning undeclared-variable: Undeclared variable at line 4 «"{{user \`other\`}} {{upper \`text\`}}"»
    No variable is called "other", so this call gives nothing. Declare it under "variables", or set it.
  error duplicate-definition: Duplicate builder at line 5 «"x"»
    The builder on t.json line 4 is also called "x". Give each its own "name".
  error unknown-source: Unknown name in "except" at line 7 «"elsewhere"»
    "elsewhere" is not one of this build's sources. They are: x.
  error unknown-source: Unknown name in "override" at line 7 «"nowhere"»
    "nowhere" is not one of this build's sources. They are: x.
  "
`);
});

test("text that uses an unknown variable is unknown, and so are the builders' names", async () => {
  const text = `{
      "variables": { "unset": null, "set": "a" },
      "builders": [{ "type": "x", "name": "{{user \`unset\`}}", "a": ["{{user \`set\`}}{{user \`unset\`}}", "{{user \`set\`}}"] }],
      "provisioners": [{ "type": "p", "except": ["anything"] }]
    }`;
  const options = { name: 't.json', context: { mayBeUnset: 'all' } };
  expect(await report(text, options)).toMatchInlineSnapshot(`
  "
  var.unset = unknown(any)
  var.set = "a", default "a"
  build {{user \`unset\`}} ({{user \`unset\`}}): x name={{user \`unset\`}} {a = [unknown(any), "{{user \`set\`}}"] (loose)}
    provisioner p {}
  "
`);
});

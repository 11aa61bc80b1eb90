import { expect, test } from 'vitest';
import { packwright } from '../../support/cli.js';
import { makeProject } from '../../support/project.js';
import { block, nullTemplate } from '../../support/templates.js';

const SECRETS = {
  user: 'deploy',
  pass: 'Zebra/Hunter&42',
  url: 'db://deploy:Okapi77@host',
  key: 'first-line\nsecond-line',
};
const DECLARED =
  Object.entries(SECRETS)
    .map(([name, value]) => block(`variable "${name}"`, { default: value, sensitive: true }))
    .join('') + 'data "null" "d" { input = var.pass }\n';

async function printed(expression: string) {
  const step = `provisioner "shell-local" {\n inline = ["cat <<'END'", ${expression}, "END"]\n}`;
  const { exit, output } = await packwright(makeProject({ 'main.pkr.hcl': nullTemplate(step, DECLARED) }), [
    'build',
    '.',
  ]);
  expect(exit, output).toBe(0);
  return output;
}

test.each([
  'urlencode("${var.user}:${var.pass}")',
  'jsonencode({ u = var.user, p = var.pass })',
  'split("@", var.url)[0]',
  'upper(data.null.d.output)',
  '"{{ upper `${var.pass}` }}"',
])('%s is masked', async (expression) => {
  const output = await printed(expression);
  expect([output.includes('<sensitive>'), output.match(/zebra|okapi/i)]).toEqual([true, null]);
});

test.each([
  'trimspace("plain words ${var.user} ${var.pass} ")',
  'indent(2, "plain words ${var.key}")',
  '"{{ replace_all `x` `y` `plain words ${var.pass}` }}"',
])('%s loses only the secret', async (expression) => {
  expect(await printed(expression)).toContain('plain words <sensitive>');
});

test("a legacy variable is not masked because its name holds a secret's text", async () => {
  const template = {
    variables: { password: 'packer', packer_note: 'plain words' },
    'sensitive-variables': ['password'],
    builders: [{ type: 'null', communicator: 'none' }],
    provisioners: [{ type: 'shell-local', inline: ['echo {{user `packer_note`}}'] }],
  };
  const { output } = await packwright(makeProject({ 't.json': JSON.stringify(template) }), ['build', 't.json']);
  expect(output).toContain('plain words');
});

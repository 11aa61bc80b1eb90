import { expect, test } from 'vitest';
import { packwright } from '../support/cli.js';
import { makeProject } from '../support/project.js';
import { nullTemplate } from '../support/templates.js';

const times = (count: number, make: (index: number) => string) =>
  Array.from({ length: count }, (_, n) => make(n)).join('\n');

/** Counts as a tenth of the template's budget and a little more, though it only looks at one string 1,000 times. */
const COSTLY = 'length([for n in range(1000) : coalesce(local.text) == ""])';
const TEXT = `locals {
  text = format("%130000s", "")
}
`;

const run = (template: string, command = 'validate', stdin = '') =>
  packwright(makeProject({ 'main.pkr.hcl': TEXT + template }), [command, '.'], { stdin });

test('locals share one budget, and the first one past it gets the only error', async () => {
  const { stderr } = await run(nullTemplate('', `locals {\n${times(20, (n) => `a${n} = ${COSTLY}`)}\n}`));
  expect(stderr.match(/^Error: .*|a\d+ =/gm)).toEqual(['Error: Template too costly', 'a9 =']);
});

test('each copy of a dynamic block counts', async () => {
  const { stderr } = await run(
    nullTemplate(`dynamic "provisioner" {
      labels   = ["shell-local"]
      for_each = range(12)
      content {
        inline = ["echo \${${COSTLY}}"]
      }
    }`),
  );
  expect(stderr).toContain('Template too costly');
});

test('a block that is evaluated for many builds counts once', async () => {
  const { exit } = await run(`source "null" "a" {
      communicator = "none"
    }
    build {
      ${times(12, (n) => `source "null.a" { name = "n${n}" }`)}
      provisioner "shell-local" {
        inline = ["echo \${${COSTLY}}"]
      }
    }`);
  expect(exit).toBe(0);
});

test('a console session does not use the budget up', async () => {
  const { output } = await run(
    '',
    'console',
    times(12, (n) => `${'0 + '.repeat(n)}${COSTLY}`),
  );
  expect(output).toBe('1000\n');
});

test('an expression shows its first hundred errors and says how many there are', async () => {
  const { stderr } = await run(nullTemplate('', `locals {\n a = [${'nothing,'.repeat(150)}]\n}`));
  expect([stderr.match(/^Error: Unknown variable/gm)?.length, stderr.includes('this one has 150')]).toEqual([
    100,
    true,
  ]);
});

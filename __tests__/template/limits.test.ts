import { expect, test } from 'vitest';
import { packwright } from '../support/cli.js';
import { makeProject } from '../support/project.js';
import { nullTemplate, oneBuild } from '../support/templates.js';

/** Made once, so that the loops alone use up the limit. */
const THOUSAND = 'locals {\n thousand = range(1000)\n}\n';
const local = (expression: string) => nullTemplate('', `locals {\n a = ${expression}\n}`);
const dynamic = (body: string) => `dynamic "b" {\n for_each = local.thousand\n content {\n${body}}\n}\n`;
const aliases = Array.from({ length: 30 }, (_, n) => `a${n + 1}: &a${n + 1} [*a${n}, *a${n}]`).join('\\n');
const doubling = Array.from({ length: 40 }, (_, n) => `a${n + 1} = "\${local.a${n}}\${local.a${n}}"`).join('\n');

test.each([
  ['file size', () => ' '.repeat(33 * 2 ** 20), 'larger than the limit of 32 MiB'],
  ['nested brackets', () => local('['.repeat(100_000)), 'can nest up to 256 levels deep'],
  ['nested blocks', () => 'a {\n'.repeat(100_000), 'can nest up to 256 levels deep'],
  ['nested JSON', () => local(`jsondecode("${'['.repeat(100_000)}")`), 'column 257. Nested too deeply'],
  ['nested YAML', () => local(`yamldecode("${'['.repeat(10_000)}")`), 'nested past the limit of 256 levels'],
  [
    'loops in loops',
    () =>
      THOUSAND +
      local('[for a in local.thousand : [for b in local.thousand : [for c in local.thousand : c if false]]]'),
    'more than 2,000,000 rounds of loops',
  ],
  ['split', () => local('split("", format("%30000000s", ""))'), 'more than 2,000,000 rounds of loops'],
  [
    'setproduct',
    () => local('setproduct(range(1000), range(1000), range(1000))'),
    'more than the limit of 2000000 elements',
  ],
  [
    'a template that includes itself',
    () => local('templatefile("self.tpl", {})'),
    'A template file cannot render another',
  ],
  ['YAML aliases', () => local(`yamldecode("a0: &a0 x\\n${aliases}")`), 'would have more than 2,000,000 elements'],
  [
    'a string that keeps doubling',
    () =>
      nullTemplate(
        '',
        `locals {
 a0 = "x"
${doubling}
}`,
      ),
    'more than 67,108,864 characters',
  ],
  [
    'dynamic blocks',
    () => THOUSAND + oneBuild('null', {}, '', dynamic(dynamic(dynamic('')))),
    'more than 100,000 blocks',
  ],
])('refuses past the limit on %s', async (_what, text, message) => {
  const project = makeProject({ 'main.pkr.hcl': text(), 'self.tpl': '${templatefile("self.tpl", {})}' });
  const { exit, stderr } = await packwright(project, ['validate', '.']);
  expect([exit, stderr.slice(0, 2000)]).toEqual([1, expect.stringContaining(message)]);
});

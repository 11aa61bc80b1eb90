import { expect, test } from 'vitest';
import { packwright } from '../support/cli.js';
import { makeProject } from '../support/project.js';
import { nullTemplate, oneBuild } from '../support/templates.js';

const local = (expression: string) => nullTemplate('', `locals {\n a = ${expression}\n}`);
const dynamic = (body: string) => `dynamic "b" {\n for_each = range(1000)\n content {\n${body}}\n}\n`;
const aliases = Array.from({ length: 30 }, (_, n) => `a${n + 1}: &a${n + 1} [*a${n}, *a${n}]`).join('\\n');
const doubling = Array.from({ length: 40 }, (_, n) => `a${n + 1} = "\${local.a${n}}\${local.a${n}}"`).join('\n');

test.each([
  ['file size', () => ' '.repeat(33 * 2 ** 20)],
  ['nested brackets', () => local('['.repeat(100_000))],
  ['nested blocks', () => 'a {\n'.repeat(100_000)],
  ['nested JSON', () => local(`jsondecode("${'['.repeat(100_000)}")`)],
  ['nested YAML', () => local(`yamldecode("${'['.repeat(10_000)}")`)],
  ['loops in loops', () => local('[for a in range(1000) : [for b in range(1000) : [for c in range(1000) : c]]]')],
  ['split', () => local('split("", format("%30000000s", ""))')],
  ['setproduct', () => local('setproduct(range(1000), range(1000), range(1000))')],
  ['a template that includes itself', () => local('templatefile("self.tpl", {})')],
  ['YAML aliases', () => local(`yamldecode("a0: &a0 x\\n${aliases}")`)],
  ['a string that keeps doubling', () => nullTemplate('', `locals {\n a0 = "x"\n${doubling}\n}`)],
  ['dynamic blocks', () => oneBuild('null', {}, '', dynamic(dynamic(dynamic(''))))],
])('refuses past the limit on %s', async (_what, text) => {
  const project = makeProject({ 'main.pkr.hcl': text(), 'self.tpl': '${templatefile("self.tpl", {})}' });
  const { exit, stderr } = await packwright(project, ['validate', '.']);
  expect([exit, stderr.slice(0, 2000)]).toEqual([
    1,
    expect.stringMatching(/limit|Nested too deeply|cannot render another/),
  ]);
});

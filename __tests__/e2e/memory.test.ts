import { expect, test } from 'vitest';
import { makeProject } from '../support/project.js';
import { nullTemplate } from '../support/templates.js';
import { runDist } from './support/dist.js';

// A small heap, so that small inputs fill it and the tests stay quick.
const env = { NODE_OPTIONS: '--max-old-space-size=96' };

const times = (count: number, make: (index: number) => string) =>
  Array.from({ length: count }, (_, n) => make(n)).join('\n');
const withLocals = (lines: string) => `locals {
${lines}
}
${nullTemplate('')}`;
const decoding = (expression: string, data: string) => ({ 'main.pkr.hcl': withLocals(`a = ${expression}`), data });
const LIST = `[${'1,'.repeat(1_000_000)}1]`;
const PAIRS = '[for a in range(300) : [for b in range(500) : "${a}-${b}"]]';

test.each([
  {
    name: 'locals that each fit',
    files: { 'main.pkr.hcl': withLocals(times(16, (n) => `a${n} = ${PAIRS}`)) },
    place: /main.pkr.hcl line \d+/,
  },
  { name: 'a list in a template', files: { 'main.pkr.hcl': withLocals(`a = ${LIST}`) }, place: /main.pkr.hcl line 2/ },
  {
    name: 'a list in a JSON var-file',
    files: { 'main.pkr.hcl': nullTemplate(''), 'a.auto.pkrvars.json': `{\n"a": ${LIST}}` },
    place: /a.auto.pkrvars.json line 2/,
  },
  { name: 'YAML', files: decoding('yamldecode(file("data"))', '- 1\n'.repeat(500_000)), place: /main.pkr.hcl line 2/ },
  {
    name: 'CSV',
    files: decoding('csvdecode(file("data"))', `a,b\n${'1,2\n'.repeat(500_000)}`),
    place: /main.pkr.hcl line 2/,
  },
  { name: 'JSON inside try', files: decoding('try(jsondecode(file("data")), [])', LIST), place: /main.pkr.hcl line 2/ },
])('refuses $name before the heap is full', async ({ files, place }) => {
  const { exit, stderr } = await runDist(makeProject(files), ['validate', '.'], { env });
  expect(stderr).toContain("more memory than Node's limit of 96 MiB");
  expect(stderr).toMatch(place);
  expect(exit).toBe(1);
});

test('values that were dropped do not count', async () => {
  const files = { 'main.pkr.hcl': withLocals(times(16, (n) => `a${n} = length(${PAIRS})`)) };
  const { exit } = await runDist(makeProject(files), ['validate', '.'], { env });
  expect(exit).toBe(0);
});

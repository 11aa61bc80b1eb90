import { expect, test } from 'vitest';
import { packwright } from '../support/cli.js';
import { makeProject } from '../support/project.js';

const SCRIPT = '#!/bin/sh ${n}';
const FILES = {
  'images/web/main.pkr.hcl': '',
  'images/common.txt': 'shared',
  'images/web/d/a.sh': '',
  'images/web/d/b.sh': '',
  'images/web/d/[x].sh': '',
  'images/web/d/sub/c.sh': '',
  'images/web/bom.tpl': `\uFEFF${SCRIPT}`,
  'images/web/wide.tpl': Buffer.from(`\uFEFF${SCRIPT}`, 'utf16le'),
  'images/web/bom.csv': '\uFEFFa,b\r\n1,2\r\n',
  'images/web/bom.json': '\uFEFF[1]',
};
const evaluate = async (expression: string) =>
  (await packwright(makeProject(FILES), ['console', 'images/web'], { stdin: `jsonencode(${expression})` })).output;

test.each([
  ['fileset("d", "{a}.sh")', ['a.sh']],
  ['fileset("d", "{b,sub/{c,e}}.sh")', ['b.sh', 'sub/c.sh']],
  ['fileset("d", "{a..c}.sh")', []],
  ['fileset("d", "[x].sh")', []],
  ['fileset("d", "\\\\[x].sh")', ['[x].sh']],
  ['fileset("d", "[^b-z].s?")', ['a.sh']],
  ['fileset(".", "d/**/[ac].sh")', ['d/a.sh', 'd/sub/c.sh']],
  ['fileset("d", "sub/**")', ['sub/c.sh']],
  ['fileset("d", "")', []],
  ['fileset("d", "sub/")', []],
  ['can(fileset("d", "[a"))', false],
  ['file("${path.root}/../common.txt")', 'shared'],
  ['fileexists("${path.root}/../common.txt")', true],
  ['templatefile("bom.tpl", { n = 1 })', '#!/bin/sh 1'],
  ['templatefile("wide.tpl", { n = 1 })', '#!/bin/sh 1'],
  ['csvdecode(file("bom.csv"))[0].a', '1'],
  ['jsondecode(file("bom.json"))', [1]],
])('%s', async (expression, expected) => {
  expect(await evaluate(expression)).toBe(`${JSON.stringify(expected)}\n`);
});

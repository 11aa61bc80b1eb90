import fs from 'node:fs';
import { expect, test } from 'vitest';
import { misformattedStretches } from '../../../src/engine/commands/format-changes.js';
import { holdsFormattableFile } from '../../../src/engine/commands/format.js';
import { packwright } from '../../support/cli.js';
import { makeProject } from '../../support/project.js';

const UNTIDY = 'a=1\n';
const TIDY = 'a = 1\n';

test.each([
  { name: 'a folder', flags: [], changed: ['a.pkr.hcl', 'b.pkrvars.hcl'] },
  { name: 'a tree', flags: ['-recursive'], changed: ['a.pkr.hcl', 'b.pkrvars.hcl', 'sub/c.pkr.hcl'] },
])('formats the templates and var-files of $name, in order', async ({ flags, changed }) => {
  const names = ['a.pkr.hcl', 'b.pkrvars.hcl', 'sub/c.pkr.hcl', 'd.hcl', 'e.pkr.hcl.bak', '.f.pkr.hcl'];
  const skippedFolders = ['.git/g.pkr.hcl', 'old~/h.pkr.hcl', '#saved#/i.pkr.hcl'];
  const all = [...names, ...skippedFolders];
  const project = makeProject(Object.fromEntries(all.map((name) => [name, UNTIDY])));
  fs.symlinkSync('.', project.path('loop'));
  expect(await packwright(project, ['fmt', ...flags, '.'])).toMatchObject({
    exit: 0,
    stdout: `${changed.join('\n')}\n`,
  });
  expect(all.filter((name) => project.read(name) === TIDY)).toEqual(changed);
});

test.each([
  { name: 'CRLF line ends', before: 'a=1\r\nb=2\r\n', after: 'a = 1\r\nb = 2\r\n' },
  { name: 'carriage returns alone', before: 'a=1\rb=2\r', after: 'a = 1\rb = 2\r' },
  { name: 'UTF-16', before: `\ufeff${UNTIDY}`, after: `\ufeff${TIDY}`, encoding: 'utf16le' as const },
])('keeps $name', async ({ before, after, encoding }) => {
  const project = makeProject({ 'a.pkr.hcl': Buffer.from(before, encoding) });
  await packwright(project, ['fmt', 'a.pkr.hcl']);
  expect(fs.readFileSync(project.path('a.pkr.hcl'))).toEqual(Buffer.from(after, encoding));
});

test.each([
  { file: 'none.pkr.hcl', says: /Error: Cannot read file\s+Cannot read "none\.pkr\.hcl": / },
  { file: 'a.json', says: /Error: Not an HCL file\s+"a\.json" must end in \.pkr\.hcl or \.pkrvars\.hcl/ },
  { file: 'broken.pkr.hcl', says: /on broken\.pkr\.hcl line 1/ },
])('names $file and leaves it as it is', async ({ file, says }) => {
  const project = makeProject({ 'a.json': UNTIDY, 'broken.pkr.hcl': 'a=[\n' });
  const { exit, output } = await packwright(project, ['fmt', file]);
  expect([exit, output]).toEqual([1, expect.stringMatching(says)]);
  expect([project.read('a.json'), project.read('broken.pkr.hcl')]).toEqual([UNTIDY, 'a=[\n']);
});

test.each([
  { name: 'a var-file', file: 'a.pkrvars.hcl', text: 'key = "visible" x\n', shows: false },
  { name: 'a template', file: 'a.pkr.hcl', text: 'key = "visible" x\n', shows: true },
  { name: 'input that starts with an argument', file: '-', text: ' # {\n// {\n\nkey = "visible" x\n', shows: false },
  { name: 'input that starts with a block', file: '-', text: '# a = 1\nbuild { key = "visible" x }\n', shows: true },
])('an error in $name shows its line: $shows', async ({ file, text, shows }) => {
  const { exit, output } = await packwright(makeProject({ [file]: text }), ['fmt', file], { stdin: text });
  expect([exit, output.includes('visible')]).toEqual([1, shows]);
});

test('only a file directly in a folder counts as formattable', () => {
  const project = makeProject({ 'sub/a.pkr.hcl': '' });
  expect([holdsFormattableFile(project.cwd), holdsFormattableFile(project.path('sub'))]).toEqual([false, true]);
});

test.each([
  { name: 'equal texts have none', original: 'a\n', formatted: 'a\n', expected: [] },
  { name: 'neighbours join', original: 'a\nb\nc\n', formatted: 'a\nB\nC\n', expected: [[2, 3, ['B', 'C']]] },
  {
    name: 'a sound line parts them',
    original: 'a\nb\nc',
    formatted: 'A\nb\nC',
    expected: [
      [1, 1, ['A']],
      [3, 3, ['C']],
    ],
  },
  { name: 'CRLF is left off', original: 'a\r\n', formatted: 'A\r\n', expected: [[1, 1, ['A']]] },
  { name: 'a lone return ends a line', original: 'a\rb\r', formatted: 'a\rB\r', expected: [[2, 2, ['B']]] },
  { name: 'a last line of spaces goes', original: 'a\n  ', formatted: 'a\n', expected: [[2, 2, ['']]] },
])('misformatted stretches: $name', ({ original, formatted, expected }) => {
  const stretches = misformattedStretches({ name: 'a', original, formatted, bytes: Buffer.from(formatted) });
  expect(stretches.map(({ firstLine, lastLine, corrected }) => [firstLine, lastLine, corrected])).toEqual(expected);
});

test('a template that cannot be decoded does not show the default of a sensitive variable', async () => {
  const text = ['variable "a" {', '  sensitive = true', '  default = "hunter2\xff"', '}'].join('\n');
  const { exit, output } = await packwright(makeProject({ 'a.pkr.hcl': Buffer.from(text, 'latin1') }), ['fmt', '.']);
  expect([exit, output]).toEqual([1, expect.stringContaining('a.pkr.hcl line 3')]);
  expect(output).not.toContain('hunter2');
});

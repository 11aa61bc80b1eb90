import path from 'node:path';
import { expect, test } from 'vitest';
import { matchFiles } from '../../src/hcl/functions/file-set.js';
import { packwright } from '../support/cli.js';
import { makeProject } from '../support/project.js';

async function decode(decoder: string, data: string | Buffer) {
  const project = makeProject({ 'main.pkr.hcl': '', data });
  const { output } = await packwright(project, ['console', '.'], { stdin: `jsonencode(${decoder}(file("data")))` });
  return output;
}

const ROWS = [
  { a: '1', b: '2' },
  { a: '3', b: '4' },
];

test.each([
  { name: 'CR line ends', data: 'a,b\r1,2\r3,4\r', expected: ROWS },
  { name: 'CR line ends and a last LF', data: 'a,b\r1,2\r3,4\n', expected: ROWS },
  { name: 'CR CR LF line ends', data: 'a,b\r\r\n1,2\r\r\n3,4\r\r\n', expected: ROWS },
  { name: 'CR line ends and an LF in quotes', data: '"a"\r"1\n2"\r', expected: [{ a: '1\n2' }] },
  { name: 'LF line ends and a CR in a field', data: 'a\n1\r2\n', expected: [{ a: '1\r2' }] },
  { name: 'an empty last field', data: 'a,b\n"x""y",', expected: [{ a: 'x"y', b: '' }] },
])('csvdecode reads $name', async ({ data, expected }) => {
  expect(JSON.parse(await decode('csvdecode', data))).toEqual(expected);
});

test.each([
  { name: 'CR line ends', data: '# note\ra: 1\rb: |\r  x\r  y\r' },
  { name: 'mixed line ends', data: '# note\ra: 1\nb: |\r\n  x\r  y\n' },
])('yamldecode reads $name', async ({ data }) => {
  expect(JSON.parse(await decode('yamldecode', data))).toEqual({ a: 1, b: 'x\ny\n' });
});

test.each(['csvdecode', 'jsondecode', 'yamldecode'])('%s names UTF-16 that has no byte order mark', async (decoder) => {
  expect(await decode(decoder, Buffer.from('1\n2', 'utf16le'))).toContain('looks like UTF-16');
});

test.each([
  { name: 'UTF-16', data: Buffer.from('\uFEFFa', 'utf16le'), expected: 'it looks like UTF-16' },
  { name: 'the line with Latin-1', data: Buffer.from('a\nb\né\nc\n', 'latin1'), expected: 'its line 3 has' },
])('file names $name', async ({ data, expected }) => {
  expect(await decode('csvdecode', data)).toContain(expected);
});

test('fileset takes a backslash for a separator on Windows', () => {
  const { host } = makeProject({ 'd/sub/a.sh': '', 'd/b.sh': '' });
  expect(matchFiles(path.join(host.cwd, 'd'), 'sub\\*.sh', 'win32')).toEqual(['sub/a.sh']);
});

test('templatefile names the line with Latin-1', async () => {
  const project = makeProject({ 'main.pkr.hcl': '', data: Buffer.from('a\r\né', 'latin1') });
  const { output } = await packwright(project, ['console', '.'], { stdin: 'templatefile("data", {})' });
  expect(output).toContain('Cannot read line 2 of "data"');
});

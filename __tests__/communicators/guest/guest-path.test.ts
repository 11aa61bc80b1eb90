import { execFileSync } from 'node:child_process';
import { describe, expect, test } from 'vitest';
import { guestPathProblem, guestWord, hasPattern } from '../../../src/communicators/guest/guest-path.js';
import { splitPathList } from '../../../src/communicators/guest/path-syntax.js';
import { packwright } from '../../support/cli.js';
import { makeProject } from '../../support/project.js';
import { block, nullTemplate } from '../../support/templates.js';

/** The words that a real shell makes of the path. */
function wordsInShell(path: string, options = {}) {
  const { cwd } = makeProject({ 'a b/1.log': '', 'a b/2.log': '', 'a b/x.txt': '' });
  const env = { PATH: process.env.PATH, HOME: '/home/me', DIR: 'x y' };
  const printed = execFileSync('sh', ['-c', `printf '%s\\0' ${guestWord(path, options)}`], { cwd, env });
  return printed.toString().split('\0').slice(0, -1);
}

describe('a folder', () => {
  test.each([
    { name: 'plain spaces', path: '/a b/c', expected: '/a b/c' },
    { name: 'single quotes', path: "'/a $DIR'/c", expected: '/a $DIR/c' },
    { name: 'double quotes', path: '"$HOME/a \\"b\\" \\$DIR"', expected: '/home/me/a "b" $DIR' },
    { name: 'an escaped space', path: '/a\\ b\\(1\\)', expected: '/a b(1)' },
    { name: 'a backslash before a letter', path: '/a\\x2db', expected: '/a\\x2db' },
    { name: 'a lone apostrophe', path: "/it's", expected: "/it's" },
    { name: 'a variable with a space in it', path: '/${DIR}z/$DIR', expected: '/x yz/x y' },
    { name: 'a default value', path: '${UNSET:-$HOME/t}/a', expected: '/home/me/t/a' },
    { name: 'a leading tilde', path: '~/a/~', expected: '/home/me/a/~' },
    { name: 'operators', path: 'a;b|c&d>e<(f)\ng', expected: 'a;b|c&d>e<(f)\ng' },
    { name: 'a quoted substitution', path: "'$(id)`id`'", expected: '$(id)`id`' },
    { name: 'an expansion that could run code', path: '${DIR@P}', expected: '${DIR@P}' },
    { name: 'a pattern', path: 'a b/*', expected: 'a b/*' },
    { name: 'a leading dash', path: '-r', expected: './-r' },
  ])('with $name', ({ path, expected }) => {
    expect(wordsInShell(path)).toEqual([expected]);
  });
});

describe('an uploaded file', () => {
  test.each([
    { name: 'keeps a dollar sign in its name', path: '$HOME/A$DIR.class', expected: '/home/me/A$DIR.class' },
    { name: 'keeps a bare name', path: 'A$DIR', expected: 'A$DIR' },
    { name: 'may go to a bare variable', path: '$HOME', expected: '/home/me' },
    { name: 'keeps apostrophes', path: "/o'brien/it's.txt", expected: "/o'brien/it's.txt" },
    { name: 'may be quoted whole', path: "'/a b/c d'", expected: '/a b/c d' },
    { name: 'may have a quoted name', path: '/a/"$DIR.txt"', expected: '/a/x y.txt' },
    { name: 'may have backticks in its name', path: '/a/`id`', expected: '/a/`id`' },
  ])('$name', ({ path, expected }) => {
    expect(wordsInShell(path, { literalName: true })).toEqual([expected]);
  });
});

describe('a download', () => {
  test.each([
    { path: 'a b/*.log', expected: ['a b/1.log', 'a b/2.log'] },
    { path: "'a b'/[[:alpha:]].???", expected: ['a b/x.txt'] },
    { path: '*/[!1].log', expected: ['a b/2.log'] },
    { path: "'a b/*'", expected: ['a b/*'] },
  ])('of $path', ({ path, expected }) => {
    expect(wordsInShell(path, { patterns: true })).toEqual(expected);
  });

  test.each([
    { path: '/a/*', braces: false, expected: true },
    { path: '/a/\\*"?"', braces: true, expected: false },
    { path: '/a/{b,c}', braces: true, expected: true },
    { path: '/a/{b,c}', braces: false, expected: false },
    { path: 'C:\\a\\*', braces: false, expected: true },
  ])('of $path with braces $braces has a pattern: $expected', ({ path, braces, expected }) => {
    expect(hasPattern(path, { braces })).toBe(expected);
  });

  test('may list several paths', () => {
    expect(splitPathList("/a b/*  ~/c\\ /d '/e /f'")).toEqual(['/a b/*', "~/c\\ /d '/e /f'"]);
  });
});

test.each([
  { path: 'C:\\Temp\\a', expected: 'C:/Temp/a' },
  { path: "'C:\\Program Files\\a'", expected: '"C:/Program Files/a"' },
  { path: 'C:/"Program Files"/a', expected: '"C:/Program Files/a"' },
  { path: '%TEMP%\\a', expected: '%TEMP%/a' },
  { path: '$env:TEMP\\a', expected: '"$env:TEMP/a"' },
])('the Windows path $path is sent as $expected', ({ path, expected }) => {
  expect(guestWord(path)).toBe(expected);
});

test.each(['/$(id)', '/`id`/a', '"/$(id)"', '"`id`"', '${A:-$(id)}', "/it's/$(id)", '$((1+1))', 'C:/$(id)', 'C:/`id`'])(
  '%s is refused',
  (path) => {
    expect(guestPathProblem(path)).toContain('a path must never run a command');
  },
);

test.each([
  { type: 'file', option: 'destination', options: { content: 'a', destination: '/$(id)' } },
  { type: 'file', option: 'source', options: { direction: 'download', source: '/$(id)', destination: 'a' } },
  { type: 'file', option: 'sources', options: { direction: 'download', sources: ['/$(id)'], destination: 'a' } },
  { type: 'shell', option: 'remote_folder', options: { inline: ['a'], remote_folder: '$(mktemp -d)' } },
  { type: 'shell', option: 'remote_file', options: { inline: ['a'], remote_file: '`id`' } },
  { type: 'shell', option: 'remote_path', options: { inline: ['a'], remote_path: '`id`' } },
  { type: 'powershell', option: 'remote_path', options: { inline: ['a'], remote_path: 'c:/$(id)' } },
  { type: 'powershell', option: 'remote_env_var_path', options: { inline: ['a'], remote_env_var_path: 'c:/$(id)' } },
  { type: 'windows-shell', option: 'remote_path', options: { inline: ['a'], remote_path: 'c:/$(id)' } },
])('validation refuses command substitution in $option of $type', async ({ type, option, options }) => {
  const project = makeProject({ 'main.pkr.hcl': nullTemplate(block(`provisioner "${type}"`, options)) });
  const { exit, output } = await packwright(project, ['validate', '.']);
  expect([exit, output]).toEqual([1, expect.stringMatching(`Invalid option "${option}"[^]*command\\s+substitution`)]);
});

test("validation leaves a download's destination alone, since it is on the host", async () => {
  const step = block('provisioner "file"', { direction: 'download', source: '/a', destination: '$(id)' });
  const { exit } = await packwright(makeProject({ 'main.pkr.hcl': nullTemplate(step) }), ['validate', '.']);
  expect(exit).toBe(0);
});

import { expect, test } from 'vitest';
import { compileGlob } from '../../../src/go/glob/compile-glob.js';

const PLAIN = { negation: '^', braces: false, folders: false, trailingBackslash: false } as const;
const TEXTS = ['a', 'b', 'ab', 'a/b', 'a/a/b', '/', '*', '!', '^', '{a,b}', 'a\\'];

test.each([
  ['a star crosses slashes', 'a*b', {}, ['ab', 'a/b', 'a/a/b']],
  ['with folders, a star stops at a slash', 'a*b', { folders: true }, ['ab']],
  ['a question mark matches a slash', 'a?b', {}, ['a/b']],
  ['with folders, a question mark does not', 'a?b', { folders: true }, []],
  ['with folders, ** may match no folder', '**/b', { folders: true }, ['b', 'a/b', 'a/a/b']],
  ['without folders, ** is a star', '**/b', {}, ['a/b', 'a/a/b']],
  ['a final ** matches all that is below', 'a/**', { folders: true }, ['a/b', 'a/a/b']],
  ['^ negates a set', '[^a-b]', {}, ['/', '*', '!', '^']],
  ['with folders, a set never matches a slash', '[^a-b]', { folders: true }, ['*', '!', '^']],
  ['! negates a set in the other dialect', '[!a-b]', { negation: '!' }, ['/', '*', '!', '^']],
  ['^ is a member in that dialect', '[^a]', { negation: '!' }, ['a', '^']],
  ['braces are text', '{a,b}', {}, ['{a,b}']],
  ['braces list alternatives', '{a{,b},b}', { braces: true }, ['a', 'b', 'ab']],
  ['a backslash escapes', '\\*', {}, ['*']],
  ['a final backslash may be text', 'a\\', { trailingBackslash: true }, ['a\\']],
])('%s', (_name, pattern, dialect, expected) => {
  const matcher = compileGlob(pattern, { ...PLAIN, ...dialect }) as RegExp;
  expect(TEXTS.filter((text) => matcher.test(text))).toEqual(expected);
});

test.each([
  ['[a', 'unclosed-set'],
  ['[]', 'unclosed-set'],
  ['{a', 'unclosed-brace'],
  ['a\\', 'trailing-backslash'],
  ['[z-a]', 'backward-range'],
])('%s is refused', (pattern, problem) => {
  expect(compileGlob(pattern, { ...PLAIN, braces: true })).toBe(problem);
});

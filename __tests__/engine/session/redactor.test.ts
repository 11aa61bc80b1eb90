import { describe, expect, test } from 'vitest';
import { Redactor } from '../../../src/engine/session/redactor.js';

function knowing(...secrets: string[]) {
  const announced: string[] = [];
  const redactor = new Redactor((secret) => announced.push(secret));
  for (const secret of secrets) redactor.add(secret);
  return { redactor, announced };
}

test.each([
  { name: 'each occurrence', secrets: ['abc'], text: 'abc, abc!', shown: '#, #!' },
  { name: 'nothing of two characters', secrets: ['ab', ' cd '], text: 'ab cd ', shown: 'ab cd ' },
  { name: 'a secret without its padding', secrets: [' abc '], text: '[abc]', shown: '[#]' },
  { name: 'the JSON spelling', secrets: ['a"b\\c'], text: '"a\\"b\\\\c"', shown: '"#"' },
  { name: 'the JSON spelling of short lines', secrets: ['ab\ncd'], text: '"ab\\ncd"', shown: '"#"' },
  { name: 'a quote in double quotes', secrets: ["it's"], text: `'it'"'"'s'`, shown: "'#'" },
  { name: 'a quote after a backslash', secrets: ["it's"], text: "'it'\\''s'", shown: "'#'" },
  { name: 'lines of four characters', secrets: ['abc\r\n  defg \rhijk'], text: 'abc defg hijk', shown: 'abc # #' },
  { name: 'overlapping secrets as one', secrets: ['cdef', 'abcd'], text: '-abcdef-', shown: '-#-' },
  { name: 'a secret inside another as one', secrets: ['bcd', 'abcdef'], text: 'abcdef.', shown: '#.' },
  { name: 'a secret that overlaps itself', secrets: ['aba'], text: 'ababa', shown: '#' },
  { name: 'neighbours apart', secrets: ['def', 'abc'], text: 'abcdef', shown: '##' },
  { name: 'no pattern', secrets: ['a.c'], text: 'abc a.c', shown: 'abc #' },
])('masks $name', ({ secrets, text, shown }) => {
  const { redactor } = knowing(...secrets);
  expect(redactor.redact(text)).toBe(shown.replaceAll('#', '<sensitive>'));
  expect(redactor.holdsSecret(text)).toBe(shown.includes('#'));
});

test('each spelling is announced once', () => {
  expect(knowing('a"b', 'a"b').announced).toEqual(['a"b', 'a\\"b']);
});

test('data is redacted at any depth, and keeps its shape', () => {
  const data = { list: ['abc', { text: 'x abc' }], count: 1, none: null, flag: true };
  expect(knowing('abc').redactor.redactData(data)).toEqual({
    ...data,
    list: ['<sensitive>', { text: 'x <sensitive>' }],
  });
});

describe('a text that is derived from a secret', () => {
  test.each([
    { name: 'is a secret if it hides its source', text: 'YWJj', sources: ['first'], isAdded: true },
    { name: 'is none with three characters', text: ' YWJ ', sources: ['first'], isAdded: false },
    { name: 'is none if its secret still shows', text: 'a first b', sources: ['plain', 'x first'], isAdded: false },
    { name: 'is none if its secret shows quoted', text: '"se\\"cond"', sources: ['se"cond'], isAdded: false },
    { name: 'is a secret if one of two is hidden', text: 'first SECOND', sources: ['first se"cond'], isAdded: true },
    { name: 'is a secret if one line is hidden', text: 'upper LOWER', sources: ['upper\nlower'], isAdded: true },
    { name: 'is a secret if its source is too short to mask', text: 'long', sources: ['x'], isAdded: true },
  ])('$name', ({ text, sources, isAdded }) => {
    const { redactor, announced } = knowing('first', 'se"cond', 'upper\nlower');
    redactor.addDerived(text, sources);
    expect(announced.includes(text)).toBe(isAdded);
  });
});

test.each([
  { name: 'anywhere without secrets', secrets: [], text: '0123456789', cut: 10 },
  { name: 'before room for the longest secret', secrets: ['abcde', 'xyz'], text: '0123456789', cut: 5 },
  { name: 'nowhere in a short text', secrets: ['abcde'], text: 'ab', cut: 0 },
  { name: 'after a secret that lies across that place', secrets: ['abcde'], text: '012abcde89', cut: 8 },
  { name: 'before a secret that starts there', secrets: ['abcde'], text: '01234abcde', cut: 5 },
  { name: 'past an earlier secret', secrets: ['abc'], text: 'abc3456789', cut: 7 },
])('unfinished text is cut $name', ({ secrets, text, cut }) => {
  expect(knowing(...secrets).redactor.safeCut(text)).toBe(cut);
});

import { describe, expect, it } from 'vitest';
import { Diagnostics } from '../../../src/diagnostics/diagnostic.js';
import { SourceFile } from '../../../src/diagnostics/source-file.js';
import { parseExpression, parseJsonBody, parseNative, parseTemplate } from '../../../src/hcl/syntax/parse.js';
import { TokenList } from '../../../src/hcl/syntax/token-list.js';

const file = (text: string) => new SourceFile('test', text);

describe('what a parser gives back', () => {
  it.each([
    ['an object', '{}', 'object', []],
    ['an array', '[]', 'array', []],
    ['a number', '1', 'object', [{ code: 'syntax-error', summary: 'Invalid JSON file' }]],
    ['broken text', '{', 'object', [{ code: 'syntax-error' }]],
  ])('a JSON body for %s', (_name, text, kind, problems) => {
    const diagnostics = new Diagnostics();
    const node = kind === 'object' ? { kind, properties: [] } : { kind, items: [] };
    expect(parseJsonBody(file(text), diagnostics)).toMatchObject({ syntax: 'json', node });
    expect(diagnostics.all).toMatchObject(problems);
  });

  it.each([
    ['an expression', parseExpression, '1 +'],
    ['a template', parseTemplate, '${a'],
  ])('an invalid node over the whole of %s with an error', (_name, parse, text) => {
    expect(parse(file(text), new Diagnostics())).toMatchObject({ kind: 'invalid', range: { start: 0, end: 3 } });
  });

  it('a call without arguments that expands nothing', () => {
    expect(parseExpression(file('f()'), new Diagnostics())).toMatchObject({ args: [], expandsLast: false });
  });
});

describe('recovery after a broken argument', () => {
  it.each([
    ['brackets over several lines', ['a = ? [', 'x = 1', ']']],
    ['parentheses over several lines', ['a = ? (', 'x = 1', ')']],
    ['nested braces', ['a = ? {', 'x = {', '}', 'y = 1', '}']],
    ['a bracket that a brace closes', ['a = ? { [', '}']],
    ['a stray bracket in braces', ['a = ? { ]', 'x = 1', '}']],
    ['a bracket in a string', ['a = ? "${[}"']],
    ['a heredoc', ['a = ? <<E', '${(}', 'E']],
  ])('passes over %s', (_name, lines) => {
    const diagnostics = new Diagnostics();
    const body = parseNative(file([...lines, 'next = 1', ''].join('\n')), diagnostics);
    expect(body.attributes.map(({ name }) => name).filter((name) => name !== 'a')).toEqual(['next']);
    expect(diagnostics.all).toHaveLength(1);
  });
});

describe('a token list', () => {
  it.each([0, 4, 5, 17])('holds %i tokens and nothing before or after them', (count) => {
    const tokens = Array.from(
      { length: count },
      (_, at) => ({ kind: at % 2 ? 'name' : ',', start: at, end: at + 2 }) as const,
    );
    const list = new TokenList();
    for (const { kind, start, end } of tokens) list.add(kind, start, end);
    expect([...list]).toEqual(tokens);
    expect([list.get(-1), list.get(count)]).toEqual([undefined, undefined]);
  });
});

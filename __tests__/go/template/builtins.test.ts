import { describe, expect, it } from 'vitest';
import { renderExample } from '../../support/go-templates.js';

describe('logic and comparison', () => {
  it.each([
    [
      'and and or give the argument that settles them',
      '{{ and 1 0 2 }}{{ and 1 2 }}{{ or 0 3 4 }}{{ 5 | or 0 }}',
      '0235',
    ],
    ['later arguments are not evaluated', '{{ or 1 (index .None 0) }}', '1'],
    ['not', '{{ print (not 0) (not "a") }}', 'true false'],
    [
      'eq and ne',
      '{{ print (eq 1 2 1) (eq "a" "b") (ne 1 2) (ne true true) (eq .Missing 1) }}',
      'true false true false false',
    ],
    ['lt and le', '{{ print (lt 1 2) (lt 2 2) (le 2 2) (le 2.5 1.5) }}', 'true false true false'],
    ['gt and ge', '{{ print (gt "b" "a") (gt "a" "a") (ge 2 2) (ge 1 2) }}', 'true false true false'],
  ])('%s', (_name, text, expected) => {
    expect(renderExample(text)).toBe(expected);
  });

  it.each([
    ['and alone', '{{ and }}', 'at least 1 argument'],
    ['eq with one argument', '{{ eq 1 }}', 'at least 2'],
    ['eq on two types', '{{ eq 1 1.0 }}', 'a whole number with a decimal number'],
    ['eq on lists', '{{ eq .List .List }}', 'a list with a list'],
    ['lt on bools', '{{ lt true false }}', 'cannot order a boolean'],
    [
      'not with two arguments',
      '{{ not (print 1) 2 }}',
      'character 4 of this text: "not" failed. It takes 1 argument, not 2.',
    ],
  ])('refuses %s', (_name, text, message) => {
    expect(() => renderExample(text)).toThrow(message);
  });
});

describe('collections', () => {
  it.each([
    ['len counts bytes and elements', '{{ print (len "é") (len .List) (len .Map) }}', '2 3 2'],
    ['index', '{{ index .List 0 }} {{ index . "List" 2 }} {{ index "a" 0 }} {{ index .Map "z" }}', 'a c 97 <no value>'],
    [
      'slice',
      '{{ slice "abc" 1 }} {{ slice "abc" 0 2 }} {{ slice .List 1 3 }} {{ slice .List 1 1 }} {{ slice .List }}',
      'bc ab [b c] [] [a b c]',
    ],
  ])('%s', (_name, text, expected) => {
    expect(renderExample(text)).toBe(expected);
  });

  it.each([
    ['len of a number', '{{ len 1 }}', 'not a whole number'],
    ['an index past the end', '{{ index .List 3 }}', 'Index 3 is out of range'],
    ['a negative index', '{{ index .List -1 }}', 'Index -1 is out of range'],
    ['a number as a key', '{{ index .Map 1 }}', 'index a map with a whole number'],
    ['an index into nothing', '{{ index nil 1 }}', 'not nothing'],
    ['a slice past the end', '{{ slice "abc" 0 4 }}', '0 to 4 is out'],
    ['a slice that runs backwards', '{{ slice "abc" 2 1 }}', '2 to 1 is out'],
    ['a slice before the start', '{{ slice "abc" -1 }}', '-1 to 3 is out'],
    ['a string as a position', '{{ slice "abc" "1" }}', 'Argument 2 must be a whole number'],
    ['slice alone', '{{ slice }}', '1 to 3 arguments, not 0'],
  ])('refuses %s', (_name, text, message) => {
    expect(() => renderExample(text)).toThrow(message);
  });
});

describe('escaping', () => {
  it.each([
    ['html', '{{ html "<a b=\'c\'>&\\"" 1 }}', '&lt;a b=&#39;c&#39;&gt;&amp;&#34;1'],
    ['js', '{{ js "\'\\"\\\\<=\\né\\u2028" }}', '\\\'\\"\\\\\\u003C\\u003D\\u000Aé\\u2028'],
    ['urlquery', '{{ urlquery "a b/é-_.~" }}', 'a+b%2F%C3%A9-_.~'],
  ])('%s', (_name, text, expected) => {
    expect(renderExample(text)).toBe(expected);
  });
});

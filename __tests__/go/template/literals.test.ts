import { describe, expect, it } from 'vitest';
import { renderExample } from '../../support/go-templates.js';

describe('literals', () => {
  it.each([
    ['whole numbers in every base', '{{ print 0 -12 +1 0x1F 0o17 017 0b11 1_000 }}', '0 -12 1 31 15 15 3 1000'],
    [
      'the ends of 64 bits',
      '{{ print 9223372036854775807 -9223372036854775808 }}',
      '9223372036854775807 -9223372036854775808',
    ],
    ['decimal numbers', '{{ print 1.5 -.5 1e3 2. 1_0.5 1e-7 }}', '1.5 -0.5 1000 2 10.5 1e-07'],
    ['characters are numbers', "{{ print 'a' '\\n' '\\'' '\\xe9' '😀' }}", '97 10 39 233 128512'],
    ['escapes', '{{ printf "%x" "\\a\\b\\f\\n\\r\\t\\v\\\\" }}', '07080c0a0d090b5c'],
    ['bytes join to a character', '{{ "\\xc3\\251 \\u00e9\\U0001F600" }}', 'é é😀'],
    ['a raw string drops CR', '{{ `a\r\nb` }}', 'a\nb'],
  ])('%s', (_name, text, expected) => {
    expect(renderExample(text)).toBe(expected);
  });

  it.each([
    ['a number past 64 bits', '{{ 9223372036854775808 }}', 'fits in 64 bits'],
    ['a bad octal number', '{{ 09 }}', 'fits in 64 bits'],
    ['a decimal past a double', '{{ 1e999 }}', 'fits in 64 bits'],
    ['an unknown escape', '{{ "\\q" }}', 'unknown "\\" escape'],
    ['a surrogate', '{{ "\\ud800" }}', 'unknown "\\" escape'],
    ['a code point past the last', '{{ "\\U00110000" }}', 'unknown "\\" escape'],
    ['two characters in single quotes', "{{ 'ab' }}", 'hold one character'],
  ])('refuses %s', (_name, text, message) => {
    expect(() => renderExample(text)).toThrow(message);
  });
});

import { describe, expect, it } from 'vitest';
import { renderExample } from '../../support/go-templates.js';

describe('print and println', () => {
  it.each([
    ['a blank goes only between two values that are no strings', '{{ print 1 2 "a" 3 true nil }}', '1 2a3 true <nil>'],
    ['println always puts one', '{{ println "a" "b" 1 }}', 'a b 1\n'],
    ['collections', '{{ .List }} {{ .Map }} {{ printf "%q" .List }}', '[a b c] map[x:1 y:2] ["a" "b" "c"]'],
  ])('%s', (_name, text, expected) => {
    expect(renderExample(text)).toBe(expected);
  });
});

describe('printf', () => {
  it.each([
    [
      'types',
      '{{ printf "%T %T %T %T %T %T %T" "" 1 1.0 true nil .List .Map }}',
      'string int float64 bool <nil> []interface {} map[string]interface {}',
    ],
    [
      'padded strings',
      '{{ printf "[%3s][%-3s][%03s][%.1s][%5t]%%" "é" "a" "a" "😀b" true }}',
      '[  é][a  ][00a][😀][ true]%',
    ],
    [
      'quoted strings',
      '{{ printf "%q %+q %#q %#q %#v" "é\'\\"\\n\\x01" "é😀" "a" "`" "a" }}',
      '"é\'\\"\\n\\x01" "\\u00e9\\U0001f600" `a` "`" "a"',
    ],
    ['strings in hexadecimal', '{{ printf "%x|%X|% #x|%.1x|%#x" "jk" "jk" "jk" "jk" "" }}', '6a6b|6A6B|0x6a 0x6b|6a|'],
    ['bases', '{{ printf "%b %o %#b %#o %#o %#x %#X" 5 8 5 8 0 -255 255 }}', '101 10 0b101 010 0 -0xff 0XFF'],
    [
      'signs and padding',
      '{{ printf "[%+d][% d][%+v][%04d][%-04d][%05.3d][%2.0d]" 0 1 1 -1 1 1 0 }}',
      '[+0][ 1][1][-001][1   ][  001][  ]',
    ],
    ['characters', '{{ printf "%c %q %+q" 233 39 233 }}', "é '\\'' '\\u00e9'"],
    [
      'decimals',
      '{{ printf "%f %e %E %07.2f %.1f" 1.5 1234.5 0.00125 -1.5 0.0 }}',
      '1.500000 1.234500e+03 1.250000E-03 -001.50 0.0',
    ],
    ['rounding', '{{ printf "%.0f %.0f %.0f %.1f %.2f %.2f" 0.5 1.5 2.5 9.99 0.0009 0.009 }}', '0 2 2 10.0 0.00 0.01'],
    [
      'the general form',
      '{{ printf "%g %g %G %.3g %.3g %.0g" 0.0001 0.00001 1e100 123.4 1234.0 2.6 }}',
      '0.0001 1e-05 1E+100 123 1.23e+03 3',
    ],
    ['a million', '{{ printf "%v %v" 999999.0 1000000.0 }}', '999999 1e+06'],
    ['a width and a precision from arguments', '{{ printf "[%*d][%*d][%.*f]" 3 1 -3 1 1 1.25 }}', '[  1][1  ][1.2]'],
    ['an index moves the next argument', '{{ printf "%[2]s %s %[1]s" "a" "b" "c" }}', 'b c a'],
    [
      'a wrong verb shows in the text',
      '{{ printf "%d %s %d %d %s" "a" 1 1.5 true nil }}',
      '%!d(string=a) %!s(int=1) %!d(float64=1.5) %!d(bool=true) %!s(<nil>)',
    ],
    ['too few arguments show in the text', '{{ printf "%d %" }}', '%!d(MISSING) %!(NOVERB)'],
    ['too many arguments show in the text', '{{ printf "%d" 1 2 "a" }}', '1%!(EXTRA int=2, string=a)'],
  ])('%s', (_name, text, expected) => {
    expect(renderExample(text)).toBe(expected);
  });

  it.each([['a format that is no string', '{{ printf 1 }}', 'Argument 1 must be a string']])(
    'refuses %s',
    (_name, text, message) => {
      expect(() => renderExample(text)).toThrow(message);
    },
  );
});

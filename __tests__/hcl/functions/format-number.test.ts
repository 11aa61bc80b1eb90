import { describe, expect, it } from 'vitest';
import { expression, resultOf } from '../../support/hcl-examples.js';

describe('whole numbers', () => {
  it.each([
    ['bases', 'format("%b %o %d %x %X", 5, 8, -10, 255, 255)', '"101 10 -10 ff FF"'],
    ['prefixes', 'format("%#b %#o %#d %#x %#X", 5, 8, 1, -255, 255)', '"0b101 010 1 -0xff 0XFF"'],
    ['signs', 'format("[%+d][% d][%+ d][%+d][%d]", 1, 1, 0, -1, 0)', '"[+1][ 1][+0][-1][0]"'],
    ['padding', 'format("[%4d][%-4d][%04d][%-04d][%#06x]", -1, -1, -1, 1, 1)', '"[  -1][-1  ][-001][1   ][0x0001]"'],
    [
      'a precision is the least number of digits',
      'format("[%.3d][%05.3d][%.0d][%.0d]", 1, 1, 0, 1)',
      '"[001][  001][][1]"',
    ],
    ['all digits are kept', 'format("%d", 1e20 + 1)', '"100000000000000000001"'],
  ])('%s', async (_name, text, expected) => {
    expect(await resultOf(expression, text)).toBe(expected);
  });
});

describe('fractions', () => {
  it.each([
    ['six places by default', 'format("%f %e %E", 1.5, 1234.5, 0.00125)', '"1.500000 1.234500e+03 1.250000E-03"'],
    [
      'a tie goes to the even digit',
      'format("%.0f %.0f %.0f %.2f %.2f", 0.5, 1.5, 2.5, 0.125, 0.375)',
      '"0 2 2 0.12 0.38"',
    ],
    ['more than half goes up', 'format("%.1f %.1f %.0f", 0.251, 0.249, 0.6)', '"0.3 0.2 1"'],
    ['rounding can add a digit', 'format("%.1f %.1e", 9.99, 9.99)', '"10.0 1.0e+01"'],
    ['a tiny number rounds to zero', 'format("%.2f %.2f %.2f", 0.0009, 0.009, -0.001)', '"0.00 0.01 -0.00"'],
    ['zero', 'format("%f %e %g", 0, 0, 0)', '"0.000000 0.000000e+00 0"'],
    [
      'the general form changes at its limits',
      'format("%g %g %g %G", 0.0001, 0.00001, 999999, 1e100)',
      '"0.0001 1e-05 999999 1E+100"',
    ],
    ['the general form of a million', 'format("%g", 1000000)', '"1e+06"'],
    [
      'the general form with a precision',
      'format("%.3g %.3g %.3g %.0g %.0g", 123.4, 1234, 1.5, 26, 2.6)',
      '"123 1.23e+03 1.5 3e+01 3"',
    ],
    ['padding', 'format("[%07.2f][%-6.1f][%+6.1f]", -1.5, 1.5, 1.5)', '"[-001.50][1.5   ][  +1.5]"'],
    ['infinities', 'format("[%f][%06f]", 1 / 0, -1 / 0)', '"[+Inf][  -Inf]"'],
  ])('%s', async (_name, text, expected) => {
    expect(await resultOf(expression, text)).toBe(expected);
  });
});

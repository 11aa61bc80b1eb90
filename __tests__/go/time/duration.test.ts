import { describe, expect, it } from 'vitest';
import { formatDuration, parseDuration } from '../../../src/go/time/duration.js';

describe('parseDuration', () => {
  it.each([
    ['zero needs no unit', '0', 0],
    ['units add up', '1h2m3s4ms', 3_723_004],
    ['nanoseconds', '2000000ns', 2],
    ['all three spellings of microseconds', '1000us1000µs1000μs', 3],
    ['fractions with either side left out', '.5s1.m1.5h', 5_460_500],
    ['a minus covers all parts', '-1m30s', -90_000],
    ['a plus', '+1s', 1000],
  ])('%s', (_name, text, expected) => {
    expect(parseDuration(text)).toBe(expected);
  });

  it.each([
    ['an empty text', ''],
    ['a sign alone', '-'],
    ['a number without a unit', '1m30'],
    ['a unit without a number', '.s'],
    ['days', '1d'],
    ['a blank', '1h 30m'],
    ['a second sign', '1h-30m'],
  ])('refuses %s', (_name, text) => {
    expect(parseDuration(text)).toBeUndefined();
  });
});

describe('formatDuration', () => {
  it.each([
    ['zero', 0, '0s'],
    ['less than a second', 999, '999ms'],
    ['a time that rounds to a second', 999.6, '1s'],
    ['just under a minute', 59_999, '59.999s'],
    ['a minute', 60_000, '1m0s'],
    ['an hour keeps its empty minutes', 3_630_000, '1h0m30s'],
    ['a negative time', -250, '-250ms'],
  ])('%s', (_name, milliseconds, expected) => {
    expect(formatDuration(milliseconds)).toBe(expected);
  });
});

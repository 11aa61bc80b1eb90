import { describe, expect, it } from 'vitest';
import { dayOfYear, isoWeekOf } from '../../../src/go/time/calendar.js';

describe('dayOfYear', () => {
  it.each([
    ['the first day, late in the evening', '2023-01-01T23:59:59Z', 1],
    ['the last day of a common year', '2023-12-31', 365],
    ['the last day of a leap year', '2024-12-31', 366],
  ])('%s', (_name, date, expected) => {
    expect(dayOfYear(new Date(date))).toBe(expected);
  });
});

describe('isoWeekOf', () => {
  it.each([
    ['a Sunday in January can end the old year', '2021-01-03', { year: 2020, week: 53 }],
    ['the Monday after it starts the new one', '2021-01-04', { year: 2021, week: 1 }],
    ['a Monday in December can start the new year', '2025-12-29', { year: 2026, week: 1 }],
  ])('%s', (_name, date, expected) => {
    expect(isoWeekOf(new Date(date))).toEqual(expected);
  });
});

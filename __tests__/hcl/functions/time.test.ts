import { describe, expect, it } from 'vitest';
import { errorsOf, expression, resultOf } from '../../support/hcl-examples.js';

describe('formatdate', () => {
  it.each([
    ['years and months', 'formatdate("YYYY YY MMMM MMM MM M", "0905-03-04T00:00:00Z")', '"0905 05 March Mar 03 3"'],
    ['days', 'formatdate("DD D EEEE EEE", "2024-03-05T00:00:00Z")', '"05 5 Tuesday Tue"'],
    ['the clock', 'formatdate("hh h HH H mm m ss s AA aa", "2024-03-05T13:08:09.9Z")', '"13 13 01 1 08 8 09 9 PM pm"'],
    [
      'midnight and noon',
      '[for h in ["00", "11", "12"] : formatdate("H AA aa", "2024-03-05T${h}:00:00Z")]',
      '["12 AM am", "11 AM am", "12 PM pm"]',
    ],
    ['UTC', 'formatdate("Z ZZZ ZZZZ ZZZZZ", "2024-03-05T00:00:00+00:00")', '"Z UTC +0000 +00:00"'],
    [
      'an offset keeps its own clock',
      'formatdate("D hh Z ZZZ ZZZZ ZZZZZ", "2024-03-05T23:00:00-03:30")',
      '"5 23 -03:30 -0330 -0330 -03:30"',
    ],
    ['quoted letters', "formatdate(\"'at' h 'o''clock' ''\", \"2024-03-05T07:00:00Z\")", '"at 7 o\'clock \'"'],
  ])('%s', async (_name, text, expected) => {
    expect(await resultOf(expression, text)).toBe(expected);
  });

  it.each([
    [
      'an open quote',
      'formatdate(«"\'a"», "2024-03-05T07:00:00Z")',
      'Invalid function argument: The call to "formatdate" failed. The layout has a \' that is not closed.',
    ],
    [
      'an unknown field',
      'formatdate(«"YYY"», "2024-03-05T07:00:00Z")',
      'Invalid function argument: The call to "formatdate" failed. "YYY" means nothing in a layout. Put plain letters in single quotes.',
    ],
    [
      'a date alone',
      'formatdate("D", «"2024-03-05"»)',
      'Invalid function argument: The call to "formatdate" failed. "2024-03-05" is not an RFC 3339 timestamp, such as 2024-03-05T07:08:09Z.',
    ],
    [
      'a day that does not exist',
      'formatdate("D", «"2023-02-29T00:00:00Z"»)',
      'Invalid function argument: The call to "formatdate" failed. "2023-02-29T00:00:00Z" is not an RFC 3339 timestamp, such as 2024-03-05T07:08:09Z.',
    ],
    [
      'a month that does not exist',
      'formatdate("D", «"2023-13-01T00:00:00Z"»)',
      'Invalid function argument: The call to "formatdate" failed. "2023-13-01T00:00:00Z" is not an RFC 3339 timestamp, such as 2024-03-05T07:08:09Z.',
    ],
    [
      'an offset of a day',
      'formatdate("D", «"2023-01-01T00:00:00+24:00"»)',
      'Invalid function argument: The call to "formatdate" failed. "2023-01-01T00:00:00+24:00" is not an RFC 3339 timestamp, such as 2024-03-05T07:08:09Z.',
    ],
  ])('refuses %s', async (_name, marked, message) => {
    expect(await errorsOf(expression, marked)).toEqual({ marked, message });
  });
});

describe('timeadd', () => {
  it.each([
    ['the offset stays', 'timeadd("2024-01-01T00:30:00+05:45", "-1h")', '"2023-12-31T23:30:00+05:45"'],
    ['fractions add up and are then dropped', 'timeadd("2024-01-01T00:00:00.6Z", "1500ms")', '"2024-01-01T00:00:02Z"'],
    ['a fraction before 1970 is dropped too', 'timeadd("1969-12-31T23:59:59Z", "0.5s")', '"1969-12-31T23:59:59Z"'],
    ['past the year 9999', 'timeadd("9999-12-31T23:00:00Z", "1h")', '"10000-01-01T00:00:00Z"'],
  ])('%s', async (_name, text, expected) => {
    expect(await resultOf(expression, text)).toBe(expected);
  });

  it.each([
    [
      'a duration in days',
      'timeadd("2024-01-01T00:00:00Z", «"1d"»)',
      'Invalid function argument: The call to "timeadd" failed. "1d" is not a duration, such as 1h30m.',
    ],
    [
      'a bad timestamp',
      'timeadd(«"now"», "1h")',
      'Invalid function argument: The call to "timeadd" failed. "now" is not an RFC 3339 timestamp, such as 2024-03-05T07:08:09Z.',
    ],
  ])('refuses %s', async (_name, marked, message) => {
    expect(await errorsOf(expression, marked)).toEqual({ marked, message });
  });
});

describe('the parts of a time', () => {
  it.each([
    [
      'rfc3339_parse',
      'rfc3339_parse("2024-12-30T01:02:03+01:00")',
      '{day = 30, hour = 1, iso_week = 1, iso_year = 2025, minute = 2, month = 12, month_name = "December", second = 3, unix = 1735516923, weekday = 1, weekday_name = "Monday", year = 2024, year_day = 365}',
    ],
    [
      'unix_timestamp_parse',
      'unix_timestamp_parse(-1)',
      '{day = 31, hour = 23, iso_week = 1, iso_year = 1970, minute = 59, month = 12, month_name = "December", rfc3339 = "1969-12-31T23:59:59Z", second = 59, weekday = 3, weekday_name = "Wednesday", year = 1969, year_day = 365}',
    ],
    ['a blank can stand for the T', 'rfc3339_parse("1970-01-01 00:00:01.9Z").unix', '1'],
  ])('%s', async (_name, text, expected) => {
    expect(await resultOf(expression, text)).toBe(expected);
  });

  it.each([
    [
      'a bad timestamp',
      'rfc3339_parse(«""»)',
      'Invalid function argument: The call to "rfc3339_parse" failed. "" is not an RFC 3339 timestamp, such as 2024-03-05T07:08:09Z.',
    ],
  ])('refuses %s', async (_name, marked, message) => {
    expect(await errorsOf(expression, marked)).toEqual({ marked, message });
  });
});

describe('the clock', () => {
  it.each([
    ['timestamp is the time of the call', 'timestamp()', '"2025-06-07T18:19:20Z"'],
    [
      'legacy_isotime is the start of the run',
      '[legacy_isotime(), legacy_isotime("Jan 2")]',
      '["2024-03-05T07:08:09Z", "Mar 5"]',
    ],
    [
      'legacy_strftime is the start of the run',
      '[legacy_strftime(), legacy_strftime("%d.%m.")]',
      '["2024-03-05T07:08:09Z", "05.03."]',
    ],
  ])('%s', async (_name, text, expected) => {
    expect(await resultOf(expression, text)).toBe(expected);
  });

  it.each([
    [
      'a time past what a date can hold',
      '«unix_timestamp_parse(1e13)»',
      'Error in function call: The call to "unix_timestamp_parse" failed. The time is out of range.',
    ],
  ])('refuses %s', async (_name, marked, message) => {
    expect(await errorsOf(expression, marked)).toEqual({ marked, message });
  });
});

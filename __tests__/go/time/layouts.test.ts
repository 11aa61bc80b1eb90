import { describe, expect, it } from 'vitest';
import { strftime } from '../../../src/go/time/strftime.js';
import { formatGoTime } from '../../../src/go/time/time-layout.js';

const TIME = new Date('2024-03-05T19:08:09.020Z');

describe('formatGoTime', () => {
  it.each([
    ['years', '2006 06', '2024 24'],
    ['months', 'January Jan 01 1', 'March Mar 03 3'],
    ['days', 'Monday Mon 02 2 _2', 'Tuesday Tue 05 5  5'],
    ['the day of the year', '002 __2', '065  65'],
    ['the clock', '15 03 3 04 4 05 5 PM pm', '19 07 7 08 8 09 9 PM pm'],
    ['fields without separators', '20060102150405', '20240305190809'],
    ['an underscore before the year is text', 'a_2006', 'a_2024'],
    ['a longer word is text', 'Janet Month', 'Janet Month'],
    ['zones', 'MST Z07:00 Z0700 -07 -0700 -07:00:00', 'UTC Z Z +00 +0000 +00:00:00'],
    ['zeros keep the length of a fraction', '05.0 05,000000', '09.0 09,020000'],
    ['nines drop trailing zeros, and the point with the last', '05.999 05.9', '09.02 09'],
  ])('%s', (_name, layout, expected) => {
    expect(formatGoTime(TIME, layout)).toBe(expected);
  });

  it.each([
    ['midnight', '00', '12 AM am'],
    ['the hour before noon', '11', '11 AM am'],
    ['noon', '12', '12 PM pm'],
  ])('%s on a clock of twelve hours', (_name, hour, expected) => {
    expect(formatGoTime(new Date(`2024-03-05T${hour}:00:00Z`), '3 PM pm')).toBe(expected);
  });
});

describe('strftime', () => {
  it.each([
    ['the date', '%Y %y %m %B %b %d %A %a', '2024 24 03 March Mar 05 Tuesday Tue'],
    ['the clock', '%H %I %p %M %S%L %Z %z', '19 07 PM 08 09.020 UTC +0000'],
    ['a doubled percent sign', '%%Y', '%Y'],
    ['an unknown directive and a Go layout stay', '%Q 2006', '%Q 2006'],
  ])('%s', (_name, format, expected) => {
    expect(strftime(TIME, format)).toBe(expected);
  });
});

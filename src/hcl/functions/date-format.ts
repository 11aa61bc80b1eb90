import { MONTHS, WEEKDAYS } from '../../go/time/calendar.js';
import { CallError } from '../eval/scope.js';
import { quote } from './define.js';
import { offsetText, wallClock, type Moment } from './timestamp.js';

const TOKEN = /''|'((?:[^']|'')*)('?)|([A-Za-z])\3*/g;

/** The layout language of `formatdate`. */
export function formatDate(layout: string, moment: Moment): string {
  const fields = fieldsOf(moment);
  return layout.replace(TOKEN, (token, literal: string | undefined, closing: string | undefined) => {
    if (token === "''") return "'";
    if (closing === '') throw new CallError("The layout has a ' that is not closed.", 0);
    const text = literal?.replaceAll("''", "'") ?? fields.get(token);
    if (text !== undefined) return text;
    throw new CallError(`${quote(token)} means nothing in a layout. Put plain letters in single quotes.`, 0);
  });
}

function fieldsOf(moment: Moment): Map<string, string> {
  const clock = wallClock(moment);
  const year = clock.getUTCFullYear();
  const hour = clock.getUTCHours();
  const month = MONTHS[clock.getUTCMonth()] ?? '';
  const weekday = WEEKDAYS[clock.getUTCDay()] ?? '';
  const isUtc = moment.offsetMinutes === 0;
  const numbers = {
    M: clock.getUTCMonth() + 1,
    D: clock.getUTCDate(),
    h: hour,
    H: hour % 12 || 12,
    m: clock.getUTCMinutes(),
    s: clock.getUTCSeconds(),
  };
  const fields = new Map(
    Object.entries({
      YYYY: String(year).padStart(4, '0'),
      YY: String(year % 100).padStart(2, '0'),
      MMMM: month,
      MMM: month.slice(0, 3),
      EEEE: weekday,
      EEE: weekday.slice(0, 3),
      AA: hour < 12 ? 'AM' : 'PM',
      aa: hour < 12 ? 'am' : 'pm',
      Z: isUtc ? 'Z' : offsetText(moment, ':'),
      ZZZ: isUtc ? 'UTC' : offsetText(moment, ''),
      ZZZZ: offsetText(moment, ''),
      ZZZZZ: offsetText(moment, ':'),
    }),
  );
  for (const [letter, number] of Object.entries(numbers)) {
    fields.set(letter, String(number)).set(letter + letter, String(number).padStart(2, '0'));
  }
  return fields;
}

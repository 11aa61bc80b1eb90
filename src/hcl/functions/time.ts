import { dayOfYear, isoWeekOf, MONTHS, WEEKDAYS } from '../../go/time/calendar.js';
import { parseDuration } from '../../go/time/duration.js';
import { strftime } from '../../go/time/strftime.js';
import { formatGoTime } from '../../go/time/time-layout.js';
import { CallError } from '../eval/scope.js';
import { fromPlain } from '../values/plain.js';
import { STRING } from '../values/type.js';
import type { Value } from '../values/value.js';
import { formatDate } from './date-format.js';
import { defineFunction, param, quote, type Documented } from './define.js';
import type { FunctionEnvironment } from './environment.js';
import { formatTimestamp, parseTimestamp, wallClock, type Moment } from './timestamp.js';

const TIMESTAMP = param.string('timestamp');
const LAYOUT = param.optional(param.string('layout'));

function momentIn(text: string, position: number): Moment {
  const moment = parseTimestamp(text);
  if (moment !== undefined) return moment;
  throw new CallError(`${quote(text)} is not an RFC 3339 timestamp, such as 2024-03-05T07:08:09Z.`, position);
}

function inUtc(date: Date): Moment {
  if (Number.isNaN(date.getTime())) throw new CallError('The time is out of range.');
  return { milliseconds: date.getTime(), offsetMinutes: 0 };
}

function partsOf(moment: Moment, more: Readonly<Record<string, string | number>>): Value {
  const clock = wallClock(moment);
  const { year, week } = isoWeekOf(clock);
  return fromPlain({
    year: clock.getUTCFullYear(),
    year_day: dayOfYear(clock),
    month: clock.getUTCMonth() + 1,
    month_name: MONTHS[clock.getUTCMonth()],
    day: clock.getUTCDate(),
    weekday: clock.getUTCDay(),
    weekday_name: WEEKDAYS[clock.getUTCDay()],
    hour: clock.getUTCHours(),
    minute: clock.getUTCMinutes(),
    second: clock.getUTCSeconds(),
    iso_year: year,
    iso_week: week,
    ...more,
  });
}

export function timeFunctions(environment: FunctionEnvironment): Record<string, Documented> {
  const start = environment.startedAt;
  return {
    formatdate: defineFunction({
      doc: "Formats a timestamp. The layout has `YYYY YY MMMM MMM MM M DD D EEEE EEE hh h HH H AA aa mm m ss s ZZZZZ ZZZZ ZZZ Z`, and plain letters in `'quotes'`.",
      example: { call: 'formatdate("YYYYMMDD-hhmm", "2024-03-05T07:08:09Z")', result: '"20240305-0708"' },
      parameters: [param.string('layout'), TIMESTAMP],
      returns: STRING,
      run: ([layout, text]) => formatDate(layout, momentIn(text, 1)),
    }),
    legacy_isotime: defineFunction({
      doc: 'When the run began, in a Go layout, as `{{isotime}}` gives it.',
      example: { call: 'legacy_isotime("2006-01-02")' },
      parameters: [LAYOUT],
      returns: STRING,
      run: ([layout]) => (layout === undefined ? formatTimestamp(inUtc(start)) : formatGoTime(start, layout)),
    }),
    legacy_strftime: defineFunction({
      doc: 'When the run began, in a `strftime` layout.',
      example: { call: 'legacy_strftime("%Y-%m-%d")' },
      parameters: [LAYOUT],
      returns: STRING,
      run: ([layout]) => (layout === undefined ? formatTimestamp(inUtc(start)) : strftime(start, layout)),
    }),
    rfc3339_parse: defineFunction({
      doc: 'The parts of a timestamp: `year`, `year_day`, `month`, `month_name`, `day`, `weekday`, `weekday_name`, `hour`, `minute`, `second`, `iso_year`, `iso_week` and `unix`.',
      example: { call: 'rfc3339_parse("2021-01-03T01:00:00Z").iso_week', result: '53' },
      parameters: [TIMESTAMP],
      run([text]) {
        const moment = momentIn(text.replace(/^(.{10}) /, '$1T'), 0);
        return partsOf(moment, { unix: Math.floor(moment.milliseconds / 1000) });
      },
    }),
    timeadd: defineFunction({
      doc: 'Adds a duration such as `"-1h30m"` to a timestamp.',
      example: { call: 'timeadd("2024-02-28T23:00:00Z", "25h")', result: '"2024-03-01T00:00:00Z"' },
      parameters: [TIMESTAMP, param.string('duration')],
      returns: STRING,
      run([text, written]) {
        const moment = momentIn(text, 0);
        const duration = parseDuration(written);
        if (duration === undefined) throw new CallError(`${quote(written)} is not a duration, such as 1h30m.`, 1);
        return formatTimestamp({
          ...moment,
          milliseconds: inUtc(new Date(moment.milliseconds + duration)).milliseconds,
        });
      },
    }),
    timestamp: defineFunction({
      doc: 'The time of the call, in RFC 3339 and UTC. Keep it in a local to use one time throughout.',
      example: { call: 'timestamp()' },
      parameters: [],
      returns: STRING,
      run: () => formatTimestamp(inUtc(environment.now())),
    }),
    unix_timestamp_parse: defineFunction({
      doc: 'As `rfc3339_parse` for seconds since 1970, in UTC, with `rfc3339` in place of `unix`.',
      example: { call: 'unix_timestamp_parse(86400).rfc3339', result: '"1970-01-02T00:00:00Z"' },
      parameters: [param.integer('seconds')],
      run([seconds]) {
        const moment = inUtc(new Date(seconds * 1000));
        return partsOf(moment, { rfc3339: formatTimestamp(moment) });
      },
    }),
  };
}

import { dayOfYear, MONTHS, WEEKDAYS } from './calendar.js';

/**
 * Matches the elements of Go's reference time, `Mon Jan 2 15:04:05 MST 2006`. Where one element starts with another,
 * the longer comes first.
 */
const ELEMENT =
  /January|Monday|(?:Jan|Mon)(?![a-z])|MST|2006|002|0[1-6]|15|__2|_2(?!006)|[1-5]|PM|pm|[-Z]07(?::00:00|0000|:00|00)?|[.,](?:0+|9+)(?!\d)/g;

/** Formats a time, in UTC, by a Go layout such as `2006-01-02`. */
export function formatGoTime(date: Date, layout: string): string {
  const elements = elementsOf(date);
  return layout.replace(ELEMENT, (element) => {
    if (element.startsWith('Z')) return 'Z';
    if (element.startsWith('-')) return `+00${element.slice(3)}`;
    return elements[element] ?? fraction(date, element);
  });
}

function elementsOf(date: Date): Partial<Record<string, string>> {
  const pad = (value: number, length = 2, filler = '0'): string => String(value).padStart(length, filler);
  const year = date.getUTCFullYear();
  const month = date.getUTCMonth();
  const day = date.getUTCDate();
  const hour = date.getUTCHours();
  const monthName = MONTHS[month];
  const weekday = WEEKDAYS[date.getUTCDay()];
  const numbered = [month + 1, day, hour % 12 || 12, date.getUTCMinutes(), date.getUTCSeconds()];
  return {
    ...Object.fromEntries(numbered.map((value, index) => [`${index + 1}`, String(value)])),
    ...Object.fromEntries(numbered.map((value, index) => [`0${index + 1}`, pad(value)])),
    January: monthName,
    Jan: monthName?.slice(0, 3),
    Monday: weekday,
    Mon: weekday?.slice(0, 3),
    MST: 'UTC',
    '2006': pad(year, 4),
    '06': pad(year % 100),
    '002': pad(dayOfYear(date), 3),
    __2: pad(dayOfYear(date), 3, ' '),
    _2: pad(day, 2, ' '),
    '15': pad(hour),
    PM: hour < 12 ? 'AM' : 'PM',
    pm: hour < 12 ? 'am' : 'pm',
  };
}

/** `.000` keeps trailing zeros and `.999` drops them. */
function fraction(date: Date, element: string): string {
  const digits = String(date.getUTCMilliseconds())
    .padStart(3, '0')
    .padEnd(9, '0')
    .slice(0, element.length - 1);
  const shown = element.endsWith('9') ? digits.replace(/0+$/, '') : digits;
  return shown === '' ? '' : element.charAt(0) + shown;
}

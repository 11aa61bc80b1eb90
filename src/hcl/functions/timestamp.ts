/** An instant, with the offset from UTC that it was written in. */
export interface Moment {
  /** Milliseconds since 1970. */
  readonly milliseconds: number;
  readonly offsetMinutes: number;
}

const RFC_3339 = /^(\d{4}-\d\d-\d\dT\d\d:\d\d:\d\d)(\.\d+)?(?:Z|([+-])([01]\d|2[0-3]):([0-5]\d))$/;
const MINUTE = 60_000;

export function parseTimestamp(text: string): Moment | undefined {
  const match = RFC_3339.exec(text);
  if (match === null) return undefined;
  const [, local = '', fraction = '0', sign = '+', hours = '0', minutes = '0'] = match;
  const clock = new Date(`${local}Z`);
  // `Date` turns 30 February into a day in March, so we check that the date reads back unchanged.
  if (Number.isNaN(clock.getTime()) || !clock.toISOString().startsWith(local)) return undefined;
  const offsetMinutes = Number(`${sign}1`) * (Number(hours) * 60 + Number(minutes));
  return { milliseconds: clock.getTime() + Number(fraction) * 1000 - offsetMinutes * MINUTE, offsetMinutes };
}

/** Returns a `Date` whose UTC fields show the local time at the moment's own offset. */
export function wallClock({ milliseconds, offsetMinutes }: Moment): Date {
  return new Date(Math.floor(milliseconds / 1000) * 1000 + offsetMinutes * MINUTE);
}

export function offsetText({ offsetMinutes }: Moment, separator: string): string {
  const parts = [Math.floor(Math.abs(offsetMinutes) / 60), Math.abs(offsetMinutes) % 60];
  return (offsetMinutes < 0 ? '-' : '+') + parts.map((part) => String(part).padStart(2, '0')).join(separator);
}

export function formatTimestamp(moment: Moment): string {
  const local = wallClock(moment)
    .toISOString()
    .replace(/^\+0*|\.\d+Z$/g, '');
  return local + (moment.offsetMinutes === 0 ? 'Z' : offsetText(moment, ':'));
}

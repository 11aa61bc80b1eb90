/** An instant, with the offset from UTC that it was written in. */
export interface Moment {
  /** Since the epoch. */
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
  // Date takes 30 February for a day in March.
  if (Number.isNaN(clock.getTime()) || !clock.toISOString().startsWith(local)) return undefined;
  const offsetMinutes = Number(`${sign}1`) * (Number(hours) * 60 + Number(minutes));
  return { milliseconds: clock.getTime() + Number(fraction) * 1000 - offsetMinutes * MINUTE, offsetMinutes };
}

/** A date whose UTC fields show the moment's own clock. */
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

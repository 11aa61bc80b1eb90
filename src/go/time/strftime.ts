import { formatGoTime } from './time-layout.js';

const LAYOUTS: Partial<Record<string, string>> = {
  Y: '2006',
  y: '06',
  m: '01',
  B: 'January',
  b: 'Jan',
  d: '02',
  A: 'Monday',
  a: 'Mon',
  H: '15',
  I: '03',
  p: 'PM',
  M: '04',
  S: '05',
  L: '.000',
  Z: 'MST',
  z: '-0700',
  '%': '%',
};

/** Formats a time, in UTC, with the directives that Packer knows. As there, any other is left as it stands. */
export function strftime(date: Date, format: string): string {
  return format.replace(/%(.)/gs, (directive, letter: string) => {
    const layout = LAYOUTS[letter];
    return layout === undefined ? directive : formatGoTime(date, layout);
  });
}

/** `0.digits × 10^point`, with no zero at either end of `digits`. Zero has no digits. */
export interface Decimal {
  readonly digits: string;
  readonly point: number;
}

/** Every decimal digit of `mantissa × 2^exponent`, without its sign. */
export function exactDecimal({
  mantissa,
  exponent,
}: {
  readonly mantissa: bigint;
  readonly exponent: number;
}): Decimal {
  // Dividing by two is the same as multiplying by five and moving the point one place.
  const scale = exponent >= 0 ? 1n << BigInt(exponent) : 5n ** BigInt(-exponent);
  const digits = ((mantissa < 0n ? -mantissa : mantissa) * scale).toString();
  return decimalOf(digits, digits.length + Math.min(0, exponent));
}

/** Rounds to `count` significant digits. A tie goes to the even neighbour, where `toFixed` would round up. */
export function roundDecimal(decimal: Decimal, count: number): Decimal {
  if (count < 0) return decimalOf('', 0);
  const dropped = decimal.digits.slice(count);
  if (dropped === '') return decimal;
  return cutDecimal(
    decimal,
    count,
    dropped === '5' ? Number(decimal.digits.charAt(count - 1)) % 2 === 1 : dropped > '5',
  );
}

/** Writes a number without an exponent. The fraction must already be rounded, and is padded to `places` digits. */
export function positionalText({ digits, point }: Decimal, places = 0): string {
  const whole = point > 0 ? digits.slice(0, point).padEnd(point, '0') : '0';
  const fraction = (point >= 0 ? digits.slice(point) : '0'.repeat(-point) + digits).padEnd(places, '0');
  return fraction === '' ? whole : `${whole}.${fraction}`;
}

/** Writes a number in the form `1.5e+07`. The fraction must already be rounded, and is padded to `places` digits. */
export function scientificText({ digits, point }: Decimal, places = 0): string {
  const exponent = digits === '' ? 0 : point - 1;
  const power = String(Math.abs(exponent)).padStart(2, '0');
  return `${positionalText({ digits, point: 1 }, places)}e${exponent < 0 ? '-' : '+'}${power}`;
}

/** Go's `%g`: scientific for a tiny magnitude or one with more than `wholeDigits` digits before the point. */
export function generalText(decimal: Decimal, wholeDigits: number): string {
  return decimal.point < -3 || decimal.point > wholeDigits ? scientificText(decimal) : positionalText(decimal);
}

/** Keeps the first `count` digits, and adds one to the last of them if `raise` is set. */
export function cutDecimal({ digits, point }: Decimal, count: number, raise: boolean): Decimal {
  const kept = digits.slice(0, count);
  if (!raise) return decimalOf(kept, point);
  const raised = (BigInt(kept) + 1n).toString();
  return decimalOf(raised, point + raised.length - kept.length);
}

/** Makes a `Decimal` of digits that may end in zeros. */
export function decimalOf(digits: string, point: number): Decimal {
  let end = digits.length;
  while (digits.charAt(end - 1) === '0') end--;
  return { digits: digits.slice(0, end), point: end === 0 ? 0 : point };
}

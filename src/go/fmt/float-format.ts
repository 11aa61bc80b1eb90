/** The value is `0.digits` times ten to the power `point`. Zero has no digits. */
interface Decimal {
  readonly digits: string;
  readonly point: number;
}

/** Go's `%e`, `%f` and `%g` for a finite number, without its sign. With no precision, the shortest exact form. */
export function formatFloat(value: number, verb: 'e' | 'f' | 'g', precision: number | undefined): string {
  const magnitude = Math.abs(value);
  if (verb === 'f') {
    const exact = exactDecimal(magnitude);
    return fixed(rounded(exact, exact.point + (precision ?? 6)), precision ?? 6);
  }
  if (verb === 'e') return scientific(rounded(exactDecimal(magnitude), (precision ?? 6) + 1), precision ?? 6);
  const wanted = precision === undefined ? undefined : Math.max(precision, 1);
  const decimal = wanted === undefined ? shortestDecimal(magnitude) : rounded(exactDecimal(magnitude), wanted);
  const { digits, point } = decimal;
  if (digits !== '' && (point < -3 || point > (wanted ?? 6))) return scientific(decimal, digits.length - 1);
  return fixed(decimal, Math.max(0, digits.length - point));
}

function shortestDecimal(value: number): Decimal {
  const [mantissa = '', exponent] = value.toExponential().split('e');
  return normalized(mantissa.replace('.', ''), Number(exponent) + 1);
}

/** Doubling is exact, and dividing by two is multiplying by five and moving the point. */
function exactDecimal(value: number): Decimal {
  let whole = value;
  let doublings = 0;
  for (; !Number.isInteger(whole); doublings++) whole *= 2;
  const digits = (BigInt(whole) * 5n ** BigInt(doublings)).toString();
  return normalized(digits, digits.length - doublings);
}

/** To `count` digits, ties to even; `toFixed` would round them up. */
function rounded(decimal: Decimal, count: number): Decimal {
  const { digits, point } = decimal;
  if (count >= digits.length) return decimal;
  if (count < 0) return normalized('', 0);
  const kept = BigInt(digits.slice(0, count));
  const dropped = digits.slice(count);
  const result = (dropped > '5' || (dropped === '5' && kept % 2n === 1n) ? kept + 1n : kept).toString();
  return normalized(result, point + result.length - count);
}

function normalized(digits: string, point: number): Decimal {
  const significant = digits.replace(/0+$/, '');
  return { digits: significant, point: significant === '' ? 1 : point };
}

function fixed({ digits, point }: Decimal, decimals: number): string {
  const whole = point > 0 ? digits.slice(0, point).padEnd(point, '0') : '0';
  const fraction = '0'.repeat(Math.max(0, -point)) + digits.slice(Math.max(0, point));
  return decimals === 0 ? whole : `${whole}.${fraction.padEnd(decimals, '0')}`;
}

function scientific({ digits, point }: Decimal, decimals: number): string {
  const exponent = String(Math.abs(point - 1)).padStart(2, '0');
  return `${fixed({ digits, point: 1 }, decimals)}e${point < 1 ? '-' : '+'}${exponent}`;
}

import { Failure } from '../../diagnostics/failure.js';
import { formatFloat } from '../fmt/float-format.js';
import { goQuote } from '../fmt/quote.js';
import { isCharacter } from './literals.js';
import { isList, isMap, joinLimited, sortedEntries, typeName, type GoValue } from './value.js';

interface Directive {
  readonly verb: string;
  readonly flags: string;
  readonly width?: number | undefined;
  readonly precision?: number | undefined;
}

const DIRECTIVE = /[^%]+|%([-+# 0]*)(?:\[(\d+)\])?(\*|\d*)(?:\.(\*|\d*))?(?:\[(\d+)\])?(.?)/gsu;
const MAX_WIDTH = 1_000_000;

/** Go's `%v`. */
export function printValue(value: GoValue): string {
  return typeof value === 'string' ? value : format(value, { verb: 'v', flags: '' });
}

/** Go's `print`. It puts a space between two operands unless one of them is a string. */
export function print(args: readonly GoValue[]): string {
  return joinLimited(args, (value, index) => {
    const isApart = index > 0 && typeof value !== 'string' && typeof args[index - 1] !== 'string';
    return (isApart ? ' ' : '') + printValue(value);
  });
}

export function printLine(args: readonly GoValue[]): string {
  return `${spaced(args, printValue)}\n`;
}

/** As in Go, a directive that does not fit its argument shows in the text, as `%!d(string=x)`. */
export function printf(template: string, args: readonly GoValue[]): string {
  const cursor = { next: 0, hasJumped: false };
  const size = (text: string | undefined): number | undefined => {
    const value = text === '*' ? args[cursor.next++] : BigInt(text ?? 0);
    if (typeof value === 'bigint' && Math.abs(Number(value)) <= MAX_WIDTH) {
      return text === undefined ? undefined : Number(value);
    }
    throw new Failure(`A width or precision must be a whole number up to ${MAX_WIDTH}.`);
  };
  const jump = (position: string | undefined): void => {
    if (position === undefined) return;
    cursor.next = Number(position) - 1;
    cursor.hasJumped = true;
    if (!(cursor.next in args)) throw new Failure(`There is no argument [${position}].`);
  };
  const text = joinLimited(template.matchAll(DIRECTIVE), (match) => {
    const [whole, flags, earlyPosition, widthText, precisionText, position, verb = ''] = match;
    if (flags === undefined) return whole;
    jump(earlyPosition);
    const width = size(widthText) ?? 0;
    const precision = size(precisionText);
    jump(position);
    if (verb === '%' || verb === '') return verb || '%!(NOVERB)';
    if (cursor.next >= args.length) return `%!${verb}(MISSING)`;
    return format(args[cursor.next++], {
      verb,
      flags: width < 0 ? `${flags}-` : flags,
      width: Math.abs(width),
      precision: precision !== undefined && precision < 0 ? undefined : precision,
    });
  });
  if (cursor.hasJumped || cursor.next >= args.length) return text;
  const extra = joinLimited(args.slice(cursor.next), (value, index) => (index > 0 ? ', ' : '') + withType(value));
  return `${text}%!(EXTRA ${extra})`;
}

function format(value: GoValue, directive: Directive): string {
  if (directive.verb === 'T') return pad(typeName(value), directive);
  if (isList(value)) return `[${spaced(value, (item) => format(item, directive))}]`;
  if (isMap(value)) {
    return `map[${spaced(sortedEntries(value), ([key, item]) => `${format(key, directive)}:${format(item, directive)}`)}]`;
  }
  return formatScalar(value, directive) ?? `%!${directive.verb}(${withType(value, directive)})`;
}

function withType(value: GoValue, directive: Directive = { verb: 'v', flags: '' }): string {
  return value === undefined ? '<nil>' : `${typeName(value)}=${format(value, { ...directive, verb: 'v' })}`;
}

/** Returns undefined if the verb does not apply to the value's type. */
function formatScalar(value: string | bigint | number | boolean | undefined, directive: Directive): string | undefined {
  const { verb } = directive;
  if (typeof value === 'string') return formatString(value, directive);
  if (typeof value === 'bigint') return formatInteger(value, directive);
  if (typeof value === 'number') return formatDecimal(value, directive);
  if (value === undefined) return verb === 'v' ? pad('<nil>', directive) : undefined;
  return verb === 'v' || verb === 't' ? pad(String(value), directive) : undefined;
}

function formatString(value: string, directive: Directive): string | undefined {
  const { verb, flags, precision } = directive;
  if (verb === 'x' || verb === 'X') {
    const hex = Buffer.from(value).subarray(0, precision).toString('hex');
    const prefix = flags.includes('#') && hex !== '' ? '0x' : '';
    const text = prefix + (flags.includes(' ') ? hex.replace(/..(?!$)/g, `$& ${prefix}`) : hex);
    return pad(verb === 'X' ? text.toUpperCase() : text, directive);
  }
  const text = precision === undefined ? value : Array.from(value).slice(0, precision).join('');
  if (verb === 'q' && flags.includes('#') && !/[`\uFEFF]|[^\t -~\x80-\u{10ffff}]/u.test(text))
    return pad(`\`${text}\``, directive);
  if (verb === 'q') return pad(goQuote(text, '"', flags.includes('+')), directive);
  if (verb === 'v' && flags.includes('#')) return pad(goQuote(text, '"', false), directive);
  return verb === 's' || verb === 'v' ? pad(text, directive) : undefined;
}

const BASES = new Map(Object.entries({ v: 10, d: 10, b: 2, o: 8, x: 16, X: 16 }));
const BASE_PREFIXES = new Map(Object.entries({ b: '0b', o: '0', x: '0x', X: '0x' }));

function formatInteger(value: bigint, directive: Directive): string | undefined {
  const { verb, flags, precision, width = 0 } = directive;
  if (verb === 'c' || verb === 'q') {
    const character = isCharacter(Number(value)) ? String.fromCodePoint(Number(value)) : '\uFFFD';
    return pad(verb === 'c' ? character : goQuote(character, "'", flags.includes('+')), directive);
  }
  const base = BASES.get(verb);
  if (base === undefined) return undefined;
  const sign = signOf(value < 0, directive);
  const fewest = precision ?? (padsWithZeros(directive) ? width - sign.length : 1);
  const digits = (value === 0n && precision === 0 ? '' : (value < 0 ? -value : value).toString(base)).padStart(
    fewest,
    '0',
  );
  const hasPrefix = flags.includes('#') && digits !== '' && !(verb === 'o' && digits.startsWith('0'));
  const text = digits === '' ? '' : sign + (hasPrefix ? (BASE_PREFIXES.get(verb) ?? '') : '') + digits;
  return pad(verb === 'X' ? text.toUpperCase() : text, { ...directive, flags: flags.replaceAll('0', '') });
}

function formatDecimal(value: number, directive: Directive): string | undefined {
  const { verb, precision, width = 0 } = directive;
  const style = verb === 'v' ? 'g' : verb.toLowerCase();
  if (style !== 'e' && style !== 'f' && style !== 'g') return undefined;
  const sign = signOf(value < 0 || Object.is(value, -0), directive);
  const digits = formatFloat(value, style, precision).padStart(padsWithZeros(directive) ? width - sign.length : 0, '0');
  return pad(sign + (verb === 'E' || verb === 'G' ? digits.toUpperCase() : digits), directive);
}

function signOf(isNegative: boolean, { verb, flags }: Directive): string {
  if (isNegative) return '-';
  if (flags.includes('+') && verb !== 'v') return '+';
  return flags.includes(' ') ? ' ' : '';
}

function padsWithZeros({ flags }: Directive): boolean {
  return flags.includes('0') && !flags.includes('-');
}

function pad(text: string, directive: Directive): string {
  const { width = 0, flags } = directive;
  if (width === 0) return text;
  const padding = (padsWithZeros(directive) ? '0' : ' ').repeat(Math.max(0, width - Array.from(text).length));
  return flags.includes('-') ? text + padding : padding + text;
}

function spaced<T>(items: readonly T[], toText: (item: T) => string): string {
  return joinLimited(items, (item, index) => (index > 0 ? ' ' : '') + toText(item));
}

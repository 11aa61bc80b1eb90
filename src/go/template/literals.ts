const SIMPLE_ESCAPES = new Map(
  Object.entries({ a: '\x07', b: '\b', f: '\f', n: '\n', r: '\r', t: '\t', v: '\v', '\\': '\\' }),
);
const PIECE = /[^\\]+|\\(?:x(\p{AHex}{2})|([0-3][0-7]{2})|u(\p{AHex}{4})|U(\p{AHex}{8})|([^]))/gu;

/** The value of a literal in `"` or `'`, given with its quotes. Undefined if an escape is not Go's. */
export function unquote(literal: string): string | undefined {
  const inner = literal.slice(1, -1);
  if (!inner.includes('\\')) return inner;
  const quote = literal.charAt(0);
  // In a string, \x and octal escapes are bytes, several of which may make one character.
  const byteEncoding = quote === '"' ? undefined : 'latin1';
  const pieces: Buffer[] = [];
  for (const [whole, hex, octal, short, long, letter] of inner.matchAll(PIECE)) {
    const digits = short ?? long;
    if (hex !== undefined || octal !== undefined) {
      const byte = Buffer.of(hex === undefined ? parseInt(octal ?? '', 8) : parseInt(hex, 16));
      pieces.push(byteEncoding === undefined ? byte : Buffer.from(byte.toString(byteEncoding)));
    } else if (digits !== undefined) {
      const codePoint = parseInt(digits, 16);
      if (!isCharacter(codePoint)) return undefined;
      pieces.push(Buffer.from(String.fromCodePoint(codePoint)));
    } else {
      const text = letter === undefined ? whole : letter === quote ? quote : SIMPLE_ESCAPES.get(letter);
      if (text === undefined) return undefined;
      pieces.push(Buffer.from(text));
    }
  }
  return Buffer.concat(pieces).toString();
}

export function isCharacter(codePoint: number): boolean {
  return codePoint >= 0 && codePoint <= 0x10ffff && (codePoint < 0xd800 || codePoint > 0xdfff);
}

const INTEGER = /^(?:0x(?:_?\p{AHex})+|0o?(?:_?[0-7])+|0b(?:_?[01])+|0|[1-9](?:_?\d)*)$/iu;
const DECIMAL = /^(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?$/i;

/** Returns undefined if the text is not a number that fits an `int` or a `float64`. */
export function parseNumber(text: string): bigint | number | undefined {
  const unsigned = text.replace(/^[+-]/, '');
  const negative = text.startsWith('-');
  if (INTEGER.test(unsigned)) {
    const magnitude = BigInt(unsigned.replaceAll('_', '').replace(/^0(?=\d)/, '0o'));
    const integer = negative ? -magnitude : magnitude;
    return BigInt.asIntN(64, integer) === integer ? integer : undefined;
  }
  const digits = unsigned.replace(/(?<=\d)_(?=\d)/g, '');
  if (!DECIMAL.test(digits) || !/[.e]/i.test(digits) || !Number.isFinite(Number(digits))) return undefined;
  return negative ? -Number(digits) : Number(digits);
}

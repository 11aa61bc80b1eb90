export const TAB = 0x09;
export const LINE_FEED = 0x0a;
export const CARRIAGE_RETURN = 0x0d;
export const SPACE = 0x20;
export const QUOTE = 0x22;
export const HASH = 0x23;
export const DOLLAR = 0x24;
export const PERCENT = 0x25;
export const ASTERISK = 0x2a;
export const PLUS = 0x2b;
export const MINUS = 0x2d;
export const DOT = 0x2e;
export const SLASH = 0x2f;
export const LESS_THAN = 0x3c;
export const BACKSLASH = 0x5c;
export const OPEN_BRACE = 0x7b;
export const CLOSE_BRACE = 0x7d;
export const TILDE = 0x7e;

const UNDERSCORE = 0x5f;
const UNICODE_NAME = /[\p{ID_Start}_][\p{ID_Continue}-]*/uy;
const WHITE_SPACE = /\p{White_Space}/u;

export function isDigit(code: number): boolean {
  return code >= 0x30 && code <= 0x39;
}

function isAsciiNameStart(code: number): boolean {
  return (code >= 0x61 && code <= 0x7a) || (code >= 0x41 && code <= 0x5a) || code === UNDERSCORE;
}

/** Returns the offset at which the name at `start` ends, or `start` if no name begins there. */
export function nameEnd(text: string, start: number): number {
  let at = start;
  let code = text.charCodeAt(at);
  while (isAsciiNameStart(code) || (at > start && (isDigit(code) || code === MINUS))) code = text.charCodeAt(++at);
  if (!(code > 0x7f)) return at;
  UNICODE_NAME.lastIndex = start;
  return UNICODE_NAME.test(text) ? UNICODE_NAME.lastIndex : start;
}

export function isName(text: string): boolean {
  return text !== '' && nameEnd(text, 0) === text.length;
}

/** The length of the line end at `at`: 1, 2, or 0 if there is none. */
export function lineEndLength(text: string, at: number): number {
  const code = text.charCodeAt(at);
  if (code === LINE_FEED) return 1;
  return code === CARRIAGE_RETURN && text.charCodeAt(at + 1) === LINE_FEED ? 2 : 0;
}

/** The offset of the next line end, or of the end of the text. */
export function endOfLine(text: string, from: number): number {
  const feed = text.indexOf('\n', from);
  if (feed === -1) return text.length;
  return feed > from && text.charCodeAt(feed - 1) === CARRIAGE_RETURN ? feed - 1 : feed;
}

/** Unicode's white space, which differs from that of `String.trimStart` in U+0085 and U+FEFF. */
export function trimSpaceStart(text: string): string {
  let start = 0;
  while (WHITE_SPACE.test(text.charAt(start))) start++;
  return text.slice(start);
}

export function trimSpaceEnd(text: string): string {
  let end = text.length;
  while (WHITE_SPACE.test(text.charAt(end - 1))) end--;
  return text.slice(0, end);
}

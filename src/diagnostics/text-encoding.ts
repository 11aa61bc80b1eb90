import { isUtf8 } from 'node:buffer';

export interface TextEncoding {
  readonly name: 'utf-8' | 'utf-16le' | 'utf-16be';
  readonly hasByteOrderMark: boolean;
}

export interface DecodedText {
  /** The text without its byte order mark, and with line ends as they were saved. Undecodable bytes become U+FFFD. */
  readonly text: string;
  readonly encoding: TextEncoding;
  /** Set when the bytes are not text in `encoding`; `offset` is the first bad place in `text`. */
  readonly problem?: { readonly offset: number; readonly detail: string };
}

const BYTE_ORDER_MARK = '\uFEFF';
const LONE_SURROGATE = /\p{Surrogate}/u;

/** Decodes text as editors and shells save it: UTF-8 or UTF-16, with or without a byte order mark. */
export function decodeText(bytes: Uint8Array): DecodedText {
  const buffer = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  const name = guessEncoding(buffer);
  const whole = name === 'utf-8' ? buffer.toString('utf8') : decodeUtf16(buffer, name);
  const hasByteOrderMark = whole.startsWith(BYTE_ORDER_MARK);
  const text = hasByteOrderMark ? whole.slice(1) : whole;
  const problem = name === 'utf-8' ? utf8Problem(buffer, text) : utf16Problem(buffer, text);
  return { text, encoding: { name, hasByteOrderMark }, ...(problem && { problem }) };
}

export function encodeText(text: string, { name, hasByteOrderMark }: TextEncoding): Buffer {
  const whole = hasByteOrderMark ? BYTE_ORDER_MARK + text : text;
  if (name === 'utf-8') return Buffer.from(whole, 'utf8');
  const littleEndian = Buffer.from(whole, 'utf16le');
  return name === 'utf-16le' ? littleEndian : littleEndian.swap16();
}

/**
 * Guesses the encoding of text without a byte order mark. All that we parse starts with an ASCII character, and in
 * UTF-16 one of its two bytes is zero.
 */
function guessEncoding([first, second]: Buffer): TextEncoding['name'] {
  if (first === undefined || second === undefined) return 'utf-8';
  if ((first === 0xff && second === 0xfe) || (first !== 0 && second === 0)) return 'utf-16le';
  if ((first === 0xfe && second === 0xff) || (first === 0 && second !== 0)) return 'utf-16be';
  return 'utf-8';
}

function decodeUtf16(buffer: Buffer, name: 'utf-16le' | 'utf-16be'): string {
  const pairs = Buffer.from(buffer.subarray(0, buffer.length & ~1));
  return (name === 'utf-16be' ? pairs.swap16() : pairs).toString('utf16le');
}

function utf8Problem(buffer: Buffer, text: string): DecodedText['problem'] {
  if (isUtf8(buffer)) return undefined;
  return {
    offset: text.indexOf('\uFFFD'),
    detail: 'These bytes are not UTF-8; the file may have been saved as Windows-1252 or Latin-1. Save it as UTF-8.',
  };
}

function utf16Problem(buffer: Buffer, text: string): DecodedText['problem'] {
  const detail = 'The file starts like UTF-16, but this is not valid UTF-16 text. Save it as UTF-8.';
  if (buffer.length % 2 === 1) return { offset: text.length, detail };
  const offset = text.includes('\0') ? text.indexOf('\0') : text.search(LONE_SURROGATE);
  return offset === -1 ? undefined : { offset, detail };
}

/**
 * Converts line ends to line feeds. A lone carriage return counts as a line end only in text that has no other kind,
 * where one comment would otherwise hide the rest of the file.
 */
export function withLineFeeds(text: string): string {
  return text.replaceAll(text.includes('\n') ? '\r\n' : '\r', '\n');
}

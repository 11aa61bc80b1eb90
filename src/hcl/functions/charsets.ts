import iconv from 'iconv-lite';
import { CallError } from '../eval/scope.js';
import { quote } from './define.js';

/** iconv-lite also accepts these names, which are not character sets that Packer knows. */
const NOT_CHARSETS = /^(?:base64|hex|binary|cesu-?8|ucs-?[24].*|utf-?(?:7.*|32.*|8|16[lb]e)|\d+)$/i;
const UNICODE = /^utf-(?:8|16[lb]e)$/i;

function checkName(encoding: string): void {
  if (iconv.encodingExists(encoding) && (UNICODE.test(encoding) || !NOT_CHARSETS.test(encoding))) return;
  throw new CallError(`${quote(encoding)} is not the IANA name of an encoding that can be used.`, 1);
}

export function encodeIn(encoding: string, text: string): Buffer {
  checkName(encoding);
  if (/^utf-?16$/i.test(encoding)) return iconv.encode(text, 'utf-16be', { addBOM: true });
  const bytes = iconv.encode(text, encoding);
  if (iconv.decode(bytes, encoding, { stripBOM: false }) === text) return bytes;
  throw new CallError('The text has characters that the encoding lacks.', 0);
}

export function decodeIn(encoding: string, bytes: Buffer): string {
  checkName(encoding);
  const hasMark = /^utf-?16$/i.test(encoding);
  const order = bytes[0] === 0xff && bytes[1] === 0xfe ? 'utf-16le' : 'utf-16be';
  const text = iconv.decode(bytes, hasMark ? order : encoding, { stripBOM: hasMark });
  const isCutShort = /^utf-?16/i.test(encoding) && bytes.length % 2 === 1;
  if (isCutShort || /[\uFFFD\p{Surrogate}]/u.test(text))
    throw new CallError('The bytes are not text in this encoding.', 0);
  return text;
}

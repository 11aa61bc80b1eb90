import { describe, expect, it } from 'vitest';
import { errorsOf, expression, resultOf } from '../../support/hcl-examples.js';

describe('textencodebase64 and textdecodebase64', () => {
  it.each([
    [
      'encoding',
      '[for name in ["UTF-8", "utf-16le", "UTF-16BE", "ISO-8859-1"] : textencodebase64("é", name)]',
      '["w6k=", "6QA=", "AOk=", "6Q=="]',
    ],
    ['UTF-16 is written big-endian with a mark', 'textencodebase64("a", "UTF-16")', '"/v8AYQ=="'],
    [
      'UTF-16 is read by its mark',
      '[for text in ["/v8AYQ==", "//5hAA==", "AGE="] : textdecodebase64(text, "UTF-16")]',
      '["a", "a", "a"]',
    ],
    ['a code page is read', 'textdecodebase64("gA==", "windows-1252")', '"€"'],
    ['a fixed byte order keeps the mark', 'textdecodebase64("//5hAA==", "UTF-16LE")', '"\ufeffa"'],
  ])('%s', async (_name, text, expected) => {
    expect(await resultOf(expression, text)).toBe(expected);
  });

  it.each([
    [
      'an unknown name',
      'textencodebase64("a", «"nothing"»)',
      'Invalid function argument: The call to "textencodebase64" failed. "nothing" is not the IANA name of an encoding that can be used.',
    ],
    [
      'a name that is no character set',
      'textdecodebase64("YQ==", «"hex"»)',
      'Invalid function argument: The call to "textdecodebase64" failed. "hex" is not the IANA name of an encoding that can be used.',
    ],
    [
      'a character that the encoding lacks',
      'textencodebase64(«"€"», "ISO-8859-1")',
      'Invalid function argument: The call to "textencodebase64" failed. The text has characters that the encoding lacks.',
    ],
    [
      'half a code unit',
      'textdecodebase64(«"YQBi"», "UTF-16LE")',
      'Invalid function argument: The call to "textdecodebase64" failed. The bytes are not text in this encoding.',
    ],
    [
      'bytes that are no UTF-8',
      'textdecodebase64(«"/w=="», "UTF-8")',
      'Invalid function argument: The call to "textdecodebase64" failed. The bytes are not text in this encoding.',
    ],
  ])('refuses %s', async (_name, marked, message) => {
    expect(await errorsOf(expression, marked)).toEqual({ marked, message });
  });
});

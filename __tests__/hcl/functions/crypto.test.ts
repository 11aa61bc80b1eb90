import { describe, expect, it } from 'vitest';
import { errorsOf, expression, resultOf } from '../../support/hcl-examples.js';

describe('hashes', () => {
  it.each([
    ['md5', 'md5("abc")', '"900150983cd24fb0d6963f7d28e17f72"'],
    ['sha1', 'sha1("abc")', '"a9993e364706816aba3e25717850c26c9cd0d89d"'],
    ['sha256', 'sha256("abc")', '"ba7816bf8f01cfea414140de5dae2223b00361a396177a9cb410ff61f20015ad"'],
    ['sha512', '[length(sha512("")), substr(sha512(""), 0, 16)]', '[128, "cf83e1357eefb8bd"]'],
  ])('%s', async (_name, text, expected) => {
    expect(await resultOf(expression, text)).toBe(expected);
  });
});

describe('uuidv5', () => {
  it.each([
    [
      'the named namespaces',
      '[for space, digit in { dns = 0, url = 1, oid = 2, x500 = 4 } : uuidv5(space, "a") == uuidv5("6ba7b81${digit}-9dad-11d1-80b4-00c04fd430c8", "a")]',
      '[true, true, true, true]',
    ],
    [
      'a namespace as a URN',
      'uuidv5("urn:uuid:6BA7B810-9DAD-11D1-80B4-00C04FD430C8", "www.example.com")',
      '"2ed6657d-e927-568b-95e1-2665a8aea6a2"',
    ],
    [
      'a namespace without dashes',
      'uuidv5("6ba7b8109dad11d180b400c04fd430c8", "www.example.com")',
      '"2ed6657d-e927-568b-95e1-2665a8aea6a2"',
    ],
  ])('%s', async (_name, text, expected) => {
    expect(await resultOf(expression, text)).toBe(expected);
  });

  it.each([
    [
      'an unknown namespace',
      'uuidv5(«"DNS"», "a")',
      'Invalid function argument: The call to "uuidv5" failed. "DNS" is not dns, url, oid, x500 or a UUID.',
    ],
  ])('refuses %s', async (_name, marked, message) => {
    expect(await errorsOf(expression, marked)).toEqual({ marked, message });
  });
});

describe('functions that take random bytes', () => {
  it.each([
    ['uuidv4 sets the version and the variant', 'uuidv4()', '"ffffffff-ffff-4fff-bfff-ffffffffffff"'],
    [
      'bcrypt writes the cost and the salt',
      `substr(bcrypt("${'a'.repeat(72)}", 4), 0, 29)`,
      '"$2a$04$999999999999999999999u"',
    ],
    ['bcrypt takes the usual cost for one that is too low', 'substr(bcrypt("a", 3), 0, 7)', '"$2a$10$"'],
  ])('%s', async (_name, text, expected) => {
    expect(await resultOf(expression, text)).toBe(expected);
  });

  it.each([
    [
      'a bcrypt cost that would take too long',
      'bcrypt("a", «19»)',
      'Invalid function argument: The call to "bcrypt" failed. The cost is at most 18.',
    ],
    [
      'more text than bcrypt reads',
      `bcrypt(«"${'é'.repeat(37)}"», 4)`,
      'Invalid function argument: The call to "bcrypt" failed. bcrypt takes at most 72 bytes.',
    ],
  ])('refuses %s', async (_name, marked, message) => {
    expect(await errorsOf(expression, marked)).toEqual({ marked, message });
  });
});

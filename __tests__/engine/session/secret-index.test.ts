import fc from 'fast-check';
import { expect, test } from 'vitest';
import { SecretIndex } from '../../../src/engine/session/secret-index.js';

const DIFFERENT = 'abcdefghijklmnopqrstuvwxyz0123456789ABCDEFGHIJ';

function indexOf(...secrets: string[]) {
  const index = new SecretIndex();
  for (const secret of secrets) index.add(secret);
  return index;
}

test('a secret of any length is a candidate wherever it stands, also at the very end', () => {
  const missed: number[][] = [];
  for (let length = 1; length <= DIFFERENT.length; length++) {
    const secret = DIFFERENT.slice(0, length);
    const index = indexOf(secret);
    for (let place = 0; place <= 64; place++) {
      if (!index.candidatesFor('.'.repeat(place) + secret).includes(secret)) missed.push([length, place]);
    }
  }
  expect(missed).toEqual([]);
});

test('every secret that a text holds is a candidate, whatever pieces the secrets share', () => {
  const text = fc.string({ unit: fc.constantFrom('a', 'b', 'á', '😀'), maxLength: 60, size: 'max' });
  fc.assert(
    fc.property(fc.array(text), text, (secrets, between) => {
      const candidates = indexOf(...secrets).candidatesFor(between + secrets.join(between));
      expect(new Set(candidates)).toEqual(new Set(secrets));
    }),
  );
});

test('a long secret is no candidate in a text that has nothing of it', () => {
  expect(indexOf(DIFFERENT, 'short').candidatesFor('some output '.repeat(20))).toEqual(['short']);
});

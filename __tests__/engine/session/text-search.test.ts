import fc from 'fast-check';
import { expect, test } from 'vitest';
import { TextSearch } from '../../../src/engine/session/text-search.js';

test.each([
  { name: 'at the very start', text: 'myToken12345', starts: [0] },
  { name: 'twice', text: '.myToken12345myToken12345', starts: [1, 13] },
  { name: 'not by its end alone', text: 'Token12345 ..Token12345', starts: [] },
])('a text with a capital is found $name', ({ text, starts }) => {
  expect(new TextSearch('myToken12345').startsIn(text)).toEqual(starts);
});

test('it finds what a look at every place finds', () => {
  const piece = fc.string({ unit: fc.constantFrom('a', 'B'), minLength: 1, maxLength: 4 });
  fc.assert(
    fc.property(piece, fc.integer({ min: 1, max: 9 }), piece, (unit, count, other) => {
      const wanted = unit.repeat(count);
      const text = wanted + unit + other + wanted.slice(1) + other + wanted;
      const starts = Array.from(text, (_, at) => at).filter((at) => text.startsWith(wanted, at));
      expect(new TextSearch(wanted).startsIn(text)).toEqual(starts);
    }),
  );
});

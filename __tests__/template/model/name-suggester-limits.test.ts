import { describe, expect, it } from 'vitest';
import { NameSuggester } from '../../../src/template/model/name-suggester.js';

describe('the limits of NameSuggester', () => {
  const others = Array.from({ length: 4999 }, (_, n) => `v${n}`);

  it.each([
    ['two mistakes are found below 20,000 comparisons', 3, 'instance_type', 'imstance_tipe', true],
    ['two mistakes are not found from then on', 4, 'instance_type', 'imstance_tipe', false],
    ['the index has a name of 100 letters', 4, 'a'.repeat(100), `${'a'.repeat(99)}b`, true],
    ['the index finds no mistake in a name of 101', 4, 'a'.repeat(101), `${'a'.repeat(100)}b`, false],
    ['the index finds the wrong case in a name of 101', 4, 'a'.repeat(101), 'A'.repeat(101), true],
  ])('%s', (_name, earlierNames, declared, given, isFound) => {
    const suggester = new NameSuggester([declared, ...others]);
    for (let n = 0; n < earlierNames; n++) suggester.closest('something_else');
    expect(suggester.closest(given)).toBe(isFound ? declared : undefined);
  });
});

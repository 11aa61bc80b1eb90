import { describe, expect, it } from 'vitest';
import { NameSuggester } from '../../../src/template/model/name-suggester.js';

const DECLARED = ['instance_type', ...Array.from({ length: 5000 }, (_, n) => `v${n}`)];

describe('NameSuggester', () => {
  it('finds a name with two mistakes at first', () => {
    expect(new NameSuggester(DECLARED).closest('imstance_tipe')).toBe('instance_type');
  });

  it.each([
    { name: 'finds a wrong letter', given: 'instance_tipe', expected: 'instance_type' },
    { name: 'finds a missing letter', given: 'instancetype', expected: 'instance_type' },
    { name: 'finds an extra letter', given: 'instance_types', expected: 'instance_type' },
    { name: 'finds swapped letters', given: 'instance_tpye', expected: 'instance_type' },
    { name: 'no longer compares with every name', given: 'imstance_tipe', expected: undefined },
  ])('after many names, it $name', ({ given, expected }) => {
    const suggester = new NameSuggester(DECLARED);
    for (let n = 0; n < 10; n++) suggester.closest(`something_else_${n}`);
    expect(suggester.closest(given)).toBe(expected);
  });
});

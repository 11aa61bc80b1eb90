import { expect, test } from 'vitest';
import { prefixLines } from '../../src/presentation/wording.js';

test('each line gets the prefix as it is written, an empty one too', () => {
  expect(prefixLines("$&$'$$: ", 'a\n\nb')).toBe("$&$'$$: a\n$&$'$$: \n$&$'$$: b");
});

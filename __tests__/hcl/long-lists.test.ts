import { expect, test } from 'vitest';
import { toPlain } from '../../src/hcl/values/plain.js';
import { markSensitive, stringValue, tupleValue, unknownValue } from '../../src/hcl/values/value.js';
import { evaluateText } from '../support/expressions.js';

const names = Array.from({ length: 100 }, (_, n) => stringValue(`n${n}`));
const variables = {
  names: tupleValue(names),
  open: tupleValue([...names, unknownValue()]),
  secret: tupleValue([...names, markSensitive(stringValue('x'))]),
};

test.each([
  { name: 'finds a string', text: 'contains(names, "n99")', expected: true },
  { name: 'misses a string', text: 'contains(names, "n100")', expected: false },
  { name: 'converts nothing', text: 'contains(range(100), "1")', expected: false },
  { name: 'is unknown beside an unknown element', text: 'contains(open, "x")', expected: undefined },
])('contains on a long list $name', async ({ text, expected }) => {
  const { value, problems } = await evaluateText(text, variables);
  expect([toPlain(value), problems]).toEqual([expected, []]);
});

test('a secret in a long list marks the result of every call, not only the first', async () => {
  const { value } = await evaluateText('[join("", secret), join("", secret)][1]', variables);
  expect(value.sensitive).toBe(true);
});

import { describe, expect, test } from 'vitest';
import { toPlain } from '../../src/hcl/values/plain.js';
import {
  containsSensitive,
  isWhollyKnown,
  markSensitive,
  tupleValue,
  unknownValue,
} from '../../src/hcl/values/value.js';
import { evaluateText, FUNCTIONS } from '../support/expressions.js';

const examples = [...FUNCTIONS.values()].map(({ reference }) => reference.example).filter(({ result }) => result);

describe.each(examples)('$call', ({ call, result }) => {
  test('gives what the manual says', async () => {
    const { value, problems } = await evaluateText(call);
    expect([problems, toPlain(value)]).toEqual([[], toPlain((await evaluateText(result!)).value)]);
  });

  // These look at how an expression is written, not at its value.
  if (/^(can|try|convert)\(/.test(call)) return;
  test('passes on that its arguments are unknown or sensitive', async () => {
    const [, name, args] = /^(\w+)\((.*)\)/s.exec(call)!;
    const items = (await evaluateText(`[${args}]`)).value.items;
    const given = (change) => evaluateText(`${name}(x...)`, { x: tupleValue(items.map(change)) });
    const [unknown, secret] = [await given(() => unknownValue()), await given(markSensitive)];
    expect([unknown.problems, isWhollyKnown(unknown.value), containsSensitive(secret.value)]).toEqual([
      [],
      false,
      true,
    ]);
  });
});

test.each([
  ['a whole power rounds as in Packer', '"x${pow(0.1, 8)}"', 'x0.000000010000000000000008'],
  ['a negative power', 'pow(2, -2)', 0.25],
  ['an address with a leading zero is refused', 'can(cidrhost("010.1.0.0/8", 1))', false],
  ['YAML with a control character is refused', 'can(yamldecode("\\u0001"))', false],
  [
    '__proto__ is a key like any other',
    'keys(merge({ __proto__ = 1 }, jsondecode("{\\"a\\":1}")))',
    ['__proto__', 'a'],
  ],
])('%s', async (_behaviour, expression, expected) => {
  expect(toPlain((await evaluateText(expression)).value)).toEqual(expected);
});

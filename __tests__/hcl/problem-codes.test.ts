// Callers branch on a diagnostic's code, which the tables of messages do not show.
import { describe, expect, it } from 'vitest';
import { evaluateText } from '../support/expressions.js';

describe('the code of a problem in an expression', () => {
  it.each([
    ['a missing operand', '1 +', 'syntax-error'],
    ['nesting past the limit', `${'('.repeat(257)}1${')'.repeat(257)}`, 'limit-exceeded'],
    ['an unknown function', 'nothing()', 'unknown-function'],
    ['a variable where there are none', 'nothing', 'variables-not-allowed'],
    ['an unknown variable', '[for a in [1] : nothing]', 'unknown-variable'],
    ['a bad argument', 'upper([])', 'function-failed'],
    ['a number that is expanded', 'max(1...)', 'function-failed'],
    ['a loop over a number', '[for a in 1 : a]', 'invalid-operation'],
    ['a list in a string', '"a${[]}"', 'invalid-operation'],
    ['a null key', '{ (null) = 1 }', 'invalid-operation'],
    ['an ambiguous key', '{ a.b = 1 }', 'invalid-operation'],
    ['a condition that is no bool', '1 ? 2 : 3', 'invalid-operation'],
    ['results without a common type', 'true ? [] : 3', 'invalid-operation'],
    ['arithmetic on a bool', '1 + true', 'invalid-operation'],
    ['arithmetic without a result', '0 / 0', 'invalid-operation'],
  ])('for %s', async (_name, text, code) => {
    const { problems } = await evaluateText(text);
    expect(problems).toMatchObject([{ severity: 'error', code }]);
  });

  it('is absent at exactly the limit of nesting', async () => {
    const { problems } = await evaluateText(`${'('.repeat(256)}1${')'.repeat(256)}`);
    expect(problems).toEqual([]);
  });
});

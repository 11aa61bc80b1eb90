import { describe, expect, it } from 'vitest';
import { exampleScope, expressionIn, resultOf, type Reader } from '../../support/hcl-examples.js';

/** Lists each string that is reported for masking, with the secrets that it comes from. */
const derivedSecrets: Reader = (file, diagnostics) => {
  const reported: string[] = [];
  const onDerivedSecret = (text: string, sources: readonly string[]) =>
    reported.push(`${text} from ${sources.join(', ')}`);
  expressionIn({ ...exampleScope(), onDerivedSecret })(file, diagnostics);
  return reported.join('; ');
};

describe('strings that are derived from a secret', () => {
  it.each([
    ['a changed secret is reported', 'upper(sensitive("abc"))', 'ABC from abc'],
    ['plain text is not', 'upper("abc")', ''],
    ['a string that holds the whole secret is masked already', 'format("<%s>", sensitive("abc"))', ''],
    [
      'a string that holds only one of two secrets is reported',
      'replace(sensitive("abc"), sensitive("x"), "")',
      'abc from abc, x',
    ],
    ['each part that is not empty is reported', 'split(",", sensitive("a,,b"))', 'a from a,,b; b from a,,b'],
    ['parts of an object are reported', 'jsondecode(sensitive("{\\"a\\":\\"b\\"}"))', 'b from {"a":"b"}'],
    [
      'a mark covers what is inside it and no more',
      'jsonencode([sensitive({ a = "<" }), "b"])',
      '[{"a":"\\u003c"},"b"] from <',
    ],
    ['a number of four digits is a secret', 'format("%x", sensitive(1000))', '3e8 from 1000'],
    ['a shorter number is not', 'format("%x", sensitive(999))', ''],
    ['a secret that only chooses is not passed on', 'lookup({ key = "a" }, sensitive("key"), "")', ''],
    ['a loop reports too', '[for x in [sensitive("a")] : upper(x)]', 'A from a'],
  ])('%s', async (_name, text, expected) => {
    expect(await resultOf(derivedSecrets, text)).toBe(expected);
  });
});

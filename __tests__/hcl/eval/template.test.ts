import { describe, expect, it } from 'vitest';
import { errorsOf, expression, resultOf } from '../../support/hcl-examples.js';

describe('string templates', () => {
  it.each([
    ['numbers and bools are written out', '"${1.50} ${1e3} ${false}"', '"1.5 1000 false"'],
    [
      'an unknown part',
      '["a${unknown(any)}${1}", "%{ if unknown(bool) }a%{ endif }", "%{ for x in unknown(list(bool)) }a%{ endfor }"]',
      '[unknown(string), unknown(string), unknown(string)]',
    ],
    [
      'a sensitive part',
      '["a${sensitive(1)}${2}", "%{ if sensitive(false) }a%{ endif }", "%{ for x in sensitive([1]) }a%{ endfor }"]',
      '[sensitive("a12"), sensitive(""), sensitive("a")]',
    ],
    ['the branch not taken is not evaluated', '"%{ if true }a%{ else }${{}.a}%{ endif }"', '"a"'],
  ])('%s', async (_name, text, expected) => {
    expect(await resultOf(expression, text)).toBe(expected);
  });

  it.each([
    [
      'null',
      '"a${«null»}"',
      'Invalid template interpolation value: This is null, which cannot be part of a string. Give it a fallback, such as with coalesce().',
    ],
    [
      'a tuple',
      '"a${«[]»}"',
      'Invalid template interpolation value: This is a tuple, which cannot be part of a string. Use join() or jsonencode().',
    ],
    [
      'a number as a condition',
      '"%{ if «1» }a%{ endif }"',
      'Invalid condition: The condition does not fit: a bool is required, not a number.',
    ],
  ])('refuses %s', async (_name, marked, message) => {
    expect(await errorsOf(expression, marked)).toEqual({ marked, message });
  });
});

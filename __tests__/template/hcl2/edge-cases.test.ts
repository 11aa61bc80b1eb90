// Rare inputs of an HCL2 template. Each row looks for one fact in the report of all that came of it.
import { describe, expect, it } from 'vitest';
import { listOf, NUMBER, STRING } from '../../../src/hcl/values/type.js';
import { numberValue, unknownValue } from '../../../src/hcl/values/value.js';
import { flag, report } from '../../support/template-report.js';

describe('a value that is given for a variable', () => {
  const text = 'variable "zone" { default = "a" }';

  it.each([
    [
      'has its name hidden if it may be a line of a secret',
      flag('qqqqqqqq', 'x', { doubtfulEntry: 2 }),
      'Entry 2 of -var names no declared variable. The name is not shown',
    ],
    [
      'has its name shown if that is close to a declared one',
      flag('zonee', 'x', { doubtfulEntry: 2 }),
      '"zonee" has a value from -var, but the template declares no such variable. Did you mean "zone"?',
    ],
    ['need not be text', flag('zone', numberValue(7)), 'var.zone = "7"'],
  ])('%s', async (_name, given, expected) => {
    expect(await report(text, { variables: [given] })).toContain(expected);
  });
});

describe('a dynamic block over a value that is not known yet', () => {
  const text = `data "x" "first" {}
    data "x" "second" {
      dynamic "disk" {
        for_each = data.x.first
        content { size = disk.value }
      }
    }`;

  it.each([
    [
      'is made once for a list, with its type of element',
      unknownValue(listOf(NUMBER)),
      '{disk {size = unknown(number)}}',
    ],
    ['is made once for a value of any type', unknownValue(), '{disk {size = unknown(any)}}'],
    ['is refused for a string', unknownValue(STRING), 'It takes a list, set, map or object, not a string.'],
    ['is refused for a number', unknownValue(NUMBER), 'It takes a list, set, map or object, not a number.'],
  ])('%s', async (_name, data, expected) => {
    expect(await report(text, { data })).toContain(expected);
  });
});

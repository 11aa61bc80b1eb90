import { describe, expect, it } from 'vitest';
import { SourceFile } from '../../../src/diagnostics/source-file.js';
import { numberValue, stringValue, unknownValue } from '../../../src/hcl/values/value.js';
import { concealValue } from '../../../src/template/legacy/document.js';
import { flag, report } from '../../support/template-report.js';

const reportOf = (variables: Record<string, string>, options = {}) =>
  report(JSON.stringify({ variables }), { name: 't.json', ...options });

describe('the value of a user variable', () => {
  const variables = { first: 'a', second: '{{user `first`}}!' };

  it.each([
    ['follows a stand-in', { context: { standIns: new Map([['first', stringValue('b')]]) } }, '"b!"'],
    ['ignores a stand-in that is no text', { context: { standIns: new Map([['first', numberValue(1)]]) } }, '"a!"'],
    ['follows a given number', { variables: [flag('first', numberValue(7))] }, '"7!"'],
    ['is unknown if it uses an unknown value', { variables: [flag('first', unknownValue())] }, 'unknown(any)'],
  ])('%s', async (_name, options, expected) => {
    expect(await reportOf(variables, options)).toContain(`var.second = ${expected}`);
  });

  it.each([
    ['may come through 50 computed names', 50, false],
    ['may not come through 51', 51, true],
  ])('%s', async (_name, length, isRefused) => {
    const links = Array.from({ length }, (_, at) => [`v${at}`, `{{user (lower "V${at + 1}")}}`] as const);
    const found = await reportOf({ ...Object.fromEntries(links), [`v${length}`]: 'end' });
    expect(found.includes('More than 50 computed names lead from one to the next.')).toBe(isRefused);
    expect(found.includes('var.v0 = "end"')).toBe(!isRefused);
  });
});

describe('the written value of a sensitive variable', () => {
  it.each([
    ['is shown if it is empty', '', false],
    ['is shown if it is only a look-up', '{{env `A`}}', false],
    ['is shown if the look-up has blanks', '{{  aws_secretsmanager `a` }}', false],
    ['is shown for a raw look-up', '{{aws_secretsmanager_raw `a`}}', false],
    ['is concealed with text before the look-up', 'a{{env `A`}}', true],
    ['is concealed with text after it', '{{env `A`}}a', true],
    ['is concealed with text between two', '{{env `A`}}a{{env `A`}}', true],
    ['is concealed for another call', '{{upper `a`}}', true],
  ])('%s', (_name, text, expected) => {
    const range = new SourceFile('test', JSON.stringify(text)).range();
    concealValue({ name: 'key', nameRange: range, text, range });
    expect(range.file.isConcealed(range)).toBe(expected);
  });
});

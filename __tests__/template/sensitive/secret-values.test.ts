import { describe, expect, it } from 'vitest';
import { Diagnostics } from '../../../src/diagnostics/diagnostic.js';
import { SourceFile } from '../../../src/diagnostics/source-file.js';
import { reportDerivedSecrets } from '../../../src/hcl/functions/sensitivity.js';
import { fromPlain } from '../../../src/hcl/values/plain.js';
import { markSensitive, tupleValue } from '../../../src/hcl/values/value.js';
import {
  declareSecret,
  followSecrets,
  warnIfUnmaskable,
  withSecretsMarked,
} from '../../../src/template/sensitive/secret-values.js';
import { showValue } from '../../support/hcl-notation.js';
import { recordingSecrets } from '../../support/template-report.js';

describe('secrets inside values', () => {
  it('declares every string and number, but no key, bool or null', () => {
    const secrets = recordingSecrets();
    declareSecret(fromPlain({ key: ['text', 1234, true, null] }), secrets);
    expect([...secrets.masked]).toEqual(['text', '1234']);
  });

  it('marks only the strings that hold a secret', () => {
    const marked = withSecretsMarked(fromPlain({ a: ['my key', 'other', 1], b: 'key' }), recordingSecrets('key'));
    expect(showValue(marked)).toBe('{a = [sensitive("my key"), "other", 1], b = sensitive("key")}');
  });
});

describe('the warning of a secret that is too short to mask', () => {
  it.each([
    ['is not given for an empty value', '', []],
    ['is not given for blanks', '  ', []],
    ['is given for two characters', 'ab', ['secret-too-short']],
    ['does not count blanks around them', ' ab ', ['secret-too-short']],
    ['is not given for three characters', 'abc', []],
    ['is not given for a bool', true, []],
  ])('%s', (_name, value, codes) => {
    const diagnostics = new Diagnostics();
    warnIfUnmaskable('pin', fromPlain(value), new SourceFile('test', '').range(), diagnostics);
    expect(diagnostics.all.map(({ code }) => code)).toEqual(codes);
  });
});

describe('the result of a call in a legacy template', () => {
  it.each([
    ['is masked if an argument holds a secret', 'upper', [1n, 'key'], 'result', ['key', 'result']],
    ['is not masked otherwise', 'upper', ['other'], 'result', ['key']],
    ['is not masked if it is no text', 'eq', ['key'], true, ['key']],
    ['is not masked if the secret only names a variable', 'user', ['key'], 'result', ['key']],
  ])('%s', (_name, name, args, result, masked) => {
    const secrets = recordingSecrets('key');
    followSecrets(secrets)!(name, args, result);
    expect([...secrets.masked]).toEqual(masked);
  });
});

describe('the result of a call in an HCL2 template', () => {
  const secret = (plain: unknown) => markSensitive(fromPlain(plain));

  it.each([
    ['is masked if it lost the secret', 'KEY', secret('key'), ['KEY']],
    ['needs no mask if it still holds the secret', 'a key', secret('key'), []],
    ['is masked if it lost one of two secrets', 'a key', secret(['key', 'pin']), ['a key']],
    ['is masked in each part that is text', { a: ['x', '', 1] }, secret({ b: 'k' }), ['x']],
    ['needs no mask for a lost public part', 'key', tupleValue([secret('key'), fromPlain('other')]), []],
    ['is masked for a number of four digits', 'x', secret(1000), ['x']],
    ['needs no mask for a number of three', 'x', secret(999), []],
  ])('%s', (_name, result, source, expected) => {
    const masked: string[] = [];
    const empty = { variables: new Map(), functions: new Map() };
    const parent = { ...empty, onDerivedSecret: (text: string) => void masked.push(text) };
    reportDerivedSecrets(fromPlain(result), [source], { ...empty, parent });
    expect(masked).toEqual(expected);
  });
});

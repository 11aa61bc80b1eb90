import { createHash, scryptSync } from 'node:crypto';
import { expect, test } from 'vitest';
import { Failure } from '../../../../src/diagnostics/failure.js';
import { Material } from '../../../../src/engine/records/fingerprint/material.js';
import { Redactor } from '../../../../src/engine/session/redactor.js';
import { fromPlain } from '../../../../src/hcl/values/plain.js';
import type { Interpolator } from '../../../../src/sdk/schema/interpolation.js';
import type { Settings } from '../../../../src/sdk/schema/settings.js';

const value = (plain: unknown, sensitive = false) => ({ kind: 'value', value: { ...fromPlain(plain), sensitive } });
const settings = (entries: object) => ({ entries: new Map(Object.entries(entries)) }) as Settings;

function digestOf(entries: object, interpolator: object = {}, leftOut?: Set<string>) {
  const redactor = new Redactor(() => {});
  redactor.add('hunter2');
  const material = new Material(redactor, { heading: 'packwright fingerprint 1' });
  material.addSettings(settings(entries), interpolator as Interpolator, leftOut);
  return material.digest();
}

/** Version 1 of the format, spelt out. Stored records hold these digests, so a change needs a new version. */
function version1(words: string, secrets: string[] = []) {
  const parts = words.split(' ').map((word) => `${word.length}:${word}`);
  const open = createHash('sha256')
    .update(`packwright fingerprint 1${parts.join('')}`)
    .digest();
  const secret = secrets.length === 0 ? '' : scryptSync(JSON.stringify(secrets), open, 2);
  return createHash('sha256').update(open).update(secret).digest('hex');
}

test('options go in by name, with the kind and the size of each value', () => {
  const entries = {
    c: { kind: 'blocks', blocks: [settings({ d: value(true) })] },
    b: value({ k: 7 }),
    a: value(['x']),
  };
  expect(digestOf(entries)).toBe(version1('a sequence 1 string x b mapping 1 k number 7 c d bool true end end'));
});

test('secrets go in through two bytes only', () => {
  expect(digestOf({ a: value('x-hunter2'), b: value([7], true) })).toBe(
    version1('a string x-<sensitive> b sequence 1 number <sensitive> end', ['x-hunter2', '7']),
  );
});

test('an option that only says how to log in is left out', () => {
  expect(digestOf({ token: value('t'), user: value('me') }, {}, new Set(['token']))).toBe(
    version1('user string me end'),
  );
});

test('text with {{ }} goes in as written and as rendered', () => {
  expect(digestOf({ a: value('{{x}}') }, { render: () => 'done' })).toBe(version1('a string {{x}} done end'));
});

test('text that cannot be rendered yet brings in the variables that it names', () => {
  const render = () => {
    throw new Failure('Not yet.');
  };
  const userVariables = new Map(Object.entries({ size: 'big', other: 'unused' }));
  expect(digestOf({ a: value('{{size}}') }, { render, userVariables })).toBe(version1('a string {{size}} big end'));
});

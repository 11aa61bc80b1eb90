import { expect, test } from 'vitest';
import { Diagnostics } from '../../../src/diagnostics/diagnostic.js';
import { unknownValue } from '../../../src/hcl/values/value.js';
import { runChecks } from '../../../src/sdk/schema/checks.js';
import { isKnown, overrideSettings, rangeOfOption } from '../../../src/sdk/schema/settings.js';
import { ifKnown, UnknownOption } from '../../../src/sdk/schema/unknown-option.js';
import { makeProject } from '../../support/project.js';
import { nested, problemsOf, settingsOf } from './decoding.js';

const SETTINGS = settingsOf({
  a: [1],
  disk: nested(settingsOf({}, 'hcl', 'first'), settingsOf({ size: 1 }, 'hcl', 'second')),
});
const throwing = (error: Error) => () => {
  throw error;
};

async function run(...checks) {
  const diagnostics = new Diagnostics();
  await runChecks(checks, {}, SETTINGS, { host: makeProject({ 'folder/file': '' }).host, diagnostics });
  return problemsOf(diagnostics);
}

test.each([
  ['error', 'error', 'invalid-option', 'Invalid option "disk.size"'],
  ['warn', 'warning', 'invalid-option', 'Doubtful option "disk.size"'],
  ['needsPlugin', 'error', 'unsupported-option', 'Unsupported option "disk.size"'],
])('%s reports at the option', async (method, ...heading) => {
  expect(await run((_config, context) => context[method](['disk', 1, 'size'], 'Why.'))).toEqual([
    [...heading, 'Why.', 'size'],
  ]);
});

test.each([
  ['folder/file', 'file', undefined],
  ['folder/file', 'any', undefined],
  ['folder', 'folder', undefined],
  ['folder', 'any', undefined],
  ['folder', 'file', 'Cannot use "folder": it is a folder.'],
  ['folder/file', 'folder', 'Cannot use "folder/file": it is not a folder.'],
  ['absent', 'any', expect.stringMatching(/^Cannot use "absent": .+\.$/)],
])('requirePath of %s as %s', async (path, kind, detail) => {
  const problems = await run((_config, { requirePath }) => requirePath('a', path, kind));
  expect(problems).toEqual(detail ? [['error', 'invalid-option', 'Invalid option "a"', detail, 'a']] : []);
});

test('an unknown option ends only its own check, and any other error is passed on', async () => {
  expect(await run(throwing(new UnknownOption('a')), (_config, { error }) => error('a', 'Why.'))).toHaveLength(1);
  await expect(run(throwing(new Error('A bug.')))).rejects.toThrow('A bug.');
  expect([ifKnown(() => 1), ifKnown(throwing(new UnknownOption('a')))]).toEqual([1, undefined]);
  expect(() => ifKnown(throwing(new Error('A bug.')))).toThrow('A bug.');
});

test.each([
  [['unset'], 'block'],
  [['a', 0], 'a.0'],
  [['disk', 'size'], 'first'],
  [['disk', 1], 'second'],
  [['disk', 2, 'size'], 'blocks'],
])('the range of %j is that of %s', (path, name) => {
  expect(rangeOfOption(SETTINGS, path).file.name).toBe(name);
});

test('settings are known only if every nested value is', () => {
  const unknown = settingsOf({ a: 1, disk: nested(settingsOf({}), settingsOf({ size: unknownValue() })) });
  expect([isKnown(SETTINGS), isKnown(unknown)]).toEqual([true, false]);
});

test('an override replaces whole options and keeps the place of the block', () => {
  const override = settingsOf({ a: [2] }, 'hcl', 'override');
  const { range, entries } = overrideSettings(SETTINGS, override);
  expect([range.file.name, [...entries.keys()]]).toEqual(['block', ['a', 'disk']]);
  expect(entries.get('a')).toBe(override.entries.get('a'));
});

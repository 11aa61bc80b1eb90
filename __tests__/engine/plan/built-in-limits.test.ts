import { expect, test } from 'vitest';
import {
  expectedBuilderId,
  isTakenByPlugin,
  mightNeedPlugin,
  needForPlugin,
} from '../../../src/engine/plan/built-in-limits.js';
import { stringValue, unknownValue } from '../../../src/hcl/values/value.js';

const PARTLY_SUPPORTED = ['communicator', 'iso_url', 'iso_urls', 'provider_override', 'windows_container'];
const options = {
  ...Object.fromEntries([...PARTLY_SUPPORTED, 'plain'].map((name) => [name, { shape: { kind: 'string' } }])),
  refused: { shape: { kind: 'refused' } },
};
const schema = { ...options, nested: { shape: { kind: 'blocks', schema: options } } };
const known = { kind: 'value', value: stringValue('x') };
const unknown = { kind: 'value', value: unknownValue() };
const settings = (entries: object) => ({ entries: new Map(Object.entries(entries)) });

test.each([...[...PARTLY_SUPPORTED, 'refused'].map((name) => [name, true]), ['plain', false], ['stray', false]])(
  'an unknown value of %s might need the plugin: %s',
  (name, expected) => {
    const undecided = settings({ plain: known, [name]: unknown });
    const nested = settings({ nested: { kind: 'blocks', blocks: [settings({}), undecided] } });
    expect(mightNeedPlugin([], schema, undecided)).toBe(expected);
    expect(mightNeedPlugin([], schema, nested)).toBe(expected);
    expect(mightNeedPlugin([], schema, settings({ [name]: known }))).toBe(false);
  },
);

test('an unknown option might need the plugin, and the first unsupported one does', () => {
  const problems = ['other', 'unknown-option', 'unsupported-option', 'unsupported-option'].map((code, index) => ({
    code,
    detail: `detail ${index}`,
    subject: index,
  }));
  expect(mightNeedPlugin(problems.slice(0, 1), schema, settings({}))).toBe(false);
  expect(mightNeedPlugin(problems, schema, settings({}))).toBe(true);
  expect(needForPlugin(problems.slice(0, 2))).toBeUndefined();
  expect(needForPlugin(problems)).toEqual({ reason: 'detail 2', subject: 2 });
});

test.each([
  ['azure-arm', 'Azure.ResourceManagement.VMImage'],
  ['digitalocean', 'pearkes.digitalocean'],
  ['googlecompute', 'packer.googlecompute'],
  ['hyperv-iso', 'MSOpenTech.hyperv'],
  ['lxc', 'ustream.lxc'],
  ['parallels-pvm', 'packer.parallels'],
  ['scaleway', 'hashicorp.scaleway'],
])('only the vagrant plugin makes a box of what %s builds', (type, id) => {
  expect(expectedBuilderId(type)).toBe(id);
  expect([isTakenByPlugin('vagrant', id), isTakenByPlugin('docker', id)]).toEqual([true, false]);
});

test('other builders need no plugin for a box', () => {
  expect([expectedBuilderId('qemu'), isTakenByPlugin('vagrant', 'transcend.qemu')]).toEqual([undefined, false]);
});

import { expect, onTestFinished, test, vi } from 'vitest';
import { rememberBuilds } from '../../../src/engine/records/record-store.js';
import { decideSkip } from '../../../src/engine/records/skip-policy.js';
import { record, storeByName } from '../../support/records.js';

const earlier = record({ fingerprint: 'same', builtAt: 1000 });
const skip = { action: 'skip', reason: 'unchanged', ageMilliseconds: 500, record: earlier };
const noRecord = { action: 'build', reason: 'no-record', reasons: ['nothing has been built from these inputs'] };
const tooOld = { action: 'build', reason: 'too-old', reasons: ['it is unchanged, and was built 500 milliseconds ago'] };

test.each([
  { name: 'an unchanged build is skipped', expected: skip },
  { name: 'a new build is built', build: 'file.new', expected: noRecord },
  { name: 'a record with another fingerprint does not count', digest: 'other', expected: noRecord },
  { name: 'a record just under the limit counts', limit: 501, expected: skip },
  {
    name: 'a record at the limit is too old',
    limit: 500,
    expected: tooOld,
  },
  {
    name: 'a limit of zero always builds',
    limit: 0,
    expected: tooOld,
  },
  {
    name: 'a blind spot forces a build',
    blindSpots: ['unseen'],
    expected: {
      action: 'build',
      reason: 'blind-spots',
      reasons: ['cannot tell whether the image would change, since unseen'],
    },
  },
  { name: 'a limit bounds a blind spot', blindSpots: ['unseen'], limit: 501, expected: skip },
])('$name', async ({ build = 'file.a', digest = 'same', blindSpots = [], limit, expected }) => {
  const clock = vi.spyOn(Date, 'now').mockReturnValue(1500);
  onTestFinished(() => clock.mockRestore());
  const policy = { store: storeByName([earlier]), maxAgeMilliseconds: limit };
  const checker = {
    publishedProblems: () => Promise.resolve([]),
    localProblems: () => Promise.resolve([]),
    mayHavePublishedUnseen: () => false,
  };
  const more = { parts: [], unseenBlocks: [], holdsSecret: false, releasedDigest: () => Promise.resolve(''), checker };
  expect(await decideSkip({ build, position: 0, digest, blindSpots, ...more }, policy)).toEqual(expected);
});

test('only what was built and has a fingerprint is remembered', async () => {
  const store = storeByName();
  await rememberBuilds({ records: [record(), record({ fingerprint: 'old', skipped: true }), earlier] }, store);
  expect(store.records).toEqual([earlier]);
});

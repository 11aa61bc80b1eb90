import { describe, expect, it } from 'vitest';
import { finishedImage, readsRedactedField, usesLocalResult } from '../../../src/engine/project/image-results.js';

const COMMITTED = { id: 'sha256:c0', files: [] };
const TAGGED = { id: 'reg/base:1', files: [], tags: ['reg/base:1'] };
const PUSHED = { ...TAGGED, digest: 'sha256:d1' };
const AMI = { id: 'us-east-1:ami-1', files: [], regions: { 'us-east-1': 'ami-1' } };
const BOX = { id: 'aws', files: ['base.box'] };
const TARGET = { image: { name: 'base' }, options: { workingDirectory: '/repo' } };

const recordOf = (kept) => ({ name: 'base/main', builtAt: 1, artifact: kept.at(-1), kept });
const reading = (...fields: string[]) => ({ fields: new Set(fields) });

describe.each([
  { source: 'a record', finished: (kept) => finishedImage(TARGET, [recordOf(kept)]) },
  { source: 'a build', finished: (artifacts) => finishedImage(TARGET, [], [{ fullName: 'base/main', artifacts }]) },
])('the values of an image, from $source', ({ finished }) => {
  it.each([
    {
      name: 'have the push that a manifest follows',
      kept: [COMMITTED, TAGGED, PUSHED, COMMITTED],
      expected: { ...PUSHED, id: COMMITTED.id },
    },
    {
      name: 'have the AMI that a box is made of',
      kept: [AMI, BOX],
      expected: { ...AMI, id: 'aws', files: ['/repo/base.box'] },
    },
    {
      name: 'have the last of two pushes',
      kept: [PUSHED, { ...PUSHED, tags: ['mirror/base:1'] }, COMMITTED],
      expected: { ...COMMITTED, tags: ['mirror/base:1'], digest: PUSHED.digest },
    },
  ])('$name', ({ kept, expected }) => {
    expect(finished(kept).result.get('main')).toEqual(expected);
  });
});

describe('a dependant needs a local result', () => {
  it.each([
    { name: 'not for the digest of a push', kept: [PUSHED, COMMITTED], need: reading('digest'), isLocal: false },
    { name: 'not for pushed tags', kept: [TAGGED, PUSHED, COMMITTED], need: reading('tags'), isLocal: false },
    { name: 'not for an AMI beside a box', kept: [AMI, BOX], need: reading('regions'), isLocal: false },
    { name: 'not for depends_on after a push', kept: [PUSHED, COMMITTED], need: reading(), isLocal: false },
    { name: 'for an id that was not pushed', kept: [PUSHED, COMMITTED], need: reading('id'), isLocal: true },
    { name: 'for tags that were not pushed', kept: [PUSHED, TAGGED], need: reading('tags'), isLocal: true },
    { name: 'for files', kept: [AMI, BOX], need: reading('files'), isLocal: true },
    { name: 'for depends_on if the final artifact is a file', kept: [AMI, BOX], need: reading(), isLocal: true },
    { name: 'for depends_on if nothing is published', kept: [TAGGED], need: reading(), isLocal: true },
  ])('$name', ({ kept, need, isLocal }) => {
    expect(usesLocalResult(need, [recordOf(kept)])).toBe(isLocal);
  });
});

it('a masked tag counts although it is not on the final artifact', () => {
  const record = recordOf([{ ...PUSHED, tags: ['<sensitive>/base:1'] }, COMMITTED]);
  expect([reading('tags'), reading('digest')].map((need) => readsRedactedField(need, [record]))).toEqual([true, false]);
});

import { describe, expect, it } from 'vitest';
import { decodeRecords, encodeRecords, type BuildRecord } from '../../../src/engine/records/build-record.js';
import { mergeRecords } from '../../../src/engine/records/merge.js';
import { manifestText } from '../../../src/engine/records/run-manifest.js';
import { entry, record } from '../../support/records.js';

describe('merging the records of jobs', () => {
  const job = (origin: string, attempt: number | undefined, more: Partial<BuildRecord> = {}) => ({
    origin,
    attempt,
    builds: [record(more)],
  });
  const MASKED = 'file.<sensitive>';

  it.each([
    { name: 'orders by position', jobs: [job('x', 1, { name: 'b', position: 1 }), job('y', 1)], kept: [1, 0] },
    { name: 'keeps the last attempt', jobs: [job('x', 2, { fingerprint: 'new' }), job('x', undefined)], kept: [0] },
    {
      name: 'replaces a build that has moved in the template',
      jobs: [job('x', 1), job('x', 2, { position: 1 })],
      kept: [1],
    },
    { name: 'keeps the build of another job', jobs: [job('x', 1), job('y', 2)], kept: [0, 1] },
    { name: 'keeps another build of the same job', jobs: [job('x', 1), job('x', 2, { name: 'b' })], kept: [0, 1] },
    {
      name: 'replaces a build with a redacted name',
      jobs: [job('x', 1, { name: MASKED }), job('x', 2, { name: MASKED })],
      kept: [1],
    },
    {
      name: 'tells jobs of one origin apart by fingerprint',
      jobs: [
        job('x', 1, { fingerprint: 'web' }),
        job('x', 1, { fingerprint: 'db' }),
        job('x', 2, { fingerprint: 'db' }),
      ],
      kept: [0, 2],
    },
  ])('$name', ({ jobs, kept }) => {
    expect(mergeRecords(jobs).map((merged) => jobs.findIndex(({ builds }) => builds[0] === merged))).toEqual(kept);
  });

  it('numbers builds whose names redaction has made equal', () => {
    const merged = mergeRecords([
      job('x', 1, { name: MASKED }),
      job('x', 2, { name: MASKED, position: 2 }),
      job('x', 1, { position: 1 }),
    ]);
    expect(merged.map(({ name }) => name)).toEqual([`${MASKED}#1`, 'file.a', `${MASKED}#3`]);
  });
});

describe('the manifest of several records', () => {
  const of = (name: string, run: string) => entry({ name, packer_run_uuid: run });

  it('names the run of the newest record that has entries', () => {
    const entries = [of('a', 'earlier'), of('a', 'newest'), of('b', 'old'), of('c', 'middle')];
    const records = [
      record({ builtAt: 3, entries: entries.slice(0, 2) }),
      record({ builtAt: 1, entries: [entries[2]] }),
      record({ builtAt: 2, entries: [entries[3]] }),
      record({ builtAt: 4 }),
    ];
    expect(JSON.parse(manifestText(records))).toEqual({ builds: entries, last_run_uuid: 'newest' });
  });

  it('adds to the history only what it lacks', () => {
    const text = manifestText(
      [record({ entries: [of('a', '1'), of('a', '2'), of('b', '1')] })],
      [of('z', '0'), of('a', '1')],
    );
    expect(JSON.parse(text).builds).toEqual([of('z', '0'), of('a', '1'), of('a', '2'), of('b', '1')]);
  });

  it('is empty without records', () => {
    expect(JSON.parse(manifestText([]))).toEqual({ builds: [], last_run_uuid: '' });
  });
});

describe('a record file', () => {
  it('is indented JSON that starts with its version', () => {
    expect(encodeRecords({ builds: [] })).toBe('{\n  "version": 2,\n  "builds": []\n}\n');
  });

  it.each([
    null,
    { builds: [] },
    { version: '2', builds: [] },
    { version: 1, builds: {} },
    { version: 1, builds: [record(), null] },
    { version: 1, builds: [{ ...record(), name: 1 }] },
    { version: 1, builds: [{ ...record(), builtAt: 'now' }] },
    { version: 1, builds: [{ ...record(), entries: null }] },
  ])('is refused if it is %j', (data) => {
    expect(() => decodeRecords(JSON.stringify(data))).toThrow('it is not a record of builds');
  });
});

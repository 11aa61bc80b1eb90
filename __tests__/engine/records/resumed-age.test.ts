import { expect, onTestFinished, test, vi } from 'vitest';
import { decodeRecords, encodeRecords } from '../../../src/engine/records/build-record.js';
import { FolderStore } from '../../../src/engine/records/folder-store.js';
import { rememberBuilds } from '../../../src/engine/records/record-store.js';
import { recordRun } from '../../../src/engine/records/run-records.js';
import { buildResult, listeningSession, record } from '../../support/records.js';
import { skippingProject } from '../../support/skipping.js';
import { nullTemplate } from '../../support/templates.js';

const HOUR = 3_600_000;

/** Records a build that ends now. If `reusedHoursAgo` is given, it started from a checkpoint of that age. */
async function built(reusedHoursAgo?: number) {
  vi.useFakeTimers({ toFake: ['Date'] });
  onTestFinished(() => void vi.useRealTimers());
  const project = skippingProject({ 'main.pkr.hcl': nullTemplate() });
  await project.build();
  const store = new FolderStore(listeningSession(project).session, '.');
  const { fingerprint, parts } = (await store.find({ name: 'null.a' }))!;
  vi.setSystemTime(Date.now() + 1000);
  const resumed = reusedHoursAgo && { steps: [], savedMilliseconds: 0, startedAt: Date.now() - reusedHoursAgo * HOUR };
  const result = buildResult({ fullName: 'null.a', endedAt: Date.now(), resumed: resumed || undefined });
  const histories = new Map([[0, { fingerprint: fingerprint!, parts, earlier: undefined }]]);
  const run = { runUuid: 'run', finished: [{ result, manifestEntries: [] }], histories };
  await rememberBuilds(await recordRun(run, undefined, project.host), store);
  return { ...project, store };
}

test('the age of a resumed build counts from its first reused step', async () => {
  const project = await built(20);
  expect(await project.reasons('-max-age=21h')).toEqual([]);
  vi.setSystemTime(Date.now() + HOUR);
  expect(await project.reasons('-max-age=21h')).toEqual([
    expect.stringMatching(/^it is unchanged, but it was resumed from steps that ran 21 ?h.* ago$/),
  ]);
});

test('its record still says when it was built, which orders records and dates files', async () => {
  const { store } = await built(20);
  expect(await store.find({ name: 'null.a' })).toMatchObject({
    builtAt: Date.now(),
    reusedStepsRanAt: Date.now() - 20 * HOUR,
  });
});

test('the age of a fresh build counts from its end', async () => {
  const project = await built();
  vi.setSystemTime(Date.now() + HOUR - 1);
  expect(await project.reasons('-max-age=1h')).toEqual([]);
});

test.each([{ reusedStepsRanAt: 'yesterday' }, { lateBlindSpots: 'none' }])('a record with %o is damaged', (field) => {
  const text = encodeRecords({ builds: [record(field as never)] });
  expect(() => decodeRecords(text)).toThrow('it is not a record of builds');
});

import fs from 'node:fs';
import os from 'node:os';
import { expect, onTestFinished, test, vi } from 'vitest';
import { recover } from '../../../src/engine/cleanup/recover.js';
import { Session } from '../../../src/engine/session/session.js';
import { identifyProcess } from '../../../src/system/process/identity.js';
import { packwright } from '../../support/cli.js';
import { makeProject } from '../../support/project.js';

const FILE = 'journals/run.journal.json';
const hostname = os.hostname();

function killedRun(change = (journal) => journal) {
  const project = makeProject({ first: '', second: '' });
  const entries = ['first', 'second'].map((name) => ({
    build: 'a',
    kind: 'temporary-path',
    record: { path: project.path(name) },
  }));
  const owner = { pid: process.pid, started: 'an-earlier-boot/1', hostname };
  project.write({ [FILE]: JSON.stringify(change({ version: 2, owner, entries })) });
  return { ...project, cleanup: () => packwright(project, ['cleanup', project.path('journals')]) };
}

test('two clean-ups at once remove each resource once', async () => {
  const run = killedRun();
  const [one, other] = await Promise.all([run.cleanup(), run.cleanup()]);
  expect([one.exit, other.exit]).toEqual([0, 0]);
  expect((one.output + other.output).match(/Removed/g)).toHaveLength(2);
  expect(fs.readdirSync(run.path('journals'))).toEqual([]);
});

test('a journal that can be neither locked nor rewritten is worked through, and named', async () => {
  const run = killedRun();
  const readOnly = Object.assign(new Error('EROFS'), { code: 'EROFS' });
  const { rm } = fs.promises;
  onTestFinished(() => void vi.restoreAllMocks());
  vi.spyOn(fs.promises, 'writeFile').mockRejectedValue(readOnly);
  vi.spyOn(fs.promises, 'rename').mockRejectedValue(readOnly);
  vi.spyOn(fs.promises, 'rm').mockImplementation((file, options) =>
    file === run.path(FILE) ? Promise.reject(readOnly) : rm(file, options),
  );
  const { exit, output } = await run.cleanup();
  expect([exit, run.exists('first'), run.exists('second')]).toEqual([1, false, false]);
  expect(output).toContain('run.journal.json": the file system is read-only');
});

test('a damaged entry is kept and named, and the sound ones are removed', async () => {
  const run = killedRun((journal) => ({ ...journal, entries: [...journal.entries, null] }));
  const { exit, output } = await run.cleanup();
  expect([exit, run.exists('first'), JSON.parse(run.read(FILE)).entries]).toEqual([1, false, [null]]);
  expect(output).toContain('damaged entries');
});

test.each([
  { name: 'has no process id', owner: { hostname }, says: 'it is damaged' },
  { name: 'cannot be told from a later process', owner: { pid: process.pid, hostname }, says: 'cannot tell' },
])('a journal whose owner $name fails the clean-up and is left alone', async ({ owner, says }) => {
  const run = killedRun((journal) => ({ ...journal, owner }));
  const { exit, output } = await run.cleanup();
  expect([exit, output, run.exists('first')]).toEqual([1, expect.stringContaining(says), true]);
});

test.each([false, true])("includeOwn: %s decides about the caller's own journal", async (includeOwn) => {
  const run = killedRun((journal) => ({ ...journal, owner: { ...identifyProcess(process.pid), hostname } }));
  const session = new Session({ host: run.host, onEvent() {}, signal: new AbortController().signal });
  await recover({ journalFolder: run.path('journals'), includeOwn }, session);
  expect(run.exists('first')).toBe(!includeOwn);
});

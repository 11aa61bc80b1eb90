import fs from 'node:fs';
import os from 'node:os';
import { expect, onTestFinished, test, vi } from 'vitest';
import { core } from '../../../src/components/core/catalog.js';
import { recover } from '../../../src/engine/cleanup/recover.js';
import { Session } from '../../../src/engine/session/session.js';
import { identifyProcess } from '../../../src/system/process/identity.js';
import { makeProject } from '../../support/project.js';

const FILE = 'journals/run.journal.json';
const NOTHING = { removed: [], notFound: [], leftovers: [], untouched: [] };
const owner = { pid: process.pid, started: 'an-earlier-boot/1', hostname: os.hostname() };
const entry = (id: string, build = 'a') => ({ build, kind: 'temporary-path', record: { id } });

/** Recovers a journal, with resources that behave as their ids say. */
async function recovering(journal: object | string, journalFolder = 'journals') {
  const text =
    typeof journal === 'string' ? journal : JSON.stringify({ version: 2, owner, entries: [entry('disk')], ...journal });
  const project = makeProject({ [FILE]: text, 'journals/notes.txt': '' });
  const remove = ({ id }) =>
    id === 'stuck' ? Promise.reject(new Error('In use.')) : Promise.resolve(id === 'missing' ? 'not-found' : undefined);
  const kind = vi.spyOn(core.cleanups, 'temporary-path').mockResolvedValue({ describe: ({ id }) => id, remove });
  onTestFinished(() => kind.mockRestore());
  const session = new Session({ host: project.host, onEvent() {}, signal: new AbortController().signal });
  const result = await recover({ journalFolder: project.path(journalFolder) }, session);
  const left = project.exists(FILE) ? project.read(FILE) : undefined;
  return { result, left, text, file: project.path(FILE), files: fs.readdirSync(project.path('journals')) };
}

test.each([1, 2])('a journal of version %i is undone newest first, and then removed', async (version) => {
  const { result, files } = await recovering({ version, entries: [entry('old'), entry('missing'), entry('new')] });
  expect(result).toEqual({ ...NOTHING, removed: ['new', 'old'], notFound: ['missing'] });
  expect(files).toEqual(['notes.txt']);
});

test('what cannot be removed stays in the journal, and stops nothing else', async () => {
  const unknown = { build: 'b', kind: 'future', record: { id: 7 } };
  const { result, left } = await recovering({ entries: [entry('old'), entry('stuck'), unknown, entry('other', 'b')] });
  expect(result.removed.sort()).toEqual(['old', 'other']);
  expect(result.leftovers.sort()).toEqual([
    'future {"id":7}: this version of Packwright does not know that kind of resource',
    'stuck: In use.',
  ]);
  expect(JSON.parse(String(left))).toEqual({ version: 2, owner, entries: [entry('stuck'), unknown] });
});

test('an empty journal is removed', async () => {
  expect(await recovering({ entries: [] })).toMatchObject({ result: NOTHING, left: undefined });
});

test('a missing folder holds nothing to do, but a file in its place is an error', async () => {
  expect((await recovering({}, 'none')).result).toEqual(NOTHING);
  await expect(recovering({}, FILE)).rejects.toThrow(/^Cannot read the journals in ".*run\.journal\.json": .+\.$/);
});

test.each([
  {
    name: 'a live run',
    change: identifyProcess(process.pid),
    says: `belongs to process ${process.pid}, which is still running`,
  },
  {
    name: 'another machine',
    change: { hostname: 'elsewhere' },
    says: 'was written on elsewhere, where its run may be alive',
  },
])('the journal of $name is left alone', async ({ change, says }) => {
  const { result, left, text, file } = await recovering({ owner: { ...owner, ...change } });
  expect([result, left]).toEqual([{ ...NOTHING, untouched: [`"${file}" ${says}`] }, text]);
});

test.each([
  { name: 'a newer version', journal: { version: 3 }, says: 'a newer Packwright wrote it' },
  { name: 'version 0', journal: { version: 0 } },
  { name: 'a version in quotes', journal: { version: '3' } },
  { name: 'half its text', journal: '{"version": 2,' },
  { name: 'only null', journal: 'null' },
  { name: 'no list of entries', journal: { entries: {} } },
  { name: 'process id 0', journal: { owner: { ...owner, pid: 0 } } },
  { name: 'a fraction as its process id', journal: { owner: { ...owner, pid: 1.5 } } },
  { name: 'a number as its start', journal: { owner: { ...owner, started: 1 } } },
  { name: 'no host name', journal: { owner: { ...owner, hostname: null } } },
])(
  'a journal with $name is named and kept',
  async ({ journal, says = 'it is damaged, or is not a clean-up journal' }) => {
    const { result, left, text, file } = await recovering(journal);
    expect(result).toEqual({ ...NOTHING, leftovers: [expect.stringContaining(`whatever "${file}" lists: ${says}`)] });
    expect(left).toBe(text);
  },
);

test.each([{ build: 1 }, { kind: null }, { record: null }, { record: 'x' }])(
  'an entry with %j is damaged',
  async (change) => {
    const { result, file } = await recovering({ entries: [{ ...entry('disk'), ...change }] });
    expect(result).toEqual({ ...NOTHING, leftovers: [`whatever the damaged entries in "${file}" list`] });
  },
);

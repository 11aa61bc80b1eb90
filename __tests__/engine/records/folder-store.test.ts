import fs from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { FolderStore } from '../../../src/engine/records/folder-store.js';
import { makeProject } from '../../support/project.js';
import { listeningSession, record } from '../../support/records.js';

function stateFolder(limits = { recordsOfABuild: 50, builds: 50 }) {
  const project = makeProject();
  project.host.env.PACKWRIGHT_STATE_DIR = project.path('state');
  const open = (template = '.', cwd = project.cwd) =>
    new FolderStore(listeningSession({ ...project, host: { ...project.host, cwd } }).session, template, limits);
  const files = () =>
    fs
      .readdirSync(project.path('state/records'), { recursive: true, encoding: 'utf8' })
      .filter((name) => name.includes(path.sep))
      .map((name) => project.path(`state/records/${name}`));
  return { project, open, store: open(), files };
}

const stored = (fingerprint: string, builtAt: number, name = 'file.a') => ({
  ...record({ name, builtAt }),
  fingerprint,
});

test('finds the newest record with the fingerprint, or else the newest, after saves side by side', async () => {
  const { open, store } = stateFolder();
  await Promise.all([stored('aa', 9), stored('aa', 10), stored('bb', 11)].map((each) => open().save(each)));
  const timeOf = async (fingerprint?: string) => (await store.find({ name: 'file.a', fingerprint }))?.builtAt;
  expect([await timeOf('aa'), await timeOf('cc'), await timeOf()]).toEqual([10, 11, 11]);
  expect([await store.find({ name: 'file.b' }), store.warnings]).toEqual([undefined, []]);
});

test("the record that changes are told from is this template's, or that of the same template in another checkout", async () => {
  const { open } = stateFolder();
  await open('web').save(stored('aa', 1));
  await open('web', '/elsewhere').save(stored('bb', 2));
  await open('db').save(stored('cc', 3));
  const latest = async (...place: string[]) =>
    (await open(...place).find({ name: 'file.a', fingerprint: 'dd' }))?.fingerprint;
  expect([await latest('web'), await latest('web', '/third'), await latest('mail')]).toEqual(['aa', 'bb', undefined]);
});

test('the latest record may be that of another checkout, whose build can have replaced a published image', async () => {
  const { open } = stateFolder();
  await open('web').save(stored('aa', 1));
  await open('web', '/elsewhere').save(stored('bb', 2));
  await open('db').save(stored('cc', 3));
  expect((await open('web').find({ name: 'file.a' }))?.fingerprint).toBe('bb');
});

test('only the user can read the records', async () => {
  const { store, files } = stateFolder();
  await store.save(stored('aa', 1));
  expect([files()[0], path.dirname(files()[0])].map((file) => fs.statSync(file).mode & 0o777)).toEqual([0o600, 0o700]);
});

test('the oldest records and builds are removed, and so is the draft of a killed run', async () => {
  const { store, files } = stateFolder({ recordsOfABuild: 2, builds: 2 });
  await store.save(stored('aa', 1, 'old'));
  fs.utimesSync(path.dirname(files()[0]), 1, 1);
  await store.save(stored('bb', 2));
  const folder = path.dirname(files().find((file) => file.includes('-bb-'))!);
  for (const name of ['old.tmp', 'new.tmp']) fs.writeFileSync(path.join(folder, name), '');
  fs.utimesSync(path.join(folder, 'old.tmp'), 1, 1);
  for (const each of [stored('cc', 3), stored('dd', 4), stored('ee', 5, 'new')]) await store.save(each);
  expect(
    files()
      .map((file) => path.basename(file).slice(0, 4))
      .sort(),
  ).toEqual(['3-cc', '4-dd', '5-ee', 'new.']);
});

test.each([
  { name: 'cut short', damage: (text: string) => text.slice(0, 40) },
  { name: 'with wrong parts', damage: (text: string) => text.replace('"entries"', '"parts": [null], "entries"') },
  { name: 'with a wrong artifact', damage: (text: string) => text.replace('"entries"', '"kept": [{}], "entries"') },
])('a file $name is a warning and no record', async ({ damage }) => {
  const { store, files } = stateFolder();
  await store.save(stored('aa', 1));
  fs.writeFileSync(files()[0], damage(fs.readFileSync(files()[0], 'utf8')));
  expect(await store.find({ name: 'file.a', fingerprint: 'aa' })).toBeUndefined();
  expect(store.warnings).toMatchObject([
    { severity: 'warning', detail: `"${files()[0]}": it is not a record of builds.` },
  ]);
});

test('a record that cannot be written is a warning', async () => {
  const { project, store } = stateFolder();
  project.write({ state: 'a file' });
  await store.save(stored('aa', 1));
  expect(store.warnings).toMatchObject([{ code: 'write-failed', summary: 'Cannot keep the record of file.a' }]);
});

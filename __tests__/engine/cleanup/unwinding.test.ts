import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { describe, expect, test } from 'vitest';
import { failWith, scriptedEngine, untilCancelled } from '../../support/scripted-components.js';

const journalsIn = (folder: string) =>
  fs.readdirSync(folder).map((name) => JSON.parse(fs.readFileSync(path.join(folder, name), 'utf8')));

test.each([
  { name: 'a success keeps the result', fails: false, onError: 'cleanup', removed: ['link', 'key', 'machine'] },
  { name: 'a failure removes all', fails: true, onError: 'cleanup', removed: ['link', 'key', 'result', 'machine'] },
  { name: 'an abort removes only what is of no use', fails: true, onError: 'abort', removed: ['link', 'key'] },
])('$name, newest first', async ({ fails, onError, removed }) => {
  const { run, trace, resource, project, said } = scriptedEngine();
  const journalFolder = project.path('journals');
  fs.mkdirSync(journalFolder);
  const a = async (context) => {
    await resource(context, 'machine');
    await resource(context, 'result', { onlyOnFailure: true });
    await resource(context, 'key', { isNeverKept: true });
    context.cleanups.defer(() => trace.push('remove link'));
    if (fails) throw new Error('No.');
  };
  await run('', { a }, { request: { onError, journalFolder } });
  expect(trace.slice(1)).toEqual(removed.map((id) => `remove ${id}`));
  expect(said('error')).toEqual(onError === 'abort' ? ['Kept, as asked: result', 'Kept, as asked: machine'] : []);
  expect(journalsIn(journalFolder)).toEqual([]);
});

test('what is removed early goes once, and what is forgotten stays', async () => {
  const { run, trace, resource, events } = scriptedEngine();
  const { first } = await run('', {
    async a(context) {
      const early = await resource(context, 'early');
      const kept = await resource(context, 'kept');
      await early.remove();
      await early.remove();
      await kept.forget();
      context.cleanups.defer(failWith('Already closed.'));
    },
  });
  expect([trace, first.steps, first.leftovers, first.status]).toEqual([['a', 'remove early'], [], [], 'succeeded']);
  expect(events).toContainEqual({ kind: 'debug', text: 'While closing: Already closed.' });
});

test('a removal that outlasts its limit is given up and named', async () => {
  const { run, said } = scriptedEngine();
  const remove = (_record, context) => untilCancelled(context);
  const kind = { name: 'slow', describe: () => 'the disk', limitMilliseconds: 2, remove };
  const { first } = await run('', { a: async ({ cleanups }) => void (await cleanups.add(kind as never, {})) });
  expect(first.leftovers).toEqual(['the disk']);
  expect(said('error')).toEqual(['Could not remove the disk: its removal did not finish within 2ms']);
});

test('a removal can use the whole Ui, and is not cancelled with its build', async () => {
  const { run, resource, events, cancel, said } = scriptedEngine();
  const remove = async (_record, { ui, host, signal }) => {
    signal.throwIfAborted();
    ui.addSecret('token');
    ui.say(await ui.ask('Sure?', signal));
    ui.message('token');
    ui.output('stdout').write('line\n');
    ui.machine('type', 'datum');
    ui.progress('label', 1).close();
    host.debug('detail');
  };
  const a = (context) => resource(context, 'disk', { remove }).then(cancel);
  await run('', { a }, { ask: () => Promise.resolve('yes') });
  expect([said(), said('message'), said('stdout')]).toEqual([['yes'], ['<sensitive>'], ['line']]);
  expect(events).toContainEqual(expect.objectContaining({ kind: 'machine', type: 'type', data: ['datum'] }));
  expect(events).toContainEqual(expect.objectContaining({ kind: 'progress', label: 'label' }));
  expect(events).toContainEqual({ kind: 'debug', text: 'detail' });
});

describe('the journal', () => {
  const stuck = { remove: failWith('In use.') };

  test('keeps the latest record of what could not be removed, for its owner alone to read', async () => {
    const { run, resource, project } = scriptedEngine();
    const journalFolder = project.path('journals');
    const a = async (context) => {
      const disk = await resource(context, 'disk', stuck);
      const gone = await resource(context, 'gone');
      await disk.update({ id: 'disk-7' });
      await gone.remove();
      await gone.update({ id: 'back' });
    };
    const { runUuid } = await run('', { a }, { request: { journalFolder } });
    const owner = expect.objectContaining({ pid: process.pid, hostname: os.hostname() });
    const entries = [{ build: 'file.a', kind: 'test', record: { id: 'disk-7' } }];
    expect(journalsIn(journalFolder)).toEqual([{ version: 2, owner, entries }]);
    expect(fs.statSync(journalFolder).mode & 0o777).toBe(0o700);
    expect(fs.statSync(`${journalFolder}/${runUuid}.journal.json`).mode & 0o777).toBe(0o600);
  });

  test.each([
    { name: 'the home folder', env: {}, folder: '../home/.local/state/packwright/journals' },
    { name: 'XDG_STATE_HOME', env: { XDG_STATE_HOME: 'x', PACKWRIGHT_STATE_DIR: '' }, folder: 'x/packwright/journals' },
    { name: 'PACKWRIGHT_STATE_DIR', env: { XDG_STATE_HOME: 'x', PACKWRIGHT_STATE_DIR: 'own' }, folder: 'own/journals' },
  ])('lies under $name', async ({ env, folder }) => {
    const { run, resource, project } = scriptedEngine();
    Object.assign(project.host.env, env);
    await run('', { a: async (context) => void (await resource(context, 'disk', stuck)) });
    expect(journalsIn(project.path(folder))).toHaveLength(1);
  });

  test.each([
    { name: 'from the start', wasWritten: false },
    { name: 'any more', wasWritten: true },
  ])('warns once if it cannot be written $name, and the build goes on', async ({ wasWritten }) => {
    const { run, resource, project, said, trace } = scriptedEngine();
    const journalFolder = project.path('state/journals');
    const a = async (context) => {
      if (wasWritten) await resource(context, 'early');
      fs.rmSync(project.path('state'), { recursive: true, force: true });
      project.write({ state: 'a file in the way' });
      await resource(context, 'one');
      await resource(context, 'two');
    };
    const { ok } = await run('', { a }, { request: { journalFolder } });
    expect([ok, trace.slice(1, 3)]).toEqual([true, ['remove two', 'remove one']]);
    expect(said('error')).toEqual([expect.stringContaining(`cannot keep a clean-up journal in "${journalFolder}" (`)]);
    expect(said('error')[0]).toContain('Set PACKWRIGHT_STATE_DIR.');
    expect(said('error')[0].includes('is out of date')).toBe(wasWritten);
  });
});

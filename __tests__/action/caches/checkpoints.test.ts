import fs from 'node:fs';
import path from 'node:path';
import { describe, expect, it, vi } from 'vitest';
import type { CacheService } from '../../../src/action/cache-service.js';
import { ActionsCheckpointCache } from '../../../src/action/caches/checkpoints.js';
import { runPost } from '../../../src/action/post.js';
import { Reporter } from '../../../src/action/report/reporter.js';
import type { StepContext } from '../../../src/action/step.js';
import { Session } from '../../../src/engine/session/session.js';
import { actionStep, fileBuilds, jobEnv, memoryGitHub, memoryRunner, newWatchdog } from '../../support/action.js';
import { makeProject } from '../../support/project.js';

const PREFIX = 'packwright-checkpoint-v1-';
const entry = (key: string, text: string) => ({
  key: PREFIX + key,
  path: '.packwright-cache-checkpoint',
  files: { layer: text },
});

function open(overrides: (cache: CacheService) => Partial<CacheService> = () => ({})) {
  const project = makeProject({ 'store/a/layer': 'A', 'store/b/layer': 'B', 'store/c/layer': 'C' });
  fs.mkdirSync(project.path('draft'));
  const github = memoryGitHub();
  const { runner, seen } = memoryRunner(jobEnv(project));
  const cancel = new AbortController();
  const session = new Session({ host: project.host, signal: cancel.signal, onEvent() {} });
  const warnings: string[] = [];
  const working = github.cacheFor(project.cwd);
  const cache = { ...working, ...overrides(working) };
  const warn = (text: string) => void warnings.push(text);
  const step = { runner, session, cache, warn, reporter: new Reporter(runner) } as StepContext;
  const checkpoints = new ActionsCheckpointCache(step);
  return {
    ...github,
    project,
    seen,
    cancel,
    warnings,
    checkpoints,
    fetch: (keys: string[], signal = cancel.signal) =>
      checkpoints.fetch(keys, project.path('draft'), signal, () => true),
    fetched: () => fs.readdirSync(project.path('draft')).map((name) => project.read(`draft/${name}`)),
    offer: (build: string, key: string) =>
      checkpoints.offer(build, { key, folder: project.path(`store/${key}`), startedAt: 7 }),
    post() {
      const later = memoryRunner({ ...jobEnv(project), STATE_checkpoints: seen.state.get('checkpoints') });
      return runPost(newWatchdog(), later.runner, () => working);
    },
  };
}

describe('fetching a checkpoint', () => {
  it('takes the newest entry of the deepest key', async () => {
    const { caches, fetch, fetched } = open();
    caches.push(entry('b-1', 'old'), entry('b-2', 'new'), entry('a-3', 'shallow'));
    expect([await fetch(['c', 'b', 'a']), fetched()]).toEqual(['b', ['new']]);
  });

  it('asks for at most ten keys at a time, and reaches the last', async () => {
    const find = vi.fn<CacheService['find']>();
    const { caches, fetch } = open((cache) => ({
      find: find.mockImplementation((...args) => cache.find(...args)),
    }));
    caches.push(entry('k24-1', 'first step'));
    expect(await fetch(Array.from({ length: 25 }, (_, index) => `k${index}`))).toBe('k24');
    expect(find.mock.calls.map(([, , prefixes]) => 1 + prefixes!.length)).toEqual([10, 10, 8]);
  });

  it("stops when its own build does, as after another build's failure under fail-fast", async () => {
    const build = new AbortController();
    const find = vi.fn<CacheService['find']>((_paths, _key, _prefixes, options) => {
      build.abort(new Error('Another build has failed.'));
      return Promise.resolve(options?.signal?.aborted ? undefined : `${PREFIX}k0-1`);
    });
    const keys = Array.from({ length: 25 }, (_, index) => `k${index}`);
    await expect(open(() => ({ find })).fetch(keys, build.signal)).rejects.toThrow('Another build has failed.');
    expect(find).toHaveBeenCalledOnce();
  });

  it.each<{ problem: string; spoil: (folder: string) => void }>([
    { problem: 'its "x" is not a plain file', spoil: (folder) => fs.symlinkSync('layer', path.join(folder, 'x')) },
    { problem: 'its "y" is not a plain file', spoil: (folder) => fs.mkdirSync(path.join(folder, 'y')) },
    {
      problem: 'it is not a folder',
      spoil(folder) {
        fs.renameSync(folder, `${folder}-real`);
        fs.symlinkSync(`${folder}-real`, folder);
      },
    },
  ])('passes over an entry because $problem', async ({ problem, spoil }) => {
    const { caches, fetch, fetched, warnings } = open((cache) => ({
      async restore(paths, key, prefixes, options) {
        const found = await cache.restore(paths, key, prefixes, options);
        if (found === `${PREFIX}b-1`) spoil(path.join(options!.root!, paths[0]));
        return found;
      },
    }));
    caches.push(entry('b-1', 'spoilt'), entry('a-1', 'sound'));
    expect([await fetch(['b', 'a']), fetched()]).toEqual(['a', ['sound']]);
    expect(warnings).toEqual([`The cache entry "${PREFIX}b-1" is not used as a checkpoint, because ${problem}.`]);
  });
});

describe('sending checkpoints', () => {
  it("sends each build's last one, and leaves nothing to post", async () => {
    const { caches, checkpoints, offer, post } = open();
    offer('one', 'a');
    offer('one', 'b');
    offer('two', 'c');
    expect(caches).toEqual([]);
    await checkpoints.sendOffered();
    await post();
    expect(caches).toEqual([entry('b-7', 'B'), entry('c-7', 'C')]);
  });

  it('is left to post after a cancel', async () => {
    const { caches, checkpoints, offer, post, cancel } = open();
    offer('one', 'a');
    cancel.abort();
    await checkpoints.sendOffered();
    expect(caches).toEqual([]);
    expect([await post(), caches]).toEqual([0, [entry('a-7', 'A')]]);
  });

  it('uses another key in post for an upload that was cut off', async () => {
    const opened = open(() => ({
      save() {
        opened.cancel.abort();
        return Promise.resolve(false);
      },
    }));
    opened.offer('one', 'a');
    opened.offer('two', 'b');
    await opened.checkpoints.sendOffered();
    await opened.post();
    expect(opened.caches).toEqual([entry('a-7-again', 'A'), entry('b-7', 'B')]);
  });

  it('warns of one that has left the store, and sends the others', async () => {
    const { caches, checkpoints, offer, warnings } = open();
    offer('one', 'gone');
    offer('two', 'a');
    await checkpoints.sendOffered();
    expect(warnings).toEqual([expect.stringMatching(/checkpoint of one .* was removed to stay within/)]);
    expect(caches).toEqual([entry('a-7', 'A')]);
  });
});

it('"resume: false" turns "cache-checkpoints" off, with a notice', async () => {
  const project = makeProject({ 'main.pkr.hcl': fileBuilds(['a']) });
  const step = await actionStep(project, { resume: 'false', 'cache-checkpoints': 'true', strict: 'true' });
  expect(step).toMatchObject({ ok: true, messages: [expect.stringMatching(/^notice: "resume" is false/)] });
});

it('no cache is staged in the workspace, where a build could upload or fingerprint it', async () => {
  const project = makeProject({ 'main.pkr.hcl': fileBuilds(['a']) });
  const github = memoryGitHub();
  const cache = github.cacheFor(project.cwd);
  const seen: string[] = [];
  const look = () => seen.push(...fs.readdirSync(project.cwd));
  github.cacheFor = () => ({
    restore: (...args) => cache.restore(...args).finally(look),
    save: (...args) => cache.save(...args).finally(look),
  });
  await actionStep(project, { 'skip-unchanged': 'true' }, { github });
  expect(new Set(seen)).toEqual(new Set(['a.img', 'main.pkr.hcl', 'manifest.json']));
});

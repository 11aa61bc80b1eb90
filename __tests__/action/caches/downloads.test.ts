import fs from 'node:fs';
import { expect, test } from 'vitest';
import { actionStep, fileBuilds, memoryGitHub, newWatchdog } from '../../support/action.js';
import { makeProject } from '../../support/project.js';

function workflow() {
  const github = memoryGitHub();
  const project = makeProject({ 'main.pkr.hcl': fileBuilds(['a']) });
  /** Runs a build on a new runner whose download folder holds `names`. Gives what the folder holds afterwards. */
  const run = async (names: string[], inputs = {}, watchdog = newWatchdog()) => {
    fs.rmSync(project.path('isos'), { recursive: true, force: true });
    project.write(Object.fromEntries(names.map((name) => [`isos/${name}`, ''])));
    await actionStep(
      project,
      { 'cache-downloads': 'true', ...inputs },
      { github, watchdog, env: { PACKER_CACHE_DIR: 'isos' } },
    );
    return project.exists('isos') ? fs.readdirSync(project.path('isos')) : [];
  };
  return { run, caches: github.caches };
}

test('downloads are restored, and saved again only when there is a new one', async () => {
  const { run, caches } = workflow();
  await run(['a.lock.iso']);
  expect([await run([]), caches.length]).toEqual([['a.lock.iso'], 1]);
  expect([await run(['b.iso']), caches.length]).toEqual([['a.lock.iso', 'b.iso'], 2]);
  expect(caches[0].key).toMatch(/^packwright-downloads-v1-[\da-f]{24}-[\da-f]{24}$/);
});

test.each([{ only: 'file.a' }, { except: 'file.b' }, { template: 'main.pkr.hcl' }, { 'cache-downloads': 'false' }])(
  'a step with %j does not get the downloads of one without',
  async (inputs) => {
    const { run, caches } = workflow();
    await run(['a.iso']);
    expect([await run([], inputs), caches.length]).toEqual([[], 1]);
  },
);

test('locks and unfinished downloads are not worth an entry', async () => {
  const { run, caches } = workflow();
  await run(['port', '.hidden', 'a.iso.lock', 'a.iso.part']);
  expect(caches).toEqual([]);
});

test('a cancelled step saves nothing', async () => {
  const { run, caches } = workflow();
  const watchdog = newWatchdog();
  watchdog.cancel(new Error('Cancelled.'));
  await run(['a.iso'], {}, watchdog);
  expect(caches).toEqual([]);
});

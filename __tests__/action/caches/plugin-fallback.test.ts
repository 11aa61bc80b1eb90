import nock from 'nock';
import { afterEach, expect, test } from 'vitest';
import { providePlugins } from '../../../src/action/caches/plugins.js';
import { binaryName, PLATFORM } from '../../../src/plugins/store/layout.js';
import { sessionOf } from '../../engine/plan/planning.js';
import { scriptPlugin, sha256, zipOf } from '../../support/plugin-origin.js';
import { makeProject } from '../../support/project.js';

const SOURCE = 'github.com/hashicorp/sample';

afterEach(() => nock.cleanAll());

/** A job whose releases site answers with `status`, while GitHub has version 1.0.0. */
async function job(status: number) {
  const name = binaryName('sample', '1.0.0');
  const archive = await zipOf({ [name]: scriptPlugin('1.0.0') });
  nock('https://releases.hashicorp.com').persist().get(/./).reply(status, '', { 'retry-after': '0' });
  nock('https://api.github.com')
    .persist()
    .get(/./)
    .reply(200, [{ ref: 'refs/tags/v1.0.0' }]);
  nock('https://github.com/hashicorp/packer-plugin-sample/releases/download/v1.0.0')
    .get('/packer-plugin-sample_v1.0.0_SHA256SUMS')
    .reply(200, `${sha256(archive)}  ${name}.zip\n`)
    .get(`/packer-plugin-sample_v1.0.0_x5.0_${PLATFORM}.zip`)
    .reply(200, archive);
  const project = makeProject();
  return async (version: string, upgrade = false) => {
    const events = [];
    const saved: string[] = [];
    const ok = await providePlugins([{ source: SOURCE, version }], {
      inputs: { cache: true, upgrade },
      session: sessionOf(project, events),
      runner: { env: { GITHUB_WORKSPACE: project.cwd }, setOutput() {} },
      cache: { restore: async () => undefined, save: async (_paths, key) => void saved.push(key) },
    });
    return { ok, saves: saved.length, warnings: events.flatMap(({ diagnostic }) => diagnostic ?? []) };
  };
}

test('a plugin from GitHub gets a warning and is not cached when the releases site failed', async () => {
  const step = await job(503);
  const detail = expect.stringMatching(
    /^releases\.hashicorp\.com failed: .*status 503\. \S+sample v1\.0\.0 is the newest usable/,
  );
  const expected = { ok: true, saves: 0, warnings: [{ severity: 'warning', code: 'plugin-fallback', detail }] };
  expect(await step('>= 1')).toMatchObject(expected);
  expect(await step('>= 1', true)).toMatchObject(expected);
});

test('a later step of the job does not cache it either', async () => {
  const step = await job(503);
  await step('>= 1');
  expect(await step('1.0.0', true)).toEqual({ ok: true, saves: 0, warnings: [] });
});

test.each([
  { name: 'the site does not list the plugin', status: 404, version: '>= 1' },
  { name: 'the version is exact', status: 503, version: '= 1.0.0' },
])('it is cached without a warning when $name', async ({ status, version }) => {
  const step = await job(status);
  expect(await step(version)).toEqual({ ok: true, saves: 1, warnings: [] });
});

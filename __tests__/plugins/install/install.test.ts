import fs from 'node:fs';
import path from 'node:path';
import nock from 'nock';
import { afterEach, describe, expect, test } from 'vitest';
import { binaryName, PLATFORM } from '../../../src/plugins/store/layout.js';
import { packwright } from '../../support/cli.js';
import { shortenPauses } from '../../support/pauses.js';
import { pluginMirror, scriptPlugin, sha256, zipOf } from '../../support/plugin-origin.js';
import { makeProject, type Project } from '../../support/project.js';
import { httpServer } from '../../support/servers.js';
import { oneBuild } from '../../support/templates.js';

const SOURCE = 'github.com/acme/sample';
const requiring = (version: string) =>
  makeProject({
    'main.pkr.hcl': `packer {
 required_plugins {
 sample = { source = "${SOURCE}", version = "${version}" }
}
}
`,
  });
const filesIn = (folder: string) =>
  fs
    .readdirSync(folder, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map((entry) => entry.name);
const installed = (project: Project) => filesIn(project.host.homeDir);
const both = (version: string) => [binaryName('sample', version), `${binaryName('sample', version)}_SHA256SUM`];

afterEach(() => nock.cleanAll());

test('takes the newest release that fits, asks for nothing the next time, and upgrades when told to', async () => {
  const [mirror, project] = [await pluginMirror(), requiring('~> 1.2')];
  const run = (...args: string[]) => packwright(project, args, { env: mirror.env });
  for (const version of ['1.2.0', '1.10.0', '2.0.0']) await mirror.publish(version);
  await mirror.publish('1.11.0', { platform: 'plan9_mips' });
  expect([(await run('init', '.')).exit, installed(project)]).toEqual([0, both('1.10.0')]);

  await mirror.publish('1.12.0');
  const requests = mirror.requests.length;
  expect([(await run('init', '.')).exit, mirror.requests.length]).toEqual([0, requests]);
  await run('init', '-upgrade', '.');
  expect((await run('plugins', 'required', '.')).stdout).toContain(binaryName('sample', '1.12.0'));
  await run('plugins', 'remove', SOURCE, '1.12.0');
  const folder = path.join(project.host.homeDir, '.config/packer/plugins', SOURCE);
  expect((await run('plugins', 'installed')).stdout.trim()).toBe(path.join(folder, binaryName('sample', '1.10.0')));
});

test('passes over a tag that has no files yet, and a release that is not what it says', async () => {
  const [mirror, project] = [await pluginMirror(), requiring('>= 1')];
  await mirror.publish('1.0.0');
  await mirror.publish('1.1.0', { binary: scriptPlugin('0.9.0') });
  await mirror.publish('1.2.0');
  const front = await httpServer(({ url }, response) =>
    response.writeHead(url!.includes('1.2.0') ? 404 : 302, { location: mirror.url + url }).end(),
  );
  const { output } = await packwright(project, ['init', '.'], { env: { PACKWRIGHT_PLUGIN_MIRROR: front.url } });
  expect([installed(project), output.match(/Passing over/g)?.length]).toEqual([both('1.0.0'), 2]);
});

test('two jobs can install into one folder at once', async () => {
  const [mirror, project] = [await pluginMirror(), requiring('1.0.0')];
  await mirror.publish('1.0.0');
  const runs = await Promise.all([1, 2, 3].map(() => packwright(project, ['init', '.'], { env: mirror.env })));
  expect([runs.map(({ exit }) => exit), installed(project)]).toEqual([[0, 0, 0], both('1.0.0')]);
});

test.each([
  ['a bad checksum', async () => ({ digest: sha256('other') }), 'does not match its published checksum'],
  ['a binary of another version', async () => ({ binary: scriptPlugin('0.9.0') }), '0.9.0'],
  [
    'an archive with a stray path',
    async () => {
      const zip = await zipOf({ [binaryName('sample', '1.0.0')]: scriptPlugin('1.0.0'), 'XX/up': Buffer.from('') });
      return { archive: Buffer.from(zip.toString('latin1').replaceAll('XX/up', '../up'), 'latin1') };
    },
    '../up',
  ],
])('%s installs nothing', async (_fault, release, message) => {
  const [mirror, project] = [await pluginMirror(), requiring('1.0.0')];
  await mirror.publish('1.0.0', await release());
  const { exit, output } = await packwright(project, ['init', '.'], { env: mirror.env });
  expect([exit, output, installed(project)]).toEqual([1, expect.stringContaining(message), []]);
});

test('a download that keeps breaking off installs nothing', async () => {
  const pauses = shortenPauses();
  const [mirror, project] = [await pluginMirror(), requiring('1.0.0')];
  await mirror.publish('1.0.0');
  const front = await httpServer(({ url }, response) => {
    if (url!.endsWith('.zip')) response.writeHead(200, { 'content-length': 99 }).write('PK', () => response.destroy());
    else response.writeHead(302, { location: mirror.url + url }).end();
  });
  const { exit, output } = await packwright(project, ['init', '.'], { env: { PACKWRIGHT_PLUGIN_MIRROR: front.url } });
  expect([exit, output, installed(project)]).toEqual([1, expect.stringContaining('broke off'), []]);
  expect(pauses).toEqual([500, 1000]);
});

describe('from GitHub', () => {
  const TAGS = '/repos/acme/packer-plugin-sample/git/matching-refs/tags';

  test('follows pages, outlasts a server error, and sends the token to the API alone', async () => {
    shortenPauses();
    const name = binaryName('sample', '1.1.0');
    const archive = await zipOf({ [name]: scriptPlugin('1.1.0') });
    nock('https://api.github.com', { reqheaders: { authorization: 'Bearer the-token' } })
      .get(`${TAGS}?per_page=100`)
      .reply(200, [{ ref: 'refs/tags/v1.0.0' }], { link: `<https://api.github.com${TAGS}?page=2>; rel="next"` })
      .get(`${TAGS}?page=2`)
      .reply(502)
      .get(`${TAGS}?page=2`)
      .reply(200, [{ ref: 'refs/tags/v1.1.0' }, { ref: 'refs/tags/v1.2.0-beta' }]);
    nock('https://github.com/acme/packer-plugin-sample/releases/download/v1.1.0', { badheaders: ['authorization'] })
      .get('/packer-plugin-sample_v1.1.0_SHA256SUMS')
      .reply(200, `${sha256(archive)}  ${name}.zip\n`)
      .get(`/packer-plugin-sample_v1.1.0_x5.0_${PLATFORM}.zip`)
      .reply(200, archive);
    const project = requiring('>= 1');
    const { output } = await packwright(project, ['init', '.'], { env: { PACKER_GITHUB_API_TOKEN: 'the-token' } });
    expect(installed(project), output).toEqual(both('1.1.0'));
  });

  const inMinutes = (minutes: number) => String(Math.floor(Date.now() / 1000) + minutes * 60);
  const secondary = { message: 'You have exceeded a secondary rate limit.' };

  test.each([
    [403, {}, { 'x-ratelimit-remaining': '0', 'x-ratelimit-reset': inMinutes(30) }, /in (29|30) minutes/],
    [429, {}, { 'x-ratelimit-remaining': '0', 'x-ratelimit-reset': inMinutes(30) }, /in (29|30) minutes/],
    [403, secondary, { 'retry-after': '300' }, /in 5 minutes/],
    [403, secondary, { 'x-ratelimit-remaining': '41', 'x-ratelimit-reset': inMinutes(30) }, /in a minute/],
    [429, secondary, {}, /in a minute/],
  ])('stops asking at a rate limit, and says how long it lasts (%#)', async (status, body, headers, wait) => {
    nock('https://api.github.com').get(TAGS).query(true).reply(status, body, headers);
    const again = nock('https://api.github.com').get(TAGS).query(true).reply(200, []);
    const { output } = await packwright(requiring('>= 1'), ['init', '.']);
    expect(output).toMatch(/rate limit.*PACKER_GITHUB_API_TOKEN/);
    expect([output, again.isDone()]).toEqual([expect.stringMatching(wait), false]);
  });

  test('sits out a short wait that GitHub names, and passes on its reason for another refusal', async () => {
    nock('https://api.github.com')
      .get(TAGS)
      .query(true)
      .reply(403, secondary, { 'retry-after': '0' })
      .get(TAGS)
      .query(true)
      .reply(403, { message: 'The organisation has an IP allow list' });
    expect((await packwright(requiring('>= 1'), ['init', '.'])).output).toMatch(/status 403.*IP allow list/);
  });
});

describe('on disk', () => {
  test.each([
    [{ PACKER_PLUGIN_PATH: 'p', PACKER_CONFIG_DIR: 'c' }, 'p'],
    [{ PACKER_CONFIG_DIR: 'c' }, 'c/.packer.d/plugins'],
    [{ XDG_CONFIG_HOME: 'x' }, 'x/packer/plugins'],
  ])('%j puts plugins in %s', async (env, folder) => {
    const project = makeProject({ binary: scriptPlugin('1.0.0') });
    fs.chmodSync(project.path('binary'), 0o755);
    await packwright(project, ['plugins', 'install', '-path', 'binary', SOURCE], { env });
    expect(filesIn(project.path(`${folder}/${SOURCE}`))).toEqual(both('1.0.0'));
  });

  test.each([
    ['that does not match its checksum', `p/${SOURCE}/${binaryName('sample', '1.0.0')}`, 'does not match its checksum'],
    ['in the working folder', 'packer-plugin-sample', 'PACKWRIGHT_LOCAL_PLUGINS'],
  ])('a plugin %s is named, and not run', async (_which, file, message) => {
    const project = makeProject({ 'main.pkr.hcl': oneBuild('sample', {}), [`${file}_SHA256SUM`]: sha256('other') });
    fs.writeFileSync(project.path(file), `#!/bin/sh\ntouch ${project.path('ran')}\n`, { mode: 0o755 });
    const { exit, output } = await packwright(project, ['validate', '.'], { env: { PACKER_PLUGIN_PATH: 'p' } });
    expect([exit, output, project.exists('ran')]).toEqual([1, expect.stringContaining(message), false]);
  });
});

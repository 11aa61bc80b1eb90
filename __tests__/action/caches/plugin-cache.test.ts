import fs from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { actionStep, memoryGitHub } from '../../support/action.js';
import { pluginMirror } from '../../support/plugin-origin.js';
import { makeProject } from '../../support/project.js';

const TEMPLATE = `packer {
  required_plugins {
    sample = {
      source  = "github.com/example/sample"
      version = "~> 1.2"
    }
  }
}
`;

async function workflow() {
  const github = memoryGitHub();
  const mirror = await pluginMirror();
  const run = async (inputs = {}, project = makeProject({ 'main.pkr.hcl': TEMPLATE })) => {
    const { ok, outputs } = await actionStep(project, { command: 'init', ...inputs }, { github, env: mirror.env });
    const folder = path.join(project.host.homeDir, '.config/packer/plugins/github.com/example/sample');
    const newest = fs.existsSync(folder) ? fs.readdirSync(folder).at(-1) : undefined;
    return { ok, hit: outputs['cache-hit'], version: newest?.match(/v([\d.]+)/)?.[1], entries: github.caches.length };
  };
  return { run, mirror, github };
}

test('plugins come from the cache until "upgrade" puts a newer one there', async () => {
  const { run, mirror, github } = await workflow();
  await mirror.publish('1.2.0');
  expect(await run()).toEqual({ ok: true, hit: 'false', version: '1.2.0', entries: 1 });
  await mirror.publish('1.3.0');
  expect(await run()).toEqual({ ok: true, hit: 'true', version: '1.2.0', entries: 1 });
  expect(await run({ upgrade: 'true' })).toEqual({ ok: true, hit: 'false', version: '1.3.0', entries: 2 });
  expect(await run({ upgrade: 'true' })).toEqual({ ok: true, hit: 'true', version: '1.3.0', entries: 2 });
  expect(await run({ cache: 'false' })).toEqual({ ok: true, hit: 'false', version: '1.3.0', entries: 2 });
  expect(github.caches[0]).toMatchObject({
    key: expect.stringMatching(/^packwright-plugins-v1-\w+-[\da-f]{24}-[\da-f]{24}$/),
    path: '.packwright-cache-plugins',
  });
});

test('a plugin that an earlier step has installed is saved only under "upgrade"', async () => {
  const { run, mirror } = await workflow();
  await mirror.publish('1.2.0');
  const project = makeProject({ 'main.pkr.hcl': TEMPLATE });
  await run({ cache: 'false' }, project);
  expect(await run({}, project)).toMatchObject({ hit: 'false', entries: 0 });
  expect(await run({ upgrade: 'true' }, project)).toMatchObject({ hit: 'false', entries: 1 });
});

test.each([
  { inputs: { command: 'fmt' }, version: undefined },
  { inputs: { command: 'inspect', init: 'false' }, version: undefined },
  { inputs: { command: 'inspect' }, version: '1.2.0' },
  { inputs: { command: 'fmt inspect' }, version: '1.2.0' },
  { inputs: { command: 'init', init: 'false' }, version: '1.2.0' },
])('$inputs installs $version', async ({ inputs, version }) => {
  const { run, mirror } = await workflow();
  await mirror.publish('1.2.0');
  expect(await run(inputs)).toMatchObject({ ok: true, version });
});

test.each(['init', 'inspect'])('"%s" fails if a plugin cannot be installed', async (command) => {
  const { run } = await workflow();
  expect(await run({ command })).toEqual({ ok: false, hit: 'false', version: undefined, entries: 0 });
});

import { createHash } from 'node:crypto';
import fs from 'node:fs';
import { expect, onTestFinished, test } from 'vitest';
import { Diagnostics } from '../../../src/diagnostics/diagnostic.js';
import { PluginCatalog, typesOf } from '../../../src/engine/plan/plugin-catalog.js';
import { binaryName, CHECKSUM_SUFFIX } from '../../../src/plugins/store/layout.js';
import { makeProject } from '../../support/project.js';

const SOURCE = 'example.com/acme/cloud';

const pluginScript = (version: string) => `#!/bin/sh
echo '${JSON.stringify({ version, api_version: 'x5.0', builders: ['-packer-default-plugin-name-', 'vm'], provisioners: ['vm'] })}'
`;

function catalogOf(versions: string[], { takesPrereleases = false, local = {}, env = {} } = {}) {
  const files = { ...local };
  for (const version of versions) {
    const file = `plugins/${SOURCE}/${binaryName(SOURCE, version)}`;
    files[file] = pluginScript(version);
    files[file + CHECKSUM_SUFFIX] = createHash('sha256').update(files[file]).digest('hex');
  }
  const project = makeProject(files);
  for (const file of Object.keys(files)) fs.chmodSync(project.path(file), 0o755);
  Object.assign(project.host.env, { PACKER_PLUGIN_PATH: project.path('plugins'), ...env });
  const session = { host: project.host, signal: new AbortController().signal, redactor: { redact: String } };
  const catalog = new PluginCatalog(session, takesPrereleases);
  onTestFinished(() => catalog.close());
  return { catalog, project };
}

test.each([
  [false, '1.0.0'],
  [true, '1.1.0-dev'],
])('with prereleases: %s, the newest version is %s', async (takesPrereleases, expected) => {
  const { catalog } = catalogOf(['0.9.0', '1.0.0', '1.1.0-dev'], { takesPrereleases });
  const choice = await catalog.required({ source: SOURCE, version: '' });
  expect(choice).toMatchObject({ plugin: { version: expected }, passedOver: [] });
});

test.each([
  [['0.9.0', '1.0.0'], ['The installed versions do not fit: 1.0.0, 0.9.0.']],
  [[], []],
])('a requirement that none of %j meets says %j', async (versions, passedOver) => {
  const choice = await catalogOf(versions).catalog.required({ source: SOURCE, version: '>= 2' });
  expect(choice).toEqual({ plugin: undefined, passedOver });
});

test('a plugin has one component for each kind and type that it describes', async () => {
  const { catalog } = catalogOf(['1.0.0']);
  expect(await catalog.candidates('other-vm', new Diagnostics())).toEqual({ found: [], passedOver: [] });
  const { found } = await catalog.candidates('cloud-vm', new Diagnostics());
  expect(found.map((named) => Object.fromEntries(typesOf(named, 'builder')))).toEqual([
    { cloud: '-packer-default-plugin-name-', 'cloud-vm': 'vm' },
  ]);
  const component = (kind, type) => catalog.component(found[0], kind, type);
  const builder = await component('builder', 'cloud-vm');
  expect(await component('builder', 'cloud-vm')).toBe(builder);
  expect(new Set([builder, await component('builder', 'cloud'), await component('provisioner', 'cloud-vm')]).size).toBe(
    3,
  );
  expect(await component('provisioner', 'cloud')).toBeUndefined();
});

test('a plugin in the working folder runs only when that is allowed', async () => {
  const local = { 'packer-plugin-cloud': pluginScript('2.0.0'), 'packer-plugin-other': '' };
  const refusing = catalogOf([], { local });
  expect(await refusing.catalog.candidates('cloud-vm', new Diagnostics())).toEqual({
    found: [],
    passedOver: [
      `"${refusing.project.path('packer-plugin-cloud')}" was passed over: a plugin outside the plugin folder runs only with PACKWRIGHT_LOCAL_PLUGINS=1.`,
    ],
  });
  const { catalog } = catalogOf([], { local, env: { PACKWRIGHT_LOCAL_PLUGINS: '1' } });
  expect(await catalog.candidates('cloud-vm', new Diagnostics())).toMatchObject({
    found: [{ name: 'cloud', plugin: { source: 'cloud', version: '2.0.0' } }],
    passedOver: [],
  });
});

test('a local file that is no plugin gives a warning', async () => {
  const local = { 'packer-plugin-cloud': '#!/bin/sh\necho hello\n' };
  const { catalog, project } = catalogOf([], { local, env: { PACKWRIGHT_LOCAL_PLUGINS: '1' } });
  const diagnostics = new Diagnostics();
  expect(await catalog.candidates('cloud', diagnostics)).toEqual({ found: [], passedOver: [] });
  expect(diagnostics.all).toMatchObject([
    {
      code: 'plugin-failed',
      summary: 'Unusable plugin',
      detail: `"${project.path('packer-plugin-cloud')}" was passed over: its answer to "describe" is not that of a Packer plugin`,
    },
  ]);
});

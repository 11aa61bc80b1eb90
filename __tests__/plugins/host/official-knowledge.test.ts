import { spawnSync } from 'node:child_process';
import os from 'node:os';
import { expect, test } from 'vitest';
import { loadPluginKnowledge } from '../../../src/components/registry.js';
import { Diagnostics } from '../../../src/diagnostics/diagnostic.js';
import { fromPlain } from '../../../src/hcl/values/plain.js';
import { pluginInputs } from '../../../src/plugins/host/inputs.js';
import { secretsKnownTo } from '../../../src/plugins/host/known-secrets.js';
import { settingsFromEntries } from '../../../src/sdk/schema/settings.js';
import { packwright } from '../../support/cli.js';
import { makeProject, type Project } from '../../support/project.js';

const DIGEST = 'ab'.repeat(32);
const WINRM = { communicator: 'winrm', winrm_username: 'Administrator', option_of_a_later_version: true };

function blockOf({ host }: Project, options: Record<string, unknown>) {
  const entries = new Map(Object.entries(options).map(([name, value]) => [name, fromPlain(value as never)]));
  const interpolator = { render: (text: string) => text, compile: (source: string) => ({ source }) };
  const context = { host, interpolator, build: {}, phase: 'plan', diagnostics: new Diagnostics() };
  return { settings: settingsFromEntries(entries, { range: undefined as never }, 'hcl'), context: context as never };
}

async function inputsOf(plugin: string, type: string, options: Record<string, unknown>, project = makeProject()) {
  const kind = plugin.endsWith('ansible') ? 'provisioner' : 'builder';
  const knowledge = await loadPluginKnowledge(`github.com/${plugin}`, kind, type);
  const context = { host: project.host, signal: new AbortController().signal, ui: { say() {} } };
  return pluginInputs(kind, blockOf(project, options), knowledge, context as never);
}

test.each([
  ['hashicorp/amazon', 'amazon-ebs', { source_ami: 'ami-1', ...WINRM }, 'ami-1'],
  ['hashicorp/amazon', 'amazon-ebssurrogate', { source_ami: 'ami-1' }, 'ami-1'],
  ['hashicorp/amazon', 'amazon-chroot', { from_scratch: true }, ''],
  ['example/amazon', 'amazon-ebs', { source_ami: 'ami-1' }, undefined],
  ['hashicorp/docker', 'docker', { image: `a@sha256:${DIGEST}`, windows_container: true }, `a@sha256:${DIGEST}`],
  ['hashicorp/qemu', 'qemu', { iso_url: 'a.iso', iso_checksum: DIGEST, ...WINRM }, DIGEST],
  ['example/box', 'box-iso', { iso_url: 'a.iso', iso_checksum: `sha256:${DIGEST}` }, DIGEST],
  ['example/box', 'box-iso', { iso_url: 'a.iso', iso_checksum: 'none' }, undefined],
])('the base of %s %s with %j', async (plugin, type, options, base) => {
  expect((await inputsOf(plugin, type, options)).base).toBe(base);
});

test("the files that a pattern in any builder's cd_files matches are inputs", async () => {
  const project = makeProject({ 'seed/user-data': '' });
  const { files } = await inputsOf('example/box', 'box-iso', { cd_files: ['seed/*'] }, project);
  expect(files).toEqual(['seed/user-data']);
});

test.each([
  ['containerfile', 'a', ['a']],
  ['http_directory', '.', ['.']],
  ['http_directory', '', []],
  ['log_config_file', 'a', ['a']],
  ['container_dir', 'a', []],
  ['log', 'a', []],
  ['serial_log_file', 'a', []],
  ['dest_path', 'a', []],
  ['out_dir', 'a', []],
  ['report_file', 'a', []],
])("an unknown plugin's option %s = %j gives the inputs %j", async (name, value, expected) => {
  const { files } = await inputsOf('example/box', 'box-iso', { [name]: value }, makeProject({ a: '' }));
  expect([...new Set(files)]).toEqual(expected);
});

test('an absolute path is an input anywhere in the checkout, and not beside it', async () => {
  const project = makeProject({ 'repo/.git/HEAD': '', 'repo/web/a': '', 'repo/common/b': '', 'repo-old/c': '' });
  const inWeb = { ...project, host: { ...project.host, cwd: project.path('repo/web') } };
  const manifests = [project.path('repo/common/b'), project.path('repo-old/c')];
  expect((await inputsOf('example/box', 'box-iso', { manifests }, inWeb)).files).toEqual([manifests[0]]);
});

test("the Ansible plugin's inputs hold the playbooks that its playbook imports", async () => {
  const project = makeProject({ 'site.yml': '- import_playbook: web.yml\n', 'web.yml': '[]\n' });
  const { files } = await inputsOf('hashicorp/ansible', 'ansible', { playbook_file: 'site.yml' }, project);
  expect(files?.some((file) => file.endsWith('web.yml'))).toBe(true);
});

test('the keeper is told of a secret inside a longer option, and of options that are named like secrets', () => {
  const block = blockOf(makeProject(), { command: 'login a b c then', api_token: 'tok-1234', region: 'moon-1' });
  const redact = (text: string) => text.replaceAll('a b c', '<sensitive>');
  expect(secretsKnownTo(block, redact).sort()).toEqual(['a b c', 'tok-1234']);
});

test('a keeper in a journal of version 1 is struck off, with no claim that anything was removed', async () => {
  const { pid } = spawnSync(process.execPath, ['-v']);
  const entries = [{ build: 'cloud.a', kind: 'plugin-keeper', record: { pid, started: '1' } }];
  const journal = { version: 1, owner: { pid, started: '1', hostname: os.hostname() }, entries };
  const project = makeProject({ 'journals/old.journal.json': JSON.stringify(journal) });
  const { exit, output } = await packwright(project, ['cleanup', project.path('journals')]);
  expect([exit, project.exists('journals/old.journal.json')], output).toEqual([0, false]);
  expect(output).not.toContain('Removed');
});

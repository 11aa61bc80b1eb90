import { expect, test } from 'vitest';
import { Diagnostics } from '../../../src/diagnostics/diagnostic.js';
import { installPlugins, outlineTemplate } from '../../../src/engine/commands/init.js';
import { pluginMirror } from '../../support/plugin-origin.js';
import { makeProject } from '../../support/project.js';
import { nullTemplate, oneBuild } from '../../support/templates.js';
import { EBS, requiring, sessionOf, WINRM } from './planning.js';

const outline = (text: string, flags = {}) =>
  outlineTemplate({ path: '.', ...flags }, sessionOf(makeProject({ 't.pkr.hcl': text })), new Diagnostics());
const ebsWith = (text: string) => oneBuild('amazon-ebs', EBS, '', text);
const UNSET = 'variable "v" { type = string }\n';

test.each([
  { name: 'a block that the built-in takes', text: oneBuild('amazon-ebs', EBS), needed: [] },
  { name: 'WinRM', text: oneBuild('amazon-ebs', WINRM), needed: ['amazon'] },
  { name: 'a component without a built-in', text: oneBuild('amazon-chroot', {}), needed: ['amazon'] },
  { name: 'a communicator that is not known yet', text: UNSET + ebsWith('communicator = var.v'), needed: ['amazon'] },
  { name: 'another value that is not known yet', text: UNSET + ebsWith('ami_description = var.v'), needed: [] },
  { name: 'a plugin without built-ins', text: requiring('zebra') + nullTemplate(), needed: ['zebra'] },
  {
    name: 'a box that only the plugin makes',
    text: requiring('vagrant') + oneBuild('parallels-iso', {}, 'post-processor "vagrant" {}'),
    needed: ['vagrant'],
  },
])('under -prefer-builtin, $name needs $needed', async ({ text, needed }) => {
  const found = await outline(requiring('amazon') + text, { preferBuiltin: true });
  expect(found?.plugins.map(({ name }) => name)).toEqual(needed);
});

test('without -prefer-builtin every required plugin is needed', async () => {
  expect(await outline(requiring('amazon') + UNSET)).toMatchObject({
    plugins: [{ source: 'github.com/hashicorp/amazon', version: '>= 1.0.0' }],
    variableNames: { declared: new Set(['v']) },
  });
});

test('a template that does not parse has no outline', async () => {
  expect(await outline('build {')).toBeUndefined();
});

test('a plugin is installed once, although another fails', async () => {
  const mirror = await pluginMirror();
  await mirror.publish('1.0.0');
  const project = makeProject();
  Object.assign(project.host.env, mirror.env);
  const events: unknown[] = [];
  const sample = { source: 'github.com/acme/sample', version: '' };
  const result = await installPlugins([sample, sample, { ...sample, version: '2' }], {}, sessionOf(project, events));
  expect(result).toMatchObject({
    ok: false,
    plugins: [{ source: sample.source, version: '1.0.0', isNew: true }],
    diagnostics: [{ code: 'plugin-install-failed', summary: 'Cannot install github.com/acme/sample' }],
  });
  await installPlugins([sample], {}, sessionOf(project, events));
  expect(JSON.stringify(events).match(/Installed plugin \S+ \S+/g)).toEqual([
    'Installed plugin github.com/acme/sample v1.0.0',
  ]);
});

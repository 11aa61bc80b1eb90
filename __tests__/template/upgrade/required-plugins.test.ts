import { expect, test } from 'vitest';
import { binaryName } from '../../../src/plugins/store/layout.js';
import { EBS, WINRM } from '../../engine/plan/planning.js';
import { packwright } from '../../support/cli.js';
import { makeProject } from '../../support/project.js';

const NULL = { type: 'null', communicator: 'none' };

async function upgrade(template: object, files = {}) {
  const project = makeProject({ 't.json': JSON.stringify(template, null, 2), ...files });
  const { exit, output } = await packwright(project, ['hcl2_upgrade', 't.json'], { env: { PACKER_PLUGIN_PATH: 'p' } });
  expect(exit, output).toBe(0);
  const text = project.read('t.json.pkr.hcl');
  return { output, text, sources: text.match(/(?<=source += "github\.com\/)[^"]+/g) ?? [] };
}

test('a WinRM template requires its plugins, beside its version of Packer', async () => {
  const { text } = await upgrade({
    min_packer_version: '1.5.0',
    builders: [{ type: 'amazon-ebs', ...WINRM }],
    provisioners: [{ type: 'windows-update' }],
  });
  expect(text.slice(0, text.indexOf('\n\n'))).toBe(`packer {
  required_version = ">= 1.5.0"
  required_plugins {
    amazon = {
      source  = "github.com/hashicorp/amazon"
      version = ">= 1.0.0"
    }
    windows-update = {
      source  = "github.com/rgl/windows-update"
      version = ">= 0.1.0"
    }
  }
}`);
});

test.each([
  { name: 'what the built-ins take', template: { builders: [{ type: 'amazon-ebs', ...EBS }] }, sources: [] },
  {
    name: 'WinRM from a variable',
    template: { variables: { c: 'winrm' }, builders: [{ type: 'amazon-ebs', ...WINRM, communicator: '{{user `c`}}' }] },
    sources: ['hashicorp/amazon'],
  },
  {
    name: 'two builders of one plugin, and their box',
    template: { builders: [{ type: 'hyperv-iso' }, { type: 'hyperv-vmcx' }], 'post-processors': ['vagrant'] },
    sources: ['hashicorp/hyperv', 'hashicorp/vagrant'],
  },
])('$name requires $sources', async ({ template, sources }) => {
  expect((await upgrade(template)).sources).toEqual(sources);
});

test('the installed plugin is required where it is not the well-known one', async () => {
  const files = { [`p/github.com/acme/vmware/${binaryName('vmware', '0.3.0')}`]: '' };
  const { text } = await upgrade({ builders: [{ type: 'vmware-iso' }] }, files);
  expect(text).toMatch(/source += "github.com\/acme\/vmware"\s+version = ">= 0.3.0"/);
});

test('a type of no known plugin is flagged', async () => {
  const { output } = await upgrade({ builders: [{ type: 'zebra' }] });
  expect(output).toMatch(/Warning: Unknown plugin[^]*line 4[^]*provides "zebra"/);
});

test.each([
  { text: 'a-{{isotime | clean_resource_name}}', flagged: '{{isotime | clean_resource_name}}' },
  { text: '{{replace "a" "b" 1 "aa"}}', flagged: '{{replace "a" "b" 1 "aa"}}' },
  { text: '{{if true}}{{uuid}}{{end}}', flagged: '{{if true}}{{uuid}}{{end}}' },
  { text: '{{isotime | lower}} {{ .Path }} {{ len .Path }}', flagged: undefined },
])('in $text, $flagged is flagged as legacy only', async ({ text, flagged }) => {
  const { output } = await upgrade({ builders: [NULL], provisioners: [{ type: 'shell-local', inline: [text] }] });
  expect(/HCL2 has no form for (.*), so it stays/.exec(output)?.[1]).toBe(flagged);
});

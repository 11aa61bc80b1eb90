import fs from 'node:fs';
import { expect, test } from 'vitest';
import { PLATFORM } from '../../../src/plugins/store/layout.js';
import { packwright } from '../../support/cli.js';
import { scriptPlugin, sha256 } from '../../support/plugin-origin.js';
import { makeProject } from '../../support/project.js';
import { oneBuild } from '../../support/templates.js';

test('the end of a log shows no part of a secret, even where it is cut inside one', async () => {
  const crash = `[ "$1" = describe ] || { printf 'first-half-second-half%015988d\\n' 0 >&2; exit 2; }\n`;
  const script = scriptPlugin('1.0.0')
    .toString()
    .replace('\n', () => `\n${crash}`);
  const binary = `plugins/github.com/example/cloud/packer-plugin-cloud_v1.0.0_x5.0_${PLATFORM}`;
  const secret = 'variable "key" {\n  default = "first-half-second-half"\n  sensitive = true\n}\n';
  const project = makeProject({
    'main.pkr.hcl': secret + oneBuild('cloud', {}),
    [binary]: script,
    [`${binary}_SHA256SUM`]: sha256(script),
  });
  fs.chmodSync(project.path(binary), 0o755);
  const { output } = await packwright(project, ['validate', '.'], {
    env: { PACKER_PLUGIN_PATH: project.path('plugins') },
  });
  expect(output.replace(/0{9,}/, '0')).toContain('The end of its log:\n<sensitive>0');
});

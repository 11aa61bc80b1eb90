import { expect, test } from 'vitest';
import { packwright } from '../../support/cli.js';
import { makeProject } from '../../support/project.js';
import { block, oneBuild } from '../../support/templates.js';

test('renders "vagrantfile_template", and an included file does not replace the result', async () => {
  const options = {
    provider_override: 'docker',
    output: 'web.box',
    compression_level: 0,
    vagrantfile_template: 'template',
    include: ['Vagrantfile'],
  };
  const project = makeProject({
    'main.pkr.hcl': oneBuild('file', { content: 'x', target: 'disk' }, block('post-processor "vagrant"', options)),
    template: '# for {{ .Provider }} from {{ build_name }}',
    Vagrantfile: '# the included one',
  });
  const { output } = await packwright(project, ['build', '.']);
  expect(output).toContain('the one in "include" is left out');
  expect(project.read('web.box').match(/# (for|the)[\w ]+/g)).toEqual(['# for docker from a']);
});

import { expect, test } from 'vitest';
import { packwright } from '../../support/cli.js';
import { makeProject } from '../../support/project.js';
import { recordingGuest } from '../../support/recording-guest.js';
import { block, oneBuild } from '../../support/templates.js';

test('playbooks of one name each run, by their full paths and with every packer_ variable', async () => {
  const { logIn, commands } = await recordingGuest();
  const options = {
    playbook_files: ['play.yml', '../play.yml'],
    staging_directory: '/stage',
    command: 'sudo -i ansible-playbook',
  };
  const project = makeProject({
    'main.pkr.hcl': oneBuild('null', logIn, block('provisioner "ansible-local"', options)),
    'play.yml': 'near',
    '../play.yml': 'far',
  });
  const { exit, output } = await packwright(project, ['build', '.']);
  expect(exit, output).toBe(0);
  const runs = commands.flatMap(
    (command) => /ansible-playbook (\S+) .*packer_http_addr.* -i \/stage\//.exec(command)?.[1] ?? [],
  );
  expect(runs).toEqual(['/stage/play.yml', `/stage${project.path('../play.yml')}`]);
});

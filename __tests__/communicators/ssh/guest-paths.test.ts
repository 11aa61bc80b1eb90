import fs from 'node:fs';
import { expect, test } from 'vitest';
import { makeProject } from '../../support/project.js';
import { buildOverSsh, sshServer, type SshServerOptions } from '../../support/ssh-server.js';
import { block } from '../../support/templates.js';

const file = (options: Record<string, unknown>) => block('provisioner "file"', options);
const download = (source: string) => file({ direction: 'download', source, destination: 'got/' });
const SFTP = { ssh_file_transfer_method: 'sftp' };

/** Like an account that is limited to SFTP. */
const refuseCommands: SshServerOptions['exec'] = (_command, channel) => {
  channel.exit(1);
  channel.end();
  return true;
};

test.each(['scp', 'sftp'])('%s takes quotes, variables and a list of patterns', async (ssh_file_transfer_method) => {
  const server = await sshServer({ files: { 'x/1.log': '1', 'x/2.txt': '2', 'y/3.txt': '3' } });
  const project = makeProject({ 'tree/a': 'a' });
  const steps =
    file({ source: 'tree/', destination: `"$HOME"/'a b'` }) +
    file({ source: 'tree/a', destination: "'a b/c'" }) +
    download('*/1.log ~/y/*');
  const { exit, output } = await buildOverSsh(project, server, steps, { ssh_file_transfer_method });
  expect(exit, output).toBe(0);
  expect(fs.readdirSync(server.guest.path('a b')).sort()).toEqual(['a', 'c']);
  expect(fs.readdirSync(project.path('got')).sort()).toEqual(['1.log', '3.txt']);
});

test('sftp takes ~, quotes and a last pattern on a guest without a shell', async () => {
  const server = await sshServer({ files: { 'a b/1.log': '1', 'a b/2.txt': '2' }, exec: refuseCommands });
  const project = makeProject();
  const { exit, output } = await buildOverSsh(project, server, download("~/'a b'/*.log"), SFTP);
  expect(exit, output).toBe(0);
  expect(fs.readdirSync(project.path('got'))).toEqual(['1.log']);
});

test('sftp prefers a file whose name really has a dollar sign', async () => {
  const server = await sshServer({ files: { 'A$B.class': 'inner', 'A.class': 'outer' } });
  const project = makeProject();
  await buildOverSsh(project, server, download('A$B.class'), SFTP);
  expect(project.read('got/A$B.class')).toBe('inner');
});

test('a remote_path that expands to nothing fails at once', async () => {
  const steps = block('provisioner "shell"', { inline: ['true'], remote_path: '$UNSET', skip_clean: true });
  const { exit, output } = await buildOverSsh(makeProject(), await sshServer(), steps);
  expect([exit, output]).toEqual([1, expect.stringContaining('cannot expand the path "$UNSET". Check that its')]);
});

test.runIf(process.platform === 'linux')('scp uploads a folder with names that are not UTF-8', async () => {
  const latin1 = (text: string) => Buffer.from(text, 'latin1');
  const server = await sshServer();
  const project = makeProject();
  fs.mkdirSync(latin1(project.path('tree/d\xe9')), { recursive: true });
  fs.writeFileSync(latin1(project.path('tree/d\xe9/caf\xe9')), 'coffee');
  await buildOverSsh(project, server, file({ source: 'tree/', destination: 'up' }));
  expect(fs.readFileSync(latin1(server.guest.path('up/d\xe9/caf\xe9')), 'utf8')).toBe('coffee');
});

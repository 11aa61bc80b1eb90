import { expect, test } from 'vitest';
import { makeProject } from '../../support/project.js';
import { buildOverSsh, sshServer } from '../../support/ssh-server.js';
import { block } from '../../support/templates.js';

const STEP = block('provisioner "shell"', {
  inline: ['unused'],
  remote_path: 'script',
  execute_command: 'do-the-work',
  skip_clean: true,
});

/** A guest whose shell echoes the probe unexpanded, as cmd does, and gives the work to `work`. */
async function buildOnOtherShell(work: (channel, hangUp: () => void) => void) {
  const server = await sshServer({
    exec(command, channel) {
      channel.resume();
      if (command === 'do-the-work') work(channel, server.dropAll);
      else finish(channel, 0, command.startsWith('echo') ? `${command}\r\n` : '');
      return true;
    },
  });
  return { ...(await buildOverSsh(makeProject(), server, STEP, { ssh_file_transfer_method: 'sftp' })), server };
}

function finish(channel, status: number, output: string) {
  channel.write(output);
  channel.exit(status);
  channel.end();
}

test.each([0, 3])('a command goes as it is to a shell that is not POSIX, and status %i counts', async (status) => {
  const { exit, output, server } = await buildOnOtherShell((channel) => finish(channel, status, 'done\r\n'));
  expect([exit, output]).toEqual([Math.sign(status), expect.stringContaining('null.a: done\n')]);
  expect(server.guest.read('script')).toContain('unused');
  expect(server.commands.filter((command) => command.startsWith('echo'))).toHaveLength(1);
});

test('a command there that loses its link is reported, since it cannot be ended', async () => {
  const { exit, output } = await buildOnOtherShell((_channel, hangUp) => setImmediate(hangUp));
  expect([exit, output]).toEqual([1, expect.stringContaining('A command may still be running on 127.0.0.1.')]);
});

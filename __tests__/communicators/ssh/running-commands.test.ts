import fs from 'node:fs';
import { expect, test } from 'vitest';
import { packwright } from '../../support/cli.js';
import { makeProject } from '../../support/project.js';
import { buildOverSsh, SSH_PASSWORD, sshServer, type SshServer } from '../../support/ssh-server.js';
import { block, oneBuild } from '../../support/templates.js';

const JOURNALS = '../home/.local/state/packwright/journals';
/** Ends in the guest's shell only when it is stopped, or when the test's folder is gone. */
const WAIT = ['echo $$ > pid', 'echo started', 'while [ -f pid ]; do sleep 0.05; done'];

const script = (server: SshServer, inline: string[], options = {}) =>
  block('provisioner "shell"', { inline, remote_folder: server.guest.cwd, ...options });

/** A process that has ended and waits to be collected does not count. */
function isRunning(server: SshServer) {
  const stat = `/proc/${server.guest.read('pid').trim()}/stat`;
  return fs.existsSync(stat) && !/\) Z /.test(fs.readFileSync(stat, 'utf8'));
}

/** Runs a build, and calls `act` once the guest's script has started. */
function whenStarted(server: SshServer, steps: string, act: (cancel: () => void) => void, project = makeProject()) {
  const cancellation = new AbortController();
  let hasActed = false;
  project.write({ 'main.pkr.hcl': oneBuild('null', server.logIn, steps) });
  const onOutput = (output: string) => {
    if (hasActed || !output.includes('started')) return;
    hasActed = true;
    act(() => cancellation.abort());
  };
  return packwright(project, ['build', '.'], { signal: cancellation.signal, onOutput });
}

test.each([false, true])(
  'a script gives its output and status, and is removed, with ssh_pty = %s',
  async (terminal) => {
    const server = await sshServer();
    const steps = script(server, ['echo to-out', 'echo to-err >&2', 'exit 7']);
    const { exit, output } = await buildOverSsh(makeProject(), server, steps, { ssh_pty: terminal });
    expect([exit, fs.readdirSync(server.guest.cwd)]).toEqual([1, []]);
    for (const text of ['null.a: to-out\n', 'null.a: to-err\n']) expect(output).toContain(text);
    expect(output).toMatch(/errored.* 7\b/);
    expect(server.terminals.at(0)).toEqual(terminal ? expect.objectContaining({ rows: 40, cols: 80 }) : undefined);
  },
);

test("a script's variables stay off the guest's command lines", async () => {
  const server = await sshServer();
  await buildOverSsh(makeProject(), server, script(server, ['echo "$WORD" > got'], { env: { WORD: 'hunter2' } }));
  expect(server.guest.read('got')).toBe('hunter2\n');
  expect(server.commands.join()).not.toContain('hunter2');
});

test('a cancel ends the script on the guest, and leaves no file and no journal', async () => {
  const server = await sshServer();
  const project = makeProject();
  const { exit } = await whenStarted(server, script(server, WAIT), (cancel) => cancel(), project);
  expect([exit, isRunning(server)]).toEqual([1, false]);
  expect([fs.readdirSync(server.guest.cwd), fs.readdirSync(project.path(JOURNALS))]).toEqual([['pid'], []]);
});

test('a dropped link fails the build, and the script is ended over a new one', async () => {
  const server = await sshServer();
  const { exit, output } = await whenStarted(server, script(server, WAIT), server.dropAll);
  expect([exit, isRunning(server), server.handshakes.length]).toEqual([1, false, 2]);
  expect(output).toContain('expect_disconnect');
});

test('an expected disconnect lets the next script run over a new link', async () => {
  const server = await sshServer();
  const steps = script(server, WAIT, { expect_disconnect: true }) + script(server, ['touch next']);
  const { exit } = await whenStarted(server, steps, server.dropAll);
  expect([exit, server.guest.exists('next'), isRunning(server)]).toEqual([0, true, true]);
});

test("a killed run's journal holds no password, and with it a later clean-up ends the script", async () => {
  const server = await sshServer();
  const project = makeProject();
  let journal = '';
  let cancelBuild = () => {};
  let building = Promise.resolve<unknown>(undefined);
  await new Promise<void>((resolve) => {
    const copyJournal = (cancel: () => void) => {
      journal = project.read(`${JOURNALS}/${fs.readdirSync(project.path(JOURNALS))[0]}`);
      cancelBuild = cancel;
      resolve();
    };
    building = whenStarted(server, script(server, WAIT), copyJournal, project);
  });
  expect(journal).not.toContain(SSH_PASSWORD);
  const { owner, ...rest } = JSON.parse(journal);
  project.write({
    'dead/run.journal.json': JSON.stringify({ ...rest, owner: { ...owner, started: 'an-earlier-boot/1' } }),
  });

  const refused = await packwright(project, ['cleanup', project.path('dead')]);
  const [, variable] =
    /The journal holds no "ssh_password"\. Set (PACKWRIGHT_SSH_PASSWORD_[\dA-F]{8}) /.exec(refused.output) ?? [];
  expect([refused.exit, isRunning(server)]).toEqual([1, true]);

  const { exit, output } = await packwright(project, ['cleanup', project.path('dead')], {
    env: { [variable]: SSH_PASSWORD },
  });
  expect([exit, isRunning(server), fs.readdirSync(project.path('dead'))]).toEqual([0, false, []]);
  expect(output).toMatch(new RegExp(`the script with process id \\d+ on tester@127.0.0.1 port ${server.port}`));
  cancelBuild();
  await building;
});

import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { SshGuestJournal, sshGuestRemains } from '../../../src/communicators/ssh/guest-ledger.js';
import { saveLogIn } from '../../../src/communicators/ssh/saved-log-in.js';
import { makeProject } from '../../support/project.js';
import { recordingContext, sshConfig } from '../../support/ssh-route.js';
import { SSH_PASSWORD, sshServer } from '../../support/ssh-server.js';

const PROCESS = { pid: 42, marker: 'marker', bootId: 'boot' };
const FILES = { paths: ['a', 'b'], command: 'rm a b' };
const HOW_TO_FORGET =
  'If you deal with it yourself, delete the file that names it in the journal folder ' +
  '("journals" in PACKWRIGHT_STATE_DIR, or else in ~/.local/state/packwright).';

describe('a saved log-in', () => {
  const plain = {
    ssh_host: 'guest',
    ssh_port: 2200,
    ssh_username: 'me',
    ssh_agent_auth: true,
    ssh_ciphers: ['aes128-ctr'],
    ssh_key_exchange_algorithms: ['curve25519-sha256'],
    ssh_bastion_host: 'bastion',
    ssh_bastion_port: 2201,
    ssh_bastion_username: 'jumper',
    ssh_bastion_agent_auth: true,
    ssh_proxy_host: 'proxy',
    ssh_proxy_port: 1081,
    ssh_proxy_username: 'passer',
  };

  test('holds the route, whole paths, and the names of variables in place of passwords', () => {
    const project = makeProject();
    const config = sshConfig({
      ...plain,
      ssh_private_key_file: '~/key',
      ssh_certificate_file: 'key.crt',
      ssh_bastion_private_key_file: 'jump',
      ssh_bastion_certificate_file: 'jump.crt',
      ssh_password: 'one',
      ssh_bastion_password: 'two',
      ssh_proxy_password: '',
    });
    const { logIn, secretVariables } = saveLogIn(config, project.host);
    const suffix = logIn.passwordVariables.ssh_password.replace('PACKWRIGHT_SSH_PASSWORD_', '');
    expect(suffix).toMatch(/^[\dA-F]{8}$/);
    expect(logIn.options).toEqual({
      ...plain,
      ssh_private_key_file: `${project.host.homeDir}/key`,
      ssh_certificate_file: project.path('key.crt'),
      ssh_bastion_private_key_file: project.path('jump'),
      ssh_bastion_certificate_file: project.path('jump.crt'),
    });
    expect(secretVariables).toEqual({
      [`PACKWRIGHT_SSH_PASSWORD_${suffix}`]: 'one',
      [`PACKWRIGHT_SSH_BASTION_PASSWORD_${suffix}`]: 'two',
      [`PACKWRIGHT_SSH_PROXY_PASSWORD_${suffix}`]: '',
    });
    expect(Object.values(logIn.passwordVariables)).toEqual(Object.keys(secretVariables));
    const other = saveLogIn({ ...config, ssh_host: 'other' }, project.host);
    expect(other.logIn.passwordVariables.ssh_password).not.toBe(logIn.passwordVariables.ssh_password);
  });

  test.each([
    [{ files: FILES }, plain, 'a and b on me@guest port 2200'],
    [{ process: PROCESS }, plain, 'the script with process id 42 on me@guest port 2200'],
    [{ process: 'unknown' }, plain, 'a command on me@guest port 2200'],
    [{ process: 'unknown' }, { ssh_port: 22 }, 'a command on @ port 22'],
  ])('names the place of %j', (remains, options, expected) => {
    expect(sshGuestRemains.describe({ ...remains, logIn: { options } })).toBe(expected);
  });
});

describe('a later process', () => {
  async function recovery() {
    const server = await sshServer({ files: { a: '', b: '', c: '' } });
    const { context } = recordingContext();
    const { logIn } = saveLogIn(sshConfig(server.logIn), context.host);
    const variable = logIn.passwordVariables.ssh_password;
    context.host.env[variable] = SSH_PASSWORD;
    return { server, context, variable, remove: (remains) => sshGuestRemains.remove({ ...remains, logIn }, context) };
  }

  test('removes the files, without a terminal', async () => {
    const { server, remove } = await recovery();
    await remove({ files: FILES });
    expect(['a', 'b', 'c'].filter(server.guest.exists)).toEqual(['c']);
    expect(server.terminals).toEqual([]);
  });

  test.each([
    [{ process: 'unknown' }, 'It may still be running, and cannot be ended on a machine without a POSIX shell.'],
    [{ files: { command: 'echo busy >&2; exit 2' } }, 'The removal ended with status 2 (busy).'],
  ])('says why %j stays, and how to forget it', async (remains, problem) => {
    const { remove } = await recovery();
    await expect(remove(remains)).rejects.toMatchObject({ message: `${problem} ${HOW_TO_FORGET}` });
  });

  test('names the variable that must hold the password', async () => {
    const { server, context, variable, remove } = await recovery();
    context.host.env[variable] = undefined;
    await expect(remove({ files: FILES })).rejects.toMatchObject({
      message: `The journal holds no "ssh_password". Set ${variable} to it to log in. ${HOW_TO_FORGET}`,
    });
    expect(server.logIns).toEqual([]);
  });
});

describe("the build's own journal", () => {
  function journalOf(options = {}) {
    const recording = recordingContext();
    const added = [];
    recording.context.cleanups.add = (kind, record, given) => {
      added.push({ kind: kind.name, record, ...given, forget: vi.fn().mockResolvedValue(undefined) });
      return Promise.resolve(added.at(-1));
    };
    const communicator = { stop: vi.fn().mockResolvedValue(undefined) };
    const journal = new SshGuestJournal(communicator, sshConfig(options), recording.context);
    return { ...recording, added, communicator, journal };
  }

  test.each([
    ['secret', ['secret']],
    [undefined, undefined],
  ])('hands over the password %s with the first record alone', async (password, expected) => {
    const { journal, added } = journalOf({ ssh_password: password });
    await journal.add({ process: PROCESS });
    await journal.add({ files: FILES });
    const passwords = added.map(({ secretVariables }) => secretVariables && Object.values(secretVariables));
    expect(passwords).toEqual([expected, undefined]);
    expect(added[1]).toMatchObject({ kind: 'ssh-guest-remains', record: { files: FILES }, onlyOnFailure: false });
  });

  test('a process that is kept on success gets a new record in place of the first', async () => {
    const { journal, added } = journalOf();
    const entry = await journal.add({ process: PROCESS });
    await entry.keepOnSuccess();
    expect(
      added.map(({ record, onlyOnFailure, forget }) => [record.process, onlyOnFailure, forget.mock.calls]),
    ).toEqual([
      [PROCESS, false, [[]]],
      [PROCESS, true, []],
    ]);
  });

  test('the clean-up waits for the last record to be struck off, even if that fails', async () => {
    const { journal, added, cleanUp } = journalOf();
    const entry = await journal.add({ process: PROCESS });
    const events: string[] = [];
    added[0].forget = async () => {
      await new Promise(setImmediate);
      events.push('struck off');
      throw new Error('disk full');
    };
    entry.forget();
    await cleanUp();
    expect(events).toEqual(['struck off']);
  });

  test.each([
    { after: 14_999, isCancelled: false, outcome: 'out of reach' },
    { after: 15_000, isCancelled: false, outcome: 'removed' },
    { after: 15_000, isCancelled: true, outcome: 'out of reach' },
  ])(
    '$after ms after a failed removal (cancelled: $isCancelled): $outcome',
    async ({ after, isCancelled, outcome }) => {
      const { journal, added, communicator, cancel } = journalOf();
      const clock = vi.spyOn(performance, 'now').mockReturnValue(1000);
      onTestFinished(() => clock.mockRestore());
      const entry = await journal.add({ process: PROCESS });
      entry.markUnremoved(new Error('out of reach'));
      clock.mockReturnValue(1000 + after);
      if (isCancelled) cancel.abort();
      const result = await added[0].remove().then(
        () => 'removed',
        (error) => error.message,
      );
      expect(result).toBe(outcome);
      expect(communicator.stop.mock.calls.map(([process]) => process)).toEqual(outcome === 'removed' ? [PROCESS] : []);
    },
  );
});

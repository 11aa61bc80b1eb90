import fs from 'node:fs';
import { describe, expect, test } from 'vitest';
import { runScript } from '../../../src/components/core/provisioners/shell/run-script.js';
import { SessionUi } from '../../../src/engine/session/session-ui.js';
import { Session } from '../../../src/engine/session/session.js';
import { Disconnected } from '../../../src/sdk/communicator.js';
import { runProgram } from '../../../src/system/process/program.js';
import { shellQuote } from '../../../src/system/process/shell-quote.js';
import { makeProject } from '../../support/project.js';

/** A plugin's communicator, with this machine as its guest. `wrap` stands for what the guest does to a command line. */
function pluginGuest(ConnType: string, wrap = (line: string) => line) {
  const project = makeProject();
  const { host } = project;
  const cancel = new AbortController();
  const { signal } = cancel;
  const calls: string[] = [];
  const shown: string[] = [];
  const onEvent = (event) => void (event.kind === 'message' && shown.push(event.text));
  const communicator: Record<string, unknown> = {
    run(line, options) {
      calls.push(line);
      return runProgram('/bin/sh', ['-c', wrap(line)], { ...options, host });
    },
    async upload(path, { content, mode }) {
      calls.push('upload');
      fs.writeFileSync(path, content, { mode });
    },
  };
  const ui = new SessionUi(new Session({ host, signal, onEvent }));
  const context = { communicator, generated: { ConnType }, host, signal, ui, build: { onError: 'cleanup' } };
  const path = project.path('script.sh');
  const run = (body: string, options = {}) =>
    runScript(
      {
        origin: { file: 'script.sh' },
        files: [{ path, content: Buffer.from(`#!/bin/sh\n${body}\n`), mode: 0o755 }],
        command: `TOKEN=hunter2 ${path}`,
      },
      { valid_exit_codes: [0], start_retry_timeout: 1000, ...options } as never,
      context as never,
    );
  return { run, calls, shown, cancel, communicator, isLeft: () => fs.existsSync(path) };
}

/** Makes the guest's `/proc` say that the shell and the container's first process have these `uid:gid`. */
function withUsers(shell: string, container: string) {
  const status = (ids: string) => `Name:\tsh\nUid:\t${ids.split(':')[0]}\t0\nGid:\t${ids.split(':')[1]}\t0\n`;
  const proc = makeProject({ 'self/status': status(shell), '1/status': status(container) });
  return (line: string) => line.replace(/\/proc\/(?=(?:self|1)\/status)/g, `${proc.cwd}/`);
}

/** `script` waits two seconds for input that the command leaves unread, so the rest is thrown away afterwards. */
function onTerminal(line: string) {
  const session = `stty -echo; (${line}\n); status=$?; stty -icanon min 0; cat >/dev/null; exit $status`;
  return `script -qec ${shellQuote(session)} /dev/null`;
}

describe("a script on a plugin's guest", () => {
  test.each([
    { name: 'over SSH', guest: () => pluginGuest('ssh') },
    { name: "in a container of root's", guest: () => pluginGuest('docker', withUsers('0:0', '0:0')) },
  ])('takes one call $name, with no secret in it', async ({ guest }) => {
    const { run, calls, shown, isLeft } = guest();
    await run('true');
    calls.length = 0;
    await run('echo "$TOKEN $(stat -c %a "$0") input:$(cat)"');
    expect([calls.length, shown, isLeft()]).toEqual([1, ['hunter2 755 input:'], false]);
    expect(calls[0]).not.toContain('hunter2');
  });

  test.each([
    { name: 'over WinRM', guest: () => pluginGuest('winrm') },
    { name: 'over a connection of an unknown kind', guest: () => pluginGuest('lxd') },
    { name: 'where Windows has a POSIX shell', guest: () => pluginGuest('ssh', (line) => `OS=Windows_NT; ${line}`) },
    {
      name: 'on a terminal',
      guest: () => pluginGuest('ssh', onTerminal),
    },
    { name: 'for an exec_user', guest: () => pluginGuest('docker', withUsers('7:0', '0:0')) },
    { name: 'for another group', guest: () => pluginGuest('docker', withUsers('0:7', '0:0')) },
    { name: "for root in another user's container", guest: () => pluginGuest('docker', withUsers('0:0', '7:7')) },
  ])('is uploaded and runs once $name', async ({ guest }) => {
    const { run, calls, shown, isLeft } = guest();
    await run('echo ran');
    expect([calls.includes('upload'), shown, isLeft()]).toEqual([true, ['ran'], false]);
  });

  test('does not try the one call again where the guest has refused it', async () => {
    const { run, calls } = pluginGuest('docker', withUsers('7:7', '7:7'));
    await run('true');
    calls.length = 0;
    await run('true');
    expect(calls[0]).toBe('upload');
  });

  test('fails with its own status, and is removed', async () => {
    const { run, isLeft } = pluginGuest('ssh');
    await expect(run('exit 9')).rejects.toThrow('exit status 9');
    expect(isLeft()).toBe(false);
  });

  test('stays with skip_clean', async () => {
    const { run, isLeft } = pluginGuest('ssh');
    await run('true', { skip_clean: true });
    expect(isLeft()).toBe(true);
  });

  test.each([true, false])('may drop the connection if expect_disconnect is true (%s)', async (expected) => {
    const { run, communicator, isLeft } = pluginGuest('ssh');
    const { run: send } = communicator;
    communicator.run = async (line, options) => {
      const status = await send(line, options);
      if (status === 137) throw new Disconnected('dropped');
      return status;
    };
    const outcome = await run('kill -9 0', { expect_disconnect: expected }).catch((error) => error.message);
    expect(outcome).toEqual(expected ? undefined : expect.stringContaining('disconnected unexpectedly'));
    expect(isLeft()).toBe(false);
  });

  test.each([true, false])('is reported after a cancel unless the machine is discarded (%s)', async (isDiscarded) => {
    const { run, communicator, cancel, shown } = pluginGuest('docker');
    communicator.isMachineDiscarded = () => isDiscarded;
    communicator.run = async () => {
      cancel.abort(new Error('cancelled'));
      return 1;
    };
    await expect(run('true')).rejects.toThrow();
    expect(shown.join().includes('may still be on the guest')).toBe(!isDiscarded);
  });
});

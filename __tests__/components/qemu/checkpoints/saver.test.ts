// The saver, between a stand-in for QEMU's monitor and this machine's own shell in the role of the guest.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import net from 'node:net';
import os from 'node:os';
import { expect, onTestFinished, test, vi } from 'vitest';
import { withQmp } from '../../../../src/components/qemu/checkpoints/qmp.js';
import { QemuSaver, type SaverParts } from '../../../../src/components/qemu/checkpoints/saver.js';
import type { Capture } from '../../../../src/sdk/checkpoint.js';
import type { RunOptions } from '../../../../src/sdk/communicator.js';
import { shortenPauses } from '../../../support/pauses.js';
import { makeProject } from '../../../support/project.js';

const shellSession = (env = {}, before = '') => ({
  async run(command: string, { stdin, stdout }: RunOptions) {
    const child = spawn('sh', ['-c', before + command], { env: { PATH: process.env.PATH, ...env } });
    stdin?.pipe(child.stdin);
    child.stdout.pipe(stdout!, { end: false });
    const [status] = await once(child, 'close');
    return status as number;
  },
});

type Answers = Record<string, (socket: net.Socket) => unknown>;

async function setUp({ answers = {} as Answers, parts = {} as Partial<SaverParts> } = {}) {
  const project = makeProject({
    layer: 'written by the guest',
    'draft/.keep': '',
    migration: 'left by an earlier QEMU',
  });
  const commands: string[] = [];
  let migration: string | undefined;
  const usual = (name: string, args: { uri: string }) => {
    if (name === 'migrate') {
      migration = 'active';
      const stream = net.connect(args.uri.replace('unix:', '')).on('error', () => {});
      stream.end('the memory', () => (migration = 'completed'));
    }
    return { 'query-block': [], 'query-migrate': { status: migration } }[name] ?? {};
  };
  const monitor = net.createServer((socket) => {
    socket.on('error', () => {}).write('{"QMP": {}}\r\n');
    socket.on('data', (line) => {
      const { execute, arguments: args, id } = JSON.parse(String(line));
      if (/^(?:stop|transaction|migrate|cont)$/.test(execute)) commands.push(execute);
      const answer = execute in answers ? answers[execute](socket) : usual(execute, args);
      const reply = answer instanceof Error ? { error: { desc: answer.message } } : { return: answer };
      socket.write(`{"event": "NOISE"}\r\n${JSON.stringify({ ...reply, id })}\r\n`);
    });
  });
  await once(monitor.listen(project.path('qmp')), 'listening');
  onTestFinished(() => void monitor.close());
  const failures: string[] = [];
  const saver = new QemuSaver({
    facts: {},
    layers: {
      isTop: (name) => name === 'ours',
      prepareSwitch: async (qmp) => async () => {
        await qmp.execute('transaction');
        return new Map([['disk0.0.qcow2', project.path('layer')]]);
      },
    },
    media: new Map(),
    migrationSocket: project.path('migration'),
    session: shellSession({ SSH_CLIENT: 'one port' }),
    exited: new AbortController().signal,
    withQmp: (signal, use) => withQmp(project.path('qmp'), signal, use),
    withNewLogin: (_, use) => use(shellSession({ SSH_CLIENT: 'another port' })),
    setClock: async () => {},
    giveUp: async ({ message }) => void failures.push(message),
    ...parts,
  });
  const cleanups = { defer: (close: () => Promise<void>) => onTestFinished(close) } as never;
  const capture = () =>
    saver.capture({ folder: project.path('draft'), signal: new AbortController().signal, cleanups });
  return { project, commands, failures, capture };
}

test('the disks and the memory are taken while the guest is stopped, and a layer is linked', async () => {
  const { project, commands, capture } = await setUp();
  expect(await capture()).toMatchObject({ holdsSecret: false, data: { heartbeat: { pid: expect.any(Number) } } });
  expect(commands).toEqual(['stop', 'transaction', 'migrate', 'cont']);
  expect(project.read('draft/memory')).toBe('the memory');
  expect(fs.statSync(project.path('draft/disk0.0.qcow2')).ino).toBe(fs.statSync(project.path('layer')).ino);
});

test('a checkpoint whose files are all linked has nothing to finish, so a later one cannot overtake it', async () => {
  const { capture } = await setUp();
  expect(((await capture()) as Capture).finish).toBeUndefined();
});

test('a temporary key is kept, and marked as a secret', async () => {
  const temporaryKey = { privateKey: 'private', publicKey: 'public' };
  const { capture } = await setUp({ parts: { facts: { temporaryKey } } });
  expect(await capture()).toMatchObject({ holdsSecret: true, data: { temporaryKey } });
});

test('a file on another file system is copied later, although the build has removed it', async () => {
  const { dev } = fs.statSync(os.tmpdir());
  const otherFolder = ['/dev/shm', '/var/tmp'].find((folder) => fs.statSync(folder).dev !== dev);
  expect(otherFolder, 'a folder on another file system').toBeDefined();
  const elsewhere = `${otherFolder}/packwright-test-${process.pid}`;
  fs.writeFileSync(elsewhere, 'a CD');
  const { project, capture } = await setUp({ parts: { media: new Map([['cd.iso', elsewhere]]) } });
  const { finish } = (await capture().finally(() => fs.rmSync(elsewhere))) as Capture;
  await finish?.();
  expect(project.read('draft/cd.iso')).toBe('a CD');
});

test.each([
  { name: 'a short stop leaves the clock alone', seconds: 1, expected: 0 },
  { name: 'a long stop is made up for on the clock', seconds: 60, expected: 1 },
])('$name', async ({ seconds, expected }) => {
  const now = vi.spyOn(performance, 'now').mockReturnValue(0);
  onTestFinished(() => now.mockRestore());
  const setClock = vi.fn(async () => {});
  const stop = () => void now.mockReturnValue(seconds * 1000);
  const { capture } = await setUp({ answers: { stop }, parts: { setClock } });
  await capture();
  expect(setClock).toHaveBeenCalledTimes(expected);
});

const drive = (node: string, ro: boolean) => ({ inserted: { 'node-name': node, ro, file: `${node}.img` } });

test.each<{ name: string; answers?: Answers; parts?: Partial<SaverParts>; expected: RegExp }>([
  {
    name: 'a writable drive that is not ours',
    answers: { 'query-block': () => [{}, drive('ours', false), drive('cd', true), drive('theirs', false)] },
    expected: /can write to "theirs\.img"/,
  },
  {
    name: 'a device that blocks migration',
    answers: { 'query-migrate': () => ({ 'blocked-reasons': ['non-migratable device: nvme'] }) },
    expected: /cannot save this machine: non-migratable device: nvme$/,
  },
  {
    name: 'a locked account',
    parts: { withNewLogin: () => Promise.reject(new Error('The key was refused.')) },
    expected: /could not log in \(The key was refused\)$/,
  },
  {
    name: 'a change that only a new login sees',
    parts: { withNewLogin: (_, use) => use(shellSession({ JAVA_HOME: '/opt' }, 'umask 707; ')) },
    expected: /would differ from this build's in umask, JAVA_HOME$/,
  },
])('$name is an obstacle, and the guest is not stopped', async ({ answers, parts, expected }) => {
  const { commands, capture } = await setUp({ answers, parts });
  expect([await capture(), commands]).toEqual([{ obstacle: expect.stringMatching(expected) }, []]);
});

test('a guest without a POSIX shell is saved, and is sent no script', async () => {
  const sent: string[] = [];
  const session = { run: async (command: string) => sent.push(command) && 1 };
  const { capture } = await setUp({ parts: { session, withNewLogin: (_, use) => use(session) } });
  expect([((await capture()) as Capture).data, sent.length]).toEqual([{}, 1]);
});

test.each(['transaction', 'migrate'])('the guest goes on when QEMU refuses "%s"', async (command) => {
  shortenPauses();
  const { commands, failures, capture } = await setUp({ answers: { [command]: () => new Error('No.') } });
  await expect(capture()).rejects.toThrow(`QEMU refused "${command}": No.`);
  expect([commands.at(-1), failures]).toEqual(['cont', []]);
});

test('a guest that cannot go on fails the build', async () => {
  shortenPauses();
  const { failures, capture } = await setUp({ answers: { cont: () => new Error('Locked.') } });
  await expect(capture()).rejects.toThrow('Locked.');
  expect(failures).toEqual([expect.stringMatching(/cannot go on.*Locked/)]);
});

test('a guest that powers off during a checkpoint does not fail the build', async () => {
  const exit = new AbortController();
  const powerOff = (socket: net.Socket) => void socket.destroy().on('close', () => setTimeout(() => exit.abort(), 20));
  const { failures, capture } = await setUp({ answers: { stop: powerOff }, parts: { exited: exit.signal } });
  expect([await capture(), failures]).toEqual([{ obstacle: 'the guest is no longer running' }, []]);
});

import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import { PassThrough, Readable } from 'node:stream';
import { fileURLToPath } from 'node:url';
import { describe, expect, test } from 'vitest';
import { DockerExecCommunicator } from '../../../src/communicators/docker/communicator.js';
import type { Container } from '../../../src/communicators/docker/container.js';
import { OutputTail } from '../../../src/system/process/capture.js';
import { makeProject, type Files } from '../../support/project.js';

const program = fileURLToPath(new URL('stand-in-docker.sh', import.meta.url));
const { signal } = new AbortController();
const content = Buffer.from('text');
const hostOwner = `${process.getuid!()}/${process.getgid!()}`;
const NO_SHELL = 'echo "no /bin/sh" >&2; exit 127';

function container(options: Partial<Container> = {}, files: Files = {}) {
  const project = makeProject({ calls: '', 'tree/a': 'A', 'guest/old': 'old', ...files });
  const communicator = new DockerExecCommunicator({
    host: project.host,
    program,
    id: 'box',
    execUser: undefined,
    withTerminal: false,
    isPodman: false,
    uploadOwner: '',
    memoryMounts: [project.path('guest/memory')],
    ...options,
  });
  const calls = () => project.read('calls').replaceAll(project.cwd, '').split(' \n').slice(0, -1);
  /** The owner and name of each entry of the last upload. */
  const sent = () =>
    execFileSync('tar', ['-tvf', project.path('sent.tar'), '--numeric-owner'], { encoding: 'utf8' })
      .trim()
      .split('\n')
      .map((line) => line.replace(/^\S+ (\S+) +\S+ \S+ \S+/, '$1'));
  return { ...project, communicator, calls, sent };
}

describe('commands', () => {
  test.each([
    { name: "as the image's user", options: {}, start: 'exec -i box /bin/sh -c ' },
    { name: 'as exec_user', options: { execUser: 'app' }, start: 'exec -i -u app box /bin/sh -c ' },
    { name: 'in a terminal', options: { withTerminal: true }, start: 'exec -t -e PACKWRIGHT_SCRIPT box /bin/sh -c ' },
  ])('run $name, and stay out of the arguments', async ({ options, start }) => {
    const box = container(options);
    const stdout = new OutputTail();
    expect(await box.communicator.run('echo "private$PACKWRIGHT_SCRIPT"; exit 7', { stdout, signal })).toBe(7);
    expect(stdout.text).toBe('private\n');
    expect(box.calls().map((call) => call.slice(0, start.length))).toEqual([start]);
    expect(box.read('calls')).not.toContain('private');
  });

  test.each([0, 1])('fail if "docker exec" ends with %i and no word from the container', async (status) => {
    const { communicator } = container({}, { 'on-exec': `exit ${status}` });
    await expect(communicator.run('true', { signal })).rejects.toThrow('connection to the container was lost');
  });

  test('fail if docker_path drops the variable that carries them to a terminal', async () => {
    const { communicator } = container({ withTerminal: true }, { 'on-exec': 'unset PACKWRIGHT_SCRIPT' });
    await expect(communicator.run('true', { signal })).rejects.toThrow('docker_path must pass it on');
  });

  test.each([
    { withTerminal: false, status: 4 },
    { withTerminal: true, status: undefined },
  ])('are staged with their files only without a terminal: $withTerminal', async ({ withTerminal, status }) => {
    const box = container({ withTerminal });
    const files = [{ path: box.path('guest/s'), content: Buffer.from('exit 4'), mode: 0o755 }];
    expect(await box.communicator.runStaged(files, 'sh guest/s', { signal, removeAfter: 'any' })).toBe(status);
  });
});

describe('the owner of an upload', () => {
  const IDS = 'case "$*" in *Uid*|*UG*) printf "Uid:1500\\nGid:1600\\n"; exit;; esac';
  test.each([
    { name: 'is root in an image with no user', uploadOwner: '', file: '0/0', lookUps: 0 },
    { name: 'is root by name', uploadOwner: 'root', file: '0/0', lookUps: 0 },
    { name: 'is root by number', uploadOwner: '0', file: '0/0', lookUps: 0 },
    { name: 'is taken as written', uploadOwner: '3000000:56', file: '3000000/56', lookUps: 0 },
    { name: 'is looked up once by name', uploadOwner: 'rooter', file: '1500/1600', lookUps: 1 },
    { name: 'gets the group of its number', uploadOwner: '1500', file: '1500/1600', lookUps: 1 },
    { name: 'can be left alone', uploadOwner: undefined, file: '0/0', folder: hostOwner, lookUps: 0 },
  ])('$name', async ({ uploadOwner, file, folder = file, lookUps }) => {
    const box = container({ uploadOwner }, { 'on-exec': IDS });
    await box.communicator.upload(box.path('guest/f'), { content }, signal);
    expect(box.sent()).toEqual([`${file} f`]);
    await box.communicator.uploadDirectory(box.path('guest'), box.path('tree'), { signal });
    expect(box.sent()).toEqual([`${folder} tree`, `${folder} tree/a`]);
    const asOwner = box.calls().filter((call) => call.startsWith(`exec -u ${uploadOwner} box /bin/sh -c while`));
    expect(asOwner).toHaveLength(lookUps);
  });

  test("is read from the container's own shell", async () => {
    const box = container({ uploadOwner: 'app' });
    await box.communicator.upload(box.path('guest/f'), { content }, signal);
    expect(box.sent()).toEqual([`${hostOwner} f`]);
  });

  test('needs no shell if it is a number', async () => {
    const box = container({ uploadOwner: '65532' }, { 'on-exec': NO_SHELL });
    await box.communicator.upload(box.path('guest/f'), { content }, signal);
    expect(box.sent()).toEqual(['65532/0 f']);
  });

  test.each([
    { uploadOwner: 'app', exec: NO_SHELL, said: 'no /bin/sh' },
    { uploadOwner: '1500', exec: 'exit 0', said: 'the connection to the container was lost.' },
  ])('is never guessed: $said', async ({ uploadOwner, exec, said }) => {
    const box = container({ uploadOwner }, { 'on-exec': exec });
    await expect(box.communicator.upload(box.path('guest/f'), { content }, signal)).rejects.toThrow(
      `Cannot give the upload to "${uploadOwner}" (fix_upload_owner = false turns that off): ${said}`,
    );
  });
});

describe('a file', () => {
  test('keeps its mode and time', async () => {
    const box = container();
    const modified = new Date('2001-02-03T04:05:06Z');
    await box.communicator.upload(
      box.path('guest/f'),
      { content: Readable.from([content]), mode: 0o750, modified },
      signal,
    );
    const { mode, mtime } = fs.statSync(box.path('guest/f'));
    expect([box.read('guest/f'), mode & 0o7777, mtime]).toEqual(['text', 0o750, modified]);
  });

  test.each([
    { isPodman: false, calls: ['cp - box:/guest', 'cp -L box:/guest/f -'] },
    { isPodman: true, calls: ['cp --archive=false - box:/guest', 'cp box:/guest/f -'] },
  ])("goes there and back with the engine's own flags: Podman $isPodman", async ({ isPodman, calls }) => {
    const box = container({ isPodman });
    const sink = new OutputTail();
    await box.communicator.upload(box.path('guest/f'), { content }, signal);
    await box.communicator.download(box.path('guest/f'), sink, signal);
    expect([sink.text, box.calls()]).toEqual(['text', calls]);
    expect(fs.statSync(box.path('guest/f')).mode & 0o777).toBe(0o644);
  });

  test.each([
    { name: 'goes into a folder', to: 'guest', lands: 'guest/own', exec: '' },
    { name: 'replaces a file', to: 'guest/old', lands: 'guest/old', exec: '' },
    { name: 'goes into a folder with no shell', to: 'guest', lands: 'guest/own', exec: NO_SHELL },
    { name: 'takes a new name with no shell', to: 'guest/new', lands: 'guest/new', exec: NO_SHELL },
  ])('$name', async ({ to, lands, exec }) => {
    const box = container({}, { 'on-exec': exec });
    await box.communicator.upload(box.path(to), { content, name: 'own' }, signal);
    expect(box.read(lands)).toBe('text');
  });

  test.each([
    { files: { 'on-exec': 'exit 0' }, said: 'the connection to the container was lost.' },
    { files: { 'on-exec': 'echo paused >&2; exit 1' }, said: 'paused' },
    { files: { 'on-cp': 'echo "no space left" >&2; exit 1' }, said: 'no space left' },
    { files: { 'on-cp': 'exit 3' }, said: `"${program}" ended with status 3` },
  ])('fails with the reason: $said', async ({ files, said }) => {
    const { communicator } = container({}, files as Files);
    await expect(communicator.upload('/f', { content, name: 'f' }, signal)).rejects.toThrow(
      `Cannot upload to /f: ${said}`,
    );
  });

  test('fails if it is shorter than announced', async () => {
    const box = container();
    const file = { content: Readable.from([content]), size: 9 };
    await expect(box.communicator.upload(box.path('guest/f'), file, signal)).rejects.toThrow('changed its size');
  });
});

describe('a folder', () => {
  test.each([
    { name: 'goes into an existing one', from: 'tree', to: 'guest', lands: 'guest/tree/a' },
    { name: 'gives its content to an existing one', from: 'tree/', to: 'guest', lands: 'guest/a' },
    { name: 'becomes a new one', from: 'tree', to: 'guest/new', lands: 'guest/new/a' },
    { name: 'gives its content to a new one', from: 'tree/', to: 'guest/new', lands: 'guest/new/a' },
    { name: 'may be named by a link', from: 'link', to: 'guest', lands: 'guest/link/a' },
  ])('$name', async ({ from, to, lands }) => {
    const box = container();
    fs.symlinkSync('tree', box.path('link'));
    await box.communicator.uploadDirectory(box.path(to), `${box.cwd}/${from}`, { signal });
    expect(box.read(lands)).toBe('A');
  });

  test('arrives with every name, link, mode and time as it was', async () => {
    const long = `${'d'.repeat(95)}/${'n'.repeat(200)}`;
    const box = container(
      {},
      { [`tree/${long}`]: 'x'.repeat(300_001), 'tree/by\\x2dlabel': '', 'tree/block': 'b'.repeat(512) },
    );
    const inFolder = (folder: string, script: string) =>
      execFileSync('sh', ['-ec', script], { cwd: box.path(folder), encoding: 'latin1' });
    inFolder(
      'tree',
      `echo latin >"$(printf 'caf\\351')"; ln a hard; ln -s ${long} soft; mkfifo pipe; mkdir -m 700 empty
       chmod 4751 a; find . -exec touch -h -d @1000000000 {} +`,
    );
    await box.communicator.uploadDirectory(box.path('guest'), box.path('tree'), { signal });
    const listing = `find . -printf '%p %y %m %n %T@ %l\\n' | sort; find . -type f -exec cksum {} + | sort`;
    expect(inFolder('guest/tree', listing)).toBe(inFolder('tree', listing));
  });

  test('goes by tar if "docker cp" wrongly denies that the destination is a folder', async () => {
    const box = container({}, { 'on-cp': 'echo "destination must be a directory" >&2; exit 1' });
    await box.communicator.uploadDirectory(box.path('guest'), box.path('tree'), { signal });
    expect(box.read('guest/tree/a')).toBe('A');
    await expect(box.communicator.uploadDirectory(box.path('guest/new'), box.path('tree'), { signal })).rejects.toThrow(
      'must be a directory',
    );
  });

  test('leaves out what is excluded', async () => {
    const box = container({}, { 'tree/skip/b': 'B' });
    await box.communicator.uploadDirectory(box.path('guest'), box.path('tree'), { signal, exclude: ['skip'] });
    expect(box.sent()).toEqual(['0/0 tree', '0/0 tree/a']);
  });

  test('that cannot be read is named', async () => {
    const box = container();
    await expect(box.communicator.uploadDirectory(box.path('guest'), box.path('gone'), { signal })).rejects.toThrow(
      `Cannot read "${box.path('gone')}"`,
    );
  });
});

describe('downloads', () => {
  test('bring a folder', async () => {
    const box = container();
    await box.communicator.downloadDirectory(box.path('guest'), box.path('back'), { signal });
    expect(box.read('back/guest/old')).toBe('old');
  });

  test('refuse a folder in place of a file', async () => {
    const box = container();
    await expect(box.communicator.download(box.path('guest'), new PassThrough(), signal)).rejects.toThrow(
      'it is not a file',
    );
  });

  test('refuse a pattern', async () => {
    const box = container();
    await expect(box.communicator.downloadDirectory('/*.log', box.cwd, { signal })).rejects.toThrow(
      'takes no patterns',
    );
  });

  test('fail if the archive is cut short', async () => {
    const box = container({}, { 'on-cp': 'tar -cf - -C guest old | head -c 513; exit 0' });
    await expect(box.communicator.download('/old', new OutputTail(), signal)).rejects.toThrow(
      'Cannot read the tar archive',
    );
  });
});

describe('a tmpfs', () => {
  test('is reached by tar as root, with no terminal', async () => {
    const box = container({ execUser: 'app', withTerminal: true }, { 'guest/memory/kept': '' });
    const sink = new OutputTail();
    await box.communicator.upload(box.path('guest/memory/f'), { content }, signal);
    await box.communicator.download(box.path('guest/memory/f'), sink, signal);
    expect(sink.text).toBe('text');
    expect(box.calls().map((call) => call.split(' box ')[0])).toEqual(['exec -i -u 0', 'exec -i -u 0']);
  });

  test('is not confused with a folder whose name starts the same', async () => {
    const box = container({}, { 'guest/memory2/kept': '' });
    await box.communicator.upload(box.path('guest/memory2/f'), { content }, signal);
    expect(box.calls()).toEqual(['cp - box:/guest/memory2']);
  });

  test("passes on tar's error", async () => {
    const box = container();
    await expect(box.communicator.upload(box.path('guest/memory/f'), { content }, signal)).rejects.toThrow(
      /^Cannot upload to \S+memory\/f: tar: /,
    );
  });
});

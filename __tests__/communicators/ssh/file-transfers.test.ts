import fs from 'node:fs';
import path from 'node:path';
import { describe, expect, test } from 'vitest';
import { makeProject } from '../../support/project.js';
import { filesUnder } from '../../support/repository.js';
import { listed } from '../../support/sftp-server.js';
import { buildOverSsh, sshServer, type SshServerOptions } from '../../support/ssh-server.js';
import { block } from '../../support/templates.js';

const upload = (source: string, destination: string) => block('provisioner "file"', { source, destination });
const download = (source: string, destination: string) =>
  block('provisioner "file"', { source, destination, direction: 'download' });
const modeOf = (file: string) => fs.statSync(file).mode & 0o777;
const listing = (folder: string) => fs.readdirSync(folder, { recursive: true }).sort();
const filesIn = (folder: string) => filesUnder(folder).map((file) => path.relative(folder, file));
/** A scripted guest hangs up after a message that ends in this. */
const CUT = '<cut>';
const TREE = { 'tree/a.txt': 'a', 'tree/sub/b.txt': 'b', 'tree/z.log': 'z' };

describe.each(['scp', 'sftp'])('%s', (method) => {
  const options = { ssh_file_transfer_method: method };

  test('carries empty, large and protocol-like files both ways, byte for byte', async () => {
    const files = { empty: '', large: '0123456'.repeat(50_000), header: 'C0644 1 x\n', error: '\x01no\n' };
    const project = makeProject(files);
    const server = await sshServer();
    const steps = Object.keys(files).map((name) => upload(name, `${name}.up`) + download(`${name}.up`, `${name}.down`));
    expect(await buildOverSsh(project, server, steps.join(''), options)).toMatchObject({ exit: 0 });
    for (const [name, content] of Object.entries(files)) {
      expect(server.guest.read(`${name}.up`)).toBe(content);
      expect(project.read(`${name}.down`)).toBe(content);
    }
    expect(server.commands.some((command) => command.includes('scp '))).toBe(method === 'scp');
  });

  test.each([
    { name: 'a file goes into a folder', source: 'tree/a.txt', to: 'old', holds: ['a.txt', 'kept'] },
    {
      name: 'a folder goes into a folder',
      source: 'tree/sub',
      to: 'old',
      holds: ['kept', 'sub', 'sub/b.txt'],
    },
    { name: 'a folder takes a new name', source: 'tree', to: 'new', holds: ['a.txt', 'sub', 'sub/b.txt', 'z.log'] },
    { name: 'a final slash sends the content alone', source: 'tree/sub/', to: 'old', holds: ['b.txt', 'kept'] },
    { name: 'content makes its folder', source: 'tree/', to: 'new', holds: ['a.txt', 'sub', 'sub/b.txt', 'z.log'] },
  ])('$name', async ({ source, to, holds }) => {
    const server = await sshServer({ files: { 'old/kept': '' } });
    expect(await buildOverSsh(makeProject(TREE), server, upload(source, to), options)).toMatchObject({ exit: 0 });
    expect(listing(server.guest.path(to))).toEqual(holds);
  });

  test('keeps modes and nesting on the way there and back', async () => {
    const project = makeProject(TREE);
    const server = await sshServer();
    fs.chmodSync(project.path('tree/a.txt'), 0o700);
    fs.chmodSync(project.path('tree/z.log'), 0o600);
    await buildOverSsh(project, server, upload('tree', 'copy') + download('copy/', 'back/'), options);
    expect(listing(project.path('back/copy'))).toEqual(['a.txt', 'sub', 'sub/b.txt', 'z.log']);
    for (const folder of [server.guest.path('copy'), project.path('back/copy')])
      expect([modeOf(`${folder}/a.txt`), modeOf(`${folder}/z.log`)]).toEqual([0o700, 0o600]);
  });

  test('downloads only what a pattern matches', async () => {
    const project = makeProject();
    await buildOverSsh(project, await sshServer({ files: TREE }), download('tree/*.txt', 'got/'), options);
    expect(listing(project.path('got'))).toEqual(['a.txt']);
  });

  test.each([
    { name: 'a missing file', step: download('absent', 'got'), says: /Cannot download absent: .*no such file/i },
    { name: 'a pattern with no match', step: download('*.none', 'got/'), says: /download \*\.none: .*no such file/i },
    { name: 'a folder as a file', step: download('tree', 'got'), says: /not a regular file|it is a directory/ },
    { name: 'a missing folder', step: upload('tree/a.txt', 'no/a'), says: /Cannot upload to no\/a: .*no such file/i },
  ])('names $name', async ({ step, says }) => {
    const project = makeProject(TREE);
    const result = await buildOverSsh(project, await sshServer({ files: TREE }), step, options);
    expect(result).toMatchObject({ exit: 1, output: expect.stringMatching(says) });
    expect(filesIn(project.cwd).filter((file) => file.startsWith('got'))).toEqual([]);
  });
});

/** A guest whose scp takes turns with us. It says its messages, whatever it is told, and then ends. */
function scriptedScp(messages: string[], status = 0, stderr = ''): SshServerOptions {
  return {
    exec(command, channel) {
      if (!command.includes('scp ')) return false;
      const unsaid = [...messages];
      const finish = () => {
        channel.exit(status);
        channel.end();
      };
      const takeTurn = () => {
        const message = unsaid.shift();
        if (message !== undefined) channel.write(message);
        if (message === undefined || message.endsWith(CUT)) finish();
      };
      channel.on('data', takeTurn).on('end', finish);
      if (stderr !== '') channel.stderr.write(stderr);
      // The receiving side speaks first.
      if (/scp -\w*t/.test(command)) takeTurn();
      return true;
    },
  };
}

describe('a faulty scp on the guest', () => {
  test.each([
    {
      name: 'a folder named ..',
      says: ['D0755 0 ..\n', 'C0644 1 out\n', 'x\0', 'E\n'],
      error: 'sent the file name "..".',
    },
    { name: 'a file named ..', says: ['C0644 1 ..\n', 'x\0'], error: 'sent the file name "..".' },
    { name: 'a name with a slash', says: ['C0644 1 ../out\n', 'x\0'], error: 'sent the file name "../out".' },
    { name: 'a file that is cut short', says: ['C0644 9 out\n', CUT], error: 'scp ended with status 0.' },
    {
      name: 'an error after the content',
      says: ['C0644 1 out\n', 'x\x01scp: read error\n'],
      error: 'src/: read error.',
    },
    { name: 'a fatal error', says: ['\x02scp: gave up\n'], error: 'src/: gave up.' },
    { name: 'a greeting', says: ['Welcome!\n'], error: 'prints text, which disturbs scp: "Welcome!".' },
    { name: 'a mode that is not octal', says: ['C0698 1 out\n'], error: 'disturbs scp: "C0698 1 out".' },
  ])('$name fails a download and leaves nothing', async ({ says, error }) => {
    const project = makeProject();
    const result = await buildOverSsh(project, await sshServer(scriptedScp(says)), download('src/', 'got/'));
    expect(result).toMatchObject({ exit: 1, output: expect.stringContaining(error) });
    expect(filesIn(project.cwd).sort()).toEqual(['main.pkr.hcl']);
  });

  test.each([
    { name: 'no scp', guest: scriptedScp([], 127), error: 'the guest has no scp. Set ssh_file_transfer_method' },
    { name: 'a crash', guest: scriptedScp([], 3), error: 'scp ended with status 3.' },
    { name: 'a crash with a reason', guest: scriptedScp([], 3, ' no memory\n'), error: 'no memory.' },
    { name: 'a full disk', guest: scriptedScp(['\0', '\0\x01scp: No space left\n'], 1), error: 'No space left.' },
    {
      name: 'a failure after the last answer',
      guest: scriptedScp(['\0', '\0\0'], 2),
      error: 'scp ended with status 2.',
    },
  ])('$name fails an upload', async ({ guest, error }) => {
    const result = await buildOverSsh(makeProject({ a: 'a' }), await sshServer(guest), upload('a', 'b'));
    expect(result).toMatchObject({ exit: 1, output: expect.stringContaining(`Cannot upload to b: ${error}`) });
  });

  test('cannot climb out by closing more folders than it opened, or set the set-user-id bit', async () => {
    const project = makeProject();
    await buildOverSsh(
      project,
      await sshServer(scriptedScp(['E\n', 'E\n', 'C4700 1 a\n', 'x\0'])),
      download('src/', 'got/'),
    );
    expect(fs.statSync(project.path('got/a')).mode & 0o7777).toBe(0o700);
  });

  test('cannot put two files in the place of one', async () => {
    const project = makeProject({ got: 'earlier' });
    const server = await sshServer(scriptedScp(['C0644 1 a\n', 'x\0', 'C0644 1 b\n', 'y\0']));
    const { output } = await buildOverSsh(project, server, download('src', 'got'));
    expect(output).toContain('src matches several files. End the destination in "/".');
    expect(project.read('got')).toBe('earlier');
  });
});

describe('a faulty SFTP server', () => {
  const FAILURE = 4;
  const build = async (sftp: SshServerOptions['sftp'], step: string) => {
    const project = makeProject({ a: 'a' });
    const server = await sshServer({ files: TREE, sftp });
    return { ...(await buildOverSsh(project, server, step, { ssh_file_transfer_method: 'sftp' })), project, server };
  };

  test.each([
    {
      name: 'a full disk',
      WRITE: (sftp, id) => sftp.status(id, FAILURE),
      says: 'could not write b and gave no reason',
    },
    { name: 'a reason', WRITE: (sftp, id) => sftp.status(id, FAILURE, 'Over quota'), says: 'to b: Over quota.' },
    { name: 'a closed channel', WRITE: (sftp) => sftp.end(), says: 'to b: the SSH connection dropped.' },
  ])('$name fails an upload', async ({ WRITE, says }) => {
    expect(await build({ WRITE }, upload('a', 'b'))).toMatchObject({ exit: 1, output: expect.stringContaining(says) });
  });

  test('need not be able to change a mode', async () => {
    const { exit, server } = await build({ FSETSTAT: (sftp, id) => sftp.status(id, FAILURE) }, upload('a', '~/b'));
    expect([exit, server.guest.read('b')]).toEqual([0, 'a']);
  });

  test('cannot lead a download out of its folder', async () => {
    const pages = [[listed('../z.log')]];
    const READDIR = (sftp, id) => (pages.length > 0 ? sftp.name(id, pages.pop()) : sftp.status(id, 1));
    const { output, project } = await build({ READDIR }, download('tree/sub/', 'got/'));
    expect(output).toContain('The guest sent the file name "../z.log".');
    expect(filesIn(project.cwd).sort()).toEqual(['a', 'main.pkr.hcl']);
  });

  test('leaves no half file when it hangs up', async () => {
    const { output, project } = await build({ READ: (sftp) => sftp.end() }, download('tree/', 'got/'));
    expect(output).toContain('Cannot download tree/: the SSH connection dropped.');
    expect(filesIn(project.cwd).sort()).toEqual(['a', 'main.pkr.hcl']);
  });
});

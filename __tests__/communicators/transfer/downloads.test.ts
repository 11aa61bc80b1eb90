import fs from 'node:fs';
import { Readable } from 'node:stream';
import { packTar } from 'modern-tar/fs';
import { describe, expect, test } from 'vitest';
import { writeOutputFolder } from '../../../src/system/fs/output-folder.js';
import { unpackTar } from '../../../src/system/fs/tar.js';
import { makeProject } from '../../support/project.js';
import { runContext } from '../../support/run-context.js';
import { buildOverSsh, sshServer } from '../../support/ssh-server.js';
import { block } from '../../support/templates.js';

const download = (source: string, destination: string) =>
  block('provisioner "file"', { source, destination, direction: 'download' });
/** Each character of `name` is one byte, so that "é" is not UTF-8. */
const latin1 = (folder: string, name: string) =>
  Buffer.concat([Buffer.from(`${folder}/`), Buffer.from(name, 'latin1')]);

describe.each(['scp', 'sftp'])('%s', (method) => {
  const options = { ssh_file_transfer_method: method };

  test.each(['absent', 'absent/', '*.none'])('a failed download of %s makes no folder', async (source) => {
    const project = makeProject();
    const { exit } = await buildOverSsh(project, await sshServer(), download(source, 'got/deep/'), options);
    expect([exit, fs.readdirSync(project.cwd)]).toEqual([1, ['main.pkr.hcl']]);
  });

  test('a destination below a file is named', async () => {
    const server = await sshServer({ files: { 'tree/a': 'a' } });
    const { output } = await buildOverSsh(makeProject({ got: '' }), server, download('tree/', 'got/deep/'), options);
    expect(output).toMatch(/"got\/deep\/": a part of the path is not a folder/);
  });
});

describe('names that are not UTF-8', () => {
  async function guestWithOddNames() {
    const server = await sshServer({ files: { 'tree/plain': '' } });
    const tree = server.guest.path('tree');
    fs.mkdirSync(latin1(tree, 'dé'));
    for (const name of ['dé/é', 'dé/è']) fs.writeFileSync(latin1(tree, name), name);
    return server;
  }

  test('arrive unchanged by scp, also in a folder that exists', async () => {
    const project = makeProject();
    const { exit } = await buildOverSsh(project, await guestWithOddNames(), download('tree/', 'got/').repeat(2));
    expect(exit).toBe(0);
    for (const name of ['dé/é', 'dé/è'])
      expect(fs.readFileSync(latin1(project.path('got/tree'), name), 'utf8')).toBe(name);
  });

  test('are refused by SFTP, which points to scp', async () => {
    const options = { ssh_file_transfer_method: 'sftp' };
    const result = await buildOverSsh(makeProject(), await guestWithOddNames(), download('tree/', 'got/'), options);
    expect(result).toMatchObject({ exit: 1, output: expect.stringMatching(/is not UTF-8.*"scp"/) });
  });

  test('are refused in a tar archive, as Docker sends it', async () => {
    const archive = Buffer.concat(await packTar([{ type: 'content', target: 'ab', content: 'x' }]).toArray());
    // These bytes have the same sum as "ab", so the header's checksum still holds.
    archive.set([0x21, 0xa2]);
    const unpacking = unpackTar(Readable.from([archive]), makeProject().cwd, { signal: new AbortController().signal });
    await expect(unpacking).rejects.toThrow('is not UTF-8');
  });

  test("arrive unchanged when a plugin's builder writes them", async () => {
    const project = makeProject({ 'got/kept': '' });
    const cleanups = { add: async (_kind, _record, { remove }) => ({ remove }) };
    await writeOutputFolder('got', { ...runContext(project), cleanups } as never, async (draft) =>
      fs.writeFileSync(latin1(draft, 'é'), 'x'),
    );
    expect(fs.readFileSync(latin1(project.path('got'), 'é'), 'utf8')).toBe('x');
  });
});

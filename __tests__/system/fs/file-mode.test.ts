import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import { buffer } from 'node:stream/consumers';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { folderArchive } from '../../../src/communicators/docker/upload-archive.js';
import { entriesToUpload } from '../../../src/communicators/transfer/host-tree.js';
import { fileMembers } from '../../../src/components/shared/archives/member.js';
import { makeProject } from '../../support/project.js';

describe.each([
  { platform: 'win32', folder: 0o755, open: 0o644, listing: ['drwxr-xr-x', '-r--r--r--', '-rw-r--r--'] },
  { platform: 'linux', folder: 0o766, open: 0o666, listing: ['drwxrw-rw-', '-r--r--r--', '-rw-rw-rw-'] },
] as const)('with $platform as the host', ({ platform, folder, open, listing }) => {
  /** The modes are those that Node reports on Windows, except that we must be able to enter the folder. */
  function projectOnHost() {
    const project = makeProject({ 'tree/locked': '', 'tree/open': '' });
    fs.chmodSync(project.path('tree'), 0o766);
    fs.chmodSync(project.path('tree/locked'), 0o444);
    fs.chmodSync(project.path('tree/open'), 0o666);
    const spy = vi.spyOn(process, 'platform', 'get').mockReturnValue(platform);
    onTestFinished(() => spy.mockRestore());
    return project;
  }

  test('scp and sftp send modes that suit the guest', () => {
    const [tree] = entriesToUpload(projectOnHost().path('tree'));
    expect([tree, ...tree.children!()].map(({ mode }) => mode)).toEqual([folder, 0o444, open]);
  });

  test('an archive records them', async () => {
    const members = await fileMembers(projectOnHost().host, 'tree', 'tree');
    expect(members.map(({ mode }) => mode)).toEqual([0o444, open]);
  });

  test('a tar stream for Docker records them', async () => {
    const source = projectOnHost().path('tree');
    const input = await buffer(folderArchive({ source, name: 'tree', owner: undefined, exclude: [] }));
    const modes = execFileSync('tar', ['-tvf', '-'], { input, encoding: 'utf8' }).match(/^\S+/gm);
    expect(modes).toEqual(listing);
  });
});

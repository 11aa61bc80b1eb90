import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import { Readable } from 'node:stream';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { writeLayerFiles } from '../../../../src/components/docker/checkpoints/layer-files.js';
import { archiveOf, TAR_FORMATS } from '../../../support/gnu-tar.js';
import { makeProject } from '../../../support/project.js';

describe.each(TAR_FORMATS)('of a layer in the %s format', (format) => {
  /** The layer holds what `script` makes. */
  async function filesOf(script: string, { mountPoints = [] as string[], flags = [] as string[] } = {}) {
    const project = makeProject();
    const layer = Readable.from([archiveOf(script, `--format=${format}`, ...flags)]);
    await writeLayerFiles(layer, mountPoints, { folder: project.cwd, signal: new AbortController().signal });
    const run = (program: string, ...args: string[]) =>
      execFileSync(program, args, { cwd: project.cwd, encoding: 'latin1' }).split('\n').filter(Boolean);
    return {
      changes: () => run('tar', '-tf', 'changes.tar'),
      contents: () => run('tar', '-xOf', 'changes.tar'),
      /** Runs the script with an `rm` that only prints its arguments, one call a line. */
      removals: () => run('sh', '-c', 'rm() { printf "%s\\n" "$*"; }; . ./removals.sh'),
      script: () => fs.readFileSync(project.path('removals.sh'), 'latin1'),
    };
  }

  test('files are copied whole, and markers become removals', async () => {
    const long = 'n'.repeat(150);
    const files = await filesOf(`mkdir d e; echo one >d/${long}; : >d/.wh.gone; : >e/.wh..wh..opq; echo two >e/new`);
    expect(files.changes()).toEqual(['./d/', `./d/${long}`, './e/', './e/new']);
    expect(files.contents()).toEqual(['one', 'two']);
    expect(files.removals()).toEqual(['-rf /d/gone /e']);
  });

  test('a removed name reaches rm byte for byte', async () => {
    const files = await filesOf(`: >"$(printf '.wh.it\\047s $x *\\377')"`);
    expect(files.removals()).toEqual(["-rf /it's $x *\xff"]);
  });

  test('what is at or under a mount point is left out, but not its neighbour', async () => {
    const files = await filesOf('mkdir m more; : >m/a; : >m/.wh.b', { mountPoints: ['/m'] });
    expect([files.changes(), files.removals()]).toEqual([['./more/'], []]);
  });

  test('a new folder that holds a mount point is not removed, although the kernel may mark it as replaced', async () => {
    const script = 'mkdir -p mnt/data mn; : >mnt/.wh..wh..opq; : >mn/.wh..wh..opq';
    expect((await filesOf(script, { mountPoints: ['/mnt/data'] })).removals()).toEqual(['-rf /mn']);
  });

  test('only what is of the other kind is cleared out of the way', async () => {
    const base = makeProject({ 'folder-to-file/a': '', 'folder/a': '', 'file-to-folder': '', file: '' });
    for (const link of ['link-to-folder', 'link-to-file']) fs.symlinkSync('folder', base.path(link));
    const script = 'mkdir folder file-to-folder link-to-folder; touch file folder-to-file link-to-file';
    const files = await filesOf(script, { flags: [`--transform=s|^\\./|.${base.cwd}/|`] });
    expect(files.removals()).toEqual([
      `-f ${base.path('file-to-folder')}`,
      `-rf ${base.path('folder-to-file')}`,
      `-f ${base.path('link-to-folder')}`,
    ]);
  });

  test('many removals are spread over commands that fit a command line', async () => {
    const removals = (await filesOf("seq -f '.wh.%0200g' 700 | xargs touch")).removals();
    expect(removals.map((line) => line.length < 65_536)).toEqual([true, true, true]);
    expect(new Set(removals.flatMap((line) => line.split(' ').slice(1))).size).toBe(700);
  });

  test('a removal that fails ends the script', async () => {
    const script = (await filesOf(': >.wh.a')).script();
    const input = `rm() { return 3; }\n${script}true\n`;
    expect(() => execFileSync('sh', { input })).toThrow(expect.objectContaining({ status: 3 }));
  });
});

test.each([
  { name: 'one large file', script: 'head -c 3000000 /dev/zero >a' },
  { name: 'many small files', script: 'for name in a b c d e f; do head -c 500000 /dev/zero >$name; done' },
])('the copy of $name is not written if it would take the room that the build needs', async ({ script }) => {
  const { cwd: folder } = makeProject();
  const layer = Readable.from([archiveOf(script)]);
  const spy = vi.spyOn(fs.promises, 'statfs').mockResolvedValue({ bsize: 1024 * 1024, bavail: 513 } as never);
  onTestFinished(() => spy.mockRestore());
  const writing = writeLayerFiles(layer, [], { folder, signal: new AbortController().signal });
  await expect(writing).rejects.toThrow('it would nearly fill the disk');
});

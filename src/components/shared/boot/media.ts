import fs from 'node:fs/promises';
import path from 'node:path';
import { Failure } from '../../../diagnostics/failure.js';
import type { RunContext } from '../../../sdk/component.js';
import { hostPath, type Host } from '../../../sdk/host.js';
import { expandPathPattern } from '../../../system/fs/path-pattern.js';
import { findProgram } from '../../../system/process/find-program.js';
import { journalledOutput } from '../../../system/process/service.js';
import type { Check } from '../../../sdk/schema/checks.js';
import { field, type ConfigOf } from '../../../sdk/schema/field.js';
import { makePrivateFolder } from '../../../system/fs/temporary-path.js';
import { fileMembers, textMember, type Member } from '../archives/member.js';
import { floppyImage, type Tree } from './fat.js';

export const mediaSchema = {
  cd_files: field.strings({
    doc: 'Files, folders and patterns for a second CD; `folder/` stands for its content. It needs `xorriso`, `mkisofs`, `hdiutil` or `oscdimg`.',
  }),
  cd_content: field.stringMap({ doc: 'Texts for that CD, by path.' }),
  cd_label: field.string({ default: 'packer', doc: 'Its label. cloud-init wants `cidata`.' }),
  floppy_files: field.strings({ doc: 'Files and patterns for the top of a floppy.' }),
  floppy_dirs: field.strings({ doc: 'Folders and patterns for it, which keep their structure.' }),
  floppy_content: field.stringMap({ doc: 'Texts for it, by path.' }),
  floppy_label: field.string({ default: 'packer', doc: 'Its label.' }),
};

type MediaConfig = ConfigOf<typeof mediaSchema>;

const PATH_OPTIONS = ['cd_files', 'floppy_files', 'floppy_dirs'] as const;
const FLOPPY_BYTES = 1_474_560;

export const mediaChecks: readonly Check<MediaConfig>[] = PATH_OPTIONS.map((option) => (config, { requirePath }) => {
  for (const [index, file] of config[option].entries())
    if (!/[*?[]/.test(file)) requirePath([option, index], file, 'any');
});

async function expand(patterns: readonly string[], host: Host): Promise<string[]> {
  return (await Promise.all(patterns.map((pattern) => expandPathPattern(host, pattern)))).flat();
}

export function mediaFiles(config: MediaConfig, host: Host): Promise<string[]> {
  return expand(
    PATH_OPTIONS.flatMap((option) => config[option]),
    host,
  );
}

async function membersOf(
  patterns: readonly string[],
  texts: ReadonlyMap<string, string>,
  host: Host,
  nameOf = (file: string): string => path.basename(hostPath(host, file)),
): Promise<Member[]> {
  const files = await Promise.all((await expand(patterns, host)).map((file) => fileMembers(host, file, nameOf(file))));
  // Joined to a root first, so that no name can lead out of the medium.
  return [
    ...files.flat(),
    ...Array.from(texts, ([name, text]) => textMember(path.posix.join('/', name.replaceAll('\\', '/')).slice(1), text)),
  ];
}

/** The path of the image, or undefined if there is nothing to put on it. */
export async function makeFloppy(config: MediaConfig, context: RunContext): Promise<string | undefined> {
  const flat = (await membersOf(config.floppy_files, new Map(), context.host)).map((member) => ({
    ...member,
    name: path.posix.basename(member.name),
  }));
  const members = [...flat, ...(await membersOf(config.floppy_dirs, config.floppy_content, context.host))];
  if (members.length === 0) return undefined;
  const root: Tree = new Map();
  for (const member of members) {
    if (member.size > FLOPPY_BYTES)
      throw new Failure(`"${member.name}" does not fit on a floppy of 1.44 MB. Use "cd_files".`);
    const folder = member.name
      .split('/')
      .slice(0, -1)
      .reduce((parent, name) => {
        const existing = parent.get(name);
        const child = existing instanceof Map ? existing : new Map<string, Buffer | Tree>();
        parent.set(name, child);
        return child;
      }, root);
    const chunks: Uint8Array[] = [];
    for await (const chunk of member.read()) chunks.push(chunk);
    folder.set(path.posix.basename(member.name), Buffer.concat(chunks));
  }
  const file = path.join((await makePrivateFolder(context)).path, 'floppy.img');
  await fs.writeFile(file, floppyImage(root, config.floppy_label));
  return file;
}

export async function makeCd(config: MediaConfig, context: RunContext): Promise<string | undefined> {
  // Unlike on a floppy, `folder/` stands for the folder's content.
  const nameOf = (file: string): string => (/(?:^|[/\\])\.{0,2}$/.test(file) ? '' : path.basename(file));
  const members = await membersOf(config.cd_files, config.cd_content, context.host, nameOf);
  if (members.length === 0) return undefined;
  const folder = (await makePrivateFolder(context)).path;
  const root = path.join(folder, 'root');
  const image = path.join(folder, 'cd.iso');
  const label = config.cd_label;
  for (const member of members) {
    await fs.mkdir(path.dirname(path.join(root, member.name)), { recursive: true });
    await fs.writeFile(path.join(root, member.name), member.read(), { mode: member.mode, signal: context.signal });
  }
  const mkisofs = ['-rock', '-joliet', '-volid', label, '-o', image, root];
  const commands = Object.entries({
    xorriso: ['-as', 'genisoimage', ...mkisofs],
    mkisofs,
    genisoimage: mkisofs,
    hdiutil: ['makehybrid', '-o', image, '-iso', '-joliet', '-default-volume-name', label, root],
    oscdimg: ['-j1', '-o', '-m', `-l${label}`, root, image],
  });
  const [program, args] = commands.find(([name]) => findProgram(name, context.host)) ?? [];
  if (program === undefined || args === undefined)
    throw new Failure('"cd_files" and "cd_content" need xorriso, mkisofs, hdiutil or oscdimg on PATH.');
  await journalledOutput(program, args, context);
  return image;
}

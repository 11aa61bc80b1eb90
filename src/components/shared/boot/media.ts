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
  floppy_content: field.stringMap({
    doc: 'Texts for it, by path. One in a folder is put at the top as well, where Packer puts it.',
  }),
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

/** What goes on a CD or a floppy. Of two files with the same name, the later one wins. */
interface Content {
  readonly files: readonly Member[];
  readonly folders: readonly string[];
}

async function contentOf(
  patterns: readonly string[],
  host: Host,
  nameOf = (file: string): string => path.basename(hostPath(host, file)),
): Promise<Content> {
  const files: Member[][] = [];
  const folders: string[] = [];
  for (const file of await expand(patterns, host))
    files.push(await fileMembers(host, file, nameOf(file), (name) => folders.push(name)));
  return { files: files.flat(), folders };
}

function textMembers(texts: ReadonlyMap<string, string>): Member[] {
  // Each name is joined to a root first, so that it cannot lead out of the medium.
  return Array.from(texts, ([name, text]) =>
    textMember(path.posix.join('/', name.replaceAll('\\', '/')).slice(1), text),
  );
}

function atTheTop(member: Member): Member {
  return { ...member, name: path.posix.basename(member.name) };
}

/** Finds a folder in a tree by its path, and makes it if it is missing. */
function folderIn(root: Tree, name: string): Tree {
  let folder = root;
  for (const part of name.split('/').filter((each) => each !== '' && each !== '.')) {
    const existing = folder.get(part);
    const child = existing instanceof Map ? existing : new Map<string, Buffer | Tree>();
    folder.set(part, child);
    folder = child;
  }
  return folder;
}

/** The path of the image, or undefined if the template asks for no floppy. */
export async function makeFloppy(config: MediaConfig, context: RunContext): Promise<string | undefined> {
  const { floppy_files, floppy_dirs, floppy_content } = config;
  if (floppy_files.length + floppy_dirs.length + floppy_content.size === 0) return undefined;
  const flat = await contentOf(floppy_files, context.host);
  const nested = await contentOf(floppy_dirs, context.host);
  const texts = textMembers(floppy_content);
  const root: Tree = new Map();
  const add = async (member: Member): Promise<void> => {
    if (member.size > FLOPPY_BYTES)
      throw new Failure(`"${member.name}" does not fit on a floppy of 1.44 MB. Use "cd_files".`);
    const chunks: Uint8Array[] = [];
    for await (const chunk of member.read()) chunks.push(chunk);
    folderIn(root, path.posix.dirname(member.name)).set(path.posix.basename(member.name), Buffer.concat(chunks));
  };
  for (const name of nested.folders) folderIn(root, name);
  for (const member of [...flat.files.map(atTheTop), ...nested.files, ...texts]) await add(member);
  // Packer drops the folders from the paths of `floppy_content`, so its templates look for those files at the top.
  for (const member of texts.map(atTheTop)) {
    const isTaken = [...root.keys()].some((name) => name.toLowerCase() === member.name.toLowerCase());
    if (!isTaken) await add(member);
  }
  const file = path.join((await makePrivateFolder(context)).path, 'floppy.img');
  await fs.writeFile(file, floppyImage(root, config.floppy_label));
  return file;
}

export async function makeCd(config: MediaConfig, context: RunContext): Promise<string | undefined> {
  // Unlike on a floppy, `folder/` stands for the folder's content.
  const nameOf = (file: string): string => (/(?:^|[/\\])\.{0,2}$/.test(file) ? '' : path.basename(file));
  const { files, folders } = await contentOf(config.cd_files, context.host, nameOf);
  const members = [...files, ...textMembers(config.cd_content)];
  if (members.length + folders.length === 0) return undefined;
  const folder = (await makePrivateFolder(context)).path;
  const root = path.join(folder, 'root');
  const image = path.join(folder, 'cd.iso');
  const label = config.cd_label;
  for (const name of folders) await fs.mkdir(path.join(root, name), { recursive: true });
  for (const member of members) {
    // As with Packer, every user of the guest may read the files, whatever their permissions on the host.
    const mode = member.mode | 0o644;
    await fs.mkdir(path.dirname(path.join(root, member.name)), { recursive: true });
    await fs.writeFile(path.join(root, member.name), member.read(), { mode, signal: context.signal });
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

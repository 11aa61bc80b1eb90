import fs from 'node:fs';
import path from 'node:path';
import { Failure, messageOf } from '../../diagnostics/failure.js';
import { decodeText } from '../../diagnostics/text-encoding.js';
import { FORMATTABLE, holdsFormattableFile } from '../../engine/commands/format.js';
import { entriesUnder } from '../../go/glob/file-tree.js';
import { findProjectFile } from '../../project/project-file.js';
import { statIfPresent } from '../../system/fs/stat-if-present.js';
import type { CommandName } from './inputs.js';

export interface TemplatePaths {
  /** The files and folders that `fmt` checks. */
  readonly formattable: readonly string[];
  /** The files and folders that are each one template. */
  readonly templates: readonly string[];
}

const HCL2_FILE = /\.pkr\.(?:hcl|json)$/;
const NEVER_SEARCHED = new Set(['.git', 'node_modules']);

/**
 * Expands the `template` input. A line that starts with `!` takes matches away again. Any other line must give one of
 * the commands something to check, or the step would be green for files that it never read.
 */
export async function findTemplates(
  written: readonly string[],
  commands: ReadonlySet<CommandName>,
  cwd: string,
): Promise<TemplatePaths> {
  const lines = written.map((line) => line.replaceAll(path.sep, '/'));
  const isFolder = (name: string): boolean => statIfPresent(path.resolve(cwd, name))?.isDirectory() === true;
  const isGlob = (line: string): boolean => /[*?[{]/.test(line) && !fs.existsSync(path.resolve(cwd, line));
  const ignore = lines
    .flatMap((line) => (/^!./.test(line) ? [tidy(line.slice(1))] : []))
    .flatMap((pattern) => [pattern, `${pattern}/**`]);
  const wanted = lines.filter((line) => !line.startsWith('!'));
  if (wanted.length === 0)
    throw new Failure('The "template" input only takes matches away. Add a line such as "**/*.pkr.hcl".');
  const isMissing = (name: string): boolean => !fs.existsSync(path.resolve(cwd, name));
  // A path that is missing or wrongly named is kept, so that the command reports it.
  const canFormat = (name: string): boolean =>
    isFolder(name) ? holdsFormattableFile(path.resolve(cwd, name)) : !name.endsWith('.json') || isMissing(name);
  const canLoad = (name: string): boolean =>
    isFolder(name)
      ? hcl2FilesIn(name, cwd).length > 0 || findProjectFile({ path: name }, { cwd }) !== undefined
      : !name.endsWith('.pkrvars.hcl') || isMissing(name);
  const formats = commands.has('fmt');
  const loads = commands.size > 1 || !formats;

  const named = wanted.filter((line) => !isGlob(line));
  const matches: string[] = [];
  for (const line of wanted) {
    const found = isGlob(line)
      ? (await expand(line, ignore, cwd)).filter((name) => (isFolder(name) ? canLoad(name) : isTemplateFile(name, cwd)))
      : [line];
    const isChecked = (name: string): boolean => (formats && canFormat(name)) || (loads && canLoad(name));
    if (!found.some(isChecked)) throw nothingToCheck(line, loads, cwd);
    if (isGlob(line)) matches.push(...found);
  }
  const files = [...new Set(matches)].filter((name) => !isFolder(name) && canLoad(name));
  const templates = new Set([
    ...named.filter(canLoad),
    ...matches.filter(isFolder),
    ...files.map((file) => templateOf(file, files, cwd)),
  ]);
  // A folder that is named for "validate" must hold a template, even if "fmt" finds var-files in it.
  const withoutTemplate =
    named.find((name) => isFolder(name) && !canLoad(name)) ?? (templates.size === 0 ? wanted[0] : undefined);
  if (loads && withoutTemplate !== undefined) throw nothingToCheck(withoutTemplate, loads, cwd);
  return { formattable: [...new Set([...named, ...matches])].filter(canFormat), templates: [...templates] };
}

function nothingToCheck(line: string, needsTemplate: boolean, cwd: string): Failure {
  const isFolder = statIfPresent(path.resolve(cwd, line))?.isDirectory() === true;
  const folder = isFolder ? line : path.posix.dirname(line.replace(/[*?[{].*/s, '_'));
  const glob = path.posix.join(folder, '**/*.pkr.hcl');
  const problem = needsTemplate ? 'matches no template' : 'matches no template or var-file in HCL for "fmt" to check';
  const advice =
    glob === tidy(line)
      ? 'Check the path, "working-directory" and any line that starts with "!", and that the repository is checked out.'
      : `To take the templates in a folder and all its subfolders, use a glob such as "${glob}".`;
  const legacy = needsTemplate && isFolder ? ' For a legacy JSON template, name the file.' : '';
  return new Failure(`The "template" input has "${line}", which ${problem}. ${advice}${legacy}`);
}

function tidy(glob: string): string {
  return path.posix.normalize(glob).replace(/(?<=.)\/$/, '');
}

async function expand(glob: string, ignore: string[], cwd: string): Promise<string[]> {
  const { default: picomatch } = await import('picomatch');
  const pattern = tidy(glob);
  const isMatch = picomatch(pattern, { ignore });
  const { base } = picomatch.scan(pattern);
  const folder = path.resolve(cwd, base);
  if (!statIfPresent(folder)?.isDirectory()) return [];
  const entries = entriesUnder(folder, {
    depth: pattern.includes('**') ? Infinity : pattern.split('/').length,
    notEntered: NEVER_SEARCHED,
    // A check that passed over a folder would be green for templates that it never saw.
    onUnreadable(error) {
      throw new Failure(`Cannot search for "${glob}": ${messageOf(error)}.`, { cause: error });
    },
  });
  return Array.from(entries, ({ relativePath }) => path.posix.join(base, relativePath))
    .filter((name) => isMatch(name))
    .sort();
}

function textOf(file: string, cwd: string): string {
  return decodeText(fs.readFileSync(path.resolve(cwd, file))).text;
}

function isTemplateFile(file: string, cwd: string): boolean {
  return (
    HCL2_FILE.test(file) ||
    FORMATTABLE.test(file) ||
    (file.endsWith('.json') && /"builders"\s*:/.test(textOf(file, cwd)))
  );
}

function hcl2FilesIn(folder: string, cwd: string): string[] {
  return fs
    .readdirSync(path.resolve(cwd, folder))
    .filter((name) => HCL2_FILE.test(name))
    .map((name) => path.posix.join(folder, name));
}

/** A glob that takes all of a folder's files means the folder, unless each of several files has its own source and build. */
function templateOf(file: string, matched: readonly string[], cwd: string): string {
  const folder = path.posix.dirname(file);
  const siblings = hcl2FilesIn(folder, cwd);
  if (!HCL2_FILE.test(file) || !siblings.every((sibling) => matched.includes(sibling))) return file;
  const standsAlone = (name: string): boolean =>
    [/^source\s|"source"\s*:/m, /^build\s*\{|"build"\s*:/m].every((block) => block.test(textOf(name, cwd)));
  return siblings.length > 1 && siblings.every(standsAlone) ? file : folder;
}

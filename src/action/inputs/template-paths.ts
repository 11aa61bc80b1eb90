import fs from 'node:fs';
import path from 'node:path';
import { Failure } from '../../diagnostics/failure.js';
import { decodeText } from '../../diagnostics/text-encoding.js';
import { FORMATTABLE } from '../../engine/format.js';
import { statIfPresent } from '../../sdk/stat-if-present.js';

export interface TemplatePaths {
  /** The files and folders that `fmt` checks. */
  readonly formattable: readonly string[];
  /** The files and folders that are each one template. */
  readonly templates: readonly string[];
}

const HCL2_FILE = /\.pkr\.(?:hcl|json)$/;
const NEVER_SEARCHED = new Set(['.git', 'node_modules']);

/** Expands the `template` input. A line that starts with `!` takes matches away again. */
export async function findTemplates(lines: readonly string[], cwd: string): Promise<TemplatePaths> {
  const isFolder = (name: string): boolean => statIfPresent(path.resolve(cwd, name))?.isDirectory() === true;
  const isGlob = (line: string): boolean => /[*?[{]/.test(line) && !fs.existsSync(path.resolve(cwd, line));
  const ignore = lines
    .flatMap((line) => (/^!./.test(line) ? [tidy(line.slice(1))] : []))
    .flatMap((pattern) => [pattern, `${pattern}/**`]);
  const wanted = lines.filter((line) => !line.startsWith('!'));
  if (wanted.length === 0)
    throw new Failure('The "template" input only takes matches away. Add a line such as "**/*.pkr.hcl".');
  const named = wanted.filter((line) => !isGlob(line));
  const matches: string[] = [];
  for (const glob of wanted.filter(isGlob)) {
    const found = (await expand(glob, ignore, cwd)).filter((name) =>
      isFolder(name) ? hcl2FilesIn(name, cwd).length > 0 : isTemplateFile(name, cwd),
    );
    if (found.length === 0) throw new Failure(`The "template" input has "${glob}", which matches no template.`);
    matches.push(...found);
  }
  const files = [...new Set(matches)].filter((name) => !isFolder(name) && !name.endsWith('.pkrvars.hcl'));
  return {
    formattable: [...new Set([...named, ...matches])].filter((name) =>
      name.endsWith('.json')
        ? !fs.existsSync(path.resolve(cwd, name))
        : named.includes(name) || isFolder(name) || FORMATTABLE.test(name),
    ),
    templates: [
      ...new Set([...named, ...matches.filter(isFolder), ...files.map((file) => templateOf(file, files, cwd))]),
    ],
  };
}

function tidy(glob: string): string {
  return path.posix.normalize(glob).replace(/(?<=.)\/$/, '');
}

async function expand(glob: string, ignore: string[], cwd: string): Promise<string[]> {
  const { default: picomatch } = await import('picomatch');
  const pattern = tidy(glob);
  const isMatch = picomatch(pattern, { ignore });
  // Links are followed, but not back into a folder that is being listed.
  const walk = (folder: string, depth: number, ancestors: readonly string[] = []): string[] => {
    const real = fs.realpathSync(path.resolve(cwd, folder));
    return (ancestors.includes(real) ? [] : fs.readdirSync(real, { withFileTypes: true })).flatMap((entry) => {
      const name = path.posix.join(folder, entry.name);
      const kind = entry.isSymbolicLink() ? statIfPresent(path.join(real, entry.name)) : entry;
      const goesOn = kind?.isDirectory() && depth > 1 && !NEVER_SEARCHED.has(entry.name);
      return [...(isMatch(name) ? [name] : []), ...(goesOn ? walk(name, depth - 1, [...ancestors, real]) : [])];
    });
  };
  const { base } = picomatch.scan(pattern);
  return statIfPresent(path.resolve(cwd, base))?.isDirectory()
    ? walk(base, pattern.includes('**') ? Infinity : pattern.split('/').length).sort()
    : [];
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

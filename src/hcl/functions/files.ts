import fs from 'node:fs';
import path from 'node:path';
import { Diagnostics } from '../../diagnostics/diagnostic.js';
import { codeOf, fileProblem } from '../../diagnostics/failure.js';
import { useMemoryForText } from '../../diagnostics/memory.js';
import { readSourceBytes } from '../../diagnostics/read-source.js';
import { SourceFile } from '../../diagnostics/source-file.js';
import { decodeText, withLineFeeds } from '../../diagnostics/text-encoding.js';
import { evaluate } from '../eval/evaluate.js';
import { CallError, scopeChain, type Scope } from '../eval/scope.js';
import { isName } from '../syntax/characters.js';
import { parseTemplate } from '../syntax/parse.js';
import { references } from '../syntax/static.js';
import { setValue } from '../values/set.js';
import { BOOL, setOf, STRING } from '../values/type.js';
import { stringValue, type MappingValue, type Value } from '../values/value.js';
import { defineFunction, defineTextFunction, param, quote, type Documented } from './define.js';
import type { FunctionEnvironment } from './environment.js';
import { onFirstUse } from './on-first-use.js';
import { entriesOf } from './sensitivity.js';
import { utf8Text } from './text.js';

const fileSets = onFirstUse(() => import('./file-set.js'));

const PATH = param.string('path');

export function fileFunctions(environment: FunctionEnvironment): Record<string, Documented> {
  const { cwd, baseDir, baseDirAsWritten = baseDir, homeDir } = environment;

  function withHome(file: string): string {
    if (!file.startsWith('~')) return file;
    if (homeDir !== undefined && /^~(?:$|[/\\])/.test(file)) return path.join(homeDir, file.slice(1));
    throw new CallError('"~" can only stand for the home folder of the current user.', 0);
  }

  /** A path that starts with `path.root` already holds the template's folder. */
  function locate(file: string): string {
    const inTemplate = path.resolve(cwd, baseDir, withHome(file));
    const holdsFolder =
      `${path.normalize(file)}${path.sep}`.startsWith(path.join(baseDirAsWritten, path.sep)) ||
      (file.startsWith(`${baseDirAsWritten.replaceAll(path.sep, '/')}/`) && baseDirAsWritten !== '.');
    return holdsFolder && !fs.existsSync(inTemplate) ? path.resolve(cwd, file) : inTemplate;
  }

  function read(file: string, absolute = locate(file)): Buffer {
    try {
      return readSourceBytes(absolute);
    } catch (error) {
      throw new CallError(`Cannot read ${quote(path.relative(cwd, absolute) || file)}: ${fileProblem(error)}.`, 0);
    }
  }

  function readText(file: string): string {
    const bytes = read(file);
    useMemoryForText(bytes.length);
    const text = utf8Text(bytes);
    if (text !== undefined) return text;
    const advice = 'Save it as UTF-8, or use filebase64 for its bytes.';
    throw new CallError(`${quote(file)} is not UTF-8 text: ${whyNotUtf8(bytes)}. ${advice}`, 0);
  }

  return {
    abspath: defineTextFunction({
      doc: 'Makes a path absolute, from the working folder.',
      example: { call: 'abspath(path.root)' },
      run: (file) => path.resolve(cwd, file).replaceAll(path.sep, '/'),
    }),
    basename: defineTextFunction({
      doc: 'The last part of a path.',
      example: { call: 'basename("iso/debian.iso")', result: '"debian.iso"' },
      run: (file) => path.basename(file) || (file === '' ? '.' : path.sep),
    }),
    dirname: defineTextFunction({
      doc: 'A path without its last part.',
      example: { call: 'dirname("iso/debian.iso")', result: '"iso"' },
      run: (file) => path.dirname(path.normalize(`${file}x`)),
    }),
    file: defineFunction({
      doc: "The text of a UTF-8 file, unchanged. A relative path starts at the template's folder.",
      example: { call: 'file("motd.txt")' },
      parameters: [PATH],
      returns: STRING,
      run: ([file]) => readText(file),
    }),
    filebase64: defineFunction({
      doc: "A file's bytes in Base64. A relative path starts at the working folder, as in Packer, or else at the template's.",
      example: { call: 'filebase64("logo.png")' },
      parameters: [PATH],
      returns: STRING,
      run([file]) {
        const here = path.resolve(cwd, file);
        return read(file, fs.existsSync(here) ? here : undefined).toString('base64');
      },
    }),
    fileexists: defineFunction({
      doc: 'Whether a file exists. A folder of that name is an error.',
      example: { call: 'fileexists("extra.sh")' },
      parameters: [PATH],
      returns: BOOL,
      run: ([file]) => isFile(locate(file), file),
    }),
    fileset: defineFunction({
      doc: 'The files under a folder that match a pattern with `*`, `**`, `?`, `[a-z]` and `{a,b}`, as paths from that folder.',
      example: { call: 'fileset("scripts", "**/*.sh")' },
      parameters: [PATH, param.string('pattern')],
      returns: setOf(STRING),
      run: ([folder, pattern]) => setValue(STRING, fileSets().matchFiles(locate(folder), pattern).map(stringValue)),
    }),
    pathexpand: defineTextFunction({
      doc: 'Replaces a leading `~` by the home folder.',
      example: { call: 'pathexpand("~/.ssh/id_ed25519")' },
      run: withHome,
    }),
    templatefile: defineFunction({
      doc: 'Renders a file as a string template. It sees the given variables and all functions but this one.',
      example: { call: 'templatefile("preseed.pkrtpl.hcl", { user = "admin" })' },
      parameters: [PATH, param.mapping('variables', { allowsUnknown: 'parts', keepsMarks: true })],
      run([file, variables], scope) {
        const absolute = locate(file);
        const { text, problem } = decodeText(read(file));
        if (problem !== undefined) {
          throw new CallError(
            `Cannot read line ${lineAt(text, problem.offset)} of ${quote(file)}. ${problem.detail}`,
            0,
          );
        }
        return render(new SourceFile(path.relative(cwd, absolute), text, absolute), variables, scope);
      },
    }),
  };
}

function whyNotUtf8(bytes: Buffer): string {
  const { text, encoding, problem } = decodeText(bytes);
  if (encoding.name !== 'utf-8') return 'it looks like UTF-16';
  return `its line ${lineAt(text, problem?.offset ?? 0)} has other bytes, perhaps of Windows-1252 or Latin-1`;
}

function lineAt(text: string, offset: number): number {
  const before = withLineFeeds(text.slice(0, offset));
  return new SourceFile('', before).position(before.length).line;
}

function isFile(absolute: string, name: string): boolean {
  let stats: fs.Stats;
  try {
    stats = fs.statSync(absolute);
  } catch (error) {
    if (codeOf(error) === 'ENOENT') return false;
    throw new CallError(`Cannot look at ${quote(name)}: ${fileProblem(error)}.`, 0);
  }
  if (!stats.isFile()) throw new CallError(`${quote(name)} is not a regular file.`, 0);
  return true;
}

const NESTED_TEMPLATE = defineFunction({
  doc: '',
  example: { call: '' },
  parameters: [param.many(param.value('arguments'))],
  run() {
    throw new CallError('A template file cannot render another.');
  },
});

function render(file: SourceFile, given: MappingValue, caller: Scope): Value {
  const variables = new Map(entriesOf(given));
  const odd = [...variables.keys()].find((name) => !isName(name));
  if (odd !== undefined) throw new CallError(`${quote(odd)} cannot be the name of a variable.`, 1);
  const problems = new Diagnostics();
  const template = parseTemplate(file, problems);
  const chain = scopeChain(caller);
  const functions = new Map(chain.flatMap((scope) => [...scope.functions])).set('templatefile', NESTED_TEMPLATE);
  const onDerivedSecret = chain.find((scope) => scope.onDerivedSecret)?.onDerivedSecret;
  // Checked first, so that a branch which is not taken today cannot hide a missing variable.
  for (const { root, range } of references(template)) {
    const detail = `The call gives the template no "${root}". If it is meant as text, such as for a shell, write $\${${root}}.`;
    if (!variables.has(root)) problems.error('unknown-variable', 'Unknown variable', detail, range);
  }
  const result = problems.hasErrors
    ? undefined
    : evaluate(template, { variables, functions, ...(onDerivedSecret && { onDerivedSecret }) }, problems);
  if (result === undefined || problems.hasErrors)
    throw new CallError('The template has errors.', undefined, problems.all);
  return result;
}

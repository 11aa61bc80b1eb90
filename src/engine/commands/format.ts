import fs from 'node:fs';
import path from 'node:path';
import { readConcealing } from '../../diagnostics/concealment.js';
import type { Diagnostics } from '../../diagnostics/diagnostic.js';
import { fileProblem } from '../../diagnostics/failure.js';
import { decodeSource, readSourceBytes } from '../../diagnostics/read-source.js';
import type { SourceFile } from '../../diagnostics/source-file.js';
import { decodeText, encodeText, withLineFeeds } from '../../diagnostics/text-encoding.js';
import { formatHcl } from '../../hcl/format/format.js';
import { parseNative } from '../../hcl/syntax/parse.js';
import { hostPath, type Host } from '../../sdk/host.js';
import { concealInTemplate, parseConcealing } from '../../template/sensitive/secret-lines.js';

export interface FormattedFile {
  /** The path as the user would write it. */
  readonly name: string;
  /** Absolute; absent for text that is no file. */
  readonly path?: string;
  /** Both with the file's own line ends. Not redacted, since they are the file's content. */
  readonly original: string;
  readonly formatted: string;
  /** `formatted` in the file's own encoding. */
  readonly bytes: Uint8Array;
}

export const FORMATTABLE = /(?:\.pkr|\.pkrvars|(?:^|[/\\])packwright)\.hcl$/;
const HIDDEN_OR_BACKUP = /^\.|~$|^#.*#$/;

/** Formats files, and the templates, var-files and project files in folders, without writing anything. A file that fails is left out. */
export function* formatPaths(
  request: { readonly paths: readonly string[]; readonly recursive?: boolean },
  host: Host,
  diagnostics: Diagnostics,
): Generator<FormattedFile> {
  for (const name of request.paths) {
    const file = hostPath(host, name);
    let bytes: Buffer;
    try {
      if (fs.statSync(file).isDirectory()) {
        yield* formatPaths({ ...request, paths: entriesOf(name, file, request.recursive ?? false) }, host, diagnostics);
        continue;
      }
      bytes = readSourceBytes(file);
    } catch (error) {
      diagnostics.error(
        'unreadable-file',
        'Cannot read file',
        `Cannot read "${name}": ${fileProblem(error)}.`,
        undefined,
      );
      continue;
    }
    if (!FORMATTABLE.test(name)) {
      diagnostics.error(
        'no-template',
        'Not an HCL file',
        `"${name}" must end in .pkr.hcl or .pkrvars.hcl to be formatted, or be called packwright.hcl.`,
        undefined,
      );
      continue;
    }
    const result = formatBytes(bytes, { name, path: file }, diagnostics);
    if (result !== undefined) yield result;
  }
}

/** Undefined when the text does not parse. */
export function formatBytes(
  bytes: Uint8Array,
  origin: { name: string; path?: string },
  diagnostics: Diagnostics,
): FormattedFile | undefined {
  const errorsBefore = diagnostics.errorCount;
  const source = readConcealing((problems) => decodeSource(bytes, origin, problems), concealSecrets, diagnostics);
  if (source !== undefined) parseConcealing(source, parseNative, diagnostics);
  if (diagnostics.errorCount > errorsBefore) return undefined;
  const { text, encoding } = decodeText(bytes);
  const hasLoneReturns = text.includes('\r') && !text.includes('\n');
  const formatted = hasLoneReturns ? formatHcl(withLineFeeds(text)).replaceAll('\n', '\r') : formatHcl(text);
  return { ...origin, original: text, formatted, bytes: encodeText(formatted, encoding) };
}

/** Formatting reads no template for a var-file, so any of its lines may hold a secret. */
function concealSecrets(file: SourceFile, isDecoded: boolean): void {
  const startsWithArgument = /^(?![ \t]*(?:#|\/\/|$)).*/m.exec(file.text)?.[0].match(/^[^{]*=/);
  const isVarFile = FORMATTABLE.test(file.name) ? file.name.endsWith('.pkrvars.hcl') : Boolean(startsWithArgument);
  if (isVarFile) file.conceal();
  else if (!isDecoded) concealInTemplate(file);
}

/** Whether `formatPaths` finds a file directly in this folder. */
export function holdsFormattableFile(folder: string): boolean {
  return entriesOf(folder, folder, false).length > 0;
}

/** Links to folders are not followed, so a loop of them cannot trap us. */
function entriesOf(name: string, folder: string, recursive: boolean): string[] {
  return fs
    .readdirSync(folder, { withFileTypes: true })
    .filter((entry) => !HIDDEN_OR_BACKUP.test(entry.name))
    .filter((entry) => (entry.isDirectory() ? recursive : FORMATTABLE.test(entry.name)))
    .map((entry) => path.join(name, entry.name))
    .sort();
}

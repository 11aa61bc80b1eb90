import type { StagedFile } from '../sdk/communicator.js';
import { shellQuote } from '../sdk/shell-quote.js';

/** A shell holds the whole script in memory and parses it slowly, so larger files are uploaded instead. */
const MAX_STAGED_BYTES = 256 * 1024;

/** Runs a script from standard input in the shell that is given this command, and leaves that input at its end. */
export const RUN_STANDARD_INPUT = 'eval "$(cat)"';

export interface Staging {
  readonly files: readonly StagedFile[];
  readonly command: string;
  readonly removeAfter: readonly number[];
  /** Runs once the files are written. If it never does, neither did `command`. */
  readonly announce: string;
}

/**
 * A POSIX script for `RUN_STANDARD_INPUT` that writes the files, runs the command, removes the files and exits with the
 * command's status. Undefined if the files are too large. Being input, none of it shows in the guest's process list.
 */
export function stagingScript({ files, command, removeAfter, announce }: Staging): string | undefined {
  if (files.reduce((total, { content }) => total + content.length, 0) > MAX_STAGED_BYTES) return undefined;
  const paths = files.map(({ path }) => shellQuote(path)).join(' ');
  // The braces make the shell read to the end first, so a script that arrives cut short does nothing.
  return [
    '{',
    ...files.map((file) => `{ ${writeFile(file)}; } 2>/dev/null || exit`),
    announce,
    `( ${command}\n\n)`,
    'set -- $?',
    ...removeAfter.map((status) => `[ $1 != ${status} ] || rm -f -- ${paths}`),
    'exit $1',
    '}',
  ].join('\n');
}

/** The mode is set first, so that a private file is never readable by others. */
function writeFile({ path, content, mode }: StagedFile): string {
  const file = shellQuote(path.startsWith('-') ? `./${path}` : path);
  return `true >|${file} && chmod ${mode.toString(8)} ${file} && printf '${printfFormat(content)}' >|${file}`;
}

/** Plain ASCII that `printf` turns back into the bytes, whatever the guest's locale. */
function printfFormat(content: Uint8Array): string {
  return Buffer.from(content)
    .toString('latin1')
    .replace(/^-|[^\n -~]|['\\]/g, (character) => `\\${character.charCodeAt(0).toString(8).padStart(3, '0')}`)
    .replaceAll('%', '%%');
}

import type { StagedFile, StagedRunOptions } from '../../sdk/communicator.js';
import { shellQuote } from '../../system/process/shell-quote.js';
import type { GuestReports } from './guest-reports.js';

/** A shell holds the whole script in memory and parses it slowly, so larger files are uploaded instead. */
const MAX_STAGED_BYTES = 256 * 1024;
/** A terminal drops the end of a longer line. POSIX promises 255 bytes. */
const TERMINAL_LINE = /.{1,200}/g;

/** Runs a script from standard input in the shell that is given this command, and leaves that input at its end. */
export const RUN_STANDARD_INPUT = 'eval "$(cat)"';

/** Runs a script that `asLines` has encoded. It reads no further, so the rest of the input is the script's own. */
export const RUN_LINES =
  'packwright_script=; while IFS= read -r packwright_line && [ "$packwright_line" != . ]; do ' +
  'packwright_script=$packwright_script${packwright_line#+}; done; ' +
  '[ "$packwright_line" = . ] && eval "unset packwright_script packwright_line; $(printf "$packwright_script")"';

/** Short lines of plain ASCII, which pass through a terminal unchanged. */
export function asLines(script: string): string {
  const lines = printfFormat(Buffer.from(script)).replaceAll('\n', '\\n').match(TERMINAL_LINE) ?? [];
  return `${lines.map((line) => `+${line}\n`).join('')}.\n`;
}

export interface Staging extends Pick<StagedRunOptions, 'removeAfter'> {
  readonly files: readonly StagedFile[];
  readonly command: string;
}

export function fitsInScript(files: readonly StagedFile[]): boolean {
  return files.reduce((total, { content }) => total + content.length, 0) <= MAX_STAGED_BYTES;
}

/** A POSIX script that writes the files, runs the command, removes the files and reports the command's status. */
export function stagingScript({ files, command, removeAfter }: Staging, reports: GuestReports): string {
  const remove = `rm -f -- ${files.map(({ path }) => shellQuote(path)).join(' ')} 2>/dev/null && set -- $1 removed`;
  const refuse = `{ ${reports.print('start', 'no')}; exit 1; }`;
  // The braces make the shell read to the end first, so a script that arrives cut short does nothing.
  return [
    '{',
    ...files.map((file) => `{ ${writeFile(file)}; } 2>/dev/null || ${refuse}`),
    reports.print('start', 'yes'),
    `( eval ${shellQuote(command)} )`,
    'set -- $? kept',
    ...(removeAfter === 'any' ? [remove] : removeAfter.map((status) => `[ $1 != ${status} ] || { ${remove}; }`)),
    reports.print('end', '$1:$2'),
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

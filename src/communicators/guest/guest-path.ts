import { Failure } from '../../diagnostics/failure.js';
import type { RunOptions } from '../../sdk/communicator.js';
import { Writable } from 'node:stream';
import { Refusal } from '../refusal.js';
import { asWindowsPath, parseGuestPath, type PathOptions, type PathPart } from './path-syntax.js';

const PLAIN = /^[\w@%+=:,./-]*$/;
const SPECIAL = /[^\w@%+=:,./\u0080-\uffff-]/g;
/** Sets each expanded path apart from whatever the guest's log-in scripts print. */
const MARKER = ':packwright-path:';

/** A path as one word of a command line, for whichever shell the guest has. Quotes, `~` and variables keep their meaning. */
export function guestWord(path: string, options: PathOptions = {}): string {
  const windows = asWindowsPath(path);
  if (windows !== undefined) return PLAIN.test(windows) ? windows : `"${windows}"`;
  const word = parseGuestPath(path, options).map(shellText).join('');
  return word.startsWith('-') ? `./${word}` : word;
}

/** The path without its quotes and backslashes. Variables and patterns stay as they were written. */
export function unquotedGuestPath(path: string, options: PathOptions = {}): string {
  const windows = asWindowsPath(path);
  if (windows !== undefined) return windows;
  return parseGuestPath(path, options)
    .map(({ text }) => text)
    .join('');
}

/** Whether only a POSIX guest's shell can tell what the path means, because of a variable, a `~` or a pattern. */
export function needsGuestShell(path: string, options: PathOptions = {}): boolean {
  return asWindowsPath(path) === undefined && parseGuestPath(path, options).some(({ kind }) => kind !== 'literal');
}

/** Whether the path has a `*`, `?` or `[a-z]` outside quotes. With `braces`, `{a,b}` counts too. */
export function hasPattern(path: string, { braces }: { readonly braces: boolean }): boolean {
  const windows = asWindowsPath(path);
  if (windows !== undefined) return /[*?[]/.test(windows);
  const parts = parseGuestPath(path, { patterns: true });
  return parts.some(({ kind, text }) => kind === 'pattern' && (braces || !text.startsWith('{')));
}

/** Why a template may not use this path, in whole sentences. Undefined if it may. */
export function guestPathProblem(path: string): string | undefined {
  try {
    guestWord(path);
    return undefined;
  } catch (error) {
    if (error instanceof Refusal) return error.message;
    throw error;
  }
}

/** Asks a POSIX guest's shell what a path stands for. A pattern gives each match, or itself if nothing matches. */
export async function expandOnGuest(
  path: string,
  options: PathOptions & { readonly signal: AbortSignal },
  run: (command: string, options: RunOptions) => Promise<number>,
): Promise<[string, ...string[]]> {
  const chunks: Buffer[] = [];
  const stdout = new Writable({
    write(chunk: Buffer, _encoding, done) {
      chunks.push(chunk);
      done();
    },
  });
  const command = `printf '${MARKER}%s' ${guestWord(path, options)} ''`;
  const status = await run(command, { stdout, signal: options.signal, isBrief: true });
  const [first, ...others] = Buffer.concat(chunks).toString().split(MARKER).slice(1, -1);
  if (first) return [first, ...others];
  const problem = `The guest's shell cannot expand the path ${JSON.stringify(path)}. Check that its variables are set.`;
  // A plugin's communicator gives a status outside this range when its connection drops, which is worth another try.
  throw status >= 0 && status <= 255 ? new Refusal(problem) : new Failure(problem);
}

/** The folder, with its last separator, and the name. The folder is empty for a bare name. */
export function splitGuestPath(path: string): { folder: string; name: string } {
  const isWindows = asWindowsPath(path) !== undefined;
  const cut = Math.max(path.lastIndexOf('/'), isWindows ? path.lastIndexOf('\\') : -1) + 1;
  return { folder: path.slice(0, cut), name: path.slice(cut) };
}

function shellText({ kind, text }: PathPart): string {
  if (kind === 'literal') return text.replace(SPECIAL, (character) => (character === '\n' ? "'\n'" : `\\${character}`));
  // The quotes keep a variable whose value has spaces in one word.
  return text.startsWith('$') ? `"${text}"` : text;
}

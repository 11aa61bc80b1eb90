import { expandOnGuest, hasPattern, needsGuestShell, splitGuestPath, unquotedGuestPath } from '../guest/guest-path.js';
import type { PathOptions } from '../guest/path-syntax.js';
import type { Communicator } from '../../sdk/communicator.js';
import type { SftpSession } from './sftp-session.js';

/** The guest's shell, which an account that is limited to SFTP does not have. */
export interface GuestShell {
  readonly run: Communicator['run'];
  isPosix(signal: AbortSignal): Promise<boolean>;
}

/** A path on the guest that no retry will put right. Its message completes "Cannot download …:" or the like. */
export class WrongPath extends Error {}

const HOME = /^(?:~|\$HOME|\$\{HOME\})(?=\/|$)/;

/** The paths that a template's path stands for. SFTP expands nothing itself, so this does what a shell does for scp. */
export async function resolveSftpPath(
  path: string,
  options: PathOptions,
  { sftp, shell }: { readonly sftp: SftpSession; readonly shell: GuestShell },
): Promise<[string, ...string[]]> {
  const unquoted = unquotedGuestPath(path, options);
  const needsShell = needsGuestShell(path, options);
  // Packer sends an SFTP path as it is, so a template may rely on a name that has a "$" or quotes in it.
  const mustExist = options.literalName ? splitGuestPath(path).folder : path;
  if ((needsShell || unquoted !== path) && /[$'"[{]/.test(mustExist) && (await sftp.stat(mustExist))) return [path];
  const { signal } = sftp;
  if (needsShell && (await shell.isPosix(signal))) return expandOnGuest(path, { ...options, signal }, shell.run);
  // A relative path starts at the home folder.
  const plain = needsShell ? unquoted.replace(HOME, '.') : unquoted;
  return options.patterns && hasPattern(path, { braces: false }) ? matchesOf(plain, sftp) : [plain];
}

async function matchesOf(pattern: string, sftp: SftpSession): Promise<[string, ...string[]]> {
  const { folder, name } = splitGuestPath(pattern.replace(/(?<=.)\/+$/, ''));
  if (/[*?[]/.test(folder)) throw new Error('without a POSIX shell on the guest, only the last name can be a pattern');
  const { default: picomatch } = await import('picomatch');
  const names = await sftp.namesIn(folder || '.');
  const [first, ...others] = names.filter((each) => picomatch.isMatch(each, name)).map((each) => folder + each);
  if (first === undefined) throw new WrongPath('no such file');
  return [first, ...others];
}

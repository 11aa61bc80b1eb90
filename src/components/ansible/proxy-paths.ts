import { randomBytes } from 'node:crypto';
import { guestWord } from '../../communicators/guest/guest-path.js';
import { runOnGuest } from '../../communicators/guest/plugin-shell.js';
import { receiveHostFile } from '../../communicators/transfer/host-download.js';
import { Failure, messageOf } from '../../diagnostics/failure.js';
import type { ProvisionerContext } from '../../sdk/component.js';

const PLAIN = /^(?:~\/)?[\w@%+=:,./\u0080-\uffff-]*$/;
const WINDOWS_PATH = /^(?:\/?[a-z]:[\\/]|\\\\)/i;
const LINK_REMOVAL_MILLISECONDS = 4000;

/** One word of a command line for a path that Ansible sent. Only a leading `~/` has a meaning in such a path. */
export function literalWord(path: string): string {
  return guestWord(quotedPath(path), { literalName: true });
}

/**
 * Calls `transfer` with a path by which the communicator reaches exactly `path`. Docker takes a path as it stands, but
 * over SSH the quotes, variables and patterns in it would be read as a shell reads them.
 */
export function withLiteralPath(
  path: string,
  context: ProvisionerContext,
  transfer: (path: string) => Promise<void>,
): Promise<void> {
  const quoted = quotedPath(path);
  if (quoted === path || context.generated.ConnType !== 'ssh') return transfer(path);
  const isBuiltIn = context.communicator.runStaged !== undefined;
  return isBuiltIn ? transfer(quoted) : throughLink(path, context, transfer);
}

export function downloadToSpool(path: string, spool: string, context: ProvisionerContext): Promise<void> {
  return withLiteralPath(path, context, (source) =>
    receiveHostFile(spool, 0o600, (sink) => context.communicator.download(source, sink, context.signal)),
  );
}

function quotedPath(path: string): string {
  if (PLAIN.test(path) || WINDOWS_PATH.test(path)) return path;
  const home = path.startsWith('~/') ? '~/' : '';
  return `${home}"${path.slice(home.length).replace(/[$`"\\]/g, '\\$&')}"`;
}

/**
 * A plugin's builder gives a path to a shell if it uses scp, and not if it uses SFTP. It does not say which it uses, so
 * no quoting is right for both. A symbolic link with a plain name is.
 */
async function throughLink(
  path: string,
  context: ProvisionerContext,
  transfer: (path: string) => Promise<void>,
): Promise<void> {
  const link = `/tmp/packwright-link-${randomBytes(8).toString('hex')}`;
  const start = /^~?\//.test(path) ? '' : '"$PWD"/';
  try {
    const status = await runOnGuest(`ln -s ${start}${literalWord(path)} ${link}`, { signal: context.signal }, context);
    if (status !== 0)
      throw new Failure(`Cannot reach ${path}: making a link to it in /tmp ended with status ${status}.`);
    await transfer(link).catch((cause: unknown) => {
      throw new Failure(messageOf(cause).split(link).join(path), { cause });
    });
  } finally {
    const signal = AbortSignal.timeout(LINK_REMOVAL_MILLISECONDS);
    await runOnGuest(`rm -f ${link}`, { signal }, context).catch((error: unknown) =>
      context.ui.error(`Could not remove the link ${link} from the guest: ${messageOf(error)}`),
    );
  }
}

import type { GuestFileRemoval } from '../../../shared/scripts/guest-files.js';
import { encodedCommand, inSingleQuotes } from './scripts.js';

const CLEAN_UP_MILLISECONDS = 60_000;

/** A script may have shut the machine down, as Sysprep does, so this removal cannot fail the build. */
export function windowsRemoval(paths: readonly string[], shell?: string): GuestFileRemoval {
  const list = paths.map(inSingleQuotes).join(', ');
  const script = [
    `Remove-Item -Force -ErrorAction SilentlyContinue -LiteralPath ${list}`,
    `if ((Test-Path -LiteralPath ${list}) -contains $true) { exit 1 }`,
    'exit 0',
  ].join('; ');
  return {
    paths,
    command: encodedCommand(script, shell),
    afterSuccess: 'remove-or-report',
    milliseconds: CLEAN_UP_MILLISECONDS,
  };
}

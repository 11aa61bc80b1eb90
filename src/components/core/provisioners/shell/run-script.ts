import {
  expandOnGuest,
  guestWord,
  needsGuestShell,
  unquotedGuestPath,
} from '../../../../communicators/guest/guest-path.js';
import { asWindowsPath } from '../../../../communicators/guest/path-syntax.js';
import { runOnGuest, runStagedOnGuest } from '../../../../communicators/guest/plugin-shell.js';
import type { StagedFile } from '../../../../sdk/communicator.js';
import type { ProvisionerContext } from '../../../../sdk/component.js';
import type { WithSettings } from '../../../../sdk/define.js';
import { runTraced, type ScriptOrigin } from '../../../shared/scripts/script-origin.js';
import { validExitCodes } from '../../../shared/scripts/script-options.js';
import { keepsFailedFiles, withGuestFiles, type GuestFileRemoval } from '../../../shared/scripts/guest-files.js';
import {
  DISCONNECTED,
  disconnectPolicy,
  requireSuccess,
  runShown,
  shownStatus,
  uploadScript,
  whenReachable,
  type ScriptBody,
} from '../../../shared/scripts/guest-script.js';
import type { RunFile } from '../../../shared/scripts/shell-messages.js';
import type { ShellConfig } from './options.js';

interface ScriptFile {
  /** As the template wrote it, with any quotes and variables. */
  readonly path: string;
  readonly content: ScriptBody;
  readonly mode: number;
}

export interface ScriptRun {
  readonly origin: ScriptOrigin;
  /** The script comes last. */
  readonly files: readonly ScriptFile[];
  readonly command: string;
}

/** Puts the files on the guest, runs the command and removes them. */
export async function runScript(
  run: ScriptRun,
  config: ShellConfig,
  context: ProvisionerContext & WithSettings,
): Promise<void> {
  let areGone = false;
  const onRemoved = (): void => {
    areGone = true;
  };
  const paths = run.files.map(({ path }) => path);
  const removal: GuestFileRemoval = {
    paths,
    command: `rm -f ${paths.map((path) => guestWord(path)).join(' ')}`,
    afterSuccess: 'remove-or-fail',
    milliseconds: config.start_retry_timeout,
    // `runStaged` writes no file until its process is in the journal, and the files' entry is saved with that one.
    startsEarly: true,
    areGone: () => areGone,
    advice: 'Set skip_clean = true to leave scripts there.',
  };
  const hasUniqueName = config.remote_path === undefined && config.remote_file === undefined;
  let files = run.files;
  const ranAs = (): RunFile => ({ path: files.at(-1)?.path ?? '', hasUniqueName });
  const uploadAndRun = async (journalled: Promise<unknown> | undefined): Promise<void> => {
    const status = await whenReachable(config.start_retry_timeout, context, async () => {
      files = await withExpandedPaths(run.files, context);
      const staged = await runInOneTrip({ ...run, files }, config, context, onRemoved);
      await journalled;
      if (staged !== undefined) return staged;
      for (const file of files) await uploadScript(file, context);
      return runUploaded(run, config, context);
    });
    if (status !== DISCONNECTED || !config.expect_disconnect) {
      requireSuccess(config, status, run.origin.file, 'set expect_disconnect = true');
    }
  };
  await withGuestFiles(config.skip_clean ? undefined : removal, context, (journalled) =>
    runTraced(run.origin, ranAs, context, () => uploadAndRun(journalled)),
  );
}

/** Not every communicator has a shell read its paths, so the files are sent to the paths that the command will see. */
async function withExpandedPaths(files: readonly ScriptFile[], context: ProvisionerContext): Promise<ScriptFile[]> {
  const expanded: ScriptFile[] = [];
  for (const file of files) {
    const [path] = needsGuestShell(file.path)
      ? await expandOnGuest(file.path, { signal: context.signal }, (command, options) =>
          runOnGuest(command, options, context),
        )
      : [unquotedGuestPath(file.path)];
    expanded.push({ ...file, path });
  }
  return expanded;
}

async function runInOneTrip(
  { files, command }: ScriptRun,
  config: ShellConfig,
  context: ProvisionerContext,
  onRemoved: () => void,
): Promise<number | undefined> {
  if (!files.every(canBeStaged)) return undefined;
  const usualRemoval = keepsFailedFiles(context) ? validExitCodes(config) : 'any';
  const removeAfter = config.skip_clean ? [] : usualRemoval;
  const onDisconnect = disconnectPolicy(config);
  return shownStatus(context, (options) =>
    runStagedOnGuest(files, command, { ...options, removeAfter, onRemoved, onDisconnect }, context),
  );
}

function canBeStaged(file: ScriptFile): file is ScriptFile & StagedFile {
  return !('file' in file.content) && asWindowsPath(file.path) === undefined;
}

async function runUploaded(
  { files, command }: ScriptRun,
  config: ShellConfig,
  context: ProvisionerContext,
): Promise<number> {
  // An upload leaves the mode of an existing file alone. A guest without chmod has no use for it.
  const setModes = files.map(({ path, mode }) => `chmod 0${mode.toString(8)} ${guestWord(path)}`).join('; ');
  await runOnGuest(setModes, { signal: context.signal, isBrief: true }, context);
  return runShown(command, context, disconnectPolicy(config));
}

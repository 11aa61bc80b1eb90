import { guestWord, needsGuestShell } from '../../../communicators/guest-path.js';
import { runOnGuest } from '../../../communicators/plugin-container.js';
import { Refusal } from '../../../communicators/refusal.js';
import { Failure } from '../../../diagnostics/failure.js';
import type { StagedFile } from '../../../sdk/communicator.js';
import type { ProvisionerContext } from '../../../sdk/component.js';
import { validExitCodes } from '../../script-options.js';
import {
  DISCONNECTED,
  requireSuccess,
  runShown,
  shownStatus,
  uploadScript,
  whenReachable,
  type ScriptBody,
} from '../guest-script.js';
import type { ShellConfig } from './options.js';

interface ScriptFile {
  readonly path: string;
  readonly content: ScriptBody;
  readonly mode: number;
}

export interface ScriptRun {
  readonly files: readonly ScriptFile[];
  readonly command: string;
}

/** Puts the files on the guest, runs the command and, if it succeeds, removes them. */
export async function runScript(run: ScriptRun, config: ShellConfig, context: ProvisionerContext): Promise<void> {
  const { status, removed } = await whenReachable(config.start_retry_timeout, context, async () => {
    const staged = await runInOneTrip(run, config, context);
    if (staged !== undefined) return { status: staged, removed: staged !== DISCONNECTED };
    return { status: await runStepByStep(run, context), removed: false };
  });
  if (status !== DISCONNECTED || !config.expect_disconnect) {
    requireSuccess(config, status, 'set expect_disconnect = true');
  }
  if (removed || config.skip_clean) return;
  await whenReachable(config.start_retry_timeout, context, () => removeFiles(run.files, context));
}

async function runInOneTrip(
  { files, command }: ScriptRun,
  config: ShellConfig,
  context: ProvisionerContext,
): Promise<number | undefined> {
  if (!files.every(canBeStaged)) return undefined;
  const removeAfter = config.skip_clean ? [] : validExitCodes(config);
  return shownStatus(context, async (options) =>
    context.communicator.runStaged?.(files, command, { ...options, removeAfter }),
  );
}

function canBeStaged(file: ScriptFile): file is ScriptFile & StagedFile {
  return !('file' in file.content) && !needsGuestShell(file.path);
}

async function runStepByStep({ files, command }: ScriptRun, context: ProvisionerContext): Promise<number> {
  for (const file of files) await uploadScript(file, context);
  // An upload leaves the mode of an existing file alone. A guest without chmod has no use for it.
  const setModes = files.map(({ path, mode }) => `chmod 0${mode.toString(8)} ${guestWord(path)}`).join('; ');
  await runOnGuest(setModes, { signal: context.signal, isBrief: true }, context);
  return runShown(command, context);
}

async function removeFiles(files: readonly ScriptFile[], context: ProvisionerContext): Promise<void> {
  const paths = files.map(({ path }) => path);
  const status = await runShown(`rm -f ${paths.map((path) => guestWord(path)).join(' ')}`, context);
  if (status === 0) return;
  const problem = `Cannot remove ${paths.join(' and ')} from the guest`;
  if (status === DISCONNECTED) throw new Failure(`${problem}: the connection dropped.`);
  const message = `${problem}: rm ended with status ${status}. Set skip_clean = true to leave scripts there.`;
  // Higher statuses come from a shell that is being shut down.
  throw status === 1 ? new Refusal(message) : new Failure(message);
}

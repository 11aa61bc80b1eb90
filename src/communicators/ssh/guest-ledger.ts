import { Failure, messageOf } from '../../diagnostics/failure.js';
import type { CleanupContext, CleanupKind } from '../../sdk/cleanup.js';
import type { GuestJournal, GuestRemains, GuestJournalEntry } from '../../sdk/communicator.js';
import type { RunContext } from '../../sdk/component.js';
import { untilAborted, withDeadline } from '../../system/waiting.js';
import { runRemoval } from '../guest/guest-removal.js';
import type { CommunicatorConfig } from '../option-schema.js';
import { retryRemoval } from '../guest/removal-retries.js';
import type { SshCommunicator } from './communicator.js';
import { logInAgain, saveLogIn, type SavedLogIn } from './saved-log-in.js';

type RemainsRecord = GuestRemains & { readonly logIn: SavedLogIn };

const RECOVERY_MILLISECONDS = 20_000;
/** A machine that was out of reach this recently is not waited for again when the build cleans up. */
const RECENT_MILLISECONDS = 15_000;
const HOW_TO_FORGET =
  'If you deal with it yourself, delete the file that names it in the journal folder ' +
  '("journals" in PACKWRIGHT_STATE_DIR, or else in ~/.local/state/packwright).';

/** A process or files that a build put on an SSH host that outlives it. */
export const sshGuestRemains: CleanupKind<RemainsRecord> = {
  name: 'ssh-guest-remains',
  describe(record) {
    const { ssh_username: user = '', ssh_host: host = '', ssh_port: port } = record.logIn.options;
    const place = `on ${user}@${host} port ${port}`;
    if ('files' in record) return `${record.files.paths.join(' and ')} ${place}`;
    return `${record.process === 'unknown' ? 'a command' : `the script with process id ${record.process.pid}`} ${place}`;
  },
  async remove(record, context) {
    const onTimeout = (): Error => new Failure('The machine does not answer.');
    try {
      await withDeadline({ milliseconds: RECOVERY_MILLISECONDS, signal: context.signal, onTimeout }, (signal) =>
        untilAborted(logInAndRemove(record, { ...context, signal }), signal),
      );
    } catch (cause) {
      throw new Failure(`${messageOf(cause)} ${HOW_TO_FORGET}`, { cause });
    }
  },
};

async function logInAndRemove(record: RemainsRecord, context: CleanupContext): Promise<void> {
  const communicator = await logInAgain(record.logIn, context);
  try {
    await removeRemains(record, communicator, context.signal);
  } finally {
    communicator.close();
  }
}

async function removeRemains(remains: GuestRemains, communicator: SshCommunicator, signal: AbortSignal): Promise<void> {
  if ('files' in remains) return runRemoval((options) => communicator.run(remains.files.command, options), signal);
  if (remains.process === 'unknown')
    throw new Failure('It may still be running, and cannot be ended on a machine without a POSIX shell.');
  return communicator.stop(remains.process, signal);
}

/** Registers a clean-up for each process and file that a build puts on an SSH host that outlives it. */
export class SshGuestJournal implements GuestJournal {
  readonly #communicator: SshCommunicator;
  readonly #context: RunContext;
  readonly #logIn: SavedLogIn;
  #unsavedSecrets: Record<string, string> | undefined;
  #lastForget: Promise<unknown> = Promise.resolve();

  constructor(communicator: SshCommunicator, config: CommunicatorConfig, context: RunContext) {
    const { logIn, secretVariables } = saveLogIn(config, context.host);
    this.#communicator = communicator;
    this.#context = context;
    this.#logIn = logIn;
    if (Object.keys(secretVariables).length > 0) this.#unsavedSecrets = secretVariables;
    context.cleanups.defer(async () => {
      await this.#lastForget;
    });
  }

  async add(remains: GuestRemains, onlyOnFailure = false): Promise<GuestJournalEntry> {
    const { cleanups, signal } = this.#context;
    let failed: { problem: unknown; at: number } | undefined;
    const remove = async (): Promise<void> => {
      if (failed && (signal.aborted || performance.now() - failed.at < RECENT_MILLISECONDS)) throw failed.problem;
      await retryRemoval(signal, (limited) => removeRemains(remains, this.#communicator, limited));
    };
    const secretVariables = this.#unsavedSecrets;
    this.#unsavedSecrets = undefined;
    const record = { ...remains, logIn: this.#logIn };
    const entry = await cleanups.add(sshGuestRemains, record, { remove, secretVariables, onlyOnFailure });
    // The next step need not wait for the disk: at worst, a clean-up looks for something that is gone.
    const forget = (): void => {
      this.#lastForget = entry.forget().catch(() => undefined);
    };
    return {
      forget,
      markUnremoved: (problem) => {
        failed = { problem, at: performance.now() };
      },
      keepOnSuccess: async () => {
        await this.add(remains, true);
        forget();
      },
    };
  }
}

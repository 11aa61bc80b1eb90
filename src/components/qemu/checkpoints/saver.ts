import path from 'node:path';
import type { KeyPair } from '../../../communicators/ssh/key-pair.js';
import { Failure, messageOf, withoutFullStop } from '../../../diagnostics/failure.js';
import type { Capture, CaptureContext, CaptureObstacle, MachineSaver } from '../../../sdk/checkpoint.js';
import { sleep, withDeadline } from '../../../system/waiting.js';
import { EXIT_NOTICE_MILLISECONDS } from '../machine.js';
import type { DiskLayers } from './disk-layers.js';
import { hasPosixShell, type GuestSession } from './guest-commands.js';
import { startHeartbeat, type Heartbeat } from './heartbeat.js';
import { linkOrPlanCopies } from './link-or-copy.js';
import { describeLogin, differences } from './login-comparison.js';
import { saveMemory } from './memory.js';
import { machineObstacle } from './obstacles.js';
import type { Qmp } from './qmp.js';

export const MEMORY_FILE = 'memory';
/** How long the guest may take to answer before and after it is saved. */
const ANSWER_MILLISECONDS = 30_000;
/** A shorter stop is not worth a change to the guest's clock. */
const LONG_STOP_MILLISECONDS = 5000;

/** What a checkpoint holds beside its files. */
export type SavedFacts = {
  readonly httpPort?: number | undefined;
  readonly temporaryKey?: Pick<KeyPair, 'privateKey' | 'publicKey'> | undefined;
  /** Absent for a guest without a POSIX shell. */
  readonly heartbeat?: Pick<Heartbeat, 'pid' | 'clockOffsetSeconds'> | undefined;
};

export interface SaverParts {
  readonly facts: Omit<SavedFacts, 'heartbeat'>;
  readonly layers: Pick<DiskLayers, 'isTop' | 'prepareSwitch'>;
  /** The CD and the floppy that were made for the guest, by the names under which a checkpoint keeps them. */
  readonly media: ReadonlyMap<string, string>;
  readonly migrationSocket: string;
  /** The build's own connection. */
  readonly session: GuestSession;
  /** Aborts when QEMU has exited. */
  readonly exited: AbortSignal;
  withQmp<T>(signal: AbortSignal, use: (qmp: Qmp) => Promise<T>): Promise<T>;
  /** Opens another connection for the time of `use`. */
  withNewLogin<T>(signal: AbortSignal, use: (session: GuestSession) => Promise<T>): Promise<T>;
  /** Puts the guest's clock forward, to the host's time plus the offset. */
  setClock(offsetSeconds: number, signal: AbortSignal): Promise<unknown>;
  /** Ends QEMU in a way that fails the build. */
  giveUp(reason: Failure): Promise<void>;
}

/** Saves a running guest's memory and disks as they are at one instant. */
export class QemuSaver implements MachineSaver {
  readonly savesBeforeProvisioning = true;
  readonly #parts: SaverParts;
  #isPosix: boolean | undefined;

  constructor(parts: SaverParts) {
    this.#parts = parts;
  }

  async capture(context: CaptureContext): Promise<Capture | CaptureObstacle> {
    const { exited } = this.#parts;
    const signal = AbortSignal.any([context.signal, exited]);
    try {
      const outcome = await this.#parts.withQmp(signal, (qmp) => this.#capture(qmp, { ...context, signal }));
      exited.throwIfAborted();
      return outcome;
    } catch (error) {
      if (await this.#hasExited()) return { obstacle: 'the guest is no longer running' };
      throw error;
    }
  }

  async #capture(qmp: Qmp, context: CaptureContext): Promise<Capture | CaptureObstacle> {
    const { layers, media, facts } = this.#parts;
    const obstacle = await machineObstacle(qmp, (nodeName) => layers.isTop(nodeName));
    if (obstacle !== undefined) return { obstacle };
    const ready = await this.#prepareSession(context.signal);
    if ('obstacle' in ready) return ready;
    const { heartbeat } = ready;
    const startedAt = performance.now();
    try {
      const finished = await this.#saveAtOneInstant(qmp, context);
      return {
        data: {
          ...facts,
          heartbeat: heartbeat && { pid: heartbeat.pid, clockOffsetSeconds: heartbeat.clockOffsetSeconds },
        },
        holdsSecret: facts.temporaryKey !== undefined,
        finish: await linkOrPlanCopies([...finished, ...media], context),
      };
    } finally {
      if (heartbeat) await this.#goOn(heartbeat, performance.now() - startedAt, context.signal);
    }
  }

  /** Leaves the running guest as a build without checkpoints would find it. The next step deals with any trouble. */
  async #goOn(heartbeat: Heartbeat, stoppedMilliseconds: number, signal: AbortSignal): Promise<void> {
    const limited = AbortSignal.any([signal, AbortSignal.timeout(ANSWER_MILLISECONDS)]);
    await heartbeat.end(limited);
    if (stoppedMilliseconds >= LONG_STOP_MILLISECONDS)
      await this.#parts.setClock(heartbeat.clockOffsetSeconds, limited).catch(() => undefined);
  }

  /**
   * Tries the new login that a resumed build will need, and starts the heartbeat. If a step has locked the account, the
   * checkpoint would be of no use. If a step has changed what a login gets, such as its groups, the image would differ.
   */
  async #prepareSession(signal: AbortSignal): Promise<{ heartbeat?: Heartbeat } | CaptureObstacle> {
    const { session } = this.#parts;
    const onTimeout = (): Error => new Failure('The guest does not answer.');
    try {
      return await withDeadline({ milliseconds: ANSWER_MILLISECONDS, signal, onTimeout }, async (limited) => {
        this.#isPosix ??= await hasPosixShell(session, limited);
        const describe = (login: GuestSession): Promise<ReadonlyMap<string, string>> =>
          this.#isPosix ? describeLogin(login, limited) : Promise.resolve(new Map());
        const fresh = await this.#parts.withNewLogin(limited, describe);
        const changed = differences(await describe(session), fresh);
        if (changed.length > 0)
          return { obstacle: `a new SSH login would differ from this build's in ${changed.join(', ')}` };
        return this.#isPosix ? { heartbeat: await startHeartbeat(session, limited) } : {};
      });
    } catch (error) {
      signal.throwIfAborted();
      return { obstacle: `a resumed build could not log in (${withoutFullStop(messageOf(error))})` };
    }
  }

  async #saveAtOneInstant(qmp: Qmp, { folder, signal }: CaptureContext): Promise<Map<string, string>> {
    const { layers, migrationSocket: socket } = this.#parts;
    const switchLayers = await layers.prepareSwitch(qmp, signal);
    try {
      await qmp.execute('stop');
      const finished = await switchLayers();
      await saveMemory({ qmp, file: path.join(folder, MEMORY_FILE), socket, signal });
      return finished;
    } finally {
      // The next step would wait for ever for a guest that stays stopped.
      await qmp.execute('cont').catch(async (error: unknown) => {
        if (await this.#hasExited()) throw error;
        await this.#parts.giveUp(new Failure(`The guest cannot go on after a checkpoint. ${messageOf(error)}`));
        throw error;
      });
    }
  }

  /** A step may power the guest off. QEMU's monitor then closes a moment before we are told of the exit. */
  async #hasExited(): Promise<boolean> {
    const { exited } = this.#parts;
    await sleep(EXIT_NOTICE_MILLISECONDS, exited).catch(() => undefined);
    return exited.aborted;
  }
}

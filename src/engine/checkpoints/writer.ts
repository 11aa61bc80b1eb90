import fs from 'node:fs/promises';
import path from 'node:path';
import { Failure, fileProblem } from '../../diagnostics/failure.js';
import type { Capture, CaptureContext, CaptureObstacle, MachineSaver } from '../../sdk/checkpoint.js';
import { LEAST_FREE_BYTES } from '../../system/fs/spare-room.js';
import { withGraceAfter } from '../../system/waiting.js';
import type { BuildState } from '../run/build-state.js';
import type { FileMeter } from './file-meter.js';
import { bytesOf, MANIFEST_FILE, writeManifest, type CheckpointManifest } from './manifest.js';
import type { Pacing } from './pacing.js';
import type { CheckpointStore } from './store.js';

/** How long a checkpoint may go on after a cancel. A cancelled CI step has ten seconds in all. */
const CANCEL_GRACE_MILLISECONDS = 3000;

export interface WriterParts {
  readonly state: BuildState;
  readonly store: CheckpointStore;
  readonly meter: FileMeter;
  readonly limitBytes: number;
  readonly pacing: Pacing;
  readonly onStored: (manifest: CheckpointManifest, signal: AbortSignal) => Promise<void>;
  readonly onFailure: (reason: string) => void;
}

type Facts = Omit<CheckpointManifest, 'files' | 'data' | 'holdsSecret'>;

/** Captures a machine while the build waits, and stores the captures one at a time while the build goes on. */
export class CheckpointWriter {
  readonly #parts: WriterParts;
  readonly #jobs: Promise<void>[] = [];
  #lastWrite: Promise<unknown> = Promise.resolve();
  #newest: Capture | undefined;
  #lastBytes = 0;

  constructor(parts: WriterParts) {
    this.#parts = parts;
  }

  /** Resolves as soon as the build may go on: to what stood in the way, or else to whether the machine was captured. */
  capture(saver: MachineSaver, facts: Facts): Promise<CaptureObstacle | boolean> {
    return new Promise((release) => {
      const job = this.#withCaptureContext(async (context) => {
        const startedAt = performance.now();
        const captured = (await this.#lackOfRoom()) ?? (await saver.capture(context));
        const pauseMilliseconds = Math.round(performance.now() - startedAt);
        release('obstacle' in captured ? captured : true);
        if (!('obstacle' in captured)) await this.#storeInTurn(captured, { ...facts, pauseMilliseconds }, context);
      });
      const report = (error: unknown): void => {
        if (!this.#parts.state.signal.aborted) this.#parts.onFailure(fileProblem(error));
      };
      this.#jobs.push(job.catch(report).finally(() => release(false)));
    });
  }

  /** Waits until each capture is stored or given up, and its temporary resources are gone. */
  async finish(): Promise<void> {
    await Promise.all(this.#jobs);
  }

  async #withCaptureContext(work: (context: CaptureContext) => Promise<void>): Promise<void> {
    const { state, store } = this.#parts;
    await withGraceAfter(state.signal, CANCEL_GRACE_MILLISECONDS, (signal) =>
      state.withCleanups({ ui: state.ui, signal }, async ({ cleanups }) => {
        await work({ folder: await store.newDraft(cleanups), signal, cleanups });
      }),
    );
  }

  async #lackOfRoom(): Promise<CaptureObstacle | undefined> {
    const hasRoom = (await this.#parts.store.freeBytes()) >= LEAST_FREE_BYTES + 2 * this.#lastBytes;
    return hasRoom ? undefined : { obstacle: 'the disk of the state folder is nearly full' };
  }

  /** A capture that is still waiting for its turn when a later one arrives is given up, so that no backlog grows. */
  #storeInTurn(capture: Capture, facts: Facts, context: CaptureContext): Promise<void> {
    this.#newest = capture;
    const write = this.#lastWrite.then(async () => {
      const isOvertaken = this.#newest !== capture && capture.finish !== undefined;
      if (!isOvertaken) await this.#parts.pacing.write(() => this.#store(capture, facts, context));
    });
    this.#lastWrite = write.catch(() => undefined);
    return write;
  }

  async #store({ data, holdsSecret = false, finish }: Capture, facts: Facts, context: CaptureContext): Promise<void> {
    const { store, meter, limitBytes, onStored } = this.#parts;
    const { folder, signal } = context;
    const startedAt = performance.now();
    await finish?.();
    const writeMilliseconds = Math.round(performance.now() - startedAt);
    const manifest = await writeManifest(folder, { ...facts, data, holdsSecret, writeMilliseconds }, meter, signal);
    this.#lastBytes = await unsharedBytes(folder);
    if (bytesOf(manifest) >= limitBytes) throw new Failure('it is larger than PACKWRIGHT_CHECKPOINT_LIMIT allows');
    if ((await store.freeBytes()) < LEAST_FREE_BYTES) throw new Failure('it would nearly fill the disk');
    await store.publish(folder, manifest.key);
    await store.prune(limitBytes);
    await onStored(manifest, signal);
  }
}

/** A file with another link was there before the checkpoint, and took no room. */
async function unsharedBytes(folder: string): Promise<number> {
  let bytes = 0;
  for (const name of await fs.readdir(folder)) {
    const { nlink, size } = await fs.stat(path.join(folder, name));
    if (nlink === 1 && name !== MANIFEST_FILE) bytes += size;
  }
  return bytes;
}

import fs from 'node:fs/promises';
import path from 'node:path';
import { codeOf, Failure, fileProblem, messageOf } from '../../diagnostics/failure.js';
import type { CheckpointCache, IsWanted, OfferedCheckpoint } from '../../engine/checkpoints/cache.js';
import { linkFiles } from '../../engine/checkpoints/store.js';
import { CHECKPOINTS_STATE } from '../state.js';
import type { StepContext } from '../step.js';
import { stagedPath, withStagingFolder } from './staging.js';

const STAGING_NAME = 'checkpoint';
/** A look-up takes ten keys, and the first is given twice: as the key itself, and as a prefix. */
const PREFIXES_PER_LOOKUP = 9;

type Sender = Pick<StepContext, 'session' | 'reporter' | 'cache' | 'warn'>;

interface FoundEntry {
  /** The checkpoint's key. */
  readonly key: string;
  /** The whole key of the cache entry. */
  readonly entry: string;
  readonly startedAt: number;
}

interface Unsent extends OfferedCheckpoint {
  /** Redacted, since it is saved in the state. */
  readonly build: string;
  /** `main` began to send it. An upload that was cut off leaves its key reserved, so `post` needs another. */
  readonly wasBegun?: boolean;
}

/**
 * Keeps checkpoints in the Actions cache. Entries are immutable, so a key ends in the time at which the checkpoint's
 * first step ran, and we look up the newest by a prefix. That time tells whether it has expired before we download it.
 */
export class ActionsCheckpointCache implements CheckpointCache {
  readonly #step: StepContext;
  /** The keys are the builds' names. */
  readonly #unsent = new Map<string, Unsent>();

  constructor(step: StepContext) {
    this.#step = step;
  }

  async fetch(
    keys: readonly string[],
    folder: string,
    signal: AbortSignal,
    isWanted: IsWanted,
  ): Promise<string | undefined> {
    for await (const { key, entry, startedAt } of this.#entriesOf(keys, signal)) {
      if (isWanted(key, startedAt) && (await this.#download(entry, folder, signal))) return key;
    }
    return undefined;
  }

  offer(build: string, checkpoint: OfferedCheckpoint): void {
    this.#unsent.set(build, { ...checkpoint, build: this.#step.session.redacted(build) });
    this.#tellPost();
  }

  /** Sends each build's last checkpoint. Those that a cancel keeps from being sent are left to `post`. */
  async sendOffered(): Promise<void> {
    const isCancelled = (): boolean => this.#step.session.signal.aborted;
    for (const [build, checkpoint] of [...this.#unsent]) {
      if (isCancelled()) return;
      this.#unsent.set(build, { ...checkpoint, wasBegun: true });
      this.#tellPost();
      await send(checkpoint, this.#step);
      if (isCancelled()) return;
      this.#unsent.delete(build);
      this.#tellPost();
    }
  }

  /** The newest entry of each key that has one, in the order of `keys`. */
  async *#entriesOf(keys: readonly string[], signal: AbortSignal): AsyncGenerator<FoundEntry> {
    let left = keys;
    while (left.length > 0) {
      signal.throwIfAborted();
      const asked = left.slice(0, PREFIXES_PER_LOOKUP);
      const prefixes = asked.map(prefixOf);
      const entry = await this.#step.cache.find([stagedPath(STAGING_NAME)], prefixes[0] ?? '', prefixes, { signal });
      const key = asked.find((each) => entry?.startsWith(prefixOf(each)));
      left = left.slice(key === undefined ? asked.length : asked.indexOf(key) + 1);
      if (entry === undefined || key === undefined) continue;
      yield { key, entry, startedAt: Number.parseInt(entry.slice(prefixOf(key).length), 10) };
    }
  }

  /**
   * Resolves to whether `folder` now has the entry's files. Staging inside it means that the files can be linked, and
   * that the clean-up after a kill removes them.
   */
  #download(entry: string, folder: string, signal: AbortSignal): Promise<boolean> {
    const { cache, warn } = this.#step;
    return withStagingFolder(STAGING_NAME, folder, async ({ paths, root, folder: staged }) => {
      if ((await cache.restore(paths, entry, [], { root, signal })) === undefined) return false;
      const problem = await whatIsNotPlain(staged);
      if (problem === undefined) await linkFiles(staged, folder);
      else warn(`The cache entry "${entry}" is not used as a checkpoint, because ${problem}.`);
      return problem === undefined;
    });
  }

  #tellPost(): void {
    const unsent = [...this.#unsent.values()];
    try {
      this.#step.runner.saveState(CHECKPOINTS_STATE, unsent.length === 0 ? '' : JSON.stringify(unsent));
    } catch (error) {
      this.#step.warn(`${messageOf(error)} If this step is cancelled, its last checkpoints may not reach the cache.`);
    }
  }
}

/** Sends the checkpoints that `main` has listed in the state. */
export async function sendUnsent(saved: string, sender: Sender): Promise<void> {
  for (const checkpoint of JSON.parse(saved) as Unsent[]) await send(checkpoint, sender);
}

function prefixOf(key: string): string {
  return `packwright-checkpoint-v1-${key}-`;
}

/** A failure is only a warning, since the build's result does not depend on it. */
async function send({ build, key, folder, startedAt, wasBegun }: Unsent, sender: Sender): Promise<void> {
  const { session, reporter, cache, warn } = sender;
  const entry = `${prefixOf(key)}${startedAt}${wasBegun ? '-again' : ''}`;
  try {
    await withStagingFolder(STAGING_NAME, session.host.tempDir, async ({ paths, root, folder: staged }) => {
      await linkFiles(folder, staged).catch((error: unknown) => {
        if (codeOf(error) !== 'ENOENT') throw error;
        throw new Failure('it has expired, or was removed to stay within PACKWRIGHT_CHECKPOINT_LIMIT');
      });
      const isSaved = await cache.save(paths, entry, { root, signal: session.signal });
      if (isSaved) reporter.log(`Saved the last checkpoint of ${build} in the cache.`);
    });
  } catch (error) {
    warn(`Cannot send the last checkpoint of ${build} to the cache: ${fileProblem(error)}.`);
  }
}

/** A checkpoint is a folder of plain files. A link in a restored entry could lead to any file of this runner. */
async function whatIsNotPlain(folder: string): Promise<string | undefined> {
  const stats = await fs.lstat(folder);
  if (!stats.isDirectory()) return 'it is not a folder';
  for (const name of await fs.readdir(folder)) {
    const file = await fs.lstat(path.join(folder, name));
    if (!file.isFile()) return `its ${JSON.stringify(name)} is not a plain file`;
  }
  return undefined;
}

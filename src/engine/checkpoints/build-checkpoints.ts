import { fileProblem } from '../../diagnostics/failure.js';
import type { Checkpoints, MachineSaver, Platform, SavedMachine } from '../../sdk/checkpoint.js';
import type { RunContext } from '../../sdk/component.js';
import type { ProvisionerUse } from '../../template/model/template.js';
import type { Resuming } from '../commands/requests.js';
import type { Workspace } from '../plan/workspace.js';
import type { BuildState } from '../run/build-state.js';
import type { Resumed } from '../session/results.js';
import { chainOf, type Chain, type Stop } from './chain.js';
import { CheckpointLog } from './checkpoint-log.js';
import { FileMeter } from './file-meter.js';
import type { Found } from './finder.js';
import type { CheckpointManifest } from './manifest.js';
import { Offers } from './offers.js';
import { Pacing } from './pacing.js';
import { restoreLatest } from './restore.js';
import { storeSettings } from './settings.js';
import { CheckpointStore } from './store.js';
import { CheckpointWriter } from './writer.js';

const DEFAULT_MAX_AGE_MILLISECONDS = 86_400_000;

/** The checkpoints of one running build. The builder restores and saves the machine, and this decides when. */
export class BuildCheckpoints {
  /** Set once the build has started from a checkpoint. */
  resumed: Resumed | undefined;
  readonly #state: BuildState;
  readonly #workspace: Workspace;
  readonly #options: Resuming;
  readonly #maxAgeMilliseconds: number;
  readonly #log: CheckpointLog;
  readonly #store: CheckpointStore;
  readonly #meter = new FileMeter();
  readonly #pacing: Pacing;
  readonly #writer: CheckpointWriter;
  readonly #offers: Offers | undefined;
  #chain: Chain = { stops: [] };
  #platform: Platform = {};
  #saver: MachineSaver | undefined;
  #startedAt = Date.now();
  /** The stops that the restored checkpoint stands for. */
  #reused: readonly Stop[] = [];
  /** The provisioner between whose scripts the restored checkpoint was taken. */
  #unfinished: ProvisionerUse | undefined;
  #hasEnded = false;

  constructor(state: BuildState, workspace: Workspace, options: Resuming) {
    const { folder, limitBytes, intervalMilliseconds } = storeSettings(workspace.session.host);
    const log = new CheckpointLog(state.planned, workspace.session);
    const store = new CheckpointStore(folder);
    const { redactor } = workspace.session;
    this.#state = state;
    this.#workspace = workspace;
    this.#options = options;
    this.#maxAgeMilliseconds = options.maxAgeMilliseconds ?? DEFAULT_MAX_AGE_MILLISECONDS;
    this.#log = log;
    this.#store = store;
    this.#pacing = new Pacing(intervalMilliseconds);
    this.#offers =
      options.cache && new Offers({ build: state.planned.info.fullName, cache: options.cache, store, log, redactor });
    this.#writer = new CheckpointWriter({
      state,
      store,
      meter: this.#meter,
      limitBytes,
      pacing: this.#pacing,
      onStored: (manifest, signal) => this.#offer(manifest, signal),
      onFailure: (reason) => this.#giveUp(reason),
    });
  }

  /**
   * Works out the keys, and gives the builder its part, or undefined if the build can have no checkpoints. Call it before
   * the builder reads its inputs, so that a later change to them is noticed.
   */
  async prepare(context: RunContext): Promise<Checkpoints | undefined> {
    try {
      await this.#store.open();
    } catch (error) {
      this.#giveUp(`the state folder cannot be used: ${fileProblem(error)}`);
      return undefined;
    }
    this.#chain = await chainOf(this.#state.planned, this.#options.watch ?? [], this.#workspace, context);
    const { stops, end } = this.#chain;
    const cause = end && `${this.#log.blockName(end.provisioner)} ${end.reason}`;
    if (cause !== undefined && stops.length === 0) {
      this.#end('No checkpoints', cause);
      return undefined;
    }
    if (cause !== undefined) this.#log.say(`Checkpoints end where ${cause}.`);
    return {
      decline: (reason) => this.#end('No checkpoints', reason),
      restore: (platform, load) => this.#restore(platform, load, context),
      saveWith: (saver) => void (this.#saver = saver),
    };
  }

  async beforeProvisioning(): Promise<void> {
    const [first] = this.#chain.stops;
    const isWanted = this.#saver?.savesBeforeProvisioning === true && this.#reused.length === 0;
    if (first !== undefined && isWanted) await this.#take(first);
    this.#pacing.startProvisioning();
  }

  /** Runs a provisioner, unless the restored checkpoint stands for it, and takes a checkpoint after it if one is due. */
  async provisioner(use: ProvisionerUse, run: () => Promise<void>): Promise<void> {
    const last = this.#chain.stops.findLast(({ provisioner }) => provisioner === use);
    if (last !== undefined && this.#reused.includes(last) && use !== this.#unfinished) return;
    await run();
    if (last !== undefined && this.#isDue(last)) await this.#take(last);
  }

  /** Runs one of a provisioner's `scripts`, unless the restored checkpoint stands for it, and takes a checkpoint if one is due. */
  async script(use: ProvisionerUse, index: number, run: () => Promise<void>): Promise<void> {
    const stops = this.#chain.stops.filter(({ provisioner }) => provisioner === use);
    const stop = stops[index];
    if (stop !== undefined && this.#reused.includes(stop)) return;
    await run();
    // The time that a checkpoint takes would count towards the provisioner's timeout.
    if (stop === undefined || stop === stops.at(-1) || use.timeoutMilliseconds) return;
    if (this.#isDue(stop)) await this.#take(stop, { isInsideProvisioner: true });
  }

  /** A failure may not happen again, so nothing that follows one is saved. A retry runs all of the provisioner's scripts. */
  afterFailure(use: ProvisionerUse): void {
    this.#hasEnded = true;
    this.#reused = this.#reused.filter(({ provisioner }) => provisioner !== use);
  }

  /** Waits for the checkpoints that are still being written. */
  finish(): Promise<void> {
    return this.#writer.finish();
  }

  async #restore<T>(
    platform: Platform,
    load: (saved: SavedMachine) => Promise<T>,
    context: RunContext,
  ): Promise<T | undefined> {
    this.#platform = platform;
    if (this.#hasEnded) return undefined;
    const wanted = { stops: this.#chain.stops, platform, maxAgeMilliseconds: this.#maxAgeMilliseconds };
    const restored = await restoreLatest(
      { ...wanted, store: this.#store, meter: this.#meter, cache: this.#options.cache, log: this.#log },
      (saved) => this.#state.timed('builder', 'Restore the checkpoint', () => load(saved)),
      context,
    );
    if (restored !== undefined) await this.#adopt(restored.found);
    return restored?.loaded;
  }

  async #adopt({ stop, manifest, isFromCache }: Found): Promise<void> {
    this.#reused = this.#stopsUpTo(stop.key);
    this.#unfinished = manifest.isInsideProvisioner ? stop.provisioner : undefined;
    this.#startedAt = manifest.startedAt;
    this.resumed = {
      steps: this.#reused.map((reused) => reused.title ?? this.#log.stepName(reused)),
      savedMilliseconds: this.#pacing.resumedFrom(manifest),
      startedAt: manifest.startedAt,
    };
    if (!isFromCache) await this.#offer(manifest, this.#state.signal);
  }

  #isDue(stop: Stop): boolean {
    const { stops, end } = this.#chain;
    // The provisioners after the end of the chain count as one step.
    const stepsLeft = stops.length - 1 - stops.indexOf(stop) + (end === undefined ? 0 : 1);
    return this.#pacing.isDue(stepsLeft);
  }

  async #take(stop: Stop, { isInsideProvisioner = false } = {}): Promise<void> {
    const saver = this.#saver;
    if (saver === undefined || this.#hasEnded) return;
    if (this.#state.planned.info.debug) {
      this.#end('No new checkpoints', '-debug lets a person change the guest');
      return;
    }
    const facts = {
      key: stop.key,
      platform: this.#platform,
      startedAt: this.#startedAt,
      expiresAt: this.#startedAt + this.#maxAgeMilliseconds,
      workMilliseconds: Math.round(this.#pacing.workMilliseconds),
      isInsideProvisioner,
    };
    const place = `after ${this.#log.stepName(stop)}`;
    await this.#pacing.pause(async () => {
      if (!(await this.#stepsMatchTheirKeys(stop))) return false;
      const outcome = await this.#writer.capture(saver, facts);
      if (outcome === true) this.#log.say(`Taking a checkpoint ${place}`);
      if (typeof outcome === 'object') this.#log.explain(`No checkpoint ${place}`, outcome.obstacle);
      return outcome === true;
    });
    this.#state.signal.throwIfAborted();
  }

  /** People edit scripts while a long build runs. What then ran is not what the key stands for. */
  async #stepsMatchTheirKeys(last: Stop): Promise<boolean> {
    for (const stop of this.#stopsUpTo(last.key)) {
      if (await stop.isUnchanged()) continue;
      this.#end('No more checkpoints', `the inputs of ${this.#log.stepName(stop)} have changed since the build began`);
      return false;
    }
    return true;
  }

  async #offer(manifest: CheckpointManifest, signal: AbortSignal): Promise<void> {
    await this.#offers?.offer(manifest, this.#stopsUpTo(manifest.key), signal);
  }

  #stopsUpTo(key: string): readonly Stop[] {
    const { stops } = this.#chain;
    return stops.slice(0, stops.findIndex((stop) => stop.key === key) + 1);
  }

  #end(what: string, reason: string): void {
    this.#hasEnded = true;
    this.#log.explain(what, reason);
  }

  #giveUp(reason: string): void {
    this.#hasEnded = true;
    this.#log.warn('Cannot keep a checkpoint', 'the build goes on without more checkpoints', reason);
  }
}

import { spawn, type ChildProcess } from 'node:child_process';
import { Failure, messageOf } from '../../diagnostics/failure.js';
import { withTemporaryFolder } from '../temporary-folder.js';
import { withoutSecretFileSources } from '../inputs/secret-files.js';
import { tempDirOf, workspaceOf } from '../job-host.js';
import type { Runner } from '../runner.js';
import {
  TOOLKIT_ARGUMENT,
  type CallMessage,
  type CallName,
  type CallOutcome,
  type RequestOf,
  type ResultOf,
  type Toolkit,
  type ToolkitMessage,
} from './protocol.js';

/** For this long after an outage, calls to that service fail at once. A build makes several, and each would wait. */
const OUTAGE_MILLISECONDS = 60_000;

const SERVICE_OF: Record<CallName, 'cache' | 'artifacts'> = {
  hasCache: 'cache',
  findCache: 'cache',
  restoreCache: 'cache',
  saveCache: 'cache',
  uploadArtifact: 'artifacts',
  listArtifacts: 'artifacts',
  downloadArtifact: 'artifacts',
};

/**
 * Runs the toolkit's clients in a process of their own, one call at a time. They cannot be cancelled, they print to
 * standard output, and they take their folder from the environment. In this process that would hold up a cancel, mix
 * their lines with those of the builds, and tie the cache to the workspace.
 */
export class ToolkitProcess implements Toolkit {
  readonly #launcher: string;
  readonly #runner: Runner;
  readonly #outages = new Map<string, { readonly reason: string; readonly endsAt: number }>();
  #child: ChildProcess | undefined;
  #lastCall: Promise<unknown> = Promise.resolve();

  /** `launcher` is the path of the Action's main.js. The process starts at the first call, and ends with this one. */
  constructor(launcher: string, runner: Runner) {
    this.#launcher = launcher;
    this.#runner = runner;
  }

  call<N extends CallName>(name: N, request: RequestOf<N>, signal?: AbortSignal): Promise<ResultOf<N>> {
    const result = this.#lastCall.then(() => this.#callNow(name, request, signal));
    this.#lastCall = result.catch(() => undefined);
    return result as Promise<ResultOf<N>>;
  }

  async #callNow(name: CallName, request: object, signal: AbortSignal | undefined): Promise<unknown> {
    signal?.throwIfAborted();
    const service = SERVICE_OF[name];
    const outage = this.#outages.get(service);
    if (outage !== undefined && performance.now() < outage.endsAt) throw new Failure(outage.reason);

    const outcome = await withTemporaryFolder(tempDirOf(this.#runner.env), 'toolkit', (tempDir) =>
      this.#exchange({ name, request, tempDir }, signal),
    );
    if (outcome.kind === 'returned') return outcome.result;
    signal?.throwIfAborted();
    const { reason, isOutage } = outcome;
    if (isOutage) this.#outages.set(service, { reason, endsAt: performance.now() + OUTAGE_MILLISECONDS });
    throw new Failure(reason);
  }

  /** After a failure the client may still be at work, so its process is ended before this resolves. */
  #exchange(message: CallMessage, signal: AbortSignal | undefined): Promise<CallOutcome> {
    signal?.throwIfAborted();
    this.#child ??= this.#start();
    const child = this.#child;
    return new Promise((resolve) => {
      let failure: CallOutcome | undefined;
      let isStopping = false;
      const stop = (): void => {
        isStopping = true;
        killWithChildren(child);
      };
      const finish = (outcome: CallOutcome): void => {
        signal?.removeEventListener('abort', stop);
        child.off('message', onMessage).off('exit', onExit).off('error', onError);
        child.unref();
        child.channel?.unref();
        resolve(outcome);
      };
      const onMessage = (received: ToolkitMessage): void => {
        // An answer may still be on its way from a process that we have killed. The next call must not get that process.
        if (isStopping) return;
        if (received.kind === 'returned') finish(received);
        if (received.kind !== 'failed') return;
        failure = received;
        stop();
      };
      const onError = (error: unknown): void =>
        finish({ kind: 'failed', reason: `its client cannot run: ${messageOf(error)}`, isOutage: false });
      const onExit = (code: number | null, killedBy: string | null): void => {
        const reason = `its client ended unexpectedly, with ${killedBy ?? `exit status ${code ?? 0}`}`;
        finish(failure ?? { kind: 'failed', reason, isOutage: false });
      };
      child.on('message', onMessage).on('exit', onExit).on('error', onError);
      signal?.addEventListener('abort', stop);
      child.ref();
      child.channel?.ref();
      // If the message cannot be sent, the process is gone, and its exit says why.
      if (child.connected) child.send(message, () => undefined);
    });
  }

  #start(): ChildProcess {
    const env = withoutSecretFileSources(this.#runner.env);
    const child = spawn(process.execPath, [this.#launcher, TOOLKIT_ARGUMENT], {
      cwd: workspaceOf(env),
      env: Object.fromEntries(Object.entries(env).filter(([name]) => !/^(?:INPUT|STATE)_/.test(name))),
      stdio: ['ignore', 'ignore', 'ignore', 'ipc'],
      detached: process.platform !== 'win32',
      windowsHide: true,
    });
    const forget = (): void => {
      if (this.#child === child) this.#child = undefined;
    };
    return child
      .on('exit', forget)
      .on('error', forget)
      .on('message', (received: ToolkitMessage) => {
        if (received.kind === 'mask') this.#runner.mask(received.secret);
        if (received.kind === 'line' && env.RUNNER_DEBUG === '1') this.#runner.debug(received.text);
      });
  }
}

/** The process leads a group, so that `tar` ends with it. On Windows, Node's children end with it anyway. */
function killWithChildren(child: ChildProcess): void {
  if (child.pid === undefined) return;
  try {
    process.kill(process.platform === 'win32' ? child.pid : -child.pid, 'SIGKILL');
  } catch {
    // It has ended by itself.
  }
}

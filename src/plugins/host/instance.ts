import type { Writable } from 'node:stream';
import { Failure, messageOf } from '../../diagnostics/failure.js';
import type { ComponentKind } from '../../sdk/component.js';
import type { Host } from '../../sdk/host.js';
import { sleep, untilAborted, withDeadline } from '../../system/waiting.js';
import type { LoadCleanupKind } from '../keeper/cleanup.js';
import { INSTRUCT_KEEPER, startKeeper, type KeeperInstructions } from '../keeper/start.js';
import { Broker, MAIN_CHANNEL, type Offer } from '../wire/broker.js';
import { RpcClient } from '../wire/rpc.js';
import { PING_TIMEOUT_MILLISECONDS, startPlugin, type PluginLaunch, type PluginProcess } from './process.js';

/** What the plugin processes of one run share. */
export interface PluginContext {
  readonly host: Host;
  /** Gives a stream for a plugin's log, whose lines reach `onLines` with their secrets removed. */
  readonly openLog: (onLines: (lines: string) => void) => Writable;
  readonly redact: (text: string) => string;
  readonly loadCleanupKind: LoadCleanupKind;
  /** The processes that are still running. They are tracked so that none outlives the run. */
  readonly instances: Set<PluginInstance>;
}

interface WorkOptions {
  /** The stream on which the plugin calls back. */
  readonly offer: Offer;
  readonly signal: AbortSignal;
  /** How long the plugin has to end after a cancel, before it is stopped. */
  readonly cancelMilliseconds: number;
  /** Called just before a cancelled plugin is stopped for taking too long. */
  readonly onTimeout?: () => void;
  /** Called with the plugin's own error, even after a cancel, when the signal's reason is thrown instead. */
  readonly onError?: (error: unknown) => void;
}

const SERVICES = {
  builder: 'Builder',
  provisioner: 'Provisioner',
  'post-processor': 'PostProcessor',
  datasource: 'Datasource',
};

const SHORT_CALL_MILLISECONDS = 120_000;
/** A plugin crashes if it is cancelled before its work has quite begun. */
const SETTLE_MILLISECONDS = 100;
const EXIT_MILLISECONDS = 500;
const KEPT_LOG_CHARACTERS = 16_000;
const SHOWN_LOG_LINES = 12;

/** One process that serves one component. */
export class PluginInstance {
  readonly broker: Broker;
  readonly process: PluginProcess;
  readonly #context: PluginContext;
  readonly #service: string;
  readonly #main: Promise<RpcClient>;
  #holders = 1;

  private constructor(process: PluginProcess, kind: ComponentKind, context: PluginContext, logTail: () => string) {
    this.process = process;
    this.#context = context;
    this.#service = SERVICES[kind];
    const explainLoss = async (fault: Error | undefined): Promise<Error> => {
      await this.#stop();
      return new Failure(`${fault?.message ?? 'The plugin crashed.'}${logTail()}`);
    };
    this.broker = new Broker(process.connection, {
      role: 'client',
      pingTimeoutMilliseconds: PING_TIMEOUT_MILLISECONDS,
      explainLoss,
    });
    this.#main = this.broker.dial(MAIN_CHANNEL).then((stream) => new RpcClient(stream));
    this.#main.catch(() => undefined);
    context.instances.add(this);
  }

  /** With `isKept`, the plugin runs behind a keeper, which lets it clean up if we are killed. */
  static async start(
    launch: PluginLaunch & { readonly kind: ComponentKind; readonly label: string; readonly isKept?: boolean },
    context: PluginContext,
    signal: AbortSignal,
  ): Promise<PluginInstance> {
    const { host } = context;
    let tail = '';
    const log = context.openLog((lines) => {
      host.debug(`${launch.label}: ${lines}`);
      tail = `${tail}\n${lines}`.slice(-KEPT_LOG_CHARACTERS);
    });
    const logTail = (): string => endOfLog(tail);
    const start = launch.isKept && host.installDir !== undefined ? startKeeper : startPlugin;
    const process = await start(launch, { host, signal, log }).catch((error: unknown) => {
      throw signal.aborted ? error : new Failure(messageOf(error) + logTail());
    });
    return new PluginInstance(process, launch.kind, context, logTail);
  }

  /** For a method that only looks at the configuration. */
  ask(method: string, argument: unknown, signal: AbortSignal): Promise<unknown> {
    const onTimeout = (): Error =>
      new Failure(`The plugin did not answer "${method}" in ${SHORT_CALL_MILLISECONDS / 1000} seconds.`);
    return withDeadline({ milliseconds: SHORT_CALL_MILLISECONDS, signal, onTimeout }, (limited) =>
      untilAborted(this.call(method, argument), limited),
    );
  }

  async call(method: string, argument: unknown = null): Promise<unknown> {
    const main = await this.#main;
    return main.call(`${this.#service}.${method}`, argument);
  }

  /** Does nothing if no keeper stands in front of the plugin. */
  async instructKeeper(instructions: KeeperInstructions): Promise<void> {
    if (!this.process.isKeeper) return;
    const main = await this.#main;
    await main.call(INSTRUCT_KEEPER, instructions);
  }

  /** For the method that does the work. An abort asks the plugin to cancel, and gives it time to clean up. */
  async work(method: string, argument: unknown, options: WorkOptions): Promise<unknown> {
    const { offer, signal, cancelMilliseconds, onTimeout, onError } = options;
    signal.throwIfAborted();
    const result = this.call(method, argument);
    const over = new AbortController();
    const cancel = async (): Promise<void> => {
      await offer.stream;
      await sleep(SETTLE_MILLISECONDS, over.signal);
      await this.call('Cancel');
    };
    const stopWhenLate = async (): Promise<void> => {
      await sleep(SETTLE_MILLISECONDS + cancelMilliseconds, over.signal);
      onTimeout?.();
      await this.close();
    };
    const onAbort = (): void => void Promise.allSettled([cancel(), stopWhenLate()]);
    signal.addEventListener('abort', onAbort, { once: true });
    try {
      return await result;
    } catch (error) {
      onError?.(error);
      signal.throwIfAborted();
      throw error;
    } finally {
      over.abort();
      signal.removeEventListener('abort', onAbort);
    }
  }

  /** Keeps the process alive, for an artifact that lives in it, until `release` has been called once more. */
  hold(): void {
    this.#holders++;
  }

  async release(): Promise<void> {
    if (--this.#holders === 0) await this.close();
  }

  async close(): Promise<void> {
    this.broker.session.close();
    await this.#stop();
  }

  /** A plugin ignores SIGTERM, but exits by itself once the connection has closed. */
  async #stop(): Promise<void> {
    const { program } = this.process;
    await untilAborted(program.exited, AbortSignal.timeout(EXIT_MILLISECONDS)).catch(() => undefined);
    await program.stop();
    this.#context.instances.delete(this);
  }
}

/** The last lines of the log. After a Go panic, the first lines of its trace instead, because they name the cause. */
function endOfLog(log: string): string {
  const lines = log.split('\n').filter((line) => line.trim() !== '');
  const panic = lines.findLastIndex((line) => /^(?:panic|fatal error): /.test(line));
  const shown = panic === -1 ? lines.slice(-SHOWN_LOG_LINES) : lines.slice(panic, panic + SHOWN_LOG_LINES);
  return shown.length === 0 ? '' : ` The end of its log:\n${shown.join('\n')}`;
}

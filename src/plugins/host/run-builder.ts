import { Failure, messageOf } from '../../diagnostics/failure.js';
import { parseDuration } from '../../go/time/duration.js';
import type { Artifact } from '../../sdk/artifact.js';
import type { BuilderContext, GeneratedData } from '../../sdk/component.js';
import type { Host } from '../../sdk/host.js';
import { DEFAULT_CANCEL_MILLISECONDS } from '../keeper/cleanup.js';
import { asNumber, asRecord, asText, Fields } from '../wire/fields.js';
import { RemoteError, RpcClient, unknownMethod, type Handler } from '../wire/rpc.js';
import { remoteArtifact } from './artifacts.js';
import { BuilderJournal, keepsMachine, type BuilderSetup } from './builder-journal.js';
import { BuilderTimeline } from './builder-timeline.js';
import type { PluginInstance } from './instance.js';
import { RemoteCommunicator } from './remote-communicator.js';
import { serve } from './run.js';
import { isUiMessage, uiService } from './ui-service.js';

/** Part of the question that the SDK asks under `-on-error=ask`. */
const ABORT_CHOICE = '[a] abort without cleanup';

/** How long a cancelled builder has for its clean-up. */
export function cancelMillisecondsOf({ env }: Host): number {
  const written = env.PACKWRIGHT_PLUGIN_CANCEL_TIMEOUT;
  if (!written) return DEFAULT_CANCEL_MILLISECONDS;
  const milliseconds = parseDuration(written) ?? 0;
  if (milliseconds > 0) return Math.ceil(milliseconds);
  throw new Failure(`PACKWRIGHT_PLUGIN_CANCEL_TIMEOUT is "${written}". Set it to a duration such as "90s" or "1h".`);
}

export async function runBuilder(
  instance: PluginInstance,
  setup: BuilderSetup,
  context: BuilderContext,
): Promise<Artifact | undefined> {
  context.signal.throwIfAborted();
  const journal = new BuilderJournal(instance, setup, context);
  const artifact = await runToEnd(instance, journal, setup, context);
  // After a failure or a cancel the build's own clean-up makes this check, unless "-on-error" keeps the machine.
  if (artifact === undefined) context.signal.throwIfAborted();
  try {
    await journal.confirmCleanup();
  } catch (error) {
    await artifact?.release?.();
    const result = artifact === undefined ? '' : `\nIts result was kept: ${artifact.description.trim()}`;
    throw new Failure(`The builder left something behind.\n${messageOf(error)}${result}`, { cause: error });
  }
  return artifact;
}

async function runToEnd(
  instance: PluginInstance,
  journal: BuilderJournal,
  setup: BuilderSetup,
  context: BuilderContext,
): Promise<Artifact | undefined> {
  const { signal } = context;
  const { log } = journal;
  const timeline = new BuilderTimeline(context);
  const hooks = new Hooks(instance, context, { journal, timeline, redact: setup.redact });
  const onCancel = (): void => log.cancelled();
  signal.addEventListener('abort', onCancel, { once: true });
  let succeeded = false;
  let hasStarted = false;
  try {
    await journal.open(instance);
    signal.throwIfAborted();
    const offer = serve(instance, { Ui: journalledUi(journal, context), Hook: hooks.handler });
    timeline.begin('Start the machine');
    hasStarted = true;
    const result = await instance.work('Run', offer.id, {
      offer,
      signal,
      cancelMilliseconds: setup.cancelMilliseconds,
      onTimeout: () => log.ended('timed-out'),
      onError: (error) =>
        error instanceof RemoteError ? log.ended('returned', setup.redact(error.message)) : log.ended('crashed'),
    });
    log.ended('returned');
    const artifactId = asNumber(result);
    succeeded = artifactId !== 0 || !signal.aborted;
    return artifactId === 0 ? undefined : await remoteArtifact(instance, artifactId);
  } finally {
    signal.removeEventListener('abort', onCancel);
    // A builder that never ran has made nothing.
    if (!hasStarted) log.ended('returned');
    // A keeper that is still being stopped could write its report again after we have removed it.
    if (log.report.ending !== 'returned') await instance.close();
    await hooks.stop();
    await timeline.end(succeeded || hooks.hasFailed);
    await journal.close();
  }
}

function journalledUi(journal: BuilderJournal, { ui, signal }: BuilderContext): Handler {
  const show = uiService(ui, signal);
  return async (method, argument) => {
    if (isUiMessage(method)) await journal.noteMessage(asText(argument).trimEnd(), method === 'Ui.Error');
    const reply = await show(method, argument);
    const isAbortQuestion = method === 'Ui.Ask' && asText(argument).includes(ABORT_CHOICE);
    if (isAbortQuestion && /^a/i.test(asText(reply))) await journal.keepMachine();
    return reply;
  };
}

interface Observers {
  readonly journal: BuilderJournal;
  readonly timeline: BuilderTimeline;
  readonly redact: (text: string) => string;
}

/** Serves the calls with which a builder has us run the provisioners. */
class Hooks {
  /** Whether the last provisioning failed. */
  hasFailed = false;
  readonly #instance: PluginInstance;
  readonly #context: BuilderContext;
  readonly #observers: Observers;
  readonly #running = new Map<Promise<unknown>, AbortController>();

  constructor(instance: PluginInstance, context: BuilderContext, observers: Observers) {
    this.#instance = instance;
    this.#context = context;
    this.#observers = observers;
  }

  readonly handler: Handler = async (method, argument) => {
    if (method === 'Hook.Cancel') this.#abort();
    else if (method !== 'Hook.Run') unknownMethod(method);
    else {
      const stop = new AbortController();
      const work = this.#run(new Fields(argument), stop.signal);
      this.#running.set(work, stop);
      await work.finally(() => this.#running.delete(work));
    }
    return null;
  };

  async stop(): Promise<void> {
    this.#abort();
    await Promise.allSettled(this.#running.keys());
  }

  #abort(): void {
    this.#running.forEach((stop) => stop.abort(new Failure('The builder stopped the provisioning.')));
  }

  async #run(call: Fields, stop: AbortSignal): Promise<void> {
    const { broker } = this.#instance;
    const client = new RpcClient(await broker.dial(call.number('StreamId')));
    try {
      // The only other hook is for the error-cleanup-provisioner, which the engine has already run.
      if (call.text('Name') !== 'packer_provision') return;
      const generated = asRecord(call.get('Data')) as GeneratedData;
      const { build, signal } = this.#context;
      // A cancelled Docker builder removes its container at once. Another builder's machine may outlive the build.
      const isDiscarded = (): boolean => generated.ConnType === 'docker' && signal.aborted && !keepsMachine(build);
      const guest = { isWinRm: generated.ConnType === 'winrm', isDiscarded };
      await this.#provision(new RemoteCommunicator(client, broker, guest), generated, stop);
    } finally {
      client.close();
    }
  }

  async #provision(communicator: RemoteCommunicator, generated: GeneratedData, stop: AbortSignal): Promise<void> {
    const { journal, timeline, redact } = this.#observers;
    await journal.noteProvisioning(generated);
    await timeline.end(true);
    try {
      await this.#context.provision(communicator, generated, stop);
    } catch (error) {
      // The builder prints this, and the keeper could not mask a provisioner's secrets in it.
      const message = redact(messageOf(error));
      this.hasFailed = true;
      journal.log.provisioningEnded(message);
      timeline.begin('Remove the machine');
      throw new Failure(message, { cause: error });
    }
    this.hasFailed = false;
    journal.log.provisioningEnded(undefined);
    timeline.begin('Save the image and remove the machine');
  }
}

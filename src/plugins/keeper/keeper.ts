import type { Duplex, Writable } from 'node:stream';
import { Failure, messageOf } from '../../diagnostics/failure.js';
import type { GeneratedData } from '../../sdk/component.js';
import type { Host } from '../../sdk/host.js';
import { sleep, untilAborted } from '../../system/waiting.js';
import { generatedSecrets } from '../host/known-secrets.js';
import { PING_TIMEOUT_MILLISECONDS, startPlugin, type PluginLaunch } from '../host/process.js';
import { isUiMessage } from '../host/ui-service.js';
import { Broker, finishStream, MAIN_CHANNEL } from '../wire/broker.js';
import { asRecord, asText, Fields } from '../wire/fields.js';
import { RemoteError, RpcClient, serveRpc, type Handler } from '../wire/rpc.js';
import { writeReport } from './report-file.js';
import { RunLog, type Ending } from './run-log.js';
import { INSTRUCT_KEEPER } from './start.js';

const SETTLE_MILLISECONDS = 200;
const EXIT_MILLISECONDS = 300;

/**
 * Relays between the engine and a plugin's builder. A plugin exits, with no clean-up, the moment that its host is gone.
 * So if the engine dies during a build, the keeper cancels it and goes on answering until it has removed its machine.
 * It keeps a report of the run on disk, from which a later clean-up learns whether that worked.
 */
export async function keepPlugin(
  launch: PluginLaunch,
  engineConnection: Duplex,
  context: { host: Host; log: Writable },
): Promise<void> {
  const never = new AbortController().signal;
  const { connection, program } = await startPlugin(launch, { ...context, signal: never });
  let run: { readonly callbackId: unknown; readonly ended: Promise<unknown> } | undefined;
  let instructions = new Fields(undefined);
  const runLog = new RunLog();
  const save = (): void => {
    const file = instructions.text('reportFile');
    if (file !== '') writeReport(file, runLog.report);
  };
  let hasEnded = false;
  const end = (ending: Ending, error?: string): void => {
    // The engine removes the report after the end, and a later write would bring it back.
    if (hasEnded) return;
    hasEnded = true;
    runLog.ended(ending, error);
    save();
  };
  let cancelledAt: number | undefined;
  const noteCancel = (): number => {
    runLog.cancelled();
    cancelledAt ??= performance.now();
    return cancelledAt;
  };
  const onMessage = (): void => {
    if (!hasEnded) save();
  };

  const explainLoss = (fault: Error | undefined): Promise<Error> => {
    if (fault) context.log.write(`${fault.message}\n`);
    return Promise.resolve(fault ?? new Failure('The plugin crashed.'));
  };
  const plugin: Broker = new Broker(
    connection,
    { role: 'client', pingTimeoutMilliseconds: PING_TIMEOUT_MILLISECONDS, explainLoss },
    (id, stream) => {
      if (id === run?.callbackId) void serveRpc(stream, logged(relayTo(engine.dial(id)), runLog, onMessage));
      else join(stream, engine.dial(id));
    },
  );
  const main = new RpcClient(await plugin.dial(MAIN_CHANNEL));
  const engine: Broker = new Broker(engineConnection, { role: 'server' }, (id, stream) => {
    if (id !== MAIN_CHANNEL) {
      join(stream, plugin.dial(id));
      return;
    }
    void serveRpc(stream, (method, argument) => {
      if (method === INSTRUCT_KEEPER) {
        instructions = new Fields(argument);
        runLog.addSecrets(instructions.texts('secrets'));
        runLog.useWordingOf(instructions.text('pluginName'));
        return null;
      }
      if (method === 'Builder.Cancel') noteCancel();
      const result = main.call(method, argument);
      if (method === 'Builder.Run') {
        const ended = result.then(
          () => end('returned'),
          (error: unknown) => (error instanceof RemoteError ? end('returned', error.message) : end('crashed')),
        );
        run = { callbackId: argument, ended };
      }
      // The engine learns of a crash from the lost connection, which comes with the plugin's log.
      return result.catch((error: unknown) =>
        error instanceof RemoteError ? Promise.reject(error) : new Promise(() => undefined),
      );
    });
  });

  await Promise.race([engine.session.ended, plugin.session.ended]);
  if (run !== undefined) {
    const deadline = noteCancel() + instructions.number('cancelMilliseconds');
    const over = new AbortController();
    sleep(SETTLE_MILLISECONDS, over.signal)
      .then(() => main.call('Builder.Cancel'))
      .catch(() => undefined);
    await Promise.race([run.ended, sleep(deadline - performance.now(), over.signal)]);
    over.abort();
    end('timed-out');
    // Kill a plugin that has timed out now: it ignores SIGTERM and a closed connection, and we may soon be killed too.
    if (runLog.report.ending === 'timed-out' && program.pid !== undefined) kill(program.pid);
  }
  plugin.session.close();
  await untilAborted(program.exited, AbortSignal.timeout(EXIT_MILLISECONDS)).catch(() => undefined);
  await program.stop();
}

function kill(pid: number): void {
  try {
    process.kill(pid, 'SIGKILL');
  } catch {
    // It has ended by itself.
  }
}

function join(stream: Duplex, dialled: Promise<Duplex>): void {
  dialled.then(
    (other) => {
      stream.on('error', () => finishStream(other)).pipe(other);
      other.on('error', () => finishStream(stream)).pipe(stream);
    },
    () => finishStream(stream),
  );
}

/** Once the engine is gone, messages are dropped and provisioning has failed. */
function relayTo(dialled: Promise<Duplex>): Handler {
  const engine = dialled.then((other) => new RpcClient(other));
  engine.catch(() => undefined);
  return async (method, argument) => {
    try {
      const client = await engine;
      return await client.call(method, argument);
    } catch (error) {
      if (error instanceof RemoteError) throw error;
      if (method === 'Hook.Run') throw new Failure('Packwright was stopped.');
      return method === 'Ui.Ask' || method === 'Ui.NewTrackProgress' ? '' : null;
    }
  };
}

/** Records the builder's calls in `runLog`, and passes them on to `relay`. */
function logged(relay: Handler, runLog: RunLog, onMessage: () => void): Handler {
  return async (method, argument) => {
    if (isUiMessage(method)) {
      runLog.addMessage(asText(argument), method === 'Ui.Error');
      onMessage();
    }
    const call = new Fields(argument);
    if (method !== 'Hook.Run' || call.text('Name') !== 'packer_provision') return relay(method, argument);
    runLog.addSecrets(generatedSecrets(asRecord(call.get('Data')) as GeneratedData));
    runLog.provisioningStarted();
    try {
      const reply = await relay(method, argument);
      runLog.provisioningEnded(undefined);
      return reply;
    } catch (error) {
      runLog.provisioningEnded(messageOf(error));
      throw error;
    }
  };
}

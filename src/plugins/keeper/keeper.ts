import type { Duplex, Writable } from 'node:stream';
import { Failure } from '../../diagnostics/failure.js';
import type { Host } from '../../sdk/host.js';
import { sleep, untilAborted } from '../../system/waiting.js';
import { PING_TIMEOUT_MILLISECONDS, startPlugin, type Launch } from '../host/process.js';
import { Broker, finishStream, MAIN_CHANNEL } from '../wire/broker.js';
import { RemoteError, RpcClient, serveRpc } from '../wire/rpc.js';

const SETTLE_MILLISECONDS = 200;
const EXIT_MILLISECONDS = 300;

/**
 * Relays between the engine and a plugin's builder. A plugin exits, with no clean-up, the moment that its host is gone.
 * So if the engine dies during a build, the keeper cancels it and goes on answering until it has removed its machine.
 */
export async function keepPlugin(
  launch: Launch,
  engineConnection: Duplex,
  context: { host: Host; log: Writable },
): Promise<void> {
  const never = new AbortController().signal;
  const { connection, program } = await startPlugin(launch, { ...context, signal: never });
  let run: { readonly callbackId: unknown; readonly ended: Promise<unknown> } | undefined;

  const explainLoss = (fault: Error | undefined): Promise<Error> => {
    if (fault) context.log.write(`${fault.message}\n`);
    return Promise.resolve(fault ?? new Failure('The plugin crashed.'));
  };
  const plugin: Broker = new Broker(
    connection,
    { role: 'client', pingTimeoutMilliseconds: PING_TIMEOUT_MILLISECONDS, explainLoss },
    (id, stream) => {
      if (id === run?.callbackId) void relayCallbacks(stream, engine.dial(id));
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
      const result = main.call(method, argument);
      if (method === 'Builder.Run') run = { callbackId: argument, ended: result.catch(() => undefined) };
      // The engine learns of a crash from the lost connection, which comes with the plugin's log.
      return result.catch((error: unknown) =>
        error instanceof RemoteError ? Promise.reject(error) : new Promise(() => undefined),
      );
    });
  });

  await Promise.race([engine.session.ended, plugin.session.ended]);
  if (run !== undefined) {
    const cancel = sleep(SETTLE_MILLISECONDS, never).then(() => main.call('Builder.Cancel'));
    await Promise.race([run.ended, cancel.catch(() => undefined).then(() => run?.ended)]);
  }
  plugin.session.close();
  await untilAborted(program.exited, AbortSignal.timeout(EXIT_MILLISECONDS)).catch(() => undefined);
  await program.stop();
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
function relayCallbacks(stream: Duplex, dialled: Promise<Duplex>): Promise<void> {
  const engine = dialled.then((other) => new RpcClient(other));
  engine.catch(() => undefined);
  return serveRpc(stream, async (method, argument) => {
    try {
      return await (await engine).call(method, argument);
    } catch (error) {
      if (error instanceof RemoteError) throw error;
      if (method === 'Hook.Run') throw new Failure('Packwright was stopped.');
      return method === 'Ui.Ask' || method === 'Ui.NewTrackProgress' ? '' : null;
    }
  });
}

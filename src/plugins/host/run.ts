import { Failure } from '../../diagnostics/failure.js';
import type { Artifact } from '../../sdk/artifact.js';
import type {
  BuilderContext,
  GeneratedData,
  PostProcessed,
  PostProcessorContext,
  ProvisionerContext,
} from '../../sdk/component.js';
import { asNumber, asRecord, Fields } from '../wire/fields.js';
import { combineServices, RpcClient, serveRpc, unknownMethod, type Handler } from '../wire/rpc.js';
import type { Offer } from '../wire/broker.js';
import { artifactService, remoteArtifact } from './artifacts.js';
import { communicatorService } from './communicator-service.js';
import type { PluginInstance } from './instance.js';
import { RemoteCommunicator } from './remote-communicator.js';
import { uiService } from './ui-service.js';

/** After a cancel. A builder gets all the time that it wants, since it has a machine to remove. */
const PROVISIONER_CANCEL_MILLISECONDS = 3000;
const POST_PROCESSOR_CANCEL_MILLISECONDS = 5 * 60_000;

function serve(instance: PluginInstance, services: Readonly<Record<string, Handler>>): Offer {
  const offer = instance.broker.offer();
  offer.stream.then((stream) => serveRpc(stream, combineServices(services))).catch(() => undefined);
  return offer;
}

export async function runBuilder(instance: PluginInstance, context: BuilderContext): Promise<Artifact | undefined> {
  const { ui, signal } = context;
  const running = new Map<Promise<unknown>, AbortController>();
  const stopProvisioning = (): void =>
    running.forEach((stop) => stop.abort(new Failure('The builder stopped the provisioning.')));

  async function provision(call: Fields, stop: AbortSignal): Promise<void> {
    const client = new RpcClient(await instance.broker.dial(call.number('StreamId')));
    try {
      // The engine has run the error-cleanup-provisioner by the time that its hook is called.
      if (call.text('Name') !== 'packer_provision') return;
      await context.provision(
        new RemoteCommunicator(client, instance.broker),
        asRecord(call.get('Data')) as GeneratedData,
        stop,
      );
    } finally {
      client.close();
    }
  }
  const hooks: Handler = async (method, argument) => {
    if (method === 'Hook.Cancel') stopProvisioning();
    else if (method !== 'Hook.Run') unknownMethod(method);
    else {
      const stop = new AbortController();
      const work = provision(new Fields(argument), stop.signal);
      running.set(work, stop);
      await work.finally(() => running.delete(work));
    }
    return null;
  };

  const offer = serve(instance, { Ui: uiService(ui, signal), Hook: hooks });
  try {
    const artifactId = asNumber(await instance.work('Run', offer.id, { offer, signal, cancelMilliseconds: Infinity }));
    return artifactId === 0 ? undefined : await remoteArtifact(instance, artifactId);
  } finally {
    stopProvisioning();
    await Promise.allSettled(running.keys());
  }
}

export async function runProvisioner(instance: PluginInstance, context: ProvisionerContext): Promise<void> {
  const { ui, generated } = context;
  const over = new AbortController();
  // Commands that it started end with it, also if it crashes.
  const signal = AbortSignal.any([context.signal, over.signal]);
  const offer = serve(instance, {
    Ui: uiService(ui, signal),
    Communicator: communicatorService(instance.broker, { ...context, signal }),
  });
  try {
    await instance.work(
      'Provision',
      { GeneratedData: generated, StreamID: offer.id },
      { offer, signal, cancelMilliseconds: PROVISIONER_CANCEL_MILLISECONDS },
    );
    signal.throwIfAborted();
  } finally {
    over.abort(new Failure('The provisioner has ended.'));
  }
}

export async function runPostProcessor(
  instance: PluginInstance,
  { ui, signal, artifact }: PostProcessorContext,
): Promise<PostProcessed> {
  const offer = serve(instance, { Ui: uiService(ui, signal), Artifact: artifactService(artifact) });
  const reply = new Fields(
    await instance.work('PostProcess', offer.id, {
      offer,
      signal,
      cancelMilliseconds: POST_PROCESSOR_CANCEL_MILLISECONDS,
    }),
  );
  const problem = reply.error('Err');
  if (problem !== undefined) throw new Failure(problem);
  const resultId = reply.number('StreamId');
  return {
    artifact: resultId === 0 ? undefined : await remoteArtifact(instance, resultId),
    input: reply.flag('Keep') ? (reply.flag('ForceOverride') ? 'always-keep' : 'keep') : 'discard',
  };
}

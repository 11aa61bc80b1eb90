import { Failure } from '../../diagnostics/failure.js';
import type { PostProcessed, PostProcessorContext, ProvisionerContext } from '../../sdk/component.js';
import { Fields } from '../wire/fields.js';
import { combineServices, RemoteError, serveRpc, type Handler } from '../wire/rpc.js';
import type { Offer } from '../wire/broker.js';
import { artifactService, remoteArtifact } from './artifacts.js';
import { communicatorService } from './communicator-service.js';
import type { PluginInstance } from './instance.js';
import { uiService } from './ui-service.js';

/** How long each kind of component has to end after a cancel. */
const PROVISIONER_CANCEL_MILLISECONDS = 3000;
const POST_PROCESSOR_CANCEL_MILLISECONDS = 5 * 60_000;

/** Offers the plugin a stream on which it can call these services. */
export function serve(instance: PluginInstance, services: Readonly<Record<string, Handler>>): Offer {
  const offer = instance.broker.offer();
  offer.stream.then((stream) => serveRpc(stream, combineServices(services))).catch(() => undefined);
  return offer;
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
  // After a timeout or a cancel the step fails for that reason, but the plugin's own error tells where it was stuck.
  const onError = (error: unknown): void => {
    if (signal.aborted && error instanceof RemoteError) ui.error(`The provisioner reported: ${error.message}`);
  };
  try {
    await instance.work(
      'Provision',
      { GeneratedData: generated, StreamID: offer.id },
      { offer, signal, cancelMilliseconds: PROVISIONER_CANCEL_MILLISECONDS, onError },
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
  const result = resultId === 0 ? undefined : await remoteArtifact(instance, resultId);
  const isHandedOn = result?.builderId === artifact.builderId && result.id === artifact.id;
  return {
    artifact: isHandedOn ? { ...result, details: { ...artifact.details, ...result.details } } : result,
    input: reply.flag('Keep') ? (reply.flag('ForceOverride') ? 'always-keep' : 'keep') : 'discard',
  };
}

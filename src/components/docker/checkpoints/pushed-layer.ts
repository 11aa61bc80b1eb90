import type { DockerClient } from '../client.js';
import { LayerReceiver, type Scratch, type WantedLayer } from './layer-receiver.js';
import type { TemporaryImage } from './temporary-image.js';

/**
 * Takes a layer out of an image by starting to push the image to ourselves. The last layer is among the first that the
 * engine sends, so the push can be ended long before a large base is through. Resolves to the layer's file in the scratch
 * folder, or to undefined if this engine does not deliver it.
 */
export async function pushedLayer(
  image: TemporaryImage,
  wanted: WantedLayer,
  docker: DockerClient,
  scratch: Scratch,
): Promise<string | undefined> {
  const { signal } = scratch;
  const receiver = await LayerReceiver.listen(wanted, scratch);
  const { imageName, ended } = receiver;
  const untilEnded = docker.with({ signal: AbortSignal.any([signal, ended]) });
  try {
    // An engine on another machine has its own loopback, where a stranger may listen. So it must first show that it
    // reaches us, with a request that gives nothing away.
    await untilEnded.capture(['pull', imageName]);
    if (!receiver.wasAsked) return undefined;
    await image.addName(imageName);
    await untilEnded.capture(['push', imageName]);
  } catch (error) {
    signal.throwIfAborted();
    if (error !== ended.reason) throw error;
  } finally {
    await receiver.close();
  }
  return receiver.file;
}

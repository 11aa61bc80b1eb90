// The `docker` program exits with status 0 whenever the engine's answer ends tidily, even if it ends early, as when the
// engine fails in mid-stream or a proxy closes the stream for it. So each result is checked for a sign of its end.
import { Writable } from 'node:stream';
import { finished } from 'node:stream/promises';
import { Failure } from '../../diagnostics/failure.js';
import { OutputTail } from '../../system/process/capture.js';
import type { DockerClient } from './client.js';
import { hasStableId, identifyEngine } from './engine-identity.js';
import { TarEndFinder } from './tar-end.js';

const DIGEST = /(?:digest: |manifest-|index-)sha\d+:[\da-f]{64}/i;
const IMAGE_ID_LINE = /^(?:sha256:)?[\da-f]{64}$/gm;

/** Runs `export` or `save` into `sink`. */
export async function streamArchive(docker: DockerClient, args: readonly string[], sink: Writable): Promise<void> {
  const archive = new TarEndFinder();
  await observing(
    sink,
    (chunk) => archive.add(chunk),
    (stdout) => docker.stream(args, stdout),
  );
  if (!archive.hasEnded) throw endedEarly(docker, args[0], 'the end of the archive');
}

/** Runs `push` or `pull`, whose progress goes to `shown`. */
export async function exchangeWithRegistry(
  docker: DockerClient,
  args: readonly string[],
  shown?: Writable,
): Promise<void> {
  const printed = new OutputTail(16_000);
  await observing(
    shown,
    (chunk) => printed.write(chunk),
    (stdout) => docker.stream(args, stdout),
  );
  if (DIGEST.test(printed.text)) return;
  // Podman prints no digest, so there we can only trust the exit status.
  if (await hasStableId(docker, await identifyEngine(docker))) throw endedEarly(docker, args[0], "the image's digest");
}

/** Runs `build`. Its id file does not prove success: a build that is cut off writes the id of its last finished stage. */
export async function buildToEnd(
  docker: DockerClient,
  args: readonly string[],
  shown: { readonly stdout?: Writable; readonly stderr?: Writable },
): Promise<void> {
  const printed = new OutputTail(16_000);
  // Only the classic builder prints "Step 1/". BuildKit and Podman notice an early end themselves.
  const seen = { classicStep: false };
  const observe = (chunk: Buffer): void => {
    seen.classicStep ||= /^Step 1\/\d+ : /m.test(printed.text + chunk.toString());
    printed.write(chunk);
  };
  await observing(shown.stdout, observe, async (stdout) => {
    const status = await docker.run(args, { stdout, stderr: shown.stderr });
    if (status !== 0) throw docker.failure(args, status, '');
  });
  if (seen.classicStep && !printed.text.includes('Successfully built '))
    throw endedEarly(docker, 'build', 'its last step');
}

/** The id of the image that `build`, `commit` or `import` made, from what it printed. */
export function printedImageId(docker: DockerClient, command: string, printed: string): string {
  const id = printed.match(IMAGE_ID_LINE)?.at(-1);
  if (id === undefined) throw endedEarly(docker, command, "the image's id");
  return id;
}

/** Gives `write` a stream that shows each chunk to `observe` on its way to `sink`. */
async function observing(
  sink: Writable | undefined,
  observe: (chunk: Buffer) => void,
  write: (observer: Writable) => Promise<void>,
): Promise<void> {
  const observer = new Writable({
    write(chunk: Buffer, _encoding, done) {
      observe(chunk);
      if (sink === undefined || sink.write(chunk)) done();
      else sink.once('drain', done);
    },
  });
  // The program's runner listens for errors only while it runs, and the sink's owner sees later ones itself.
  observer.on('error', () => undefined);
  const passOn = (error: Error): void => void observer.destroy(error);
  sink?.on('error', passOn);
  try {
    await write(observer);
    await finished(observer.end());
  } finally {
    sink?.off('error', passOn);
  }
}

function endedEarly({ program }: DockerClient, command: string | undefined, missing: string): Failure {
  return new Failure(`"${program} ${command ?? ''}" did not finish: the engine's answer ended before ${missing}.`);
}

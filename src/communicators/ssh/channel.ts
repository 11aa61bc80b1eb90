import os from 'node:os';
import type ssh2 from 'ssh2';
import { Disconnected, type RunOptions } from '../../sdk/communicator.js';
import { untilAborted } from '../../system/waiting.js';

export interface CommandSession {
  readonly channel: ssh2.ClientChannel;
  /** The exit status, once the output has been read. Rejects with `Disconnected` if there is none. */
  readonly ended: Promise<number>;
  /** Aborts when the command can take no more input, even if its output is still unread. */
  readonly hungUp: AbortSignal;
}

export function startSession(client: ssh2.Client, command: string, options: ssh2.ExecOptions): Promise<CommandSession> {
  return new Promise((resolve, reject) => {
    client.exec(command, options, (error, channel) => {
      if (error) reject(error);
      // The listeners are attached in this callback, because a short command's exit may arrive in the same packet.
      else resolve({ channel, ended: endOf(channel), hungUp: hangUpOf(client, channel) });
    });
  });
}

/** ssh2 holds back a channel's `close` until its output has been read, so the connection is watched as well. */
function hangUpOf(client: ssh2.Client, channel: ssh2.ClientChannel): AbortSignal {
  const hungUp = new AbortController();
  const hangUp = (): void => {
    client.off('close', hangUp);
    hungUp.abort();
  };
  client.setMaxListeners(0).on('close', hangUp);
  channel.once('exit', hangUp).once('close', hangUp);
  return hungUp.signal;
}

function endOf(channel: ssh2.ClientChannel): Promise<number> {
  let status: number | undefined;
  const signals: Readonly<Record<string, number | undefined>> = os.constants.signals;
  channel.on('error', () => undefined);
  channel.on('exit', (code: number | null, signal?: string) => (status = code ?? 128 + (signals[signal ?? ''] ?? 0)));
  const ended = new Promise<number>((resolve, reject) => {
    const settle = (): void =>
      status === undefined ? reject(new Disconnected('The SSH connection dropped.')) : resolve(status);
    channel.once('close', () => (channel.stderr.readableEnded ? settle() : void channel.stderr.once('end', settle)));
  });
  ended.catch(() => undefined);
  return ended;
}

/** Connects a command's streams and waits for its end. */
export async function finishSession(
  { channel, ended }: CommandSession,
  { stdin, stdout, stderr, signal }: RunOptions,
): Promise<number> {
  const broken = new AbortController();
  const onError = (error: Error): void => broken.abort(error);
  for (const [source, sink] of [
    [channel, stdout],
    [channel.stderr, stderr],
  ] as const) {
    if (sink) source.pipe(sink.on('error', onError), { end: false });
    else source.resume();
  }
  if (stdin) stdin.on('error', onError).pipe(channel);
  else channel.end();
  try {
    return await untilAborted(untilAborted(ended, broken.signal), signal);
  } finally {
    for (const sink of [stdout, stderr]) sink?.off('error', onError);
    stdin?.unpipe(channel);
    channel.unpipe().resume();
    channel.stderr.unpipe().resume();
  }
}

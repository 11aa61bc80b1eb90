import { once, setMaxListeners } from 'node:events';
import net from 'node:net';
import { pipeline, type Duplex } from 'node:stream';
import type ssh2 from 'ssh2';
import { Failure, messageOf } from '../../diagnostics/failure.js';
import type { CommunicatorConfig } from '../option-schema.js';
import { Refusal } from '../refusal.js';
import { parseTunnel } from './tunnel-spec.js';

const LOOPBACK = '127.0.0.1';

/** A dropped connection is a plain `Failure`, so that the caller connects again. */
const dropped = (): Failure => new Failure('the connection dropped while its tunnels were being opened');

/** Opens the local and remote tunnels, which stay open until `lost` aborts. */
export async function openTunnels(client: ssh2.Client, config: CommunicatorConfig, lost: AbortSignal): Promise<void> {
  setMaxListeners(0, lost);
  const join = (a: Duplex, b: Duplex): void => void pipeline(a, b, a, () => undefined);
  const closingWithLink = (socket: net.Socket): net.Socket => {
    const destroy = (): void => void socket.destroy();
    lost.addEventListener('abort', destroy);
    return socket.on('error', () => undefined).on('close', () => lost.removeEventListener('abort', destroy));
  };

  for (const { listenPort, host, port } of config.ssh_local_tunnels.flatMap((text) => parseTunnel(text) ?? [])) {
    const server = net.createServer({ allowHalfOpen: true }, (socket) => {
      closingWithLink(socket);
      try {
        client.forwardOut(LOOPBACK, 0, host, port, (error, stream) =>
          error ? socket.destroy() : join(socket, stream),
        );
      } catch {
        // ssh2 throws if the connection has just gone.
        socket.destroy();
      }
    });
    await once(server.listen({ port: listenPort, host: LOOPBACK, signal: lost }), 'listening', { signal: lost }).catch(
      (error: unknown) => {
        if (lost.aborted) throw dropped();
        throw new Refusal(`Cannot listen on port ${listenPort} for ssh_local_tunnels: ${messageOf(error)}.`);
      },
    );
  }

  const remote = config.ssh_remote_tunnels.flatMap((text) => parseTunnel(text) ?? []);
  client.on('tcp connection', ({ destPort }, accept, reject) => {
    const tunnel = remote.find(({ listenPort }) => listenPort === destPort);
    if (tunnel === undefined) reject();
    else join(closingWithLink(net.connect({ host: tunnel.host, port: tunnel.port, allowHalfOpen: true })), accept());
  });
  for (const { listenPort } of remote) {
    await new Promise<void>((resolve, reject) => {
      const refusal = new Refusal(`The guest will not listen on port ${listenPort} for ssh_remote_tunnels.`);
      client.forwardIn(LOOPBACK, listenPort, (error) =>
        error ? reject(lost.aborted ? dropped() : refusal) : resolve(),
      );
    });
  }
}

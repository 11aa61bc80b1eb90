import { randomInt } from 'node:crypto';
import { once } from 'node:events';
import net from 'node:net';
import { codeOf, Failure, messageOf } from '../diagnostics/failure.js';

export interface PortRange {
  readonly address: string;
  /** Set both `min` and `max` to 0 for any port. */
  readonly min: number;
  readonly max: number;
}

const ANY_LOOPBACK_PORT: PortRange = { address: '127.0.0.1', min: 0, max: 0 };

/** Ports that were found for a program that has yet to listen on them, so that a parallel build takes another. */
const promised = new Map<number, number>();
const PROMISE_MILLISECONDS = 60_000;

/** Listens on the first free port from a random start, and resolves to it. */
export async function listenInRange(
  server: net.Server,
  { address, min, max }: PortRange = ANY_LOOPBACK_PORT,
): Promise<number> {
  const count = max - min + 1;
  const start = randomInt(count);
  const ports = Array.from({ length: count }, (_, index) => min + ((start + index) % count));
  const isPromised = (port: number): number => Number((promised.get(port) ?? 0) > Date.now());
  for (const port of ports.sort((a, b) => isPromised(a) - isPromised(b))) {
    try {
      await once(server.listen(port, address), 'listening');
      return (server.address() as net.AddressInfo).port;
    } catch (cause) {
      if (codeOf(cause) !== 'EADDRINUSE')
        throw new Failure(`Cannot listen on ${address} port ${port}: ${messageOf(cause)}.`, { cause });
    }
  }
  throw new Failure(
    min === max ? `Port ${min} on ${address} is in use.` : `No port from ${min} to ${max} on ${address} is free.`,
  );
}

/** Finds a free port for another program to listen on. */
export async function freePort(range?: PortRange): Promise<number> {
  const server = net.createServer();
  const port = await listenInRange(server, range);
  promised.set(port, Date.now() + PROMISE_MILLISECONDS);
  await once(server.close(), 'close');
  return port;
}

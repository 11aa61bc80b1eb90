import { once } from 'node:events';
import net from 'node:net';
import { onTestFinished } from 'vitest';

/** `up` is from Packwright to the server. */
export type Direction = 'up' | 'down';

export interface Fault {
  /**
   * `cut` ends every connection and takes new ones. `kill` also ends new ones, and `freeze` holds all bytes back, both
   * until `restore`.
   */
  effect: 'cut' | 'kill' | 'freeze';
  direction: Direction;
  /** How many counted bytes pass in that direction first, over all connections together. */
  offset: number;
}

interface Options {
  /** A loopback port, or the path of a Unix socket. */
  target: number | string;
  /** Where to listen, if not on a free loopback port. */
  socketPath?: string;
  /** Bytes count only while this holds. */
  isCounting: () => boolean;
  fault?: Fault;
}

/** A relay that breaks at an exact byte. It closes when the test ends. */
export async function faultyLink({ target, socketPath, isCounting, fault }: Options) {
  const counted = { up: 0, down: 0 };
  const sockets = new Set<net.Socket>();
  let state: 'whole' | 'dead' | 'frozen' = 'whole';
  let hasStruck = false;
  let announce = () => {};
  const struck = new Promise<void>((resolve) => (announce = resolve));
  let thaw = () => {};
  const thawed = new Promise<void>((resolve) => (thaw = resolve));
  const dropAll = () => sockets.forEach((socket) => socket.destroy());
  const send = (to: net.Socket, bytes: Buffer) => new Promise((resolve) => to.write(bytes, resolve));

  function strike() {
    if (fault!.effect === 'freeze') state = 'frozen';
    else dropAll();
    if (fault!.effect === 'kill') state = 'dead';
    announce();
  }

  async function forward(from: net.Socket, to: net.Socket, direction: Direction) {
    for await (let chunk of from.iterator({ destroyOnReturn: false })) {
      const before = counted[direction];
      if (isCounting()) counted[direction] += chunk.length;
      if (!hasStruck && fault?.direction === direction && counted[direction] > fault.offset) {
        hasStruck = true;
        await send(to, chunk.subarray(0, fault.offset - before));
        chunk = chunk.subarray(fault.offset - before);
        strike();
      }
      if (state === 'frozen') await thawed;
      await send(to, chunk);
    }
    if (state === 'frozen') await thawed;
    // Docker ends a command's input by closing one half of the connection.
    to.end();
  }

  const server = net.createServer({ allowHalfOpen: true, noDelay: true }, (client) => {
    if (state === 'dead') return void client.destroy();
    const address = typeof target === 'number' ? { host: '127.0.0.1', port: target } : { path: target };
    const upstream = net.connect({ ...address, allowHalfOpen: true, noDelay: true });
    const pair = [client, upstream];
    for (const socket of pair) sockets.add(socket.on('error', () => {}));
    const end = () => pair.forEach((socket) => socket.destroy());
    forward(client, upstream, 'up').catch(end);
    forward(upstream, client, 'down').catch(end);
  });
  await once(
    server.listen(socketPath === undefined ? { host: '127.0.0.1', port: 0 } : { path: socketPath }),
    'listening',
  );
  onTestFinished(() => {
    dropAll();
    server.close();
  });

  return {
    port: (server.address() as net.AddressInfo).port,
    counted,
    struck,
    hasStruck: () => hasStruck,
    restore() {
      state = 'whole';
      thaw();
    },
  };
}

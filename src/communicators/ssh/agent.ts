import type { Duplex } from 'node:stream';
import ssh2 from 'ssh2';
import { Failure } from '../../diagnostics/failure.js';
import { ByteReader } from '../transfer/byte-reader.js';
import type { Identity } from './public-key-log-in.js';
import { WireReader, wireStrings, wireUint32 } from './wire.js';

/** The message numbers of the SSH agent protocol. */
const MESSAGE = { listKeys: 11, keys: 12, sign: 13, signature: 14 };
const SIGN_FLAGS = new Map([
  ['rsa-sha2-256', 2],
  ['rsa-sha2-512', 4],
]);

/** All that the agent holds, in its order. ssh2's own agent client leaves out certificates and hardware keys. */
export async function agentIdentities(socket: string): Promise<Identity[]> {
  const answer = await ask(socket, Buffer.of(MESSAGE.listKeys), MESSAGE.keys);
  return Array.from({ length: answer.uint32() }, (): Identity => {
    const blob = answer.string();
    answer.string(); // comment
    return {
      blob,
      async sign(data, algorithm) {
        const flags = wireUint32(SIGN_FLAGS.get(algorithm) ?? 0);
        const request = Buffer.concat([Buffer.of(MESSAGE.sign), wireStrings(blob, data), flags]);
        const signed = await ask(socket, request, MESSAGE.signature);
        return signed.string();
      },
    };
  });
}

async function ask(socket: string, request: Buffer, expected: number): Promise<WireReader> {
  const stream = await connect(socket);
  try {
    stream.write(wireStrings(request));
    const reader = new ByteReader(stream);
    const length = new WireReader(await reader.exactly(4)).uint32();
    const answer = await reader.exactly(length);
    if (answer[0] !== expected) throw new Failure('it refused the request');
    return new WireReader(answer.subarray(1));
  } finally {
    stream.destroy();
  }
}

/** ssh2 knows the kinds of agent that Windows has. */
function connect(socket: string): Promise<Duplex> {
  return new Promise((resolve, reject) => {
    ssh2.createAgent(socket).getStream?.((_error, stream) => {
      if (stream) resolve(stream);
      else reject(new Failure(`nothing answers at ${socket}`));
    });
  });
}

import { Failure } from '../../diagnostics/failure.js';
import { WireReader } from './wire.js';

/** The server and we have no algorithm of some kind in common. */
export class AlgorithmMismatch extends Failure {}

/** The packet's length, its padding's length, its type and a cookie come before the lists (RFC 4253, section 7.1). */
const LISTS_START = 4 + 1 + 1 + 16;

/** In the order of the server's lists. `error` is how ssh2 words the mismatch. */
const KINDS = [
  { error: 'key exchange', name: 'key exchanges', advice: 'Name one of them in ssh_key_exchange_algorithms' },
  {
    error: 'host key',
    name: 'host key types',
    advice: 'DSA keys (ssh-dss) are not supported. Give the server an Ed25519, ECDSA or RSA host key',
  },
  { error: 'cipher', name: 'ciphers', advice: 'Name one of them in ssh_ciphers' },
];

/** Says what the server offered, if `error` is a mismatch. `received` is the first bytes that the server sent. */
export function explainMismatch(error: Error, received: Buffer): AlgorithmMismatch | undefined {
  const kind = KINDS.find((each) => error.message.includes('no matching') && error.message.includes(each.error));
  const greeting = /^SSH-[^\n]*\n/m.exec(received.toString('latin1'));
  if (kind === undefined || greeting === null) return undefined;
  const reader = new WireReader(received.subarray(greeting.index + greeting[0].length + LISTS_START));
  try {
    const offered = KINDS.map(() => reader.text())[KINDS.indexOf(kind)] ?? '';
    return new AlgorithmMismatch(`its only ${kind.name} are ${offered.replaceAll(',', ', ')}. ${kind.advice}`);
  } catch {
    // The lists were longer than what was kept of them.
    return undefined;
  }
}

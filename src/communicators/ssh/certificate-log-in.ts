import { sign } from 'node:crypto';
import ssh2 from 'ssh2';
import type { Certificate } from './key-files.js';
import type { PrivateKey } from './key-format.js';
import { signedMagnitude, wireStrings } from './wire.js';

/** The parts of ssh2 1.17 that send a packet. */
interface Protocol {
  readonly _kex: { readonly sessionID: Buffer };
  readonly _authsQueue: string[];
  readonly _cipher: { encrypt(packet: Buffer): void };
  readonly _packetRW: {
    readonly write: { readonly allocStart: number; alloc(length: number): Buffer; finalize(packet: Buffer): Buffer };
  };
}

const USERAUTH_REQUEST = 50;
const CERTIFICATE_SUFFIX = '-cert-v01@openssh.com';
const HASHES = new Map([
  ['rsa-sha2-512', 'sha512'],
  ['ecdsa-sha2-nistp256', 'sha256'],
  ['ecdsa-sha2-nistp384', 'sha384'],
  ['ecdsa-sha2-nistp521', 'sha512'],
]);

/** Sends the request of RFC 4252, section 7. ssh2 would name the signature after the certificate, which servers refuse. */
export function sendCertificateLogIn(
  client: ssh2.Client,
  username: string,
  key: PrivateKey,
  certificate: Certificate,
): void {
  const protocol = (client as unknown as { _protocol: Protocol })._protocol;
  const algorithm = certificate.type.replace(CERTIFICATE_SUFFIX, '').replace('ssh-rsa', 'rsa-sha2-512');
  const request = Buffer.concat([
    Buffer.of(USERAUTH_REQUEST),
    wireStrings(username, 'ssh-connection', 'publickey'),
    Buffer.of(1),
    wireStrings(algorithm + CERTIFICATE_SUFFIX, certificate.blob),
  ]);
  const signature = signatureOf(Buffer.concat([wireStrings(protocol._kex.sessionID), request]), algorithm, key);
  const payload = Buffer.concat([request, wireStrings(wireStrings(algorithm, signature))]);
  const { write } = protocol._packetRW;
  const packet = write.alloc(payload.length);
  packet.set(payload, write.allocStart);
  protocol._authsQueue.push('publickey');
  protocol._cipher.encrypt(write.finalize(packet));
}

function signatureOf(data: Buffer, algorithm: string, { text }: PrivateKey): Buffer {
  const parsed = ssh2.utils.parseKey(text);
  if (parsed instanceof Error) throw parsed;
  const signature = sign(HASHES.get(algorithm), data, { key: parsed.getPrivatePEM(), dsaEncoding: 'ieee-p1363' });
  if (!algorithm.startsWith('ecdsa')) return signature;
  const half = signature.length / 2;
  return wireStrings(signedMagnitude(signature.subarray(0, half)), signedMagnitude(signature.subarray(half)));
}

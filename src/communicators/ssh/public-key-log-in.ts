import { sign } from 'node:crypto';
import ssh2 from 'ssh2';
import { internalsOf } from './client-internals.js';
import type { PrivateKey } from './key-format.js';
import { signedMagnitude, WireReader, wireStrings } from './wire.js';

/** A public key or a certificate, with the means to sign for it. */
export interface Identity {
  readonly blob: Buffer;
  /** Resolves to a whole SSH signature, which starts with the name of its algorithm. */
  sign(data: Buffer, algorithm: string): Promise<Buffer>;
}

const USERAUTH_REQUEST = 50;
const CERTIFICATE_SUFFIX = '-cert-v01@openssh.com';
const RSA_ALGORITHMS = ['rsa-sha2-256', 'rsa-sha2-512'];
const HASHES = new Map([
  ['ssh-rsa', 'sha1'],
  ['rsa-sha2-256', 'sha256'],
  ['rsa-sha2-512', 'sha512'],
  ['ssh-dss', 'sha1'],
  ['ecdsa-sha2-nistp256', 'sha256'],
  ['ecdsa-sha2-nistp384', 'sha384'],
  ['ecdsa-sha2-nistp521', 'sha512'],
]);

/** Logs in by RFC 4252, section 7. ssh2 would name a certificate's signature after the certificate, which servers refuse. */
export class PublicKeyLogIn {
  readonly #client: ssh2.Client;
  readonly #username: string;
  /** The signature algorithms that the server says it takes. An old server says nothing. */
  #serverAlgorithms: readonly string[] = [];

  constructor(client: ssh2.Client, username: string) {
    this.#client = client;
    this.#username = username;
    client.once('handshake', () => {
      const handlers = internalsOf(client)._protocol._handlers;
      const original = handlers.EXT_INFO;
      handlers.EXT_INFO = (protocol, extensions) => {
        this.#serverAlgorithms = extensions.find(({ name }) => name === 'server-sig-algs')?.algs ?? [];
        original(protocol, extensions);
      };
    });
  }

  /** The names under which to offer an identity, best first. */
  algorithmsFor({ blob }: Identity): string[] {
    const type = new WireReader(blob).text();
    const rsa = RSA_ALGORITHMS.find((name) => this.#serverAlgorithms.includes(name));
    if (rsa === undefined || !type.startsWith('ssh-rsa')) return [type];
    // Before version 7.8, OpenSSH takes SHA-2 for RSA keys, but only SHA-1 for their certificates.
    return type === 'ssh-rsa' ? [rsa] : [rsa + CERTIFICATE_SUFFIX, type];
  }

  /**
   * Asks whether the server would take the identity, and signs only if so, since an agent may ask its user each time.
   * Gives a function to call when the attempt is over.
   */
  offer(identity: Identity, algorithm: string, onUnsigned: (error: unknown) => void): () => void {
    const { _handlers: handlers, _kex: exchange } = internalsOf(this.#client)._protocol;
    const request = (isSigned: boolean): Buffer =>
      Buffer.concat([
        Buffer.of(USERAUTH_REQUEST),
        wireStrings(this.#username, 'ssh-connection', 'publickey'),
        Buffer.of(Number(isSigned)),
        wireStrings(algorithm, identity.blob),
      ]);
    const original = handlers.USERAUTH_PK_OK;
    handlers.USERAUTH_PK_OK = () => {
      const data = Buffer.concat([wireStrings(exchange.sessionID), request(true)]);
      identity
        .sign(data, algorithm.replace(CERTIFICATE_SUFFIX, ''))
        .then((signature) => this.#send(Buffer.concat([request(true), wireStrings(signature)])))
        .catch(onUnsigned);
    };
    this.#send(request(false));
    return () => {
      handlers.USERAUTH_PK_OK = original;
    };
  }

  #send(payload: Buffer): void {
    const protocol = internalsOf(this.#client)._protocol;
    const { write } = protocol._packetRW;
    const packet = write.alloc(payload.length);
    packet.set(payload, write.allocStart);
    protocol._authsQueue.push('publickey');
    protocol._cipher.encrypt(write.finalize(packet));
  }
}

export function certificateIdentity(blob: Buffer, key: PrivateKey): Identity {
  return {
    blob,
    sign: (data, algorithm) => Promise.resolve(wireStrings(algorithm, signatureOf(data, algorithm, key))),
  };
}

function signatureOf(data: Buffer, algorithm: string, { text }: PrivateKey): Buffer {
  const parsed = ssh2.utils.parseKey(text);
  if (parsed instanceof Error) throw parsed;
  const signature = sign(HASHES.get(algorithm), data, { key: parsed.getPrivatePEM(), dsaEncoding: 'ieee-p1363' });
  if (!algorithm.startsWith('ecdsa')) return signature;
  const half = signature.length / 2;
  return wireStrings(signedMagnitude(signature.subarray(0, half)), signedMagnitude(signature.subarray(half)));
}

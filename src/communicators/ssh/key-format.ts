import { createPrivateKey, randomBytes, type KeyObject } from 'node:crypto';
import { Failure } from '../../diagnostics/failure.js';
import { signedMagnitude, WireReader, wireStrings, wireUint32 } from './wire.js';

export interface PrivateKey {
  /** In a form that both ssh2 and OpenSSH read. */
  readonly text: string;
  /** The public key as SSH sends it. */
  readonly publicBlob: Buffer;
}

const OPENSSH_MAGIC = 'openssh-key-v1\0';
const OPENSSH_ARMOUR = /-----BEGIN OPENSSH PRIVATE KEY-----([^-]*)-----END OPENSSH PRIVATE KEY-----/;
const HAS_PASSPHRASE = 'it has a passphrase. Add it to an SSH agent and log in through that';

/** Throws a `Failure` whose message is a lower-case phrase. */
export function parsePrivateKey(text: string): PrivateKey {
  const armoured = OPENSSH_ARMOUR.exec(text);
  if (armoured) return parseOpensshKey(Buffer.from(armoured[1] ?? '', 'base64'));
  if (/ENCRYPTED PRIVATE KEY|Proc-Type: 4,ENCRYPTED/.test(text)) throw new Failure(HAS_PASSPHRASE);
  if (/^(?:ssh|ecdsa)-\S+ AAAA|PUBLIC KEY-/.test(text)) throw new Failure('it is a public key, not a private one');
  let key: KeyObject;
  try {
    key = createPrivateKey(text);
  } catch (cause) {
    throw new Failure('it is not a private key in OpenSSH or PEM form', { cause });
  }
  return encodePrivateKey(key);
}

export function encodePrivateKey(key: KeyObject): PrivateKey {
  const kind = key.asymmetricKeyType;
  if (kind !== 'rsa' && kind !== 'ec' && kind !== 'ed25519') {
    throw new Failure(`its kind, ${kind ?? 'unknown'}, is not one of RSA, ECDSA and Ed25519`);
  }
  const jwk = key.export({ format: 'jwk' });
  const part = (name: 'n' | 'e' | 'x' | 'y' | 'd'): Buffer => Buffer.from(jwk[name] ?? '', 'base64url');
  if (kind === 'ed25519') return encodeEd25519(part('x'), part('d'));
  const text = key.export({ format: 'pem', type: kind === 'rsa' ? 'pkcs1' : 'sec1' }).toString();
  if (kind === 'rsa') {
    return { text, publicBlob: wireStrings('ssh-rsa', signedMagnitude(part('e')), signedMagnitude(part('n'))) };
  }
  if (!jwk.crv?.startsWith('P-')) throw new Failure('its curve is not one of P-256, P-384 and P-521');
  const curve = jwk.crv.replace('P-', 'nistp');
  const point = Buffer.concat([Buffer.of(4), part('x'), part('y')]);
  return { text, publicBlob: wireStrings(`ecdsa-sha2-${curve}`, curve, point) };
}

/** A line for `authorized_keys`, without a comment. */
export function authorizedKey({ publicBlob }: PrivateKey): string {
  return `${new WireReader(publicBlob).text()} ${publicBlob.toString('base64')}`;
}

/** The layout is in OpenSSH's PROTOCOL.key. */
function parseOpensshKey(bytes: Buffer): PrivateKey {
  const reader = new WireReader(bytes);
  reader.bytes(OPENSSH_MAGIC.length);
  if (reader.text() !== 'none') throw new Failure(HAS_PASSPHRASE);
  reader.string(); // key derivation function
  reader.string(); // its options
  reader.uint32(); // number of keys
  const publicBlob = reader.string();
  reader.string(); // private key, read only to find a file that is cut short
  if (new WireReader(publicBlob).text().startsWith('sk-')) {
    throw new Failure('it belongs to a hardware token, which is not supported');
  }
  return { text: armour(bytes), publicBlob };
}

function encodeEd25519(publicKey: Buffer, seed: Buffer): PrivateKey {
  const publicBlob = wireStrings('ssh-ed25519', publicKey);
  const check = randomBytes(4);
  const secret = Buffer.concat([check, check, publicBlob, wireStrings(Buffer.concat([seed, publicKey]), '')]);
  const padding = Buffer.of(1, 2, 3, 4, 5, 6, 7).subarray(0, -secret.length & 7);
  const header = Buffer.concat([Buffer.from(OPENSSH_MAGIC), wireStrings('none', 'none', ''), wireUint32(1)]);
  const body = wireStrings(publicBlob, Buffer.concat([secret, padding]));
  return { text: armour(Buffer.concat([header, body])), publicBlob };
}

function armour(bytes: Buffer): string {
  const lines = bytes.toString('base64').replace(/.{1,70}/g, '$&\n');
  return `-----BEGIN OPENSSH PRIVATE KEY-----\n${lines}-----END OPENSSH PRIVATE KEY-----\n`;
}

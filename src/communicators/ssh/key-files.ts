import { Failure, fileProblem } from '../../diagnostics/failure.js';
import { readSourceBytes } from '../../diagnostics/read-source.js';
import { decodeText } from '../../diagnostics/text-encoding.js';
import { hostPathWithHome, type Host } from '../../sdk/host.js';
import { parsePrivateKey, type PrivateKey } from './key-format.js';
import { WireReader } from './wire.js';

export interface Certificate {
  /** Such as `ssh-ed25519-cert-v01@openssh.com`. */
  readonly type: string;
  readonly blob: Buffer;
}

export function readPrivateKey(host: Host, file: string): PrivateKey {
  return readKeyFile(host, file, 'private key', parsePrivateKey);
}

export function readCertificate(host: Host, file: string, key: PrivateKey): Certificate {
  return readKeyFile(host, file, 'certificate', (text) => parseCertificate(text, key));
}

function readKeyFile<T>(host: Host, file: string, what: string, parse: (text: string) => T): T {
  try {
    return parse(decodeText(readSourceBytes(hostPathWithHome(host, file))).text.replaceAll('\r\n', '\n'));
  } catch (cause) {
    throw new Failure(`Cannot use the ${what} "${file}": ${fileProblem(cause)}.`, { cause });
  }
}

/** The layout is in OpenSSH's PROTOCOL.certkeys. */
function parseCertificate(text: string, { publicBlob }: PrivateKey): Certificate {
  const [, type, base64] = /^(\S+-cert-v01@openssh\.com)\s+(\S+)/m.exec(text) ?? [];
  if (type === undefined || base64 === undefined) throw new Failure('it is not an OpenSSH certificate');
  const blob = Buffer.from(base64, 'base64');
  const keyFields = publicBlob.subarray(4 + publicBlob.readUInt32BE());
  const reader = new WireReader(blob);
  reader.string(); // type
  reader.string(); // nonce
  // The signer's key is in the certificate too, so only the key's own place counts.
  if (!blob.subarray(reader.position).subarray(0, keyFields.length).equals(keyFields))
    throw new Failure('it certifies a different key');
  reader.bytes(keyFields.length + 8 + 4); // key, serial, role
  reader.string(); // key id
  reader.string(); // principals
  reader.bytes(8); // valid after
  const validBefore = Number(reader.bytes(8).readBigUInt64BE()) * 1000;
  if (validBefore < Date.now()) throw new Failure(`it expired at ${new Date(validBefore).toISOString()}`);
  return { type, blob };
}

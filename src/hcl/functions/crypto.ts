import { constants, createHash, privateDecrypt } from 'node:crypto';
import { CallError } from '../eval/scope.js';
import { STRING } from '../values/type.js';
import { defineFunction, defineTextFunction, param, quote, type Documented } from './define.js';
import type { FunctionEnvironment } from './environment.js';
import { onFirstUse } from './on-first-use.js';
import { base64Bytes } from './text.js';

const bcrypt = onFirstUse(() => import('bcryptjs'));

/** Each step of the cost doubles the time, and a hash that is under way cannot be cancelled. */
const BCRYPT = { lowestCost: 4, usualCost: 10, highestCost: 18, saltBytes: 16, longestText: 72 };
const UUID = /^(?:urn:uuid:|\{)?([\da-f]{8}(?:-[\da-f]{4}){3}-[\da-f]{12}|[\da-f]{32})\}?$/i;
const NAMESPACES = new Map(
  Object.entries({ dns: 0, url: 1, oid: 2, x500: 4 }).map(([name, digit]) => [
    name,
    `6ba7b81${digit}-9dad-11d1-80b4-00c04fd430c8`,
  ]),
);

function digestFunction(algorithm: string, label: string, startOfExample: string): Documented {
  return defineTextFunction({
    doc: `The ${label} hash of a string, in hexadecimal.`,
    example: { call: `substr(${algorithm}("abc"), 0, 8)`, result: `"${startOfExample}"` },
    run: (text) => createHash(algorithm).update(text).digest('hex'),
  });
}

function uuidOf(source: Uint8Array, version: number): string {
  const bytes = Buffer.from(source.subarray(0, 16));
  bytes.writeUInt8((bytes.readUInt8(6) & 0x0f) | (version << 4), 6);
  bytes.writeUInt8((bytes.readUInt8(8) & 0x3f) | 0x80, 8);
  return bytes.toString('hex').replace(/^(.{8})(.{4})(.{4})(.{4})/, '$1-$2-$3-$4-');
}

/**
 * Decrypts RSA and removes the PKCS #1 v1.5 padding itself. Node refuses to, because of a remote timing attack that
 * does not apply to a template's own call.
 */
function decryptRsa(ciphertext: Buffer, key: string): string {
  let block: Buffer;
  try {
    block = privateDecrypt({ key, padding: constants.RSA_NO_PADDING }, ciphertext);
  } catch {
    throw new CallError('The key is no unencrypted RSA private key in PEM, or the text was not made for it.');
  }
  const paddingEnd = block.indexOf(0, 2);
  if (block.readUInt16BE(0) !== 2 || paddingEnd < 10) throw new CallError('The text was not encrypted for this key.');
  return block.subarray(paddingEnd + 1).toString();
}

export function cryptoFunctions(environment: FunctionEnvironment): Record<string, Documented> {
  return {
    bcrypt: defineFunction({
      doc: 'A bcrypt hash with a new random salt. The cost is 10 unless given.',
      example: { call: 'bcrypt(var.password)' },
      parameters: [param.string('text'), param.optional(param.integer('cost'))],
      returns: STRING,
      run([text, cost = BCRYPT.usualCost]) {
        if (cost > BCRYPT.highestCost) throw new CallError(`The cost is at most ${BCRYPT.highestCost}.`, 1);
        if (Buffer.byteLength(text) > BCRYPT.longestText)
          throw new CallError(`bcrypt takes at most ${BCRYPT.longestText} bytes.`, 0);
        const { encodeBase64, hashSync } = bcrypt();
        const rounds = String(cost < BCRYPT.lowestCost ? BCRYPT.usualCost : cost).padStart(2, '0');
        return hashSync(
          text,
          `$2a$${rounds}$${encodeBase64(environment.randomBytes(BCRYPT.saltBytes), BCRYPT.saltBytes)}`,
        );
      },
    }),
    md5: digestFunction('md5', 'MD5', '90015098'),
    rsadecrypt: defineFunction({
      doc: 'Decrypts Base64 text that was encrypted with RSA and PKCS #1 v1.5 padding.',
      example: { call: 'rsadecrypt(var.password_data, file("key.pem"))' },
      parameters: [param.string('ciphertext'), param.string('key')],
      returns: STRING,
      run: ([ciphertext, key]) => decryptRsa(base64Bytes(ciphertext, 0), key),
    }),
    sha1: digestFunction('sha1', 'SHA-1', 'a9993e36'),
    sha256: digestFunction('sha256', 'SHA-256', 'ba7816bf'),
    sha512: digestFunction('sha512', 'SHA-512', 'ddaf35a1'),
    uuidv4: defineFunction({
      doc: 'A new random UUID at every call.',
      example: { call: 'uuidv4()' },
      parameters: [],
      returns: STRING,
      run: () => uuidOf(environment.randomBytes(16), 4),
    }),
    uuidv5: defineFunction({
      doc: 'The UUID of a name in a namespace: `dns`, `url`, `oid`, `x500` or a UUID.',
      example: { call: 'uuidv5("dns", "www.example.com")', result: '"2ed6657d-e927-568b-95e1-2665a8aea6a2"' },
      parameters: [param.string('namespace'), param.string('name')],
      returns: STRING,
      run([namespace, name]) {
        const digits = UUID.exec(NAMESPACES.get(namespace) ?? namespace)?.[1]?.replaceAll('-', '');
        if (digits === undefined) throw new CallError(`${quote(namespace)} is not dns, url, oid, x500 or a UUID.`, 0);
        return uuidOf(createHash('sha1').update(digits, 'hex').update(name).digest(), 5);
      },
    }),
  };
}

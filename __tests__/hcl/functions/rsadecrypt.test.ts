import { constants, generateKeyPairSync, publicEncrypt } from 'node:crypto';
import { describe, expect, it } from 'vitest';
import { expression, resultOf } from '../../support/hcl-examples.js';

const KEY_BYTES = 128;
const { publicKey, privateKey } = generateKeyPairSync('rsa', { modulusLength: KEY_BYTES * 8 });
const PEM = privateKey.export({ type: 'pkcs1', format: 'pem' });

function decrypt(bytes: Buffer, padding: number, key = PEM) {
  const ciphertext = publicEncrypt({ key: publicKey, padding }, bytes).toString('base64');
  return resultOf(expression, `rsadecrypt("${ciphertext}", ${JSON.stringify(key)})`);
}

describe('rsadecrypt', () => {
  it.each([
    ['a short text', 'pässword'],
    ['an empty text', ''],
    ['the longest text, which leaves eight bytes of padding', 'a'.repeat(KEY_BYTES - 11)],
  ])('decrypts %s', async (_name, text) => {
    expect(await decrypt(Buffer.from(text), constants.RSA_PKCS1_PADDING)).toBe(`"${text}"`);
  });

  it.each([
    ['a block of another type', [0, 1, ...Array(8).fill(0xff), 0]],
    ['only seven bytes of padding', [0, 2, ...Array(7).fill(0xff), 0]],
    ['padding that never ends', [0, 2]],
  ])('refuses %s', async (_name, start) => {
    const block = Buffer.concat([Buffer.from(start), Buffer.alloc(KEY_BYTES - start.length, 'a')]);
    await expect(decrypt(block, constants.RSA_NO_PADDING)).rejects.toThrow('not encrypted for this key');
  });

  it('refuses a key that is no PEM', async () => {
    await expect(decrypt(Buffer.from('a'), constants.RSA_PKCS1_PADDING, 'key')).rejects.toThrow(
      'RSA private key in PEM',
    );
  });
});

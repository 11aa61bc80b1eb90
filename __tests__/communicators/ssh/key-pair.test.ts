import ssh2 from 'ssh2';
import { expect, test } from 'vitest';
import { createKeyPair, keyPairFromText, keySizeProblem } from '../../../src/communicators/ssh/key-pair.js';

test.each([
  { type: 'rsa', bits: 1024, name: 'ssh-rsa' },
  { type: 'ecdsa', bits: 256, name: 'ecdsa-sha2-nistp256' },
  { type: 'ecdsa', bits: 384, name: 'ecdsa-sha2-nistp384' },
  { type: 'ecdsa', bits: undefined, name: 'ecdsa-sha2-nistp521' },
  { type: 'ed25519', bits: undefined, name: 'ssh-ed25519' },
] as const)('a new $name key signs what its public line verifies', async ({ type, bits, name }) => {
  const pair = await createKeyPair({ temporary_key_pair_type: type, temporary_key_pair_bits: bits }, 'note');
  const signer = ssh2.utils.parseKey(pair.privateKey) as ssh2.ParsedKey;
  const verifier = ssh2.utils.parseKey(pair.publicKey) as ssh2.ParsedKey;
  expect([verifier.type, verifier.comment, verifier.verify('text', signer.sign('text'))]).toEqual([name, 'note', true]);
  expect(`${keyPairFromText(pair.privateKey).publicKey} note`).toBe(pair.publicKey);
});

test.each([
  {
    type: 'rsa',
    fine: [undefined, 0, 1024, 16_384],
    wrong: [1023, 16_385],
    says: 'An RSA key has from 1024 to 16384 bits.',
  },
  { type: 'ecdsa', fine: [0, 256, 384, 521], wrong: [512, 2048], says: 'An ECDSA key has 256, 384 or 521 bits.' },
] as const)('the sizes of an $type key', ({ type, fine, wrong, says }) => {
  const problemOf = (bits?: number) => keySizeProblem({ temporary_key_pair_type: type, temporary_key_pair_bits: bits });
  expect(fine.map(problemOf)).toEqual(fine.map(() => undefined));
  expect(wrong.map(problemOf)).toEqual([says, says]);
});

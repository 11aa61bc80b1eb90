import { expect, test } from 'vitest';
import { digestPath } from '../../../../src/engine/records/fingerprint/file-digest.js';
import { Material } from '../../../../src/engine/records/fingerprint/material.js';
import { Redactor } from '../../../../src/engine/session/redactor.js';
import { makeProject } from '../../../support/project.js';

const SECRET = 'geheimnis-für-uns';

async function holdsSecret(before: Buffer, encoding: BufferEncoding, searchesLargeFiles = false) {
  const project = makeProject({ file: Buffer.concat([before, Buffer.from(SECRET, encoding)]) });
  const redactor = new Redactor(() => {});
  redactor.add(SECRET);
  const newMaterial = () => new Material(redactor, { heading: 'test' });
  const context = { signal: new AbortController().signal, redactor, newMaterial, searchesLargeFiles };
  const [{ material }] = await digestPath(project.path('file'), context);
  return material.holdsSecret;
}

test.each(['utf8', 'latin1'] as const)('a secret in %s is found in a binary file', async (encoding) => {
  expect(await holdsSecret(Buffer.from([0xff]), encoding)).toBe(true);
});

test('a large file is searched only on request, and a character may span two chunks', async () => {
  const before = Buffer.alloc(4 * 2 ** 20 - SECRET.indexOf('ü') - 1);
  expect(await holdsSecret(before, 'utf8')).toBe(false);
  expect(await holdsSecret(before, 'utf8', true)).toBe(true);
});

import { expect, test } from 'vitest';
import { digestIn } from '../../../src/components/docker/reference.js';

const DIGESTS = ['127.0.0.1:5000/team/app@sha256:aa', 'team/app@sha256:bb', 'debian@sha256:cc'];

test.each([
  ['127.0.0.1:5000/team/app', DIGESTS[0]],
  ['127.0.0.1:5000/team/app:1', DIGESTS[0]],
  ['team/app:1', DIGESTS[1]],
  ['docker.io/team/app:1', DIGESTS[1]],
  ['index.docker.io/library/debian', DIGESTS[2]],
  ['team/other:1', undefined],
])('the digest of %s is the one in its own repository', (reference, digest) => {
  expect(digestIn(reference, DIGESTS)).toBe(digest);
});

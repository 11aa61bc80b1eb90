import { expect, test } from 'vitest';
import type { NotReady } from '../../src/hcl/eval/not-ready.js';
import { SecretStores } from '../../src/secrets/secret-stores.js';
import { makeProject } from '../support/project.js';
import { httpServer } from '../support/servers.js';

test('a cancel ends the wait for credentials that never come', async () => {
  const cancel = new AbortController();
  const server = await httpServer(() => cancel.abort(new Error('Cancelled by the test.')));
  const project = makeProject({ token: 'dummy' });
  const env = {
    ...project.host.env,
    AWS_REGION: 'us-east-1',
    AWS_ENDPOINT_URL: server.url,
    AWS_WEB_IDENTITY_TOKEN_FILE: 'token',
    AWS_ROLE_ARN: 'arn:aws:iam::123456789012:role/dummy',
  };
  const stores = new SecretStores({ ...project.host, env }, cancel.signal, () => {});
  try {
    stores.secretsManagerRaw('a');
  } catch (error) {
    await (error as NotReady).ready;
  }
  expect(() => stores.secretsManagerRaw('a')).toThrow('Cancelled by the test.');
  expect(server.requests).toHaveLength(1);
});

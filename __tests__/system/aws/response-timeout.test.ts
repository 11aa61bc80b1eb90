import { GetCallerIdentityCommand, STSClient } from '@aws-sdk/client-sts';
import { expect, test } from 'vitest';
import { openAwsSession } from '../../../src/system/aws/client-config.js';
import { makeProject } from '../../support/project.js';
import { httpServer } from '../../support/servers.js';

const KEYS = { region: 'us-east-1', accessKey: 'dummy', secretKey: 'dummy' };
const assumeRole = { roleArn: 'arn:aws:iam::123456789012:role/r' };

function hostAt(url: string) {
  const { host } = makeProject();
  return { ...host, env: { ...host.env, AWS_ENDPOINT_URL: url } };
}

test.each([
  { name: 'before its answer', start: undefined },
  { name: 'within its answer', start: '<GetCallerIdentityResponse>' },
])('an endpoint that freezes $name is given up on at the second try', async ({ start }) => {
  const server = await httpServer((_request, response) => void (start && response.write(start)));
  const session = await openAwsSession(hostAt(server.url), KEYS);
  const client = new STSClient(session.clientConfig('STS', { timeoutMilliseconds: 100 }));
  await expect(client.send(new GetCallerIdentityCommand({}))).rejects.toThrow(
    `${server.url} has not answered for 200ms`,
  );
});

test('a cancel ends the wait for a role', async () => {
  const cancel = new AbortController();
  const server = await httpServer(() => cancel.abort(new Error('Cancelled.')));
  const session = await openAwsSession(hostAt(server.url), { ...KEYS, assumeRole });
  await expect(session.clientConfig('EC2', { signal: cancel.signal }).credentials()).rejects.toThrow('Cancelled.');
});

test('a role is assumed once for all clients', async () => {
  const server = await httpServer((_request, response) =>
    response.end(`<AssumeRoleResponse><AssumeRoleResult><Credentials>
      <AccessKeyId>role-key</AccessKeyId><SecretAccessKey>dummy</SecretAccessKey><SessionToken>t</SessionToken>
      <Expiration>2999-01-01T00:00:00Z</Expiration>
    </Credentials></AssumeRoleResult></AssumeRoleResponse>`),
  );
  const session = await openAwsSession(hostAt(server.url), { ...KEYS, assumeRole });
  await session.clientConfig('EC2').credentials();
  const { accessKeyId } = await session.clientConfig('IAM').credentials();
  expect([accessKeyId, server.requests.length]).toEqual(['role-key', 1]);
});

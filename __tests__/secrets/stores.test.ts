import type http from 'node:http';
import https from 'node:https';
import { describe, expect, test } from 'vitest';
import { makeCertificate } from '../support/certificates.js';
import { packwright } from '../support/cli.js';
import { shortenPauses } from '../support/pauses.js';
import { makeProject, type Project } from '../support/project.js';
import { freePort, httpServer, listen } from '../support/servers.js';
import { nullTemplate, shellLocal } from '../support/templates.js';

const [TOKEN, SECRET] = ['token-4711', 'hunter2-hunter2'];

/** The reading half of the kv APIs of Vault and Consul. */
const store: http.RequestListener = ({ url, headers }, response) => {
  const reply = (status: number, body: unknown) => response.writeHead(status).end(JSON.stringify(body));
  const token = headers['x-vault-token'] ?? headers['x-consul-token'];
  const secret = { data: { password: SECRET } };
  if (url === '/v1/sys/wrapping/unwrap' && token === 'wrapped') reply(200, secret);
  else if (token !== TOKEN) reply(403, { errors: [`permission denied for ${token}`] });
  else if (headers['x-vault-wrap-ttl']) reply(200, { data: null, wrap_info: { token: 'wrapped' } });
  else if (url === '/v1/old/db') reply(200, secret);
  else if (url === '/v1/new/data/db') reply(200, { data: { ...secret, metadata: { version: 1 } } });
  else if (url === '/v1/kv/app/db') reply(200, [{ Key: 'app/db', Value: btoa(SECRET) }]);
  else reply(404, { errors: [] });
};

async function read(call: string, env: Record<string, string>, project: Project = makeProject()) {
  const step = shellLocal('printf %s "${local.a}" > got', 'echo "${local.b} ${base64encode(local.a)}"');
  project.write({
    'main.pkr.hcl': nullTemplate(
      step,
      `locals {
 a = ${call}
 b = ${call}
}`,
    ),
  });
  const { exit, output } = await packwright(project, ['build', '.'], { env });
  expect(output).not.toContain(TOKEN);
  return { output, got: exit === 0 ? project.read('got') : undefined };
}

describe.each([
  { name: 'Vault', call: 'vault("old/db", "password")', address: 'VAULT_ADDR', token: 'VAULT_TOKEN', tls: 'VAULT' },
  {
    name: 'Consul',
    call: 'consul_key("app/db")',
    address: 'CONSUL_HTTP_ADDR',
    token: 'CONSUL_HTTP_TOKEN',
    tls: 'CONSUL',
  },
])('$name', ({ name, call, address, token, tls }) => {
  const at = (url: string) => ({ [address]: url, [token]: TOKEN, VAULT_MAX_RETRIES: '0' });

  test('is asked once for a secret that is used twice', async () => {
    const server = await httpServer(store);
    expect([(await read(call, at(server.url))).got, server.requests.length]).toEqual([SECRET, 1]);
  });

  test('tells a missing key, a refused token and a dead server apart', async () => {
    const { url } = await httpServer(store);
    expect((await read(call.replace('db', 'other'), at(url))).output).toMatch(`${name} has no`);
    expect((await read(call, { ...at(url), [token]: `${TOKEN}-old` })).output).toMatch(`${name} refused the token`);
    expect((await read(call, at(`http://127.0.0.1:${await freePort()}`))).output).toMatch(`Cannot reach ${name}`);
  });

  test('checks the server, and shows a client certificate', async () => {
    const project = makeProject();
    const [own, client] = [makeCertificate(project, 'store'), makeCertificate(project, 'client')];
    const { port } = await listen(https.createServer({ ...own, ca: client.cert, requestCert: true }, store));
    const settings = {
      CACERT: 'store.crt',
      TLS_SERVER_NAME: 'store.test',
      CLIENT_CERT: 'client.crt',
      CLIENT_KEY: 'client.key',
    };
    const attempt = async (changes: object, more = {}) => {
      const env = Object.entries({ ...settings, ...changes }).map(([key, value]) => [`${tls}_${key}`, value]);
      return read(call, { ...at(`https://127.0.0.1:${port}`), ...Object.fromEntries(env), ...more }, project);
    };
    const unchecked = { VAULT_SKIP_VERIFY: '1', CONSUL_HTTP_SSL_VERIFY: 'false' };
    expect(await attempt({})).toMatchObject({ got: SECRET });
    expect(await attempt({ CACERT: '', CAPATH: '.' })).toMatchObject({ got: SECRET });
    expect(await attempt({ CACERT: '' }, unchecked)).toMatchObject({ got: SECRET });
    const refusal = (reason: RegExp) => ({ got: undefined, output: expect.stringMatching(reason) });
    expect(await attempt({ CACERT: '' })).toEqual(refusal(/self-signed certificate/));
    expect(await attempt({ TLS_SERVER_NAME: '' })).toEqual(refusal(/does not match certificate's altnames/));
    expect(await attempt({ CLIENT_CERT: '', CLIENT_KEY: '' })).toEqual(refusal(/certificate required/));
  });

  test('does not follow a redirect from one plain port to another', async () => {
    const other = await httpServer(store);
    const first = await httpServer(({ url }, response) => response.writeHead(307, { location: other.url + url }).end());
    expect([(await read(call, at(first.url))).output, other.requests]).toEqual([
      expect.stringMatching('plain HTTP'),
      [],
    ]);
  });

  test('does not follow a redirect to plain HTTP', async () => {
    const [project, plain] = [makeProject(), await httpServer(store)];
    const { port } = await listen(
      https.createServer(makeCertificate(project, 'store'), ({ url }, response) =>
        response.writeHead(307, { location: plain.url + url }).end(),
      ),
    );
    const env = { ...at(`https://127.0.0.1:${port}`), VAULT_SKIP_VERIFY: '1', CONSUL_HTTP_SSL_VERIFY: 'false' };
    expect([(await read(call, env, project)).output, plain.requests]).toEqual([
      expect.stringMatching('plain HTTP'),
      [],
    ]);
  });
});

test.each([
  ['kv 2', 'new/data/db', {}],
  ['a wrapped answer', 'old/db', { VAULT_WRAP_TTL: '1m' }],
])('Vault reads %s, and the secret stays hidden', async (_what, path, env) => {
  const server = await httpServer(store);
  const settings = {
    VAULT_AGENT_ADDR: server.url,
    VAULT_TOKEN: TOKEN,
    VAULT_NAMESPACE: 'ops',
    VAULT_MFA: 'a:1',
    ...env,
  };
  const { got, output } = await read(`vault("${path}", "password")`, settings);
  expect([got, output]).toEqual([SECRET, expect.stringContaining('<sensitive> <sensitive>')]);
  expect(server.requests[0].headers).toMatchObject({ 'x-vault-namespace': 'ops', 'x-vault-mfa': 'a:1' });
});

test('Vault is asked again after a server error, until its time is up', async () => {
  const pauses = shortenPauses();
  const flaky = await httpServer((request, response) =>
    flaky.requests.length < 2 && request.headers['x-vault-namespace']
      ? response.writeHead(503).end()
      : store(request, response),
  );
  const call = 'vault("old/db", "password")';
  expect((await read(call, { VAULT_ADDR: flaky.url, VAULT_TOKEN: TOKEN, VAULT_NAMESPACE: 'a' })).got).toBe(SECRET);
  expect(pauses.map((pause) => Math.floor(pause / 1000))).toEqual([1, 2]);
  const env = { VAULT_ADDR: (await httpServer(() => {})).url, VAULT_TOKEN: TOKEN, VAULT_CLIENT_TIMEOUT: '50ms' };
  expect((await read(call, env)).output).toContain('Cannot reach Vault');
  expect(pauses, 'no retry once the time is up').toHaveLength(2);
});

test('a legacy template reads a store in a variable, and nowhere else', async () => {
  const env = { VAULT_ADDR: (await httpServer(store)).url, VAULT_TOKEN: TOKEN };
  const call = '{{ vault `old/db` `password` }}';
  const run = (inline: string) => {
    const builders = [{ type: 'null', communicator: 'none' }];
    const template = { variables: { p: call }, builders, provisioners: [{ type: 'shell-local', inline }] };
    return packwright(makeProject({ 't.json': JSON.stringify(template) }), ['build', 't.json'], { env });
  };
  expect(await run('echo is {{ user `p` }}')).toMatchObject({
    exit: 0,
    output: expect.stringContaining('is <sensitive>'),
  });
  expect(await run(`echo ${call}`)).toMatchObject({ exit: 1, output: expect.stringContaining('t.json line 1') });
});

import http from 'node:http';
import https from 'node:https';
import net from 'node:net';
import { expect, test } from 'vitest';
import { makeCertificate } from '../support/certificates.js';
import { makeProject } from '../support/project.js';
import { listen } from '../support/servers.js';
import { block, nullTemplate, shellLocal } from '../support/templates.js';
import { runDist } from './support/dist.js';

test('HTTP goes through HTTP_PROXY, and TLS is tunnelled through HTTPS_PROXY', async () => {
  const step = shellLocal('echo ${data.http.a.body} ${local.secret} > got');
  const sources = block('data "http" "a"', { url: 'http://web.test/x' }) + 'locals { secret = vault("kv/a", "b") }';
  const project = makeProject({ 'main.pkr.hcl': nullTemplate(step, sources) });
  const vault = await listen(
    https.createServer(makeCertificate(project, 'vault'), (_request, response) =>
      response.end('{"data":{"b":"tunnelled"}}'),
    ),
  );
  const tunnels: string[] = [];
  const proxy = await listen(
    http
      .createServer(({ url }, response) => response.writeHead(200, { 'content-type': 'text/plain' }).end(url))
      .on('connect', ({ url }, socket) => {
        tunnels.push(url!);
        socket.write('HTTP/1.1 200 OK\r\n\r\n');
        socket.pipe(net.connect(vault.port, '127.0.0.1').on('error', () => {})).pipe(socket);
      }),
  );
  const address = `http://127.0.0.1:${proxy.port}`;
  const env = {
    HTTP_PROXY: address,
    HTTPS_PROXY: address,
    VAULT_ADDR: 'https://vault.test',
    VAULT_CACERT: 'vault.crt',
    VAULT_TOKEN: 'token',
  };
  const { exit, output } = await runDist(project, ['build', '.'], { env });
  expect(exit, output).toBe(0);
  expect([project.read('got'), tunnels]).toEqual(['http://web.test/x tunnelled\n', ['vault.test:443']]);
});

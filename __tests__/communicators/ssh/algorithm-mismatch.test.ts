import net from 'node:net';
import { expect, test } from 'vitest';
import { wireStrings } from '../../../src/communicators/ssh/wire.js';
import { packwright } from '../../support/cli.js';
import { makeProject } from '../../support/project.js';
import { listen } from '../../support/servers.js';
import { oneBuild } from '../../support/templates.js';

const KEXINIT = 20;

/** A server that only greets and lists its algorithms, as in RFC 4253, section 7.1. */
function serverOffering({ exchange = 'curve25519-sha256', hostKey = 'ssh-ed25519', cipher = 'aes128-ctr' }) {
  const lists = wireStrings(exchange, hostKey, cipher, cipher, 'hmac-sha1', 'hmac-sha1', 'none', 'none', '', '');
  const payload = Buffer.concat([Buffer.of(KEXINIT), Buffer.alloc(16), lists, Buffer.alloc(5)]);
  const padding = 16 - ((payload.length + 5) % 8);
  const packet = wireStrings(Buffer.concat([Buffer.of(padding), payload, Buffer.alloc(padding)]));
  return listen(net.createServer((socket) => socket.write(Buffer.concat([Buffer.from('SSH-2.0-old\r\n'), packet]))));
}

test.each([
  { offer: { hostKey: 'ssh-dss' }, expected: 'its only host key types are ssh-dss. DSA keys (ssh-dss) are not' },
  { offer: { cipher: 'aes128-cbc,3des-cbc' }, expected: 'are aes128-cbc, 3des-cbc. Name one of them in ssh_ciphers.' },
  { offer: { exchange: 'diffie-hellman-group1-sha1' }, expected: 'group1-sha1. Name one of them in ssh_key_exchange' },
])('says what a server offers, without waiting for the timeout: $offer', async ({ offer, expected }) => {
  const { port } = await serverOffering(offer);
  const logIn = { ssh_host: '127.0.0.1', ssh_port: port, ssh_username: 'u', ssh_password: 'open-sesame' };
  const cancel = new AbortController();
  const { output } = await packwright(makeProject({ 'main.pkr.hcl': oneBuild('null', logIn) }), ['build', '.'], {
    signal: cancel.signal,
    onOutput: (text) => text.includes('Trying again') && cancel.abort(),
  });
  expect(output).toContain(expected);
});

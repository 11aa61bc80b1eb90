import { generateKeyPairSync } from 'node:crypto';
import { expect, test } from 'vitest';
import { createLibrary } from '../../../src/library/library.js';
import { makeProject } from '../../support/project.js';
import { oneBuild } from '../../support/templates.js';

const { privateKey, publicKey } = generateKeyPairSync('ec', { namedCurve: 'P-256' });
const PEM = { type: 'pkcs8', format: 'pem' } as const;
const LOCKED = { cipher: 'aes-128-cbc', passphrase: 'word' };
const FILES = {
  key: privateKey.export(PEM),
  locked: privateKey.export({ ...PEM, ...LOCKED }),
  'locked-sec1': privateKey.export({ ...PEM, ...LOCKED, type: 'sec1' }),
  public: publicKey.export({ ...PEM, type: 'spki' }),
  'public-line': 'ssh-ed25519 AAAAC3Nza',
  prose: 'Hello.',
  ed448: generateKeyPairSync('ed448').privateKey.export(PEM),
  koblitz: generateKeyPairSync('ec', { namedCurve: 'secp256k1' }).privateKey.export(PEM),
};
const withKey = (file: string) => ({ ssh_password: undefined, ssh_private_key_file: file });
const BASTION = { ssh_bastion_host: 'localhost', ssh_bastion_password: 'word' };

async function problemsOf(options: object) {
  const all = { ssh_host: 'localhost', ssh_username: 'me', ssh_password: 'word', ...options };
  const given = Object.fromEntries(Object.entries(all).filter(([, value]) => value !== undefined));
  const { cwd, host } = makeProject({ ...FILES, 'main.pkr.hcl': oneBuild('null', given) });
  const { diagnostics } = await createLibrary().validate('.', { cwd, env: host.env });
  return diagnostics.map(({ severity, detail, location }) => ({ severity, detail, line: location?.lines[0] }));
}

test.each([
  { name: 'the highest port', options: { ssh_port: 65_535 } },
  { name: 'port 0, which means the default', options: { ssh_port: 0 } },
  { name: 'a bastion with a password', options: BASTION },
  { name: 'a bastion with an agent', options: { ssh_bastion_host: 'localhost', ssh_bastion_agent_auth: true } },
  { name: 'a bastion that asks', options: { ssh_bastion_host: 'localhost', ssh_bastion_interactive: true } },
  { name: "a bastion with the guest's key", options: { ssh_bastion_host: 'localhost', ...withKey('key') } },
  { name: 'each form of tunnel', options: { ssh_local_tunnels: ['1:host:65535', '65535:[::1]:1', '80::80'] } },
  { name: 'an old cipher', options: { ssh_ciphers: ['3des-cbc', 'aes128-cbc', 'aes192-cbc', 'aes256-cbc'] } },
  { name: 'anything without SSH', options: { communicator: 'none', ssh_port: -1, ssh_username: undefined } },
])('accepts $name', async ({ options }) => {
  expect(await problemsOf(options)).toEqual([]);
});

test.each([
  { name: 'no user', options: { ssh_username: undefined }, at: 'source', says: 'SSH needs a user to log in as.' },
  { name: 'a high port', options: { ssh_port: 65_536 }, says: 'A port is a number from 1 to 65535.' },
  { name: 'a negative bastion port', options: { ssh_bastion_port: -1 }, says: 'A port is a number' },
  { name: 'a high proxy port', options: { ssh_proxy_port: 65_536 }, says: 'A port is a number' },
  { name: 'an unknown communicator', options: { communicator: 'telnet' }, says: 'There is no communicator "telnet".' },
  { name: 'a bastion with no log-in', options: { ssh_bastion_host: 'b' }, says: 'The bastion needs a way to log in.' },
  { name: 'two routes', options: { ...BASTION, ssh_proxy_host: 'p' }, says: 'or "ssh_proxy_host", not both.' },
  {
    name: 'a tunnel of two parts',
    options: { ssh_local_tunnels: ['1:a:2', '80:80'] },
    says: '"80:80" is not a tunnel.',
  },
  { name: 'a tunnel of four parts', options: { ssh_local_tunnels: ['a:1:b:2'] }, says: 'is not a tunnel.' },
  { name: 'a tunnel with a tail', options: { ssh_local_tunnels: ['1:b:2x'] }, says: 'is not a tunnel.' },
  { name: 'a tunnel from a high port', options: { ssh_remote_tunnels: ['65536:a:1'] }, says: 'is not a tunnel.' },
  { name: 'a tunnel to a high port', options: { ssh_remote_tunnels: ['1:a:65536'] }, says: 'is not a tunnel.' },
  { name: 'a misspelt cipher', options: { ssh_ciphers: ['aes128ctr'] }, says: 'Did you mean "aes128-ctr"?' },
  {
    name: 'an unknown exchange',
    options: { ssh_key_exchange_algorithms: ['x'] },
    says: 'Supported are: curve25519-sha256, ',
  },
  { name: 'a missing key', options: withKey('none'), says: 'Cannot use the private key "none": ' },
  { name: 'a locked key', options: withKey('locked'), says: 'passphrase' },
  { name: 'a locked key of the older form', options: withKey('locked-sec1'), says: 'passphrase' },
  { name: 'a public key', options: withKey('public'), says: 'it is a public key, not a private one.' },
  { name: 'a public key line', options: withKey('public-line'), says: 'it is a public key, not a private one.' },
  { name: 'text as a key', options: withKey('prose'), says: 'it is not a private key in OpenSSH or PEM form.' },
  { name: 'an Ed448 key', options: withKey('ed448'), says: 'its kind, ed448, is not one of RSA, ECDSA and Ed25519.' },
  {
    name: 'a key on another curve',
    options: withKey('koblitz'),
    says: 'its curve is not one of P-256, P-384 and P-521.',
  },
  {
    name: "a bastion's bad key",
    options: { ...BASTION, ssh_bastion_private_key_file: 'prose' },
    says: 'not a private key',
  },
  {
    name: 'a certificate alone',
    options: { ssh_certificate_file: 'prose' },
    says: 'needs its key. Set "ssh_private_key_file".',
  },
  {
    name: 'text as a certificate',
    options: { ...withKey('key'), ssh_certificate_file: 'prose' },
    says: 'Cannot use the certificate "prose": it is not an OpenSSH certificate.',
  },
])('refuses $name, at its option', async ({ options, says, at = String(Object.keys(options).at(-1)) }) => {
  const expected = { severity: 'error', detail: expect.stringContaining(says), line: expect.stringContaining(at) };
  expect(await problemsOf(options)).toEqual([expected]);
});

test('an unknown cipher beside a known one is only a warning', async () => {
  const detail = expect.stringContaining('"arcfour" is not supported, so it cannot be offered to the server.');
  expect(await problemsOf({ ssh_ciphers: ['arcfour', 'aes128-ctr'] })).toMatchObject([{ severity: 'warning', detail }]);
});

test.each([
  { option: 'ssh_bastion_private_key_file', value: 'key', needs: 'ssh_bastion_host' },
  { option: 'ssh_bastion_username', value: 'me', needs: 'ssh_bastion_host' },
  { option: 'ssh_bastion_agent_auth', value: true, needs: 'ssh_bastion_host' },
  { option: 'ssh_proxy_username', value: 'me', needs: 'ssh_proxy_host' },
])('warns that $option does nothing without $needs', async ({ option, value, needs }) => {
  const expected = {
    severity: 'warning',
    detail: expect.stringContaining(needs),
    line: expect.stringContaining(option),
  };
  expect(await problemsOf({ [option]: value })).toEqual([expected]);
});

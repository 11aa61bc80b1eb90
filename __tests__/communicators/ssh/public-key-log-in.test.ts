import { generateKeyPairSync, verify } from 'node:crypto';
import { EventEmitter } from 'node:events';
import net from 'node:net';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { agentIdentities } from '../../../src/communicators/ssh/agent.js';
import { encodePrivateKey } from '../../../src/communicators/ssh/key-format.js';
import { logInHandler } from '../../../src/communicators/ssh/log-in.js';
import { certificateIdentity, PublicKeyLogIn } from '../../../src/communicators/ssh/public-key-log-in.js';
import { signedMagnitude, WireReader, wireStrings, wireUint32 } from '../../../src/communicators/ssh/wire.js';
import { makeProject } from '../../support/project.js';

const RSA_CERTIFICATE = 'ssh-rsa-cert-v01@openssh.com';
const SESSION = Buffer.from('session');
const rsa = generateKeyPairSync('rsa', { modulusLength: 1024 });
const ed25519 = generateKeyPairSync('ed25519');

/** The private parts of an ssh2 client, which keep each packet instead of sending it. */
function standInClient() {
  const sent: Buffer[] = [];
  const original = { EXT_INFO: vi.fn(), USERAUTH_PK_OK: vi.fn() };
  const protocol = {
    _kex: { sessionID: SESSION },
    _authsQueue: [],
    _handlers: { ...original },
    _cipher: { encrypt: (packet) => sent.push(packet) },
    _packetRW: {
      write: { allocStart: 5, alloc: (length) => Buffer.alloc(length + 5), finalize: (packet) => packet.subarray(5) },
    },
  };
  const client = Object.assign(new EventEmitter(), { _protocol: protocol, destroy: vi.fn() });
  const announce = (extensions) => {
    client.emit('handshake');
    protocol._handlers.EXT_INFO(protocol, extensions);
  };
  return { client, protocol, original, sent, announce };
}

const request = (isSigned: number, algorithm: string, blob: Buffer) =>
  Buffer.concat([
    Buffer.of(50),
    wireStrings('me', 'ssh-connection', 'publickey'),
    Buffer.of(isSigned),
    wireStrings(algorithm, blob),
  ]);

/** An agent that holds `blobs`. Without a `signature` it refuses to sign. */
async function standInAgent(blobs: Buffer[], signature?: string) {
  const socket = makeProject().path('agent');
  const requests: Buffer[] = [];
  const server = net.createServer((connection) =>
    connection
      .on('error', () => {})
      .once('data', (bytes: Buffer) => {
        requests.push(bytes.subarray(4));
        const list = [Buffer.of(12), wireUint32(blobs.length), ...blobs.map((blob) => wireStrings(blob, 'comment'))];
        const signed = signature === undefined ? [Buffer.of(5)] : [Buffer.of(14), wireStrings(signature)];
        connection.end(wireStrings(Buffer.concat(bytes[4] === 11 ? list : signed)));
      }),
  );
  await new Promise<void>((resolve) => server.listen(socket, resolve));
  onTestFinished(() => void server.close());
  return { socket, requests };
}

describe('the names under which a key is offered', () => {
  test.each([
    ['ssh-rsa', ['rsa-sha2-512', 'rsa-sha2-256'], ['rsa-sha2-256']],
    ['ssh-rsa', ['ssh-ed25519', 'rsa-sha2-512'], ['rsa-sha2-512']],
    ['ssh-rsa', ['ssh-ed25519'], ['ssh-rsa']],
    ['ssh-ed25519', ['rsa-sha2-256'], ['ssh-ed25519']],
    [RSA_CERTIFICATE, ['rsa-sha2-512'], ['rsa-sha2-512-cert-v01@openssh.com', RSA_CERTIFICATE]],
    [RSA_CERTIFICATE, [], [RSA_CERTIFICATE]],
  ])('%s, to a server that takes %j', (type, algs, expected) => {
    const { client, protocol, original, announce } = standInClient();
    const logIn = new PublicKeyLogIn(client, 'me');
    const extensions = [
      { name: 'other', algs: ['rsa-sha2-256'] },
      { name: 'server-sig-algs', algs },
    ];
    announce(extensions);
    expect(logIn.algorithmsFor({ blob: wireStrings(type, 'key') })).toEqual(expected);
    expect(original.EXT_INFO.mock.calls).toEqual([[protocol, extensions]]);
  });

  test('a server that lists no signature algorithms is offered SHA-1', () => {
    const { client, announce } = standInClient();
    const logIn = new PublicKeyLogIn(client, 'me');
    announce([{ name: 'other' }]);
    expect(logIn.algorithmsFor({ blob: wireStrings('ssh-rsa') })).toEqual(['ssh-rsa']);
  });
});

test('a key signs only once the server would take it, and under the name of the plain key', async () => {
  const { client, protocol, original, sent } = standInClient();
  const algorithm = 'rsa-sha2-256-cert-v01@openssh.com';
  const identity = { blob: Buffer.from('blob'), sign: vi.fn().mockResolvedValue(Buffer.from('signature')) };
  const end = new PublicKeyLogIn(client, 'me').offer(identity, algorithm, () => {});
  expect(sent).toEqual([request(0, algorithm, identity.blob)]);
  expect(identity.sign).not.toHaveBeenCalled();

  protocol._handlers.USERAUTH_PK_OK();
  await vi.waitUntil(() => sent.length === 2, { interval: 1 });
  const signed = request(1, algorithm, identity.blob);
  expect(identity.sign.mock.calls).toEqual([[Buffer.concat([wireStrings(SESSION), signed]), 'rsa-sha2-256']]);
  expect(sent[1]).toEqual(Buffer.concat([signed, wireStrings('signature')]));
  expect(protocol._authsQueue).toEqual(['publickey', 'publickey']);
  end();
  expect(protocol._handlers.USERAUTH_PK_OK).toBe(original.USERAUTH_PK_OK);
});

describe("a certificate's signature", () => {
  const data = Buffer.from('data');
  const signatureOf = async (algorithm: string, { privateKey }) => {
    const identity = certificateIdentity(Buffer.from('blob'), encodePrivateKey(privateKey));
    const reader = new WireReader(await identity.sign(data, algorithm));
    expect([identity.blob.toString(), reader.text()]).toEqual(['blob', algorithm]);
    return reader.string();
  };

  test.each([
    ['ssh-rsa', 'sha1', rsa],
    ['rsa-sha2-256', 'sha256', rsa],
    ['rsa-sha2-512', 'sha512', rsa],
    ['ssh-ed25519', null, ed25519],
  ])('by %s verifies with the hash %s', async (algorithm, hash, pair) => {
    expect(verify(hash, data, pair.publicKey, await signatureOf(algorithm, pair))).toBe(true);
  });

  test.each([
    [256, 'sha256', 32],
    [384, 'sha384', 48],
    [521, 'sha512', 66],
  ])('by ECDSA with %i bits is two numbers that verify with %s', async (bits, hash, width) => {
    const pair = generateKeyPairSync('ec', { namedCurve: `P-${bits}` });
    const reader = new WireReader(await signatureOf(`ecdsa-sha2-nistp${bits}`, pair));
    const number = () => Buffer.concat([Buffer.alloc(width), reader.string()]).subarray(-width);
    const signature = Buffer.concat([number(), number()]);
    expect(verify(hash, data, { key: pair.publicKey, dsaEncoding: 'ieee-p1363' }, signature)).toBe(true);
  });

  test.each([
    ['00007f', '7f'],
    ['0080', '0080'],
    ['ff00', '00ff00'],
  ])('writes the number %s as %s', (bytes, expected) => {
    expect(signedMagnitude(Buffer.from(bytes, 'hex')).toString('hex')).toBe(expected);
  });
});

describe('an agent', () => {
  test.each([
    ['rsa-sha2-256', 2],
    ['rsa-sha2-512', 4],
    ['ssh-ed25519', 0],
  ])('is asked to sign by %s with the flags %i', async (algorithm, flags) => {
    const agent = await standInAgent([Buffer.from('one'), Buffer.from('two')], 'signed');
    const identities = await agentIdentities(agent.socket);
    expect(identities.map(({ blob }) => blob.toString())).toEqual(['one', 'two']);
    expect(await identities[1].sign(Buffer.from('data'), algorithm)).toEqual(Buffer.from('signed'));
    expect(agent.requests).toEqual([
      Buffer.of(11),
      Buffer.concat([Buffer.of(13), wireStrings('two', 'data'), wireUint32(flags)]),
    ]);
  });
});

describe('the order of log-in attempts', () => {
  const ALL = ['keyboard-interactive', 'password', 'publickey'];
  const key = encodePrivateKey(rsa.privateKey);

  function startLogIn(credentials) {
    const standIn = standInClient();
    const agentErrors: string[] = [];
    const handler = logInHandler(standIn.client, { username: 'me', keys: [], ...credentials }, (error) => {
      agentErrors.push(error.message);
    });
    standIn.announce([{ name: 'server-sig-algs', algs: ['rsa-sha2-256'] }]);
    let report;
    standIn.protocol._cipher.encrypt = (packet) => report(packet);
    const nextReport = () => new Promise((resolve) => (report = resolve));
    /** Resolves to the request that ssh2 is handed, or to the packet that is sent past it. */
    const attempt = (offered: string[] | null) => {
      const reported = nextReport();
      handler(offered, false, (value) => report(value));
      return reported;
    };
    return { ...standIn, agentErrors, attempt, nextReport };
  }

  test("is the agent's keys, certificate, key, password, questions, and last the certificate by SHA-1", async () => {
    const held = wireStrings('ssh-ed25519', 'held');
    const blob = wireStrings(RSA_CERTIFICATE, 'own');
    const agent = await standInAgent([held]);
    const { attempt, protocol, original } = startLogIn({
      agent: agent.socket,
      keys: [{ key, certificate: { blob } }],
      password: 'secret',
      answer: vi.fn(),
    });
    expect(await attempt(null)).toEqual({ type: 'none', username: 'me' });
    expect(await attempt(ALL)).toEqual(request(0, 'ssh-ed25519', held));
    expect(await attempt(ALL)).toEqual(request(0, 'rsa-sha2-256-cert-v01@openssh.com', blob));
    expect(await attempt(ALL)).toEqual({ type: 'publickey', username: 'me', key: key.text });
    expect(protocol._handlers.USERAUTH_PK_OK).toBe(original.USERAUTH_PK_OK);
    expect(await attempt(ALL)).toEqual({ type: 'password', username: 'me', password: 'secret' });
    expect(await attempt(ALL)).toMatchObject({ type: 'keyboard-interactive', username: 'me' });
    expect(await attempt(ALL)).toEqual(request(0, RSA_CERTIFICATE, blob));
    expect(await attempt(ALL)).toBe(false);
    expect(agent.requests).toHaveLength(1);
  });

  test('has only what the server takes and the template gives', async () => {
    const { attempt, agentErrors } = startLogIn({ keys: [{ key }] });
    expect(await attempt(['password', 'keyboard-interactive'])).toBe(false);
    expect(await attempt(ALL)).toMatchObject({ type: 'publickey' });
    expect(await attempt(ALL)).toBe(false);
    expect(agentErrors).toEqual([]);
  });

  test('goes on past an agent that is not there', async () => {
    const socket = makeProject().path('absent');
    const { attempt, agentErrors } = startLogIn({ agent: socket, password: 'secret' });
    expect(await attempt(ALL)).toMatchObject({ type: 'password' });
    expect(agentErrors).toEqual([`nothing answers at ${socket}`]);
  });

  test('goes on past an agent that will not sign', async () => {
    const agent = await standInAgent([wireStrings('ssh-ed25519')]);
    const { attempt, agentErrors, nextReport, protocol } = startLogIn({ agent: agent.socket, password: 'secret' });
    await attempt(ALL);
    protocol._handlers.USERAUTH_PK_OK();
    expect(await nextReport()).toMatchObject({ type: 'password' });
    expect(agentErrors).toEqual(['it refused the request']);
  });

  test('answers questions in turn, and hangs up when the user cancels', async () => {
    const answer = (question: string) =>
      question === 'cancel' ? Promise.reject(new Error('cancelled')) : Promise.resolve(question.toUpperCase());
    const { attempt, client } = startLogIn({ answer });
    const { prompt } = await attempt(ALL);
    const answers = await new Promise((resolve) => prompt('', '', '', [{ prompt: 'a' }, { prompt: 'b' }], resolve));
    expect(answers).toEqual(['A', 'B']);
    expect(client.destroy).not.toHaveBeenCalled();

    const finish = vi.fn();
    prompt('', '', '', [{ prompt: 'cancel' }], finish);
    await vi.waitUntil(() => client.destroy.mock.calls.length === 1, { interval: 1 });
    expect(finish).not.toHaveBeenCalled();
  });
});

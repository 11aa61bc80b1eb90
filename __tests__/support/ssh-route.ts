import net from 'node:net';
import { Writable } from 'node:stream';
import { generateKeyPairSync } from 'node:crypto';
import ssh2 from 'ssh2';
import { onTestFinished } from 'vitest';
import type { CommunicatorConfig } from '../../src/communicators/option-schema.js';
import { SshCommunicator } from '../../src/communicators/ssh/communicator.js';
import { openLink } from '../../src/communicators/ssh/link.js';
import { guestCredentials } from '../../src/communicators/ssh/log-in.js';
import type { BuilderContext } from '../../src/sdk/component.js';
import { makeProject } from './project.js';
import { listen } from './servers.js';

export const never = new AbortController().signal;

/** The communicator's options as a builder gets them, with the defaults filled in. */
export function sshConfig(options: Record<string, unknown> = {}) {
  return {
    communicator: 'ssh',
    ssh_agent_auth: false,
    ssh_pty: false,
    ssh_keep_alive_interval: 5000,
    ssh_file_transfer_method: 'scp',
    ssh_ciphers: [],
    ssh_key_exchange_algorithms: [],
    ssh_local_tunnels: [],
    ssh_remote_tunnels: [],
    ...options,
  } as unknown as CommunicatorConfig;
}

/** A builder's context that writes down what it is told, each line with the name of its kind. */
export function recordingContext(project = makeProject()) {
  const said: string[] = [];
  const secrets: string[] = [];
  const deferred: (() => unknown)[] = [];
  const cancel = new AbortController();
  const record = (kind: string) => (text: string) => void said.push(`${kind}: ${text}`);
  const context = {
    host: project.host,
    signal: cancel.signal,
    ui: {
      say: record('say'),
      message: record('message'),
      error: record('error'),
      addSecret: (secret: string) => secrets.push(secret),
    },
    cleanups: { defer: (work: () => unknown) => deferred.push(work) },
    step(name: string, work: () => unknown) {
      record('step')(name);
      return work();
    },
  } as unknown as BuilderContext;
  const cleanUp = async () => {
    for (const work of deferred.splice(0)) await work();
  };
  onTestFinished(cleanUp);
  return { context, project, said, secrets, cancel, cleanUp };
}

/** The way to a server on a loopback port, with the log-in that `options` holds. */
export function routeTo(port: number, options: Record<string, unknown>, { context } = recordingContext()) {
  const config = sshConfig(options);
  const credentials = guestCredentials(config, undefined, context);
  return { config, context, credentials, address: { host: '127.0.0.1', port } };
}

export async function communicatorOver(route: ReturnType<typeof routeTo>) {
  const communicator = new SshCommunicator(route, await openLink(route, never));
  onTestFinished(() => communicator.close());
  return communicator;
}

const hostKey = generateKeyPairSync('ec', { namedCurve: 'P-256' }).privateKey.export({ type: 'sec1', format: 'pem' });

/** An SSH server that lets anyone in, and leaves all requests to `onClient`. */
export function openSshServer(onClient: (client: ssh2.Connection) => void = () => {}) {
  const server = new ssh2.Server({ hostKeys: [hostKey] }, (client) => {
    onClient(client.on('error', () => {}).on('authentication', (context) => context.accept()));
  });
  return listen(net.createServer({ noDelay: true }, (socket) => server.injectSocket(socket)));
}

export function textSink() {
  const sink = Object.assign(
    new Writable({
      write(chunk, _encoding, done) {
        sink.text += chunk;
        done();
      },
    }),
    { text: '' },
  );
  return sink;
}

import type ssh2 from 'ssh2';
import type { RunContext } from '../../sdk/component.js';
import type { CommunicatorConfig } from '../option-schema.js';
import { Refusal } from '../refusal.js';
import { sendCertificateLogIn } from './certificate-log-in.js';
import { readCertificate, readPrivateKey, type Certificate } from './key-files.js';
import { parsePrivateKey, type PrivateKey } from './key-format.js';
import type { KeyPair } from './key-pair.js';

export interface Credentials {
  readonly username: string;
  /** The socket of an agent to log in with. */
  readonly agent: string | undefined;
  readonly keys: readonly { readonly key: PrivateKey; readonly certificate?: Certificate | undefined }[];
  readonly password: string | undefined;
  /** Answers a keyboard-interactive question. */
  readonly answer: ((question: string) => Promise<string>) | undefined;
}

type Context = Pick<RunContext, 'host' | 'ui' | 'signal'>;

export function guestCredentials(
  config: CommunicatorConfig,
  temporaryKey: KeyPair | undefined,
  context: Context,
): Credentials {
  const { ssh_password: password } = config;
  return {
    username: config.ssh_username ?? '',
    agent: config.ssh_agent_auth ? requireAgent('ssh_agent_auth', context) : undefined,
    keys: [
      ...keysFromFiles(config.ssh_private_key_file, config.ssh_certificate_file, context),
      ...(temporaryKey ? [{ key: parsePrivateKey(temporaryKey.privateKey) }] : []),
    ],
    password,
    answer: password === undefined ? undefined : () => Promise.resolve(password),
  };
}

export function bastionCredentials(config: CommunicatorConfig, context: Context): Credentials {
  const { ssh_bastion_password: password, ssh_bastion_private_key_file: ownKey } = config;
  const askUser = async (question: string): Promise<string> => (await context.ui.ask(question, context.signal)) ?? '';
  const withPassword = password === undefined ? undefined : (): Promise<string> => Promise.resolve(password);
  return {
    username: config.ssh_bastion_username ?? '',
    agent: config.ssh_bastion_agent_auth ? requireAgent('ssh_bastion_agent_auth', context) : undefined,
    keys:
      ownKey === undefined
        ? keysFromFiles(config.ssh_private_key_file, config.ssh_certificate_file, context)
        : keysFromFiles(ownKey, config.ssh_bastion_certificate_file, context),
    password,
    answer: config.ssh_bastion_interactive ? askUser : withPassword,
  };
}

function keysFromFiles(
  keyFile: string | undefined,
  certificateFile: string | undefined,
  { host }: Context,
): Credentials['keys'] {
  if (keyFile === undefined) return [];
  const key = readPrivateKey(host, keyFile);
  return [
    { key, certificate: certificateFile === undefined ? undefined : readCertificate(host, certificateFile, key) },
  ];
}

function requireAgent(option: string, { host }: Context): string {
  const socket = host.env.SSH_AUTH_SOCK;
  if (!socket) throw new Refusal(`"${option}" needs a running SSH agent, but SSH_AUTH_SOCK is not set.`);
  return socket;
}

interface Attempt {
  /** As the server lists it. */
  readonly method: string;
  readonly start: (next: ssh2.NextAuthHandler) => void;
}

/** Tries each way to log in that the server takes, once. */
export function logInHandler(client: ssh2.Client, credentials: Credentials): ssh2.AuthHandlerMiddleware {
  const attempts = attemptsOf(client, credentials);
  return (offered: readonly string[] | null, _partialSuccess, next) => {
    const index = attempts.findIndex(({ method }) => offered === null || offered.includes(method));
    const [attempt] = index === -1 ? [] : attempts.splice(index, 1);
    if (attempt === undefined) (next as unknown as (giveUp: false) => void)(false);
    else attempt.start(next);
  };
}

function attemptsOf(client: ssh2.Client, { username, agent, keys, password, answer }: Credentials): Attempt[] {
  const usual = (method: string, request: ssh2.AnyAuthMethod): Attempt => ({ method, start: (next) => next(request) });
  const attempts = [usual('none', { type: 'none', username })];
  if (agent !== undefined) attempts.push(usual('publickey', { type: 'agent', username, agent }));
  for (const { key, certificate } of keys) {
    if (certificate)
      attempts.push({ method: 'publickey', start: () => sendCertificateLogIn(client, username, key, certificate) });
    attempts.push(usual('publickey', { type: 'publickey', username, key: key.text }));
  }
  if (password !== undefined) attempts.push(usual('password', { type: 'password', username, password }));
  if (answer !== undefined) {
    const prompt: ssh2.KeyboardInteractiveAuthMethod['prompt'] = (
      _name,
      _instructions,
      _language,
      questions,
      finish,
    ) => {
      Promise.all(questions.map((question) => answer(question.prompt))).then(finish, () => client.destroy());
    };
    attempts.push(usual('keyboard-interactive', { type: 'keyboard-interactive', username, prompt }));
  }
  return attempts;
}

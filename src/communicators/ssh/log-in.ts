import type ssh2 from 'ssh2';
import type { RunContext } from '../../sdk/component.js';
import type { CommunicatorConfig } from '../option-schema.js';
import { Refusal } from '../refusal.js';
import { agentIdentities } from './agent.js';
import { readCertificate, readPrivateKey, type Certificate } from './key-files.js';
import { parsePrivateKey, type PrivateKey } from './key-format.js';
import type { KeyPair } from './key-pair.js';
import { certificateIdentity, PublicKeyLogIn, type Identity } from './public-key-log-in.js';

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

type Attempt =
  | { readonly method: string; readonly request: ssh2.AnyAuthMethod }
  | { readonly method: 'publickey'; readonly identity: Identity; readonly algorithm: string };

/** Tries each way to log in that the server takes, once. A fault of the agent only skips the agent's keys. */
export function logInHandler(
  client: ssh2.Client,
  credentials: Credentials,
  onAgentError: (error: unknown) => void,
): ssh2.AuthHandlerMiddleware {
  const { username, agent } = credentials;
  const publicKeys = new PublicKeyLogIn(client, username);
  let attempts: Attempt[] | undefined;
  let endOffer: (() => void) | undefined;

  const tryNext = async (offered: readonly string[], next: ssh2.NextAuthHandler): Promise<void> => {
    endOffer?.();
    if (attempts === undefined) {
      const held = agent === undefined ? undefined : await agentIdentities(agent).catch(onAgentError);
      attempts = attemptsOf(credentials, held ?? [], publicKeys, () => client.destroy());
    }
    const index = attempts.findIndex(({ method }) => offered.includes(method));
    const [attempt] = index === -1 ? [] : attempts.splice(index, 1);
    if (attempt === undefined) (next as unknown as (giveUp: false) => void)(false);
    else if ('request' in attempt) next(attempt.request);
    else {
      endOffer = publicKeys.offer(attempt.identity, attempt.algorithm, (error) => {
        onAgentError(error);
        advance(offered, next);
      });
    }
  };
  const advance = (offered: readonly string[], next: ssh2.NextAuthHandler): void => {
    // ssh2 throws if the connection has gone while the agent was being asked.
    tryNext(offered, next).catch(() => client.destroy());
  };
  return (offered: readonly string[] | null, _partialSuccess, next) => {
    // The server answers this first request with the methods that it takes.
    if (offered === null) next({ type: 'none', username });
    else advance(offered, next);
  };
}

function attemptsOf(
  { username, keys, password, answer }: Credentials,
  heldByAgent: readonly Identity[],
  publicKeys: PublicKeyLogIn,
  onCancel: () => void,
): Attempt[] {
  const attempts: Attempt[] = [];
  // Servers allow few attempts, so an identity's second algorithm comes after everything else.
  const lastResorts: Attempt[] = [];
  const addIdentity = (identity: Identity): void => {
    for (const [index, algorithm] of publicKeys.algorithmsFor(identity).entries())
      (index === 0 ? attempts : lastResorts).push({ method: 'publickey', identity, algorithm });
  };
  const add = (request: ssh2.AnyAuthMethod): void => void attempts.push({ method: request.type, request });

  heldByAgent.forEach(addIdentity);
  for (const { key, certificate } of keys) {
    if (certificate) addIdentity(certificateIdentity(certificate.blob, key));
    add({ type: 'publickey', username, key: key.text });
  }
  if (password !== undefined) add({ type: 'password', username, password });
  if (answer !== undefined) {
    add({
      type: 'keyboard-interactive',
      username,
      prompt: (_name, _instructions, _language, questions, finish) => {
        answerInTurn(questions, answer).then(finish, onCancel);
      },
    });
  }
  return [...attempts, ...lastResorts];
}

/** A terminal can ask only one question at a time. */
async function answerInTurn(
  questions: readonly ssh2.Prompt[],
  answer: (question: string) => Promise<string>,
): Promise<string[]> {
  const answers: string[] = [];
  for (const { prompt } of questions) answers.push(await answer(prompt));
  return answers;
}

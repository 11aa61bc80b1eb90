import type { Communicator } from '../sdk/communicator.js';
import type { BuilderContext, GeneratedData, RunContext } from '../sdk/component.js';
import { formatDuration } from '../go/time/duration.js';
import { shellQuote } from '../system/process/shell-quote.js';
import { sleep } from '../system/waiting.js';
import { noCommunicator } from './none.js';
import type { CommunicatorConfig } from './options.js';
import { keyPairFromFile, type KeyPair } from './ssh/key-pair.js';
import type { Target } from './target.js';

export type { Target };

export interface Connection {
  readonly communicator: Communicator;
  /** `Host`, `Port`, `User` and the other `build.*` values that describe the connection. */
  readonly generated: GeneratedData;
  /** Honours `ssh_clear_authorized_keys`. Call it once provisioning is done. */
  clearTemporaryKey(): Promise<void>;
}

/** Waits for the machine and connects, as a step of its own. The connection closes with the builder's clean-ups. */
export async function connectCommunicator(
  config: CommunicatorConfig,
  target: Target,
  context: BuilderContext,
): Promise<Connection> {
  if (config.communicator !== 'ssh') {
    const generated = connectionValues(config.communicator);
    return { communicator: noCommunicator, generated, clearTemporaryKey: () => Promise.resolve() };
  }
  const { temporaryKey } = target;
  const keyFile = config.ssh_private_key_file;
  const keyPair = temporaryKey ?? (keyFile === undefined ? undefined : keyPairFromFile(context.host, keyFile));
  if (keyPair) context.ui.addSecret(keyPair.privateKey);

  const { waitForSsh } = await import('./ssh/wait.js');
  const { communicator, address } = await context.step('Connect over SSH', async () => {
    const first = await waitForSsh(config, target, context);
    const pause = config.pause_before_connecting ?? 0;
    if (pause <= 0) return first;
    first.communicator.close();
    context.ui.say(`Pausing ${formatDuration(pause)} before connecting again...`);
    await sleep(pause, context.signal);
    return waitForSsh(config, target, context);
  });
  context.cleanups.defer(() => communicator.close());
  if (target.outlivesBuild) {
    const { SshGuestJournal } = await import('./ssh/guest-ledger.js');
    communicator.journal = new SshGuestJournal(communicator, config, context);
  }

  return {
    communicator,
    generated: {
      ...connectionValues('ssh'),
      Host: address.host,
      Port: address.port,
      User: config.ssh_username,
      Password: config.ssh_password ?? '',
      SSHPublicKey: keyPair ? `${keyPair.publicKey}\n` : '',
      SSHPrivateKey: keyPair?.privateKey ?? '',
      SSHPrivateKeyFile: keyFile ?? '',
      SSHAgentAuth: config.ssh_agent_auth,
      WinRMPassword: config.winrm_password ?? '',
    },
    async clearTemporaryKey() {
      if (!config.ssh_clear_authorized_keys || temporaryKey === undefined) return;
      await context.step('Remove the temporary key', () => removeAuthorizedKey(communicator, temporaryKey, context));
    },
  };
}

/** The connection's `build.*` values for a communicator that has no address or log-in. */
export function connectionValues(kind: string): GeneratedData {
  return {
    ConnType: kind,
    Host: '',
    Port: 0,
    User: '',
    Password: '',
    SSHPublicKey: '',
    SSHPrivateKey: '',
    SSHPrivateKeyFile: '',
    SSHAgentAuth: false,
    WinRMPassword: '',
  };
}

/** Rewrites the file in place, which keeps its owner, mode and security label. */
const REMOVE_LINES =
  '[ ! -f "$2" ] || { kept=$(grep -vF -e "$1" "$2"); [ $? -le 1 ] && printf "%s\\n" "$kept" >"$2"; }';

async function removeAuthorizedKey(
  communicator: Communicator,
  key: KeyPair,
  { ui, signal }: RunContext,
): Promise<void> {
  ui.say('Removing the temporary key from authorized_keys...');
  // Platforms put a comment of their own after the key, so the key itself is what is matched.
  const [, encodedKey = key.publicKey] = key.publicKey.split(' ');
  const remove = `sh -c ${shellQuote(REMOVE_LINES)} sh ${shellQuote(encodedKey)}`;
  const commands = new Map([
    ['~/.ssh/authorized_keys', `${remove} ~/.ssh/authorized_keys`],
    ['/root/.ssh/authorized_keys', `test "\`id -u\`" = 0 || sudo -n ${remove} /root/.ssh/authorized_keys`],
  ]);
  for (const [file, command] of commands) {
    const status = await communicator.run(command, { signal });
    if (status !== 0) ui.error(`The temporary key may still be in ${file}: removing it ended with status ${status}.`);
  }
}

// Brings a guest from a prepared machine to an open connection.
import { connectCommunicator, type Connection, type Target } from '../../communicators/connect.js';
import { createKeyPair, keyPairFromFile, type KeyPair } from '../../communicators/ssh/key-pair.js';
import { formatDuration } from '../../go/time/duration.js';
import type { JsonRecord } from '../../sdk/cleanup.js';
import type { BuilderContext, RunContext } from '../../sdk/component.js';
import { sleep } from '../../system/waiting.js';
import { bootWait, hasKeys, typeBootKeys } from '../shared/boot/keyboard.js';
import { qemuArguments } from './arguments.js';
import { Machine } from './machine.js';
import { outputDirectory, type QemuConfig } from './options.js';
import type { PreparedSetup } from './prepare.js';

/** The host, as a guest sees it through QEMU's own network. */
export const HOST_ADDRESS = '10.0.2.2';

export interface SshKey {
  readonly temporaryKey?: KeyPair | undefined;
  readonly publicKey: string;
}

/** All that one start of QEMU needs. */
export interface GuestLaunch {
  readonly config: QemuConfig;
  readonly setup: PreparedSetup;
  readonly httpPort: number | undefined;
  readonly key: SshKey;
  /** Changes QEMU's arguments after `qemuargs` has been applied. */
  readonly adjustArguments?: (args: readonly string[]) => string[];
}

export interface Guest {
  readonly machine: Machine;
  readonly connection: Connection;
  readonly httpPort: number | undefined;
}

/** Starts the machine, types the boot command and connects. */
export async function bootGuest(launch: GuestLaunch, context: BuilderContext): Promise<Guest> {
  const { config, httpPort } = launch;
  const machine = await startMachine(launch, context);
  if (hasKeys(config)) {
    await context.step('Type the boot command', async () => {
      await waitForBoot(config, machine.context);
      await machine.withScreenshotOnFailure(() =>
        machine.withVnc((client) => {
          // An unattended install may power the guest off during the boot command's last `<wait>`.
          machine.mayPowerOff = config.communicator === 'none';
          return typeBootKeys(config, templateData(launch, context), client, machine.context);
        }),
      );
    });
  }
  machine.mayPowerOff = config.communicator === 'none';
  if (!hasKeys(config)) await waitForBoot(config, machine.context);
  const connection = await machine.withScreenshotOnFailure(() =>
    connectCommunicator(config, targetOf(launch), machine.context),
  );
  return { machine, connection, httpPort };
}

export function startMachine(launch: GuestLaunch, context: BuilderContext): Promise<Machine> {
  const { config, setup, adjustArguments } = launch;
  const { vncPort: port, vncPassword: password } = setup;
  const access = config.vnc_password === undefined && password ? `, with the password ${password}` : '';
  context.ui.say(`Starting the machine. Its screen is at vnc://${config.vnc_bind_address}:${port}${access}`);
  const args = qemuArguments(config, setup, templateData(launch, context));
  return Machine.start(config, adjustArguments?.(args) ?? args, { port, password }, context);
}

export function targetOf({ setup, key }: GuestLaunch): Target {
  return { address: () => Promise.resolve({ host: '127.0.0.1', port: setup.sshPort }), temporaryKey: key.temporaryKey };
}

/** What `{{ }}` calls in the boot command and in `qemuargs` see. */
export function templateData({ config, setup, httpPort, key }: GuestLaunch, { build }: RunContext): JsonRecord {
  return {
    HTTPIP: HOST_ADDRESS,
    HTTPPort: httpPort ?? 0,
    HTTPDir: config.http_directory ?? '',
    HTTPContent: Object.fromEntries(config.http_content),
    OutputDir: outputDirectory(config, build),
    Name: setup.name,
    SSHHostPort: setup.sshPort ?? 0,
    SSHPublicKey: key.publicKey,
  };
}

/** A temporary key is made only if the boot command uses `{{ .SSHPublicKey }}`. */
export async function sshKeyOf(config: QemuConfig, context: RunContext): Promise<SshKey> {
  const keys = [...config.boot_command, ...config.boot_steps.flat()];
  if (config.ssh_private_key_file !== undefined || !keys.some(({ source }) => source.includes('SSHPublicKey')))
    return templateKeyOf(config, context);
  const temporaryKey = await createKeyPair(config, config.temporary_key_pair_name ?? 'packer');
  return { temporaryKey, publicKey: temporaryKey.publicKey };
}

/** The key in `ssh_private_key_file`. Without that option, the public key is empty. */
export function templateKeyOf({ ssh_private_key_file: file }: QemuConfig, { host }: RunContext): SshKey {
  return { publicKey: file === undefined ? '' : keyPairFromFile(host, file).publicKey };
}

async function waitForBoot(config: QemuConfig, { ui, signal }: RunContext): Promise<void> {
  const milliseconds = bootWait(config);
  if (milliseconds > 0) ui.say(`Waiting ${formatDuration(milliseconds)} for boot...`);
  await sleep(milliseconds, signal);
}

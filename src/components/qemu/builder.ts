import fs from 'node:fs/promises';
import path from 'node:path';
import { connectCommunicator } from '../../communicators/connect.js';
import { createKeyPair, keyPairFromFile, type KeyPair } from '../../communicators/ssh/key-pair.js';
import { fileArtifact, type Artifact } from '../../sdk/artifact.js';
import type { Builder, BuilderContext, Component, RunContext } from '../../sdk/component.js';
import { defineBuilder } from '../../sdk/define.js';
import { hostPath } from '../../sdk/host.js';
import { sleep } from '../../system/waiting.js';
import { formatDuration } from '../../go/time/duration.js';
import { maskUrlLogins } from '../../system/http/url-logins.js';
import { requireHttpDirectory, startHttpServer } from '../shared/boot/http-server.js';
import { bootWait, hasKeys, typeBootKeys } from '../shared/boot/keyboard.js';
import { obtainIso } from '../shared/iso/obtain.js';
import { qemuArguments, type Setup } from './arguments.js';
import { compactDisk, wantsCompaction, withUnit } from './disks.js';
import { qemuInputs } from './inputs.js';
import { Machine } from './machine.js';
import { outputDirectory, qemuChecks, qemuSchema, type QemuConfig } from './options.js';
import { checkHost, EFI_VARIABLES, prepareMachine } from './prepare.js';

const BUILDER_ID = 'transcend.qemu';
/** The host, as a guest sees it through QEMU's own network. */
const HOST_ADDRESS = '10.0.2.2';

const builder = defineBuilder({
  summary: 'Boots a virtual machine from an ISO or a disk image, provisions it, and keeps its disks. It needs QEMU.',
  schema: qemuSchema,
  checks: qemuChecks,
  yields: () => BUILDER_ID,
  inputs: qemuInputs,
  async run(config, context) {
    const { step, ui } = context;
    requireHttpDirectory(config, context.host);
    const accelerator = checkHost(config, context);
    const source = await step('Get the source image', () =>
      obtainIso(config, context, { mustLast: config.use_backing_file }),
    );
    const setup = await step('Create the disks', () => prepareMachine(config, { source, accelerator }, context));
    const port = await startHttpServer(config, context);
    const { temporaryKey, publicKey } = await sshKeyOf(config, context);
    const data = {
      HTTPIP: HOST_ADDRESS,
      HTTPPort: port ?? 0,
      HTTPDir: config.http_directory ?? '',
      HTTPContent: Object.fromEntries(config.http_content),
      OutputDir: outputDirectory(config, context.build),
      Name: setup.name,
      SSHHostPort: setup.sshPort ?? 0,
      SSHPublicKey: publicKey,
    };

    const password =
      config.vnc_password === undefined && setup.vncPassword ? `, with the password ${setup.vncPassword}` : '';
    ui.say(`Starting the machine. Its screen is at vnc://${config.vnc_bind_address}:${setup.vncPort}${password}`);
    const machine = await Machine.start(
      config,
      qemuArguments(config, setup, data),
      { port: setup.vncPort, password: setup.vncPassword },
      context,
    );
    if (hasKeys(config)) {
      await step('Type the boot command', async () => {
        await waitForBoot(config, machine.context);
        await machine.withScreenshotOnFailure(() =>
          machine.withVnc((client) => {
            // An unattended install may power the guest off during the boot command's last `<wait>`.
            machine.mayPowerOff = config.communicator === 'none';
            return typeBootKeys(config, data, client, machine.context);
          }),
        );
      });
    }
    machine.mayPowerOff = config.communicator === 'none';
    if (!hasKeys(config)) await waitForBoot(config, machine.context);
    const target = { address: () => Promise.resolve({ host: '127.0.0.1', port: setup.sshPort }), temporaryKey };
    const connection = await machine.withScreenshotOnFailure(() =>
      connectCommunicator(config, target, machine.context),
    );
    machine.mayPowerOff = true;
    const http = port !== undefined && {
      PackerHTTPIP: HOST_ADDRESS,
      PackerHTTPPort: String(port),
      PackerHTTPAddr: `${HOST_ADDRESS}:${port}`,
    };
    await context.provision(
      connection.communicator,
      { ...connection.generated, ...http, ID: setup.name },
      machine.context.signal,
    );
    await connection.clearTemporaryKey();
    await step('Shut down', () => machine.withScreenshotOnFailure(() => machine.shutDown(connection.communicator)));
    if (wantsCompaction(config))
      await step('Compact the disk', () => compactDisk(config, setup.disks[0] ?? '', context));
    return artifactOf(config, setup, context);
  },
});

export const qemuBuilder: Component<Builder> = {
  ...builder,
  configure(settings, context) {
    maskUrlLogins(settings, context);
    return builder.configure(settings, context);
  },
};

async function waitForBoot(config: QemuConfig, { ui, signal }: RunContext): Promise<void> {
  const milliseconds = bootWait(config);
  if (milliseconds > 0) ui.say(`Waiting ${formatDuration(milliseconds)} for boot...`);
  await sleep(milliseconds, signal);
}

/** A temporary key is made only if the boot command uses `{{ .SSHPublicKey }}`. */
async function sshKeyOf(
  config: QemuConfig,
  { host }: RunContext,
): Promise<{ temporaryKey?: KeyPair; publicKey: string }> {
  if (config.ssh_private_key_file !== undefined)
    return { publicKey: keyPairFromFile(host, config.ssh_private_key_file).publicKey };
  const keys = [...config.boot_command, ...config.boot_steps.flat()];
  if (!keys.some(({ source }) => source.includes('SSHPublicKey'))) return { publicKey: '' };
  const temporaryKey = await createKeyPair(config, config.temporary_key_pair_name ?? 'packer');
  return { temporaryKey, publicKey: temporaryKey.publicKey };
}

async function artifactOf(
  config: QemuConfig,
  { name, disks, accelerator }: Setup,
  { host, build }: BuilderContext,
): Promise<Artifact> {
  const folder = outputDirectory(config, build);
  const absolute = hostPath(host, folder);
  if (config.efi_drop_efivars) await fs.rm(path.join(absolute, EFI_VARIABLES), { force: true });
  const files = await filesBelow(absolute, folder);
  const state = {
    diskName: name,
    diskPaths: disks,
    diskType: config.format,
    diskSize: withUnit(config.disk_size),
    domainType: accelerator,
  };
  const facts = { builderId: BUILDER_ID, id: 'VM', description: `VM files in directory: ${folder}`, files };
  return {
    ...fileArtifact(host, facts, new Map(Object.entries(state))),
    destroy: () => fs.rm(absolute, { recursive: true, force: true }),
  };
}

/** Lists a folder's files at every depth, with paths that start with `written`. Sockets and links are left out. */
async function filesBelow(absolute: string, written: string): Promise<string[]> {
  const files: string[] = [];
  for (const entry of await fs.readdir(absolute, { withFileTypes: true })) {
    const name = path.join(written, entry.name);
    if (entry.isFile()) files.push(name);
    else if (entry.isDirectory()) files.push(...(await filesBelow(path.join(absolute, entry.name), name)));
  }
  return files.sort();
}

import { randomUUID } from 'node:crypto';
import fs from 'node:fs/promises';
import { guestWord } from '../../communicators/guest/guest-path.js';
import { messageOf } from '../../diagnostics/failure.js';
import { decodeText } from '../../diagnostics/text-encoding.js';
import { toPlain } from '../../hcl/values/plain.js';
import type { ProvisionerContext } from '../../sdk/component.js';
import { defineProvisioner, type WithInterpolator } from '../../sdk/define.js';
import { hostPathWithHome } from '../../sdk/host.js';
import { withGuestFiles, type GuestFileRemoval } from '../shared/scripts/guest-files.js';
import { runRequired } from '../shared/scripts/guest-script.js';
import { elevatedCommand, elevationPath } from '../core/provisioners/windows/elevation.js';
import { windowsRemoval } from '../core/provisioners/windows/removal.js';
import { rubyString } from '../shared/ruby-string.js';
import { guestCommands, type GuestCommands } from './guest-commands.js';
import { chefInputs } from './inputs.js';
import { chefChecks, chefSchema, parseObject, type ChefConfig } from './options.js';

const CLEAN_UP_MILLISECONDS = 120_000;

/** The settings of `client.rb`, each with the name by which a `config_template` refers to it. */
const SETTINGS = {
  chef_server_url: 'ServerUrl',
  node_name: 'NodeName',
  client_key: 'ClientKey',
  ssl_verify_mode: 'SslVerifyMode',
  trusted_certs_dir: 'TrustedCertsDir',
  chef_license: 'ChefLicense',
  encrypted_data_bag_secret: 'EncryptedDataBagSecretPath',
  validation_client_name: 'ValidationClientName',
  validation_key: 'ValidationKeyPath',
  environment: 'ChefEnvironment',
  policy_group: 'PolicyGroup',
  policy_name: 'PolicyName',
  rubygems_url: 'RubygemsURL',
} as const;

type Settings = Readonly<Partial<Record<keyof typeof SETTINGS, string | undefined>>>;

export const chefClientProvisioner = defineProvisioner({
  summary: 'Runs `chef-client` against a Chef server, and then removes the node, the client and the keys.',
  schema: chefSchema,
  checks: chefChecks,
  inputs: chefInputs,
  async run(config, context) {
    const commands = guestCommands(config);
    const staging = config.staging_directory ?? commands.staging;
    const settings = settingsOf(config, staging);
    const Sudo = !config.prevent_sudo;
    if (!config.skip_install) {
      context.ui.say('Installing Chef...');
      await runRequired(
        config.install_command?.render({ Sudo, Version: config.version ?? '' }) ?? commands.install,
        'Installing Chef',
        context,
      );
    }
    const removal: GuestFileRemoval = {
      paths: [staging],
      command: commands.removeFolder(staging),
      afterSuccess: 'remove-or-fail',
      milliseconds: CLEAN_UP_MILLISECONDS,
    };
    await withGuestFiles(config.skip_clean_staging_directory ? undefined : removal, context, async () => {
      await runRequired(commands.makeFolder(staging), 'Making the staging folder', context);
      await uploadFiles(config, staging, settings, context);
      try {
        await runChef(config, commands, staging, context);
      } catch (error) {
        await removeFromServer(config, commands, staging, settings, context).catch((problem: unknown) =>
          context.ui.error(messageOf(problem)),
        );
        throw error;
      }
      await removeFromServer(config, commands, staging, settings, context);
    });
  },
});

async function runChef(
  config: ChefConfig,
  commands: GuestCommands,
  staging: string,
  context: ProvisionerContext,
): Promise<void> {
  const ConfigPath = `${staging}/client.rb`;
  const JsonPath = `${staging}/first-boot.json`;
  const command =
    config.execute_command?.render({ Sudo: !config.prevent_sudo, ConfigPath, JsonPath }) ??
    `${commands.client} --no-color -c ${guestWord(ConfigPath)} -j ${guestWord(JsonPath)}`;
  const { elevated_user: user, elevated_password: password } = config;
  context.ui.say('Running Chef...');
  if (user === undefined) return runRequired(command, 'Chef', context);
  const path = elevationPath();
  await withGuestFiles(windowsRemoval([path]), context, async () => {
    const elevated = await elevatedCommand({ path, command, user, password }, 'powershell', context);
    await runRequired(elevated, 'Chef', context);
  });
}

function settingsOf(config: ChefConfig, staging: string): Settings {
  const installsByDefault = !config.skip_install && config.install_command === undefined;
  return {
    chef_server_url: config.server_url,
    node_name: config.node_name ?? `packer-${randomUUID()}`,
    client_key: config.client_key ?? `${staging}/client.pem`,
    ssl_verify_mode: config.ssl_verify_mode,
    trusted_certs_dir: config.trusted_certs_dir,
    chef_license: config.chef_license ?? (installsByDefault ? 'accept-silent' : undefined),
    encrypted_data_bag_secret: config.encrypted_data_bag_secret_path && `${staging}/encrypted_data_bag_secret`,
    validation_client_name: config.validation_client_name,
    validation_key: config.validation_key_path && `${staging}/validation.pem`,
    environment: config.chef_environment,
    policy_group: config.policy_group,
    policy_name: config.policy_name,
    rubygems_url: config.rubygems_url,
  };
}

function rubyConfig(settings: Settings): string {
  const lines = Object.entries<string | undefined>(settings).flatMap(([name, value]) =>
    value === undefined ? [] : [`${name} ${name === 'ssl_verify_mode' ? `:${value}` : rubyString(value)}`],
  );
  return ['log_level :info', 'log_location STDOUT', ...lines, ''].join('\n');
}

async function uploadFiles(
  config: ChefConfig,
  staging: string,
  settings: Settings,
  context: ProvisionerContext & WithInterpolator,
): Promise<void> {
  const { communicator, host, signal, interpolator } = context;
  const read = async (file: string | undefined): Promise<Buffer | undefined> =>
    file === undefined ? undefined : fs.readFile(hostPathWithHome(host, file));
  const template = await read(config.config_template);
  const data = Object.fromEntries(
    Object.entries(SETTINGS).map(([name, key]) => [key, settings[name as keyof Settings] ?? '']),
  );
  const attributes = JSON.stringify(config.json ? toPlain(config.json) : {});
  const rendered = JSON.parse(attributes, (_key, value: unknown) =>
    typeof value === 'string' ? interpolator.compile(value).render() : value,
  ) as object;
  const runsKnife = !config.skip_clean_node || !config.skip_clean_client;
  const validation_client_name = settings.validation_client_name ?? 'chef-validator';
  const { chef_server_url, node_name, client_key, ssl_verify_mode, trusted_certs_dir } = settings;
  const files = {
    'validation.pem': await read(config.validation_key_path),
    encrypted_data_bag_secret: await read(config.encrypted_data_bag_secret_path),
    'client.rb': template
      ? interpolator.compile(decodeText(template).text).render(data)
      : rubyConfig({ ...settings, validation_client_name }),
    'knife.rb': runsKnife
      ? rubyConfig({ chef_server_url, node_name, client_key, ssl_verify_mode, trusted_certs_dir })
      : undefined,
    'first-boot.json': JSON.stringify(
      {
        ...rendered,
        ...parseObject(config.json_string ?? '{}'),
        ...(config.run_list.length > 0 && { run_list: config.run_list }),
      },
      undefined,
      2,
    ),
  };
  for (const [name, content] of Object.entries(files)) {
    if (content !== undefined)
      await communicator.upload(`${staging}/${name}`, { content: Buffer.from(content), mode: 0o600 }, signal);
  }
}

/** Runs every clean-up step, even if one fails or the build was cancelled, and then throws the first failure. */
async function removeFromServer(
  config: ChefConfig,
  commands: GuestCommands,
  staging: string,
  settings: Settings,
  outer: ProvisionerContext,
): Promise<void> {
  const context = { ...outer, signal: AbortSignal.timeout(CLEAN_UP_MILLISECONDS) };
  const Flags = `-y -c ${guestWord(`${staging}/knife.rb`)}`;
  const knife = (kind: string): string => {
    const Args = `${kind} delete ${guestWord(settings.node_name ?? '')}`;
    return (
      config.knife_command?.render({ Sudo: !config.prevent_sudo, Args, Flags }) ?? `${commands.knife} ${Args} ${Flags}`
    );
  };
  const steps = Object.entries({
    'Removing the node': !config.skip_clean_node && knife('node'),
    'Removing the client': !config.skip_clean_client && knife('client'),
  });
  const failures: unknown[] = [];
  for (const [what, command] of steps) {
    if (command) await runRequired(command, what, context).catch((error: unknown) => failures.push(error));
  }
  if (failures.length > 0) throw failures[0];
}

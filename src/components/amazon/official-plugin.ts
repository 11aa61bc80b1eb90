import { readOptions, sameInputsAs, type PluginBlock, type PluginKnowledge } from '../../sdk/official-plugin.js';
import { field } from '../../sdk/schema/field.js';
import { amazonEbsBuilder } from './builder.js';
import { watchInstance } from './official-plugin-instance.js';
import { accessOf, accessSchema } from './options/access.js';
import { launchSchema } from './options/launch.js';

const builtIn = sameInputsAs(amazonEbsBuilder);

const loginSchema = {
  mfa_code: accessSchema.mfa_code,
  vault_aws_engine: field.block({ name: field.string({ doc: 'The role in Vault.' }) }, { doc: 'Keys from Vault.' }),
};

const sourceSchema = {
  source_ami: launchSchema.source_ami,
  from_scratch: field.bool({ default: false, doc: 'The chroot builder starts from an empty volume.' }),
};

/** We cannot log in beside the plugin with an MFA code, which works only once, or with keys that it gets from Vault. */
function canLogIn(block: PluginBlock): boolean {
  const { mfa_code, vault_aws_engine } = readOptions(loginSchema, block);
  return mfa_code === undefined && vault_aws_engine?.name === undefined;
}

/** The chroot builder runs on an existing instance and launches none, so there is no machine to watch. */
export const pluginChrootBuilder: PluginKnowledge = {
  schema: builtIn.schema,
  async inputs(block, context) {
    const { source_ami, from_scratch } = readOptions(sourceSchema, block);
    if (from_scratch) return { base: '' };
    const canLookUp = block.settings.entries.has('source_ami_filter') && canLogIn(block);
    if (source_ami !== undefined || canLookUp) return builtIn.inputs(block, context);
    const { user_data_file } = readOptions({ user_data_file: launchSchema.user_data_file }, block);
    return { files: user_data_file === undefined ? [] : [user_data_file] };
  },
};

/** Each of the other builders launches one instance. */
export const pluginInstanceBuilder: PluginKnowledge = {
  ...pluginChrootBuilder,
  watchMachine: (block, context) =>
    canLogIn(block) ? watchInstance(accessOf(readOptions(accessSchema, block)), context) : undefined,
};

import { connectCommunicator } from '../../../communicators/connect.js';
import {
  communicatorChecks,
  communicatorSchema,
  onlyForSsh,
  type CommunicatorConfig,
} from '../../../communicators/options.js';
import { fileArtifact } from '../../../sdk/artifact.js';
import { defineBuilder } from '../../../sdk/define.js';
import type { Check } from '../../../sdk/schema/checks.js';

const BUILDER_ID = 'fnoeding.null';
const ID = 'Null';

const requireHost: Check<CommunicatorConfig> = (config, { error }) => {
  if (config.ssh_host !== undefined) return;
  error('ssh_host', 'The null builder starts no machine. Set "ssh_host", or communicator = "none".');
};

const requireOneLogIn: Check<CommunicatorConfig> = (config, { error }) => {
  const [first, second] = (['ssh_password', 'ssh_private_key_file', 'ssh_agent_auth'] as const).filter(
    (option) => config[option],
  );
  if (first !== undefined && second === undefined) return;
  error(second ?? 'ssh_password', 'Set exactly one of "ssh_password", "ssh_private_key_file" and "ssh_agent_auth".');
};

export const nullBuilder = defineBuilder({
  summary: 'Runs provisioners on a machine that already exists, or on none. It makes no image.',
  schema: communicatorSchema,
  checks: [...communicatorChecks(), onlyForSsh(requireHost), onlyForSsh(requireOneLogIn)],
  // What an existing machine holds cannot be seen, so such a build has no base.
  inputs: (config) => (config.communicator === 'none' ? { base: '' } : {}),
  yields: () => BUILDER_ID,
  async run(config, context) {
    const target = { address: () => Promise.resolve({ host: config.ssh_host ?? '' }), outlivesBuild: true };
    const { communicator, generated } = await connectCommunicator(config, target, context);
    await context.provision(communicator, { ...generated, ID });
    const facts = { builderId: BUILDER_ID, id: ID, description: 'The null builder makes no image.', files: [] };
    return fileArtifact(context.host, facts, new Map([['generated_data', { ID }]]));
  },
});

import { Failure } from '../../diagnostics/failure.js';
import type { ArtifactChecks, RecordedArtifact, RunContext, Verdict } from '../../sdk/component.js';
import { readOptions, type PluginBlock } from '../../sdk/official-plugin.js';
import type { ConfigOf } from '../../sdk/schema/field.js';
import { Account } from './api/account.js';
import { ec2In } from './api/ec2.js';
import { accessOf, accessSchema } from './options/access.js';

/** Whether each AMI still exists in its region, and can be launched. */
export async function checkImages(
  config: ConfigOf<typeof accessSchema>,
  { regions }: RecordedArtifact,
  context: RunContext,
): Promise<Verdict | undefined> {
  if (regions === undefined) return undefined;
  if (config.mfa_code !== undefined) throw new Failure('Asking would use up the one-time code that the build needs.');
  const account = await Account.open(accessOf(config), context);
  for (const [region, id] of Object.entries(regions)) {
    const answer = await ec2In(account, region).ifPresent('DescribeImages', {
      ImageIds: [id],
      IncludeDeprecated: true,
    });
    const image = answer?.Images?.find(({ ImageId }) => ImageId === id);
    if (image === undefined) return { holds: false, reason: `${id} no longer exists in ${region}` };
    if (image.State !== 'available')
      return { holds: false, reason: `${id} in ${region} is ${image.State ?? 'unusable'}` };
  }
  return { holds: true };
}

export function checksOfAmazonPlugin(block: PluginBlock): ArtifactChecks {
  return {
    async checkPublished(artifact, context) {
      if (artifact.regions !== undefined && block.settings.entries.has('vault_aws_engine')) {
        throw new Failure('Only the plugin can get its keys from Vault.');
      }
      return checkImages(readOptions(accessSchema, block), artifact, context);
    },
  };
}

import { partition } from '@aws-sdk/core/client';
import { Failure } from '../../../diagnostics/failure.js';
import { unlessEmpty } from '../../../system/aws/access.js';
import { AwsFailure, NOT_FOUND } from '../api/service.js';
import type { Tag } from '../options/tags.js';
import { temporaryName, type EbsBuild } from './build.js';
import { withFewerTagsIfRefused } from './tagging.js';

/** The newer partitions know EC2 by this name too, and not by a name in their own domain. */
const COMMON_PRINCIPAL = 'ec2.amazonaws.com';

export async function provideInstanceProfile(build: EbsBuild): Promise<string | undefined> {
  const { config, account, context } = build;
  const { iam_instance_profile: given, temporary_iam_instance_profile_policy_document: policy } = config;
  if (given === undefined ? policy === undefined : config.skip_profile_validation) return given;
  const iam = (await import('../api/iam.js')).iamOf(account);
  if (given !== undefined) {
    if (await iam.ifPresent('GetInstanceProfile', { InstanceProfileName: given })) return given;
    throw new Failure(`There is no instance profile called "${given}".`);
  }
  const name = temporaryName().replace('_', '-');
  context.ui.say(`Creating a temporary role and instance profile: ${name}`);
  await withAllowedTags(build, name, 'iam:TagInstanceProfile', (Tags) =>
    build.create({ type: 'instance profile', name }, async () => {
      await iam.call('CreateInstanceProfile', { InstanceProfileName: name, Tags }, { creates: true });
      return name;
    }),
  );
  const createRole = (principal: string): Promise<unknown> =>
    withAllowedTags(build, name, 'iam:TagRole', (Tags) => {
      const role = { RoleName: name, Description: 'Temporary role for Packer', Tags };
      return iam.call('CreateRole', { ...role, AssumeRolePolicyDocument: trustPolicy(principal) }, { creates: true });
    });
  const principal = `ec2.${partition(account.region).dnsSuffix}`;
  await createRole(principal).catch((error: unknown) => {
    const isUnknown = error instanceof AwsFailure && error.code.startsWith('MalformedPolicyDocument');
    if (!isUnknown || principal === COMMON_PRINCIPAL) throw error;
    return createRole(COMMON_PRINCIPAL);
  });
  const options = { retryOn: NOT_FOUND, creates: true };
  await iam.call(
    'PutRolePolicy',
    { RoleName: name, PolicyName: name, PolicyDocument: JSON.stringify(policy) },
    options,
  );
  await iam.call('AddRoleToInstanceProfile', { InstanceProfileName: name, RoleName: name }, options);
  return name;
}

function trustPolicy(Service: string): string {
  const Statement = [{ Effect: 'Allow', Principal: { Service }, Action: 'sts:AssumeRole' }];
  return JSON.stringify({ Version: '2012-10-17', Statement });
}

/** Any tag in IAM needs a `permission` that the official plugin's documented policy lacks, so even `run_tags` may go. */
function withAllowedTags<T>(
  build: EbsBuild,
  name: string,
  permission: string,
  make: (tags: Tag[] | undefined) => Promise<T>,
): Promise<T> {
  const { runTags } = build;
  const makeTagged = (): Promise<T> =>
    build.withOwnTags(name, (ownTags) => make(unlessEmpty([...runTags, ...ownTags])));
  if (runTags.length === 0) return makeTagged();
  return withFewerTagsIfRefused(makeTagged, async () => {
    const made = await make(undefined);
    build.context.ui.error(`IAM refuses "run_tags" for ${name}, so it has none. They need ${permission}.`);
    return made;
  });
}

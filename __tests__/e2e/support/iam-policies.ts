import fs from 'node:fs';
import { ec2Error, tagsByType, type awsAccount, type Call } from './aws.js';

type Account = Awaited<ReturnType<typeof awsAccount>>;

/** Says whether a call is allowed. */
export type Policy = (call: Call) => boolean | Promise<boolean>;

export function tagKeysOf({ body }: Call) {
  const fields = [...new URLSearchParams(body)];
  return fields.filter(([name]) => /\bTags?\.(?:member\.)?\d+\.Key$/.test(name)).map(([, key]) => key);
}

/** The call's own action, and those that AWS checks because of its tags or its instance profile. */
function actionsOf(call: Call) {
  const { service, action, body } = call;
  // STS answers this for everyone.
  if (action === 'GetCallerIdentity') return [];
  const tagging = service === 'iam' ? `iam:${action.replace('Create', 'Tag')}` : 'ec2:CreateTags';
  return [
    `${service}:${action}`,
    ...(tagKeysOf(call).length > 0 ? [tagging] : []),
    ...(body.includes('IamInstanceProfile.') ? ['iam:PassRole'] : []),
  ];
}

const allowing =
  (actions: string[]): Policy =>
  (call) =>
    actionsOf(call).every((action) => actions.includes(action));

export function manualPolicy() {
  const page = fs.readFileSync(new URL('../../../docs/aws.md', import.meta.url), 'utf8');
  const { Statement } = JSON.parse(/```json\n([^]*?)```/.exec(page)![1]);
  return allowing(Statement.flatMap(({ Action }: { Action: string[] }) => Action));
}

const prefixed = (service: string, actions: string) => actions.split(/\s+/).map((action) => `${service}:${action}`);

/** The actions that the official plugin's manual asks for, with those for a temporary instance profile. */
export const pluginPolicy = allowing([
  ...prefixed(
    'ec2',
    `AttachVolume AuthorizeSecurityGroupIngress CopyImage CreateImage CreateKeyPair CreateSecurityGroup CreateSnapshot
    CreateTags CreateVolume DeleteKeyPair DeleteSecurityGroup DeleteSnapshot DeleteVolume DeregisterImage
    DescribeImageAttribute DescribeImages DescribeInstances DescribeInstanceStatus DescribeRegions DescribeSecurityGroups
    DescribeSnapshots DescribeSubnets DescribeTags DescribeVolumes DetachVolume GetPasswordData ModifyImageAttribute
    ModifyInstanceAttribute ModifySnapshotAttribute RegisterImage RunInstances StopInstances TerminateInstances`,
  ),
  ...prefixed(
    'iam',
    `PassRole CreateInstanceProfile DeleteInstanceProfile GetRole GetInstanceProfile DeleteRolePolicy
    RemoveRoleFromInstanceProfile CreateRole DeleteRole PutRolePolicy AddRoleToInstanceProfile`,
  ),
]);

/** As the condition `ForAllValues:StringEquals` on `aws:TagKeys`. */
export const onlyTagKeys =
  (...keys: string[]): Policy =>
  (call) =>
    tagKeysOf(call).every((key) => keys.includes(key));

/** Whatever is created must carry the tag, and only what carries it may be changed or deleted. Volumes are exempt. */
export function scopedByTag(aws: Account, key: string): Policy {
  return async ({ service, region, action, body }) => {
    if (service !== 'ec2' || /^Describe|Volume$/.test(action)) return true;
    if (/^(?:Create(?!Tags)|Run|Copy)/.test(action)) {
      const types = [...tagsByType(body)].filter(([type]) => type !== 'volume');
      return types.length > 0 && types.every(([, tags]) => tags.some(({ Key }) => Key === key));
    }
    const { Tags } = await aws.ec2(region).describeTags({ Filters: [{ Name: 'key', Values: [key] }] });
    const ids = body.match(/\b(?:i|ami|snap|sg)-[\da-f]{8,}/g) ?? [];
    return ids.every((id) => Tags!.some(({ ResourceId }) => ResourceId === id));
  };
}

/** Refuses at the relay what the policy does not allow, and gives the list of refused actions, which grows. */
export function enforce(aws: Account, policy: Policy) {
  const refused: string[] = [];
  const next = aws.intercept;
  aws.intercept = async (call, forward) => {
    if (await policy(call)) return next(call, forward);
    refused.push(call.action);
    if (call.service === 'ec2') return ec2Error(403, 'UnauthorizedOperation');
    const error = '<Error><Code>AccessDenied</Code><Message>injected</Message></Error>';
    return { status: 403, body: `<ErrorResponse>${error}</ErrorResponse>` };
  };
  return refused;
}

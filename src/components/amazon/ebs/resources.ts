import type { Image } from '@aws-sdk/client-ec2';
import { Failure } from '../../../diagnostics/failure.js';
import type { AssumedRole } from '../../../sdk/aws/access.js';
import type { CleanupContext, CleanupKind } from '../../../sdk/cleanup.js';
import { sleep } from '../../../sdk/waiting.js';
import { Account } from '../api/account.js';
import { ec2In, filtersOf, type Ec2 } from '../api/ec2.js';
import { snapshotsOf } from '../find-image.js';
import { USUAL_PACE, waitFor } from './polling.js';

/** Tags a temporary resource with the name that it has in the journal. */
export const RESOURCE_TAG = 'packwright:resource';

/** Something in AWS that a build makes. Until `id` is known, it is found by `name`. */
export type Resource = {
  readonly type: keyof typeof REMOVERS;
  readonly region: string;
  readonly name: string;
  readonly id?: string | undefined;
  /** When it was asked for, in milliseconds since 1970. */
  readonly askedAt?: number | undefined;
  /** For an image: snapshots that it only refers to. */
  readonly spared?: readonly string[] | undefined;
};

export type ResourceRecord = Resource & {
  readonly access: {
    readonly profile?: string | undefined;
    readonly sharedCredentialsFile?: string | undefined;
    readonly assumeRole?: AssumedRole | undefined;
    readonly ec2Endpoint?: string | undefined;
    readonly insecureSkipTlsVerify?: boolean | undefined;
    readonly skipMetadataApi?: boolean | undefined;
  };
  /** Present when the template itself held the keys, which a journal may not. */
  readonly keys?: { readonly variable: string; readonly idEnding: string } | undefined;
};

const SAME_REQUEST_MILLISECONDS = 5 * 60_000;
const CLEANUP_PACE = { ...USUAL_PACE, limitMilliseconds: 20 * 60_000 };
/** How long something that was asked for, with no answer, may take to show. */
const LOOKS_FOR_UNANSWERED = [1000, 2000, 4000];

async function idsOf(
  resource: Resource,
  signal: AbortSignal,
  find: () => Promise<(string | undefined)[]>,
): Promise<string[]> {
  let ids = resource.id === undefined ? await find() : [resource.id];
  for (const delay of LOOKS_FOR_UNANSWERED) {
    if (ids.length === 0) ids = await sleep(delay, signal).then(find);
  }
  return ids.filter((id) => id !== undefined);
}

async function removeInstance(resource: Resource, ec2: Ec2, { signal }: Account): Promise<void> {
  const tagged = { Filters: filtersOf([[`tag:${RESOURCE_TAG}`, resource.name]]) };
  const instances = (): Promise<{ InstanceId?: string; State?: { Name?: string } }[]> =>
    ec2.list('DescribeInstances', tagged, (page) => page.Reservations?.flatMap(({ Instances = [] }) => Instances));
  const InstanceIds = await idsOf(resource, signal, async () =>
    (await instances()).map(({ InstanceId }) => InstanceId),
  );
  if (InstanceIds.length === 0) return;
  // An id that is minutes old may be unknown yet, and one that is hours old may be forgotten.
  await idsOf({ ...resource, id: undefined }, signal, async () =>
    (await ec2.ifPresent('TerminateInstances', { InstanceIds })) ? InstanceIds : [],
  );
  await waitFor(
    'the instance to end',
    CLEANUP_PACE,
    signal,
    async () => (await instances()).every(({ State }) => State?.Name === 'terminated') || undefined,
  );
  for (const { VolumeId } of await ec2.list('DescribeVolumes', tagged, (page) =>
    page.Volumes?.filter(({ State = '' }) => !State.startsWith('delet')),
  )) {
    await ec2.ifPresent('DeleteVolume', { VolumeId }, { outwait: /^VolumeInUse/ });
  }
}

async function removeSecurityGroup(resource: Resource, ec2: Ec2, { signal }: Account): Promise<void> {
  const named = { Filters: filtersOf([['group-name', resource.name]]) };
  const find = (): Promise<(string | undefined)[]> =>
    ec2.list('DescribeSecurityGroups', named, (page) => page.SecurityGroups?.map(({ GroupId }) => GroupId));
  for (const GroupId of await idsOf(resource, signal, find))
    await ec2.ifPresent('DeleteSecurityGroup', { GroupId }, { outwait: /^DependencyViolation/ });
}

async function removeImage(resource: Resource, ec2: Ec2, { signal }: Account): Promise<void> {
  const named = { Owners: ['self'], Filters: filtersOf([['name', resource.name]]) };
  // The name is the user's, so a later build may have taken it by the time that an old journal is read.
  const isOurs = ({ CreationDate = '' }: Image): boolean =>
    Math.abs(Date.parse(CreationDate) - (resource.askedAt ?? 0)) < SAME_REQUEST_MILLISECONDS;
  const find = (): Promise<(string | undefined)[]> =>
    ec2.list('DescribeImages', named, (page) => page.Images?.filter(isOurs).map((image) => image.ImageId));
  for (const ImageId of await idsOf(resource, signal, find)) {
    const listed = (await ec2.ifPresent('DescribeImages', { ImageIds: [ImageId] }))?.Images?.flatMap(snapshotsOf) ?? [];
    await ec2.ifPresent('DeregisterImage', { ImageId });
    // An image that is still pending does not list its snapshots yet, but their descriptions name it.
    const Filters = [
      {
        Name: 'description',
        Values: [`Created by CreateImage(*) for ${ImageId}*`, `Copied for DestinationAmi ${ImageId} *`],
      },
    ];
    const described = await ec2.list('DescribeSnapshots', { OwnerIds: ['self'], Filters }, (page) =>
      page.Snapshots?.flatMap(({ SnapshotId }) => SnapshotId ?? []),
    );
    for (const SnapshotId of new Set([...listed, ...described])) {
      if (!resource.spared?.includes(SnapshotId))
        await ec2.ifPresent('DeleteSnapshot', { SnapshotId }, { outwait: /^InvalidSnapshot\.InUse/ });
    }
  }
}

async function removeProfile({ name }: Resource, _ec2: Ec2, account: Account): Promise<void> {
  const iam = (await import('../api/iam.js')).iamOf(account);
  const outwait = /^DeleteConflict/;
  const roles =
    (await iam.ifPresent('GetInstanceProfile', { InstanceProfileName: name }))?.InstanceProfile?.Roles ?? [];
  for (const { RoleName } of roles)
    await iam.ifPresent('RemoveRoleFromInstanceProfile', { InstanceProfileName: name, RoleName });
  await iam.ifPresent('DeleteRolePolicy', { RoleName: name, PolicyName: name });
  await iam.ifPresent('DeleteRole', { RoleName: name }, { outwait });
  await iam.ifPresent('DeleteInstanceProfile', { InstanceProfileName: name }, { outwait });
}

// These keys are stored in journals.
const REMOVERS = {
  instance: removeInstance,
  'security group': removeSecurityGroup,
  'key pair': ({ name }: Resource, ec2: Ec2): Promise<unknown> => ec2.ifPresent('DeleteKeyPair', { KeyName: name }),
  'instance profile': removeProfile,
  AMI: removeImage,
};

function describe({ type, id, name, region }: Resource): string {
  return `${type} ${id ?? name} in ${region}`;
}

export async function removeResource(
  resource: Resource,
  account: Account,
  { ui, signal }: Pick<CleanupContext, 'ui' | 'signal'>,
): Promise<void> {
  ui.say(`Removing the ${describe(resource)}...`);
  await REMOVERS[resource.type](resource, ec2In(account.under(signal), resource.region), account.under(signal));
}

export const amazonResource: CleanupKind<ResourceRecord> = {
  name: 'amazon-resource',
  describe,
  async remove(record, context) {
    const { env } = context.host;
    const { access, region, keys } = record;
    const kept = keys && env[keys.variable];
    // Other credentials may be another account's, where we would find nothing and take that for success.
    if (keys && !kept && !env.AWS_ACCESS_KEY_ID?.endsWith(keys.idEnding)) {
      throw new Failure(
        `It was made with the key that ends in ${keys.idEnding}. Put that in AWS_ACCESS_KEY_ID and AWS_SECRET_ACCESS_KEY.`,
      );
    }
    await removeResource(
      record,
      await Account.open({ ...access, region, ...(JSON.parse(kept ?? '{}') as object) }, context),
      context,
    );
  },
};

import type { Image } from '@aws-sdk/client-ec2';
import type { InstanceProfile } from '@aws-sdk/client-iam';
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
  /**
   * Tells it from somebody else's of the same name, where the user chose that: a key pair's `RESOURCE_TAG`, or the
   * instance or image that an image is made from.
   */
  readonly mark?: string | undefined;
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

/** How long AWS may go on answering "not found" for an id that it has just given out. */
const UNKNOWN_ID_MILLISECONDS = 2 * 60_000;

/** Repeats a call that finds nothing while the resource is too young for that to mean "gone". */
async function onceKnown<T>(
  { askedAt = 0 }: Resource,
  signal: AbortSignal,
  call: () => Promise<T | undefined>,
): Promise<T | undefined> {
  for (let delay = 250; ; delay = Math.min(delay * 2, 10_000)) {
    const answer = await call();
    if (answer !== undefined || Date.now() > askedAt + UNKNOWN_ID_MILLISECONDS) return answer;
    await sleep(delay, signal);
  }
}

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
  await onceKnown(resource, signal, () => ec2.ifPresent('TerminateInstances', { InstanceIds }));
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
    await onceKnown(resource, signal, () =>
      ec2.ifPresent('DeleteSecurityGroup', { GroupId }, { outwait: /^DependencyViolation/ }),
    );
}

async function removeKeyPair(resource: Resource, ec2: Ec2, { signal }: Account): Promise<void> {
  const { name, mark } = resource;
  const find = async (): Promise<(string | undefined)[]> => {
    const { KeyPairs = [] } = await ec2.call('DescribeKeyPairs', { Filters: filtersOf([['key-name', name]]) });
    return KeyPairs.filter(({ Tags = [] }) => Tags.some(({ Value }) => Value === mark)).map(({ KeyName }) => KeyName);
  };
  for (const KeyName of mark === undefined ? [name] : await idsOf(resource, signal, find))
    await ec2.ifPresent('DeleteKeyPair', { KeyName });
}

async function removeImage(resource: Resource, ec2: Ec2, { signal }: Account): Promise<void> {
  const named = { Owners: ['self'], Filters: filtersOf([['name', resource.name]]) };
  // The name is the user's, so another build may have taken it.
  const isOurs = ({ CreationDate = '', SourceInstanceId, SourceImageId }: Image): boolean => {
    const sources = [SourceInstanceId, SourceImageId].filter(Boolean);
    if (resource.mark !== undefined && sources.length > 0) return sources.includes(resource.mark);
    return Math.abs(Date.parse(CreationDate) - (resource.askedAt ?? 0)) < SAME_REQUEST_MILLISECONDS;
  };
  const find = (): Promise<(string | undefined)[]> =>
    ec2.list('DescribeImages', named, (page) => page.Images?.filter(isOurs).map((image) => image.ImageId));
  for (const ImageId of await idsOf(resource, signal, find)) {
    const found = await onceKnown(resource, signal, () => ec2.ifPresent('DescribeImages', { ImageIds: [ImageId] }));
    const listed = found?.Images?.flatMap(snapshotsOf) ?? [];
    await onceKnown(resource, signal, () => ec2.ifPresent('DeregisterImage', { ImageId }));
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

async function removeProfile(resource: Resource, _ec2: Ec2, account: Account): Promise<void> {
  const { name } = resource;
  const iam = (await import('../api/iam.js')).iamOf(account);
  const outwait = /^DeleteConflict/;
  const look = async (): Promise<InstanceProfile | undefined> =>
    (await iam.ifPresent('GetInstanceProfile', { InstanceProfileName: name }))?.InstanceProfile;
  const profile = await (resource.id === undefined ? look() : onceKnown(resource, account.signal, look));
  for (const { RoleName } of profile?.Roles ?? [])
    await iam.ifPresent('RemoveRoleFromInstanceProfile', { InstanceProfileName: name, RoleName });
  await iam.ifPresent('DeleteRolePolicy', { RoleName: name, PolicyName: name });
  await iam.ifPresent('DeleteRole', { RoleName: name }, { outwait });
  await iam.ifPresent('DeleteInstanceProfile', { InstanceProfileName: name }, { outwait });
}

// These keys are stored in journals.
const REMOVERS = {
  instance: removeInstance,
  'security group': removeSecurityGroup,
  'key pair': removeKeyPair,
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

import type { Image, Instance } from '@aws-sdk/client-ec2';
import { Failure } from '../../../diagnostics/failure.js';
import { sleep } from '../../../system/waiting.js';
import { formatDuration } from '../../../go/time/duration.js';
import type { Account } from '../api/account.js';
import { filtersOf, type Ec2 } from '../api/ec2.js';
import { AwsFailure } from '../api/service.js';
import { snapshotsOf } from '../find-image.js';
import { RESOURCE_TAG, type Resource, type ResourceType } from './resource.js';

export interface Removal {
  readonly resource: Resource;
  readonly ec2: Ec2;
  readonly account: Account;
}

interface Remover {
  /** The ids under which this account has the resource. It never finds somebody else's of the same name. */
  find(removal: Removal): Promise<string[]>;
  /** Resolves once AWS no longer shows the resource. */
  remove(id: string, removal: Removal): Promise<void>;
  /** Removes what outlives the resource, such as an instance's volumes. It runs after every id is gone. */
  removeRest?(removal: Removal): Promise<void>;
}

const SAME_REQUEST_MILLISECONDS = 5 * 60_000;
/** How long AWS may go on answering "not found" for an id that it has just given out. */
const UNKNOWN_ID_MILLISECONDS = 2 * 60_000;
/** How long AWS may go on showing something unchanged after it has agreed to remove it. */
const UNCHANGED_MILLISECONDS = 60_000;
/** How long AWS may show something as being removed. */
const UNDER_WAY_MILLISECONDS = 20 * 60_000;
const UNDER_WAY = new Set(['shutting-down', 'deleting']);
const GONE = new Set(['terminated', 'deleted', 'deregistered']);

/** Repeats a call that finds nothing while the resource is too young for that to mean "gone". */
async function retryWhileNew<T>(
  { resource: { askedAt = 0 }, account }: Removal,
  call: () => Promise<T | undefined>,
): Promise<T | undefined> {
  for (let delay = 250; ; delay = Math.min(delay * 2, 10_000)) {
    const answer = await call();
    if (answer !== undefined || Date.now() > askedAt + UNKNOWN_ID_MILLISECONDS) return answer;
    await sleep(delay, account.signal);
  }
}

/** Waits until `stateOf` finds nothing, or a state that means "gone". An accepted deletion may still be under way. */
async function untilGone(
  what: string,
  { account }: Removal,
  stateOf: () => Promise<string | undefined>,
): Promise<void> {
  const start = Date.now();
  for (let delay = 500; ; delay = Math.min(delay * 1.5, 10_000)) {
    const state = await stateOf();
    if (state === undefined || GONE.has(state)) return;
    const limit = UNDER_WAY.has(state) ? UNDER_WAY_MILLISECONDS : UNCHANGED_MILLISECONDS;
    if (Date.now() - start > limit)
      throw new Failure(`AWS agreed to remove ${what}, which is still ${state} after ${formatDuration(limit)}.`);
    await sleep(delay, account.signal);
  }
}

/** Gives undefined if IAM forbids the query. The build itself does not need it, so its policy may leave it out. */
export async function ifAllowed<T>(query: Promise<T>): Promise<T | undefined> {
  return query.catch((error: unknown) => {
    if (error instanceof AwsFailure && /^(?:UnauthorizedOperation|AccessDenied)/.test(error.code)) return undefined;
    throw error;
  });
}

/** If IAM forbids the query, we trust AWS's answer to the deletion, since these deletions take effect at once. */
function untilNotFound(what: string, removal: Removal, find: () => Promise<unknown[]>): Promise<void> {
  return untilGone(what, removal, async () => ((await ifAllowed(find()))?.length ? 'there' : undefined));
}

const taggedAs = ({ name }: Resource): ReturnType<typeof filtersOf> => filtersOf([[`tag:${RESOURCE_TAG}`, name]]);

async function describeInstance({ ec2 }: Removal, id: string): Promise<Instance | undefined> {
  return (await ec2.ifPresent('DescribeInstances', { InstanceIds: [id] }))?.Reservations?.[0]?.Instances?.[0];
}

const instance: Remover = {
  async find(removal) {
    const { resource, ec2 } = removal;
    if (resource.id !== undefined) return (await describeInstance(removal, resource.id)) ? [resource.id] : [];
    return ec2.list('DescribeInstances', { Filters: taggedAs(resource) }, (page) =>
      page.Reservations?.flatMap(({ Instances = [] }) => Instances.flatMap(({ InstanceId }) => InstanceId ?? [])),
    );
  },
  async remove(id, removal) {
    const { ec2 } = removal;
    const terminate = (): Promise<unknown> => ec2.ifPresent('TerminateInstances', { InstanceIds: [id] });
    await retryWhileNew(removal, terminate);
    // Poll by id, since a search by tag finds nothing when the tags are late or were changed.
    const poll = (): Promise<Instance | undefined> => describeInstance(removal, id);
    let isFirstPoll = true;
    await untilGone(`the instance ${id}`, removal, async () => {
      const found = await (isFirstPoll ? retryWhileNew(removal, poll) : poll());
      const state = found && (found.State?.Name ?? 'there');
      if (!isFirstPoll && state !== undefined && !GONE.has(state) && !UNDER_WAY.has(state)) await terminate();
      isFirstPoll = false;
      return state;
    });
  },
  async removeRest(removal) {
    const { resource, ec2 } = removal;
    for (const { VolumeId = '', State = '' } of await ec2.list(
      'DescribeVolumes',
      { Filters: taggedAs(resource) },
      (page) => page.Volumes,
    )) {
      if (!State.startsWith('delet')) await ec2.ifPresent('DeleteVolume', { VolumeId }, { retryOn: /^VolumeInUse/ });
      await untilGone(`the volume ${VolumeId}`, removal, async () => {
        const state = (await ec2.ifPresent('DescribeVolumes', { VolumeIds: [VolumeId] }))?.Volumes?.[0]?.State;
        // "deleting" counts as gone: it can last for minutes, cannot be undone and is not charged for.
        return state === 'deleting' ? undefined : state;
      });
    }
  },
};

const securityGroup: Remover = {
  find: ({ resource, ec2 }) =>
    ec2.list('DescribeSecurityGroups', { Filters: filtersOf([['group-name', resource.name]]) }, (page) =>
      page.SecurityGroups?.flatMap(({ GroupId }) => GroupId ?? []),
    ),
  async remove(GroupId, removal) {
    const { ec2 } = removal;
    await retryWhileNew(removal, () =>
      ec2.ifPresent('DeleteSecurityGroup', { GroupId }, { retryOn: /^DependencyViolation/ }),
    );
    await untilNotFound(`the security group ${GroupId}`, removal, async () =>
      (await securityGroup.find(removal)).filter((id) => id === GroupId),
    );
  },
};

const keyPair: Remover = {
  async find({ resource: { name, mark }, ec2 }) {
    const { KeyPairs = [] } = await ec2.call('DescribeKeyPairs', { Filters: filtersOf([['key-name', name]]) });
    const ours = KeyPairs.filter(({ Tags = [] }) => mark === undefined || Tags.some(({ Value }) => Value === mark));
    return ours.flatMap(({ KeyName }) => KeyName ?? []);
  },
  async remove(KeyName, removal) {
    const { resource, ec2 } = removal;
    // The name may be the user's, and another build may have taken it since ours was deleted.
    const present = await ifAllowed(ec2.call('DescribeKeyPairs', { Filters: filtersOf([['key-name', KeyName]]) }));
    const mark = present?.KeyPairs?.[0]?.Tags?.find(({ Key }) => Key === RESOURCE_TAG)?.Value;
    if (mark !== undefined && resource.mark !== undefined && mark !== resource.mark) return;
    await ec2.ifPresent('DeleteKeyPair', { KeyName });
    if (present !== undefined) await untilNotFound(`the key pair ${KeyName}`, removal, () => keyPair.find(removal));
  },
};

const image: Remover = {
  find({ resource, ec2 }) {
    // The name is the user's, so another build may have taken it.
    const isOurs = ({ ImageId, CreationDate = '', SourceInstanceId, SourceImageId }: Image): boolean => {
      if (resource.id !== undefined) return ImageId === resource.id;
      const sources = [SourceInstanceId, SourceImageId].filter(Boolean);
      if (resource.mark !== undefined && sources.length > 0) return sources.includes(resource.mark);
      return Math.abs(Date.parse(CreationDate) - (resource.askedAt ?? 0)) < SAME_REQUEST_MILLISECONDS;
    };
    return ec2.list('DescribeImages', { Owners: ['self'], Filters: filtersOf([['name', resource.name]]) }, (page) =>
      page.Images?.filter(isOurs).flatMap(({ ImageId }) => ImageId ?? []),
    );
  },
  async remove(ImageId, removal) {
    const { resource, ec2 } = removal;
    const poll = async (): Promise<Image[] | undefined> =>
      (await ec2.ifPresent('DescribeImages', { ImageIds: [ImageId] }))?.Images;
    const listed = (await retryWhileNew(removal, poll))?.flatMap(snapshotsOf) ?? [];
    await retryWhileNew(removal, () => ec2.ifPresent('DeregisterImage', { ImageId }));
    await untilGone(`the AMI ${ImageId}`, removal, async () => (await poll())?.[0]?.State);
    // An image that is still pending does not list its snapshots yet, but their descriptions name it.
    const Values = [`Created by CreateImage(*) for ${ImageId}*`, `Copied for DestinationAmi ${ImageId} *`];
    const described = await ec2.list(
      'DescribeSnapshots',
      { OwnerIds: ['self'], Filters: [{ Name: 'description', Values }] },
      (page) => page.Snapshots?.flatMap(({ SnapshotId }) => SnapshotId ?? []),
    );
    for (const SnapshotId of new Set([...listed, ...described])) {
      if (resource.spared?.includes(SnapshotId)) continue;
      await ec2.ifPresent('DeleteSnapshot', { SnapshotId }, { retryOn: /^InvalidSnapshot\.InUse/ });
      await untilNotFound(
        `the snapshot ${SnapshotId}`,
        removal,
        async () => (await ec2.ifPresent('DescribeSnapshots', { SnapshotIds: [SnapshotId] }))?.Snapshots ?? [],
      );
    }
  },
};

const instanceProfile: Remover = {
  async find({ resource: { name }, account }) {
    const iam = (await import('../api/iam.js')).iamOf(account);
    return (await iam.ifPresent('GetInstanceProfile', { InstanceProfileName: name })) ? [name] : [];
  },
  async remove(name, removal) {
    const iam = (await import('../api/iam.js')).iamOf(removal.account);
    const retryOn = /^DeleteConflict/;
    const found = await retryWhileNew(removal, () =>
      iam.ifPresent('GetInstanceProfile', { InstanceProfileName: name }),
    );
    for (const { RoleName } of found?.InstanceProfile?.Roles ?? [])
      await iam.ifPresent('RemoveRoleFromInstanceProfile', { InstanceProfileName: name, RoleName });
    await iam.ifPresent('DeleteRolePolicy', { RoleName: name, PolicyName: name });
    await iam.ifPresent('DeleteRole', { RoleName: name }, { retryOn });
    // Check the role before deleting the profile, because a later clean-up finds the role through the profile.
    await untilNotFound(`the role ${name}`, removal, async () =>
      (await iam.ifPresent('GetRole', { RoleName: name })) ? [name] : [],
    );
    await iam.ifPresent('DeleteInstanceProfile', { InstanceProfileName: name }, { retryOn });
    await untilNotFound(`the instance profile ${name}`, removal, () => instanceProfile.find(removal));
  },
};

export const REMOVERS: Record<ResourceType, Remover> = {
  instance,
  'security group': securityGroup,
  'key pair': keyPair,
  'instance profile': instanceProfile,
  AMI: image,
};

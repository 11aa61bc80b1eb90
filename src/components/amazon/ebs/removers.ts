import type { Image, KeyPairInfo } from '@aws-sdk/client-ec2';
import { Failure } from '../../../diagnostics/failure.js';
import { filtersOf } from '../api/ec2.js';
import { ifAllowed } from '../api/service.js';
import { snapshotsOf } from '../find-image.js';
import { instanceRemover } from './instance-remover.js';
import { retryWhileNew, untilGone, untilNotFound, type AwsRemoval, type Remover } from './removal.js';
import { RESOURCE_TAG, type ResourceType } from './resource.js';

/** How far the time at which AWS made something may be from the time at which we asked for it. */
const SAME_REQUEST_MILLISECONDS = 5 * 60_000;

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

async function keyPairsNamed(name: string, { ec2 }: AwsRemoval): Promise<KeyPairInfo[]> {
  const { KeyPairs = [] } = await ec2.call('DescribeKeyPairs', { Filters: filtersOf([['key-name', name]]) });
  return KeyPairs;
}

function markOf({ Tags = [] }: KeyPairInfo): string | undefined {
  return Tags.find(({ Key }) => Key === RESOURCE_TAG)?.Value;
}

const keyPair: Remover = {
  async find(removal) {
    const { name, mark, isUntagged, askedAt = 0 } = removal.resource;
    const isOurs = (pair: KeyPairInfo): boolean => {
      if (mark === undefined || markOf(pair) === mark) return true;
      if (!isUntagged || markOf(pair) !== undefined) return false;
      // With no tag to go by, the time decides. EC2 may round it down to a second, and its clock may differ from ours.
      const createdAt = pair.CreateTime?.getTime() ?? NaN;
      if (Math.abs(createdAt - askedAt) > SAME_REQUEST_MILLISECONDS) return false;
      if (createdAt >= askedAt - (askedAt % 1000)) return true;
      throw new Failure('A key pair of this name exists, but it may be older than this build. Check it yourself.');
    };
    const pairs = await keyPairsNamed(name, removal);
    return pairs.some(isOurs) ? [name] : [];
  },
  async remove(KeyName, removal) {
    const { resource, ec2 } = removal;
    // The name may be the user's, and another build may have taken it since ours was deleted.
    const isAnothers = (pair: KeyPairInfo): boolean =>
      resource.mark !== undefined && (markOf(pair) ?? resource.mark) !== resource.mark;
    const present = await ifAllowed(keyPairsNamed(KeyName, removal));
    if (present?.some(isAnothers)) return;
    await ec2.ifPresent('DeleteKeyPair', { KeyName });
    if (present === undefined) return;
    await untilNotFound(`the key pair ${KeyName}`, removal, async () => {
      const pairs = await keyPairsNamed(KeyName, removal);
      return pairs.filter((pair) => !isAnothers(pair));
    });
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
    const search = ec2.list(
      'DescribeSnapshots',
      { OwnerIds: ['self'], Filters: [{ Name: 'description', Values }] },
      (page) => page.Snapshots?.flatMap(({ SnapshotId }) => SnapshotId ?? []),
    );
    const described = (await ifAllowed(search)) ?? [];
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
  instance: instanceRemover,
  'security group': securityGroup,
  'key pair': keyPair,
  'instance profile': instanceProfile,
  AMI: image,
};

import { randomUUID } from 'node:crypto';
import type { Image, LaunchPermission, PermissionGroup } from '@aws-sdk/client-ec2';
import { Failure } from '../../../diagnostics/failure.js';
import { unlessEmpty } from '../../../system/aws/access.js';
import { ec2In, filtersOf, type Ec2 } from '../api/ec2.js';
import { NOT_FOUND } from '../api/service.js';
import { snapshotsOf } from '../find-image.js';
import { deviceMapping } from '../options/block-devices.js';
import { renderTags } from '../options/tags.js';
import { tagging, temporaryName, type EbsBuild } from './build.js';
import type { Resource } from './resource.js';

/** The regions that end up with the AMI. */
function regionsOf({ config, account }: EbsBuild): string[] {
  const others = config.ami_regions.filter((region) => region !== account.region && region !== '');
  return [...new Set([...(config.skip_save_build_region ? [] : [account.region]), ...others])];
}

function imagesWithSameName({ config }: EbsBuild, ec2: Ec2): Promise<Image[]> {
  return ec2.list(
    'DescribeImages',
    { Owners: ['self'], Filters: filtersOf([['name', config.ami_name]]) },
    (page) => page.Images,
  );
}

/** Finds out before anything is launched whether the AMI can be stored. */
export async function checkDestinations(build: EbsBuild): Promise<void> {
  const { config, account, context } = build;
  const regions = config.skip_create_ami ? [] : regionsOf(build);
  if (regions.length === 0 && !config.skip_create_ami)
    throw new Failure(`"skip_save_build_region" would leave no AMI, since "ami_regions" has only ${account.region}.`);
  if (regions.some((region) => region !== account.region) && !config.skip_region_validation) {
    const enabled = (await build.ec2.call('DescribeRegions', {})).Regions?.map(({ RegionName }) => RegionName) ?? [];
    const unknown = regions.find((region) => !enabled.includes(region));
    if (unknown !== undefined)
      throw new Failure(`"${unknown}" in "ami_regions" is not a region that this account has enabled.`);
  }
  for (const region of config.force_deregister || context.build.force ? [] : regions) {
    const [existing] = await imagesWithSameName(build, ec2In(account, region));
    if (existing === undefined) continue;
    throw new Failure(
      `The name "${config.ami_name}" is taken by ${existing.ImageId ?? ''} in ${region}. Choose another, or replace it with "force_deregister" or -force.`,
    );
  }
}

/** Makes the AMI and its copies, and resolves to them by region. */
export async function createImages(build: EbsBuild, InstanceId: string): Promise<Resource[]> {
  const { config, account, context, ec2 } = build;
  const regions = regionsOf(build);
  // Only a copy can be encrypted, so the first image is then temporary.
  const isIntermediate = config.encrypt_boot === true || config.skip_save_build_region;
  const name = isIntermediate ? temporaryName() : config.ami_name;
  const spared = config.ami_block_device_mappings.flatMap(({ snapshot_id }) => snapshot_id ?? []);

  const first = await context.step('Create the AMI', async () => {
    if (!isIntermediate) await deregisterSameName(build, account.region);
    context.ui.say(`Creating the AMI ${name} from ${InstanceId}`);
    const tags = isIntermediate ? build.temporaryTags(name) : config.skip_ami_run_tags ? [] : build.runTags;
    const request = {
      InstanceId,
      Name: name,
      BlockDeviceMappings: unlessEmpty(config.ami_block_device_mappings.map(deviceMapping)),
      TagSpecifications: unlessEmpty(tagging(tags, 'image')),
    };
    const { id } = await build.create(
      { type: 'AMI', name, mark: InstanceId, spared, isResult: !isIntermediate },
      async () => {
        return (await ec2.call('CreateImage', request, { creates: true, retryOn: /Instance is not in state/ })).ImageId;
      },
    );
    const image = await waitForImage(build, account.region, id);
    const Resources = snapshotsOf(image).filter((snapshot) => !spared.includes(snapshot));
    if (Resources.length > 0 && tags.length > 0)
      await ec2.call('CreateTags', { Resources, Tags: tags }, { retryOn: NOT_FOUND });
    return image;
  });
  const images = new Map(isIntermediate ? [] : [[account.region, first]]);
  const missing = regions.filter((region) => !images.has(region));
  if (missing.length > 0) {
    await context.step('Copy the AMI', () =>
      settleAll(missing.map(async (region) => images.set(region, await copyImage(build, first, region)))),
    );
  }
  await context.step('Tag and share the AMI', async () => {
    await settleAll(Array.from(images, ([region, image]) => describeAndShare(build, region, image)));
    // Protection comes last, since a protected image could not be removed after a failure.
    const { enabled = false, with_cooldown: WithCooldown = false } = config.deregistration_protection ?? {};
    for (const [region, { ImageId }] of enabled || WithCooldown ? images : []) {
      await ec2In(account, region).call('EnableImageDeregistrationProtection', { ImageId, WithCooldown });
    }
  });
  return regions
    .sort()
    .map((region) => ({ type: 'AMI', region, name: config.ami_name, id: images.get(region)?.ImageId, spared }));
}

/** Waits for all the work even if some fails, so that nothing is still being made when clean-up begins. */
async function settleAll(work: readonly Promise<unknown>[]): Promise<void> {
  await Promise.allSettled(work);
  await Promise.all(work);
}

async function deregisterSameName(build: EbsBuild, region: string): Promise<void> {
  const { config, account, context } = build;
  if (!config.force_deregister && !context.build.force) return;
  const ec2 = ec2In(account, region);
  for (const image of await imagesWithSameName(build, ec2)) {
    context.ui.say(`Deregistering ${image.ImageId ?? ''}, which has the same name, in ${region}`);
    await ec2.call('DeregisterImage', { ImageId: image.ImageId });
    for (const SnapshotId of config.force_delete_snapshot ? snapshotsOf(image) : []) {
      await ec2.ifPresent('DeleteSnapshot', { SnapshotId }, { retryOn: /^InvalidSnapshot\.InUse/ });
    }
  }
}

function waitForImage(build: EbsBuild, region: string, id: string): Promise<Image> {
  const ec2 = ec2In(build.account, region);
  build.context.ui.message(`Waiting for ${id} in ${region}...`);
  return build.waitFor(`the AMI ${id}`, async () => {
    const [image] = (await ec2.call('DescribeImages', { ImageIds: [id] }, { retryOn: NOT_FOUND })).Images ?? [];
    if (image === undefined || image.State === 'pending' || image.State === 'transient') return undefined;
    if (image.State === 'available') return image;
    throw new Failure(
      `The AMI ${id} in ${region} is ${image.State ?? 'gone'}: ${image.StateReason?.Message ?? 'EC2 gives no reason'}.`,
    );
  });
}

async function copyImage(build: EbsBuild, { ImageId: SourceImageId }: Image, region: string): Promise<Image> {
  const { config, account, context } = build;
  const ownKey = region === account.region ? config.kms_key_id : undefined;
  const request = {
    SourceImageId,
    SourceRegion: account.region,
    Name: config.ami_name,
    Encrypted: config.encrypt_boot,
    KmsKeyId: config.region_kms_key_ids.get(region) || ownKey,
    SnapshotCopyCompletionDurationMinutes: config.snapshot_copy_duration_minutes || undefined,
    ClientToken: randomUUID(),
  };
  await deregisterSameName(build, region);
  context.ui.say(`Copying the AMI to ${region}`);
  const { id } = await build.create(
    { type: 'AMI', name: config.ami_name, mark: SourceImageId, region, isResult: true },
    async () => {
      return (await ec2In(account, region).call('CopyImage', request, { creates: true })).ImageId;
    },
  );
  const image = await waitForImage(build, region, id);
  // Not by CopyImageTags, which would also copy the tags that mark an interim image as temporary.
  const Tags = config.skip_ami_run_tags ? [] : build.runTags;
  if (Tags.length > 0)
    await ec2In(account, region).call('CreateTags', { Resources: [id], Tags }, { retryOn: NOT_FOUND });
  return image;
}

async function describeAndShare(build: EbsBuild, region: string, image: Image): Promise<void> {
  const { config } = build;
  const { ImageId = '' } = image;
  const ec2 = ec2In(build.account, region);
  const data = build.data();
  const snapshots = snapshotsOf(image);
  const options = { retryOn: NOT_FOUND };
  for (const [Resources, Tags] of [
    [[ImageId, ...snapshots], renderTags(config.tags, config.tag, data)],
    [snapshots, renderTags(config.snapshot_tags, config.snapshot_tag, data)],
  ] as const) {
    if (Resources.length > 0 && Tags.length > 0)
      await ec2.call('CreateTags', { Resources: [...Resources], Tags }, options);
  }
  const launchers: LaunchPermission[][] = [
    config.ami_users.map((UserId) => ({ UserId })),
    config.ami_groups.map((Group) => ({ Group: Group as PermissionGroup })),
    config.ami_org_arns.map((OrganizationArn) => ({ OrganizationArn })),
    config.ami_ou_arns.map((OrganizationalUnitArn) => ({ OrganizationalUnitArn })),
  ];
  // EC2 changes one attribute in a call.
  const changes = [
    config.ami_description && { Description: { Value: config.ami_description.render(data) } },
    config.imds_support && { ImdsSupport: { Value: config.imds_support } },
    config.ami_product_codes.length > 0 && { ProductCodes: [...config.ami_product_codes] },
    ...launchers.map((Add) => Add.length > 0 && { LaunchPermission: { Add } }),
  ];
  for (const change of changes) if (change) await ec2.call('ModifyImageAttribute', { ImageId, ...change }, options);
  const readers = { UserIds: unlessEmpty(config.snapshot_users), GroupNames: unlessEmpty(config.snapshot_groups) };
  for (const SnapshotId of (readers.UserIds ?? readers.GroupNames) ? snapshots : []) {
    await ec2.call(
      'ModifySnapshotAttribute',
      { SnapshotId, Attribute: 'createVolumePermission', OperationType: 'add', ...readers },
      options,
    );
  }
  if (config.deprecate_at !== undefined)
    await ec2.call('EnableImageDeprecation', { ImageId, DeprecateAt: new Date(config.deprecate_at) }, options);
}

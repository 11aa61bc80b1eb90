import type { Image, LaunchPermission, PermissionGroup } from '@aws-sdk/client-ec2';
import { unlessEmpty } from '../../../system/aws/access.js';
import { ec2In } from '../api/ec2.js';
import { ifAllowed, NOT_FOUND } from '../api/service.js';
import { snapshotsOf, tagsOf } from '../find-image.js';
import { renderTags, type Tag } from '../options/tags.js';
import type { EbsBuild } from './build.js';

export function imageRunTags(build: EbsBuild): Tag[] {
  return build.config.skip_ami_run_tags ? [] : build.runTags;
}

/** Sets the tags, description and permissions of a finished image and its snapshots. */
export async function describeAndShare(build: EbsBuild, region: string, image: Image): Promise<void> {
  const { config } = build;
  const { ImageId = '' } = image;
  const ec2 = ec2In(build.account, region);
  const data = build.data();
  const snapshots = snapshotsOf(image);
  const options = { retryOn: NOT_FOUND };
  // An API that is merely compatible with EC2 may ignore the tags that the image was to be created with.
  const missing = imageRunTags(build).filter(({ Key }) => !Object.hasOwn(tagsOf(image), Key));
  if (
    missing.length > 0 &&
    !(await ifAllowed(ec2.call('CreateTags', { Resources: [ImageId], Tags: missing }, options)))
  )
    build.context.ui.error(`${ImageId} does not show "run_tags", and IAM forbids adding them now.`);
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

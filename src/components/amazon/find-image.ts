import type { Image } from '@aws-sdk/client-ec2';
import { Failure } from '../../diagnostics/failure.js';
import { unlessEmpty } from '../../system/aws/access.js';
import type { Ec2 } from './api/ec2.js';
import { ec2Filters, type ImageFilter } from './options/filters.js';

export async function findImage(ec2: Ec2, id: string | undefined, filter: ImageFilter | undefined): Promise<Image> {
  const query = {
    ImageIds: id === undefined ? undefined : [id],
    Filters: unlessEmpty(ec2Filters(filter)),
    Owners: unlessEmpty(filter?.owners),
    IncludeDeprecated: filter?.include_deprecated || undefined,
  };
  const images = await ec2.list('DescribeImages', query, (page) => page.Images);
  // Like the official plugin, compare whole seconds, and take the last that EC2 lists among equals.
  const newest = images.toSorted((a, b) => creationSecond(a) - creationSecond(b)).at(-1);
  if (newest === undefined) throw new Failure(`No AMI matches ${JSON.stringify(query)}.`);
  if (images.length > 1 && !filter?.most_recent)
    throw new Failure(`${images.length} AMIs match. Narrow the filter, or set most_recent = true.`);
  return newest;
}

function creationSecond({ CreationDate = '' }: Image): number {
  return Math.floor(Date.parse(CreationDate) / 1000) || 0;
}

export function tagsOf({ Tags = [] }: Image): Record<string, string> {
  return Object.fromEntries(Tags.map(({ Key = '', Value = '' }) => [Key, Value]));
}

export function snapshotsOf({ BlockDeviceMappings = [] }: Image): string[] {
  return BlockDeviceMappings.flatMap(({ Ebs }) => Ebs?.SnapshotId ?? []);
}

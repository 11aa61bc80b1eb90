import * as ec2 from '@aws-sdk/client-ec2';
import { Service } from './service.js';
import type { Account } from './account.js';

// Naming what is used lets the bundler drop the rest of the service.
const COMMANDS = {
  AuthorizeSecurityGroupIngress: ec2.AuthorizeSecurityGroupIngressCommand,
  CopyImage: ec2.CopyImageCommand,
  CreateImage: ec2.CreateImageCommand,
  CreateKeyPair: ec2.CreateKeyPairCommand,
  CreateSecurityGroup: ec2.CreateSecurityGroupCommand,
  CreateTags: ec2.CreateTagsCommand,
  DeleteKeyPair: ec2.DeleteKeyPairCommand,
  DeleteSecurityGroup: ec2.DeleteSecurityGroupCommand,
  DeleteSnapshot: ec2.DeleteSnapshotCommand,
  DeleteVolume: ec2.DeleteVolumeCommand,
  DeregisterImage: ec2.DeregisterImageCommand,
  DescribeImages: ec2.DescribeImagesCommand,
  DescribeInstances: ec2.DescribeInstancesCommand,
  DescribeInstanceTypeOfferings: ec2.DescribeInstanceTypeOfferingsCommand,
  DescribeKeyPairs: ec2.DescribeKeyPairsCommand,
  DescribeRegions: ec2.DescribeRegionsCommand,
  DescribeSecurityGroups: ec2.DescribeSecurityGroupsCommand,
  DescribeSnapshots: ec2.DescribeSnapshotsCommand,
  DescribeSubnets: ec2.DescribeSubnetsCommand,
  DescribeVolumes: ec2.DescribeVolumesCommand,
  DescribeVpcs: ec2.DescribeVpcsCommand,
  EnableImageDeprecation: ec2.EnableImageDeprecationCommand,
  EnableImageDeregistrationProtection: ec2.EnableImageDeregistrationProtectionCommand,
  ModifyImageAttribute: ec2.ModifyImageAttributeCommand,
  ModifyInstanceAttribute: ec2.ModifyInstanceAttributeCommand,
  ModifySnapshotAttribute: ec2.ModifySnapshotAttributeCommand,
  RunInstances: ec2.RunInstancesCommand,
  StopInstances: ec2.StopInstancesCommand,
  TerminateInstances: ec2.TerminateInstancesCommand,
};

export type Ec2 = Service<typeof COMMANDS>;

/** Each client has its own quota of retries, which a run of failures uses up. */
export function ec2In(account: Account, region = account.region, settings: { maxAttempts?: number } = {}): Ec2 {
  const client = new ec2.EC2Client({ ...account.clientConfig('EC2', region), ...settings });
  return new Service(client, COMMANDS, account.signal, (message) => account.explain(message));
}

export function filtersOf(filters: Iterable<readonly [string, string | undefined]>): ec2.Filter[] {
  return [...filters].flatMap(([Name, value]) => (value === undefined ? [] : [{ Name, Values: [value] }]));
}

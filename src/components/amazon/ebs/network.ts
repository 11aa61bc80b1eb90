import { randomInt } from 'node:crypto';
import { isIP } from 'node:net';
import type { Filter, Subnet } from '@aws-sdk/client-ec2';
import { Failure } from '../../../diagnostics/failure.js';
import { unlessEmpty } from '../../../system/aws/access.js';
import { readBody } from '../../../system/http/client.js';
import { httpRequestWithRetries } from '../../../system/http/retry.js';
import { filtersOf } from '../api/ec2.js';
import { ifAllowed, NOT_FOUND } from '../api/service.js';
import { ec2Filters } from '../options/filters.js';
import { sshPortOf } from '../options/launch.js';
import { temporaryName, type EbsBuild } from './build.js';
import { tagSpecifications } from './tagging.js';

export interface Network {
  readonly vpcId: string | undefined;
  readonly subnetId: string | undefined;
  readonly zone: string | undefined;
}

const ADDRESS_SERVICE = 'https://checkip.amazonaws.com/';

export async function findNetwork(build: EbsBuild): Promise<Network> {
  const { config } = build;
  const vpcId = config.vpc_id ?? (await findVpc(build));
  const { subnet_id: subnetId, availability_zone: zone } = config;
  // With nothing to look up, the policy need not allow DescribeSubnets.
  if (vpcId !== undefined && subnetId !== undefined && zone !== undefined) return { vpcId, subnetId, zone };
  const subnet = (await findSubnet(build, vpcId)) ?? (await inferSubnet(build, vpcId));
  return {
    vpcId: vpcId ?? subnet?.VpcId,
    subnetId: subnet?.SubnetId,
    zone: zone ?? subnet?.AvailabilityZone,
  };
}

async function findVpc({ config, ec2 }: EbsBuild): Promise<string | undefined> {
  const Filters = unlessEmpty(ec2Filters(config.vpc_filter));
  const vpcs = Filters && (await ec2.list('DescribeVpcs', { Filters }, (page) => page.Vpcs));
  if (vpcs && vpcs.length !== 1) throw new Failure(`"vpc_filter" must match one VPC, and matches ${vpcs.length}.`);
  return vpcs?.[0]?.VpcId;
}

/** The build's own filters replace the user's of the same name, as in the official plugin. */
function narrowed(wanted: readonly Filter[], own: readonly Filter[]): Filter[] {
  return [...wanted.filter(({ Name }) => !own.some((filter) => filter.Name === Name)), ...own];
}

function availableSubnets(
  { config, ec2 }: EbsBuild,
  vpcId: string | undefined,
  wanted: Filter[] = [],
): Promise<Subnet[]> {
  const within = filtersOf(
    Object.entries({ state: 'available', 'vpc-id': vpcId, 'availability-zone': config.availability_zone }),
  );
  return ec2.list('DescribeSubnets', { Filters: narrowed(wanted, within) }, (page) => page.Subnets);
}

/** If several are equally good, the last one is taken, as in the official plugin. */
function mostFree(subnets: readonly Subnet[]): Subnet | undefined {
  return subnets.toSorted((a, b) => (a.AvailableIpAddressCount ?? 0) - (b.AvailableIpAddressCount ?? 0)).at(-1);
}

/** Undefined leaves the choice to EC2, which can choose only in the default VPC. */
async function inferSubnet(build: EbsBuild, vpcId: string | undefined): Promise<Subnet | undefined> {
  const { config, ec2 } = build;
  const needsSubnet = config.associate_public_ip_address !== undefined;
  if (vpcId === undefined && !needsSubnet) return undefined;
  const query = vpcId === undefined ? { Filters: filtersOf([['is-default', 'true']]) } : { VpcIds: [vpcId] };
  const vpc = (await ifAllowed(ec2.call('DescribeVpcs', query)))?.Vpcs?.[0];
  if (!needsSubnet) {
    if (vpc === undefined || vpc.IsDefault) return undefined;
    throw new Failure(`${vpc.VpcId ?? ''} is not the default VPC, so it needs "subnet_id" or "subnet_filter".`);
  }
  const id = vpcId ?? vpc?.VpcId;
  if (id === undefined) return undefined;
  const subnet = await ifAllowed(bestSubnet(build, id));
  if (subnet !== undefined || vpc?.IsDefault) return subnet;
  throw new Failure(`No available subnet of ${id} was found in a zone that offers the instance type. Set "subnet_id".`);
}

async function bestSubnet(build: EbsBuild, vpcId: string): Promise<Subnet | undefined> {
  const { config, ec2, context } = build;
  const query = {
    LocationType: 'availability-zone' as const,
    Filters: filtersOf([['instance-type', config.instance_type]]),
  };
  // Not every policy allows this query. Without it any zone will do, since most zones offer most types.
  const zones = await ec2
    .list('DescribeInstanceTypeOfferings', query, (page) => page.InstanceTypeOfferings?.map(({ Location }) => Location))
    .catch(() => undefined);
  const subnets = await availableSubnets(build, vpcId);
  const subnet = mostFree(subnets.filter(({ AvailabilityZone }) => zones?.includes(AvailabilityZone) ?? true));
  if (subnet) context.ui.say(`Using the subnet with the most free addresses: ${subnet.SubnetId ?? ''}`);
  return subnet;
}

async function findSubnet(build: EbsBuild, vpcId: string | undefined): Promise<Subnet | undefined> {
  const { config, ec2 } = build;
  const { subnet_id: id, subnet_filter: filter } = config;
  if (id !== undefined) return (await ec2.call('DescribeSubnets', { SubnetIds: [id] })).Subnets?.[0];
  const wanted = ec2Filters(filter);
  if (wanted.length === 0) return undefined;
  const subnets = await availableSubnets(build, vpcId, wanted);
  if (subnets.length === 0) throw new Failure('"subnet_filter" matches no available subnet.');
  if (filter?.most_free) return mostFree(subnets);
  if (subnets.length > 1 && !filter?.random)
    throw new Failure(`"subnet_filter" matches ${subnets.length} subnets. Narrow it, or set "most_free" or "random".`);
  return subnets[randomInt(subnets.length)];
}

/** The groups that the template names or filters for. The list is empty if a temporary one is needed. */
export async function findSecurityGroups({ config, ec2 }: EbsBuild, { vpcId }: Network): Promise<readonly string[]> {
  const given = config.security_group_id === undefined ? config.security_group_ids : [config.security_group_id];
  const wanted = ec2Filters(config.security_group_filter);
  if (given.length === 0 && wanted.length === 0) return [];
  const query =
    given.length > 0 ? { GroupIds: [...given] } : { Filters: narrowed(wanted, filtersOf([['vpc-id', vpcId]])) };
  const ids = await ec2.list('DescribeSecurityGroups', query, (page) =>
    page.SecurityGroups?.flatMap(({ GroupId }) => GroupId ?? []),
  );
  if (ids.length === 0) throw new Failure('"security_group_filter" matches no group.');
  return ids;
}

export async function createSecurityGroup(build: EbsBuild, { vpcId }: Network): Promise<string> {
  const { config, ec2, context } = build;
  const name = temporaryName();
  const isReached = config.communicator !== 'none' && config.ssh_interface !== 'session_manager';
  const cidrs = isReached ? await sourceNetworks(build) : [];
  context.ui.say(`Creating a temporary security group: ${name}`);
  const { id: GroupId } = await build.withTemporaryTags(name, (tags) =>
    build.create({ type: 'security group', name }, async () => {
      const TagSpecifications = unlessEmpty(tagSpecifications(tags, 'security-group'));
      const request = { GroupName: name, Description: 'Temporary group for Packer', VpcId: vpcId, TagSpecifications };
      return (await ec2.call('CreateSecurityGroup', request, { creates: true })).GroupId;
    }),
  );
  if (!isReached) return GroupId;
  const port = sshPortOf(config);
  context.ui.say(`Opening port ${port} to ${cidrs.join(', ')}`);
  const rule = {
    IpProtocol: 'tcp',
    FromPort: port,
    ToPort: port,
    IpRanges: unlessEmpty(cidrs.filter((cidr) => !cidr.includes(':')).map((CidrIp) => ({ CidrIp }))),
    Ipv6Ranges: unlessEmpty(cidrs.filter((cidr) => cidr.includes(':')).map((CidrIpv6) => ({ CidrIpv6 }))),
  };
  await ec2.call('AuthorizeSecurityGroupIngress', { GroupId, IpPermissions: [rule] }, { retryOn: NOT_FOUND });
  return GroupId;
}

async function sourceNetworks({ config, context }: EbsBuild): Promise<readonly string[]> {
  if (config.temporary_security_group_source_cidrs.length > 0) return config.temporary_security_group_source_cidrs;
  if (!config.temporary_security_group_source_public_ip)
    return [config.ssh_interface === 'ipv6' ? '::/0' : '0.0.0.0/0'];
  const address = (await readBody(await httpRequestWithRetries(ADDRESS_SERVICE, context))).toString().trim();
  if (!isIP(address)) throw new Failure(`${ADDRESS_SERVICE} did not answer with an address.`);
  return [`${address}/${isIP(address) === 4 ? 32 : 128}`];
}

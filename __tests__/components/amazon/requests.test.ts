import { describe, expect, test } from 'vitest';
import { Account } from '../../../src/components/amazon/api/account.js';
import { ssmEndpointOf } from '../../../src/components/amazon/api/ssm.js';
import { packwright } from '../../support/cli.js';
import { ec2StandIn, imageItem, instanceIn } from '../../support/ec2-stand-in.js';
import { makeProject } from '../../support/project.js';
import { block } from '../../support/templates.js';

const DENIED = { status: 403, code: 'UnauthorizedOperation' };
const POLICY = block('temporary_iam_instance_profile_policy_document', {}, block('Statement', { Effect: 'Allow' }));

describe('credentials and endpoints', () => {
  test('an AWS_PROFILE that does not exist is an error, although there are keys', async () => {
    const aws = await ec2StandIn();
    const { output } = await aws.build({}, '', { AWS_PROFILE: 'nope' });
    expect([output, aws.requests]).toEqual([expect.stringMatching(/profile "nope" is in neither.*AWS_PROFILE/), []]);
  });

  test.each([
    { file: 'AWS_CONFIG_FILE', text: '[profile ci]\n', exit: 0 },
    { file: 'AWS_SHARED_CREDENTIALS_FILE', text: '[ci] # The keys come from the environment.\r\n', exit: 0 },
    { file: 'AWS_CONFIG_FILE', text: '[sso-session ci]\n# [profile ci]\n', exit: 1 },
  ])('a profile with no settings, written as $text, gives exit code $exit', async ({ file, text, exit }) => {
    const aws = await ec2StandIn();
    const env = { AWS_PROFILE: 'ci', [file]: makeProject({ shared: text }).path('shared') };
    expect((await aws.build({}, '', env)).exit).toBe(exit);
  });

  test('"custom_endpoint_ec2" serves only the region of the build', async () => {
    const aws = await ec2StandIn();
    await aws.build({ custom_endpoint_ec2: `${aws.url}/custom`, ami_regions: ['eu-west-1'] });
    const calls = aws.requests.filter(({ action }) => action !== 'GetCallerIdentity');
    expect(new Set(calls.map(({ region, path }) => `${region} ${path}`))).toEqual(
      new Set(['us-east-1 /custom/', 'eu-west-1 /']),
    );
  });

  test.each([
    { region: 'cn-north-1', env: {}, expected: 'https://ssm.cn-north-1.amazonaws.com.cn' },
    { region: 'us-iso-east-1', env: {}, expected: 'https://ssm.us-iso-east-1.c2s.ic.gov' },
    {
      region: 'us-east-1',
      env: { AWS_USE_FIPS_ENDPOINT: 'true' },
      expected: 'https://ssm-fips.us-east-1.amazonaws.com',
    },
  ])("Session Manager's helper is told $expected", async ({ region, env, expected }) => {
    const { host } = makeProject();
    const context = { host: { ...host, env: { ...host.env, ...env } }, signal: new AbortController().signal };
    expect(ssmEndpointOf(await Account.open({ region }, context))).toBe(expected);
  });

  test("the temporary role trusts EC2 by its partition's name, and else by the common one", async () => {
    const unknown = { status: 400, code: 'MalformedPolicyDocument' };
    const aws = await ec2StandIn(({ action, nth }) => (action === 'CreateRole' && nth === 1 ? unknown : undefined));
    await aws.build({ region: 'cn-north-1' }, POLICY);
    const policies = aws.sent('CreateRole').map(({ form }) => JSON.parse(form.get('AssumeRolePolicyDocument')!));
    expect(policies.map(({ Statement }) => Statement[0].Principal.Service)).toEqual([
      'ec2.amazonaws.com.cn',
      'ec2.amazonaws.com',
    ]);
  });
});

describe('zero means the default', () => {
  test('for "max_retries"', async () => {
    const fault = { status: 500, code: 'InternalError' };
    const aws = await ec2StandIn(({ action, nth }) => (action === 'StopInstances' && nth === 1 ? fault : undefined));
    expect((await aws.build({ max_retries: 0 })).exit).toBe(0);
  });

  test('for "ssh_port"', async () => {
    const aws = await ec2StandIn(({ action }) => (action === 'RunInstances' ? DENIED : undefined));
    await aws.build({ communicator: 'ssh', ssh_username: 'user', ssh_password: 'password', ssh_port: 0 });
    const { form } = aws.sent('AuthorizeSecurityGroupIngress')[0];
    expect([form.get('IpPermissions.1.FromPort'), form.get('IpPermissions.1.ToPort')]).toEqual(['22', '22']);
  });

  test('for "duration_seconds"', async () => {
    const aws = await ec2StandIn(({ action }) => (action === 'AssumeRole' ? DENIED : undefined));
    await aws.build({}, block('assume_role', { role_arn: 'arn:aws:iam::123456789012:role/r', duration_seconds: 0 }));
    expect(aws.sent('AssumeRole')[0].form.has('DurationSeconds')).toBe(false);
  });
});

test('"most_recent" takes the last image among those of the newest second', async () => {
  const dates = ['2024-01-02T00:00:00.900Z', '2024-01-02T00:00:00.100Z', '2024-01-01T00:00:00.000Z'];
  const images = dates.map((date, index) => imageItem(`ami-${index}`, `<creationDate>${date}</creationDate>`));
  const aws = await ec2StandIn(({ form }) =>
    form.get('Owner.1') === 'amazon' ? `<imagesSet>${images.join('')}</imagesSet>` : undefined,
  );
  await aws.build({ source_ami: null }, block('source_ami_filter', { owners: ['amazon'], most_recent: true }));
  expect(aws.sent('RunInstances')[0].form.get('ImageId')).toBe('ami-1');
});

test('a public address in the default VPC goes with its freest subnet, the last among equals', async () => {
  const subnets = [9, 9, 1].map(
    (free, index) =>
      `<item><subnetId>s-${index}</subnetId><availableIpAddressCount>${free}</availableIpAddressCount></item>`,
  );
  const aws = await ec2StandIn(
    ({ action }) =>
      ({
        DescribeVpcs: '<vpcSet><item><vpcId>vpc-1</vpcId><isDefault>true</isDefault></item></vpcSet>',
        DescribeSubnets: `<subnetSet>${subnets.join('')}</subnetSet>`,
        DescribeInstanceTypeOfferings: DENIED,
      })[action],
  );
  await aws.build({ associate_public_ip_address: true });
  expect(aws.sent('RunInstances')[0].form.get('NetworkInterface.1.SubnetId')).toBe('s-1');
});

describe('what the official plugin or EC2 takes', () => {
  test('source CIDRs win over the public address', async () => {
    const aws = await ec2StandIn(({ action }) => (action === 'RunInstances' ? DENIED : undefined));
    await aws.build({
      communicator: 'ssh',
      ssh_username: 'user',
      ssh_password: 'password',
      temporary_security_group_source_cidrs: ['203.0.113.0/24'],
      temporary_security_group_source_public_ip: true,
    });
    const rules = aws.sent('AuthorizeSecurityGroupIngress');
    expect(rules.map(({ form }) => form.get('IpPermissions.1.IpRanges.1.CidrIp'))).toEqual(['203.0.113.0/24']);
  });

  test('a named profile wins over a temporary one, with a warning', async () => {
    const aws = await ec2StandIn();
    const { exit, output } = await aws.build({ iam_instance_profile: 'p' }, POLICY);
    expect([exit, output, aws.sent('CreateRole')]).toEqual([0, expect.stringContaining('has no effect'), []]);
  });

  test.each([
    { name: "needs no copy for the volume's own key", own: 'alias/launch', copies: ['eu-west-1 true alias/eu'] },
    {
      name: 'is copied for another key',
      own: 'alias/us',
      copies: ['eu-west-1 true alias/eu', 'us-east-1 true alias/us'],
    },
  ])("with an encrypted launch volume, the build's region $name", async ({ own, copies }) => {
    const aws = await ec2StandIn();
    const keys = { 'us-east-1': own, 'eu-west-1': 'alias/eu' };
    const volume = { device_name: '/dev/sda1', encrypted: true, kms_key_id: 'alias/launch' };
    await aws.build(
      { ami_regions: Object.keys(keys), region_kms_key_ids: keys },
      block('launch_block_device_mappings', volume),
    );
    const sent = aws
      .sent('CopyImage')
      .map(({ region, form }) => `${region} ${form.get('Encrypted')} ${form.get('KmsKeyId')}`);
    expect(sent.sort()).toEqual(copies);
  });

  test.each([
    { name: 'another virtualisation type', options: { ami_virtualization_type: 'hvm' } },
    { name: 'no region and no AMI', options: { skip_save_build_region: true, skip_create_ami: true } },
  ])('$name builds', async ({ options }) => {
    const aws = await ec2StandIn();
    expect((await aws.build(options)).exit).toBe(0);
  });

  test('a "filter" block replaces the filter of the same name', async () => {
    const aws = await ec2StandIn();
    await aws.build({}, block('vpc_filter', { filters: { cidr: 'a' } }, block('filter', { name: 'cidr', value: 'b' })));
    const { form } = aws.sent('DescribeVpcs')[0];
    expect([form.get('Filter.1.Value.1'), form.has('Filter.2.Name')]).toEqual(['b', false]);
  });

  test('"metadata_options" has the default hop limit of the plugin, which a policy may demand', async () => {
    const aws = await ec2StandIn();
    await aws.build({}, block('metadata_options', { http_tokens: 'required' }));
    expect(aws.sent('RunInstances')[0].form.get('MetadataOptions.HttpPutResponseHopLimit')).toBe('1');
  });
});

describe('under a narrow policy', () => {
  const run_tags = { Project: 'a' };

  test('a subnet that the template describes fully is not looked up', async () => {
    const aws = await ec2StandIn(({ action }) => (action === 'DescribeSubnets' ? DENIED : undefined));
    expect((await aws.build({ vpc_id: 'vpc-1', subnet_id: 's-1', availability_zone: 'us-east-1a' })).exit).toBe(0);
  });

  test("a copy's snapshots go untagged if they must", async () => {
    const aws = await ec2StandIn(({ action, form }) =>
      action === 'CopyImage' && [...form.values()].includes('snapshot') ? DENIED : undefined,
    );
    const { exit } = await aws.build({ run_tags, ami_regions: ['eu-west-1'] });
    const tagged = aws.sent('CopyImage').map(({ form }) => form.get('TagSpecification.1.ResourceType'));
    expect([exit, tagged]).toEqual([0, ['image', 'image']]);
  });

  test("a copy is at last asked for as the plugin asks, with the source's tags and none of its own", async () => {
    const aws = await ec2StandIn(({ action, form }) =>
      action === 'CopyImage' && form.has('TagSpecification.1.ResourceType') ? DENIED : undefined,
    );
    const { exit } = await aws.build({ run_tags, ami_regions: ['eu-west-1'] });
    expect([exit, aws.sent('CopyImage').at(-1)!.form.get('CopyImageTags')]).toEqual([0, 'true']);
  });

  test('a copy never inherits the tags that mark its source as temporary', async () => {
    const tagged = '<imageState>available</imageState><tagSet><item><key>packwright:resource</key></item></tagSet>';
    const aws = await ec2StandIn(({ action, form }) => {
      if (action === 'CopyImage' && form.has('TagSpecification.1.ResourceType')) return DENIED;
      const isTemporary = form.get('ImageId.1') === 'ami-made' && aws.sent('CopyImage').length === 0;
      return isTemporary ? `<imagesSet>${imageItem('ami-made', tagged)}</imagesSet>` : undefined;
    });
    const { exit } = await aws.build({ run_tags, encrypt_boot: true });
    expect([exit, aws.sent('CopyImage').at(-1)!.form.get('CopyImageTags')]).toEqual([0, 'false']);
  });

  test.each([
    { region: 'us-gov-west-1', exit: 0 },
    { region: 'us-east-1', exit: 1 },
  ])('tags that are refused on the AMI give exit code $exit in $region', async ({ region, exit }) => {
    const aws = await ec2StandIn(({ action, form }) =>
      action === 'CreateImage' && form.has('TagSpecification.1.ResourceType') ? DENIED : undefined,
    );
    expect((await aws.build({ run_tags, region })).exit).toBe(exit);
  });

  test('fifty run tags leave no room for ours', async () => {
    const aws = await ec2StandIn();
    await aws.build({ run_tags: Object.fromEntries(Array.from({ length: 50 }, (_, index) => [`t${index}`, ''])) });
    expect(aws.sent('RunInstances')[0].form.has('TagSpecification.1.Tag.51.Key')).toBe(false);
  });

  test("a volume that may not be deleted is named, and one on a device that is not the build's is left alone", async () => {
    const device = (name: string, id: string) =>
      `<item><deviceName>${name}</deviceName><ebs><volumeId>${id}</volumeId></ebs></item>`;
    const devices = `<blockDeviceMapping>${device('/dev/sdb', 'vol-ours')}${device('/dev/sdz', 'vol-theirs')}</blockDeviceMapping>`;
    const aws = await ec2StandIn(({ action, nth }) => {
      if (action === 'DescribeInstances' && nth === 1) return instanceIn('running', devices);
      return /Volumes?$/.test(action) ? DENIED : undefined;
    });
    const project = aws.projectOf({}, block('launch_block_device_mappings', { device_name: '/dev/sdb' }));
    const { exit, output } = await packwright(project, ['build', '.'], { env: aws.env });
    const deleted = aws.sent('DeleteVolume').map(({ form }) => form.get('VolumeId'));
    expect([exit, output, deleted]).toEqual([0, expect.stringContaining('vol-ours may be left'), ['vol-ours']]);
  });
});

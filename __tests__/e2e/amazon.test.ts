import fs from 'node:fs';
import { SecretsManager } from '@aws-sdk/client-secrets-manager';
import { SSM } from '@aws-sdk/client-ssm';
import { expect, test } from 'vitest';
import { packwright } from '../support/cli.js';
import { makeProject } from '../support/project.js';
import { block, nullTemplate, oneBuild, shell, shellLocal } from '../support/templates.js';
import { awsAccount, ec2Error } from './support/aws.js';
import { runDist } from './support/dist.js';
import { dockerEnv, labelledSource } from './support/docker.js';
import { runAction, startAction } from './support/runner.js';
import { SSH_PORTS, sshEnv, sshLogIn } from './support/ssh.js';

type Account = Awaited<ReturnType<typeof awsAccount>>;

function ebs({ sourceAmi }: Account, options: object = {}, steps = '', blocks = '') {
  const all = { source_ami: sourceAmi, instance_type: 't3.micro', ami_name: 'made', communicator: 'none', ...options };
  return makeProject({ 'main.pkr.hcl': oneBuild('amazon-ebs', all, steps, blocks) });
}

const POLICY = block(
  'temporary_iam_instance_profile_policy_document',
  {},
  block('Statement', { Effect: 'Allow', Action: ['s3:GetObject'], Resource: ['*'] }),
);
const WITH_TEMPORARY_KEY = {
  ...sshLogIn,
  communicator: 'ssh',
  ssh_private_key_file: null,
  ssh_password: sshEnv.SSH_PASSWORD,
  temporary_key_pair_name: 'temporary',
};
const tagsOf = (resource: { Tags?: { Key?: string; Value?: string }[] }) =>
  Object.fromEntries(resource.Tags!.map(({ Key, Value }) => [Key, Value]));

test('builds over SSH, copies to a second region, tags and shares', async () => {
  const aws = await awsAccount();
  const options = {
    ...WITH_TEMPORARY_KEY,
    source_ami: null,
    ami_name: '{{ clean_resource_name `web:1` }}',
    ami_description: 'from {{ .SourceAMIName }}',
    ami_regions: ['eu-west-1'],
    ami_users: ['111122223333'],
    snapshot_users: ['111122223333'],
    tags: { Base: '{{ .SourceAMI }}', Where: '{{ .BuildRegion }}', 'in-{{ .BuildRegion }}': 'yes' },
    snapshot_tags: { Kind: 'snapshot' },
    run_tags: { Name: 'builder' },
    temporary_security_group_source_cidrs: ['203.0.113.0/24'],
    user_data: '#!/bin/sh',
  };
  const blocks =
    POLICY +
    block('source_ami_filter', { owners: ['self'], most_recent: true, filters: { name: 'base-*' } }) +
    block('launch_block_device_mappings', {
      device_name: '/dev/sda1',
      volume_size: 20,
      volume_type: 'gp2',
      iops: 3000,
    });
  const step = await runAction(
    ebs(aws, options, shell('echo "on ${build.SourceAMIName} as $(id -un)"'), blocks),
    {},
    { env: aws.env },
  );
  expect(step.exit, step.output).toBe(0);
  expect(step.log).toContain('on base-1 as rig');

  const { regions } = JSON.parse(step.outputs.artifacts)['amazon-ebs.a'];
  expect(step.outputs['artifact-id']).toBe(`eu-west-1:${regions['eu-west-1']},us-east-1:${regions['us-east-1']}`);
  const kept = [];
  for (const [region, ImageId] of Object.entries<string>(regions)) {
    const ec2 = aws.ec2(region);
    const [image] = (await ec2.describeImages({ ImageIds: [ImageId] })).Images!;
    const SnapshotId = image.BlockDeviceMappings![0].Ebs!.SnapshotId!;
    expect([image.Name, tagsOf(image)]).toEqual([
      'web-1',
      expect.objectContaining({ Base: aws.sourceAmi, Where: 'us-east-1', 'in-us-east-1': 'yes', Name: 'builder' }),
    ]);
    expect(Object.keys(tagsOf(image))).not.toContain('packwright:run');
    expect(tagsOf((await ec2.describeSnapshots({ SnapshotIds: [SnapshotId] })).Snapshots![0])).toMatchObject({
      Kind: 'snapshot',
      Where: 'us-east-1',
    });
    expect((await ec2.describeImageAttribute({ ImageId, Attribute: 'launchPermission' })).LaunchPermissions).toEqual([
      { UserId: '111122223333' },
    ]);
    expect(
      (await ec2.describeSnapshotAttribute({ SnapshotId, Attribute: 'createVolumePermission' }))
        .CreateVolumePermissions,
    ).toEqual([{ UserId: '111122223333' }]);
    kept.push(ImageId, SnapshotId);
  }
  expect((await aws.added()).sort()).toEqual(kept.sort());
  const sent = (action: string) => decodeURIComponent(aws.calls.find((call) => call.action === action)!.body);
  // moto takes a new description and forgets it.
  expect(sent('ModifyImageAttribute')).toContain('Description.Value=from base-1');
  expect(sent('AuthorizeSecurityGroupIngress')).toContain('CidrIp=203.0.113.0/24');
  for (const part of [
    'ClientToken=',
    'CpuCredits=standard',
    'Key=packwright:run',
    'VolumeSize=20',
    `UserData=${btoa('#!/bin/sh')}`,
    'KeyName=temporary',
  ])
    expect(sent('RunInstances')).toContain(part);
  expect(sent('RunInstances')).not.toContain('Iops');
});

const EVERYTHING = {
  ...WITH_TEMPORARY_KEY,
  ami_regions: ['eu-west-1'],
  encrypt_boot: true,
  tags: { a: 'b' },
  ami_description: 'd',
  max_retries: 1,
};

/** A build goes on without the answers to these. */
const OPTIONAL_CALLS = ['GetCallerIdentity'];

test.each(['is refused', 'is interrupted by a cancel'])(
  'nothing is left when each call in turn %s',
  { timeout: 480_000 },
  async (fault) => {
    const aws = await awsAccount();
    const build = (name: string, signal?: AbortSignal) => {
      aws.calls.length = 0;
      // From source and in this process, which saves loading the SDK some fifty times.
      const project = ebs(aws, { ...EVERYTHING, ami_name: name }, '', POLICY);
      return packwright(project, ['build', '.'], { env: aws.env, signal });
    };
    // A build with no fault tells which calls there are, up to the first call of its clean-up.
    const untroubled = await build('untroubled');
    expect(untroubled.exit, untroubled.output).toBe(0);
    const kept = await aws.added();
    const all = aws.calls.map(({ action }) => action);
    const turns = all.slice(0, all.lastIndexOf('ModifyImageAttribute') + 1);
    expect(turns).toEqual(
      expect.arrayContaining(['CreateRole', 'CreateKeyPair', 'RunInstances', 'CreateImage', 'CopyImage', 'CreateTags']),
    );

    for (const [turn, expected] of turns.entries()) {
      if (fault === 'is refused' && OPTIONAL_CALLS.includes(expected)) continue;
      const cancel = new AbortController();
      let refused: string | undefined;
      aws.intercept = ({ action, index }, forward) => {
        if (fault !== 'is refused') {
          if (index === turn) cancel.abort(new Error('Cancelled.'));
          return forward();
        }
        if (index === turn) refused = action;
        // A call that makes something is sent again with fewer tags, and is then refused again.
        const isRepeat = action === refused && /^(?:Create|Run|Copy)/.test(action);
        return index === turn || isRepeat ? ec2Error(403, 'UnauthorizedOperation') : forward();
      };
      const { exit, output } = await build('made', cancel.signal);
      expect({ exit, left: await aws.added() }, `Call ${turn}, ${expected}:\n${output}`).toEqual({
        exit: 1,
        left: kept,
      });
    }
  },
);

test.each([
  'CreateInstanceProfile',
  'CreateKeyPair',
  'CreateSecurityGroup',
  'RunInstances',
  'CreateImage',
  'CopyImage',
])('nothing is left when %s works but its answer is lost', async (lost) => {
  const aws = await awsAccount();
  aws.intercept = ({ action }, forward) =>
    action === lost ? forward().then(() => ec2Error(500, 'InternalError')) : forward();
  const { exit, output } = await packwright(ebs(aws, EVERYTHING, '', POLICY), ['build', '.'], { env: aws.env });
  expect([exit, output, await aws.added()]).toEqual([1, expect.stringContaining(`${lost} failed`), []]);
});

test('outlasts throttling, ids that are not known yet, paged replies and a Spot type with no capacity', async () => {
  const aws = await awsAccount();
  const once = new Map([
    ['CreateSecurityGroup', ec2Error(503, 'RequestLimitExceeded')],
    ['RunInstances', ec2Error(400, 'InvalidGroup.NotFound')],
    ['DescribeInstances', ec2Error(400, 'InvalidInstanceID.NotFound')],
    ['CreateTags', ec2Error(400, 'InvalidAMIID.NotFound')],
    ['DeleteSecurityGroup', ec2Error(400, 'DependencyViolation')],
  ]);
  aws.intercept = ({ action, body }, forward) => {
    if (body.includes('base-') && !body.includes('NextToken'))
      return {
        status: 200,
        body: '<DescribeImagesResponse><imagesSet/><nextToken>2</nextToken></DescribeImagesResponse>',
      };
    if (body.includes('InstanceType=c5.large')) return ec2Error(400, 'InsufficientInstanceCapacity');
    const fault = once.get(action);
    once.delete(action);
    return fault ?? forward();
  };
  const options = {
    source_ami: null,
    instance_type: null,
    spot_price: 'auto',
    spot_instance_types: ['c5.large', 't3.micro'],
    tags: { a: 'b' },
  };
  const { exit, output } = await runDist(
    ebs(aws, options, '', block('source_ami_filter', { owners: ['self'], filters: { name: 'base-*' } })),
    ['build', '.'],
    { env: aws.env },
  );
  expect([exit, once.size, (await aws.added()).length], output).toEqual([0, 0, 2]);
  expect(aws.calls.map(({ action }) => action)).not.toContain('StopInstances');
});

test("a key pair or AMI of the same name that is somebody else's stays, also after a repeated request", async () => {
  const aws = await awsAccount();
  await aws.ec2().createKeyPair({ KeyName: 'temporary' });
  const throttled = new Set<string>();
  aws.intercept = async ({ action }, forward) => {
    if (action === 'DescribeImages') {
      // EC2 says what a copy was made from, and moto does not.
      const { status, body } = await forward();
      return { status, body: body.replace('<name>made</name>', `$&<sourceImageId>${aws.sourceAmi}</sourceImageId>`) };
    }
    if (!['CreateKeyPair', 'CreateImage'].includes(action)) return forward();
    if (throttled.has(action)) return action === 'CreateImage' ? ec2Error(400, 'InvalidAMIName.Duplicate') : forward();
    throttled.add(action);
    if (action === 'CreateImage')
      await aws.ec2().copyImage({ Name: 'made', SourceImageId: aws.sourceAmi, SourceRegion: 'us-east-1' });
    return ec2Error(503, 'RequestLimitExceeded');
  };
  const build = async (options: object) =>
    (await packwright(ebs(aws, options), ['build', '.'], { env: aws.env })).output;
  expect([await build(WITH_TEMPORARY_KEY), await aws.added()]).toEqual([
    expect.stringContaining('Duplicate'),
    ['temporary'],
  ]);
  expect(await build({})).toContain('Duplicate');
  expect((await aws.ec2().describeImages({ Filters: [{ Name: 'name', Values: ['made'] }] })).Images).toHaveLength(1);
});

test('clean-up does not take "not found" for "gone" while an id is new', async () => {
  const aws = await awsAccount();
  const once = new Map([
    ['TerminateInstances', ec2Error(400, 'InvalidInstanceID.NotFound')],
    ['DeleteSecurityGroup', ec2Error(400, 'InvalidGroup.NotFound')],
    ['DeregisterImage', ec2Error(400, 'InvalidAMIID.NotFound')],
    ['CreateTags', ec2Error(403, 'UnauthorizedOperation')],
  ]);
  aws.intercept = ({ action }, forward) => {
    const fault = once.get(action);
    once.delete(action);
    return fault ?? forward();
  };
  const { exit } = await packwright(ebs(aws, { tags: { a: 'b' } }), ['build', '.'], { env: aws.env });
  expect([exit, once.size, await aws.added()]).toEqual([1, 0, []]);
});

test('a VPC that is not the default one needs a subnet, which is inferred where the plugin infers it', async () => {
  const aws = await awsAccount();
  const VpcId = (await aws.ec2().createVpc({ CidrBlock: '10.9.0.0/16' })).Vpc!.VpcId;
  await aws.ec2().createSubnet({ VpcId, CidrBlock: '10.9.1.0/28', AvailabilityZone: 'us-east-1a' });
  const { Subnet } = await aws.ec2().createSubnet({ VpcId, CidrBlock: '10.9.2.0/24', AvailabilityZone: 'us-east-1b' });
  const build = (options: object) =>
    packwright(ebs(aws, { vpc_id: VpcId, skip_create_ami: true, ...options }), ['build', '.'], { env: aws.env });
  expect((await build({})).output).toContain('needs "subnet_id" or "subnet_filter"');
  await build({ associate_public_ip_address: true });
  expect(aws.calls.find(({ action }) => action === 'RunInstances')!.body).toContain(`SubnetId=${Subnet!.SubnetId}`);
});

test('the AMI that a Vagrant box points at is kept, and "with_cooldown" alone protects it', async () => {
  const aws = await awsAccount();
  const PROTECT = 'EnableImageDeregistrationProtection';
  aws.intercept = ({ action }, forward) => (action === PROTECT ? { status: 200, body: '<Response/>' } : forward());
  const project = ebs(
    aws,
    {},
    block('post-processor "vagrant"', { keep_input_artifact: false }),
    block('deregistration_protection', { with_cooldown: true }),
  );
  const { exit, output } = await packwright(project, ['build', '.'], { env: aws.env });
  expect([exit, (await aws.added()).length], output).toEqual([0, 2]);
  expect(aws.calls.find(({ action }) => action === PROTECT)!.body).toContain('WithCooldown=true');
});

test('a build that would keep no AMI launches nothing', async () => {
  const aws = await awsAccount();
  const project = ebs(aws, { skip_save_build_region: true, ami_regions: ['us-east-1'] });
  expect((await packwright(project, ['build', '.'], { env: aws.env })).output).toContain('would leave no AMI');
  expect(aws.calls.map(({ action }) => action)).toEqual(['DescribeImages']);
});

test('a name that is taken stops the build before a launch, and -force replaces it', async () => {
  const aws = await awsAccount();
  const project = ebs(aws, { force_delete_snapshot: true });
  const build = (...flags: string[]) => runDist(project, ['build', ...flags, '.'], { env: aws.env });
  await build();
  const first = await aws.added();
  aws.calls.length = 0;
  expect((await build()).output).toContain(`"made" is taken by ${first[0]} in us-east-1`);
  expect(aws.calls.map(({ action }) => action)).toEqual(['DescribeImages', 'DescribeImages']);
  expect((await build('-force')).exit).toBe(0);
  expect((await aws.added()).map((id) => first.includes(id))).toEqual([false, false]);
});

test.each(['cancel', 'kill'] as const)(
  'no instance is left after a %s, also when the template holds the keys',
  async (how) => {
    const aws = await awsAccount();
    const { accessKeyId, secretAccessKey } = aws.credentials;
    const project = ebs(
      aws,
      { access_key: accessKeyId, secret_key: secretAccessKey },
      shellLocal('echo busy-$((1+1))', 'sleep 5'),
    );
    const step = startAction(
      project,
      {},
      { env: { ...aws.env, AWS_ACCESS_KEY_ID: undefined, AWS_SECRET_ACCESS_KEY: undefined } },
    );
    await step.printed('busy-2');
    const { state } = await step[how]();
    for (const name of how === 'kill' ? fs.readdirSync(state.journal) : []) {
      expect(fs.readFileSync(`${state.journal}/${name}`, 'utf8')).not.toMatch(
        new RegExp(`${accessKeyId}|${secretAccessKey}`),
      );
    }
    expect((await aws.added()).length > 0).toBe(how === 'kill');
    const post = await step.post();
    expect([post.exit, await aws.added()], post.output).toEqual([0, []]);
  },
);

test('what cannot be removed is listed by id, and "cleanup" tries again', async () => {
  const aws = await awsAccount();
  const project = ebs(aws, { skip_create_ami: true });
  aws.intercept = ({ action }, forward) =>
    action === 'DeleteSecurityGroup' ? ec2Error(403, 'UnauthorizedOperation') : forward();
  const { exit, output } = await runDist(project, ['build', '.'], { env: aws.env });
  expect(exit).toBe(1);
  expect(output).toContain(`--> security group ${await aws.added()} in us-east-1`);
  aws.intercept = (_call, forward) => forward();
  expect([(await runDist(project, ['cleanup'], { env: aws.env })).exit, await aws.added()]).toEqual([0, []]);
});

test('connects through a Session Manager tunnel, with a stand-in for its helper', async () => {
  const aws = await awsAccount();
  const session = JSON.stringify({ SessionId: 's-1', TokenValue: 'session-token', StreamUrl: 'wss://unused.invalid' });
  aws.intercept = ({ action }, forward) =>
    /Session$|PublicKey$/.test(action) ? { status: 200, body: session } : forward();
  const project = ebs(
    aws,
    {
      ...sshLogIn,
      ssh_host: null,
      ssh_port: 22,
      communicator: 'ssh',
      ssh_interface: 'session_manager',
      skip_create_ami: true,
    },
    shell('echo in-$(id -un)'),
    POLICY,
  );
  project.write({
    'bin/session-manager-plugin': `#!${process.execPath}
const net = require('net'), [variable, , , , request] = process.argv.slice(2);
if (JSON.parse(process.env[variable]).TokenValue !== 'session-token') process.exit(1);
net.createServer((socket) => socket.pipe(net.connect(${SSH_PORTS.openssh}, '127.0.0.1')).pipe(socket))
  .listen(JSON.parse(request).Parameters.localPortNumber[0], '127.0.0.1');`,
  });
  fs.chmodSync(project.path('bin/session-manager-plugin'), 0o755);
  const { output } = await runDist(project, ['build', '.'], {
    env: { ...aws.env, PATH: `${project.path('bin')}:${process.env.PATH}` },
  });
  expect(output).toContain('in-rig');
  expect(JSON.parse(aws.calls.find(({ action }) => action === 'SendSSHPublicKey')!.body)).toMatchObject({
    InstanceOSUser: 'rig',
    SSHPublicKey: expect.stringMatching(/^ssh-ed25519 /),
  });
  const actions = aws.calls.map(({ action }) => action);
  expect([actions.includes('TerminateSession'), actions.includes('AuthorizeSecurityGroupIngress')]).toEqual([
    true,
    false,
  ]);
});

test('data sources and secret functions read AWS, and what is secret stays masked', async () => {
  const aws = await awsAccount();
  await new SecretsManager(aws.clientConfig()).createSecret({
    Name: 'db',
    SecretString: '{"user":"the-user","password":"the-password"}',
  });
  await new SSM(aws.clientConfig()).putParameter({ Name: '/p', Value: 'the-parameter', Type: 'SecureString' });
  const top =
    block('data "amazon-ami" "x"', { owners: ['self'], filters: { name: 'other,base-1' } }) +
    block('data "amazon-parameterstore" "x"', { name: '/p', with_decryption: true }) +
    block('data "amazon-secretsmanager" "x"', { name: 'db', key: 'password' }) +
    'locals { user = aws_secretsmanager("db", "user") }';
  const values =
    '${data.amazon-ami.x.id} ${data.amazon-parameterstore.x.value} ${data.amazon-secretsmanager.x.value} ${local.user}';
  const legacy = {
    variables: { p: '{{ aws_secretsmanager `db` `nope` }}' },
    builders: [{ type: 'null', communicator: 'none' }],
  };
  const project = makeProject({
    'main.pkr.hcl': nullTemplate(shellLocal(`echo ${values} | tee out`), top),
    't.json': JSON.stringify(legacy),
  });
  const { output } = await runDist(project, ['build', '.'], { env: aws.env });
  expect(output).toContain(`${aws.sourceAmi} <sensitive> <sensitive> <sensitive>`);
  expect(project.read('out')).toBe(`${aws.sourceAmi} the-parameter the-password the-user\n`);
  expect(aws.calls.filter(({ action }) => action === 'GetSecretValue')).toHaveLength(2);
  expect((await runDist(project, ['build', 't.json'], { env: aws.env })).output).toMatch(
    /t\.json line 1[^]*no key "nope"/,
  );
});

test('ecr_login hands the token of ECR to Docker', async () => {
  const aws = await awsAccount();
  const registry = '123456789012.dkr.ecr.us-east-1.amazonaws.com';
  const steps = block(
    'post-processors',
    {},
    block('post-processor "docker-tag"', { repository: 'rig/ecr' }) +
      block('post-processor "docker-push"', { ecr_login: true, login_server: registry, docker_path: './recorder' }),
  );
  const project = makeProject({
    'main.pkr.hcl': oneBuild('docker', { ...labelledSource().options, commit: true }, steps),
    recorder: '#!/bin/sh\ncase $1 in login) echo "$* <$(cat)>" > login ;; image) echo "[]" ;; esac',
  });
  fs.chmodSync(project.path('recorder'), 0o755);
  const { exit, output } = await runDist(project, ['build', '.'], { env: { ...aws.env, ...dockerEnv } });
  expect(exit, output).toBe(0);
  expect(project.read('login')).toMatch(
    new RegExp(`^login --username AWS --password-stdin -- ${registry} <\\d+-auth-token>`),
  );
});

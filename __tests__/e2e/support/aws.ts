import { randomInt } from 'node:crypto';
import { buffer } from 'node:stream/consumers';
import { EC2 } from '@aws-sdk/client-ec2';
import { IAM } from '@aws-sdk/client-iam';
import { STS } from '@aws-sdk/client-sts';
import { httpServer } from '../../support/servers.js';
import { rigEnv } from './rigs.js';

const moto = rigEnv('moto');
process.env.AWS_SDK_JS_NODE_VERSION_SUPPORT_WARNING_DISABLED = 'true';

export interface Answer {
  status: number;
  body: string;
}

export const ec2Error = (status: number, code: string, message = 'injected'): Answer => ({
  status,
  body: `<Response><Errors><Error><Code>${code}</Code><Message>${message}</Message></Error></Errors></Response>`,
});

export interface Call {
  /** Such as `ec2` or `iam`. */
  service: string;
  region: string;
  action: string;
  body: string;
}

/** May answer in moto's place, or change what moto answers. `index` counts the calls so far. */
type Intercept = (call: Call & { index: number }, forward: () => Promise<Answer>) => Promise<Answer> | Answer;

/** The tags of an EC2 request's tag specifications. */
export function tagsByType(body: string) {
  const form = new URLSearchParams(body);
  const tags = new Map<string, { Key: string; Value: string }[]>();
  for (const [name, Key] of form) {
    const specification = /^(TagSpecification\.\d+)\.Tag\.\d+\.Key$/.exec(name)?.[1];
    if (specification === undefined) continue;
    const type = form.get(`${specification}.ResourceType`)!;
    tags.set(type, [...(tags.get(type) ?? []), { Key, Value: form.get(name.replace(/Key$/, 'Value')) ?? '' }]);
  }
  return tags;
}

/** An account of its own in moto, with one source AMI, behind a relay that can inject faults. */
export async function awsAccount() {
  const base = { endpoint: moto.AWS_ENDPOINT_URL, region: 'us-east-1' };
  const sts = new STS({ ...base, credentials: { accessKeyId: 'testing', secretAccessKey: 'dummy' } });
  const id = String(randomInt(1e11, 1e12));
  /** A new access key's id, for this account or another. */
  const newKey = async (accountId = id) => {
    const role = { RoleArn: `arn:aws:iam::${accountId}:role/tests`, RoleSessionName: 'tests' };
    return (await sts.assumeRole(role)).Credentials!.AccessKeyId!;
  };
  const credentials = { accessKeyId: await newKey(), secretAccessKey: 'dummy-secret-key' };
  const clientConfig = (region = base.region) => ({ ...base, region, credentials });
  const ec2 = (region?: string) => new EC2(clientConfig(region));
  const iam = new IAM(clientConfig());

  const { SnapshotId } = await ec2().createSnapshot({
    VolumeId: (await ec2().createVolume({ Size: 8, AvailabilityZone: 'us-east-1a' })).VolumeId,
  });
  const { ImageId: sourceAmi } = await ec2().registerImage({
    Name: 'base-1',
    RootDeviceName: '/dev/sda1',
    BlockDeviceMappings: [{ DeviceName: '/dev/sda1', Ebs: { SnapshotId } }],
  });

  const account = {
    calls: [] as Call[],
    intercept: ((_call, forward) => forward()) as Intercept,
  };
  /** EC2 can tag an image's snapshots, and a copy, as it makes them. moto cannot, so the tags are added at once. */
  async function makeTaggedImage({ region, body }: Call, send: (body: string) => Promise<Answer>) {
    const untagged = [...new URLSearchParams(body)].filter(([name]) => !name.startsWith('TagSpecification'));
    const answer = await send(new URLSearchParams(untagged).toString());
    const ImageId = /ami-\w+/.exec(answer.body)?.[0];
    for (const [type, Tags] of answer.status === 200 ? tagsByType(body) : []) {
      const [image] = (await ec2(region).describeImages({ ImageIds: [ImageId!] })).Images!;
      const Resources = type === 'image' ? [ImageId!] : image.BlockDeviceMappings!.map(({ Ebs }) => Ebs!.SnapshotId!);
      await ec2(region).createTags({ Resources, Tags });
    }
    return answer;
  }

  const relay = await httpServer(async (request, response) => {
    const body = (await buffer(request)).toString();
    const action = /Action=(\w+)/.exec(body)?.[1] ?? String(request.headers['x-amz-target']).split('.')[1];
    const [, region, service] =
      /Credential=[^/]+\/\d+\/([^/]+)\/([^/]+)/.exec(request.headers.authorization ?? '') ?? [];
    const call = { service, region, action, body };
    const send = async (body: string) => {
      const headers = ['authorization', 'content-type', 'x-amz-target'].flatMap((name) =>
        request.headers[name] ? [[name, String(request.headers[name])]] : [],
      );
      const answer = await fetch(moto.AWS_ENDPOINT_URL, { method: 'POST', body, headers: Object.fromEntries(headers) });
      return { status: answer.status, body: await answer.text() };
    };
    const forward = () => (/^(?:Create|Copy)Image$/.test(action) ? makeTaggedImage(call, send) : send(body));
    const answer = await account.intercept({ ...call, index: account.calls.push(call) - 1 }, forward);
    // Tests move the clock, and the SDK retries every refusal for a minute while its time differs from the server's.
    response.sendDate = false;
    response.writeHead(answer.status).end(answer.body);
  });

  /** Everything in the account that costs money or lets somebody in. */
  async function inventory(regions = ['us-east-1', 'eu-west-1']) {
    const found = [
      ...(await iam.listRoles()).Roles!.map((role) => role.RoleName),
      ...(await iam.listInstanceProfiles()).InstanceProfiles!.map((profile) => profile.Arn),
    ];
    for (const client of regions.map(ec2)) {
      const instances = (await client.describeInstances()).Reservations!.flatMap(({ Instances }) => Instances!);
      found.push(
        ...instances.filter(({ State }) => State!.Name !== 'terminated').map(({ InstanceId }) => InstanceId),
        ...(await client.describeKeyPairs()).KeyPairs!.map(({ KeyName }) => KeyName),
        ...(await client.describeSecurityGroups())
          .SecurityGroups!.filter(({ GroupName }) => GroupName !== 'default')
          .map(({ GroupId }) => GroupId),
        ...(await client.describeImages({ Owners: ['self'] })).Images!.map(({ ImageId }) => ImageId),
        ...(await client.describeSnapshots({ OwnerIds: ['self'] })).Snapshots!.map((snapshot) => snapshot.SnapshotId),
        ...(await client.describeVolumes()).Volumes!.map(({ VolumeId }) => VolumeId),
      );
    }
    return found;
  }
  const before = await inventory();

  return Object.assign(account, {
    id,
    newKey,
    ec2,
    clientConfig,
    credentials,
    sourceAmi: sourceAmi!,
    env: { ...moto, AWS_ENDPOINT_URL: relay.url, AWS_ACCESS_KEY_ID: credentials.accessKeyId, AWS_REGION: base.region },
    /** What has appeared since the account was set up. */
    added: async () => (await inventory()).filter((id) => !before.includes(id)),
  });
}

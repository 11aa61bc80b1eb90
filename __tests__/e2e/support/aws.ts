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

/** May answer in moto's place, or change what moto answers. `index` counts the calls so far. */
type Intercept = (
  call: { action: string; index: number; body: string },
  forward: () => Promise<Answer>,
) => Promise<Answer> | Answer;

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
    calls: [] as { action: string; body: string }[],
    intercept: ((_call, forward) => forward()) as Intercept,
  };
  const relay = await httpServer(async (request, response) => {
    const body = (await buffer(request)).toString();
    const action = /Action=(\w+)/.exec(body)?.[1] ?? String(request.headers['x-amz-target']).split('.')[1];
    const forward = async () => {
      const headers = ['authorization', 'content-type', 'x-amz-target'].flatMap((name) =>
        request.headers[name] ? [[name, String(request.headers[name])]] : [],
      );
      const answer = await fetch(moto.AWS_ENDPOINT_URL, { method: 'POST', body, headers: Object.fromEntries(headers) });
      return { status: answer.status, body: await answer.text() };
    };
    const answer = await account.intercept({ action, body, index: account.calls.push({ action, body }) - 1 }, forward);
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

import type { Filter, Instance, Volume } from '@aws-sdk/client-ec2';
import { filtersOf } from '../api/ec2.js';
import { AwsFailure, ifAllowed } from '../api/service.js';
import { GONE, retryWhileNew, UNDER_WAY, untilGone, type AwsRemoval, type Remover } from './removal.js';
import { RESOURCE_TAG, type Resource } from './resource.js';

const ATTACHING_MILLISECONDS = 15_000;

/** Removes an instance and the volumes that it was launched with. It does not depend on our own tags being set. */
export const instanceRemover: Remover = {
  async find(removal) {
    const { resource, ec2 } = removal;
    if (resource.id !== undefined) return (await describeInstance(removal, resource.id)) ? [resource.id] : [];
    // Older journals do not name the AMI, but their instances are always tagged.
    const Filters = resource.mark === undefined ? taggedAs(resource) : filtersOf([['image-id', resource.mark]]);
    const instances = await ec2.list('DescribeInstances', { Filters }, (page) =>
      page.Reservations?.flatMap(({ Instances = [] }) => Instances),
    );
    const isOurs = ({ ClientToken, Tags = [] }: Instance): boolean =>
      ClientToken === resource.name || Tags.some(({ Key, Value }) => Key === RESOURCE_TAG && Value === resource.name);
    return instances.filter(isOurs).flatMap(({ InstanceId }) => InstanceId ?? []);
  },
  async remove(id, removal) {
    const { volumes, devices } = removal.resource;
    // A terminated instance no longer lists its volumes, so they are read first.
    const attached = volumes ?? (devices ? await attachedVolumes(id, devices, removal) : []);
    await terminateInstance(id, removal);
    await deleteVolumes(id, attached, removal);
  },
};

export function volumesOn(devices: readonly string[], { BlockDeviceMappings = [] }: Instance): string[] {
  const ours = BlockDeviceMappings.filter(({ DeviceName = '' }) => devices.includes(DeviceName));
  return ours.flatMap(({ Ebs }) => Ebs?.VolumeId ?? []);
}

function taggedAs({ name }: Resource): Filter[] {
  return filtersOf([[`tag:${RESOURCE_TAG}`, name]]);
}

async function describeInstance({ ec2 }: AwsRemoval, id: string): Promise<Instance | undefined> {
  return (await ec2.ifPresent('DescribeInstances', { InstanceIds: [id] }))?.Reservations?.[0]?.Instances?.[0];
}

/** EC2 attaches the volumes while the instance is pending, so this waits a little for an instance that shows none. */
async function attachedVolumes(id: string, devices: readonly string[], removal: AwsRemoval): Promise<string[]> {
  const poll = async (): Promise<string[] | undefined> => {
    const instance = await describeInstance(removal, id);
    const volumes = instance && volumesOn(devices, instance);
    return instance?.State?.Name === 'pending' && volumes?.length === 0 ? undefined : volumes;
  };
  // Whatever is wrong with this query, the instance must still be terminated.
  const volumes = await retryWhileNew(removal, poll, ATTACHING_MILLISECONDS).catch((error: unknown) => {
    if (error instanceof AwsFailure && !error.isFrozen) return undefined;
    throw error;
  });
  return volumes ?? [];
}

async function terminateInstance(id: string, removal: AwsRemoval): Promise<void> {
  const { ec2 } = removal;
  const terminate = (): Promise<unknown> => ec2.ifPresent('TerminateInstances', { InstanceIds: [id] });
  await retryWhileNew(removal, terminate);
  // Poll by id, since a search by tag finds nothing when the tags are late or were changed.
  const poll = (): Promise<Instance | undefined> => describeInstance(removal, id);
  let isFirstPoll = true;
  await untilGone(`the instance ${id}`, removal, async () => {
    const found = await (isFirstPoll ? retryWhileNew(removal, poll) : poll());
    const state = found && (found.State?.Name ?? 'there');
    if (!isFirstPoll && state !== undefined && !GONE.has(state) && !UNDER_WAY.has(state)) await terminate();
    isFirstPoll = false;
    return state;
  });
}

async function deleteVolumes(id: string, attached: readonly string[], removal: AwsRemoval): Promise<void> {
  const { resource, ec2, ui } = removal;
  const searches = [
    taggedAs(resource),
    ...(attached.length > 0 ? [[{ Name: 'volume-id', Values: [...attached] }]] : []),
  ];
  // An API that ignores client tokens launches a twin for a repeated request. Its volumes go when it is removed next.
  const isOnTwin = ({ Attachments = [] }: Volume): boolean =>
    resource.id === undefined && Attachments.some(({ InstanceId }) => InstanceId !== id);
  const states = new Map<string, string>();
  for (const Filters of searches) {
    const found = await ifAllowed(ec2.list('DescribeVolumes', { Filters }, (page) => page.Volumes));
    const volumes =
      found?.filter((volume) => !isOnTwin(volume)) ?? attached.map((VolumeId) => ({ VolumeId, State: 'unknown' }));
    for (const { VolumeId = '', State = '' } of volumes) states.set(VolumeId, State);
  }
  for (const [VolumeId, state] of states) {
    // "deleting" counts as gone: it can last for minutes, cannot be undone and is not charged for.
    if (state.startsWith('delet')) continue;
    const deletion = ec2.ifPresent('DeleteVolume', { VolumeId }, { retryOn: /^VolumeInUse/ }).then(() => 'accepted');
    if ((await ifAllowed(deletion)) === undefined) {
      // The official plugin leaves such a volume too, so a policy that was written for it need not allow this.
      ui.error(`The volume ${VolumeId} may be left, since IAM forbids deleting it. Set delete_on_termination = true.`);
      continue;
    }
    await untilGone(`the volume ${VolumeId}`, removal, async () => {
      const current = (await ifAllowed(ec2.ifPresent('DescribeVolumes', { VolumeIds: [VolumeId] })))?.Volumes?.[0]
        ?.State;
      return current === 'deleting' ? undefined : current;
    });
  }
}

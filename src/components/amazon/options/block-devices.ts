import type { BlockDeviceMapping, VolumeType } from '@aws-sdk/client-ec2';
import type { Check } from '../../../sdk/schema/checks.js';
import { field, type ConfigOf } from '../../../sdk/schema/field.js';

const LEAST_IOPS = new Map(Object.entries({ gp3: 3000, io1: 100, io2: 100 }));
const LEAST_THROUGHPUT = 125;

export const blockDeviceSchema = {
  device_name: field.string({ required: true, doc: 'Such as `/dev/sda1`.' }),
  volume_size: field.integer({ doc: 'In GiB.' }),
  volume_type: field.string({ doc: 'Such as `gp3`.' }),
  iops: field.integer({ doc: 'For `gp3`, `io1` and `io2`.' }),
  throughput: field.integer({ doc: 'In MiB/s, for `gp3`.' }),
  snapshot_id: field.string({ doc: 'The snapshot that the volume starts from.' }),
  encrypted: field.bool({ doc: 'Encrypts the volume.' }),
  kms_key_id: field.string({ doc: 'The key for `encrypted`.' }),
  delete_on_termination: field.bool({
    default: false,
    doc: "Instances of the AMI delete the volume with them. The build's own volumes always go.",
  }),
  no_device: field.bool({ default: false, doc: 'Leaves out a device that the source AMI has.' }),
  virtual_name: field.string({ doc: 'An instance store volume, such as `ephemeral0`.' }),
};

export type BlockDevice = ConfigOf<typeof blockDeviceSchema>;

/** EC2 would refuse these too, but an AMI's devices only after the machine has been provisioned. */
export function blockDeviceCheck<Name extends string>(
  option: Name,
): Check<Readonly<Record<Name, readonly BlockDevice[]>>> {
  return (config, { error }) => {
    for (const [index, { volume_type: type, iops, throughput, kms_key_id, encrypted }] of config[option].entries()) {
      const refuse = (name: keyof BlockDevice, detail: string): void => error([option, index, name], detail);
      const leastIops = LEAST_IOPS.get(type ?? '') ?? 0;
      if (kms_key_id !== undefined && encrypted === false) refuse('kms_key_id', 'A key needs encrypted = true.');
      if (iops && iops < leastIops) refuse('iops', `A ${type ?? ''} volume has at least ${leastIops}.`);
      if (throughput && type !== 'gp3') refuse('throughput', 'It needs volume_type = "gp3".');
      else if (throughput && throughput < LEAST_THROUGHPUT) refuse('throughput', `The least is ${LEAST_THROUGHPUT}.`);
    }
  };
}

export function deviceMapping(device: BlockDevice): BlockDeviceMapping {
  const { device_name: DeviceName, volume_type: type = '' } = device;
  if (device.no_device) return { DeviceName, NoDevice: '' };
  if (device.virtual_name !== undefined) return { DeviceName, VirtualName: device.virtual_name };
  return {
    DeviceName,
    Ebs: {
      DeleteOnTermination: device.delete_on_termination,
      VolumeType: device.volume_type as VolumeType | undefined,
      VolumeSize: device.volume_size || undefined,
      // Templates set it for every type, and EC2 refuses it for the others.
      Iops: (LEAST_IOPS.has(type) && device.iops) || undefined,
      Throughput: device.throughput || undefined,
      SnapshotId: device.snapshot_id,
      Encrypted: device.encrypted,
      KmsKeyId: device.kms_key_id,
    },
  };
}

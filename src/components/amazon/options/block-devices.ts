import type { BlockDeviceMapping, VolumeType } from '@aws-sdk/client-ec2';
import { field, type ConfigOf } from '../../../sdk/schema/field.js';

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
      // Templates set these for every type, and EC2 refuses them for the others.
      Iops: ['gp3', 'io1', 'io2'].includes(type) ? device.iops : undefined,
      Throughput: type === 'gp3' ? device.throughput : undefined,
      SnapshotId: device.snapshot_id,
      Encrypted: device.encrypted,
      KmsKeyId: device.kms_key_id,
    },
  };
}

import fs from 'node:fs/promises';
import { keyPairFromText, type KeyPair } from '../../../communicators/ssh/key-pair.js';
import { Failure } from '../../../diagnostics/failure.js';
import { hostPath } from '../../../sdk/host.js';
import { temporaryPath } from '../../../system/fs/temporary-path.js';
import { NOT_FOUND } from '../api/service.js';
import { tagging, temporaryName, type EbsBuild } from './build.js';

const TRUST_EC2 = {
  Version: '2012-10-17',
  Statement: [{ Effect: 'Allow', Principal: { Service: 'ec2.amazonaws.com' }, Action: 'sts:AssumeRole' }],
};

/** EC2 makes the key, as it does for Packer, so that an IAM policy written for Packer is enough. */
export async function provideKeyPair(build: EbsBuild): Promise<{ name: string | undefined; temporary?: KeyPair }> {
  const { config, ec2, context } = build;
  const hasOwnLogIn =
    config.ssh_private_key_file ??
    config.ssh_keypair_name ??
    (config.temporary_key_pair_name ? undefined : config.ssh_password);
  if (hasOwnLogIn !== undefined || config.ssh_agent_auth || config.communicator === 'none')
    return { name: config.ssh_keypair_name };

  const name = config.temporary_key_pair_name ?? temporaryName();
  let material = '';
  context.ui.say(`Creating a temporary key pair: ${name}`);
  const mark = temporaryName();
  await build.create({ type: 'key pair', name, mark }, async () => {
    const KeyType = config.temporary_key_pair_type === 'ed25519' ? 'ed25519' : 'rsa';
    const TagSpecifications = tagging(build.temporaryTags(mark), 'key-pair');
    material =
      (await ec2.call('CreateKeyPair', { KeyName: name, KeyType, TagSpecifications }, { creates: true })).KeyMaterial ??
      '';
    return name;
  });
  if (context.build.debug) {
    const file = hostPath(context.host, `ec2_${context.build.name}.pem`);
    await context.cleanups.add(temporaryPath, { path: file });
    await fs.writeFile(file, material, { mode: 0o600 });
    context.ui.message(`Its private key is in ${file} while the build runs.`);
  }
  return { name, temporary: keyPairFromText(material) };
}

export async function provideInstanceProfile(build: EbsBuild): Promise<string | undefined> {
  const { config, account, context } = build;
  const { iam_instance_profile: given, temporary_iam_instance_profile_policy_document: policy } = config;
  if (policy === undefined && (given === undefined || config.skip_profile_validation)) return given;
  const iam = (await import('../api/iam.js')).iamOf(account);
  if (policy === undefined) {
    if (await iam.ifPresent('GetInstanceProfile', { InstanceProfileName: given })) return given;
    throw new Failure(`There is no instance profile called "${given ?? ''}".`);
  }
  const name = temporaryName().replace('_', '-');
  const Tags = build.temporaryTags(name);
  context.ui.say(`Creating a temporary role and instance profile: ${name}`);
  await build.create({ type: 'instance profile', name }, async () => {
    await iam.call('CreateInstanceProfile', { InstanceProfileName: name, Tags }, { creates: true });
    return name;
  });
  await iam.call(
    'CreateRole',
    {
      RoleName: name,
      Description: 'Temporary role for Packer',
      AssumeRolePolicyDocument: JSON.stringify(TRUST_EC2),
      Tags,
    },
    { creates: true },
  );
  const options = { retryOn: NOT_FOUND, creates: true };
  await iam.call(
    'PutRolePolicy',
    { RoleName: name, PolicyName: name, PolicyDocument: JSON.stringify(policy) },
    options,
  );
  await iam.call('AddRoleToInstanceProfile', { InstanceProfileName: name, RoleName: name }, options);
  return name;
}

import fs from 'node:fs/promises';
import { keyPairFromText, type KeyPair } from '../../../communicators/ssh/key-pair.js';
import { hostPath } from '../../../sdk/host.js';
import { unlessEmpty } from '../../../system/aws/access.js';
import { temporaryPath } from '../../../system/fs/temporary-path.js';
import { temporaryName, type EbsBuild } from './build.js';
import { tagSpecifications } from './tagging.js';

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
  // A random name identifies the key pair by itself. A name that the user chose does not.
  const mark = config.temporary_key_pair_name === undefined ? undefined : temporaryName();
  await build.withTemporaryTags(mark ?? name, (tags, hasOwn) =>
    build.create({ type: 'key pair', name, mark, isUntagged: !hasOwn }, async () => {
      const KeyType = config.temporary_key_pair_type === 'ed25519' ? 'ed25519' : 'rsa';
      const TagSpecifications = unlessEmpty(tagSpecifications(tags, 'key-pair'));
      const pair = await ec2.call('CreateKeyPair', { KeyName: name, KeyType, TagSpecifications }, { creates: true });
      material = pair.KeyMaterial ?? '';
      return name;
    }),
  );
  if (context.build.debug) {
    const file = hostPath(context.host, `ec2_${context.build.name}.pem`);
    await context.cleanups.add(temporaryPath, { path: file });
    await fs.writeFile(file, material, { mode: 0o600 });
    context.ui.message(`Its private key is in ${file} while the build runs.`);
  }
  return { name, temporary: keyPairFromText(material) };
}

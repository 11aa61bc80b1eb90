import { EC2InstanceConnectClient, SendSSHPublicKeyCommand } from '@aws-sdk/client-ec2-instance-connect';
import type { Account } from './account.js';
import { Service } from './service.js';

const COMMANDS = { SendSSHPublicKey: SendSSHPublicKeyCommand };

export function instanceConnectOf(account: Account): Service<typeof COMMANDS> {
  const client = new EC2InstanceConnectClient(account.clientConfig('EC2 Instance Connect'));
  return new Service(client, COMMANDS, account.signal);
}

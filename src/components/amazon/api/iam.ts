import * as iam from '@aws-sdk/client-iam';
import type { Account } from './account.js';
import { Service } from './service.js';

const COMMANDS = {
  AddRoleToInstanceProfile: iam.AddRoleToInstanceProfileCommand,
  CreateInstanceProfile: iam.CreateInstanceProfileCommand,
  CreateRole: iam.CreateRoleCommand,
  DeleteInstanceProfile: iam.DeleteInstanceProfileCommand,
  DeleteRole: iam.DeleteRoleCommand,
  DeleteRolePolicy: iam.DeleteRolePolicyCommand,
  GetInstanceProfile: iam.GetInstanceProfileCommand,
  GetRole: iam.GetRoleCommand,
  PutRolePolicy: iam.PutRolePolicyCommand,
  RemoveRoleFromInstanceProfile: iam.RemoveRoleFromInstanceProfileCommand,
};

export function iamOf(account: Account): Service<typeof COMMANDS> {
  return new Service(new iam.IAMClient(account.clientConfig('IAM')), COMMANDS, account.signal);
}

import { GetParameterCommand, SSMClient, StartSessionCommand, TerminateSessionCommand } from '@aws-sdk/client-ssm';
import type { Account } from './account.js';
import { Service } from './service.js';

const COMMANDS = {
  GetParameter: GetParameterCommand,
  StartSession: StartSessionCommand,
  TerminateSession: TerminateSessionCommand,
};

export function ssmOf(account: Account): Service<typeof COMMANDS> {
  return new Service(new SSMClient(account.clientConfig('SSM')), COMMANDS, account.signal);
}

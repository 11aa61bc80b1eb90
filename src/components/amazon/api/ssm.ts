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

/** The address that the SDK would call. It depends on the partition and on the FIPS and dual-stack settings. */
export function ssmEndpointOf(account: Account): string {
  const config = account.clientConfig('SSM');
  const { endpointProvider } = new SSMClient(config).config;
  const settings = {
    Region: config.region,
    UseFIPS: config.useFipsEndpoint,
    UseDualStack: config.useDualstackEndpoint,
  };
  return config.endpoint ?? endpointProvider(settings).url.origin;
}

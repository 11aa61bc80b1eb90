import { Failure, messageOf } from '../../diagnostics/failure.js';
import { awsClientConfig } from '../../system/aws/client-config.js';
import type { LookupContext } from '../../sdk/component.js';
import { untilAborted } from '../../system/waiting.js';
import type { LoginConfig } from './login-options.js';

const PRIVATE_REGISTRY = /^(?:https?:\/\/)?(\d{12})\.dkr[.-]ecr(?:-fips)?\.([a-z\d-]+)\./;
const PUBLIC_REGISTRY = /^(?:https?:\/\/)?(?:public\.ecr\.aws|ecr-public\.aws\.com)\b/;
/** The gallery's API lives in this one region. */
const PUBLIC_REGION = 'us-east-1';

export async function ecrCredentials(
  config: LoginConfig,
  context: LookupContext,
): Promise<{ username: string; password: string }> {
  context.ui.message('Fetching ECR credentials...');
  const token = await untilAborted(fetchToken(config, context), context.signal).catch((cause: unknown) => {
    context.signal.throwIfAborted();
    throw new Failure(`Cannot get a log-in for ECR: ${messageOf(cause)}`, { cause });
  });
  const [, username, password] = /^([^:]+):(.+)$/s.exec(Buffer.from(token ?? '', 'base64').toString()) ?? [];
  if (token === undefined || username === undefined || password === undefined) throw new Failure('ECR gave no log-in.');
  for (const secret of [token, password]) context.ui.addSecret(secret);
  return { username, password };
}

async function fetchToken(
  config: LoginConfig,
  { host, signal: abortSignal }: LookupContext,
): Promise<string | undefined> {
  const server = config.login_server ?? '';
  const { aws_access_key: accessKey, aws_secret_key: secretKey, aws_token: token, aws_profile: profile } = config;
  const access = { accessKey, secretKey, token, profile, signal: abortSignal };
  if (config.aws_force_use_public_ecr || PUBLIC_REGISTRY.test(server)) {
    const { ECRPUBLICClient, GetAuthorizationTokenCommand } = await import('./ecr-public-api.js');
    const client = new ECRPUBLICClient(
      await awsClientConfig(host, { ...access, service: 'ECR PUBLIC', region: PUBLIC_REGION }),
    );
    const answer = await client
      .send(new GetAuthorizationTokenCommand({}), { abortSignal })
      .finally(() => client.destroy());
    return answer.authorizationData?.authorizationToken;
  }
  const [, account, region] = PRIVATE_REGISTRY.exec(server) ?? [];
  if (account === undefined) throw new Failure(`"${server}" is not of the form ACCOUNT.dkr.ecr.REGION.amazonaws.com.`);
  const { ECRClient, GetAuthorizationTokenCommand } = await import('./ecr-api.js');
  const client = new ECRClient(await awsClientConfig(host, { ...access, service: 'ECR', region }));
  const answer = await client
    .send(new GetAuthorizationTokenCommand({}), { abortSignal })
    .finally(() => client.destroy());
  return answer.authorizationData?.[0]?.authorizationToken;
}

import { getDefaultRoleAssumer, getDefaultRoleAssumerWithWebIdentity } from '@aws-sdk/client-sts';
import {
  fromHttp,
  fromIni,
  fromInstanceMetadata,
  fromTemporaryCredentials,
  fromTokenFile,
} from '@aws-sdk/credential-providers';
import { Failure, messageOf } from '../../diagnostics/failure.js';
import { hostPath, type Host } from '../../sdk/host.js';
import { firstSet, unlessEmpty, type AssumedRole, type AwsAccess } from './access.js';
import type { ConnectionConfig } from './connection.js';
import type { SharedSettings } from './shared-settings.js';

export type CredentialProvider = ReturnType<typeof fromIni>;

const CREDENTIAL_KEYS = ['aws_access_key_id', 'role_arn', 'credential_process', 'sso_account_id', 'login_session'];

const NO_CREDENTIALS =
  'No AWS credentials were found. Set AWS_ACCESS_KEY_ID and AWS_SECRET_ACCESS_KEY, name a profile, or use a role ' +
  '(in a workflow, aws-actions/configure-aws-credentials does that)';

/** Temporary credentials are renewed before they expire, so a build may outlast them. */
export function credentialsFor(
  host: Host,
  access: AwsAccess,
  settings: SharedSettings,
  sts: ConnectionConfig,
): CredentialProvider {
  const own = ownCredentials(host, access, settings, sts);
  return access.assumeRole === undefined ? own : assumedCredentials(access.assumeRole, own, sts);
}

/** In the order of AWS's SDK for Go, which Packer's plugins use: there, keys in the environment beat `AWS_PROFILE`. */
function ownCredentials(
  host: Host,
  access: AwsAccess,
  settings: SharedSettings,
  sts: ConnectionConfig,
): CredentialProvider {
  const profileFirst = firstSet(access.profile) !== undefined;
  return (
    fromKeys(access.accessKey, access.secretKey, access.token) ??
    (profileFirst ? fromProfile(access, settings, sts) : undefined) ??
    fromKeys(
      firstSet(host.env.AWS_ACCESS_KEY_ID, host.env.AWS_ACCESS_KEY),
      firstSet(host.env.AWS_SECRET_ACCESS_KEY, host.env.AWS_SECRET_KEY),
      host.env.AWS_SESSION_TOKEN,
    ) ??
    fromWebIdentity(host, sts) ??
    fromProfile(access, settings, sts) ??
    fromContainer(host) ??
    fromInstance(host, access)
  );
}

function fromKeys(accessKeyId = '', secretAccessKey = '', token = ''): CredentialProvider | undefined {
  if (accessKeyId === '' || secretAccessKey === '') return undefined;
  return () => Promise.resolve({ accessKeyId, secretAccessKey, sessionToken: firstSet(token) });
}

function fromProfile(
  { mfaCode }: AwsAccess,
  settings: SharedSettings,
  sts: ConnectionConfig,
): CredentialProvider | undefined {
  if (!CREDENTIAL_KEYS.some((key) => settings.inProfile(key))) return undefined;
  const provider = fromIni({
    ...settings.files,
    clientConfig: { requestHandler: sts.requestHandler },
    roleAssumer: getDefaultRoleAssumer(sts),
    roleAssumerWithWebIdentity: getDefaultRoleAssumerWithWebIdentity(sts),
    mfaCodeProvider: mfaCode === undefined || mfaCode === '' ? undefined : () => Promise.resolve(mfaCode),
  });
  return explained(`The AWS profile "${settings.files.profile}" gave no credentials`, provider);
}

function fromWebIdentity(host: Host, sts: ConnectionConfig): CredentialProvider | undefined {
  const tokenFile = firstSet(host.env.AWS_WEB_IDENTITY_TOKEN_FILE);
  if (tokenFile === undefined) return undefined;
  const provider = fromTokenFile({
    webIdentityTokenFile: hostPath(host, tokenFile),
    roleArn: host.env.AWS_ROLE_ARN,
    roleSessionName: firstSet(host.env.AWS_ROLE_SESSION_NAME) ?? 'packwright',
    roleAssumerWithWebIdentity: getDefaultRoleAssumerWithWebIdentity(sts),
  });
  return explained('AWS_WEB_IDENTITY_TOKEN_FILE and AWS_ROLE_ARN gave no credentials', provider);
}

function fromContainer({ env }: Host): CredentialProvider | undefined {
  const relativeUri = firstSet(env.AWS_CONTAINER_CREDENTIALS_RELATIVE_URI);
  const fullUri = firstSet(env.AWS_CONTAINER_CREDENTIALS_FULL_URI);
  if (relativeUri === undefined && fullUri === undefined) return undefined;
  const provider = fromHttp({
    awsContainerCredentialsRelativeUri: relativeUri,
    awsContainerCredentialsFullUri: fullUri,
    awsContainerAuthorizationToken: env.AWS_CONTAINER_AUTHORIZATION_TOKEN,
    awsContainerAuthorizationTokenFile: env.AWS_CONTAINER_AUTHORIZATION_TOKEN_FILE,
  });
  return explained("The container's credential endpoint gave no credentials", provider);
}

function fromInstance({ env }: Host, access: AwsAccess): CredentialProvider {
  if (access.skipMetadataApi === true || env.AWS_EC2_METADATA_DISABLED?.toLowerCase() === 'true') {
    return () => Promise.reject(new Failure(`${NO_CREDENTIALS}.`));
  }
  return explained(`${NO_CREDENTIALS}. The instance metadata service was asked too`, fromInstanceMetadata());
}

function assumedCredentials(role: AssumedRole, own: CredentialProvider, sts: ConnectionConfig): CredentialProvider {
  const provider = fromTemporaryCredentials({
    masterCredentials: own,
    clientConfig: sts,
    params: {
      RoleArn: role.roleArn,
      RoleSessionName: firstSet(role.sessionName) ?? 'packwright',
      DurationSeconds: role.durationSeconds,
      ExternalId: firstSet(role.externalId),
      Policy: firstSet(role.policy),
      PolicyArns: unlessEmpty(role.policyArns?.map((arn) => ({ arn }))),
      Tags: unlessEmpty(Object.entries(role.tags ?? {}).map(([Key, Value]) => ({ Key, Value }))),
      TransitiveTagKeys: unlessEmpty(role.transitiveTagKeys),
    },
  });
  return explained(`Cannot assume the role "${role.roleArn}"`, provider);
}

function explained(problem: string, provider: CredentialProvider): CredentialProvider {
  return async (properties) => {
    try {
      return await provider(properties);
    } catch (error) {
      throw error instanceof Failure ? error : new Failure(`${problem}: ${messageOf(error)}`, { cause: error });
    }
  };
}

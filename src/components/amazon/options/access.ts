import type { Check } from '../../../sdk/schema/checks.js';
import { field, type ConfigOf } from '../../../sdk/schema/field.js';
import type { AccountAccess } from '../api/account.js';

const assumeRole = {
  role_arn: field.string({ doc: 'The role.' }),
  session_name: field.string({ doc: 'The name of the session.' }),
  duration_seconds: field.integer({
    doc: 'How long one session lasts; an hour if unset or 0. It is renewed as needed.',
  }),
  external_id: field.string({ doc: 'The external id that the role asks for.' }),
  policy: field.string({ doc: 'A JSON policy that narrows the session.' }),
  policy_arns: field.strings({ doc: 'Managed policies that narrow the session.' }),
  tags: field.stringMap({ doc: 'Session tags.' }),
  transitive_tag_keys: field.strings({ doc: 'The session tags that pass on to further roles.' }),
};

const polling = {
  delay_seconds: field.integer({ doc: 'The time between polls. Also `AWS_POLL_DELAY_SECONDS`.' }),
  max_attempts: field.integer({
    doc: 'How many polls end a wait. Also `AWS_MAX_ATTEMPTS`, or `AWS_TIMEOUT_SECONDS` for the whole wait.',
  }),
};

export const accessSchema = {
  region: field.string({ doc: 'The region. By default, that of the environment or the profile.' }),
  access_key: field.string({
    sensitive: true,
    doc: "An access key, in place of the SDK's chain: environment, profile, web identity, container, instance.",
  }),
  secret_key: field.string({ sensitive: true, doc: 'Goes with `access_key`.' }),
  token: field.string({ sensitive: true, doc: 'The session token of temporary keys.' }),
  profile: field.string({ doc: 'A profile of the shared AWS files.' }),
  shared_credentials_file: field.string({ doc: 'A credentials file in place of `~/.aws/credentials`.' }),
  mfa_code: field.string({ sensitive: true, doc: 'The one-time code for a profile with `mfa_serial`.' }),
  assume_role: field.block(assumeRole, { doc: 'A role to assume first.' }),
  custom_endpoint_ec2: field.string({
    doc: "The URL of EC2, or of a compatible API, in the build's region. Copies go to their own regions' endpoints.",
  }),
  insecure_skip_tls_verify: field.bool({ default: false, doc: "Does not check the endpoint's certificate." }),
  max_retries: field.integer({
    doc: 'How often a throttled or failed request is repeated. 10 if unset or 0, and at most once for one that gets no answer.',
  }),
  aws_polling: field.block(polling, {
    doc: 'How waits are paced. By default they poll every 1 to 10 seconds, for up to 3 hours.',
  }),
  decode_authorization_messages: field.bool({ default: false, doc: 'Has STS decode the reason for a refusal.' }),
  skip_metadata_api_check: field.bool({
    default: false,
    doc: 'Never asks the instance metadata service for credentials.',
  }),
  skip_credential_validation: field.bool({
    default: false,
    doc: 'Does not ask STS which account the credentials belong to. The clean-up journal then learns the account from EC2.',
  }),
  vault_aws_engine: field.unsupported('The vault() function can read the keys for "access_key" and "secret_key".'),
};

export type AccessConfig = ConfigOf<typeof accessSchema>;

export const accessChecks: readonly Check<AccessConfig>[] = [
  ({ access_key, secret_key }, { error }) => {
    if ((access_key === undefined) === (secret_key === undefined)) return;
    error(
      access_key === undefined ? 'secret_key' : 'access_key',
      'Set both "access_key" and "secret_key", or neither.',
    );
  },
];

export function accessOf(config: AccessConfig): AccountAccess {
  const role = config.assume_role;
  return {
    region: config.region,
    accessKey: config.access_key,
    secretKey: config.secret_key,
    token: config.token,
    profile: config.profile,
    sharedCredentialsFile: config.shared_credentials_file,
    mfaCode: config.mfa_code,
    assumeRole:
      role?.role_arn === undefined
        ? undefined
        : {
            roleArn: role.role_arn,
            sessionName: role.session_name,
            durationSeconds: role.duration_seconds || undefined,
            externalId: role.external_id,
            policy: role.policy,
            policyArns: role.policy_arns,
            tags: Object.fromEntries(role.tags),
            transitiveTagKeys: role.transitive_tag_keys,
          },
    maxRetries: Math.max(config.max_retries ?? 0, 0) || undefined,
    insecureSkipTlsVerify: config.insecure_skip_tls_verify,
    skipMetadataApi: config.skip_metadata_api_check,
    ec2Endpoint: config.custom_endpoint_ec2,
    skipsSts: config.skip_credential_validation,
    decodesMessages: config.decode_authorization_messages,
  };
}

/** How to reach AWS. Whatever is left out or empty comes from the environment and the shared files. */
export interface AwsAccess {
  readonly region?: string | undefined;
  readonly accessKey?: string | undefined;
  readonly secretKey?: string | undefined;
  readonly token?: string | undefined;
  readonly profile?: string | undefined;
  readonly sharedCredentialsFile?: string | undefined;
  /** For a profile that has an `mfa_serial`. */
  readonly mfaCode?: string | undefined;
  readonly assumeRole?: AssumedRole | undefined;
  /** How often a throttled or failed request is sent again. */
  readonly maxRetries?: number | undefined;
  readonly insecureSkipTlsVerify?: boolean | undefined;
  /** Never asks the instance metadata service for credentials. */
  readonly skipMetadataApi?: boolean | undefined;
}

/** A type rather than an interface, so that it fits in a clean-up record. */
export type AssumedRole = {
  readonly roleArn: string;
  readonly sessionName?: string | undefined;
  readonly durationSeconds?: number | undefined;
  readonly externalId?: string | undefined;
  readonly policy?: string | undefined;
  readonly policyArns?: readonly string[] | undefined;
  readonly tags?: Readonly<Record<string, string>> | undefined;
  readonly transitiveTagKeys?: readonly string[] | undefined;
};

/** The SDK's service ids, from which `AWS_ENDPOINT_URL_*` and the shared file's keys are derived. */
export type AwsService =
  'EC2' | 'EC2 Instance Connect' | 'ECR' | 'ECR PUBLIC' | 'IAM' | 'Secrets Manager' | 'SSM' | 'STS';

/** AWS's tools take an empty setting for one that is not there. */
export function firstSet(...candidates: (string | undefined)[]): string | undefined {
  return candidates.find((candidate) => candidate !== undefined && candidate !== '');
}

/** The SDK sends an empty list as a parameter with no value, which some calls refuse and others read as "remove all". */
export function unlessEmpty<T>(items: readonly T[] | undefined): T[] | undefined {
  return items === undefined || items.length === 0 ? undefined : [...items];
}

import { state as sdkNotices } from '@aws-sdk/core/client';
import { Failure } from '../../diagnostics/failure.js';
import type { Host } from '../host.js';
import { firstSet, type AwsAccess, type AwsService } from './access.js';
import { connectionsFor, type ConnectionConfig } from './connection.js';
import { credentialsFor, type CredentialProvider } from './credentials.js';
import { readSharedSettings } from './shared-settings.js';

/** What any client of the AWS SDK is constructed with. */
export interface AwsClientConfig extends ConnectionConfig {
  readonly credentials: CredentialProvider;
}

/** One identity for several clients, so that a role is assumed, and an MFA code spent, only once. */
export interface AwsSession {
  readonly region: string;
  clientConfig(service: AwsService, target?: { region?: string; endpoint?: string | undefined }): AwsClientConfig;
}

/** For work that needs a single client. This module loads the SDK: import it on use. */
export async function awsClientConfig(
  host: Host,
  options: AwsAccess & { readonly service: AwsService },
): Promise<AwsClientConfig> {
  return (await openAwsSession(host, options)).clientConfig(options.service);
}

/** Sends nothing: credentials are fetched by the first request. */
export async function openAwsSession(host: Host, access: AwsAccess): Promise<AwsSession> {
  // The notice is about later releases of the SDK. Ours is bundled, so the user could do nothing about it.
  sdkNotices.warningEmitted = true;

  const settings = await readSharedSettings(host, access);
  const region = firstSet(access.region, host.env.AWS_REGION, host.env.AWS_DEFAULT_REGION, settings.get('region'));
  if (region === undefined) {
    throw new Failure('No AWS region is set. Name one in the template, in AWS_REGION or in the profile.');
  }
  const connect = await connectionsFor(host, access, settings);
  const credentials = credentialsFor(host, access, settings, connect('STS', region));
  return {
    region,
    clientConfig: (service, target) => ({
      ...connect(service, target?.region ?? region, target?.endpoint),
      credentials,
    }),
  };
}

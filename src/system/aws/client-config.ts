import { state as sdkNotices } from '@aws-sdk/core/client';
import { Failure } from '../../diagnostics/failure.js';
import type { Host } from '../../sdk/host.js';
import { firstSet, type AwsAccess, type AwsService } from './access.js';
import { connectionsFor, type ConnectionConfig, type Target } from './connection.js';
import { credentialsFor, type CredentialProvider } from './credentials.js';
import { readSharedSettings } from './shared-settings.js';

/** What any client of the AWS SDK is constructed with. */
export interface AwsClientConfig extends ConnectionConfig {
  readonly credentials: CredentialProvider;
}

/** One identity for several clients, so that a role is assumed, and an MFA code spent, only once. */
export interface AwsSession {
  readonly region: string;
  clientConfig(service: AwsService, target?: Partial<Target>): AwsClientConfig;
}

/** The SDK asks for new credentials when the ones that it has end within this time. */
const RENEWAL_MILLISECONDS = 5 * 60_000;

/** For work that needs a single client. This module loads the SDK: import it on use. */
export async function awsClientConfig(
  host: Host,
  options: AwsAccess & { readonly service: AwsService; readonly signal?: AbortSignal },
): Promise<AwsClientConfig> {
  return (await openAwsSession(host, options)).clientConfig(options.service, { signal: options.signal });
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
  let latest: Awaited<ReturnType<CredentialProvider>> | undefined;
  return {
    region,
    clientConfig(service, target) {
      // Each client fetches under its own signal, so that clean-up can still renew credentials after a cancel.
      const sts = connect('STS', { ...target, region, endpoint: undefined });
      const credentials: CredentialProvider = async (properties) => {
        const lastsUntil = latest?.expiration?.getTime() ?? Infinity;
        if (latest === undefined || lastsUntil - Date.now() < RENEWAL_MILLISECONDS)
          latest = await credentialsFor(
            host,
            access,
            settings,
            sts,
          )(properties).catch((error: unknown) => {
            // A renewal that fails does no harm while the old credentials last.
            if (latest !== undefined && lastsUntil > Date.now()) return latest;
            throw error;
          });
        return latest;
      };
      return { ...connect(service, { ...target, region: target?.region ?? region, signal: undefined }), credentials };
    },
  };
}

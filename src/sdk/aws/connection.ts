import fs from 'node:fs/promises';
import { NodeHttpHandler } from '@smithy/node-http-handler';
import { Failure, fileProblem } from '../../diagnostics/failure.js';
import { hostPathWithHome, type Host } from '../host.js';
import { agentFor } from '../http/proxy.js';
import { firstSet, type AwsAccess, type AwsService } from './access.js';
import type { SharedSettings } from './shared-settings.js';

/** A client's settings apart from its credentials. */
export interface ConnectionConfig {
  readonly region: string;
  readonly endpoint: string | undefined;
  readonly ignoreConfiguredEndpointUrls: true;
  readonly useFipsEndpoint: boolean;
  readonly useDualstackEndpoint: boolean;
  readonly maxAttempts: number;
  readonly retryMode: string;
  readonly requestHandler: Pick<NodeHttpHandler, 'handle' | 'updateHttpClientConfig' | 'httpHandlerConfigs'>;
}

const DEFAULT_RETRIES = 10;
const TIMEOUTS = { connectionTimeout: 30_000, socketTimeout: 120_000 };

export async function connectionsFor(
  host: Host,
  access: AwsAccess,
  settings: SharedSettings,
): Promise<(service: AwsService, region: string, endpoint?: string) => ConnectionConfig> {
  const tls = { ca: await readCaBundle(host, settings), rejectUnauthorized: access.insecureSkipTlsVerify !== true };
  const handlers = new Map<string, NodeHttpHandler>();
  // Which proxy applies depends on the address, and that is known only once the SDK has made a request.
  const requestHandler: ConnectionConfig['requestHandler'] = {
    async handle(request, options) {
      const url = new URL(`${request.protocol}//${request.hostname}:${request.port ?? ''}`);
      let handler = handlers.get(url.origin);
      if (handler === undefined) {
        const agent = agentFor(url, host, tls);
        handler = new NodeHttpHandler({ ...TIMEOUTS, httpAgent: agent, httpsAgent: agent });
        handlers.set(url.origin, handler);
      }
      return handler.handle(request, options);
    },
    updateHttpClientConfig: () => undefined,
    httpHandlerConfigs: () => TIMEOUTS,
  };

  return (service, region, endpoint) => ({
    region,
    endpoint: checkedEndpoint(firstSet(endpoint, settings.endpointOf(service)), service),
    // They were read above, from the host; the SDK would read them again from the process.
    ignoreConfiguredEndpointUrls: true,
    useFipsEndpoint: settings.get('use_fips_endpoint')?.toLowerCase() === 'true',
    useDualstackEndpoint: settings.get('use_dualstack_endpoint')?.toLowerCase() === 'true',
    maxAttempts: (access.maxRetries ?? DEFAULT_RETRIES) + 1,
    retryMode: settings.get('retry_mode') ?? 'standard',
    requestHandler,
  });
}

function checkedEndpoint(endpoint: string | undefined, service: AwsService): string | undefined {
  if (endpoint === undefined || (/^https?:\/\//i.test(endpoint) && URL.canParse(endpoint))) return endpoint;
  throw new Failure(`The endpoint "${endpoint}" that is set for ${service} is not an http:// or https:// address.`);
}

async function readCaBundle(host: Host, settings: SharedSettings): Promise<Buffer | undefined> {
  const file = settings.get('ca_bundle');
  if (file === undefined) return undefined;
  try {
    return await fs.readFile(hostPathWithHome(host, file));
  } catch (error) {
    throw new Failure(`Cannot read the AWS CA bundle "${file}": ${fileProblem(error)}.`, { cause: error });
  }
}

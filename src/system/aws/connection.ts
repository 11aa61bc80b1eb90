import fs from 'node:fs/promises';
import type { Agent } from 'node:http';
import { NodeHttpHandler } from '@smithy/node-http-handler';
import { Failure, fileProblem } from '../../diagnostics/failure.js';
import { hostPathWithHome, type Host } from '../../sdk/host.js';
import { agentFor } from '../http/proxy.js';
import { firstSet, type AwsAccess, type AwsService } from './access.js';
import type { SharedSettings } from './shared-settings.js';
import { ResponseTimeout, DEFAULT_TIMEOUT_MILLISECONDS } from './response-timeout.js';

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

/** Where a client's requests go, and how long they are waited for. */
export interface Target {
  readonly region: string;
  readonly endpoint?: string | undefined;
  /** Ends the requests for credentials, which the SDK makes without the signal of the call that needs them. */
  readonly signal?: AbortSignal | undefined;
  readonly timeoutMilliseconds?: number | undefined;
}

/** Shared by all of a run's clients, so that they need not each find out that an endpoint is frozen. */
const timeoutsOfHost = new WeakMap<Host, Map<string, ResponseTimeout>>();

export async function connectionsFor(
  host: Host,
  access: AwsAccess,
  settings: SharedSettings,
): Promise<(service: AwsService, target: Target) => ConnectionConfig> {
  const tls = { ca: await readCaBundle(host, settings), rejectUnauthorized: access.insecureSkipTlsVerify !== true };
  const handlers = new Map<string, NodeHttpHandler>();
  const timeouts = timeoutsOfHost.get(host) ?? new Map<string, ResponseTimeout>();
  timeoutsOfHost.set(host, timeouts);

  // Which proxy applies depends on the address, and that is known only once the SDK has made a request.
  const handlerFor = (target: Target): ConnectionConfig['requestHandler'] => ({
    async handle(request, options) {
      const url = new URL(`${request.protocol}//${request.hostname}:${request.port ?? ''}`);
      const handler = handlers.get(url.origin) ?? handlerThrough(agentFor(url, host, tls));
      handlers.set(url.origin, handler);
      const timeout = timeouts.get(url.origin) ?? new ResponseTimeout(url.origin);
      timeouts.set(url.origin, timeout);
      const signal = AbortSignal.any(
        [options?.abortSignal as AbortSignal | undefined, target.signal].filter((one) => one !== undefined),
      );
      const milliseconds = target.timeoutMilliseconds ?? DEFAULT_TIMEOUT_MILLISECONDS;
      return timeout.send({ milliseconds, signal }, (abortSignal) =>
        handler.handle(request, { ...options, abortSignal }),
      );
    },
    updateHttpClientConfig: () => undefined,
    httpHandlerConfigs: () => ({}),
  });

  return (service, target) => ({
    region: target.region,
    endpoint: checkedEndpoint(firstSet(target.endpoint, settings.endpointOf(service)), service),
    // We have read the endpoint settings from the host. The SDK would read them again from the process's environment.
    ignoreConfiguredEndpointUrls: true,
    useFipsEndpoint: settings.get('use_fips_endpoint')?.toLowerCase() === 'true',
    useDualstackEndpoint: settings.get('use_dualstack_endpoint')?.toLowerCase() === 'true',
    maxAttempts: (access.maxRetries ?? DEFAULT_RETRIES) + 1,
    retryMode: settings.get('retry_mode') ?? 'standard',
    requestHandler: handlerFor(target),
  });
}

/** The handler has no time limits of its own: `ResponseTimeout` also covers the wait for a connection. */
function handlerThrough(agent: Agent): NodeHttpHandler {
  return new NodeHttpHandler({ httpAgent: agent, httpsAgent: agent, socketTimeout: 0 });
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

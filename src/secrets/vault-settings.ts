import { Failure } from '../diagnostics/failure.js';
import { parseDuration } from '../go/time/duration.js';
import type { Host } from '../sdk/host.js';
import { parseProxy } from '../system/http/proxy.js';
import { isTransient } from '../system/http/retry.js';
import { ClientEnvironment } from './client-environment.js';
import { fieldsOf, parseQuietly, stringOf } from './json-fields.js';
import type { RateLimit } from './rate-limiter.js';
import { parseAddress, type Server } from './store-request.js';

export interface VaultSettings {
  readonly server: Server;
  /** The headers that are sent with every request. */
  readonly headers: Readonly<Record<string, string>>;
  readonly token: string | undefined;
  readonly mfa: string | undefined;
  readonly wrapTtl: string | undefined;
  /** The time limit for reading one secret, retries included. */
  readonly timeoutMilliseconds: number;
  readonly rateLimit: RateLimit | undefined;
}

const DEFAULT_ADDRESS = 'https://127.0.0.1:8200';
const DEFAULT_TIMEOUT = 60_000;
/** Vault answers with this status from a node that has not yet caught up with the active one. */
const PRECONDITION_FAILED = 412;

export function readVaultSettings(host: Host): VaultSettings {
  const env = new ClientEnvironment(host);
  const token = env.header('VAULT_TOKEN');
  // An agent can add a token of its own.
  if (token === undefined && env.text('VAULT_AGENT_ADDR') === undefined) {
    throw new Failure('Set VAULT_TOKEN to read from Vault.');
  }
  if (env.flag('VAULT_SRV_LOOKUP')) {
    throw new Failure('VAULT_SRV_LOOKUP is not supported. Unset it, and give the host and port in VAULT_ADDR.');
  }
  const namespace = env.header('VAULT_NAMESPACE');
  const timeout = env.parsed('VAULT_CLIENT_TIMEOUT', 'a number of seconds or a duration such as 30s', parseTimeout);
  const timeoutMilliseconds = timeout === undefined || timeout === 0 ? DEFAULT_TIMEOUT : timeout;
  const extraHeaders = 'a JSON object of strings, with no name that starts with "X-Vault-"';
  return {
    server: readServer(env, host, timeoutMilliseconds),
    headers: {
      ...env.parsed('VAULT_HEADERS', extraHeaders, parseHeaders),
      'X-Vault-Request': 'true',
      ...(namespace !== undefined && { 'X-Vault-Namespace': namespace }),
    },
    token,
    mfa: env.header('VAULT_MFA'),
    wrapTtl: env.header('VAULT_WRAP_TTL'),
    timeoutMilliseconds,
    rateLimit: env.parsed('VAULT_RATE_LIMIT', 'requests a second, as in 10, or with a burst, as in 10:20', parseRate),
  };
}

function readServer(env: ClientEnvironment, host: Host, timeoutMilliseconds: number): Server {
  const addressVariable = env.text('VAULT_AGENT_ADDR') === undefined ? 'VAULT_ADDR' : 'VAULT_AGENT_ADDR';
  const { address, socketPath } = parseAddress(env.text(addressVariable) ?? DEFAULT_ADDRESS, addressVariable);
  const proxyVariable = ['VAULT_PROXY_ADDR', 'VAULT_HTTP_PROXY'].find((name) => env.text(name) !== undefined);
  const proxy = proxyVariable === undefined ? undefined : parseProxy(proxyVariable, env.text(proxyVariable) ?? '');
  const tls = {
    ...env.certificates({
      caFile: 'VAULT_CACERT',
      caText: 'VAULT_CACERT_BYTES',
      caFolder: 'VAULT_CAPATH',
      certificate: 'VAULT_CLIENT_CERT',
      key: 'VAULT_CLIENT_KEY',
    }),
    ...env.serverName('VAULT_TLS_SERVER_NAME'),
    rejectUnauthorized: env.flag('VAULT_SKIP_VERIFY') !== true,
  };
  return {
    name: 'Vault',
    addressVariable,
    address,
    options: { host, tls, proxy, socketPath, timeoutMilliseconds },
    redirects: env.flag('VAULT_DISABLE_REDIRECTS') ? 0 : 1,
    retry: {
      retries: env.parsed('VAULT_MAX_RETRIES', 'a whole number', (text) => (/^\d+$/.test(text) ? +text : undefined)),
      delayMilliseconds: (retry) => retry * (1000 + Math.random() * 500),
      retriesAnswer: (response) => response.status === PRECONDITION_FAILED || isTransient(response),
    },
  };
}

function parseTimeout(text: string): number | undefined {
  const [, count, days] = /^(\d+)(d?)$/.exec(text) ?? [];
  const milliseconds = count === undefined ? parseDuration(text) : Number(count) * (days ? 86_400_000 : 1000);
  return milliseconds !== undefined && milliseconds >= 0 ? milliseconds : undefined;
}

function parseRate(text: string): RateLimit | undefined {
  const [, rate, burst = rate] = /^(\d*\.?\d+)(?::(\d+))?$/.exec(text) ?? [];
  return Number(rate) > 0 ? { perSecond: Number(rate), burst: Math.max(1, Math.floor(Number(burst))) } : undefined;
}

function parseHeaders(text: string): Record<string, string> | undefined {
  const fields = fieldsOf(parseQuietly(text));
  const headers: [string, string][] = [];
  for (const [name, node] of fields ?? []) {
    const value = stringOf(node);
    if (value === undefined || /^x-vault-/i.test(name)) return undefined;
    headers.push([name, value]);
  }
  return fields && Object.fromEntries(headers);
}

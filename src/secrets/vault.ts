import { posix } from 'node:path';
import { Failure } from '../diagnostics/failure.js';
import { formatDuration } from '../go/time/duration.js';
import type { Host } from '../sdk/host.js';
import { sleep, withDeadline } from '../system/waiting.js';
import { fieldsOf, parseQuietly, stringOf, textAtKey, type Fields } from './json-fields.js';
import { RateLimiter } from './rate-limiter.js';
import type { Entry, Store } from './store.js';
import { ask, describeStatus, unreachable, urlOf, type Answer } from './store-request.js';
import { readVaultSettings, type VaultSettings } from './vault-settings.js';

export function openVault(host: Host): Store {
  return new Vault(readVaultSettings(host));
}

class Vault implements Store {
  readonly #settings: VaultSettings;
  readonly #limiter: RateLimiter | undefined;

  constructor(settings: VaultSettings) {
    this.#settings = settings;
    this.#limiter = settings.rateLimit && new RateLimiter(settings.rateLimit);
  }

  async read(path: string, signal: AbortSignal): Promise<Entry> {
    const { server, timeoutMilliseconds: milliseconds } = this.#settings;
    const onTimeout = (): Failure => unreachable(server, `no answer came within ${formatDuration(milliseconds)}`);
    const body = await withDeadline({ milliseconds, signal, onTimeout }, (limited) => this.#fetch(path, limited));
    const data = fieldsOf(body.get('data'));
    if (data === undefined) throw new Failure(`Vault has no data at "${path}".${warningsOf(body)}`);
    // Version 2 of the kv engine nests the secret beside its metadata.
    const fields = fieldsOf(data.get('data')) ?? data;
    return { value: (key = '') => textAtKey(fields, key, `The Vault secret "${path}"`) };
  }

  async #fetch(path: string, signal: AbortSignal): Promise<Fields> {
    const { token, mfa, wrapTtl } = this.#settings;
    const body = await this.#request(path, 'GET', posix.join('/', path).replace(/\/$/, ''), signal, {
      ...(token !== undefined && { 'X-Vault-Token': token }),
      ...(mfa !== undefined && { 'X-Vault-MFA': mfa }),
      ...(wrapTtl !== undefined && { 'X-Vault-Wrap-TTL': wrapTtl }),
    });
    // A policy may insist on wrapping. The answer is then a token that can be traded, once, for the secret.
    const wrappingToken = stringOf(fieldsOf(body.get('wrap_info'))?.get('token'));
    if (wrappingToken === undefined) return body;
    return this.#request(path, 'PUT', '/sys/wrapping/unwrap', signal, { 'X-Vault-Token': wrappingToken });
  }

  async #request(
    secretPath: string,
    method: string,
    path: string,
    signal: AbortSignal,
    ownHeaders: Record<string, string>,
  ): Promise<Fields> {
    const { server, headers } = this.#settings;
    await sleep(this.#limiter?.reserve(performance.now()) ?? 0, signal);
    const url = urlOf(server, `v1${path}`);
    const answer = await ask(server, url, { signal, method, headers: { ...headers, ...ownHeaders } });
    const body = fieldsOf(parseQuietly(answer.text));
    if (answer.status < 300 && body !== undefined) return body;
    throw new Failure(explain(answer, body, secretPath, [ownHeaders['X-Vault-Token'], ownHeaders['X-Vault-MFA']]));
  }
}

function explain({ status }: Answer, body: Fields | undefined, path: string, secrets: (string | undefined)[]): string {
  const reason = describeStatus(status, messagesOf(body, 'errors'), secrets);
  if (status === 401 || status === 403) {
    return `Vault refused the token for "${path}" (${reason}). Check VAULT_TOKEN, its policies and VAULT_NAMESPACE.`;
  }
  if (status === 404 && fieldsOf(body?.get('data'))?.has('metadata')) {
    return `The latest version of the Vault secret "${path}" has been deleted.`;
  }
  if (status === 404 || status === 204) {
    const advice = path.includes('/data/') ? '' : ' With version 2 of the kv engine, the path is MOUNT/data/NAME.';
    return `Vault has no secret at "${path}".${advice}`;
  }
  if (status < 300) return `The answer for "${path}" is not JSON, so the server does not seem to be Vault.`;
  return `Vault could not read "${path}" (${reason}).`;
}

function warningsOf(body: Fields): string {
  const warnings = messagesOf(body, 'warnings');
  return warnings === '' ? '' : ` It warns: ${warnings}`;
}

function messagesOf(body: Fields | undefined, name: 'errors' | 'warnings'): string {
  const list = body?.get(name);
  return list?.kind === 'array' ? list.items.flatMap((item) => stringOf(item) ?? []).join('; ') : '';
}

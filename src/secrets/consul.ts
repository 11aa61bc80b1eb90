import { Failure } from '../diagnostics/failure.js';
import type { Host } from '../sdk/host.js';
import { ClientEnvironment } from './client-environment.js';
import { fieldsOf, parseQuietly, stringOf } from './json-fields.js';
import type { Store } from './store.js';
import { ask, describeStatus, parseAddress, urlOf, type Answer, type Server } from './store-request.js';

const DEFAULT_ADDRESS = '127.0.0.1:8500';
const QUERY_VARIABLES = { ns: 'CONSUL_NAMESPACE', partition: 'CONSUL_PARTITION' };

export function openConsul(host: Host): Store {
  const env = new ClientEnvironment(host);
  const server = readServer(env, host);
  const fromFile = env.file('CONSUL_HTTP_TOKEN_FILE')?.trim() ?? '';
  const token = fromFile === '' ? env.header('CONSUL_HTTP_TOKEN') : fromFile;
  const login = env.text('CONSUL_HTTP_AUTH');
  const basic = login && Buffer.from(login.includes(':') ? login : `${login}:`).toString('base64');
  const headers = {
    ...(token !== undefined && { 'X-Consul-Token': token }),
    ...(basic !== undefined && { Authorization: `Basic ${basic}` }),
  };
  return {
    async read(key, signal) {
      const url = urlOf(server, `v1/kv/${key.replace(/^\//, '')}`);
      for (const [name, variable] of Object.entries(QUERY_VARIABLES)) {
        const value = env.text(variable);
        if (value !== undefined) url.searchParams.set(name, value);
      }
      const value = valueIn(await ask(server, url, { signal, headers }), key, [token, basic]);
      return { value: () => value };
    },
  };
}

function readServer(env: ClientEnvironment, host: Host): Server {
  const addressVariable = 'CONSUL_HTTP_ADDR';
  // CONSUL_HTTP_SSL overrules even an address that says http://.
  const given = (env.text(addressVariable) ?? DEFAULT_ADDRESS).replace(/^http:\/\//, '');
  const scheme = env.flag('CONSUL_HTTP_SSL') ? 'https' : 'http';
  const { address, socketPath } = parseAddress(given.includes('://') ? given : `${scheme}://${given}`, addressVariable);
  const tls = {
    ...env.certificates({
      caFile: 'CONSUL_CACERT',
      caFolder: 'CONSUL_CAPATH',
      certificate: 'CONSUL_CLIENT_CERT',
      key: 'CONSUL_CLIENT_KEY',
    }),
    ...env.serverName('CONSUL_TLS_SERVER_NAME'),
    rejectUnauthorized: env.flag('CONSUL_HTTP_SSL_VERIFY') !== false,
  };
  // Consul's own client does not retry, so neither do we.
  const retry = { retries: 0 };
  return { name: 'Consul', addressVariable, address, options: { host, tls, socketPath }, retry, redirects: 10 };
}

function valueIn({ status, text }: Answer, key: string, credentials: (string | undefined)[]): string {
  if (status === 404) throw new Failure(`Consul has no key "${key}".`);
  if (status !== 200) {
    const reason = describeStatus(status, text, credentials);
    throw new Failure(
      status === 401 || status === 403
        ? `Consul refused the token for "${key}" (${reason}). Check CONSUL_HTTP_TOKEN and its policies.`
        : `Consul could not read "${key}" (${reason}).`,
    );
  }
  const list = parseQuietly(text);
  if (list?.kind !== 'array') {
    throw new Failure(`The answer for "${key}" is not a JSON list, so the server does not seem to be Consul.`);
  }
  if (list.items.length === 0) throw new Failure(`Consul has no key "${key}".`);
  const value = Buffer.from(stringOf(fieldsOf(list.items[0])?.get('Value')) ?? '', 'base64').toString();
  if (value === '') throw new Failure(`The Consul key "${key}" is empty.`);
  return value;
}

import http from 'node:http';
import https from 'node:https';
import net from 'node:net';
import { checkServerIdentity, type ConnectionOptions } from 'node:tls';
import { HttpProxyAgent } from 'http-proxy-agent';
import { HttpsProxyAgent } from 'https-proxy-agent';
import { Failure } from '../../diagnostics/failure.js';
import type { Environment, Host } from '../../sdk/host.js';

export type TlsOptions = Pick<ConnectionOptions, 'ca' | 'cert' | 'key' | 'servername' | 'rejectUnauthorized'>;

/** An agent that reaches `url` directly, or through the proxy that the environment names for it. */
export function agentFor(url: URL | string, host: Pick<Host, 'env'>, tls?: TlsOptions): http.Agent {
  const target = new URL(url);
  return agentThrough(proxyFor(target, host.env), target, tls);
}

export function agentThrough(proxy: URL | undefined, target: URL, tls: TlsOptions = {}): http.Agent {
  if (target.protocol !== 'https:') return proxy === undefined ? new http.Agent() : new HttpProxyAgent(proxy);
  return proxy === undefined ? new https.Agent(tls) : new TunnelAgent(proxy, tls);
}

/**
 * Chooses a proxy by Go's rules, as Packer does. Upper-case variables win, and loopback addresses never use a proxy.
 */
export function proxyFor(url: URL, env: Environment): URL | undefined {
  const spellings = (name: string): string[] => [name, name.toLowerCase()].filter((spelling) => env[spelling]);
  const [variable] = spellings(url.protocol === 'https:' ? 'HTTPS_PROXY' : 'HTTP_PROXY');
  if (variable === undefined) return undefined;
  const exceptions = (env[spellings('NO_PROXY')[0] ?? 'NO_PROXY'] ?? '').toLowerCase().split(',');
  const hostname = unbracketed(url.hostname);
  const port = url.port || (url.protocol === 'https:' ? '443' : '80');
  const isDirect = [...(hostname === 'localhost' ? ['*'] : ['127.0.0.0/8', '::1']), ...exceptions].some((entry) =>
    covers(entry.trim(), hostname, port),
  );
  return isDirect ? undefined : parseProxy(variable, env[variable] ?? '');
}

/** The value is left out of the message, since it may hold a password. */
export function parseProxy(variable: string, value: string): URL {
  const address = value.includes('://') ? value : `http://${value}`;
  const proxy = URL.canParse(address) ? new URL(address) : undefined;
  if (proxy?.protocol === 'http:' || proxy?.protocol === 'https:') return proxy;
  throw new Failure(`${variable} must be the address of an HTTP or HTTPS proxy, such as http://proxy:3128.`);
}

/** An entry is `*`, an address range, or an address or domain with an optional port. */
function covers(entry: string, hostname: string, port: string): boolean {
  if (entry === '*') return true;
  const [, name = entry, onlyPort = port] = /^(\[.*\]|[^:]*):(\d+)$/.exec(entry) ?? [];
  if (name === '' || onlyPort !== port) return false;
  if (net.isIP(hostname) !== 0) return coversAddress(unbracketed(name), hostname);
  // `example.com` covers itself and what is below it; `.example.com` and `*.example.com` only what is below.
  const domain = name.replace(/^\*\./, '.');
  return domain.startsWith('.') ? hostname.endsWith(domain) : `.${hostname}`.endsWith(`.${domain}`);
}

function coversAddress(range: string, address: string): boolean {
  const [, base = range, bits] = /^(.*)\/(\d+)$/.exec(range) ?? [];
  const familyOf = (text: string): net.IPVersion => (net.isIPv4(text) ? 'ipv4' : 'ipv6');
  const allBits = net.isIPv4(base) ? 32 : 128;
  if (net.isIP(base) === 0 || Number(bits ?? 0) > allBits) return false;
  const list = new net.BlockList();
  list.addSubnet(base, Number(bits ?? allBits), familyOf(base));
  return list.check(address, familyOf(address));
}

function unbracketed(hostname: string): string {
  return hostname.replace(/^\[(.*)\]$/, '$1');
}

/**
 * Applies the TLS options to the target server. The library alone would apply them to the proxy, and would check the
 * certificate of a target that is an IP address against the proxy's name.
 */
class TunnelAgent extends HttpsProxyAgent<string> {
  readonly #tls: TlsOptions;

  constructor(proxy: URL, tls: TlsOptions) {
    super(proxy);
    this.#tls = tls;
  }

  override connect(...[request, options]: Parameters<HttpsProxyAgent<string>['connect']>): Promise<net.Socket> {
    const name = this.#tls.servername ?? options.host ?? '';
    return super.connect(request, {
      ...options,
      ...this.#tls,
      secureEndpoint: true,
      checkServerIdentity: (_, certificate) => checkServerIdentity(name, certificate),
    });
  }
}

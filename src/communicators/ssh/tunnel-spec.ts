export interface Tunnel {
  readonly listenPort: number;
  readonly host: string;
  readonly port: number;
}

/** Reads `port:host:hostport`. An IPv6 host is in brackets, and an empty one is the loopback. */
export function parseTunnel(text: string): Tunnel | undefined {
  const match = /^(\d{1,5}):(?:\[([^\]]+)\]|([^:[\]]*)):(\d{1,5})$/.exec(text);
  if (match === null) return undefined;
  const host = match[2] ?? match[3] ?? '';
  const tunnel = { listenPort: Number(match[1]), host: host === '' ? 'localhost' : host, port: Number(match[4]) };
  return Math.max(tunnel.listenPort, tunnel.port) <= 65_535 ? tunnel : undefined;
}

import type ssh2 from 'ssh2';

/** The private parts of ssh2 1.17 that we use where it has no public call. */
interface ClientInternals {
  /** Whether the server may open a channel to our agent. */
  _agentFwdEnabled: boolean;
  readonly _chanMgr: { readonly _count: number };
  readonly _protocol: {
    readonly _kex: { readonly sessionID: Buffer };
    readonly _authsQueue: string[];
    readonly _cipher: { encrypt(packet: Buffer): void };
    readonly _packetRW: {
      readonly write: { readonly allocStart: number; alloc(length: number): Buffer; finalize(packet: Buffer): Buffer };
    };
    readonly _handlers: {
      EXT_INFO: (protocol: unknown, extensions: readonly { name: string; algs?: string[] }[]) => void;
      USERAUTH_PK_OK: () => void;
    };
    exec: (channel: number, command: string, wantReply: boolean) => void;
    openssh_agentForward(channel: number, wantReply: boolean): void;
  };
}

export function internalsOf(client: ssh2.Client): ClientInternals {
  return client as unknown as ClientInternals;
}

/**
 * Asks for agent forwarding before every command, and wants no reply, as OpenSSH's client does. ssh2 asks once for the
 * connection, but dropbear grants it for one session, and OpenSSH answers a second request with a failure.
 */
export function forwardAgentToEverySession(client: ssh2.Client): void {
  const internals = internalsOf(client);
  const protocol = internals._protocol;
  const exec = protocol.exec.bind(protocol);
  internals._agentFwdEnabled = true;
  protocol.exec = (channel, command, wantReply) => {
    protocol.openssh_agentForward(channel, false);
    exec(channel, command, wantReply);
  };
}

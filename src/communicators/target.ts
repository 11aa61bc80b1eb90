import type { KeyPair } from './ssh/key-pair.js';

/** The machine that a builder wants to connect to. */
export interface Target {
  /**
   * Where the machine is. Asked before each attempt; undefined means that it has no address yet, and a rejection is
   * tried again. `ssh_host` replaces the host, and `ssh_port` is the port unless one is given.
   */
  readonly address: (signal: AbortSignal) => Promise<{ host: string; port?: number } | undefined>;
  /** A pair that was made for this build and that the machine trusts. */
  readonly temporaryKey?: KeyPair | undefined;
  /** The machine is not the build's own, so scripts and their processes are journalled. */
  readonly outlivesBuild?: boolean;
}

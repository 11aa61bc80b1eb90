import type { Host } from '../../sdk/host.js';

/** A running container, and how commands and files are to reach it. */
export interface Container {
  readonly host: Host;
  /** The `docker` program. */
  readonly program: string;
  readonly id: string;
  readonly execUser: string | undefined;
  readonly withTerminal: boolean;
  /** Who is to own what is uploaded. Undefined leaves it to root. */
  readonly uploadOwner: string | undefined;
  /** Its tmpfs mounts. `docker cp` sees nothing in them, and reports success for an upload that is lost. */
  readonly memoryMounts: readonly string[];
}

import type { Host } from '../../sdk/host.js';

/** A running container, and how commands and files are to reach it. */
export interface Container {
  readonly host: Host;
  /** The `docker` program. */
  readonly program: string;
  readonly id: string;
  readonly execUser: string | undefined;
  readonly withTerminal: boolean;
  /** The program is Podman, whose `cp` differs from Docker's. */
  readonly isPodman: boolean;
  /**
   * Who is to own what is uploaded, as `docker exec -u` takes it; empty for root. If undefined, a single file belongs
   * to root and a folder keeps the owners that it has on the host.
   */
  readonly uploadOwner: string | undefined;
  /** Its tmpfs mounts. `docker cp` sees nothing in them, and reports success for an upload that is lost. */
  readonly memoryMounts: readonly string[];
}

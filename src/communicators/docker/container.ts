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

/** The arguments of the `docker cp` that unpacks a tar archive from its input into a folder of the container. */
export function unpackArguments({ id, isPodman }: Pick<Container, 'id' | 'isPodman'>, folder: string): string[] {
  // Podman would give everything to the container's user, in place of the owner that the archive names.
  return ['cp', ...(isPodman ? ['--archive=false'] : []), '-', `${id}:${folder}`];
}

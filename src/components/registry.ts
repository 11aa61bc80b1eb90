import type { CleanupKind } from '../sdk/cleanup.js';
import type { ComponentKind, Components } from '../sdk/component.js';
import { amazon } from './catalog/amazon.js';
import { ansible } from './catalog/ansible.js';
import type { Catalog } from './catalog/catalog.js';
import { chef } from './catalog/chef.js';
import { core } from './catalog/core.js';
import { docker } from './catalog/docker.js';
import { qemu } from './catalog/qemu.js';
import { vagrant } from './catalog/vagrant.js';

const CATALOGS: readonly Catalog[] = [core, docker, amazon, qemu, ansible, chef, vagrant];

export interface BuiltIn<Kind extends ComponentKind> {
  readonly type: string;
  /** The official plugin that it stands in for; undefined for Packer's core. */
  readonly plugin: string | undefined;
  readonly load: () => Promise<Components[Kind]>;
}

export function builtIns<Kind extends ComponentKind>(kind: Kind): BuiltIn<Kind>[] {
  return CATALOGS.flatMap(({ plugin, components }) =>
    Object.entries<() => Promise<Components[Kind]>>(components[kind] ?? {}).map(([type, load]) => ({
      type,
      plugin,
      load,
    })),
  );
}

/** Whether `-prefer-builtin` has anything to offer for a plugin source such as `github.com/hashicorp/docker`. */
export function standsInFor(source: string): boolean {
  return CATALOGS.some(({ plugin }) => plugin !== undefined && source === officialSource(plugin));
}

export function officialSource(plugin: string): string {
  return `github.com/hashicorp/${plugin}`;
}

export async function loadCleanupKind(name: string): Promise<CleanupKind | undefined> {
  const loaders = new Map(CATALOGS.flatMap(({ cleanups }) => Object.entries(cleanups ?? {})));
  return loaders.get(name)?.();
}

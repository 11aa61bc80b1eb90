import type { CleanupKind } from '../../sdk/cleanup.js';
import type { ComponentKind, Components } from '../../sdk/component.js';

type Lazy<T> = Readonly<Record<string, () => Promise<T>>>;

/** The built-ins that stand for Packer's core or for one official plugin. Each is loaded when first used. */
export interface Catalog {
  /** The official plugin's name, as in `github.com/hashicorp/<name>`; absent for Packer's core. */
  readonly plugin?: string;
  readonly components: { readonly [Kind in ComponentKind]?: Lazy<Components[Kind]> };
  /** By `CleanupKind.name`. */
  readonly cleanups?: Lazy<CleanupKind>;
}

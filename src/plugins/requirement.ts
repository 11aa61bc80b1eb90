import type { Range } from '../diagnostics/source-file.js';

/** An entry of `required_plugins`. */
export interface PluginRequirement {
  /** The entry's own name, which its components' types begin with. */
  readonly name: string;
  /** Such as `github.com/hashicorp/docker`. */
  readonly source: string;
  /** A version constraint as written; empty for any version. */
  readonly version: string;
  readonly range: Range;
}

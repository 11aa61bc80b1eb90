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

export const BINARY_PREFIX = 'packer-plugin-';

const FEWEST_PARTS = 3;
const MOST_PARTS = 16;

/** Says why the text is not a valid plugin source. The rules are strict because its parts become folder names. */
export function sourceProblem(source: string): string | undefined {
  const example = 'such as "github.com/hashicorp/docker"';
  if (source.includes('://')) return `A plugin source has no scheme: write a host and a path, ${example}.`;
  const parts = source.split('/');
  if (parts.includes('')) return `A plugin source is a host and a path with no empty part, ${example}.`;
  if (parts.length < FEWEST_PARTS) return `A plugin source names a host, an owner and a plugin, ${example}.`;
  if (parts.length > MOST_PARTS)
    return `A plugin source has at most ${MOST_PARTS} parts; this one has ${parts.length}.`;
  const odd = parts.find((part) => /^\.+$|[\\?#\s\p{Cc}]/u.test(part));
  if (odd !== undefined) return `${JSON.stringify(odd)} cannot be part of a plugin source, ${example}.`;

  const name = pluginName(source);
  if (name.startsWith('packer-')) {
    const plain = [...parts.slice(0, -1), name.replace(/^packer-(?:plugin-)?/, '')].join('/');
    return `A plugin source leaves out the "packer-plugin-" of the repository's name. Did you mean "${plain}"?`;
  }
  if (!/^[\p{L}\p{N}]+(?:-[\p{L}\p{N}]+)*$/u.test(name)) {
    return `The plugin name "${name}" may hold only letters, digits and single dashes between them.`;
  }
  return undefined;
}

/** Whether a component's type is one that a plugin of this name could have. */
export function isTypeOf(name: string, type: string): boolean {
  return type === name || type.startsWith(`${name}-`);
}

/** The last part of a source address. */
export function pluginName(source: string): string {
  return source.slice(source.lastIndexOf('/') + 1);
}

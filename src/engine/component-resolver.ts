import { builtIns, officialSource } from '../components/registry.js';
import type { Diagnostics } from '../diagnostics/diagnostic.js';
import { didYouMean } from '../diagnostics/suggestion.js';
import type { PluginRequirement } from '../plugins/requirement.js';
import type { ComponentKind, Components } from '../sdk/component.js';
import type { ComponentUse } from '../template/template.js';
import type { Session } from './session.js';

export interface ResolverOptions {
  readonly preferBuiltin?: boolean | undefined;
  readonly skipMissingPlugins?: boolean | undefined;
  readonly ignorePrereleasePlugins?: boolean | undefined;
}

export interface Resolved<Kind extends ComponentKind> {
  readonly component: Components[Kind];
  /** For a built-in that stands in for an official plugin: how to get that plugin instead. */
  readonly pluginAdvice?: string;
}

/** Core components of Packer that we lack. */
const NOT_SUPPORTED = new Set(['provenance', 'hcp-sbom', 'sbom-generate']);

/** Decides which built-in or plugin provides each type of component. */
export class ComponentResolver {
  /** Reports the requirements that cannot be met. */
  static open(
    requirements: readonly PluginRequirement[],
    _options: ResolverOptions,
    _session: Session,
    diagnostics: Diagnostics,
  ): Promise<ComponentResolver> {
    for (const { source, range } of requirements) {
      diagnostics.error('Missing plugin', `The plugin ${source} is not installed.`, range);
    }
    return Promise.resolve(new ComponentResolver());
  }

  /** Undefined when nothing provides the type, which has then been reported, here or by `open`. */
  async resolve<Kind extends ComponentKind>(
    kind: Kind,
    { type, typeRange }: ComponentUse,
    diagnostics: Diagnostics,
  ): Promise<Resolved<Kind> | undefined> {
    const candidates = builtIns(kind);
    const builtIn = candidates.find((candidate) => candidate.type === type);
    if (builtIn !== undefined) {
      const { plugin } = builtIn;
      return { component: await builtIn.load(), ...(plugin !== undefined && { pluginAdvice: adviceFor(plugin) }) };
    }
    if (NOT_SUPPORTED.has(type) || type.startsWith('hcp-')) {
      diagnostics.error(`Unsupported ${kind}`, `"${type}" is not supported by Packwright.`, typeRange);
      return undefined;
    }
    const hint = didYouMean(
      type,
      candidates.map((candidate) => candidate.type),
    );
    diagnostics.error(`Unknown ${kind} type "${type}"`, `No built-in or installed plugin provides it.${hint}`, typeRange);
    return undefined;
  }

  /** Ends every plugin process. Artifacts that plugins made can no longer be used. */
  close(): Promise<void> {
    return Promise.resolve();
  }
}

function adviceFor(plugin: string): string {
  return [
    'The official plugin does. To use it, run "packwright init" with this in the template, and without -prefer-builtin:',
    '',
    '  packer {',
    '    required_plugins {',
    `      ${plugin} = {`,
    `        source  = "${officialSource(plugin)}"`,
    '        version = "~> 1"',
    '      }',
    '    }',
    '  }',
  ].join('\n');
}

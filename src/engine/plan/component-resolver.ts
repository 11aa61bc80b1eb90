import { builtIns, officialSource, standsInFor, type BuiltIn } from '../../components/registry.js';
import type { Diagnostics } from '../../diagnostics/diagnostic.js';
import { didYouMean } from '../../diagnostics/suggestion.js';
import { isTypeOf, pluginName, type PluginRequirement } from '../../plugins/requirement.js';
import type { ComponentKind, Components } from '../../sdk/component.js';
import type { ComponentUse } from '../../template/model/template.js';
import type { NamedPlugin, PluginCatalog } from './plugin-catalog.js';
import type { Session } from '../session/session.js';

export interface ResolverOptions {
  readonly preferBuiltin?: boolean | undefined;
  readonly skipMissingPlugins?: boolean | undefined;
  readonly ignorePrereleasePlugins?: boolean | undefined;
}

export interface Resolved<Kind extends ComponentKind> {
  readonly component: Components[Kind];
  readonly isBuiltIn: boolean;
  /** For a built-in that stands in for an official plugin: that plugin's name. */
  readonly officialPlugin?: string | undefined;
}

/** Core components of Packer that we lack. */
const NOT_SUPPORTED = /^(?:provenance|sbom-generate|verify-attestation|hcp-.*)$/;

export function isServedByBuiltIns({ source }: PluginRequirement, { preferBuiltin }: ResolverOptions): boolean {
  return preferBuiltin === true && standsInFor(source);
}

/** Decides what provides each type of component: the core, then required plugins, then built-ins, then any plugin. */
export class ComponentResolver {
  readonly #options: ResolverOptions;
  readonly #session: Session;
  readonly #required: NamedPlugin[] = [];
  readonly #replaced: PluginRequirement[] = [];
  /** Names of plugins whose absence has been reported. */
  readonly #missing = new Set<string>();
  /** Those that nothing requires, but that a type seems to need. */
  readonly #warned = new Set<string>();
  #catalog: Promise<PluginCatalog> | undefined;

  private constructor(options: ResolverOptions, session: Session) {
    this.#options = options;
    this.#session = session;
  }

  /** Reports the requirements that cannot be met. */
  static async open(
    requirements: readonly PluginRequirement[],
    options: ResolverOptions,
    session: Session,
    diagnostics: Diagnostics,
  ): Promise<ComponentResolver> {
    const resolver = new ComponentResolver(options, session);
    resolver.#replaced.push(...requirements.filter((requirement) => isServedByBuiltIns(requirement, options)));
    const wanted = requirements.filter((requirement) => !resolver.#replaced.includes(requirement));
    const choices = await Promise.all(
      wanted.map(async (requirement) => ({
        ...requirement,
        ...(await (await resolver.#plugins()).required(requirement)),
      })),
    );
    for (const { name, source, version, range, plugin, passedOver } of choices) {
      if (plugin !== undefined) {
        resolver.#required.push({ name, plugin });
        continue;
      }
      resolver.#missing.add(name);
      const builtIn = standsInFor(source) ? ' With -prefer-builtin, the built-in components stand in for it.' : '';
      const advice = options.skipMissingPlugins
        ? 'The blocks that use it were not checked.'
        : `Run "packwright init".${builtIn}`;
      const detail = [`The plugin ${source} (${version}) is not installed.`, ...passedOver, advice].join(' ');
      diagnostics.add({
        severity: options.skipMissingPlugins ? 'warning' : 'error',
        code: 'missing-plugin',
        summary: 'Missing plugin',
        detail,
        subject: range,
      });
    }
    return resolver;
  }

  /** Undefined when nothing provides the type, which has then been reported, here or by `open`. */
  async resolve<Kind extends ComponentKind>(
    kind: Kind,
    use: ComponentUse,
    diagnostics: Diagnostics,
  ): Promise<Resolved<Kind> | undefined> {
    const { type } = use;
    const alias = this.#replaced.find(({ name }) => isTypeOf(name, type));
    const builtInType = alias ? pluginName(alias.source) + type.slice(alias.name.length) : type;
    const builtIn = builtIns(kind).find((candidate) => candidate.type === builtInType);
    if (builtIn !== undefined && builtIn.plugin === undefined) return loaded(builtIn);
    const required = await this.#firstProvider(this.#required, kind, type);
    if (required !== undefined) return required;
    if ([...this.#missing].some((name) => isTypeOf(name, type))) return undefined;
    if (builtIn !== undefined) return loaded(builtIn);
    if (NOT_SUPPORTED.test(type)) {
      diagnostics.error(
        'unsupported-component',
        `Unsupported ${kind}`,
        `"${type}" is not supported by Packwright.`,
        use.typeRange,
      );
      return undefined;
    }
    const { found, passedOver } = await (await this.#plugins()).candidates(type, diagnostics);
    const installed = await this.#firstProvider(found, kind, type);
    if (installed === undefined)
      await this.#reportUnknown(kind, use, [...this.#required, ...found], passedOver, diagnostics);
    return installed;
  }

  /** For a legacy template, which cannot require a plugin: the installed one, where the built-in will not do. */
  async installed<Kind extends ComponentKind>(
    kind: Kind,
    type: string,
    diagnostics: Diagnostics,
  ): Promise<Resolved<Kind> | undefined> {
    if (this.#options.preferBuiltin) return undefined;
    return this.#firstProvider((await (await this.#plugins()).candidates(type, diagnostics)).found, kind, type);
  }

  /** Ends every plugin process. Artifacts that plugins made can no longer be used. */
  async close(): Promise<void> {
    await (await this.#catalog?.catch(() => undefined))?.close();
  }

  #plugins(): Promise<PluginCatalog> {
    const takesPrereleases = !this.#options.ignorePrereleasePlugins;
    return (this.#catalog ??= import('./plugin-catalog.js').then(
      ({ PluginCatalog }) => new PluginCatalog(this.#session, takesPrereleases),
    ));
  }

  async #firstProvider<Kind extends ComponentKind>(
    plugins: readonly NamedPlugin[],
    kind: Kind,
    type: string,
  ): Promise<Resolved<Kind> | undefined> {
    for (const named of plugins) {
      const component = await (await this.#plugins()).component(named, kind, type);
      if (component !== undefined) return { component, isBuiltIn: false };
    }
    return undefined;
  }

  async #reportUnknown(
    kind: ComponentKind,
    { type, typeRange }: ComponentUse,
    plugins: readonly NamedPlugin[],
    passedOver: readonly string[],
    diagnostics: Diagnostics,
  ): Promise<void> {
    const { typesOf } = await import('./plugin-catalog.js');
    const known = [
      ...builtIns(kind).map((builtIn) => builtIn.type),
      ...plugins.flatMap((named) => [...typesOf(named, kind).keys()]),
    ];
    const hint = didYouMean(type, known);
    const [name = type] = type.split('-');
    const isMistake = hint !== '' || plugins.some((named) => isTypeOf(named.name, type));
    if (this.#options.skipMissingPlugins && !isMistake) {
      if (!this.#warned.has(name))
        diagnostics.warning(
          'missing-plugin',
          'Missing plugin',
          `No plugin "${name}" is installed. The blocks that use it were not checked.`,
          typeRange,
        );
      this.#warned.add(name);
      return;
    }
    const advice = isMistake
      ? hint
      : ' Name its plugin in "required_plugins" and run "packwright init", or run "packwright plugins install".';
    const detail = [`No built-in or installed plugin provides it.${advice}`, ...passedOver].join(' ');
    diagnostics.error('unknown-component', `Unknown ${kind} type "${type}"`, detail, typeRange);
  }
}

async function loaded<Kind extends ComponentKind>({ load, plugin }: BuiltIn<Kind>): Promise<Resolved<Kind>> {
  return { component: await load(), isBuiltIn: true, officialPlugin: plugin };
}

/** How to get the official plugin in place of a built-in. */
export function pluginAdvice(plugin: string, isLegacy: boolean): string {
  if (isLegacy)
    return `The official plugin does. It takes this block once you have run "packwright plugins install ${officialSource(plugin)}", unless -prefer-builtin is set.`;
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

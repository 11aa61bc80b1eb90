import { Diagnostics, type Diagnostic } from '../../diagnostics/diagnostic.js';
import type {
  BuildInfo,
  Component,
  ComponentKind,
  Components,
  ConfigureContext,
  PlannedInput,
  PostProcessor,
} from '../../sdk/component.js';
import type { Settings } from '../../sdk/schema/settings.js';
import type { ComponentUse } from '../../template/model/template.js';
import { isTakenByPlugin, mightNeedPlugin, needForPlugin } from './built-in-limits.js';
import type { ComponentResolver, Lookup, Resolved } from './component-resolver.js';
import type { PluginNeed } from './missing-plugins.js';

export type Configured<Kind extends ComponentKind> = Components[Kind] extends Component<infer C> ? C : never;

/** An evaluated block, ready for a component. */
export interface Block<Kind extends ComponentKind> extends Lookup<Kind> {
  readonly settings: Settings;
  readonly context: Omit<ConfigureContext, 'diagnostics'>;
  /** For a post-processor: the artifact that it will get, where that is known beforehand. */
  readonly input: PlannedInput | undefined;
}

/** What one component made of a block. */
export interface Attempt<Kind extends ComponentKind> {
  readonly resolved: Resolved<Kind>;
  readonly configured: Configured<Kind> | undefined;
  readonly problems: readonly Diagnostic[];
}

/** Gives each block to its component, and to the official plugin where that component is a built-in that cannot take it. */
export class BlockRouter {
  readonly #resolver: ComponentResolver;
  /** The plugin that the plan chose for each block of a build, so that the same one runs it. */
  readonly #handedOver = new WeakMap<BuildInfo, Map<ComponentUse, Resolved<ComponentKind>>>();

  constructor(resolver: ComponentResolver) {
    this.#resolver = resolver;
  }

  /** Returns undefined when no component could be asked. The attempt's problems are left for the caller to report. */
  async route<Kind extends ComponentKind>(block: Block<Kind>): Promise<Attempt<Kind> | undefined> {
    const { build, phase } = block.context;
    const choices = this.#handedOver.get(build) ?? new Map<ComponentUse, Resolved<ComponentKind>>();
    this.#handedOver.set(build, choices);
    const chosen = choices.get(block.use) as Resolved<Kind> | undefined;
    const first = await this.#attempt(chosen ?? (await this.#resolver.resolve(block)), block);
    if (first?.resolved.officialPlugin === undefined || phase === 'run') return first;

    const final = await this.#reconsider(first, first.resolved.officialPlugin, block);
    if (final !== undefined && final !== first) choices.set(block.use, final.resolved);
    return final;
  }

  async #reconsider<Kind extends ComponentKind>(
    builtIn: Attempt<Kind>,
    officialPlugin: string,
    block: Block<Kind>,
  ): Promise<Attempt<Kind> | undefined> {
    const need = needForPlugin(builtIn.problems) ?? needOfInput(builtIn, officialPlugin, block);
    if (need !== undefined) return this.#attempt(await this.#resolver.neededPlugin(block, need), block);

    const schema = builtIn.resolved.component.schema ?? {};
    if (!mightNeedPlugin(builtIn.problems, schema, block.settings)) return builtIn;
    const byPlugin = await this.#attempt(await this.#resolver.installedPlugin(block), block);
    return byPlugin?.configured === undefined ? builtIn : byPlugin;
  }

  async #attempt<Kind extends ComponentKind>(
    resolved: Resolved<Kind> | undefined,
    { settings, context }: Block<Kind>,
  ): Promise<Attempt<Kind> | undefined> {
    // Checking a block starts its plugin, which may already download things. That is wasted on a run that must fail.
    if (resolved === undefined || (!resolved.isBuiltIn && this.#resolver.lacksPlugin)) return undefined;
    const diagnostics = new Diagnostics();
    const configured = await resolved.component.configure(settings, { ...context, diagnostics });
    return { resolved, configured: configured as Configured<Kind> | undefined, problems: diagnostics.all };
  }
}

function needOfInput<Kind extends ComponentKind>(
  { configured }: Attempt<Kind>,
  officialPlugin: string,
  { input, use }: Block<Kind>,
): PluginNeed | undefined {
  if (input === undefined || !isTakenByPlugin(officialPlugin, input.builderId)) return undefined;
  const postProcessor = configured as PostProcessor | undefined;
  if (postProcessor?.refusal(input) === undefined) return undefined;
  return { reason: `The built-in post-processor cannot take the artifact of "${input.madeBy}".`, subject: use.range };
}

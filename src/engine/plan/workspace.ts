import { randomBytes, randomUUID } from 'node:crypto';
import { Diagnostics } from '../../diagnostics/diagnostic.js';
import { messageOf } from '../../diagnostics/failure.js';
import { unknownValue, type Value } from '../../hcl/values/value.js';
import { isTypeOf } from '../../plugins/requirement.js';
import type { BuildInfo, ComponentKind, ConfigureContext, PlannedInput } from '../../sdk/component.js';
import { hintsFor } from '../../sdk/hints.js';
import type { Schema } from '../../sdk/schema/field.js';
import { isKnown, type Settings } from '../../sdk/schema/settings.js';
import { COMMON_BUILD_VALUES } from '../../template/model/build-values.js';
import { loadTemplate } from '../../template/load.js';
import type { Entropy, EvaluationContext } from '../../template/model/load-context.js';
import type { TemplateFormat } from '../../template/model/request.js';
import type { ParsedTemplate } from '../../template/model/parsed-template.js';
import type { Build, BuildValues, ComponentUse, Template } from '../../template/model/template.js';
import { BlockRouter, type Configured } from './block-router.js';
import { expectedBuilderId } from './built-in-limits.js';
import { ComponentResolver } from './component-resolver.js';
import { PluginFinder } from './plugin-finder.js';
import type { BuildRequest, ValidateRequest } from '../commands/requests.js';
import type { Session } from '../session/session.js';
import { SessionUi } from '../session/session-ui.js';

export type { Configured };

export interface EvaluationOptions extends Pick<EvaluationContext, 'mayBeUnset' | 'standIns'> {
  readonly readDatasources: boolean;
  readonly askSecretStores: boolean;
}

export interface ConfigureRequest {
  readonly build: BuildInfo;
  readonly values: BuildValues;
  readonly diagnostics: Diagnostics;
  readonly signal?: AbortSignal;
  /** For a post-processor: the artifact that it will get, where that is known beforehand. */
  readonly input?: PlannedInput | undefined;
}

export interface ConfiguredBlock<Kind extends ComponentKind> {
  /** Undefined after an error, or when nothing provides the block's type. */
  readonly configured: Configured<Kind> | undefined;
  readonly settings: Settings;
  readonly isBuiltIn: boolean;
  /** The options of the built-in that took the block. Undefined when a plugin took it. */
  readonly schema?: Schema | undefined;
}

type Request = BuildRequest & ValidateRequest;

/** A parsed template together with the components that it can use. */
export class Workspace {
  readonly runUuid: string;
  readonly session: Session;
  readonly #request: Request;
  readonly #parsed: ParsedTemplate;
  readonly #resolver: ComponentResolver;
  readonly #router: BlockRouter;
  readonly #datasourceResults = new Map<string, Value>();
  #sensitiveVariables: readonly string[] = [];
  /** The format is set when the template is evaluated. Before that only data sources are configured, which means HCL2. */
  #format: TemplateFormat = 'hcl2';

  constructor(request: Request, session: Session, parsed: ParsedTemplate, resolver: ComponentResolver) {
    this.runUuid = request.runUuid ?? randomUUID();
    this.session = session;
    this.#request = request;
    this.#parsed = parsed;
    this.#resolver = resolver;
    this.#router = new BlockRouter(resolver);
  }

  /** Runs `work` if the template parses and its required plugins are installed, and ends their processes afterwards. */
  static async use<T>(
    request: Request,
    session: Session,
    diagnostics: Diagnostics,
    work: (workspace: Workspace) => Promise<T>,
  ): Promise<T | undefined> {
    const parsed = await loadTemplate(request, { host: session.host, diagnostics, secrets: session.redactor });
    if (parsed === undefined) return undefined;
    const finder = new PluginFinder(async () => {
      const { PluginCatalog } = await import('./plugin-catalog.js');
      return new PluginCatalog(session, !request.ignorePrereleasePlugins);
    });
    const resolver = new ComponentResolver(parsed.requiredPlugins, request, finder, hintsFor(session.host));
    try {
      await resolver.checkRequirements(diagnostics);
      return resolver.lacksPlugin ? undefined : await work(new Workspace(request, session, parsed, resolver));
    } finally {
      await finder.close();
    }
  }

  get maySkipBuilds(): boolean {
    return this.#request.recording?.skipUnchanged !== undefined && !this.#request.force;
  }

  /** The `builderId` of the artifact that a plugin's builder will make, where we know it. */
  expectedBuilderId({ type }: ComponentUse): string | undefined {
    return expectedBuilderId(this.#resolver.withoutAlias(type));
  }

  /** Whether `required_plugins` names a plugin for the block, even one that is set aside. */
  hasRequiredPluginFor({ type }: ComponentUse): boolean {
    return this.#parsed.requiredPlugins.some(({ name }) => isTypeOf(name, type));
  }

  /** Data sources and secrets are read once, however often this is called. */
  async evaluate(options: EvaluationOptions, diagnostics: Diagnostics, entropy = realEntropy()): Promise<Template> {
    const { warnOnUndeclared } = this.#request;
    const template = await this.#parsed.evaluate({
      host: this.session.host,
      diagnostics,
      secrets: this.session.redactor,
      entropy,
      secretStores: options.askSecretStores ? this.session.secretStores : undefined,
      readDatasource: (address, use) => this.#datasource(address, use, options, diagnostics),
      mayBeUnset: options.mayBeUnset,
      standIns: options.standIns,
      warnOnUndeclared: warnOnUndeclared === undefined ? 'near' : warnOnUndeclared ? 'all' : 'none',
    });
    this.#sensitiveVariables = template.variables.filter(({ sensitive }) => sensitive).map(({ name }) => name);
    this.#format = template.format;
    return template;
  }

  buildInfo(build?: Build): BuildInfo {
    const { force = false, debug = false, onError = 'cleanup', path, namePrefix = '' } = this.#request;
    return {
      fullName: build === undefined ? '' : namePrefix + build.fullName,
      name: build?.name ?? '',
      builderType: build?.builder.type ?? '',
      runUuid: this.runUuid,
      force,
      debug,
      onError,
      templatePath: path,
      templateFormat: this.#format,
      sensitiveVariables: this.#sensitiveVariables,
    };
  }

  /** Evaluates a block and hands it to its component. */
  async configure<Kind extends ComponentKind>(
    kind: Kind,
    use: ComponentUse,
    { build, values, diagnostics, input, signal = this.session.signal }: ConfigureRequest,
  ): Promise<ConfiguredBlock<Kind>> {
    // This block gets its own collector, so that an error in a parallel build does not count as its error.
    const own = new Diagnostics();
    try {
      const { settings, interpolator } = await use.evaluate(values, own);
      const context: Omit<ConfigureContext, 'diagnostics'> = {
        phase: values.known ? 'run' : 'plan',
        host: this.session.host,
        build,
        interpolator,
        generatedNames: [...COMMON_BUILD_VALUES, ...(values.names ?? [])],
        signal,
        addSecret: (secret) => this.session.redactor.add(secret),
      };
      const format = build.templateFormat;
      const attempt = await this.#router.route({ kind, use, format, settings, context, input, diagnostics: own });
      if (attempt === undefined) return { configured: undefined, settings, isBuiltIn: false };
      own.addAll(attempt.problems);
      const { component, isBuiltIn } = attempt.resolved;
      const configured = own.hasErrors ? undefined : attempt.configured;
      return { configured, settings, isBuiltIn, schema: component.schema };
    } finally {
      diagnostics.addAll(own.all);
    }
  }

  async #datasource(
    address: string,
    use: ComponentUse,
    options: EvaluationOptions,
    diagnostics: Diagnostics,
  ): Promise<Value> {
    const earlier = this.#datasourceResults.get(address);
    if (earlier !== undefined) return earlier;
    const request = { build: this.buildInfo(), values: { known: false, names: [] }, diagnostics } as const;
    const { configured, settings } = await this.configure('datasource', use, request);
    if (configured === undefined) return unknownValue();
    if (!options.readDatasources || this.#resolver.lacksPlugin || !isKnown(settings)) return configured.placeholder;
    const { host, signal } = this.session;
    try {
      const result = await configured.read({ host, signal, ui: new SessionUi(this.session, { build: address }) });
      // Never cache a pure data source: it echoes its input, and fingerprinting evaluates that again with a fixed clock.
      if (configured.isPure !== true && use.type !== 'null') this.#datasourceResults.set(address, result);
      return result;
    } catch (error) {
      diagnostics.error('datasource-failed', `Cannot read ${address}`, messageOf(error), use.range);
      return configured.placeholder;
    }
  }
}

export function realEntropy(): Entropy {
  return { startedAt: new Date(), now: () => new Date(), randomBytes };
}

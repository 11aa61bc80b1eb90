import { randomBytes, randomUUID } from 'node:crypto';
import { Diagnostics } from '../../diagnostics/diagnostic.js';
import { messageOf } from '../../diagnostics/failure.js';
import { unknownValue, type Value } from '../../hcl/values/value.js';
import type { BuildInfo, Component, ComponentKind, Components, ConfigureContext } from '../../sdk/component.js';
import type { Schema } from '../../sdk/schema/field.js';
import { isKnown, type Settings } from '../../sdk/schema/settings.js';
import { COMMON_BUILD_VALUES } from '../../template/model/build-values.js';
import { loadTemplate } from '../../template/load.js';
import type { Entropy, EvaluationContext } from '../../template/model/load-context.js';
import type { TemplateFormat } from '../../template/model/request.js';
import type { ParsedTemplate } from '../../template/model/parsed-template.js';
import type { Build, BuildValues, ComponentUse, Template } from '../../template/model/template.js';
import { ComponentResolver, pluginAdvice } from './component-resolver.js';
import type { BuildRequest, ValidateRequest } from '../commands/requests.js';
import type { Session } from '../session/session.js';
import { SessionUi } from '../session/session-ui.js';

export type Configured<Kind extends ComponentKind> = Components[Kind] extends Component<infer C> ? C : never;

export interface EvaluationOptions extends Pick<EvaluationContext, 'mayBeUnset'> {
  readonly readDatasources: boolean;
  readonly askSecretStores: boolean;
}

export interface ConfigureRequest {
  readonly build: BuildInfo;
  readonly values: BuildValues;
  readonly diagnostics: Diagnostics;
  readonly signal?: AbortSignal;
}

export interface ConfiguredBlock<Kind extends ComponentKind> {
  /** Undefined after an error, or when nothing provides the block's type. */
  readonly configured: Configured<Kind> | undefined;
  readonly settings: Settings;
  readonly isBuiltIn: boolean;
  /** The options of the built-in that took the block. Undefined when a plugin took it. */
  readonly schema?: Schema | undefined;
  readonly component?: Components[Kind];
}

type Request = BuildRequest & ValidateRequest;

/** A parsed template together with the components that it can use. Close it to end their plugin processes. */
export class Workspace {
  readonly runUuid = randomUUID();
  readonly session: Session;
  readonly #request: Request;
  readonly #parsed: ParsedTemplate;
  readonly #resolver: ComponentResolver;
  readonly #datasourceResults = new Map<string, Value>();
  #sensitiveVariables: readonly string[] = [];
  /** Known once the template is evaluated. Only data sources are configured before that, and only HCL2 has them. */
  #format: TemplateFormat = 'hcl2';

  private constructor(request: Request, session: Session, parsed: ParsedTemplate, resolver: ComponentResolver) {
    this.session = session;
    this.#request = request;
    this.#parsed = parsed;
    this.#resolver = resolver;
  }

  /** Runs `work` if the template parses, and closes the workspace afterwards. */
  static async use<T>(
    request: Request,
    session: Session,
    diagnostics: Diagnostics,
    work: (workspace: Workspace) => Promise<T>,
  ): Promise<T | undefined> {
    const parsed = await loadTemplate(request, { host: session.host, diagnostics, secrets: session.redactor });
    if (parsed === undefined) return undefined;
    const resolver = await ComponentResolver.open(parsed.requiredPlugins, request, session, diagnostics);
    try {
      return await work(new Workspace(request, session, parsed, resolver));
    } finally {
      await resolver.close();
    }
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
      warnOnUndeclared: warnOnUndeclared === undefined ? 'near' : warnOnUndeclared ? 'all' : 'none',
    });
    this.#sensitiveVariables = template.variables.filter(({ sensitive }) => sensitive).map(({ name }) => name);
    this.#format = template.format;
    return template;
  }

  buildInfo(build?: Build): BuildInfo {
    const { force = false, debug = false, onError = 'cleanup', path } = this.#request;
    return {
      fullName: build?.fullName ?? '',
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
    { build, values, diagnostics, signal = this.session.signal }: ConfigureRequest,
  ): Promise<ConfiguredBlock<Kind>> {
    // This block gets its own collector, so that an error in a parallel build does not count as its error.
    const own = new Diagnostics();
    try {
      const resolved = await this.#resolver.resolve(kind, use, own);
      const { settings, interpolator } = await use.evaluate(values, own);
      if (resolved === undefined) return { configured: undefined, settings, isBuiltIn: false };
      const isLegacy = build.templateFormat === 'legacy';
      const advice =
        resolved.officialPlugin === undefined ? undefined : pluginAdvice(resolved.officialPlugin, isLegacy);
      const context: Omit<ConfigureContext, 'diagnostics'> = {
        phase: values.known ? 'run' : 'plan',
        host: this.session.host,
        build,
        interpolator,
        generatedNames: [...COMMON_BUILD_VALUES, ...(values.names ?? [])],
        signal,
        addSecret: (secret) => this.session.redactor.add(secret),
      };
      const first = new Diagnostics();
      let { component } = resolved;
      let configured = await component.configure(settings, { ...context, diagnostics: first });
      const needsPlugin =
        isLegacy && advice !== undefined && first.all.some(({ code }) => code === 'unsupported-option');
      const installed = needsPlugin ? await this.#resolver.installed(kind, use.type, own) : undefined;
      if (installed === undefined) {
        for (const problem of first.all) {
          const isAdvised = advice !== undefined && problem.code === 'unsupported-option';
          own.add(isAdvised ? { ...problem, detail: `${problem.detail} ${advice}` } : problem);
        }
      } else {
        ({ component } = installed);
        configured = await component.configure(settings, { ...context, diagnostics: own });
      }
      return {
        configured: own.hasErrors ? undefined : (configured as Configured<Kind>),
        settings,
        isBuiltIn: (installed ?? resolved).isBuiltIn,
        schema: component.reference?.schema,
        component,
      };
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
    if (!options.readDatasources || !isKnown(settings)) return configured.placeholder;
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

function realEntropy(): Entropy {
  return { startedAt: new Date(), now: () => new Date(), randomBytes };
}

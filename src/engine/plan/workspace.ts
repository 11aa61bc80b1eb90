import { randomBytes, randomUUID } from 'node:crypto';
import { Diagnostics } from '../../diagnostics/diagnostic.js';
import { messageOf } from '../../diagnostics/failure.js';
import { unknownValue, type Value } from '../../hcl/values/value.js';
import type { BuildInfo, Component, ComponentKind, Components, ConfigureContext } from '../../sdk/component.js';
import { isKnown, type Settings } from '../../sdk/schema/settings.js';
import { COMMON_BUILD_VALUES } from '../../template/model/build-values.js';
import { loadTemplate } from '../../template/load.js';
import type { Entropy, EvaluationContext } from '../../template/model/load-context.js';
import type { Build, BuildValues, ComponentUse, ParsedTemplate, Template } from '../../template/model/template.js';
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
      sensitiveVariables: this.#sensitiveVariables,
    };
  }

  /** Evaluates a block and hands it to its component. `configured` is undefined after an error, or with no component. */
  async configure<Kind extends ComponentKind>(
    kind: Kind,
    use: ComponentUse,
    { build, values, diagnostics, signal = this.session.signal }: ConfigureRequest,
  ): Promise<{ configured: Configured<Kind> | undefined; settings: Settings; component?: Components[Kind] }> {
    // Its own collector, so that work running beside this cannot make it look failed.
    const own = new Diagnostics();
    try {
      const resolved = await this.#resolver.resolve(kind, use, own);
      const { settings, interpolator } = await use.evaluate(values, own);
      if (resolved === undefined) return { configured: undefined, settings };
      const isLegacy = interpolator.userVariables !== undefined;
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
        ...(advice !== undefined && { pluginAdvice: advice }),
      };
      const first = new Diagnostics();
      let { component } = resolved;
      let configured = await component.configure(settings, { ...context, diagnostics: first });
      const needsPlugin = isLegacy && advice !== undefined && first.all.some(({ detail }) => detail.includes(advice));
      const installed = needsPlugin ? await this.#resolver.installed(kind, use.type, own) : undefined;
      if (installed === undefined) {
        own.addAll(first.all);
      } else {
        ({ component } = installed);
        configured = await component.configure(settings, { ...context, diagnostics: own });
      }
      return { configured: own.hasErrors ? undefined : (configured as Configured<Kind>), settings, component };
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
      // That one reads nothing, and must follow its input when a fingerprint pins the clock.
      if (use.type !== 'null') this.#datasourceResults.set(address, result);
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

import { Failure } from '../../diagnostics/failure.js';
import { didYouMean } from '../../diagnostics/suggestion.js';
import type { GoTemplate } from '../../go/template/ast.js';
import { TemplateError } from '../../go/template/error.js';
import { typed, type GoFunction, type GoFunctions } from '../../go/template/function.js';
import { parseGoTemplate } from '../../go/template/parser.js';
import { printValue } from '../../go/template/print.js';
import { checkFunctions, isBuiltIn, renderGoTemplate } from '../../go/template/render.js';
import { toGoValue } from '../../go/template/value.js';
import type { JsonRecord } from '../../sdk/cleanup.js';
import type { ExtraFunctions, Interpolator, TextTemplate } from '../../sdk/schema/interpolation.js';
import { followSecrets } from '../sensitive/secret-values.js';
import type { BuildValues } from '../model/template.js';
import { whyMisplaced } from './misplaced-calls.js';
import { commonFunctions, type InterpolationContext } from './packer-functions.js';

export interface InterpolatorOptions extends InterpolationContext {
  readonly build?: { readonly name: string; readonly type: string } | undefined;
  /** Only for provisioners and post-processors. */
  readonly values?: BuildValues | undefined;
  /** Only for legacy templates. */
  readonly userVariables?: ReadonlyMap<string, string> | undefined;
}

/** A variable's value may hold `{{ .Name }}`, which is left for the option that uses the variable. */
const DEFERRED_FIELD = /\{\{\s*\.(\w+)\s*\}\}/g;
const MAX_PASSES = 20;
const TIME_CALL = /^(?:timestamp|isotime|strftime)(?:\s+(?:"(?:[^"\\]|\\.)*"|`[^`]*`))?(?=\s*(?:[|)]|-?\}\}))/;

export function createInterpolator(options: InterpolatorOptions): Interpolator {
  return new PackerInterpolator(options);
}

/** Parses text, and refuses a function that does not exist or does not belong in this place. */
export function parseCalls(text: string, functions: GoFunctions): GoTemplate {
  const template = parseGoTemplate(text);
  for (const { name, offset } of template.calls) {
    const reason = functions.has(name) ? undefined : whyMisplaced(name, functions.has('user'));
    if (reason !== undefined) throw new TemplateError(text, offset, reason);
  }
  checkFunctions(template, functions);
  return template;
}

/** Ends a rendering that needs a value which only a running build has. */
class NotKnownYet extends Error {}

class PackerInterpolator implements Interpolator {
  readonly userVariables: ReadonlyMap<string, string> | undefined;
  readonly #options: InterpolatorOptions;
  #ownFunctions: GoFunctions | undefined;

  constructor(options: InterpolatorOptions) {
    this.#options = options;
    this.userVariables = options.userVariables;
  }

  render(text: string, extra?: ExtraFunctions): string | undefined {
    if (!text.includes('{{')) return text;
    const functions = this.#functions(extra);
    const template = this.#parse(text, functions);
    if (template.readsData && this.#options.values?.known === false) return undefined;
    try {
      return this.#renderOnce(template, functions, {});
    } catch (error) {
      if (error instanceof NotKnownYet) return undefined;
      throw error;
    }
  }

  compile(source: string, extra?: ExtraFunctions): TextTemplate {
    if (!source.includes('{{')) return { source, render: () => source };
    const functions = this.#functions(extra);
    const template = this.#parse(source, functions);
    return { source, render: (data = {}) => this.#renderFully(template, functions, data) };
  }

  forPlugin(text: string): string {
    if (!text.includes('{{')) return text;
    let handed = text;
    try {
      const { calls } = parseGoTemplate(text);
      for (const { offset } of calls.toSorted((a, b) => b.offset - a.offset)) {
        const call = /\|\s*$/.test(text.slice(0, offset)) ? undefined : TIME_CALL.exec(text.slice(offset))?.[0];
        if (call !== undefined)
          handed =
            handed.slice(0, offset) + JSON.stringify(this.render(`{{${call}}}`)) + handed.slice(offset + call.length);
      }
      // We render the text only to mask what the plugin is about to compute from secrets. The result is not used.
      const foreign = calls.filter(({ name }) => !this.#functions(undefined).has(name) && !isBuiltIn(name));
      this.compile(text, Object.fromEntries(foreign.map(({ name }) => [name, (piped: string) => piped]))).render();
    } catch (error) {
      // The plugin reports a mistake itself.
      if (!(error instanceof Failure || error instanceof NotKnownYet)) throw error;
    }
    return handed;
  }

  /** As in Packer, the result is rendered again, so a variable can hold a boot command with `{{ .HTTPIP }}` in it. */
  #renderFully(template: GoTemplate, functions: GoFunctions, data: JsonRecord): string {
    const withData = new Map(functions);
    if (functions.has('user'))
      withData.set(
        'user',
        typed(['string'], (name) => this.userVariables?.get(name) ?? ''),
      );
    if (this.#options.values?.known === false)
      withData.set(
        'build',
        typed(['string'], (name) => `<${name}>`),
      );
    let current = template;
    for (let pass = 0; pass < MAX_PASSES; pass++) {
      const text = this.#renderOnce(current, withData, data);
      const bringsCalls = current.calls.some(({ name }) => name === 'user') && text.includes('{{');
      if (!bringsCalls || text === current.source) return text;
      current = this.#parse(text, functions);
    }
    throw new Failure(`The text still has {{ }} calls after it was rendered ${MAX_PASSES} times.`);
  }

  #renderOnce(template: GoTemplate, functions: GoFunctions, own: JsonRecord): string {
    const { values, secrets } = this.#options;
    const data = template.readsData ? toGoValue({ ...(values?.known && values.generated), ...own }) : undefined;
    return renderGoTemplate(template, { functions, data, onCall: followSecrets(secrets) });
  }

  #parse(text: string, functions: GoFunctions): GoTemplate {
    const template = parseCalls(text, functions);
    for (const { name, literal, offset } of template.calls) {
      const problem = name === 'build' && literal !== undefined ? this.#buildNameProblem(literal) : undefined;
      if (problem !== undefined) throw new TemplateError(text, offset, problem);
    }
    return template;
  }

  #functions(extra: ExtraFunctions | undefined): GoFunctions {
    this.#ownFunctions ??= this.#createFunctions();
    if (extra === undefined) return this.#ownFunctions;
    const added = Object.entries(extra).map(([name, call]) => [name, typed(['string'], call)] as const);
    return new Map([...this.#ownFunctions, ...added]);
  }

  #createFunctions(): GoFunctions {
    const { build, values, userVariables } = this.#options;
    return new Map<string, GoFunction>(
      Object.entries({
        ...commonFunctions(this.#options),
        ...(build && { build_name: typed([], () => build.name), build_type: typed([], () => build.type) }),
        ...(values && { build: typed(['string'], (name) => this.#buildValue(name)) }),
        ...(userVariables && {
          user: typed(['string'], (name) => this.#withBuildValues(userVariables.get(name) ?? '')),
        }),
      }),
    );
  }

  #withBuildValues(text: string): string {
    const isBuildValue = (name: string): boolean => this.#buildNameProblem(name) === undefined;
    if (this.#options.values === undefined) return text;
    return text.replace(DEFERRED_FIELD, (call, name: string) => (isBuildValue(name) ? this.#buildValue(name) : call));
  }

  #buildValue(name: string): string {
    const { values } = this.#options;
    const problem = this.#buildNameProblem(name);
    if (problem !== undefined) throw new Failure(problem);
    if (!values?.known) throw new NotKnownYet();
    return printValue(toGoValue(values.generated[name]) ?? '');
  }

  #buildNameProblem(name: string): string | undefined {
    const { values } = this.#options;
    if (values?.names === undefined || values.names.includes(name)) return undefined;
    if (values.known && Object.hasOwn(values.generated, name)) return undefined;
    const hint = didYouMean(name, values.names) || ` It has ${values.names.join(', ')}.`;
    return `This builder has no value called "${name}".${hint}`;
  }
}

import type { Diagnostics } from '../../diagnostics/diagnostic.js';
import { Failure } from '../../diagnostics/failure.js';
import type { Range } from '../../diagnostics/source-file.js';
import { parseGoTemplate } from '../../gotemplate/parser.js';
import type { LegacyDocument, WrittenVariable } from '../legacy/document.js';
import { namesUsedIn } from '../legacy/user-calls.js';
import { translateText, type References } from './calls.js';
import { asName, blockText, quoted } from './hcl-text.js';

/** Translates a legacy template's strings, and gathers the variables and locals that they turn out to need. */
export class UpgradedVariables {
  readonly #document: LegacyDocument;
  readonly #diagnostics: Diagnostics;
  readonly #declared: ReadonlyMap<string, WrittenVariable>;
  /** The lines of each block that the legacy template has no variable for. */
  readonly #implied = new Map<string, string>();
  readonly #references: References;

  constructor(document: LegacyDocument, diagnostics: Diagnostics) {
    this.#document = document;
    this.#diagnostics = diagnostics;
    this.#declared = new Map(document.variables.map((variable) => [variable.name, variable]));
    const taken = new Set(document.variables.map(({ name }) => asName(name)));
    const implied = (kind: 'variable' | 'local', wanted: string, line: string): string => {
      let name = wanted;
      for (let count = 2; taken.has(name); count++) name = `${wanted}_${count}`;
      this.#implied.set(`${kind} "${name}"`, line);
      return `${kind === 'local' ? 'local' : 'var'}.${name}`;
    };
    this.#references = {
      user: (name) => {
        const variable = this.#declared.get(name);
        return variable
          ? `${isComputed(variable) ? 'local' : 'var'}.${asName(name)}`
          : implied('variable', asName(name), 'default = ""');
      },
      env: (name) => implied('variable', `env_${asName(name)}`, `default = env(${quoted(name)})`),
      timestamp: () =>
        implied('local', 'build_timestamp', 'expression = format("%d", rfc3339_parse(legacy_isotime()).unix)'),
    };
  }

  translate(text: string, range: Range, references = this.#references): string {
    try {
      const expression = translateText(text, references);
      if (/\{\{[^}]*\b(?:user|env) /.test(expression))
        throw new Failure('HCL2 has no way to use a variable whose name is computed.');
      return expression;
    } catch (error) {
      if (!(error instanceof Failure)) throw error;
      this.#diagnostics.error('Cannot convert this text', error.message, range);
      return quoted(text);
    }
  }

  /** Call it last. */
  blocks(): string[] {
    const inDefault = { ...this.#references, env: (name: string) => `env(${quoted(name)})` };
    const own = Array.from(this.#declared.values(), (variable) => {
      const { name, text, range } = variable;
      const sensitive = this.#document.sensitiveNames.has(name) ? ['sensitive = true'] : [];
      // A legacy variable that uses itself is empty, and a local that did would be a cycle.
      if (namesUsedIn(text ?? '').includes(name)) return blockText(`local "${asName(name)}"`, ['expression = ""']);
      if (isComputed(variable))
        return blockText(`local "${asName(name)}"`, [
          `expression = ${this.translate(text ?? '', range)}`,
          ...sensitive,
        ]);
      const fallback = text === undefined ? [] : [`default = ${this.translate(text, range, inDefault)}`];
      return blockText(`variable "${asName(name)}"`, ['type = string', ...fallback, ...sensitive]);
    });
    const all = [...own, ...Array.from(this.#implied, ([header, line]) => blockText(header, [line]))];
    return [...all.filter((text) => text.startsWith('variable')), ...all.filter((text) => text.startsWith('local'))];
  }
}

/** The default of an HCL2 variable can call `env` and nothing else. */
function isComputed({ text = '' }: WrittenVariable): boolean {
  try {
    const { calls, body } = parseGoTemplate(text);
    return (
      calls.some(({ name }) => name !== 'env') ||
      (calls.length > 0 && body.some(({ kind }) => kind !== 'text' && kind !== 'action'))
    );
  } catch {
    return false;
  }
}

import type { Diagnostics } from '../../diagnostics/diagnostic.js';
import { Failure } from '../../diagnostics/failure.js';
import type { Range } from '../../diagnostics/source-file.js';
import { parseGoTemplate } from '../../go/template/parser.js';
import { isName } from '../../hcl/syntax/characters.js';
import type { LegacyDocument, WrittenVariable } from '../legacy/document.js';
import { namesUsedIn } from '../legacy/user-calls.js';
import { legacyOnlyCalls, translateText, type References } from './calls.js';
import { asName, blockText, claimName, quoted } from './hcl-text.js';

/** A call that is more than a `{{ .Field }}`. */
const KEPT_CALL = /\{\{(?![\s-]*\.\w+[\s-]*\}\})/;
const PLAIN_USE = /\{\{\s*user\s+(?:`[^`]*`|"[^"]*")\s*\}\}/g;

/** Translates a legacy template's strings, and gathers the variables and locals that they turn out to need. */
export class UpgradedVariables {
  readonly #document: LegacyDocument;
  readonly #diagnostics: Diagnostics;
  readonly #declared: ReadonlyMap<string, WrittenVariable>;
  /** HCL2 names, by what they stand for. */
  readonly #names = new Map<string, string>();
  readonly #taken: Set<string>;
  /** The lines of each block that the legacy template has no variable for. */
  readonly #implied = new Map<string, readonly string[]>();
  readonly #references: References;

  constructor(document: LegacyDocument, diagnostics: Diagnostics) {
    this.#document = document;
    this.#diagnostics = diagnostics;
    this.#declared = new Map(document.variables.map((variable) => [variable.name, variable]));
    this.#taken = new Set([...this.#declared.keys()].filter(isName));
    for (const name of this.#taken) this.#names.set(`user ${name}`, name);
    const implied = (kind: 'variable' | 'local', name: string, ...lines: string[]): string => {
      this.#implied.set(`${kind} "${name}"`, lines);
      return `${kind === 'local' ? 'local' : 'var'}.${name}`;
    };
    this.#references = {
      user: (name) => {
        const variable = this.#declared.get(name);
        const own = this.#nameFor(`user ${name}`, name);
        if (variable === undefined) return implied('variable', own, 'default = ""', ...this.#sensitivity(name));
        return `${isComputed(variable) ? 'local' : 'var'}.${own}`;
      },
      env: (name) => implied('variable', this.#nameFor(`env ${name}`, `env_${name}`), `default = env(${quoted(name)})`),
      timestamp: () =>
        implied(
          'local',
          this.#nameFor('timestamp', 'build_timestamp'),
          'expression = format("%d", rfc3339_parse(legacy_isotime()).unix)',
        ),
    };
  }

  translate(text: string, range: Range, references = this.#references): string {
    try {
      const expression = translateText(text, references);
      if (/\{\{[^}]*\b(?:user|env) /.test(expression))
        throw new Failure('HCL2 has no way to use a variable whose name is computed.');
      const late = namesUsedIn(text.replace(PLAIN_USE, '')).find((name) => this.#staysCalls(name));
      if (late !== undefined)
        throw new Failure(
          `HCL2 has no form for the calls in the variable "${late}", so its value can be put in but not worked on. Give it a plain value, convert, and then write it as an expression.`,
        );
      for (const call of legacyOnlyCalls(text)) {
        const detail = `HCL2 has no form for ${call}, so it stays {{ }} text, which Packer and its plugins may refuse in an HCL2 template. Write it as an expression before you build: regex_replace() does the job of clean_resource_name, for example.`;
        this.#diagnostics.warning('upgrade-incomplete', 'Call for legacy templates only', detail, range);
      }
      return expression;
    } catch (error) {
      if (!(error instanceof Failure)) throw error;
      this.#diagnostics.error('upgrade-incomplete', 'Cannot convert this text', error.message, range);
      return quoted(text);
    }
  }

  /** The `variable` and `local` blocks. Call this last, because translating a text can add to them. */
  blocks(): string[] {
    const own = [...this.#declared.values()].flatMap((variable) => this.#blocksOf(variable));
    const all = [...own, ...Array.from(this.#implied, ([header, lines]) => blockText(header, lines))];
    return [...all.filter((text) => text.startsWith('variable')), ...all.filter((text) => text.startsWith('local'))];
  }

  #blocksOf(variable: WrittenVariable): string[] {
    const { name, text, range } = variable;
    const own = this.#nameFor(`user ${name}`, name);
    const sensitive = this.#sensitivity(name);
    const declaration = (...fallback: string[]): string =>
      blockText(`variable "${own}"`, ['type = string', ...fallback, ...sensitive]);
    if (text === undefined) return [declaration()];
    const inDefault = { ...this.#references, env: (key: string) => `env(${quoted(key)})` };
    if (!isComputed(variable)) return [declaration(`default = ${this.translate(text, range, inDefault)}`)];
    // A legacy variable that uses itself is empty, and a local that did would be a cycle.
    const computed = namesUsedIn(text).includes(name) ? '""' : this.translate(text, range);
    return [
      declaration('default = null'),
      blockText(`local "${own}"`, [`expression = var.${own} != null ? var.${own} : ${computed}`, ...sensitive]),
    ];
  }

  #sensitivity(name: string): string[] {
    return this.#document.sensitiveNames.has(name) ? ['sensitive = true'] : [];
  }

  #nameFor(meaning: string, wanted: string): string {
    const name = this.#names.get(meaning) ?? claimName(asName(wanted), this.#taken);
    this.#names.set(meaning, name);
    return name;
  }

  /** Whether the variable becomes `{{ }}` text, which is rendered only in the option that it ends up in. */
  #staysCalls(name: string, seen = new Set<string>()): boolean {
    const { text = '' } = this.#declared.get(name) ?? {};
    if (seen.has(name)) return false;
    seen.add(name);
    const anything = (): string => '""';
    return (
      KEPT_CALL.test(translateText(text, { user: anything, env: anything, timestamp: anything })) ||
      namesUsedIn(text).some((other) => this.#staysCalls(other, seen))
    );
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

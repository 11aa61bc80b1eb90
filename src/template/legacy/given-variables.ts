import { withoutConcealedText } from '../../diagnostics/concealment.js';
import { Diagnostics } from '../../diagnostics/diagnostic.js';
import { SourceFile } from '../../diagnostics/source-file.js';
import { parseJson } from '../../hcl/syntax/json.js';
import { encodeJson } from '../../hcl/values/json.js';
import { isWhollyKnown, type Value } from '../../hcl/values/value.js';
import { hintsFor } from '../../sdk/hints.js';
import type { LoadContext } from '../model/load-context.js';
import {
  hidesDefault,
  namesGivenAsSecrets,
  type TemplateRequest,
  type VariableAssignment,
  type VariableFile,
} from '../model/request.js';
import { readVarFileSource } from '../sensitive/read-var-file.js';
import type { VariableNames } from '../sensitive/secret-lines.js';
import { concealValue, readVariables, type LegacyDocument, type WrittenVariable } from './document.js';

/** The text of every user variable after `-var` and var-files are applied, with its `{{ }}` calls still in it. */
export interface GivenVariables {
  readonly written: ReadonlyMap<string, WrittenVariable>;
  readonly sensitiveNames: ReadonlySet<string>;
  /** The defaults in the template, including those that were overridden. */
  readonly defaults: ReadonlySet<WrittenVariable>;
}

export function gatherVariables(
  document: LegacyDocument,
  { variables: sources = [], varsInOrder = false }: TemplateRequest,
  context: LoadContext,
): GivenVariables {
  const written = new Map(document.variables.map((variable) => [variable.name, variable]));
  const sensitiveNames = new Set([...document.sensitiveNames, ...namesGivenAsSecrets(sources)]);
  const names = { declared: new Set(written.keys()), sensitive: sensitiveNames };
  const fromFlags = new Map<string, VariableAssignment>();
  const maskIfSecret = (variable: WrittenVariable): void => {
    const { name, text } = variable;
    if (!sensitiveNames.has(name)) return;
    concealValue(variable);
    if (text !== undefined && !text.includes('{{')) context.secrets.add(text);
  };
  const hidingSources = sources.filter((source) => source.kind === 'assignment' && hidesDefault(source));
  const secretDefaults = new Set([...document.sensitiveNames, ...namesGivenAsSecrets(hidingSources)]);
  document.variables.filter(({ name }) => secretDefaults.has(name)).forEach(maskIfSecret);

  for (const source of sources) {
    if (source.kind === 'assignment') fromFlags.set(source.name, source);
    for (const variable of source.kind === 'file' ? readVariableFile(source, names, context) : [fromFlag(source)]) {
      maskIfSecret(variable);
      const flag = source.kind === 'file' && !varsInOrder ? fromFlags.get(variable.name) : undefined;
      if (flag === undefined) written.set(variable.name, variable);
      else if (written.get(variable.name)?.text !== variable.text) warnOfOrder(flag, variable, context);
    }
  }
  return { written, sensitiveNames, defaults: new Set(document.variables) };
}

function warnOfOrder(
  { name, origin }: VariableAssignment,
  { nameRange }: WrittenVariable,
  { host, diagnostics }: LoadContext,
): void {
  const detail = `"${name}" is set by ${origin} and by this later var-file. As in Packer, ${origin} wins.${hintsFor(host).varsInOrder}`;
  diagnostics.warning('unused-setting', 'Var-file value not used', detail, nameRange);
}

function fromFlag({ name, value, origin, place }: VariableAssignment): WrittenVariable {
  const isUnknown = typeof value !== 'string' && !isWhollyKnown(value);
  const text = typeof value === 'string' ? value : isUnknown ? '' : textOf(value);
  const range = new SourceFile(`<value of "${name}" from ${origin}>`, text).range();
  return { name, nameRange: range, text, range, isUnknown, ...place };
}

/** A list becomes the comma-joined string that fills an array option. */
function textOf(value: Value): string {
  if (value.kind === 'sequence') return value.items.map(textOf).join(',');
  if (value.kind === 'null') return '';
  return value.kind === 'string' ? value.value : encodeJson(value);
}

function readVariableFile(varFile: VariableFile, names: VariableNames, context: LoadContext): WrittenVariable[] {
  const { diagnostics } = context;
  const name = varFile.path;
  if (name.endsWith('.hcl')) {
    diagnostics.error(
      'invalid-var-file',
      'Wrong kind of var-file',
      `"${name}" is HCL, but a legacy template takes JSON var-files.`,
      undefined,
    );
    return [];
  }
  const file = readVarFileSource(varFile, names, context);
  if (file === undefined) return [];
  const problems = new Diagnostics();
  const node = parseJson(file, problems);
  const variables = node ? readVariables(node, 'A var-file', problems) : [];
  diagnostics.addAll(problems.all.map(withoutConcealedText));
  return variables.map((variable) => ({ ...variable, text: variable.text ?? '' }));
}

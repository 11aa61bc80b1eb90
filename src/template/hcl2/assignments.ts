import { withoutConcealedText } from '../../diagnostics/concealment.js';
import { Diagnostics } from '../../diagnostics/diagnostic.js';
import { SourceFile, type Range } from '../../diagnostics/source-file.js';
import { evaluate } from '../../hcl/eval/evaluate.js';
import type { Attribute } from '../../hcl/syntax/ast.js';
import { bodyAttributes } from '../../hcl/syntax/content.js';
import { parseJsonBody, parseNative } from '../../hcl/syntax/parse.js';
import type { Value } from '../../hcl/values/value.js';
import type { LoadContext } from '../model/load-context.js';
import { NameSuggester } from '../model/name-suggester.js';
import type { VariableAssignment, VariableFile, VariableSource } from '../model/request.js';
import { readVarFileSource } from '../sensitive/read-var-file.js';
import type { VariableNames } from '../sensitive/secret-lines.js';
import { declareSecret } from '../sensitive/secret-values.js';
import type { VariableDeclaration } from './variable-block.js';

/** A value given to a variable from outside the template. The variable may be undeclared. */
export interface Assignment {
  readonly name: string;
  readonly from: 'environment' | 'file' | 'flag';
  /** Where the value came from. It follows the word "from" in messages. */
  readonly origin: string;
  /** A string has yet to be parsed according to the variable's type. `range` then covers just that string. */
  readonly value: string | Value;
  readonly range: Range;
  readonly nameRange: Range | undefined;
  readonly sensitive: boolean;
  /** The entry's number, if its name may really be a later line of the secret before it. */
  readonly doubtfulEntry?: number | undefined;
}

type Declared = ReadonlyMap<string, VariableDeclaration>;

const PREFIX = 'PKR_VAR_';
const MISTAKEN_PREFIXES = ['PACKER_VAR_', 'TF_VAR_'];

/** Lists the given values from the lowest precedence to the highest, and registers the sensitive ones for masking. */
export function readAssignments(
  declared: Declared,
  names: VariableNames,
  sources: readonly VariableSource[],
  context: LoadContext,
): Assignment[] {
  const assignments = [
    ...fromEnvironment(declared, context),
    ...sources.flatMap((source) => (source.kind === 'file' ? fromFile(source, names, context) : [])),
    ...sources.flatMap((source) =>
      source.kind === 'assignment' && (declared.has(source.name) || !source.ifDeclared) ? [fromFlag(source)] : [],
    ),
  ];
  for (const { name, value, range } of assignments) {
    if (!names.sensitive.has(name)) continue;
    range.file.conceal(range);
    if (typeof value === 'string') context.secrets.add(value);
    else declareSecret(value, context.secrets);
  }
  return assignments;
}

function fromEnvironment(declared: Declared, { host, diagnostics }: LoadContext): Assignment[] {
  const suggester = new NameSuggester(declared.keys());
  return Object.entries(host.env).flatMap(([key, value]): Assignment[] => {
    const prefix = [PREFIX, ...MISTAKEN_PREFIXES].find((start) => key.startsWith(start));
    if (prefix === undefined || value === undefined) return [];
    const name = key.slice(prefix.length);
    if (prefix === PREFIX && declared.has(name)) {
      const range = new SourceFile(`<value of ${key}>`, value).range();
      return [{ name, from: 'environment', origin: key, value, range, nameRange: undefined, sensitive: false }];
    }
    const meant = prefix === PREFIX ? suggester.closest(name) : name;
    const variable = meant === undefined ? undefined : declared.get(meant);
    if (variable !== undefined && host.env[PREFIX + variable.name] === undefined) {
      const detail = `${key} sets nothing. To set "${variable.name}", call it ${PREFIX}${variable.name}.`;
      diagnostics.warning('unused-setting', 'Unused environment variable', detail, variable.range);
    }
    return [];
  });
}

function fromFlag({ name, value, origin, place, sensitive = false, doubtfulEntry }: VariableAssignment): Assignment {
  if (place !== undefined && typeof value !== 'string')
    return { name, from: 'flag', origin, value, ...place, sensitive };
  const range = new SourceFile(`<value of "${name}" from ${origin}>`, typeof value === 'string' ? value : '…').range();
  return { name, from: 'flag', origin, value, range, nameRange: undefined, sensitive, doubtfulEntry };
}

function fromFile(varFile: VariableFile, names: VariableNames, context: LoadContext): Assignment[] {
  const { diagnostics } = context;
  const name = varFile.path;
  if (!/\.(?:hcl|json)$/.test(name)) {
    const detail = `The name of the var-file "${name}" must end in .hcl or .json, which says how to read it.`;
    diagnostics.error('invalid-var-file', 'Unknown kind of var-file', detail, undefined);
    return [];
  }
  const file = readVarFileSource(varFile, names, context);
  if (file === undefined) return [];
  const problems = new Diagnostics();
  const assignments = attributesOf(file, problems).map(({ name: variable, nameRange, expression }): Assignment => ({
    name: variable,
    from: 'file',
    origin: name,
    value: evaluate(expression, undefined, problems),
    range: expression.range,
    nameRange,
    sensitive: false,
  }));
  diagnostics.addAll(problems.all.map(withoutConcealedText));
  return assignments;
}

function attributesOf(file: SourceFile, diagnostics: Diagnostics): Attribute[] {
  if (file.name.endsWith('.json')) return bodyAttributes(parseJsonBody(file, diagnostics), diagnostics);
  const body = parseNative(file, diagnostics);
  for (const { type, labels, headerRange } of body.blocks) {
    const name = type === 'variable' ? (labels[0]?.text ?? 'NAME') : type;
    const detail = `A var-file only gives values, and takes no blocks. Write ${name} = VALUE.`;
    diagnostics.error('invalid-var-file', 'Block in a var-file', detail, headerRange);
  }
  return [...body.attributes];
}

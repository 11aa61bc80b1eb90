import type { Diagnostics } from '../../diagnostics/diagnostic.js';
import { didYouMean } from '../../diagnostics/suggestion.js';
import { evaluate } from '../../hcl/eval/evaluate.js';
import type { Attribute, Block } from '../../hcl/syntax/ast.js';
import { bodyAttributes, bodyContent } from '../../hcl/syntax/content.js';
import { sourceProblem, type PluginRequirement } from '../../plugins/requirement.js';
import { placeOfPart } from '../../sdk/schema/settings.js';
import { placeOf } from '../model/place.js';
import { checkRequiredVersion, readConstraint } from '../model/required-version.js';
import { constantString, textIn } from './attribute-value.js';

const SCHEMA = { attributes: ['required_version'], blocks: { required_plugins: [] } };
const KEYS = ['source', 'version'];

/** Checks `required_version`, and returns the valid entries of `required_plugins`. */
export function readPackerBlock({ body }: Block, diagnostics: Diagnostics): PluginRequirement[] {
  const { attributes, blocks } = bodyContent(body, SCHEMA, diagnostics);
  const required = attributes.get('required_version');
  const constraint = constantString(required, diagnostics);
  if (required && constraint !== undefined) checkRequiredVersion(constraint, required.expression.range, diagnostics);
  return blocks
    .flatMap((block) => bodyAttributes(block.body, diagnostics))
    .flatMap((attribute) => readRequirement(attribute, diagnostics) ?? []);
}

function readRequirement(
  { name, nameRange, expression }: Attribute,
  diagnostics: Diagnostics,
): PluginRequirement | undefined {
  const errorsBefore = diagnostics.errorCount;
  const entry = evaluate(expression, undefined, diagnostics);
  if (diagnostics.errorCount > errorsBefore) return undefined;
  const place = placeOf(expression);
  const refuse = (detail: string, key?: string): void => {
    diagnostics.error(
      'invalid-requirement',
      'Invalid required plugin',
      detail,
      key === undefined ? nameRange : placeOfPart(place, key).range,
    );
  };
  const form = `${name} = { source = "github.com/hashicorp/${name}", version = "~> 1" }`;
  if (!/^[\p{Ll}\p{N}]+(?:-[\p{Ll}\p{N}]+)*$/u.test(name)) {
    refuse(`The name "${name}" may hold only lower-case letters, digits and single dashes between them.`);
  }
  if (entry.kind !== 'mapping') {
    refuse(`An entry is an object, as in ${form}.`);
    return undefined;
  }
  for (const key of entry.entries.keys()) {
    if (!KEYS.includes(key))
      refuse(`An entry takes "source" and "version", not "${key}".${didYouMean(key, KEYS)}`, key);
  }
  const [source, version] = KEYS.map((key) => {
    const value = entry.entries.get(key);
    const text = value && textIn(value);
    if (text === undefined) refuse(`The entry needs a "${key}" that is a string, as in ${form}.`, value && key);
    return text;
  });
  if (source === undefined || version === undefined) return undefined;
  const problem = sourceProblem(source);
  if (problem !== undefined) refuse(problem, 'source');
  readConstraint(version, placeOfPart(place, 'version').range, diagnostics);
  return diagnostics.errorCount > errorsBefore ? undefined : { name, source, version, range: nameRange };
}

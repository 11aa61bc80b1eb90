import type { Diagnostics } from '../../../diagnostics/diagnostic.js';
import type { SourceFile } from '../../../diagnostics/source-file.js';
import { parseJson } from '../../../hcl/syntax/json.js';
import { parseConcealing } from '../../sensitive/secret-lines.js';
import { documentOf } from '../document.js';
import { printJson, toEditable, withoutRepeatedKeys, type Json, type JsonObject } from './editable-json.js';
import { inside, renameOver } from './edits.js';
import { BUILDER_FIXERS, POST_PROCESSOR_FIXERS, PROVISIONER_FIXERS, RENAMED_BUILDERS, type Fixer } from './fixers.js';

/** Returns a legacy template's text with its retired options replaced, or undefined if it is not a JSON object. */
export function fixTemplate(
  file: SourceFile,
  { validate }: { validate: boolean },
  diagnostics: Diagnostics,
): string | undefined {
  const parsed = parseConcealing(file, parseJson, diagnostics);
  if (parsed === undefined) return undefined;
  const root = withoutRepeatedKeys(parsed, diagnostics);
  // The template is checked before it is changed, so that errors point into the user's file.
  if (validate || root.kind !== 'object') documentOf(root, diagnostics);
  const template = toEditable(root);
  if (!(template instanceof Map)) return undefined;

  const builders = componentsIn(template, 'builders');
  const provisioners = componentsIn(template, 'provisioners', 'error-cleanup-provisioner');
  const postProcessors = componentsIn(template, 'post-processors');
  renameBuilderTypes(builders, provisioners, postProcessors);
  applyFixers(BUILDER_FIXERS, builders);
  applyFixers(PROVISIONER_FIXERS, provisioners);
  applyFixers(POST_PROCESSOR_FIXERS, postProcessors);
  return `${printJson(template)}\n`;
}

function componentsIn(template: JsonObject, ...sections: string[]): JsonObject[] {
  return [...template].flatMap(([key, value]) => (sections.includes(key.toLowerCase()) ? objectsIn(value) : []));
}

function objectsIn(value: Json): JsonObject[] {
  if (Array.isArray(value)) return value.flatMap(objectsIn);
  return value instanceof Map ? [value] : [];
}

function applyFixers(fixers: readonly Fixer[], components: readonly JsonObject[]): void {
  for (const component of components) {
    const type = component.get('type');
    if (typeof type !== 'string') continue;
    for (const [types, ...edits] of fixers) {
      if (types.test(type)) for (const edit of edits) edit(component);
    }
  }
}

/** A builder without a `name` is named by its type, so the steps that name it must follow the new type. */
function renameBuilderTypes(builders: JsonObject[], provisioners: JsonObject[], postProcessors: JsonObject[]): void {
  for (const [from, to] of RENAMED_BUILDERS) {
    for (const builder of builders) if (builder.get('type') === from) builder.set('type', to);
    if (builders.some((builder) => builder.get('name') === from)) continue;
    // A post-processor's `override` is left alone, because it names Vagrant providers and not builders.
    provisioners.forEach(inside('override', renameOver(from, to)));
    for (const step of [...provisioners, ...postProcessors]) renameInSelection(step, from, to);
  }
}

function renameInSelection(step: JsonObject, from: string, to: string): void {
  for (const option of ['only', 'except']) {
    const names = step.get(option);
    if (!Array.isArray(names)) continue;
    const renamed = names.map((name) => (name === from ? to : name));
    step.set(option, renamed);
  }
}

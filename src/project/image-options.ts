import path from 'node:path';
import type { Diagnostics } from '../diagnostics/diagnostic.js';
import type { Range } from '../diagnostics/source-file.js';
import type { Scope } from '../hcl/eval/scope.js';
import { listOf, STRING, type Type } from '../hcl/values/type.js';
import { isWhollyKnown, type Value } from '../hcl/values/value.js';
import { AGE_ADVICE, parseAge } from '../system/max-age.js';
import { attributeValue, textIn } from '../template/hcl2/attribute-value.js';
import type { ImageBlock } from './image-block.js';
import type { ImageOptions } from './model.js';

/** Evaluates an image's options, apart from `vars`. `folder` is absolute. Returns undefined if one of them is wrong. */
export function readImageOptions(
  { attributes, range }: ImageBlock,
  scope: Scope,
  folder: string,
  diagnostics: Diagnostics,
): ImageOptions | undefined {
  const errorsBefore = diagnostics.errorCount;
  const rangeOf = (option: string): Range => attributes.get(option)?.expression.range ?? range;
  const refuse = (option: string, detail: string): void =>
    diagnostics.error('invalid-option', `Invalid "${option}"`, detail, rangeOf(option));

  function read(option: string, type: Type): Value {
    const errorsBeforeOption = diagnostics.errorCount;
    const value = attributeValue(attributes.get(option), type, scope, diagnostics);
    if (!isWhollyKnown(value) && diagnostics.errorCount === errorsBeforeOption) {
      refuseUnknown(option, rangeOf(option), diagnostics);
    }
    return value;
  }
  function list(option: string): string[] {
    const value = read(option, listOf(STRING));
    const items = value.kind === 'sequence' ? value.items : [];
    if (items.some((item) => item.kind === 'null' || textIn(item) === '')) refuse(option, 'An entry is null or empty.');
    return items.flatMap((item) => textIn(item) ?? []);
  }
  function maxAge(): number | undefined {
    const text = textIn(read('max_age', STRING));
    if (text === undefined) return undefined;
    const milliseconds = parseAge(text);
    if (milliseconds === undefined) refuse('max_age', `"${text}" is no duration. ${AGE_ADVICE}`);
    return milliseconds;
  }

  const template = read('template', STRING);
  if (attributes.has('template') && (template.kind === 'null' || textIn(template) === '')) {
    refuse('template', "It is null or empty. Name a template's file or folder.");
  }
  const options = {
    template: path.resolve(folder, textIn(template) ?? ''),
    varFiles: list('var_files').map((file) => path.resolve(folder, file)),
    workingDirectory: path.resolve(folder, textIn(read('working_directory', STRING)) ?? ''),
    watch: list('watch'),
    only: list('only'),
    except: list('except'),
    ignoreVars: list('ignore_vars'),
    maxAgeMilliseconds: maxAge(),
    rangeOf,
  };
  return attributes.has('template') && diagnostics.errorCount === errorsBefore ? options : undefined;
}

export function refuseUnknown(option: string, range: Range, diagnostics: Diagnostics): void {
  const detail = `"${option}" must be known before anything is built, so it cannot use an image's result or a variable that has no value. Only "vars" can use the result of an image.`;
  diagnostics.error('unknown-too-early', `Unknown value for "${option}"`, detail, range);
}

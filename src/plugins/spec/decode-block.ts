import type { Diagnostics } from '../../diagnostics/diagnostic.js';
import { didYouMean } from '../../diagnostics/suggestion.js';
import { convert } from '../../hcl/values/convert.js';
import { setValue } from '../../hcl/values/set.js';
import type { Type } from '../../hcl/values/type.js';
import { listValue, mapValue, nullValue, objectValue, unknownValue, type Value } from '../../hcl/values/value.js';
import { blocksOf } from '../../sdk/schema/blocks.js';
import type { Setting, Settings } from '../../sdk/schema/settings.js';
import { typeOfBlock, type BlockSpec, type PartSpec } from './spec.js';

/** Decodes an HCL2 block against a plugin's own spec, and reports all that does not fit. Unknown values stay unknown. */
export function decodeBlock(spec: BlockSpec, settings: Settings, diagnostics: Diagnostics): Value {
  const names = Array.from(spec.values(), ({ name }) => name);
  for (const [name, { kind, nameRange }] of settings.entries) {
    if (names.includes(name)) continue;
    const [summary, what] =
      kind === 'blocks' ? ['Unsupported block type', 'block'] : ['Unsupported argument', 'argument'];
    diagnostics.error(
      'unknown-option',
      summary,
      `This block takes no ${what} called "${name}".${didYouMean(name, names)}`,
      nameRange,
    );
  }
  return objectValue(
    Array.from(spec, ([key, part]) => {
      const setting = settings.entries.get(part.name);
      if (setting === undefined && part.required) {
        diagnostics.error(
          'missing-option',
          'Missing required argument',
          `This block needs a value for "${part.name}".`,
          settings.range,
        );
      }
      return [key, decodePart(part, setting, diagnostics)];
    }),
  );
}

function decodePart(part: PartSpec, setting: Setting | undefined, diagnostics: Diagnostics): Value {
  const { name } = part;
  if (part.kind === 'attribute')
    return setting === undefined ? nullValue(part.type) : decodeAttribute(name, setting, part.type, diagnostics);
  if (part.kind === 'unsupported') {
    if (setting)
      diagnostics.error(
        'unsupported-option',
        'Unsupported option',
        `The plugin describes "${name}" in a form that Packwright cannot send.`,
        setting.nameRange,
      );
    return nullValue();
  }
  const blocks = (setting && blocksOf(name, setting, diagnostics)) ?? [];
  if (part.kind === 'block-list' || part.kind === 'block-set') {
    const items = blocks.map((block) => decodeBlock(part.body, block, diagnostics));
    return (part.kind === 'block-list' ? listValue : setValue)(typeOfBlock(part.body), items);
  }
  const [only, extra] = blocks;
  if (extra !== undefined)
    diagnostics.error(
      'duplicate-definition',
      'Duplicate block',
      `Only one "${name}" block is allowed here.`,
      extra.range,
    );
  if ('body' in part)
    return only === undefined ? nullValue(typeOfBlock(part.body)) : decodeBlock(part.body, only, diagnostics);
  const map = mapValue(
    part.element,
    Array.from(only?.entries ?? [], ([key, each]) => [key, decodeAttribute(key, each, part.element, diagnostics)]),
  );
  return only === undefined ? nullValue(map.type) : map;
}

function decodeAttribute(name: string, setting: Setting, type: Type, diagnostics: Diagnostics): Value {
  if (setting.kind === 'blocks') {
    diagnostics.error(
      'unknown-option',
      'Unsupported block type',
      `"${name}" is an argument, not a block. Write "${name} = …" instead.`,
      setting.nameRange,
    );
    return unknownValue(type);
  }
  const converted = convert(setting.value, type);
  if ('value' in converted) return converted.value;
  diagnostics.error(
    'invalid-option',
    `Invalid option "${name}"`,
    `The value does not fit: ${converted.problem}.`,
    setting.place.range,
  );
  return unknownValue(type);
}

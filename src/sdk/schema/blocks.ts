import type { Diagnostics } from '../../diagnostics/diagnostic.js';
import { placeOfPart, settingsFromEntries, type Setting, type Settings } from './settings.js';

/**
 * The nested blocks that a setting stands for. JSON writes one as an object, and several as an array of objects.
 * Returns undefined if the blocks are unknown, or after it has reported an error.
 */
export function blocksOf(name: string, setting: Setting, diagnostics: Diagnostics): readonly Settings[] | undefined {
  if (setting.kind === 'blocks') return setting.blocks;
  const { value, place, notation, nameRange } = setting;
  if (notation === 'hcl') {
    diagnostics.error(
      'unknown-option',
      'Unsupported argument',
      `"${name}" is a block, not an argument. Write "${name} { … }", with no "=".`,
      nameRange,
    );
    return undefined;
  }
  if (value.kind === 'null') return [];
  const items =
    value.kind === 'sequence'
      ? value.items.map((item, index) => [item, placeOfPart(place, index)] as const)
      : [[value, place] as const];
  const blocks: Settings[] = [];
  for (const [item, itemPlace] of items) {
    if (item.kind !== 'mapping') {
      if (item.kind !== 'unknown')
        diagnostics.error(
          'invalid-option',
          `Invalid option "${name}"`,
          `"${name}" takes an object of options.`,
          itemPlace.range,
        );
      return undefined;
    }
    blocks.push(settingsFromEntries(item.entries, itemPlace, notation));
  }
  return blocks;
}

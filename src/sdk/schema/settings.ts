import type { Range } from '../../diagnostics/source-file.js';
import { isWhollyKnown, type Value } from '../../hcl/values/value.js';

/** One component block after evaluation, before any schema has seen it. Both template formats arrive as this. */
export interface Settings {
  /** Where a problem with the block as a whole is shown. */
  readonly range: Range;
  readonly entries: ReadonlyMap<string, Setting>;
}

export type Setting = ValueSetting | BlockSetting;

export interface ValueSetting {
  readonly kind: 'value';
  readonly value: Value;
  readonly nameRange: Range;
  readonly place: Place;
  readonly notation: Notation;
}

export interface BlockSetting {
  readonly kind: 'blocks';
  readonly blocks: readonly Settings[];
  readonly nameRange: Range;
}

/**
 * How freely a value is read. `hcl` converts by HCL's rules. `json` also lets objects stand for nested blocks.
 * `loose` adds the legacy rules: an empty string is unset, and a comma-joined string or a lone value fills a list.
 */
export type Notation = 'hcl' | 'json' | 'loose';

/** Where a value was written, and where its parts were if they were written out. */
export interface Place {
  readonly range: Range;
  /** The key, when the value is an entry of an object. */
  readonly nameRange?: Range;
  readonly part?: (key: string | number) => Place | undefined;
}

/** The path to an option or to a part of it: `['launch_block_device_mappings', 0, 'volume_size']`. */
export type OptionPath = readonly (string | number)[];

/** The range of the deepest part of the path that is written out, or of the block if the option is not set. */
export function rangeOfOption(settings: Settings, [name, ...rest]: OptionPath): Range {
  const setting = typeof name === 'string' ? settings.entries.get(name) : undefined;
  if (setting === undefined) return settings.range;
  if (setting.kind === 'blocks') {
    const [index, inner] = typeof rest[0] === 'number' ? [rest[0], rest.slice(1)] : [0, rest];
    const block = setting.blocks[index];
    return block === undefined ? setting.nameRange : rangeOfOption(block, inner);
  }
  return rest.reduce(placeOfPart, setting.place).range;
}

export function placeOfPart(place: Place, key: string | number): Place {
  return place.part?.(key) ?? { range: place.range };
}

export function isKnown(settings: Settings): boolean {
  return [...settings.entries.values()].every(isKnownSetting);
}

export function isKnownSetting(setting: Setting): boolean {
  return setting.kind === 'value' ? isWhollyKnown(setting.value) : setting.blocks.every(isKnown);
}

/** `override` replaces whole options of `base`. */
export function overrideSettings(base: Settings, override: Settings): Settings {
  return { range: base.range, entries: new Map([...base.entries, ...override.entries]) };
}

/** Reads an object as a block, as JSON and `override` write one. */
export function settingsFromEntries(entries: ReadonlyMap<string, Value>, place: Place, notation: Notation): Settings {
  const settings = [...entries].map(([name, value]): [string, Setting] => {
    const part = placeOfPart(place, name);
    return [name, { kind: 'value', value, nameRange: part.nameRange ?? part.range, place: part, notation }];
  });
  return { range: place.nameRange ?? place.range, entries: new Map(settings) };
}

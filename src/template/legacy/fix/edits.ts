import type { Json, JsonObject } from './editable-json.js';

/** Changes the options of one component in place. */
export type Edit = (options: JsonObject) => void;

/** Removes an option and returns its value. */
export function take(options: JsonObject, name: string): Json | undefined {
  const value = options.get(name);
  options.delete(name);
  return value;
}

export function remove(...names: string[]): Edit {
  return (options) => {
    for (const name of names) options.delete(name);
  };
}

/** Renames an option. If both names are set, the value under the new name stays. */
export function rename(from: string, to: string): Edit {
  return (options) => {
    const value = take(options, from);
    if (value !== undefined) options.set(to, options.get(to) ?? value);
  };
}

/** Renames an option. If both names are set, the value under the old name stays. */
export function renameOver(from: string, to: string): Edit {
  return (options) => {
    const value = take(options, from);
    if (value !== undefined) options.set(to, value);
  };
}

/** Replaces a boolean option by one that takes a word. A value with `{{ }}` calls stays, for validation to report. */
export function booleanToWord(from: string, to: string, whenTrue: string, whenFalse: string): Edit {
  return (options) => {
    const value = options.get(from);
    const text = typeof value === 'boolean' || typeof value === 'string' ? String(value) : '';
    const match = /^(?:(1|t|true)|0|f|false)$/i.exec(text);
    if (match === null) return;
    options.set(from, match[1] === undefined ? whenFalse : whenTrue);
    rename(from, to)(options);
  };
}

/** Replaces text in the strings of the named options, at any depth. Without `names`, it does so in all options. */
export function replaceText(pattern: RegExp, replacement: string, names?: readonly string[]): Edit {
  const replaced = (value: Json): Json => {
    if (typeof value === 'string') return value.replace(pattern, replacement);
    if (Array.isArray(value)) return value.map(replaced);
    return value instanceof Map ? new Map(Array.from(value, ([key, item]) => [key, replaced(item)])) : value;
  };
  return (options) => {
    for (const [name, value] of options) {
      if (names === undefined || names.includes(name)) options.set(name, replaced(value));
    }
  };
}

/** Applies an edit to the object that an option holds. */
export function inside(name: string, edit: Edit): Edit {
  return (options) => {
    const value = options.get(name);
    if (value instanceof Map) edit(value);
  };
}

/** Moves options into a new block at the start of a list of blocks. */
export function moveToFirstBlock(list: string, names: readonly string[]): Edit {
  return (options) => {
    const block: JsonObject = new Map([...options].filter(([name]) => names.includes(name)));
    if (block.size === 0) return;
    remove(...names)(options);
    const others = options.get(list) ?? [];
    options.set(list, [block, ...(Array.isArray(others) ? others : [others])]);
  };
}

import { useMemory, useMemoryForText } from '../../diagnostics/memory.js';
import { generalText, roundDecimal } from '../../go/fmt/decimal.js';
import { goQuote } from '../../go/fmt/quote.js';
import type { HclNumber } from './number.js';
import { setOf, type Type } from './type.js';
import { compareStrings, containsSensitive, isWhollyKnown, type SequenceValue, type Value } from './value.js';

/** Every item must already have the type `element`. */
export function setValue(element: Type, items: readonly Value[]): SequenceValue {
  const ranked = withoutRepeats(items).map((item) => {
    useMemory();
    return { item, text: isContainer(item) ? orderText(item) : '' };
  });
  ranked.sort((a, b) => compareItems(a.item, b.item) || compareStrings(a.text, b.text));
  return { kind: 'sequence', type: setOf(element), items: ranked.map(({ item }) => item) };
}

/**
 * Removes repeated values and keeps the first of each, which becomes sensitive if any repeat is. A value with an
 * unknown part is never removed.
 */
export function withoutRepeats(items: readonly Value[]): Value[] {
  const kept = new Map<string | number, Value>();
  items.forEach((item, index) => {
    const identity = isWhollyKnown(item) ? identityOf(item) : index;
    if (!kept.has(identity) || containsSensitive(item)) kept.set(identity, item);
  });
  return [...kept.values()];
}

/** Returns a key that two known values of one type share exactly when they are equal. */
export function identityOf(value: Value): string {
  return spell(value, (number) => (number.sign === 0 ? '0' : number.toString()));
}

function isContainer(value: Value): boolean {
  return value.kind === 'sequence' || value.kind === 'mapping';
}

/** Sorts known values first, then unknown ones, then null. */
function compareItems(a: Value, b: Value): number {
  if (a.kind === 'string' && b.kind === 'string') return compareStrings(a.value, b.value);
  if (a.kind === 'number' && b.kind === 'number') return a.value.compare(b.value);
  if (a.kind === 'bool' && b.kind === 'bool') return Number(a.value) - Number(b.value);
  const rank = ({ kind }: Value): number => ['unknown', 'null'].indexOf(kind);
  return rank(a) - rank(b);
}

/** Packer orders containers in a set by this text, so `[10]` comes before `[9]`. The order shows in every loop. */
function orderText(value: Value): string {
  return spell(value, (number) => {
    if (!number.isFinite) return number.toString();
    return (number.isNegative ? '-' : '') + generalText(roundDecimal(number.toDecimal('exact'), 10), 10);
  });
}

function spell(value: Value, spellNumber: (number: HclNumber) => string): string {
  useMemoryForText(value.kind === 'string' ? value.value.length : 0);
  const spellAll = (parts: Iterable<Value>): string =>
    Array.from(parts, (part) => `${spell(part, spellNumber)};`).join('');
  switch (value.kind) {
    case 'unknown':
      return '?';
    case 'null':
      return '~';
    case 'bool':
      return value.value ? 'T' : 'F';
    case 'number':
      return spellNumber(value.value);
    case 'string':
      return goQuote(value.value);
    case 'sequence':
      return value.type.kind === 'tuple' ? `<${spellAll(value.items)}>` : `[${spellAll(value.items)}]`;
    case 'mapping':
      if (value.type.kind === 'object') return `<${spellAll(value.entries.values())}>`;
      return `{${Array.from(value.entries, ([key, entry]) => `${goQuote(key)}:${spellAll([entry])}`).join('')}}`;
  }
}

import type { Scope } from '../eval/scope.js';
import { markSensitive, type MappingValue, type SequenceValue, type Value } from '../values/value.js';

/** A shorter number is a count or a flag, and masking its text would blank out digits all over a log. */
const SHORTEST_SECRET_NUMBER = 4;

/** Returns a part of a container, marked as sensitive if the container is. */
export function takenFrom<V extends Value>(container: Value, part: V): V {
  return container.sensitive ? markSensitive(part) : part;
}

export function itemsOf(sequence: SequenceValue): readonly Value[] {
  return sequence.sensitive ? sequence.items.map(markSensitive) : sequence.items;
}

export function entriesOf(mapping: MappingValue): [string, Value][] {
  return Array.from(mapping.entries, ([key, entry]) => [key, takenFrom(mapping, entry)]);
}

/**
 * Registers the strings in `result` for masking, unless masking the sensitive parts of `sources` already hides them.
 */
export function reportDerivedSecrets(result: Value, sources: readonly Value[], scope: Scope): void {
  const report = listenerOf(scope);
  if (report === undefined) return;
  const secrets = sources.flatMap((source) => secretsIn(source, false));
  if (secrets.length === 0) return;
  for (const text of stringsIn(result)) {
    if (text !== '' && !secrets.every((secret) => text.includes(secret))) report(text, secrets);
  }
}

function listenerOf(scope: Scope | undefined): Scope['onDerivedSecret'] {
  return scope && (scope.onDerivedSecret ?? listenerOf(scope.parent));
}

function partsOf(value: Value): readonly Value[] {
  if (value.kind === 'sequence') return value.items;
  return value.kind === 'mapping' ? [...value.entries.values()] : [];
}

function stringsIn(value: Value): string[] {
  return value.kind === 'string' ? [value.value] : partsOf(value).flatMap(stringsIn);
}

function secretsIn(value: Value, isCovered: boolean): string[] {
  const isSecret = isCovered || value.sensitive === true;
  if (value.kind !== 'string' && value.kind !== 'number')
    return partsOf(value).flatMap((part) => secretsIn(part, isSecret));
  const text = value.value.toString();
  return isSecret && text.length >= (value.kind === 'number' ? SHORTEST_SECRET_NUMBER : 1) ? [text] : [];
}

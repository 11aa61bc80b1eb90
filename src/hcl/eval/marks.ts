import { markSensitive, type StringValue, type Value } from '../values/value.js';

const LONGEST_QUOTED_KEY = 100;

/** Returns `result`, marked as sensitive if any of its sources is. */
export function derivedFrom(result: Value, ...sources: readonly Value[]): Value {
  return markedIf(
    sources.some((source) => source.sensitive),
    result,
  );
}

export function markedIf(isSensitive: boolean, value: Value): Value {
  return isSensitive && !value.sensitive ? markSensitive(value) : value;
}

/** Quotes a key for a message, unless the key is sensitive. */
export function quoteKey({ value, sensitive }: StringValue): string {
  if (sensitive) return '(sensitive)';
  return JSON.stringify(value.length > LONGEST_QUOTED_KEY ? `${value.slice(0, LONGEST_QUOTED_KEY)}…` : value);
}

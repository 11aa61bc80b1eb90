import { markSensitive, type StringValue, type Value } from '../values/value.js';

const LONGEST_QUOTED_KEY = 100;

/** `result`, marked sensitive if one of the values that it comes from is. */
export function derivedFrom(result: Value, ...sources: readonly Value[]): Value {
  return markedIf(
    sources.some((source) => source.sensitive),
    result,
  );
}

export function markedIf(isSensitive: boolean, value: Value): Value {
  return isSensitive && !value.sensitive ? markSensitive(value) : value;
}

/** A key as a message may show it. */
export function quoteKey({ value, sensitive }: StringValue): string {
  if (sensitive) return '(sensitive)';
  return JSON.stringify(value.length > LONGEST_QUOTED_KEY ? `${value.slice(0, LONGEST_QUOTED_KEY)}…` : value);
}

/** A client of one secret store. Its failures name what was asked for, and never a value or a credential. */
export interface Store {
  read(name: string, signal: AbortSignal): Promise<Entry>;
}

/** What a store holds under one name. */
export interface Entry {
  /** One of its keys, or with no `key` all of it as text. Throws `Failure`. */
  value(key?: string): string;
}

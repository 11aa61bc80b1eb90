/** A client of one secret store. Its failures name what was asked for, and never a value or a credential. */
export interface Store {
  read(name: string, signal: AbortSignal): Promise<Entry>;
}

/** What a store holds under one name. */
export interface Entry {
  /** Returns the value of one key, or the whole entry as text if no key is given. Throws `Failure`. */
  value(key?: string): string;
}

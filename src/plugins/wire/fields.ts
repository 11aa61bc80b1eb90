/** Reads a decoded Go struct as Go would: a field that is missing, nil or of another type is its zero value. */
export class Fields {
  readonly #struct: Readonly<Record<string, unknown>>;

  constructor(struct: unknown) {
    this.#struct = asRecord(struct);
  }

  get(name: string): unknown {
    return this.#struct[name];
  }

  text(name: string): string {
    return asText(this.get(name));
  }

  texts(name: string): string[] {
    return asTexts(this.get(name));
  }

  number(name: string): number {
    return asNumber(this.get(name));
  }

  flag(name: string): boolean {
    return this.get(name) === true;
  }

  bytes(name: string): Uint8Array {
    const value = this.get(name);
    return value instanceof Uint8Array ? value : new Uint8Array();
  }

  /** The message of a field that holds an error, or undefined if it holds none. */
  error(name: string): string | undefined {
    return asError(this.get(name));
  }
}

export function asRecord(value: unknown): Readonly<Record<string, unknown>> {
  const isRecord = typeof value === 'object' && value !== null && !Array.isArray(value);
  return isRecord ? (value as Record<string, unknown>) : {};
}

export function asText(value: unknown): string {
  return typeof value === 'string' ? value : '';
}

export function asTexts(value: unknown): string[] {
  return Array.isArray(value) ? value.map(asText) : [];
}

export function asNumber(value: unknown): number {
  return typeof value === 'number' ? value : 0;
}

export function asError(value: unknown): string | undefined {
  return value === null || value === undefined ? undefined : asText(asRecord(value).Message).trim();
}

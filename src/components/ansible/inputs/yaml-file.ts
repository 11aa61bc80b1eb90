import { parseDocument } from 'yaml';

export type Mapping = Readonly<Record<string, unknown>>;

export function isMapping(value: unknown): value is Mapping {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

/** Ansible takes a single value wherever it takes a list. */
export function listOf(value: unknown): readonly unknown[] {
  if (Array.isArray(value)) return value;
  return value === undefined || value === null ? [] : [value];
}

/** Every string in a value, at any depth. */
export function stringsIn(value: unknown): string[] {
  if (typeof value === 'string') return [value];
  return typeof value === 'object' && value !== null ? Object.values(value).flatMap(stringsIn) : [];
}

/**
 * Parses YAML or JSON, with anchors and merge keys. Every scalar stays text, so that the version `1.10` keeps its
 * last digit. Returns undefined if the text is malformed.
 */
export function parseYaml(text: string): { readonly value: unknown } | undefined {
  const document = parseDocument(text, { schema: 'failsafe', merge: true, uniqueKeys: false, logLevel: 'silent' });
  if (document.errors.length > 0) return undefined;
  try {
    const value: unknown = document.toJS({ maxAliasCount: 10_000 });
    // This throws for an alias that contains itself, which no walk could finish.
    JSON.stringify(value);
    return { value };
  } catch {
    return undefined;
  }
}

export function isTrue(value: unknown): boolean {
  return typeof value === 'string' && /^(?:y|yes|true|on|1)$/i.test(value);
}

export function isFalse(value: unknown): boolean {
  return typeof value === 'string' && /^(?:n|no|false|off|0)$/i.test(value);
}

/** Splits Ansible's short form, `script.sh creates=/x src={{ name }}`, into its options and its other words. */
export function parseShortForm(text: string): { readonly options: Mapping; readonly words: readonly string[] } {
  const options: Record<string, string> = {};
  const words: string[] = [];
  const unquoted = (word: string): string => word.replace(/^(["'])(.*)\1$/s, '$2');
  for (const word of text.match(/(?:\{\{.*?\}\}|\{%.*?%\}|"[^"]*"|'[^']*'|\S)+/gs) ?? []) {
    const [, name, value = ''] = /^(\w+)=(.*)$/s.exec(word) ?? [];
    if (name === undefined) words.push(unquoted(word));
    else options[name] = unquoted(value);
  }
  return { options, words };
}

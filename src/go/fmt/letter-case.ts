/** Where Unicode's one-to-one mapping is not the first character of its full mapping. */
const SIMPLE_LOWER = new Map([['İ', 'i']]);

/** Go changes case one character to one, so `ß` stays as it is, and a final `Σ` is like any other. */
export function goUpper(text: string): string {
  return mapCharacters(text, (character) => character.toUpperCase());
}

export function goLower(text: string): string {
  return mapCharacters(text, (character) => SIMPLE_LOWER.get(character) ?? character.toLowerCase());
}

function mapCharacters(text: string, change: (character: string) => string): string {
  return text.replace(/[A-Za-z]+|\P{ASCII}/gu, (part) => {
    const changed = change(part);
    return changed.length === part.length ? changed : part;
  });
}

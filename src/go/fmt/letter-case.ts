/** The characters whose one-to-one lower case differs from what JavaScript's full case mapping gives. */
const SIMPLE_LOWER = new Map([['İ', 'i']]);

/** Go maps each character to exactly one other, so `ß` stays as it is, and a final `Σ` gets no special form. */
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

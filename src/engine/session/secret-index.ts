/** The distance between the places of a text that are looked at. */
const STRIDE = 32;
const PIECE_LENGTH = 4;

/**
 * Narrows down which secrets a text must be searched for. Each line of a private key is a secret, and searching gigabytes
 * of output once for each of fifty lines would be slow.
 *
 * Wherever a long secret stands in a text, one of its first 32 characters falls on a multiple of 32. So it is enough to
 * know the short piece that starts at each of those characters, and to look at every 32nd place.
 */
export class SecretIndex {
  readonly #shortSecrets: string[] = [];
  readonly #longSecretsByPiece = new Map<number, Set<string>>();

  add(secret: string): void {
    if (secret.length < STRIDE + PIECE_LENGTH - 1) {
      this.#shortSecrets.push(secret);
      return;
    }
    for (let start = 0; start < STRIDE; start++) {
      const piece = pieceAt(secret, start);
      const secrets = this.#longSecretsByPiece.get(piece) ?? new Set();
      this.#longSecretsByPiece.set(piece, secrets.add(secret));
    }
  }

  /** Gives every secret that is in the text, and perhaps others. */
  candidatesFor(text: string): readonly string[] {
    if (this.#longSecretsByPiece.size === 0) return this.#shortSecrets;
    const matched = new Set<Set<string>>();
    for (let start = 0; start + PIECE_LENGTH <= text.length; start += STRIDE) {
      const secrets = this.#longSecretsByPiece.get(pieceAt(text, start));
      if (secrets !== undefined) matched.add(secrets);
    }
    const longSecrets = new Set([...matched].flatMap((secrets) => [...secrets]));
    return [...this.#shortSecrets, ...longSecrets];
  }
}

/** Packs a piece into a small integer. Two pieces that give the same one only cause a needless search. */
function pieceAt(text: string, start: number): number {
  let packed = 0;
  for (let index = start; index < start + PIECE_LENGTH; index++)
    packed = (packed << 7) | (text.charCodeAt(index) & 0x7f);
  return packed;
}

import fc from 'fast-check';

/** One of the samples after a few random cuts and insertions. */
export function mutated(samples: readonly string[], pieces: readonly string[]) {
  const edit = fc.tuple(fc.nat(), fc.nat(6), fc.constantFrom('', ...pieces));
  return fc.tuple(fc.constantFrom(...samples), fc.array(edit, { maxLength: 5 })).map(([sample, edits]) =>
    edits.reduce((text, [place, length, piece]) => {
      const start = place % (text.length + 1);
      return text.slice(0, start) + piece + text.slice(start + length);
    }, sample),
  );
}

/** Runs `work`, which may throw only the given kind of error. */
export function refusedOnlyWith(kind: new (...args: never[]) => Error, work: () => unknown) {
  try {
    work();
  } catch (error) {
    if (!(error instanceof kind)) throw error;
  }
}

const MILLISECONDS = new Map([
  ['ns', 1e-6],
  ['us', 1e-3],
  ['µs', 1e-3],
  ['μs', 1e-3],
  ['ms', 1],
  ['s', 1000],
  ['m', 60_000],
  ['h', 3_600_000],
]);

/** Reads a Go duration such as `1h30m` into milliseconds. */
export function parseDuration(text: string): number | undefined {
  const unsigned = text.replace(/^[+-]/, '');
  if (unsigned === '0') return 0;
  let total = 0;
  let consumed = 0;
  for (const [whole, amount, unit] of unsigned.matchAll(/(\d+\.?\d*|\.\d+)(ns|[uµμm]?s|m|h)/gy)) {
    total += Number(amount) * (MILLISECONDS.get(unit ?? '') ?? 0);
    consumed += whole.length;
  }
  if (consumed === 0 || consumed < unsigned.length) return undefined;
  return text.startsWith('-') ? -total : total;
}

/** Writes milliseconds as Go would: `250ms`, `1.5s`, `1h0m30s`. */
export function formatDuration(milliseconds: number): string {
  const total = Math.round(milliseconds);
  if (total < 0) return `-${formatDuration(-total)}`;
  if (total > 0 && total < 1000) return `${total}ms`;
  const hours = Math.floor(total / 3_600_000);
  const minutes = Math.floor(total / 60_000) % 60;
  return `${hours > 0 ? `${hours}h` : ''}${total >= 60_000 ? `${minutes}m` : ''}${(total % 60_000) / 1000}s`;
}

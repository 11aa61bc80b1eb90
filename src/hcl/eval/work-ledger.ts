import type { Diagnostic } from '../../diagnostics/diagnostic.js';
import type { Range } from '../../diagnostics/source-file.js';

/** Less work than this is not recorded, or the ledger would grow with every argument of every block. */
const FEWEST_STEPS_RECORDED = 64;

/** The work of a whole template. An expression that is evaluated again counts once, at its highest cost. */
export class WorkLedger {
  /** The error for an exceeded limit. Once it is set, every expression reports it and does no more work. */
  refusal: Diagnostic | undefined;
  readonly #stepsByPlace = new Map<string, number>();
  #total = 0;

  get total(): number {
    return this.#total;
  }

  /** `copy` tells apart the copies of an expression that `dynamic` blocks make. */
  record({ file, start }: Range, copy: string, steps: number): void {
    if (steps < FEWEST_STEPS_RECORDED) return;
    const place = `${copy}:${start}:${file.name}`;
    const earlier = this.#stepsByPlace.get(place) ?? 0;
    if (steps <= earlier) return;
    this.#stepsByPlace.set(place, steps);
    this.#total += steps - earlier;
  }
}

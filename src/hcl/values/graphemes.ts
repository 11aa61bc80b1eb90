import { useMemory } from '../../diagnostics/memory.js';

const SIMPLE = /^[^\r\u0080-\uffff]*$/;
/** Segmenting takes quadratic time on Node 20, so long text is cut where no cluster can go on. */
const SAFE_CUT = /(?<=[ -~\n])(?=[ -~])/;
const BYTES_PER_SIMPLE_CHARACTER = 16;
const BYTES_PER_CHARACTER = 40;

let segmenter: Intl.Segmenter | undefined;

/** What a reader takes for single characters. */
export function graphemesOf(text: string): string[] {
  const isSimple = SIMPLE.test(text);
  useMemory(text.length * (isSimple ? BYTES_PER_SIMPLE_CHARACTER : BYTES_PER_CHARACTER));
  if (isSimple) return text.split('');
  const cutter = (segmenter ??= new Intl.Segmenter());
  return text
    .split(SAFE_CUT)
    .flatMap((piece) => (piece.length === 1 ? piece : Array.from(cutter.segment(piece), ({ segment }) => segment)));
}

export function graphemeCount(text: string): number {
  return SIMPLE.test(text) ? text.length : graphemesOf(text).length;
}

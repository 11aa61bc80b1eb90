import { useMemory } from '../../diagnostics/memory.js';

const SIMPLE = /^[^\r\u0080-\uffff]*$/;
/**
 * `Intl.Segmenter` takes quadratic time on Node 20, so long text is first cut between ASCII characters, which never
 * form one grapheme.
 */
const SAFE_CUT = /(?<=[ -~\n])(?=[ -~])/;
const BYTES_PER_SIMPLE_CHARACTER = 16;
const BYTES_PER_CHARACTER = 40;

let segmenter: Intl.Segmenter | undefined;

/** Splits text into graphemes, the units that a reader sees as single characters. */
export function graphemesOf(text: string): string[] {
  const isSimple = SIMPLE.test(text);
  useMemory(text.length * (isSimple ? BYTES_PER_SIMPLE_CHARACTER : BYTES_PER_CHARACTER));
  if (isSimple) return text.split('');
  segmenter ??= new Intl.Segmenter();
  const cutter = segmenter;
  return text
    .split(SAFE_CUT)
    .flatMap((piece) => (piece.length === 1 ? piece : Array.from(cutter.segment(piece), ({ segment }) => segment)));
}

export function graphemeCount(text: string): number {
  return SIMPLE.test(text) ? text.length : graphemesOf(text).length;
}

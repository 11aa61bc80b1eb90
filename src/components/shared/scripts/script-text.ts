import { Failure } from '../../../diagnostics/failure.js';
import { decodeText, withLineFeeds } from '../../../diagnostics/text-encoding.js';

const UTF8_MARK_BYTES = 3;

/**
 * A script as a shell can read it: without a byte order mark, and in UTF-8 if it was saved as UTF-16. Any other
 * encoding keeps its bytes. Undefined for what is not text. Throws a `Failure` whose message is a lower-case phrase.
 */
export function unmarkedScript(saved: Buffer): Buffer | undefined {
  const { text, encoding, problem } = decodeText(saved);
  if (encoding.name !== 'utf-8') {
    if (problem !== undefined) throw new Failure('it starts like UTF-16, but is not');
    return Buffer.from(text);
  }
  return saved.includes(0) ? undefined : saved.subarray(encoding.hasByteOrderMark ? UTF8_MARK_BYTES : 0);
}

/** Ends every line, the last included, with a line feed alone. Latin-1 keeps all other bytes as they are. */
export function withUnixLineEnds(script: Buffer): Buffer {
  const text = withLineFeeds(script.toString('latin1'));
  const ended = text === '' || text.endsWith('\n') ? text : `${text}\n`;
  return Buffer.from(ended, 'latin1');
}

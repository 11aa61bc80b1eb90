import type { TokenStream } from './token-stream.js';
import type { TokenKind } from './token.js';

/**
 * Skips an argument or block, from its first token, to where the next one can be trusted to start: the first line end
 * outside its brackets, or the `}` of the block around it. `reached` is how far parsing got.
 */
export function skipItem(tokens: TokenStream, reached: number): void {
  const open: TokenKind[] = [];
  let openBraces = 0;
  let openStrings = 0;
  const start = tokens.position;
  for (; !tokens.at('end'); tokens.next()) {
    const { kind } = tokens.peek();
    if (kind === 'open-quote' || kind === 'open-heredoc') openStrings++;
    else if (kind === 'close-quote' || kind === 'close-heredoc' || kind === 'unclosed') openStrings--;
    if (openStrings > 0) continue;

    if (kind === '{' || kind === '[' || kind === '(') {
      open.push(kind);
      if (kind === '{') openBraces++;
    } else if (kind === ']' || kind === ')') {
      if (open.at(-1) !== '{') open.pop();
    } else if (kind === '}' && openBraces > 0) {
      open.length = open.lastIndexOf('{');
      openBraces--;
    } else if (kind === '}' || (kind === 'newline' && open.length === 0)) {
      if (tokens.position >= reached && tokens.position > start) return;
    }
  }
}

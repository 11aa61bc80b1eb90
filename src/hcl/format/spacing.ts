import { useMemory } from '../../diagnostics/memory.js';
import type { Token, TokenKind } from '../syntax/token.js';
import { isCloser, isOpener } from './indentation.js';

const NO_SPACE_BEFORE = new Set<TokenKind>(['.', ',', '...', 'text', 'close-quote', 'close-heredoc']);
const NO_SPACE_AFTER = new Set<TokenKind>(['.', '!', 'text', 'open-quote', 'open-heredoc']);

/**
 * After these tokens, a minus is a sign and gets no space after it. Packer's list lacks `=>`, `${` and keywords, so
 * ours does too.
 */
// prettier-ignore
const BEFORE_A_SIGN = new Set<TokenKind>([
  '(', '[', '{', ',', '=', ':', '?', '!',
  '+', '-', '*', '/', '%', '==', '!=', '<', '<=', '>', '>=', '&&', '||',
]);

/** The text of tokens on one line, with one space or none between each two. */
export function spaced(source: string, tokens: readonly Token[]): string {
  const pieces: string[] = [];
  let earlier: TokenKind | undefined;
  let left: Token | undefined;
  for (const token of tokens) {
    if (left !== undefined && takesSpace(source, earlier, left, token.kind)) pieces.push(' ');
    useMemory();
    pieces.push(source.slice(token.start, token.end));
    earlier = left?.kind;
    left = token;
  }
  return pieces.join('');
}

function takesSpace(source: string, earlier: TokenKind | undefined, left: Token, right: TokenKind): boolean {
  if (NO_SPACE_AFTER.has(left.kind) || NO_SPACE_BEFORE.has(right)) return false;
  switch (left.kind) {
    case ',':
      return true;
    case '-':
      return earlier !== undefined && !BEFORE_A_SIGN.has(earlier);
    case '{':
      return right !== '}';
    case '::':
      return right !== 'name';
    case 'name':
      if (right === '(' || right === '::') return false;
      // In `for x in [1]`, the bracket starts a list and is not an index, so it gets a space.
      if (earlier === 'name' && source.slice(left.start, left.end) === 'in') return true;
      break;
    default:
  }
  return takesSpaceAroundBrackets(left.kind, right);
}

/** Braces have spaces inside them, as in `{ a = 1 }` and `"${ { a = 1 } }"`; other brackets have none. */
function takesSpaceAroundBrackets(left: TokenKind, right: TokenKind): boolean {
  switch (right) {
    case '}':
      return true;
    case '{':
      return left !== '(' && left !== '[';
    case '[':
      return left !== 'name' && left !== 'number' && !isOpener(left) && !isCloser(left);
    case 'sequence-end':
      return left === '}';
    case '${':
    case '%{':
      return false;
    default:
      return !isOpener(left) && !isCloser(right);
  }
}

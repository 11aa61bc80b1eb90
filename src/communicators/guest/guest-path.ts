const WINDOWS_PATH = /^(?:[a-z]:(?:[\\/]|$)|\\\\)/i;
const PLAIN = /^[\w@%+=:,./-]*$/;

/** What a template may leave to the guest's shell: a leading `~`, a variable, and a space that it escaped itself. */
const LEFT_TO_SHELL = String.raw`^~[\w.-]*(?=/|$)|\$\w+|\$\{\w+\}|\\ `;
const PATTERN = String.raw`[*?]|\[[!^]?[\w.-]+\]`;
const SPECIAL = String.raw`[^\w@%+=:,./\u0080-\uffff-]`;

export interface GuestWordOptions {
  /** Leaves `*`, `?` and `[a-z]` for the shell to expand. */
  readonly patterns?: boolean;
  /** Takes the last name as it stands, as in `Outer$Inner.class`. */
  readonly literalName?: boolean;
}

/** A path as one word of a command line, for whichever shell the guest has. `~` and `$HOME` keep their meaning. */
export function guestWord(path: string, { patterns = false, literalName = false }: GuestWordOptions = {}): string {
  if (WINDOWS_PATH.test(path)) {
    const slashed = path.replaceAll('\\', '/');
    return PLAIN.test(slashed) ? slashed : `"${slashed}"`;
  }
  const literalFrom = literalName && path.includes('/') ? path.lastIndexOf('/') : Infinity;
  const tokens = new RegExp(`(${LEFT_TO_SHELL}${patterns ? `|${PATTERN}` : ''})|${SPECIAL}`, 'g');
  const word = path.replace(tokens, (token, kept: string | undefined, offset: number) => {
    if (kept === undefined || offset > literalFrom) return token.replace(new RegExp(SPECIAL, 'g'), escapeCharacter);
    return token.startsWith('$') ? `"${token}"` : token;
  });
  return word.startsWith('-') ? `./${word}` : word;
}

/** Whether the path means something else once the guest's shell has read it. */
export function needsGuestShell(path: string): boolean {
  return WINDOWS_PATH.test(path) || new RegExp(LEFT_TO_SHELL).test(path);
}

/** The folder, with its last separator, and the name. The folder is empty for a bare name. */
export function splitGuestPath(path: string): { folder: string; name: string } {
  const cut = Math.max(path.lastIndexOf('/'), WINDOWS_PATH.test(path) ? path.lastIndexOf('\\') : -1) + 1;
  return { folder: path.slice(0, cut), name: path.slice(cut) };
}

function escapeCharacter(character: string): string {
  return character === '\n' ? "'\n'" : `\\${character}`;
}

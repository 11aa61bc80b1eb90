/** A literal in double quotes, in which Ruby interpolates nothing. */
export function rubyString(text: string): string {
  return JSON.stringify(text).replaceAll('#', '\\#');
}

/** Quotes text as a Ruby string literal, escaped so that Ruby interpolates nothing in it. */
export function rubyString(text: string): string {
  return JSON.stringify(text).replaceAll('#', '\\#');
}

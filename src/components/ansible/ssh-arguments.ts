/**
 * The value of `--ssh-extra-args`, which Ansible splits as a shell would. Each element reaches `ssh` as one argument,
 * unless it can only be meant as several.
 */
export function joinSshArguments(elements: readonly string[]): string {
  const words = elements
    .map((element) => element.trim())
    .filter((element) => element !== '')
    .map((element) => (isCommandLineText(element) ? element : `'${element.replaceAll("'", `'"'"'`)}'`));
  // Some versions of Ansible strip a quote from both ends of the value. The space prevents that.
  return `${words.join(' ')} `;
}

/** True for text such as `-o A=b -o C=d`, `-F file` or `-o 'A=b c'`, which `ssh` would not take as one argument. */
function isCommandLineText(element: string): boolean {
  const unquoted = element.replace(/'[^']*'|"[^"]*"/g, 'x');
  if (/['"]/.test(unquoted)) return false;
  if (/^(?:-o\s*)?['"]/.test(element)) return true;
  // The value of ProxyCommand and its like is the rest of the element, options included, unless it is all in quotes.
  if (/^(?:-o\s*)?\w+Command[=\s]/i.test(element))
    return /^[^'"]*?Command=(['"])(?:(?!\1).)*\1(?:$|\s+-o)/is.test(element);
  return /^-[^o]\s|^-.*\s-\w/s.test(unquoted);
}

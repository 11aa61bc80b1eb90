/** What the arguments of `ansible-playbook` name. */
export interface CommandLine {
  /** The values of `-e`: `@file`, `name=value` pairs, or YAML. */
  readonly extraVariables: string[];
  readonly inventories: string[];
  readonly modulePaths: string[];
  /** Arguments that belong to no flag above, among them any further playbooks. */
  readonly others: string[];
}

/** Ansible takes any unambiguous start of a long flag. */
const FLAGS: readonly (readonly [RegExp, keyof CommandLine | undefined])[] = [
  [/^(?:--e[a-z-]*(?:[=\s]+|$)|-v*e[=\s]*)/, 'extraVariables'],
  [/^(?:--inv[a-z-]*(?:[=\s]+|$)|-v*i[=\s]*)/, 'inventories'],
  [/^(?:--mod[a-z-]*(?:[=\s]+|$)|-v*M[=\s]*)/, 'modulePaths'],
  // These name keys and passwords, which only open what is counted already.
  [/^--(?:vault-[a-z-]+|private-key|key-file|[a-z-]+-pass(?:word)?-file)(?:[=\s]+|$)/, undefined],
];

export function parseCommandLine(args: readonly string[]): CommandLine {
  const parsed: CommandLine = { extraVariables: [], inventories: [], modulePaths: [], others: [] };
  const remaining = [...args];
  for (let argument = remaining.shift(); argument !== undefined; argument = remaining.shift()) {
    const word = argument.trim();
    const flag = FLAGS.find(([pattern]) => pattern.test(word));
    if (flag === undefined) {
      parsed.others.push(word);
      continue;
    }
    const [pattern, list] = flag;
    const value = word.replace(pattern, '') || (remaining.shift() ?? '');
    if (list !== undefined) parsed[list].push(value.trim().replace(/^(["'])(.*)\1$/s, '$2'));
  }
  return parsed;
}

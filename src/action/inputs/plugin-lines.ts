import type { WantedPlugin } from '../../engine/commands/init.js';
import { parseConstraint } from '../../go/version/constraint.js';
import { sourceProblem } from '../../plugins/requirement.js';
import type { InputReader } from './input-reader.js';

/** Reads the `plugins` input: one `SOURCE [CONSTRAINT]` a line. Empty lines and `#` comments are passed over. */
export function readPluginLines(reader: InputReader): WantedPlugin[] {
  const lines = reader.block('plugins').split('\n');
  return lines.flatMap((written, index) => {
    const line = written.replace(/(?:^|\s)#.*/, '').trim();
    if (line === '') return [];
    const [source = '', ...rest] = line.split(/\s+/);
    // People copy the constraint with the quotes that it has in a template or on a command line.
    const version = rest.join(' ').replace(/^(["'])(.*)\1$/, '$2');
    const problem = sourceProblem(source) ?? constraintProblem(version);
    if (problem === undefined) return [{ source, version }];
    reader.reject('plugins', `has "${line}" on line ${index + 1}, which is not "SOURCE [CONSTRAINT]". ${problem}`);
    return [];
  });
}

function constraintProblem(version: string): string | undefined {
  if (version === '' || parseConstraint(version) !== undefined) return undefined;
  return `"${version}" is not a version or a constraint such as "~> 1.2". Give each plugin a line of its own.`;
}

import { Failure } from '../../diagnostics/failure.js';
import type { WantedPlugin } from '../../engine/commands/init.js';
import { parseConstraint } from '../../go/version/constraint.js';
import { sourceProblem } from '../../plugins/requirement.js';

/** Reads the `plugins` input: one `SOURCE [CONSTRAINT]` a line. Empty lines and `#` comments are passed over. */
export function parsePluginLines(text: string): WantedPlugin[] {
  return text.split('\n').flatMap((written, index) => {
    const line = written.replace(/(?:^|\s)#.*/s, '').trim();
    if (line === '') return [];
    const [source = '', ...rest] = line.split(/\s+/);
    // People copy the constraint with the quotes that it has in a template or on a command line.
    const version = rest.join(' ').replace(/^(["'])(.*)\1$/, '$2');
    const problem = sourceProblem(source) ?? constraintProblem(version);
    if (problem === undefined) return [{ source, version }];
    throw new Failure(`Line ${index + 1} of the "plugins" input is not "SOURCE [CONSTRAINT]": "${line}". ${problem}`);
  });
}

function constraintProblem(version: string): string | undefined {
  if (version === '' || parseConstraint(version) !== undefined) return undefined;
  return `"${version}" is not a version or a constraint such as "~> 1.2". Give each plugin a line of its own.`;
}

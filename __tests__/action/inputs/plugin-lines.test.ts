import { expect, test } from 'vitest';
import { InputReader } from '../../../src/action/inputs/input-reader.js';
import { readPluginLines } from '../../../src/action/inputs/plugin-lines.js';
import { Diagnostics } from '../../../src/diagnostics/diagnostic.js';

const source = 'github.com/hashicorp/amazon';

function read(text: string) {
  const diagnostics = new Diagnostics();
  const plugins = readPluginLines(new InputReader({ INPUT_PLUGINS: text }, diagnostics));
  return { plugins, problems: diagnostics.all.map(({ detail }) => detail) };
}

test.each([
  { name: 'a source alone takes any version', line: source, version: '' },
  { name: 'a constraint may hold spaces', line: `  ${source}\t>= 1.2, < 2 \r`, version: '>= 1.2, < 2' },
  { name: 'quotes around a constraint are dropped', line: `${source} "~> 1"`, version: '~> 1' },
  { name: 'comments and empty lines are passed over', line: `# AWS\n\n${source} 1.2.3 # pinned\r\n`, version: '1.2.3' },
])('$name', ({ line, version }) => {
  expect(read(line)).toEqual({ plugins: [{ source, version }], problems: [] });
});

test.each([
  { line: 'amazon', cause: 'A plugin source names a host, an owner and a plugin' },
  { line: `${source} latest`, cause: '"latest" is not a version or a constraint' },
  { line: `${source} ${source}`, cause: `"${source}" is not a version or a constraint` },
  { line: `${source}@1.2.3`, cause: 'The plugin name "amazon@1.2.3" may hold only' },
])('"$line" is refused with its line and cause', ({ line, cause }) => {
  expect(read(`${source}\n\n${line}`).problems).toEqual([
    expect.stringContaining(
      `The "plugins" input has "${line}" on line 3, which is not "SOURCE [CONSTRAINT]". ${cause}`,
    ),
  ]);
});

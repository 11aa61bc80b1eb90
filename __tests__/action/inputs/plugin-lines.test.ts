import { expect, test } from 'vitest';
import { parsePluginLines } from '../../../src/action/inputs/plugin-lines.js';

const source = 'github.com/hashicorp/amazon';

test.each([
  { name: 'a source alone takes any version', line: source, version: '' },
  { name: 'a constraint may hold spaces', line: `  ${source}\t>= 1.2, < 2 \r`, version: '>= 1.2, < 2' },
  { name: 'quotes around a constraint are dropped', line: `${source} "~> 1"`, version: '~> 1' },
  { name: 'comments and empty lines are passed over', line: `# AWS\n\n${source} 1.2.3 # pinned\r\n`, version: '1.2.3' },
])('$name', ({ line, version }) => {
  expect(parsePluginLines(line)).toEqual([{ source, version }]);
});

test.each([
  { line: 'amazon', cause: 'A plugin source names a host, an owner and a plugin' },
  { line: `${source} latest`, cause: '"latest" is not a version or a constraint' },
  { line: `${source} ${source}`, cause: `"${source}" is not a version or a constraint` },
  { line: `${source}@1.2.3`, cause: 'The plugin name "amazon@1.2.3" may hold only' },
])('"$line" is refused with its line and cause', ({ line, cause }) => {
  expect(() => parsePluginLines(`${source}\n\n${line}`)).toThrow(
    `Line 3 of the "plugins" input is not "SOURCE [CONSTRAINT]": "${line}". ${cause}`,
  );
});

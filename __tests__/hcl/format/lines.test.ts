import { describe, expect, it } from 'vitest';
import { formatHcl } from '../../../src/hcl/format/format.js';

describe('the layout of lines', () => {
  it.each([
    ['an empty line in a block gets no indent', ['a {', '   ', '}'], ['a {', '', '}']],
    ['a comment alone on its line is not aligned', ['long = 1 # x', '  # y'], ['long = 1 # x', '# y']],
    ['a wide key counts as what a reader sees', ['e\u0301e\u0301 = 1', 'abc = 2'], ['e\u0301e\u0301  = 1', 'abc = 2']],
    ['a closed value does not indent the next line', ['a = [(1)]', '  b = 2'], ['a = [(1)]', 'b = 2']],
    ['parentheses indent', ['a = (', '1', ')'], ['a = (', '  1', ')']],
    ['an interpolation indents', ['a = "${', 'b', '}"'], ['a = "${', '  b', '}"']],
    ['a tuple in a call follows its bracket', ['a = f( [ 1 ] )'], ['a = f([1])']],
    ['an index follows a call', ['a = f() [0]'], ['a = f()[0]']],
    ['a tuple is set apart from an operator', ['a = b?[1]:[2]'], ['a = b ? [1] : [2]']],
    ['a minus after a closer is an operator', ['a = (1)-2'], ['a = (1) - 2']],
    ['a directive follows an interpolation', ['a = "${ b }%{ if c }d%{ endif }"'], ['a = "${b}%{if c}d%{endif}"']],
    ['two runs are aligned apart', ['a=1', 'bb=2', '', 'ccc=3', 'd=4'], ['a  = 1', 'bb = 2', '', 'ccc = 3', 'd   = 4']],
  ])('%s', (_name, lines, expected) => {
    expect(formatHcl(`${lines.join('\n')}\n`)).toBe(`${expected.join('\n')}\n`);
  });

  it('refuses to add more than 64 MiB of padding', () => {
    const text = `${'a'.repeat(2 ** 17)} = 1\n${'b = 1\n'.repeat(513)}`;
    expect(() => formatHcl(text)).toThrow('Aligning neighbouring lines would add more than 64 MiB of spaces.');
  });
});

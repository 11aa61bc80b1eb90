import { describe, expect, it } from 'vitest';
import { formatHcl } from '../../../src/hcl/format/format.js';
import { resultOf, type Reader } from '../../support/hcl-examples.js';

const formatted: Reader = ({ text }) => formatHcl(text);

describe('spacing', () => {
  it.each([
    [
      'binary operators get a space on each side',
      'a=1+2*3-4/5%6==7&&b||c<d',
      'a = 1 + 2 * 3 - 4 / 5 % 6 == 7 && b || c < d',
    ],
    [
      'a minus after an opener or a separator is a sign',
      'a = [- 1, - 2, (- 3), { b : - 4 }, c ? - 5 : 6]',
      'a = [-1, -2, (-3), { b : -4 }, c ? -5 : 6]',
    ],
    ['a minus after arithmetic is a sign', 'a = 1 + - 1 - - 1 * - 1 / - 1 % - 1', 'a = 1 + -1 - -1 * -1 / -1 % -1'],
    [
      'a minus after a comparison is a sign',
      'a = [b == - 1, b != - 1, b < - 1, b <= - 1, b > - 1, b >= - 1]',
      'a = [b == -1, b != -1, b < -1, b <= -1, b > -1, b >= -1]',
    ],
    ['a minus after logic is a sign', 'a = ! - 1 && - 1 || - 1', 'a = !-1 && -1 || -1'],
    ['a minus after an arrow is no sign', 'a = {for x in y:x=>-1}', 'a = { for x in y : x => - 1 }'],
    ['calls are tight', 'a = b :: c ( 1 , d ... )', 'a = b::c(1, d...)'],
    ['steps are tight', 'a = b . c [ 0 ] [ * ] . 1 [ 2 ]', 'a = b.c[0][*].1[2]'],
    ['a comma keeps its space before a closer', 'a = [1,]', 'a = [1, ]'],
    [
      'braces have spaces inside unless they are empty',
      'a = [{b={ }},f({c=[[1]]})]',
      'a = [{ b = {} }, f({ c = [[1]] })]',
    ],
    ['the in of a loop is not indexed', 'a = [for x in[1]:in [0]]', 'a = [for x in [1] : in[0]]'],
    ['sequences are tight', 'a = "b  ${ c }${ d } %{ if e }%{ endif }"', 'a = "b  ${c}${d} %{if e}%{endif}"'],
    ['an object in a sequence is set apart', 'a = "${{b=1}}"', 'a = "${ { b = 1 } }"'],
    ['labels are spaced but not quoted', 'a   b"c"{}', 'a b "c" {}'],
    ['a lone interpolation stays', 'a = "${b}"', 'a = "${b}"'],
    [
      'blanks at the end of a line go',
      'a = 1 \t\n \n',
      `a = 1

`,
    ],
    ['blanks at the end of the file stay as spaces', 'a = 1\n\t ', 'a = 1\n  '],
  ])('%s', async (_name, text, expected) => {
    expect(await resultOf(formatted, text)).toBe(expected);
  });
});

describe('indentation', () => {
  it.each([
    [
      'each block adds two spaces',
      `a {
b {
# c

d = 1
      }
}
`,
      `a {
  b {
    # c

    d = 1
  }
}
`,
    ],
    [
      'several openers on a line add one level',
      `a = f([{
b = 1
}])
c = 1
`,
      `a = f([{
  b = 1
}])
c = 1
`,
    ],
    [
      'a level lasts until all its brackets close',
      `a = [[
1
]
]
`,
      `a = [[
  1
  ]
]
`,
    ],
    [
      'a line that closes and opens stays inside',
      `a = [{
b = 1
}, {
b = 2
}]
`,
      `a = [{
  b = 1
  }, {
  b = 2
}]
`,
    ],
    [
      'a sign can start a line',
      `a = [
- 1
]
`,
      `a = [
  -1
]
`,
    ],
    [
      'a heredoc keeps its text',
      `a {
b = f(<<E
   c
 E
)
}
`,
      `a {
  b = f(<<E
   c
 E
  )
}
`,
    ],
  ])('%s', async (_name, text, expected) => {
    expect(await resultOf(formatted, text)).toBe(expected);
  });
});

describe('alignment', () => {
  it.each([
    [
      'neighbouring equals signs line up',
      `a = 1
ccc = 2
bb    = 3
`,
      `a   = 1
ccc = 2
bb  = 3
`,
    ],
    [
      'an empty line or a comment ends a run',
      `a = 1

bb = 2
# c
ccc = 3
`,
      `a = 1

bb = 2
# c
ccc = 3
`,
    ],
    [
      'a value that stays open is not aligned',
      `a = 1
long = [
]
`,
      `a = 1
long = [
]
`,
    ],
    [
      'comments line up after the aligned values',
      `a = 1000 # x
bbb = 2 // y
c {} # z
`,
      `a   = 1000 # x
bbb = 2    // y
c {}       # z
`,
    ],
    [
      'comments line up across levels',
      `a { # x
b = 1 # y
} # z
`,
      `a {     # x
  b = 1 # y
}       # z
`,
    ],
    [
      'a block comment before a line end is not aligned',
      `a = 1000 /* x */
b = 2 /* y */
`,
      `a = 1000 /* x */
b = 2 /* y */
`,
    ],
    ['a block comment that ends the file is aligned', 'a = 1000 # x\nb = 2 /* y */', 'a = 1000 # x\nb = 2    /* y */'],
    [
      'width counts what a reader sees',
      `a = "😀e\u0301" # x
b = "abc" # y
`,
      `a = "😀e\u0301"  # x
b = "abc" # y
`,
    ],
    ['CRLF stays', 'a=1\r\nbb=2\r\n', 'a  = 1\r\nbb = 2\r\n'],
  ])('%s', async (_name, text, expected) => {
    expect(await resultOf(formatted, text)).toBe(expected);
  });
});

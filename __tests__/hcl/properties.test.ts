import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Diagnostics } from '../../src/diagnostics/diagnostic.js';
import { SourceFile } from '../../src/diagnostics/source-file.js';
import { formatHcl } from '../../src/hcl/format/format.js';
import { tokenize } from '../../src/hcl/syntax/lexer.js';
import { parseJsonBody, parseNative } from '../../src/hcl/syntax/parse.js';
import { fromPlain, toPlain } from '../../src/hcl/values/plain.js';
import { isWhollyKnown } from '../../src/hcl/values/value.js';
import { evaluateText } from '../support/expressions.js';
import { mutated } from '../support/mutations.js';

const EXPRESSIONS = [
  '[for i, v in ["a", "b"] : "${i}=${upper(v)}" if v != ""]',
  '{ for k, v in { a = 1, "b" : 2.5e3 } : k => -v... }',
  'true ? [{ a = 1 }][*].a : [{ a = 2 }].*.a',
  '"%{ for x in range(3) ~} ${x % 2} %{ if !(x > 1) }a%{ else }\\u00e9%{ endif }%{ endfor }"',
  'format("%5.2f %[1]q %v", 1 / 3, max([1, 2]...))',
  'try(yamldecode("a: &x [1]\\nb: *x").b.0, regex("(?P<n>a+)", "caa"))',
];
const FILES = [
  'source null bare {\n  lone = "${var.a}"\n  text = "two  blanks"  #  kept\n  group = ((1))\n}\n',
  ...EXPRESSIONS.map((expression) => `a = ${expression} # note\nlonger=1\n`),
  'b "x" y {\n/* c */ one { k = 1 }\n  t = <<-E\n   a ${v}\n  E\n  m = {\n a=1 // c\n bb = f(\n1,\n)\n}\n}\n',
];
const PIECES = [
  ...'{}[]()"\\\n\t $%~*.,:=?#/-!<é😀0a\0',
  '${',
  '%{',
  '<<E\n',
  '/*',
  'for ',
  ' in ',
  '=>',
  'null',
  '1e999',
];

function problemsIn(text: string, parse: typeof parseNative | typeof parseJsonBody = parseNative) {
  const diagnostics = new Diagnostics();
  parse(new SourceFile('test', text), diagnostics);
  return diagnostics.all;
}

test.each([
  ['native', FILES, parseNative],
  ['JSON', ['{"a": [1.5e3, null, {"b": "${x}\\u00e9\\n"}], "c": true}'], parseJsonBody],
])('the %s parser reports what is wrong inside the text, and never throws', (_syntax, samples, parse) => {
  fc.assert(
    fc.property(mutated(samples, PIECES), (text) =>
      problemsIn(text, parse).every(({ subject }) => subject!.start <= subject!.end && subject!.end <= text.length),
    ),
  );
});

test('a mutated expression has a value or a diagnostic', async () => {
  await fc.assert(
    fc.asyncProperty(mutated(EXPRESSIONS, PIECES), async (text) => {
      const { value, problems } = await evaluateText(text);
      return isWhollyKnown(value) || problems.length > 0;
    }),
  );
});

test('fmt changes only the blanks between tokens, and changes nothing the second time', () => {
  const withoutBlanks = (text: string) => text.replace(/[ \t]/g, '');
  // Blanks inside a string, a heredoc or a comment are part of a token, and must stay.
  const tokensOf = (text: string) =>
    tokenize(text, 'code').map(({ kind, start, end }) => [kind, text.slice(start, end)]);
  fc.assert(
    fc.property(mutated(FILES, [' ', '\t', '\n', '   ', '\n\n', ...PIECES]), (text) => {
      fc.pre(problemsIn(text).length === 0);
      const once = formatHcl(text);
      expect(withoutBlanks(once)).toBe(withoutBlanks(text));
      expect(tokensOf(once)).toEqual(tokensOf(text));
      expect(formatHcl(once)).toBe(once);
    }),
  );
});

const text = fc
  .oneof(fc.string({ unit: 'grapheme' }), mutated(['a: b', 'yes', '1.0', '__proto__', 'word '.repeat(30)], PIECES))
  .map((each) => Buffer.from(each).toString().normalize());
const { data } = fc.letrec((tie) => ({
  data: fc.oneof(
    { maxDepth: 3 },
    fc.oneof(text, fc.integer(), fc.boolean(), fc.constant(null)),
    fc.array(tie('data'), { maxLength: 4 }),
    fc.array(fc.tuple(text, tie('data')), { maxLength: 4 }).map((entries) => Object.fromEntries(entries)),
  ),
}));

test.each(['json', 'yaml'])('%s round-trips', async (format) => {
  await fc.assert(
    fc.asyncProperty(data, async (given) => {
      const { value, problems } = await evaluateText(`${format}decode(${format}encode(x))`, { x: fromPlain(given) });
      expect([problems, toPlain(value)]).toEqual([[], given]);
    }),
  );
});

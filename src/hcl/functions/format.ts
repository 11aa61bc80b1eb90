import { useMemoryForText } from '../../diagnostics/memory.js';
import { CallError } from '../eval/scope.js';
import { encodeJson, encodeJsonString } from '../values/json.js';
import { BOOL, listOf, NUMBER, STRING } from '../values/type.js';
import { listValue, stringValue, type Value } from '../values/value.js';
import { defineFunction, param, quote } from './define.js';
import { formatDecimal, formatInteger, type Verb } from './format-number.js';
import { checkLength } from './text.js';
import { graphemeCount, graphemesOf } from '../values/graphemes.js';
import { converted } from './unified.js';

const VERB = /%(?:%|([-+# 0]*)([1-9]\d*)?(?:(\.)(\d*))?(?:\[([1-9]\d*)\])?([A-Za-z])?)/g;
const PARAMETERS = [param.string('format'), param.many(param.value('values', { allowsNull: true }))] as const;

type Group = string | undefined;

function format(text: string, values: readonly Value[]): string {
  let next = 1;
  let highest = 0;
  let length = 0;
  const result = text.replace(
    VERB,
    (written, flags: Group, width: Group, dot: Group, precision: Group, index: Group, letter: Group) => {
      if (written === '%%') return '%';
      if (letter === undefined)
        throw new CallError(`${quote(written)} is not a whole verb. For a percent sign, write %%.`);
      const position = index === undefined ? next : Number(index);
      const value = values[position - 1];
      if (value === undefined) throw new CallError(`There is no argument left for ${quote(written)}.`);
      next = position + 1;
      highest = Math.max(highest, position);
      const verb = {
        letter,
        flags: flags ?? '',
        width: Number(width ?? 0),
        precision: dot ? Number(precision) : undefined,
      };
      checkLength(length + verb.width + (verb.precision ?? 0));
      const piece = formatValue(value, verb);
      length += piece.length;
      checkLength(length);
      useMemoryForText(piece.length);
      return piece;
    },
  );
  if (highest < values.length) throw new CallError('The format has no verb for this argument.', highest + 1);
  return result;
}

function formatValue(value: Value, verb: Verb): string {
  const { letter, flags, precision = 0 } = verb;
  if (letter === 'v') {
    if (flags.includes('#') || (value.kind !== 'string' && value.kind !== 'number'))
      return pad(encodeJson(value), verb);
    const plain = { letter: 'g', flags: '', width: 0, precision: undefined };
    return pad(value.kind === 'string' ? value.value : formatDecimal(value.value, plain), verb);
  }
  if (!'tbdoxXeEfgGsq'.includes(letter)) throw new CallError(`There is no verb %${letter}.`);
  const fitted = converted(value, letter === 't' ? BOOL : 'sq'.includes(letter) ? STRING : NUMBER);
  if (fitted.kind === 'bool') return String(fitted.value);
  if (fitted.kind === 'number') return ('bdoxX'.includes(letter) ? formatInteger : formatDecimal)(fitted.value, verb);
  if (fitted.kind !== 'string') throw new CallError(`%${letter} cannot format null.`);
  const text = precision > 0 ? graphemesOf(fitted.value).slice(0, precision).join('') : fitted.value;
  return pad(letter === 'q' ? encodeJsonString(text) : text, verb);
}

function pad(text: string, { flags, width }: Verb): string {
  if (width === 0) return text;
  const fill = (flags.includes('0') ? '0' : ' ').repeat(Math.max(0, width - graphemeCount(text)));
  return flags.includes('-') ? text + fill : fill + text;
}

export const FORMAT_FUNCTIONS = {
  format: defineFunction({
    doc: "Formats values with Go's verbs: `%v %#v %t %b %d %o %x %X %e %E %f %g %G %s %q`, with flags, width, precision and `[n]`.",
    example: { call: 'format("%s-%03d", "web", 7)', result: '"web-007"' },
    parameters: PARAMETERS,
    returns: STRING,
    run: ([text, values]) => format(text, values),
  }),
  formatlist: defineFunction({
    doc: 'As `format`, once for each element of the arguments that are lists. Those must be of one length.',
    example: { call: 'formatlist("%s=%s", ["A", "B"], "1")', result: '["A=1", "B=1"]' },
    parameters: PARAMETERS,
    returns: listOf(STRING),
    run([text, values]) {
      const count = values.find((value) => value.kind === 'sequence')?.items.length ?? 1;
      const odd = values.findIndex((value) => value.kind === 'sequence' && value.items.length !== count);
      if (odd !== -1) throw new CallError(`This list differs in length from the first, which has ${count}.`, odd + 1);
      let length = 0;
      const lines = Array.from({ length: count }, (_, row) => {
        const line = format(
          text,
          values.map((value) => (value.kind === 'sequence' ? (value.items[row] ?? value) : value)),
        );
        checkLength((length += line.length));
        return stringValue(line);
      });
      return listValue(STRING, lines);
    },
  }),
};

import { MAX_VALUE_ELEMENTS } from '../eval/limits.js';
import { CallError } from '../eval/scope.js';
import { goLower, goUpper } from '../../go/fmt/letter-case.js';
import { BOOL, listOf, STRING } from '../values/type.js';
import { listValue, stringValue } from '../values/value.js';
import { defineFunction, defineTextFunction, param } from './define.js';
import { checkLength, splitText } from './text.js';
import { graphemesOf } from '../values/graphemes.js';

const TEXT = param.string('text');
const WHITE_SPACE = /\p{White_Space}/u;
/** The start of a word: it follows white space, or ASCII that is no letter, digit or underscore. */
const WORD_START = /(?<=^|\p{White_Space}|[^\w\P{ASCII}])./gsu;

function trimWhile(text: string, isCut: (character: string) => boolean): string {
  let start: number | undefined;
  let end = 0;
  let offset = 0;
  for (const character of text) {
    if (!isCut(character)) {
      start ??= offset;
      end = offset + character.length;
    }
    offset += character.length;
  }
  return text.slice(start, end);
}

export const STRING_FUNCTIONS = {
  chomp: defineTextFunction({
    doc: 'Removes the line ends at the end of a string.',
    example: { call: 'chomp("ready\\r\\n")', result: '"ready"' },
    run(text) {
      let end = text.length;
      while (text[end - 1] === '\n' || text[end - 1] === '\r') end--;
      return text.slice(0, end);
    },
  }),
  endswith: defineFunction({
    doc: 'Whether a string ends with another.',
    example: { call: 'endswith("disk.qcow2", ".qcow2")', result: 'true' },
    parameters: [TEXT, param.string('suffix')],
    returns: BOOL,
    run: ([text, suffix]) => text.endsWith(suffix),
  }),
  indent: defineFunction({
    doc: 'Puts spaces before every line but the first.',
    example: { call: 'indent(2, "a\\nb")', result: '"a\\n  b"' },
    parameters: [param.integer('spaces'), TEXT],
    returns: STRING,
    run([spaces, text]) {
      if (spaces < 0) throw new CallError('The number of spaces cannot be negative.', 0);
      const lines = splitText(text, '\n');
      checkLength(text.length + spaces * lines.length);
      return lines.join(`\n${' '.repeat(spaces)}`);
    },
  }),
  join: defineFunction({
    doc: 'Joins the strings of one or more lists, with a separator between them.',
    example: { call: 'join("-", ["web", 2])', result: '"web-2"' },
    parameters: [param.string('separator'), param.strings('list'), param.many(param.strings('lists'))],
    returns: STRING,
    run([separator, first, others]) {
      const texts = [first, ...others].flat();
      checkLength(separator.length * texts.length);
      return texts.join(separator);
    },
  }),
  lower: defineTextFunction({
    doc: 'The string in lower case.',
    example: { call: 'lower("ARM64")', result: '"arm64"' },
    run: goLower,
  }),
  replace: defineFunction({
    doc: 'Replaces every occurrence of plain text. For patterns there is `regex_replace`.',
    example: { call: 'replace("1.2.3", ".", "-")', result: '"1-2-3"' },
    parameters: [TEXT, param.string('old'), param.string('new')],
    returns: STRING,
    run([text, old, replacement]) {
      const pieces = old === '' ? ['', ...splitText(text, ''), ''] : splitText(text, old);
      checkLength(replacement.length * (pieces.length - 1));
      return pieces.join(replacement);
    },
  }),
  split: defineFunction({
    doc: 'Cuts a string at each separator.',
    example: { call: 'split(",", "a,,b")', result: '["a", "", "b"]' },
    parameters: [param.string('separator'), TEXT],
    returns: listOf(STRING),
    run([separator, text]) {
      // Stop one piece above the limit. That is enough for the check on the result to fail.
      const most = MAX_VALUE_ELEMENTS + 1;
      const pieces = separator === '' ? Array.from(text.slice(0, 2 * most)) : text.split(separator, most);
      return listValue(STRING, pieces.slice(0, most).map(stringValue));
    },
  }),
  startswith: defineFunction({
    doc: 'Whether a string starts with another.',
    example: { call: 'startswith("ubuntu-24", "debian")', result: 'false' },
    parameters: [TEXT, param.string('prefix')],
    returns: BOOL,
    run: ([text, prefix]) => text.startsWith(prefix),
  }),
  strcontains: defineFunction({
    doc: 'Whether a string holds another.',
    example: { call: 'strcontains("x86_64", "86")', result: 'true' },
    parameters: [TEXT, param.string('part')],
    returns: BOOL,
    run: ([text, part]) => text.includes(part),
  }),
  strrev: defineTextFunction({
    doc: 'The characters of a string in reverse order.',
    example: { call: 'strrev("héllo")', result: '"olléh"' },
    run: (text) => graphemesOf(text).reverse().join(''),
  }),
  substr: defineFunction({
    doc: 'A part of a string. A negative offset counts from the end, and a negative length takes all the rest.',
    example: { call: 'substr("3f9a2c71d", 0, 7)', result: '"3f9a2c7"' },
    parameters: [TEXT, param.integer('offset'), param.integer('length')],
    returns: STRING,
    run([text, offset, length]) {
      const rest = graphemesOf(text).slice(offset);
      // In Packer a length of zero also takes the rest once the offset is negative.
      return (length < 0 || (length === 0 && offset < 0) ? rest : rest.slice(0, length)).join('');
    },
  }),
  title: defineTextFunction({
    doc: 'Puts the first letter of each word in upper case.',
    example: { call: 'title("base image")', result: '"Base Image"' },
    run: (text) => text.replace(WORD_START, goUpper),
  }),
  trim: defineFunction({
    doc: 'Removes any of the given characters from both ends of a string.',
    example: { call: 'trim("/srv/app/", "/")', result: '"srv/app"' },
    parameters: [TEXT, param.string('characters')],
    returns: STRING,
    run: ([text, characters]) => trimWhile(text, (character) => characters.includes(character)),
  }),
  trimprefix: defineFunction({
    doc: 'Removes a prefix, if the string has it.',
    example: { call: 'trimprefix("v1.4", "v")', result: '"1.4"' },
    parameters: [TEXT, param.string('prefix')],
    returns: STRING,
    run: ([text, prefix]) => (text.startsWith(prefix) ? text.slice(prefix.length) : text),
  }),
  trimspace: defineTextFunction({
    doc: 'Removes white space from both ends of a string.',
    example: { call: 'trimspace(" a b\\n")', result: '"a b"' },
    run: (text) => trimWhile(text, (character) => WHITE_SPACE.test(character)),
  }),
  trimsuffix: defineFunction({
    doc: 'Removes a suffix, if the string has it.',
    example: { call: 'trimsuffix("root.tar.gz", ".gz")', result: '"root.tar"' },
    parameters: [TEXT, param.string('suffix')],
    returns: STRING,
    run: ([text, suffix]) => (text.endsWith(suffix) ? text.slice(0, text.length - suffix.length) : text),
  }),
  upper: defineTextFunction({
    doc: 'The string in upper case.',
    example: { call: 'upper("eu")', result: '"EU"' },
    run: goUpper,
  }),
};

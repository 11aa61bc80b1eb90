import { Diagnostics } from '../../diagnostics/diagnostic.js';
import { SourceFile } from '../../diagnostics/source-file.js';
import { withLineFeeds } from '../../diagnostics/text-encoding.js';
import { CallError } from '../eval/scope.js';
import type { JsonNode } from '../syntax/ast.js';
import { parseJson } from '../syntax/json.js';
import { encodeJson } from '../values/json.js';
import { HclNumber } from '../values/number.js';
import { fromPlain } from '../values/plain.js';
import { STRING } from '../values/type.js';
import { numberValue, objectValue, tupleValue, type Value } from '../values/value.js';
import { decodeCsv } from './csv.js';
import { defineFunction, defineTextFunction, param } from './define.js';
import { onFirstUse } from './on-first-use.js';
import { base64Bytes, refuseUtf16, utf8Text } from './text.js';
import { encodeYaml } from './yaml-encode.js';

const zlib = onFirstUse(() => import('node:zlib'));
const charsets = onFirstUse(() => import('./charsets.js'));
const yaml = onFirstUse(() => import('./yaml-decode.js'));

const TEXT = param.string('text');
const ENCODING = param.string('encoding');
const ANY = param.value('value', { allowsNull: true });
const GZIP_SYSTEM_BYTE = 9;
const UNKNOWN_SYSTEM = 0xff;

function decodeJson(text: string): Value {
  refuseUtf16(text);
  const problems = new Diagnostics();
  const node = parseJson(new SourceFile('', withLineFeeds(text)), problems);
  if (node !== undefined && !problems.hasErrors) return jsonValue(node);
  const { subject, summary = '' } = problems.all[0] ?? {};
  const { line, column } = subject?.file.position(subject.start) ?? { line: 1, column: 1 };
  throw new CallError(`The text is not valid JSON, at its line ${line}, column ${column}. ${summary}.`);
}

function jsonValue(node: JsonNode): Value {
  if (node.kind === 'array') return tupleValue(node.items.map(jsonValue));
  if (node.kind === 'object') return objectValue(node.properties.map(({ name, value }) => [name, jsonValue(value)]));
  if (node.kind !== 'number') return fromPlain(node.kind === 'null' ? null : node.value);
  const number = HclNumber.parse(node.text);
  if (number === undefined) throw new CallError('The JSON holds a number that is out of range.');
  return numberValue(number);
}

export const ENCODING_FUNCTIONS = {
  base64decode: defineTextFunction({
    doc: 'Decodes Base64. The result must be UTF-8 text.',
    example: { call: 'base64decode("aGk=")', result: '"hi"' },
    run(text) {
      const decoded = utf8Text(base64Bytes(text, 0));
      if (decoded === undefined) throw new CallError('The decoded bytes are not UTF-8 text.', 0);
      return decoded;
    },
  }),
  base64encode: defineTextFunction({
    doc: 'The UTF-8 bytes of a string in Base64.',
    example: { call: 'base64encode("hi")', result: '"aGk="' },
    run: (text) => Buffer.from(text).toString('base64'),
  }),
  base64gzip: defineTextFunction({
    doc: "Compresses a string with gzip and encodes that in Base64. It unpacks to the same text as Packer's, though the bytes differ.",
    example: { call: 'base64gzip(file("user-data.yml"))' },
    run(text) {
      const packed = zlib().gzipSync(text);
      // The header names the operating system. Clear that, so that the result is the same everywhere.
      packed[GZIP_SYSTEM_BYTE] = UNKNOWN_SYSTEM;
      return packed.toString('base64');
    },
  }),
  csvdecode: defineFunction({
    doc: 'Reads CSV with a header line into a list of objects.',
    example: { call: 'csvdecode("os,size\\ndebian,8")', result: '[{ os = "debian", size = "8" }]' },
    parameters: [TEXT],
    run: ([text]) => decodeCsv(withoutMark(text)),
  }),
  jsondecode: defineFunction({
    doc: 'Reads JSON. Numbers stay exact.',
    example: { call: 'jsondecode("{\\"a\\": [1, null]}")', result: '{ a = [1, null] }' },
    parameters: [TEXT],
    run: ([text]) => decodeJson(withoutMark(text)),
  }),
  jsonencode: defineFunction({
    doc: 'Writes compact JSON, with sorted keys.',
    example: { call: 'jsonencode({ b = 1, a = [true] })', result: '"{\\"a\\":[true],\\"b\\":1}"' },
    parameters: [ANY],
    returns: STRING,
    run: ([value]) => encodeJson(value),
  }),
  textdecodebase64: defineFunction({
    doc: 'Decodes Base64 whose bytes are text in a named encoding.',
    example: { call: 'textdecodebase64("aABpAA==", "UTF-16LE")', result: '"hi"' },
    parameters: [TEXT, ENCODING],
    returns: STRING,
    run: ([text, encoding]) => charsets().decodeIn(encoding, base64Bytes(text, 0)),
  }),
  textencodebase64: defineFunction({
    doc: 'The bytes of a string in a named encoding, in Base64. PowerShell wants `UTF-16LE`.',
    example: { call: 'textencodebase64("hi", "UTF-16LE")', result: '"aABpAA=="' },
    parameters: [TEXT, ENCODING],
    returns: STRING,
    run: ([text, encoding]) => charsets().encodeIn(encoding, text).toString('base64'),
  }),
  urlencode: defineTextFunction({
    doc: 'Escapes a string for the query of a URL.',
    example: { call: 'urlencode("a b&c")', result: '"a+b%26c"' },
    run: (text) =>
      encodeURIComponent(Buffer.from(text).toString())
        .replace(/[!'()*]/g, (mark) => `%${mark.charCodeAt(0).toString(16).toUpperCase()}`)
        .replaceAll('%20', '+'),
  }),
  yamldecode: defineFunction({
    doc: 'Reads one YAML document. As in YAML 1.1, `yes`, `no`, `on` and `off` are booleans.',
    example: { call: 'yamldecode("a: [1, yes]")', result: '{ a = [1, true] }' },
    parameters: [TEXT],
    run: ([text]) => yaml().decodeYaml(text),
  }),
  yamlencode: defineFunction({
    doc: 'Writes YAML in block style, with every string and key quoted.',
    example: { call: 'yamlencode({ a = [1] })', result: '"\\"a\\":\\n- 1\\n"' },
    parameters: [ANY],
    returns: STRING,
    run: ([value]) => encodeYaml(value),
  }),
};

/** Removes a byte order mark. Excel and PowerShell write one, and `file()` keeps it. */
function withoutMark(text: string): string {
  return text.replace(/^\uFEFF/, '');
}

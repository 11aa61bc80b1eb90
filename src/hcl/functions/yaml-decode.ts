import {
  Composer,
  isAlias,
  isMap,
  isScalar,
  isSeq,
  Lexer,
  LineCounter,
  Parser,
  type CST,
  type Scalar,
  type YAMLMap,
} from 'yaml';
import { useMemory } from '../../diagnostics/memory.js';
import { CallError } from '../eval/scope.js';
import { MAX_NESTING } from '../syntax/syntax-problem.js';
import { convert } from '../values/convert.js';
import { HclNumber } from '../values/number.js';
import { STRING } from '../values/type.js';
import {
  boolValue,
  nullValue,
  numberValue,
  objectValue,
  stringValue,
  tupleValue,
  type Value,
} from '../values/value.js';
import { quote } from './define.js';
import { withQuietYaml } from './quiet-yaml.js';
import { refuseUtf16 } from './text.js';
import { formatTimestamp, parseTimestamp } from './timestamp.js';

const CORE_TAG = 'tag:yaml.org,2002:';
const LEXEMES_BETWEEN_CHECKS = 20_000;
const COMPOSED_BYTES_PER_LEXEME = 50;
/** Only a text of this length or more is measured before it is parsed. */
const LONG_TEXT = 2_000_000;
/** A low estimate for the syntax and the document together. Ordinary YAML takes about half as much again. */
const FEWEST_BYTES_PER_LEXEME = 150;
const TRUE = /^(?:[yY]|yes|Yes|YES|true|True|TRUE|on|On|ON)$/;
const FALSE = /^(?:[nN]|no|No|NO|false|False|FALSE|off|Off|OFF)$/;
const NULL = /^(?:|~|null|Null|NULL)$/;
const INFINITY = /^[+-]?\.(?:inf|Inf|INF)$/;
const DATE =
  /^(\d{4})-(\d\d?)-(\d\d?)(?:[Tt](\d\d?):(\d\d?):(\d\d?)(?:\.\d+)?(Z|[+-]\d\d:\d\d)| (\d\d?):(\d\d?):(\d\d?)(?:\.\d+)?)?$/;

export function decodeYaml(text: string): Value {
  refuseUtf16(text);
  if (/[^\P{Cc}\t\n\r\x85]/u.test(text)) throw new CallError('The text holds a control character, which YAML forbids.');
  const lineCounter = new LineCounter();
  // YAML takes a carriage return alone as a line end too, but the library does not.
  const source = text.replace(/\r\n?/g, '\n');
  if (source.length >= LONG_TEXT) checkRoomFor(source);
  const tokens = syntaxOf(source, lineCounter);
  const { document, second } = withQuietYaml(() => {
    const [first, next] = new Composer({ schema: 'failsafe', uniqueKeys: false }).compose(tokens);
    return { document: first, second: next };
  });
  if (document === undefined) throw new CallError('The text holds no YAML document.');
  if (second !== undefined) throw new CallError('The text holds more than one YAML document.');
  const [error] = document.errors;
  if (error?.code === 'RESOURCE_EXHAUSTION')
    throw new CallError(`The text is nested past the limit of ${MAX_NESTING} levels.`);
  if (error !== undefined) {
    const { line, col } = lineCounter.linePos(error.pos[0]);
    throw new CallError(`The text is not valid YAML, at its line ${line}, column ${col}: ${quote(error.message)}.`);
  }
  return nodeValue(document.contents, new Map());
}

/** Counting lexemes takes no memory, so it refuses a text that cannot fit much sooner than filling the heap does. */
function checkRoomFor(text: string): void {
  const lexer = new Lexer().lex(text);
  for (let lexemes = 1; !lexer.next().done; lexemes++) {
    if (lexemes % LEXEMES_BETWEEN_CHECKS === 0) useMemory(lexemes * FEWEST_BYTES_PER_LEXEME);
  }
}

/** Drives the library's parser by hand, so that it can be stopped before it fills the heap. */
function* syntaxOf(text: string, lineCounter: LineCounter): Generator<CST.Token> {
  const parser = new Parser(lineCounter.addNewLine);
  lineCounter.addNewLine(0);
  let lexemes = 0;
  for (const lexeme of new Lexer().lex(text)) {
    useMemory();
    // Building the document afterwards cannot be interrupted, so we check now that there will be memory for it.
    if (++lexemes % LEXEMES_BETWEEN_CHECKS === 0) useMemory(lexemes * COMPOSED_BYTES_PER_LEXEME);
    yield* parser.next(lexeme);
  }
  yield* parser.end();
}

/**
 * The values of anchors by name. An anchor is undefined while its own node is being read. Aliases share the value
 * instead of copying it.
 */
type Anchors = Map<string, Value | undefined>;

function nodeValue(node: unknown, anchors: Anchors): Value {
  if (isAlias(node)) {
    const value = anchors.get(node.source);
    if (value === undefined) throw new CallError(`The alias ${quote(node.source)} names no finished anchor.`);
    return value;
  }
  if (!isScalar(node) && !isSeq(node) && !isMap(node)) return nullValue();
  if (node.anchor !== undefined) anchors.set(node.anchor, undefined);
  let value: Value;
  if (isScalar(node)) value = scalarValue(node);
  else if (node.tag !== undefined && node.tag !== `${CORE_TAG}${isMap(node) ? 'map' : 'seq'}`)
    throw unsupportedTag(node.tag);
  else
    value = isMap(node) ? mappingValue(node, anchors) : tupleValue(node.items.map((item) => nodeValue(item, anchors)));
  if (node.anchor !== undefined) anchors.set(node.anchor, value);
  return value;
}

function mappingValue({ items }: YAMLMap, anchors: Anchors): Value {
  return objectValue(
    items.flatMap(({ key, value }): [string, Value][] => {
      const name = convert(nodeValue(key, anchors), STRING);
      if (!('value' in name) || name.value.kind !== 'string')
        throw new CallError('A key must be a string, a number or a boolean.');
      const entry = nodeValue(value, anchors);
      if (!isScalar(key) || key.type !== 'PLAIN' || key.source !== '<<') return [[name.value.value, entry]];
      if (entry.kind !== 'mapping') throw new CallError('Only a mapping can be merged with "<<".');
      return [...entry.entries];
    }),
  );
}

function scalarValue({ source = '', type, tag }: Scalar): Value {
  const kind = tag?.replace(CORE_TAG, '');
  if (tag !== undefined && !/^(?:str|binary|bool|int|float|null|timestamp)$/.test(kind ?? ''))
    throw unsupportedTag(tag);
  if (kind === 'str' || kind === 'binary' || type === 'QUOTE_DOUBLE' || type === 'QUOTE_SINGLE')
    return stringValue(source);
  if (TRUE.test(source) || FALSE.test(source)) return boolValue(TRUE.test(source));
  if (NULL.test(source) || kind === 'null') return nullValue();
  if (/^\.(?:nan|NaN|NAN)$/.test(source)) throw new CallError('NaN is not a number that can be used.');
  const value = timestampIn(source) ?? numberIn(source, kind === 'int' || kind === 'float');
  if (value === undefined && kind !== undefined) throw new CallError(`${quote(source)} is not a YAML ${kind}.`);
  return value ?? stringValue(source);
}

function timestampIn(source: string): Value | undefined {
  const parts: (string | undefined)[] | null = DATE.exec(source);
  if (parts === null) return undefined;
  const two = (...choices: (string | undefined)[]): string => (choices.find(Boolean) ?? '').padStart(2, '0');
  const time = [4, 5, 6].map((index) => two(parts[index], parts[index + 4])).join(':');
  const moment = parseTimestamp(`${parts[1] ?? ''}-${two(parts[2])}-${two(parts[3])}T${time}${parts[7] ?? 'Z'}`);
  return moment && stringValue(formatTimestamp(moment));
}

/**
 * Reads a number as Packer does. A binary number needs no tag, a hexadecimal one does, and a leading zero does not
 * mean octal.
 */
function numberIn(source: string, isTagged: boolean): Value | undefined {
  if (INFINITY.test(source)) return numberValue(source.startsWith('-') ? -Infinity : Infinity);
  if (!/^[-+.\d]/.test(source)) return undefined;
  const plain = source.startsWith('.') ? source : source.replaceAll('_', '');
  if (/^-?0b[01]+$/.test(plain) || (isTagged && /^-?0(?:x[\da-f]+|o[0-7]+)$/i.test(plain))) {
    return numberValue(plain.startsWith('-') ? -BigInt(plain.slice(1)) : BigInt(plain));
  }
  const number = HclNumber.parse(plain);
  return number && numberValue(number);
}

function unsupportedTag(tag: string): CallError {
  return new CallError(`The YAML tag ${quote(tag)} is not supported.`);
}

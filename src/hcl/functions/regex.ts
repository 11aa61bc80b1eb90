import type { RE2JS } from 're2js';
import { messageOf } from '../../diagnostics/failure.js';
import { useMemory } from '../../diagnostics/memory.js';
import { CallError } from '../eval/scope.js';
import { listOf, objectOf, STRING, tupleOf, type Type } from '../values/type.js';
import { listValue, nullValue, objectValue, stringValue, tupleValue, type Value } from '../values/value.js';
import { defineFunction, param, quote } from './define.js';
import { onFirstUse } from './on-first-use.js';
import { checkLength } from './text.js';

const engine = onFirstUse(() => import('re2js'));

const PATTERN = param.string('pattern');
const TEXT = param.string('text');
const GROUP_REFERENCE = /\$(?:(\$)|\{([\p{L}\p{Nd}_]+)\}|([\p{L}\p{Nd}_]+))/gu;

interface Match {
  readonly start: number;
  readonly end: number;
  /** The whole match, followed by the groups. A group that did not match is null. */
  readonly groups: readonly (string | null)[];
}

let lastCompiled: RE2JS | undefined;

function compile(pattern: string, position: number): RE2JS {
  const { RE2JS } = engine();
  try {
    if (lastCompiled?.pattern() !== pattern) lastCompiled = RE2JS.compile(pattern);
    return lastCompiled;
  } catch (error) {
    const problem = messageOf(error)
      .replace(/^error parsing regexp: /, '')
      .replace(/`(.*)`$/s, (_, part: string) => quote(part));
    throw new CallError(`The pattern is not valid RE2: ${problem}.`, position);
  }
}

/** As in Go, an empty match right after another match does not count. */
function* matchesOf(pattern: RE2JS, text: string): Generator<Match> {
  const matcher = pattern.matcher(text);
  for (let from = 0, lastEnd = -1; from <= text.length && matcher.find(from);) {
    useMemory();
    const start = matcher.start();
    const end = matcher.end();
    const groups = Array.from({ length: pattern.groupCount() + 1 }, (_, group) => matcher.group(group));
    if (end > start || start !== lastEnd) yield { start, end, groups };
    lastEnd = end;
    from = end > start ? end : end + ((text.codePointAt(end) ?? 0) > 0xffff ? 2 : 1);
  }
}

function namedGroups(pattern: RE2JS): Map<string, number> {
  return new Map(Object.entries(pattern.namedGroups()));
}

/** A match is a string without groups, a tuple with unnamed ones and an object with named ones. */
function matchShape(pattern: RE2JS): { type: Type; valueOf: (match: Match) => Value } {
  const names = [...namedGroups(pattern)];
  const count = pattern.groupCount();
  const textOf = (group: string | null | undefined): Value =>
    typeof group === 'string' ? stringValue(group) : nullValue(STRING);
  if (count === 0) return { type: STRING, valueOf: ({ groups }) => textOf(groups[0]) };
  if (names.length === 0) {
    return {
      type: tupleOf(Array<Type>(count).fill(STRING)),
      valueOf: ({ groups }) => tupleValue(groups.slice(1).map(textOf)),
    };
  }
  if (names.length < count) throw new CallError('The pattern mixes named and unnamed groups. Name all or none.', 0);
  return {
    type: objectOf(names.map(([name]) => [name, STRING])),
    valueOf: ({ groups }) => objectValue(names.map(([name, group]) => [name, textOf(groups[group])])),
  };
}

function replaceMatches(text: string, pattern: RE2JS, replacement: string): string {
  const names = namedGroups(pattern);
  let result = '';
  let done = 0;
  for (const { start, end, groups } of matchesOf(pattern, text)) {
    const expanded = replacement.replace(GROUP_REFERENCE, (_, dollar?: string, braced?: string, bare?: string) => {
      const name = braced ?? bare ?? '';
      return dollar ?? groups[/^(?:0|[1-9]\d*)$/.test(name) ? Number(name) : (names.get(name) ?? -1)] ?? '';
    });
    checkLength(result.length + expanded.length);
    result += text.slice(done, start) + expanded;
    done = end;
  }
  return result + text.slice(done);
}

export const REGEX_FUNCTIONS = {
  regex: defineFunction({
    doc: 'The first match of an RE2 pattern: a string, or a list or object of its groups. No match is an error.',
    example: { call: 'regex("(\\\\d+)\\\\.(\\\\d+)", "v1.22")', result: '["1", "22"]' },
    parameters: [PATTERN, TEXT],
    run([source, text]) {
      const pattern = compile(source, 0);
      const { valueOf } = matchShape(pattern);
      const [first] = matchesOf(pattern, text);
      if (first === undefined) throw new CallError('The pattern matches no part of the text.');
      return valueOf(first);
    },
  }),
  regex_replace: defineFunction({
    doc: 'Replaces every match of an RE2 pattern. `$1` and `$${name}` stand for its groups.',
    example: { call: 'regex_replace("2024-03-05T07:08", "[-T:]", "")', result: '"202403050708"' },
    parameters: [TEXT, PATTERN, param.string('replacement')],
    returns: STRING,
    run: ([text, source, replacement]) => replaceMatches(text, compile(source, 1), replacement),
  }),
  regexall: defineFunction({
    doc: 'A list of all matches, each as `regex` gives it.',
    example: { call: 'regexall("[0-9]+", "a1b22")', result: '["1", "22"]' },
    parameters: [PATTERN, TEXT],
    returns: listOf({ kind: 'dynamic' }),
    run([source, text]) {
      const pattern = compile(source, 0);
      const { type, valueOf } = matchShape(pattern);
      return listValue(type, Array.from(matchesOf(pattern, text), valueOf));
    },
  }),
};

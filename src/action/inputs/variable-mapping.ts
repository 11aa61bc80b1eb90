import { isAlias, isMap, isScalar, isSeq, LineCounter, parseDocument, type YAMLMap } from 'yaml';
import { nullValue, objectValue, stringValue, tupleValue, walkValue, type Value } from '../../hcl/values/value.js';
import type { NamedValue } from './variables.js';

/** Scalars keep their text, so `1.10` and `0755` arrive as typed. The variable's type then says what they are. */
export function readMapping(text: string, reject: (line: number, problem: string) => void): NamedValue[] {
  const lineCounter = new LineCounter();
  const { contents, errors } = parseDocument(text, { schema: 'failsafe', lineCounter, prettyErrors: false });
  const rejectAt = (offset: number, problem: string): void => reject(lineCounter.linePos(offset).line, problem);

  function valueOf(node: unknown): Value {
    if (isSeq(node)) return tupleValue(node.items.map(valueOf));
    if (isMap(node)) return objectValue(entriesOf(node));
    if (isAlias(node)) rejectAt(node.range?.[0] ?? 0, 'a value that starts with "*" needs quotes.');
    if (!isScalar(node)) return stringValue('');
    if (node.tag !== undefined || node.anchor !== undefined)
      rejectAt(node.range?.[0] ?? 0, 'a value that starts with "!" or "&" needs quotes.');
    return node.type === 'PLAIN' && node.source === 'null' ? nullValue() : stringValue(node.source ?? '');
  }
  function entriesOf({ items, range }: YAMLMap): [string, Value][] {
    if (!items.every(({ key }) => isScalar(key)))
      rejectAt(range?.[0] ?? 0, 'a key must be a name. A value that starts with "{" needs quotes.');
    return items.flatMap(({ key, value }): [string, Value][] =>
      isScalar(key) ? [[key.source ?? '', valueOf(value)]] : [],
    );
  }

  // The parser's own messages may quote the text.
  for (const { code, pos } of errors)
    rejectAt(pos[0], `it is not valid YAML or JSON (${code.toLowerCase().replaceAll('_', ' ')}).`);
  if (errors.length > 0) return [];
  if (!isMap(contents)) rejectAt(0, 'expected a mapping from names to values.');
  return (isMap(contents) ? entriesOf(contents) : []).map(([name, value]) => ({
    name,
    value: value.kind === 'string' ? value.value : value,
    texts: [...walkValue(value)].flatMap((part) => (part.kind === 'string' ? [part.value] : [])),
  }));
}

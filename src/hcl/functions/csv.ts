import { useMemory } from '../../diagnostics/memory.js';
import { CallError } from '../eval/scope.js';
import { objectOf, STRING } from '../values/type.js';
import { listValue, mapValue, stringValue, type Value } from '../values/value.js';
import { quote } from './define.js';
import { refuseUtf16 } from './text.js';

export function decodeCsv(text: string): Value {
  refuseUtf16(text);
  const records = recordsOf(text.replace(/\r(?=\n|$)/g, ''));
  const first = records.next();
  if (first.done) throw new CallError('The text has no header line.');
  const header = first.value;
  const seen = new Set<string>();
  for (const name of header) {
    if (seen.has(name)) throw new CallError(`Two columns are called ${quote(name)}.`);
    seen.add(name);
  }
  // All rows share one type, which halves the memory that they take.
  const type = objectOf(header.map((name) => [name.normalize('NFC'), STRING]));
  const items = Array.from(records, (row, index): Value => {
    if (row.length !== header.length) {
      throw new CallError(`Record ${index + 2} has ${row.length} fields, but the header has ${header.length}.`);
    }
    return {
      ...mapValue(
        STRING,
        header.map((name, column) => [name, stringValue(row[column] ?? '')]),
      ),
      type,
    };
  });
  return listValue(type, items);
}

/**
 * RFC 4180, with empty lines skipped. A carriage return alone ends a record too, unless the header ends in a line
 * feed: then it is part of its field, as in Packer.
 */
function* recordsOf(text: string): Generator<string[], void> {
  let plainField = /[^",\r\n]*/y;
  let record: string[] = [];
  let count = 0;
  for (let start = 0; start < text.length || record.length > 0;) {
    useMemory();
    const isQuoted = text[start] === '"';
    const end = isQuoted ? endOfQuoted(text, start) : endOfMatch(plainField, text, start);
    const after = text.charAt(end);
    if (end === -1 || !',\r\n'.includes(after)) {
      throw new CallError(`Record ${count + 1} has a quote that is out of place or not closed.`);
    }
    const field = isQuoted ? text.slice(start + 1, end - 1).replaceAll('""', '"') : text.slice(start, end);
    const isEmptyLine = end === start && after !== ',' && record.length === 0;
    start = end + 1;
    if (isEmptyLine) continue;
    record.push(field);
    if (after === ',') continue;
    if (count++ === 0 && after === '\n') plainField = /[^",\n]*/y;
    yield record;
    record = [];
  }
}

/** Returns the offset just after the closing quote, or -1 if there is none. */
function endOfQuoted(text: string, start: number): number {
  let close = text.indexOf('"', start + 1);
  while (close !== -1 && text[close + 1] === '"') close = text.indexOf('"', close + 2);
  return close === -1 ? -1 : close + 1;
}

function endOfMatch(pattern: RegExp, text: string, start: number): number {
  pattern.lastIndex = start;
  return pattern.test(text) ? pattern.lastIndex : start;
}

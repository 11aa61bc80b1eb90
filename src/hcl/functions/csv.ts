import { CallError } from '../eval/scope.js';
import { objectOf, STRING } from '../values/type.js';
import { listValue, objectValue, stringValue, type Value } from '../values/value.js';
import { quote } from './define.js';

export function decodeCsv(text: string): Value {
  const [header, ...rows] = recordsOf(text.replace(/\r(?=\n|$)/g, ''));
  if (header === undefined) throw new CallError('The text has no header line.');
  const repeated = header.find((name, column) => header.indexOf(name) !== column);
  if (repeated !== undefined) throw new CallError(`Two columns are called ${quote(repeated)}.`);
  const items = rows.map((row, index) => {
    if (row.length === header.length)
      return objectValue(header.map((name, column) => [name, stringValue(row[column] ?? '')]));
    throw new CallError(`Record ${index + 2} has ${row.length} fields, but the header has ${header.length}.`);
  });
  return listValue(objectOf(header.map((name) => [name.normalize('NFC'), STRING])), items);
}

/** RFC 4180, with empty lines skipped. */
function recordsOf(text: string): string[][] {
  const field = /(?:"([^"]*(?:""[^"]*)*)"|([^",\n]*))(,|\n|$)/y;
  const records: string[][] = [];
  let record: string[] = [];
  while (field.lastIndex < text.length || record.length > 0) {
    const match = field.exec(text);
    if (match === null)
      throw new CallError(`Record ${records.length + 1} has a quote that is out of place or not closed.`);
    const [whole, quoted, plain = '', end] = match;
    if (whole === '\n' && record.length === 0) continue;
    record.push(quoted?.replaceAll('""', '"') ?? plain);
    if (end === ',') continue;
    records.push(record);
    record = [];
  }
  return records;
}

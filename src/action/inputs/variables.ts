import type { VariableAssignment } from '../../template/request.js';
import type { InputReader } from './input-reader.js';

export interface VariablesInput {
  readonly assignments: readonly VariableAssignment[];
  /** Every scalar as it was typed, nested ones included. */
  readonly texts: readonly string[];
}

export type NamedValue = Pick<VariableAssignment, 'name' | 'value'> & { readonly texts: readonly string[] };

/** A brace, a document marker, or a key and a colon before any equals sign. */
const MAPPING_START = /^(?:\{|---(?:\s|$)|"[^"]*"\s*:|'[^']*'\s*:|[^\s=:]+\s*:(?:\s|$))/;

/** Messages give a line number and never the line, which may hold a secret. */
export async function readVariables(reader: InputReader, input: 'vars' | 'secret-vars'): Promise<VariablesInput> {
  const text = reader.block(input);
  const reject = (line: number, problem: string): void => reader.reject(input, `is wrong on line ${line}: ${problem}`);
  const values = MAPPING_START.test(reader.lines(input)[0] ?? '')
    ? (await import('./variable-mapping.js')).readMapping(text, reject)
    : readLines(text, reject);
  return {
    assignments: values.map(({ name, value }) => ({
      kind: 'assignment',
      name,
      value,
      origin: `the "${input}" input`,
      sensitive: input === 'secret-vars',
    })),
    texts: values.flatMap(({ texts }) => texts),
  };
}

function readLines(text: string, reject: (line: number, problem: string) => void): NamedValue[] {
  return text.split('\n').flatMap((untrimmed, index) => {
    const line = untrimmed.trim();
    if (line === '' || line.startsWith('#')) return [];
    const [, name, value] = /^([^\s=]+)\s*=\s*(.*)$/s.exec(line) ?? [];
    if (name !== undefined && value !== undefined) return [{ name, value, texts: [value] }];
    reject(index + 1, 'expected name=value. For a value of several lines, write the input as a YAML or JSON mapping.');
    return [];
  });
}

// Runs one row of a table of examples. A reader takes HCL text to a result in the notation of `hcl-notation.ts`.
import { Diagnostics } from '../../src/diagnostics/diagnostic.js';
import { SourceFile } from '../../src/diagnostics/source-file.js';
import { evaluate } from '../../src/hcl/eval/evaluate.js';
import { whenReady } from '../../src/hcl/eval/not-ready.js';
import type { HclFunction, Scope } from '../../src/hcl/eval/scope.js';
import { readTypeConstraint } from '../../src/hcl/eval/type-constraint.js';
import type { FunctionEnvironment } from '../../src/hcl/functions/environment.js';
import { standardFunctions } from '../../src/hcl/functions/standard.js';
import { parseExpression } from '../../src/hcl/syntax/parse.js';
import { fromPlain } from '../../src/hcl/values/plain.js';
import { markSensitive, unknownValue } from '../../src/hcl/values/value.js';
import { showValue } from './hcl-notation.js';

export type Reader = (file: SourceFile, diagnostics: Diagnostics) => string;

/** The language has no way to write these values, so examples get the functions `unknown(TYPE)` and `sensitive(x)`. */
const EXAMPLE_FUNCTIONS: [string, HclFunction][] = [
  ['unknown', { kind: 'lazy', call: (_, [type]) => unknownValue(readTypeConstraint(type, new Diagnostics())!.type) }],
  ['sensitive', { kind: 'value', call: ([value]) => markSensitive(value) }],
];

/** Has the variable `var.region`, stopped clocks, and "random" bytes that are all 0xff. */
export function exampleScope(folders: Partial<FunctionEnvironment> = {}): Scope {
  const functions = standardFunctions({
    baseDir: '.',
    cwd: '/nowhere',
    homeDir: undefined,
    startedAt: new Date('2024-03-05T07:08:09Z'),
    now: () => new Date('2025-06-07T18:19:20.500Z'),
    randomBytes: (count) => Buffer.alloc(count, 0xff),
    ...folders,
  });
  return {
    variables: new Map([['var', fromPlain({ region: 'eu' })]]),
    functions: new Map([...functions, ...EXAMPLE_FUNCTIONS]),
  };
}

export function expressionIn(scope: Scope | undefined): Reader {
  return (file, diagnostics) => showValue(evaluate(parseExpression(file, diagnostics), scope, diagnostics));
}

export const expression = expressionIn(exampleScope());

async function run(reader: Reader, text: string) {
  const diagnostics = new Diagnostics();
  const result = await whenReady(() => reader(new SourceFile('test', text), diagnostics));
  const message = diagnostics.all.map(({ summary, detail }) => `${summary}: ${detail}`).join('\n');
  return { result, message, subjects: diagnostics.all.map(({ subject }) => subject!) };
}

/** The result for a text that must have no error. */
export async function resultOf(reader: Reader, text: string) {
  const { result, message } = await run(reader, text);
  if (message !== '') throw new Error(message);
  return result;
}

/** Reads the text without its « and » marks, and puts them back around the range of each error that is reported. */
export async function errorsOf(reader: Reader, markedText: string) {
  const text = markedText.replace(/[«»]/g, '');
  const { message, subjects } = await run(reader, text);
  const marks = Array<string>(text.length + 1).fill('');
  for (const { start, end } of subjects) {
    marks[start] += '«';
    marks[end] += '»';
  }
  return { marked: marks.map((mark, offset) => mark + text.charAt(offset)).join(''), message };
}

// Work that allocates much must say so beforehand, since Node cannot recover from a full heap.
import v8 from 'node:v8';
import { afterEach, expect, it, vi } from 'vitest';
import { Diagnostics } from '../../src/diagnostics/diagnostic.js';
import { SourceFile } from '../../src/diagnostics/source-file.js';
import { evaluate } from '../../src/hcl/eval/evaluate.js';
import { formatHcl } from '../../src/hcl/format/format.js';
import { parseExpression, parseJsonBody, parseNative } from '../../src/hcl/syntax/parse.js';
import { fromPlain } from '../../src/hcl/values/plain.js';
import { FUNCTIONS } from '../support/expressions.js';

const MEBIBYTE = 2 ** 20;

/** From now on the heap seems to hold 4 MiB in all, of which this much is taken. */
function pretendSmallHeap(used: number) {
  const statistics = { ...v8.getHeapStatistics(), heap_size_limit: 16 * MEBIBYTE, used_heap_size: used };
  vi.spyOn(v8, 'getHeapStatistics').mockReturnValue(statistics);
}

afterEach(() => {
  vi.restoreAllMocks();
});

// These are one test, as each test that fills the heap costs a garbage collection.
it('refuses an expression whose intermediate parts would not fit', () => {
  const variables = new Map(
    Object.entries({
      text: fromPlain('a,'.repeat(125_000)),
      accents: fromPlain('é'.repeat(100_000)),
      numbers: fromPlain(Array<number>(20_000).fill(1)),
      names: fromPlain(Array<string>(60_000).fill('a')),
    }),
  );
  const TOO_LARGE = ['Template too large'];
  const expected = {
    'upper(text)': [],
    'replace(text, "a,a,a,a,a,a,a,a,", "")': [],
    'replace(text, ",", "")': TOO_LARGE,
    'replace(text, "", "")': TOO_LARGE,
    'strrev(text)': TOO_LARGE,
    'strrev(accents)': TOO_LARGE,
    'max(numbers...)': TOO_LARGE,
    'contains(names, "b")': TOO_LARGE,
    'zipmap(numbers, numbers)': TOO_LARGE,
    'format("%2000000s", "")': TOO_LARGE,
    'try(strrev(text), "")': TOO_LARGE,
  };
  pretendSmallHeap(0);
  const found = Object.keys(expected).map((text) => {
    const diagnostics = new Diagnostics();
    evaluate(
      parseExpression(new SourceFile('test', text), diagnostics),
      { variables, functions: FUNCTIONS },
      diagnostics,
    );
    return [text, diagnostics.all.map(({ summary }) => summary)];
  });
  expect(Object.fromEntries(found)).toEqual(expected);
});

const LONG_FILE = 'a {}\n'.repeat(20_000);

it('gives an empty body and one concealed error for a file that does not fit', () => {
  const diagnostics = new Diagnostics();
  pretendSmallHeap(4 * MEBIBYTE);
  expect(parseNative(new SourceFile('test', LONG_FILE), diagnostics)).toMatchObject({
    syntax: 'native',
    attributes: [],
    blocks: [],
  });
  expect(diagnostics.all).toMatchObject([
    { code: 'limit-exceeded', summary: 'Template too large', subject: { concealed: true } },
  ]);
});

it('gives one error for a JSON file that does not fit', () => {
  const diagnostics = new Diagnostics();
  pretendSmallHeap(4 * MEBIBYTE);
  parseJsonBody(new SourceFile('test', JSON.stringify(Array<number>(50_000).fill(1))), diagnostics);
  expect(diagnostics.all).toMatchObject([{ code: 'limit-exceeded', subject: { file: { name: 'test' } } }]);
});

it('refuses to format a file that does not fit', () => {
  pretendSmallHeap(4 * MEBIBYTE);
  expect(() => formatHcl(LONG_FILE)).toThrow(/^The file is too large to format\. .* limit of 4 MiB/);
});

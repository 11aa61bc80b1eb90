import { describe, expect, it } from 'vitest';
import { SourceFile } from '../../../src/diagnostics/source-file.js';
import { WorkLedger } from '../../../src/hcl/eval/work-ledger.js';

const work = (steps: number, { file = 'a', start = 0, copy = '' } = {}) => ({ steps, file, start, copy });

describe('the total of a work ledger', () => {
  it.each([
    ['leaves out small work', [work(63)], 0],
    ['counts from 64 steps', [work(64)], 64],
    ['counts one place once', [work(100), work(100)], 100],
    ['rises to the costliest evaluation of a place', [work(100), work(150)], 150],
    ['does not fall with a cheaper evaluation', [work(150), work(100), work(150)], 150],
    ['adds up two places in a file', [work(100), work(70, { start: 1 })], 170],
    ['adds up two files', [work(100), work(70, { file: 'b' })], 170],
    ['adds up two copies of a block', [work(100), work(70, { copy: '1' })], 170],
  ])('%s', (_name, records, expected) => {
    const ledger = new WorkLedger();
    for (const { file, start, copy, steps } of records)
      ledger.record(new SourceFile(file, 'xyz').range(start, 3), copy, steps);
    expect(ledger.total).toBe(expected);
  });
});

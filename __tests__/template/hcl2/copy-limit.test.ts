import { describe, expect, it } from 'vitest';
import { Diagnostics } from '../../../src/diagnostics/diagnostic.js';
import { SourceFile } from '../../../src/diagnostics/source-file.js';
import { copiesWithin } from '../../../src/template/hcl2/dynamic-blocks.js';

const TOP = { variables: new Map(), functions: new Map() };
const IN_THOUSAND_COPIES = { ...TOP, iterator: 'outer', copies: 1000 };
const TOO_MANY = [{ code: 'limit-exceeded', summary: 'Too many blocks' }];

describe('the number of copies of a block', () => {
  it.each([
    ['is the count at the top level', TOP, 7, 7, []],
    ['may reach the limit through the blocks around it', IN_THOUSAND_COPIES, 100, 100_000, []],
    ['may not pass it that way', IN_THOUSAND_COPIES, 101, undefined, TOO_MANY],
    ['may not pass it alone', TOP, 100_001, undefined, TOO_MANY],
  ])('%s', (_name, scope, count, expected, problems) => {
    const diagnostics = new Diagnostics();
    expect(copiesWithin(scope, count, new SourceFile('test', '').range(), diagnostics)).toBe(expected);
    expect(diagnostics.all).toMatchObject(problems);
  });
});

import { describe, expect, it } from 'vitest';
import { Diagnostics } from '../../../src/diagnostics/diagnostic.js';
import { SourceFile } from '../../../src/diagnostics/source-file.js';
import { Budget, withinLimits } from '../../../src/hcl/eval/limits.js';
import type { Scope } from '../../../src/hcl/eval/scope.js';
import { WorkLedger } from '../../../src/hcl/eval/work-ledger.js';
import { fromPlain } from '../../../src/hcl/values/plain.js';
import { stringValue, tupleValue, type Value } from '../../../src/hcl/values/value.js';

const newPlace = () => new SourceFile('test', 'x').range();
const PLACE = newPlace();
const repeated = (value: Value, count: number) => tupleValue(Array<Value>(count).fill(value));
const THOUSAND_ELEMENTS = repeated(fromPlain(true), 999);
const MEBIBYTE = stringValue('a'.repeat(2 ** 20));
const scopeWith = (more: Partial<Scope>): Scope => ({ variables: new Map(), functions: new Map(), ...more });

function spending(use: (budget: Budget) => void, scope?: Scope, subject = newPlace()) {
  const diagnostics = new Diagnostics();
  const result = withinLimits(subject, scope, diagnostics, (budget) => {
    use(budget);
    return 'done';
  });
  return { result, problems: diagnostics.all };
}

const refused = (summary: string, detail: string) => ({
  result: undefined,
  problems: [{ severity: 'error', code: 'limit-exceeded', summary, detail: expect.stringContaining(detail) as string }],
});
const DONE = { result: 'done', problems: [] };

describe('the limits of one expression', () => {
  it.each([
    {
      name: 'steps',
      use: (budget: Budget, extra: number) => {
        budget.step(PLACE, 1_999_999 + extra);
        budget.step(PLACE);
      },
      expected: refused('Expression too costly', 'takes more than 2,000,000 rounds of loops and new elements,'),
    },
    {
      name: 'the length of a growing text',
      use: (budget: Budget, extra: number) => {
        budget.grow(1, 2 ** 26 + extra, PLACE);
      },
      expected: refused('Value too large', 'more than 67,108,864 characters,'),
    },
    {
      name: 'all the text that is made',
      use: (budget: Budget, extra: number) => {
        budget.grow(2 ** 27, 0, PLACE);
        budget.grow(2 ** 27 + extra, 0, PLACE);
      },
      expected: refused('Expression too costly', 'more than 268,435,456 characters of text,'),
    },
    {
      name: 'the elements of a value',
      use: (budget: Budget, extra: number) => {
        const parts = [...Array<Value>(2000).fill(THOUSAND_ELEMENTS), ...Array<Value>(extra).fill(fromPlain(1))];
        budget.admit(tupleValue(parts), PLACE);
      },
      expected: refused('Value too large', 'more than 2,000,000 elements,'),
    },
    {
      name: 'the characters of a value',
      use: (budget: Budget, extra: number) => {
        budget.admit(tupleValue([repeated(MEBIBYTE, 64), stringValue('a'.repeat(extra))]), PLACE);
      },
      expected: refused('Value too large', 'more than 67,108,864 characters,'),
    },
    {
      name: 'the nesting of a value',
      use: (budget: Budget, extra: number) => {
        let value = fromPlain(1);
        for (let level = 0; level < 256 + extra; level++) value = tupleValue([value]);
        budget.admit(value, PLACE);
      },
      expected: refused('Value too large', 'more than 256 levels of nesting,'),
    },
  ])('allows $name up to the limit and no further', ({ use, expected }) => {
    const exceedingBy = (extra: number) =>
      spending((budget) => {
        use(budget, extra);
      });
    expect(exceedingBy(0)).toEqual(DONE);
    expect(exceedingBy(1)).toMatchObject(expected);
  });

  it("charges a function's result a step for each element and for each 128 characters", () => {
    const budget = new Budget();
    budget.admitResult(fromPlain(['a'.repeat(256), 1, 2]), PLACE);
    expect(budget.cost).toBe(5);
  });

  it('shares its budget with an evaluation inside it', () => {
    const budgets: Budget[] = [];
    spending((outer) =>
      budgets.push(
        outer,
        withinLimits(PLACE, undefined, new Diagnostics(), (inner) => inner)!,
      ),
    );
    expect(budgets[1]).toBe(budgets[0]);
  });

  it('does not take another error for an exceeded limit', () => {
    expect(() =>
      spending(() => {
        throw new Error('Something else broke.');
      }),
    ).toThrow('Something else broke.');
  });
});

describe('the limit of a whole template', () => {
  const steps = (count: number) => (budget: Budget) => {
    budget.step(PLACE, count);
  };

  it.each([
    ['the ledger of an outer scope', () => scopeWith({ ledger: new WorkLedger() }), newPlace],
    ['the ledger of the file, where the scope has none', () => scopeWith({}), () => PLACE],
  ])('adds up the copies of a block in %s', (_name, makeParent, place) => {
    const parent = makeParent();
    const copy = (name: string) => scopeWith({ parent: scopeWith({ parent, copy: name }) });
    for (const name of 'abcde') expect(spending(steps(2_000_000), copy(name), place())).toEqual(DONE);
    const expected = refused('Template too costly', 'as a whole takes more than 10,000,000 rounds');
    expect(spending(steps(64), copy('f'), place())).toMatchObject(expected);

    const later: Budget[] = [];
    expect(spending((budget) => later.push(budget), copy('g'), place())).toMatchObject(expected);
    expect(later).toEqual([]);
  });
});

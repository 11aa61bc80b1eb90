import { describe, expect, it } from 'vitest';
import { Diagnostics } from '../../../src/diagnostics/diagnostic.js';
import { reportCycle } from '../../../src/template/hcl2/value-graph.js';
import { dependencyOrder } from '../../../src/template/model/dependency-order.js';

describe('dependencyOrder', () => {
  it.each<[string, Record<string, string[]>, string, string[]]>([
    ['independent nodes keep their order', { b: [], a: [] }, 'ba', []],
    ['a shared dependency comes once and is no cycle', { a: ['b', 'c'], b: ['d'], c: ['d'], d: [] }, 'dbca', []],
    ['a node that needs itself twice is one cycle', { a: ['a', 'a'] }, 'a', ['a']],
    ['a cycle leaves out the way to it', { a: ['b'], b: ['c'], c: ['b'] }, 'cba', ['bc']],
  ])('%s', (_name, graph, order, cycles) => {
    const found = dependencyOrder(Object.keys(graph), (node) => graph[node]);
    expect([found.order.join(''), found.cycles.map((cycle) => cycle.join(''))]).toEqual([order, cycles]);
  });
});

describe('the report of a cycle', () => {
  it.each([
    ['shows 20 names in full', 'abcdefghijklmnopqrst', 's -> t -> a.'],
    ['cuts a longer cycle after 20', 'abcdefghijklmnopqrstu', 's -> t -> … -> a.'],
  ])('%s', (_name, letters, ending) => {
    const diagnostics = new Diagnostics();
    reportCycle(Array.from(letters), undefined, diagnostics);
    expect(diagnostics.all[0].detail.slice(-ending.length)).toBe(ending);
  });
});

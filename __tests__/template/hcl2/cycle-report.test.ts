import { expect, test } from 'vitest';
import { Diagnostics } from '../../../src/diagnostics/diagnostic.js';
import { reportCycle } from '../../../src/template/hcl2/value-graph.js';

const TWENTY = 'a b c d e f g h i j k l m n o p q r s t'.split(' ');

test.each([
  ['twenty names whole', TWENTY, 'a'],
  ['no more than twenty names', [...TWENTY, 'u'], '… -> a'],
])('a cycle shows %s', (_name, names, end) => {
  const diagnostics = new Diagnostics();
  reportCycle(names, undefined, diagnostics);
  expect(diagnostics.all).toMatchObject([
    {
      code: 'dependency-cycle',
      summary: 'Dependency cycle',
      detail: `These need each other's values, so none can be computed: ${TWENTY.join(' -> ')} -> ${end}.`,
    },
  ]);
});

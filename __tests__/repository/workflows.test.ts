import { NoOperationTraceWriter, parseWorkflow } from '@actions/workflow-parser';
import { parseAction } from '@actions/workflow-parser/actions/action-parser';
import { describe, expect, test } from 'vitest';
import { parse } from 'yaml';
import { filesUnder, MANUAL, read } from '../support/repository.js';
import { actionMetadata } from '../support/runner-files.js';

const problemsOf = (parser: typeof parseWorkflow, name: string, content: string) =>
  parser({ name, content }, new NoOperationTraceWriter())
    .context.errors.getErrors()
    .map(({ message }) => message);

const inFiles = [...filesUnder('.github/workflows'), ...filesUnder('examples')]
  .filter((file) => file.endsWith('.yml'))
  .map((name) => ({ name, content: read(name) }));
const inManual = MANUAL.flatMap((file) =>
  [...read(file).matchAll(/^```yaml\n([^]*?)^```/gm)].map(([, content], index) => ({
    name: `${file} ${index + 1}`,
    content,
  })),
).filter(({ content }) => content.includes('runs-on:'));

test('action.yml is valid, and the parser can tell', () => {
  expect(problemsOf(parseAction, 'action.yml', read('action.yml'))).toEqual([]);
  expect(problemsOf(parseAction, 'action.yml', read('action.yml').replace('inputs:', 'input:'))).not.toEqual([]);
});

describe.each([...inFiles, ...inManual])('the workflow in $name', ({ name, content }) => {
  test('is valid', () => {
    expect(problemsOf(parseWorkflow, name, content)).toEqual([]);
  });

  test('uses only inputs and outputs that exist', () => {
    const { inputs, outputs } = actionMetadata();
    const steps = Object.values(parse(content).jobs).flatMap((job) => job.steps);
    for (const step of steps.filter(({ uses = '' }) => uses === './' || uses.includes('/packwright@'))) {
      const used = [...content.matchAll(new RegExp(`steps\\.${step.id}\\.outputs\\.([\\w-]+)`, 'g'))].map(
        ([, output]) => output,
      );
      expect(Object.keys(inputs)).toEqual(expect.arrayContaining(Object.keys(step.with ?? {})));
      expect(Object.keys(outputs)).toEqual(expect.arrayContaining(used));
    }
  });
});

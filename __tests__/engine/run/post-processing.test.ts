import { expect, test } from 'vitest';
import { packwright } from '../../support/cli.js';
import { makeProject } from '../../support/project.js';
import { chain, failWith, postProcessor as step, scriptedEngine } from '../../support/scripted-components.js';
import { block, oneBuild } from '../../support/templates.js';

const keeping = (act: string, keep: boolean) => step(act, { keep_input_artifact: keep });

test.each([
  { name: 'no post-processor keeps the image', steps: '', kept: ['image'], gone: [] },
  { name: 'a result replaces its input', steps: step('zip'), kept: ['zip'], gone: ['image'] },
  { name: 'keep_input_artifact keeps the input', steps: keeping('zip', true), kept: ['image', 'zip'], gone: [] },
  { name: 'a post-processor may keep by default', steps: step('keeps'), kept: ['image', 'keeps'], gone: [] },
  { name: 'the template overrules that default', steps: keeping('keeps', false), kept: ['keeps'], gone: ['image'] },
  { name: 'an input that is needed stays', steps: keeping('needs', false), kept: ['image', 'needs'], gone: [] },
  { name: 'an input that is handed on stays', steps: step('passes'), kept: ['image'], gone: [] },
  {
    name: 'a chain keeps its last result',
    steps: chain(step('tar'), step('zip')),
    kept: ['zip'],
    gone: ['tar', 'image'],
  },
  {
    name: 'a chain can keep its middle',
    steps: chain(step('tar'), keeping('zip', true)),
    kept: ['tar', 'zip'],
    gone: ['image'],
  },
  {
    name: 'a middle that is handed on stays',
    steps: chain(step('tar'), step('passes')),
    kept: ['tar'],
    gone: ['image'],
  },
  {
    name: 'no result ends a chain',
    steps: chain(step('tar'), step('uploads'), step('zip')),
    kept: [],
    gone: ['tar', 'image'],
  },
  {
    name: 'an earlier chain can keep the image',
    steps: keeping('tar', true) + step('zip'),
    kept: ['image', 'tar', 'zip'],
    gone: [],
  },
  {
    name: 'a later chain can keep the image',
    steps: step('tar') + keeping('zip', true),
    kept: ['image', 'tar', 'zip'],
    gone: [],
  },
  { name: 'a failure keeps the image', steps: keeping('bad', false), kept: ['image'], gone: [], failures: 1 },
  {
    name: 'a failure keeps the middle',
    steps: chain(step('tar'), step('bad'), step('zip')),
    kept: ['tar'],
    gone: ['image'],
    failures: 1,
  },
  {
    name: 'other chains go on after a failure',
    steps: step('bad') + step('zip') + step('bad'),
    kept: ['image', 'zip'],
    gone: [],
    failures: 2,
  },
])('$name', async ({ steps, kept, gone, failures = 0 }) => {
  const { run, trace, artifact } = scriptedEngine();
  const { first } = await run(steps, {
    keeps: () => ({ artifact: artifact('keeps'), input: 'keep' }),
    needs: () => ({ artifact: artifact('needs'), input: 'always-keep' }),
    passes: (context) => ({ artifact: context.artifact, input: 'discard' }),
    uploads: () => ({ artifact: undefined, input: 'discard' }),
    bad: failWith('It broke.'),
  });
  expect(first.artifacts.map(({ id }) => id)).toEqual(kept);
  expect(trace.filter((line) => line.startsWith('destroy'))).toEqual(gone.map((id) => `destroy ${id}`));
  expect([first.status, first.failures.length]).toEqual([failures > 0 ? 'failed' : 'succeeded', failures]);
});

test("each chain starts from the image, and a step gets its input's generated data", async () => {
  const { run, artifact, usualBuilder } = scriptedEngine();
  const inputs: unknown[] = [];
  const look = ({ artifact: { id }, generated }) => {
    inputs.push([id, generated.ID]);
    const state = (key: string) => Promise.resolve(key === 'generated_data' ? { ID: 'new' } : undefined);
    return { artifact: artifact('result', { state }), input: 'keep' };
  };
  await run(chain(step('look'), step('look')) + step('look'), {
    look,
    a: (context) => usualBuilder(context, { ID: 'old' }),
  });
  expect(inputs).toEqual([
    ['image', 'old'],
    ['result', 'new'],
    ['image', 'old'],
  ]);
});

test('a post-processor is announced by its name and speaks under its type', async () => {
  const { run, said, events } = scriptedEngine();
  const { first } = await run(step('zip') + step('talks', { name: 'mine' }), {
    talks({ ui }) {
      ui.message('Hello.');
      return { input: 'keep' };
    },
  });
  expect(said()).toEqual(['Running post-processor: artifice', 'Running post-processor: mine (type artifice)']);
  expect(first.steps.slice(-2)).toMatchObject([
    { kind: 'post-processor', title: 'post-processor "artifice"' },
    { kind: 'post-processor', title: 'post-processor "artifice" (mine)' },
  ]);
  const speaker = { build: 'file.a', postProcessor: 'artifice' };
  expect(events).toContainEqual({ kind: 'message', level: 'message', speaker, text: 'Hello.' });
});

test.each([
  { name: 'between two steps keeps what there is', steps: chain(step('stop'), step('zip')), status: 'cancelled' },
  { name: 'after the last step changes nothing', steps: chain(step('tar'), step('stop')), status: 'succeeded' },
])('a cancel $name', async ({ steps, status }) => {
  const { run, artifact, cancel, trace } = scriptedEngine();
  const stop = () => {
    cancel();
    return { artifact: artifact('last'), input: 'discard' };
  };
  const { first } = await run(steps, { stop });
  expect(first).toMatchObject({ status, failures: [], artifacts: [{ id: 'last' }] });
  expect(trace).not.toContain('zip');
});

test('an input that cannot be removed is a leftover, and no failure', async () => {
  const { run, artifact, said } = scriptedEngine();
  const { first } = await run(step('zip'), { a: () => artifact('image', { destroy: failWith('In use.') }) });
  expect(first).toMatchObject({ status: 'succeeded', leftovers: ['the image'] });
  expect(said('error')).toEqual(['Could not remove an artifact that is no longer needed: In use.']);
});

test('every artifact is released at the end, even if one refuses', async () => {
  const { run, artifact, trace } = scriptedEngine();
  const releasing = (id: string) =>
    artifact(id, { release: () => Promise.reject(new Error(String(trace.push(`release ${id}`)))) });
  const { ok } = await run(step('zip'), {
    a: () => releasing('image'),
    zip: () => ({ artifact: releasing('zip'), input: 'discard' }),
  });
  expect([ok, trace]).toEqual([true, ['a', 'zip', 'destroy image', 'release image', 'release zip']]);
});

test('a builder that makes nothing succeeds with no post-processing', async () => {
  const { run, trace } = scriptedEngine();
  const { first } = await run(step('zip'), { a: () => undefined });
  expect([first.status, first.artifacts, first.steps, trace]).toEqual(['succeeded', [], [], ['a']]);
});

test('a real post-processor that fails leaves the image on disk', async () => {
  const compress = block('post-processor "compress"', { output: 'taken/out.zip', keep_input_artifact: false });
  const project = makeProject({
    taken: '',
    'main.pkr.hcl': oneBuild('file', { target: 'image', content: 'disk' }, compress),
  });
  const { exit } = await packwright(project, ['build', '.']);
  expect([exit, project.read('image')]).toEqual([1, 'disk']);
});

import { expect, test } from 'vitest';
import { Failure } from '../../../src/diagnostics/failure.js';
import {
  failWith,
  postProcessor,
  provisioner,
  scriptedEngine,
  untilCancelled,
} from '../../support/scripted-components.js';

const sources = ['a', 'b', 'c'];

test.each([
  { name: 'all builds run at once by default', request: {}, most: 3 },
  { name: '-parallel-builds=0 is no limit', request: { parallelBuilds: 0 }, most: 3 },
  { name: '-parallel-builds=1 takes turns', request: { parallelBuilds: 1 }, most: 1 },
  { name: '-parallel-builds=2 runs two', request: { parallelBuilds: 2 }, most: 2 },
  { name: 'a limit above the number of builds is cut down', request: { parallelBuilds: 9 }, most: 3 },
  { name: '-debug takes turns', request: { parallelBuilds: 3, debug: true }, most: 1 },
])('$name', async ({ request, most }) => {
  const { run, events } = scriptedEngine();
  const { statuses } = await run('', {}, { sources, request });
  let running = 0;
  const counts = events.map(
    ({ kind }) => (running += Number(kind === 'build-started') - Number(kind === 'build-finished')),
  );
  expect([Math.max(...counts), statuses]).toEqual([most, ['succeeded', 'succeeded', 'succeeded']]);
  expect(events).toContainEqual({ kind: 'builds-planned', builds: ['file.a', 'file.b', 'file.c'], parallel: most });
});

test.each([
  { failFast: false, expected: ['succeeded', 'failed', 'succeeded'] },
  { failFast: true, expected: ['succeeded', 'failed', 'cancelled'] },
])('a waiting build after a failure, with -fail-fast=$failFast', async ({ failFast, expected }) => {
  const request = { failFast, parallelBuilds: 1 };
  const { ok, cancelled, statuses } = await scriptedEngine().run('', { b: failWith('No.') }, { sources, request });
  expect([ok, cancelled, statuses]).toEqual([false, false, expected]);
});

test("-fail-fast cancels a running build without waiting for the failed one's clean-up", async () => {
  let otherEnded = Promise.resolve<unknown>(undefined);
  const acts = {
    a: (context) => (otherEnded = untilCancelled(context)),
    async b({ cleanups }) {
      cleanups.defer(() => otherEnded);
      await cleanups.add({ name: 'slow', describe: () => 'slow', remove: () => otherEnded.catch(() => {}) }, {});
      throw new Error('No.');
    },
  };
  const { statuses } = await scriptedEngine().run('', acts, { sources: ['a', 'b'], request: { failFast: true } });
  expect(statuses).toEqual(['cancelled', 'failed']);
  await expect(otherEnded).rejects.toThrow('Cancelled, because another build failed.');
});

test('-fail-fast follows a failed post-processor too', async () => {
  const request = { failFast: true, parallelBuilds: 1 };
  const { statuses } = await scriptedEngine().run(postProcessor('bad'), { bad: failWith('No.') }, { sources, request });
  expect(statuses).toEqual(['failed', 'cancelled', 'cancelled']);
});

test('after a cancel, a builder that returns nothing is cancelled and no other build starts', async () => {
  const { run, cancel, trace } = scriptedEngine();
  const { builds } = await run('', { a: cancel }, { sources, request: { parallelBuilds: 1 } });
  const nothing = { status: 'cancelled', steps: [], artifacts: [], failures: [], attachments: [], leftovers: [] };
  expect(builds).toMatchObject(sources.map((name, position) => ({ ...nothing, name, position })));
  expect(trace).toEqual(['a']);
});

test("a builder's step does not start after a cancel", async () => {
  const { run, cancel, trace, usualBuilder } = scriptedEngine();
  const a = (context) => {
    cancel();
    return usualBuilder(context);
  };
  const { first } = await run('', { a });
  expect([first.steps, trace]).toEqual([[], ['a']]);
});

test.each([
  { name: 'an unknown option', steps: provisioner('one', { nonsense: 1 }) },
  { name: 'a syntax error', steps: '{' },
])('$name starts no build', async ({ steps }) => {
  const { run, trace } = scriptedEngine();
  const { ok, builds } = await run(steps, {}, { sources });
  expect([ok, builds, trace]).toEqual([false, [], []]);
});

test('events frame each build and each step', async () => {
  const { run, events } = scriptedEngine();
  const attachment = { title: 'Screen', path: 'screen.png' };
  const { first } = await run('', {
    a: ({ step, attach }) => step('Boot', () => Promise.resolve(void attach(attachment))),
  });
  expect(first.attachments).toEqual([attachment]);
  expect(events.filter(({ kind }) => /^(build|step)-/.test(kind))).toEqual([
    { kind: 'build-started', build: 'file.a' },
    { kind: 'step-started', build: 'file.a', title: 'Boot' },
    { kind: 'step-finished', build: 'file.a', step: first.steps[0] },
    { kind: 'build-finished', result: first },
  ]);
});

test('no event or result holds a secret, wherever a component puts it', async () => {
  const { run, events, artifact, resource } = scriptedEngine();
  const secret = 'hunter"2';
  const result = await run(postProcessor('bad'), {
    async a(context) {
      const { ui, host, step } = context;
      ui.addSecret(secret);
      for (const level of ['say', 'message', 'error'] as const) ui[level](JSON.stringify({ secret }));
      ui.machine(secret, secret);
      ui.progress(secret, 1).close();
      host.debug(secret);
      await step(secret, () => resource(context, secret, { remove: failWith(secret) }));
      return artifact(secret, { files: [secret] });
    },
    bad: failWith(secret),
  });
  expect(JSON.stringify([result, events.filter(({ kind }) => kind !== 'secret')])).not.toContain('hunter');
  expect(result.first).toMatchObject({ leftovers: ['<sensitive>'], artifacts: [{ files: ['<sensitive>'] }] });
});

test('a secret that spells a status does not change the status', async () => {
  const a = ({ ui }) => {
    ui.addSecret('failed');
    throw new Error('It failed.');
  };
  const { first } = await scriptedEngine().run('', { a });
  expect(first).toMatchObject({ status: 'failed', failures: [{ diagnostic: { detail: 'It <sensitive>.' } }] });
});

test.each([
  { name: 'an unforeseen error has', error: new Error('Oops.'), traces: 1 },
  { name: 'a foreseen failure has not', error: new Failure('Oops.'), traces: 0 },
])('$name its stack in the debug log', async ({ error, traces }) => {
  const { run, events } = scriptedEngine();
  await run('', { a: () => Promise.reject(error) });
  expect(events.filter((event) => event.kind === 'debug' && event.text === error.stack)).toHaveLength(traces);
});

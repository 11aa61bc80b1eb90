import { expect, test } from 'vitest';
import { Failure } from '../../src/diagnostics/failure.js';
import { actionStep, fileBuilds, newWatchdog, type StepOptions } from '../support/action.js';
import { makeProject } from '../support/project.js';

async function build(inputs = {}, options: StepOptions = {}) {
  const project = makeProject({ 'main.pkr.hcl': 'variable "pw" { default = "" }\n' + fileBuilds(['a']) });
  return { ...(await actionStep(project, inputs, options)), built: project.exists('a.img') };
}

const throwing = (error: Error) => () => {
  throw error;
};

test('every bad input is named, and nothing starts', async () => {
  expect(await build({ force: 'maybe', 'working-directory': 'main.pkr.hcl' })).toMatchObject({
    ok: false,
    built: false,
    outputs: { errors: '2' },
    messages: [
      'error: The "force" input is "maybe". Use true or false.',
      'error: The "working-directory" input is "main.pkr.hcl", which is no folder.',
    ],
  });
});

test.each([
  { lost: 'cache-hit', built: false, errors: '1' },
  { lost: 'artifacts', built: true, errors: '1' },
  { lost: 'warnings', built: true, errors: '0' },
])('losing the output $lost fails the step', async ({ lost, built, errors }) => {
  expect(await build({}, { unwritableOutputs: [lost] })).toMatchObject({
    ok: false,
    built,
    outputs: { errors },
    annotations: [{ severity: 'error', title: 'Outputs are missing', message: `No room for ${lost}.` }],
  });
});

test('nothing is built if the state for post cannot be saved', async () => {
  const step = await build(
    {},
    { runner: { saveState: throwing(new Failure('Disk full.')) }, env: { RUNNER_DEBUG: '1' } },
  );
  expect(step).toMatchObject({ ok: false, built: false, lines: ['Error: The step cannot go on\n\nDisk full.\n'] });
});

test('an unexpected error is called a fault, is redacted, and shows its stack only in the debug log', async () => {
  const runner = { saveState: throwing(new TypeError('bad hunter2')) };
  const step = await build({ 'secret-vars': 'pw=hunter2' }, { runner, env: { RUNNER_DEBUG: '1' } });
  expect(step.annotations).toEqual([
    { severity: 'error', title: 'A fault in Packwright; debug logging shows where', message: 'bad <sensitive>' },
  ]);
  expect(step.lines[0]).toMatch(/^\[debug\] TypeError: bad <sensitive>\n +at /);
});

test('a step that is cancelled during a build fails, and says so', async () => {
  const watchdog = newWatchdog();
  const runner = {
    startGroup: () => watchdog.cancel(new Failure('Stop.')),
    write: () => watchdog.cancel(new Failure('Stop.')),
  };
  const project = makeProject({ 'main.pkr.hcl': fileBuilds(['a', 'b']) });
  const step = await actionStep(project, { 'parallel-builds': '1' }, { watchdog, runner });
  expect([step.ok, step.messages]).toEqual([false, ['error: The step was cancelled.']]);
  expect(step.summary).toContain('| <code>file.b</code> | 🚫 cancelled |');
});

test('"summary: false" writes none', async () => {
  expect(await build({ summary: 'false' })).toMatchObject({ ok: true, summary: '' });
});

test('a summary that cannot be written is only a warning', async () => {
  const runner = { appendSummary: () => Promise.reject(new Failure('the disk is full')) };
  expect(await build({}, { runner })).toMatchObject({
    ok: true,
    messages: ['warning: Cannot write the job summary: the disk is full.'],
  });
});

import { spawn } from 'node:child_process';
import { once } from 'node:events';
import os from 'node:os';
import path from 'node:path';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { runPost } from '../../src/action/post.js';
import { stopMain } from '../../src/action/stop-main.js';
import { identifyProcess } from '../../src/system/process/identity.js';
import { actionStep, jobEnv, memoryRunner, newWatchdog } from '../support/action.js';
import { makeProject, type Project } from '../support/project.js';
import { nullTemplate } from '../support/templates.js';

const DEAD_RUN = { pid: 4242, started: 'an-earlier-boot/77' };

/** Leaves a folder behind, and a journal in `folder` that lists it. */
function leaveJournal(project: Project, folder: string, owner: object, kind = 'temporary-path') {
  const entries = [{ build: 'file.a', kind, record: { path: project.path('left-hunter2') } }];
  const journal = JSON.stringify({ version: 2, owner: { hostname: os.hostname(), ...owner }, entries });
  project.write({ 'left-hunter2/key': '', [path.join(folder, 'run.journal.json')]: journal });
}

async function post(project: Project, env: Record<string, string>) {
  const { runner, seen } = memoryRunner({ ...jobEnv(project), ...env });
  const watchdog = newWatchdog();
  return { exit: await runPost(watchdog, runner), ...seen, watchdog, isLeft: project.exists('left-hunter2') };
}

async function startMain(script = 'echo up; exec sleep 600') {
  const child = spawn('sh', ['-c', script]);
  onTestFinished(() => void child.kill('SIGKILL'));
  const exited = once(child, 'exit');
  await once(child.stdout, 'data');
  return { identity: identifyProcess(child.pid!), exited };
}

describe('post', () => {
  it.each<Record<string, string>>([
    {},
    { STATE_main: '', STATE_journal: '' },
    { STATE_main: JSON.stringify(DEAD_RUN), STATE_journal: '/absent/journal' },
  ])('has nothing to do after %j', async (state) => {
    const env = { ...state, 'INPUT_SECRET-VARS': 'pw=hunter2' };
    expect(await post(makeProject(), env)).toMatchObject({ exit: 0, lines: [], masks: [] });
  });

  it('removes what the journal lists, and hides the secrets of the inputs', async () => {
    const project = makeProject();
    leaveJournal(project, 'journal', DEAD_RUN);
    const step = await post(project, { STATE_journal: project.path('journal'), 'INPUT_SECRET-VARS': 'pw=hunter2' });
    expect(step).toMatchObject({
      exit: 0,
      isLeft: false,
      lines: [expect.stringMatching(/^Removed .*left-<sensitive>/)],
    });
    step.watchdog.fault(new Error('late hunter2'));
    expect(step.annotations).toMatchObject([{ severity: 'error', message: 'late <sensitive>' }]);
  });

  it.each([
    {
      owner: { ...DEAD_RUN, hostname: 'elsewhere' },
      kind: undefined,
      title: 'Not cleaned up',
      ending: /written on elsewhere, where its run may be alive\.$/,
    },
    {
      owner: DEAD_RUN,
      kind: 'novel',
      title: 'These could not be removed',
      ending: /does not know that kind of resource$/,
    },
  ])('fails with "$title"', async ({ owner, kind, title, ending }) => {
    const project = makeProject();
    leaveJournal(project, 'journal', owner, kind);
    expect(await post(project, { STATE_journal: project.path('journal') })).toMatchObject({
      exit: 1,
      isLeft: true,
      annotations: [{ severity: 'error', title, message: expect.stringMatching(ending) }],
    });
  });

  it('does not take a folder that it cannot read for an empty one', async () => {
    const project = makeProject({ file: '' });
    await expect(post(project, { STATE_journal: project.path('file') })).rejects.toThrow('Cannot read the journals');
  });

  it('cancels a main that still runs, and finds the journal that it had not named yet', async () => {
    const project = makeProject();
    const { identity, exited } = await startMain();
    leaveJournal(project, '../tmp/other', { ...identity, hostname: 'elsewhere' });
    leaveJournal(project, '../tmp/packwright-journal-1', { ...DEAD_RUN, hostname: 'elsewhere' });
    leaveJournal(project, '../tmp/packwright-journal-2', identity);
    const step = await post(project, { STATE_main: JSON.stringify(identity) });
    expect([step.exit, step.isLeft, await exited]).toEqual([0, false, [null, 'SIGTERM']]);
    expect(step.lines[0]).toBe(`The step is still running as process ${identity.pid}. Cancelling it...`);
  });

  it.each([
    { code: 'ESRCH', exit: 0, obstacles: [] },
    { code: 'EPERM', exit: 1, obstacles: ['this user may not signal it'] },
  ])('exits with $exit when signalling main gives $code', async ({ code, exit, obstacles }) => {
    const { identity } = await startMain();
    const kill = vi.spyOn(process, 'kill').mockImplementation((_pid, signal) => {
      if (signal === 'SIGTERM') throw Object.assign(new Error(code), { code });
      return true;
    });
    const step = await post(makeProject(), { STATE_main: JSON.stringify(identity) }).finally(() => kill.mockRestore());
    expect([step.exit, step.annotations]).toEqual([
      exit,
      obstacles.map((obstacle) => ({
        severity: 'error',
        title: 'Cannot stop the step',
        message: `Process ${identity.pid} may still be building: ${obstacle}.`,
      })),
    ]);
  });
});

describe('stopMain', () => {
  it('leaves alone a process that is gone', async () => {
    const lines: string[] = [];
    expect([await stopMain(DEAD_RUN, (line) => lines.push(line)), lines]).toEqual([undefined, []]);
  });

  it('kills a main that outlasts its grace period', async () => {
    const { identity, exited } = await startMain('trap "" TERM; echo up; exec sleep 600');
    // The first reading sets the deadline, and every later one is past it.
    const clock = vi.spyOn(performance, 'now').mockReturnValueOnce(0).mockReturnValue(10_001);
    const lines: string[] = [];
    const obstacle = await stopMain(identity, (line) => lines.push(line)).finally(() => clock.mockRestore());
    expect([obstacle, lines[1], await exited]).toEqual([
      undefined,
      'It has not ended in time. Killing it...',
      [null, 'SIGKILL'],
    ]);
  });
});

it('a step that is stuck recovers its own journal, without waiting for post', async () => {
  const project = makeProject({ 'main.pkr.hcl': nullTemplate() });
  const watchdog = newWatchdog();
  const step = await actionStep(project, {}, { watchdog });
  leaveJournal(project, step.state.get('journal')!, identifyProcess(process.pid));
  watchdog.fault(new Error('Stuck.'));
  await watchdog.handler.recover?.();
  expect([project.exists('left-hunter2'), step.outputs.errors]).toEqual([false, '1']);
  expect(step.lines.at(-1)).toMatch(/^Removed .*left-hunter2/);
});

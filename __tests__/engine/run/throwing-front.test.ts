import { expect, test } from 'vitest';
import type { PlannedBuild } from '../../../src/engine/plan/plan.js';
import { build } from '../../../src/engine/commands/build.js';
import { BuildState, type RunEnvironment } from '../../../src/engine/run/build-state.js';
import type { RunEvent } from '../../../src/engine/session/events.js';
import { fileBuilds } from '../../support/action.js';
import { makeProject } from '../../support/project.js';
import { listeningSession } from '../../support/records.js';
import { block } from '../../support/templates.js';

test.each(['step-started', 'step-finished'])(
  'a machine is removed, once, although the front throws at %s',
  async (kind) => {
    const onEvent = (event: RunEvent) => {
      if (event.kind === kind) throw new Error('The log is gone.');
    };
    const { session } = listeningSession(makeProject(), [], { onEvent });
    const planned = { info: { fullName: 'a', onError: 'cleanup' } } as PlannedBuild;
    const state = new BuildState(planned, { workspace: { session }, signal: session.signal } as RunEnvironment);
    let removals = 0;
    const machine = { name: 'machine', describe: () => 'the machine', remove: () => Promise.resolve(void removals++) };
    const run = state.withCleanups({ ui: state.ui, signal: state.signal, holdsMachine: true }, ({ cleanups }) =>
      cleanups.add(machine, {}),
    );
    await expect(run).rejects.toThrow('The log is gone.');
    expect(removals).toBe(1);
  },
);

test('a run whose front throws ends only after its other builds have ended', async () => {
  const slow = block('provisioner "shell-local"', { only: ['file.slow'], inline: ['sleep 600'] });
  const ended: string[] = [];
  const onEvent = (event: RunEvent) => {
    if (event.kind !== 'build-finished') return;
    ended.push(`${event.result.name} ${event.result.status}`);
    if (event.result.name === 'quick') throw new Error('The log is gone.');
  };
  const { session } = listeningSession(makeProject({ 'main.pkr.hcl': fileBuilds(['quick', 'slow'], slow) }), [], {
    onEvent,
  });
  await expect(build({ path: '.' }, session)).rejects.toThrow('The log is gone.');
  expect(ended).toEqual(['quick succeeded', 'slow cancelled']);
});

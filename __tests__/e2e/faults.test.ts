import { spawn } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import path from 'node:path';
import { text } from 'node:stream/consumers';
import { describe, expect, test } from 'vitest';
import { makeProject, type Project } from '../support/project.js';
import { block, oneBuild, shellLocal } from '../support/templates.js';
import { startContainerStep } from './support/container-job.js';
import { DIST, startDist } from './support/dist.js';
import { dockerEnv, labelledSource } from './support/docker.js';
import { pluginProject, REQUIREMENT } from './support/plugin.js';

const STACK_FRAME = /^\s+at .*:\d+:\d+/m;
const NEVER_FINISHED = 'stopped before it had finished';
const SECRET = block('variable "password"', { default: 'hunter2-secret', sensitive: true });

const injecting = (fault: string) => ({
  NODE_OPTIONS: `--require ${path.join(import.meta.dirname, 'support/inject-fault.cjs')}`,
  INJECTED_FAULT: fault,
});

const FRONTS = {
  'the command line': (project: Project, env: Record<string, string>) =>
    startDist('cli', project, ['build', '.'], { env }),
  'the Action': startContainerStep,
};

function busyContainer() {
  const { options, containers } = labelledSource();
  const steps = shellLocal('echo busy-$((1+1))', 'sleep 600');
  const project = makeProject({ 'main.pkr.hcl': SECRET + oneBuild('docker', { ...options, discard: true }, steps) });
  return { project, containers };
}

const busyPlugin = () =>
  pluginProject({ 'main.pkr.hcl': REQUIREMENT + oneBuild('sample', { machine: 'machine', trouble: 'wait' }) });

describe.each(Object.entries(FRONTS))('%s', (_front, start) => {
  test.each([
    { name: 'an uncaught exception', fault: 'exception', message: 'injected with <sensitive>' },
    { name: 'an unhandled rejection', fault: 'rejection', message: 'injected with <sensitive>' },
    { name: 'a drained event loop', fault: 'drain', message: NEVER_FINISHED },
    { name: 'SIGBREAK', fault: 'break', message: 'cancelled' },
  ])('fails with a message and removes the container after $name', async ({ fault, message }) => {
    const { project, containers } = busyContainer();
    const run = start(project, { ...dockerEnv, ...injecting(fault) });
    await run.printed('busy-2');
    run.child.kill('SIGUSR2');
    const { exit, output } = await run.finished;
    expect([exit, containers()], output).toEqual([1, []]);
    expect(output).toContain(message);
    expect(output).not.toMatch(STACK_FRAME);
  });

  test("has a plugin's builder clean up after an uncaught exception", async () => {
    const project = busyPlugin();
    const run = start(project, injecting('exception'));
    await run.printed('Machine is up');
    run.child.kill('SIGUSR2');
    const { exit, output } = await run.finished;
    expect([exit, project.exists('machine'), project.alive()], output).toEqual([1, false, []]);
    expect(output).not.toMatch(STACK_FRAME);
  });

  test('does not pass when a dependency exits with 0 in the middle of the run', async () => {
    const steps = shellLocal('echo busy-$((1+1))', 'while [ -e main.pkr.hcl ]; do sleep 0.1; done');
    const project = makeProject({ 'main.pkr.hcl': oneBuild('null', { communicator: 'none' }, steps) });
    const run = start(project, injecting('exit'));
    await run.printed('busy-2');
    run.child.kill('SIGUSR2');
    expect((await run.finished).exit).toBe(1);
  });
});

test('a keeper with a fault has its plugin clean up, and the build fails', async () => {
  const project = busyPlugin();
  const run = startDist('cli', project, ['build', '.'], { env: injecting('exception') });
  await run.printed('Machine is up');
  const status = fs.readFileSync(`/proc/${project.alive().at(-1)}/status`, 'utf8');
  const keeper = Number(/^PPid:\s+(\d+)/m.exec(status)![1]);
  expect(fs.readFileSync(`/proc/${keeper}/cmdline`, 'utf8')).toContain('keeper.js');
  process.kill(keeper, 'SIGUSR2');
  const { exit, output } = await run.finished;
  expect([exit, project.exists('machine'), project.alive()], output).toEqual([1, false, []]);
  expect(output).not.toMatch(STACK_FRAME);
});

test("a library call that can never finish cleans up and rejects, and the caller's process goes on", async () => {
  const { project, containers } = busyContainer();
  project.write({
    'caller.mjs': `
      const bundle = await import(${JSON.stringify(path.join(DIST, 'index.js'))});
      const { build } = await (bundle.default ?? bundle).library(${JSON.stringify(DIST)});
      const onOutput = (text) => text === 'busy-2' && setImmediate(() => process.emit('SIGUSR2'));
      const message = await build('.', { onOutput }).catch((error) => error.message);
      const events = ['beforeExit', 'uncaughtException', 'unhandledRejection', 'SIGINT'];
      console.log(JSON.stringify({ message, listeners: events.flatMap((name) => process.listeners(name)) }));
    `,
  });
  const env = { ...project.host.env, ...dockerEnv, ...injecting('drain') };
  const caller = spawn(process.execPath, ['caller.mjs'], { cwd: project.cwd, env });
  const [printed, [exit]] = await Promise.all([text(caller.stdout), once(caller, 'close')]);
  expect([exit, containers()]).toEqual([0, []]);
  expect(JSON.parse(printed)).toEqual({ message: expect.stringContaining(NEVER_FINISHED), listeners: [] });
});

import { spawn } from 'node:child_process';
import fs from 'node:fs';
import http from 'node:http';
import { once } from 'node:events';
import type { AddressInfo } from 'node:net';
import path from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { makeProject, type Project } from '../support/project.js';
import { block, nullTemplate, oneBuild, shellLocal } from '../support/templates.js';
import { startContainerStep } from './support/container-job.js';
import { dockerEnv, labelledSource } from './support/docker.js';
import { pluginProject, REQUIREMENT } from './support/plugin.js';
import { isRunning } from './support/ssh.js';

function startStep(project: Project, env = {}) {
  const step = startContainerStep(project, env);
  onTestFinished(() => void step.child.kill('SIGKILL'));
  return step;
}

async function busyStep() {
  const { options, containers } = labelledSource();
  const steps = shellLocal('echo busy-$((1+1))', 'sleep 600');
  const project = makeProject({ 'main.pkr.hcl': oneBuild('docker', { ...options, discard: true }, steps) });
  const step = startStep(project, dockerEnv);
  await step.printed('busy-2');
  return { ...step, containers };
}

test('post cancels a main that still runs, which then cleans up by itself', async () => {
  const step = await busyStep();
  const post = await step.post();
  expect([post.exit, step.containers()], post.output).toEqual([0, []]);
  expect((await step.finished).output).toContain('cancelled');
});

test('post kills a main that does not react, and finds a journal that the runner was not told of', async () => {
  const step = await busyStep();
  step.child.kill('SIGSTOP');
  const post = await step.post({ main: step.files.read().state.main });
  expect([post.exit, step.containers()], post.output).toEqual([0, []]);
  expect((await step.finished).exit).toBe('SIGKILL');
});

test("post stops a main that runs a plugin's builder", async () => {
  const project = pluginProject({
    'main.pkr.hcl': REQUIREMENT + oneBuild('sample', { machine: 'machine', trouble: 'wait' }),
  });
  const step = startStep(project);
  await step.printed('Machine is up');
  expect([(await step.post()).exit, project.exists('machine'), project.alive()]).toEqual([0, false, []]);
});

test('post stops a main that has made nothing yet', async () => {
  const silentServer = http.createServer().listen(0, '127.0.0.1');
  onTestFinished(() => void silentServer.close());
  await once(silentServer, 'listening');
  const url = `http://127.0.0.1:${(silentServer.address() as AddressInfo).port}/`;
  const template = nullTemplate(shellLocal('echo ${data.http.slow.body}'), block('data "http" "slow"', { url }));
  const step = startStep(makeProject({ 'main.pkr.hcl': template }));
  await once(silentServer, 'request');
  expect([(await step.post()).exit, isRunning(String(step.child.pid))]).toEqual([0, false]);
});

test('post leaves alone another process that has the id of its main', async () => {
  const step = startStep(makeProject({ 'main.pkr.hcl': nullTemplate() }));
  await step.finished;
  const stranger = spawn('sleep', ['600']);
  onTestFinished(() => void stranger.kill());
  const { state } = step.files.read();
  const post = await step.post({ ...state, main: JSON.stringify({ ...JSON.parse(state.main), pid: stranger.pid }) });
  expect([post.exit, post.output, isRunning(String(stranger.pid))]).toEqual([0, '', true]);
});

test('post fails when it has to leave its journal alone', async () => {
  const step = await busyStep();
  step.child.kill('SIGKILL');
  await step.finished;
  const folder = step.files.read().state.journal;
  const file = path.join(
    folder,
    fs.readdirSync(folder).find((name) => name.endsWith('.journal.json'))!,
  );
  const journal = JSON.parse(fs.readFileSync(file, 'utf8'));
  fs.writeFileSync(file, JSON.stringify({ ...journal, owner: { ...journal.owner, hostname: 'elsewhere' } }));
  const post = await step.post();
  fs.writeFileSync(file, JSON.stringify(journal));
  await step.post();
  expect([post.exit, post.output]).toEqual([1, expect.stringMatching(/^::error.*written on elsewhere/m)]);
});

// What the toolkit's real cache client downloads, and where it can work.
import fs from 'node:fs';
import { expect, test } from 'vitest';
import { fileBuilds } from '../support/action.js';
import { makeProject, type Project } from '../support/project.js';
import { oneBuild, shell } from '../support/templates.js';
import { startActionsService, type ActionsService } from './support/actions-service.js';
import { dockerEnv, labelledSource } from './support/docker.js';
import { runAction } from './support/runner.js';

const QUIET = { 'upload-manifest': 'false', summary: 'false' };

/** Runs a job on a runner all of whose folders have spaces in their paths. */
function job(service: ActionsService, project: Project, inputs: Record<string, string>) {
  const env = {
    ...dockerEnv,
    GITHUB_WORKSPACE: project.path('my work'),
    RUNNER_TEMP: project.path('my work  temp'),
    PACKER_CACHE_DIR: project.path('my downloads'),
    PACKWRIGHT_STATE_DIR: project.path('my state'),
    PACKWRIGHT_CHECKPOINT_INTERVAL: '0s',
  };
  fs.mkdirSync(env.RUNNER_TEMP, { recursive: true });
  return runAction(project, { ...QUIET, ...inputs }, { service, env });
}

test("records and downloads are cached although the runner's paths have spaces", async () => {
  const service = await startActionsService();
  const inputs = { 'skip-unchanged': 'true', 'cache-downloads': 'true' };
  const project = makeProject({ 'my work/main.pkr.hcl': fileBuilds(['a']), 'my downloads/an.iso': 'image' });
  const first = await job(service, project, inputs);
  expect([first.exit, first.annotations, service.caches().length], first.output).toEqual([0, [], 2]);
  for (const name of ['my work/a.img', 'my downloads']) fs.rmSync(project.path(name), { recursive: true });
  const second = await job(service, project, inputs);
  expect([second.exit, second.annotations, project.exists('my work/a.img')], second.output).toEqual([0, [], false]);
  expect(project.read('my downloads/an.iso')).toBe('image');
});

test('a checkpoint is downloaded while it is young enough, and not once it has expired', async () => {
  const service = await startActionsService();
  const template = oneBuild('docker', { ...labelledSource().options, discard: true }, shell('true') + shell('exit 3'));
  const inputs = { 'cache-checkpoints': 'true' };
  const newRunner = () => makeProject({ 'my work/main.pkr.hcl': template });
  await job(service, newRunner(), inputs);
  const young = await job(service, newRunner(), inputs);
  expect(young.log).toContain('Resuming from the checkpoint after provisioner "shell"');

  // The service now counts each download as a failed request.
  service.fail({ path: /container/, status: 404 });
  const expired = await job(service, newRunner(), { ...inputs, 'max-age': '0s' });
  expect(expired.log).toContain('is not used, because it has expired.');
  expect(service.failedRequests()).toBe(0);
});

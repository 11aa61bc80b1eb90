import { randomBytes } from 'node:crypto';
import fs from 'node:fs';
import { expect, test } from 'vitest';
import { actionStep, memoryGitHub } from '../support/action.js';
import { makeProject } from '../support/project.js';
import { startActionsService } from './support/actions-service.js';
import { docker, dockerEnv, runIn } from './support/docker.js';
import { pluginProject, REQUIREMENT } from './support/plugin.js';
import { startAction } from './support/runner.js';

test('a pushed base passes between jobs although a manifest comes after the push', async () => {
  const registry = `${dockerEnv.REGISTRY}/p${randomBytes(4).toString('hex')}`;
  docker('tag', 'rig/base:1', `${registry}/upstream`);
  docker('push', `${registry}/upstream`);
  const github = memoryGitHub();
  function leg(only: string) {
    const project = makeProject();
    fs.cpSync('examples/project', project.cwd, { recursive: true });
    const base = 'images/base/base.pkr.hcl';
    project.write({
      [base]: project.read(base).replace(/\}\n$/, '  post-processor "manifest" { output = "base.json" }\n}\n'),
    });
    const vars = `registry=${registry}\nupstream=${registry}/upstream`;
    return actionStep(project, { template: 'packwright.hcl', only, vars }, { github, env: dockerEnv });
  }
  expect((await leg('base')).messages).toEqual([]);
  // Another runner would not have the image that this job made.
  docker('rmi', `${registry}/base:latest`);

  const web = await leg('app-web');
  expect([web.messages, web.json('skipped')]).toEqual([[], ['base/docker.main']]);
  expect(runIn(`${registry}/web`, 'cat /srv/health')).toBe('ok');
});

const MACHINE = `${REQUIREMENT}
variable "name" {}
variable "trouble" { default = "" }
source "sample" "main" {
  machine = "\${var.name}.machine"
  image   = "\${var.name}.img"
  trouble = var.trouble
}
build { sources = ["source.sample.main"] }
`;

const APP_HANGS = `
image "base" {
  template = "t.pkr.hcl"
  vars     = { name = "base" }
}
image "app" {
  template   = "t.pkr.hcl"
  vars       = { name = "app", trouble = "wait" }
  depends_on = [image.base]
}
`;

test('a step that is killed keeps the records of its finished images, and "collect" shows the rest', async () => {
  const service = await startActionsService();
  const checkOut = () => pluginProject({ 't.pkr.hcl': MACHINE, 'packwright.hcl': APP_HANGS });
  const inputs = { template: 'packwright.hcl', 'max-age': '7d' };
  const step = startAction(checkOut(), { ...inputs, 'skip-unchanged': 'true' }, { service });
  await step.printed('app/sample.main: Machine is up');
  await step.kill();
  expect((await step.post()).exit).toBe(0);

  const collected = await startAction(makeProject(), { command: 'collect' }, { service }).finished;
  expect(collected.output.match(/\S+ was cancelled in its job/g)).toEqual([
    expect.stringContaining('app/sample.main was cancelled'),
  ]);
  const planned = await startAction(checkOut(), { ...inputs, command: 'plan', only: 'base' }, { service }).finished;
  expect(JSON.parse(planned.outputs.skipped), planned.output).toEqual(['base/sample.main']);
});

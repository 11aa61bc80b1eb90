import { randomBytes } from 'node:crypto';
import fs from 'node:fs';
import { expect, test } from 'vitest';
import { makeProject, type Files, type Project } from '../support/project.js';
import { startActionsService } from './support/actions-service.js';
import { docker, dockerEnv, runIn } from './support/docker.js';
import { pluginProject, REQUIREMENT } from './support/plugin.js';
import { startAction } from './support/runner.js';

/** Runs the jobs of the example's scheduled workflow, each in a fresh checkout. */
async function scheduledWorkflow(checkOut: () => Project, inputs: Record<string, string>, env = {}) {
  const service = await startActionsService();
  async function job(own: Record<string, string>) {
    const step = await startAction(checkOut(), own, { service, env }).finished;
    expect(step.exit, step.output).toBe(0);
    return step.outputs;
  }
  return async (more: Record<string, string> = {}) => {
    service.nextRun();
    const common = { template: 'packwright.hcl', ...inputs, ...more };
    const planned = await job({ ...common, command: 'plan' });
    const stages: string[][] = JSON.parse(planned.stages);
    for (const only of stages.flat()) {
      const { builds, skipped } = await job({ ...common, only, 'skip-unchanged': 'true' });
      const built = JSON.parse(builds).filter((name) => !JSON.parse(skipped).includes(name));
      expect(built).toEqual([only]);
    }
    return { stages, collect: () => job({ command: 'collect' }) };
  };
}

test('the example builds on Docker across separate jobs, and then only what changed', async () => {
  const registry = `${dockerEnv.REGISTRY}/p${randomBytes(4).toString('hex')}`;
  docker('tag', 'rig/base:1', `${registry}/upstream`);
  docker('push', `${registry}/upstream`);
  const edits: Files = {};
  const checkOut = () => {
    const project = makeProject();
    fs.cpSync('examples/project', project.cwd, { recursive: true });
    project.write(edits);
    // Another runner would not have the images that an earlier job made.
    const made = docker('images', '--format={{.Repository}}:{{.Tag}}', `--filter=reference=${registry}/*:latest`);
    if (made !== '') docker('rmi', ...made.split('\n'));
    return project;
  };
  const vars = (commit: string) => ({ vars: `registry=${registry}\nupstream=${registry}/upstream\ncommit=${commit}` });
  const run = await scheduledWorkflow(checkOut, { 'max-age': '7d' }, dockerEnv);

  const first = await run(vars('aaa'));
  expect(first.stages).toEqual([['base/docker.main'], ['app-api/docker.main', 'app-web/docker.main']]);
  const { artifacts } = await first.collect();
  expect(Object.keys(JSON.parse(artifacts))).toEqual(first.stages.flat());

  edits['apps/web/index.html'] = 'new\n';
  expect((await run(vars('bbb'))).stages).toEqual([['app-web/docker.main']]);
  expect(runIn(`${registry}/web`, 'cat /srv/health /srv/index.html')).toBe('ok\nnew');
});

const PLUGIN_TEMPLATE = `${REQUIREMENT}
variable "name" {}
variable "parent" { default = "" }
variable "trouble" { default = "" }
source "sample" "main" {
  machine = "\${var.name}.machine"
  image   = "\${var.store}/\${var.name}.img"
  tags    = { parent = var.parent }
  trouble = var.trouble
}
variable "store" { default = "." }
build { sources = ["source.sample.main"] }
`;

test("a plugin's image passes between jobs, although its base is a blind spot", async () => {
  // This folder stands for a place that every runner can reach.
  const store = makeProject();
  const text = `
    image "base" {
      template = "t.pkr.hcl"
      vars     = { name = "base", store = "${store.cwd}" }
    }
    image "app" {
      template = "t.pkr.hcl"
      vars     = { name = "app", store = "${store.cwd}", parent = image.base.id }
    }`;
  const run = await scheduledWorkflow(
    () => pluginProject({ 't.pkr.hcl': PLUGIN_TEMPLATE, 'packwright.hcl': text }),
    {},
  );
  expect((await run()).stages).toEqual([['base/sample.main'], ['app/sample.main']]);
  expect(store.read('app.img')).toContain(`id-of-${store.path('base.img')}`);
  expect((await run({ 'max-age': '7d' })).stages).toEqual([]);
});

test('the machines of all images are removed when the step is killed', async () => {
  const text = `image "vm" {
    for_each = ["a", "b"]
    template = "t.pkr.hcl"
    vars     = { name = each.key, trouble = "wait" }
  }`;
  const project = pluginProject({ 't.pkr.hcl': PLUGIN_TEMPLATE, 'packwright.hcl': text });
  const step = startAction(project, { template: 'packwright.hcl' });
  for (const key of ['a', 'b']) await step.printed(`vm-${key}/sample.main: Machine is up`);
  expect(['a.machine', 'b.machine'].filter(project.exists)).toHaveLength(2);
  await step.kill();
  expect((await step.post()).exit).toBe(0);
  expect([['a.machine', 'b.machine'].filter(project.exists), project.alive()]).toEqual([[], []]);
});

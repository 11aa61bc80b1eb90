import { expect, it } from 'vitest';
import { Diagnostics } from '../../../src/diagnostics/diagnostic.js';
import { outlineTemplate } from '../../../src/engine/commands/init.js';
import { Session } from '../../../src/engine/session/session.js';
import { packwright } from '../../support/cli.js';
import { makeProject } from '../../support/project.js';
import { step, STEP } from './templates.js';

const requiring = (name: string) => `packer {
  required_plugins {
    ${name} = { source = "github.com/example/${name}", version = "~> 1" }
  }
}
`;

it('init takes the plugins of the selected images and of those that they need', async () => {
  const images = ['base', 'app', 'other'].map((name) =>
    step(name, name === 'app' ? 'after = image.base.id' : '').replace('step.', `${name}.`),
  );
  const { host } = makeProject({
    'packwright.hcl': `variable "unset" {}\n${images.join('')}`,
    ...Object.fromEntries(['base', 'app', 'other'].map((name) => [`${name}.pkr.hcl`, requiring(name) + STEP])),
  });
  const session = new Session({ host, onEvent() {}, signal: new AbortController().signal });
  const diagnostics = new Diagnostics();
  const outline = await outlineTemplate({ path: 'packwright.hcl', only: ['app'] }, session, diagnostics);
  expect(outline?.plugins.map(({ name }) => name)).toEqual(['base', 'app']);
  expect(outline?.variableNames.declared).toEqual(new Set(['unset']));
  expect(diagnostics.all).toEqual([]);
});

it.each([
  { args: ['validate', '-syntax-only'], exit: 0 },
  { args: ['inspect'], exit: 0 },
  { args: ['validate', '-skip-missing-plugins', '-var=name=x'], exit: 1 },
  { args: ['init'], exit: 1 },
])('a plugin that is required twice makes $args exit with $exit', async ({ args, exit }) => {
  const project = makeProject({ 'a.pkr.hcl': requiring('one') + STEP, 'b.pkr.hcl': requiring('one') });
  const result = await packwright(project, [...args, '.']);
  expect([result.exit, result.output.includes('Error: Duplicate required plugin')]).toEqual([exit, exit === 1]);
});

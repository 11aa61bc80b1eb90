import { expect, test } from 'vitest';
import { createLibrary } from '../../src/library/library.js';
import { makeProject } from '../support/project.js';
import { oneBuild, shellLocal } from '../support/templates.js';

const { build, evaluate, format, loadTemplate, validate } = createLibrary();
const TEMPLATE = `variable "sizes" { type = list(number) }
${oneBuild('file', { target: 'out', content: '${sum(var.sizes)}' }, shellLocal('echo hello'))}`;

function options() {
  const project = makeProject({ 'main.pkr.hcl': TEMPLATE });
  return { project, cwd: project.cwd, env: project.host.env, vars: { sizes: [1, 2] } };
}

test('loads a template whose variables are not set', async () => {
  expect((await loadTemplate('.', { ...options(), vars: {} })).template).toMatchObject({
    variables: [{ name: 'sizes', required: true, known: false }],
    groups: [{ builds: [{ name: 'file.a', type: 'file' }] }],
  });
});

test('validates text that is not saved', async () => {
  const { ok, diagnostics } = await validate('main.pkr.hcl', {
    ...options(),
    content: TEMPLATE.replace('sum', 'summ'),
  });
  expect([ok, diagnostics]).toMatchObject([false, [{ location: { start: { line: 4 } } }]]);
});

test('builds, and hands over the log', async () => {
  const [given, log] = [options(), [] as string[]];
  const { builds } = await build('.', { ...given, onOutput: (text) => log.push(text) });
  expect([builds, given.project.read('out')]).toMatchObject([
    [{ status: 'succeeded', artifacts: [{ files: ['out'] }] }],
    '3',
  ]);
  expect(log).toContain('hello');
});

test('evaluates and formats', async () => {
  expect((await evaluate('reverse(var.sizes)', { ...options(), template: '.' })).value).toEqual([2, 1]);
  expect([await format('a=1\n'), await format('a=')]).toMatchObject([
    { ok: true, text: 'a = 1\n' },
    { ok: false, text: 'a=' },
  ]);
});

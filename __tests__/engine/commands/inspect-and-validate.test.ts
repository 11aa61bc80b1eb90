import { describe, expect, test } from 'vitest';
import { createLibrary } from '../../../src/library/library.js';
import { packwright } from '../../support/cli.js';
import { makeProject } from '../../support/project.js';
import { httpServer } from '../../support/servers.js';
import { block, nullTemplate } from '../../support/templates.js';

const { loadTemplate, validate } = createLibrary();

function given(content: string) {
  const { cwd, host } = makeProject({ 'main.pkr.hcl': content });
  return { cwd, env: host.env };
}

const TWO_BUILDS = `
source "null" "a" {
  communicator = "none"
}
source "file" "b" {
  target  = "b"
  content = "b"
}
build {
  name        = "images"
  description = "Both of them."
  sources     = ["source.null.a", "source.file.b"]
  provisioner "shell-local" {
    name   = "greet"
    inline = ["true"]
  }
  post-processors {
    post-processor "manifest" {
      name = "list"
    }
  }
}
`;

describe('inspect', () => {
  const SECRET = block('variable "secret"', { default: 'hunter2', sensitive: true });
  const MASK = '<sensitive>';

  test.each([
    {
      name: 'a default',
      options: { default: [1], description: 'Sizes.' },
      shown: {
        description: 'Sizes.',
        required: false,
        sensitive: false,
        known: true,
        value: [1],
        default: '[\n  1,\n]',
      },
    },
    {
      name: 'no value',
      options: {},
      shown: { required: true, known: false, value: null, default: '', display: '<unknown>' },
    },
    {
      name: 'a sensitive value',
      options: { default: ['x'], sensitive: true },
      shown: { sensitive: true, value: MASK, default: MASK, display: MASK },
    },
    {
      name: 'a missing secret',
      options: { sensitive: true },
      shown: { sensitive: true, value: null, display: '<unknown>' },
    },
  ])('shows a variable with $name', async ({ options, shown }) => {
    const { ok, template } = await loadTemplate('.', given(block('variable "v"', options)));
    expect({ ok, ...template }).toMatchObject({ ok: true, format: 'hcl2', variables: [{ name: 'v', ...shown }] });
  });

  test.each([
    { name: 'holds a secret', expression: '[var.secret]', shown: { sensitive: true, value: MASK } },
    { name: 'repeats a secret', expression: '["hunter2"]', shown: { sensitive: false, value: [MASK] } },
  ])('hides a local that $name', async ({ expression, shown }) => {
    const { template } = await loadTemplate('.', given(`${SECRET}locals {\n  l = ${expression}\n}`));
    expect(template?.locals).toMatchObject([{ name: 'l', ...shown }]);
  });

  test('lists every build with its steps, and says which are selected', async () => {
    const { template } = await loadTemplate('.', { ...given(TWO_BUILDS), except: ['*.a'] });
    const builds = [
      { name: 'images.null.a', type: 'null' },
      { name: 'images.file.b', type: 'file' },
    ];
    const steps = {
      provisioners: [{ type: 'shell-local', name: 'greet' }],
      postProcessors: [[{ type: 'manifest', name: 'list' }]],
    };
    expect(template).toMatchObject({
      selected: ['images.file.b'],
      groups: [{ name: 'images', description: 'Both of them.', builds, ...steps }],
    });
  });

  test.each([
    { name: 'a failing local is a warning', text: 'locals {\n  l = file("none")\n}', ok: true, severity: 'warning' },
    { name: 'a syntax error is an error', text: 'locals {', ok: false, severity: 'error' },
  ])('$name', async ({ text, ok, severity }) => {
    const result = await loadTemplate('.', given(text));
    expect(result).toMatchObject({ ok, diagnostics: [{ severity }] });
    expect(result.template !== undefined).toBe(ok);
    expect((await loadTemplate('.', { ...given(text), strict: true })).ok).toBe(false);
  });
});

describe('validate', () => {
  const UNKNOWN_OPTION = nullTemplate(block('provisioner "sleep"', { nonsense: 1 }));

  test.each([
    { name: 'names the builds', text: TWO_BUILDS, options: {}, ok: true, builds: ['images.null.a', 'images.file.b'] },
    { name: 'honours only', text: TWO_BUILDS, options: { only: ['*.b'] }, ok: true, builds: ['images.file.b'] },
    { name: 'checks options', text: UNKNOWN_OPTION, options: {}, ok: false, builds: ['null.a'] },
    { name: 'can check the syntax alone', text: UNKNOWN_OPTION, options: { syntaxOnly: true }, ok: true, builds: [] },
    { name: 'finds bad syntax then', text: 'build {', options: { syntaxOnly: true }, ok: false, builds: [] },
    { name: 'names no build after bad syntax', text: 'build {', options: {}, ok: false, builds: [] },
  ])('$name', async ({ text, options, ok, builds }) => {
    expect(await validate('.', { ...given(text), ...options })).toMatchObject({ ok, builds });
  });

  test.each([false, true])('wants a value for a variable with sensitive = %s', async (sensitive) => {
    const { ok, diagnostics } = await validate('.', given(nullTemplate('', block('variable "needed"', { sensitive }))));
    expect([ok, JSON.stringify(diagnostics)]).toEqual([false, expect.stringContaining('needed')]);
  });
});

test.each([
  { args: ['validate'], requests: 0 },
  { args: ['validate', '-evaluate-datasources'], requests: 1 },
  { args: ['inspect'], requests: 1 },
  { args: ['build'], requests: 1 },
])('$args reads a data source $requests times', async ({ args, requests }) => {
  const server = await httpServer((_request, response) => response.setHeader('content-type', 'text/plain').end('x'));
  const top = `${block('data "http" "d"', { url: server.url })}locals {\n  body = data.http.d.body\n}`;
  const { exit } = await packwright(makeProject({ 'main.pkr.hcl': nullTemplate('', top) }), [...args, '.']);
  expect([exit, server.requests.length]).toEqual([0, requests]);
});

import { describe, expect, test } from 'vitest';
import { Diagnostics } from '../../../src/diagnostics/diagnostic.js';
import { validate } from '../../../src/engine/commands/validate.js';
import { makeProject } from '../../support/project.js';
import { httpServer } from '../../support/servers.js';
import { nullTemplate, oneBuild } from '../../support/templates.js';
import { planOf, plugin, requiring, sessionOf } from './planning.js';

describe('selection', () => {
  const TWO = `
source "null" "a" { communicator = "none" }
source "null" "b" { communicator = "none" }
build {
  sources = ["null.a", "null.b"]
  post-processors {
    post-processor "manifest" {}
    post-processor "checksum" { name = "sum" }
    post-processor "compress" {}
  }
}`;
  const LISTING = 'The builds are: null.a, null.b. A pattern may use "*", as in "*.a".';

  test.each([
    { flags: {}, names: ['0 null.a', '1 null.b'] },
    { flags: { only: ['*.b'] }, names: ['1 null.b'] },
    { flags: { only: ['null.a', 'null.b'] }, names: ['0 null.a', '1 null.b'] },
    { flags: { only: ['*'], except: ['null.b'] }, names: ['0 null.a'] },
  ])('$flags leaves $names', async ({ flags, names }) => {
    const { builds, problems } = await planOf(TWO, flags);
    expect([builds.map(({ build }) => `${build.position} ${build.fullName}`), problems]).toEqual([names, []]);
  });

  test.each([
    { except: 'compress', chains: [['manifest', 'checksum']] },
    { except: 'sum', chains: [['manifest']] },
    { except: 'manifest', chains: [] },
  ])('excepting $except drops the rest of its chain', async ({ except, chains }) => {
    const { selected, problems } = await planOf(TWO, { except: [except] });
    expect([selected[0].postProcessorChains.map((chain) => chain.map(({ type }) => type)), problems]).toEqual([
      chains,
      [],
    ]);
  });

  test.each([
    [
      { only: ['x'] },
      'error',
      'nothing-to-build',
      'No builds selected',
      `"only" and "except" leave nothing to build. ${LISTING}`,
    ],
    [{ only: ['*', 'sum'] }, 'warning', 'unused-setting', 'Unused "only" pattern', `"sum" matches nothing. ${LISTING}`],
    [{ except: ['x'] }, 'warning', 'unused-setting', 'Unused "except" pattern', `"x" matches nothing. ${LISTING}`],
    [
      { only: ['['] },
      'error',
      'invalid-selection',
      'Invalid "only" pattern',
      '"[" has a bracket or brace that is wrong.',
    ],
    [
      { except: ['['] },
      'error',
      'invalid-selection',
      'Invalid "except" pattern',
      '"[" has a bracket or brace that is wrong.',
    ],
  ])('%j is reported', async (flags, severity, code, summary, detail) => {
    expect((await planOf(TWO, flags)).problems).toEqual([{ severity, code, summary, detail }]);
  });
});

test('a template without a build says what to add', async () => {
  expect((await planOf('')).problems).toEqual([
    {
      severity: 'error',
      code: 'nothing-to-build',
      summary: 'Nothing to build',
      detail: '"t.pkr.hcl" has no build block. Add one.',
    },
  ]);
});

test.each(['provisioner', 'error-cleanup-provisioner'])('a %s is checked', async (header) => {
  const { problems } = await planOf(nullTemplate(`${header} "sleep" { duration = "soon" }`));
  expect(problems).toMatchObject([{ code: 'invalid-option', at: '"soon"' }]);
});

test.each([
  { flags: {}, expected: { force: false, debug: false, onError: 'cleanup' } },
  { flags: { force: true, debug: true, onError: 'abort' }, expected: { force: true, debug: true, onError: 'abort' } },
])('a build is told its names and the flags $flags', async ({ flags, expected }) => {
  const variables = `variable "open" { default = 1 }
variable "key" {
default = "hunter2"
sensitive = true
}`;
  const { builds, workspace } = await planOf(nullTemplate('', variables), flags);
  expect(builds[0].info).toEqual({
    ...expected,
    fullName: 'null.a',
    name: 'a',
    builderType: 'null',
    runUuid: workspace.runUuid,
    templatePath: 't.pkr.hcl',
    templateFormat: 'hcl2',
    sensitiveVariables: ['key'],
  });
});

describe('data sources', () => {
  const sample = [plugin('acme/sample', '1.0.0', { datasource: ['data'] })];
  const READ = { evaluateDatasources: true };

  test.each([
    { flags: READ, reads: 1 },
    { flags: {}, reads: 0 },
  ])('are read $reads times in two evaluations with $flags', async ({ flags, reads }) => {
    const { workspace, options, calls } = await planOf(nullTemplate('', 'data "sample-data" "d" {}'), flags, sample);
    await workspace.evaluate(options, new Diagnostics());
    expect(calls.filter((call) => call.startsWith('read'))).toHaveLength(reads);
  });

  test('that only echo their input follow a pinned clock', async () => {
    const top = 'data "null" "n" { input = timestamp() }\nlocals { at = data.null.n.output }';
    const { workspace, options } = await planOf(nullTemplate('', top), READ);
    const time = new Date('2020-01-02T03:04:05Z');
    const entropy = { startedAt: time, now: () => time, randomBytes: (length: number) => new Uint8Array(length) };
    const { locals } = await workspace.evaluate(options, new Diagnostics(), entropy);
    expect(locals[0].value).toMatchObject({ value: '2020-01-02T03:04:05Z' });
  });

  test('that fail are named', async () => {
    const { problems } = await planOf(nullTemplate('', 'data "sample-data" "d" { fails = 1 }'), READ, sample);
    expect(problems).toMatchObject([
      { code: 'datasource-failed', summary: 'Cannot read data.sample-data.d', detail: 'No answer.' },
    ]);
  });
});

describe('after a required plugin is found missing', () => {
  const validateWith = async (top: string, flags: object) => {
    const server = await httpServer((_request, response) =>
      response.writeHead(200, { 'content-type': 'text/plain' }).end(),
    );
    const text = `${top}data "http" "h" { url = "${server.url}" }\n${oneBuild('file', { content: 'a' })}`;
    const request = { path: '.', evaluateDatasources: true, ...flags };
    const { diagnostics } = await validate(request, sessionOf(makeProject({ 't.pkr.hcl': text })));
    return { diagnostics, requests: server.requests.length };
  };

  test.each([
    { name: 'zebra', more: '' },
    { name: 'docker', more: ' With -prefer-builtin, the built-in components stand in for it.' },
  ])('nothing is read or checked ($name)', async ({ name, more }) => {
    const detail = `The plugin github.com/hashicorp/${name} (>= 1.0.0) is not installed. Run "packwright init".${more}`;
    expect(await validateWith(requiring(name), {})).toMatchObject({
      diagnostics: [{ code: 'missing-plugin', detail }],
      requests: 0,
    });
  });

  test('-skip-missing-plugins goes on', async () => {
    expect(await validateWith(requiring('zebra'), { skipMissingPlugins: true })).toMatchObject({
      diagnostics: [{ severity: 'warning' }, { severity: 'error' }],
      requests: 1,
    });
  });
});

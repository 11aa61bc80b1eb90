import fs from 'node:fs';
import { expect, test } from 'vitest';
import { captureProgram, OutputTail } from '../../../src/system/process/capture.js';
import { startRecordedProgram } from '../../../src/system/process/program.js';
import { journalledOutput, runJournalled } from '../../../src/system/process/service.js';
import { makeProject } from '../../support/project.js';

const signal = new AbortController().signal;
const cleanups = { add: async () => ({ forget: async () => {} }) } as never;

test('a program waits for its record, and then runs under the recorded id', async () => {
  const project = makeProject();
  const { host } = project;
  const stdout = new OutputTail();
  const running = await startRecordedProgram('sh', ['-c', 'cat record'], { host, signal, stdout }, async ({ pid }) => {
    await captureProgram('sleep', ['0.1'], { host, signal });
    project.write({ record: `${pid}` });
  });
  await running.exited;
  expect(stdout.text).toBe(`${running.pid}`);
});

test('a program never runs if its gate is closed unopened, as it is when we are killed', async () => {
  const project = makeProject();
  await startRecordedProgram('touch', ['ran'], { host: project.host, signal }, async (held) => {
    held.abandon();
    await held.exited;
  });
  expect(project.exists('ran')).toBe(false);
});

test.each([
  { name: 'environment', program: 'env', args: ['-0'] },
  { name: 'arguments', program: 'printf', args: ['[%s]', '', '-i', 'a=b', '${V0} "\' \\ #', '*'] },
  { name: 'signal settings', program: 'grep', args: ['^Sig[BI]', '/proc/self/status'] },
  { name: 'open descriptors', program: 'ls', args: ['/proc/self/fd'] },
  { name: 'standard input', program: 'cat', args: [] },
])('the gate does not change the $name', async ({ program, args }) => {
  const env = { 'my-token': 'a b\n"$HOME" \\', 'a.b': '', PWD: '/elsewhere', IFS: 'x', V0: '#', HOME: undefined };
  const options = { host: makeProject().host, signal, env, stdin: 'line\n' };
  const direct = await captureProgram(program, args, options);
  expect(await journalledOutput(program, args, { ...options, cleanups })).toBe(direct.stdout);
});

test.each([
  { name: 'a missing program', program: 'no-such-program', reason: 'it is not installed, or not on PATH' },
  { name: 'a file that is not executable', program: './plain', reason: 'permission denied' },
  { name: 'a missing interpreter', program: './script', reason: 'it is not installed, or not on PATH' },
])('$name is named', async ({ program, reason }) => {
  const project = makeProject({ plain: '', script: '#!/no/such/python\n' });
  fs.chmodSync(project.path('script'), 0o755);
  await expect(runJournalled(program, [], { host: project.host, signal, cleanups })).rejects.toThrow(
    `Cannot run "${program}": ${reason}.`,
  );
});

import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { actionStep } from '../../support/action.js';
import { makeProject } from '../../support/project.js';

test('puts two commands on PATH that hand their arguments to the command line', async () => {
  const project = makeProject({ 'install dir/cli.js': 'console.log(JSON.stringify(process.argv.slice(2)))' });
  const { ok, paths, lines, summary } = await actionStep(project, { command: 'setup' });
  const [folder] = paths;
  expect([ok, lines, summary]).toEqual([
    true,
    ['"packwright" and "packer" are on PATH for the steps that follow.'],
    '',
  ]);
  expect(path.relative(project.host.tempDir, folder)).toMatch(/^packwright-bin-\w+$/);
  expect([fs.readdirSync(folder), fs.statSync(folder).mode & 0o777]).toEqual([['packer', 'packwright'], 0o755]);
  expect(execFileSync(path.join(folder, 'packer'), ['a b', '$c'], { encoding: 'utf8' })).toBe('["a b","$c"]\n');
});

test('adds batch files on Windows', async () => {
  const project = makeProject();
  const { platform } = process;
  Object.defineProperty(process, 'platform', { value: 'win32' });
  onTestFinished(() => void Object.defineProperty(process, 'platform', { value: platform }));
  const { paths, state } = await actionStep(project, { command: 'setup' });
  expect([fs.readFileSync(path.join(paths[0], 'packer.cmd'), 'utf8'), state.size]).toEqual([
    `@"${process.execPath}" "${project.path('install dir/cli.js')}" %*\r\n`,
    0,
  ]);
});

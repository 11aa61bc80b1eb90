import { spawn } from 'node:child_process';
import { once } from 'node:events';
import path from 'node:path';
import { expect, test, vi } from 'vitest';
import { makeProject, type Project } from '../support/project.js';
import { nullTemplate, shellLocal } from '../support/templates.js';
import { DIST } from './support/dist.js';

/** Runs the command line on a real terminal, and types each answer once its prompt has appeared. */
async function converse({ cwd, host }: Project, args: string, exchanges: [prompt: string, answer: string][]) {
  const command = `exec ${process.execPath} ${path.join(DIST, 'cli.js')} ${args}`;
  const child = spawn('script', ['-qec', command, '/dev/null'], { cwd, env: host.env });
  const closed = once(child, 'close');
  let [output, seen] = ['', 0];
  child.stdout.on('data', (chunk) => (output += chunk));
  for (const [prompt, answer] of exchanges) {
    await vi.waitFor(() => expect(output.slice(seen)).toContain(prompt), 30_000);
    seen = output.length;
    child.stdin.write(answer);
  }
  return (await closed)[0];
}

test('console goes on after an error', async () => {
  const project = makeProject({ 'main.pkr.hcl': 'locals { a = 20 }' });
  const exchanges: [string, string][] = [
    ['> ', 'local.b\r'],
    ['Error', 'local.a * 21\r'],
    ['420', 'exit\r'],
  ];
  expect(await converse(project, 'console .', exchanges)).toBe(0);
});

test('-on-error=ask runs a step again', async () => {
  const project = makeProject({ 'main.pkr.hcl': nullTemplate(shellLocal('[ -e tried ] || { touch tried; false; }')) });
  expect(await converse(project, 'build -on-error=ask .', [['What now?', 'r\r']])).toBe(0);
});

test('-debug waits before a step, and Ctrl-C there cancels', async () => {
  const project = makeProject({ 'main.pkr.hcl': nullTemplate(shellLocal('touch one') + shellLocal('touch two')) });
  const exit = await converse(project, 'build -debug .', [
    ['Press enter', '\r'],
    ['Press enter', '\x03'],
  ]);
  expect([exit, project.exists('one'), project.exists('two')]).toEqual([1, true, false]);
});

import { spawn } from 'node:child_process';
import fs from 'node:fs';
import { Readable, Writable } from 'node:stream';
import { expect, onTestFinished, test } from 'vitest';
import { BOOT_ID_FILE } from '../../../src/communicators/guest/guest-process.js';
import { GuestReports } from '../../../src/communicators/guest/guest-reports.js';
import { runOnGuest } from '../../../src/communicators/guest/plugin-shell.js';
import { PosixShell } from '../../../src/communicators/guest/posix-shell.js';
import type { Communicator, RunOptions } from '../../../src/sdk/communicator.js';
import { OutputTail } from '../../../src/system/process/capture.js';
import { runProgram } from '../../../src/system/process/program.js';
import { makeProject } from '../../support/project.js';

const { signal } = new AbortController();
const inLocalShell = (command: string, options: RunOptions) =>
  runProgram('/bin/sh', ['-c', command], { ...options, host: makeProject().host });

test('reports are taken out of the output wherever it is split', async () => {
  for (let split = 0; split < 150; split++) {
    const stdout = new OutputTail();
    const reports = new GuestReports({ stdout }, () => {});
    const { marker } = reports;
    const printed = `hello\n${marker}:shell:7:\r\nechoed${marker}:start:yes\n\0pack${marker}:end:3:kept\nlate p`;
    reports.stdout.write(printed.slice(0, split));
    reports.stdout.write(printed.slice(split));
    await reports.flushed();
    expect([stdout.text, reports.value('end')]).toEqual(['hello\n\0packlate p', ['3', 'kept']]);
  }
});

test('a command gets its own input whole, and gives its own status', async () => {
  const stdout = new OutputTail();
  const stdin = Readable.from(['.\n+a\n', 'no line end']);
  const status = await new PosixShell(inLocalShell).run('cat; exit 7 # comment', { stdin, stdout, signal });
  expect([status, stdout.text]).toEqual([7, '.\n+a\nno line end']);
});

test("a plugin's SSH communicator is not given the command as an argument", async () => {
  const lines: string[] = [];
  const run = (line: string, options: RunOptions) => {
    lines.push(line);
    return inLocalShell(line, options);
  };
  const stdout = new OutputTail();
  const context = { communicator: { run } as Communicator, generated: { ConnType: 'ssh' } };
  await runOnGuest('echo hidden', { stdout, signal }, context);
  expect([stdout.text, lines.join().includes('hidden')]).toEqual(['hidden\n', false]);
});

test.each([
  { ConnType: 'docker', name: 'Refusal' },
  { ConnType: 'ssh', name: 'Disconnected' },
])("status 0 from a plugin's $ConnType client that lost the output is a $name", async ({ ConnType, name }) => {
  const run = async (line: string, options: RunOptions) => {
    let seen = '';
    const stdout = new Writable({
      write(chunk, _encoding, done) {
        for (const character of String(chunk)) {
          if (!seen.includes('cut-here')) options.stdout?.write(character);
          seen += character;
        }
        done();
      },
    });
    await inLocalShell(line, { ...options, stdout });
    return 0;
  };
  const context = { communicator: { run } as Communicator, generated: { ConnType } };
  await expect(runOnGuest('echo cut-here; exit 1', { signal }, context)).rejects.toMatchObject({ name });
});

test.runIf(fs.existsSync(BOOT_ID_FILE)).each([
  { name: 'ends the process that it was told of', marker: 'ours', isSameBoot: true, survives: false },
  { name: 'spares another process with that id', marker: 'theirs', isSameBoot: true, survives: true },
  { name: 'spares every process after a restart', marker: 'ours', isSameBoot: false, survives: true },
])('stop $name', async ({ marker, isSameBoot, survives }) => {
  const child = spawn('/bin/sh', ['-c', 'read line # ours']);
  onTestFinished(() => void child.kill());
  const bootId = isSameBoot ? fs.readFileSync(BOOT_ID_FILE, 'utf8').trim() : 'another';
  const ended = new Promise((resolve) => child.on('exit', (_status, by) => resolve(by)));
  await new PosixShell(inLocalShell).stop({ pid: child.pid as number, marker, bootId }, signal);
  child.stdin.on('error', () => {}).end();
  expect(await ended).toBe(survives ? null : 'SIGTERM');
});

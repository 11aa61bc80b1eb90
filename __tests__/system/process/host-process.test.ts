import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { describe, expect, onTestFinished, test } from 'vitest';
import { familyInWindowsTable, hostProcess, hostProcessRecord } from '../../../src/system/process/host-process.js';
import { identifyProcess, isAlive } from '../../../src/system/process/identity.js';
import { sessionSerial } from '../../../src/system/process/process-table.js';
import { parseWindowsListing } from '../../../src/system/process/windows-process-table.js';

const context = { signal: new AbortController().signal } as never;

async function startFamily({ prefix = '', leaderEnds = false }) {
  const leader = spawn('sh', ['-c', `${prefix} sh -c 'echo $$; exec sleep 60' & read line`], { detached: true });
  const record = hostProcessRecord(leader.pid, 'sh');
  const [line] = await once(leader.stdout, 'data');
  const child = identifyProcess(Number(line));
  onTestFinished(() => {
    leader.kill('SIGKILL');
    if (isAlive(child)) process.kill(child.pid, 'SIGKILL');
  });
  if (leaderEnds) {
    leader.stdin.end();
    await once(leader, 'exit');
  }
  return { record, child };
}

test.each([
  { name: 'whose leader has gone', leaderEnds: true },
  { name: 'in a process group of its own', prefix: 'timeout 60', leaderEnds: true },
  { name: 'in a session of its own', prefix: 'setsid' },
])('ends a child $name', async (options) => {
  const { record, child } = await startFamily(options);
  await hostProcess.remove(record, context);
  expect(isAlive(child)).toBe(false);
});

test.each([false, true])('spares later holders of the id (their leader has gone: %s)', async (leaderEnds) => {
  const { record, child } = await startFamily({ leaderEnds });
  await hostProcess.remove({ ...record, started: 'an-earlier-boot/1' }, context);
  expect(isAlive(child)).toBe(true);
});

test.runIf(sessionSerial(process.pid))('spares a later session that has the same id', async () => {
  const { record, child } = await startFamily({ leaderEnds: true });
  await hostProcess.remove({ ...record, session: '0' }, context);
  expect(isAlive(child)).toBe(true);
});

test('says so when it cannot tell whose process has the id', async () => {
  const { record } = await startFamily({});
  await expect(hostProcess.remove({ ...record, started: undefined }, context)).rejects.toThrow('cannot tell');
});

describe('on Windows', () => {
  const at = (time: string) => `20260102${time}.000000+060`;
  const record = { pid: 40, program: 'cmd', started: `seen:${Date.parse('2026-01-02T09:00:00Z')}` };
  const family = (...lines: string[]) => familyInWindowsTable(record, parseWindowsListing(lines.join('\r\n')));

  test.each([
    { name: 'the process and its child', rows: [`40 4 ${at('100000')}`, `44 40 ${at('110000')}`], ends: [40, 44] },
    { name: 'orphans and their children', rows: [`44 40 ${at('100001')}`, `48 44 ${at('110000')}`], ends: [44, 48] },
    { name: 'no later holder of the id', rows: [`40 4 ${at('100001')}`, `44 40 ${at('100002')}`], ends: [] },
    { name: 'no orphan of another holder', rows: [`44 40 ${at('095900')}`, `48 40 ${at('100100')}`], ends: [] },
  ])('ends $name', ({ rows, ends }) => {
    expect(family(...rows)).toEqual(ends);
  });

  test('names a child whose creation time is not told', () => {
    expect(() => family('44 40 ')).toThrow(/cannot tell.*44/);
  });
});

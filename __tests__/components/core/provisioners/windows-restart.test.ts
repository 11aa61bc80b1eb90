import { afterEach, expect, test, vi } from 'vitest';
import { packwright } from '../../../support/cli.js';
import { shortenPauses } from '../../../support/pauses.js';
import { makeProject } from '../../../support/project.js';
import { recordingGuest } from '../../../support/recording-guest.js';
import { block, oneBuild } from '../../../support/templates.js';

const READY = 'packwright-guest-is-ready';

/** A guest that has been asked this many commands is not coming back, so the test lets the timeout pass. */
const MOST_COMMANDS = 10;

afterEach(() => void vi.useRealTimers());

/** The guest gives the next of `bootTimes` each time that it is asked, and then repeats the last. */
async function restart(bootTimes: string[], options: Record<string, unknown> = {}, readiness = READY) {
  shortenPauses();
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] });
  const guest = await recordingGuest((command) => {
    if (guest.commands.length === MOST_COMMANDS) vi.advanceTimersByTime(1000);
    if (!command.includes('LastBootUpTime')) return { stdout: readiness };
    const stdout = bootTimes.length > 1 ? bootTimes.shift() : bootTimes[0];
    return stdout === 'drop' ? 'drop' : { stdout };
  });
  const steps = block('provisioner "windows-restart"', options);
  const project = makeProject({ 'main.pkr.hcl': oneBuild('null', guest.logIn, steps) });
  const result = await packwright(project, ['build', '.']);
  const names = guest.commands.map((command) => /LastBootUpTime|shutdown|Test-Path/.exec(command)?.[0] ?? command);
  return { ...result, commands: guest.commands, names };
}

test('waits while the machine is still up, through its absence, and runs the check after its new start', async () => {
  const { exit, output, names } = await restart(['100\r\n', 'Welcome\r\n100', 'drop', '200'], {
    restart_check_command: 'ver',
  });
  expect(exit, output).toBe(0);
  expect(names).toEqual(['LastBootUpTime', 'shutdown', ...Array(3).fill('LastBootUpTime'), 'Test-Path', 'ver']);
});

test('a machine that keeps its boot time has not restarted, even if its connection dropped', async () => {
  const { exit, output, names } = await restart(['100', 'drop', '100'], { restart_timeout: '400ms' });
  expect([exit, output]).toEqual([1, expect.stringContaining('not back within the restart_timeout of 400ms. No new')]);
  expect(names).not.toContain('Test-Path');
});

test('a machine that stays busy with updates is not ready', async () => {
  const { exit, output, names } = await restart(['100', '200'], { restart_timeout: '600ms' }, 'pending');
  expect([exit, output]).toEqual([1, expect.stringContaining('not back within the restart_timeout')]);
  expect(names.filter((name) => name === 'Test-Path').length).toBeGreaterThan(1);
});

test('a machine that tells no boot time must have been out of reach', async () => {
  const { exit, output, names } = await restart(['', '', 'drop']);
  expect([exit, output]).toEqual([0, expect.stringContaining('does not tell its boot time')]);
  expect(names).toEqual(['LastBootUpTime', 'shutdown', 'LastBootUpTime', 'LastBootUpTime', 'Test-Path']);
});

test('a timeout of zero and an empty list of keys stand for the defaults', async () => {
  const options = { restart_timeout: '0s', check_registry: true, registry_keys: [] };
  const { exit, commands } = await restart(['100', '200'], options);
  expect([exit, commands.at(-1)]).toEqual([0, expect.stringMatching(/RebootPending.*PackagesPending.*InProgress/)]);
});

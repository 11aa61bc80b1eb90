// The files, variables and commands that are expected here have the effect of Packer 1.16's through the same plugin.
import { expect, test } from 'vitest';
import type { Files } from '../support/project.js';
import { block, oneBuild } from '../support/templates.js';
import { runDist } from './support/dist.js';
import { pluginProject, REQUIREMENT } from './support/plugin.js';
import { windowsGuest } from './support/windows-guest.js';

const step = (type: string, options: Record<string, unknown>) => block(`provisioner "${type}"`, options);
const download = (source: string, destination: string) => step('file', { direction: 'download', source, destination });

async function build(guest: Awaited<ReturnType<typeof windowsGuest>>, steps: string[], files: Files = {}) {
  const template = REQUIREMENT + oneBuild('sample', { machine: 'machine', winrm_port: guest.port }, steps.join(''));
  const project = pluginProject({ 'main.pkr.hcl': template, ...files });
  const result = await runDist(project, ['build', '.']);
  const scripts = guest.events.filter(({ command }) => command !== undefined && !command.includes('Remove-Item'));
  return { ...result, project, scripts, commands: scripts.map(({ command }) => command) };
}

test('scripts are uploaded, run with their variables and removed', async () => {
  const guest = await windowsGuest((command) => ({
    stdout: 'héllo\r\n',
    status: command.includes('c:/b.ps1') ? 3010 : 0,
  }));
  const paths = { remote_path: 'c:/a.ps1', remote_env_var_path: 'c:/vars.ps1' };
  const { exit, output, scripts, commands } = await build(
    guest,
    [
      step('powershell', { inline: ['Get-Date'], environment_vars: ['A=b$c"d'], ...paths }),
      step('powershell', { script: 'b.ps1', valid_exit_codes: [3010], ...paths, remote_path: 'c:/b.ps1' }),
      step('powershell', { inline: ['Get-Date'], elevated_user: 'admin', elevated_password: 'hunter2' }),
      step('windows-shell', { inline: ['echo a', 'echo b'], environment_vars: ['A=b c'] }),
    ],
    { 'b.ps1': 'exit 3010\n' },
  );
  expect(exit, output).toBe(0);
  expect(output).toContain('sample.a: héllo\n');
  expect(commands).toEqual([
    'powershell -executionpolicy bypass -file "c:/a.ps1"',
    expect.stringContaining(". 'c:/vars.ps1'; & 'c:/b.ps1'; exit"),
    expect.stringMatching(/-file "c:\/Windows\/Temp\/packer-elevated-shell-[\w-]+\.ps1"$/),
    'set "A=b c" && set "PACKER_BUILDER_TYPE=sample" && set "PACKER_BUILD_NAME=a" && "c:/Windows/Temp/script.bat"',
  ]);
  const fileAt = (index: number, path: string) => String(scripts[index].files!.get(path));
  expect(fileAt(0, 'c:/vars.ps1')).toBe(
    '$env:A="b`$c`"d"; $env:PACKER_BUILDER_TYPE="sample"; $env:PACKER_BUILD_NAME="a"; ',
  );
  expect(fileAt(0, 'c:/a.ps1')).toContain('\nGet-Date\n');
  expect(fileAt(1, 'c:/b.ps1')).toBe('exit 3010\n');
  expect(fileAt(3, 'c:/windows/temp/script.bat')).toBe('echo a\r\necho b\r\n');
  expect([...guest.files.keys()]).toEqual([]);
});

test('a script that fails gives its status, and is removed', async () => {
  const guest = await windowsGuest(() => ({ stderr: 'access violation\r\n', status: -1073741819 }));
  const { exit, output } = await build(guest, [step('powershell', { inline: ['crash'] })]);
  expect([exit, [...guest.files.keys()]]).toEqual([1, []]);
  expect(output).toMatch(/access violation[^]*exit status -1073741819/);
});

test('a script whose connection drops is run again, after all its output is shown', async () => {
  const results = [{ stdout: `${'line\r\n'.repeat(20_000)}last line\r\n`, drops: true }, { stdout: 'again\r\n' }];
  const guest = await windowsGuest(() => results.shift()!);
  const { exit, output } = await build(guest, [step('windows-shell', { inline: ['work'] })]);
  expect([exit, results]).toEqual([0, []]);
  expect(output.slice(-2000)).toMatch(/last line\n.*EOF.*Trying again[^]*again\n/);
});

test('files and folders go both ways', async () => {
  const guest = await windowsGuest();
  const large = '0123456789'.repeat(5000);
  const { exit, output, project, commands } = await build(
    guest,
    [
      step('file', { source: 'large', destination: 'C:\\Program Files\\x\\' }),
      step('file', { source: 'tree', destination: 'C:\\d' }),
      step('file', { source: 'tree/', destination: 'C:/e' }),
      step('file', { content: 'text', destination: '$env:TEMP\\c.txt' }),
      step('file', { source: 'empty', destination: 'C:/empty' }),
      download('C:\\Program Files\\x\\large', 'out/'),
      download('C:/empty', 'out/nothing'),
    ],
    { large, empty: '', 'tree/sub/b': 'b' },
  );
  expect([exit, commands], output).toEqual([0, []]);
  expect(Object.fromEntries(Array.from(guest.files, ([path, content]) => [path, String(content)]))).toEqual({
    'c:/program files/x/large': large,
    'c:/d/tree/sub/b': 'b',
    'c:/e/sub/b': 'b',
    '$env:temp/c.txt': 'text',
    'c:/empty': '',
  });
  expect([project.read('out/large'), project.read('out/nothing')]).toEqual([large, '']);
});

test('the download of a missing file fails, where Packer writes an empty one', async () => {
  const { exit, output, project } = await build(await windowsGuest(), [download('C:/missing', 'copy')]);
  expect([exit, project.exists('copy')]).toEqual([1, false]);
  expect(output).toContain('Cannot download C:/missing');
});

test('the build goes on once the machine is back from a restart', async () => {
  const guest = await windowsGuest();
  const { exit, output, commands } = await build(guest, [
    step('windows-restart', { restart_check_command: 'check' }),
    step('windows-shell', { inline: ['next'] }),
  ]);
  expect([exit, guest.state.boots], output).toEqual([0, 2]);
  expect(commands).toEqual(['shutdown /r /f /t 0 /c "packer restart"', 'check', expect.stringContaining('script.bat')]);
  expect(output).not.toContain('Trying again');
});

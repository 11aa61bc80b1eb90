import { expect, test } from 'vitest';
import { packwright } from '../../../support/cli.js';
import { makeProject } from '../../../support/project.js';
import { recordingGuest } from '../../../support/recording-guest.js';
import { block, oneBuild } from '../../../support/templates.js';

async function provision(type: string, options: object, answer?: Parameters<typeof recordingGuest>[0]) {
  const guest = await recordingGuest(answer);
  const project = makeProject({
    'main.pkr.hcl': oneBuild('null', guest.logIn, block(`provisioner "${type}"`, { ...options })),
    'setup.ps1': 'Write-Output "é"\r\n',
  });
  const upload = (pattern: RegExp) => [...guest.uploads].find(([name]) => pattern.test(name))?.[1];
  return { ...(await packwright(project, ['build', '.'])), commands: guest.commands, upload };
}

test('powershell uploads a script unchanged with its variables, runs it and removes both', async () => {
  const { exit, output, commands, upload } = await provision('powershell', {
    script: 'setup.ps1',
    env: { A: 'a"$b`' },
  });
  expect([exit, upload(/^script/)], output).toEqual([0, 'Write-Output "é"\r\n']);
  expect(upload(/env-vars/)).toContain('$env:A="a`"`$b``"; ');
  expect(commands).toEqual([
    expect.stringMatching(
      /^powershell -executionpolicy bypass -command "[^$]*\. 'c:[^']*env-vars[^']*'; & 'c:[^']*script[^$]*"$/,
    ),
    expect.stringMatching(/Remove-Item .*env-vars.*script/),
  ]);
});

test.each([
  [[0], 1],
  [[0, 3010], 0],
])('powershell with valid_exit_codes %j and status 3010 ends with %i', async (valid_exit_codes, expected) => {
  const { exit } = await provision('powershell', { inline: ['exit 3010'], valid_exit_codes }, () => ({ status: 3010 }));
  expect(exit).toBe(expected);
});

test('an elevated run keeps its password out of the command and the log', async () => {
  const options = { inline: ['whoami'], elevated_user: 'admin', elevated_password: "it's-secret" };
  const { output, commands, upload } = await provision('powershell', options);
  expect(commands[0]).toMatch(/-file "[^"]*packer-elevated-shell[^"]*"$/);
  expect(upload(/elevated/)).toMatch(/RegisterTaskDefinition\(.*'admin', 'it''s-secret', 1\)/);
  expect(output + commands).not.toContain('s-secret');
});

test('windows-shell writes CRLF and sets the variables in the command', async () => {
  const { commands, upload } = await provision('windows-shell', {
    inline: ['echo a', 'echo b'],
    environment_vars: ['A=1'],
  });
  expect(upload(/script\.bat/)).toBe('echo a\r\necho b\r\n');
  expect(commands).toEqual([
    expect.stringMatching(/^set "A=1" && .*"PACKER_BUILD_NAME=a" && "c:\/Windows\/Temp\/script\.bat"$/),
    expect.stringMatching(/Remove-Item .*script\.bat/),
  ]);
});

test.each([
  { type: 'powershell', options: {}, files: /env-vars.*script/ },
  { type: 'powershell', options: { elevated_user: 'SYSTEM' }, files: /env-vars.*script.*elevated/ },
  { type: 'windows-shell', options: {}, files: /script\.bat/ },
])('$type removes $files after a failed script', async ({ type, options, files }) => {
  const { exit, commands } = await provision(type, { inline: ['exit 3'], ...options }, (command) => ({
    status: command.includes('Remove-Item') ? 0 : 3,
  }));
  expect([exit, commands.at(-1)]).toEqual([1, expect.stringMatching(new RegExp(`Remove-Item .*${files.source}`))]);
});

test('powershell reports scripts that it could not remove, and a command that it could not end', async () => {
  const { output } = await provision('powershell', { inline: ['work'] }, (command) =>
    command.includes('Remove-Item') ? { status: 1 } : 'drop',
  );
  expect(output).toMatch(/may still be running on 127\.0\.0\.1[^]*script-\S+\.ps1 may still be on the guest/);
});

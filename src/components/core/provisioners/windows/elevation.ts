import { randomUUID } from 'node:crypto';
import type { ProvisionerContext } from '../../../../sdk/component.js';
import { uploadScript } from '../../../shared/scripts/guest-script.js';
import { inSingleQuotes, powershellFile, temporaryFile } from './scripts.js';

export interface Elevation {
  /** Where the script goes on the guest. It holds the password. */
  readonly path: string;
  readonly command: string;
  readonly user: string;
  /** Absent for a service account such as SYSTEM. */
  readonly password: string | undefined;
}

/** From the Task Scheduler's API. */
const TASK = { createOrUpdate: 6, passwordLogon: 1, serviceLogon: 5, highestRunLevel: 1, normalPriority: 4 };
const STATE = { queued: 2, running: 4, hasNotRun: 267_011 };

/**
 * A script that runs a command as a scheduled task, which is the one way for a remote session to get a full local
 * log-on. It relays the output, exits with the command's status, and removes the task and itself.
 */
function elevationScript({ command, user, password }: Elevation): string {
  const [secret, logon] =
    password === undefined ? ['$null', TASK.serviceLogon] : [inSingleQuotes(password), TASK.passwordLogon];
  return `$ErrorActionPreference = 'Stop'
$ProgressPreference = 'SilentlyContinue'
Remove-Item -LiteralPath $MyInvocation.MyCommand.Path -Force -ErrorAction SilentlyContinue
$name = 'packwright-${randomUUID()}'
$log = Join-Path $env:SystemRoot "Temp\\$name.out"
$scheduler = New-Object -ComObject Schedule.Service
$scheduler.Connect()
$definition = $scheduler.NewTask(0)
$definition.Principal.RunLevel = ${TASK.highestRunLevel}
$definition.Settings.Priority = ${TASK.normalPriority}
$definition.Settings.ExecutionTimeLimit = 'PT24H'
$definition.Settings.DisallowStartIfOnBatteries = $false
$definition.Settings.StopIfGoingOnBatteries = $false
$action = $definition.Actions.Create(0)
$action.Path = 'cmd.exe'
$action.Arguments = '/c ' + ${inSingleQuotes(command)} + " > $log 2>&1"
$folder = $scheduler.GetFolder('\\')
$task = $folder.RegisterTaskDefinition($name, $definition, ${TASK.createOrUpdate}, ${inSingleQuotes(user)}, ${secret}, ${logon})
$reader = $null
try {
  $null = $task.Run($null)
  $startBy = (Get-Date).AddMinutes(1)
  do {
    Start-Sleep -Milliseconds 200
    $waiting = $task.LastTaskResult -eq ${STATE.hasNotRun}
    if ($waiting -and (Get-Date) -gt $startBy) { throw 'The elevated task did not start. Check elevated_user.' }
    $busy = $waiting -or $task.State -eq ${STATE.queued} -or $task.State -eq ${STATE.running}
    if (-not $reader -and (Test-Path -LiteralPath $log)) {
      $reader = New-Object IO.StreamReader ([IO.File]::Open($log, 'Open', 'Read', 'ReadWrite'))
    }
    if ($reader) { [Console]::Out.Write($reader.ReadToEnd()) }
  } while ($busy)
  $status = $task.LastTaskResult
} finally {
  if ($reader) { $reader.Close() }
  Remove-Item -LiteralPath $log -Force -ErrorAction SilentlyContinue
  $folder.DeleteTask($name, 0)
}
exit $status
`;
}

export function elevationPath(id: string = randomUUID()): string {
  return temporaryFile('packer-elevated-shell', 'ps1', id);
}

/** Uploads that script, and gives the command line that runs it with `shell`. */
export async function elevatedCommand(
  elevation: Elevation,
  shell: string,
  context: ProvisionerContext,
): Promise<string> {
  const { path } = elevation;
  await uploadScript({ path, content: powershellFile(elevationScript(elevation)) }, context);
  return `${shell} -executionpolicy bypass -file "${path}"`;
}

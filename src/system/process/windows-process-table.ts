import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';

export interface WindowsProcessRow {
  readonly pid: number;
  /** Windows keeps this id after the parent has ended. */
  readonly parent: number;
  /** In milliseconds since 1970. Undefined where the system does not tell, as under Wine. */
  readonly createdAt: number | undefined;
}

/**
 * A script for Windows Script Host. We use it because Windows Server 2025 lacks `wmic`, and `tasklist` does not show
 * parents.
 */
const LISTING_SCRIPT = `var service = new ActiveXObject("WbemScripting.SWbemLocator").ConnectServer(".", "root\\\\cimv2");
var rows = service.ExecQuery("SELECT * FROM Win32_Process", "WQL", 0);
for (var index = 0, count = rows.Count; index < count; index++) {
  var row = rows.ItemIndex(index).Properties_, created = "";
  try { created = row.Item("CreationDate", 0).Value; } catch (error) {}
  WScript.Echo(row.Item("ProcessId", 0).Value + " " + row.Item("ParentProcessId", 0).Value + " " + created);
}`;
const LISTING_MILLISECONDS = 30_000;
const WMI_TIME = /^(\d{4})(\d\d)(\d\d)(\d\d)(\d\d)(\d\d\.\d{3})\d*([+-]\d+)$/;

/** Lists all processes, or returns undefined if the system cannot list them. */
export function windowsProcessTable(): WindowsProcessRow[] | undefined {
  try {
    const rows = parseWindowsListing(runListingScript());
    // A script that fails may still exit with status 0.
    return rows.some(({ pid }) => pid === process.pid) ? rows : undefined;
  } catch {
    return undefined;
  }
}

export function parseWindowsListing(listing: string): WindowsProcessRow[] {
  return Array.from(listing.matchAll(/^(\d+) (\d+) (\S*)/gm), ([, pid, parent, time = '']) => {
    const offsetMinutes = WMI_TIME.exec(time)?.[7];
    const localTime = Date.parse(time.replace(WMI_TIME, '$1-$2-$3T$4:$5:$6Z'));
    const createdAt = offsetMinutes === undefined ? undefined : localTime - Number(offsetMinutes) * 60_000;
    return { pid: Number(pid), parent: Number(parent), createdAt };
  });
}

function runListingScript(): string {
  const cwd = fs.mkdtempSync(path.join(os.tmpdir(), 'packwright-'));
  try {
    const script = path.join(cwd, 'processes.js');
    fs.writeFileSync(script, LISTING_SCRIPT);
    const options = { cwd, encoding: 'latin1', timeout: LISTING_MILLISECONDS, windowsHide: true } as const;
    const { status, stdout } = spawnSync('cscript.exe', ['//nologo', script], options);
    return status === 0 ? stdout : '';
  } finally {
    fs.rmSync(cwd, { recursive: true, force: true });
  }
}

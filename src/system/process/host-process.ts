import { Failure } from '../../diagnostics/failure.js';
import type { CleanupKind } from '../../sdk/cleanup.js';
import { sleep } from '../waiting.js';
import { identifyProcess, isTaken, lifeOf, type ProcessIdentity } from './identity.js';
import { bootId, processTable, PS_PREFIX, sessionSerial, type ProcessRow } from './process-table.js';
import { CLOCK_SLACK_MILLISECONDS, seenAt } from './windows-identity.js';
import { windowsProcessTable, type WindowsProcessRow } from './windows-process-table.js';

export type HostProcessRecord = ProcessIdentity & {
  readonly program: string;
  /** On Linux, the serial number of the session that it leads. */
  readonly session?: string | undefined;
  /** On Windows, the last time at which it was known to run. It is renewed every `HEARTBEAT_MILLISECONDS`. */
  readonly lastSeen?: number | undefined;
};

export const HEARTBEAT_MILLISECONDS = 2000;

const POLL_MILLISECONDS = 50;
const GRACE_MILLISECONDS = 2000;
const GIVE_UP_MILLISECONDS = 15_000;

/** A program on this machine that would run on if we were killed, with all that it has started. */
export const hostProcess: CleanupKind<HostProcessRecord> = {
  name: 'host-process',
  describe: ({ program, pid }) => `${program} process ${pid}`,
  async remove(record, { signal }) {
    // Signalling an id below 2 would reach the system's first process, or many processes at once.
    if (!Number.isInteger(record.pid) || record.pid < 2) throw new Failure('its record holds no valid process id');
    const findFamily = process.platform === 'win32' ? () => windowsFamily(record) : posixFamilyFinder(record);
    const asked = new Set<number>();
    const start = performance.now();
    for (let family = findFamily(); family.length > 0; family = findFamily()) {
      const waited = performance.now() - start;
      if (waited > GIVE_UP_MILLISECONDS && family.some((pid) => asked.has(pid)))
        throw new Failure(`these processes could not be ended, and may be another user's: ${family.join(', ')}`);
      for (const pid of family) {
        if (waited > GRACE_MILLISECONDS) send(pid, 'SIGKILL');
        else if (!asked.has(pid)) send(pid, 'SIGTERM');
        asked.add(pid);
      }
      await sleep(POLL_MILLISECONDS, signal);
    }
  },
};

export function hostProcessRecord(pid: number, program: string): HostProcessRecord {
  return { ...identifyProcess(pid), program, session: sessionSerial(pid) };
}

/**
 * Returns a function that lists the recorded process and its descendants that still run. It remembers them, since a
 * child cannot be traced once its parent has ended.
 */
function posixFamilyFinder(record: HostProcessRecord): () => number[] {
  const known = new Map<number, string>();
  return () => {
    const table = processTable()?.filter(({ isZombie }) => !isZombie);
    if (table === undefined || record.started === undefined) {
      if (isTaken(record.pid) || isTaken(-record.pid)) throw cannotTell([record.pid]);
      return [];
    }
    const remembered = table.filter(({ pid, started }) => known.get(pid) === started);
    const family = new Set([...remembered, ...followersOf(record, table)]);
    for (const member of family) {
      known.set(member.pid, member.started);
      for (const row of table) if (row.parent === member.pid) family.add(row);
    }
    return Array.from(family, ({ pid }) => pid).filter((pid) => pid !== process.pid);
  };
}

/** Finds the recorded process and the members of its session or group, even if the process itself has ended. */
function followersOf(record: HostProcessRecord, table: readonly ProcessRow[]): ProcessRow[] {
  const { pid, started = '', session } = record;
  const followers = table.filter((row) => row.leader === pid || row.pid === pid);
  if (followers.some((row) => row.pid === pid && row.started === started)) return followers;
  if (followers.some((row) => row.pid === pid)) {
    if (lifeOf(record) === 'unknown') throw cannotTell([pid]);
    // The system reuses an id only when no process is left in its session or group.
    return [];
  }
  if (followers.length === 0) return [];
  if (started.startsWith(PS_PREFIX)) {
    // The system's first process started at the boot, and nothing from before that can still run.
    const timeOf = (mark = ''): number => Date.parse(`${mark.slice(PS_PREFIX.length)} UTC`);
    return timeOf(table.find((row) => row.pid === 1)?.started) > timeOf(started) ? [] : followers;
  }
  if (!started.startsWith(`${bootId() ?? ''}/`)) return [];
  return followers.filter((row) => session === undefined || sessionSerial(row.pid) === session);
}

function windowsFamily(record: HostProcessRecord): number[] {
  const table = windowsProcessTable();
  if (table === undefined)
    throw new Failure('Windows does not list its processes, so the programs that it started may still run');
  return familyInWindowsTable(record, table);
}

/**
 * On Windows the process ends with the run that started it, but its children do not. They are found by their parent's
 * id.
 */
export function familyInWindowsTable(record: HostProcessRecord, table: readonly WindowsProcessRow[]): number[] {
  const related = table.filter(({ pid, parent }) => pid === record.pid || parent === record.pid);
  if (related.length === 0) return [];
  const seen = seenAt(record.started);
  if (seen === undefined || related.some(({ createdAt }) => createdAt === undefined))
    throw cannotTell(related.map(({ pid }) => pid));
  const holder = related.find(({ pid }) => pid === record.pid);
  const holderCreatedAt = holder?.createdAt ?? Infinity;
  const isSame = holderCreatedAt <= seen + CLOCK_SLACK_MILLISECONDS;
  // Children that were created outside this time span belong to another process with the same id.
  const from = isSame ? holderCreatedAt : seen - CLOCK_SLACK_MILLISECONDS;
  const until = isSame ? Infinity : Math.min(holderCreatedAt, (record.lastSeen ?? seen) + 2 * HEARTBEAT_MILLISECONDS);
  const family = new Set(related.filter(({ createdAt = 0 }) => createdAt >= from && createdAt < until));
  for (const { pid, createdAt = 0 } of family) {
    for (const row of table) if (row.parent === pid && (row.createdAt ?? 0) >= createdAt) family.add(row);
  }
  return Array.from(family, ({ pid }) => pid);
}

function cannotTell(pids: readonly number[]): Failure {
  return new Failure(`this system cannot tell whether these processes are still the build's: ${pids.join(', ')}`);
}

function send(pid: number, name: NodeJS.Signals): void {
  try {
    process.kill(pid, name);
  } catch {
    // It has just ended, or it is another user's. The next look at the processes tells which.
  }
}

import { spawnSync } from 'node:child_process';
import fs from 'node:fs';

/** One process of a POSIX system. */
export interface ProcessRow {
  readonly pid: number;
  readonly parent: number;
  /** The process that leads its session on Linux, and its process group elsewhere. */
  readonly leader: number;
  /** The start time, which tells apart two processes that had the same id. */
  readonly started: string;
  readonly isZombie: boolean;
}

/**
 * The prefix of a start time that comes from `ps`. A start time from /proc is the boot's id, a slash, and the clock
 * ticks since the boot.
 */
export const PS_PREFIX = 'ps:';

const PS_MILLISECONDS = 10_000;
const PS_LINE = /^\s*(\d+)\s+(\d+)\s+(\d+)\s+(\S+)\s+(\S.*?)\s*$/;

/** Returns undefined if there is no such process, or if the system cannot describe it. */
export function processRow(pid: number): ProcessRow | undefined {
  const boot = bootId();
  return boot === undefined ? rowsFromPs(['-p', String(pid)])?.[0] : rowFromProc(pid, boot);
}

/** Lists all processes, or returns undefined if the system cannot list them. */
export function processTable(): ProcessRow[] | undefined {
  const boot = bootId();
  if (boot === undefined) return rowsFromPs(['-A']);
  const pids = fs.readdirSync('/proc').filter((name) => /^\d+$/.test(name));
  return pids.flatMap((pid) => rowFromProc(Number(pid), boot) ?? []);
}

/** Returns the id of the current boot, or undefined on a system without /proc. */
export function bootId(): string | undefined {
  return readProc('sys/kernel/random/boot_id')?.trim();
}

/** Most Linux kernels number each new session, and unlike a process id that number is not used again. */
export function sessionSerial(pid: number): string | undefined {
  return /^\/autogroup-(\d+)/.exec(readProc(`${pid}/autogroup`) ?? '')?.[1];
}

function rowFromProc(pid: number, boot: string): ProcessRow | undefined {
  const stat = readProc(`${pid}/stat`);
  if (stat === undefined) return undefined;
  // The command's name, in brackets, may hold spaces; the fields after it are fixed.
  const fields = stat.slice(stat.lastIndexOf(')') + 2).split(' ');
  const started = `${boot}/${fields[19] ?? ''}`;
  return { pid, parent: Number(fields[1]), leader: Number(fields[3]), started, isZombie: fields[0] === 'Z' };
}

function readProc(name: string): string | undefined {
  try {
    return fs.readFileSync(`/proc/${name}`, 'utf8');
  } catch {
    return undefined;
  }
}

function rowsFromPs(selection: readonly string[]): ProcessRow[] | undefined {
  const columns = ['pid', 'ppid', 'pgid', 'stat', 'lstart'].flatMap((name) => ['-o', `${name}=`]);
  // The time must read the same whatever the language and time zone of the process that asks.
  const env = { PATH: '/bin:/usr/bin', LC_ALL: 'C', TZ: 'UTC' };
  const ps = spawnSync('ps', [...selection, ...columns], { env, encoding: 'utf8', timeout: PS_MILLISECONDS });
  if (ps.status !== 0) return undefined;
  return ps.stdout.split('\n').flatMap((line) => {
    const [, pid, parent, leader, state = '', time] = PS_LINE.exec(line) ?? [];
    if (time === undefined) return [];
    const ids = { pid: Number(pid), parent: Number(parent), leader: Number(leader) };
    return { ...ids, started: PS_PREFIX + time, isZombie: state.startsWith('Z') };
  });
}

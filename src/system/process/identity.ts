import { codeOf } from '../../diagnostics/failure.js';
import type { Life } from './life.js';
import { processRow, PS_PREFIX } from './process-table.js';
import { windowsLife, windowsMark } from './windows-identity.js';

/** Identifies one process for good. A process id alone is not enough, because the system reuses ids. */
export type ProcessIdentity = {
  readonly pid: number;
  /** Tells this process from later ones with the same id. It is absent if the system gives no start time. */
  readonly started?: string | undefined;
};

/** Call this only while the process is known to be running, since its id may be reused afterwards. */
export function identifyProcess(pid: number): ProcessIdentity {
  return { pid, started: process.platform === 'win32' ? windowsMark(pid) : processRow(pid)?.started };
}

/** Also returns true if it is not certain that the process is the same one. So use `lifeOf` before ending a process. */
export function isAlive(identity: ProcessIdentity): boolean {
  return lifeOf(identity) !== 'gone';
}

export function lifeOf({ pid, started }: ProcessIdentity): Life {
  if (!isTaken(pid)) return 'gone';
  if (process.platform === 'win32') return started === undefined ? 'unknown' : windowsLife(pid, started);
  const row = processRow(pid);
  if (row === undefined) return isTaken(pid) ? 'unknown' : 'gone';
  if (row.isZombie) return 'gone';
  if (started === undefined || started.startsWith(PS_PREFIX) !== row.started.startsWith(PS_PREFIX)) return 'unknown';
  return started === row.started ? 'alive' : 'gone';
}

/** Whether any process has that id. A negative id asks for a process group. */
export function isTaken(pid: number): boolean {
  try {
    return process.kill(pid, 0);
  } catch (error) {
    return codeOf(error) === 'EPERM';
  }
}

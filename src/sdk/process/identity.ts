import fs from 'node:fs';
import { codeOf } from '../../diagnostics/failure.js';

/** Names one process for good: a pid alone may later be another's. */
export type ProcessIdentity = {
  readonly pid: number;
  /** The boot and the moment of its start, where the system tells them. */
  readonly started?: string | undefined;
};

export function identifyProcess(pid: number): ProcessIdentity {
  return { pid, started: linuxStatus(pid)?.started };
}

export function isAlive({ pid, started }: ProcessIdentity): boolean {
  const status = linuxStatus(pid);
  if (status !== undefined) return !status.isZombie && (started === undefined || started === status.started);
  try {
    process.kill(pid, 0);
    return true;
  } catch (error) {
    return codeOf(error) === 'EPERM';
  }
}

function linuxStatus(pid: number): { started: string; isZombie: boolean } | undefined {
  try {
    const stat = fs.readFileSync(`/proc/${pid}/stat`, 'utf8');
    // The command's name, in brackets, may hold spaces; the fields after it are fixed.
    const fields = stat.slice(stat.lastIndexOf(')') + 2).split(' ');
    const boot = fs.readFileSync('/proc/sys/kernel/random/boot_id', 'utf8').trim();
    return { started: `${boot}/${fields[19] ?? ''}`, isZombie: fields[0] === 'Z' };
  } catch {
    return undefined;
  }
}

import { randomBytes } from 'node:crypto';
import fs from 'node:fs';
import net from 'node:net';
import { codeOf } from '../../diagnostics/failure.js';
import type { Life } from './life.js';
import { windowsProcessTable } from './windows-process-table.js';

const PIPE_FOLDER = '\\\\.\\pipe\\';
/** Node's clock and the times that Windows records can differ by a few clock ticks. */
export const CLOCK_SLACK_MILLISECONDS = 100;

let ownPipe: string | undefined;

/**
 * Asking Windows for a start time is slow, so a process is told from later holders of its id in other ways. This
 * process holds a named pipe for as long as it lives. For another, we note a moment at which it was alive: any later
 * holder of the id was created after that.
 */
export function windowsMark(pid: number): string {
  if (pid !== process.pid) return `seen:${Date.now()}`;
  ownPipe ??= holdPipe();
  return ownPipe === undefined ? `seen:${Date.now()}` : `pipe:${ownPipe}`;
}

/** The moment at which the marked process was known to be alive. */
export function seenAt(mark: string | undefined): number | undefined {
  const time = /^seen:(\d+)$/.exec(mark ?? '')?.[1];
  return time === undefined ? undefined : Number(time);
}

/** Checks whether the process that now has this id is the marked one. */
export function windowsLife(pid: number, mark: string): Life {
  const pipe = /^pipe:([\w-]+)$/.exec(mark)?.[1];
  if (pipe !== undefined) return pipeLife(pipe);
  const seen = seenAt(mark);
  const table = seen === undefined ? undefined : windowsProcessTable();
  if (seen === undefined || table === undefined) return 'unknown';
  const row = table.find((candidate) => candidate.pid === pid);
  if (row === undefined) return 'gone';
  if (row.createdAt === undefined) return 'unknown';
  return row.createdAt <= seen + CLOCK_SLACK_MILLISECONDS ? 'alive' : 'gone';
}

function holdPipe(): string | undefined {
  const name = `packwright-${randomBytes(12).toString('hex')}`;
  const server = net.createServer((visitor) => visitor.destroy()).on('error', () => undefined);
  server.listen({ path: PIPE_FOLDER + name, exclusive: true }).unref();
  return server.listening ? name : undefined;
}

function pipeLife(name: string): Life {
  try {
    fs.closeSync(fs.openSync(PIPE_FOLDER + name, 'r'));
    return 'alive';
  } catch (error) {
    // If the pipe is busy or denies this user access, its process is still alive.
    return codeOf(error) === 'ENOENT' ? 'gone' : 'alive';
  }
}

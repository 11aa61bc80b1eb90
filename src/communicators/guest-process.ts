import { randomBytes } from 'node:crypto';
import { Writable } from 'node:stream';
import { finished } from 'node:stream/promises';
import type { RunOptions } from '../sdk/communicator.js';

/** What a log-in script may print before the command starts, past which we stop looking for the announcement. */
const MAX_HELD_BYTES = 1024 * 1024;

/**
 * Learns whether a command on a POSIX guest started, and its process id, from a line that it prints first. Connect the
 * command's output to `stdout` and `stderr`: they drop that line, and hold all else back until it has come.
 */
export class GuestProcess {
  pid: number | undefined;
  readonly stdout: Writable;
  readonly stderr: Writable;
  private readonly marker = `packwright-${randomBytes(6).toString('hex')}-`;
  /** The shell command that prints the line. */
  readonly announce = `echo ${this.marker}$$`;
  private held: { stdout: Buffer; stderr: Buffer } | undefined = { stdout: Buffer.alloc(0), stderr: Buffer.alloc(0) };

  private readonly output: Pick<RunOptions, 'stdout' | 'stderr'>;

  constructor(output: Pick<RunOptions, 'stdout' | 'stderr'>) {
    this.output = output;
    this.stdout = this.relay('stdout');
    this.stderr = this.relay('stderr');
  }

  /** Passes on what is held back. For when the command ended without starting, and the reason is of interest. */
  release(): void {
    const { held } = this;
    this.held = undefined;
    for (const name of ['stdout', 'stderr'] as const) {
      if (held?.[name].length) this.output[name]?.write(held[name]);
    }
  }

  /** Resolves once all that the command wrote has been passed on. */
  async flushed(): Promise<void> {
    await Promise.all([this.stdout, this.stderr].map((stream) => finished(stream.end())));
  }

  private relay(name: 'stdout' | 'stderr'): Writable {
    return new Writable({
      write: (chunk: Buffer, _, done) => {
        const sink = this.output[name];
        if (sink && !this.held) {
          // A sink reports its own errors to its owner.
          sink.write(chunk, () => done());
          return;
        }
        if (this.held) this.hold(this.held, name, chunk);
        done();
      },
    });
  }

  private hold(held: { stdout: Buffer; stderr: Buffer }, name: 'stdout' | 'stderr', chunk: Buffer): void {
    held[name] = Buffer.concat([held[name], chunk]);
    const line = new RegExp(`${this.marker}(\\d+)\\r?\\n`).exec(held.stdout.toString('latin1'));
    if (line) {
      this.pid = Number(line[1]);
      const rest = held.stdout.subarray(line.index + line[0].length);
      held.stdout = Buffer.concat([held.stdout.subarray(0, line.index), rest]);
    }
    if (line || held[name].length > MAX_HELD_BYTES) this.release();
  }
}

/**
 * A POSIX script that ends a process, its descendants and the process groups that they lead: politely, and by force
 * after two seconds. What ran under `sudo` can only be ended through `sudo`.
 */
export function stopScript(pid: number): string {
  return `
processes() {
  [ -r /proc/self/stat ] || { ps -A -o pid= -o ppid= -o pgid=; return; }
  for stat in /proc/[0-9]*/stat; do
    read -r line <"$stat" || continue
    set -- \${line##*) }
    [ "$1" = Z ] || echo "\${line%% *} $2 $3"
  done
}
scan() {
  table=$(processes) grown=1
  while [ -n "$grown" ]; do
    grown= alive=
    set -- $table
    while [ $# -ge 3 ]; do
      case $family in
        *" $1 "*) alive="$alive $1" ;;
        *" $2 "* | *" $3 "*) family="$family$1 " grown=1 ;;
      esac
      shift 3
    done
  done
}
send() {
  for member in $family; do
    case "$alive " in *" $member "*)
      kill -s $1 $member || { { [ -d /proc/$member ] || ps -p $member; } && sudo -n kill -s $1 $member; } ;;
    esac
  done
}
exec >/dev/null 2>&1
family=" ${pid} "
scan; send TERM
for round in 1 2 3 4 5 6 7 8 9 10; do
  scan; [ -n "$alive" ] || exit 0
  sleep 0.2 || { sleep 1; [ $round = 1 ] || break; }
done
scan; send KILL
`;
}

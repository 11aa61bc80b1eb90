import { Readable, Writable } from 'node:stream';
import { runCli } from '../../src/cli/run-cli.js';
import type { Project } from './project.js';

interface CliOptions {
  env?: Record<string, string | undefined>;
  stdin?: string | Uint8Array;
  /** Aborting it is Ctrl-C. */
  signal?: AbortSignal;
  /** Called with all the output so far, whenever there is more. */
  onOutput?: (output: string) => void;
}

/** Runs the command line from source, inside this process. `output` is both streams as they interleaved. */
export async function packwright(project: Project, args: string[], options: CliOptions = {}) {
  const seen = { stdout: '', stderr: '', output: '' };
  const capture = (name: 'stdout' | 'stderr') =>
    new Writable({
      write(chunk, _encoding, done) {
        seen[name] += chunk;
        seen.output += chunk;
        options.onOutput?.(seen.output);
        done();
      },
    });
  const exit = await runCli(args, {
    host: { ...project.host, env: { ...project.host.env, ...options.env } },
    stdin: Readable.from([Buffer.from(options.stdin ?? '')]),
    stdout: capture('stdout'),
    stderr: capture('stderr'),
    signal: options.signal ?? new AbortController().signal,
  });
  return { exit, ...seen };
}

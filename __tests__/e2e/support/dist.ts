import { spawn } from 'node:child_process';
import path from 'node:path';
import type { Project } from '../../support/project.js';

export const DIST = path.resolve(process.env.PACKWRIGHT_DIST ?? 'dist');

interface StartOptions {
  env?: Record<string, string | undefined>;
  stdin?: string;
}

/** Starts one of the bundle's launchers as a real process. */
export function startDist(
  entry: 'cli' | 'main' | 'post',
  project: Project,
  args: string[],
  options: StartOptions = {},
) {
  const child = spawn(process.execPath, [path.join(DIST, `${entry}.js`), ...args], {
    cwd: project.cwd,
    env: { ...project.host.env, ...options.env },
  });
  const seen = { stdout: '', stderr: '', output: '' };
  for (const name of ['stdout', 'stderr'] as const) {
    child[name].setEncoding('utf8').on('data', (text) => {
      seen[name] += text;
      seen.output += text;
    });
  }
  child.stdin.on('error', () => {}).end(options.stdin);
  const finished = new Promise<{ exit: number | string | null } & typeof seen>((resolve) => {
    child.on('close', (code, signal) => resolve({ exit: code ?? signal, ...seen }));
  });

  /** Resolves once the output holds `text`; rejects if the process ends first. */
  const printed = (text: string) =>
    new Promise<void>((resolve, reject) => {
      const look = () => seen.output.includes(text) && resolve();
      child.stdout.on('data', look);
      child.stderr.on('data', look);
      look();
      finished.then(() => reject(new Error(`The process ended without printing "${text}":\n${seen.output}`)));
    });
  return { child, finished, printed };
}

export function runDist(project: Project, args: string[], options: StartOptions = {}) {
  return startDist('cli', project, args, options).finished;
}

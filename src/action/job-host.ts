import os from 'node:os';
import path from 'node:path';
import type { Front } from '../engine/session.js';
import type { Environment } from '../sdk/host.js';

/** What the runner gives an action and withholds from a `run:` step, and the file that steers our `post`. */
const PRIVATE_VARIABLE = /^(?:INPUT_|STATE_|ACTIONS_RUNTIME_TOKEN$|GITHUB_STATE$)/;

export function workspaceOf(env: Environment): string {
  return path.resolve(env.GITHUB_WORKSPACE ?? '');
}

/** The machine as templates and child processes get to see it. */
export function jobHost(env: Environment, cwd: string, installDir?: string): Front['host'] {
  const visible = Object.entries(env).filter(([name]) => !PRIVATE_VARIABLE.test(name));
  return {
    cwd,
    installDir,
    env: { ...Object.fromEntries(visible), PWD: cwd },
    homeDir: env.HOME ?? os.homedir(),
    tempDir: env.RUNNER_TEMP ?? os.tmpdir(),
  };
}

/** The path with forward slashes, as GitHub names files; undefined when it lies outside the workspace. */
export function workspacePath(workspace: string, file: string): string | undefined {
  const relative = path.relative(workspace, file);
  const parts = relative.split(path.sep);
  return parts[0] === '..' || path.isAbsolute(relative) ? undefined : parts.join('/');
}

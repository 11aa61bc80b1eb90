import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import type { Environment, Host } from '../../sdk/host.js';
import { findProgram } from './find-program.js';

export interface ProgramCommand {
  readonly program: string;
  readonly args: readonly string[];
  readonly env: Environment;
}

/** The gate opens when a line arrives on this descriptor. If the descriptor closes first, the program never runs. */
export const GATE_DESCRIPTOR = 3;

const SHELL = '/bin/sh';
const ENV = '/usr/bin/env';
const GATE = `read -r packwright_gate <&${GATE_DESCRIPTOR} && exec "$@" ${GATE_DESCRIPTOR}<&-`;
const PATH_WHEN_UNSET = '/usr/bin:/bin';

let envExpandsVariables: boolean | undefined;

/**
 * Wraps a command in a shell that waits and then becomes the program, under the same process id.
 *
 * Undefined for a program that cannot start, so that spawning it gives the system's own error. Undefined on Windows
 * too, which has no `exec` and needs no gate: Node puts each child in a job that ends when Node does.
 */
export function behindGate({ program, args, env }: ProgramCommand, host: Host): ProgramCommand | undefined {
  if (process.platform === 'win32' || !fs.existsSync(SHELL)) return undefined;
  const file = findProgram(program, { ...host, env: { PATH: env.PATH ?? PATH_WHEN_UNSET } });
  if (file === undefined || lacksInterpreter(file, host)) return undefined;
  envExpandsVariables ??= probeEnv();
  // `env` would take a program with "=" in its name for a variable.
  const command = envExpandsVariables && !program.includes('=') ? withExactEnvironment(program, args, env) : undefined;
  const inner = command ?? { program, args, env };
  return { program: SHELL, args: ['-c', GATE, 'sh', inner.program, ...inner.args], env: inner.env };
}

/**
 * A shell changes variables such as PWD, and dash drops names such as "my-token". So each variable passes the shell
 * under a harmless name, and `env -S` unpacks it. No value appears in the arguments, which other users can read.
 */
function withExactEnvironment(program: string, args: readonly string[], env: Environment): ProgramCommand {
  const assignments = Object.entries(env).flatMap(([name, value]) => (value === undefined ? [] : `${name}=${value}`));
  const carriers = Object.fromEntries(assignments.map((assignment, index) => [`V${index}`, assignment]));
  const references = Object.keys(carriers).map((name) => `\${${name}}`);
  return { program: ENV, args: ['-S', ['-i', '--', ...references].join(' '), program, ...args], env: carriers };
}

/**
 * Checks whether `env` supports `-S`. BusyBox's does not, but its shell keeps every variable name, so it needs none.
 */
function probeEnv(): boolean {
  const { program, args, env } = withExactEnvironment(ENV, [], { 'a-b': 'c d' });
  return spawnSync(program, args, { env, encoding: 'utf8' }).stdout === 'a-b=c d\n';
}

function lacksInterpreter(file: string, { cwd }: Host): boolean {
  const start = Buffer.alloc(256);
  try {
    const descriptor = fs.openSync(file, 'r');
    fs.readSync(descriptor, start);
    fs.closeSync(descriptor);
  } catch {
    // A program can be executable without being readable.
    return false;
  }
  const interpreter = /^#![ \t]*([^ \t\n\0]+)[ \t\n]/.exec(start.toString())?.[1];
  return interpreter !== undefined && !fs.existsSync(path.resolve(cwd, interpreter));
}

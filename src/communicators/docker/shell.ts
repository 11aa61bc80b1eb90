import type { RunOptions } from '../../sdk/communicator.js';
import { runProgram } from '../../system/process/program.js';
import type { Container } from './container.js';
import { PosixShell } from '../guest/posix-shell.js';

const SCRIPT_VARIABLE = 'PACKWRIGHT_SCRIPT';

/** The shell of a container, reached through `docker exec`. */
export function containerShell({ host, program, id, execUser, withTerminal }: Container): PosixShell {
  const user = execUser === undefined ? [] : ['-u', execUser];
  const exec = (flags: readonly string[], command: string, options: RunOptions, script?: string): Promise<number> =>
    runProgram(program, ['exec', ...flags, ...user, id, '/bin/sh', '-c', command], {
      ...options,
      host,
      env: { [SCRIPT_VARIABLE]: script },
    });
  // Docker refuses a terminal together with input that is not one, so the script travels in the environment. `-e`
  // with a name alone takes the value from the client's own environment, which keeps it out of the arguments.
  const executeInTerminal = (announce: string, script: string, options: RunOptions): Promise<number> => {
    const lost = `"${SCRIPT_VARIABLE} did not reach the container. With pty, docker_path must pass it on."`;
    const command = `: \${${SCRIPT_VARIABLE}:?${lost}}; ${announce}; eval "unset ${SCRIPT_VARIABLE}; $${SCRIPT_VARIABLE}"`;
    return exec(['-t', '-e', SCRIPT_VARIABLE], command, options, script);
  };
  return new PosixShell((command, options) => exec(['-i'], command, options), {
    hidesDisconnects: true,
    ...(withTerminal && { executeWithoutInput: executeInTerminal }),
  });
}

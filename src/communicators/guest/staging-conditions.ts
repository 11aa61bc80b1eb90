// Shell tests that a plugin's guest must pass before a script is sent together with its command. We cannot see the
// options of a plugin's communicator, so the guest is asked for their effects.

/** A terminal would tamper with the script on its way in. Under Cygwin, an upload may see other paths than the shell. */
export const HAS_NO_TERMINAL_AND_IS_NOT_WINDOWS = '[ ! -t 0 ] && [ "${OS-}" != Windows_NT ] && [ -z "${WINDIR-}" ]';

/**
 * The Docker plugin gives an upload to the container's user and, as a rule, to root's group, whoever runs the commands.
 * So a file that the shell writes is sure to have the same owner only if the shell and the container are both root's.
 */
export const WRITES_AS_DOCKER_UPLOADS = `${isRoot('/proc/self/status')} && ${isRoot('/proc/1/status')}`;

/** It needs no `id` program. */
function isRoot(statusFile: string): string {
  const printIds = 'while read -r key id rest; do case $key in ([UG]id:) echo "$id";; esac; done';
  return `[ "$(echo $(${printIds} <${statusFile}))" = "0 0" ]`;
}

/**
 * The relays ignore SIGTERM, so that what the program prints while it ends is still shown. Its status comes back on
 * descriptor 4, since that of a pipeline is its last member's.
 */
const RELAY = `trap '' TERM
exec 3>&1 </dev/null
status=$({ { { (trap - TERM; exec "$@" 2>&5 3>&- 4>&- 5>&-); echo $? >&4; } 2>/dev/null | command -p cat >&3; } 5>&1 |
  command -p cat >&2; } 4>&1)
exit "$status"`;

/**
 * Wraps a command that runs a user's script and takes no input. Node connects a child through sockets, which Linux
 * will not open by name, so without this `echo >/dev/stderr` and `tee /dev/stdout` would fail.
 */
export function withRealPipes(program: string, args: readonly string[]): [program: string, args: readonly string[]] {
  return process.platform === 'linux' ? ['/bin/sh', ['-c', RELAY, 'sh', program, ...args]] : [program, args];
}

import type { GuestProcess } from '../../sdk/communicator.js';
import { shellQuote } from '../../system/process/shell-quote.js';

/** Linux changes this at every start. Other systems lack it. */
export const BOOT_ID_FILE = '/proc/sys/kernel/random/boot_id';

/** What `stopScript` prints once it has seen that none of the processes is left. */
export const STOPPED = 'packwright-stopped';

/**
 * A POSIX script that ends a process, its descendants and the process groups that they lead: with SIGTERM, and with
 * SIGKILL after two seconds. What ran under `sudo` can only be ended through `sudo`. It leaves alone a process that has merely
 * got the same id, as happens after a restart.
 */
export function stopScript({ pid, marker, bootId }: GuestProcess): string {
  return `{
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
stopped() { echo ${STOPPED} >&3; exit 0; }
exec 3>&1 >/dev/null 2>&1
boot=; read -r boot <${BOOT_ID_FILE}
[ "$boot" = ${shellQuote(bootId)} ] || stopped
arguments=$(cat /proc/${pid}/cmdline || ps -ww -o args= -p ${pid})
case $arguments in "" | *${shellQuote(marker)}*) ;; *) stopped ;; esac
family=" ${pid} "
scan; [ -n "$table" ] || exit 1
send TERM
for round in 1 2 3 4 5 6 7 8 9 10; do
  scan; [ -n "$alive" ] || stopped
  sleep 0.2 || { sleep 1; [ $round = 1 ] || break; }
done
scan; send KILL
for round in 1 2 3; do
  scan; [ -n "$alive" ] || stopped
  sleep 0.2 || sleep 1
done
exit 1
}`;
}

#!/bin/sh
# A "docker" whose container is this machine. It notes each call, and keeps the last archive that it was sent.
# A file called "on-exec" or "on-cp" in the working folder runs first, and may answer in its place.
echo "$*" | tr '\n' ' ' >>calls
echo >>calls
[ ! -f "on-$1" ] || . "./on-$1"
if [ "$1" = exec ]; then
  while [ "$1" != box ]; do shift; done
  shift
  exec "$@"
fi
while [ $# -gt 2 ]; do shift; done
if [ "$1" = - ]; then
  cat >sent.tar
  [ -d "${2#box:}" ] || { echo "destination must be a directory" >&2; exit 1; }
  exec tar -xpf sent.tar --no-same-owner -C "${2#box:}"
fi
exec tar -chf - -C "$(dirname "${1#box:}")" "$(basename "${1#box:}")"

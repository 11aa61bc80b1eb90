#!/bin/bash
# moto, a stand-in for the AWS APIs, on loopback.  Usage: moto.sh start|stop ; then . $RIG/moto/env
set -euo pipefail
RIG=${RIG:?set RIG to a short, world-readable scratch folder}; D=$RIG/moto; MOTO_PORT=${MOTO_PORT:-25555}
MOTO_VERSION=5.2.1
await() { for _ in $(seq 1200); do "$@" >/dev/null 2>&1 && return; sleep .1; done; echo "timed out: $*" >&2; return 1; }
gone() { ! grep -qa . "/proc/$1/cmdline"; }  # a zombie counts as gone
halt() { [ -s "$1" ] || return 0; local p; p=$(cat "$1")
  if grep -qaF "$D/" "/proc/$p/cmdline" 2>/dev/null; then kill "$p"; await gone "$p"; fi; rm -f "$1"; }
case ${1:-} in
start)
  mkdir -p "$D"
  if [ ! -e "$D/venv/installed-$MOTO_VERSION" ]; then
    python3 -m venv --clear "$D/venv"
    "$D/venv/bin/pip" install --quiet --disable-pip-version-check --no-compile "moto[server]==$MOTO_VERSION"
    touch "$D/venv/installed-$MOTO_VERSION"
  fi
  # Without the catalogue of public AMIs, a new account or region is ready in a fraction of the time.
  MOTO_EC2_LOAD_DEFAULT_AMIS=false AWS_EC2_METADATA_DISABLED=true \
    setsid "$D/venv/bin/moto_server" -H 127.0.0.1 -p "$MOTO_PORT" </dev/null >"$D/moto.log" 2>&1 &
  echo $! >"$D/moto.pid"
  await curl -fs --noproxy '*' "http://127.0.0.1:$MOTO_PORT/moto-api/"
  echo "export AWS_ENDPOINT_URL=http://127.0.0.1:$MOTO_PORT AWS_ACCESS_KEY_ID=testing AWS_SECRET_ACCESS_KEY=dummy-secret-key" \
    "AWS_EC2_METADATA_DISABLED=true" >"$D/env" ;;
stop) halt "$D/moto.pid" ;;
*) echo "usage: $0 start|stop" >&2; exit 2 ;;
esac

#!/bin/bash
# Builds the Go plugin of the tests to $RIG/test-plugin/packer-plugin-sample.  Usage: test-plugin.sh start|stop
set -euo pipefail
RIG=${RIG:?set RIG to a short, world-readable scratch folder}; D=$RIG/test-plugin
case ${1:-} in
start)
  mkdir -p "$D"
  # Nearly all of the time goes into the SDK's dependencies, which need not run fast.
  go -C "$(dirname "$0")/../test-plugin" build -buildvcs=false \
    -gcflags='github.com/...=-N -l -dwarf=false' -ldflags='-s -w' -o "$(realpath "$D")/packer-plugin-sample" . ;;
stop) ;;
*) echo "usage: $0 start|stop" >&2; exit 2 ;;
esac

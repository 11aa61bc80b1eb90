#!/bin/bash
# Podman with private storage and a base image made from busybox.  Usage: podman.sh start|stop ; then . $RIG/podman/env
set -euo pipefail
RIG=${RIG:?set RIG to a short, world-readable scratch folder}; D=$RIG/podman
export CONTAINERS_CONF=$D/containers.conf CONTAINERS_STORAGE_CONF=$D/storage.conf
case ${1:-} in
start)
  mkdir -p "$D"/rootfs/{bin,tmp,etc,root}
  # The vfs driver works on any file system, and the other settings need neither systemd nor a network.
  cat >"$CONTAINERS_STORAGE_CONF" <<C
[storage]
driver = "vfs"
graphroot = "$D/storage"
runroot = "$D/run"
C
  cat >"$CONTAINERS_CONF" <<C
[containers]
netns = "none"
log_driver = "k8s-file"
default_ulimits = ["nofile=1024:1024", "nproc=1024:1024"]
[network]
network_config_dir = "$D/networks"
[engine]
runtime = "runc"
cgroup_manager = "cgroupfs"
events_logger = "none"
lock_type = "file"
tmp_dir = "$D/tmp"
C
  if ! podman image exists rig/base:1; then
    R=$D/rootfs; cp /bin/busybox "$R/bin/"; chmod 1777 "$R/tmp"
    for a in $(busybox --list); do [ "$a" = busybox ] || ln -sf busybox "$R/bin/$a"; done
    echo 'root:x:0:0:root:/root:/bin/sh' >"$R/etc/passwd"; echo 'root:x:0:' >"$R/etc/group"
    tar -C "$R" -c . | podman import -q -c 'CMD ["/bin/sh"]' -c 'ENV PATH=/bin' - localhost/rig/base:1 >/dev/null
  fi
  echo "export CONTAINERS_CONF=$CONTAINERS_CONF CONTAINERS_STORAGE_CONF=$CONTAINERS_STORAGE_CONF" >"$D/env" ;;
stop) [ ! -f "$D/env" ] || podman rm --all --force --time 0 >/dev/null ;;
*) echo "usage: $0 start|stop" >&2; exit 2 ;;
esac

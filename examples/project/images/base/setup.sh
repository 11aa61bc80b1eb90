#!/bin/sh
set -eu
mkdir -p /srv
echo 'ok' >/srv/health

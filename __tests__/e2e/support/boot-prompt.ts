import fs from 'node:fs';
import net from 'node:net';
import { pipeline } from 'node:stream';
import { onTestFinished } from 'vitest';
import type { Project } from '../../support/project.js';

const FIRST_VNC_PORT = 5900;

/** Moves QEMU's VNC server to a socket, notes the display that was asked for, and copies the BIOS's screen to a file. */
const WRAPPER = `#!/bin/sh
here=$(dirname "$0")
: >"$here/screen"
for argument; do
  shift
  if [ "$previous" = -vnc ]; then echo "\${argument#*:}" >"$here/display"; argument="unix:$here/vnc"; fi
  previous=$argument
  set -- "$@" "$argument"
done
exec qemu-system-x86_64 "$@" -machine graphics=off -serial "file:$here/screen"
`;

/**
 * A boot loader loses keys that come before its prompt, and on a busy machine no fixed wait is long enough. With these
 * options of the builder, the VNC port opens only once the prompt is shown, and the builder waits for the port.
 */
export function keyboardAtBootPrompt(project: Project) {
  const pathOf = (name: string) => project.path(`../prompt/${name}`);
  project.write({ [pathOf('qemu')]: WRAPPER, [pathOf('screen')]: '' });
  fs.chmodSync(pathOf('qemu'), 0o755);
  const server = net.createServer((client) => pipeline(client, net.connect(pathOf('vnc')), client, () => {}));
  const watch = setInterval(() => {
    const isAtPrompt = project.read(pathOf('screen')).includes('boot:');
    if (isAtPrompt === server.listening) return;
    if (isAtPrompt) server.listen(FIRST_VNC_PORT + Number(project.read(pathOf('display'))), '127.0.0.1');
    else server.close();
  }, 20);
  onTestFinished(() => {
    clearInterval(watch);
    server.close();
  });
  // The port is free until the prompt, so it lies outside the range that other tests choose from.
  return { qemu_binary: pathOf('qemu'), vnc_port_min: 6100, vnc_port_max: 6900 };
}

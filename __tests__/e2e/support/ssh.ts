import fs from 'node:fs';
import path from 'node:path';
import { onTestFinished } from 'vitest';
import { rigEnv, rigFolder } from './rigs.js';

export const sshEnv = rigEnv('ssh');
export const SSH_PORTS = { openssh: Number(sshEnv.SSH_PORT), dropbear: Number(sshEnv.DB_PORT) };
export const sshLogIn = {
  ssh_host: '127.0.0.1',
  ssh_port: SSH_PORTS.openssh,
  ssh_username: 'rig',
  ssh_private_key_file: sshEnv.SSH_KEY,
};

/** A folder that the SSH user can write to. The "guest" shares our file system. */
export function guestFolder() {
  const folder = fs.mkdtempSync(path.join(rigFolder('ssh'), 'home', 'test-'));
  fs.chmodSync(folder, 0o777);
  onTestFinished(() => fs.rmSync(folder, { recursive: true, force: true }));
  return { folder, read: (file: string) => fs.readFileSync(path.join(folder, file), 'utf8') };
}

export const isRunning = (pid: number | string) => {
  try {
    return fs.readFileSync(`/proc/${pid}/cmdline`, 'utf8') !== '';
  } catch {
    return false;
  }
};

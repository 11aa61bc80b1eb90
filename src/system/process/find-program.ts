import fs from 'node:fs';
import path from 'node:path';
import { hostPath, type Host } from '../../sdk/host.js';

/** Where a program would be found: on the host's `PATH`, or at the path given if the name has a separator. */
export function findProgram(name: string, host: Host): string | undefined {
  const onWindows = process.platform === 'win32';
  const extensions = onWindows ? ['', ...(host.env.PATHEXT ?? '.EXE;.CMD;.BAT').split(';')] : [''];
  const searchPath = host.env.PATH ?? host.env.Path ?? '';
  const folders = path.basename(name) === name ? searchPath.split(path.delimiter).filter(Boolean) : ['.'];
  return folders
    .flatMap((folder) => extensions.map((extension) => path.resolve(hostPath(host, folder), name + extension)))
    .find(isExecutableFile);
}

function isExecutableFile(file: string): boolean {
  try {
    fs.accessSync(file, fs.constants.X_OK);
    return fs.statSync(file).isFile();
  } catch {
    return false;
  }
}

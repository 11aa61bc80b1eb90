import fs from 'node:fs';
import path from 'node:path';

/** The top of the Git checkout that holds the folder, or undefined if it is in none. */
export function checkoutOf(folder: string): string | undefined {
  if (fs.existsSync(path.join(folder, '.git'))) return folder;
  return path.dirname(folder) === folder ? undefined : checkoutOf(path.dirname(folder));
}

import fs from 'node:fs';

/** Undefined if nothing can be seen there. Node's `throwIfNoEntry` still throws for a path that leads through a file. */
export function statIfPresent(path: string): fs.Stats | undefined {
  try {
    return fs.statSync(path);
  } catch {
    return undefined;
  }
}

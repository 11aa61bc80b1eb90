import path from 'node:path';
import { hostPath } from '../../sdk/host.js';
import type { LoadContext } from './load-context.js';

/** Gives the absolute path of a file that a request names, and the name that messages use for it. */
export function fileOrigin(written: string, { host, userFolder }: LoadContext): { name: string; path: string } {
  const absolute = hostPath(host, written);
  return { name: userFolder === undefined ? written : path.relative(userFolder, absolute), path: absolute };
}

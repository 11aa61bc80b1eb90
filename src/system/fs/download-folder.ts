import path from 'node:path';
import { hostPath, type Host } from '../../sdk/host.js';

/** The folder for downloads. Packer and its plugins keep their ISO files in the same place. */
export function downloadFolder(host: Host): string {
  const { PACKER_CACHE_DIR: chosen, XDG_CACHE_HOME: caches } = host.env;
  if (chosen || process.platform === 'win32') return hostPath(host, chosen || 'packer_cache');
  return hostPath(host, path.join(caches || path.join(host.homeDir, '.cache'), 'packer'));
}

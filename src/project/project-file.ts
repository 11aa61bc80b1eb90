import fs from 'node:fs';
import path from 'node:path';
import { hostPath, type Host } from '../sdk/host.js';
import { HCL2_ENDINGS } from '../template/load.js';
import type { TemplateRequest } from '../template/model/request.js';

export const PROJECT_FILE = 'packwright.hcl';

export function isProjectFile(file: string): boolean {
  return path.basename(file) === PROJECT_FILE;
}

/**
 * The project file that a request names, or undefined if it names a template. A folder stands for its project file
 * only if it holds no template of its own, so that adding a project file never changes what a command builds.
 */
export function findProjectFile(
  request: Pick<TemplateRequest, 'path' | 'content'>,
  host: Pick<Host, 'cwd'>,
): string | undefined {
  if (isProjectFile(request.path)) return request.path;
  const inFolder = path.join(request.path, PROJECT_FILE);
  if (request.content !== undefined || !fs.existsSync(hostPath(host, inFolder))) return undefined;
  const entries = fs.readdirSync(hostPath(host, request.path));
  const holdsTemplate = entries.some((name) => HCL2_ENDINGS.some((ending) => name.endsWith(ending)));
  return holdsTemplate ? undefined : inFolder;
}

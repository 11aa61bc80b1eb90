import { findProjectFile } from '../../project/project-file.js';
import type { RunResult } from '../session/results.js';
import type { Session } from '../session/session.js';
import { Unredacted } from '../session/unredacted.js';
import { buildTemplate, type TemplateRun } from './build-template.js';
import type { BuildRequest } from './requests.js';

/** Checks every selected build of a template or a project and, only if all are sound, runs them. */
export async function build(request: BuildRequest, session: Session): Promise<RunResult> {
  const { manifest, ...run } = await buildTemplateOrProject(request, session);
  const names = run.builds.map(({ fullName }) => fullName);
  return session.redacted({
    ...run,
    cancelled: session.signal.aborted,
    unredacted: new Unredacted({ builds: names, records: run.records, manifest }),
  });
}

async function buildTemplateOrProject(request: BuildRequest, session: Session): Promise<TemplateRun> {
  const projectFile = findProjectFile(request, session.host);
  if (projectFile === undefined) return buildTemplate(request, session);
  const { buildProject } = await import('../project/build-project.js');
  return buildProject({ ...request, path: projectFile }, session);
}

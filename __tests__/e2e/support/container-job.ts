import type { Project } from '../../support/project.js';
import { inputVariables, makeCommandFiles } from '../../support/runner-files.js';
import { startDist } from './dist.js';

/** Starts the Action as in a job with `container:`, where `post` can start while `main` still runs. */
export function startContainerStep(project: Project, env: Record<string, string> = {}) {
  const { tempDir } = project.host;
  const jobEnv = {
    GITHUB_WORKSPACE: project.cwd,
    RUNNER_TEMP: tempDir,
    ...inputVariables({ cache: 'false', 'upload-manifest': 'false' }),
    ...env,
  };
  const files = makeCommandFiles(tempDir);
  return {
    ...startDist('main', project, [], { env: { ...jobEnv, ...files.env } }),
    files,
    post(state = files.read().state) {
      const variables = Object.fromEntries(Object.entries(state).map(([name, value]) => [`STATE_${name}`, value]));
      return startDist('post', project, [], { env: { ...jobEnv, ...variables } }).finished;
    },
  };
}

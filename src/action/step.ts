import type { BuildResult } from '../engine/session/results.js';
import type { Session } from '../engine/session/session.js';
import type { CacheService } from './cache-service.js';
import type { Inputs } from './inputs/inputs.js';
import type { Reporter } from './report/reporter.js';
import type { BuildRecord } from './results/build-record.js';
import type { Runner } from './runner.js';

/** What the commands of one `uses:` step share. */
export interface Step {
  readonly runner: Runner;
  readonly inputs: Inputs;
  readonly session: Session;
  readonly reporter: Reporter;
  readonly cache: CacheService;
  /** Left here for the summary. */
  builds: readonly BuildResult[];
  records: readonly BuildRecord[];
}

import type { Diagnostic, Diagnostics } from '../../diagnostics/diagnostic.js';
import { hostPath, type Host } from '../../sdk/host.js';
import type { SecretStores } from '../../secrets/secret-stores.js';
import type { RunEvent } from '../session/events.js';
import type { Redactor } from '../session/redactor.js';
import type { CheckResult } from '../session/results.js';
import { Session } from '../session/session.js';

export interface ImageSessionOptions {
  readonly workingDirectory: string;
  /** Gets the diagnostics that the template's own command would have sent to the front. */
  readonly onDiagnostics?: (diagnostics: readonly Diagnostic[], ok: boolean) => void;
}

/** These name folders of the whole run, so a relative one must not move with an image's working folder. */
const RUN_FOLDERS = ['PACKER_PLUGIN_PATH', 'PACKER_CONFIG_DIR', 'PACKER_CACHE_DIR', 'PACKWRIGHT_STATE_DIR'];

export function imageHost(host: Host, workingDirectory: string): Host {
  const env = { ...host.env };
  for (const name of RUN_FOLDERS) {
    const folder = env[name];
    if (folder) env[name] = hostPath(host, folder);
  }
  return { ...host, cwd: workingDirectory, env };
}

/**
 * The session that one image's template runs in. It has a working folder of its own, and shares all else with the
 * project's session, so a secret that one image learns is masked for all of them.
 */
export class ImageSession extends Session {
  override readonly redactor: Redactor;
  override readonly secretStores: SecretStores;
  override readonly keepForRecovery: Session['keepForRecovery'];
  override readonly backlog: Session['backlog'];
  readonly #project: Session;
  readonly #onDiagnostics: ImageSessionOptions['onDiagnostics'];

  constructor(project: Session, { workingDirectory, onDiagnostics }: ImageSessionOptions) {
    const onEvent = (event: RunEvent): void => {
      // The project announces the builds of all its images at once.
      if (event.kind !== 'builds-planned') project.emit(event);
    };
    super({ host: imageHost(project.host, workingDirectory), signal: project.signal, onEvent });
    this.redactor = project.redactor;
    this.secretStores = project.secretStores;
    this.keepForRecovery = project.keepForRecovery;
    this.backlog = project.backlog;
    this.#project = project;
    this.#onDiagnostics = onDiagnostics;
  }

  /** A template is checked several times in one run, so the project decides which of its diagnostics are shown. */
  override report({ all }: Diagnostics, { strict = false }: { strict?: boolean | undefined } = {}): CheckResult {
    const fails = all.some(({ severity }) => severity === 'error' || (strict && severity === 'warning'));
    this.#onDiagnostics?.(all, !fails);
    return { ok: !fails, diagnostics: [] };
  }

  override ask(question: string, signal: AbortSignal): Promise<string | undefined> {
    return this.#project.ask(question, signal);
  }
}

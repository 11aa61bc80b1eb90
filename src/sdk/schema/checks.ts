import fs from 'node:fs';
import type { DiagnosticCode } from '../../diagnostics/codes.js';
import type { Severity } from '../../diagnostics/diagnostic.js';
import { fileProblem } from '../../diagnostics/failure.js';
import type { BuildInfo, ConfigureContext } from '../component.js';
import { hostPath, type Host } from '../host.js';
import { rangeOfOption, type OptionPath, type Settings } from './settings.js';
import { unlessUnknown } from './unknown-option.js';

/**
 * One rule about a decoded block. Reading an option that is unknown, or that failed to decode, silently ends the
 * check, so keep independent rules in separate checks.
 */
export type Check<Config> = (config: Config, context: CheckContext) => void | Promise<void>;

type Option = string | OptionPath;

export interface CheckContext {
  readonly host: Host;
  readonly build: BuildInfo;
  readonly phase: 'plan' | 'run';
  /** Reports at the option, or at the block if the option is unset. `detail` is whole sentences. */
  readonly error: (option: Option, detail: string) => void;
  readonly warn: (option: Option, detail: string) => void;
  /** Reports a value that only the official plugin supports. The engine then looks for that plugin. */
  readonly needsPlugin: (option: Option, detail: string) => void;
  /** Reports a host path that is missing, or is not of the kind wanted. */
  readonly requirePath: (option: Option, path: string, kind: 'file' | 'folder' | 'any') => void;
}

export async function runChecks<Config>(
  checks: readonly Check<Config>[],
  config: Config,
  settings: Settings,
  { host, build, phase, diagnostics }: ConfigureContext,
): Promise<void> {
  const reporter =
    (severity: Severity, code: DiagnosticCode, summary: string) =>
    (option: Option, detail: string): void => {
      const path = typeof option === 'string' ? [option] : option;
      const name = path.filter((part) => typeof part === 'string').join('.');
      diagnostics.add({
        severity,
        code,
        summary: `${summary} "${name}"`,
        detail,
        subject: rangeOfOption(settings, path),
      });
    };
  const error = reporter('error', 'invalid-option', 'Invalid option');
  const context: CheckContext = {
    host,
    build,
    phase,
    error,
    warn: reporter('warning', 'invalid-option', 'Doubtful option'),
    needsPlugin: reporter('error', 'unsupported-option', 'Unsupported option'),
    requirePath(option, path, kind) {
      const problem = pathProblem(hostPath(host, path), kind);
      if (problem !== undefined) error(option, `Cannot use "${path}": ${problem}.`);
    },
  };
  for (const check of checks) {
    try {
      await check(config, context);
    } catch (thrown) {
      unlessUnknown(thrown);
    }
  }
}

function pathProblem(path: string, kind: 'file' | 'folder' | 'any'): string | undefined {
  try {
    const isFolder = fs.statSync(path).isDirectory();
    if (kind === 'file' && isFolder) return 'it is a folder';
    return kind === 'folder' && !isFolder ? 'it is not a folder' : undefined;
  } catch (error) {
    return fileProblem(error);
  }
}

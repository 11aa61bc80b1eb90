import { randomUUID } from 'node:crypto';
import { isDeepStrictEqual } from 'node:util';
import type { Severity } from '../../diagnostics/diagnostic.js';
import { renderDiagnostic, type ReportedDiagnostic } from '../../diagnostics/report.js';
import { withoutMiddle } from '../../diagnostics/shortening.js';
import type { ProgressEvent, RunEvent, SkipEvent, Speaker } from '../../engine/session/events.js';
import type { BuildResult } from '../../engine/session/results.js';
import { buildTable, failureRecaps } from '../../presentation/closing-text.js';
import {
  describeProgress,
  MAX_AGE_ADVICE,
  outcomeLine,
  prefixLines,
  ProgressPace,
  skipLines,
  speakerName,
} from '../../presentation/wording.js';
import { workspaceOf, workspacePath } from '../job-host.js';
import type { AnnotationPlace, Runner } from '../runner.js';
import { failureAnnotation, LONGEST_ANNOTATION } from './failure-annotation.js';

/** The runner drops any more than these of each severity. */
const MOST_ANNOTATIONS = 10;
/** The runner obeys `::name::` at the start of a line, and `##[name]` anywhere in it. */
const LOOKS_LIKE_COMMAND = /^[\s\u0085]*::|##\[/m;

/** Turns the engine's events into the step's log and annotations. */
export class Reporter {
  readonly #runner: Runner;
  readonly #diagnostics = new Map<string, ReportedDiagnostic>();
  readonly #counts: Record<Severity, number> = { error: 0, warning: 0, notice: 0 };
  /** These can outnumber `#counts`, since a failure may be annotated at its script's line too. */
  readonly #annotations: Record<Severity, number> = { error: 0, warning: 0, notice: 0 };
  readonly #pace = new ProgressPace();
  #groupsSteps = false;
  #isInGroup = false;

  constructor(runner: Runner) {
    this.#runner = runner;
  }

  /** The diagnostics shown so far. One that several commands report is shown and listed once. */
  get diagnostics(): readonly ReportedDiagnostic[] {
    return [...this.#diagnostics.values()];
  }

  count(severity: Severity): number {
    return this.#counts[severity];
  }

  /** Writes redacted text to the log. A guest may have written it, so the runner is kept from obeying commands in it. */
  log(text: string): void {
    if (!LOOKS_LIKE_COMMAND.test(text)) {
      this.#runner.write(text);
      return;
    }
    const token = randomUUID();
    this.#runner.write(`::stop-commands::${token}\n${text}\n::${token}::`);
  }

  /** `annotation` replaces the detail in the annotation. */
  diagnostic(diagnostic: ReportedDiagnostic, annotation?: string): void {
    const identity = JSON.stringify(diagnostic);
    if (this.#diagnostics.has(identity) || this.#followsFailedInstall(diagnostic)) return;
    this.#diagnostics.set(identity, diagnostic);
    this.#counts[diagnostic.severity]++;
    this.#endGroup();
    this.log(`${renderDiagnostic(diagnostic)}\n`);
    this.#annotate(diagnostic, annotation);
  }

  /** Ends the log of a run with a table of its builds, and then each failure again. */
  close(builds: readonly BuildResult[]): void {
    if (builds.length === 0) return;
    this.#endGroup();
    this.#annotateScriptLines(builds);
    this.log(`\n${buildTable(builds)}`);
    for (const recap of failureRecaps(builds)) this.log(`\n${recap}`);
  }

  readonly onEvent = (event: RunEvent): void => {
    switch (event.kind) {
      case 'secret':
        // The runner would mask each line by itself, down to a lone brace. The lines that matter come separately.
        if (!/[\r\n]/.test(event.value)) this.#runner.mask(event.value);
        break;
      case 'diagnostic':
        this.diagnostic(event.diagnostic);
        break;
      case 'debug':
        if (!/^0?$/.test(this.#runner.env.PACKER_LOG ?? '')) this.log(event.text);
        else if (this.#runner.env.RUNNER_DEBUG === '1') this.#runner.debug(event.text);
        break;
      case 'message':
        this.#say(event.speaker, event.text);
        break;
      case 'progress':
        this.#progress(event);
        break;
      case 'skip-decided':
        this.#explainSkip(event);
        break;
      case 'builds-planned':
        this.#groupsSteps = event.parallel === 1;
        break;
      case 'step-started':
        this.#endGroup();
        this.#isInGroup = this.#groupsSteps;
        if (this.#isInGroup) this.#runner.startGroup(`${event.build}: ${event.title}`);
        break;
      case 'step-finished':
        this.#endGroup();
        break;
      case 'build-finished':
        this.log(outcomeLine(event.result));
        for (const failure of event.result.failures) {
          const summary = `${event.result.fullName}: ${failure.diagnostic.summary}`;
          this.diagnostic({ ...failure.diagnostic, summary }, failureAnnotation(failure));
        }
        break;
      default:
    }
  };

  /** The step checks a template even after a failed install, and then finds that same plugin missing. */
  #followsFailedInstall({ code, location }: ReportedDiagnostic): boolean {
    if (code !== 'missing-plugin' || location === undefined) return false;
    return this.diagnostics.some(
      (earlier) => earlier.code === 'plugin-install-failed' && isDeepStrictEqual(earlier.location, location),
    );
  }

  #annotate(diagnostic: ReportedDiagnostic, message = diagnostic.detail || diagnostic.summary): void {
    const { severity } = diagnostic;
    this.#annotations[severity]++;
    if (this.#annotations[severity] > MOST_ANNOTATIONS) return;
    this.#runner.annotate(severity, withoutMiddle(message, LONGEST_ANNOTATION), this.#placeOf(diagnostic));
  }

  /** These come last, so that they take no failure's place among the ten. A line that fails in several builds gets one. */
  #annotateScriptLines(builds: readonly BuildResult[]): void {
    const annotated = new Set<string>();
    for (const { scriptLine } of builds.flatMap(({ failures }) => failures)) {
      if (scriptLine === undefined) continue;
      const { file, startLine } = this.#placeOf(scriptLine);
      const place = JSON.stringify([file, startLine]);
      if (file === undefined || annotated.has(place)) continue;
      annotated.add(place);
      this.#annotate(scriptLine);
    }
  }

  #say(speaker: Speaker, text: string): void {
    const name = speakerName(speaker);
    this.log(name === undefined ? text : prefixLines(`==> ${name}: `, text));
  }

  #explainSkip(event: SkipEvent): void {
    const { build, blindSpots, decision } = event;
    for (const line of skipLines(event, 'action')) this.log(line);
    if (decision.reason !== 'blind-spots') return;
    const unseen = blindSpots.join(', and ') || 'a value is not known before the build';
    this.diagnostic({
      severity: 'notice',
      code: 'skip-undecided',
      summary: 'Cannot tell whether the image would change',
      detail: `${build} is built because ${unseen}. ${MAX_AGE_ADVICE}`,
    });
  }

  #progress(event: ProgressEvent): void {
    if (this.#pace.isDue(event)) this.#say(event.speaker, describeProgress(event));
  }

  #endGroup(): void {
    if (this.#isInGroup) this.#runner.endGroup();
    this.#isInGroup = false;
  }

  #placeOf({ summary, location }: ReportedDiagnostic): AnnotationPlace {
    const file = location?.path === undefined ? undefined : workspacePath(workspaceOf(this.#runner.env), location.path);
    if (location === undefined || file === undefined) return { title: summary };
    const { start, end } = location;
    // GitHub takes columns only within one line.
    const columns = start.line === end.line && { startColumn: start.column, endColumn: end.column };
    return { title: summary, file, startLine: start.line, endLine: end.line, ...columns };
  }
}

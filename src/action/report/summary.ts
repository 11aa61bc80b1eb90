import type { ReportedDiagnostic } from '../../diagnostics/report.js';
import type { BuildRecord, UnfinishedBuild } from '../../engine/records/build-record.js';
import type { BuildNode, BuildResult, PlannedAction } from '../../engine/session/results.js';
import { planTotal } from '../../presentation/plan-text.js';
import { shortTime } from '../../presentation/short-time.js';
import { counted } from '../../presentation/wording.js';
import type { WorkflowArtifact } from '../artifact-service.js';
import { dateText, detailSections, type ShownBuild } from './build-details.js';
import { checkTable, notCheckedSection } from './checks.js';
import type { Check } from './checks-made.js';
import { graphSection } from './graph.js';
import type { Links } from './links.js';
import { firstFew, folded, inlineCode, plainText, table } from './markdown.js';
import { chartLabeller, keptMaskable } from './maskable.js';
import { countsByFile, failureSections, problemSections, problemTotal } from './problems.js';
import { timelineSection } from './timeline.js';

/** All of this is redacted. */
export interface SummaryFacts {
  readonly title: string;
  readonly ok: boolean;
  readonly builds: readonly BuildResult[];
  readonly records: readonly BuildRecord[];
  readonly unfinished?: readonly UnfinishedBuild[] | undefined;
  readonly graph?: readonly BuildNode[] | undefined;
  readonly plan?: readonly PlannedAction[] | undefined;
  readonly checks?: readonly Check[] | undefined;
  readonly uploaded?: WorkflowArtifact | undefined;
  readonly label?: string | undefined;
  readonly diagnostics: readonly ReportedDiagnostic[];
  /** A line for each program's version. */
  readonly tools: readonly string[];
}

/** The runner drops the whole summary if it is larger than 1 MiB. */
const MOST_BYTES = 900 * 1024;
/** With more builds than these, the details of each are folded. */
const MOST_OPEN_BUILDS = 3;
const MOST_FILES = 5;
const MARKS = { succeeded: '✅', failed: '❌', cancelled: '🚫', skipped: '⏭️' };
const RESULTS = { succeeded: 'built', failed: 'failed', cancelled: 'cancelled', skipped: 'unchanged' };

/** `plainTexts` are values that may be secrets of the job, so the runner must still be able to mask them. */
export function summaryMarkdown(facts: SummaryFacts, links: Links, plainTexts: readonly string[] = []): string {
  const { title, label, plan = [] } = facts;
  const builds = shownBuilds(facts);
  const onlyChecks = builds.length + plan.length === 0;
  const markdown = withinSizeLimit([
    `### Packwright: ${title}${label === undefined ? '' : ` ${inlineCode(label)}`}`,
    ...(onlyChecks ? checkSections(facts, links) : buildSections(builds, facts, links, chartLabeller(plainTexts))),
  ]);
  return keptMaskable(markdown, plainTexts);
}

/** For a step that built and planned nothing, as on a pull request. */
function checkSections({ ok, checks = [], diagnostics }: SummaryFacts, links: Links): string[] {
  const hasOnlyNotes = diagnostics.every(({ severity }) => severity === 'notice');
  const opening = [verdict(ok, diagnostics), ...(hasOnlyNotes ? [] : countsByFile(diagnostics, links))];
  const checked = checkTable(checks, links);
  const problems = problemSections(diagnostics, links);
  if (!ok) return [...opening, ...problems, ...checked];
  return [...opening, ...checked, ...notCheckedSection(checks, diagnostics), ...problems];
}

function verdict(ok: boolean, diagnostics: readonly ReportedDiagnostic[]): string {
  if (diagnostics.length === 0)
    return ok ? '✅ No problems were found.' : '❌ The step did not finish. The log says why.';
  return `${ok ? '✅ Passed' : '❌ Failed'}, with ${problemTotal(diagnostics)}.`;
}

/** What went wrong comes before the details, both for the reader and in case the end has to be cut. */
function buildSections(
  builds: readonly ShownBuild[],
  facts: SummaryFacts,
  links: Links,
  labelOf: (text: string) => string,
): string[] {
  const { label, plan = [], checks = [], diagnostics, tools } = facts;
  return [
    ...planTable(plan),
    ...overview(builds, links),
    ...uploadLine(facts, links),
    ...facts.builds.flatMap((build) => failureSections(build, label, links)),
    ...problemSections(diagnostics, links),
    ...graphOf(facts, labelOf),
    ...builds.flatMap((build) => details(build, builds.length > MOST_OPEN_BUILDS, links)),
    ...timelineSection(facts.builds, labelOf),
    ...(checks.length > 0 ? [folded('Checked first', checkTable(checks, links))] : []),
    ...(tools.length > 0 ? [`Tools on this runner: ${tools.map(inlineCode).join(', ')}`] : []),
  ];
}

/** Each section is whole by itself, so leaving one out breaks no other. */
function withinSizeLimit(sections: readonly string[]): string {
  let room = MOST_BYTES;
  const fitting = sections.filter((section) => {
    const bytes = Buffer.byteLength(`${section}\n\n`);
    if (bytes > room) return false;
    room -= bytes;
    return true;
  });
  const cut = sections.length - fitting.length;
  const note = `This summary has no room for ${counted(cut, 'more section')}. The log has every problem and step.`;
  return `${[...fitting, ...(cut > 0 ? [note] : [])].join('\n\n')}\n`;
}

function shownBuilds({ builds, records, unfinished = [] }: SummaryFacts): ShownBuild[] {
  if (builds.length > 0) {
    const recordAt = new Map(records.map((record) => [record.position, record]));
    return builds.map((result) => ({
      name: result.fullName,
      status: result.status,
      result,
      record: recordAt.get(result.position),
    }));
  }
  const collected = records.map((record): ShownBuild => ({
    name: record.name,
    status: record.skipped ? 'skipped' : 'succeeded',
    record,
  }));
  return [...unfinished, ...collected];
}

function overview(builds: readonly ShownBuild[], links: Links): string[] {
  const rows = builds.map((build) => {
    const { id = '', files = [] } = build.record?.artifact ?? {};
    const artifact = [id, firstFew(files, MOST_FILES, '\n')].filter((text) => text !== '').join('\n');
    const result = `${MARKS[build.status]} ${RESULTS[build.status]}`;
    return [inlineCode(build.name), result, inlineCode(artifact), timeCell(build, links)];
  });
  return rows.length === 0 ? [] : [table(['Build', 'Result', 'Artifact', 'Time'], rows)];
}

function timeCell({ status, result, record }: ShownBuild, links: Links): string {
  if (record?.skipped) return `built ${dateText(record.builtAt)}${record.run ? `<br>in ${links.run(record.run)}` : ''}`;
  if (result === undefined) return record === undefined ? '' : dateText(record.builtAt);
  if (status === 'skipped' || (status === 'cancelled' && result.steps.length === 0)) return '';
  const saved = result.resumed ? `<br>♻️ ${shortTime(result.resumed.savedMilliseconds)} saved` : '';
  return shortTime(result.endedAt - result.startedAt) + saved;
}

function uploadLine({ uploaded, builds, records }: SummaryFacts, links: Links): string[] {
  if (records.length === 0) return [];
  if (builds.length === 0) return [`📦 Merged from the manifests in ${links.artifact("this run's artifacts")}.`];
  return uploaded ? [`📦 Manifest: ${links.artifact(inlineCode(uploaded.name), uploaded.id)}`] : [];
}

function details(build: ShownBuild, isFolded: boolean, links: Links): string[] {
  const sections = detailSections(build, links);
  if (sections.length === 0) return [];
  const name = inlineCode(build.name);
  return [isFolded ? folded(`${MARKS[build.status]} ${name}`, sections) : [`#### ${name}`, ...sections].join('\n\n')];
}

function graphOf({ plan = [], graph = plan, builds }: SummaryFacts, labelOf: (text: string) => string): string[] {
  const marks = new Map<string, string>([
    ...plan.map(({ name, action }) => [name, action === 'build' ? '🔨' : '⏭️'] as const),
    ...builds.map(({ fullName, status }) => [fullName, MARKS[status]] as const),
  ]);
  return graphSection(graph, (name) => marks.get(name) ?? '', labelOf);
}

function planTable(plan: readonly PlannedAction[]): string[] {
  const rows = plan.map(({ name, action, reasons }) => [
    inlineCode(name),
    action === 'build' ? '🔨 build' : '⏭️ skip',
    action === 'build' ? reasons.map(plainText).join('<br>') : 'unchanged',
  ]);
  return rows.length === 0 ? [] : [table(['Build', 'Action', 'Why'], rows), planTotal(plan)];
}

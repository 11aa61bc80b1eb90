import { basename } from 'node:path';
import type { ReportedDiagnostic } from '../../diagnostics/report.js';
import type { BuildRecord, UnfinishedBuild } from '../../engine/records/build-record.js';
import type { BuildNode, BuildResult, PlannedAction } from '../../engine/session/results.js';
import { planTotal } from '../../presentation/plan-text.js';
import { counted, elapsedText } from '../../presentation/wording.js';
import { attachmentsName } from '../results/upload.js';
import { graphSection } from './graph.js';
import { codeBlock, inlineCode, mermaidLabel, plainText, table } from './markdown.js';

export interface SummaryFacts {
  readonly title: string;
  readonly builds: readonly BuildResult[];
  readonly records: readonly BuildRecord[];
  readonly unfinished?: readonly UnfinishedBuild[] | undefined;
  readonly graph?: readonly BuildNode[] | undefined;
  readonly plan?: readonly PlannedAction[] | undefined;
  readonly label?: string | undefined;
  readonly diagnostics: readonly ReportedDiagnostic[];
  /** A line for each program's version. */
  readonly tools: readonly string[];
}

/** The runner drops the whole summary if it is larger than 1 MiB. */
const MOST_BYTES = 900 * 1024;
/** Mermaid refuses to draw much more. */
const MOST_TIMELINE_STEPS = 200;
const STATUS = { succeeded: '✅ built', failed: '❌ failed', cancelled: '🚫 cancelled', skipped: '⏭️ unchanged' };
const SEVERITY = { error: '❌ Error', warning: '⚠️ Warning', notice: 'ℹ️ Note' };

export function summaryMarkdown(facts: SummaryFacts): string {
  const { title, label, builds, records, unfinished = [], plan = [], diagnostics, tools } = facts;
  const ran = builds.filter(({ steps }) => steps.length > 0);
  const sections = [
    `### Packwright: ${title}${label === undefined ? '' : ` ${inlineCode(label)}`}`,
    ...planTable(plan),
    ...overview(builds, records, unfinished),
    ...graphOf(facts),
    ...builds.flatMap((build) => failureSections(build, label)),
    ...timeline(ran),
    ...ran.map(stepTable),
    ...(tools.length > 0 ? [`Tools on this runner: ${tools.map(inlineCode).join(', ')}`] : []),
    ...(diagnostics.length + builds.length + records.length + unfinished.length + plan.length === 0
      ? ['No problems were found.']
      : []),
    ...diagnostics.map(diagnosticEntry),
  ];
  let bytes = 0;
  const fitting = sections.filter((section) => {
    bytes += Buffer.byteLength(`${section}\n\n`);
    return bytes <= MOST_BYTES;
  });
  const cut = sections.length - fitting.length;
  return `${[...fitting, ...(cut > 0 ? [`The log has ${counted(cut, 'more section')}.`] : [])].join('\n\n')}\n`;
}

function graphOf({ plan = [], graph = plan, builds }: SummaryFacts): string[] {
  const marks = new Map<string, string>([
    ...plan.map(({ name, action }) => [name, action === 'build' ? '🔨' : '⏭️'] as const),
    ...builds.map(({ fullName, status }) => [fullName, STATUS[status].replace(/ .*/, '')] as const),
  ]);
  return graphSection(graph, (name) => marks.get(name) ?? '');
}

function planTable(plan: readonly PlannedAction[]): string[] {
  const rows = plan.map(({ name, action, reasons }) => [
    inlineCode(name),
    action === 'build' ? '🔨 build' : '⏭️ skip',
    action === 'build' ? plainText(reasons.join('\n')) : 'unchanged',
  ]);
  return rows.length === 0 ? [] : [table(['Build', 'Action', 'Why'], rows), planTotal(plan)];
}

function overview(
  builds: readonly BuildResult[],
  records: readonly BuildRecord[],
  unfinished: readonly UnfinishedBuild[],
): string[] {
  const artifactOf = (record: BuildRecord | undefined): string =>
    inlineCode([record?.artifact?.id, ...(record?.artifact?.files ?? [])].join('\n'));
  const rows =
    builds.length === 0
      ? records.map((record) => [
          inlineCode(record.name),
          STATUS[record.skipped ? 'skipped' : 'succeeded'],
          artifactOf(record),
          '',
        ])
      : builds.map(({ fullName, position, status, startedAt, endedAt }) => [
          inlineCode(fullName),
          STATUS[status],
          artifactOf(records.find((record) => record.position === position)),
          status === 'skipped' ? '' : elapsedText(endedAt - startedAt),
        ]);
  rows.unshift(...unfinished.map(({ name, status }) => [inlineCode(name), STATUS[status], '', '']));
  return rows.length === 0 ? [] : [table(['Build', 'Result', 'Artifact', 'Time'], rows)];
}

function placeOf({ location }: ReportedDiagnostic): string {
  return location === undefined ? '' : ` on ${inlineCode(`${location.file} line ${location.start.line}`)}`;
}

function failureSections(
  { fullName, failures, leftovers, attachments }: BuildResult,
  label: string | undefined,
): string[] {
  return [
    ...failures.flatMap(({ step, diagnostic, lastOutput }) => [
      `#### ${inlineCode(fullName)} failed in ${inlineCode(step)}${placeOf(diagnostic)}`,
      codeBlock([...lastOutput, diagnostic.detail].join('\n')),
    ]),
    ...attachments.map(
      ({ title, path }) =>
        `${inlineCode(title)} is ${inlineCode(basename(path))} in the workflow artifact ${inlineCode(attachmentsName(fullName, label))}.`,
    ),
    ...(leftovers.length > 0
      ? [`#### ${inlineCode(fullName)} left these behind`, codeBlock(leftovers.join('\n'))]
      : []),
  ];
}

function timeline(builds: readonly BuildResult[]): string[] {
  const count = builds.reduce((total, { steps }) => total + steps.length, 0);
  if (count === 0 || count > MOST_TIMELINE_STEPS) return [];
  const start = Math.min(...builds.map(({ startedAt }) => startedAt));
  const clock = (time: number): string => new Date(time - start).toISOString().slice(11, 23);
  const lines = builds.flatMap(({ fullName, steps }) => [
    `  section ${mermaidLabel(fullName) || 'build'}`,
    ...steps.map(({ title, startedAt, endedAt, succeeded }, index) => {
      return `  ${index + 1}. ${mermaidLabel(title)} :${succeeded ? '' : 'crit, '}${clock(startedAt)}, ${Math.max(1, endedAt - startedAt)}ms`;
    }),
  ]);
  return [
    [
      '```mermaid',
      'gantt',
      '  dateFormat HH:mm:ss.SSS',
      '  axisFormat %H:%M:%S',
      '  todayMarker off',
      ...lines,
      '```',
    ].join('\n'),
  ];
}

function stepTable({ fullName, steps }: BuildResult): string {
  const rows = steps.map(({ title, succeeded, startedAt, endedAt }) => [
    inlineCode(title),
    succeeded ? '✅' : '❌',
    elapsedText(endedAt - startedAt),
  ]);
  return `<details><summary>Steps of ${inlineCode(fullName)}</summary>\n\n${table(['Step', 'Result', 'Time'], rows)}\n\n</details>`;
}

function diagnosticEntry(diagnostic: ReportedDiagnostic): string {
  return `**${SEVERITY[diagnostic.severity]}**${placeOf(diagnostic)}: ${inlineCode(diagnostic.summary)}\n\n${codeBlock(diagnostic.detail)}`;
}

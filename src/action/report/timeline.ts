import type { BuildResult } from '../../engine/session/results.js';
import { folded, mermaidLabel } from './markdown.js';

/** Mermaid refuses to draw much more. */
const MOST_STEPS = 200;
/** Left to itself, Mermaid puts so many labels on the axis that they overlap. */
const MOST_TICKS = 7;

/** The distances between ticks to choose from. Each divides the next larger unit, where Mermaid starts afresh. */
const SCALES = [
  { unit: 'millisecond', milliseconds: 1, steps: [10, 20, 50, 100, 200], format: '%-S.%L s' },
  { unit: 'second', milliseconds: 1000, steps: [1, 2, 5], format: '%-S s' },
  { unit: 'second', milliseconds: 1000, steps: [10, 15, 30], format: '%-M:%S min' },
  { unit: 'minute', milliseconds: 60_000, steps: [1, 2, 5], format: '%-M min' },
  { unit: 'minute', milliseconds: 60_000, steps: [10, 15, 30], format: '%-H:%M h' },
  { unit: 'hour', milliseconds: 3_600_000, steps: [1, 2, 3], format: '%-H h' },
  { unit: 'hour', milliseconds: 3_600_000, steps: [6, 12], format: 'day %-d, %-H h' },
];
const LARGEST_SCALE = ['  tickInterval 1day', '  axisFormat day %-d'];

/** The chart counts from a midnight. No time zone changes its clocks in the days after this one. */
const CHART_START = Date.UTC(2021, 5, 1);

/** Draws when each step ran. It gives nothing if there are no steps, or too many to draw. */
export function timelineSection(builds: readonly BuildResult[], labelOf = mermaidLabel): string[] {
  const ran = builds.filter(({ steps }) => steps.length > 0);
  const steps = ran.flatMap((build) => build.steps);
  if (steps.length === 0 || steps.length > MOST_STEPS) return [];
  const start = Math.min(...steps.map(({ startedAt }) => startedAt));
  const end = Math.max(...steps.map(({ endedAt }) => endedAt));
  const clock = (time: number): string => new Date(CHART_START + time - start).toISOString().slice(0, -1);
  const names = ran.map(({ fullName }) => labelOf(fullName) || 'build');
  const lines = ran.flatMap((build, buildIndex) => [
    `  section ${names[buildIndex] ?? ''}`,
    ...build.steps.map(({ title, startedAt, endedAt, succeeded }, index) => {
      const length = Math.max(1, endedAt - startedAt);
      return `  ${index + 1}. ${labelOf(withoutKind(title))} :${succeeded ? '' : 'crit, '}${clock(startedAt)}, ${length}ms`;
    }),
  ]);
  // Mermaid writes the builds' names over the bars unless it is told to leave room for them.
  const leftPadding = 30 + 7 * Math.max(...names.map(({ length }) => length));
  const chart = [
    '```mermaid',
    'gantt',
    `  %%{init: ${JSON.stringify({ gantt: { leftPadding } })}}%%`,
    '  dateFormat YYYY-MM-DDTHH:mm:ss.SSS',
    ...axisFor(end - start),
    '  todayMarker off',
    ...lines,
    '```',
  ];
  return [folded('Timeline', [chart.join('\n')])];
}

function axisFor(totalMilliseconds: number): string[] {
  for (const { unit, milliseconds, steps, format } of SCALES) {
    const step = steps.find((each) => totalMilliseconds < each * milliseconds * MOST_TICKS);
    if (step !== undefined) return [`  tickInterval ${step}${unit}`, `  axisFormat ${format}`];
  }
  return LARGEST_SCALE;
}

/** A label has little room, and the kind of block says the least. */
function withoutKind(title: string): string {
  return title.replace(/^(?:provisioner|post-processor) /, '');
}

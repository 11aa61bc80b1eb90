import type { PlannedAction } from '../engine/session/results.js';

/** The text of `plan`: each build, with its reasons under it. */
export function planText(builds: readonly PlannedAction[]): string {
  const lines = builds.flatMap(({ name, action, reasons }) =>
    action === 'skip' ? [`Would skip ${name}: it is unchanged.`] : [`Would build ${name}:`, ...reasons.map(listItem)],
  );
  return [...lines, '', planTotal(builds)].join('\n');
}

export function planTotal(builds: readonly PlannedAction[]): string {
  const toBuild = builds.filter(({ action }) => action === 'build').length;
  return `${toBuild} to build, ${builds.length - toBuild} to skip.`;
}

function listItem(reason: string): string {
  return `  - ${reason}`;
}

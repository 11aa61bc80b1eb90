import { expect } from 'vitest';
import { packwright } from './cli.js';
import { makeProject, type Files } from './project.js';

/** A project whose builds go through `build -skip-unchanged` and `plan -json`. */
export function skippingProject(files: Files, template = '.') {
  const project = makeProject(files);
  async function build(...flags: string[]) {
    const run = await packwright(project, ['build', '-skip-unchanged', ...flags, template]);
    expect(run.exit, run.output).toBe(0);
    return { ...run, skipped: run.stdout.includes('Skipping ') };
  }
  async function plan(...flags: string[]) {
    const { stdout } = await packwright(project, ['plan', '-json', ...flags, template]);
    return JSON.parse(stdout);
  }
  /** Of the first build. They are empty if it would be skipped. */
  async function reasons(...flags: string[]) {
    const report = await plan(...flags);
    expect(report.ok, JSON.stringify(report.diagnostics)).toBe(true);
    expect(report.builds[0].action).toBe(report.builds[0].reasons.length === 0 ? 'skip' : 'build');
    return report.builds[0].reasons as string[];
  }
  return { ...project, build, plan, reasons, records: `${project.host.homeDir}/.local/state/packwright/records` };
}

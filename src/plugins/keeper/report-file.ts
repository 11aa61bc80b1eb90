import fs from 'node:fs';
import { Fields } from '../wire/fields.js';
import type { Ending, RunReport } from './run-log.js';

const ENDINGS: readonly Ending[] = ['returned', 'crashed', 'timed-out', 'unknown'];

/** Replaces the report in one step. If that fails, the older report stays, and it claims no clean end. */
export function writeReport(file: string, report: RunReport): void {
  const draft = draftOf(file);
  try {
    fs.writeFileSync(draft, JSON.stringify(report), { mode: 0o600 });
    fs.renameSync(draft, file);
  } catch {
    // A full disk must not keep the plugin from cleaning up.
  }
}

/** A report that is missing or damaged proves nothing, and reads as an unknown ending. */
export function readReport(file: string): RunReport {
  try {
    const fields = new Fields(JSON.parse(fs.readFileSync(file, 'utf8')));
    return {
      ending: ENDINGS.find((ending) => ending === fields.text('ending')) ?? 'unknown',
      cleanupErrors: fields.texts('cleanupErrors'),
      lastMessages: fields.texts('lastMessages'),
    };
  } catch {
    return { ending: 'unknown', cleanupErrors: [], lastMessages: [] };
  }
}

export async function removeReport(file: string): Promise<void> {
  await Promise.allSettled([file, draftOf(file)].map((each) => fs.promises.rm(each, { force: true })));
}

function draftOf(file: string): string {
  return `${file}.new`;
}

import fs from 'node:fs';
import path from 'node:path';
import { onTestFinished, vi } from 'vitest';
import type { Project } from '../../support/project.js';

function journalFiles({ host }: Project) {
  const folder = path.join(host.homeDir, '.local/state/packwright/journals');
  const names = fs.existsSync(folder) ? fs.readdirSync(folder) : [];
  return names.filter((name) => name.endsWith('.journal.json')).map((name) => path.join(folder, name));
}

export const journalledKinds = (project: Project): string[] =>
  journalFiles(project).flatMap((file) =>
    JSON.parse(fs.readFileSync(file, 'utf8')).entries.map(({ kind }: { kind: string }) => kind),
  );

/** Makes the journal of a build that ran in this process look like that of a dead run, of version 1 if asked. */
export function abandonJournal(project: Project, { asVersion1 = false } = {}) {
  for (const file of journalFiles(project)) {
    const journal = JSON.parse(fs.readFileSync(file, 'utf8'));
    journal.owner.started = 'an-earlier-boot';
    if (asVersion1) {
      journal.version = 1;
      for (const { record } of journal.entries) delete record.owner;
    }
    fs.writeFileSync(file, JSON.stringify(journal));
  }
}

/** From now on, time limits of 5 to 60 seconds pass at once. It is for a server that will never answer again. */
export function hurryTimeLimits() {
  const real = setTimeout;
  const hurried = (callback: () => void, delay = 0, ...rest: []) =>
    real(callback, delay >= 5000 && delay <= 60_000 ? 100 : delay, ...rest);
  const spy = vi.spyOn(globalThis, 'setTimeout').mockImplementation(hurried as typeof setTimeout);
  onTestFinished(() => spy.mockRestore());
  return () => spy.mockRestore();
}

export const never = () => new Promise<never>(() => {});

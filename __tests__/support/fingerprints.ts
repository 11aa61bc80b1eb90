import fs from 'node:fs';
import { expect } from 'vitest';
import { build } from '../../src/engine/commands/build.js';
import { makeProject, type Files, type Project } from './project.js';
import { listeningSession, record } from './records.js';

/** Answers `docker image inspect` with the id in the file `ids/NAME`, and does nothing for any other command. */
const DOCKER = `#!/bin/sh
for last; do :; done
case "$*" in *inspect*) printf '[{"Id":"sha256:%s"}]' "$(cat "$IDS/$last" 2>/dev/null)" ;; esac
`;

export function projectWithDocker(files: Files, env: Record<string, string> = {}) {
  const project = makeProject({ '../bin/docker': DOCKER, ...files });
  fs.chmodSync(project.path('../bin/docker'), 0o755);
  Object.assign(
    project.host.env,
    { PATH: `${project.path('../bin')}:${process.env.PATH}`, IDS: project.path('../ids') },
    env,
  );
  return project;
}

/** The fingerprint of `main.pkr.hcl`. Nothing is built, since the store claims to have every record. */
export async function fingerprintIn(project: Project) {
  const { session, events } = listeningSession(project);
  const store = {
    find: ({ fingerprint }: { fingerprint: string }) => Promise.resolve(record({ fingerprint, kept: [] })),
    save: () => Promise.resolve(),
  };
  const recording = { skipUnchanged: { store, maxAgeMilliseconds: Infinity } };
  const result = await build({ path: 'main.pkr.hcl', recording }, session);
  expect(result.diagnostics.filter(({ severity }) => severity === 'error')).toEqual([]);
  const decision = events.find((event) => event.kind === 'skip-decided');
  return { digest: result.records[0].fingerprint, blindSpots: decision?.blindSpots };
}

/** Adds a comment to a file, and says whether the fingerprint changed and which blind spots it has. */
export async function afterEditing(project: Project, file: string) {
  if (!project.exists(file)) project.write({ [file]: '# first\n' });
  const before = await fingerprintIn(project);
  project.write({ [file]: `${project.read(file)}\n# second\n` });
  const after = await fingerprintIn(project);
  return { isSeen: after.digest !== before.digest, blindSpots: after.blindSpots };
}

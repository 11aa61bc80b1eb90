import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { onTestFinished } from 'vitest';

export type Files = Record<string, string | Uint8Array>;

/** A working folder with a home and a temporary folder of its own, all removed when the test ends. */
export function makeProject(files: Files = {}) {
  const root = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), 'pw-')));
  onTestFinished(() => fs.rmSync(root, { recursive: true, force: true }));
  const [cwd, homeDir, tempDir] = ['work', 'home', 'tmp'].map((name) => path.join(root, name));
  for (const folder of [cwd, homeDir, tempDir]) fs.mkdirSync(folder);
  const env = { PATH: process.env.PATH, HOME: homeDir, TMPDIR: tempDir, AWS_EC2_METADATA_DISABLED: 'true' };

  const project = {
    cwd,
    host: { cwd, homeDir, tempDir, env: env as Record<string, string | undefined>, debug: () => {} },
    path: (file: string) => path.resolve(cwd, file),
    exists: (file: string) => fs.existsSync(project.path(file)),
    read: (file: string) => fs.readFileSync(project.path(file), 'utf8'),
    write(more: Files) {
      for (const [file, content] of Object.entries(more)) {
        fs.mkdirSync(path.dirname(project.path(file)), { recursive: true });
        fs.writeFileSync(project.path(file), content);
      }
    },
  };
  project.write(files);
  return project;
}

export type Project = ReturnType<typeof makeProject>;

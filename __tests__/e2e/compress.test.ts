import { execSync } from 'node:child_process';
import { randomBytes } from 'node:crypto';
import { expect, test } from 'vitest';
import { makeProject } from '../support/project.js';
import { block, oneBuild } from '../support/templates.js';
import { runDist } from './support/dist.js';

const CONTENT = randomBytes(1_500_000).toString('hex');

test.each([
  ['a.tar', 'tar -xOf a.tar'],
  ['a.tar.gz', 'tar -xzOf a.tar.gz'],
  ['a.gz', 'gzip -dc a.gz'],
  ['a.bgzf', 'gzip -dc < a.bgzf'],
  ['a.tar.lz4', 'lz4 -dc a.tar.lz4 | tar -xO'],
  ['a.xz', 'xz -dc a.xz'],
  ['a.tar.bzip2', 'bzip2 -dc < a.tar.bzip2 | tar -xO'],
  ['a.zip', 'busybox unzip -p a.zip'],
])('compress writes %s that "%s" reads', async (output, command) => {
  const step = block('post-processor "compress"', { output, compression_level: 1 });
  const project = makeProject({
    'main.pkr.hcl': oneBuild('file', { source: 'in', target: 'disk' }, step),
    in: CONTENT,
  });
  const result = await runDist(project, ['build', '.']);
  expect([result.exit, project.exists('disk')], result.output).toEqual([0, false]);
  expect(execSync(command, { cwd: project.cwd, maxBuffer: 1e7, encoding: 'utf8' }) === CONTENT).toBe(true);
});

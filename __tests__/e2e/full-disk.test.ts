import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { makeProject } from '../support/project.js';
import { block, nullTemplate, oneBuild } from '../support/templates.js';
import { DIST } from './support/dist.js';

const MANIFEST = block('post-processor "manifest"', {
  output: 'small/file.json',
  custom_data: { a: 'x'.repeat(9000) },
});

test.each([
  ['a template', 'file.pkr.hcl', nullTemplate('', `locals {\n${'#'.repeat(9000)}\na=1\n}`), 'fmt small'],
  ['a manifest', 'file.json', '{"builds": []}', 'build .'],
])('a full disk leaves %s as it was', (_what, name, content, args) => {
  const project = makeProject({
    'main.pkr.hcl': oneBuild('file', { target: 'out', content: 'x' }, MANIFEST),
    [name + '.kept']: content,
  });
  fs.mkdirSync(project.path('small'));
  const script = `mount -t tmpfs -o size=12k none small; cp ${name}.kept small/${name}
    ${process.execPath} ${path.join(DIST, 'cli.js')} ${args} >&2; echo $?; ls -A small; cmp ${name}.kept small/${name}`;
  const { stdout, stderr } = spawnSync('unshare', ['-m', 'sh', '-c', script], {
    cwd: project.cwd,
    env: project.host.env,
    encoding: 'utf8',
  });
  expect([stdout, stderr]).toEqual([`1\n${name}\n`, expect.stringMatching(/disk is full/)]);
});

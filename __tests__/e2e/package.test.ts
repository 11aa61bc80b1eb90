import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { makeProject } from '../support/project.js';
import { DIST, runDist } from './support/dist.js';

const ROOT = path.resolve(import.meta.dirname, '../..');
const run = (cwd: string, program: string, ...args: string[]) =>
  execFileSync(program, args, { cwd, encoding: 'utf8', stdio: 'pipe' }).trim();

/** What a clone holds, as far as installing it goes. */
function packageFolder() {
  const { cwd } = makeProject();
  fs.cpSync(DIST, path.join(cwd, 'dist'), { recursive: true });
  for (const file of ['package.json', 'package-lock.json'])
    fs.copyFileSync(path.join(ROOT, file), path.join(cwd, file));
  return cwd;
}

function installed(specifier: string) {
  const project = makeProject({ 'package.json': '{ "type": "module" }' });
  fs.cpSync(path.join(ROOT, 'examples/hello'), project.path('hello'), { recursive: true });
  run(project.cwd, 'npm', 'install', '--offline', '--no-audit', specifier);
  expect(run(project.cwd, 'node_modules/.bin/packwright', 'build', 'hello')).toContain('Builds finished');
  expect(run(project.cwd, 'tar', '-xOf', 'output/hello.tar.gz')).toMatch(/^Hello from Packwright/);
  expect(JSON.parse(project.read('manifest.json')).builds[0].files[0].name).toBe('output/hello.tar.gz');
  return project;
}

test('installs from a tarball, with a library whose types check', () => {
  const folder = packageFolder();
  const project = installed(path.join(folder, run(folder, 'npm', 'pack', '--silent')));
  project.write({
    'use.ts': `import { evaluate, validate, type Diagnostic } from 'packwright';
const problems: readonly Diagnostic[] = (await validate('hello')).diagnostics;
console.log(problems.length, (await evaluate('yamldecode("[1]")[0] + 1')).value);`,
  });
  run(
    project.cwd,
    path.join(ROOT, 'node_modules/.bin/tsc'),
    '--strict',
    '--module',
    'nodenext',
    '--target',
    'es2022',
    'use.ts',
  );
  expect(run(project.cwd, process.execPath, 'use.js')).toBe('0 2');
});

test('installs from a git URL', () => {
  const folder = packageFolder();
  run(
    folder,
    'sh',
    '-c',
    'git init -q && git add -A && git -c user.name=tests -c user.email=tests@example.com commit -qm package',
  );
  expect(
    fs.readdirSync(installed(`git+file://${folder}`).path('node_modules')).filter((name) => !name.startsWith('.')),
  ).toEqual(['packwright']);
});

test('the bundle holds no native code, and its lazily loaded functions work', async () => {
  expect(fs.readdirSync(DIST).filter((name) => /\.(node|exe)$/.test(name))).toEqual([]);
  const calls =
    'jsonencode([regex("b+", "abb"), textencodebase64("é", "ISO-8859-1"), fileset(".", "*.txt"), length(bcrypt("x", 4)), base64gzip("") != ""])';
  const { output } = await runDist(makeProject({ 'a.txt': '' }), ['console', '-config-type=hcl2'], { stdin: calls });
  expect(output).toBe('["bb","6Q==",["a.txt"],60,true]\n');
});

import { execFileSync, spawnSync } from 'node:child_process';
import path from 'node:path';
import { describe, expect, test } from 'vitest';
import { parse } from 'yaml';
import { PACKWRIGHT_VERSION } from '../../src/system/version.js';
import { packwright } from '../support/cli.js';
import { makeProject } from '../support/project.js';
import { filesUnder, read } from '../support/repository.js';

const script = (name: string) => path.resolve('.ci', name);

describe('move-major-tag', () => {
  /** A clone whose origin has a commit for each release, and `v1` at the first. */
  function released(...tags: string[]) {
    const project = makeProject();
    const options = { cwd: project.cwd, env: project.host.env, encoding: 'utf8', stdio: 'pipe' } as const;
    const git = (...args: string[]) =>
      execFileSync('git', ['-c', 'user.name=Test', '-c', 'user.email=test@example.com', ...args], options).trim();
    git('init', '--bare', 'origin');
    git('init');
    git('remote', 'add', 'origin', './origin');
    for (const tag of tags) {
      git('commit', '--allow-empty', '-m', tag);
      git('tag', '--annotate', '-m', tag, tag);
    }
    git('tag', 'v1', `${tags[0]}^{commit}`);
    git('push', '--tags', 'origin');
    const move = (tag: string) => spawnSync(script('move-major-tag'), [tag], options).status;
    return { move, releaseAt: (tag: string) => git('--git-dir=origin', 'log', '-1', '--format=%s', tag) };
  }

  test.each([
    { name: 'moves it to the latest release', tags: ['v1.9.0', 'v1.10.0'], major: 'v1', ends: 'v1.10.0' },
    { name: 'leaves it for a fix to an older release', tags: ['v1.2.0', 'v1.1.1'], major: 'v1', ends: 'v1.2.0' },
    { name: 'pays no heed to other majors', tags: ['v1.0.0', 'v10.0.0', 'v1.0.1'], major: 'v1', ends: 'v1.0.1' },
    { name: 'makes the tag of a new major', tags: ['v1.0.0', 'v2.0.0'], major: 'v2', ends: 'v2.0.0' },
  ])('$name', ({ tags, major, ends }) => {
    const { move, releaseAt } = released(...tags);
    expect([move(tags.at(-1)!), releaseAt(major)]).toEqual([0, ends]);
  });

  test('refuses a pre-release', () => {
    const { move, releaseAt } = released('v1.0.0', 'v1.1.0-rc1');
    expect([move('v1.1.0-rc1'), releaseAt('v1')]).toEqual([1, 'v1.0.0']);
  });
});

test.each([
  { name: 'passes if all agree', packaged: PACKWRIGHT_VERSION, tag: PACKWRIGHT_VERSION, status: 0 },
  { name: 'fails if package.json differs', packaged: '99.0.0', tag: PACKWRIGHT_VERSION, status: 1 },
  { name: 'fails if the bundle differs', packaged: '99.0.0', tag: '99.0.0', status: 1 },
])('check-version $name', async ({ packaged, tag, status }) => {
  const project = makeProject({ 'package.json': JSON.stringify({ version: packaged }) });
  const { stdout } = await packwright(project, ['version']);
  project.write({ 'dist/cli.js': `process.stdout.write(${JSON.stringify(stdout)});` });
  expect(spawnSync(script('check-version'), [`v${tag}`], { cwd: project.cwd, env: project.host.env }).status).toBe(
    status,
  );
});

test.each([
  { name: 'passes a fresh dist', files: {}, status: 0 },
  { name: 'fails a changed file', files: { 'dist/index.js': 'old' }, status: 1 },
  { name: 'fails a file too many', files: { 'dist/7.js': '' }, status: 1 },
])('check-dist $name', ({ files, status }) => {
  const bundler = "require('node:fs').cpSync('src', process.argv[2], { recursive: true });";
  const project = makeProject({
    'scripts/bundle.js': bundler,
    'src/index.js': 'new',
    'dist/index.js': 'new',
    ...files,
  });
  expect(spawnSync(script('check-dist'), ['fresh'], { cwd: project.cwd, env: project.host.env }).status).toBe(status);
});

test.each(filesUnder('.github/workflows'))('%s names each action by its commit', (file) => {
  const jobs = Object.values<{ steps: { uses?: string }[] }>(parse(read(file)).jobs);
  const actions = jobs.flatMap(({ steps }) => steps.flatMap(({ uses = './' }) => (uses === './' ? [] : uses)));
  expect(actions).not.toEqual([]);
  expect(actions.filter((action) => !/@[\da-f]{40}$/.test(action))).toEqual([]);
});

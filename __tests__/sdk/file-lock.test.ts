import fs from 'node:fs';
import { expect, onTestFinished, test, vi } from 'vitest';
import { withFileLock } from '../../src/sdk/file-lock.js';
import { makeProject } from '../support/project.js';

const options = { signal: new AbortController().signal };

test('a lock that can never be made is an error, not a wait', async () => {
  const project = makeProject();
  fs.symlinkSync('nowhere', project.path('folder'));
  await expect(withFileLock(project.path('folder/file'), options, async () => {})).rejects.toThrow('Cannot lock');
});

test('a claim that is dated in the future is given up once it has stood still', async () => {
  const project = makeProject({ '.file.lock/abc-1-def': '' });
  fs.utimesSync(project.path('.file.lock/abc-1-def'), new Date('2100-01-01'), new Date('2100-01-01'));
  let now = 0;
  const clock = vi.spyOn(performance, 'now').mockImplementation(() => (now += 20_000));
  onTestFinished(() => clock.mockRestore());
  expect(await withFileLock(project.path('file'), options, async () => 'held')).toBe('held');
});

import fs from 'node:fs';
import { expect, onTestFinished, test, vi } from 'vitest';
import { withFileLock } from '../../../src/system/fs/file-lock.js';
import { makeProject } from '../../support/project.js';

const options = { signal: new AbortController().signal };

test('a read-only disk is an error, not a wait', async () => {
  const project = makeProject();
  // This is how Node answers on such a disk: a recursive mkdir hides the cause.
  const mkdir = vi.spyOn(fs.promises, 'mkdir').mockImplementation(async (_folder, { recursive }) => {
    throw Object.assign(new Error('mkdir failed'), { code: recursive ? 'ENOENT' : 'EROFS' });
  });
  onTestFinished(() => mkdir.mockRestore());
  await expect(withFileLock(project.path('file'), options, async () => {})).rejects.toThrow('is read-only');
});

test('a claim that is dated in the future is given up once it has stood still', async () => {
  const project = makeProject({ '.file.lock/abc-1-def': '' });
  fs.utimesSync(project.path('.file.lock/abc-1-def'), new Date('2100-01-01'), new Date('2100-01-01'));
  let now = 0;
  const clock = vi.spyOn(performance, 'now').mockImplementation(() => (now += 20_000));
  onTestFinished(() => clock.mockRestore());
  expect(await withFileLock(project.path('file'), options, async () => 'held')).toBe('held');
});

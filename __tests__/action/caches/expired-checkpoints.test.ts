// The real engine asks the Action's cache, whose entries have the keys that every release has given them.
import fs from 'node:fs';
import path from 'node:path';
import { expect, test, vi } from 'vitest';
import { ActionsCheckpointCache } from '../../../src/action/caches/checkpoints.js';
import type { StepContext } from '../../../src/action/step.js';
import { memoryGitHub } from '../../support/action.js';
import { resumableProject, templateOf } from '../../support/resumable-builder.js';
import { shell } from '../../support/templates.js';

const FILES = { 'main.pkr.hcl': templateOf(shell('a') + shell('b') + shell('c')) };
const HOUR = 3_600_000;

test.each([
  { name: 'a young entry is used', hours: 23, ending: '', ran: 'c' },
  { name: 'an entry of a repeated upload is used', hours: 23, ending: '-again', ran: 'c' },
  { name: 'an expired entry gives way to an earlier step', hours: 25, ending: '', ran: 'b c' },
  { name: 'so does an expired entry of a repeated upload', hours: 25, ending: '-again', ran: 'b c' },
  { name: 'a longer max-age keeps an entry', hours: 25, ending: '', maxAgeMilliseconds: 48 * HOUR, ran: 'c' },
  { name: 'a shorter max-age ends an entry', hours: 2, ending: '', maxAgeMilliseconds: HOUR, ran: 'b c' },
])('$name, with one download', async ({ hours, ending, maxAgeMilliseconds, ran }) => {
  const first = resumableProject(FILES);
  await first.run();
  const github = memoryGitHub();
  const addEntry = (words: string, time: string) => {
    const folder = first.checkpointOf(words);
    const files = fs.readdirSync(folder).map((name) => [name, first.read(path.join(folder, name))]);
    const key = `packwright-checkpoint-v1-${path.basename(folder)}-${time}`;
    github.caches.push({ key, path: '.packwright-cache-checkpoint', files: Object.fromEntries(files) });
  };
  addEntry('a', `${Date.now()}`);
  addEntry('a b', `${Date.now() - hours * HOUR}${ending}`);

  const second = resumableProject(FILES);
  const service = github.cacheFor(second.cwd);
  const restore = vi.spyOn(service, 'restore');
  const actions = new ActionsCheckpointCache({ cache: service } as StepContext);
  const cache = { fetch: actions.fetch.bind(actions), offer() {} };
  const result = await second.run({ resuming: { cache, maxAgeMilliseconds } });
  expect([result.ran, restore.mock.calls.length]).toEqual([ran, 1]);
  expect(result.said.some((line) => line.includes('because it has expired'))).toBe(ran !== 'c');
});

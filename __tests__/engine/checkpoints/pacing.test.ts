import { expect, test } from 'vitest';
import { Pacing } from '../../../src/engine/checkpoints/pacing.js';

/** Runs steps of these lengths on a clock of its own. All times are seconds. */
async function simulate(
  steps: number[],
  pause: number,
  { write = 0, interval = undefined as number | undefined } = {},
) {
  let now = 0;
  const pacing = new Pacing(interval && interval * 1000, () => now * 1000);
  const taken: number[] = [];
  for (const [index, length] of steps.entries()) {
    now += length;
    if (!pacing.isDue(steps.length - 1 - index)) continue;
    taken.push(index + 1);
    await pacing.pause(() => Promise.resolve((now += pause) > 0));
    await pacing.write(() => Promise.resolve(void (now += write)));
    now -= write;
  }
  return { taken, work: pacing.workMilliseconds / 1000 };
}

test.each([
  { name: 'quick steps get none', steps: [1, 1, 1], pause: 0.3, taken: [] },
  { name: 'quick steps add up', steps: [2, 2, 2, 2], pause: 0.3, taken: [2, 4] },
  { name: 'each step gets one if they are cheap', steps: [6, 6, 6], pause: 0.5, taken: [1, 2, 3] },
  { name: 'a costly one waits for more work', steps: [10, 10, 10, 300, 1, 1], pause: 8, taken: [1, 4] },
  { name: 'the one before the last step is preferred', steps: [10, 10, 10, 10], pause: 4, taken: [1, 3] },
  { name: 'slow writing is not waited for at the end', steps: [6, 6, 6], pause: 0.5, write: 9, taken: [1, 2] },
  { name: 'an interval overrules the cost', steps: [1, 1, 1, 1], pause: 60, interval: 2, taken: [2, 4] },
])('$name', async ({ steps, pause, taken, ...more }) => {
  expect((await simulate(steps, pause, more)).taken).toEqual(taken);
});

test.each([0.2, 0.5, 1, 2, 3])('20 steps of 5 s stand still for under a tenth of that, at %f s each', async (pause) => {
  const { taken, work } = await simulate(Array(20).fill(5), pause);
  expect(taken.length * pause).toBeLessThan(10);
  expect(work).toBeCloseTo(100);
});

test('the time saved is the reused work less the time to restore it', () => {
  let now = 0;
  const pacing = new Pacing(undefined, () => now);
  now = 2000;
  expect(pacing.resumedFrom({ workMilliseconds: 60_000 })).toBe(58_000);
  now = 3000;
  expect([pacing.workMilliseconds, pacing.isDue(1)]).toEqual([61_000, false]);
});

test('the checkpoint before provisioning leaves the first step its own', async () => {
  let now = 0;
  const pacing = new Pacing(undefined, () => now);
  await pacing.pause(() => Promise.resolve((now += 2500) > 0));
  now += 6000;
  expect(pacing.isDue(3)).toBe(false);
  pacing.startProvisioning();
  expect(pacing.isDue(3)).toBe(true);
});

test.each([
  { name: 'a short last step gets none', seconds: 5, stepsLeft: 0, pause: 300, write: 300, isDue: false },
  { name: 'a longer last step gets one', seconds: 10, stepsLeft: 0, pause: 300, write: 300, isDue: true },
  { name: 'slow writing is not waited for', seconds: 60, stepsLeft: 0, pause: 300, write: 18_000, isDue: false },
  { name: 'an earlier step gets one as usual', seconds: 5, stepsLeft: 2, pause: 2000, write: 18_000, isDue: true },
  { name: 'a long pause is known in advance', seconds: 5, stepsLeft: 2, pause: 9000, write: 0, isDue: false },
])('in a resumed build, $name', ({ seconds, stepsLeft, pause, write, isDue }) => {
  let now = 0;
  const pacing = new Pacing(undefined, () => now);
  pacing.resumedFrom({ workMilliseconds: 95_000, pauseMilliseconds: pause, writeMilliseconds: write });
  now = seconds * 1000;
  expect(pacing.isDue(stepsLeft)).toBe(isDue);
});

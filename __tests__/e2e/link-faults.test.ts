import { createHash } from 'node:crypto';
import { setTimeout as delay } from 'node:timers/promises';
import { describe, expect, onTestFinished, test } from 'vitest';
import { runDist, startDist } from './support/dist.js';
import type { Direction, Fault } from './support/faulty-link.js';
import { JOBS, prepareTrial, ROUTES, type JobName, type Route } from './support/link-trial.js';

// Breaks the link to the guest at seeded byte offsets and holds one rule. A build exits 0 only with the right bytes in
// place and every step run. Otherwise it exits 1, says why, and leaves nothing behind.
// LINK_FAULT_ROUNDS sets the number of rounds, and LINK_FAULT_SEED picks other offsets.

const ROUNDS = Number(process.env.LINK_FAULT_ROUNDS ?? 1);
const SEED = process.env.LINK_FAULT_SEED ?? '1';
const JOB_NAMES = Object.keys(JOBS) as JobName[];
const NOTHING = { containers: [], journals: [], drafts: [], temporary: [] };

const MISHAPS = [
  { name: 'is cut', effect: 'cut', outcome: 'either' },
  { name: 'is cut and stays dead', effect: 'kill', outcome: 'either' },
  { name: 'freezes and thaws', effect: 'freeze', outcome: 'success' },
  { name: 'freezes until the build is cancelled', effect: 'freeze', outcome: 'cancel' },
] as const;
type Mishap = (typeof MISHAPS)[number];

/** From 0 up to 1. It depends on its labels alone, so one row can be run again by itself. */
const seededFraction = (...labels: unknown[]) =>
  createHash('sha256')
    .update([SEED, ...labels].join())
    .digest()
    .readUInt32BE() /
  2 ** 32;

const traffic = new Map<string, Record<Direction, number>>();

/** How many bytes a job moves each way when nothing goes wrong. */
async function trafficOf(route: Route, job: JobName) {
  const key = `${route} ${job}`;
  if (!traffic.has(key)) {
    const trial = await prepareTrial(route, job);
    const { exit, output } = await runDist(trial.project, ['build', '.']);
    expect([exit, trial.arrived()], output).toEqual([0, trial.wanted]);
    traffic.set(key, trial.link.counted);
  }
  return traffic.get(key)!;
}

/** Resolves to whether the fault struck. A job that needed fewer bytes this time may have ended before it. */
async function holdRule(route: Route, job: JobName, mishap: Mishap, fault: Fault) {
  const { project, link, ...trial } = await prepareTrial(route, job, fault);
  const run = startDist('cli', project, ['build', '.']);
  onTestFinished(() => void run.child.kill('SIGKILL'));
  void link.struck.then(async () => {
    // This lets the build run into the frozen link. The rule holds however far it got.
    await delay(300);
    if (mishap.outcome === 'success') link.restore();
    if (mishap.outcome === 'cancel') run.child.kill('SIGINT');
  });
  const { exit, output } = await run.finished;
  const shown = output.replace(/^.*: \d+\n/gm, '');
  const about = `${job} over ${route}, seed ${SEED}, ${JSON.stringify(fault)}\n${shown}`;
  const check = (value: unknown) => expect.soft(value, about);

  check(output).not.toMatch(/^\s+at .*:\d+:\d+|Warning: .*listeners/m);
  if (exit === 0 || mishap.outcome === 'success' || !link.hasStruck()) {
    check([exit, project.exists('last-step'), trial.arrived()]).toEqual([0, true, trial.wanted]);
  } else {
    check(exit).toBe(1);
    check(output).toMatch(mishap.outcome === 'cancel' ? /cancelled/i : /errored.*: \w+/);
    if (trial.isDownload) check(trial.wanted).toMatchObject(trial.arrived());
  }

  const staysBroken = link.hasStruck() && (mishap.effect === 'kill' || mishap.outcome === 'cancel');
  const left = trial.leftovers();
  if (staysBroken && left.journals.length > 0) {
    check([exit, left.drafts]).toEqual([1, []]);
    for (const id of left.containers) check(output).toMatch(new RegExp(`${id}|container packwright-\\w+`));
    check(output).toContain('cleanup');
    link.restore();
    const cleanup = await runDist(project, ['cleanup']);
    expect.soft([cleanup.exit, trial.leftovers()], about + cleanup.output).toEqual([0, NOTHING]);
  } else {
    check(left).toEqual(NOTHING);
  }
  return link.hasStruck();
}

describe.each(ROUTES)('%s', (route) => {
  const rows = Array.from({ length: ROUNDS }, (_, index) => MISHAPS.map((mishap) => ({ ...mishap, round: index + 1 })));

  test.each(rows.flat())('the link $name, round $round', async ({ round, ...mishap }) => {
    const totals = await Promise.all(JOB_NAMES.map((job) => trafficOf(route, job)));
    // The builds run side by side, since most of a row's time is spent waiting for a dead link.
    const trials = JOB_NAMES.flatMap((job, index) =>
      (['up', 'down'] as const).map((direction) => {
        const offset = Math.floor(totals[index][direction] * seededFraction(route, job, mishap.name, direction, round));
        return holdRule(route, job, mishap, { effect: mishap.effect, direction, offset });
      }),
    );
    const struck = await Promise.all(trials);
    expect(struck.filter(Boolean).length).toBeGreaterThanOrEqual(JOB_NAMES.length);
  });
});

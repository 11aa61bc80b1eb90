// Prints the table for resumed Docker builds: RIG=… npx tsx scripts/bench/resume-docker.js [STEPS [SECONDS [TEXT]]]
// With TEXT, it runs only the rows whose names hold it.
// It needs the Docker rig to be running, and PACKER_PLUGIN_PATH must name a folder with HashiCorp's Docker plugin.
import { execFileSync, execSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { rigEnv } from '../../__tests__/e2e/support/rigs.ts';
import { oneBuild, shell } from '../../__tests__/support/templates.ts';
import { measure, median } from './measure.js';

const [STEPS = 20, SECONDS = 5] = process.argv.slice(2, 4).map(Number);
const TEXT = process.argv[4] ?? '';
const REBUILDS = 3;
const SMALL_IMAGE = 'rig/base:1';
const LARGE_IMAGE = 'rig/large:1';
const WRITE_GIGABYTE = 'head -c 1000000000 /dev/urandom >/large';
const PACKWRIGHT = [process.execPath, path.resolve(process.env.PACKWRIGHT_DIST ?? 'dist', 'cli.js')];
const PACKER = [process.env.PACKER_BIN ?? 'packer'];

const cwd = fs.mkdtempSync(path.join(os.tmpdir(), 'pw-bench-'));
const { PATH, PACKER_PLUGIN_PATH } = process.env;
const env = { PATH, PACKER_PLUGIN_PATH, HOME: cwd, CHECKPOINT_DISABLE: '1', ...rigEnv('docker') };
process.on('SIGINT', () => process.exit(130));
process.on('exit', () => {
  execSync(`docker rmi --force ${LARGE_IMAGE}`, { env, stdio: 'ignore' });
  fs.rmSync(cwd, { recursive: true, force: true });
});

let edits = 0;

/** Each call builds a template whose last step is new. */
async function secondsOf(tool, { image, firstCommands = [] }, { flags = [], lastSeconds = SECONDS } = {}) {
  const step = (name, seconds, more = []) => shell(`sleep ${seconds}`, `echo ${name} >/${name}`, ...more);
  const earlier = Array.from({ length: STEPS - 1 }, (_, index) =>
    step(`step-${index}`, SECONDS, index === 0 ? firstCommands : []),
  );
  const run_command = ['-d', '-i', '-t', '--network=none', '--entrypoint=/bin/sh', '--', '{{.Image}}'];
  const steps = [...earlier, step(`edit-${++edits}`, lastSeconds)].join('');
  fs.writeFileSync(
    path.join(cwd, 'main.pkr.hcl'),
    oneBuild('docker', { image, pull: false, commit: true, run_command }, steps),
  );
  const { seconds } = await measure([...tool, 'build', ...flags, 'main.pkr.hcl'], { cwd, env });
  // The result has no name, and may take a gigabyte of the rig's disk.
  execSync('docker image prune --force', { env, stdio: 'ignore' });
  return seconds;
}

/** No tool can rebuild in less time than the `docker` commands that it cannot do without. */
async function bareRebuildSeconds() {
  const script = `id=$(docker run -dit --network=none --entrypoint=/bin/sh ${SMALL_IMAGE})
    tar -c main.pkr.hcl | docker cp - $id:/
    docker exec $id sleep ${SECONDS}; docker commit $id; docker rm --force $id`;
  const samples = [];
  for (let round = 0; round < REBUILDS; round++) {
    const { seconds } = await measure(['sh', '-ec', script], { cwd, env });
    samples.push(seconds);
  }
  return median(samples);
}

async function rebuildSeconds(build, lastSeconds) {
  const samples = [];
  for (let round = 0; round < REBUILDS; round++) {
    samples.push(await secondsOf(PACKWRIGHT, build, { flags: ['-resume'], lastSeconds }));
  }
  return median(samples);
}

function makeLargeImage() {
  const context = path.join(cwd, 'large');
  fs.mkdirSync(context);
  fs.writeFileSync(path.join(context, 'Dockerfile'), `FROM ${SMALL_IMAGE}\nRUN ${WRITE_GIGABYTE}\n`);
  execFileSync('docker', ['build', '--network=none', '--tag', LARGE_IMAGE, context], { env, stdio: 'ignore' });
  return LARGE_IMAGE;
}

const row = (...cells) => console.log(`| ${cells.join(' | ')} |`);
const time = (seconds) => `${seconds.toFixed(1)} s`;
row('Image', 'Packer', 'Packwright', 'First with `-resume`', 'Rebuild', 'Rebuild, if the last step is instant');
row(...Array(6).fill('---'));
for (const [name, prepare] of [
  ['2 MB', () => ({ image: SMALL_IMAGE })],
  ['1 GB, in the base', () => ({ image: makeLargeImage() })],
  ['1 GB, from the first step', () => ({ image: SMALL_IMAGE, firstCommands: [WRITE_GIGABYTE] })],
]) {
  if (!name.includes(TEXT)) continue;
  const build = prepare();
  const packer = await secondsOf(PACKER, build);
  const fresh = await secondsOf(PACKWRIGHT, build);
  const first = await secondsOf(PACKWRIGHT, build, { flags: ['-resume'] });
  const rebuild = await rebuildSeconds(build, SECONDS);
  const instant = await rebuildSeconds(build, 0);
  row(
    name,
    time(packer),
    time(fresh),
    `${time(first)} (+${(100 * (first / fresh - 1)).toFixed(0)}%)`,
    `${rebuild.toFixed(2)} s (${(packer / rebuild).toFixed(1)} times)`,
    // Packer's build would be shorter by that step too.
    `${time(instant)} (${((packer - SECONDS) / instant).toFixed(1)} times)`,
  );
}
console.log(`\nA rebuild's docker commands alone, for the small image: ${(await bareRebuildSeconds()).toFixed(2)} s`);

// Prints the tables of docs/performance.md. An argument picks the cases whose names hold it.
// PACKER_PLUGIN_PATH must name a folder with HashiCorp's Docker and Amazon plugins.
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { measure, median } from './measure.js';

const scratch = fs.mkdtempSync(path.join(os.tmpdir(), 'pw-bench-'));
fs.chmodSync(scratch, 0o755);
const ownRigs = process.env.RIG ? [] : ['docker', 'sshd'];
process.env.RIG ??= scratch;
const rigs = (action) => ownRigs.forEach((rig) => execFileSync(`__tests__/e2e/rigs/${rig}.sh`, [action]));
process.on('SIGINT', () => process.exit(130));
process.on('exit', () => {
  rigs('stop');
  fs.rmSync(scratch, { recursive: true, force: true });
});
rigs('start');

const { COMPARISONS, SCALES, UPLOADED } = await import('./cases.js');
const { rigEnv } = await import('../../__tests__/e2e/support/rigs.ts');
const PACKWRIGHT = [process.execPath, path.resolve(process.env.PACKWRIGHT_DIST ?? 'dist', 'cli.js')];
const PACKER = [process.env.PACKER_BIN ?? 'packer'];
const { PATH, PACKER_PLUGIN_PATH } = process.env;
const OFFLINE = { CHECKPOINT_DISABLE: '1', AWS_EC2_METADATA_DISABLED: 'true' };
const env = { PATH, PACKER_PLUGIN_PATH, HOME: scratch, ...OFFLINE, ...rigEnv('docker') };
const cwd = path.join(scratch, 'work');
const isChosen = ({ name }) => name.includes(process.argv[2] ?? '');
const row = (...cells) => console.log(`| ${cells.join(' | ')} |`);
const heading = (...cells) => console.log(`\n| ${cells.join(' | ')} |\n|${' --- |'.repeat(cells.length)}`);

function setUp(template, prepare) {
  fs.rmSync(cwd, { recursive: true, force: true });
  fs.mkdirSync(cwd);
  fs.writeFileSync(path.join(cwd, 'main.pkr.hcl'), template);
  execFileSync(PACKWRIGHT[0], [PACKWRIGHT[1], 'fmt', cwd]);
  prepare?.(cwd);
}

async function run(tool, args = ['build'], samplesMemory = false) {
  const result = await measure([...tool, ...args, 'main.pkr.hcl'], { cwd, env, samplesMemory });
  fs.rmSync(UPLOADED, { recursive: true, force: true });
  return result;
}

const packerVersion = execFileSync(PACKER[0], ['version'], { env, encoding: 'utf8' }).split('\n')[0];
console.log(`${os.availableParallelism()} CPUs (${os.cpus()[0].model}), Node ${process.version}, ${packerVersion}`);
heading('Case', 'Packer', 'Packwright', 'Ratio');
for (const { name, args, template, prepare, runs = 3, weighs } of COMPARISONS.filter(isChosen)) {
  setUp(template, prepare);
  const compare = async (label, quantity, unit, digits, rounds) => {
    const samples = [[], []];
    // In turns, so that a busy moment falls on both.
    for (let round = 0; round < rounds; round++) {
      for (const [index, tool] of [PACKER, PACKWRIGHT].entries())
        samples[index].push((await run(tool, args, quantity === 'megabytes'))[quantity]);
    }
    const [theirs, ours] = samples.map(median);
    row(label, `${theirs.toFixed(digits)} ${unit}`, `${ours.toFixed(digits)} ${unit}`, (theirs / ours).toFixed(1));
  };
  await compare(name, 'seconds', 's', 3, runs);
  if (weighs) await compare(`${name}: peak memory`, 'megabytes', 'MB', 0, 1);
}

heading('Case', 'Size', 'At a tenth', 'At full size');
for (const { name, size, args, template, prepare } of SCALES.filter(isChosen)) {
  const cells = [];
  for (const each of [size / 10, size]) {
    setUp(template(each), prepare?.(each));
    const { seconds, megabytes } = await run(PACKWRIGHT, args, true);
    cells.push(`${seconds.toFixed(2)} s, ${megabytes.toFixed(0)} MB`);
  }
  row(name, size.toLocaleString('en-US'), ...cells);
}

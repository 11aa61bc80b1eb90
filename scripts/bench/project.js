// Prints the table for projects. Run it after "npm run bundle": node scripts/bench/project.js
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { measure, median } from './measure.js';

const RUNS = 5;
const SIZES = [50, 500];
const PACKWRIGHT = [process.execPath, path.resolve(process.env.PACKWRIGHT_DIST ?? 'dist', 'cli.js')];

const TEMPLATE = `variable "name" {}
variable "parent" { default = "" }
source "file" "disk" {
  content = "built on \${var.parent}"
  target  = "out/\${var.name}.img"
}
build {
  sources = ["source.file.disk"]
  provisioner "shell-local" { script = "setup.sh" }
}
`;

/** Half of the images are bases, and each of the others is built on one of them. */
const projectOf = (size) => `locals { keys = [for n in range(${size / 2}) : "n\${n}"] }
image "base" {
  for_each = local.keys
  template = "main.pkr.hcl"
  vars     = { name = "base-\${each.key}" }
}
image "app" {
  for_each = local.keys
  template = "main.pkr.hcl"
  vars     = { name = "app-\${each.key}", parent = image.base[each.key].files[0] }
}
`;

const scratch = fs.mkdtempSync(path.join(os.tmpdir(), 'pw-bench-'));
process.on('SIGINT', () => process.exit(130));
process.on('exit', () => fs.rmSync(scratch, { recursive: true, force: true }));

function setUp(size) {
  const cwd = path.join(scratch, String(size));
  fs.mkdirSync(cwd);
  fs.writeFileSync(path.join(cwd, 'main.pkr.hcl'), TEMPLATE);
  fs.writeFileSync(path.join(cwd, 'setup.sh'), '#!/bin/sh\n', { mode: 0o755 });
  fs.writeFileSync(path.join(cwd, 'packwright.hcl'), projectOf(size));
  return { cwd, env: { PATH: process.env.PATH, HOME: path.join(cwd, 'home') } };
}

async function secondsOf(args, place, runs = RUNS) {
  const samples = [];
  for (let round = 0; round < runs; round++) {
    const { seconds } = await measure([...PACKWRIGHT, ...args], place);
    samples.push(seconds);
  }
  return median(samples);
}

const row = (...cells) => console.log(`| ${cells.join(' | ')} |`);
row('Images', '`validate`', 'First `build`', '`plan`, unchanged', 'Times the `validate` of one template');
row(...Array(5).fill('---'));
for (const size of SIZES) {
  const place = setUp(size);
  const one = await secondsOf(['validate', '-var=name=one', 'main.pkr.hcl'], place);
  const validate = await secondsOf(['validate', 'packwright.hcl'], place);
  const build = await secondsOf(['build', '-skip-unchanged', '-parallel-builds=8', 'packwright.hcl'], place, 1);
  const plan = await secondsOf(['plan', 'packwright.hcl'], place);
  row(size, ...[validate, build, plan].map((seconds) => `${seconds.toFixed(2)} s`), (plan / one).toFixed(1));
}

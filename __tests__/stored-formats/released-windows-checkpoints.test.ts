// Version 1 took one checkpoint after all the scripts of a Windows provisioner. Its key, and so those of all later
// steps, must stay the same although there are checkpoints between the scripts too.
import fs from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { resumableProject, templateOf } from '../support/resumable-builder.js';
import { block, shell } from '../support/templates.js';

const SCRIPTS = { '1.ps1': 'one', '2.ps1': 'two' };
const scripts = Object.keys(SCRIPTS);
const hcl = (type: string, options: object) => ({
  'main.pkr.hcl': templateOf(block(`provisioner "${type}"`, { ...options }) + shell('last')),
});
const legacy = (type: string, options: object) => ({
  'main.json': JSON.stringify({
    builders: [{ type: 'file' }],
    provisioners: [
      { type, ...options },
      { type: 'shell', inline: ['last'] },
    ],
  }),
});

test.each([
  {
    name: 'powershell',
    template: hcl('powershell', { scripts }),
    key: 'f87147a3f6316e1eb896a76334ac5c2695fb877b19982083c168309659af619e',
  },
  {
    name: 'windows-shell',
    template: hcl('windows-shell', { scripts }),
    key: '5e5e6248cc554ad5befcf2b79ee25dd41651b6dbd47b0906ab691629d29fff7e',
  },
  {
    name: 'a list of one script',
    template: hcl('powershell', { scripts: ['1.ps1'] }),
    key: 'bd9a547879d6eebd00de4045b6c1425946eefc661e260fab294e8673589a332d',
  },
  {
    name: 'scripts that are joined by commas',
    template: legacy('powershell', { scripts: scripts.join() }),
    key: '3d04c50716b034d8e9507143bd0aeacdbbaa88a9ab1c8c74bab7c8e9b24b1260',
  },
])('the step after $name has the key that version 1 gave it', async ({ template, key }) => {
  const project = resumableProject({ ...template, ...SCRIPTS });
  for (const name of scripts) fs.chmodSync(project.path(name), 0o644);
  await project.run({ request: { path: Object.keys(template)[0] } });
  const last = project.stored().find((folder) => fs.readFileSync(`${folder}/words`, 'utf8').includes('last'))!;
  expect(path.basename(last)).toBe(key);
});

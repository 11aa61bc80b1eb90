import fs from 'node:fs';
import path from 'node:path';
import { describe, expect, test } from 'vitest';
import { makeProject } from '../support/project.js';
import { block, oneBuild } from '../support/templates.js';
import { runDist } from './support/dist.js';
import { guestFolder, sshLogIn } from './support/ssh.js';

const file = (options: Record<string, unknown>) => block('provisioner "file"', options);
const download = (source: string, destination: string) => file({ direction: 'download', source, destination });
const latin1 = (text: string) => Buffer.from(text, 'latin1');

describe.each(['scp', 'sftp'])('%s', (ssh_file_transfer_method) => {
  const projectFor = (steps: string[]) =>
    makeProject({
      'main.pkr.hcl': oneBuild('null', { ...sshLogIn, ssh_file_transfer_method }, steps.join('')),
      'tree/a.log': 'a',
      'A$B `c`': 'b',
    });

  test("takes paths as the guest's shell does", async () => {
    const { folder, read } = guestFolder();
    const name = path.basename(folder);
    const project = projectFor([
      file({ source: 'tree/', destination: `'${folder}/one two'` }),
      file({ source: 'tree/', destination: `"$HOME/${name}/$USER"` }),
      file({ source: 'A$B `c`', destination: `'${folder}/one two/'` }),
      file({ content: 'c', destination: `~rig/${name}/one two/c d.txt` }),
      download(`~/${name}/r*/?.log ${folder}/'one two'/*.txt`, 'matched/'),
      download(`"${folder}/one two/c d.txt"`, 'single/'),
      block('provisioner "shell"', { remote_path: `$HOME/${name}/"one two"/$USER.sh`, inline: ['echo "ran $0"'] }),
    ]);
    const { exit, output } = await runDist(project, ['build', '.']);
    expect([exit, output]).toEqual([0, expect.stringContaining(`ran ${folder}/one two/rig.sh`)]);
    expect(fs.readdirSync(`${folder}/one two`).sort()).toEqual(['A$B `c`', 'a.log', 'c d.txt']);
    expect(fs.readdirSync(project.path('matched')).sort()).toEqual(['a.log', 'c d.txt']);
    expect([read('rig/a.log'), project.read('single/c d.txt')]).toEqual(['a', 'c']);
  });

  test('uploads a folder with names that are not UTF-8', async () => {
    const { folder } = guestFolder();
    const project = projectFor([file({ source: 'tree/', destination: folder })]);
    const contents = { 'd\xe9/\xe8': 'small', 'd\xe9/\xe9': 'large'.repeat(700_000), 'd\xe9/plain': 'plain' };
    fs.mkdirSync(latin1(project.path('tree/d\xe9')));
    for (const [name, text] of Object.entries(contents)) fs.writeFileSync(latin1(project.path(`tree/${name}`)), text);
    const { exit, output } = await runDist(project, ['build', '.']);
    expect(exit, output).toBe(0);
    for (const [name, text] of Object.entries(contents))
      expect(fs.readFileSync(latin1(`${folder}/${name}`), 'utf8') === text, name).toBe(true);
  });
});

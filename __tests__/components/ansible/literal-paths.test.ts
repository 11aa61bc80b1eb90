import fs from 'node:fs';
import { describe, expect, test } from 'vitest';
import { makeProject } from '../../support/project.js';
import { buildOverSsh, sshServer } from '../../support/ssh-server.js';
import { block } from '../../support/templates.js';

/** Stands in for ansible-playbook. Through the proxy, it copies each file that `names` lists, and fetches the copy. */
const PLAYBOOK_PROGRAM = `#!${process.execPath}
const fs = require('fs');
const { promisify } = require('util');
const { Client } = require(${JSON.stringify(`${process.cwd()}/node_modules/ssh2`)});
const words = process.argv.join(' ');
if (words.includes('--version')) return console.log('ansible-playbook [core 2.15.0]');
const inventory = fs.readFileSync(process.argv[process.argv.indexOf('-i') + 1], 'utf8');
const privateKey = fs.readFileSync(/private_key_file["=:' ]+([^"' ]+)/.exec(words)[1]);
const client = new Client().on('ready', async () => {
  const sftp = await promisify(client.sftp.bind(client))();
  const call = (method, ...args) => promisify(sftp[method].bind(sftp))(...args);
  for (const name of JSON.parse(fs.readFileSync('names', 'utf8'))) {
    await call('stat', name);
    await call('writeFile', name + name.slice(-1), await call('readFile', name));
    const quoted = "'" + (name + name.slice(-1)).replaceAll("'", "'\\\\''") + "'";
    const channel = await promisify(client.exec.bind(client))('scp -f ' + quoted);
    const sent = Buffer.concat(await channel.end(Buffer.of(0, 0, 0)).toArray());
    if (!sent.toString().includes('content of ' + name)) throw new Error('scp sent ' + sent);
  }
  client.end();
});
client.connect({ host: '127.0.0.1', port: Number(/port=(\\d+)/.exec(inventory)[1]), username: 'u', privateKey });
`;
const NAMES = ['$HOME/a$b', `it's/"a"`, 'a*/[b]', 'a b;c', '$(x)/a\\-'];

describe.each(['scp', 'sftp'])('a guest that is reached by %s', (method) => {
  test("takes Ansible's paths as they stand", async () => {
    const files = Object.fromEntries(NAMES.map((name) => [name, `content of ${name}`]));
    const server = await sshServer({ files: { ...files, 'ab/b': 'matches the pattern' } });
    const project = makeProject({ 'play.yml': '', names: JSON.stringify(NAMES), 'playbook.cjs': PLAYBOOK_PROGRAM });
    fs.chmodSync(project.path('playbook.cjs'), 0o755);
    const options = { playbook_file: 'play.yml', command: project.path('playbook.cjs'), user: 'u' };
    const step = block('provisioner "ansible"', options);
    const { exit, output } = await buildOverSsh(project, server, step, { ssh_file_transfer_method: method });
    expect(exit, output).toBe(0);
    for (const name of NAMES) expect(server.guest.read(name + name.slice(-1))).toBe(`content of ${name}`);
  });
});

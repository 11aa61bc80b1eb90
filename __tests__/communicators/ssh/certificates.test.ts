import { execFileSync } from 'node:child_process';
import { expect, test } from 'vitest';
import { packwright } from '../../support/cli.js';
import { makeProject } from '../../support/project.js';
import { oneBuild } from '../../support/templates.js';

test.each([
  { name: 'a valid certificate', validity: 'always:forever', key: 'own', exit: 0, says: 'valid' },
  {
    name: 'an expired one',
    validity: '20200101:20200102',
    key: 'own',
    exit: 1,
    says: 'it expired at 2020-01-02T00:00:00.000Z',
  },
  { name: "another key's", validity: 'always:forever', key: 'other', exit: 1, says: 'it certifies a different key' },
  {
    name: 'one with the key that signed it',
    validity: 'always:forever',
    key: 'authority',
    exit: 1,
    says: 'it certifies a different key',
  },
])('validate judges $name from ssh-keygen', async ({ validity, key, exit, says }) => {
  const options = {
    ssh_host: 'localhost',
    ssh_username: 'me',
    ssh_private_key_file: key,
    ssh_certificate_file: 'own-cert.pub',
  };
  const project = makeProject({ 'main.pkr.hcl': oneBuild('null', options) });
  const keygen = (...args: string[]) =>
    execFileSync('ssh-keygen', ['-q', ...args], { cwd: project.cwd, env: { ...project.host.env, TZ: 'UTC' } });
  for (const name of ['own', 'other', 'authority']) keygen('-t', 'ed25519', '-N', '', '-f', name);
  keygen('-s', 'authority', '-I', 'test', '-n', 'me', '-V', validity, 'own.pub');
  const result = await packwright(project, ['validate', '.']);
  expect([result.exit, result.output.replace(/\s+/g, ' ')]).toEqual([exit, expect.stringContaining(says)]);
});

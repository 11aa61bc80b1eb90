import fs from 'node:fs';
import { expect, test } from 'vitest';
import { writeLoginConfig } from '../../../src/components/docker/login-config.js';
import { makeProject } from '../../support/project.js';

const HUB = 'https://index.docker.io/v1/';

async function configFor(registry: string | undefined, own: object) {
  const project = makeProject({
    'own/config.json': JSON.stringify(own),
    'own/buildx/current': 'builder',
    'own/ca.pem': 'authority',
    'new/config.json': '',
  });
  await writeLoginConfig(project.path('new'), registry, { ...project.host, env: { DOCKER_CONFIG: 'own' } });
  return { ...project, config: JSON.parse(project.read('new/config.json')) };
}

test("other registries keep their credentials, and the new password cannot reach the user's store", async () => {
  const own = {
    auths: { [HUB]: {}, 'ghcr.io': {} },
    credsStore: 'pass',
    credHelpers: { 'gcr.io': 'gcloud', 'docker.io': 'x' },
  };
  const { config } = await configFor('docker.io', own);
  expect(config).toEqual({
    auths: { 'packwright.invalid': {}, 'ghcr.io': {} },
    credHelpers: { 'ghcr.io': 'pass', 'gcr.io': 'gcloud' },
  });
});

test('a log-in with no password finds the stored one', async () => {
  const { config } = await configFor(undefined, { auths: { [HUB]: { auth: 'stored' } } });
  expect(config.auths[HUB]).toEqual({ auth: 'stored' });
});

test('the same engine and builder are reached', async () => {
  const { config, read } = await configFor('ghcr.io', { currentContext: 'remote' });
  expect([config.currentContext, read('new/buildx/current'), read('new/ca.pem')]).toEqual([
    'remote',
    'builder',
    'authority',
  ]);
});

test('a certificate that cannot be read does not stop the log-in', async () => {
  const project = makeProject({ 'own/config.json': '{}', 'new/config.json': '' });
  fs.symlinkSync('missing', project.path('own/key.pem'));
  await writeLoginConfig(project.path('new'), 'ghcr.io', { ...project.host, env: { DOCKER_CONFIG: 'own' } });
  expect(project.read('new/config.json')).toContain('auths');
});

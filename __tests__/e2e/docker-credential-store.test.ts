import fs from 'node:fs';
import { expect, test } from 'vitest';
import { makeProject } from '../support/project.js';
import { block, oneBuild } from '../support/templates.js';
import { runDist } from './support/dist.js';
import { dockerEnv, labelledSource } from './support/docker.js';

const STORE = `#!/bin/sh
echo "$1 $(cat)" >>"$STORE_LOG"
[ "$1" != list ] || exec echo '{"elsewhere.test":"user"}'
echo '{"Username":"user","Secret":"stored"}'
`;

test("a logged-in Dockerfile build still reads the user's credential store, and writes nothing to it", async () => {
  const login = { login: true, login_server: dockerEnv.REGISTRY, login_username: 'u', login_password: 'open-sesame' };
  const source = { ...labelledSource().options, ...login, image: null, pull: null, discard: true };
  const project = makeProject({
    'main.pkr.hcl': oneBuild('docker', source, '', block('build', { path: 'Dockerfile', pull: false })),
    Dockerfile: 'FROM rig/base:1\n',
    'own/config.json': JSON.stringify({ credsStore: 'test' }),
    'bin/docker-credential-test': STORE,
    'store.log': '',
  });
  fs.chmodSync(project.path('bin/docker-credential-test'), 0o755);
  const env = {
    ...dockerEnv,
    DOCKER_CONFIG: project.path('own'),
    // The classic builder reads the credentials of every registry before it starts.
    DOCKER_BUILDKIT: '0',
    STORE_LOG: project.path('store.log'),
    PATH: `${project.path('bin')}:${process.env.PATH}`,
  };
  const { exit, output } = await runDist(project, ['build', '.'], { env });
  expect(exit, output).toBe(0);
  expect(project.read('store.log')).toContain('get elsewhere.test');
  expect(project.read('store.log')).not.toContain(dockerEnv.REGISTRY);
});

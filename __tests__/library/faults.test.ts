import { expect, test } from 'vitest';
import { createLibrary } from '../../src/library/library.js';
import { makeProject } from '../support/project.js';
import { nullTemplate, shellLocal } from '../support/templates.js';

const mistake = new Error("the caller's mistake");

test.each([
  {
    name: 'throws',
    fail() {
      throw mistake;
    },
  },
  { name: 'rejects', fail: () => Promise.reject(mistake) },
])('a build is cancelled and rejects when onOutput $name', async ({ fail }) => {
  const project = makeProject({ 'main.pkr.hcl': nullTemplate(shellLocal('echo hello', 'sleep 600')) });
  const onOutput = (text: string) => (text === 'hello' ? fail() : undefined);
  await expect(createLibrary().build('.', { cwd: project.cwd, env: project.host.env, onOutput })).rejects.toBe(mistake);
});

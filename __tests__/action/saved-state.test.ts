import { expect, onTestFinished, test, vi } from 'vitest';
import { toolkitRunner } from '../../src/action/runner.js';
import { decodeSecrets, JOURNAL_STATE, SECRETS_STATE } from '../../src/action/state.js';
import { makeProject } from '../support/project.js';
import { makeCommandFiles } from '../support/runner-files.js';

/** Gives each line that saving printed, with the state that had been saved by then. */
function save(name: string, value: string) {
  const files = makeCommandFiles(makeProject().cwd);
  vi.stubEnv('GITHUB_STATE', files.env.GITHUB_STATE);
  onTestFinished(() => void vi.unstubAllEnvs());
  const printed: unknown[] = [];
  const write = vi.spyOn(process.stdout, 'write').mockImplementation((text) => {
    printed.push([String(text).trim(), files.read().state]);
    return true;
  });
  try {
    toolkitRunner().saveState(name, value);
  } finally {
    write.mockRestore();
  }
  return { printed, state: files.read().state };
}

test('the saved text of the secrets is masked before it is saved', () => {
  expect(save(SECRETS_STATE, 'c2VjcmV0')).toEqual({
    printed: [['::add-mask::c2VjcmV0', {}]],
    state: { secrets: 'c2VjcmV0' },
  });
});

test("the journal's folder is not masked", () => {
  expect(save(JOURNAL_STATE, '/tmp/journal')).toEqual({ printed: [], state: { journal: '/tmp/journal' } });
});

test('damaged secrets do not keep the clean-up from starting', () => {
  expect(decodeSecrets(Buffer.from('{"AWS_').toString('base64'))).toEqual({});
});

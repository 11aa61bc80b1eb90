import { expect, test } from 'vitest';
import { INPUT_NAMES, jobHost } from '../../src/action/job-host.js';
import { actionMetadata, inputVariables } from '../support/runner-files.js';

const visibleIn = (env: Record<string, string>) => jobHost(env, '/work').env;

test('the list of inputs to hide is that of action.yml', () => {
  expect([...INPUT_NAMES].sort()).toEqual(Object.keys(actionMetadata().inputs).sort());
});

test("hides the Action's inputs, its state and the runtime token", () => {
  const own = {
    STATE_main: 'x',
    STATE_journal: 'x',
    STATE_secrets: 'x',
    GITHUB_STATE: 'x',
    ACTIONS_RUNTIME_TOKEN: 'x',
  };
  expect(visibleIn({ ...inputVariables({}), ...own })).toEqual({ PWD: '/work' });
});

test.each(['STATE_BUCKET', 'INPUT_DIR', 'INPUT_TEMPLATE_DIR', 'ACTIONS_ID_TOKEN_REQUEST_TOKEN'])(
  "passes on the job's %s",
  (name) => {
    expect(visibleIn({ [name]: 'value' })[name]).toBe('value');
  },
);

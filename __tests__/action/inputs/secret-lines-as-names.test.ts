import { expect, test } from 'vitest';
import { actionStep } from '../../support/action.js';
import { makeProject } from '../../support/project.js';
import { nullTemplate } from '../../support/templates.js';

const TEMPLATE = `variable "pw" {}\n${nullTemplate('')}`;

test.each([
  { name: 'name=value lines', secrets: 'pw=first\nZq7pass=more', template: 'a' },
  { name: 'a mapping', secrets: 'pw: first\nZq7pass: more', template: 'a' },
  { name: 'a check of several templates', secrets: 'pw=first\nZq7pass=more', template: 'a\nb' },
])('the later line of a secret is not shown as a name, in $name', async ({ secrets, template }) => {
  const project = makeProject({ 'a/main.pkr.hcl': TEMPLATE, 'b/main.pkr.hcl': TEMPLATE });
  const { messages, log, summary } = await actionStep(project, {
    command: 'validate',
    template,
    'secret-vars': secrets,
  });
  expect(messages).toEqual([expect.stringContaining('Entry 2 of the "secret-vars" input')]);
  expect([...messages, log, summary].join('\n')).not.toContain('Zq7pass');
});

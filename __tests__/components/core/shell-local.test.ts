import fs from 'node:fs';
import { expect, test } from 'vitest';
import { packwright } from '../../support/cli.js';
import { makeProject } from '../../support/project.js';
import { block, nullTemplate } from '../../support/templates.js';

const SCRIPT = '#!/bin/sh\n# note\necho "é $(cat "$(dirname "$0")/beside")" > got\n';

test.each([
  ['with CRLF', SCRIPT.replaceAll('\n', '\r\n')],
  ['with CR alone', SCRIPT.replaceAll('\n', '\r')],
  ['with a BOM', `\uFEFF${SCRIPT}`],
  ['as UTF-16', Buffer.from(`\uFEFF${SCRIPT}`, 'utf16le')],
])('a script saved %s runs, finds its neighbours, and leaves no copy', async (_how, script) => {
  const project = makeProject({
    'main.pkr.hcl': nullTemplate(block('provisioner "shell-local"', { script: 'my scripts/run.sh' })),
    'my scripts/run.sh': script,
    'my scripts/beside': 'found',
  });
  fs.chmodSync(project.path('my scripts/run.sh'), 0o755);
  const { output } = await packwright(project, ['build', '.']);
  expect([project.read('got'), fs.readdirSync(project.path('my scripts'))], output).toEqual([
    'é found\n',
    ['beside', 'run.sh'],
  ]);
});

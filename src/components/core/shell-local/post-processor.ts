import { definePostProcessor } from '../../../sdk/define.js';
import type { TextTemplate } from '../../../sdk/schema/interpolation.js';
import { shellLocalInputs } from './inputs.js';
import { shellLocalChecks, shellLocalSchema } from './options.js';
import { runShellLocal } from './run.js';

const THROUGH_A_SHELL = ['sh', '-c'].map((word): TextTemplate => ({ source: word, render: () => word }));

export const shellLocalPostProcessor = definePostProcessor({
  summary:
    'Runs commands or scripts on the machine that runs the build, once for each build, and passes the artifact on. ' +
    'An `execute_command` of one element is run by `sh -c`.',
  schema: shellLocalSchema,
  checks: shellLocalChecks,
  inputs: (config, context) => shellLocalInputs(config, 'post-processor', context),
  yields: (_config, input) => input,
  async run(config, context) {
    const words = config.execute_command;
    const execute_command = words.length === 1 ? [...THROUGH_A_SHELL, ...words] : words;
    await runShellLocal({ ...config, execute_command }, context);
    return { artifact: context.artifact, input: 'always-keep' };
  },
});

import { defineProvisioner } from '../../../sdk/define.js';
import { shellLocalInputs } from './inputs.js';
import { shellLocalChecks, shellLocalSchema } from './options.js';
import { runShellLocal } from './run.js';

export const shellLocalProvisioner = defineProvisioner({
  summary:
    'Runs commands or scripts on the machine that runs the build, in the working folder. They get ' +
    '`PACKER_BUILD_NAME` and `PACKER_BUILDER_TYPE`, and `PACKER_HTTP_ADDR` if the builder serves files.',
  schema: shellLocalSchema,
  checks: shellLocalChecks,
  inputs: (config, context) => shellLocalInputs(config, 'provisioner', context),
  run: runShellLocal,
});

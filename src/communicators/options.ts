import type { Check, CheckContext } from '../sdk/schema/checks.js';
import type { CommunicatorConfig } from './option-schema.js';
import { keySizeProblem } from './ssh/key-pair.js';
import { sshChecks } from './ssh/option-checks.js';

export { communicatorSchema, type CommunicatorConfig } from './option-schema.js';

/** Spread into the builder's checks. `ownKinds` are values of `communicator` that the builder serves itself. */
export function communicatorChecks(ownKinds: readonly string[] = []): Check<CommunicatorConfig>[] {
  return [
    ({ communicator }, context) => checkKind(communicator, [...ownKinds, 'ssh', 'none'], context),
    (config, { error }) => {
      const problem = keySizeProblem(config);
      if (problem !== undefined) error('temporary_key_pair_bits', problem);
    },
    ...sshChecks.map(onlyForSsh),
  ];
}

export function onlyForSsh<Config extends CommunicatorConfig>(check: Check<Config>): Check<Config> {
  return (config, context) => (config.communicator === 'ssh' ? check(config, context) : undefined);
}

function checkKind(kind: string, kinds: readonly string[], { error, needsPlugin }: CheckContext): void {
  if (kinds.includes(kind)) return;
  if (kind === 'winrm') needsPlugin('communicator', 'Built-in builders do not speak WinRM; they reach Windows by SSH.');
  else if (kind === 'dockerWindowsContainer' && kinds.includes('docker'))
    needsPlugin('communicator', 'The built-in builder does not run Windows containers.');
  else error('communicator', `There is no communicator "${kind}". Use one of: ${kinds.join(', ')}.`);
}

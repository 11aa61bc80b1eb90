import type { Inputs } from '../../../sdk/component.js';
import type { Host } from '../../../sdk/host.js';
import { FoundInputs } from '../../shared/inputs/found-inputs.js';
import { addRequirements } from './requirements.js';

type PathOptions<Name extends string> = Readonly<Record<Name, string | readonly string[] | undefined>>;

/** The playbook runs on the guest, so it can read only what is uploaded and what Galaxy installs there. */
export function ansibleLocalInputs<Name extends string>(
  config: PathOptions<Name> & { readonly galaxy_file: string | undefined },
  uploaded: readonly Name[],
  host: Host,
): Inputs {
  const found = new FoundInputs(host);
  for (const name of uploaded) {
    const paths: string | readonly string[] = found.option<PathOptions<Name>, Name>(config, name) ?? [];
    for (const file of [paths].flat()) found.add(file);
  }
  const galaxyFile = found.option(config, 'galaxy_file');
  if (galaxyFile !== undefined) addRequirements(galaxyFile, 'guest', found);
  return found.inputs;
}

import type { Inputs, RunContext } from '../../sdk/component.js';
import { hostPathWithHome } from '../../sdk/host.js';
import { FoundInputs } from '../shared/inputs/found-inputs.js';
import { HOST_FILES, type ChefConfig } from './options.js';

export function chefInputs(config: ChefConfig, { host }: RunContext): Inputs {
  const found = new FoundInputs(host);
  for (const name of HOST_FILES) {
    const file = found.option(config, name);
    if (file !== undefined) found.add(file.startsWith('~') ? hostPathWithHome(host, file) : file);
  }
  found.addBlindSpot('the cookbooks on the Chef server are not visible');
  return found.inputs;
}

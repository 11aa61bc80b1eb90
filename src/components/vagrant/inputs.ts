import type { Inputs, RunContext } from '../../sdk/component.js';
import { FoundInputs } from '../shared/inputs/found-inputs.js';

interface BoxFiles {
  readonly vagrantfile_template: string | undefined;
  readonly vagrantfile_template_generated: boolean | undefined;
  readonly include: readonly string[];
}

interface Config extends BoxFiles {
  readonly override: Readonly<Record<string, BoxFiles | undefined>> | undefined;
}

/** The provider is not known before there is an artifact, so the files of every override count. */
export function boxInputs(config: Config, { host }: RunContext): Inputs {
  const found = new FoundInputs(host);
  for (const options of [config, ...Object.values(found.option(config, 'override') ?? {})]) {
    if (options === undefined) continue;
    for (const file of found.option(options, 'include') ?? []) found.add(file);
    const template = found.option(options, 'vagrantfile_template');
    if (template === undefined) continue;
    if (options.vagrantfile_template_generated ?? config.vagrantfile_template_generated) found.addGenerated(template);
    else found.add(template);
  }
  return found.inputs;
}

import type { Check } from '../../../sdk/schema/checks.js';

type Ports<Name extends string> = Readonly<Record<Name, number>>;

/** A pair of options that bound the ports to choose from. */
export interface PortOptions<Name extends string> {
  readonly min: Name;
  readonly max: Name;
  readonly defaults: { readonly min: number; readonly max: number };
  /** The lowest port that may be asked for. */
  readonly lowest?: number;
}

/** As in Packer, a bound of zero stands for its default. */
export function portRange<Name extends string>(
  config: Ports<Name>,
  { min, max, defaults }: PortOptions<Name>,
): { min: number; max: number } {
  return { min: config[min] || defaults.min, max: config[max] || defaults.max };
}

export function portRangeCheck<Name extends string>(options: PortOptions<Name>): Check<Ports<Name>> {
  const { lowest = 1 } = options;
  return (config, { error }) => {
    const { min, max } = portRange(config, options);
    if (min < lowest || min > 65_535) error(options.min, `Use a port from ${lowest} to 65535.`);
    else if (max < min || max > 65_535) error(options.max, `Use a port from "${options.min}" (${min}) to 65535.`);
  };
}

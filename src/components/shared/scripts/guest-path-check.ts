import { guestPathProblem } from '../../../communicators/guest/guest-path.js';
import type { Check } from '../../../sdk/schema/checks.js';

/** Refuses command substitution in an option that holds a path on the guest. */
export function checkGuestPath<Option extends string>(
  option: Option,
): Check<Readonly<Record<Option, string | undefined>>> {
  return (config, { error }) => {
    const problem = guestPathProblem(config[option] ?? '');
    if (problem !== undefined) error(option, problem);
  };
}

import type { VariableAssignment } from '../../template/model/request.js';

/** One variable of the `vars` or `secret-vars` input. */
export interface InputVariable extends Pick<VariableAssignment, 'name' | 'value'> {
  /** Every scalar in the value as it was typed. For a secret, each of these is masked. */
  readonly texts: readonly string[];
}

import { Diagnostics } from '../../diagnostics/diagnostic.js';
import { walkValue, type Value } from '../../hcl/values/value.js';
import type { Environment } from '../../sdk/host.js';
import type { VariableAssignment, VariableSource } from '../../template/model/request.js';
import type { VariableNames } from '../../template/sensitive/secret-lines.js';

/** GitHub gives empty text for a secret that is misspelt or out of a job's reach, and the build would go on with it. */
export function emptySecretWarnings(
  sources: readonly VariableSource[],
  names: VariableNames | undefined,
  env: Environment,
): Diagnostics {
  const diagnostics = new Diagnostics();
  const assignments = new Map(
    sources.flatMap((source) => (source.kind === 'file' ? [] : [[source.name, source] as const])),
  );
  const fromEnvironment = (name: string): Pick<VariableAssignment, 'value' | 'origin'> | undefined => {
    const origin = `PKR_VAR_${name}`;
    const value = env[origin];
    // A var-file beats the environment, and may have the value.
    return value === undefined || sources.some(({ kind }) => kind === 'file') ? undefined : { value, origin };
  };
  for (const name of names?.sensitive ?? []) {
    const given = assignments.get(name) ?? fromEnvironment(name);
    if (given === undefined || !holdsEmptyText(given.value)) continue;
    const detail = `The secret "${name}" from ${given.origin} is empty${typeof given.value === 'string' ? '' : ', or a part of it is'}. Check that the secret exists, and that this job may read it.`;
    diagnostics.warning('empty-secret', 'Empty secret', detail, undefined);
  }
  return diagnostics;
}

function holdsEmptyText(value: string | Value): boolean {
  if (typeof value === 'string') return value.trim() === '';
  return value.kind === 'null' || [...walkValue(value)].some((part) => part.kind === 'string' && part.value === '');
}

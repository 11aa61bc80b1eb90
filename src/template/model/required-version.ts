import type { Diagnostics } from '../../diagnostics/diagnostic.js';
import type { Range } from '../../diagnostics/source-file.js';
import { PACKER_VERSION } from '../../system/version.js';
import { parseConstraint, satisfies, type Constraint } from '../../go/version/constraint.js';

export function readConstraint(text: string, range: Range, diagnostics: Diagnostics): Constraint | undefined {
  const constraint = parseConstraint(text);
  if (constraint !== undefined) return constraint;
  const detail = `"${text}" is not a version constraint. Write one such as ">= 1.7.0" or "~> 1.2, != 1.2.3".`;
  diagnostics.error('invalid-requirement', 'Invalid version constraint', detail, range);
  return undefined;
}

export function checkRequiredVersion(text: string, range: Range, diagnostics: Diagnostics): void {
  const constraint = readConstraint(text, range, diagnostics);
  if (constraint === undefined || satisfies(PACKER_VERSION, constraint)) return;
  const detail = `The template asks for Packer "${text}", and this release of Packwright stands in for Packer ${PACKER_VERSION}.`;
  diagnostics.error('unsupported-version', 'Unsupported Packer version', detail, range);
}

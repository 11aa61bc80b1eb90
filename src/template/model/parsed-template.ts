import type { Diagnostic } from '../../diagnostics/diagnostic.js';
import type { PluginRequirement } from '../../plugins/requirement.js';
import type { VariableNames } from '../sensitive/secret-lines.js';
import type { EvaluationContext } from './load-context.js';
import type { Template } from './template.js';

/** A template whose files have been parsed. Nothing has been evaluated, so nothing has been fetched or run. */
export interface ParsedTemplate {
  readonly requiredPlugins: readonly PluginRequirement[];
  /**
   * The errors for plugins that are required twice. `evaluate` reports them and parsing does not, because Packer
   * lets such a template pass `validate -syntax-only` and `inspect`.
   */
  readonly requirementConflicts?: readonly Diagnostic[];
  readonly variableNames: VariableNames;
  /** After an error the template holds unknowns in place of what went wrong, so later checks still run. */
  evaluate(context: EvaluationContext): Promise<Template>;
}

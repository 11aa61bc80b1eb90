import type { PluginRequirement } from '../../plugins/requirement.js';
import type { VariableNames } from '../sensitive/secret-lines.js';
import type { EvaluationContext } from './load-context.js';
import type { Template } from './template.js';

/** A template whose files have been parsed. Nothing has been evaluated, so nothing has been fetched or run. */
export interface ParsedTemplate {
  readonly requiredPlugins: readonly PluginRequirement[];
  readonly variableNames: VariableNames;
  /** After an error the template holds unknowns in place of what went wrong, so later checks still run. */
  evaluate(context: EvaluationContext): Promise<Template>;
}

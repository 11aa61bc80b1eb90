import type { Diagnostics } from '../../diagnostics/diagnostic.js';
import type { SourceFile } from '../../diagnostics/source-file.js';
import type { Body } from '../../hcl/syntax/ast.js';
import { parseJsonBody, parseNative } from '../../hcl/syntax/parse.js';
import type { LoadContext } from '../model/load-context.js';
import { namesGivenAsSecrets, type TemplateRequest } from '../model/request.js';
import { parseConcealing, type VariableNames } from '../sensitive/secret-lines.js';
import type { ParsedTemplate } from '../model/parsed-template.js';
import { readAssignments, type Assignment } from './assignments.js';
import { declareWrittenSecret } from './attribute-value.js';
import { readDeclarations, type Declarations } from './declarations.js';
import { evaluateTemplate } from './evaluate-template.js';
import { checkDefaults } from './variables.js';

export interface Hcl2Files {
  readonly files: readonly SourceFile[];
  /** As the user wrote it. */
  readonly folder: string;
}

export function parseHcl2Template(
  { files, folder }: Hcl2Files,
  request: TemplateRequest,
  context: LoadContext,
): ParsedTemplate | undefined {
  const { diagnostics } = context;
  const errorsBefore = diagnostics.errorCount;
  const bodies = files.map((file) => parseConcealing(file, parseBody, diagnostics));
  // Stop after a syntax error, since further errors would only follow from it.
  if (diagnostics.errorCount > errorsBefore) return undefined;
  const inputs = readInputs(bodies, request, context);
  if (inputs === undefined) return undefined;
  const { declarations, assignments, variableNames } = inputs;
  return {
    requiredPlugins: declarations.requiredPlugins,
    requirementConflicts: declarations.requirementConflicts,
    variableNames,
    evaluate: (evaluation) => evaluateTemplate({ path: request.path, folder, declarations, assignments }, evaluation),
  };
}

/** What some files declare, and the values that their variables are given. */
export interface Hcl2Inputs {
  readonly declarations: Declarations;
  readonly assignments: readonly Assignment[];
  readonly variableNames: VariableNames;
}

/** Returns undefined if a var-file cannot be read. */
export function readInputs(
  bodies: readonly Body[],
  request: TemplateRequest,
  context: LoadContext,
): Hcl2Inputs | undefined {
  const { diagnostics } = context;
  const declarations = readDeclarations(bodies, context);
  checkDefaults(declarations.variables.values(), context);
  for (const { sensitive, expression } of declarations.locals.values())
    if (sensitive) declareWrittenSecret(expression, context.secrets);
  const errorsInDeclarations = diagnostics.errorCount;
  const sources = request.variables ?? [];
  const declaredSensitive = [...declarations.variables.values()].filter(({ sensitive }) => sensitive);
  const variableNames = {
    declared: new Set(declarations.variables.keys()),
    sensitive: new Set([...declaredSensitive.map(({ name }) => name), ...namesGivenAsSecrets(sources)]),
  };
  const assignments = readAssignments(declarations.variables, variableNames, sources, context);
  return diagnostics.errorCount > errorsInDeclarations ? undefined : { declarations, assignments, variableNames };
}

function parseBody(file: SourceFile, diagnostics: Diagnostics): Body {
  return file.name.endsWith('.json') ? parseJsonBody(file, diagnostics) : parseNative(file, diagnostics);
}

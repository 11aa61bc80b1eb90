import type { Diagnostics } from '../../diagnostics/diagnostic.js';
import type { SourceFile } from '../../diagnostics/source-file.js';
import type { Body } from '../../hcl/syntax/ast.js';
import { parseJsonBody, parseNative } from '../../hcl/syntax/parse.js';
import type { LoadContext } from '../model/load-context.js';
import { namesGivenAsSecrets, type TemplateRequest } from '../model/request.js';
import { parseConcealing } from '../sensitive/secret-lines.js';
import type { ParsedTemplate } from '../model/parsed-template.js';
import { readAssignments } from './assignments.js';
import { declareWrittenSecret } from './attribute-value.js';
import { readDeclarations } from './declarations.js';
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
  if (diagnostics.errorCount > errorsInDeclarations) return undefined;
  return {
    requiredPlugins: declarations.requiredPlugins,
    variableNames,
    evaluate: (evaluation) => evaluateTemplate({ path: request.path, folder, declarations, assignments }, evaluation),
  };
}

function parseBody(file: SourceFile, diagnostics: Diagnostics): Body {
  return file.name.endsWith('.json') ? parseJsonBody(file, diagnostics) : parseNative(file, diagnostics);
}

import path from 'node:path';
import { Failure } from '../../diagnostics/failure.js';
import type { SourceFile } from '../../diagnostics/source-file.js';
import { stringValue, unknownValue } from '../../hcl/values/value.js';
import { createInterpolator } from '../interpolation/interpolator.js';
import type { EvaluationContext, LoadContext } from '../model/load-context.js';
import type { TemplateRequest } from '../model/request.js';
import type { ParsedTemplate } from '../model/parsed-template.js';
import type { Template, Variable } from '../model/template.js';
import { readBuilds } from './builds.js';
import { readDocument, type LegacyDocument } from './document.js';
import { gatherVariables, type GivenVariables } from './given-variables.js';
import { UserVariables } from './user-variables.js';

export function parseLegacyTemplate(
  file: SourceFile,
  request: TemplateRequest,
  context: LoadContext,
): ParsedTemplate | undefined {
  const { diagnostics, host } = context;
  const document = readDocument(file, diagnostics);
  if (document === undefined) return undefined;
  const errorsBefore = diagnostics.errorCount;
  const given = gatherVariables(document, request, context);
  if (diagnostics.errorCount > errorsBefore) return undefined;
  const templateDir = file.path === undefined ? host.cwd : path.dirname(file.path);
  return {
    requiredPlugins: [],
    variableNames: { declared: new Set(document.variables.map(({ name }) => name)), sensitive: given.sensitiveNames },
    evaluate: (evaluation) => evaluateTemplate({ path: request.path, templateDir, document, given }, evaluation),
  };
}

interface LegacyTemplate {
  readonly path: string;
  readonly templateDir: string;
  readonly document: LegacyDocument;
  readonly given: GivenVariables;
}

async function evaluateTemplate(
  { path: templatePath, templateDir, document, given }: LegacyTemplate,
  context: EvaluationContext,
): Promise<Template> {
  const { host, entropy, secrets, diagnostics } = context;
  const interpolationContext = { host, entropy, secrets, templateDir };
  const variables = await UserVariables.resolve(given, interpolationContext, context);
  const interpolation = { ...interpolationContext, userVariables: variables.values };
  const declared = new Map(document.variables.map((variable) => [variable.name, variable]));
  return {
    format: 'legacy',
    path: templatePath,
    description: document.description,
    variables: Array.from(declared.values(), ({ name, nameRange, text }): Variable => {
      const value = variables.values.get(name);
      return {
        name,
        range: nameRange,
        description: undefined,
        sensitive: given.sensitiveNames.has(name),
        value: value === undefined ? unknownValue() : stringValue(value),
        default: text === undefined ? undefined : stringValue(text),
      };
    }),
    locals: [],
    groups: document.builders.length === 0 ? [] : [readBuilds(document, { variables, interpolation, diagnostics })],
    evaluateText(text, problems) {
      try {
        return Promise.resolve(stringValue(createInterpolator(interpolation).compile(text.text).render()));
      } catch (error) {
        if (!(error instanceof Failure)) throw error;
        problems.error('invalid-interpolation', 'Invalid text', error.message, text.range());
        return Promise.resolve(unknownValue());
      }
    },
  };
}

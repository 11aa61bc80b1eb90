import path from 'node:path';
import type { Diagnostics } from '../../diagnostics/diagnostic.js';
import { evaluate } from '../../hcl/eval/evaluate.js';
import type { Scope } from '../../hcl/eval/scope.js';
import { WorkLedger } from '../../hcl/eval/work-ledger.js';
import { standardFunctions } from '../../hcl/functions/standard.js';
import { parseExpression } from '../../hcl/syntax/parse.js';
import { STRING } from '../../hcl/values/type.js';
import { objectValue, stringValue, unknownValue, type Value } from '../../hcl/values/value.js';
import { hostPath } from '../../sdk/host.js';
import { PACKER_VERSION } from '../../system/version.js';
import { createInterpolator } from '../interpolation/interpolator.js';
import type { InterpolationContext } from '../interpolation/packer-functions.js';
import type { EvaluationContext } from '../model/load-context.js';
import { secretFunctions } from '../sensitive/secret-functions.js';
import type { BuildGroup, Template, Variable } from '../model/template.js';
import type { Assignment } from './assignments.js';
import { settled } from './attribute-value.js';
import { readBuildBlock } from './build-block.js';
import { BUILD_BLOCKS, declare, type Declarations, type Declared } from './declarations.js';
import { expandBlocks, withVariables, type ScopedBlock } from './dynamic-blocks.js';
import { evaluateValueGraph } from './value-graph.js';
import { resolveVariables } from './variables.js';

export interface Hcl2Template {
  readonly path: string;
  /** As the user wrote it. */
  readonly folder: string;
  readonly declarations: Declarations;
  readonly assignments: readonly Assignment[];
}

export async function evaluateTemplate(template: Hcl2Template, context: EvaluationContext): Promise<Template> {
  const { folder, declarations, assignments } = template;
  const { host, entropy, secrets, diagnostics } = context;
  diagnostics.addAll(declarations.requirementConflicts);
  const interpolationContext: InterpolationContext = { host, entropy, secrets, templateDir: hostPath(host, folder) };
  const root = rootScope(folder, context);
  const { variables, refusedNames } = await resolveVariables(
    declarations.variables,
    assignments,
    root.functions,
    context,
  );
  // A name that was refused for lack of a declaration is unknown in expressions, so that its uses are no further errors.
  const refused = refusedNames.map((name) => ({ name, value: unknownValue() }));
  const withInputs = withInputVariables(root, [...variables, ...refused], context);
  const base = { scope: withInputs, interpolator: createInterpolator(interpolationContext) };
  const { scope, locals } = await evaluateValueGraph(declarations, base, context);
  return {
    format: 'hcl2',
    path: template.path,
    description: undefined,
    variables,
    locals,
    groups: await settled(diagnostics, (own) => readGroups(declarations, scope, interpolationContext, own)),
    evaluateText: textEvaluator(scope),
  };
}

/** Adds `var` to a scope. */
export function withInputVariables(
  root: Scope,
  variables: readonly Pick<Variable, 'name' | 'value'>[],
  { standIns }: EvaluationContext,
): Scope {
  const inputs = objectValue(variables.map(({ name, value }) => [name, standIns?.get(name) ?? value]));
  return withVariables(root, { var: inputs });
}

/** Each text gets a work limit of its own, so that a long console session never reaches the template's limit. */
export function textEvaluator(scope: Scope): Template['evaluateText'] {
  return (text, problems) =>
    settled(problems, (own) => evaluate(parseExpression(text, own), { ...scope, ledger: new WorkLedger() }, own));
}

/** The functions, `path` and `packer`. Relative paths in functions start at `folder`. */
export function rootScope(folder: string, { host, entropy, secrets, secretStores }: EvaluationContext): Scope {
  const withSlashes = (text: string): Value => stringValue(text.replaceAll(path.sep, '/'));
  const functions = standardFunctions({
    baseDir: hostPath(host, folder),
    baseDirAsWritten: folder,
    cwd: host.cwd,
    homeDir: host.homeDir,
    startedAt: entropy.startedAt,
    now: () => entropy.now(),
    randomBytes: (count) => entropy.randomBytes(count),
  });
  const registry = unknownValue(STRING);
  const objects = {
    path: { root: withSlashes(folder), cwd: withSlashes(host.cwd) },
    packer: { version: stringValue(PACKER_VERSION), iterationID: registry, versionFingerprint: registry },
  };
  return {
    variables: new Map(Object.entries(objects).map(([name, parts]) => [name, objectValue(Object.entries(parts))])),
    functions: new Map([...functions, ...secretFunctions(secretStores)]),
    ledger: new WorkLedger(),
    onDerivedSecret: (text, sources) => secrets.addDerived(text, sources),
  };
}

function readGroups(
  { buildBlocks }: Declarations,
  scope: Scope,
  interpolationContext: InterpolationContext,
  diagnostics: Diagnostics,
): BuildGroup[] {
  const blocks = expandBlocks(buildBlocks, BUILD_BLOCKS, scope, diagnostics);
  const sources = new Map<string, Declared<ScopedBlock>>();
  for (const source of blocks.filter(({ block }) => block.type === 'source')) {
    const name = source.block.labels.map(({ text }) => text).join('.');
    declare(sources, 'source', name, { ...source, range: source.block.headerRange }, diagnostics);
  }
  return blocks
    .filter(({ block }) => block.type === 'build')
    .map((build) => readBuildBlock(build, sources, interpolationContext, diagnostics));
}

import { builtIns } from '../../components/registry.js';
import type { Diagnostics } from '../../diagnostics/diagnostic.js';
import { textOf } from '../../diagnostics/source-file.js';
import { formatHcl } from '../../hcl/format/format.js';
import type { JsonNode, JsonProperty } from '../../hcl/syntax/ast.js';
import type { ComponentKind } from '../../sdk/component.js';
import type { Schema } from '../../sdk/schema/field.js';
import type { LegacyComponent, LegacyDocument } from '../legacy/document.js';
import { STEP_SCHEMAS, type StepKind } from '../model/step-options.js';
import { asName, blockText, claimName, commentText, joinParts, quoted } from './hcl-text.js';
import { optionLines, valueText } from './options.js';
import { requiredPluginsBlock, type PluginFacts } from './required-plugins.js';
import { UpgradedVariables } from './variables.js';

interface Source {
  readonly component: LegacyComponent;
  /** As `only` names it in the legacy template. */
  readonly written: string;
  readonly label: string;
  /** An expression for the name that the build gives it, if the label cannot be that name. */
  readonly ownName: string | undefined;
}

const NOTES = {
  variables:
    'Set a variable with -var, -var-file or PKR_VAR_name. Where a default has to be computed, a local of the same name does that.',
  sources: 'A source says how to make one machine. It was an entry under "builders".',
  build: 'A build runs its provisioners, then its post-processors, for each of its sources.',
};

export interface UpgradeOptions {
  /** Adds comments that explain the blocks. */
  readonly withNotes: boolean;
  readonly plugins: PluginFacts;
}

/** A formatted HCL2 template that builds the same thing. */
export async function upgradeTemplate(
  document: LegacyDocument,
  { withNotes, plugins }: UpgradeOptions,
  diagnostics: Diagnostics,
): Promise<string> {
  const variables = new UpgradedVariables(document, diagnostics);
  const drafts = document.builders.map((component, index) => sourceOf(component, index, variables));
  const labels = new Set(drafts.flatMap(({ label, ownName }) => (ownName === undefined ? [label] : [])));
  const sources = drafts.map((source) =>
    source.ownName === undefined ? source : { ...source, label: claimName(source.label, labels) },
  );
  const step = (header: string, kind: StepKind, component: LegacyComponent): Promise<string> =>
    stepBlock(header, kind, component, sources, variables);

  const sourceBlocks: string[] = [];
  for (const { component, label } of sources) {
    const options = component.options.filter(({ name }) => name !== 'name');
    sourceBlocks.push(
      blockText(
        `source ${quoted(component.type)} ${quoted(label)}`,
        optionLines(options, await schemaOf('builder', component), variables),
      ),
    );
  }
  const steps: string[] = [];
  for (const component of document.provisioners) steps.push(await step('provisioner', 'provisioner', component));
  if (document.errorCleanupProvisioner)
    steps.push(await step('error-cleanup-provisioner', 'provisioner', document.errorCleanupProvisioner));
  for (const chain of document.postProcessorChains) {
    const blocks = await Promise.all(chain.map((component) => step('post-processor', 'post-processor', component)));
    steps.push(blocks.length === 1 ? blocks.join('') : blockText('post-processors', [blocks.join('\n\n')]));
  }

  const note = (name: keyof typeof NOTES, blocks: readonly string[]): string[] =>
    blocks.map((text, index) => (withNotes && index === 0 ? `${commentText(NOTES[name])}\n${text}` : text));
  const { comments, minimumVersion } = document;
  const requirements = [
    ...(minimumVersion ? [`required_version = ${quoted(`>= ${minimumVersion}`)}`] : []),
    ...requiredPluginsBlock(document, plugins, diagnostics),
  ];
  const sections = [
    ...comments.map(({ value }) => commentText(value.kind === 'string' ? value.value : textOf(value.range))),
    ...(requirements.length > 0 ? [blockText('packer', requirements)] : []),
    ...note('variables', variables.blocks()),
    ...note('sources', sourceBlocks),
    ...note('build', [blockText('build', [[...buildHead(document, sources), ...steps].join('\n\n')])]),
  ];
  return formatHcl(`${sections.join('\n\n')}\n`);
}

async function schemaOf(kind: ComponentKind, { type }: LegacyComponent): Promise<Schema | undefined> {
  const builtIn = builtIns(kind).find((candidate) => candidate.type === type);
  const component = await builtIn?.load();
  return component?.schema;
}

function sourceOf(component: LegacyComponent, index: number, variables: UpgradedVariables): Source {
  const node = component.options.find(({ name }) => name === 'name')?.value;
  const written = (node?.kind === 'string' && node.value) || component.type;
  if (node === undefined || asName(written) === written)
    return { component, written, label: written, ownName: undefined };
  const label = written.includes('{{') ? `build_${index + 1}` : asName(written);
  return { component, written, label, ownName: variables.translate(written, node.range) };
}

function buildHead({ description }: LegacyDocument, sources: readonly Source[]): string[] {
  const reference = ({ component, label }: Source): string => quoted(`source.${component.type}.${label}`);
  const plain = sources.filter(({ ownName }) => ownName === undefined);
  const attributes = [
    ...(description ? [`description = ${quoted(description)}`] : []),
    ...(plain.length > 0 ? [`sources = [${plain.map(reference).join(', ')}]`] : []),
  ];
  const renamed = sources.flatMap((source) =>
    source.ownName === undefined ? [] : [blockText(`source ${reference(source)}`, [`name = ${source.ownName}`])],
  );
  return [...(attributes.length > 0 ? [attributes.join('\n')] : []), ...renamed];
}

async function stepBlock(
  header: string,
  kind: StepKind,
  component: LegacyComponent,
  sources: readonly Source[],
  variables: UpgradedVariables,
): Promise<string> {
  const schema = { ...(await schemaOf(kind, component)), ...STEP_SCHEMAS[kind] };
  const fullName = (node: JsonNode): string => {
    const source = sources.find(({ written }) => node.kind === 'string' && written === node.value);
    if (source === undefined) return valueText(node, undefined, variables);
    const { ownName, written } = source;
    return joinParts([
      `${source.component.type}.`,
      ownName !== undefined && written.includes('{{') ? { expression: ownName } : written,
    ]);
  };
  const isAboutSources = ({ name }: JsonProperty): boolean =>
    ['only', 'except', 'override'].includes(name) && (kind === 'provisioner' || name !== 'override');
  const selection = component.options
    .filter(isAboutSources)
    .map(({ name, value }) =>
      name === 'override'
        ? `override = ${valueText(value, undefined, variables)}`
        : `${name} = [${(value.kind === 'array' ? value.items : [value]).map(fullName).join(', ')}]`,
    );
  const options = component.options.filter((option) => !isAboutSources(option));
  return blockText(`${header} ${quoted(component.type)}`, [...selection, ...optionLines(options, schema, variables)]);
}

import { goQuote } from '../go/fmt/quote.js';
import { compareStrings } from '../hcl/values/value.js';
import type { StepName } from '../template/model/template.js';
import type { InspectedGroup, InspectedValue, Inspection } from '../engine/commands/inspect.js';
import type { InspectedImage } from '../engine/project/inspect-project.js';

/** In Packer's layout, which scripts pick apart. */
export function inspectionText(inspection: Inspection): string {
  if (inspection.images !== undefined) return projectText(inspection, inspection.images);
  if (inspection.format === 'legacy') return legacyText(inspection);
  return [
    'Packer Inspect: HCL2 mode',
    '',
    variablesText(inspection),
    '> builds:',
    ...inspection.groups.map(groupText),
    '',
  ].join('\n');
}

export function variablesText({ format, variables, locals }: Inspection): string {
  if (format === 'legacy')
    return byName(variables)
      .map(({ name, display }) => `${name}: ${display}\n`)
      .join('');
  const listing = (root: string, values: readonly InspectedValue[]): string =>
    byName(values)
      .map(({ name, display }) => `${root}.${name}: ${goQuote(display)}\n`)
      .join('');
  return `> input-variables:\n\n${listing('var', variables)}\n> local-variables:\n\n${listing('local', locals)}`;
}

function projectText(inspection: Inspection, images: readonly InspectedImage[]): string {
  const sections = images.map(({ name, template, needs, builds }) =>
    [
      `\n  > ${name}:\n`,
      `    template: ${template}`,
      ...(needs.length > 0 ? [`    needs: ${needs.join(', ')}`] : []),
      `    builds: ${builds.join(', ')}`,
    ].join('\n'),
  );
  return ['Packwright project', '', variablesText(inspection), '> images:', ...sections, ''].join('\n');
}

function byName<T extends { readonly name: string }>(items: readonly T[]): T[] {
  return items.toSorted((a, b) => compareStrings(a.name, b.name));
}

function orNone(lines: readonly string[], none: string): readonly string[] {
  return lines.length > 0 ? lines : [none];
}

function groupText({ name, description, builds, provisioners, postProcessors }: InspectedGroup, index: number): string {
  const stepName = ({ type, name: own }: StepName): string => (own === undefined ? type : `${type}.${own}`);
  const sources = builds.map((build) => `\n      ${build.name.slice(name === undefined ? 0 : name.length + 1)}`);
  const chains = postProcessors.map((chain, position) =>
    [`\n      ${position}:`, ...chain.map((step) => `        ${stepName(step)}`)].join('\n'),
  );
  return [
    `\n  > ${name ?? `<unnamed build ${index}>`}:`,
    ...(description ? [`\n  > Description: ${description}`] : []),
    '\n    sources:',
    ...orNone(sources, '\n      <no source>'),
    '\n    provisioners:\n',
    ...orNone(
      provisioners.map((step) => `      ${stepName(step)}`),
      '      <no provisioner>',
    ),
    '\n    post-processors:',
    ...orNone(chains, '\n      <no post-processor>'),
  ].join('\n');
}

function legacyText({ description, variables, groups }: Inspection): string {
  const section = (title: string, lines: readonly string[]): string =>
    `${title}:\n\n${lines.map((line) => `  ${line}\n`).join('')}`;
  const widest = (items: readonly { name: string }[]): number =>
    items.reduce((width, { name }) => Math.max(width, name.length), 0);
  const required = byName(variables).filter((variable) => variable.required);
  const optional = byName(variables).filter((variable) => !variable.required);
  const builds = byName(
    groups.flatMap((group) => group.builds.map(({ nameAsWritten: name, type }) => ({ name, type }))),
  );
  const builders = builds.map(({ name, type }) => name.padEnd(widest(builds)) + (name === type ? '' : ` (${type})`));
  const provisioners = groups.flatMap((group) => group.provisioners.map(({ type }) => type));
  const defaults = optional.map((variable) => `${variable.name.padEnd(widest(variables))} = ${variable.default}`);
  const sections = [
    ...(description ? [`Description:\n\n${description}\n`] : []),
    ...(required.length > 0
      ? [
          section(
            'Required variables',
            required.map(({ name }) => name),
          ),
        ]
      : []),
    variables.length === 0
      ? section('Variables', ['<No variables>'])
      : section('Optional variables and their defaults', defaults),
    section('Builders', orNone(builders, '<No builders>')),
    section('Provisioners', orNone(provisioners, '<No provisioners>')),
  ];
  return `Packer Inspect: JSON mode\n${sections.join('\n')}`;
}

// The evaluator only says that `image` lacks a name. This adds what to write instead.
import type { Diagnostic } from '../diagnostics/diagnostic.js';
import { instancesOf, type ImageReference } from './image-references.js';
import type { Family } from './instances.js';
import type { ResultLookup } from './model.js';

export function withAdvice(
  problem: Diagnostic,
  found: readonly ImageReference[],
  families: ReadonlyMap<string, Family>,
  resultOf: ResultLookup,
): Diagnostic {
  const { code, subject, detail } = problem;
  if (subject === undefined || (code !== 'invalid-attribute' && code !== 'invalid-index')) return problem;
  for (const reference of found) {
    const advice = aboutBuilds(reference, subject.start, resultOf) ?? aboutKeys(reference, problem, families);
    if (advice !== undefined) return { ...problem, detail: `${detail} ${advice}` };
  }
  return problem;
}

function aboutBuilds(
  { instances: [instance], field, nextStep, buildStep }: ImageReference,
  start: number,
  resultOf: ResultLookup,
): string | undefined {
  const builds = [...((instance && resultOf(instance.name))?.keys() ?? [])];
  if (start === buildStep?.range.start && builds.length > 0) return `Its builds are: ${builds.join(', ')}.`;
  if (start !== nextStep?.range.start || field === undefined || builds.length < 2) return undefined;
  return `The image has several builds (${builds.join(', ')}), so name one, as in .builds["${builds[0] ?? ''}"].${field}.`;
}

function aboutKeys(
  { blockName = '', instances, range }: ImageReference,
  { code, subject }: Diagnostic,
  families: ReadonlyMap<string, Family>,
): string | undefined {
  const start = subject?.start ?? -1;
  if (instances.length > 0 || start <= range.start || start >= range.end) return undefined;
  const family = families.get(blockName);
  if (family === undefined) {
    const meant = [...families.values()].flatMap(instancesOf).find(({ name }) => name === blockName);
    return meant && `Write image.${meant.block.name}["${meant.key}"] for the image ${meant.name}.`;
  }
  const [key] = family.instances?.keys() ?? [];
  if (key === undefined || code !== 'invalid-attribute') return undefined;
  return `The block has "for_each", so name one of its images first, as in image.${blockName}["${key}"].`;
}

import type { Diagnostics } from '../../diagnostics/diagnostic.js';
import { didYouMean } from '../../diagnostics/suggestion.js';
import type { PlanRequest } from '../commands/requests.js';
import { compilePatterns, postProcessorName } from '../plan/selection.js';
import type { BuildNode } from '../session/results.js';
import { abridged } from './image-problems.js';
import { buildName } from './image-request.js';
import type { OutlinedImage } from './outline.js';

export interface SelectedImage extends OutlinedImage {
  /** False for an image that comes along only because a selected one needs it. */
  readonly isWanted: boolean;
}

const MOST_BUILDS_LISTED = 20;

/**
 * Applies the run's `only` and `except`, whose patterns match an image, the block that makes it, or one of its builds.
 * An image that a selected one needs comes along whole. The order of the images is kept.
 */
export function selectImages(
  images: readonly OutlinedImage[],
  request: Pick<PlanRequest, 'only' | 'except'>,
  diagnostics: Diagnostics,
): SelectedImage[] {
  const only = compilePatterns('only', request.only, diagnostics);
  const except = compilePatterns('except', request.except, diagnostics);
  const used = new Set<RegExp>();
  const matchesAny = (patterns: ReadonlyMap<string, RegExp>, ...names: string[]): boolean => {
    const matching = [...patterns.values()].filter((pattern) => names.some((name) => pattern.test(name)));
    for (const pattern of matching) used.add(pattern);
    return matching.length > 0;
  };
  const takes = (...names: string[]): boolean => {
    const isExcepted = matchesAny(except, ...names);
    return (only.size === 0 || matchesAny(only, ...names)) && !isExcepted;
  };

  const needed = new Set<string>();
  const selected: SelectedImage[] = [];
  for (const outlined of images.toReversed()) {
    const { image, builds } = outlined;
    const wanted = builds.filter(({ fullName }) => takes(image.name, image.blockName, buildName(image, fullName)));
    // An image with no builds is kept, so that checking it says why it has none.
    const isWanted = builds.length === 0 ? takes(image.name, image.blockName) : wanted.length > 0;
    const postProcessors = builds.flatMap((build) => build.postProcessorChains.flat().map(postProcessorName));
    const cut = postProcessors.filter((name) => matchesAny(except, name));
    if (!isWanted && !needed.has(image.name)) continue;
    for (const { name } of image.needs) needed.add(name);

    const isWhole = needed.has(image.name) || wanted.length === builds.length;
    if (
      isWhole &&
      builds.some(({ fullName }) => matchesAny(except, image.name, image.blockName, buildName(image, fullName)))
    ) {
      const detail = `"except" names ${image.name} or one of its builds, but a selected image needs it, so all of it comes along.`;
      diagnostics.notice('unused-setting', 'A needed image is not left out', detail, image.range);
    }
    selected.push({
      ...outlined,
      isWanted,
      builds: isWhole ? builds : wanted,
      only: isWhole ? outlined.only : wanted.map(({ fullName }) => literalPattern(fullName)),
      except: [...outlined.except, ...cut.map(literalPattern)],
    });
  }

  const unusedIn = (patterns: ReadonlyMap<string, RegExp>): string[] =>
    Array.from(patterns).flatMap(([text, pattern]) => (used.has(pattern) ? [] : [text]));
  reportUnmatched(images, { only: unusedIn(only), except: unusedIn(except) }, selected.length > 0, diagnostics);
  return selected.reverse();
}

function reportUnmatched(
  images: readonly OutlinedImage[],
  unused: Readonly<Record<'only' | 'except', readonly string[]>>,
  hasSelection: boolean,
  diagnostics: Diagnostics,
): void {
  const builds = buildNames(images);
  const names = [...images.map(({ image }) => image.name), ...builds];
  const listing = `The builds are: ${abridged(builds, MOST_BUILDS_LISTED)}. A pattern may also name an image, and may use "*".`;
  if (!hasSelection) {
    const hint = didYouMean(unused.only[0] ?? '', names);
    const detail =
      images.length === 0
        ? 'The project has no image, because each "for_each" is empty.'
        : `"only" and "except" leave nothing to build.${hint} ${listing}`;
    diagnostics.error('nothing-to-build', 'No builds selected', detail, undefined);
    return;
  }
  for (const [option, texts] of Object.entries(unused)) {
    for (const text of texts) {
      const detail = `"${text}" matches nothing.${didYouMean(text, names)} ${listing}`;
      diagnostics.warning('unused-setting', `Unused "${option}" pattern`, detail, undefined);
    }
  }
}

function literalPattern(name: string): string {
  return name.replace(/[\\*?[\]{},]/g, '\\$&');
}

/** The names of the images' builds, as the project gives them. */
export function buildNames(images: readonly Pick<OutlinedImage, 'image' | 'builds'>[]): string[] {
  return images.flatMap(({ image, builds }) => builds.map(({ fullName }) => buildName(image, fullName)));
}

/** Each build of the images, with the builds that it needs. */
export function buildGraph(images: readonly OutlinedImage[]): BuildNode[] {
  const namesByImage = new Map(images.map((outlined) => [outlined.image.name, buildNames([outlined])]));
  return images.flatMap((outlined) => {
    const needs = outlined.image.needs.flatMap(({ name }) => namesByImage.get(name) ?? []);
    return buildNames([outlined]).map((name) => ({ name, needs }));
  });
}

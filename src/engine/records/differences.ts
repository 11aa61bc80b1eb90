import { MASK } from '../session/redactor.js';
import type { RecordedPart } from './build-record.js';
import type { Part } from './fingerprint/parts.js';

export interface Comparable {
  readonly parts: readonly Part[];
  /** The blocks whose files, base and plugin could not be looked up. */
  readonly unseenBlocks: readonly string[];
}

/** Says, in a sentence each, how the parts of a build differ from those of its record. Unknown parts are passed over. */
export function differences({ parts, unseenBlocks }: Comparable, recorded: readonly RecordedPart[]): string[] {
  const before = new Set(recorded.map(keyOf));
  // Two parts can have one key, as when a file counts both by itself and as one of a role's.
  const digests = new Set(recorded.map((part) => keyOf(part) + part.fingerprint));
  const now = new Set(parts.map(keyOf));
  const added = parts.filter((part) => !before.has(keyOf(part)));
  const removed = recorded.filter((part) => !now.has(keyOf(part)));
  const changed = parts.filter((part) => before.has(keyOf(part)) && !digests.has(keyOf(part) + part.fingerprint));

  // A block that came or went is one difference, whatever it holds.
  const wholeBlocks = new Set([...added, ...removed].filter(({ kind }) => kind === 'block').map(({ block }) => block));
  const isOwnDifference = ({ kind, block }: RecordedPart): boolean =>
    kind === 'order' ? wholeBlocks.size === 0 : kind === 'block' || !wholeBlocks.has(block);
  const isCertain = (part: Part): boolean => part.isKnown && part.kind !== 'pending' && isOwnDifference(part);
  const wasLookedFor = ({ kind, block }: RecordedPart): boolean =>
    kind === 'option' || (kind !== 'base' && !unseenBlocks.includes(block));
  const sentences = [
    ...changed.filter(isCertain).map(changeOf),
    ...added.filter(isCertain).map((part) => (part.now === undefined ? `${subjectOf(part)} is new` : changeOf(part))),
    ...removed.filter((part) => isOwnDifference(part) && wasLookedFor(part)).map(removalOf),
  ];
  return [...new Set(sentences)];
}

/**
 * For a run that lacks a secret. That run cannot mask the secret as the recorded build did, so a part that held one may
 * differ for this reason alone. It gives the subjects of those parts, and both sides without them.
 */
export function setMaskedPartsAside(
  parts: readonly Part[],
  recorded: readonly RecordedPart[],
): { subjects: string[]; parts: Part[]; recorded: RecordedPart[] } {
  const now = new Map(parts.map((part) => [keyOf(part), part.fingerprint]));
  const before = new Set(recorded.map(keyOf));
  const added = parts.filter((part) => !before.has(keyOf(part)));
  const inDoubt = new Set<string>();
  const subjects: string[] = [];
  for (const part of recorded) {
    const digest = now.get(keyOf(part));
    const unmasked = digest === undefined ? added.filter((other) => isMaskedFormOf(part, other)) : [];
    const differsByMask = part.masked === true && digest !== undefined && digest !== part.fingerprint;
    if (!differsByMask && unmasked.length === 0) continue;
    for (const each of [part, ...unmasked]) inDoubt.add(keyOf(each));
    subjects.push(subjectOf(part));
  }
  const isCertain = (part: RecordedPart): boolean => !inDoubt.has(keyOf(part));
  return { subjects, parts: parts.filter(isCertain), recorded: recorded.filter(isCertain) };
}

function isMaskedFormOf(recorded: RecordedPart, part: Part): boolean {
  const pieces = keyOf(recorded).split(MASK);
  if (pieces.length === 1) return false;
  const pattern = pieces.map((piece) => piece.replace(/\W/g, '\\$&')).join('.+');
  return new RegExp(`^${pattern}$`).test(keyOf(part));
}

export function subjectOf({ kind, block, name }: RecordedPart): string {
  if (kind === 'option') return `"${name}" of ${block}`;
  if (kind === 'order') return 'the order of the steps';
  if (kind === 'need') return `the need for ${name}`;
  return kind === 'file' ? name : block;
}

function keyOf({ kind, block, name }: RecordedPart): string {
  return JSON.stringify([kind === 'pending' ? 'need' : kind, block, name]);
}

function changeOf(part: Part): string {
  const { kind, block, name, now = '' } = part;
  if (kind === 'need') return `${name} is rebuilt`;
  if (kind === 'plugin') return `${block} is now ${now === 'built-in' ? now : `from the plugin ${now}`}`;
  if (kind === 'base') return `the ${now.startsWith('ami-') ? 'source AMI' : 'base image'} is now ${now || 'none'}`;
  return `${subjectOf(part)} changed`;
}

function removalOf(part: RecordedPart): string {
  return `${subjectOf(part)} is gone`;
}

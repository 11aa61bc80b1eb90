import type { Diagnostics } from '../../diagnostics/diagnostic.js';
import type { Range } from '../../diagnostics/source-file.js';
import { didYouMean } from '../../diagnostics/suggestion.js';
import type { Scope } from '../../hcl/eval/scope.js';
import type { Attribute } from '../../hcl/syntax/ast.js';
import { bodyContent } from '../../hcl/syntax/content.js';
import { listOf, STRING } from '../../hcl/values/type.js';
import { isWhollyKnown, objectValue, stringValue, type Value } from '../../hcl/values/value.js';
import { placeOfPart } from '../../sdk/schema/settings.js';
import { placeOf } from '../model/place.js';
import { attributeValue, textIn } from './attribute-value.js';
import type { Declared } from './declarations.js';
import type { ScopedBlock } from './dynamic-blocks.js';

/** The top-level `source` blocks by `type.name`. */
export type Sources = ReadonlyMap<string, Declared<ScopedBlock>>;

/** A source as one build block uses it. */
export interface UsedSource {
  readonly type: string;
  readonly declaredName: string;
  /** The name that the build block gives the source, or else the declared name. */
  readonly name: string;
  /** The value of `source` in expressions. */
  readonly value: Value;
  readonly base: ScopedBlock;
  readonly addition: ScopedBlock | undefined;
}

export const UNKNOWN_NAME = '<unknown>';

/** Finds a build's sources. `isComplete` is false if an error or an unknown value hides a source or its name. */
export function usedSources(
  listed: Attribute | undefined,
  blocks: readonly ScopedBlock[],
  { sources, scope }: { sources: Sources; scope: Scope },
  diagnostics: Diagnostics,
): { used: UsedSource[]; isComplete: boolean } {
  const list = attributeValue(listed, listOf(STRING), scope, diagnostics);
  const items = list.kind === 'sequence' ? list.items : [];
  const place = listed && placeOf(listed.expression);
  const fromList = items.map((item, index) => {
    if (item.kind === 'unknown' || place === undefined) return undefined;
    const base = findSource(textIn(item) ?? '', placeOfPart(place, index).range, sources, diagnostics);
    return base && useOf(base, undefined, undefined);
  });
  const fromBlocks = blocks.map(({ block, scope: inner }) => {
    const [label] = block.labels;
    const base = label && findSource(label.text, label.range, sources, diagnostics);
    const { attributes, rest } = bodyContent(block.body, { attributes: ['name'], keepRest: true }, diagnostics);
    const name = attributeValue(attributes.get('name'), STRING, inner, diagnostics);
    return base && useOf(base, name, { block: { ...block, body: rest }, scope: inner });
  });
  const all = [...fromList, ...fromBlocks];
  const used = all.filter((source) => source !== undefined);
  return { used, isComplete: isWhollyKnown(list) && all.every((source) => source && isWhollyKnown(source.value)) };
}

export type SourceName = Pick<UsedSource, 'type' | 'name'>;

/** Variables often choose a build's sources, so a step may also name one that is declared and left out this time. */
export function nameableSources(used: readonly UsedSource[], sources: Sources): SourceName[] {
  const bases = new Set(used.map(({ base }) => base));
  const unused = [...sources.values()].filter((source) => !bases.has(source));
  return [...used, ...unused.map((source) => useOf(source, undefined, undefined))];
}

function useOf(base: ScopedBlock, ownName: Value | undefined, addition: ScopedBlock | undefined): UsedSource {
  const [type = '', declaredName = ''] = base.block.labels.map(({ text }) => text);
  const isNamed = ownName !== undefined && ownName.kind !== 'null' && textIn(ownName) !== '';
  const name = isNamed ? ownName : stringValue(declaredName);
  const value = objectValue(Object.entries({ type: stringValue(type), name }));
  return { type, declaredName, name: textIn(name) ?? UNKNOWN_NAME, value, base, addition };
}

function findSource(text: string, range: Range, sources: Sources, diagnostics: Diagnostics): ScopedBlock | undefined {
  const parts = text.split('.');
  // Packer ignores the first of three parts, and many templates write "sources.type.name".
  const key = (parts.length === 3 ? parts.slice(1) : parts).join('.');
  const found = parts.length > 1 && parts.length < 4 ? sources.get(key) : undefined;
  if (found !== undefined) return found;
  const known = [...sources.keys()].map((name) => `source.${name}`);
  const listing = known.length === 0 ? ' The template has no "source" block.' : ` There are: ${known.join(', ')}.`;
  const detail = `"${text}" is no source. A source is named as "source.TYPE.NAME".${didYouMean(`source.${key}`, known) || listing}`;
  diagnostics.error('unknown-source', 'Unknown source', detail, range);
  return undefined;
}

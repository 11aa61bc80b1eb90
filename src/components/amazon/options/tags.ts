import type { JsonRecord } from '../../../sdk/cleanup.js';
import type { TextTemplate } from '../../../sdk/schema/interpolation.js';
import { field, type ConfigOf } from '../../../sdk/schema/field.js';

export interface Tag {
  readonly Key: string;
  readonly Value: string;
}

const VALUE = field.template({ doc: 'Its value.' });
const keyAndValue = { key: field.template({ required: true, aliases: ['name'], doc: 'The tag.' }), value: VALUE };

export function tagMap(subject: string): ReturnType<typeof field.templateMap> {
  return field.templateMap({
    doc: `Tags for ${subject}. Keys and values may use \`{{ .SourceAMI }}\` and its relatives.`,
  });
}

export function tagBlocks(map: string): ReturnType<typeof field.blocks<typeof keyAndValue>> {
  return field.blocks(keyAndValue, { doc: `One more of \`${map}\`, as a block.` });
}

export function renderTags(
  map: ReadonlyMap<TextTemplate, TextTemplate>,
  blocks: readonly ConfigOf<typeof keyAndValue>[],
  data: JsonRecord,
): Tag[] {
  const pairs = [...map, ...blocks.map(({ key, value }) => [key, value] as const)];
  const all = new Map(pairs.map(([key, value]) => [key.render(data), value?.render(data) ?? '']));
  return Array.from(all, ([Key, Value]) => ({ Key, Value }));
}

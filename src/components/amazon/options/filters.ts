import type { Filter } from '@aws-sdk/client-ec2';
import { field, type ConfigOf } from '../../../sdk/schema/field.js';

export const filterSchema = {
  filters: field.stringMap({ doc: "EC2's filters by name. A value may list several, with commas." }),
  filter: field.blocks(
    {
      name: field.string({ required: true, doc: 'The filter.' }),
      value: field.text({ default: '', doc: 'Its value.' }),
    },
    { doc: 'One more filter, as a block.' },
  ),
};

export const imageFilterSchema = {
  filters: filterSchema.filters,
  owners: field.strings({
    doc: 'The accounts whose images count, or `amazon` or `self`. Required, since anyone can publish any name.',
  }),
  most_recent: field.bool({ default: false, doc: 'Takes the newest when several match.' }),
  include_deprecated: field.bool({ default: false, doc: 'Also looks at deprecated images.' }),
};

export type ImageFilter = ConfigOf<typeof imageFilterSchema>;

export const NEEDS_OWNERS = 'A filter needs "owners": anyone can publish an image under any name.';

/**
 * Empty for a block that is absent or says nothing. A value in double quotes may hold commas. A `filter` block replaces
 * an earlier filter of the same name, as in the official plugin.
 */
export function ec2Filters(config: Partial<ConfigOf<typeof filterSchema>> | undefined): Filter[] {
  const entries = new Map([
    ...(config?.filters ?? []),
    ...(config?.filter ?? []).map(({ name, value }) => [name, value] as const),
  ]);
  return Array.from(entries, ([Name, text]) => ({
    Name,
    Values: text.split(/,(?=(?:[^"]*"[^"]*")*[^"]*$)/).map((value) => value.trim().replace(/^"(.*)"$/, '$1')),
  }));
}

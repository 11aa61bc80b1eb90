import { objectOf, STRING } from '../../../hcl/values/type.js';
import { objectValue, stringValue } from '../../../hcl/values/value.js';
import { defineDatasource } from '../../../sdk/define.js';
import { field } from '../../../sdk/schema/field.js';

export const nullDatasource = defineDatasource({
  summary: 'Gives back its `input` as `output`. It is for trying out how data sources and locals depend on each other.',
  schema: {
    input: field.string({ required: true, doc: 'The text to give back.' }),
  },
  isPure: true,
  output: objectOf([['output', STRING]]),
  read: ({ input }) => Promise.resolve(objectValue([['output', stringValue(input)]])),
});

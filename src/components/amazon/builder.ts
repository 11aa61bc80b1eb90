import { defineBuilder } from '../../sdk/define.js';
import type { ConfigOf } from '../../sdk/schema/field.js';
import { accessChecks, accessSchema } from './options/access.js';
import { imageChecks, imageSchema, NOT_IN_NAME } from './options/image.js';
import { launchChecks, launchSchema } from './options/launch.js';

export const AMI = 'mitchellh.amazonebs';

const schema = { ...accessSchema, ...launchSchema, ...imageSchema };

export type EbsConfig = ConfigOf<typeof schema>;

// The SDK is loaded only to build, so that `validate` is quick and needs no credentials.
export const amazonEbsBuilder = defineBuilder({
  summary: 'Launches an EC2 instance from an AMI, provisions it, and makes a new AMI of it.',
  schema,
  checks: [...accessChecks, ...launchChecks, ...imageChecks],
  functions: { clean_resource_name: (text) => Buffer.from(text).toString('latin1').replace(NOT_IN_NAME, '-') },
  generatedNames: [
    'BuildRegion',
    'SourceAMI',
    'SourceAMICreationDate',
    'SourceAMIName',
    'SourceAMIOwner',
    'SourceAMIOwnerName',
  ],
  yields: () => AMI,
  inputs: async (config, context) => (await import('./ebs/run.js')).ebsInputs(config, context),
  run: async (config, context) => (await import('./ebs/run.js')).runEbs(config, context),
});

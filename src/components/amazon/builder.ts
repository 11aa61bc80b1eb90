import { defineBuilder } from '../../sdk/define.js';
import { accessChecks } from './options/access.js';
import { AMI, ebsSchema } from './options/ebs.js';
import { imageChecks, NOT_IN_NAME } from './options/image.js';
import { launchChecks } from './options/launch.js';

// The SDK is loaded only to build, so that `validate` is quick and needs no credentials.
export const amazonEbsBuilder = defineBuilder({
  summary: 'Launches an EC2 instance from an AMI, provisions it, and makes a new AMI of it.',
  schema: ebsSchema,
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
  checkPublished: async (...args) => (await import('./published.js')).checkImages(...args),
  run: async (config, context) => (await import('./ebs/run.js')).runEbs(config, context),
});

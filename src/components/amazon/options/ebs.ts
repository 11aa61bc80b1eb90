import type { ConfigOf } from '../../../sdk/schema/field.js';
import { accessSchema } from './access.js';
import { imageSchema } from './image.js';
import { launchSchema } from './launch.js';

/** The builder id of the artifact. Post-processors recognise an AMI by it, so it is the official plugin's. */
export const AMI = 'mitchellh.amazonebs';

export const ebsSchema = { ...accessSchema, ...launchSchema, ...imageSchema };

export type EbsConfig = ConfigOf<typeof ebsSchema>;

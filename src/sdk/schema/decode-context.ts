import type { ConfigureContext } from '../component.js';
import type { ExtraFunctions } from './interpolation.js';

/** What decoding a block needs beside its schema and its settings. */
export interface DecodeContext extends Pick<ConfigureContext, 'diagnostics' | 'interpolator' | 'addSecret'> {
  readonly functions?: ExtraFunctions | undefined;
}

import { readOptions, type PluginKnowledge } from '../../sdk/official-plugin.js';
import { parseChecksum } from './iso/checksum.js';
import { isoInputs } from './iso/obtain.js';
import { isoSchema } from './iso/options.js';

/** The builders of every vendor take their ISO options from Packer's SDK, so `iso_checksum` always means the same. */
export const anyPluginBuilder: PluginKnowledge = {
  async inputs(block, context) {
    if (!block.settings.entries.has('iso_checksum')) return {};
    const config = readOptions(isoSchema, block);
    if (parseChecksum(config.iso_checksum).kind === 'none') return {};
    const { base } = await isoInputs(config, context);
    return { base };
  },
};

import { readOptions, type PluginKnowledge } from '../../sdk/official-plugin.js';
import { mediaFiles, mediaSchema } from './boot/media.js';
import { parseChecksum } from './iso/checksum.js';
import { isoInputs } from './iso/obtain.js';
import { isoSchema } from './iso/options.js';

/** The builders of every vendor take their ISO, CD and floppy options from Packer's SDK, so these always mean the same. */
export const anyPluginBuilder: PluginKnowledge = {
  async inputs(block, context) {
    const files = await mediaFiles(readOptions(mediaSchema, block), context.host);
    if (!block.settings.entries.has('iso_checksum')) return { files };
    const config = readOptions(isoSchema, block);
    if (parseChecksum(config.iso_checksum).kind === 'none') return { files };
    const { base } = await isoInputs(config, context);
    return { base, files };
  },
};

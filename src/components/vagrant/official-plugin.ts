import { sameInputsAs, type PluginKnowledge } from '../../sdk/official-plugin.js';
import { vagrantPostProcessor } from './box.js';

export const pluginPostProcessor: PluginKnowledge = sameInputsAs(vagrantPostProcessor);

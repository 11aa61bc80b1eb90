import { sameInputsAs, type PluginKnowledge } from '../../sdk/official-plugin.js';
import { qemuBuilder } from './builder.js';

export const pluginBuilder: PluginKnowledge = sameInputsAs(qemuBuilder);

import { sameInputsAs, type PluginKnowledge } from '../../sdk/official-plugin.js';
import { chefClientProvisioner } from './provisioner.js';

export const pluginProvisioner: PluginKnowledge = sameInputsAs(chefClientProvisioner);

import { sameInputsAs, type PluginKnowledge } from '../../sdk/official-plugin.js';
import { ansibleLocalProvisioner } from './local.js';
import { ansibleProvisioner } from './remote.js';

export const pluginProvisioner: PluginKnowledge = sameInputsAs(ansibleProvisioner);
export const pluginLocalProvisioner: PluginKnowledge = sameInputsAs(ansibleLocalProvisioner);

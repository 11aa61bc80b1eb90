import type { Catalog } from '../shared/catalog.js';

export const ansible: Catalog = {
  plugin: 'ansible',
  components: {
    provisioner: {
      ansible: async () => (await import('./remote.js')).ansibleProvisioner,
      'ansible-local': async () => (await import('./local.js')).ansibleLocalProvisioner,
    },
  },
  officialPlugin: {
    provisioner: {
      ansible: async () => (await import('./official-plugin.js')).pluginProvisioner,
      'ansible-local': async () => (await import('./official-plugin.js')).pluginLocalProvisioner,
    },
  },
};

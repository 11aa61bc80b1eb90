import type { Catalog } from '../shared/catalog.js';

export const chef: Catalog = {
  plugin: 'chef',
  components: {
    provisioner: { 'chef-client': async () => (await import('./provisioner.js')).chefClientProvisioner },
  },
  officialPlugin: {
    provisioner: { 'chef-client': async () => (await import('./official-plugin.js')).pluginProvisioner },
  },
};

import type { Catalog } from './catalog.js';

export const chef: Catalog = {
  plugin: 'chef',
  components: {
    provisioner: { 'chef-client': async () => (await import('../chef/provisioner.js')).chefClientProvisioner },
  },
};

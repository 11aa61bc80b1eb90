import type { Catalog } from './catalog.js';

export const ansible: Catalog = {
  plugin: 'ansible',
  components: {
    provisioner: {
      ansible: async () => (await import('../ansible/remote.js')).ansibleProvisioner,
      'ansible-local': async () => (await import('../ansible/local.js')).ansibleLocalProvisioner,
    },
  },
};

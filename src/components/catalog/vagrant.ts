import type { Catalog } from './catalog.js';

export const vagrant: Catalog = {
  plugin: 'vagrant',
  components: {
    'post-processor': {
      vagrant: async () => (await import('../vagrant/box.js')).vagrantPostProcessor,
      'vagrant-cloud': async () => (await import('../vagrant/cloud.js')).vagrantCloudPostProcessor,
    },
  },
};

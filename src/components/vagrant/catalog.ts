import type { Catalog } from '../shared/catalog.js';

export const vagrant: Catalog = {
  plugin: 'vagrant',
  components: {
    'post-processor': {
      vagrant: async () => (await import('./box.js')).vagrantPostProcessor,
      'vagrant-cloud': async () => (await import('./cloud.js')).vagrantCloudPostProcessor,
    },
  },
  officialPlugin: {
    'post-processor': { vagrant: async () => (await import('./official-plugin.js')).pluginPostProcessor },
  },
};

import type { Catalog } from './catalog.js';

export const vagrant: Catalog = {
  plugin: 'vagrant',
  components: {},
};

import type { Catalog } from './catalog.js';

export const chef: Catalog = {
  plugin: 'chef',
  components: {},
};

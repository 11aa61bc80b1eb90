import type { Catalog } from './catalog.js';

export const ansible: Catalog = {
  plugin: 'ansible',
  components: {},
};

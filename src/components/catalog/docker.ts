import type { Catalog } from './catalog.js';

export const docker: Catalog = {
  plugin: 'docker',
  components: {},
};

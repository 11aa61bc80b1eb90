import type { Catalog } from './catalog.js';

export const amazon: Catalog = {
  plugin: 'amazon',
  components: {},
};

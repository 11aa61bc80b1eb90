import type { Catalog } from './catalog.js';

export const qemu: Catalog = {
  plugin: 'qemu',
  components: {},
};

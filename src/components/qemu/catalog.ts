import type { Catalog } from '../shared/catalog.js';

export const qemu: Catalog = {
  plugin: 'qemu',
  components: { builder: { qemu: async () => (await import('./builder.js')).qemuBuilder } },
};

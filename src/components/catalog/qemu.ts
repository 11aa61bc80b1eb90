import type { Catalog } from './catalog.js';

export const qemu: Catalog = {
  plugin: 'qemu',
  components: { builder: { qemu: async () => (await import('../qemu/builder.js')).qemuBuilder } },
};

import type { Catalog } from './catalog.js';

export const docker: Catalog = {
  plugin: 'docker',
  components: {
    builder: { docker: async () => (await import('../docker/builder.js')).dockerBuilder },
    'post-processor': {
      'docker-import': async () => (await import('../docker/post-processors.js')).dockerImport,
      'docker-push': async () => (await import('../docker/post-processors.js')).dockerPush,
      'docker-save': async () => (await import('../docker/post-processors.js')).dockerSave,
      'docker-tag': async () => (await import('../docker/post-processors.js')).dockerTag,
    },
  },
  cleanups: { 'docker-container': async () => (await import('../docker/container-cleanup.js')).dockerContainer },
};

import type { Catalog } from '../shared/catalog.js';

export const amazon: Catalog = {
  plugin: 'amazon',
  components: {
    builder: { 'amazon-ebs': async () => (await import('./builder.js')).amazonEbsBuilder },
    datasource: {
      'amazon-ami': async () => (await import('./datasources.js')).amazonAmi,
      'amazon-parameterstore': async () => (await import('./datasources.js')).amazonParameterStore,
      'amazon-secretsmanager': async () => (await import('./datasources.js')).amazonSecretsManager,
    },
  },
  officialPlugin: {
    builder: {
      'amazon-chroot': async () => (await import('./official-plugin.js')).pluginChrootBuilder,
      'amazon-ebs': async () => (await import('./official-plugin.js')).pluginInstanceBuilder,
      'amazon-ebssurrogate': async () => (await import('./official-plugin.js')).pluginInstanceBuilder,
      'amazon-ebsvolume': async () => (await import('./official-plugin.js')).pluginInstanceBuilder,
      'amazon-instance': async () => (await import('./official-plugin.js')).pluginInstanceBuilder,
    },
  },
  cleanups: { 'amazon-resource': async () => (await import('./ebs/resources.js')).amazonResource },
};

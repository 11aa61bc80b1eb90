import type { Catalog } from './catalog.js';

export const amazon: Catalog = {
  plugin: 'amazon',
  components: {
    builder: { 'amazon-ebs': async () => (await import('../amazon/builder.js')).amazonEbsBuilder },
    datasource: {
      'amazon-ami': async () => (await import('../amazon/datasources.js')).amazonAmi,
      'amazon-parameterstore': async () => (await import('../amazon/datasources.js')).amazonParameterStore,
      'amazon-secretsmanager': async () => (await import('../amazon/datasources.js')).amazonSecretsManager,
    },
  },
  cleanups: { 'amazon-resource': async () => (await import('../amazon/ebs/resources.js')).amazonResource },
};

import type { Catalog } from '../shared/catalog.js';

export const core: Catalog = {
  components: {
    builder: {
      file: async () => (await import('./builders/file.js')).fileBuilder,
      null: async () => (await import('./builders/null.js')).nullBuilder,
    },
    provisioner: {
      breakpoint: async () => (await import('./provisioners/breakpoint.js')).breakpointProvisioner,
      file: async () => (await import('./provisioners/file.js')).fileProvisioner,
      powershell: async () => (await import('./provisioners/windows/powershell.js')).powershellProvisioner,
      shell: async () => (await import('./provisioners/shell/provisioner.js')).shellProvisioner,
      'shell-local': async () => (await import('./shell-local/provisioner.js')).shellLocalProvisioner,
      sleep: async () => (await import('./provisioners/sleep.js')).sleepProvisioner,
      'windows-restart': async () => (await import('./provisioners/windows/restart.js')).windowsRestartProvisioner,
      'windows-shell': async () => (await import('./provisioners/windows/shell.js')).windowsShellProvisioner,
    },
    'post-processor': {
      artifice: async () => (await import('./post-processors/artifice.js')).artificePostProcessor,
      checksum: async () => (await import('./post-processors/checksum.js')).checksumPostProcessor,
      compress: async () => (await import('./post-processors/compress/post-processor.js')).compressPostProcessor,
      manifest: async () => (await import('./post-processors/manifest/post-processor.js')).manifestPostProcessor,
      'shell-local': async () => (await import('./shell-local/post-processor.js')).shellLocalPostProcessor,
    },
    datasource: {
      http: async () => (await import('./datasources/http.js')).httpDatasource,
      null: async () => (await import('./datasources/null.js')).nullDatasource,
    },
  },
  cleanups: {
    'host-process': async () => (await import('../../system/process/service.js')).hostProcess,
    'plugin-keeper': async (loadOther) => (await import('../../plugins/keeper/cleanup.js')).builderCleanup(loadOther),
    'ssh-guest-remains': async () => (await import('../../communicators/ssh/guest-ledger.js')).sshGuestRemains,
    'temporary-path': async () => (await import('../../system/fs/temporary-path.js')).temporaryPath,
  },
};

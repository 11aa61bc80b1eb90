#!/usr/bin/env node
globalThis.__dirname = import.meta.dirname; // ssh2 reads it while loading
await (await import('./index.js')).post(import.meta.dirname);

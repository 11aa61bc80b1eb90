globalThis.__dirname ??= import.meta.dirname; // ssh2 reads it while loading
const library = await (await import('./index.js')).library(import.meta.dirname);
export const { loadTemplate, validate, build, format, evaluate } = library;

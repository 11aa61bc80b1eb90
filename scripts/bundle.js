// Builds dist/: one ESM bundle whose lazy chunks are shared by its launchers.
import fs from 'node:fs';
import path from 'node:path';
import ncc from '@vercel/ncc';

const output = process.argv[2] ?? 'dist';

const { code, assets } = await ncc(path.resolve('src/index.ts'), {
  cache: false,
  quiet: true,
  transpileOnly: true,
  license: 'licenses.txt',
  // ssh2's optional addons: left out so that dist holds no native code.
  externals: ['cpu-features', './crypto/build/Release/sshcrypto.node'],
});

const launcher = (entry) => `#!/usr/bin/env node
globalThis.__dirname = import.meta.dirname; // ssh2 reads it while loading
await (await import('./index.js')).${entry}(import.meta.dirname);
`;

fs.rmSync(output, { recursive: true, force: true });
fs.mkdirSync(output, { recursive: true });
fs.writeFileSync(path.join(output, 'index.js'), code);
for (const [name, { source }] of Object.entries(assets)) {
  const isPageantBinary = name.endsWith('.exe');
  if (!isPageantBinary) fs.writeFileSync(path.join(output, name), source);
}
for (const entry of ['main', 'post', 'cli', 'keeper']) {
  fs.writeFileSync(path.join(output, `${entry}.js`), launcher(entry), { mode: 0o755 });
}

const api = fs.readFileSync('src/library/api.ts', 'utf8');
const exported = [...api.matchAll(/^export declare function (\w+)/gm)].map(([, name]) => name);
fs.writeFileSync(path.join(output, 'library.d.ts'), api);
fs.writeFileSync(
  path.join(output, 'library.js'),
  `globalThis.__dirname ??= import.meta.dirname; // ssh2 reads it while loading
const library = await (await import('./index.js')).library(import.meta.dirname);
export const { ${exported.join(', ')} } = library;
`,
);

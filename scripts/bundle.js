// Builds dist/: one bundle whose lazy chunks are shared by its launchers.
import fs from 'node:fs';
import path from 'node:path';
import ncc from '@vercel/ncc';

const output = process.argv[2] ?? 'dist';

const { code, assets } = await ncc(path.resolve('src/index.ts'), {
  cache: false,
  quiet: true,
  transpileOnly: true,
  // Node's loader of ES modules would add a fifth to the time of a short command.
  esm: false,
  license: 'licenses.txt',
  // ssh2's optional addons: left out so that dist holds no native code.
  externals: ['cpu-features', './crypto/build/Release/sshcrypto.node'],
});

// ncc's stand-in for import.meta.url is captured by a module that declares its own `require`, as Azure's does.
const withModuleUrl = (text) =>
  text.replace(/\w+_require\("url"\)\.pathToFileURL\(\w+_filename\)/g, 'require("url").pathToFileURL(__filename)');

// V8 parses a module twice if it is wrapped in an arrow function, and once if in a function in parentheses.
const withEagerModules = (text) => text.replace(/^\/\*\*\*\/ \(\((.*)\) => \{$/gm, '/***/ (function ($1) {');

const write = (name, content, mode) => fs.writeFileSync(path.join(output, name), content, { mode });

fs.rmSync(output, { recursive: true, force: true });
fs.mkdirSync(output, { recursive: true });
write('index.js', code);
for (const [name, { source }] of Object.entries(assets)) {
  const isPageantBinary = name.endsWith('.exe');
  if (!isPageantBinary) write(name, withEagerModules(withModuleUrl(source.toString())));
}
write('package.json', '{ "type": "commonjs" }\n');
for (const entry of ['main', 'post', 'cli', 'keeper']) {
  write(`${entry}.js`, `#!/usr/bin/env node\nrequire('./index.js').${entry}(__dirname);\n`, 0o755);
}

const api = fs.readFileSync('src/library/api.ts', 'utf8');
// One assignment each, which is how Node finds the names for an `import`.
const exported = [...api.matchAll(/^export declare function (\w+)/gm)].map(
  ([, name]) => `exports.${name} = async (...args) => (await library()).${name}(...args);\n`,
);
write('library.d.ts', api);
// Loaded by the call, so that a damaged installation rejects that call and is no unhandled rejection.
write('library.js', `const library = () => require('./index.js').library(__dirname);\n${exported.join('')}`);

import fs from 'node:fs';
import path from 'node:path';
import ts from 'typescript';

const importsByFile = new Map();

/** Imports of types and lazy imports count too: a reader has to follow them all. */
function importsIn(text, file) {
  return ts
    .preProcessFile(text)
    .importedFiles.filter(({ fileName }) => fileName.startsWith('.'))
    .map(({ fileName, pos }) => ({ file: path.resolve(path.dirname(file), fileName.replace(/\.js$/, '.ts')), pos }));
}

/** An editor keeps the linter running, so a file is read again when it has changed. */
function importsOf(file) {
  const changedAt = fs.statSync(file, { throwIfNoEntry: false })?.mtimeMs;
  if (changedAt === undefined) return [];
  if (importsByFile.get(file)?.changedAt !== changedAt) {
    importsByFile.set(file, { changedAt, imports: importsIn(fs.readFileSync(file, 'utf8'), file) });
  }
  return importsByFile.get(file).imports;
}

/** The files through which imports lead from `from` to `to`, or undefined if they do not. */
function routeBetween(from, to, visited) {
  if (from === to) return [to];
  if (visited.has(from)) return undefined;
  visited.add(from);
  for (const { file } of importsOf(from)) {
    const rest = routeBetween(file, to, visited);
    if (rest !== undefined) return [from, ...rest];
  }
  return undefined;
}

export const importCycles = {
  meta: { type: 'problem', schema: [], messages: { cycle: 'This import closes a cycle: {{route}}.' } },
  create({ filename, sourceCode, cwd, report }) {
    return {
      Program() {
        const visited = new Set();
        for (const { file, pos } of importsIn(sourceCode.text, filename)) {
          const route = routeBetween(file, filename, visited);
          if (route === undefined) continue;
          const data = { route: [filename, ...route].map((each) => path.relative(cwd, each)).join(' → ') };
          report({ loc: sourceCode.getLocFromIndex(pos), messageId: 'cycle', data });
        }
      },
    };
  },
};

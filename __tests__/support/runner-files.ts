import fs from 'node:fs';
import path from 'node:path';
import { parse } from 'yaml';

export const actionMetadata = () => parse(fs.readFileSync(path.join(import.meta.dirname, '../../action.yml'), 'utf8'));

/** The `INPUT_*` variables of a step. A default that is an expression is left empty. */
export function inputVariables(inputs: Record<string, string>) {
  const declared: Record<string, { default?: unknown }> = actionMetadata().inputs;
  const unknown = Object.keys(inputs).filter((name) => !(name in declared));
  if (unknown.length > 0) throw new Error(`action.yml declares no input ${unknown.join(', ')}`);
  return Object.fromEntries(
    Object.entries(declared).map(([name, input]) => {
      const fallback = String(input.default ?? '');
      return [`INPUT_${name.toUpperCase()}`, inputs[name] ?? (fallback.includes('${{') ? '' : fallback)];
    }),
  );
}

/** The empty files through which one step talks to the runner, and a reader for what it wrote. */
export function makeCommandFiles(parent: string) {
  const folder = fs.mkdtempSync(path.join(parent, 'step-'));
  const names = ['GITHUB_OUTPUT', 'GITHUB_STATE', 'GITHUB_ENV', 'GITHUB_PATH', 'GITHUB_STEP_SUMMARY'];
  const env = Object.fromEntries(names.map((name) => [name, path.join(folder, name)]));
  for (const file of Object.values(env)) fs.writeFileSync(file, '');
  const text = (name: string) => fs.readFileSync(env[name], 'utf8');
  const pairs = (name: string): Record<string, string> =>
    Object.fromEntries(
      [...text(name).matchAll(/^([\w-]+)<<(.+)\n([^]*?)\n\2$/gm)].map((found) => [found[1], found[3]]),
    );
  return {
    env,
    read: () => ({
      outputs: pairs('GITHUB_OUTPUT'),
      state: pairs('GITHUB_STATE'),
      exported: pairs('GITHUB_ENV'),
      paths: text('GITHUB_PATH').split('\n').filter(Boolean),
      summary: text('GITHUB_STEP_SUMMARY'),
    }),
  };
}

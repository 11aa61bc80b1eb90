import path from 'node:path';

/** A folder of src/ may import itself and the folders after it. */
export const LAYERS = [
  'action',
  'cli',
  'library',
  'presentation',
  'engine',
  'project',
  'template',
  'components',
  'plugins',
  'communicators',
  'secrets',
  'system',
  'sdk',
  'hcl',
  'go',
  'diagnostics',
];

const SOURCE_ROOT = path.resolve(import.meta.dirname, '../src');
const layerOf = (file) => path.relative(SOURCE_ROOT, file).split(path.sep)[0];

export const importDirection = {
  meta: {
    type: 'problem',
    schema: [],
    messages: {
      upward: '{{from}}/ may not import {{to}}/: imports point down the list in docs/architecture.md.',
      toolkit: 'Only action/ may import the Actions toolkit.',
    },
  },
  create(context) {
    const from = layerOf(context.filename);
    function check({ source }) {
      const target = source?.value;
      if (typeof target !== 'string') return;
      if (target.startsWith('@actions/') && from !== 'action') context.report({ node: source, messageId: 'toolkit' });
      if (!target.startsWith('.')) return;
      const to = layerOf(path.resolve(path.dirname(context.filename), target));
      if (LAYERS.includes(to) && LAYERS.indexOf(to) < LAYERS.indexOf(from)) {
        context.report({ node: source, messageId: 'upward', data: { from, to } });
      }
    }
    return {
      ImportDeclaration: check,
      ImportExpression: check,
      ExportAllDeclaration: check,
      ExportNamedDeclaration: check,
    };
  },
};

import { builtIns } from '../../src/components/registry.ts';
import { describeType } from '../../src/hcl/values/describe.ts';
import { STEP_SCHEMAS } from '../../src/template/model/step-options.ts';
import { code, page, table } from './markdown.js';

const KINDS = {
  builder: 'Builders',
  provisioner: 'Provisioners',
  'post-processor': 'Post-processors',
  datasource: 'Data sources',
};
const NAMES = { template: 'string with `{{ }}`', blocks: 'blocks' };

function typeOf(shape) {
  if (shape.oneOf) return shape.oneOf.map(code).join(', ');
  if (shape.element) return `${shape.kind} of ${typeOf(shape.element)}`;
  if (shape.kind === 'value') return describeType(shape.type);
  return shape.isObject ? 'object' : (NAMES[shape.kind] ?? shape.kind);
}

/** Those of a nested block follow it, as `block.option`. */
function optionsOf(schema, prefix = '') {
  return Object.entries(schema).flatMap(([name, field]) => [
    [prefix + name, field],
    ...optionsOf(field.shape.schema ?? {}, `${prefix}${name}.`),
  ]);
}

function optionTable(schema) {
  const rows = optionsOf(schema)
    .filter(([, { shape }]) => shape.kind !== 'refused')
    .map(([name, { shape, doc, required, default: fallback, aliases, sensitive }]) => [
      code(name),
      typeOf(shape),
      required ? 'required' : fallback === undefined ? '' : code(JSON.stringify(fallback)),
      [doc, aliases && `Also spelt ${aliases.map(code).join(', ')}.`, sensitive && 'Masked.'].filter(Boolean).join(' '),
    ]);
  return table(['Option', 'Type', 'Default', 'Meaning'], rows);
}

export async function loadComponents() {
  const all = Object.keys(KINDS).flatMap((kind) =>
    builtIns(kind).map(async ({ type, plugin, load }) => {
      const { summary, schema } = await load();
      const lacking = optionsOf(schema).flatMap(([name, { shape }]) => (shape.lacking ? code(name) : []));
      return { kind, type, plugin, summary, schema, lacking, file: `${kind}s/${type}.md` };
    }),
  );
  return Promise.all(all);
}

export function componentPage({ kind, type, plugin, summary, schema, lacking }) {
  const standsIn = plugin ? `It stands in for the one in \`github.com/hashicorp/${plugin}\`.` : [];
  const common = kind in STEP_SCHEMAS ? `It also takes the [options of every ${kind}](../README.md#${kind}s).` : [];
  const refused = lacking.length > 0 ? `Refused, since only the official plugin has them: ${lacking.join(', ')}.` : [];
  return page(`The \`${type}\` ${kind}`, summary, standsIn, optionTable(schema), common, refused);
}

export function componentIndex(components) {
  return Object.entries(KINDS).map(([kind, title]) => [
    `## ${title}`,
    components
      .filter((component) => component.kind === kind)
      .map(({ type, file, summary }) => `- [${code(type)}](${file}): ${summary.split(/(?<=\.) /)[0]}`)
      .join('\n'),
    kind in STEP_SCHEMAS ? [`Every ${kind}, a plugin's too, takes these:`, optionTable(STEP_SCHEMAS[kind])] : [],
    kind === 'provisioner' ? '`override = { NAME = { … } }` replaces options for the source of that name.' : [],
  ]);
}

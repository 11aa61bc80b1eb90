import type { Diagnostics } from '../diagnostics/diagnostic.js';
import type { Range } from '../diagnostics/source-file.js';
import type { Attribute, Block } from '../hcl/syntax/ast.js';
import { bodyContent } from '../hcl/syntax/content.js';
import type { Expression } from '../hcl/syntax/expression.js';
import { listItems } from '../hcl/syntax/static.js';
import { checkName, declare } from '../template/hcl2/declarations.js';

/** An `image` block as it is written. */
export interface ImageBlock {
  readonly name: string;
  /** The block's header. */
  readonly range: Range;
  readonly attributes: ReadonlyMap<string, Attribute>;
  /** The sound entries of `depends_on`. */
  readonly dependsOn: readonly Expression[];
}

const SCHEMA = {
  required: ['template'],
  attributes: [
    'for_each',
    'vars',
    'var_files',
    'only',
    'except',
    'depends_on',
    'ignore_vars',
    'watch',
    'max_age',
    'working_directory',
  ],
};

export function readImageBlocks(blocks: readonly Block[], diagnostics: Diagnostics): ImageBlock[] {
  const declared = new Map<string, ImageBlock>();
  for (const { labels, headerRange: range, body } of blocks) {
    const name = labels[0]?.text ?? '';
    checkName('image', name, range, diagnostics);
    const { attributes } = bodyContent(body, SCHEMA, diagnostics);
    const dependsOn = readDependsOn(attributes.get('depends_on')?.expression, diagnostics);
    declare(declared, 'image', name, { name, range, attributes, dependsOn }, diagnostics);
  }
  return [...declared.values()];
}

function readDependsOn(expression: Expression | undefined, diagnostics: Diagnostics): Expression[] {
  if (expression === undefined) return [];
  const refuse = ({ range }: Expression): void => {
    const detail = 'It takes a list of images without quotes, such as [image.base] or [image.base[each.key]].';
    diagnostics.error('invalid-option', 'Invalid "depends_on"', detail, range);
  };
  const items = listItems(expression);
  if (items === undefined) refuse(expression);
  items?.filter((item) => !namesImage(item)).forEach(refuse);
  return items?.filter(namesImage) ?? [];
}

function namesImage(item: Expression): boolean {
  return item.kind === 'traversal' && item.source.kind === 'variable' && item.source.name === 'image';
}

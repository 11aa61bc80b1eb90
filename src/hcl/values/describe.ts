import type { Type } from './type.js';

/** A short name for messages, with no article: `string`, `list of number`, `object`. */
export function describeType(type: Type): string {
  switch (type.kind) {
    case 'list':
    case 'set':
    case 'map':
      return type.element.kind === 'dynamic' ? type.kind : `${type.kind} of ${describeType(type.element)}`;
    case 'dynamic':
      return 'value of any type';
    default:
      return type.kind;
  }
}

/** The result of `describeType` with "a" or "an" before it. */
export function describeTypeWithArticle(type: Type): string {
  return `${type.kind === 'object' ? 'an' : 'a'} ${describeType(type)}`;
}

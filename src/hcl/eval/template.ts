import type { Range } from '../../diagnostics/source-file.js';
import type { Expression, TemplateExpression, TemplatePart } from '../syntax/expression.js';
import { describeTypeWithArticle } from '../values/describe.js';
import { STRING } from '../values/type.js';
import { stringValue, unknownValue, type Value } from '../values/value.js';
import { CONDITION } from './conditional.js';
import type { Context } from './context.js';
import { runLoop } from './loop.js';
import { markedIf } from './marks.js';

const SUMMARY = 'Invalid template interpolation value';

export function evaluateTemplate({ parts, range }: TemplateExpression, context: Context): Value {
  const writer = new TemplateWriter(range);
  writer.write(parts, context);
  return writer.result;
}

class TemplateWriter {
  readonly #range: Range;
  #text = '';
  #isKnown = true;
  #isSensitive = false;

  constructor(range: Range) {
    this.#range = range;
  }

  get result(): Value {
    return markedIf(this.#isSensitive, this.#isKnown ? stringValue(this.#text) : unknownValue(STRING));
  }

  write(parts: readonly TemplatePart[], context: Context): void {
    for (const part of parts) {
      if (typeof part === 'string') {
        this.#append(part, context);
      } else if (part.kind === 'if-directive') {
        const condition = this.#dependOn(context.evaluateAs(part.condition, CONDITION));
        if (condition.kind === 'bool') this.write(condition.value ? part.whenTrue : part.whenFalse, context);
      } else if (part.kind === 'for-directive') {
        this.#dependOn(runLoop(part.loop, context, (inside) => this.write(part.body, inside)));
      } else {
        this.#interpolate(part, context);
      }
    }
  }

  #interpolate(expression: Expression, context: Context): void {
    const value = this.#dependOn(context.evaluate(expression));
    if (value.kind === 'unknown') return;
    if ('value' in value) return this.#append(value.value.toString(), context);
    const detail =
      value.kind === 'null'
        ? 'This is null, which cannot be part of a string. Give it a fallback, such as with coalesce().'
        : `This is ${describeTypeWithArticle(value.type)}, which cannot be part of a string. Use join() or jsonencode().`;
    this.#dependOn(context.fail('invalid-operation', SUMMARY, detail, expression.range));
  }

  #append(text: string, context: Context): void {
    context.budget.grow(text.length, this.#text.length + text.length, this.#range);
    this.#text += text;
  }

  #dependOn(value: Value): Value {
    this.#isKnown &&= value.kind !== 'unknown';
    this.#isSensitive ||= value.sensitive === true;
    return value;
  }
}

import type { Command, Operand, Pipeline } from '../../go/template/ast.js';
import { parseGoTemplate } from '../../go/template/parser.js';
import { isBuiltIn } from '../../go/template/render.js';
import { isName } from '../../hcl/syntax/characters.js';
import { joinParts, quoted, type Part } from './hcl-text.js';

/** The expressions that stand for what a text refers to. */
export interface References {
  user(name: string): string;
  env(name: string): string;
  timestamp(): string;
}

type Arguments = readonly string[];

const TRANSLATIONS = new Map<string, (args: Arguments) => string | undefined>(
  Object.entries({
    isotime: (args: Arguments) => `legacy_isotime(${args.join(', ')})`,
    strftime: (args: Arguments) => `legacy_strftime(${args.join(', ')})`,
    uuid: () => 'uuidv4()',
    pwd: () => 'path.cwd',
    template_dir: () => 'abspath(path.root)',
    packer_version: () => 'packer.version',
    build_name: () => 'source.name',
    build_type: () => 'source.type',
    build: ([name = '']: Arguments) => (isName(name.slice(1, -1)) ? `build.${name.slice(1, -1)}` : undefined),
    split: ([text, separator, index]: Arguments) => index && `split(${separator ?? ''}, ${text ?? ''})[${index}]`,
    replace_all: ([from, to, text]: Arguments) => text && `replace(${text}, ${from ?? ''}, ${to ?? ''})`,
    replace: ([from, to, count, text]: Arguments) =>
      text && count?.startsWith('-') ? `replace(${text}, ${from ?? ''}, ${to ?? ''})` : undefined,
    printf: (args: Arguments) => (/^"(?:[^%"]|%s)*"$/.test(args[0] ?? '') ? `format(${args.join(', ')})` : undefined),
    aws_secretsmanager: ([name = '', key = 'null']: Arguments) => `aws_secretsmanager(${name}, ${key})`,
    ...Object.fromEntries(
      ['upper', 'lower', 'vault', 'consul_key', 'aws_secretsmanager_raw'].map((name) => [
        name,
        (args: Arguments) => `${name}(${args.join(', ')})`,
      ]),
    ),
  }),
);

const VARIABLE_CALL = /\b(user|env)\s+(?:`([^`]*)`|"([^"\\]*)")/g;

/**
 * An HCL expression for a legacy string. What HCL has no form for, such as `{{ .Path }}` or `{{if}}`, stays a `{{ }}`
 * call for the component, with the values of its variables put in. Throws `TemplateError`.
 */
export function translateText(text: string, references: References): string {
  if (!text.includes('{{')) return quoted(text);
  const parts: Part[] = [];
  for (const node of parseGoTemplate(text).body) {
    if (node.kind === 'text') parts.push(node.text);
    else if (node.kind !== 'action' || node.pipeline.targets.length > 0)
      return joinParts(keptAsCalls(text, references));
    else {
      const isLiteral = node.pipeline.commands.every(({ head }) => head.kind === 'literal');
      const expression = isLiteral ? undefined : translatePipeline(node.pipeline, references);
      parts.push(...(expression === undefined ? keptAsCalls(node.source, references) : [{ expression }]));
    }
  }
  return joinParts(parts);
}

/** The calls in a text that stay `{{ }}` text because they use a Packer function in a way that has no HCL2 form. */
export function legacyOnlyCalls(text: string): string[] {
  if (!text.includes('{{')) return [];
  const { body, calls } = parseGoTemplate(text);
  const usesPacker = (used: typeof calls): boolean =>
    used.some(({ name }) => !isBuiltIn(name) && name !== 'user' && name !== 'env');
  const anything = (): string => '""';
  const references = { user: anything, env: anything, timestamp: anything };
  const kept: string[] = [];
  for (const node of body) {
    if (node.kind === 'text') continue;
    if (node.kind !== 'action' || node.pipeline.targets.length > 0) return usesPacker(calls) ? [text] : [];
    const isKept = translatePipeline(node.pipeline, references) === undefined;
    if (isKept && usesPacker(parseGoTemplate(node.source).calls)) kept.push(node.source);
  }
  return kept;
}

function keptAsCalls(text: string, references: References): Part[] {
  return text.split(/(\{\{.*?\}\})/s).flatMap((piece, index) => {
    if (index % 2 === 0) return [piece];
    const parts: Part[] = [];
    let done = 0;
    for (const { 0: call, 1: kind, 2: raw, 3: plain, index: at } of piece.matchAll(VARIABLE_CALL)) {
      // A JSON string is a Go string too.
      parts.push(piece.slice(done, at), {
        expression: `jsonencode(${references[kind === 'env' ? 'env' : 'user'](raw ?? plain ?? '')})`,
      });
      done = at + call.length;
    }
    return [...parts, piece.slice(done)];
  });
}

function translatePipeline({ commands }: Pipeline, references: References): string | undefined {
  let piped: string[] = [];
  for (const command of commands) {
    const expression = translateCommand(command, piped, references);
    if (expression === undefined) return undefined;
    piped = [expression];
  }
  return piped[0];
}

function translateCommand({ head, args }: Command, piped: Arguments, references: References): string | undefined {
  if (head.kind !== 'function')
    return args.length + piped.length === 0 ? translateOperand(head, references) : undefined;
  if (head.name === 'timestamp') return references.timestamp();
  if (head.name === 'user' || head.name === 'env') {
    const [name] = args;
    return name?.kind === 'literal' && typeof name.value === 'string' ? references[head.name](name.value) : undefined;
  }
  const translated = args.map((operand) => translateOperand(operand, references));
  return translated.every((each) => each !== undefined)
    ? TRANSLATIONS.get(head.name)?.([...translated, ...piped])
    : undefined;
}

function translateOperand(operand: Operand, references: References): string | undefined {
  if (operand.kind === 'group') return translatePipeline(operand.pipeline, references);
  if (operand.kind === 'function') return translateCommand({ head: operand, args: [], offset: 0 }, [], references);
  if (operand.kind !== 'literal' || operand.value === undefined) return undefined;
  return typeof operand.value === 'string' ? quoted(operand.value) : String(operand.value);
}

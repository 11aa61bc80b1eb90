import { textOf, type Range, type SourceFile } from '../../../../diagnostics/source-file.js';
import type { CallExpression, Expression } from '../../../../hcl/syntax/expression.js';
import { indexKeys, itemsOf, references, type Reference } from '../../../../hcl/syntax/static.js';
import type { Choice } from './choice.js';
import {
  evaluableText,
  expressionsOf,
  nodesIn,
  type FileExpressions,
  type SyntaxNode,
  type WrittenExpression,
} from './hcl-expressions.js';

/** These functions give only a part of their arguments. */
const SELECTING_FUNCTIONS = new Set(['lookup', 'element', 'slice', 'coalescelist']);
/** These may use an argument for one value and drop it for another, but they seldom decide much. */
const OVERRIDING_FUNCTIONS = new Set(['replace', 'regex_replace', 'merge']);
const CLOCK_AND_CHANCE = new Set(['timestamp', 'legacy_isotime', 'legacy_strftime', 'uuidv4']);
const FILE_FUNCTIONS = new Set(['file', 'filebase64', 'fileexists', 'fileset']);
/** Matches the text of a template file that has a directive, or that selects inside an interpolation. */
const SELECTS_IN_TEMPLATE = /%\{|\$\{[^}]*(?:[?[]|lookup|element|slice|try|coalesce)/;

/**
 * Matches a conditional or a `build.*` value. Without an ignored variable, files that have neither need not be parsed
 * again.
 */
const MAY_HAVE_CONDITION = /\?|%\{|\bbuild(?:\.(?!name\b)|\[)/;

/** Finds the choices in an HCL2 template or in a project file. */
export class HclChoices {
  readonly #ignored: ReadonlySet<string>;
  readonly #locals: ReadonlyMap<string, Expression>;
  readonly #blocks: FileExpressions['blocks'];

  constructor(files: Iterable<SourceFile>, ignored: ReadonlySet<string>) {
    const distinct = [...new Set(files)];
    const mayChoose = ignored.size > 0 || distinct.some(({ text }) => MAY_HAVE_CONDITION.test(text));
    const all = mayChoose ? distinct.map(expressionsOf) : [];
    this.#ignored = ignored;
    this.#locals = new Map(all.flatMap(({ locals }) => locals));
    this.#blocks = all.flatMap(({ blocks }) => blocks);
  }

  /** The choices that can reach one `source` or `image` block, or a block of another type. They are sorted. */
  reaching(ownType: 'source' | 'image', ownHeader: Range): Choice[] {
    const isOwn = ({ file, start }: Range): boolean => file === ownHeader.file && start === ownHeader.start;
    const inBlocks = this.#blocks
      .filter(({ type, header }) => type !== ownType || header === undefined || isOwn(header))
      .flatMap(({ expressions }) => expressions);
    const locals = this.#localsUsedBy(inBlocks.map(({ expression }) => expression));
    const inLocals = Array.from(locals.values(), (expression) => ({ expression, loops: [] }));
    const choices = [...inBlocks, ...inLocals].flatMap((written) => this.#choicesIn(written));
    return choices.sort((a, b) => (a.sources.join() < b.sources.join() ? -1 : 1));
  }

  #choicesIn({ expression, loops }: WrittenExpression): Choice[] {
    const items = itemsOf(expression);
    if (items !== undefined) return items.flatMap((item) => this.#choicesIn({ expression: item, loops }));
    const deciders = [
      ...loops.filter((loop) => this.#usesStandIn(loop)).map(hasElements),
      ...nodesIn(expression).flatMap((node) => this.#decidersOf(node)),
    ];
    if (deciders.length === 0) return [];
    const locals = this.#localsUsedBy([expression, ...loops]);
    const involved = [expression, ...loops, ...locals.values()];
    const nodes = involved.flatMap(nodesIn);
    const variables = involved.flatMap(references).filter(({ root }) => root === 'var' || root === 'data');
    return [
      {
        sources: involved.map(({ range }) => textOf(range)),
        inputs: [...variables.map(evaluableText), ...nodes.flatMap(fileReadBy)],
        namedFiles: nodes.filter((node) => this.#readsNamedFile(node)).flatMap(fileReadBy),
        locals: Array.from(locals.keys(), (name) => `local.${name}`),
        deciders,
      },
    ];
  }

  #decidersOf(node: SyntaxNode): string[] {
    switch (node.kind) {
      case 'conditional':
      case 'if-directive':
        return this.#usesStandIn(node.condition) || this.#usesClockOrChance(node.condition)
          ? [enclosed(node.condition)]
          : [];
      case 'for':
      case 'for-directive':
        if (node.kind === 'for' && node.condition && this.#usesStandIn(node.condition)) return [enclosed(node)];
        return this.#usesStandIn(node.loop.collection) ? [hasElements(node.loop.collection)] : [];
      case 'traversal':
        return indexKeys(node.steps).some((key) => this.#usesStandIn(key)) ? [enclosed(node)] : [];
      case 'call':
        return this.#decidersOfCall(node);
      default:
        return [];
    }
  }

  #decidersOfCall(call: CallExpression): string[] {
    const [first] = call.args;
    if (this.#readsNamedFile(call)) return fileReadBy(call);
    if (OVERRIDING_FUNCTIONS.has(call.name)) return this.#usesStandIn(call) ? ['true'] : [];
    const isSelecting = SELECTING_FUNCTIONS.has(call.name);
    if (first === undefined || !(isSelecting || ['try', 'coalesce', 'templatefile'].includes(call.name))) return [];
    if (!this.#usesStandIn(call)) return [];
    if (isSelecting) return [enclosed(call)];
    if (call.name === 'try') return call.args.map((argument) => `can(${enclosed(argument)})`);
    if (call.name === 'coalesce') return call.args.map((argument) => `${enclosed(call)} == ${enclosed(argument)}`);
    const selects = `can(regex(${JSON.stringify(SELECTS_IN_TEMPLATE.source)}, file(${enclosed(first)})))`;
    return [`${selects} ? ${enclosed(call)} : ""`];
  }

  #readsNamedFile(node: SyntaxNode): boolean {
    if (node.kind !== 'call') return false;
    if (node.name === 'templatefile') return node.args.slice(0, 1).some((path) => this.#usesStandIn(path));
    return FILE_FUNCTIONS.has(node.name) && this.#usesStandIn(node);
  }

  #usesClockOrChance(expression: Expression): boolean {
    const nodes = [expression, ...this.#localsUsedBy([expression]).values()].flatMap(nodesIn);
    return nodes.some((node) => node.kind === 'call' && CLOCK_AND_CHANCE.has(node.name));
  }

  /** Whether it uses an ignored variable, or a value of the machine that is being built. */
  #usesStandIn(expression: Expression): boolean {
    if (references(expression).some(({ root, path }) => root === 'build' && path[0] !== 'name')) return true;
    if (this.#ignored.size === 0) return false;
    const involved = [expression, ...this.#localsUsedBy([expression]).values()];
    const isIgnored = ({ root, path: [name] }: Reference): boolean =>
      root === 'var' && (name === undefined || this.#ignored.has(name));
    return involved.flatMap(references).some(isIgnored);
  }

  /** Those that are used through other locals are included. */
  #localsUsedBy(expressions: readonly Expression[]): Map<string, Expression> {
    const used = new Map<string, Expression>();
    const waiting = [...expressions];
    for (let next = waiting.pop(); next !== undefined; next = waiting.pop()) {
      const usesOfLocals = references(next).filter(({ root }) => root === 'local');
      for (const name of usesOfLocals.flatMap(({ path }) => path[0] ?? [...this.#locals.keys()])) {
        const definition = this.#locals.get(name);
        if (definition === undefined || used.has(name)) continue;
        used.set(name, definition);
        waiting.push(definition);
      }
    }
    return used;
  }
}

function fileReadBy(node: SyntaxNode): string[] {
  if (node.kind !== 'call' || node.args[0] === undefined) return [];
  if (node.name === 'templatefile') return [`file(${enclosed(node.args[0])})`];
  return FILE_FUNCTIONS.has(node.name) ? [enclosed(node)] : [];
}

function hasElements(collection: Expression): string {
  return `length(${enclosed(collection)}) > 0`;
}

/** The line break ends a heredoc. */
function enclosed(expression: Expression): string {
  return `(${evaluableText(expression)}\n)`;
}

import path from 'node:path';
import type { Environment } from '../../../sdk/host.js';
import { bracketedItems, lookupCalls, shortName, splitOutside, stringLiteral } from './jinja-syntax.js';
import { isMapping, listOf, type Mapping } from './yaml-file.js';

/** A value that only the run can tell, such as a registered result. */
export const UNKNOWN = Symbol('unknown');
/** Stands in a path for a fact about the guest, such as its distribution. A fact is part of one name, so it is a `*`. */
export const ANY_NAME = '\uE000';
/** Stands for a path whose file has been added already, because a lookup such as `fileglob` found it. */
export const ALREADY_FOUND = '\uE001';

/** Variables that hold in one place only, such as a loop's `item`, each with the values that it may have. */
export type LocalVariables = Readonly<Record<string, readonly unknown[]>>;

const GUEST_FACT =
  /^(?:ansible_(?:facts|os_family|distribution\w*|lsb|system|architecture|machine|kernel|\w+_mgr|hostname|fqdn|virtualization_\w+)|inventory_hostname\w*|packer_build_name|packer_builder_type)$/;
const FACTS_WITH_PATHS = new Set(['env', 'user_dir', 'ansible_local']);
const MAX_DEPTH = 24;
const MAX_VALUES = 2000;

const TEXT_FILTERS = new Map<string, (text: string) => string>([
  ['lower', (text) => text.toLowerCase()],
  ['upper', (text) => text.toUpperCase()],
  ['trim', (text) => text.trim()],
  ['basename', (text) => path.posix.basename(text)],
  ['dirname', (text) => path.posix.dirname(text)],
]);
/** Filters whose result holds no value that their input lacks. */
const SELECTING_FILTERS = /^(?:list|sort|unique|string|mandatory|realpath|expanduser|(?:select|reject)(?:attr)?)$/;

/**
 * Every value that any file gives to each variable. Precedence and conditions are left out on purpose: a path that
 * could be read counts as read.
 */
export class Variables {
  readonly #definitions = new Map<string, Set<unknown>>();
  readonly #env: Environment;
  #count = 0;

  constructor(env: Environment) {
    this.#env = env;
  }

  /** Grows whenever a new value is learnt. */
  get count(): number {
    return this.#count;
  }

  define(name: string, value: unknown): void {
    const values = this.#definitions.get(name) ?? new Set();
    if (!values.has(value)) this.#count++;
    this.#definitions.set(name, values.add(value));
  }

  /** The values that text with `{{ }}` may have. There is none if it needs a variable that nothing defines. */
  render(value: unknown, local: LocalVariables, depth = 0): readonly unknown[] {
    if (typeof value !== 'string') return [value];
    if (value.includes('{%') || depth > MAX_DEPTH) return [UNKNOWN];
    const parts = value.trim().split(/\{\{-?(.*?)-?\}\}/s);
    const values = parts.flatMap((part, index) => {
      if (index % 2 === 1) return [this.evaluate(part.trim(), local, depth + 1)];
      return part === '' && parts.length > 1 ? [] : [[part]];
    });
    return values.reduce(joined);
  }

  /** The values that a Jinja expression may have. */
  evaluate(expression: string, local: LocalVariables, depth = 0): readonly unknown[] {
    if (depth > MAX_DEPTH) return [UNKNOWN];
    const evaluate = (part: string): readonly unknown[] => this.evaluate(part, local, depth + 1);
    const branches = splitOutside(expression, /\s(?:if|else)\s/g);
    if (branches.length > 1) return branches.filter((_, index) => index % 2 === 0).flatMap(evaluate);
    const operands = splitOutside(expression, /[+~]/g);
    if (operands.length > 1) return operands.map(evaluate).reduce(joined);
    const [operand = '', ...filters] = splitOutside(expression, /\|/g);
    return filters.reduce(
      (values, filter) => filtered(values, filter, evaluate),
      this.#operand(operand, local, depth + 1),
    );
  }

  #operand(operand: string, local: LocalVariables, depth: number): readonly unknown[] {
    const literal = stringLiteral(operand);
    if (literal !== undefined) return this.render(literal, local, depth);
    if (/^\d+$/.test(operand)) return [operand];
    if (operand === 'omit') return [''];
    if (/^\(.*\)$/s.test(operand)) return this.evaluate(operand.slice(1, -1).trim(), local, depth);
    if (/^\[.*\]$/s.test(operand)) return [bracketedItems(operand).map((item) => `{{ ${item} }}`)];
    const [call] = lookupCalls(operand);
    if (call?.index === 0 && operand.endsWith(')')) {
      if (call.plugin === 'first_found' || call.plugin === 'fileglob') return [ALREADY_FOUND];
      const variable = call.plugin === 'env' ? stringLiteral(call.terms[0] ?? '') : undefined;
      return [variable === undefined ? UNKNOWN : (this.#env[variable] ?? '')];
    }
    const [, name, accessors = ''] = /^(\w+)((?:\.\w+|\[[^[\]]+\])*)$/.exec(operand) ?? [];
    if (name === undefined) return [UNKNOWN];
    const render = (value: unknown): readonly unknown[] => this.render(value, local, depth);
    let values = this.#valuesOf(name, local).flatMap(render);
    for (const [, attribute, index = ''] of accessors.matchAll(/\.(\w+)|\[(.+?)\]/g)) {
      const keys = attribute === undefined ? this.evaluate(index.trim(), local, depth) : [attribute];
      const members = values.flatMap((value) => keys.flatMap((key) => membersAt(value, key)));
      values = members.flatMap(render);
    }
    return values;
  }

  #valuesOf(name: string, local: LocalVariables): readonly unknown[] {
    if (Object.hasOwn(local, name)) return local[name] ?? [];
    if (GUEST_FACT.test(name)) return [ANY_NAME];
    const isSetByAnsible = /^(?:ansible_\w+|hostvars|vars|groups|group_names)$/.test(name);
    return [...(this.#definitions.get(name) ?? (isSetByAnsible ? [UNKNOWN] : []))];
  }
}

/** Each way to put one value after another. */
function joined(firsts: readonly unknown[], seconds: readonly unknown[]): readonly unknown[] {
  if (firsts.length * seconds.length > MAX_VALUES) return [UNKNOWN];
  const join = (first: unknown, second: unknown): unknown => {
    if (typeof first === 'string' && typeof second === 'string') return first + second;
    return Array.isArray(first) && Array.isArray(second) ? [...listOf(first), ...listOf(second)] : UNKNOWN;
  };
  return [...new Set(firsts.flatMap((first) => seconds.map((second) => join(first, second))))];
}

function membersAt(value: unknown, key: unknown): readonly unknown[] {
  if (value === ALREADY_FOUND) return [value];
  if (value === ANY_NAME) return [typeof key === 'string' && !FACTS_WITH_PATHS.has(key) ? value : UNKNOWN];
  if (typeof value !== 'object' || value === null) return [UNKNOWN];
  const members = Object.entries(value as Mapping);
  const isAnyKey = typeof key !== 'string' || key.includes(ANY_NAME);
  return members.filter(([name]) => isAnyKey || name === key).map(([, member]) => member);
}

/** A mapping as the list that `dict2items` and `with_dict` make of it. */
export function itemsOf(value: unknown): unknown {
  return isMapping(value) ? Object.entries(value).map(([key, member]) => ({ key, value: member })) : UNKNOWN;
}

function filtered(
  values: readonly unknown[],
  filter: string,
  evaluate: (expression: string) => readonly unknown[],
): readonly unknown[] {
  const [, written = '', call = ''] = /^([\w.]+)\s*(\(.*\))?$/s.exec(filter) ?? [];
  const name = shortName(written);
  if (name === 'default' || name === 'd') return [...values, ...evaluate(bracketedItems(call)[0] ?? "''")];
  if (name === 'ternary') return bracketedItems(call).flatMap(evaluate);
  if (name === 'dict2items' && call === '') return values.map(itemsOf);
  if (name === 'flatten') return values.map((value) => (Array.isArray(value) ? listOf(value).flat(MAX_DEPTH) : value));
  if (SELECTING_FILTERS.test(name)) return values;
  const change = TEXT_FILTERS.get(name);
  return values.map((value) => {
    if (value === ANY_NAME) return value;
    return change !== undefined && typeof value === 'string' ? change(value) : UNKNOWN;
  });
}

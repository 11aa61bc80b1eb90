import { Failure } from '../diagnostics/failure.js';
import { closestName } from '../diagnostics/suggestion.js';
import { splitNameGlobs } from '../go/glob/name-glob.js';

export type Flag = { readonly doc: string } & (
  | { readonly kind: 'switch' }
  | { readonly kind: 'choice'; readonly choices: readonly string[] }
  /** `list` may be repeated, and `names` also splits at commas. */
  | { readonly kind: 'text' | 'count' | 'list' | 'names'; readonly placeholder: string }
);

export type FlagTable = Readonly<Record<string, Flag>>;

type ValueOf<F extends Flag> = F extends { kind: 'list' | 'names' }
  ? readonly string[]
  : F extends { kind: 'switch' }
    ? boolean | undefined
    : F extends { kind: 'count' }
      ? number | undefined
      : F extends { choices: readonly (infer Choice)[] }
        ? Choice | undefined
        : string | undefined;

export type FlagValues<Flags extends FlagTable> = { readonly [Name in keyof Flags]: ValueOf<Flags[Name]> };

export interface ParsedArguments<Flags extends FlagTable> {
  readonly flags: FlagValues<Flags>;
  /** Each flag that takes a value, in the order given. */
  readonly given: readonly (readonly [name: string, value: string])[];
  readonly operands: readonly string[];
}

const FLAG = /^--?([^=-][^=]*)(?:=(.*))?$/s;

/** Go's rules, with one dash or two, except that flags may also follow the operands. Throws `Failure`. */
export function parseArguments<Flags extends FlagTable>(table: Flags, args: readonly string[]): ParsedArguments<Flags> {
  const isList = ([, flag]: [string, Flag]): boolean => flag.kind === 'list' || flag.kind === 'names';
  const lists = new Map(
    Object.entries(table)
      .filter(isList)
      .map(([name]): [string, string[]] => [name, []]),
  );
  const singles = new Map<string, unknown>();
  const given: [string, string][] = [];
  const operands: string[] = [];
  const rest = [...args];
  for (let arg = rest.shift(); arg !== undefined; arg = rest.shift()) {
    const [, name, attached] = FLAG.exec(arg) ?? [];
    if (name === undefined) {
      operands.push(...(arg === '--' ? rest.splice(0) : [arg]));
      continue;
    }
    const flag = Object.hasOwn(table, name) ? table[name] : undefined;
    if (flag === undefined) throw unknownFlag(name, table);
    const text = attached ?? (flag.kind === 'switch' ? 'true' : rest.shift());
    if (text === undefined) throw new Failure(`The flag -${name} needs a value.`);
    given.push([name, text]);
    const list = lists.get(name);
    if (list) list.push(...(flag.kind === 'names' ? splitNameGlobs(text) : [text]));
    else singles.set(name, singleValue(name, flag, text));
  }
  return { flags: Object.fromEntries([...lists, ...singles]) as FlagValues<Flags>, given, operands };
}

function singleValue(name: string, flag: Flag, text: string): boolean | number | string {
  const refuse = (wanted: string): Failure => new Failure(`The flag -${name} takes ${wanted}, not "${text}".`);
  if (flag.kind === 'switch') {
    if (!/^(?:[01tf]|true|false)$/i.test(text)) throw refuse('true or false');
    return /^[1t]/i.test(text);
  }
  if (flag.kind === 'count') {
    if (!/^[+-]?\d+$/.test(text)) throw refuse('a whole number');
    return Math.max(0, Number(text));
  }
  if (flag.kind === 'choice' && !flag.choices.includes(text)) throw refuse(`one of ${flag.choices.join(', ')}`);
  return text;
}

function unknownFlag(name: string, table: FlagTable): Failure {
  const names = Object.keys(table);
  const nearest = closestName(name, names) ?? names.find((known) => known.startsWith(name));
  return new Failure(
    `There is no flag -${name}. ${nearest === undefined ? 'Use -h to list them.' : `Did you mean -${nearest}?`}`,
  );
}

/** As help shows it: `-var=NAME=VALUE`. */
export function flagSynopsis(name: string, flag: Flag): string {
  if (flag.kind === 'switch') return `-${name}`;
  return `-${name}=${flag.kind === 'choice' ? flag.choices.join('|') : flag.placeholder}`;
}

import { COLLECTION_FUNCTIONS } from './collections.js';
import { cryptoFunctions } from './crypto.js';
import type { Documented } from './define.js';
import { ENCODING_FUNCTIONS } from './encoding.js';
import type { FunctionEnvironment } from './environment.js';
import { fileFunctions } from './files.js';
import { FORMAT_FUNCTIONS } from './format.js';
import { LAZY_FUNCTIONS } from './lazy.js';
import { LIST_FUNCTIONS } from './lists.js';
import { MAP_FUNCTIONS } from './maps.js';
import { NETWORK_FUNCTIONS } from './network.js';
import { NUMBER_FUNCTIONS } from './numbers.js';
import { REGEX_FUNCTIONS } from './regex.js';
import { SET_FUNCTIONS } from './sets.js';
import { STRING_FUNCTIONS } from './strings.js';
import { timeFunctions } from './time.js';

type Functions = Readonly<Record<string, Documented>>;

/** The functions, grouped under the headings of the manual. */
export function functionGroups(environment: FunctionEnvironment): Readonly<Record<string, Functions>> {
  return {
    Strings: { ...STRING_FUNCTIONS, ...FORMAT_FUNCTIONS, ...REGEX_FUNCTIONS },
    Numbers: NUMBER_FUNCTIONS,
    Collections: { ...COLLECTION_FUNCTIONS, ...LIST_FUNCTIONS, ...MAP_FUNCTIONS, ...SET_FUNCTIONS },
    Encodings: ENCODING_FUNCTIONS,
    Files: fileFunctions(environment),
    Time: timeFunctions(environment),
    'Hashes and ids': cryptoFunctions(environment),
    Networks: NETWORK_FUNCTIONS,
    'Types and errors': LAZY_FUNCTIONS,
  };
}

/** Packer's functions by name, apart from those that reach a secret store or the process environment. */
export function standardFunctions(environment: FunctionEnvironment): ReadonlyMap<string, Documented> {
  return new Map(Object.values(functionGroups(environment)).flatMap((group) => Object.entries(group)));
}

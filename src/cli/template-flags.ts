import { Failure } from '../diagnostics/failure.js';
import type { PlanRequest } from '../engine/commands/requests.js';
import type { TemplateRequest, VariableSource } from '../template/model/request.js';
import type { Invocation } from './command.js';
import type { FlagTable } from './flags.js';

/** For every command that loads a template. */
export const TEMPLATE_FLAGS = {
  var: { kind: 'list', placeholder: 'NAME=VALUE', doc: 'Set a variable. May be repeated.' },
  'var-file': { kind: 'list', placeholder: 'FILE', doc: 'Read variables from an HCL or JSON file. May be repeated.' },
  'vars-in-order': { kind: 'switch', doc: 'In a legacy template, let a -var-file beat an earlier -var.' },
  'config-type': {
    kind: 'choice',
    choices: ['hcl2', 'json'],
    doc: 'The format of a template whose name does not tell it.',
  },
  only: { kind: 'names', placeholder: 'PATTERNS', doc: 'Take only the builds whose names match.' },
  except: {
    kind: 'names',
    placeholder: 'PATTERNS',
    doc: 'Leave out the builds and post-processors whose names match.',
  },
  'prefer-builtin': { kind: 'switch', doc: "Let built-in components stand in for HashiCorp's required plugins." },
  'ignore-prerelease-plugins': { kind: 'switch', doc: 'Pass over installed plugins whose version ends in -dev.' },
  'use-sequential-evaluation': {
    kind: 'switch',
    doc: 'Accepted for Packer: locals and data sources work in any order.',
  },
  strict: { kind: 'switch', doc: 'Fail on warnings too.' },
} as const satisfies FlagTable;

export const JSON_FLAG = { json: { kind: 'switch', doc: 'Print the result as JSON.' } } as const satisfies FlagTable;

type TemplateInvocation = Invocation<typeof TEMPLATE_FLAGS>;

export function onlyOperand(operands: readonly string[], what: string): string {
  const [first, second] = operands;
  if (first === undefined) throw new Failure(`Name ${what}. Use -h for help.`);
  if (second !== undefined)
    throw new Failure(
      `Name just one: "${second}" follows "${first}". If it belongs to a flag, quote the flag's value.`,
    );
  return first;
}

/** `-` reads the template from standard input. */
export async function templateRequest(invocation: TemplateInvocation): Promise<PlanRequest> {
  const path = onlyOperand(invocation.operands, 'a template: a file, or a folder such as "."');
  return { ...requestOptions(invocation), path, ...(path === '-' && { content: await invocation.terminal.readAll() }) };
}

export function requestOptions({ flags, given }: TemplateInvocation): Omit<PlanRequest, 'path'> {
  const format: TemplateRequest['format'] = flags['config-type'] === 'json' ? 'legacy' : flags['config-type'];
  return {
    format,
    variables: given.flatMap(([name, text]) => variableSource(name, text)),
    varsInOrder: flags['vars-in-order'],
    only: flags.only,
    except: flags.except,
    preferBuiltin: flags['prefer-builtin'],
    ignorePrereleasePlugins: flags['ignore-prerelease-plugins'],
    strict: flags.strict,
  };
}

function variableSource(flag: string, text: string): VariableSource[] {
  if (flag === 'var-file') return [{ kind: 'file', path: text }];
  if (flag !== 'var') return [];
  const equals = text.indexOf('=');
  // The text is not shown: it may be a secret whose name was left out.
  if (equals < 1) throw new Failure('The flag -var takes NAME=VALUE, and one was given with no name and "=" in it.');
  return [{ kind: 'assignment', name: text.slice(0, equals), value: text.slice(equals + 1), origin: '-var' }];
}

import type { CheckContext } from '../../sdk/schema/checks.js';

const TAG = /^\w[\w.-]{0,127}$/;
const REGISTRY = /^(?:[a-z\d](?:[a-z\d-]*[a-z\d])?(?:\.[a-z\d](?:[a-z\d-]*[a-z\d])?)*|\[[a-f\d:]+\])(?::\d+)?$/i;
const PATH_PART = /^[a-z\d]+(?:(?:[._]|__|-+)[a-z\d]+)*$/;
const NAME_AND_TAG = /^(.*):([^:/]*)$/s;
const LONGEST_NAME = 255;

export function checkTag(option: Parameters<CheckContext['error']>[0], tag: string, { error }: CheckContext): void {
  const problem = tagProblem(tag);
  if (problem !== undefined) error(option, problem);
}

/** For a repository to which another option adds a tag. */
export function checkHasNoTag(repository: string, { error }: CheckContext): void {
  const [, , tag] = NAME_AND_TAG.exec(repository) ?? [];
  if (tag !== undefined)
    error('repository', `"${repository}" ends in the tag "${tag}", but a tag is set separately too.`);
}

/** The repository may end in a tag. */
export function checkRepository(repository: string, { error }: CheckContext): void {
  const problem = repositoryProblem(repository);
  if (problem !== undefined) error('repository', `Docker would refuse the name "${repository}". ${problem}`);
}

function tagProblem(tag: string): string | undefined {
  if (TAG.test(tag)) return undefined;
  return `"${tag}" is not a Docker tag, which has up to 128 letters, digits, "_", "." and "-", and does not start with "." or "-".`;
}

function repositoryProblem(repository: string): string | undefined {
  if (repository.includes('://')) return 'Leave out the scheme, such as "https://".';
  if (repository.includes('@')) return 'A name that is given to an image cannot hold a digest.';
  const [, name = repository, tag] = NAME_AND_TAG.exec(repository) ?? [];
  return nameProblem(name) ?? (tag === undefined ? undefined : tagProblem(tag));
}

function nameProblem(name: string): string | undefined {
  const [first = '', ...rest] = name.split('/');
  const hasRegistry = rest.length > 0 && REGISTRY.test(first) && /[.:]/.test(first);
  const wrong = (hasRegistry ? rest : [first, ...rest]).find((part) => !PATH_PART.test(part));
  if (wrong === '') return 'It has an empty part before or after a "/".';
  if (wrong !== undefined && PATH_PART.test(wrong.toLowerCase()))
    return `"${wrong}" must be in lower case. The function lower() converts it.`;
  if (wrong !== undefined)
    return `"${wrong}" may hold only lower-case letters and digits, with ".", "_", "__" or dashes between them.`;
  if (/^[a-f\d]{64}$/.test(name)) return "It looks like an image's id.";
  return name.length > LONGEST_NAME ? `It is longer than ${LONGEST_NAME} characters.` : undefined;
}

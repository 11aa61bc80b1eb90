import path from 'node:path';
import type { Image, ImageOptions } from '../../project/model.js';
import type { Host } from '../../sdk/host.js';
import type { VariableAssignment } from '../../template/model/request.js';
import type { PlanRequest } from '../commands/requests.js';

/** An image whose options are sound, with the patterns that choose among its template's builds. */
export interface ImageTarget extends Required<Pick<PlanRequest, 'only' | 'except'>> {
  readonly image: Image;
  readonly options: ImageOptions;
}

/**
 * Makes the request for one image's template from the request for the project. Flags carry over. The variables do not,
 * since they are the project file's.
 */
export function imageRequest<Request extends PlanRequest>(
  request: Request,
  { image, options, only, except }: ImageTarget,
  assignments: readonly VariableAssignment[] | undefined,
  userHost: Host,
): Request {
  const { template, varFiles, workingDirectory } = options;
  // The paths are those that a user would type in the working folder, since a template sees them in `path.root`.
  const typed = (file: string): string => path.relative(workingDirectory, file) || '.';
  const files = varFiles.map((file) => ({ kind: 'file', path: typed(file), isShared: true }) as const);
  return {
    ...request,
    path: typed(template),
    content: undefined,
    format: undefined,
    userFolder: userHost.cwd,
    variables: [...files, ...(assignments ?? [])],
    namePrefix: buildName(image, ''),
    only,
    except,
  };
}

/** The name that a project gives to one of an image's builds. */
export function buildName(image: Pick<Image, 'name'>, nameInTemplate: string): string {
  return `${image.name}/${nameInTemplate}`;
}

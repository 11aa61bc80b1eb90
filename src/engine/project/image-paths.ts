import fs from 'node:fs';
import path from 'node:path';
import type { Diagnostics } from '../../diagnostics/diagnostic.js';
import { didYouMean } from '../../diagnostics/suggestion.js';
import type { ImageOptions } from '../../project/model.js';
import { findProjectFile } from '../../project/project-file.js';
import type { Host } from '../../sdk/host.js';
import { statIfPresent } from '../../system/fs/stat-if-present.js';

/** Reports each path of an image that leads nowhere, on the line of the project file that has it. */
export function checkImagePaths(options: ImageOptions, host: Host, diagnostics: Diagnostics): void {
  const { template, varFiles, workingDirectory } = options;
  const shown = (file: string): string => path.relative(host.cwd, file) || '.';
  const paths = [
    ['template', template],
    ['working_directory', workingDirectory],
    ...varFiles.map((file) => ['var_files', file] as const),
  ] as const;
  for (const [option, file] of paths.filter(([, each]) => !fs.existsSync(each))) {
    const detail = `"${shown(file)}" does not exist.${didYouMean(path.basename(file), siblingsOf(file))} Paths start at the project file's folder.`;
    diagnostics.error('unreadable-file', `Invalid "${option}"`, detail, options.rangeOf(option));
  }
  if (statIfPresent(workingDirectory)?.isDirectory() === false) {
    const detail = `"${shown(workingDirectory)}" is a file, not a folder.`;
    diagnostics.error('invalid-option', 'Invalid "working_directory"', detail, options.rangeOf('working_directory'));
  }
  if (findProjectFile({ path: template }, host) !== undefined) {
    const detail = `"${shown(template)}" is a project, and a project cannot hold another. Name a template's file or folder.`;
    diagnostics.error('no-template', 'Invalid "template"', detail, options.rangeOf('template'));
  }
}

function siblingsOf(file: string): string[] {
  try {
    return fs.readdirSync(path.dirname(file));
  } catch {
    return [];
  }
}

import type { Command } from './command.js';

export interface CommandEntry {
  readonly summary: string;
  readonly load: () => Promise<{ readonly command: Command }>;
}

/** By the words that call them. Each is loaded only when it is run. */
export const COMMANDS: ReadonlyMap<string, CommandEntry> = new Map(
  Object.entries({
    build: { summary: 'build the images of a template', load: () => import('./commands/build.js') },
    cleanup: { summary: 'remove what a killed build left behind', load: () => import('./commands/cleanup.js') },
    console: { summary: "try expressions with a template's values", load: () => import('./commands/console.js') },
    fmt: { summary: 'format HCL2 templates and var-files', load: () => import('./commands/fmt.js') },
    inspect: { summary: 'list what a template holds', load: () => import('./commands/inspect.js') },
    validate: { summary: 'check a template without building', load: () => import('./commands/validate.js') },
    version: { summary: 'print the version', load: () => import('./commands/version.js') },
  }),
);

import type { Command } from './command.js';

export interface CommandEntry {
  readonly summary: string;
  readonly load: () => Promise<{ readonly command: Command }>;
}

async function plugins(name: 'install' | 'installed' | 'remove' | 'required'): Promise<{ command: Command }> {
  const commands = await import('./commands/plugins.js');
  return { command: commands[name] };
}

/** The commands, by the words that call them. Each is loaded only when it is run. */
export const COMMANDS: ReadonlyMap<string, CommandEntry> = new Map(
  Object.entries({
    build: { summary: 'build the images of a template', load: () => import('./commands/build.js') },
    cleanup: { summary: 'remove what a killed build left behind', load: () => import('./commands/cleanup.js') },
    console: { summary: "try expressions with a template's values", load: () => import('./commands/console.js') },
    fix: { summary: 'bring old options in a legacy template up to date', load: () => import('./commands/fix.js') },
    fmt: { summary: 'format HCL2 templates and var-files', load: () => import('./commands/fmt.js') },
    hcl2_upgrade: { summary: 'turn a legacy template into HCL2', load: () => import('./commands/hcl2-upgrade.js') },
    init: { summary: 'install the plugins that a template requires', load: () => import('./commands/init.js') },
    inspect: { summary: 'list what a template holds', load: () => import('./commands/inspect.js') },
    plan: { summary: 'say which builds would run, and why', load: () => import('./commands/plan.js') },
    'plugins install': { summary: 'install a plugin', load: () => plugins('install') },
    'plugins installed': { summary: 'list the installed plugins', load: () => plugins('installed') },
    'plugins remove': { summary: 'remove a plugin', load: () => plugins('remove') },
    'plugins required': { summary: 'list the plugins that a template requires', load: () => plugins('required') },
    validate: { summary: 'check a template without building', load: () => import('./commands/validate.js') },
    version: { summary: 'print the version', load: () => import('./commands/version.js') },
  }),
);

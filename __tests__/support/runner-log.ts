const COMMANDS = `add-mask add-matcher add-path debug echo endgroup error group notice remove-matcher save-state set-env
  set-output stop-commands warning`.split(/\s+/);
const ESCAPES: Record<string, string> = { '%0D': '\r', '%0A': '\n', '%3A': ':', '%2C': ',', '%25': '%' };

interface Command {
  name: string;
  properties: Record<string, string>;
  data: string;
}

/** Reads a step's output as the runner does: which lines are commands that it obeys, and which are shown as text. */
export function readRunnerLog(output: string) {
  const commands: Command[] = [];
  const lines: string[] = [];
  let stopToken: string | undefined;
  for (const line of output.split(/\r\n|[\r\n]/)) {
    const command = parseCommand(line, stopToken === undefined ? COMMANDS : [stopToken]);
    if (command === undefined) lines.push(line);
    else if (stopToken !== undefined) stopToken = undefined;
    else if (command.name === 'stop-commands') stopToken = command.data;
    else commands.push(command);
  }
  const named = (...names: string[]) => commands.filter(({ name }) => names.includes(name));
  return {
    commands,
    /** The lines that are no commands. The runner's masks are not applied, so a leak shows. */
    log: lines.join('\n'),
    masks: named('add-mask').map(({ data }) => data),
    groups: named('group').map(({ data }) => data),
    annotations: named('error', 'warning', 'notice').map(({ name, properties, data }): Record<string, string> => ({
      severity: name,
      ...properties,
      message: data,
    })),
  };
}

function parseCommand(line: string, known: string[]): Command | undefined {
  // The older form acts anywhere in a line.
  for (const form of [/^[\s\u0085]*::([^ ]*?)(?: (.*?))?::(.*)$/s, /##\[([^ \]]*)(?: ([^\]]*))?\](.*)$/s]) {
    const [, name = '', listed = '', data = ''] = form.exec(line) ?? [];
    if (!known.includes(name.toLowerCase())) continue;
    const properties = [...listed.matchAll(/([^,=]+)=([^,]+)/g)].map(([, key, value]) => [
      key,
      value.replace(/%(0D|0A|3A|2C|25)/g, (escape) => ESCAPES[escape]),
    ]);
    return {
      name: name.toLowerCase(),
      properties: Object.fromEntries(properties),
      data: data.replace(/%(0D|0A|25)/g, (escape) => ESCAPES[escape]),
    };
  }
  return undefined;
}

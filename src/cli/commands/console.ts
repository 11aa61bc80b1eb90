import { Diagnostics } from '../../diagnostics/diagnostic.js';
import { decodeSource } from '../../diagnostics/read-source.js';
import { SourceFile } from '../../diagnostics/source-file.js';
import { inspectTemplate, withTemplate } from '../../engine/commands/inspect.js';
import { variablesText } from '../../presentation/inspection-text.js';
import type { Session } from '../../engine/session/session.js';
import { displayValue } from '../../engine/commands/value-display.js';
import type { Template } from '../../template/model/template.js';
import { defineCommand, type Invocation } from '../command.js';
import { requestOptions, TEMPLATE_FLAGS, templateRequest } from '../template-flags.js';

const HELP = {
  hcl2: 'Type an expression, such as upper(var.region), to see its value.',
  legacy: 'Type text with {{ }} calls, such as {{user `region`}}, to see it rendered. For HCL2, use -config-type=hcl2.',
};

type ConsoleInvocation = Invocation<typeof TEMPLATE_FLAGS>;

export const command = defineCommand({
  usage: '[flags] [TEMPLATE]',
  description:
    "Evaluates what you type with a template's variables and locals. From a pipe, it prints the result of the last line.",
  flags: TEMPLATE_FLAGS,
  async run(invocation) {
    const { operands, flags, session, terminal } = invocation;
    const empty = Buffer.from(flags['config-type'] === 'hcl2' ? '' : '{}');
    const request =
      operands.length > 0
        ? await templateRequest(invocation)
        : { ...requestOptions(invocation), path: '-', content: empty };
    const converse = terminal.isInteractive ? answerEach : answerLast;
    const { ok, result } = await withTemplate(request, session, (template) => converse(template, invocation));
    return ok && result ? 0 : 1;
  },
});

async function answerEach(template: Template, { terminal, printer, session }: ConsoleInvocation): Promise<boolean> {
  for (;;) {
    const line = await terminal.readLine('> ', session.signal).catch(() => undefined);
    if (line === undefined || line.trim() === 'exit') return true;
    const text = await answer(line, template, session);
    if (text) printer.say(text);
  }
}

async function answerLast(template: Template, { terminal, printer, session }: ConsoleInvocation): Promise<boolean> {
  const diagnostics = new Diagnostics();
  const input = decodeSource(await terminal.readAll(), { name: '<console>' }, diagnostics);
  if (input === undefined) return session.report(diagnostics).ok;
  let last: string | undefined = '';
  for (const line of input.text.split('\n').filter((text) => text.trim() !== '')) {
    if (line.trim() === 'exit') break;
    last = await answer(line, template, session);
    if (last === undefined) return false;
  }
  printer.say(last);
  return true;
}

/** Undefined once an error has been reported. */
async function answer(line: string, template: Template, session: Session): Promise<string | undefined> {
  const text = line.trim();
  if (text === '') return '';
  if (text === 'help')
    return `${HELP[template.format]}\n"variables" lists the variables, and "exit" or Ctrl-D ends the console.`;
  if (text === 'variables') return variablesText(inspectTemplate(template, session));
  const diagnostics = new Diagnostics();
  const value = await template.evaluateText(new SourceFile('<console>', text), diagnostics);
  return session.report(diagnostics).ok ? displayValue(value, session.redactor) : undefined;
}

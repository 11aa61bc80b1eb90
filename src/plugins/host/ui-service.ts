import type { Progress, Ui } from '../../sdk/ui.js';
import { untilAborted } from '../../system/waiting.js';
import { asNumber, asText, Fields } from '../wire/fields.js';
import { unknownMethod, type Handler } from '../wire/rpc.js';

/** Whether the call carries a line of text for the user. */
export function isUiMessage(method: string): boolean {
  return method === 'Ui.Say' || method === 'Ui.Message' || method === 'Ui.Error';
}

/** Serves a plugin's `Ui` calls. */
export function uiService(ui: Ui, signal: AbortSignal): Handler {
  const transfers = new Map<string, Progress>();
  let count = 0;
  // A plugin waits for each reply, so a late reply keeps it from saying more than the log can take.
  const replyWhenShown = async (): Promise<null> => {
    const backlog = ui.backlog?.();
    if (backlog !== undefined) await untilAborted(backlog, signal).catch(() => undefined);
    return null;
  };
  return async (method, argument) => {
    const fields = new Fields(argument);
    const text = asText(argument).replace(/\r?\n$/, '');
    const [, token = '', name] = /^Ui(.*)\.(\w+)$/.exec(method) ?? [];
    switch (name) {
      case 'Say':
        ui.say(text);
        return replyWhenShown();
      case 'Message':
        ui.message(text);
        return replyWhenShown();
      case 'Error':
        ui.error(text);
        return replyWhenShown();
      case 'Machine':
        ui.machine(fields.text('Category'), ...fields.texts('Args'));
        return replyWhenShown();
      case 'Ask': {
        const answer = await ui.ask(text, signal);
        if (answer === undefined) ui.say(`There is no terminal, so this gets its default answer: ${text}`);
        return answer ?? '';
      }
      case 'NewTrackProgress': {
        const progress = ui.progress(fields.text('Src'), fields.number('TotalSize') || undefined);
        progress.add(fields.number('CurrentSize'));
        transfers.set(String(++count), progress);
        return String(count);
      }
      case 'Add':
        transfers.get(token)?.add(asNumber(argument));
        return null;
      case 'Close':
        transfers.get(token)?.close();
        transfers.delete(token);
        return null;
      default:
        return unknownMethod(method);
    }
  };
}

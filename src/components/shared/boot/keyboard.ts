import { Failure } from '../../../diagnostics/failure.js';
import type { JsonRecord } from '../../../sdk/cleanup.js';
import type { LookupContext } from '../../../sdk/component.js';
import type { Check } from '../../../sdk/schema/checks.js';
import { field, type ConfigOf } from '../../../sdk/schema/field.js';
import { sleep } from '../../../system/waiting.js';
import { parseDuration } from '../../../go/time/duration.js';
import { LEFT_SHIFT, parseBootCommand } from './boot-command.js';
import type { VncClient } from './vnc.js';

export const bootSchema = {
  boot_wait: field.duration({
    doc: 'How long to wait after the machine starts. Unset, it is 10 s if there are keys to type. As in Packer, `0s` means 10 s too; a negative time turns the wait off.',
  }),
  boot_command: field.templates({
    doc: 'Keys to type, with `<enter>`, `<f1>`, `<wait5s>`, `<leftCtrlOn>` and the like. It sees `{{ .HTTPIP }}`, `{{ .HTTPPort }}`, `{{ .Name }}` and `{{ .SSHPublicKey }}`.',
  }),
  boot_steps: field.templateLists({ doc: 'In place of `boot_command`: pairs of keys and a description for the log.' }),
  boot_key_interval: field.duration({
    doc: 'The time after each press and release. `PACKER_KEY_INTERVAL`, or 100 ms, unless set.',
  }),
  boot_keygroup_interval: field.duration({ doc: 'A further pause after each of `boot_steps`.' }),
  disable_vnc: field.bool({ default: false, doc: 'Never connects over VNC, so nothing can be typed.' }),
};

type BootConfig = ConfigOf<typeof bootSchema>;

const USUAL_KEY_INTERVAL = 100;
const USUAL_BOOT_WAIT = 10_000;
const SAMPLE_DATA = { HTTPIP: '10.0.2.2', HTTPPort: 8000, Name: 'name', SSHPublicKey: 'key' };

export function hasKeys({ boot_command, boot_steps }: BootConfig): boolean {
  return boot_command.length + boot_steps.length > 0;
}

/** Templates without a boot command set `boot_wait` too, to hold back the first login. */
export function bootWait(config: BootConfig): number {
  if (config.disable_vnc || (config.boot_wait === undefined && !hasKeys(config))) return 0;
  return config.boot_wait || USUAL_BOOT_WAIT;
}

function stepsOf(
  { boot_command, boot_steps }: BootConfig,
  data: JsonRecord,
): { keys: string; description?: string | undefined }[] {
  if (boot_steps.length === 0) return [{ keys: boot_command.map((part) => part.render(data)).join('') }];
  return boot_steps.map(([keys, description]) => ({
    keys: keys?.render(data) ?? '',
    description: description?.render(data),
  }));
}

export const bootChecks: readonly Check<BootConfig>[] = [
  (config, { error }) => {
    if (config.boot_command.length > 0 && config.boot_steps.length > 0)
      error('boot_steps', 'Set "boot_command" or "boot_steps", not both.');
    if (config.disable_vnc && hasKeys(config))
      error('disable_vnc', 'Keys are typed over VNC, so it cannot be off when there are some.');
  },
  (config, { error, warn }) => {
    const entries = [
      ...config.boot_command.map((keys, index) => [['boot_command', index], keys] as const),
      ...config.boot_steps.map(([keys], index) => [['boot_steps', index, 0], keys] as const),
    ];
    for (const [option, keys] of entries) {
      try {
        parseBootCommand(keys?.render(SAMPLE_DATA) ?? '', (detail) => warn(option, detail));
      } catch (thrown) {
        if (!(thrown instanceof Failure)) throw thrown;
        error(option, thrown.message);
      }
    }
  },
];

export async function typeBootKeys(
  config: BootConfig,
  data: JsonRecord,
  keyboard: Pick<VncClient, 'key'>,
  { ui, host, signal }: LookupContext,
): Promise<void> {
  const interval = config.boot_key_interval || parseDuration(host.env.PACKER_KEY_INTERVAL ?? '') || USUAL_KEY_INTERVAL;
  for (const { keys, description } of stepsOf(config, data)) {
    ui.say(description ? `Typing boot command for: ${description}` : 'Typing the boot command over VNC...');
    for (const action of parseBootCommand(keys)) {
      if (action.kind === 'wait') {
        await sleep(action.milliseconds, signal);
        continue;
      }
      const held = action.needsShift ? [LEFT_SHIFT, action.keysym] : [action.keysym];
      const events = [
        ...(action.kind === 'release' ? [] : held.map((keysym) => [keysym, true] as const)),
        ...(action.kind === 'hold' ? [] : held.toReversed().map((keysym) => [keysym, false] as const)),
      ];
      for (const [keysym, isDown] of events) {
        keyboard.key(keysym, isDown);
        await sleep(interval, signal);
      }
    }
    await sleep(config.boot_keygroup_interval ?? 0, signal);
  }
}

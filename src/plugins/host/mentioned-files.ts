// A plugin does not say what it reads, so its files are guessed from the texts in its options.
import fs from 'node:fs';
import path from 'node:path';
import picomatch from 'picomatch';
import { isWithin } from '../../system/fs/is-within.js';
import { walkValue } from '../../hcl/values/value.js';
import type { ComponentKind, ConfigureContext, Inputs } from '../../sdk/component.js';
import { hostPath, type Host } from '../../sdk/host.js';
import type { Settings } from '../../sdk/schema/settings.js';
import { checkoutOf } from '../../system/fs/checkout.js';
import { globMatches } from '../../system/fs/glob-matches.js';

/** Options that name what a plugin writes, or a place on the guest. A `containerfile` is neither. */
const NOT_AN_INPUT = /output|export|target|destination|remote|staging|container(?!_?file)|mount|device|^ssh_|^winrm_/;
/** These words name an output only at the end of an option's name: `log_file` is one, and `log_config_file` is not. */
const ENDS_AS_OUTPUT = /(?:^|_)(?:log|out|dest|report|download)(?:_(?:file|path|dir|directory))?$/;
const LEAVES_FILES_OUT = /exclude|ignore|skip/;
/** In any other option, `*` or `.` is more likely a filter than the whole working folder. */
const TAKES_FILES = /(?:^|_)(?:sources?|src|upload|files|scripts|include|context|local)(?:_(?:path|dir|directory)s?)?$/;
/** As in `--vars=prod.yml` and `@prod.yml`. */
const BEFORE_A_PATH = /^(?:--?[\w-]+=@?|@)/;

interface Mention {
  readonly option: string;
  readonly text: string;
}

export function mentionedFiles(
  kind: ComponentKind,
  settings: Settings,
  context: ConfigureContext,
): Required<Pick<Inputs, 'files' | 'likelyFiles'>> {
  const mentions = mentionsIn(settings, context);
  const plain = mentions.flatMap((mention) => plainPath(mention, context.host));
  const indirect = mentions.flatMap((mention) => indirectPaths(mention, context.host));
  // A post-processor's options often name what the build has made.
  if (kind === 'post-processor') return { files: [], likelyFiles: [...plain, ...indirect] };
  return { files: plain, likelyFiles: indirect };
}

function mentionsIn(settings: Settings, context: ConfigureContext): Mention[] {
  return [...settings.entries].flatMap(([option, setting]) => {
    if (NOT_AN_INPUT.test(option) || ENDS_AS_OUTPUT.test(option)) return [];
    if (setting.kind === 'blocks') return setting.blocks.flatMap((block) => mentionsIn(block, context));
    const texts = [...walkValue(setting.value)].map((part) =>
      part.kind === 'string' ? render(part.value, context) : '',
    );
    return texts.filter((text) => text !== '').map((text) => ({ option, text }));
  });
}

function render(written: string, { interpolator }: ConfigureContext): string {
  try {
    return interpolator.render(written) ?? '';
  } catch {
    // The text has `{{ }}` calls that only the plugin can render.
    return '';
  }
}

/** The text itself, if it is a path that exists in the checkout. */
function plainPath({ option, text }: Mention, host: Host): string[] {
  const file = hostPath(host, text);
  if (text === '' || !fs.existsSync(file)) return [];
  // Every builder takes this option from Packer's SDK, so it is no guess, even if it names the working folder.
  if (option === 'http_directory') return [text];
  return isNear(text, host) && !isWithin(file, host.cwd) ? [text] : [];
}

/** The path inside a flag, the matches of a pattern, or the working folder itself. */
function indirectPaths({ option, text }: Mention, host: Host): string[] {
  if (LEAVES_FILES_OUT.test(option) || text.includes('\n')) return [];
  if (fs.existsSync(hostPath(host, text))) {
    const isAroundUs = !path.isAbsolute(text) && isWithin(hostPath(host, text), host.cwd);
    return TAKES_FILES.test(option) && (isAroundUs || hostPath(host, text) === host.cwd) ? [text] : [];
  }
  const bare = text.replace(BEFORE_A_PATH, '');
  const { base, glob } = picomatch.scan(bare.replaceAll(path.sep, '/'));
  if (glob === '') return plainPath({ option, text: bare }, host);
  const namesSomething = /\w/.test(bare.replace(/\[.*?\]/g, ''));
  const isPattern = /[*?[{]/.test(glob) && !/^!|[()|]/.test(bare) && (namesSomething || TAKES_FILES.test(option));
  return isPattern && isNear(base, host) && fs.existsSync(hostPath(host, base)) ? globMatches(bare, host) : [];
}

function isNear(text: string, host: Host): boolean {
  const file = hostPath(host, text);
  return text.startsWith('..') || file.startsWith(host.cwd) || isWithin(checkoutOf(host.cwd) ?? host.cwd, file);
}

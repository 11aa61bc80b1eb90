// What the programs that host scripts commonly run do with their arguments.

const names = (list: string): ReadonlySet<string> => new Set(list.split(' '));

/** Words that come before the command proper. */
export const PREFIXES = names(
  'if then else elif fi do done while until ! { } time exec sudo env nohup export local readonly',
);
export const SHELLS = names('sh bash dash zsh ksh source .');
/** Their arguments are not files that they read. */
export const READ_NO_FILE = names(
  'echo printf true false : exit return set unset shift sleep wait trap date test [ [[ mkdir touch rm rmdir chmod chown ' +
    'ls pwd kill read break continue umask mktemp dirname basename seq expr tr hostname whoami id uname sync which type ' +
    'case esac function popd tee ssh-keygen printenv realpath readlink du df stat file',
);
/** They read the files that their arguments name, and no others. */
export const READ_NAMED_FILES = names(
  'cat cp mv ln install rsync tar zip unzip gzip gunzip pigz bzip2 xz zstd head tail sort uniq cut wc grep sed awk jq yq ' +
    'diff cmp base64 md5sum sha1sum sha256sum sha512sum shasum find dd genisoimage mkisofs xorriso cloud-localds qemu-img',
);

/** They put the text of their arguments into what they print. */
export const PRINT_ARGUMENTS = names('echo printf sed awk jq yq');

/** How many words at most make up each one's command, as `s3 cp` does for `aws`. They name no folder. */
const COMMAND_WORDS_OF_PUBLISHERS = new Map(
  Object.entries({ aws: 2, az: Infinity, gcloud: Infinity, gsutil: 1, rclone: 1, scp: 0, curl: 0, gh: 2 }),
);
const COPYING_COMMANDS = names('cp mv rsync');
const PUBLISHING_DOCKER_COMMANDS = names('login logout tag push rmi images inspect');
/** The word after one of these is a key or a list of passwords, which differs between runners. */
const LOG_IN_FLAG = /^(?:-i|--(?:key|cert|key-file|netrc-file|config|identity))$/;

const COMPRESSED_ENDINGS = new Map(
  Object.entries({ gzip: '.gz', gunzip: '.gz', pigz: '.gz', bzip2: '.bz2', xz: '.xz', zstd: '.zst' }),
);
const QEMU_IMG_FLAG_WITH_VALUE = /^-[fFoObBSmtT]$/;

/** What a command writes, in the words of the script. */
export interface Outputs {
  /** The arguments that name a file or folder to write. */
  readonly named: readonly string[];
  /** Files whose names it works out from its arguments. */
  readonly derived?: readonly string[];
  /** What it copies to `named`, which may be a folder. */
  readonly copied?: readonly string[];
  /** The folder that it unpacks an archive into. */
  readonly filled?: readonly string[];
}

export function outputsOf(program: string, args: readonly string[]): Outputs {
  const operands = args.filter((word) => !word.startsWith('-'));
  const after = (flag: RegExp): string[] => args.filter((_, index) => flag.test(args[index - 1] ?? ''));
  const ending = COMPRESSED_ENDINGS.get(program);
  if (ending !== undefined) {
    if (args.includes('-o')) return { named: after(/^-o$/) };
    if (args.some((word) => /^(?:-\w*[ct]\w*|--stdout)$/.test(word))) return { named: [] };
    const toggled = (file: string): string => (file.endsWith(ending) ? file.slice(0, -ending.length) : file + ending);
    return { named: [], derived: operands.map(toggled) };
  }
  switch (program) {
    case 'tee':
      return { named: operands };
    case 'cp':
    case 'mv':
    case 'ln':
    case 'install':
    case 'rsync': {
      // For rsync, -t only keeps the times.
      const named = program !== 'rsync' && args.includes('-t') ? after(/^-t$/) : operands.slice(-1);
      // For rsync, a slash at the end means the folder's content.
      const sources = program === 'rsync' ? operands.map((word) => word.replace(/\/$/, '/.')) : operands;
      return { named, copied: sources.filter((_, index) => !named.includes(operands[index] ?? '')) };
    }
    case 'tar':
      return outputsOfTar(args);
    case 'unzip':
      return { named: [], filled: after(/^-d$/) };
    case 'zip':
      return { named: operands.slice(0, 1), derived: operands.slice(0, 1).map((file) => `${file}.zip`) };
    case 'cloud-localds':
      return { named: operands.slice(0, 1) };
    case 'dd':
      return { named: [], derived: args.filter((word) => word.startsWith('of=')).map((word) => word.slice(3)) };
    case 'qemu-img': {
      const values = after(QEMU_IMG_FLAG_WITH_VALUE);
      const [action, ...files] = operands.filter((word) => !values.includes(word));
      if (action === 'convert') return { named: files.slice(-1) };
      return { named: action === 'create' ? files.slice(0, 1) : [] };
    }
    case 'curl':
    case 'genisoimage':
    case 'mkisofs':
    case 'xorriso':
    case 'sort':
      return { named: after(/^(?:-o|--?output)$/) };
    default:
      return { named: [] };
  }
}

function outputsOfTar([first = '', ...rest]: readonly string[]): Outputs {
  // The first group of flags needs no dash, and its `f` may then stand anywhere in it.
  const args = [first.replace(/^\b/, '-'), ...rest];
  const after = (flag: RegExp): string[] => args.filter((_, index) => flag.test(args[index - 1] ?? ''));
  const has = (flag: RegExp): boolean => args.some((word) => flag.test(word));
  if (has(/^(?:-\w*x\w*|--extract)$/)) return { named: [], filled: after(/^-C$/) };
  if (!has(/^(?:-\w*c\w*|--create)$/)) return { named: [] };
  const joined = args.filter((word) => word.startsWith('--file=')).map((word) => word.slice('--file='.length));
  const namesArchive = first.startsWith('-') ? /^(?:-\w*f|--file)$/ : /^(?:-\w*f\w*|--file)$/;
  return { named: after(namesArchive).slice(0, 1), derived: joined };
}

/** The words that may name a file which a command sends away. Undefined unless sending is all that it does with files. */
export function publishedArguments(program: string, args: readonly string[]): string[] | undefined {
  if (program === 'docker' || program === 'podman') {
    const [command = ''] = args[0] === 'image' ? args.slice(1) : args;
    return PUBLISHING_DOCKER_COMMANDS.has(command) ? [] : undefined;
  }
  const mostWords = COMMAND_WORDS_OF_PUBLISHERS.get(program);
  if (mostWords === undefined) return undefined;
  return withoutCommand(args, mostWords)
    .filter(
      (word, index, words) => !LOG_IN_FLAG.test(words[index - 1] ?? '') && !LOG_IN_FLAG.test(word.replace(/=.*/s, '')),
    )
    .map((word) => word.replace(/^(?:[\w-]+=)?(?:@|fileb?:\/\/)?/, ''));
}

/** The command ends at the first flag or path, and with a word such as `cp`. */
function withoutCommand(args: readonly string[], mostWords: number): readonly string[] {
  const end = args.findIndex(
    (word, index) => index >= mostWords || !/^\w[\w-]*$/.test(word) || COPYING_COMMANDS.has(args[index - 1] ?? ''),
  );
  return end === -1 ? [] : args.slice(end);
}

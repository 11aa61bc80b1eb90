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
    'case esac function popd tee ssh-keygen printenv realpath readlink',
);
/** They read the files that their arguments name, and no others. */
export const READ_NAMED_FILES = names(
  'cat cp mv ln install rsync tar zip unzip gzip gunzip bzip2 xz zstd head tail sort uniq cut wc grep sed awk jq yq ' +
    'diff cmp base64 md5sum sha1sum sha256sum sha512sum shasum find dd genisoimage mkisofs xorriso cloud-localds qemu-img',
);

/** They put the text of their arguments into what they print. */
export const PRINT_ARGUMENTS = names('echo printf sed awk jq yq');

const PUBLISHERS = names('aws az gcloud gsutil rclone scp curl gh');
const PUBLISHING_DOCKER_COMMANDS = names('login logout tag push rmi');
/** The word after one of these is a key or a list of passwords, which differs between runners. */
const LOG_IN_FLAG = /^(?:-i|--(?:key|cert|key-file|netrc-file|config|identity))$/;

const COMPRESSED_ENDINGS = new Map(
  Object.entries({ gzip: '.gz', gunzip: '.gz', bzip2: '.bz2', xz: '.xz', zstd: '.zst' }),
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
      const named = args.includes('-t') ? after(/^-t$/) : operands.slice(-1);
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
      if (action === 'convert') return { named: operands.slice(-1) };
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
  // The first group of flags needs no dash.
  const args = [first.replace(/^\b/, '-'), ...rest];
  const after = (flag: RegExp): string[] => args.filter((_, index) => flag.test(args[index - 1] ?? ''));
  const has = (flag: RegExp): boolean => args.some((word) => flag.test(word));
  if (has(/^(?:-\w*x\w*|--extract)$/)) return { named: [], filled: after(/^-C$/) };
  if (!has(/^(?:-\w*c\w*|--create)$/)) return { named: [] };
  const joined = args.filter((word) => word.startsWith('--file=')).map((word) => word.slice('--file='.length));
  return { named: after(/^(?:-\w*f|--file)$/).slice(0, 1), derived: joined };
}

/** The words that may name a file which a command sends away. Undefined unless sending is all that it does with files. */
export function publishedArguments(program: string, args: readonly string[]): string[] | undefined {
  if (program === 'docker' || program === 'podman')
    return PUBLISHING_DOCKER_COMMANDS.has(args[0] ?? '') ? [] : undefined;
  if (!PUBLISHERS.has(program)) return undefined;
  return args
    .filter((word, index) => !LOG_IN_FLAG.test(args[index - 1] ?? '') && !LOG_IN_FLAG.test(word.replace(/=.*/s, '')))
    .map((word) => word.replace(/^(?:[\w-]+=)?(?:@|fileb?:\/\/)?/, ''));
}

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

/** The arguments of a program that name what it writes. */
export function writtenArguments(program: string, args: readonly string[]): readonly string[] {
  const operands = args.filter((word) => !word.startsWith('-'));
  const after = (flag: RegExp): string[] => args.filter((_, index) => flag.test(args[index - 1] ?? ''));
  switch (program) {
    case 'tee':
    case 'touch':
      return operands;
    case 'cp':
    case 'mv':
    case 'ln':
    case 'install':
    case 'rsync':
      return args.includes('-t') ? after(/^-t$/) : operands.slice(-1);
    case 'tar':
      return /^(?:-?[a-z]*c|--create)/i.test(args[0] ?? '') && !/^--[^c]|^-C/.test(args[0] ?? '')
        ? after(/^(?:-?[a-zA-Z]{0,5}f|--file)$/).slice(0, 1)
        : [];
    case 'zip':
    case 'cloud-localds':
      return operands.slice(0, 1);
    case 'genisoimage':
    case 'mkisofs':
    case 'xorriso':
    case 'sort':
      return after(/^-o(?:utput)?$/);
    default:
      return [];
  }
}

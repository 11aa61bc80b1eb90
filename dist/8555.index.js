"use strict";
exports.id = 8555;
exports.ids = [8555,3711,7027,6580];
exports.modules = {

/***/ 72025:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  D: () => (/* binding */ shellLocalInputs)
});

// EXTERNAL MODULE: ./src/sdk/host.ts
var sdk_host = __webpack_require__(31424);
// EXTERNAL MODULE: ./src/sdk/schema/unknown-option.ts
var unknown_option = __webpack_require__(79172);
// EXTERNAL MODULE: ./src/components/shared/inputs/found-inputs.ts
var found_inputs = __webpack_require__(89648);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
var external_node_path_default = /*#__PURE__*/__webpack_require__.n(external_node_path_);
// EXTERNAL MODULE: ./src/system/process/find-program.ts
var find_program = __webpack_require__(39693);
;// CONCATENATED MODULE: ./src/components/core/shell-local/programs.ts
// What the programs that host scripts commonly run do with their arguments.
const names = (list) => new Set(list.split(' '));
/** Words that come before the command proper. */
const PREFIXES = names('if then else elif fi do done while until ! { } time exec sudo env nohup export local readonly');
const SHELLS = names('sh bash dash zsh ksh source .');
/** Their arguments are not files that they read. */
const READ_NO_FILE = names('echo printf true false : exit return set unset shift sleep wait trap date test [ [[ mkdir touch rm rmdir chmod chown ' +
    'ls pwd kill read break continue umask mktemp dirname basename seq expr tr hostname whoami id uname sync which type ' +
    'case esac function popd tee ssh-keygen printenv realpath readlink du df stat file');
/** They read the files that their arguments name, and no others. */
const READ_NAMED_FILES = names('cat cp mv ln install rsync tar zip unzip gzip gunzip pigz bzip2 xz zstd head tail sort uniq cut wc grep sed awk jq yq ' +
    'diff cmp base64 md5sum sha1sum sha256sum sha512sum shasum find dd genisoimage mkisofs xorriso cloud-localds qemu-img');
/** They put the text of their arguments into what they print. */
const PRINT_ARGUMENTS = names('echo printf sed awk jq yq');
/** How many words at most make up each one's command, as `s3 cp` does for `aws`. They name no folder. */
const COMMAND_WORDS_OF_PUBLISHERS = new Map(Object.entries({ aws: 2, az: Infinity, gcloud: Infinity, gsutil: 1, rclone: 1, scp: 0, curl: 0, gh: 2 }));
const COPYING_COMMANDS = names('cp mv rsync');
const PUBLISHING_DOCKER_COMMANDS = names('login logout tag push rmi images inspect');
/** The word after one of these is a key or a list of passwords, which differs between runners. */
const LOG_IN_FLAG = /^(?:-i|--(?:key|cert|key-file|netrc-file|config|identity))$/;
const COMPRESSED_ENDINGS = new Map(Object.entries({ gzip: '.gz', gunzip: '.gz', pigz: '.gz', bzip2: '.bz2', xz: '.xz', zstd: '.zst' }));
const QEMU_IMG_FLAG_WITH_VALUE = /^-[fFoObBSmtT]$/;
function outputsOf(program, args) {
    const operands = args.filter((word) => !word.startsWith('-'));
    const after = (flag) => args.filter((_, index) => flag.test(args[index - 1] ?? ''));
    const ending = COMPRESSED_ENDINGS.get(program);
    if (ending !== undefined) {
        if (args.includes('-o'))
            return { named: after(/^-o$/) };
        if (args.some((word) => /^(?:-\w*[ct]\w*|--stdout)$/.test(word)))
            return { named: [] };
        const toggled = (file) => (file.endsWith(ending) ? file.slice(0, -ending.length) : file + ending);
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
            if (action === 'convert')
                return { named: files.slice(-1) };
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
function outputsOfTar([first = '', ...rest]) {
    // The first group of flags needs no dash, and its `f` may then stand anywhere in it.
    const args = [first.replace(/^\b/, '-'), ...rest];
    const after = (flag) => args.filter((_, index) => flag.test(args[index - 1] ?? ''));
    const has = (flag) => args.some((word) => flag.test(word));
    if (has(/^(?:-\w*x\w*|--extract)$/))
        return { named: [], filled: after(/^-C$/) };
    if (!has(/^(?:-\w*c\w*|--create)$/))
        return { named: [] };
    const joined = args.filter((word) => word.startsWith('--file=')).map((word) => word.slice('--file='.length));
    const namesArchive = first.startsWith('-') ? /^(?:-\w*f|--file)$/ : /^(?:-\w*f\w*|--file)$/;
    return { named: after(namesArchive).slice(0, 1), derived: joined };
}
/** The words that may name a file which a command sends away. Undefined unless sending is all that it does with files. */
function publishedArguments(program, args) {
    if (program === 'docker' || program === 'podman') {
        const [command = ''] = args[0] === 'image' ? args.slice(1) : args;
        return PUBLISHING_DOCKER_COMMANDS.has(command) ? [] : undefined;
    }
    const mostWords = COMMAND_WORDS_OF_PUBLISHERS.get(program);
    if (mostWords === undefined)
        return undefined;
    return withoutCommand(args, mostWords)
        .filter((word, index, words) => !LOG_IN_FLAG.test(words[index - 1] ?? '') && !LOG_IN_FLAG.test(word.replace(/=.*/s, '')))
        .map((word) => word.replace(/^(?:[\w-]+=)?(?:@|fileb?:\/\/)?/, ''));
}
/** The command ends at the first flag or path, and with a word such as `cp`. */
function withoutCommand(args, mostWords) {
    const end = args.findIndex((word, index) => index >= mostWords || !/^\w[\w-]*$/.test(word) || COPYING_COMMANDS.has(args[index - 1] ?? ''));
    return end === -1 ? [] : args.slice(end);
}

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
var external_node_fs_default = /*#__PURE__*/__webpack_require__.n(external_node_fs_);
// EXTERNAL MODULE: ./src/system/fs/path-pattern.ts
var path_pattern = __webpack_require__(72229);
// EXTERNAL MODULE: ./src/system/fs/stat-if-present.ts
var stat_if_present = __webpack_require__(54577);
;// CONCATENATED MODULE: ./src/components/core/shell-local/script-variables.ts
const VARIABLE = /\$\{(\w+)(?::?[-=]([^}]*))?\}|\$(\w+)/;
/** The shell or the engine sets these, or they only say where things are on this machine. */
const NOT_A_SETTING = /^(?:_|HOME|PATH|OLDPWD|TMPDIR|RANDOM|SECONDS|LINENO|IFS|REPLY|OPTARG|PIPESTATUS|GITHUB_WORKSPACE|RUNNER_TEMP|(?:BASH|PACKER|PACKWRIGHT)_\w+)$/;
const MAX_EXPANSIONS = 200;
/** Takes the place of a variable whose value is not known. */
const UNKNOWN = '${_}';
/** Every value that each variable of a script may have. */
class ScriptVariables {
    /** False while the template's own variables wait for a `build.*` value. The script is then read again with them. */
    areComplete;
    /** The values of `$1`, `$2` and so on, where they are certain. */
    positional = [];
    #env;
    #values = new Map();
    /** For a variable that was set from an inherited one, the name of that one. */
    #origins = new Map();
    constructor({ env, cwd }, build, areComplete) {
        this.#env = env;
        this.areComplete = areComplete;
        this.define('PWD', cwd);
        this.define('PACKER_BUILD_NAME', build.name);
        this.define('PACKER_BUILDER_TYPE', build.builderType);
    }
    has(name) {
        return this.#values.has(name);
    }
    define(name, ...values) {
        this.#values.set(name, [...(this.#values.get(name) ?? []), ...values]);
    }
    /** Learns `NAME=value`, and says whether the word is one. `expanded` names the variables that its command uses. */
    assign(word, expanded = []) {
        const [, name, value = ''] = /^(\w+)=(.*)$/s.exec(word) ?? [];
        if (name === undefined)
            return false;
        const [origin] = this.inheritedAmong(expanded.filter((other) => value.includes(other)));
        if (origin !== undefined)
            this.#origins.set(name, origin);
        this.define(name, ...this.expand(value));
        return true;
    }
    /** The variables of the host's environment whose values these names may hold, whether or not they are set now. */
    inheritedAmong(names) {
        if (!this.areComplete)
            return [];
        const isInherited = (name) => !this.has(name) && !NOT_A_SETTING.test(name) && (name === name.toUpperCase() || this.#env[name] !== undefined);
        return names.flatMap((name) => this.#origins.get(name) ?? (isInherited(name) ? name : []));
    }
    /** The texts that a word may become. */
    expand(word) {
        const match = VARIABLE.exec(word);
        if (match === null)
            return [word.replace(/\$[@*]|\$\{.*\}/, UNKNOWN)];
        const name = match[1] ?? match[3] ?? '';
        const known = [
            this.#values.get(name) ?? this.positional[Number(name) - 1] ?? [],
            name === '_' ? [] : (this.#env[name] ?? []),
            match[2] ?? [],
        ].flat();
        const rests = this.expand(word.slice(match.index + match[0].length));
        const values = known.length === 0 || known.length * rests.length > MAX_EXPANSIONS ? [UNKNOWN] : known;
        return [...new Set(values.flatMap((value) => rests.map((rest) => word.slice(0, match.index) + value + rest)))];
    }
}

;// CONCATENATED MODULE: ./src/components/core/shell-local/script-data.ts






const NO_CONTENT = /^(?:[a-z]:)?[/\\](?:(?:dev(?!\/shm\/)|proc|sys)(?:[/\\]|$)|$)/i;
/**
 * Collects the files that a script's commands read. A post-processor also reads the build's results, which only the
 * engine can tell from inputs. So its files are "likely" ones, and the engine leaves out those that the build makes.
 */
class ScriptData {
    #found;
    #folders;
    #outputs;
    #role;
    /** The value says whether the script spells the name out. A match of a pattern may be an output of a later command. */
    #likely = new Map();
    constructor(found, folders, outputs, role) {
        this.#found = found;
        this.#folders = folders;
        this.#outputs = outputs;
        this.#role = role;
    }
    get likelyFiles() {
        const outputs = this.#outputs;
        const isLeftEmpty = (file) => outputs.madeFolders.has(file) && isEmptyFolder(file);
        return [...this.#likely]
            .filter(([file, isSpeltOut]) => (isSpeltOut || !outputs.includes(file)) && !isLeftEmpty(file))
            .map(([file]) => file);
    }
    /** Adds what a word names, and says whether that is known. `folder` is where it starts, if the command says so. */
    async add(word, folder) {
        if (word === '' || word.startsWith('-'))
            return true;
        const written = folder === undefined || /^[/$~]/.test(word) ? word : `${folder}/${word}`;
        let isKnown = true;
        for (const file of this.#pathsOf(written)) {
            if (this.#outputs.isCertain(file) || NO_CONTENT.test(file))
                continue;
            this.#outputs.noteRead(file);
            const around = this.#folderAround(file);
            if (around !== undefined)
                this.#addMatch(around, false);
            else if (file.includes(UNKNOWN) && !isProgramText(word))
                isKnown = false;
            const matches = await (0,path_pattern/* expandPathPattern */.K)(this.#found.host, file).catch(() => []);
            for (const match of matches)
                this.#addMatch(match, match === file);
        }
        return isKnown;
    }
    /**
     * To miss nothing, a word is tried in every folder that the script has been in. But a post-processor often enters the
     * output folder and takes all that is there, and `*` or `.` must not then stand for the whole checkout.
     */
    #pathsOf(word) {
        const takesAll = this.#role === 'post-processor' && /[*?]|(?:^|\/)\.\/?$/.test(word);
        return takesAll ? this.#folders.pathsFromHere(word) : this.#folders.pathsFromAnywhere(word);
    }
    /** A post-processor often works out which result to take, as in `output/$name`. All of that folder counts then. */
    #folderAround(file) {
        if (this.#role !== 'post-processor' || !file.includes(UNKNOWN))
            return undefined;
        const { cwd } = this.#found.host;
        const folder = external_node_path_default().dirname(`${file.slice(0, file.indexOf(UNKNOWN))}name`);
        return folder !== cwd && (0,found_inputs/* isWithin */.U)(cwd, folder) && !/[\s*?[]/.test(external_node_path_default().relative(cwd, folder)) ? folder : undefined;
    }
    #addMatch(file, isSpeltOut) {
        if (this.#outputs.isCertain(file))
            return;
        if (this.#role === 'provisioner' && !this.#outputs.sharedFolders.has(file)) {
            this.#found.addIfPresent(file);
            return;
        }
        const stats = (0,stat_if_present/* statIfPresent */.N)(file);
        if (stats?.isFile() || stats?.isDirectory())
            this.#likely.set(file, isSpeltOut || this.#likely.get(file) === true);
    }
}
/** A word with a space or a brace is a program for sed, awk or jq rather than a path. */
function isProgramText(word) {
    return /[\s{]|^s\W/.test(word.replace(/\$\{\w+\}/g, ''));
}
function isEmptyFolder(folder) {
    try {
        return external_node_fs_default().readdirSync(folder).length === 0;
    }
    catch {
        return false;
    }
}

// EXTERNAL MODULE: ./src/go/glob/file-tree.ts
var file_tree = __webpack_require__(99020);
// EXTERNAL MODULE: ./src/system/fs/is-within.ts
var is_within = __webpack_require__(62981);
// EXTERNAL MODULE: ./src/system/fs/path-set.ts
var path_set = __webpack_require__(62935);
;// CONCATENATED MODULE: ./src/components/core/shell-local/script-outputs.ts







/** What the commands so far have written. It follows from what they read, and often differs on each run. */
class ScriptOutputs {
    /** Folders that the script makes if they are absent. */
    madeFolders = new Set();
    /** Folders that the script copies into. They may hold files of the project as well. */
    sharedFolders = new Set();
    #host;
    #folders;
    /** It includes guesses, such as `disk-*.img` for `disk-$(date).img`. */
    #guessed = new path_set/* PathSet */.Qi();
    /** The paths without guesses. A variable whose value is not known stays in them as a placeholder. */
    #spelt = new path_set/* PathSet */.Qi();
    #patternsRead = new Set();
    #removed = new Set();
    /** The script asks whether these exist, so it may write them only where the project lacks them. */
    #tested = new Set();
    constructor(host, folders) {
        this.#host = host;
        this.#folders = folders;
    }
    includes(file) {
        return this.#guessed.includes(file);
    }
    reachInto(folder) {
        return this.#guessed.reachInto(folder) || [...this.sharedFolders].some((shared) => (0,is_within/* isWithin */.U)(folder, shared));
    }
    /** A loop that reads the matches of a pattern and writes them back edits its inputs. They are no outputs. */
    noteRead(file) {
        if (file.includes('*'))
            this.#patternsRead.add(file);
    }
    /** Whether an earlier command wrote this very path, or the folder that it is in. */
    isCertain(file) {
        return this.#spelt.includes(file);
    }
    /** Notes the commands that decide whether a later one's output replaces what was there. */
    notePreparation(program, args) {
        const pathsOf = (words) => words.filter((word) => !word.startsWith('-')).flatMap((word) => this.#folders.pathsFromHere(word));
        if (program === 'rm')
            for (const file of pathsOf(args))
                this.#removed.add(file);
        if (program === 'mkdir') {
            for (const folder of pathsOf(args)) {
                this.madeFolders.add(folder);
                if (this.#removed.has(folder))
                    this.#addPath(folder);
            }
        }
        if (['test', '[', '[['].includes(program)) {
            const tested = args.filter((_, index) => /^-[efsr]$/.test(args[index - 1] ?? ''));
            for (const file of pathsOf(tested))
                this.#tested.add(file);
        }
    }
    async add({ named, derived = [], copied, filled = [] }, redirected) {
        const pathsOf = (word) => this.#folders.pathsFromHere(word);
        for (const file of [...redirected, ...derived].flatMap(pathsOf))
            this.#addPath(file);
        for (const folder of filled.flatMap(pathsOf))
            this.#addIfOwn(folder);
        for (const target of named.flatMap(pathsOf)) {
            const isFolder = this.madeFolders.has(target) || (0,stat_if_present/* statIfPresent */.N)(target)?.isDirectory() === true;
            if (copied === undefined || !isFolder)
                this.#addPath(target);
            else
                for (const source of copied)
                    await this.#addCopy(source, target);
        }
    }
    async #addCopy(word, folder) {
        this.sharedFolders.add(folder);
        for (const source of this.#folders.pathsFromHere(word.replace(/(?<=^|\/)\.$/, '*'))) {
            const name = external_node_path_default().basename(source);
            if ((0,path_set/* endsInAnyName */.Ze)(withPlaceholders(name)))
                this.#addIfOwn(folder);
            const matches = await (0,path_pattern/* expandPathPattern */.K)(this.#host, source).catch(() => []);
            // A pattern could also match the folder's own files, so it is used only if its matches are not there yet.
            const names = matches.length > 0 ? matches.flatMap(copiedPaths) : [name];
            for (const each of names)
                this.#addPath(external_node_path_default().join(folder, each));
        }
    }
    /** For a folder that gets files of unknown names. If the script makes it, it is taken to hold nothing else. */
    #addIfOwn(folder) {
        if (this.madeFolders.has(folder))
            this.#addPath(folder);
    }
    #addPath(file) {
        const mayBeLeftAlone = this.#tested.has(file) && !this.#removed.has(file);
        if (mayBeLeftAlone || this.#patternsRead.has(file) || (0,is_within/* isWithin */.U)(file, this.#host.cwd))
            return;
        // The same pattern may match more when it is read, such as the files that a folder had before.
        if (!file.includes('*'))
            this.#spelt.add(file);
        // `$name.txt` is as likely to match an input as the output, unless the folder is the script's own.
        const isVague = external_node_path_default().basename(file).startsWith(UNKNOWN) && !this.madeFolders.has(external_node_path_default().dirname(file));
        const pattern = withPlaceholders(file);
        if (!isVague && !(0,path_set/* endsInAnyName */.Ze)(pattern))
            this.#guessed.add(pattern);
    }
}
/** A folder is merged with one of its name that is there already, so only its own files are outputs. */
function copiedPaths(source) {
    const name = external_node_path_default().basename(source);
    if ((0,stat_if_present/* statIfPresent */.N)(source)?.isDirectory() !== true)
        return [name];
    const entries = [...(0,file_tree/* entriesUnder */.X)(source, { depth: Infinity })];
    return entries.filter(({ kind }) => kind !== 'folder').map(({ relativePath }) => external_node_path_default().join(name, relativePath));
}
function withPlaceholders(file) {
    return file.replaceAll(UNKNOWN, path_set/* ANY_TEXT */.hm).replaceAll('*', path_set/* ANY_TEXT */.hm);
}

;// CONCATENATED MODULE: ./src/components/core/shell-local/shell-commands.ts
const HERE_DOCUMENT = /(?<!<)<<-?[ \t]*(["']?)(\w+)\1(.*)\n([^]*?)^[ \t]*\2[ \t]*$/gm;
const SUBSTITUTION = /'[^'\n]*'|\$\(\([^()]*\)\)|\$\(([^()]*)\)|`([^`]*)`/g;
const TOKEN = /#.*|\d*[<>]&[\d-]+|[\d&]?>>?|<+|\|\||;;|[;&|()\n]|(?:"(?:\\.|[^"\\])*"|'[^']*'|\\.|[^\s;&|()<>])+/g;
/** The usual ways for a script to name its own folder. */
const OWN_FOLDER = /\$\(\s*cd (?:-- )?"?\$\(dirname [^()]*\)"?[^()]*pwd[^()]*\)|\$\(dirname (?:-- )?"?(?:\$0|\$\{0\}|\$\{?BASH_SOURCE[^()\s"]*|\$\((?:readlink -f|realpath) [^()]*\))"?\)|\$\{0%\/\*\}/g;
const VARIABLE_NAME = /(?<!\\)\$\{?([a-z_]\w*)/gi;
const OPENS_BLOCK = /^(?:if|for|while|until|case|\{)$/;
const CLOSES_BLOCK = /^(?:fi|done|esac|\})$/;
/** The next word can be a keyword too. */
const LEADS_COMMAND = /^(?:then|else|elif|do|if|while|until|!|\{)$/;
/** The variable that `shellCommands` puts in place of a path from `mktemp`. */
const TEMPORARY_PATH = 'PACKWRIGHT_TEMPORARY_PATH';
/** The variable that `shellCommands` puts where a script names its own folder. */
const SCRIPT_FOLDER = 'PACKWRIGHT_SCRIPT_FOLDER';
/**
 * Takes a script apart into simple commands, without regard to its conditions and loops. A command substitution is
 * listed as a command of its own, and leaves the variable `$_` in its place.
 */
function shellCommands(script) {
    const substituted = [];
    const withoutSubstitutions = (text) => {
        const next = text.replace(SUBSTITUTION, (whole, parenthesised, quoted) => {
            const inner = parenthesised ?? quoted;
            if (inner === undefined)
                return whole.startsWith('$') ? '0' : whole;
            substituted.push(inner);
            return '${_}';
        });
        return next === text ? text : withoutSubstitutions(next);
    };
    const joined = script
        .replace(/\\\r?\n/g, ' ')
        .replace(/^[ \t]*#.*/gm, '')
        .replace(OWN_FOLDER, `\${${SCRIPT_FOLDER}}`)
        .replace(/\$\(pwd\)/g, '${PWD}')
        .replace(/\$\(mktemp\b[^()]*\)/g, `\${${TEMPORARY_PATH}}`)
        .replace(HERE_DOCUMENT, (_whole, quote, _end, rest, body) => {
        if (quote !== '')
            return rest;
        // Only the variables of the text are kept, as the one word after `<<`.
        const variables = namesIn(withoutSubstitutions(body)).map((name) => `$${name}`);
        return `<<"${variables.join('')}" ${rest}`;
    });
    const outer = withoutSubstitutions(joined);
    return simpleCommands([outer, ...substituted].join('\n'));
}
/** A command that is given as separate words, which no shell reads. */
function commandOf(words) {
    return { ...emptyParts(), words, isPiped: false, depth: 0 };
}
function emptyParts() {
    return { words: [], reads: [], writes: [], variables: [], fedVariables: [] };
}
function simpleCommands(text) {
    const commands = [];
    let parts = emptyParts();
    let target = 'words';
    let depth = 0;
    // An empty command outside the block keeps a `cd` in one branch from reaching the next.
    const endBranch = () => void commands.push({ ...commandOf([]), depth: depth - 1 });
    for (const token of `${text}\n`.match(TOKEN) ?? []) {
        if (/^#|^\d*[<>]&/.test(token))
            continue;
        if (/^(?:[;&|()\n]|\|\||;;)$/.test(token)) {
            commands.push({ ...parts, isPiped: token === '|', depth });
            parts = emptyParts();
            target = 'words';
            if (token === ';;')
                endBranch();
            if (token === '(')
                depth++;
            if (token === ')')
                depth--;
        }
        else if (/^[\d&]?>/.test(token))
            target = 'writes';
        else if (token.startsWith('<'))
            target = token === '<<' ? 'fedVariables' : 'reads';
        else {
            const isKeywordPlace = target === 'words' && parts.words.every((word) => LEADS_COMMAND.test(word));
            if (isKeywordPlace && /^(?:else|elif)$/.test(token))
                endBranch();
            if (isKeywordPlace && OPENS_BLOCK.test(token))
                depth++;
            if (isKeywordPlace && CLOSES_BLOCK.test(token))
                depth--;
            addWord(parts, target, token);
            target = 'words';
        }
    }
    return commands;
}
function addWord(parts, target, token) {
    const variables = namesIn(token.replace(/("(?:\\.|[^"\\])*")|'[^']*'/g, '$1'));
    if (target === 'words')
        parts.variables.push(...variables);
    if (target === 'fedVariables')
        parts.fedVariables.push(...variables);
    else
        parts[target].push(token.replace(/"((?:\\.|[^"\\])*)"|'([^']*)'|\\(.)/g, '$1$2$3'));
}
function namesIn(text) {
    return Array.from(text.matchAll(VARIABLE_NAME), ([, name = '']) => name);
}

;// CONCATENATED MODULE: ./src/components/core/shell-local/working-folders.ts


/** Follows `cd` through a script, and turns its words into absolute paths. */
class WorkingFolders {
    #homeDir;
    #variables;
    /** Every folder that any command so far may have run in. */
    #all;
    /** Those that the present command may run in. */
    #current;
    /** What `#current` was at the start of each open block. */
    #outer = [];
    constructor({ cwd, homeDir }, variables) {
        this.#homeDir = homeDir;
        this.#variables = variables;
        this.#all = new Set([cwd]);
        this.#current = [cwd];
    }
    get depth() {
        return this.#outer.length;
    }
    /** A block may not have run, or ran in a subshell. So after it, the folders from before it are possible again. */
    moveToDepth(depth) {
        while (this.#outer.length < depth)
            this.#outer.push(this.#current);
        this.#current = [...new Set([...this.#outer.splice(depth).flat(), ...this.#current])].slice(0, MAX_EXPANSIONS);
    }
    enter(word) {
        const entered = this.pathsFromHere(word).slice(0, MAX_EXPANSIONS);
        this.visit(word);
        this.#current = entered;
    }
    /** For a folder that one program enters, while the shell stays where it is. */
    visit(word) {
        for (const folder of this.pathsFromAnywhere(word))
            if (this.#all.size < MAX_EXPANSIONS)
                this.#all.add(folder);
    }
    /** For `cd -` and `popd`. */
    goBack() {
        this.#current = [...this.#all];
    }
    pathsFromAnywhere(word) {
        return this.#paths(word, [...this.#all]);
    }
    pathsFromHere(word) {
        return this.#paths(word, this.#current);
    }
    #paths(word, folders) {
        const homeDir = this.#homeDir;
        return this.#variables
            .expand(word)
            .flatMap((text) => folders.map((cwd) => (0,sdk_host/* hostPathWithHome */.D)({ cwd, homeDir }, text)));
    }
}

;// CONCATENATED MODULE: ./src/components/core/shell-local/script-reader.ts








const FUNCTION = /\bfunction\s+([\w-]+)|([\w-]+)\s*\(\)/g;
/** In a script that has one of these, `$1` is not always the script's first argument. */
const CHANGES_ARGUMENTS = /\b(?:function|shift|set\s+--)|\(\)/;
/** A device, or a file through which a step talks to GitHub's runner. */
const NOT_AN_OUTPUT = /^\/dev\/(?!shm\/)|^\$\{?GITHUB_(?:OUTPUT|ENV|PATH|STEP_SUMMARY)\b/;
/** Follows shell scripts to the files that they name. Every branch counts as taken. */
class ScriptReader {
    #found;
    #variables;
    #role;
    #folders;
    #outputs;
    #data;
    #functions = new Set();
    /** Each script that has been read, with its arguments. */
    #calls = new Set();
    /** The inherited variables whose values the previous command piped on. */
    #piped = [];
    constructor(found, variables, role) {
        this.#found = found;
        this.#variables = variables;
        this.#role = role;
        this.#folders = new WorkingFolders(found.host, variables);
        this.#outputs = new ScriptOutputs(found.host, this.#folders);
        this.#data = new ScriptData(found, this.#folders, this.#outputs, role);
        // Like a device, a new temporary path holds nothing of the project.
        variables.define(TEMPORARY_PATH, '/dev/temporary');
    }
    get inputs() {
        return { ...this.#found.inputs, likelyFiles: this.#data.likelyFiles, writes: this.#outputs };
    }
    async readFile(file, args = []) {
        // A script that calls itself with ever longer arguments must not be followed for ever.
        const values = this.#calls.size < MAX_EXPANSIONS ? args.map((word) => this.#variables.expand(word)) : [];
        const call = JSON.stringify([file, values]);
        if (this.#calls.has(call))
            return;
        this.#calls.add(call);
        this.#variables.define(SCRIPT_FOLDER, external_node_path_default().dirname(file));
        const name = `"${this.#found.nameOf(file)}"`;
        const text = this.#found.textOf(file);
        if (text === undefined || text.includes('\0') || /\.(?:ps1|cmd|bat|py|rb|[mc]?js|pl)$/i.test(file)) {
            this.#found.addBlindSpot(`${name} is not a shell script, so what it reads is not known`);
            return;
        }
        await this.read(text, name, CHANGES_ARGUMENTS.test(text) ? [] : values);
    }
    async read(script, place, positional = []) {
        if (/^#!(?!.*\b(?:ba|da|z|k)?sh\b)/.test(script)) {
            this.#found.addBlindSpot(`${place} is not a shell script, so what it reads is not known`);
            return;
        }
        for (const [, keyworded, plain] of script.matchAll(FUNCTION))
            this.#functions.add(keyworded ?? plain ?? '');
        // The patterns of a `case` would look like commands.
        const withoutPatterns = script.replace(/(\bin\s|;;)\s*\(?[^\s()]+(?:\s*\|\s*[^\s()]+)*\)/g, '$1\n');
        const outerDepth = this.#folders.depth;
        const outerArguments = this.#variables.positional;
        this.#variables.positional = positional;
        for (const command of shellCommands(withoutPatterns)) {
            this.#folders.moveToDepth(outerDepth + 1 + Math.max(command.depth, 0));
            await this.#readCommand(command, place);
        }
        this.#folders.moveToDepth(outerDepth);
        this.#variables.positional = outerArguments;
    }
    /** Reads `execute_command`, in which `{{.Script}}` stands for the scripts that have been read already. */
    async readWrapper(words) {
        const plain = words.map((word) => word.replace(/\{\{\s*\.Vars\s*\}\}/g, '').replace(/\{\{.*?\}\}/g, ':'));
        if (plain.length === 1)
            await this.read(plain.join(), '"execute_command"');
        else
            await this.#readCommand(commandOf(plain), '"execute_command"');
    }
    async #readCommand(command, place) {
        const { words, reads, writes, variables } = command;
        const start = words.findIndex((word) => !PREFIXES.has(word) && !word.startsWith('-') && !this.#variables.assign(word, variables));
        const [program, ...args] = start < 0 ? [] : words.slice(start);
        const name = external_node_path_default().basename(program ?? '');
        const outputs = outputsOf(name, args);
        this.#followInherited(command, name, args, place);
        this.#outputs.notePreparation(name, args);
        for (const word of reads)
            await this.#addData(word, place);
        if (program !== undefined)
            await this.#readProgram(program, args, outputs.named, place);
        await this.#outputs.add(outputs, writes);
    }
    /** The value of an inherited variable may be a secret that we do not know of, so it cannot go into a digest. */
    #followInherited(command, name, args, place) {
        const printed = [...(PRINT_ARGUMENTS.has(name) ? command.variables : []), ...command.fedVariables];
        const inherited = [...this.#piped, ...this.#variables.inheritedAmong(printed)];
        this.#piped = command.isPiped ? inherited : [];
        const editsInPlace = ['sed', 'yq'].includes(name) && args.some((word) => /^(?:-[a-zA-Z]?i|--in-?place)/.test(word));
        const targets = [...command.writes, ...(name === 'tee' ? args.filter((word) => !word.startsWith('-')) : [])];
        if (!editsInPlace && targets.every((word) => NOT_AN_OUTPUT.test(word)))
            return;
        for (const each of inherited)
            this.#found.addBlindSpot(`${place} writes the inherited variable ${each} to a file`);
    }
    async #readProgram(program, args, outputs, place) {
        const name = external_node_path_default().basename(program);
        if (this.#readShellBuiltIn(name, args))
            return;
        if (SHELLS.has(name)) {
            const operand = args.find((word) => !/^[-+]|^pipefail$/.test(word));
            if (operand === ':')
                return;
            if (args.some((word) => /^-\w*c$/.test(word)))
                return this.read(operand ?? '', place);
            const isFollowed = operand !== undefined && (await this.#follow(operand, args.slice(args.indexOf(operand) + 1)));
            if (isFollowed)
                return this.#addArguments(args, place);
        }
        else if (/[/$]/.test(program) && (await this.#follow(program, args)))
            return this.#addArguments(args, place);
        if (READ_NO_FILE.has(name) || (name === 'command' && args[0] === '-v'))
            return;
        if (this.#functions.has(name))
            return this.#addArguments(args, place);
        if (READ_NAMED_FILES.has(name))
            return this.#addOperands(name, args, outputs, place);
        // What a provisioner fetches with such a program can reach the guest. A post-processor sends the finished image.
        const published = this.#role === 'post-processor' ? publishedArguments(name, args) : undefined;
        if (published !== undefined) {
            for (const word of published)
                if (!outputs.includes(word))
                    await this.#data.add(word);
            return;
        }
        if (args.length === 0 && this.#cannotRun(program))
            return;
        this.#found.addBlindSpot(`${place} runs "${name}" on this machine, and what that reads is not known`);
        // An interpreter's script counts in any case. Other arguments may well be outputs.
        for (const word of args)
            if (/\.(?:sh|py|rb|[mc]?js|pl|ps1)$/.test(word))
                await this.#follow(word);
    }
    /** Says whether it is one that only sets variables or the working folder. */
    #readShellBuiltIn(name, args) {
        const variables = this.#variables;
        if (name === 'for')
            variables.define(args[0] ?? '', ...args.slice(2).flatMap((word) => variables.expand(word)));
        else if (name === 'read')
            args.forEach((word) => variables.define(word));
        else if (name === 'popd' || (name === 'cd' && args[0] === '-'))
            this.#folders.goBack();
        else if (name === 'cd' || name === 'pushd')
            this.#folders.enter(args.at(-1) ?? '~');
        else
            return false;
        return true;
    }
    async #addOperands(name, args, outputs, place) {
        const isPostProcessor = this.#role === 'post-processor';
        if (isPostProcessor && name === 'find' && args.includes('-delete'))
            return;
        let folder;
        for (const [index, word] of args.entries()) {
            // For these a dot is a filter or a separator, and not the working folder.
            if (word === '.' && ['jq', 'yq', 'cut', 'sort', 'awk'].includes(name))
                continue;
            if (name === 'jq' && /^--arg(?:json)?$/.test(args[index - 2] ?? ''))
                continue;
            if (name === 'tar' && args[index - 1] === '-C') {
                this.#folders.visit(word);
                folder = word;
            }
            else if (!outputs.includes(word)) {
                // The archive's own name does not start at the folder that tar enters.
                const isMember = args[index - 2] === '-C' || (isPostProcessor && !/^(?:-\w*f|--file)$/.test(args[index - 1] ?? ''));
                await this.#addData(word.replace(/^(?:--[\w-]+|if)=/, ''), place, isMember && !word.startsWith('--') ? folder : undefined);
            }
        }
    }
    async #addArguments(args, place) {
        for (const word of args)
            if (!word.includes('$'))
                await this.#addData(word, place);
    }
    /** A lone word that names no program reads nothing: the shell only says that it is not found. */
    #cannotRun(word) {
        return /^\w+$/.test(word) && !this.#variables.has('PATH') && (0,find_program/* findProgram */.K)(word, this.#found.host) === undefined;
    }
    /** Adds and reads a script of the project, and says whether there is one. */
    async #follow(word, args = []) {
        const isSystems = (file) => /^\/(?:usr\/(?:local\/)?)?s?bin\//.test(file);
        const scripts = this.#folders
            .pathsFromAnywhere(word)
            .filter((file) => !isSystems(file) && !this.#outputs.isCertain(file) && this.#found.addIfPresent(file));
        for (const file of scripts)
            await this.readFile(file, args);
        return scripts.length > 0;
    }
    async #addData(word, place, folder) {
        const isKnown = await this.#data.add(word, folder);
        const isReadAgain = this.#role === 'post-processor' && !this.#variables.areComplete;
        if (!isKnown && !isReadAgain)
            this.#found.addBlindSpot(`${place} reads a path that is known only when it runs`);
    }
}

;// CONCATENATED MODULE: ./src/components/core/shell-local/inputs.ts





/** The scripts and the files that they read count. A program that finds its own input is a blind spot. */
async function shellLocalInputs(config, role, { host, build }) {
    const found = new found_inputs/* FoundInputs */.Y(host);
    const env = (0,unknown_option/* ifKnown */.HP)(() => config.env);
    const assignments = (0,unknown_option/* ifKnown */.HP)(() => config.environment_vars);
    const variables = new ScriptVariables(host, build, env !== undefined && assignments !== undefined);
    for (const [name, value] of env ?? [])
        variables.define(name, value);
    for (const entry of assignments ?? [])
        variables.assign(entry);
    const reader = new ScriptReader(found, variables, role);
    for (const file of [found.option(config, 'script') ?? [], found.option(config, 'scripts') ?? []].flat()) {
        found.add(file);
        await reader.readFile((0,sdk_host/* hostPathWithHome */.D)(host, file));
    }
    const inline = [(0,unknown_option/* ifKnown */.HP)(() => config.command) ?? [], (0,unknown_option/* ifKnown */.HP)(() => config.inline) ?? []].flat();
    const shebang = (0,unknown_option/* ifKnown */.HP)(() => config.inline_shebang);
    if (inline.length > 0)
        await reader.read([`#!${shebang ?? 'sh'}`, ...inline].join('\n'), 'an inline command');
    const [wrapper] = (0,unknown_option/* ifKnown */.HP)(() => config.execute_command) ?? [];
    if (wrapper !== undefined)
        await reader.readWrapper(config.execute_command.map(({ source }) => source));
    return reader.inputs;
}


/***/ }),

/***/ 44719:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   p: () => (/* binding */ shellLocalSchema),
/* harmony export */   z: () => (/* binding */ shellLocalChecks)
/* harmony export */ });
/* harmony import */ var _sdk_schema_field_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(70550);
/* harmony import */ var _shared_scripts_script_options_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(859);


const OPERATING_SYSTEMS = ['darwin', 'freebsd', 'linux', 'openbsd', 'solaris', 'windows'];
const shellLocalSchema = {
    command: _sdk_schema_field_js__WEBPACK_IMPORTED_MODULE_0__/* .field */ .Z.string({ doc: 'One command; short for `inline` with one element.' }),
    ..._shared_scripts_script_options_js__WEBPACK_IMPORTED_MODULE_1__/* .scriptSchema */ .dk,
    execute_command: _sdk_schema_field_js__WEBPACK_IMPORTED_MODULE_0__/* .field */ .Z.templates({
        doc: 'The program that runs each script, and its arguments. `{{.Script}}` is the absolute path of the script and ' +
            '`{{.Vars}}` the variables. Unless set, `/bin/sh` (on Windows, `cmd`) runs the script, and the variables are ' +
            'in its environment and on no command line.',
    }),
    inline_shebang: _sdk_schema_field_js__WEBPACK_IMPORTED_MODULE_0__/* .field */ .Z.string({
        doc: 'The interpreter of `inline` and `command`, without `#!`. Unless set, `/bin/sh -e`; on Windows, none.',
    }),
    tempfile_extension: _sdk_schema_field_js__WEBPACK_IMPORTED_MODULE_0__/* .field */ .Z.string({
        doc: 'The extension of the file that holds `inline` or `command`. Unless set, none; on Windows, `.cmd`.',
    }),
    only_on: _sdk_schema_field_js__WEBPACK_IMPORTED_MODULE_0__/* .field */ .Z.strings({
        doc: `Runs only on these systems, and is skipped on others: ${OPERATING_SYSTEMS.join(', ')}.`,
    }),
    use_linux_pathing: _sdk_schema_field_js__WEBPACK_IMPORTED_MODULE_0__/* .field */ .Z.bool({
        default: false,
        doc: 'For WSL: `{{.Script}}` is `/mnt/c/…` in place of `C:\\…`, and `{{.Vars}}` is written for a POSIX shell.',
    }),
};
const shellLocalChecks = [
    (config, { error }) => {
        const [first, second] = ['command', 'inline', 'script', 'scripts'].filter((option) => config[option]?.length);
        if (first === undefined) {
            error('inline', 'There is nothing to run. Set one of "command", "inline", "script" and "scripts".');
        }
        else if (second !== undefined) {
            error(second, `Set "${first}" or "${second}", not both.`);
        }
    },
    ..._shared_scripts_script_options_js__WEBPACK_IMPORTED_MODULE_1__/* .scriptChecks */ .Lk,
    ({ only_on }, { error }) => {
        for (const [index, system] of only_on.entries()) {
            if (OPERATING_SYSTEMS.includes(system))
                continue;
            error(['only_on', index], `"${system}" is not a known system. Use one of ${OPERATING_SYSTEMS.join(', ')}.`);
        }
    },
    ({ tempfile_extension = '' }, { error }) => {
        if (/[/\\]/.test(tempfile_extension))
            error('tempfile_extension', 'Give an extension such as ".ps1", not a path.');
    },
    ({ execute_command: [program] }, { error }) => {
        if (program?.source === '')
            error(['execute_command', 0], 'The first element must name a program.');
    },
];


/***/ }),

/***/ 46641:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  T: () => (/* binding */ runShellLocal)
});

// EXTERNAL MODULE: external "node:fs/promises"
var promises_ = __webpack_require__(51455);
var promises_default = /*#__PURE__*/__webpack_require__.n(promises_);
// EXTERNAL MODULE: ./src/diagnostics/failure.ts
var failure = __webpack_require__(73342);
// EXTERNAL MODULE: ./src/sdk/communicator.ts
var communicator = __webpack_require__(35497);
// EXTERNAL MODULE: ./src/system/process/find-program.ts
var find_program = __webpack_require__(39693);
;// CONCATENATED MODULE: ./src/system/process/real-pipes.ts
/**
 * The relays ignore SIGTERM, so that what the program prints while it ends is still shown. Its status comes back on
 * descriptor 4, since that of a pipeline is its last member's.
 */
const RELAY = `trap '' TERM
exec 3>&1 </dev/null
status=$({ { { (trap - TERM; exec "$@" 2>&5 3>&- 4>&- 5>&-); echo $? >&4; } 2>/dev/null | command -p cat >&3; } 5>&1 |
  command -p cat >&2; } 4>&1)
exit "$status"`;
/**
 * Wraps a command that runs a user's script and takes no input. Node connects a child through sockets, which Linux
 * will not open by name, so without this `echo >/dev/stderr` and `tee /dev/stdout` would fail.
 */
function withRealPipes(program, args) {
    return process.platform === 'linux' ? ['/bin/sh', ['-c', RELAY, 'sh', program, ...args]] : [program, args];
}

// EXTERNAL MODULE: ./src/system/process/service.ts + 1 modules
var service = __webpack_require__(57027);
// EXTERNAL MODULE: ./src/components/shared/scripts/script-options.ts
var script_options = __webpack_require__(859);
// EXTERNAL MODULE: ./src/components/shared/scripts/script-origin.ts + 1 modules
var script_origin = __webpack_require__(95387);
// EXTERNAL MODULE: ./src/system/process/shell-quote.ts
var shell_quote = __webpack_require__(5436);
;// CONCATENATED MODULE: ./src/components/core/shell-local/command-line.ts


/** What runs one script, whose path is absolute. */
function commandLine(config, { script, variables, platform }) {
    const forCmd = platform === 'win32' && !config.use_linux_pathing;
    const format = config.env_var_format ?? (forCmd ? 'set %s=%s && ' : `%s='%s' `);
    const Vars = (0,script_options/* formatVariables */.f0)(variables, format, forCmd ? (value) => value : script_options/* escapeSingleQuotes */.vg);
    const Script = config.use_linux_pathing ? asSeenFromWsl(script) : script;
    if (config.execute_command.length > 0) {
        return { words: config.execute_command.map((word) => word.render({ Vars, Script, Command: Script })), env: {} };
    }
    // Any user of the machine can read a command line, so the values stay off it unless a format asks for them there.
    const [prefix, env] = config.env_var_format === undefined ? [[], Object.fromEntries(variables)] : [[Vars], {}];
    if (platform === 'win32')
        return { words: ['cmd', '/V', '/C', ...prefix, 'call', Script], env };
    return { words: ['/bin/sh', '-c', [...prefix, (0,shell_quote/* shellQuote */.Z)(Script)].join(' ')], env };
}
function asSeenFromWsl(file) {
    const drive = /^([a-z]):[\\/]/i.exec(file)?.[1];
    return drive === undefined ? file : `/mnt/${drive.toLowerCase()}${file.slice(2).replaceAll('\\', '/')}`;
}

// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(77598);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
var external_node_path_default = /*#__PURE__*/__webpack_require__.n(external_node_path_);
// EXTERNAL MODULE: ./src/diagnostics/read-source.ts
var read_source = __webpack_require__(62830);
// EXTERNAL MODULE: ./src/diagnostics/text-encoding.ts
var text_encoding = __webpack_require__(91479);
// EXTERNAL MODULE: ./src/sdk/host.ts
var host = __webpack_require__(31424);
// EXTERNAL MODULE: ./src/system/fs/temporary-path.ts
var temporary_path = __webpack_require__(66580);
// EXTERNAL MODULE: ./src/components/shared/scripts/script-text.ts
var script_text = __webpack_require__(20834);
;// CONCATENATED MODULE: ./src/components/core/shell-local/script-file.ts









const ON_WINDOWS = process.platform === 'win32';
/** Hands `run` a file of the `inline` commands. They may hold secrets, so it is private and removed at once. */
async function withInlineScript(config, context, run) {
    const shebang = config.inline_shebang ?? (ON_WINDOWS ? undefined : '/bin/sh -e');
    const extension = config.tempfile_extension?.replace(/^\./, '') ?? (ON_WINDOWS ? 'cmd' : '');
    const commands = config.command === undefined ? config.inline : [config.command];
    const header = shebang === undefined ? [] : [`#!${shebang}`];
    const origin = { option: config.command === undefined ? 'inline' : 'command', commands, header };
    const content = [...header, ...commands, ''].join('\n');
    await withPrivateScript({ name: extension ? `inline.${extension}` : 'inline', content, mode: 0o700 }, context, (file) => run(file, origin));
}
/** Hands `run` the script itself, or a plain copy if it was saved in a way that a POSIX shell cannot read. */
async function withScriptFile(file, context, run) {
    const original = (0,host/* hostPath */.y)(context.host, file);
    const plain = await plainVersion(original).catch((error) => {
        throw new failure/* Failure */.HR(`Cannot read the script "${file}": ${(0,failure/* fileProblem */.Wj)(error)}.`, { cause: error });
    });
    if (plain === undefined)
        return run(original);
    // Beside the original if possible, since scripts find their neighbours through `dirname "$0"`.
    const copy = external_node_path_default().join(external_node_path_default().dirname(original), `.packwright-${(0,external_node_crypto_.randomBytes)(4).toString('hex')}-${plain.name}`);
    const entry = await context.cleanups.add(temporary_path.temporaryPath, { path: copy });
    try {
        await promises_default().writeFile(copy, plain.content, { mode: plain.mode, flag: 'wx' });
    }
    catch {
        await entry.remove().catch(() => entry.forget());
        return withPrivateScript(plain, context, run);
    }
    await run(copy).finally(() => entry.remove());
}
async function withPrivateScript({ name, content, mode }, context, run) {
    await (0,temporary_path.withPrivateFolder)(context, async (folder) => {
        const file = external_node_path_default().join(folder, name);
        await promises_default().writeFile(file, content, { mode }).catch((error) => {
            throw new failure/* Failure */.HR(`Cannot write a script into "${folder}": ${(0,failure/* fileProblem */.Wj)(error)}.`, { cause: error });
        });
        await run(file);
    });
}
/** Undefined when the file needs no change, or is not ours to change: a program, or a script for Windows itself. */
async function plainVersion(file) {
    const { size, mode } = await promises_default().stat(file);
    if (size > read_source/* MAX_SOURCE_BYTES */.Tw || (ON_WINDOWS && external_node_path_default().extname(file) !== '.sh'))
        return undefined;
    const saved = await promises_default().readFile(file);
    const bytes = (0,script_text/* unmarkedScript */.B)(saved);
    if (bytes === undefined)
        return undefined;
    // Latin-1 keeps every byte, so a script in an older encoding loses nothing.
    const content = Buffer.from(withoutSavedReturns(bytes.toString('latin1')), 'latin1');
    return content.equals(saved) ? undefined : { name: external_node_path_default().basename(file), content, mode: mode & 0o777 };
}
/** A few carriage returns among plain line ends are meant, as in a here-document of HTTP headers. */
function withoutSavedReturns(text) {
    const lines = text.split('\n').slice(0, -1);
    const wasSavedWithCrlf = lines[0]?.endsWith('\r') === true || lines.filter((line) => line.endsWith('\r')).length * 2 >= lines.length;
    return wasSavedWithCrlf ? (0,text_encoding/* withLineFeeds */.gX)(text) : text;
}

;// CONCATENATED MODULE: ./src/components/core/shell-local/run.ts










const PACKER_SYSTEM_NAMES = new Map([
    ['win32', 'windows'],
    ['sunos', 'solaris'],
]);
/** What a shell returns for a file that it found and could not execute. */
const CANNOT_EXECUTE = 126;
async function runShellLocal(config, context) {
    const { ui } = context;
    const system = PACKER_SYSTEM_NAMES.get(process.platform) ?? process.platform;
    if (config.only_on.length > 0 && !config.only_on.includes(system)) {
        ui.say(`Skipping shell-local: it runs only on ${config.only_on.join(', ')}, and this is ${system}.`);
        return;
    }
    const run = (path, origin) => (0,script_origin/* runTraced */.T)(origin, () => ({ path }), context, () => runScript(path, origin, config, context));
    const files = (0,script_options/* scriptFiles */.pe)(config);
    if (files.length === 0) {
        ui.say('Running local commands');
        await withInlineScript(config, context, run);
    }
    for (const file of files) {
        ui.say(`Running local script ${file}`);
        await withScriptFile(file, context, (path) => run(path, { file }));
    }
}
async function runScript(script, origin, config, context) {
    const { build, host, signal, ui } = context;
    const variables = (0,script_options/* scriptVariables */.RF)(config, context);
    if (variables.some((variable) => variable.join().includes('\0'))) {
        throw new failure/* Failure */.HR('An environment variable cannot hold a NUL character.');
    }
    const { words, env } = commandLine(config, { script, variables, platform: process.platform });
    const [program = '', ...args] = words;
    if ((0,find_program/* findProgram */.K)(program, host) === undefined) {
        throw new failure/* Failure */.HR(`Cannot run "${program}": no such program. The first element of "execute_command" is the program alone, ` +
            'as in ["/bin/sh", "-c", "{{.Vars}} {{.Script}}"].');
    }
    const status = await (0,communicator/* withShownOutput */.d)(ui, (output) => (0,service.runJournalled)(...withRealPipes(program, args), {
        cleanups: context.cleanups,
        host,
        signal,
        env: { PACKER_RUN_UUID: build.runUuid, ...env },
        ...output,
    }));
    if (status === CANNOT_EXECUTE && (await lacksExecuteBit(script))) {
        ui.error('The script is not executable. Run "chmod +x" on it, or name its interpreter in "execute_command".');
    }
    (0,script_options/* requireValidExit */.qh)(config, status, origin.file);
}
async function lacksExecuteBit(script) {
    return promises_default().stat(script).then(({ mode }) => (mode & 0o111) === 0, () => false);
}


/***/ }),

/***/ 89648:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   U: () => (/* reexport safe */ _system_fs_is_within_js__WEBPACK_IMPORTED_MODULE_7__.U),
/* harmony export */   Y: () => (/* binding */ FoundInputs)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _diagnostics_read_source_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(62830);
/* harmony import */ var _diagnostics_text_encoding_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(91479);
/* harmony import */ var _sdk_host_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(31424);
/* harmony import */ var _sdk_schema_unknown_option_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(79172);
/* harmony import */ var _system_fs_stat_if_present_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(54577);
/* harmony import */ var _system_fs_is_within_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(62981);







/** Collects the files and the blind spots of one component. */
class FoundInputs {
    host;
    /** Each path as it was first given, by its absolute form. A fingerprint recognises the text of an option in it. */
    #files = new Map();
    #blindSpots = new Set();
    constructor(host) {
        this.host = host;
    }
    /** Adds a file or folder if it exists, and says whether it does. Devices and sockets have no content to add. */
    addIfPresent(file) {
        const absolute = (0,_sdk_host_js__WEBPACK_IMPORTED_MODULE_4__/* .hostPath */ .y)(this.host, file);
        const stats = (0,_system_fs_stat_if_present_js__WEBPACK_IMPORTED_MODULE_6__/* .statIfPresent */ .N)(absolute);
        if ((stats?.isFile() || stats?.isDirectory()) && !this.#files.has(absolute))
            this.#files.set(absolute, file);
        return stats !== undefined;
    }
    /** Adds a file that the build will read. If it is absent now, something that we cannot see must make it. */
    add(file) {
        if (!this.addIfPresent(file))
            this.addBlindSpot(`"${this.nameOf(file)}" does not exist before the build`);
    }
    /** Adds a file that the template says is made during the build. What is there now may be left from an earlier one. */
    addGenerated(file) {
        this.addIfPresent(file);
        this.addBlindSpot(`"${this.nameOf(file)}" is made during the build`);
    }
    addBlindSpot(sentence) {
        this.#blindSpots.add(sentence);
    }
    /** Reads an option. One that depends on a `build.*` value is a blind spot, and the other options still count. */
    option(config, name) {
        const known = (0,_sdk_schema_unknown_option_js__WEBPACK_IMPORTED_MODULE_5__/* .ifKnown */ .HP)(() => ({ value: config[name] }));
        if (known === undefined)
            this.addBlindSpot(`"${name}" depends on a value that is known only during the build`);
        return known?.value;
    }
    /** The path from the working folder, with forward slashes, so that it is the same in every checkout. */
    nameOf(file) {
        const absolute = (0,_sdk_host_js__WEBPACK_IMPORTED_MODULE_4__/* .hostPath */ .y)(this.host, file);
        const steps = node_path__WEBPACK_IMPORTED_MODULE_1___default().relative(this.host.cwd, absolute).split((node_path__WEBPACK_IMPORTED_MODULE_1___default().sep));
        const levelsUp = steps.filter((name) => name === '..').length;
        const commonParent = node_path__WEBPACK_IMPORTED_MODULE_1___default().resolve(this.host.cwd, '../'.repeat(levelsUp));
        const isElsewhere = levelsUp > 0 && commonParent === node_path__WEBPACK_IMPORTED_MODULE_1___default().parse(absolute).root;
        return isElsewhere ? absolute : steps.join('/') || '.';
    }
    /** The text of a file that may name further files. Undefined for a folder, or a file that is absent or huge. */
    textOf(file) {
        const absolute = (0,_sdk_host_js__WEBPACK_IMPORTED_MODULE_4__/* .hostPath */ .y)(this.host, file);
        const stats = (0,_system_fs_stat_if_present_js__WEBPACK_IMPORTED_MODULE_6__/* .statIfPresent */ .N)(absolute);
        if (!stats?.isFile() || stats.size > _diagnostics_read_source_js__WEBPACK_IMPORTED_MODULE_2__/* .MAX_SOURCE_BYTES */ .Tw)
            return undefined;
        return (0,_diagnostics_text_encoding_js__WEBPACK_IMPORTED_MODULE_3__/* .decodeText */ .g7)(node_fs__WEBPACK_IMPORTED_MODULE_0___default().readFileSync(absolute)).text;
    }
    get inputs() {
        return { files: [...this.#files.values()], blindSpots: [...this.#blindSpots] };
    }
}



/***/ }),

/***/ 859:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Lk: () => (/* binding */ scriptChecks),
/* harmony export */   RF: () => (/* binding */ scriptVariables),
/* harmony export */   dk: () => (/* binding */ scriptSchema),
/* harmony export */   er: () => (/* binding */ requireOneScriptSource),
/* harmony export */   f0: () => (/* binding */ formatVariables),
/* harmony export */   hs: () => (/* binding */ validExitCodes),
/* harmony export */   pe: () => (/* binding */ scriptFiles),
/* harmony export */   qh: () => (/* binding */ requireValidExit),
/* harmony export */   uC: () => (/* binding */ checkVariableFormat),
/* harmony export */   vg: () => (/* binding */ escapeSingleQuotes)
/* harmony export */ });
/* harmony import */ var _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73342);
/* harmony import */ var _sdk_running_script_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(93823);
/* harmony import */ var _sdk_schema_field_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(70550);



/** The options of every component that runs scripts, on the guest or on the host. */
const scriptSchema = {
    inline: _sdk_schema_field_js__WEBPACK_IMPORTED_MODULE_2__/* .field */ .Z.strings({ doc: 'Commands, which are joined into one script with a line each.' }),
    script: _sdk_schema_field_js__WEBPACK_IMPORTED_MODULE_2__/* .field */ .Z.string({ doc: 'A script file to run.' }),
    scripts: _sdk_schema_field_js__WEBPACK_IMPORTED_MODULE_2__/* .field */ .Z.strings({ doc: 'Script files to run, in order.' }),
    env: _sdk_schema_field_js__WEBPACK_IMPORTED_MODULE_2__/* .field */ .Z.stringMap({ doc: 'Environment variables for the scripts. They win over `environment_vars`.' }),
    environment_vars: _sdk_schema_field_js__WEBPACK_IMPORTED_MODULE_2__/* .field */ .Z.strings({ doc: 'Environment variables for the scripts, each as `name=value`.' }),
    env_var_format: _sdk_schema_field_js__WEBPACK_IMPORTED_MODULE_2__/* .field */ .Z.string({
        doc: 'How one variable is written into `{{.Vars}}`: the first `%s` is its name and the second its value.',
    }),
    valid_exit_codes: _sdk_schema_field_js__WEBPACK_IMPORTED_MODULE_2__/* .field */ .Z.integers({ default: [0], doc: 'The exit statuses that count as success.' }),
};
/** For a component whose ways to give a script are `inline`, `script` and `scripts` alone. */
const requireOneScriptSource = (config, { error }) => {
    const [first, second] = ['inline', 'script', 'scripts'].filter((option) => config[option]?.length);
    if (first === undefined)
        error('inline', 'There is nothing to run. Set one of "inline", "script" and "scripts".');
    else if (second !== undefined)
        error(second, `Set "${first}" or "${second}", not both.`);
};
const scriptChecks = [
    ({ script }, { requirePath }) => {
        if (script !== undefined)
            requirePath('script', script, 'file');
    },
    ({ scripts }, { requirePath }) => scripts.forEach((file, index) => requirePath(['scripts', index], file, 'file')),
    ({ environment_vars }, { error }) => {
        for (const [index, entry] of environment_vars.entries()) {
            if (entry.indexOf('=') < 1)
                error(['environment_vars', index], `Write "${entry}" in the form "name=value".`);
        }
    },
    ({ env_var_format }, { error }) => {
        if (env_var_format !== undefined)
            checkVariableFormat(env_var_format, (detail) => error('env_var_format', detail));
    },
];
/** As the template wrote them. */
function scriptFiles({ script, scripts }) {
    return script === undefined ? scripts : [script];
}
const HTTP_VARIABLES = [
    ['PACKER_HTTP_ADDR', 'PackerHTTPAddr'],
    ['PACKER_HTTP_IP', 'PackerHTTPIP'],
    ['PACKER_HTTP_PORT', 'PackerHTTPPort'],
];
/** Packer's own variables and the template's, sorted by name. Values are not escaped. */
function scriptVariables(config, { build, generated }) {
    const variables = new Map([
        ['PACKER_BUILD_NAME', build.name],
        ['PACKER_BUILDER_TYPE', build.builderType],
    ]);
    for (const [name, key] of HTTP_VARIABLES) {
        const value = generated[key];
        // Builders without an HTTP server hand over a placeholder.
        const isReal = typeof value === 'number' || (typeof value === 'string' && !/^$|^ERR_HTTP_/.test(value));
        if (isReal)
            variables.set(name, String(value));
    }
    for (const entry of config.environment_vars) {
        const split = entry.indexOf('=');
        variables.set(entry.slice(0, split), entry.slice(split + 1));
    }
    for (const [name, value] of config.env)
        variables.set(name, value);
    return [...variables].sort(([a], [b]) => (a < b ? -1 : 1));
}
/** For a value that the format puts between a POSIX shell's single quotes. */
function escapeSingleQuotes(value) {
    return value.replaceAll("'", `'"'"'`);
}
/** Go's verbs, as far as they apply to two strings. */
const VERB = /%(?:\[(\d+)\])?([^]?)/g;
/** Writes each variable by a format such as `%s='%s' `. */
function formatVariables(variables, format, escape) {
    return variables.map(([name, value]) => formatVariable(format, [name, escape(value)])).join('');
}
function checkVariableFormat(format, report) {
    try {
        formatVariable(format, ['name', 'value']);
    }
    catch (error) {
        if (!(error instanceof _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_0__/* .Failure */ .HR))
            throw error;
        report(error.message);
    }
}
function formatVariable(format, parts) {
    const wrongCount = 'The format needs two "%s": one for the name, then one for the value.';
    let next = 0;
    const text = format.replace(VERB, (whole, position, verb) => {
        if (verb === '%')
            return '%';
        if (!/[svq]/.test(verb))
            throw new _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_0__/* .Failure */ .HR(`The format cannot hold "${whole}". Write "%%" for a percent sign.`);
        if (position !== undefined)
            next = Number(position) - 1;
        const part = parts[next++];
        if (part === undefined)
            throw new _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_0__/* .Failure */ .HR(wrongCount);
        return verb === 'q' ? JSON.stringify(part) : part;
    });
    if (next < parts.length && !format.includes('%['))
        throw new _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_0__/* .Failure */ .HR(wrongCount);
    return text;
}
function validExitCodes({ valid_exit_codes }) {
    return valid_exit_codes.length > 0 ? valid_exit_codes : [0];
}
/** `file` is undefined for commands that stand in the template. */
function requireValidExit(config, status, file) {
    const valid = validExitCodes(config);
    if (valid.includes(status))
        return;
    throw new _sdk_running_script_js__WEBPACK_IMPORTED_MODULE_1__/* .ScriptFailure */ .g(file, `ended with exit status ${status}; valid_exit_codes allows ${valid.join(', ')}.`);
}


/***/ }),

/***/ 95387:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  T: () => (/* binding */ runTraced)
});

// EXTERNAL MODULE: ./src/diagnostics/read-source.ts
var read_source = __webpack_require__(62830);
// EXTERNAL MODULE: ./src/diagnostics/source-file.ts
var source_file = __webpack_require__(19386);
// EXTERNAL MODULE: ./src/diagnostics/text-encoding.ts
var text_encoding = __webpack_require__(91479);
// EXTERNAL MODULE: ./src/sdk/host.ts
var sdk_host = __webpack_require__(31424);
// EXTERNAL MODULE: ./src/sdk/schema/settings.ts
var schema_settings = __webpack_require__(11649);
;// CONCATENATED MODULE: ./src/components/shared/scripts/shell-messages.ts
/** How shells begin an error. A command such as `sh -c '. FILE'` puts the shell's own name first. */
const POSIX_FORMS = [
    // bash and BusyBox: "FILE: line 3: …". BusyBox names a built-in command before the line.
    /^(?<file>.+?): (?:(?<command>[^\s:]+): )?line (?<line>\d+): (?<text>.+)/,
    /^\S+: (?<file>.+?): (?:(?<command>[^\s:]+): )?line (?<line>\d+): (?<text>.+)/,
    // dash: "FILE: 3: …".
    /^(?<file>.+?): (?<line>\d+): (?<text>.+)/,
    /^\S+: (?<line>\d+): (?<file>.+?): (?<text>.+: .+)/,
];
/** Windows PowerShell writes the first form, and PowerShell 7 the second. */
const POWERSHELL_FORMS = [/^At (?<file>.+):(?<line>\d+) char:\d+$/, /^[\w.-]+: (?<file>.+):(?<line>\d+)$/];
/** PowerShell's own words stand on the line before the place, or on the few after it. */
const POWERSHELL_LINES_AFTER = 4;
const READS_ANOTHER_FILE = /(?:^|[;&|({]|\b(?:then|do|else))\s*(?:\.|source)\s+\S/;
const SYNTAX_ERROR = /^syntax error/i;
/** Only bash says these, and a syntax error is found while the file itself is read. */
const ALWAYS_ON_ITS_LINE = /^syntax error|: command not found$|: unbound variable$/i;
/** The errors that a POSIX shell placed in `file`, whose text is `lines`, in the order of the output. */
function posixMessages(output, file, lines) {
    const code = lines.map((line) => (line.trimStart().startsWith('#') ? '' : line.trim()));
    const readsAnotherFile = code.some((line) => READS_ANOTHER_FILE.test(line));
    const needsProof = readsAnotherFile || code.some((line) => line.includes('`'));
    const codeAt = ({ line }) => code[line - 1] ?? '';
    return output
        .flatMap((outputLine) => posixMessage(outputLine, file) ?? [])
        .filter(({ text }) => !text.startsWith('eval: '))
        .map((message) => (readsAnotherFile ? message : atMissingCommand(message, code)))
        .map((message) => beforeEndOfFile(message, code))
        .filter((message) => codeAt(message) !== '' && !isFromTrap(message, codeAt(message)))
        .filter((message) => !needsProof || fitsLine(message, codeAt(message)));
}
/**
 * Shells miscount in a trap, in `eval` and in a command of several lines. If the line that they name lacks the command
 * that was not found, and just one line has it, the error is moved there.
 */
function atMissingCommand(message, code) {
    const command = /^(\S+): (?:command )?not found$/.exec(message.text)?.[1];
    // A line with a variable may well run a command that it does not spell out.
    if (command === undefined || code[message.line - 1]?.includes('$'))
        return message;
    const [line, ...others] = code.flatMap((text, index) => (wordsOf(text).includes(command) ? [index + 1] : []));
    return line === undefined || others.length > 0 ? message : { ...message, line };
}
/** A shell places an unexpected end of the file on a line that does not exist. The last line of code stands for it. */
function beforeEndOfFile(message, code) {
    const lastLine = code.findLastIndex((line) => line !== '') + 1;
    return SYNTAX_ERROR.test(message.text) ? { ...message, line: Math.min(message.line, lastLine) } : message;
}
/** BusyBox places an error of a trap on the `exit` that has set the trap off. */
function isFromTrap({ text }, line) {
    return /^exit \d+$/.test(line) && !SYNTAX_ERROR.test(text);
}
function wordsOf(line) {
    return line.split(/[\s"'`$(){};|&<>=]+/);
}
function posixMessage(outputLine, file) {
    for (const form of POSIX_FORMS) {
        const { file: named, command, line, text } = form.exec(outputLine.trimEnd())?.groups ?? {};
        if (named === undefined || text === undefined || !isSameFile(named, file))
            continue;
        // Older versions of dash name the file twice.
        const said = text.startsWith(`${named}: `) ? text.slice(named.length + 2) : text;
        return { line: Number(line), text: command === undefined ? said : `${command}: ${said}` };
    }
    return undefined;
}
/**
 * dash and BusyBox give our file's name with the line number of a file that it reads in, and count anew inside
 * backticks. So we believe the number only if that line holds the word that the message is about.
 */
function fitsLine({ text }, line) {
    if (ALWAYS_ON_ITS_LINE.test(text))
        return true;
    const [about = ''] = text.split(': ');
    if (READS_ANOTHER_FILE.test(line))
        return about === '.' || about === 'source';
    return wordsOf(line).includes(about.slice(about.lastIndexOf(' ') + 1));
}
/** The errors that PowerShell placed in `file`, in the order of the output. */
function powershellMessages(output, file) {
    const ours = { ...file, path: windowsSpelling(file.path) };
    return output.flatMap((outputLine, index) => {
        const place = POWERSHELL_FORMS.map((form) => form.exec(outputLine.trim())?.groups).find(Boolean);
        if (place?.file === undefined || !isSameFile(windowsSpelling(place.file), ours))
            return [];
        const around = output.slice(Math.max(0, index - 1), index + 1 + POWERSHELL_LINES_AFTER);
        return [{ line: Number(place.line), text: around.join('\n').trim() }];
    });
}
function windowsSpelling(path) {
    return path.replaceAll('\\', '/').toLowerCase();
}
function isSameFile(named, { path, hasUniqueName = false }) {
    const nameOf = (file) => file.slice(file.lastIndexOf('/') + 1);
    return named === path || (hasUniqueName && nameOf(named) === nameOf(path));
}

;// CONCATENATED MODULE: ./src/components/shared/scripts/script-origin.ts






/** Runs a script so that its failure is traced to `origin`. `ranAs` is asked only then, when the path is known. */
function runTraced(origin, ranAs, context, run) {
    const blamedLine = (output) => {
        const script = origin.file === undefined ? inlineScript(origin, context) : scriptFile(origin.file, context);
        return script && lastBlamedLine(output, ranAs(), script);
    };
    return context.asScript?.({ file: origin.file, blamedLine }, run) ?? run();
}
function lastBlamedLine(output, file, script) {
    const messages = [...posixMessages(output, file, script.lines), ...powershellMessages(output, file)];
    for (const { line } of messages.toReversed()) {
        const subject = script.placeOf(line);
        if (subject === undefined)
            continue;
        const texts = new Set(messages.filter((message) => message.line === line).map(({ text }) => text));
        return { subject, message: [...texts].join('\n') };
    }
    return undefined;
}
function scriptFile(name, { host }) {
    const path = (0,sdk_host/* hostPath */.y)(host, name);
    try {
        const file = new source_file/* SourceFile */.sC(name, (0,text_encoding/* decodeText */.g7)((0,read_source/* readSourceBytes */.ht)(path)).text, path);
        return { lines: file.text.split('\n'), placeOf: (line) => lineRanges(file.range())[line - 1] };
    }
    catch {
        // The script has removed itself, or is too large to be text. The failure is reported all the same.
        return undefined;
    }
}
function inlineScript({ option, commands, header }, { settings }) {
    const added = header.flatMap((text) => text.split('\n'));
    const own = commands.flatMap((command, item) => command.split('\n').map((text, index) => ({ text, item, index })));
    return {
        lines: [...added, ...own.map(({ text }) => text)],
        placeOf(line) {
            const found = own[line - 1 - added.length];
            if (found === undefined)
                return undefined;
            // If the list is not written out, this is the option's whole value.
            const written = (0,schema_settings/* rangeOfOption */.A)(settings, [option, found.item]);
            return lineOfHeredoc(written, commands[found.item] ?? '', found.index) ?? written;
        },
    };
}
/** The line of a heredoc that gave line `index` of `command`. Undefined if it is no heredoc, or if that is in doubt. */
function lineOfHeredoc(written, command, index) {
    const source = (0,source_file/* textOf */.b6)(written).trimEnd();
    if (!source.startsWith('<<'))
        return undefined;
    const body = lineRanges({ ...written, end: written.start + source.length }).slice(1, -1);
    const lines = command.replace(/\n$/, '').split('\n');
    // A directive, a strip marker or a value of several lines moves the lines after it.
    if (lines.length === body.length && !/%\{|\$\{~|~\}/.test(source))
        return body[index];
    const alike = body.filter((range) => (0,source_file/* textOf */.b6)(range).trim() === lines[index]?.trim());
    return alike.length === 1 ? alike[0] : undefined;
}
function lineRanges(range) {
    let start = range.start;
    return (0,source_file/* textOf */.b6)(range)
        .split('\n')
        .map((text) => {
        const line = { ...range, start, end: start + text.replace(/\r$/, '').length };
        start += text.length + 1;
        return line;
    });
}


/***/ }),

/***/ 20834:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   B: () => (/* binding */ unmarkedScript),
/* harmony export */   r: () => (/* binding */ withUnixLineEnds)
/* harmony export */ });
/* harmony import */ var _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73342);
/* harmony import */ var _diagnostics_text_encoding_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(91479);


const UTF8_MARK_BYTES = 3;
/**
 * A script as a shell can read it: without a byte order mark, and in UTF-8 if it was saved as UTF-16. Any other
 * encoding keeps its bytes. Undefined for what is not text. Throws a `Failure` whose message is a lower-case phrase.
 */
function unmarkedScript(saved) {
    const { text, encoding, problem } = (0,_diagnostics_text_encoding_js__WEBPACK_IMPORTED_MODULE_1__/* .decodeText */ .g7)(saved);
    if (encoding.name !== 'utf-8') {
        if (problem !== undefined)
            throw new _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_0__/* .Failure */ .HR('it starts like UTF-16, but is not');
        return Buffer.from(text);
    }
    return saved.includes(0) ? undefined : saved.subarray(encoding.hasByteOrderMark ? UTF8_MARK_BYTES : 0);
}
/** Ends every line, the last included, with a line feed alone. Latin-1 keeps all other bytes as they are. */
function withUnixLineEnds(script) {
    const text = (0,_diagnostics_text_encoding_js__WEBPACK_IMPORTED_MODULE_1__/* .withLineFeeds */ .gX)(script.toString('latin1'));
    const ended = text === '' || text.endsWith('\n') ? text : `${text}\n`;
    return Buffer.from(ended, 'latin1');
}


/***/ }),

/***/ 62830:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   E4: () => (/* binding */ decodeSource),
/* harmony export */   Tw: () => (/* binding */ MAX_SOURCE_BYTES),
/* harmony export */   ht: () => (/* binding */ readSourceBytes),
/* harmony export */   o$: () => (/* binding */ readSource)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _failure_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(73342);
/* harmony import */ var _memory_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(69449);
/* harmony import */ var _source_file_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(19386);
/* harmony import */ var _text_encoding_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(91479);





const MAX_SOURCE_BYTES = 32 * 1024 * 1024;
/**
 * Decodes a file; all text that we parse goes through here. CRLF becomes LF, so a heredoc means the same wherever it
 * was saved.
 */
function decodeSource(bytes, origin, diagnostics) {
    const fits = (0,_memory_js__WEBPACK_IMPORTED_MODULE_2__/* .watchingMemory */ .fw)(() => {
        (0,_memory_js__WEBPACK_IMPORTED_MODULE_2__/* .useMemoryForText */ .R4)(bytes.length);
        return true;
    }, ({ message }) => {
        diagnostics.error('limit-exceeded', 'Template too large', `Cannot read "${origin.name}". ${message}`, undefined);
        return false;
    });
    if (!fits)
        return undefined;
    const { text, problem } = (0,_text_encoding_js__WEBPACK_IMPORTED_MODULE_3__/* .decodeText */ .g7)(bytes);
    if (problem === undefined)
        return new _source_file_js__WEBPACK_IMPORTED_MODULE_4__/* .SourceFile */ .sC(origin.name, (0,_text_encoding_js__WEBPACK_IMPORTED_MODULE_3__/* .withLineFeeds */ .gX)(text), origin.path);
    const asSaved = new _source_file_js__WEBPACK_IMPORTED_MODULE_4__/* .SourceFile */ .sC(origin.name, text, origin.path);
    diagnostics.error('invalid-encoding', 'Invalid text encoding', problem.detail, asSaved.range(problem.offset, problem.offset + 1));
    return undefined;
}
/** `mentionedAt` is the place that names the file, if it is named in other text. */
function readSource(origin, diagnostics) {
    let bytes;
    try {
        bytes = readSourceBytes(origin.path);
    }
    catch (error) {
        diagnostics.error('unreadable-file', 'Cannot read file', `Cannot read "${origin.name}": ${(0,_failure_js__WEBPACK_IMPORTED_MODULE_1__/* .fileProblem */ .Wj)(error)}.`, origin.mentionedAt);
        return undefined;
    }
    return decodeSource(bytes, origin, diagnostics);
}
/** Reads in pieces, since a pipe or a device has no size to check first. */
function readSourceBytes(path) {
    const descriptor = node_fs__WEBPACK_IMPORTED_MODULE_0___default().openSync(path, 'r');
    try {
        const pieces = [];
        for (let total = 0; total <= MAX_SOURCE_BYTES;) {
            const piece = Buffer.allocUnsafe(64 * 1024);
            const length = node_fs__WEBPACK_IMPORTED_MODULE_0___default().readSync(descriptor, piece);
            if (length === 0)
                return Buffer.concat(pieces);
            pieces.push(piece.subarray(0, length));
            total += length;
        }
        throw new _failure_js__WEBPACK_IMPORTED_MODULE_1__/* .Failure */ .HR(`it is larger than the limit of ${MAX_SOURCE_BYTES / 1024 / 1024} MiB`);
    }
    finally {
        node_fs__WEBPACK_IMPORTED_MODULE_0___default().closeSync(descriptor);
    }
}


/***/ }),

/***/ 99020:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $: () => (/* binding */ TreeEntry),
/* harmony export */   X: () => (/* binding */ entriesUnder)
/* harmony export */ });
/* harmony import */ var node_buffer__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4573);
/* harmony import */ var node_buffer__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_buffer__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_2__);



/**
 * A file or folder in a walk that follows links. Nothing is read before it is asked for, and each method throws as
 * `node:fs` does, so that the caller decides what an unreadable entry means.
 */
class TreeEntry {
    /** Bytes if a name in it is not UTF-8, since no string could open it. */
    path;
    /** The real paths of the folders through which the walk came. */
    #ancestors;
    /** Spares a system call for each plain file of a large folder. */
    #isListedAsFile;
    #stats;
    #realPath;
    constructor(file, ancestors = [], isListedAsFile = false) {
        this.path = file;
        this.#ancestors = ancestors;
        this.#isListedAsFile = isListedAsFile;
    }
    /** For matching and for messages. Bytes that are not UTF-8 show as U+FFFD. */
    get name() {
        return node_path__WEBPACK_IMPORTED_MODULE_2___default().basename(this.path.toString());
    }
    /** The name as it is on disk. */
    get exactName() {
        return typeof this.path === 'string' ? this.name : this.path.subarray(this.path.lastIndexOf((node_path__WEBPACK_IMPORTED_MODULE_2___default().sep)) + 1);
    }
    /** Returns the entry's stats. For a link, these are the stats of its target. */
    stats() {
        this.#stats ??= node_fs__WEBPACK_IMPORTED_MODULE_1___default().statSync(this.path);
        return this.#stats;
    }
    kind() {
        if (this.#isListedAsFile || this.stats().isFile())
            return 'file';
        if (!this.stats().isDirectory())
            return 'other';
        return this.#ancestors.includes(this.#resolved()) ? 'loop' : 'folder';
    }
    /** A folder's entries, sorted by name. */
    children() {
        const ancestors = [...this.#ancestors, this.#resolved()];
        if (typeof this.path === 'string') {
            const folder = this.path;
            const entries = node_fs__WEBPACK_IMPORTED_MODULE_1___default().readdirSync(folder, { withFileTypes: true });
            if (!entries.some(({ name }) => name.includes('\uFFFD'))) {
                return entries
                    .sort((a, b) => (a.name < b.name ? -1 : 1))
                    .map((entry) => new TreeEntry(node_path__WEBPACK_IMPORTED_MODULE_2___default().join(folder, entry.name), ancestors, entry.isFile()));
            }
        }
        const prefix = typeof this.path === 'string' ? [node_path__WEBPACK_IMPORTED_MODULE_2___default().join(this.path, (node_path__WEBPACK_IMPORTED_MODULE_2___default().sep))] : [this.path, (node_path__WEBPACK_IMPORTED_MODULE_2___default().sep)];
        return node_fs__WEBPACK_IMPORTED_MODULE_1___default().readdirSync(this.path, { encoding: 'buffer' })
            .sort(byName)
            .map((name) => Buffer.concat([...prefix.map((part) => Buffer.from(part)), name]))
            .map((file) => new TreeEntry((0,node_buffer__WEBPACK_IMPORTED_MODULE_0__.isUtf8)(file) ? file.toString() : file, ancestors));
    }
    #resolved() {
        // Only the native call keeps bytes that are not UTF-8.
        this.#realPath ??= typeof this.path === 'string' ? node_fs__WEBPACK_IMPORTED_MODULE_1___default().realpathSync(this.path) : node_fs__WEBPACK_IMPORTED_MODULE_1___default().realpathSync.native(this.path);
        return this.#realPath;
    }
}
/** Orders names as their text does, which fingerprints rely on. The bytes decide between two that read the same. */
function byName(a, b) {
    if (a.toString() === b.toString())
        return a.compare(b);
    return a.toString() < b.toString() ? -1 : 1;
}
/** Lists everything under a folder, so that the caller can match a pattern against it. */
function entriesUnder(folder, { depth, notEntered, onUnreadable }) {
    function* list(parent, prefix, levelsLeft) {
        for (const entry of attempt(() => parent.children(), onUnreadable) ?? []) {
            const found = { relativePath: prefix + entry.name, kind: attempt(() => entry.kind()) };
            yield found;
            if (found.kind === 'folder' && levelsLeft > 1 && !notEntered?.has(entry.name))
                yield* list(entry, `${found.relativePath}/`, levelsLeft - 1);
        }
    }
    return list(new TreeEntry(folder), '', depth);
}
function attempt(read, onError) {
    try {
        return read();
    }
    catch (error) {
        onError?.(error);
        return undefined;
    }
}


/***/ }),

/***/ 35497:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   M: () => (/* binding */ Disconnected),
/* harmony export */   d: () => (/* binding */ withShownOutput)
/* harmony export */ });
/* harmony import */ var node_stream_promises__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(46466);
/* harmony import */ var node_stream_promises__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_stream_promises__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(73342);


/** The connection dropped while a command ran. The next call reconnects. */
class Disconnected extends _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_1__/* .Failure */ .HR {
    name = 'Disconnected';
}
/** Gives `work` a pair of streams whose lines reach the user, and flushes them when it ends. */
async function withShownOutput(ui, work) {
    const output = { stdout: ui.output('stdout'), stderr: ui.output('stderr') };
    try {
        return await work(output);
    }
    finally {
        await Promise.all([(0,node_stream_promises__WEBPACK_IMPORTED_MODULE_0__.finished)(output.stdout.end()), (0,node_stream_promises__WEBPACK_IMPORTED_MODULE_0__.finished)(output.stderr.end())]);
    }
}


/***/ }),

/***/ 93823:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   g: () => (/* binding */ ScriptFailure)
/* harmony export */ });
/* harmony import */ var _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73342);

/** A failure whose message names the script. The engine adds the name to any other. */
class ScriptFailure extends _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_0__/* .Failure */ .HR {
    /** `what` goes on from "The script", as in "ended with exit status 1." */
    constructor(file, what) {
        super(`The script ${file === undefined ? '' : `"${file}" `}${what}`);
    }
}


/***/ }),

/***/ 62981:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   U: () => (/* binding */ isWithin)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);

/** Whether an absolute path is the folder itself or lies below it. */
function isWithin(folder, file) {
    return node_path__WEBPACK_IMPORTED_MODULE_0___default().join(file, (node_path__WEBPACK_IMPORTED_MODULE_0___default().sep)).startsWith(node_path__WEBPACK_IMPORTED_MODULE_0___default().join(folder, (node_path__WEBPACK_IMPORTED_MODULE_0___default().sep)));
}


/***/ }),

/***/ 23228:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   f: () => (/* binding */ makeFolder)
/* harmony export */ });
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(51455);
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs_promises__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(73342);



/** Makes a folder and its parents. Node's own recursive `mkdir` reports a read-only disk as a missing file. */
async function makeFolder(folder, mode) {
    const make = () => node_fs_promises__WEBPACK_IMPORTED_MODULE_0___default().mkdir(folder, { mode }).catch(async (error) => {
        // Windows refuses to make the root of a drive with another code than EEXIST.
        const exists = (0,_diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_2__/* .codeOf */ .$N)(error) === 'EEXIST' || (await node_fs_promises__WEBPACK_IMPORTED_MODULE_0___default().stat(folder).catch(() => undefined)) !== undefined;
        if (!exists)
            throw error;
    });
    try {
        await make();
    }
    catch (error) {
        if ((0,_diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_2__/* .codeOf */ .$N)(error) !== 'ENOENT' || node_path__WEBPACK_IMPORTED_MODULE_1___default().dirname(folder) === folder)
            throw error;
        await makeFolder(node_path__WEBPACK_IMPORTED_MODULE_1___default().dirname(folder), mode);
        await make();
    }
}


/***/ }),

/***/ 72229:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   K: () => (/* binding */ expandPathPattern),
/* harmony export */   O: () => (/* binding */ checkPathPattern)
/* harmony export */ });
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(51455);
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs_promises__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(73342);
/* harmony import */ var _go_glob_compile_glob_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(32839);
/* harmony import */ var _hcl_values_value_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(62811);
/* harmony import */ var _sdk_host_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(31424);






const ON_WINDOWS = process.platform === 'win32';
const SEPARATOR = ON_WINDOWS ? /[/\\]/ : '/';
const WILDCARD = /[*?[\\]/;
const FILE_NAMES = { negation: '^', braces: false, folders: false, trailingBackslash: false };
const REASONS = {
    'unclosed-set': 'a "[" needs one or more characters and a "]"',
    'unclosed-brace': 'a "{" needs a "}"',
    'trailing-backslash': 'it ends in a backslash',
    'backward-range': 'a range runs backwards',
};
/**
 * The paths that match a pattern of Go's `filepath.Glob`, sorted, and relative if the pattern is. `*`, `?` and `[a-z]`
 * stay within one name and match a leading dot; braces are plain text.
 */
async function expandPathPattern(host, pattern) {
    const { root } = node_path__WEBPACK_IMPORTED_MODULE_1___default().parse(pattern);
    const names = pattern.slice(root.length).split(SEPARATOR);
    const exists = (file) => node_fs_promises__WEBPACK_IMPORTED_MODULE_0___default().lstat((0,_sdk_host_js__WEBPACK_IMPORTED_MODULE_4__/* .hostPath */ .y)(host, file)).then(Boolean, () => false);
    if (!names.some((name) => WILDCARD.test(name)))
        return pattern !== '' && (await exists(pattern)) ? [pattern] : [];
    let found = [root];
    for (const name of names) {
        const matcher = WILDCARD.test(name) ? compileName(name, pattern) : undefined;
        const next = [];
        for (const folder of found) {
            const children = matcher ? await namesMatching((0,_sdk_host_js__WEBPACK_IMPORTED_MODULE_4__/* .hostPath */ .y)(host, folder), matcher) : [name];
            next.push(children.map((child) => node_path__WEBPACK_IMPORTED_MODULE_1___default().join(folder, child)));
        }
        found = next.flat();
    }
    const present = await Promise.all(found.map(exists));
    return found.filter((_, index) => present[index]);
}
/** Throws the `Failure` that expanding a malformed pattern would. */
function checkPathPattern(pattern) {
    for (const name of pattern.split(SEPARATOR))
        compileName(name, pattern);
}
async function namesMatching(folder, matcher) {
    const names = await node_fs_promises__WEBPACK_IMPORTED_MODULE_0___default().readdir(folder).catch(() => []);
    return names.filter((name) => matcher.test(name)).sort(_hcl_values_value_js__WEBPACK_IMPORTED_MODULE_3__/* .compareStrings */ .Kt);
}
function compileName(name, pattern) {
    const compiled = (0,_go_glob_compile_glob_js__WEBPACK_IMPORTED_MODULE_5__/* .compileGlob */ .S)(name, FILE_NAMES);
    if (compiled instanceof RegExp)
        return compiled;
    throw new _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_2__/* .Failure */ .HR(`"${pattern}" is not a valid pattern: ${REASONS[compiled]}.`);
}


/***/ }),

/***/ 62935:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Qi: () => (/* binding */ PathSet),
/* harmony export */   Ze: () => (/* binding */ endsInAnyName),
/* harmony export */   dP: () => (/* binding */ ANY_NUMBER),
/* harmony export */   hm: () => (/* binding */ ANY_TEXT)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _is_within_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(62981);


/** Stands in a path for any text within one name. No real path can hold it. */
const ANY_TEXT = '\0';
/** Stands in a path for a run of hexadecimal digits, as in a time, a version or an id. */
const ANY_NUMBER = '\0#';
/** A set of absolute paths, which may hold the placeholders above. A folder stands for all that is in it. */
class PathSet {
    #plain = new Set();
    #patterns = [];
    constructor(files = []) {
        for (const file of files)
            this.add(file);
    }
    add(file) {
        if (!file.includes(ANY_TEXT)) {
            this.#plain.add(file);
            return;
        }
        const source = file
            .split(ANY_NUMBER)
            .map((piece) => piece.split(ANY_TEXT).map(escaped).join('[^/\\\\]*'))
            .join('[\\da-f]+');
        this.#patterns.push({ start: file, matcher: new RegExp(`^${source}(?:$|[/\\\\])`) });
    }
    includes(file) {
        for (let level = file;; level = node_path__WEBPACK_IMPORTED_MODULE_0___default().dirname(level)) {
            if (this.#plain.has(level))
                return true;
            if (level === node_path__WEBPACK_IMPORTED_MODULE_0___default().dirname(level))
                return this.#patterns.some(({ matcher }) => matcher.test(file));
        }
    }
    /** Whether any of the paths lies in this folder. */
    reachInto(folder) {
        return [...this.#plain, ...this.#patterns.map(({ start }) => start)].some((file) => (0,_is_within_js__WEBPACK_IMPORTED_MODULE_1__/* .isWithin */ .U)(folder, file));
    }
}
/** Whether the last name of a path could be any name at all, so that it says nothing about which file is meant. */
function endsInAnyName(file) {
    const name = node_path__WEBPACK_IMPORTED_MODULE_0___default().basename(file).replaceAll(ANY_NUMBER, '0');
    return name.includes(ANY_TEXT) && !/[^\W_]/.test(name);
}
function escaped(text) {
    return text.replace(/\W/g, '\\$&');
}


/***/ }),

/***/ 54577:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   N: () => (/* binding */ statIfPresent)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);

/**
 * Returns undefined if the path cannot be reached. Node's `throwIfNoEntry: false` still throws for a path that leads
 * through a file.
 */
function statIfPresent(path) {
    try {
        return node_fs__WEBPACK_IMPORTED_MODULE_0___default().statSync(path);
    }
    catch {
        return undefined;
    }
}


/***/ }),

/***/ 66580:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   makePrivateFolder: () => (/* binding */ makePrivateFolder),
/* harmony export */   temporaryPath: () => (/* binding */ temporaryPath),
/* harmony export */   withPrivateFolder: () => (/* binding */ withPrivateFolder)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77598);
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_crypto__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(51455);
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_fs_promises__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(73342);
/* harmony import */ var _make_folder_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(23228);





/** A file or folder on the host that must not outlive the work that made it. `path` is absolute. */
const temporaryPath = {
    name: 'temporary-path',
    describe: (record) => `temporary file ${record.path}`,
    limitMilliseconds: 5 * 60_000,
    async remove(record) {
        if (!node_path__WEBPACK_IMPORTED_MODULE_2___default().isAbsolute(record.path))
            throw new _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_3__/* .Failure */ .HR('its record holds no absolute path');
        await node_fs_promises__WEBPACK_IMPORTED_MODULE_1___default().rm(record.path, { force: true, recursive: true }).catch((error) => {
            // Nothing can exist below a file.
            if ((0,_diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_3__/* .codeOf */ .$N)(error) !== 'ENOTDIR')
                throw new _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_3__/* .Failure */ .HR((0,_diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_3__/* .fileProblem */ .Wj)(error), { cause: error });
        });
    },
};
/** Makes a journalled folder that only this user can enter. */
async function makePrivateFolder({ host, cleanups }) {
    const folder = node_path__WEBPACK_IMPORTED_MODULE_2___default().join(host.tempDir, `packwright-${(0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.randomBytes)(8).toString('hex')}`);
    const entry = await cleanups.add(temporaryPath, { path: folder });
    await (0,_make_folder_js__WEBPACK_IMPORTED_MODULE_4__/* .makeFolder */ .f)(folder, 0o700).catch((error) => {
        throw new _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_3__/* .Failure */ .HR(`Cannot make a folder in "${host.tempDir}": ${(0,_diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_3__/* .fileProblem */ .Wj)(error)}.`, { cause: error });
    });
    return { path: folder, remove: () => entry.remove() };
}
/** For files that hold secrets: the folder is removed as soon as `work` ends, under `-on-error=abort` too. */
async function withPrivateFolder(context, work) {
    const folder = await makePrivateFolder(context);
    try {
        return await work(folder.path);
    }
    finally {
        await folder.remove();
    }
}


/***/ }),

/***/ 86137:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   ci: () => (/* binding */ programOutput),
/* harmony export */   gY: () => (/* binding */ OutputTail),
/* harmony export */   gp: () => (/* binding */ outputOfSuccess),
/* harmony export */   rg: () => (/* binding */ captureProgram)
/* harmony export */ });
/* harmony import */ var node_stream__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(57075);
/* harmony import */ var node_stream__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_stream__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(73342);
/* harmony import */ var _program_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(99826);



/** Keeps the end of what is written to it, so memory stays flat however much that is. */
class OutputTail extends node_stream__WEBPACK_IMPORTED_MODULE_0__.Writable {
    #limit;
    #kept = Buffer.alloc(0);
    constructor(limitBytes = 1024 * 1024) {
        super();
        this.#limit = limitBytes;
    }
    _write(chunk, _encoding, done) {
        this.#kept = Buffer.concat([this.#kept, chunk]).subarray(-this.#limit);
        done();
    }
    get text() {
        return this.#kept.toString('utf8');
    }
}
/** Runs a program and returns its output. It is meant for short output that we parse and do not show. */
async function captureProgram(program, args, options) {
    const stdout = new OutputTail();
    const stderr = new OutputTail();
    const status = await (0,_program_js__WEBPACK_IMPORTED_MODULE_2__/* .runProgram */ .mB)(program, args, { ...options, stdout, stderr });
    return { status, stdout: stdout.text, stderr: stderr.text };
}
/** The standard output of a program that must succeed. */
async function programOutput(program, args, options) {
    return outputOfSuccess(program, args, await captureProgram(program, args, options));
}
/**
 * Returns the standard output of a program that succeeded. Otherwise it throws a `Failure` with the program's own
 * error text.
 */
function outputOfSuccess(program, args, captured) {
    const { status, stdout, stderr } = captured;
    if (status === 0)
        return stdout;
    const said = (stderr.trim() || stdout.trim()).slice(-4000);
    throw new _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_1__/* .Failure */ .HR(`"${[program, ...args.slice(0, 1)].join(' ')}" exited with status ${status}${said ? `: ${said}` : '.'}`);
}


/***/ }),

/***/ 39693:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   K: () => (/* binding */ findProgram)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _sdk_host_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(31424);



/** Where a program would be found: on the host's `PATH`, or at the path given if the name has a separator. */
function findProgram(name, host) {
    const onWindows = process.platform === 'win32';
    const extensions = onWindows ? ['', ...(host.env.PATHEXT ?? '.EXE;.CMD;.BAT').split(';')] : [''];
    const searchPath = host.env.PATH ?? host.env.Path ?? '';
    const folders = node_path__WEBPACK_IMPORTED_MODULE_1___default().basename(name) === name ? searchPath.split((node_path__WEBPACK_IMPORTED_MODULE_1___default().delimiter)).filter(Boolean) : ['.'];
    return folders
        .flatMap((folder) => extensions.map((extension) => node_path__WEBPACK_IMPORTED_MODULE_1___default().resolve((0,_sdk_host_js__WEBPACK_IMPORTED_MODULE_2__/* .hostPath */ .y)(host, folder), name + extension)))
        .find(isExecutableFile);
}
function isExecutableFile(file) {
    try {
        node_fs__WEBPACK_IMPORTED_MODULE_0___default().accessSync(file, (node_fs__WEBPACK_IMPORTED_MODULE_0___default().constants).X_OK);
        return node_fs__WEBPACK_IMPORTED_MODULE_0___default().statSync(file).isFile();
    }
    catch {
        return false;
    }
}


/***/ }),

/***/ 87489:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ck: () => (/* binding */ isTaken),
/* harmony export */   _n: () => (/* binding */ isAlive),
/* harmony export */   c_: () => (/* binding */ lifeOf),
/* harmony export */   wO: () => (/* binding */ identifyProcess)
/* harmony export */ });
/* harmony import */ var _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73342);
/* harmony import */ var _process_table_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(79915);
/* harmony import */ var _windows_identity_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(22821);



/** Call this only while the process is known to be running, since its id may be reused afterwards. */
function identifyProcess(pid) {
    return { pid, started: process.platform === 'win32' ? (0,_windows_identity_js__WEBPACK_IMPORTED_MODULE_2__/* .windowsMark */ .fw)(pid) : (0,_process_table_js__WEBPACK_IMPORTED_MODULE_1__/* .processRow */ .Qu)(pid)?.started };
}
/** Also returns true if it is not certain that the process is the same one. So use `lifeOf` before ending a process. */
function isAlive(identity) {
    return lifeOf(identity) !== 'gone';
}
function lifeOf({ pid, started }) {
    if (!isTaken(pid))
        return 'gone';
    if (process.platform === 'win32')
        return started === undefined ? 'unknown' : (0,_windows_identity_js__WEBPACK_IMPORTED_MODULE_2__/* .windowsLife */ .Q5)(pid, started);
    const row = (0,_process_table_js__WEBPACK_IMPORTED_MODULE_1__/* .processRow */ .Qu)(pid);
    if (row === undefined)
        return isTaken(pid) ? 'unknown' : 'gone';
    if (row.isZombie)
        return 'gone';
    if (started === undefined || started.startsWith(_process_table_js__WEBPACK_IMPORTED_MODULE_1__/* .PS_PREFIX */ .$x) !== row.started.startsWith(_process_table_js__WEBPACK_IMPORTED_MODULE_1__/* .PS_PREFIX */ .$x))
        return 'unknown';
    return started === row.started ? 'alive' : 'gone';
}
/** Whether any process has that id. A negative id asks for a process group. */
function isTaken(pid) {
    try {
        return process.kill(pid, 0);
    }
    catch (error) {
        return (0,_diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_0__/* .codeOf */ .$N)(error) === 'EPERM';
    }
}


/***/ }),

/***/ 79915:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $x: () => (/* binding */ PS_PREFIX),
/* harmony export */   Qu: () => (/* binding */ processRow),
/* harmony export */   aW: () => (/* binding */ bootId),
/* harmony export */   dv: () => (/* binding */ sessionSerial),
/* harmony export */   oI: () => (/* binding */ processTable)
/* harmony export */ });
/* harmony import */ var node_child_process__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(31421);
/* harmony import */ var node_child_process__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_child_process__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_1__);


/**
 * The prefix of a start time that comes from `ps`. A start time from /proc is the boot's id, a slash, and the clock
 * ticks since the boot.
 */
const PS_PREFIX = 'ps:';
const PS_MILLISECONDS = 10_000;
const PS_LINE = /^\s*(\d+)\s+(\d+)\s+(\d+)\s+(\S+)\s+(\S.*?)\s*$/;
/** Returns undefined if there is no such process, or if the system cannot describe it. */
function processRow(pid) {
    const boot = bootId();
    return boot === undefined ? rowsFromPs(['-p', String(pid)])?.[0] : rowFromProc(pid, boot);
}
/** Lists all processes, or returns undefined if the system cannot list them. */
function processTable() {
    const boot = bootId();
    if (boot === undefined)
        return rowsFromPs(['-A']);
    const pids = node_fs__WEBPACK_IMPORTED_MODULE_1___default().readdirSync('/proc').filter((name) => /^\d+$/.test(name));
    return pids.flatMap((pid) => rowFromProc(Number(pid), boot) ?? []);
}
/** Returns the id of the current boot, or undefined on a system without /proc. */
function bootId() {
    return readProc('sys/kernel/random/boot_id')?.trim();
}
/** Most Linux kernels number each new session, and unlike a process id that number is not used again. */
function sessionSerial(pid) {
    return /^\/autogroup-(\d+)/.exec(readProc(`${pid}/autogroup`) ?? '')?.[1];
}
function rowFromProc(pid, boot) {
    const stat = readProc(`${pid}/stat`);
    if (stat === undefined)
        return undefined;
    // The command's name, in brackets, may hold spaces; the fields after it are fixed.
    const fields = stat.slice(stat.lastIndexOf(')') + 2).split(' ');
    const started = `${boot}/${fields[19] ?? ''}`;
    return { pid, parent: Number(fields[1]), leader: Number(fields[3]), started, isZombie: fields[0] === 'Z' };
}
function readProc(name) {
    try {
        return node_fs__WEBPACK_IMPORTED_MODULE_1___default().readFileSync(`/proc/${name}`, 'utf8');
    }
    catch {
        return undefined;
    }
}
function rowsFromPs(selection) {
    const columns = ['pid', 'ppid', 'pgid', 'stat', 'lstart'].flatMap((name) => ['-o', `${name}=`]);
    // The time must read the same whatever the language and time zone of the process that asks.
    const env = { PATH: '/bin:/usr/bin', LC_ALL: 'C', TZ: 'UTC' };
    const ps = (0,node_child_process__WEBPACK_IMPORTED_MODULE_0__.spawnSync)('ps', [...selection, ...columns], { env, encoding: 'utf8', timeout: PS_MILLISECONDS });
    if (ps.status !== 0)
        return undefined;
    return ps.stdout.split('\n').flatMap((line) => {
        const [, pid, parent, leader, state = '', time] = PS_LINE.exec(line) ?? [];
        if (time === undefined)
            return [];
        const ids = { pid: Number(pid), parent: Number(parent), leader: Number(leader) };
        return { ...ids, started: PS_PREFIX + time, isZombie: state.startsWith('Z') };
    });
}


/***/ }),

/***/ 99826:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  mB: () => (/* binding */ runProgram),
  Xd: () => (/* binding */ startProgram),
  $H: () => (/* binding */ startRecordedProgram)
});

// EXTERNAL MODULE: external "node:child_process"
var external_node_child_process_ = __webpack_require__(31421);
// EXTERNAL MODULE: external "node:os"
var external_node_os_ = __webpack_require__(48161);
var external_node_os_default = /*#__PURE__*/__webpack_require__.n(external_node_os_);
// EXTERNAL MODULE: external "node:stream"
var external_node_stream_ = __webpack_require__(57075);
// EXTERNAL MODULE: ./src/diagnostics/failure.ts
var failure = __webpack_require__(73342);
// EXTERNAL MODULE: ./src/system/environment.ts
var environment = __webpack_require__(69364);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
var external_node_fs_default = /*#__PURE__*/__webpack_require__.n(external_node_fs_);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
var external_node_path_default = /*#__PURE__*/__webpack_require__.n(external_node_path_);
// EXTERNAL MODULE: ./src/system/process/find-program.ts
var find_program = __webpack_require__(39693);
;// CONCATENATED MODULE: ./src/system/process/gate.ts




/** The gate opens when a line arrives on this descriptor. If the descriptor closes first, the program never runs. */
const GATE_DESCRIPTOR = 3;
const SHELL = '/bin/sh';
const ENV = '/usr/bin/env';
const GATE = `read -r packwright_gate <&${GATE_DESCRIPTOR} && exec "$@" ${GATE_DESCRIPTOR}<&-`;
const PATH_WHEN_UNSET = '/usr/bin:/bin';
let envExpandsVariables;
/**
 * Wraps a command in a shell that waits and then becomes the program, under the same process id.
 *
 * Undefined for a program that cannot start, so that spawning it gives the system's own error. Undefined on Windows
 * too, which has no `exec` and needs no gate: Node puts each child in a job that ends when Node does.
 */
function behindGate({ program, args, env }, host) {
    if (process.platform === 'win32' || !external_node_fs_default().existsSync(SHELL))
        return undefined;
    const file = (0,find_program/* findProgram */.K)(program, { ...host, env: { PATH: env.PATH ?? PATH_WHEN_UNSET } });
    if (file === undefined || lacksInterpreter(file, host))
        return undefined;
    envExpandsVariables ??= probeEnv();
    // `env` would take a program with "=" in its name for a variable.
    const command = envExpandsVariables && !program.includes('=') ? withExactEnvironment(program, args, env) : undefined;
    const inner = command ?? { program, args, env };
    return { program: SHELL, args: ['-c', GATE, 'sh', inner.program, ...inner.args], env: inner.env };
}
/**
 * A shell changes variables such as PWD, and dash drops names such as "my-token". So each variable passes the shell
 * under a harmless name, and `env -S` unpacks it. No value appears in the arguments, which other users can read.
 */
function withExactEnvironment(program, args, env) {
    const assignments = Object.entries(env).flatMap(([name, value]) => (value === undefined ? [] : `${name}=${value}`));
    const carriers = Object.fromEntries(assignments.map((assignment, index) => [`V${index}`, assignment]));
    const references = Object.keys(carriers).map((name) => `\${${name}}`);
    return { program: ENV, args: ['-S', ['-i', '--', ...references].join(' '), program, ...args], env: carriers };
}
/**
 * Checks whether `env` supports `-S`. BusyBox's does not, but its shell keeps every variable name, so it needs none.
 */
function probeEnv() {
    const { program, args, env } = withExactEnvironment(ENV, [], { 'a-b': 'c d' });
    return (0,external_node_child_process_.spawnSync)(program, args, { env, encoding: 'utf8' }).stdout === 'a-b=c d\n';
}
function lacksInterpreter(file, { cwd }) {
    const start = Buffer.alloc(256);
    try {
        const descriptor = external_node_fs_default().openSync(file, 'r');
        external_node_fs_default().readSync(descriptor, start);
        external_node_fs_default().closeSync(descriptor);
    }
    catch {
        // A program can be executable without being readable.
        return false;
    }
    const interpreter = /^#![ \t]*([^ \t\n\0]+)[ \t\n]/.exec(start.toString())?.[1];
    return interpreter !== undefined && !external_node_fs_default().existsSync(external_node_path_default().resolve(cwd, interpreter));
}

;// CONCATENATED MODULE: ./src/system/process/program.ts






/**
 * How long a program gets to exit before it is killed. It is short because a cancelled CI step has under ten seconds
 * for everything.
 */
const GRACE_MILLISECONDS = 2000;
/** Starts a program in a process group of its own, so that only we signal it and we can reach its children. */
function startProgram(program, args, options) {
    return launch(program, args, options, () => undefined).running;
}
/**
 * As `startProgram`, but the program has only its process id until `record` has resolved. If that rejects, or if we
 * are killed first, the program never runs.
 */
async function startRecordedProgram(program, args, options, record) {
    const host = { ...options.host, cwd: options.cwd ?? options.host.cwd };
    const { running, gate } = launch(program, args, options, (command) => behindGate(command, host));
    // The gate's process may have been stopped by the time that we write to it.
    gate?.on('error', () => undefined).resume();
    try {
        await record(running);
    }
    catch (error) {
        await running.stop();
        throw error;
    }
    gate?.end('\n');
    return running;
}
function launch(program, args, options, addGate) {
    const { host, signal } = options;
    signal.throwIfAborted();
    host.debug(`Running: ${[program, ...args].join(' ')}`);
    const plain = { program, args, env: { ...(0,environment/* mergeEnvironments */.P)([host.env, options.env]) } };
    const gated = addGate(plain);
    const command = gated ?? plain;
    const child = (0,external_node_child_process_.spawn)(command.program, command.args, {
        cwd: options.cwd ?? host.cwd,
        env: command.env,
        stdio: gated ? ['pipe', 'pipe', 'pipe', 'pipe'] : 'pipe',
        detached: process.platform !== 'win32',
        windowsHide: true,
    });
    const broken = {};
    connectStreams(child, options, (error) => {
        broken.error ??= error;
        void stop();
    });
    const gone = new Promise((resolve) => child.once('exit', resolve).once('error', () => resolve()));
    async function stop() {
        signalGroup(child, 'SIGTERM');
        const timer = setTimeout(() => signalGroup(child, 'SIGKILL'), GRACE_MILLISECONDS);
        await gone;
        clearTimeout(timer);
        signalGroup(child, 'SIGKILL');
        // A child that left the group could hold the pipes open for ever.
        setTimeout(() => child.stdio.forEach((stream) => stream?.destroy()), 200).unref();
    }
    const onAbort = () => void stop();
    signal.addEventListener('abort', onAbort, { once: true });
    const exited = new Promise((resolve, reject) => {
        child.once('error', (error) => reject(cannotStart(program, error)));
        child.once('close', (status, signalName) => {
            if (signal.aborted)
                reject(signal.reason);
            else if (broken.error)
                reject(broken.error);
            else
                resolve(status ?? 128 + (signalName ? (external_node_os_default()).constants.signals[signalName] : 0));
        });
    }).finally(() => signal.removeEventListener('abort', onAbort));
    // This prevents an unhandled rejection. The caller still gets the error when it awaits `exited`.
    exited.catch(() => undefined);
    function abandon() {
        child.unref();
        for (const stream of child.stdio)
            stream?.destroy();
    }
    const gate = child.stdio[GATE_DESCRIPTOR];
    return { running: { pid: child.pid, exited, stop, abandon }, gate };
}
async function runProgram(program, args, options) {
    return startProgram(program, args, options).exited;
}
function connectStreams(child, { stdin, stdout, stderr }, onBroken) {
    // A program may exit without reading its input; its status tells whether that matters.
    child.stdin.on('error', () => undefined);
    if (stdin instanceof external_node_stream_.Readable)
        stdin.on('error', onBroken).pipe(child.stdin);
    else
        child.stdin.end(stdin);
    for (const [source, sink] of [
        [child.stdout, stdout],
        [child.stderr, stderr],
    ]) {
        if (sink === undefined) {
            source.resume();
            continue;
        }
        sink.on('error', onBroken);
        source.once('close', () => sink.off('error', onBroken)).pipe(sink, { end: false });
    }
}
function signalGroup({ pid, exitCode }, name) {
    if (pid === undefined)
        return;
    if (process.platform === 'win32') {
        // Windows soon gives the id of an ended process to another.
        if (exitCode !== null)
            return;
        (0,external_node_child_process_.spawn)('taskkill', ['/pid', String(pid), '/t', '/f'], { stdio: 'ignore' }).on('error', () => undefined);
        return;
    }
    try {
        process.kill(-pid, name);
    }
    catch {
        // The group is gone already.
    }
}
function cannotStart(program, error) {
    const reason = (0,failure/* codeOf */.$N)(error) === 'ENOENT' ? 'it is not installed, or not on PATH' : (0,failure/* fileProblem */.Wj)(error);
    return new failure/* Failure */.HR(`Cannot run "${program}": ${reason}.`, { cause: error });
}


/***/ }),

/***/ 57027:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  EndedByCleanup: () => (/* binding */ EndedByCleanup),
  hostProcess: () => (/* reexport */ hostProcess),
  journalProcess: () => (/* binding */ journalProcess),
  journalledOutput: () => (/* binding */ journalledOutput),
  runJournalled: () => (/* binding */ runJournalled),
  startService: () => (/* binding */ startService)
});

// EXTERNAL MODULE: ./src/diagnostics/failure.ts
var failure = __webpack_require__(73342);
// EXTERNAL MODULE: ./src/system/process/capture.ts
var capture = __webpack_require__(86137);
// EXTERNAL MODULE: ./src/system/waiting.ts
var waiting = __webpack_require__(74362);
// EXTERNAL MODULE: ./src/system/process/identity.ts
var identity = __webpack_require__(87489);
// EXTERNAL MODULE: ./src/system/process/process-table.ts
var process_table = __webpack_require__(79915);
// EXTERNAL MODULE: ./src/system/process/windows-identity.ts
var windows_identity = __webpack_require__(22821);
// EXTERNAL MODULE: ./src/system/process/windows-process-table.ts
var windows_process_table = __webpack_require__(93039);
;// CONCATENATED MODULE: ./src/system/process/host-process.ts






const HEARTBEAT_MILLISECONDS = 2000;
const POLL_MILLISECONDS = 50;
const GRACE_MILLISECONDS = 2000;
const GIVE_UP_MILLISECONDS = 15_000;
/** A program on this machine that would run on if we were killed, with all that it has started. */
const hostProcess = {
    name: 'host-process',
    describe: ({ program, pid }) => `${program} process ${pid}`,
    async remove(record, { signal }) {
        // Signalling an id below 2 would reach the system's first process, or many processes at once.
        if (!Number.isInteger(record.pid) || record.pid < 2)
            throw new failure/* Failure */.HR('its record holds no valid process id');
        const findFamily = process.platform === 'win32' ? () => windowsFamily(record) : posixFamilyFinder(record);
        const asked = new Set();
        const start = performance.now();
        for (let family = findFamily(); family.length > 0; family = findFamily()) {
            const waited = performance.now() - start;
            if (waited > GIVE_UP_MILLISECONDS && family.some((pid) => asked.has(pid)))
                throw new failure/* Failure */.HR(`these processes could not be ended, and may be another user's: ${family.join(', ')}`);
            for (const pid of family) {
                if (waited > GRACE_MILLISECONDS)
                    send(pid, 'SIGKILL');
                else if (!asked.has(pid))
                    send(pid, 'SIGTERM');
                asked.add(pid);
            }
            await (0,waiting/* sleep */.yy)(POLL_MILLISECONDS, signal);
        }
    },
};
function hostProcessRecord(pid, program) {
    return { ...(0,identity/* identifyProcess */.wO)(pid), program, session: (0,process_table/* sessionSerial */.dv)(pid) };
}
/**
 * Returns a function that lists the recorded process and its descendants that still run. It remembers them, since a
 * child cannot be traced once its parent has ended.
 */
function posixFamilyFinder(record) {
    const known = new Map();
    return () => {
        const table = (0,process_table/* processTable */.oI)()?.filter(({ isZombie }) => !isZombie);
        if (table === undefined || record.started === undefined) {
            if ((0,identity/* isTaken */.Ck)(record.pid) || (0,identity/* isTaken */.Ck)(-record.pid))
                throw cannotTell([record.pid]);
            return [];
        }
        const remembered = table.filter(({ pid, started }) => known.get(pid) === started);
        const family = new Set([...remembered, ...followersOf(record, table)]);
        for (const member of family) {
            known.set(member.pid, member.started);
            for (const row of table)
                if (row.parent === member.pid)
                    family.add(row);
        }
        return Array.from(family, ({ pid }) => pid).filter((pid) => pid !== process.pid);
    };
}
/** Finds the recorded process and the members of its session or group, even if the process itself has ended. */
function followersOf(record, table) {
    const { pid, started = '', session } = record;
    const followers = table.filter((row) => row.leader === pid || row.pid === pid);
    if (followers.some((row) => row.pid === pid && row.started === started))
        return followers;
    if (followers.some((row) => row.pid === pid)) {
        if ((0,identity/* lifeOf */.c_)(record) === 'unknown')
            throw cannotTell([pid]);
        // The system reuses an id only when no process is left in its session or group.
        return [];
    }
    if (followers.length === 0)
        return [];
    if (started.startsWith(process_table/* PS_PREFIX */.$x)) {
        // The system's first process started at the boot, and nothing from before that can still run.
        const timeOf = (mark = '') => Date.parse(`${mark.slice(process_table/* PS_PREFIX */.$x.length)} UTC`);
        return timeOf(table.find((row) => row.pid === 1)?.started) > timeOf(started) ? [] : followers;
    }
    if (!started.startsWith(`${(0,process_table/* bootId */.aW)() ?? ''}/`))
        return [];
    return followers.filter((row) => session === undefined || (0,process_table/* sessionSerial */.dv)(row.pid) === session);
}
function windowsFamily(record) {
    const table = (0,windows_process_table/* windowsProcessTable */.D)();
    if (table === undefined)
        throw new failure/* Failure */.HR('Windows does not list its processes, so the programs that it started may still run');
    return familyInWindowsTable(record, table);
}
/**
 * On Windows the process ends with the run that started it, but its children do not. They are found by their parent's
 * id.
 */
function familyInWindowsTable(record, table) {
    const related = table.filter(({ pid, parent }) => pid === record.pid || parent === record.pid);
    if (related.length === 0)
        return [];
    const seen = (0,windows_identity/* seenAt */.dh)(record.started);
    if (seen === undefined || related.some(({ createdAt }) => createdAt === undefined))
        throw cannotTell(related.map(({ pid }) => pid));
    const holder = related.find(({ pid }) => pid === record.pid);
    const holderCreatedAt = holder?.createdAt ?? Infinity;
    const isSame = holderCreatedAt <= seen + windows_identity/* CLOCK_SLACK_MILLISECONDS */.lA;
    // Children that were created outside this time span belong to another process with the same id.
    const from = isSame ? holderCreatedAt : seen - windows_identity/* CLOCK_SLACK_MILLISECONDS */.lA;
    const until = isSame ? Infinity : Math.min(holderCreatedAt, (record.lastSeen ?? seen) + 2 * HEARTBEAT_MILLISECONDS);
    const family = new Set(related.filter(({ createdAt = 0 }) => createdAt >= from && createdAt < until));
    for (const { pid, createdAt = 0 } of family) {
        for (const row of table)
            if (row.parent === pid && (row.createdAt ?? 0) >= createdAt)
                family.add(row);
    }
    return Array.from(family, ({ pid }) => pid);
}
function cannotTell(pids) {
    return new failure/* Failure */.HR(`this system cannot tell whether these processes are still the build's: ${pids.join(', ')}`);
}
function send(pid, name) {
    try {
        process.kill(pid, name);
    }
    catch {
        // It has just ended, or it is another user's. The next look at the processes tells which.
    }
}

// EXTERNAL MODULE: ./src/system/process/program.ts + 1 modules
var process_program = __webpack_require__(99826);
;// CONCATENATED MODULE: ./src/system/process/service.ts





/** `runJournalled` rejects with this if the clean-up ends its program. The caller must not start the program again. */
class EndedByCleanup extends failure/* Failure */.HR {
}
/**
 * Records a process in the journal. If we are killed before the entry is removed, a later clean-up ends the process
 * and its children.
 */
async function journalProcess({ pid, exited, stop }, program, { cleanups, isNeverKept = true }) {
    if (pid === undefined)
        return undefined;
    const record = hostProcessRecord(pid, program);
    const entry = await cleanups.add(hostProcess, record, { remove: stop, isNeverKept });
    if (process.platform === 'win32') {
        const renew = () => void entry.update({ ...record, lastSeen: Date.now() });
        const heartbeat = setInterval(renew, HEARTBEAT_MILLISECONDS).unref();
        exited.finally(() => clearInterval(heartbeat)).catch(() => undefined);
    }
    return entry;
}
/**
 * Works like `runProgram`, for programs that may run for long. The program starts its work only when its journal entry
 * is on disk.
 */
async function runJournalled(program, args, options) {
    const unwound = new AbortController();
    const signal = AbortSignal.any([options.signal, unwound.signal]);
    let entry;
    try {
        const { exited } = await (0,process_program/* startRecordedProgram */.$H)(program, args, { ...options, signal }, async (held) => {
            const stop = () => {
                unwound.abort(new EndedByCleanup(`"${program}" was ended by the clean-up.`));
                return held.stop();
            };
            entry = await journalProcess({ ...held, stop }, program, { cleanups: options.cleanups });
        });
        return await exited;
    }
    finally {
        await entry?.forget();
    }
}
/** Works like `programOutput`, but records the program in the journal because it may run for long. */
async function journalledOutput(program, args, options) {
    const stdout = new capture/* OutputTail */.gY();
    const stderr = new capture/* OutputTail */.gY();
    const status = await runJournalled(program, args, { ...options, stdout, stderr });
    return (0,capture/* outputOfSuccess */.gp)(program, args, { status, stdout: stdout.text, stderr: stderr.text });
}
/** Starts a program that runs until the clean-ups end it, once its journal entry is on disk. */
async function startService(program, args, { host, signal, cleanups }) {
    signal.throwIfAborted();
    const output = new capture/* OutputTail */.gY(4000);
    const options = { host, signal: new AbortController().signal, stdout: output, stderr: output };
    const running = await (0,process_program/* startRecordedProgram */.$H)(program, args, options, async (held) => {
        cleanups.defer(held.abandon);
        await journalProcess(held, program, { cleanups, isNeverKept: false });
    });
    const ended = running.exited.then((status) => ({ status, output: output.text.trim() }));
    if (running.pid === undefined)
        await ended;
    return { ended, stop: running.stop };
}


/***/ }),

/***/ 5436:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Z: () => (/* binding */ shellQuote)
/* harmony export */ });
/** Quotes any text as one word for a POSIX shell. */
function shellQuote(text) {
    return `'${text.replaceAll("'", `'"'"'`)}'`;
}


/***/ }),

/***/ 22821:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Q5: () => (/* binding */ windowsLife),
/* harmony export */   dh: () => (/* binding */ seenAt),
/* harmony export */   fw: () => (/* binding */ windowsMark),
/* harmony export */   lA: () => (/* binding */ CLOCK_SLACK_MILLISECONDS)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77598);
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_crypto__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_net__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(77030);
/* harmony import */ var node_net__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(node_net__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(73342);
/* harmony import */ var _windows_process_table_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(93039);





const PIPE_FOLDER = '\\\\.\\pipe\\';
/** Node's clock and the times that Windows records can differ by a few clock ticks. */
const CLOCK_SLACK_MILLISECONDS = 100;
let ownPipe;
/**
 * Asking Windows for a start time is slow, so a process is told from later holders of its id in other ways. This
 * process holds a named pipe for as long as it lives. For another, we note a moment at which it was alive: any later
 * holder of the id was created after that.
 */
function windowsMark(pid) {
    if (pid !== process.pid)
        return `seen:${Date.now()}`;
    ownPipe ??= holdPipe();
    return ownPipe === undefined ? `seen:${Date.now()}` : `pipe:${ownPipe}`;
}
/** The moment at which the marked process was known to be alive. */
function seenAt(mark) {
    const time = /^seen:(\d+)$/.exec(mark ?? '')?.[1];
    return time === undefined ? undefined : Number(time);
}
/** Checks whether the process that now has this id is the marked one. */
function windowsLife(pid, mark) {
    const pipe = /^pipe:([\w-]+)$/.exec(mark)?.[1];
    if (pipe !== undefined)
        return pipeLife(pipe);
    const seen = seenAt(mark);
    const table = seen === undefined ? undefined : (0,_windows_process_table_js__WEBPACK_IMPORTED_MODULE_4__/* .windowsProcessTable */ .D)();
    if (seen === undefined || table === undefined)
        return 'unknown';
    const row = table.find((candidate) => candidate.pid === pid);
    if (row === undefined)
        return 'gone';
    if (row.createdAt === undefined)
        return 'unknown';
    return row.createdAt <= seen + CLOCK_SLACK_MILLISECONDS ? 'alive' : 'gone';
}
function holdPipe() {
    const name = `packwright-${(0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.randomBytes)(12).toString('hex')}`;
    const server = node_net__WEBPACK_IMPORTED_MODULE_2___default().createServer((visitor) => visitor.destroy()).on('error', () => undefined);
    server.listen({ path: PIPE_FOLDER + name, exclusive: true }).unref();
    return server.listening ? name : undefined;
}
function pipeLife(name) {
    try {
        node_fs__WEBPACK_IMPORTED_MODULE_1___default().closeSync(node_fs__WEBPACK_IMPORTED_MODULE_1___default().openSync(PIPE_FOLDER + name, 'r'));
        return 'alive';
    }
    catch (error) {
        // If the pipe is busy or denies this user access, its process is still alive.
        return (0,_diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_3__/* .codeOf */ .$N)(error) === 'ENOENT' ? 'gone' : 'alive';
    }
}


/***/ }),

/***/ 93039:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   D: () => (/* binding */ windowsProcessTable)
/* harmony export */ });
/* unused harmony export parseWindowsListing */
/* harmony import */ var node_child_process__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(31421);
/* harmony import */ var node_child_process__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_child_process__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(48161);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(node_os__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_3___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_3__);




/**
 * A script for Windows Script Host. We use it because Windows Server 2025 lacks `wmic`, and `tasklist` does not show
 * parents.
 */
const LISTING_SCRIPT = `var service = new ActiveXObject("WbemScripting.SWbemLocator").ConnectServer(".", "root\\\\cimv2");
var rows = service.ExecQuery("SELECT * FROM Win32_Process", "WQL", 0);
for (var index = 0, count = rows.Count; index < count; index++) {
  var row = rows.ItemIndex(index).Properties_, created = "";
  try { created = row.Item("CreationDate", 0).Value; } catch (error) {}
  WScript.Echo(row.Item("ProcessId", 0).Value + " " + row.Item("ParentProcessId", 0).Value + " " + created);
}`;
const LISTING_MILLISECONDS = 30_000;
const WMI_TIME = /^(\d{4})(\d\d)(\d\d)(\d\d)(\d\d)(\d\d\.\d{3})\d*([+-]\d+)$/;
/** Lists all processes, or returns undefined if the system cannot list them. */
function windowsProcessTable() {
    try {
        const rows = parseWindowsListing(runListingScript());
        // A script that fails may still exit with status 0.
        return rows.some(({ pid }) => pid === process.pid) ? rows : undefined;
    }
    catch {
        return undefined;
    }
}
function parseWindowsListing(listing) {
    return Array.from(listing.matchAll(/^(\d+) (\d+) (\S*)/gm), ([, pid, parent, time = '']) => {
        const offsetMinutes = WMI_TIME.exec(time)?.[7];
        const localTime = Date.parse(time.replace(WMI_TIME, '$1-$2-$3T$4:$5:$6Z'));
        const createdAt = offsetMinutes === undefined ? undefined : localTime - Number(offsetMinutes) * 60_000;
        return { pid: Number(pid), parent: Number(parent), createdAt };
    });
}
function runListingScript() {
    const cwd = node_fs__WEBPACK_IMPORTED_MODULE_1___default().mkdtempSync(node_path__WEBPACK_IMPORTED_MODULE_3___default().join(node_os__WEBPACK_IMPORTED_MODULE_2___default().tmpdir(), 'packwright-'));
    try {
        const script = node_path__WEBPACK_IMPORTED_MODULE_3___default().join(cwd, 'processes.js');
        node_fs__WEBPACK_IMPORTED_MODULE_1___default().writeFileSync(script, LISTING_SCRIPT);
        const options = { cwd, encoding: 'latin1', timeout: LISTING_MILLISECONDS, windowsHide: true };
        const { status, stdout } = (0,node_child_process__WEBPACK_IMPORTED_MODULE_0__.spawnSync)('cscript.exe', ['//nologo', script], options);
        return status === 0 ? stdout : '';
    }
    finally {
        node_fs__WEBPACK_IMPORTED_MODULE_1___default().rmSync(cwd, { recursive: true, force: true });
    }
}


/***/ }),

/***/ 74362:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Eu: () => (/* binding */ untilAborted),
/* harmony export */   NE: () => (/* binding */ withDeadline),
/* harmony export */   Z$: () => (/* binding */ LONGEST_TIMER),
/* harmony export */   ve: () => (/* binding */ withGraceAfter),
/* harmony export */   yy: () => (/* binding */ sleep)
/* harmony export */ });
/* harmony import */ var node_timers_promises__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(58500);
/* harmony import */ var node_timers_promises__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_timers_promises__WEBPACK_IMPORTED_MODULE_0__);

/** The longest delay that Node supports. A timer with a longer one fires at once. */
const LONGEST_TIMER = 2 ** 31 - 1;
/** Rejects with the signal's reason when it aborts. */
async function sleep(milliseconds, signal) {
    signal.throwIfAborted();
    for (let left = milliseconds; left > 0; left -= LONGEST_TIMER) {
        await (0,node_timers_promises__WEBPACK_IMPORTED_MODULE_0__.setTimeout)(Math.min(left, LONGEST_TIMER), undefined, { signal }).catch(() => signal.throwIfAborted());
    }
}
/** Runs `work` under a signal that also aborts at a deadline, in which case this rejects with `onTimeout()`. */
async function withDeadline(options, work) {
    const { milliseconds, signal, onTimeout } = options;
    signal.throwIfAborted();
    const limited = new AbortController();
    const follow = () => limited.abort(signal.reason);
    signal.addEventListener('abort', follow, { once: true });
    const timer = setTimeout(() => limited.abort(onTimeout()), Math.min(milliseconds, LONGEST_TIMER));
    try {
        return await work(limited.signal);
    }
    catch (error) {
        limited.signal.throwIfAborted();
        throw error;
    }
    finally {
        clearTimeout(timer);
        signal.removeEventListener('abort', follow);
    }
}
/** Stops waiting at an abort, for work that cannot itself be stopped. */
async function untilAborted(work, signal) {
    let stop = () => undefined;
    const aborted = new Promise((_, reject) => {
        stop = () => reject(signal.reason);
        if (signal.aborted)
            stop();
        signal.addEventListener('abort', stop, { once: true });
    });
    try {
        return await Promise.race([work, aborted]);
    }
    finally {
        signal.removeEventListener('abort', stop);
    }
}
/**
 * Runs `work` with a signal that aborts some time after `signal` does. This lets a call finish when clean-up needs to
 * know its outcome.
 */
async function withGraceAfter(signal, milliseconds, work) {
    signal.throwIfAborted();
    const patient = new AbortController();
    let timer;
    const follow = () => {
        timer = setTimeout(() => patient.abort(signal.reason), milliseconds);
    };
    signal.addEventListener('abort', follow, { once: true });
    try {
        return await work(patient.signal);
    }
    finally {
        clearTimeout(timer);
        signal.removeEventListener('abort', follow);
    }
}


/***/ })

};
;
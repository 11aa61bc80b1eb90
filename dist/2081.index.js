"use strict";
exports.id = 2081;
exports.ids = [2081];
exports.modules = {

/***/ 31654:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   L: () => (/* binding */ COMMANDS)
/* harmony export */ });
async function plugins(name) {
    const commands = await Promise.all(/* import() */[__webpack_require__.e(3653), __webpack_require__.e(6384), __webpack_require__.e(1297)]).then(__webpack_require__.bind(__webpack_require__, 1297));
    return { command: commands[name] };
}
/** The commands, by the words that call them. Each is loaded only when it is run. */
const COMMANDS = new Map(Object.entries({
    build: { summary: 'build the images of a template', load: () => Promise.all(/* import() */[__webpack_require__.e(3653), __webpack_require__.e(513), __webpack_require__.e(6270), __webpack_require__.e(2297), __webpack_require__.e(5483), __webpack_require__.e(2020)]).then(__webpack_require__.bind(__webpack_require__, 80177)) },
    cleanup: { summary: 'remove what a killed build left behind', load: () => __webpack_require__.e(/* import() */ 8982).then(__webpack_require__.bind(__webpack_require__, 48982)) },
    console: { summary: "try expressions with a template's values", load: () => Promise.all(/* import() */[__webpack_require__.e(3653), __webpack_require__.e(513), __webpack_require__.e(2665), __webpack_require__.e(1632)]).then(__webpack_require__.bind(__webpack_require__, 41632)) },
    fix: { summary: 'bring old options in a legacy template up to date', load: () => __webpack_require__.e(/* import() */ 5803).then(__webpack_require__.bind(__webpack_require__, 5803)) },
    fmt: { summary: 'format HCL2 templates and var-files', load: () => Promise.all(/* import() */[__webpack_require__.e(8586), __webpack_require__.e(113)]).then(__webpack_require__.bind(__webpack_require__, 71250)) },
    hcl2_upgrade: { summary: 'turn a legacy template into HCL2', load: () => Promise.all(/* import() */[__webpack_require__.e(8586), __webpack_require__.e(5390), __webpack_require__.e(3653), __webpack_require__.e(513), __webpack_require__.e(9861), __webpack_require__.e(6384), __webpack_require__.e(1167), __webpack_require__.e(4750)]).then(__webpack_require__.bind(__webpack_require__, 34750)) },
    init: { summary: 'install the plugins that a template requires', load: () => Promise.all(/* import() */[__webpack_require__.e(3653), __webpack_require__.e(9787)]).then(__webpack_require__.bind(__webpack_require__, 49787)) },
    inspect: { summary: 'list what a template holds', load: () => Promise.all(/* import() */[__webpack_require__.e(3653), __webpack_require__.e(513), __webpack_require__.e(2665), __webpack_require__.e(341)]).then(__webpack_require__.bind(__webpack_require__, 70341)) },
    plan: { summary: 'say which builds would run, and why', load: () => Promise.all(/* import() */[__webpack_require__.e(4006), __webpack_require__.e(8586), __webpack_require__.e(5390), __webpack_require__.e(3653), __webpack_require__.e(513), __webpack_require__.e(3889), __webpack_require__.e(7202), __webpack_require__.e(6270), __webpack_require__.e(5483), __webpack_require__.e(4505)]).then(__webpack_require__.bind(__webpack_require__, 31754)) },
    'plugins install': { summary: 'install a plugin', load: () => plugins('install') },
    'plugins installed': { summary: 'list the installed plugins', load: () => plugins('installed') },
    'plugins remove': { summary: 'remove a plugin', load: () => plugins('remove') },
    'plugins required': { summary: 'list the plugins that a template requires', load: () => plugins('required') },
    validate: { summary: 'check a template without building', load: () => Promise.all(/* import() */[__webpack_require__.e(3653), __webpack_require__.e(513), __webpack_require__.e(2575)]).then(__webpack_require__.bind(__webpack_require__, 12575)) },
    version: { summary: 'print the version', load: () => __webpack_require__.e(/* import() */ 3069).then(__webpack_require__.bind(__webpack_require__, 13069)) },
}));


/***/ }),

/***/ 95377:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   W: () => (/* binding */ parseArguments),
/* harmony export */   v: () => (/* binding */ flagSynopsis)
/* harmony export */ });
/* harmony import */ var _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73342);
/* harmony import */ var _diagnostics_suggestion_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(60294);
/* harmony import */ var _go_glob_name_glob_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(61845);



const FLAG = /^--?([^=-][^=]*)(?:=(.*))?$/s;
/** Go's rules, with one dash or two, except that flags may also follow the operands. Throws `Failure`. */
function parseArguments(table, args) {
    const isList = ([, flag]) => flag.kind === 'list' || flag.kind === 'names';
    const lists = new Map(Object.entries(table)
        .filter(isList)
        .map(([name]) => [name, []]));
    const singles = new Map();
    const given = [];
    const operands = [];
    const rest = [...args];
    for (let arg = rest.shift(); arg !== undefined; arg = rest.shift()) {
        const [, name, attached] = FLAG.exec(arg) ?? [];
        if (name === undefined) {
            operands.push(...(arg === '--' ? rest.splice(0) : [arg]));
            continue;
        }
        const flag = Object.hasOwn(table, name) ? table[name] : undefined;
        if (flag === undefined)
            throw unknownFlag(name, table);
        const text = attached ?? (flag.kind === 'switch' ? 'true' : rest.shift());
        if (text === undefined)
            throw new _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_0__/* .Failure */ .HR(`The flag -${name} needs a value.`);
        given.push([name, text]);
        const list = lists.get(name);
        if (list)
            list.push(...(flag.kind === 'names' ? (0,_go_glob_name_glob_js__WEBPACK_IMPORTED_MODULE_1__/* .splitNameGlobs */ .T)(text) : [text]));
        else
            singles.set(name, singleValue(name, flag, text));
    }
    return { flags: Object.fromEntries([...lists, ...singles]), given, operands };
}
function singleValue(name, flag, text) {
    const refuse = (wanted) => new _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_0__/* .Failure */ .HR(`The flag -${name} takes ${wanted}, not "${text}".`);
    if (flag.kind === 'switch') {
        if (!/^(?:[01tf]|true|false)$/i.test(text))
            throw refuse('true or false');
        return /^[1t]/i.test(text);
    }
    if (flag.kind === 'count') {
        if (!/^[+-]?\d+$/.test(text))
            throw refuse('a whole number');
        return Math.max(0, Number(text));
    }
    if (flag.kind === 'choice' && !flag.choices.includes(text))
        throw refuse(`one of ${flag.choices.join(', ')}`);
    return text;
}
function unknownFlag(name, table) {
    const names = Object.keys(table);
    const nearest = (0,_diagnostics_suggestion_js__WEBPACK_IMPORTED_MODULE_2__/* .closestName */ .N)(name, names) ?? names.find((known) => known.startsWith(name));
    return new _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_0__/* .Failure */ .HR(`There is no flag -${name}. ${nearest === undefined ? 'Use -h to list them.' : `Did you mean -${nearest}?`}`);
}
/** As help shows it: `-var=NAME=VALUE`. */
function flagSynopsis(name, flag) {
    if (flag.kind === 'switch')
        return `-${name}`;
    return `-${name}=${flag.kind === 'choice' ? flag.choices.join('|') : flag.placeholder}`;
}


/***/ }),

/***/ 87911:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   am: () => (/* binding */ generalHelp),
/* harmony export */   an: () => (/* binding */ GLOBAL_FLAGS),
/* harmony export */   bD: () => (/* binding */ commandHelp)
/* harmony export */ });
/* harmony import */ var _commands_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(31654);
/* harmony import */ var _flags_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(95377);


/** Taken by every command, wherever they stand. */
const GLOBAL_FLAGS = {
    'machine-readable': { kind: 'switch', doc: 'Print lines of the form timestamp,target,type,data.' },
};
const WIDEST_TERM = 28;
function columns(rows) {
    const width = Math.min(WIDEST_TERM, Math.max(...rows.map(([term]) => term.length)));
    const lead = (term) => (term.length > width ? `${term}\n  ${' '.repeat(width)}` : term.padEnd(width));
    return rows.map(([term, text]) => `  ${lead(term)}  ${text}`).join('\n');
}
/** Lists the commands whose names start with `prefix`. */
function generalHelp(prefix = '') {
    const commands = [..._commands_js__WEBPACK_IMPORTED_MODULE_0__/* .COMMANDS */ .L].filter(([name]) => name.startsWith(prefix));
    return [
        'Usage: packwright [-version] [-help] COMMAND [flags] [arguments]',
        `Commands:\n${columns(commands.map(([name, { summary }]) => [name, summary]))}`,
        'Use "packwright COMMAND -h" for the flags of a command, and -autocomplete-install for completion in your shell.',
    ].join('\n\n');
}
function commandHelp(name, { usage, description, flags }) {
    const rows = Object.entries({ ...flags, ...GLOBAL_FLAGS }).map(([flag, about]) => [(0,_flags_js__WEBPACK_IMPORTED_MODULE_1__/* .flagSynopsis */ .v)(flag, about), about.doc]);
    return [`Usage: packwright ${name} ${usage}`.trimEnd(), description, `Flags:\n${columns(rows)}`].join('\n\n');
}


/***/ }),

/***/ 27810:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Q: () => (/* binding */ processHost)
/* harmony export */ });
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(48161);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_os__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _system_environment_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(69364);


function processHost(installDir) {
    return {
        cwd: process.cwd(),
        env: (0,_system_environment_js__WEBPACK_IMPORTED_MODULE_1__/* .mergeEnvironments */ .P)([process.env]),
        homeDir: node_os__WEBPACK_IMPORTED_MODULE_0___default().homedir(),
        tempDir: node_os__WEBPACK_IMPORTED_MODULE_0___default().tmpdir(),
        installDir,
    };
}


/***/ }),

/***/ 2081:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  runAsProcess: () => (/* binding */ runAsProcess)
});

// EXTERNAL MODULE: ./src/diagnostics/failure.ts
var failure = __webpack_require__(73342);
// EXTERNAL MODULE: ./src/cli/process-host.ts
var process_host = __webpack_require__(27810);
// EXTERNAL MODULE: ./src/diagnostics/suggestion.ts
var suggestion = __webpack_require__(60294);
// EXTERNAL MODULE: ./src/engine/session/session.ts + 2 modules
var session_session = __webpack_require__(11439);
// EXTERNAL MODULE: ./src/presentation/wording.ts
var wording = __webpack_require__(6984);
// EXTERNAL MODULE: ./src/system/version.ts
var version = __webpack_require__(97697);
// EXTERNAL MODULE: ./src/cli/commands.ts
var commands = __webpack_require__(31654);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
var external_node_fs_default = /*#__PURE__*/__webpack_require__.n(external_node_fs_);
// EXTERNAL MODULE: ./src/sdk/host.ts
var sdk_host = __webpack_require__(31424);
;// CONCATENATED MODULE: ./src/cli/debug-log.ts



/**
 * What `PACKER_LOG` and `PACKER_LOG_PATH` ask for; undefined when that is nothing. Throws `Failure` if the file cannot
 * be opened. If it cannot be written later on, `onLoss` gets the message once and the log ends there.
 */
function openDebugLog(host, stderr, onLoss) {
    const { PACKER_LOG: level = '', PACKER_LOG_PATH: file = '' } = host.env;
    if (level === '' || level === '0')
        return undefined;
    if (file === '')
        return { write: (text) => void stderr.write(stamped(text)), close: () => undefined };
    const explain = (error) => `Cannot write the log to "${file}" (PACKER_LOG_PATH): ${(0,failure/* fileProblem */.Wj)(error)}.`;
    let descriptor;
    try {
        descriptor = external_node_fs_default().openSync((0,sdk_host/* hostPath */.y)(host, file), 'w', 0o600);
    }
    catch (error) {
        throw new failure/* Failure */.HR(explain(error));
    }
    let isBroken = false;
    const attempt = (operation) => {
        try {
            operation();
        }
        catch (error) {
            if (isBroken)
                return;
            isBroken = true;
            onLoss(explain(error));
        }
    };
    return {
        write(text) {
            // Unlike writeSync, this goes on after a short write until an error says why.
            if (!isBroken)
                attempt(() => external_node_fs_default().writeFileSync(descriptor, stamped(text)));
        },
        close: () => attempt(() => external_node_fs_default().closeSync(descriptor)),
    };
}
function stamped(text) {
    return `${new Date().toISOString().slice(0, 19).replaceAll('-', '/').replace('T', ' ')} ${text}\n`;
}

// EXTERNAL MODULE: ./src/cli/flags.ts
var flags = __webpack_require__(95377);
// EXTERNAL MODULE: ./src/cli/help.ts
var cli_help = __webpack_require__(87911);
// EXTERNAL MODULE: ./src/diagnostics/report.ts
var report = __webpack_require__(99432);
;// CONCATENATED MODULE: ./src/cli/printer.ts


const BUILD_COLOURS = [32, 36, 35, 33, 34];
const RED = 31;
/** Writes for people, or as the lines of `-machine-readable`. It is handed only text that has been redacted. */
class Printer {
    /** Colours the lines of each build. */
    colour;
    timestamps = false;
    /** Off when the command prints its diagnostics itself. */
    showsDiagnostics = true;
    /** On when standard output is for the command's own product, such as JSON. The log then goes to standard error. */
    keepsOutputFree = false;
    isMachineReadable;
    #streams;
    #colours = new Map();
    #pace = new wording/* ProgressPace */.hY();
    #hasOpenLine = false;
    constructor(streams, options) {
        this.#streams = streams;
        this.isMachineReadable = options.machineReadable;
        this.colour = options.colour;
    }
    say(text) {
        if (this.isMachineReadable)
            this.machine('', 'ui', 'say', text);
        else if (this.keepsOutputFree)
            this.error(text);
        else
            this.write(`${text}\n`);
    }
    error(text) {
        if (this.isMachineReadable)
            this.machine('', 'ui', 'error', text);
        else
            this.#streams.stderr.write(`${this.#clearOpenLine()}${text}\n`);
    }
    /** Puts a command's own product on standard output, as it is. */
    write(content) {
        if (this.#hasOpenLine)
            this.#streams.stdout.write(this.#clearOpenLine());
        this.#streams.stdout.write(content);
    }
    machine(target, type, ...data) {
        if (!this.isMachineReadable)
            return;
        const escape = (field) => String(field).replace(/[^]{1,65536}/g, escapePiece);
        this.write(`${Math.floor(Date.now() / 1000)},${escape(target)},${type},${data.map(escape).join(',')}\n`);
    }
    onEvent = (event) => {
        switch (event.kind) {
            case 'diagnostic':
                if (this.showsDiagnostics)
                    this.error(`${(0,report/* renderDiagnostic */.I)(event.diagnostic)}\n`);
                break;
            case 'message':
                this.#message(event);
                break;
            case 'machine':
                this.machine(event.speaker.build ?? '', event.type, ...event.data);
                break;
            case 'progress':
                this.#progress(event);
                break;
            case 'skip-decided':
                for (const line of (0,wording/* skipLines */.Ze)(event))
                    this.#speak({ build: event.build }, 'say', line);
                if (event.decision.reason === 'blind-spots')
                    this.#speak({ build: event.build }, 'say', wording/* MAX_AGE_ADVICE */.C3);
                break;
            case 'build-finished': {
                const { fullName, status } = event.result;
                this.#speak({ build: fullName }, status === 'succeeded' ? 'say' : 'error', (0,wording/* outcomeLine */.RW)(event.result));
                break;
            }
            default:
        }
    };
    #message({ speaker, level, text }) {
        const name = (0,wording/* speakerName */.$P)(speaker);
        const time = this.timestamps ? `${new Date().toISOString().replace(/\.\d+/, '')}: ` : '';
        const prefix = time + (name === undefined ? '' : `==> ${name}: `);
        const lines = (0,wording/* prefixLines */.mg)(prefix, text);
        this.#speak(speaker, level === 'error' || level === 'stderr' ? 'error' : 'say', lines);
    }
    /** A build's errors stay on standard output with the rest of its lines, so that their order holds. */
    #speak({ build }, level, text) {
        if (this.isMachineReadable)
            this.machine('', 'ui', level, text);
        else if (!this.colour || build === undefined)
            this.say(text);
        else
            this.say(`\x1b[${level === 'error' ? RED : this.#colourOf(build)}m${text}\x1b[0m`);
    }
    #colourOf(build) {
        const colour = this.#colours.get(build) ?? BUILD_COLOURS[this.#colours.size % BUILD_COLOURS.length] ?? 0;
        this.#colours.set(build, colour);
        return colour;
    }
    /** One line that is written over on a terminal; elsewhere a line now and then, for work that takes a while. */
    #progress(event) {
        if (this.#streams.stdout.isTTY && !this.isMachineReadable) {
            this.write(event.finished ? '' : `\x1b[?7l${(0,wording/* describeProgress */.vk)(event)}\x1b[?7h`);
            this.#hasOpenLine = !event.finished;
        }
        else if (this.#pace.isDue(event)) {
            this.#message({ kind: 'message', speaker: event.speaker, level: 'message', text: (0,wording/* describeProgress */.vk)(event) });
        }
    }
    #clearOpenLine() {
        const wasOpen = this.#hasOpenLine;
        this.#hasOpenLine = false;
        return wasOpen ? '\r\x1b[K' : '';
    }
}
/** Escapes a part of a field. Splitting and joining gives flat text, where `replaceAll` keeps an object for each match. */
function escapePiece(piece) {
    return piece.split(',').join('%!(PACKER_COMMA)').split('\r').join('\\r').split('\n').join('\\n');
}

// EXTERNAL MODULE: ./src/cli/recovery-report.ts
var recovery_report = __webpack_require__(89874);
// EXTERNAL MODULE: ./src/diagnostics/read-source.ts
var read_source = __webpack_require__(62830);
;// CONCATENATED MODULE: ./src/cli/terminal.ts


/** The user's side of standard input. */
class Terminal {
    #streams;
    #interrupt;
    #history = [];
    constructor(streams, interrupt) {
        this.#streams = streams;
        this.#interrupt = interrupt;
    }
    get isInteractive() {
        return this.#streams.stdin.isTTY === true;
    }
    async readAll() {
        const pieces = [];
        let size = 0;
        for await (const piece of this.#streams.stdin) {
            size += piece.length;
            if (size > read_source/* MAX_SOURCE_BYTES */.Tw)
                throw new failure/* Failure */.HR(`Standard input is larger than the limit of ${read_source/* MAX_SOURCE_BYTES */.Tw / 2 ** 20} MiB.`);
            pieces.push(piece);
        }
        return Buffer.concat(pieces);
    }
    /** Undefined at the end of input. Ctrl-C reaches us as a key here, not as a signal. */
    async readLine(prompt, signal) {
        const { createInterface } = await Promise.resolve(/* import() */).then(__webpack_require__.t.bind(__webpack_require__, 80481, 23));
        signal.throwIfAborted();
        const { stdin: input, stdout: output } = this.#streams;
        const reader = createInterface({ input, output, signal, history: [...this.#history] });
        const line = await new Promise((resolve) => {
            reader.once('close', () => resolve(undefined)).once('SIGINT', this.#interrupt);
            reader.question(prompt, resolve);
        });
        reader.close();
        signal.throwIfAborted();
        if (line)
            this.#history.unshift(line);
        return line;
    }
}

;// CONCATENATED MODULE: ./src/cli/run-cli.ts












const NO_SUCH_COMMAND = 127;
/** Resolves to the exit code. */
async function runCli(allArgs, context) {
    const { env } = context.host;
    const beforeOperands = allArgs.includes('--') ? allArgs.indexOf('--') : allArgs.length;
    const has = (flag) => allArgs.slice(0, beforeOperands).some((arg) => flag.test(arg));
    const machineReadable = /^--?machine-readable(?:=true)?$/;
    const help = /^--?h(?:elp)?$/;
    const args = allArgs.filter((arg, index) => index >= beforeOperands || !(machineReadable.test(arg) || help.test(arg)));
    // `fmt` prints no colours, and mostly nothing at all, so standard output is not opened just to ask about it.
    const colour = args[0] !== 'fmt' && !env.PACKER_NO_COLOR && !env.NO_COLOR && context.stdout.isTTY === true;
    const printer = new Printer(context, { machineReadable: has(machineReadable), colour });
    if (env.COMP_LINE !== undefined || /^--?autocomplete-(?:un)?install$/.test(args[0] ?? '')) {
        const { runAutocomplete } = await __webpack_require__.e(/* import() */ 2576).then(__webpack_require__.bind(__webpack_require__, 82576));
        return runAutocomplete(args[0] ?? '', context.host, printer);
    }
    const words = /^--?v(?:ersion)?$/.test(args[0] ?? '') ? ['version', '-short'] : args;
    const name = [words.slice(0, 2).join(' '), words[0] ?? ''].find((candidate) => commands/* COMMANDS */.L.has(candidate)) ?? '';
    const entry = commands/* COMMANDS */.L.get(name);
    if (entry === undefined)
        return withoutCommand(words, has(help), printer);
    const { command } = await entry.load();
    if (!has(help))
        return runCommand(command, words.slice(name.split(' ').length), printer, context);
    printer.say((0,cli_help/* commandHelp */.bD)(name, command));
    return 0;
}
function withoutCommand([first = '', second], wantsHelp, printer) {
    const isGroup = [...commands/* COMMANDS */.L.keys()].some((name) => name.startsWith(`${first} `));
    const mistyped = isGroup ? second && `${first} ${second}` : first;
    if (wantsHelp && !mistyped) {
        printer.say((0,cli_help/* generalHelp */.am)(first));
        return 0;
    }
    if (mistyped)
        printer.error(`There is no command "${mistyped}".${(0,suggestion/* didYouMean */.a)(mistyped, commands/* COMMANDS */.L.keys())}\n`);
    printer.error((0,cli_help/* generalHelp */.am)(isGroup ? first : ''));
    return isGroup ? 1 : NO_SUCH_COMMAND;
}
async function runCommand(command, args, printer, context) {
    const { host, signal, watchdog } = context;
    const terminal = new Terminal(context, context.interrupt ?? (() => undefined));
    let log;
    const session = new session_session/* Session */.N({
        host,
        signal,
        get log() {
            return context.stdout;
        },
        onEvent(event) {
            printer.onEvent(event);
            if (log !== undefined)
                logEvent(event, log, Boolean(host.env.PACKER_LOG_PATH));
        },
        ask: async (question, asking) => terminal.isInteractive ? ((await terminal.readLine(`${question} `, asking)) ?? '') : undefined,
    });
    const fallBackOnJournal = () => {
        if (watchdog === undefined)
            return;
        watchdog.handler = {
            ...watchdog.handler,
            async recover() {
                const { recoverOwnJournal } = await __webpack_require__.e(/* import() */ 8037).then(__webpack_require__.bind(__webpack_require__, 48037));
                (0,recovery_report/* printRecovery */.J)(await recoverOwnJournal({ session }), printer);
            },
        };
    };
    if (watchdog !== undefined)
        watchdog.handler = { report: (fault) => printFault(fault, session, printer) };
    const losses = [];
    const onLoss = (message) => {
        losses.push(message);
        printer.error(`Error: ${message}`);
    };
    let exitCode = 1;
    try {
        if (host.env.PACKER_LOG)
            log = openDebugLog(host, context.stderr, onLoss);
        session.host.debug(`Packwright ${version/* PACKWRIGHT_VERSION */.k} on Node ${process.version}, ${process.platform} ${process.arch}`);
        const parsed = (0,flags/* parseArguments */.W)(command.flags, args);
        exitCode = await command.run({ ...parsed, session, printer, terminal, fallBackOnJournal });
    }
    catch (error) {
        printFault(error, session, printer);
    }
    log?.close();
    log = undefined;
    return losses.length > 0 ? 1 : exitCode;
}
/** Shows a thrown error without its stack, which only the debug log gets. */
function printFault(error, session, printer) {
    const isExpected = error instanceof failure/* Failure */.HR || session.signal.aborted;
    if (!isExpected && error instanceof Error)
        session.host.debug(error.stack ?? error.message);
    const advice = isExpected
        ? ''
        : '\nThis is a fault in Packwright. PACKER_LOG=1 shows where it arose; please report it.';
    printer.error(`Error: ${session.redacted((0,failure/* messageOf */.bD)(error))}${advice}`);
}
/** A log in a file of its own also gets what the user was told. */
function logEvent(event, log, isFile) {
    if (event.kind === 'debug')
        log.write(event.text);
    if (isFile && event.kind === 'message')
        log.write(`ui: ${(0,wording/* speakerName */.$P)(event.speaker) ?? ''}: ${event.text}`);
    if (isFile && event.kind === 'diagnostic')
        log.write(`ui: ${event.diagnostic.summary}: ${event.diagnostic.detail}`);
}

// EXTERNAL MODULE: ./src/cli/supervise.ts + 1 modules
var supervise = __webpack_require__(16007);
;// CONCATENATED MODULE: ./src/cli/process.ts




/** `npx` and a terminal both pass on one Ctrl-C, so a second signal within this time is not a second key press. */
const ECHO_MILLISECONDS = 1000;
/** Resolves to the exit code. */
function runAsProcess(watchdog, installDir) {
    let cancelledAt;
    const interrupt = () => {
        if (cancelledAt === undefined) {
            cancelledAt = performance.now();
            watchdog.cancel(new failure/* Failure */.HR('Cancelled.'));
        }
        else if (performance.now() - cancelledAt > ECHO_MILLISECONDS) {
            process.stderr.write('Stopped during clean-up. Run "packwright cleanup" to finish it.\n');
            process.exit(1);
        }
    };
    for (const signal of supervise/* CANCEL_SIGNALS */.D)
        process.on(signal, interrupt);
    return runCli(process.argv.slice(2), {
        host: (0,process_host/* processHost */.Q)(installDir),
        get stdin() {
            return process.stdin;
        },
        get stdout() {
            return process.stdout;
        },
        get stderr() {
            return process.stderr;
        },
        signal: watchdog.signal,
        interrupt,
        watchdog,
    });
}


/***/ }),

/***/ 89874:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   J: () => (/* binding */ printRecovery)
/* harmony export */ });
/* harmony import */ var _presentation_wording_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6984);

function printRecovery({ removed, notFound, leftovers, untouched }, printer) {
    for (const resource of removed)
        printer.say(`Removed ${resource}`);
    for (const resource of notFound)
        printer.say((0,_presentation_wording_js__WEBPACK_IMPORTED_MODULE_0__/* .notFoundLine */ .U5)(resource));
    for (const reason of untouched)
        printer.say(`Left alone: ${reason}.`);
    for (const resource of leftovers)
        printer.error(`Could not remove ${resource}`);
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

/***/ 97697:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   k: () => (/* binding */ PACKWRIGHT_VERSION),
/* harmony export */   s: () => (/* binding */ PACKER_VERSION)
/* harmony export */ });
const PACKWRIGHT_VERSION = '0.1.0';
/** The Packer release that we stand in for: what `required_version` and plugins see. */
const PACKER_VERSION = '1.16.0';


/***/ })

};
;
"use strict";
exports.id = 3231;
exports.ids = [3231];
exports.modules = {

/***/ 83231:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  K: () => (/* binding */ PosixShell),
  U: () => (/* binding */ SHELL_PROBE)
});

// EXTERNAL MODULE: external "node:stream"
var external_node_stream_ = __webpack_require__(57075);
// EXTERNAL MODULE: ./src/diagnostics/failure.ts
var failure = __webpack_require__(73342);
// EXTERNAL MODULE: ./src/sdk/communicator.ts
var communicator = __webpack_require__(35497);
// EXTERNAL MODULE: ./src/system/process/capture.ts
var capture = __webpack_require__(86137);
// EXTERNAL MODULE: ./src/system/process/shell-quote.ts
var shell_quote = __webpack_require__(5436);
;// CONCATENATED MODULE: ./src/communicators/guest/guest-process.ts

/** Linux changes this at every start. Other systems lack it. */
const BOOT_ID_FILE = '/proc/sys/kernel/random/boot_id';
/** What `stopScript` prints once it has seen that none of the processes is left. */
const STOPPED = 'packwright-stopped';
/**
 * A POSIX script that ends a process, its descendants and the process groups that they lead: with SIGTERM, and with
 * SIGKILL after two seconds. What ran under `sudo` can only be ended through `sudo`. It leaves alone a process that has merely
 * got the same id, as happens after a restart.
 */
function stopScript({ pid, marker, bootId }) {
    return `{
processes() {
  [ -r /proc/self/stat ] || { ps -A -o pid= -o ppid= -o pgid=; return; }
  for stat in /proc/[0-9]*/stat; do
    read -r line <"$stat" || continue
    set -- \${line##*) }
    [ "$1" = Z ] || echo "\${line%% *} $2 $3"
  done
}
scan() {
  table=$(processes) grown=1
  while [ -n "$grown" ]; do
    grown= alive=
    set -- $table
    while [ $# -ge 3 ]; do
      case $family in
        *" $1 "*) alive="$alive $1" ;;
        *" $2 "* | *" $3 "*) family="$family$1 " grown=1 ;;
      esac
      shift 3
    done
  done
}
send() {
  for member in $family; do
    case "$alive " in *" $member "*)
      kill -s $1 $member || { { [ -d /proc/$member ] || ps -p $member; } && sudo -n kill -s $1 $member; } ;;
    esac
  done
}
stopped() { echo ${STOPPED} >&3; exit 0; }
exec 3>&1 >/dev/null 2>&1
boot=; read -r boot <${BOOT_ID_FILE}
[ "$boot" = ${(0,shell_quote/* shellQuote */.Z)(bootId)} ] || stopped
arguments=$(cat /proc/${pid}/cmdline || ps -ww -o args= -p ${pid})
case $arguments in "" | *${(0,shell_quote/* shellQuote */.Z)(marker)}*) ;; *) stopped ;; esac
family=" ${pid} "
scan; [ -n "$table" ] || exit 1
send TERM
for round in 1 2 3 4 5 6 7 8 9 10; do
  scan; [ -n "$alive" ] || stopped
  sleep 0.2 || { sleep 1; [ $round = 1 ] || break; }
done
scan; send KILL
for round in 1 2 3; do
  scan; [ -n "$alive" ] || stopped
  sleep 0.2 || sleep 1
done
exit 1
}`;
}

// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(77598);
// EXTERNAL MODULE: external "node:stream/promises"
var promises_ = __webpack_require__(46466);
;// CONCATENATED MODULE: ./src/communicators/guest/guest-reports.ts



/** What a log-in script may print before the command starts, past which its output is passed on at once. */
const MAX_HELD_BYTES = 1024 * 1024;
const MAX_REPORT_BYTES = 128;
/** How long bytes that look like the start of a report may wait, when the other side may need them to go on. */
const DIALOGUE_PAUSE_MILLISECONDS = 500;
/** The reports in the order in which they come, each with the form of its value. */
const REPORTS = [
    { name: 'shell', form: /^\d+:[\w-]*$/ },
    { name: 'start', form: /^(?:yes|no)$/ },
    { name: 'end', form: /^\d+:(?:kept|removed)$/ },
];
/**
 * Reads the lines that our shell on a POSIX guest prints around a command: its process id, that the command starts, and how
 * it ended. Connect the shell's output to `stdout` and `stderr`. They pass on every byte but those lines, and hold it
 * back until the command has started.
 */
class GuestReports {
    /** Random, so that no output can be taken for a report. It is also in the arguments of the shell. */
    marker = `packwright-${(0,external_node_crypto_.randomBytes)(6).toString('hex')}`;
    stdout;
    stderr;
    #options;
    #onShell;
    #values = new Map();
    #held = { stdout: Buffer.alloc(0), stderr: Buffer.alloc(0) };
    /** The end of the output so far, if it may turn out to be a report. */
    #undecided = Buffer.alloc(0);
    #pause;
    constructor(options, onShell) {
        this.#options = options;
        this.#onShell = onShell;
        this.stdout = new external_node_stream_.Writable({
            write: (chunk, _, done) => {
                clearTimeout(this.#pause);
                this.#pass('stdout', this.#withoutReports(chunk), () => {
                    this.#keepDialogueGoing();
                    done();
                });
            },
        });
        this.stderr = new external_node_stream_.Writable({ write: (chunk, _, done) => this.#pass('stderr', chunk, done) });
    }
    /** The shell command that prints a report. The shell expands `value`. */
    print(name, value) {
        return `echo "${this.marker}:${name}:${value}"`;
    }
    /** The parts of a report's value, once it has come. */
    value(name) {
        return this.#values.get(name);
    }
    /** What was printed although the command has not started, which tells why it did not. */
    get heldText() {
        return this.#held ? `${this.#held.stdout.toString()}${this.#held.stderr.toString()}`.trim() : '';
    }
    /** Resolves once all that the command wrote has been passed on. */
    async flushed() {
        await Promise.all([this.stdout, this.stderr].map((stream) => (0,promises_.finished)(stream.end())));
        clearTimeout(this.#pause);
        this.#passUndecided();
    }
    #withoutReports(chunk) {
        let rest = this.#undecided.length > 0 ? Buffer.concat([this.#undecided, chunk]) : chunk;
        const output = [];
        const take = (length) => {
            // Between the first two reports, only a terminal that echoes our command prints anything.
            if (this.#values.size !== 1)
                output.push(rest.subarray(0, length));
            rest = rest.subarray(length);
        };
        for (let report = REPORTS[this.#values.size]; report; report = REPORTS[this.#values.size]) {
            const prefix = Buffer.from(`${this.marker}:${report.name}:`);
            take(startOf(prefix, rest));
            const lineEnd = rest.subarray(0, MAX_REPORT_BYTES).indexOf('\n');
            if (lineEnd === -1 && rest.length < MAX_REPORT_BYTES)
                break;
            const value = rest.toString('latin1', prefix.length, Math.max(lineEnd, 0)).trimEnd();
            if (!report.form.test(value)) {
                take(prefix.length);
                continue;
            }
            rest = rest.subarray(lineEnd + 1);
            this.#values.set(report.name, value.split(':'));
            if (report.name === 'shell')
                this.#onShell();
            if (value === 'yes')
                this.#release();
        }
        if (this.#values.size === REPORTS.length)
            take(rest.length);
        this.#undecided = rest;
        // Nearly every chunk passes whole, and is then not copied.
        const [first] = output;
        return first !== undefined && output.length === 1 ? first : Buffer.concat(output);
    }
    #pass(name, bytes, done) {
        const sink = this.#options[name];
        if (this.#held) {
            this.#held[name] = Buffer.concat([this.#held[name], bytes]);
            if (this.#held[name].length > MAX_HELD_BYTES)
                this.#release();
        }
        else if (sink && bytes.length > 0) {
            // A sink reports its own errors to its owner.
            sink.write(bytes, () => done());
            return;
        }
        done();
    }
    #release() {
        const held = this.#held;
        this.#held = undefined;
        for (const name of ['stdout', 'stderr']) {
            if (held?.[name].length)
                this.#options[name]?.write(held[name]);
        }
    }
    /** Passes held bytes on after a pause. They may be a prompt, and the command would wait for its answer for ever. */
    #keepDialogueGoing() {
        if (this.#options.stdin === undefined || this.#held || this.#undecided.length === 0)
            return;
        this.#pause = setTimeout(() => this.#passUndecided(), DIALOGUE_PAUSE_MILLISECONDS);
    }
    #passUndecided() {
        this.#pass('stdout', this.#undecided, () => undefined);
        this.#undecided = Buffer.alloc(0);
    }
}
/** Where `prefix` starts in `bytes`, whole or cut off by their end. Their length if it is not there. */
function startOf(prefix, bytes) {
    const whole = bytes.indexOf(prefix);
    if (whole !== -1)
        return whole;
    for (let start = Math.max(0, bytes.length - prefix.length + 1); start < bytes.length; start++) {
        if (bytes[start] === prefix[0] && bytes.subarray(start).equals(prefix.subarray(0, bytes.length - start)))
            return start;
    }
    return bytes.length;
}

;// CONCATENATED MODULE: ./src/communicators/guest/guest-command.ts



/** How long to wait for the shell's first report. A log-in script that reads input, or a gateway that buffers output, can block it for ever. */
const ANNOUNCEMENT_MILLISECONDS = 10_000;
/**
 * One command on a POSIX guest. The shell first prints its process id, and only then gets the command on its standard
 * input. This keeps the command out of process lists and lets us journal it before it starts. It also tells us that a
 * command has not run when the connection dropped before it was sent.
 */
class GuestCommand {
    reports;
    /** The shell command that prints the shell's process id and the machine's boot id. */
    announce;
    wasSent = false;
    entry;
    #options;
    #input = new external_node_stream_.PassThrough();
    #onInputError = (error) => void this.#input.destroy(error);
    #send;
    #timer;
    #journalling;
    constructor(options, journal) {
        this.#options = options;
        this.reports = new GuestReports(options, () => {
            this.#journalling = this.#addToJournal(journal).then(() => this.#send?.(), this.#onInputError);
        });
        const readBootId = `packwright_boot=; { read -r packwright_boot <${BOOT_ID_FILE}; } 2>/dev/null || :`;
        this.announce = `${readBootId}; ${this.reports.print('shell', '$$:$packwright_boot')}; unset packwright_boot`;
        // An error may come before the caller has attached its own listener, and must not crash the process.
        this.#input.on('error', () => undefined);
    }
    get process() {
        const [pid, bootId = ''] = this.reports.value('shell') ?? [];
        return pid === undefined ? undefined : { pid: Number(pid), marker: this.reports.marker, bootId };
    }
    /** The options to run the shell with. Its input is `script`, and then the command's own input. */
    sending(script) {
        const { stdin } = this.#options;
        stdin?.on('error', this.#onInputError);
        this.#send = () => {
            this.#send = undefined;
            this.wasSent = true;
            this.#input.write(script);
            if (stdin)
                stdin.pipe(this.#input);
            else
                this.#input.end();
        };
        // The time counts from when the shell is there to read, not from when we began to connect.
        this.#input.once('resume', () => {
            this.#timer = setTimeout(() => {
                if (this.process === undefined)
                    this.#send?.();
            }, ANNOUNCEMENT_MILLISECONDS).unref();
        });
        return { ...this.#connected(), stdin: this.#input };
    }
    /** The options to run a shell with that gets its script in another way. */
    alreadySent() {
        this.wasSent = true;
        return this.#connected();
    }
    /** Call this when the shell has ended or is out of reach. Nothing is sent afterwards. */
    async close() {
        this.#send = undefined;
        clearTimeout(this.#timer);
        this.#options.stdin?.unpipe(this.#input);
        await this.#journalling;
    }
    #connected() {
        return { signal: this.#options.signal, stdout: this.reports.stdout, stderr: this.reports.stderr };
    }
    async #addToJournal(journal) {
        const { process } = this;
        if (process && !this.#options.isBrief)
            this.entry = await journal?.add({ process });
    }
}

// EXTERNAL MODULE: ./src/communicators/refusal.ts
var refusal = __webpack_require__(65060);
// EXTERNAL MODULE: ./src/communicators/guest/removal-retries.ts
var removal_retries = __webpack_require__(4264);
// EXTERNAL MODULE: ./src/communicators/guest/staging.ts
var staging = __webpack_require__(13978);
;// CONCATENATED MODULE: ./src/communicators/guest/posix-shell.ts









/** Only a POSIX shell prints "posix" for this: not cmd, PowerShell, csh, fish or a router's prompt. */
const SHELL_PROBE = 'echo "po${PACKWRIGHT_UNSET:-six}"';
/**
 * Runs commands on a POSIX guest, and adds what SSH and `docker exec` both lack. The guest itself reports the exit
 * status, commands stay out of process lists, a command's processes can be ended, and a script is uploaded, run and
 * removed in one round trip.
 */
class PosixShell {
    #execute;
    #traits;
    constructor(execute, traits = {}) {
        this.#execute = execute;
        this.#traits = traits;
    }
    run(command, options) {
        const guest = new GuestCommand(options, this.#traits.journal?.());
        const script = (0,staging/* stagingScript */.fV)({ files: [], command, removeAfter: [] }, guest.reports);
        const execution = this.#traits.executeWithoutInput?.(guest.announce, script, guest.alreadySent()) ??
            this.#execute(`${guest.announce}; ${staging/* RUN_LINES */.gu}`, guest.sending((0,staging/* asLines */.Ih)(script)), false);
        return this.#follow(guest, execution, options);
    }
    async runStaged(files, command, options) {
        if (!(0,staging/* fitsInScript */.hS)(files))
            return undefined;
        const guest = new GuestCommand(options, this.#traits.journal?.());
        const script = (0,staging/* stagingScript */.fV)({ files, command, removeAfter: options.removeAfter }, guest.reports);
        const { stagingCondition } = this.#traits;
        const start = stagingCondition === undefined ? staging/* RUN_STANDARD_INPUT */.jF : `${stagingCondition} && ${staging/* RUN_STANDARD_INPUT */.jF}`;
        // Without `cat` the script cannot be read, and the caller must take the separate steps.
        const shell = `${guest.announce}; ${start}; ${guest.reports.print('start', 'no')}`;
        const status = await this.#follow(guest, this.#execute(shell, guest.sending(script), true), options);
        if (guest.reports.value('end')?.[1] === 'removed')
            options.onRemoved?.();
        return guest.reports.value('start')?.[0] === 'yes' ? status : undefined;
    }
    /** Rejects unless the guest says that the process and its descendants are gone. */
    async stop(process, signal) {
        const stdout = new capture/* OutputTail */.gY(4096);
        const stdin = external_node_stream_.Readable.from(stopScript(process));
        await this.#execute(staging/* RUN_STANDARD_INPUT */.jF, { stdin, stdout, signal }, true);
        if (!stdout.text.includes(STOPPED))
            throw new refusal/* Refusal */.P('The machine did not confirm that it has ended.');
    }
    async #follow(guest, execution, options) {
        let status;
        try {
            status = await execution.finally(() => guest.close());
        }
        catch (error) {
            if (!(error instanceof communicator/* Disconnected */.M)) {
                await this.#abandon(guest, options);
                throw error;
            }
        }
        await guest.reports.flushed();
        await guest.close();
        const [reported] = guest.reports.value('end') ?? [];
        const [start] = guest.reports.value('start') ?? [];
        // Our shell always prints a report when it succeeds. A status of 0 without one was made up by the client.
        const isLinkWhole = status !== undefined && status > 0 && !this.#traits.hidesDisconnects;
        if (reported === undefined && start !== 'no' && !isLinkWhole)
            throw await this.#cutOff(guest, options);
        guest.entry?.forget();
        if (reported !== undefined)
            return Number(reported);
        // The shell was killed together with its command, or could not write the files.
        if (start !== undefined)
            return status ?? 1;
        throw new failure/* Failure */.HR(`The shell ended with status ${status ?? 1} before the command started. ${guest.reports.heldText}`);
    }
    /** Deals with a command whose end we did not see, and gives the error to throw. */
    async #cutOff(guest, options) {
        const hasStarted = guest.reports.value('start') !== undefined;
        if (this.#traits.hidesDisconnects) {
            // This is never a `Disconnected`: a container does not restart, so a template cannot have expected it.
            const said = guest.reports.heldText;
            const problem = said === ''
                ? 'The connection to the container was lost, or its shell was killed, before the command had ended.'
                : `The command did not start in the container: ${said}`;
            return new refusal/* Refusal */.P(problem + (await this.#abandon(guest, options)));
        }
        if (!guest.wasSent) {
            guest.entry?.forget();
            return new failure/* Failure */.HR('The connection dropped before the command started.');
        }
        if (!hasStarted) {
            // Another try could run it twice, and an expected disconnect could pass over a command that never ran.
            const problem = 'The connection dropped as the command was sent, so it may or may not have run.';
            return new refusal/* Refusal */.P(problem + (await this.#abandon(guest, options)));
        }
        if (options.onDisconnect === 'stop')
            await this.#abandon(guest, options);
        else if (options.onDisconnect === 'leave')
            guest.entry?.forget();
        else
            await guest.entry?.keepOnSuccess();
        return new communicator/* Disconnected */.M('The connection to the machine dropped.');
    }
    /** Ends the command's processes. If it cannot, it resolves to a sentence that says so. */
    async #abandon(guest, { signal, isBrief }) {
        const { process, entry } = guest;
        try {
            if (process && guest.wasSent && !isBrief)
                await (0,removal_retries/* retryRemoval */.f)(signal, (limited) => this.stop(process, limited));
            entry?.forget();
            return '';
        }
        catch (error) {
            entry?.markUnremoved(error);
            return ` The command may still be running. ${(0,failure/* messageOf */.bD)(error)}`;
        }
    }
}


/***/ }),

/***/ 13978:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ih: () => (/* binding */ asLines),
/* harmony export */   fV: () => (/* binding */ stagingScript),
/* harmony export */   gu: () => (/* binding */ RUN_LINES),
/* harmony export */   hS: () => (/* binding */ fitsInScript),
/* harmony export */   jF: () => (/* binding */ RUN_STANDARD_INPUT)
/* harmony export */ });
/* harmony import */ var _system_process_shell_quote_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5436);

/** A shell holds the whole script in memory and parses it slowly, so larger files are uploaded instead. */
const MAX_STAGED_BYTES = 256 * 1024;
/** A terminal drops the end of a longer line. POSIX promises 255 bytes. */
const TERMINAL_LINE = /.{1,200}/g;
/** Runs a script from standard input in the shell that is given this command, and leaves that input at its end. */
const RUN_STANDARD_INPUT = 'eval "$(cat)"';
/** Runs a script that `asLines` has encoded. It reads no further, so the rest of the input is the script's own. */
const RUN_LINES = 'packwright_script=; while IFS= read -r packwright_line && [ "$packwright_line" != . ]; do ' +
    'packwright_script=$packwright_script${packwright_line#+}; done; ' +
    '[ "$packwright_line" = . ] && eval "unset packwright_script packwright_line; $(printf "$packwright_script")"';
/** Short lines of plain ASCII, which pass through a terminal unchanged. */
function asLines(script) {
    const lines = printfFormat(Buffer.from(script)).replaceAll('\n', '\\n').match(TERMINAL_LINE) ?? [];
    return `${lines.map((line) => `+${line}\n`).join('')}.\n`;
}
function fitsInScript(files) {
    return files.reduce((total, { content }) => total + content.length, 0) <= MAX_STAGED_BYTES;
}
/** A POSIX script that writes the files, runs the command, removes the files and reports the command's status. */
function stagingScript({ files, command, removeAfter }, reports) {
    const remove = `rm -f -- ${files.map(({ path }) => (0,_system_process_shell_quote_js__WEBPACK_IMPORTED_MODULE_0__/* .shellQuote */ .Z)(path)).join(' ')} 2>/dev/null && set -- $1 removed`;
    const refuse = `{ ${reports.print('start', 'no')}; exit 1; }`;
    // The braces make the shell read to the end first, so a script that arrives cut short does nothing.
    return [
        '{',
        ...files.map((file) => `{ ${writeFile(file)}; } 2>/dev/null || ${refuse}`),
        reports.print('start', 'yes'),
        `( eval ${(0,_system_process_shell_quote_js__WEBPACK_IMPORTED_MODULE_0__/* .shellQuote */ .Z)(command)} )`,
        'set -- $? kept',
        ...(removeAfter === 'any' ? [remove] : removeAfter.map((status) => `[ $1 != ${status} ] || { ${remove}; }`)),
        reports.print('end', '$1:$2'),
        'exit $1',
        '}',
    ].join('\n');
}
/** The mode is set first, so that a private file is never readable by others. */
function writeFile({ path, content, mode }) {
    const file = (0,_system_process_shell_quote_js__WEBPACK_IMPORTED_MODULE_0__/* .shellQuote */ .Z)(path.startsWith('-') ? `./${path}` : path);
    return `true >|${file} && chmod ${mode.toString(8)} ${file} && printf '${printfFormat(content)}' >|${file}`;
}
/** Plain ASCII that `printf` turns back into the bytes, whatever the guest's locale. */
function printfFormat(content) {
    return Buffer.from(content)
        .toString('latin1')
        .replace(/^-|[^\n -~]|['\\]/g, (character) => `\\${character.charCodeAt(0).toString(8).padStart(3, '0')}`)
        .replaceAll('%', '%%');
}


/***/ })

};
;
"use strict";
exports.id = 4019;
exports.ids = [4019];
exports.modules = {

/***/ 76591:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   B9: () => (/* binding */ guestPathProblem),
/* harmony export */   Gh: () => (/* binding */ splitGuestPath),
/* harmony export */   Tq: () => (/* binding */ guestWord),
/* harmony export */   WW: () => (/* binding */ needsGuestShell),
/* harmony export */   m: () => (/* binding */ expandOnGuest),
/* harmony export */   nb: () => (/* binding */ unquotedGuestPath),
/* harmony export */   vY: () => (/* binding */ hasPattern)
/* harmony export */ });
/* harmony import */ var _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73342);
/* harmony import */ var node_stream__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(57075);
/* harmony import */ var node_stream__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_stream__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _refusal_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(65060);
/* harmony import */ var _path_syntax_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(7066);




const PLAIN = /^[\w@%+=:,./-]*$/;
const SPECIAL = /[^\w@%+=:,./\u0080-\uffff-]/g;
/** Sets each expanded path apart from whatever the guest's log-in scripts print. */
const MARKER = ':packwright-path:';
/** A path as one word of a command line, for whichever shell the guest has. Quotes, `~` and variables keep their meaning. */
function guestWord(path, options = {}) {
    const windows = (0,_path_syntax_js__WEBPACK_IMPORTED_MODULE_3__/* .asWindowsPath */ .ff)(path);
    if (windows !== undefined)
        return PLAIN.test(windows) ? windows : `"${windows}"`;
    const word = (0,_path_syntax_js__WEBPACK_IMPORTED_MODULE_3__/* .parseGuestPath */ .Hm)(path, options).map(shellText).join('');
    return word.startsWith('-') ? `./${word}` : word;
}
/** The path without its quotes and backslashes. Variables and patterns stay as they were written. */
function unquotedGuestPath(path, options = {}) {
    const windows = (0,_path_syntax_js__WEBPACK_IMPORTED_MODULE_3__/* .asWindowsPath */ .ff)(path);
    if (windows !== undefined)
        return windows;
    return (0,_path_syntax_js__WEBPACK_IMPORTED_MODULE_3__/* .parseGuestPath */ .Hm)(path, options)
        .map(({ text }) => text)
        .join('');
}
/** Whether only a POSIX guest's shell can tell what the path means, because of a variable, a `~` or a pattern. */
function needsGuestShell(path, options = {}) {
    return (0,_path_syntax_js__WEBPACK_IMPORTED_MODULE_3__/* .asWindowsPath */ .ff)(path) === undefined && (0,_path_syntax_js__WEBPACK_IMPORTED_MODULE_3__/* .parseGuestPath */ .Hm)(path, options).some(({ kind }) => kind !== 'literal');
}
/** Whether the path has a `*`, `?` or `[a-z]` outside quotes. With `braces`, `{a,b}` counts too. */
function hasPattern(path, { braces }) {
    const windows = (0,_path_syntax_js__WEBPACK_IMPORTED_MODULE_3__/* .asWindowsPath */ .ff)(path);
    if (windows !== undefined)
        return /[*?[]/.test(windows);
    const parts = (0,_path_syntax_js__WEBPACK_IMPORTED_MODULE_3__/* .parseGuestPath */ .Hm)(path, { patterns: true });
    return parts.some(({ kind, text }) => kind === 'pattern' && (braces || !text.startsWith('{')));
}
/** Why a template may not use this path, in whole sentences. Undefined if it may. */
function guestPathProblem(path) {
    try {
        guestWord(path);
        return undefined;
    }
    catch (error) {
        if (error instanceof _refusal_js__WEBPACK_IMPORTED_MODULE_2__/* .Refusal */ .P)
            return error.message;
        throw error;
    }
}
/** Asks a POSIX guest's shell what a path stands for. A pattern gives each match, or itself if nothing matches. */
async function expandOnGuest(path, options, run) {
    const chunks = [];
    const stdout = new node_stream__WEBPACK_IMPORTED_MODULE_1__.Writable({
        write(chunk, _encoding, done) {
            chunks.push(chunk);
            done();
        },
    });
    const command = `printf '${MARKER}%s' ${guestWord(path, options)} ''`;
    const status = await run(command, { stdout, signal: options.signal, isBrief: true });
    const [first, ...others] = Buffer.concat(chunks).toString().split(MARKER).slice(1, -1);
    if (first)
        return [first, ...others];
    const problem = `The guest's shell cannot expand the path ${JSON.stringify(path)}. Check that its variables are set.`;
    // A plugin's communicator gives a status outside this range when its connection drops, which is worth another try.
    throw status >= 0 && status <= 255 ? new _refusal_js__WEBPACK_IMPORTED_MODULE_2__/* .Refusal */ .P(problem) : new _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_0__/* .Failure */ .HR(problem);
}
/** The folder, with its last separator, and the name. The folder is empty for a bare name. */
function splitGuestPath(path) {
    const isWindows = (0,_path_syntax_js__WEBPACK_IMPORTED_MODULE_3__/* .asWindowsPath */ .ff)(path) !== undefined;
    const cut = Math.max(path.lastIndexOf('/'), isWindows ? path.lastIndexOf('\\') : -1) + 1;
    return { folder: path.slice(0, cut), name: path.slice(cut) };
}
function shellText({ kind, text }) {
    if (kind === 'literal')
        return text.replace(SPECIAL, (character) => (character === '\n' ? "'\n'" : `\\${character}`));
    // The quotes keep a variable whose value has spaces in one word.
    return text.startsWith('$') ? `"${text}"` : text;
}


/***/ }),

/***/ 7066:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Hm: () => (/* binding */ parseGuestPath),
/* harmony export */   IB: () => (/* binding */ splitPathList),
/* harmony export */   ff: () => (/* binding */ asWindowsPath)
/* harmony export */ });
/* harmony import */ var _refusal_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(65060);

const SINGLE_QUOTED = `'[^']*'`;
const DOUBLE_QUOTED = String.raw `"(?:[^"\\]|\\[^])*"`;
/** A backslash before a letter or a digit stays, because it is a Windows separator or part of a name such as `a\x2db`. */
const ESCAPED = String.raw `\\[^\w\u0080-\uffff]`;
/** Other forms of `${…}` stay literal, since some shells evaluate code in them. */
const VARIABLE = String.raw `\$\w+|\$\{\w+(?:(?::?[-+=?]|##?|%%?)(?:[\w/.,:@%+=*? -]|\$\w+|\$\{\w+\})*)?\}`;
const HOME = String.raw `^~[\w.-]*(?=/|$)`;
const SUBSTITUTION = /^(?:\$\(|`)$/;
const WILDCARD = String.raw `[*?]|\[[!^]?(?:[\w.,+@-]|\[:\w+:\])+\]`;
const ALTERNATIVES = String.raw `\{[\w./*?@+-]*(?:,[\w./*?@+-]*)+\}|\{\w+\.\.\w+\}`;
const UNQUOTED_TOKEN = new RegExp(`(?<quoted>${SINGLE_QUOTED}|${DOUBLE_QUOTED})|(?<escaped>${ESCAPED})|(?<expansion>${HOME}|${VARIABLE})|` +
    String.raw `(?<pattern>${WILDCARD}|${ALTERNATIVES})|\$\(|[^]`, 'g');
const DOUBLE_QUOTED_TOKEN = new RegExp(String.raw `(?<escaped>\\[$\x60"\\])|(?<expansion>${VARIABLE})|\$\(|[^]`, 'g');
const WHOLLY_QUOTED = new RegExp(`^(?:${SINGLE_QUOTED}|${DOUBLE_QUOTED})$`);
const WINDOWS_PATH = /^(?:[a-z]:(?:[\\/]|$)|\\\\|\$env:\w|%\w+%)/i;
/**
 * Reads a path as one word of a shell. Unlike in a shell, a space, a `;` or a quote without a partner is an ordinary
 * character. Throws a `Refusal` for command substitution.
 */
function parseGuestPath(path, { patterns = false, literalName = false } = {}) {
    const nameStart = literalName ? literalNameStart(path) : path.length;
    const parts = partsOf(path.slice(0, nameStart), UNQUOTED_TOKEN, path);
    if (nameStart < path.length)
        parts.push({ kind: 'literal', text: path.slice(nameStart) });
    return parts.map((part) => (part.kind === 'pattern' && !patterns ? { ...part, kind: 'literal' } : part));
}
/** Splits `/a/*.log /b/*.txt` into its paths. Only a space that is outside quotes and comes before `/` or `~/` splits. */
function splitPathList(list) {
    const paths = [];
    let start = 0;
    for (const { 0: token, index } of list.matchAll(UNQUOTED_TOKEN)) {
        if (token !== ' ' || !/^~?\//.test(list.slice(index + 1)))
            continue;
        paths.push(list.slice(start, index).trimEnd());
        start = index + 1;
    }
    return [...paths, list.slice(start)].filter((path) => path !== '');
}
/** The path with forward slashes and without quotes if it is a Windows path, and else undefined. */
function asWindowsPath(path) {
    const unquoted = path.replace(/^'([^']*)'/, '$1').replaceAll('"', '');
    if (!WINDOWS_PATH.test(unquoted))
        return undefined;
    // PowerShell runs `$(…)` even between the double quotes that such a path is sent in.
    if (/\$\(|`/.test(unquoted))
        throw substitutionRefused(path);
    return unquoted.replaceAll('\\', '/');
}
/** Where the part of an upload's destination starts that no shell reads. It is the path's length if there is none. */
function literalNameStart(path) {
    const start = path.lastIndexOf('/') + 1;
    if (start === 0)
        return /^[~$'"]/.test(path) ? path.length : 0;
    if (WHOLLY_QUOTED.test(path.slice(start)))
        return path.length;
    const last = [...path.matchAll(UNQUOTED_TOKEN)].at(-1);
    const endsInTokenFromFolder = last !== undefined && last.index < start;
    return endsInTokenFromFolder ? path.length : start;
}
function partsOf(text, tokens, wholePath) {
    return [...text.matchAll(tokens)].flatMap(({ 0: token, groups = {} }) => {
        if (SUBSTITUTION.test(token))
            throw substitutionRefused(wholePath);
        if (groups.quoted?.startsWith('"'))
            return partsOf(token.slice(1, -1), DOUBLE_QUOTED_TOKEN, wholePath);
        if (groups.quoted)
            return [{ kind: 'literal', text: token.slice(1, -1) }];
        if (groups.escaped)
            return [{ kind: 'literal', text: token.slice(1) }];
        if (groups.expansion)
            return [{ kind: 'expansion', text: token }];
        return [{ kind: groups.pattern ? 'pattern' : 'literal', text: token }];
    });
}
function substitutionRefused(path) {
    return new _refusal_js__WEBPACK_IMPORTED_MODULE_0__/* .Refusal */ .P(`The path ${JSON.stringify(path)} holds a command substitution, and a path must never run a command. ` +
        'Run the command in a shell provisioner, or put the path in single quotes if the characters belong to a name.');
}


/***/ }),

/***/ 71540:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  X: () => (/* binding */ runOnGuest),
  B: () => (/* binding */ runStagedOnGuest)
});

// EXTERNAL MODULE: ./src/diagnostics/failure.ts
var failure = __webpack_require__(73342);
// EXTERNAL MODULE: ./src/sdk/communicator.ts
var sdk_communicator = __webpack_require__(35497);
// EXTERNAL MODULE: ./src/system/process/capture.ts
var capture = __webpack_require__(86137);
// EXTERNAL MODULE: ./src/communicators/guest/posix-shell.ts + 3 modules
var posix_shell = __webpack_require__(83231);
// EXTERNAL MODULE: ./src/communicators/refusal.ts
var refusal = __webpack_require__(65060);
;// CONCATENATED MODULE: ./src/communicators/guest/staging-conditions.ts
// Shell tests that a plugin's guest must pass before a script is sent together with its command. We cannot see the
// options of a plugin's communicator, so the guest is asked for their effects.
/** A terminal would tamper with the script on its way in. Under Cygwin, an upload may see other paths than the shell. */
const HAS_NO_TERMINAL_AND_IS_NOT_WINDOWS = '[ ! -t 0 ] && [ "${OS-}" != Windows_NT ] && [ -z "${WINDIR-}" ]';
/**
 * The Docker plugin gives an upload to the container's user and, as a rule, to root's group, whoever runs the commands.
 * So a file that the shell writes is sure to have the same owner only if the shell and the container are both root's.
 */
const WRITES_AS_DOCKER_UPLOADS = `${isRoot('/proc/self/status')} && ${isRoot('/proc/1/status')}`;
/** It needs no `id` program. */
function isRoot(statusFile) {
    const printIds = 'while read -r key id rest; do case $key in ([UG]id:) echo "$id";; esac; done';
    return `[ "$(echo $(${printIds} <${statusFile}))" = "0 0" ]`;
}

// EXTERNAL MODULE: ./src/communicators/guest/staging.ts
var staging = __webpack_require__(13978);
;// CONCATENATED MODULE: ./src/communicators/guest/plugin-shell.ts







const hasPosixShell = new WeakMap();
/** The guests that have declined a staged script. Asking again would cost a call for every script. */
const declinesStaging = new WeakSet();
/**
 * Runs a command on the guest. A plugin's communicator would put it in process arguments and cannot end it, and the
 * Docker plugin's gives status 0 when its connection is cut. So on a POSIX guest the command goes through our shell.
 */
async function runOnGuest(command, options, guest) {
    const shell = await shellForPlugin(guest, options.signal);
    return (shell ?? guest.communicator).run(command, options);
}
/** As `Communicator.runStaged`, for a plugin's communicator too. */
async function runStagedOnGuest(files, command, options, guest) {
    const { communicator } = guest;
    if (communicator.runStaged)
        return communicator.runStaged(files, command, options);
    if (declinesStaging.has(communicator) || !(0,staging/* fitsInScript */.hS)(files))
        return undefined;
    const shell = await shellForPlugin(guest, options.signal);
    const status = await shell?.runStaged(files, command, options);
    if (status === undefined)
        declinesStaging.add(communicator);
    return status;
}
/** Undefined unless the communicator is a plugin's and reaches a POSIX shell through Docker or SSH. */
async function shellForPlugin({ communicator, generated }, signal) {
    const isDocker = generated.ConnType === 'docker';
    // A communicator that can stage files has that shell already.
    const lacksShell = (isDocker || generated.ConnType === 'ssh') && communicator.runStaged === undefined;
    if (!lacksShell || !(await isPosix(communicator, isDocker, signal)))
        return undefined;
    const conditions = [HAS_NO_TERMINAL_AND_IS_NOT_WINDOWS, ...(isDocker ? [WRITES_AS_DOCKER_UPLOADS] : [])];
    return new posix_shell/* PosixShell */.K((line, streams) => communicator.run(line, streams), {
        hidesDisconnects: isDocker,
        stagingCondition: conditions.join(' && '),
    });
}
async function isPosix(communicator, isDocker, signal) {
    const known = hasPosixShell.get(communicator);
    if (known !== undefined)
        return known;
    const stdout = new capture/* OutputTail */.gY(4096);
    const stderr = new capture/* OutputTail */.gY(4096);
    await communicator.run(posix_shell/* SHELL_PROBE */.U, { stdout, stderr, signal }).catch((error) => {
        // The caller's own command has not started, so it may be tried again.
        throw error instanceof sdk_communicator/* Disconnected */.M ? new failure/* Failure */.HR(error.message) : error;
    });
    const answer = /^"?po.*\r?\n/m.exec(stdout.text)?.[0].trim();
    // A Windows container has PowerShell, which prints "po". An empty answer must not be mistaken for PowerShell.
    if (answer === undefined && isDocker) {
        const said = `${stdout.text}${stderr.text}`.trim() || 'the connection to it was lost.';
        throw new refusal/* Refusal */.P(`Cannot run a command in the container: ${said}`);
    }
    hasPosixShell.set(communicator, answer === 'posix');
    return answer === 'posix';
}


/***/ }),

/***/ 4264:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   f: () => (/* binding */ retryRemoval)
/* harmony export */ });
/* harmony import */ var _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73342);
/* harmony import */ var _system_waiting_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(74362);
/* harmony import */ var _refusal_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(65060);



const USUAL_MILLISECONDS = 10_000;
/** Short, because a cancelled CI step has under ten seconds for everything. */
const AFTER_ABORT_MILLISECONDS = 4000;
const RETRY_MILLISECONDS = 500;
/**
 * Tries to take something off the guest after a step went wrong. It goes on although `signal` has aborted, but not
 * for long, and it tries again while the guest is out of reach.
 */
async function retryRemoval(signal, attempt) {
    let problem = new _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_0__/* .Failure */ .HR('The machine does not answer.');
    const keepTrying = async (limited) => {
        for (;;) {
            try {
                await (0,_system_waiting_js__WEBPACK_IMPORTED_MODULE_1__/* .untilAborted */ .Eu)(attempt(limited), limited);
                return;
            }
            catch (error) {
                if (limited.aborted)
                    throw problem;
                if (error instanceof _refusal_js__WEBPACK_IMPORTED_MODULE_2__/* .Refusal */ .P || !(error instanceof Error))
                    throw error;
                problem = error;
            }
            await (0,_system_waiting_js__WEBPACK_IMPORTED_MODULE_1__/* .sleep */ .yy)(RETRY_MILLISECONDS, limited);
        }
    };
    const within = (milliseconds, outer) => (0,_system_waiting_js__WEBPACK_IMPORTED_MODULE_1__/* .withDeadline */ .NE)({ milliseconds, signal: outer, onTimeout: () => problem }, keepTrying);
    if (signal.aborted)
        return within(AFTER_ABORT_MILLISECONDS, new AbortController().signal);
    return (0,_system_waiting_js__WEBPACK_IMPORTED_MODULE_1__/* .withGraceAfter */ .ve)(signal, AFTER_ABORT_MILLISECONDS, (withGrace) => within(USUAL_MILLISECONDS, withGrace));
}


/***/ }),

/***/ 65060:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   K: () => (/* binding */ transferFailure),
/* harmony export */   P: () => (/* binding */ Refusal)
/* harmony export */ });
/* harmony import */ var _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73342);

/** A failure that waiting will not cure. Retry loops pass it on at once. */
class Refusal extends _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_0__/* .Failure */ .HR {
    name = 'Refusal';
}
const PERMANENT_PROBLEM = /permission denied|no such file|(?:is|not) a directory|not a regular file/i;
/** Turns the guest's error about a file into a failure. A wrong path is not retried, but a busy file or a read-only disk is. */
function transferFailure(message) {
    return PERMANENT_PROBLEM.test(message) ? new Refusal(message) : new _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_0__/* .Failure */ .HR(message);
}


/***/ }),

/***/ 18756:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   F: () => (/* binding */ chunksUntil),
/* harmony export */   f: () => (/* binding */ writeAll)
/* harmony export */ });
/* harmony import */ var _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73342);
/* harmony import */ var _system_waiting_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(74362);


// An ssh2 channel that has closed neither calls back a write nor reports an error, so every wait here takes a signal.
/** Resolves once the bytes have been taken, which is what holds a fast source back. */
async function writeAll(sink, bytes, signal) {
    signal.throwIfAborted();
    let onClose = () => undefined;
    const taken = new Promise((resolve, reject) => {
        onClose = () => reject(new _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_0__/* .Failure */ .HR('The other side closed the stream.'));
        sink.once('close', onClose).write(bytes, (error) => (error ? reject(error) : resolve()));
    });
    try {
        await (0,_system_waiting_js__WEBPACK_IMPORTED_MODULE_1__/* .untilAborted */ .Eu)(taken, signal);
    }
    finally {
        sink.off('close', onClose);
    }
}
/** The chunks of `source`. An abort ends the wait for the next one, even if the source has stalled. */
async function* chunksUntil(source, signal) {
    const chunks = source[Symbol.asyncIterator]();
    try {
        for (;;) {
            signal.throwIfAborted();
            const next = await (0,_system_waiting_js__WEBPACK_IMPORTED_MODULE_1__/* .untilAborted */ .Eu)(chunks.next(), signal);
            if (next.done)
                return;
            yield next.value;
        }
    }
    finally {
        // A stalled source would never answer this, so it is not awaited.
        chunks.return?.().catch(() => undefined);
    }
}


/***/ }),

/***/ 22456:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   k: () => (/* binding */ ByteReader)
/* harmony export */ });
/** Takes lines and counted bytes from a stream of chunks. */
class ByteReader {
    #chunks;
    #held = Buffer.alloc(0);
    constructor(source) {
        this.#chunks = source[Symbol.asyncIterator]();
    }
    /** What is at hand, up to `most` bytes. Empty only at the end. */
    async some(most) {
        while (this.#held.length === 0) {
            const next = await this.#chunks.next();
            if (next.done)
                break;
            this.#held = next.value;
        }
        const taken = this.#held.subarray(0, most);
        this.#held = this.#held.subarray(taken.length);
        return taken;
    }
    /** Shorter than `length` only at the end. */
    async exactly(length) {
        const pieces = [];
        for (let left = length; left > 0;) {
            const piece = await this.some(left);
            if (piece.length === 0)
                break;
            pieces.push(piece);
            left -= piece.length;
        }
        return Buffer.concat(pieces);
    }
    async line(most) {
        const bytes = await this.lineBytes(most);
        return bytes.toString();
    }
    /** The next line without its line end, cut at `most` bytes. */
    async lineBytes(most = 64 * 1024) {
        const bytes = [];
        for (let [byte] = await this.some(1); byte !== undefined && byte !== 0x0a; [byte] = await this.some(1)) {
            if (bytes.push(byte) >= most)
                break;
        }
        return Buffer.from(bytes);
    }
}


/***/ }),

/***/ 67759:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   C0: () => (/* binding */ downloadTarget),
/* harmony export */   UV: () => (/* binding */ explainHostError),
/* harmony export */   ck: () => (/* binding */ receiveHostFile)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_stream_promises__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(46466);
/* harmony import */ var node_stream_promises__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(node_stream_promises__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(73342);
/* harmony import */ var _system_fs_output_file_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(2327);
/* harmony import */ var _system_fs_raw_path_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(82683);
/* harmony import */ var _refusal_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(65060);







/** The guest chooses the name, so it must not lead out of the folder. */
function downloadTarget(folder, name) {
    const text = name.toString();
    if (text === '..' || node_path__WEBPACK_IMPORTED_MODULE_1___default().basename(text) !== text)
        throw new _refusal_js__WEBPACK_IMPORTED_MODULE_6__/* .Refusal */ .P(`The guest sent the file name ${JSON.stringify(text)}.`);
    return (0,_system_fs_raw_path_js__WEBPACK_IMPORTED_MODULE_5__/* .joinRawPath */ .I)(folder, name);
}
/** Explains a system error. In a transfer, such an error is always about the host's own files. `task` completes "Cannot …". */
function explainHostError(task, error) {
    if (!(0,_system_fs_output_file_js__WEBPACK_IMPORTED_MODULE_4__/* .isSystemError */ .Or)(error))
        return error;
    return new _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_3__/* .Failure */ .HR(`Cannot ${task}: on the host, ${(0,_diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_3__/* .fileProblem */ .Wj)(error)}.`, { cause: error });
}
/** For a file in a draft or spool folder. One that does not arrive whole is removed again. */
async function receiveHostFile(file, mode, fill) {
    await node_fs__WEBPACK_IMPORTED_MODULE_0___default().promises.mkdir((0,_system_fs_raw_path_js__WEBPACK_IMPORTED_MODULE_5__/* .parentOfRawPath */ .f)(file), { recursive: true });
    const sink = node_fs__WEBPACK_IMPORTED_MODULE_0___default().createWriteStream(file, { mode });
    const closed = (0,node_stream_promises__WEBPACK_IMPORTED_MODULE_2__.finished)(sink);
    try {
        await Promise.all([closed, fill(sink).then(() => sink.end())]);
    }
    catch (error) {
        sink.destroy();
        // A file that is still being opened would appear after its removal.
        await closed.catch(() => undefined);
        await node_fs__WEBPACK_IMPORTED_MODULE_0___default().promises.rm(file, { force: true }).catch(() => undefined);
        throw error;
    }
}


/***/ }),

/***/ 23921:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  startProxy: () => (/* binding */ startProxy)
});

// EXTERNAL MODULE: external "node:net"
var external_node_net_ = __webpack_require__(77030);
var external_node_net_default = /*#__PURE__*/__webpack_require__.n(external_node_net_);
// EXTERNAL MODULE: external "node:stream"
var external_node_stream_ = __webpack_require__(57075);
// EXTERNAL MODULE: external "node:stream/promises"
var promises_ = __webpack_require__(46466);
// EXTERNAL MODULE: ./node_modules/ssh2/lib/index.js
var lib = __webpack_require__(85472);
var lib_default = /*#__PURE__*/__webpack_require__.n(lib);
// EXTERNAL MODULE: ./src/communicators/guest/plugin-shell.ts + 1 modules
var plugin_shell = __webpack_require__(71540);
// EXTERNAL MODULE: ./src/communicators/transfer/abortable-streams.ts
var abortable_streams = __webpack_require__(18756);
// EXTERNAL MODULE: ./src/diagnostics/failure.ts
var failure = __webpack_require__(73342);
// EXTERNAL MODULE: ./src/sdk/communicator.ts
var communicator = __webpack_require__(35497);
// EXTERNAL MODULE: ./src/system/ports.ts
var ports = __webpack_require__(72173);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
var external_node_fs_default = /*#__PURE__*/__webpack_require__.n(external_node_fs_);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
var external_node_path_default = /*#__PURE__*/__webpack_require__.n(external_node_path_);
// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(77598);
// EXTERNAL MODULE: ./src/communicators/transfer/byte-reader.ts
var byte_reader = __webpack_require__(22456);
// EXTERNAL MODULE: ./src/communicators/guest/guest-path.ts
var guest_path = __webpack_require__(76591);
// EXTERNAL MODULE: ./src/communicators/transfer/host-download.ts
var host_download = __webpack_require__(67759);
;// CONCATENATED MODULE: ./src/components/ansible/proxy-paths.ts





const PLAIN = /^(?:~\/)?[\w@%+=:,./\u0080-\uffff-]*$/;
const WINDOWS_PATH = /^(?:\/?[a-z]:[\\/]|\\\\)/i;
const LINK_REMOVAL_MILLISECONDS = 4000;
/** One word of a command line for a path that Ansible sent. Only a leading `~/` has a meaning in such a path. */
function literalWord(path) {
    return (0,guest_path/* guestWord */.Tq)(quotedPath(path), { literalName: true });
}
/**
 * Calls `transfer` with a path by which the communicator reaches exactly `path`. Docker takes a path as it stands, but
 * over SSH the quotes, variables and patterns in it would be read as a shell reads them.
 */
function withLiteralPath(path, context, transfer) {
    const quoted = quotedPath(path);
    if (quoted === path || context.generated.ConnType !== 'ssh')
        return transfer(path);
    const isBuiltIn = context.communicator.runStaged !== undefined;
    return isBuiltIn ? transfer(quoted) : throughLink(path, context, transfer);
}
function downloadToSpool(path, spool, context) {
    return withLiteralPath(path, context, (source) => (0,host_download/* receiveHostFile */.ck)(spool, 0o600, (sink) => context.communicator.download(source, sink, context.signal)));
}
function quotedPath(path) {
    if (PLAIN.test(path) || WINDOWS_PATH.test(path))
        return path;
    const home = path.startsWith('~/') ? '~/' : '';
    return `${home}"${path.slice(home.length).replace(/[$`"\\]/g, '\\$&')}"`;
}
/**
 * A plugin's builder gives a path to a shell if it uses scp, and not if it uses SFTP. It does not say which it uses, so
 * no quoting is right for both. A symbolic link with a plain name is.
 */
async function throughLink(path, context, transfer) {
    const link = `/tmp/packwright-link-${(0,external_node_crypto_.randomBytes)(8).toString('hex')}`;
    const start = /^~?\//.test(path) ? '' : '"$PWD"/';
    try {
        const status = await (0,plugin_shell/* runOnGuest */.X)(`ln -s ${start}${literalWord(path)} ${link}`, { signal: context.signal }, context);
        if (status !== 0)
            throw new failure/* Failure */.HR(`Cannot reach ${path}: making a link to it in /tmp ended with status ${status}.`);
        await transfer(link).catch((cause) => {
            throw new failure/* Failure */.HR((0,failure/* messageOf */.bD)(cause).split(link).join(path), { cause });
        });
    }
    finally {
        const signal = AbortSignal.timeout(LINK_REMOVAL_MILLISECONDS);
        await (0,plugin_shell/* runOnGuest */.X)(`rm -f ${link}`, { signal }, context).catch((error) => context.ui.error(`Could not remove the link ${link} from the guest: ${(0,failure/* messageOf */.bD)(error)}`));
    }
}

;// CONCATENATED MODULE: ./src/components/ansible/proxy-scp.ts








const SCP_COMMAND = /^scp(?: -[vpd])* -([tf])(?: --)? (.+)$/s;
const OK = Buffer.of(0);
/**
 * Answers the classic `scp` of single files on top of any communicator, so that the guest needs no scp. Undefined for
 * any other command; else resolves to the exit status.
 */
function serveScp(command, channel, spoolFolder, context) {
    const [, direction, word] = SCP_COMMAND.exec(command) ?? [];
    if (word === undefined)
        return undefined;
    const guestPath = word.replace(/'([^']*)'|"([^"]*)"|\\(.)/gs, (_, single, double, escaped) => single ?? double ?? escaped ?? '');
    const reader = new byte_reader/* ByteReader */.k((0,abortable_streams/* chunksUntil */.F)(channel.iterator({ destroyOnReturn: false }), context.signal));
    const spool = external_node_path_default().join(spoolFolder, (0,external_node_crypto_.randomUUID)());
    const work = direction === 't' ? receive(guestPath, channel, reader, context) : send(guestPath, channel, reader, spool, context);
    return work.then(() => 0, (error) => {
        channel.write(`\x02scp: ${(0,failure/* messageOf */.bD)(error).replaceAll('\n', ' ')}\n`);
        return 1;
    });
}
async function receive(guestPath, channel, reader, context) {
    const { communicator, signal } = context;
    channel.write(OK);
    for (let line = await reader.line(); line !== ''; line = await reader.line()) {
        const [, mode = '', length, name] = /^C([0-7]{4}) (\d+) (.+)$/.exec(line) ?? [];
        if (name === undefined && !line.startsWith('T'))
            throw new failure/* Failure */.HR('Only single files can be copied.');
        channel.write(OK);
        if (name === undefined)
            continue;
        const size = Number(length);
        const content = external_node_stream_.Readable.from(bytesOf(reader, size), { objectMode: false });
        const file = { content, size, name, mode: parseInt(mode, 8) };
        await withLiteralPath(guestPath, context, (destination) => communicator.upload(destination, file, signal));
        await expectOk(reader);
        channel.write(OK);
    }
}
/** Ansible's scp sends a zero byte when all is well, and otherwise a line that says what is not. */
async function expectOk(reader) {
    const [first] = await reader.some(1);
    if (first === undefined)
        throw new failure/* Failure */.HR('The copy was cut short.');
    if (first !== 0)
        throw new failure/* Failure */.HR(await reader.line());
}
async function* bytesOf(reader, size) {
    for (let left = size; left > 0;) {
        const piece = await reader.some(left);
        if (piece.length === 0)
            throw new failure/* Failure */.HR('The file was cut short.');
        left -= piece.length;
        yield piece;
    }
}
async function send(guestPath, channel, reader, spool, context) {
    const { signal } = context;
    await expectOk(reader);
    await downloadToSpool(guestPath, spool, context);
    try {
        channel.write(`C0644 ${external_node_fs_default().statSync(spool).size} ${external_node_path_default().posix.basename(guestPath)}\n`);
        await expectOk(reader);
        for await (const chunk of external_node_fs_default().createReadStream(spool))
            await (0,abortable_streams/* writeAll */.f)(channel, chunk, signal);
        channel.write(OK);
        await expectOk(reader);
    }
    finally {
        await external_node_fs_default().promises.rm(spool, { force: true });
    }
}

// EXTERNAL MODULE: external "node:fs/promises"
var external_node_fs_promises_ = __webpack_require__(51455);
var external_node_fs_promises_default = /*#__PURE__*/__webpack_require__.n(external_node_fs_promises_);
// EXTERNAL MODULE: ./src/components/shared/host-file.ts
var host_file = __webpack_require__(92251);
;// CONCATENATED MODULE: ./src/components/ansible/proxy-sftp.ts








const { OPEN_MODE, STATUS_CODE } = (lib_default()).utils.sftp;
const FILE = 0o100644;
const FOLDER = 0o40755;
const ABSENT = 9;
/**
 * As much SFTP as `sftp` and `scp` need to put and get single files, on top of any communicator. The guest then needs
 * no SFTP server. Files pass through `spoolFolder`.
 */
function serveSftp(sftp, spoolFolder, context) {
    const { signal, host } = context;
    const files = new Map();
    const attributes = (mode, size = 0) => ({ mode, size, uid: 0, gid: 0, atime: 0, mtime: 0 });
    let queue = Promise.resolve();
    /** Answers requests in the order in which they came. Work that resolves to no reply is answered with success. */
    const answer = (id, work) => {
        queue = queue.then(work).then((reply) => (reply ? reply() : sftp.status(id, STATUS_CODE.OK)), (error) => sftp.status(id, 
        // A communicator passes on the guest's own words, and a plugin's gives nothing else to go by.
        /no such file/i.test((0,failure/* messageOf */.bD)(error)) ? STATUS_CODE.NO_SUCH_FILE : STATUS_CODE.FAILURE, (0,failure/* messageOf */.bD)(error)));
    };
    const fileOf = (handle) => {
        const file = files.get(handle.toString());
        if (file === undefined)
            throw new Error('The file is not open.');
        return file;
    };
    const stat = (id, guestPath) => answer(id, async () => {
        const word = literalWord(guestPath);
        const test = `if [ -e ${word} ]; then [ -d ${word} ]; else exit ${ABSENT}; fi`;
        const status = await (0,plugin_shell/* runOnGuest */.X)(test, { signal }, context);
        if (status === ABSENT)
            return () => sftp.status(id, STATUS_CODE.NO_SUCH_FILE, 'No such file');
        if (status !== 0 && status !== 1)
            throw new Error(`Looking for ${guestPath} ended with status ${status}.`);
        return () => sftp.attrs(id, attributes(status === 0 ? FOLDER : FILE));
    });
    sftp.on('STAT', stat).on('LSTAT', stat);
    sftp.on('REALPATH', (id, filename) => sftp.name(id, [{ filename, longname: filename, attrs: attributes(FOLDER) }]));
    sftp.on('OPEN', (id, guestPath, flags, wanted) => answer(id, async () => {
        const name = (0,external_node_crypto_.randomUUID)();
        const isUpload = (flags & OPEN_MODE.WRITE) !== 0;
        const spool = external_node_path_default().join(spoolFolder, name);
        if (!isUpload)
            await downloadToSpool(guestPath, spool, context);
        files.set(name, {
            guestPath,
            spool,
            isUpload,
            handle: await external_node_fs_promises_default().open(spool, isUpload ? 'w+' : 'r', (wanted.mode || FILE) | 0o600),
        });
        return () => sftp.handle(id, Buffer.from(name));
    }));
    sftp.on('WRITE', (id, handle, offset, data) => answer(id, async () => {
        const file = fileOf(handle);
        await writeAt(file.handle, data, offset).catch((cause) => {
            file.problem = new Error(`Cannot keep the upload on the host: ${(0,failure/* fileProblem */.Wj)(cause)}.`, { cause });
            throw file.problem;
        });
        return undefined;
    }));
    sftp.on('READ', (id, handle, offset, length) => answer(id, async () => {
        const { buffer, bytesRead } = await fileOf(handle).handle.read(Buffer.alloc(Math.min(length, 256 * 1024)), {
            position: offset,
        });
        return () => (bytesRead === 0 ? sftp.status(id, STATUS_CODE.EOF) : sftp.data(id, buffer.subarray(0, bytesRead)));
    }));
    sftp.on('FSETSTAT', (id, handle, { mode }) => answer(id, async () => {
        if (mode)
            await fileOf(handle).handle.chmod(mode | 0o600);
        return undefined;
    }));
    sftp.on('CLOSE', (id, handle) => answer(id, async () => {
        const file = fileOf(handle);
        files.delete(handle.toString());
        try {
            await file.handle.close();
            if (file.problem)
                throw file.problem;
            if (file.isUpload)
                await withLiteralPath(file.guestPath, context, (target) => (0,host_file/* uploadHostFile */.Q)(file.spool, target, context));
        }
        finally {
            await external_node_fs_promises_default().rm(file.spool, { force: true });
        }
        return undefined;
    }));
    sftp.on('error', (error) => host.debug(`Ansible's SFTP: ${(0,failure/* messageOf */.bD)(error)}`));
    sftp.on('end', () => {
        queue = queue.then(() => Promise.allSettled(Array.from(files.values(), ({ handle }) => handle.close())));
        void queue.then(() => closeSubsystem(sftp));
    });
}
/** The write that fills a disk takes some of the bytes and reports no error. Only the next one fails. */
async function writeAt(handle, data, position) {
    for (let written = 0; written < data.length;) {
        const { bytesWritten } = await handle.write(data, written, data.length - written, position + written);
        written += bytesWritten;
    }
}
/** `scp` takes a channel that closes with no exit status for a failure, and ssh2 has no call to give one for SFTP. */
function closeSubsystem(sftp) {
    const inner = sftp;
    if (inner.outgoing.state === 'open')
        inner._protocol.exitStatus(inner.outgoing.id, 0);
    sftp.end();
}

;// CONCATENATED MODULE: ./src/components/ansible/proxy.ts











/** What `ssh` itself exits with when it loses its connection. */
const UNREACHABLE = 255;
/** An SSH server on the loopback address in front of the build's communicator. Resolves to its port. */
async function startProxy(options, outer) {
    const allowed = lib_default().utils.parseKey(options.authorizedKey);
    if (allowed instanceof Error)
        throw new failure/* Failure */.HR(`The authorized key cannot be used: ${allowed.message}.`);
    const closing = new AbortController();
    const context = { ...outer, signal: AbortSignal.any([outer.signal, closing.signal]) };
    const running = new Set();
    const server = new (lib_default()).Server({ hostKeys: [options.hostKey] }, (client) => {
        client.on('error', (error) => context.host.debug(`Ansible's connection: ${error.message}`));
        client.on('authentication', (attempt) => isAllowed(attempt, options.user, allowed) ? attempt.accept() : attempt.reject(['publickey']));
        const disconnected = new AbortController();
        client.on('close', () => disconnected.abort(new failure/* Failure */.HR('Ansible closed its connection.')));
        client.on('session', (accept) => serveSession(accept(), disconnected.signal, options, context, running));
    });
    const sockets = new Set();
    const listener = external_node_net_default().createServer({ noDelay: true }, (socket) => {
        sockets.add(socket.on('close', () => sockets.delete(socket)));
        server.injectSocket(socket);
    });
    const { port } = options;
    const listen = (min, max) => (0,ports/* listenInRange */.X)(listener, { address: '127.0.0.1', min, max });
    const chosen = await (port ? listen(port, port).catch(() => listen(port + 1, port + 10)) : listen(0, 0));
    context.cleanups.defer(async () => {
        listener.close();
        closing.abort(new failure/* Failure */.HR('Ansible has ended.'));
        await Promise.all(running);
        // This also ends the connection that ssh keeps open in the background.
        for (const socket of sockets)
            socket.destroy();
    });
    return chosen;
}
/** A key is first offered with no signature, which grants nothing yet. */
function isAllowed(attempt, user, allowed) {
    if (attempt.method !== 'publickey' || attempt.username !== user || !attempt.key.data.equals(allowed.getPublicSSH()))
        return false;
    const { signature, blob, hashAlgo } = attempt;
    // ssh2 returns an error, and not false, for a signature that it cannot read.
    return (signature === undefined || (blob !== undefined && allowed.verify(blob, signature, hashAlgo) === true));
}
/**
 * Writes to `channel` until the client has gone, and discards the rest. A write to a closed channel never completes,
 * which would block the guest's command for ever.
 */
function discardingAfter(clientGone, channel) {
    return new external_node_stream_.Writable({
        write(chunk, _encoding, done) {
            const next = () => done();
            (0,abortable_streams/* writeAll */.f)(channel, chunk, clientGone).then(next, next);
        },
    });
}
function serveSession(session, disconnected, { sftpCommand, spoolFolder }, context, running) {
    const { signal } = context;
    const closed = new AbortController();
    session.on('close', () => closed.abort(new failure/* Failure */.HR('Ansible closed its session.')));
    const clientGone = AbortSignal.any([signal, disconnected, closed.signal]);
    const run = async (command, channel) => {
        const stdout = discardingAfter(clientGone, channel);
        const stderr = discardingAfter(clientGone, channel.stderr);
        const status = await (0,plugin_shell/* runOnGuest */.X)(command, { stdin: channel, stdout, stderr, signal }, context);
        await Promise.all([(0,promises_.finished)(stdout.end()), (0,promises_.finished)(stderr.end())]);
        return status;
    };
    const execute = (command, channel) => {
        channel.on('error', () => undefined);
        const status = serveScp(command, channel, spoolFolder, { ...context, signal: clientGone }) ?? run(command, channel);
        const work = status
            .catch((error) => {
            if (!(error instanceof communicator/* Disconnected */.M))
                channel.stderr.write(`${(0,failure/* messageOf */.bD)(error)}\n`);
            return UNREACHABLE;
        })
            .then((code) => {
            running.delete(work);
            channel.exit(code);
            channel.resume().end();
        });
        running.add(work);
    };
    // Ansible asks for a terminal and sets variables, and needs neither.
    const grant = (accept) => accept?.();
    session.on('pty', grant).on('env', grant);
    session.on('exec', (accept, _reject, { command }) => execute(command, accept()));
    if (sftpCommand === undefined)
        session.on('sftp', (accept) => serveSftp(accept(), spoolFolder, context));
    else
        session.on('subsystem', (accept, reject, { name }) => name === 'sftp' ? execute(sftpCommand, accept()) : reject());
}


/***/ }),

/***/ 92251:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Q: () => (/* binding */ uploadHostFile)
/* harmony export */ });
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(51455);
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs_promises__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_stream__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(57075);
/* harmony import */ var node_stream__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(node_stream__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var _communicators_refusal_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(65060);
/* harmony import */ var _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(73342);
/* harmony import */ var _system_fs_file_mode_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(89791);
/* harmony import */ var _sdk_host_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(31424);
/* harmony import */ var _system_fs_input_file_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(31428);








/** A smaller file is sent so quickly that it gets no progress bar. */
const SHOW_PROGRESS_FROM = 8 * 1024 * 1024;
/** Streams a host file, named as the template wrote it, to the guest byte for byte and with its mode. */
async function uploadHostFile(file, destination, context) {
    const { communicator, host, signal, ui } = context;
    const stats = await node_fs_promises__WEBPACK_IMPORTED_MODULE_0___default().stat((0,_sdk_host_js__WEBPACK_IMPORTED_MODULE_5__/* .hostPath */ .y)(host, file)).catch((error) => {
        throw new _communicators_refusal_js__WEBPACK_IMPORTED_MODULE_3__/* .Refusal */ .P(`Cannot read "${file}": ${(0,_diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_4__/* .fileProblem */ .Wj)(error)}.`, { cause: error });
    });
    const name = node_path__WEBPACK_IMPORTED_MODULE_1___default().basename(file);
    const progress = stats.size >= SHOW_PROGRESS_FROM ? ui.progress(name, stats.size) : undefined;
    async function* counted() {
        for await (const chunk of (0,_system_fs_input_file_js__WEBPACK_IMPORTED_MODULE_6__/* .readInputFile */ .j)(host, file)) {
            progress?.add(chunk.length);
            yield chunk;
        }
    }
    const content = node_stream__WEBPACK_IMPORTED_MODULE_2__.Readable.from(counted(), { objectMode: false });
    // A pipe has no size, and a file under /proc claims to be empty.
    const size = stats.isFile() && stats.size > 0 ? { size: stats.size } : {};
    try {
        const mode = (0,_system_fs_file_mode_js__WEBPACK_IMPORTED_MODULE_7__/* .portableMode */ .B)(stats.mode, false);
        await communicator.upload(destination, { content, name, mode, modified: stats.mtime, ...size }, signal);
    }
    finally {
        content.destroy();
        progress?.close();
    }
}


/***/ }),

/***/ 89791:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   B: () => (/* binding */ portableMode)
/* harmony export */ });
/**
 * The permission bits that a host file or folder gets on a guest or in an archive. Windows has no such bits. Node
 * reports 666 there for everything that can be written, which would close a folder and let anyone change a file.
 */
function portableMode(mode, isFolder, platform = process.platform) {
    if (platform !== 'win32')
        return mode & 0o777;
    if (isFolder)
        return 0o755;
    return mode & 0o200 ? 0o644 : 0o444;
}


/***/ }),

/***/ 31428:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   j: () => (/* binding */ readInputFile)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(73342);
/* harmony import */ var _sdk_host_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(31424);



/** The bytes of a host file, named as the template wrote it. A file that cannot be read is a `Failure` that says so. */
async function* readInputFile(host, file) {
    const chunks = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.createReadStream)((0,_sdk_host_js__WEBPACK_IMPORTED_MODULE_2__/* .hostPath */ .y)(host, file), {
        highWaterMark: 1024 * 1024,
    })[Symbol.asyncIterator]();
    try {
        for (;;) {
            // Only the read is guarded: a consumer that fails throws its own error in at the `yield`.
            const next = await chunks.next().catch((error) => {
                throw new _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_1__/* .Failure */ .HR(`Cannot read "${file}": ${(0,_diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_1__/* .fileProblem */ .Wj)(error)}.`, { cause: error });
            });
            if (next.done)
                return;
            yield next.value;
        }
    }
    finally {
        await chunks.return?.();
    }
}


/***/ }),

/***/ 2327:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   BF: () => (/* binding */ writeOutputFile),
/* harmony export */   Or: () => (/* binding */ isSystemError),
/* harmony export */   jK: () => (/* binding */ draftPath)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77598);
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_crypto__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(51455);
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_fs_promises__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var node_stream_promises__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(46466);
/* harmony import */ var node_stream_promises__WEBPACK_IMPORTED_MODULE_3___default = /*#__PURE__*/__webpack_require__.n(node_stream_promises__WEBPACK_IMPORTED_MODULE_3__);
/* harmony import */ var _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(73342);
/* harmony import */ var _sdk_host_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(31424);
/* harmony import */ var _temporary_path_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(66580);







/**
 * Streams a result into `file`, as the template wrote it, making its folder. The file appears whole or not at all:
 * after a failure, a cancel or a kill, what was there before is untouched. `write` may end the stream or leave it open.
 */
async function writeOutputFile(file, { host, cleanups, mode }, write) {
    const target = await node_fs_promises__WEBPACK_IMPORTED_MODULE_1___default().realpath((0,_sdk_host_js__WEBPACK_IMPORTED_MODULE_5__/* .hostPath */ .y)(host, file)).catch(() => (0,_sdk_host_js__WEBPACK_IMPORTED_MODULE_5__/* .hostPath */ .y)(host, file));
    const existing = await node_fs_promises__WEBPACK_IMPORTED_MODULE_1___default().stat(target).catch(() => undefined);
    try {
        // A device or a pipe cannot be replaced, and a folder fails here, before the work is done.
        if (existing?.isFile() === false) {
            await fill(await node_fs_promises__WEBPACK_IMPORTED_MODULE_1___default().open(target, 'w'), write);
            return;
        }
        const draft = await draftPath(node_path__WEBPACK_IMPORTED_MODULE_2___default().dirname(target));
        const entry = await cleanups.add(_temporary_path_js__WEBPACK_IMPORTED_MODULE_6__.temporaryPath, { path: draft });
        try {
            await fill(await node_fs_promises__WEBPACK_IMPORTED_MODULE_1___default().open(draft, 'wx', existing?.mode ?? mode), write);
            await node_fs_promises__WEBPACK_IMPORTED_MODULE_1___default().mkdir(node_path__WEBPACK_IMPORTED_MODULE_2___default().dirname(target), { recursive: true });
            await node_fs_promises__WEBPACK_IMPORTED_MODULE_1___default().rename(draft, target);
        }
        catch (error) {
            await entry.remove();
            throw error;
        }
        await entry.forget();
    }
    catch (error) {
        if (!isSystemError(error))
            throw error;
        const problem = (0,_diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_4__/* .codeOf */ .$N)(error) === 'EEXIST' ? 'a part of the path is not a folder' : (0,_diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_4__/* .fileProblem */ .Wj)(error);
        throw new _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_4__/* .Failure */ .HR(`Cannot write "${file}": ${problem}.`, { cause: error });
    }
}
/**
 * A hidden name for a result that is not whole yet. It is in `folder`, or else in the nearest parent that exists, so
 * that a failure leaves no new folder. Being on the same disk, the draft can be renamed into place.
 */
async function draftPath(folder) {
    const isMissing = await node_fs_promises__WEBPACK_IMPORTED_MODULE_1___default().stat(folder).then(() => false, (error) => (0,_diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_4__/* .codeOf */ .$N)(error) === 'ENOENT');
    if (isMissing && node_path__WEBPACK_IMPORTED_MODULE_2___default().dirname(folder) !== folder)
        return draftPath(node_path__WEBPACK_IMPORTED_MODULE_2___default().dirname(folder));
    return node_path__WEBPACK_IMPORTED_MODULE_2___default().join(folder, `.packwright-${(0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.randomBytes)(6).toString('hex')}.tmp`);
}
async function fill(handle, write) {
    const sink = handle.createWriteStream({ highWaterMark: 1024 * 1024 });
    const closed = (0,node_stream_promises__WEBPACK_IMPORTED_MODULE_3__.finished)(sink);
    closed.catch(() => undefined);
    try {
        await write(sink);
        sink.end();
    }
    catch (error) {
        // The stream's own error, such as a full disk, explains more than the error that the writer threw because of it.
        const cause = isSystemError(sink.errored) ? sink.errored : error;
        sink.destroy();
        await closed.catch(() => undefined);
        throw cause;
    }
    await closed;
}
function isSystemError(error) {
    return error instanceof Error && 'syscall' in error;
}


/***/ }),

/***/ 82683:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   I: () => (/* binding */ joinRawPath),
/* harmony export */   f: () => (/* binding */ parentOfRawPath)
/* harmony export */ });
/* harmony import */ var node_buffer__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4573);
/* harmony import */ var node_buffer__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_buffer__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);


function joinRawPath(folder, name) {
    const isText = typeof folder === 'string' && (typeof name === 'string' || (0,node_buffer__WEBPACK_IMPORTED_MODULE_0__.isUtf8)(name));
    if (isText)
        return node_path__WEBPACK_IMPORTED_MODULE_1___default().join(folder, name.toString());
    return Buffer.concat([folder, (node_path__WEBPACK_IMPORTED_MODULE_1___default().sep), name].map((part) => Buffer.from(part)));
}
function parentOfRawPath(file) {
    return typeof file === 'string' ? node_path__WEBPACK_IMPORTED_MODULE_1___default().dirname(file) : file.subarray(0, file.lastIndexOf((node_path__WEBPACK_IMPORTED_MODULE_1___default().sep)));
}


/***/ }),

/***/ 72173:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   X: () => (/* binding */ listenInRange),
/* harmony export */   o: () => (/* binding */ freePort)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77598);
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_crypto__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_events__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(78474);
/* harmony import */ var node_events__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_events__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_net__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(77030);
/* harmony import */ var node_net__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(node_net__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(73342);




const ANY_LOOPBACK_PORT = { address: '127.0.0.1', min: 0, max: 0 };
/** Ports that were found for a program that has yet to listen on them, so that a parallel build takes another. */
const promised = new Map();
const PROMISE_MILLISECONDS = 60_000;
/** Listens on the first free port from a random start, and resolves to it. */
async function listenInRange(server, { address, min, max } = ANY_LOOPBACK_PORT) {
    const count = max - min + 1;
    const start = (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.randomInt)(count);
    const ports = Array.from({ length: count }, (_, index) => min + ((start + index) % count));
    const isPromised = (port) => Number((promised.get(port) ?? 0) > Date.now());
    for (const port of ports.sort((a, b) => isPromised(a) - isPromised(b))) {
        try {
            await (0,node_events__WEBPACK_IMPORTED_MODULE_1__.once)(server.listen(port, address), 'listening');
            return server.address().port;
        }
        catch (cause) {
            if ((0,_diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_3__/* .codeOf */ .$N)(cause) !== 'EADDRINUSE')
                throw new _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_3__/* .Failure */ .HR(`Cannot listen on ${address} port ${port}: ${(0,_diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_3__/* .messageOf */ .bD)(cause)}.`, { cause });
        }
    }
    throw new _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_3__/* .Failure */ .HR(min === max ? `Port ${min} on ${address} is in use.` : `No port from ${min} to ${max} on ${address} is free.`);
}
/** Finds a free port for another program to listen on. */
async function freePort(range) {
    const server = node_net__WEBPACK_IMPORTED_MODULE_2___default().createServer();
    const port = await listenInRange(server, range);
    promised.set(port, Date.now() + PROMISE_MILLISECONDS);
    await (0,node_events__WEBPACK_IMPORTED_MODULE_1__.once)(server.close(), 'close');
    return port;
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


/***/ })

};
;
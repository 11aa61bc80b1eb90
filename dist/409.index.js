"use strict";
exports.id = 409;
exports.ids = [409,6580];
exports.modules = {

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

/***/ 88054:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   C: () => (/* binding */ isPrintable),
/* harmony export */   d: () => (/* binding */ goQuote)
/* harmony export */ });
const ESCAPE_LETTERS = new Map(Object.entries({ '\x07': 'a', '\b': 'b', '\f': 'f', '\n': 'n', '\r': 'r', '\t': 't', '\v': 'v' }));
/** Writes a literal as Go's `%q` does, between two of `mark`. `asciiOnly` escapes all other characters, as `%+q` does. */
function goQuote(text, mark = '"', asciiOnly = false) {
    const escaped = text.replace(/["'\\]|[^ -~]/gu, (character) => {
        const code = character.codePointAt(0) ?? 0;
        if (character === mark || character === '\\')
            return `\\${character}`;
        if (isPrintable(character) && (code < 0x80 || !asciiOnly))
            return character;
        const [letter, length] = code < 0x80 ? ['x', 2] : code < 0x10000 ? ['u', 4] : ['U', 8];
        return `\\${ESCAPE_LETTERS.get(character) ?? letter + code.toString(16).padStart(length, '0')}`;
    });
    return mark + escaped + mark;
}
function isPrintable(character) {
    return /[\p{L}\p{M}\p{N}\p{P}\p{S} ]/u.test(character);
}


/***/ }),

/***/ 93073:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   C: () => (/* binding */ convert)
/* harmony export */ });
/* harmony import */ var _diagnostics_memory_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(69449);
/* harmony import */ var _describe_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(42529);
/* harmony import */ var _equality_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(84192);
/* harmony import */ var _number_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(49753);
/* harmony import */ var _set_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(58962);
/* harmony import */ var _type_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(51548);
/* harmony import */ var _unify_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(26357);
/* harmony import */ var _value_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(62811);








const BOOL_TEXTS = new Map([
    ['true', true],
    ['1', true],
    ['false', false],
    ['0', false],
]);
/** Converts a value to a type. A part of the result is sensitive if the part that it came from was. */
function convert(value, type) {
    const result = (0,_diagnostics_memory_js__WEBPACK_IMPORTED_MODULE_0__/* .watchingMemory */ .fw)(() => fit(value, type), () => mismatch("converting it needs more memory than Node's limit allows, which --max-old-space-size raises"));
    if (result.kind !== 'mismatch')
        return { value: result };
    const place = result.path.map((step) => `[${JSON.stringify(step)}]`).join('');
    return { problem: place === '' ? result.reason : `at ${place}, ${result.reason}` };
}
function mismatch(reason) {
    return { kind: 'mismatch', reason, path: [] };
}
function wrongType(given, wanted) {
    return mismatch(`${(0,_describe_js__WEBPACK_IMPORTED_MODULE_7__/* .describeTypeWithArticle */ .e)(wanted)} is required, not ${(0,_describe_js__WEBPACK_IMPORTED_MODULE_7__/* .describeTypeWithArticle */ .e)(given)}`);
}
function fit(value, type) {
    if (type.kind === 'dynamic' || (0,_equality_js__WEBPACK_IMPORTED_MODULE_1__/* .typesEqual */ .s8)(value.type, type))
        return value;
    const result = fitContent(value, type);
    if (!value.sensitive)
        return result;
    return result.kind === 'mismatch' ? mismatch(result.reason) : (0,_value_js__WEBPACK_IMPORTED_MODULE_6__/* .markSensitive */ .yO)(result);
}
function fitContent(value, type) {
    switch (value.kind) {
        case 'null':
        case 'unknown':
            if (!(0,_unify_js__WEBPACK_IMPORTED_MODULE_5__/* .canConvert */ .yG)(value.type, type))
                return wrongType(value.type, type);
            return { kind: value.kind, type: settle(type, value.type) };
        case 'bool':
        case 'number':
            return type.kind === 'string' ? (0,_value_js__WEBPACK_IMPORTED_MODULE_6__/* .stringValue */ .r$)(value.value.toString()) : wrongType(value.type, type);
        case 'string':
            return fitString(value.value, type) ?? wrongType(value.type, type);
        case 'sequence':
            if (type.kind === 'list' || type.kind === 'set')
                return fitSequence(value, type);
            return type.kind === 'tuple' && value.type.kind === 'tuple' ? fitTuple(value, type) : wrongType(value.type, type);
        case 'mapping':
            if (type.kind === 'object')
                return fitObject(value, type);
            return type.kind === 'map' ? fitMap(value, type) : wrongType(value.type, type);
    }
}
function fitString(text, type) {
    if (type.kind === 'number') {
        const number = _number_js__WEBPACK_IMPORTED_MODULE_2__/* .HclNumber */ .D.parse(text);
        return number ? (0,_value_js__WEBPACK_IMPORTED_MODULE_6__/* .numberValue */ .Vg)(number) : mismatch('a number is required, and this string does not hold one');
    }
    if (type.kind !== 'bool')
        return undefined;
    const truth = BOOL_TEXTS.get(text);
    return truth === undefined ? mismatch('a bool is required: true or false, in lower case') : (0,_value_js__WEBPACK_IMPORTED_MODULE_6__/* .boolValue */ .ks)(truth);
}
function fitSequence(value, type) {
    const { items: given } = value;
    // Most large lists are tuples that hold only strings already, and those need no copy.
    const isPlain = type.kind === 'list' && type.element.kind === 'string' && given.every(({ kind }) => kind === 'string');
    if (isPlain && given.length > 0)
        return (0,_value_js__WEBPACK_IMPORTED_MODULE_6__/* .listValue */ .a3)(type.element, given);
    const fitted = fitElements(value, numbered(value.items), type);
    if ('reason' in fitted)
        return fitted;
    const items = fitted.parts.map(([, item]) => item);
    if (type.kind === 'set')
        return (0,_set_js__WEBPACK_IMPORTED_MODULE_3__/* .setValue */ .KY)(fitted.element, items);
    const list = (0,_value_js__WEBPACK_IMPORTED_MODULE_6__/* .listValue */ .a3)(fitted.element, items);
    // An unknown item may turn out to equal another item of the set, so neither the order nor the length is known.
    return value.type.kind === 'set' && items.length > 1 && !(0,_value_js__WEBPACK_IMPORTED_MODULE_6__/* .isWhollyKnown */ .nH)(value) ? (0,_value_js__WEBPACK_IMPORTED_MODULE_6__/* .unknownValue */ .Uo)(list.type) : list;
}
function numbered(items) {
    return items.map((item, index) => {
        (0,_diagnostics_memory_js__WEBPACK_IMPORTED_MODULE_0__/* .useMemory */ .PA)();
        return [index, item];
    });
}
function fitMap(value, type) {
    const fitted = fitElements(value, [...value.entries], type);
    return 'reason' in fitted ? fitted : (0,_value_js__WEBPACK_IMPORTED_MODULE_6__/* .mapValue */ .IS)(fitted.element, fitted.parts);
}
/** Converts to the wanted element type, then to one common type wherever that says `any`. */
function fitElements(container, given, type) {
    if (given.length === 0) {
        if (!(0,_unify_js__WEBPACK_IMPORTED_MODULE_5__/* .canConvert */ .yG)(container.type, type))
            return wrongType(container.type, type);
        return { element: settle(type.element, (0,_unify_js__WEBPACK_IMPORTED_MODULE_5__/* .partTypes */ .t2)(container.type)[0] ?? _type_js__WEBPACK_IMPORTED_MODULE_4__/* .DYNAMIC */ .u5), parts: [] };
    }
    let parts = fitParts(given, () => type.element);
    // One pass can decide a type that an earlier pass left as `any`, as for an empty list beside a full one. So we
    // repeat until nothing changes.
    for (let previous = type.element; !('reason' in parts);) {
        const element = (0,_unify_js__WEBPACK_IMPORTED_MODULE_5__/* .unify */ .QF)(parts.map(([, part]) => part.type));
        if (element !== undefined && parts.every(([, part]) => (0,_equality_js__WEBPACK_IMPORTED_MODULE_1__/* .typesEqual */ .s8)(part.type, element)))
            return { element, parts };
        if (element === undefined || (0,_equality_js__WEBPACK_IMPORTED_MODULE_1__/* .typesEqual */ .s8)(element, previous)) {
            const isStillOpen = parts.some(([, part]) => part.kind === 'unknown' && part.type.kind === 'dynamic');
            if (element !== undefined && isStillOpen)
                return { element, parts };
            return mismatch(`all elements of a ${type.kind} must have the same type`);
        }
        previous = element;
        parts = fitParts(parts, () => element);
    }
    return parts;
}
function fitTuple(value, type) {
    const { length } = type.elements;
    if (value.items.length !== length)
        return mismatch(`a tuple of length ${length} is required`);
    const parts = fitParts(numbered(value.items), (index) => type.elements[index]);
    return 'reason' in parts ? parts : (0,_value_js__WEBPACK_IMPORTED_MODULE_6__/* .tupleValue */ .kq)(parts.map(([, item]) => item));
}
/** Attributes that the type does not name are dropped. */
function fitObject(value, type) {
    const given = [];
    for (const name of type.attributes.keys()) {
        const attribute = value.entries.get(name);
        if (!attribute && !type.optional?.has(name))
            return mismatch(`the attribute ${JSON.stringify(name)} is required`);
        given.push([name, attribute ?? (0,_value_js__WEBPACK_IMPORTED_MODULE_6__/* .nullValue */ .Pv)()]);
    }
    const parts = fitParts(given, (name) => type.attributes.get(name));
    return 'reason' in parts ? parts : (0,_value_js__WEBPACK_IMPORTED_MODULE_6__/* .objectValue */ .ZH)(parts);
}
function fitParts(parts, typeAt) {
    const fitted = [];
    for (const [key, part] of parts) {
        (0,_diagnostics_memory_js__WEBPACK_IMPORTED_MODULE_0__/* .useMemory */ .PA)();
        const result = fit(part, typeAt(key) ?? _type_js__WEBPACK_IMPORTED_MODULE_4__/* .DYNAMIC */ .u5);
        if (result.kind === 'mismatch')
            return { ...result, path: [key, ...result.path] };
        fitted.push([key, result]);
    }
    return fitted;
}
/** The type of a value that has no parts to look at: `wanted`, with each `any` filled in from `given`. */
function settle(wanted, given) {
    const settlePart = (part, key) => settle(part, (0,_unify_js__WEBPACK_IMPORTED_MODULE_5__/* .partType */ .W_)(given, key) ?? _type_js__WEBPACK_IMPORTED_MODULE_4__/* .DYNAMIC */ .u5);
    if (wanted.kind === 'dynamic')
        return given;
    if (wanted.kind === 'tuple')
        return (0,_type_js__WEBPACK_IMPORTED_MODULE_4__/* .tupleOf */ .cF)(wanted.elements.map(settlePart));
    if (wanted.kind === 'object') {
        return (0,_type_js__WEBPACK_IMPORTED_MODULE_4__/* .objectOf */ .Xy)(Array.from(wanted.attributes, ([name, part]) => [name, settlePart(part, name)]));
    }
    if (!('element' in wanted))
        return wanted;
    return { kind: wanted.kind, element: settle(wanted.element, (0,_unify_js__WEBPACK_IMPORTED_MODULE_5__/* .unify */ .QF)((0,_unify_js__WEBPACK_IMPORTED_MODULE_5__/* .partTypes */ .t2)(given)) ?? _type_js__WEBPACK_IMPORTED_MODULE_4__/* .DYNAMIC */ .u5) };
}


/***/ }),

/***/ 42529:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   M: () => (/* binding */ describeType),
/* harmony export */   e: () => (/* binding */ describeTypeWithArticle)
/* harmony export */ });
/** A short name for messages, with no article: `string`, `list of number`, `object`. */
function describeType(type) {
    switch (type.kind) {
        case 'list':
        case 'set':
        case 'map':
            return type.element.kind === 'dynamic' ? type.kind : `${type.kind} of ${describeType(type.element)}`;
        case 'dynamic':
            return 'value of any type';
        default:
            return type.kind;
    }
}
/** The result of `describeType` with "a" or "an" before it. */
function describeTypeWithArticle(type) {
    return `${type.kind === 'object' ? 'an' : 'a'} ${describeType(type)}`;
}


/***/ }),

/***/ 84192:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   lu: () => (/* binding */ valuesEqual),
/* harmony export */   s8: () => (/* binding */ typesEqual),
/* harmony export */   t7: () => (/* binding */ areEqual)
/* harmony export */ });
/* harmony import */ var _type_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(51548);
/* harmony import */ var _value_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(62811);


function typesEqual(a, b) {
    return a === b || typesAgree(a, b, false);
}
/**
 * Implements HCL's `==`. Nothing is converted, and any two nulls are equal. The result is unknown if it depends on an
 * unknown part.
 */
function valuesEqual(a, b) {
    const verdict = areEqual(a, b);
    const result = verdict === undefined ? (0,_value_js__WEBPACK_IMPORTED_MODULE_1__/* .unknownValue */ .Uo)(_type_js__WEBPACK_IMPORTED_MODULE_0__/* .BOOL */ .HX) : (0,_value_js__WEBPACK_IMPORTED_MODULE_1__/* .boolValue */ .ks)(verdict);
    return (0,_value_js__WEBPACK_IMPORTED_MODULE_1__/* .containsSensitive */ .WW)(a) || (0,_value_js__WEBPACK_IMPORTED_MODULE_1__/* .containsSensitive */ .WW)(b) ? (0,_value_js__WEBPACK_IMPORTED_MODULE_1__/* .markSensitive */ .yO)(result) : result;
}
/** Compares like `valuesEqual`, but ignores sensitivity and returns undefined if the result is unknown. */
function areEqual(a, b) {
    if (a.kind === 'unknown' || b.kind === 'unknown') {
        return a.kind === 'null' || b.kind === 'null' || typesAgree(a.type, b.type, true) ? undefined : false;
    }
    if (a.kind === 'null' || b.kind === 'null')
        return a.kind === b.kind;
    if (!typesEqual(a.type, b.type)) {
        return typesAgree(a.type, b.type, true) && !((0,_value_js__WEBPACK_IMPORTED_MODULE_1__/* .isWhollyKnown */ .nH)(a) && (0,_value_js__WEBPACK_IMPORTED_MODULE_1__/* .isWhollyKnown */ .nH)(b)) ? undefined : false;
    }
    if (a.kind === 'sequence' && b.kind === 'sequence') {
        if (a.type.kind === 'set' && !((0,_value_js__WEBPACK_IMPORTED_MODULE_1__/* .isWhollyKnown */ .nH)(a) && (0,_value_js__WEBPACK_IMPORTED_MODULE_1__/* .isWhollyKnown */ .nH)(b)))
            return undefined;
        return a.items.length === b.items.length && allEqual(a.items.entries(), (index) => b.items[index]);
    }
    if (a.kind === 'mapping' && b.kind === 'mapping') {
        return a.entries.size === b.entries.size && allEqual(a.entries, (key) => b.entries.get(key));
    }
    if (a.kind === 'number' && b.kind === 'number')
        return a.value.equals(b.value);
    return 'value' in a && 'value' in b && a.value === b.value;
}
function allEqual(parts, twinOf) {
    for (const [key, part] of parts) {
        const twin = twinOf(key);
        const verdict = twin !== undefined && areEqual(part, twin);
        if (verdict !== true)
            return verdict;
    }
    return true;
}
function typesAgree(a, b, dynamicIsWild) {
    if (a === b || (dynamicIsWild && (a.kind === 'dynamic' || b.kind === 'dynamic')))
        return true;
    if (a.kind !== b.kind)
        return false;
    const agree = (part, twin) => twin !== undefined && typesAgree(part, twin, dynamicIsWild);
    if (a.kind === 'tuple' && b.kind === 'tuple') {
        return a.elements.length === b.elements.length && a.elements.every((type, index) => agree(type, b.elements[index]));
    }
    if (a.kind === 'object' && b.kind === 'object') {
        if (a.attributes.size !== b.attributes.size)
            return false;
        for (const [name, type] of a.attributes) {
            if (!agree(type, b.attributes.get(name)))
                return false;
            if ((a.optional?.has(name) ?? false) !== (b.optional?.has(name) ?? false))
                return false;
        }
        return true;
    }
    return 'element' in a && 'element' in b ? agree(a.element, b.element) : true;
}


/***/ }),

/***/ 6354:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   P: () => (/* binding */ encodeJson),
/* harmony export */   m: () => (/* binding */ encodeJsonString)
/* harmony export */ });
/* harmony import */ var _diagnostics_memory_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(69449);
/* harmony import */ var _number_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(49753);


/** Go escapes these too, so that its JSON is safe inside HTML. */
const HTML_SENSITIVE = /[<>&\u2028\u2029]/g;
/**
 * Compact JSON, byte for byte as Packer writes it. Marks are dropped, and an unknown part is written as null.
 * Throws `ArithmeticError` for an infinity.
 */
function encodeJson(value) {
    (0,_diagnostics_memory_js__WEBPACK_IMPORTED_MODULE_0__/* .useMemory */ .PA)();
    switch (value.kind) {
        case 'null':
        case 'unknown':
            return 'null';
        case 'bool':
            return String(value.value);
        case 'number':
            if (!value.value.isFinite)
                throw new _number_js__WEBPACK_IMPORTED_MODULE_1__/* .ArithmeticError */ .l('JSON has no way to write infinity.');
            return value.value.toString();
        case 'string':
            return encodeJsonString(value.value);
        case 'sequence':
            return `[${value.items.map(encodeJson).join(',')}]`;
        case 'mapping':
            return `{${Array.from(value.entries, ([key, entry]) => `${encodeJsonString(key)}:${encodeJson(entry)}`).join(',')}}`;
    }
}
function encodeJsonString(text) {
    (0,_diagnostics_memory_js__WEBPACK_IMPORTED_MODULE_0__/* .useMemoryForText */ .R4)(text.length);
    const escape = (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;
    return JSON.stringify(text).replace(HTML_SENSITIVE, escape);
}


/***/ }),

/***/ 99766:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   U: () => (/* binding */ toPlain),
/* harmony export */   b: () => (/* binding */ fromPlain)
/* harmony export */ });
/* harmony import */ var _number_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(49753);
/* harmony import */ var _value_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(62811);


/** Arrays become tuples, objects and `Map`s become objects, and undefined is null. */
function fromPlain(data) {
    if (data === null || data === undefined)
        return (0,_value_js__WEBPACK_IMPORTED_MODULE_1__/* .nullValue */ .Pv)();
    if (typeof data === 'string')
        return (0,_value_js__WEBPACK_IMPORTED_MODULE_1__/* .stringValue */ .r$)(data);
    if (typeof data === 'boolean')
        return (0,_value_js__WEBPACK_IMPORTED_MODULE_1__/* .boolValue */ .ks)(data);
    if (typeof data === 'bigint' || data instanceof _number_js__WEBPACK_IMPORTED_MODULE_0__/* .HclNumber */ .D)
        return (0,_value_js__WEBPACK_IMPORTED_MODULE_1__/* .numberValue */ .Vg)(data);
    // The number is parsed from its text, so that 0.1 equals the 0.1 in a template and not the nearest double.
    if (typeof data === 'number')
        return (0,_value_js__WEBPACK_IMPORTED_MODULE_1__/* .numberValue */ .Vg)(_number_js__WEBPACK_IMPORTED_MODULE_0__/* .HclNumber */ .D.parse(String(data)) ?? data);
    if (Array.isArray(data))
        return (0,_value_js__WEBPACK_IMPORTED_MODULE_1__/* .tupleValue */ .kq)(data.map(fromPlain));
    if (typeof data !== 'object')
        throw new TypeError(`A ${typeof data} is not plain data.`);
    const entries = data instanceof Map ? [...data] : Object.entries(data);
    return (0,_value_js__WEBPACK_IMPORTED_MODULE_1__/* .objectValue */ .ZH)(entries.map(([key, entry]) => [String(key), fromPlain(entry)]));
}
/**
 * Converts a value to JSON-like data, dropping its sensitivity. A number becomes the nearest double, and an unknown
 * part becomes undefined.
 */
function toPlain(value) {
    switch (value.kind) {
        case 'unknown':
            return undefined;
        case 'null':
            return null;
        case 'number':
            return value.value.toNumber();
        case 'sequence':
            return value.items.map(toPlain);
        case 'mapping':
            return Object.fromEntries(Array.from(value.entries, ([key, entry]) => [key, toPlain(entry)]));
        default:
            return value.value;
    }
}


/***/ }),

/***/ 58962:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   KY: () => (/* binding */ setValue),
/* harmony export */   cu: () => (/* binding */ identityOf),
/* harmony export */   jP: () => (/* binding */ withoutRepeats)
/* harmony export */ });
/* harmony import */ var _diagnostics_memory_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(69449);
/* harmony import */ var _go_fmt_decimal_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(75205);
/* harmony import */ var _go_fmt_quote_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(88054);
/* harmony import */ var _type_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(51548);
/* harmony import */ var _value_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(62811);





/** Every item must already have the type `element`. */
function setValue(element, items) {
    const ranked = withoutRepeats(items).map((item) => {
        (0,_diagnostics_memory_js__WEBPACK_IMPORTED_MODULE_0__/* .useMemory */ .PA)();
        return { item, text: isContainer(item) ? orderText(item) : '' };
    });
    ranked.sort((a, b) => compareItems(a.item, b.item) || (0,_value_js__WEBPACK_IMPORTED_MODULE_3__/* .compareStrings */ .Kt)(a.text, b.text));
    return { kind: 'sequence', type: (0,_type_js__WEBPACK_IMPORTED_MODULE_2__/* .setOf */ .s4)(element), items: ranked.map(({ item }) => item) };
}
/**
 * Removes repeated values and keeps the first of each, which becomes sensitive if any repeat is. A value with an
 * unknown part is never removed.
 */
function withoutRepeats(items) {
    const kept = new Map();
    items.forEach((item, index) => {
        const identity = (0,_value_js__WEBPACK_IMPORTED_MODULE_3__/* .isWhollyKnown */ .nH)(item) ? identityOf(item) : index;
        if (!kept.has(identity) || (0,_value_js__WEBPACK_IMPORTED_MODULE_3__/* .containsSensitive */ .WW)(item))
            kept.set(identity, item);
    });
    return [...kept.values()];
}
/** Returns a key that two known values of one type share exactly when they are equal. */
function identityOf(value) {
    return spell(value, (number) => (number.sign === 0 ? '0' : number.toString()));
}
function isContainer(value) {
    return value.kind === 'sequence' || value.kind === 'mapping';
}
/** Sorts known values first, then unknown ones, then null. */
function compareItems(a, b) {
    if (a.kind === 'string' && b.kind === 'string')
        return (0,_value_js__WEBPACK_IMPORTED_MODULE_3__/* .compareStrings */ .Kt)(a.value, b.value);
    if (a.kind === 'number' && b.kind === 'number')
        return a.value.compare(b.value);
    if (a.kind === 'bool' && b.kind === 'bool')
        return Number(a.value) - Number(b.value);
    const rank = ({ kind }) => ['unknown', 'null'].indexOf(kind);
    return rank(a) - rank(b);
}
/** Packer orders containers in a set by this text, so `[10]` comes before `[9]`. The order shows in every loop. */
function orderText(value) {
    return spell(value, (number) => {
        if (!number.isFinite)
            return number.toString();
        return (number.isNegative ? '-' : '') + (0,_go_fmt_decimal_js__WEBPACK_IMPORTED_MODULE_4__/* .generalText */ .S0)((0,_go_fmt_decimal_js__WEBPACK_IMPORTED_MODULE_4__/* .roundDecimal */ .QQ)(number.toDecimal('exact'), 10), 10);
    });
}
function spell(value, spellNumber) {
    (0,_diagnostics_memory_js__WEBPACK_IMPORTED_MODULE_0__/* .useMemoryForText */ .R4)(value.kind === 'string' ? value.value.length : 0);
    const spellAll = (parts) => Array.from(parts, (part) => `${spell(part, spellNumber)};`).join('');
    switch (value.kind) {
        case 'unknown':
            return '?';
        case 'null':
            return '~';
        case 'bool':
            return value.value ? 'T' : 'F';
        case 'number':
            return spellNumber(value.value);
        case 'string':
            return (0,_go_fmt_quote_js__WEBPACK_IMPORTED_MODULE_1__/* .goQuote */ .d)(value.value);
        case 'sequence':
            return value.type.kind === 'tuple' ? `<${spellAll(value.items)}>` : `[${spellAll(value.items)}]`;
        case 'mapping':
            if (value.type.kind === 'object')
                return `<${spellAll(value.entries.values())}>`;
            return `{${Array.from(value.entries, ([key, entry]) => `${(0,_go_fmt_quote_js__WEBPACK_IMPORTED_MODULE_1__/* .goQuote */ .d)(key)}:${spellAll([entry])}`).join('')}}`;
    }
}


/***/ }),

/***/ 26357:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   QF: () => (/* binding */ unify),
/* harmony export */   W_: () => (/* binding */ partType),
/* harmony export */   t2: () => (/* binding */ partTypes),
/* harmony export */   yG: () => (/* binding */ canConvert)
/* harmony export */ });
/* harmony import */ var _equality_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(84192);
/* harmony import */ var _type_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(51548);


/** The one type to which values of all these types convert, if there is one. */
function unify(types) {
    const [first] = types;
    if (first === undefined || types.every((type) => (0,_equality_js__WEBPACK_IMPORTED_MODULE_0__/* .typesEqual */ .s8)(type, first)))
        return first;
    const settled = types.filter((type) => type.kind !== 'dynamic');
    const common = unifySettled(settled);
    if (settled.length === types.length)
        return common;
    // `any` beside a primitive type becomes that type. Beside container types, the result stays `any`.
    const isOneKind = new Set(settled.map((type) => type.kind)).size === 1;
    const kinds = settled.map((type) => type.kind);
    if (kinds.includes('object') && kinds.includes('tuple'))
        return undefined;
    return common === undefined || (isOneKind && !isPrimitive(common)) ? _type_js__WEBPACK_IMPORTED_MODULE_1__/* .DYNAMIC */ .u5 : common;
}
/** Whether some value of the type `from` converts to the type `to`. */
function canConvert(from, to) {
    if (from === to || from.kind === 'dynamic')
        return true;
    switch (to.kind) {
        case 'dynamic':
            return true;
        case 'string':
            return isPrimitive(from);
        case 'number':
        case 'bool':
            return from.kind === to.kind || from.kind === 'string';
        case 'list':
        case 'set':
            return ['list', 'set', 'tuple'].includes(from.kind) && canHoldParts(from, to.element);
        case 'map':
            return ['map', 'object'].includes(from.kind) && canHoldParts(from, to.element);
        case 'tuple':
            return (from.kind === 'tuple' &&
                from.elements.length === to.elements.length &&
                from.elements.every((type, index) => canConvert(type, to.elements[index] ?? _type_js__WEBPACK_IMPORTED_MODULE_1__/* .DYNAMIC */ .u5)));
        case 'object':
            return ((from.kind === 'map' || from.kind === 'object') &&
                [...to.attributes].every(([name, wanted]) => {
                    const isOptional = to.optional?.has(name) ?? false;
                    const given = partType(from, name);
                    return given === undefined ? isOptional : canConvert(given, wanted) || (isOptional && from.kind === 'map');
                }));
    }
}
/** The types of what a container holds: one for a collection, and one for each part of a tuple or object. */
function partTypes(type) {
    if (type.kind === 'tuple')
        return type.elements;
    if (type.kind === 'object')
        return [...type.attributes.values()];
    return 'element' in type ? [type.element] : [];
}
/** The type of what a container holds at an index or key. */
function partType(type, key) {
    if (type.kind === 'tuple')
        return type.elements[Number(key)];
    if (type.kind === 'object')
        return type.attributes.get(String(key));
    return 'element' in type ? type.element : undefined;
}
function isPrimitive({ kind }) {
    return kind === 'string' || kind === 'number' || kind === 'bool';
}
function canHoldParts(container, element) {
    const parts = partTypes(container);
    if (element.kind !== 'dynamic')
        return parts.every((part) => canConvert(part, element));
    return parts.length === 0 || unify(parts) !== undefined;
}
function unifySettled(types) {
    const kinds = new Set(types.map((type) => type.kind));
    const only = (...allowed) => [...kinds].every((kind) => allowed.includes(kind));
    if (only('string', 'number', 'bool'))
        return kinds.size === 1 ? types[0] : kinds.has('string') ? _type_js__WEBPACK_IMPORTED_MODULE_1__/* .STRING */ .An : undefined;
    if (only('tuple', 'object'))
        return kinds.size === 1 ? unifyStructures(types) : undefined;
    if (only('map', 'object'))
        return unifyAsCollection('map', types) ?? firstThatTakesAll(types);
    if (only('list', 'tuple'))
        return unifyAsCollection('list', types) ?? firstThatTakesAll(types);
    if (only('set'))
        return unifyAsCollection('set', types);
    return only('list', 'set', 'tuple') ? firstThatTakesAll(types) : undefined;
}
/** Tuples or objects of one shape unify part by part; those of several shapes become a list or a map. */
function unifyStructures(types) {
    const [first = _type_js__WEBPACK_IMPORTED_MODULE_1__/* .DYNAMIC */ .u5] = types;
    const keys = first.kind === 'object' ? [...first.attributes.keys()] : [...partTypes(first).keys()];
    const hasShape = (type) => partTypes(type).length === keys.length && keys.every((key) => partType(type, key) !== undefined);
    if (!types.every(hasShape)) {
        const element = unify(types.flatMap(partTypes));
        return element && (first.kind === 'object' ? (0,_type_js__WEBPACK_IMPORTED_MODULE_1__/* .mapOf */ .A7)(element) : (0,_type_js__WEBPACK_IMPORTED_MODULE_1__/* .listOf */ .c3)(element));
    }
    const parts = [];
    for (const key of keys) {
        const part = unify(types.map((type) => partType(type, key) ?? _type_js__WEBPACK_IMPORTED_MODULE_1__/* .DYNAMIC */ .u5));
        if (part === undefined)
            return undefined;
        parts.push([String(key), part]);
    }
    return first.kind === 'object' ? (0,_type_js__WEBPACK_IMPORTED_MODULE_1__/* .objectOf */ .Xy)(parts) : (0,_type_js__WEBPACK_IMPORTED_MODULE_1__/* .tupleOf */ .cF)(parts.map(([, part]) => part));
}
/** Unifies the parts of the tuples or objects first, and then unifies that type with the collections' element types. */
function unifyAsCollection(kind, types) {
    const elements = types.filter((type) => type.kind === kind).flatMap(partTypes);
    const structures = types.filter((type) => type.kind !== kind);
    if (structures.length > 0) {
        const shared = unify(structures.flatMap(partTypes));
        if (shared === undefined)
            return undefined;
        elements.push(shared);
    }
    const element = unify(elements);
    return element && { kind, element };
}
function firstThatTakesAll(types) {
    const preference = ({ kind }) => ['list', 'map', 'tuple', 'object', 'set'].indexOf(kind);
    const holdsText = (type) => Number(partTypes(type).some((part) => part.kind === 'string'));
    const candidates = types.toSorted((a, b) => preference(a) - preference(b) || holdsText(b) - holdsText(a));
    return candidates.find((candidate) => types.every((type) => canConvert(type, candidate)));
}


/***/ }),

/***/ 65416:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   G: () => (/* binding */ artifactService),
/* harmony export */   R: () => (/* binding */ remoteArtifact)
/* harmony export */ });
/* harmony import */ var _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73342);
/* harmony import */ var _sdk_artifact_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(82520);
/* harmony import */ var _wire_fields_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(42503);
/* harmony import */ var _wire_rpc_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(80963);




/** An artifact that lives in a plugin's process, which stays alive until the artifact is released. */
async function remoteArtifact(instance, streamId) {
    const client = new _wire_rpc_js__WEBPACK_IMPORTED_MODULE_2__/* .RpcClient */ .XK(await instance.broker.dial(streamId));
    const ask = (method, argument) => client.call(`Artifact.${method}`, argument);
    const [builderId, id, description, files, tags] = await Promise.all([
        ask('BuilderId').then(_wire_fields_js__WEBPACK_IMPORTED_MODULE_3__/* .asText */ .e1),
        ask('Id').then(_wire_fields_js__WEBPACK_IMPORTED_MODULE_3__/* .asText */ .e1),
        ask('String').then(_wire_fields_js__WEBPACK_IMPORTED_MODULE_3__/* .asText */ .e1),
        ask('Files').then(_wire_fields_js__WEBPACK_IMPORTED_MODULE_3__/* .asTexts */ .DW),
        ask('State', 'docker_tags').then(_wire_fields_js__WEBPACK_IMPORTED_MODULE_3__/* .asTexts */ .DW),
    ]);
    // The Amazon plugin lists its regions by name, so the id does not tell which of them the build ran in.
    const hasCopies = Object.keys((0,_sdk_artifact_js__WEBPACK_IMPORTED_MODULE_1__/* .detailsFromId */ .A)(id).regions ?? {}).length > 1;
    const buildRegion = hasCopies ? buildRegionIn(await ask('State', 'generated_data')) : undefined;
    instance.hold();
    return {
        builderId,
        id,
        description,
        // The Docker plugin lists one empty name for a container that it discarded.
        files: files.filter((file) => file !== ''),
        details: { ...(0,_sdk_artifact_js__WEBPACK_IMPORTED_MODULE_1__/* .detailsFromId */ .A)(id, buildRegion), ...(tags.length > 0 && { tags }) },
        state: (key) => ask('State', key),
        async destroy() {
            const problem = (0,_wire_fields_js__WEBPACK_IMPORTED_MODULE_3__/* .asError */ .zR)(await ask('Destroy'));
            if (problem !== undefined)
                throw new _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_0__/* .Failure */ .HR(problem);
        },
        release: () => instance.release(),
    };
}
function buildRegionIn(generated) {
    const region = generated?.BuildRegion;
    return typeof region === 'string' ? region : undefined;
}
/** Serves any artifact to a plugin's post-processor. */
function artifactService(artifact) {
    const { builderId, id, description, files } = artifact;
    const facts = new Map(Object.entries({ BuilderId: builderId, Id: id, String: description, Files: files }));
    return async (method, argument) => {
        const name = method.replace('Artifact.', '');
        if (name === 'State')
            return (await artifact.state((0,_wire_fields_js__WEBPACK_IMPORTED_MODULE_3__/* .asText */ .e1)(argument))) ?? null;
        if (name === 'Destroy')
            return artifact.destroy().then(() => null);
        return facts.get(name) ?? (0,_wire_rpc_js__WEBPACK_IMPORTED_MODULE_2__/* .unknownMethod */ .Uj)(method);
    };
}


/***/ }),

/***/ 32119:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  pluginComponent: () => (/* binding */ pluginComponent)
});

// EXTERNAL MODULE: ./src/diagnostics/failure.ts
var failure = __webpack_require__(73342);
// EXTERNAL MODULE: ./src/hcl/values/value.ts
var values_value = __webpack_require__(62811);
// EXTERNAL MODULE: ./src/system/process/service.ts + 1 modules
var service = __webpack_require__(57027);
// EXTERNAL MODULE: ./src/sdk/schema/unknown-option.ts
var unknown_option = __webpack_require__(79172);
// EXTERNAL MODULE: ./src/system/http/url-logins.ts
var url_logins = __webpack_require__(24218);
// EXTERNAL MODULE: ./src/system/waiting.ts
var waiting = __webpack_require__(74362);
// EXTERNAL MODULE: ./src/plugins/requirement.ts
var requirement = __webpack_require__(79635);
// EXTERNAL MODULE: ./src/hcl/values/type.ts
var values_type = __webpack_require__(51548);
// EXTERNAL MODULE: ./src/plugins/wire/gob.ts
var wire_gob = __webpack_require__(7572);
// EXTERNAL MODULE: ./src/plugins/wire/protocol-error.ts
var protocol_error = __webpack_require__(10781);
;// CONCATENATED MODULE: ./src/plugins/spec/spec.ts


const DEEPEST_NESTING = 64;
function typeOfBlock(spec) {
    return (0,values_type/* objectOf */.Xy)([...spec].map(([key, part]) => [key, typeOfPart(part)]));
}
function typeOfPart(part) {
    switch (part.kind) {
        case 'attribute':
            return part.type;
        case 'block':
            return typeOfBlock(part.body);
        case 'block-list':
            return (0,values_type/* listOf */.c3)(typeOfBlock(part.body));
        case 'block-set':
            return (0,values_type/* setOf */.s4)(typeOfBlock(part.body));
        case 'block-of-attributes':
            return (0,values_type/* mapOf */.A7)(part.element);
        case 'unsupported':
            return values_type/* DYNAMIC */.u5;
    }
}
/** The depth of the next level of a spec, a type or a value. */
function deeper(depth) {
    if (depth >= DEEPEST_NESTING)
        throw new protocol_error/* ProtocolError */.b(`data that nests more than ${DEEPEST_NESTING} levels deep`);
    return depth + 1;
}

;// CONCATENATED MODULE: ./src/plugins/spec/from-gob.ts



/** Gob names each primitive type by the character code of its first letter. */
const PRIMITIVES = new Map([
    [83, values_type/* STRING */.An],
    [78, values_type/* NUMBER */.uk],
    [66, values_type/* BOOL */.HX],
]);
function specFromGob(bytes) {
    return readBlock((0,wire_gob/* decodeGob */.d6)(bytes), 0);
}
/** A type is a gob stream of its own, and so is each type inside it. */
function typeFromGob(encoded, depth) {
    const form = encoded instanceof Uint8Array ? (0,wire_gob/* gobField */.TB)((0,wire_gob/* decodeGob */.d6)(encoded), 'Impl') : undefined;
    const inner = (type) => typeFromGob(type, deeper(depth));
    switch (typeNameOf(form)) {
        case 'typeList':
            return (0,values_type/* listOf */.c3)(inner((0,wire_gob/* gobField */.TB)(form, 'ElementTypeT')));
        case 'typeSet':
            return (0,values_type/* setOf */.s4)(inner((0,wire_gob/* gobField */.TB)(form, 'ElementTypeT')));
        case 'typeMap':
            return (0,values_type/* mapOf */.A7)(inner((0,wire_gob/* gobField */.TB)(form, 'ElementTypeT')));
        case 'typeObject': {
            const attributes = (0,wire_gob/* gobField */.TB)(form, 'AttrTypes');
            return (0,values_type/* objectOf */.Xy)([...(attributes instanceof Map ? attributes : [])].map(([name, type]) => [name, inner(type)]));
        }
        case 'typeTuple': {
            const elements = (0,wire_gob/* gobField */.TB)(form, 'ElemTypes');
            return (0,values_type/* tupleOf */.cF)(Array.isArray(elements) ? elements.map(inner) : []);
        }
        case 'pseudoTypeDynamic':
            return values_type/* DYNAMIC */.u5;
        default: {
            const primitive = PRIMITIVES.get((0,wire_gob/* gobField */.TB)(form, 'Kind'));
            if (primitive === undefined)
                throw (0,wire_gob/* malformedGob */.Yo)('it holds a type that we do not know');
            return primitive;
        }
    }
}
function readBlock(spec, depth) {
    const parts = spec instanceof wire_gob/* GobInterface */.gm ? spec.value : spec;
    if (!(parts instanceof Map))
        throw (0,wire_gob/* malformedGob */.Yo)('a block has no body');
    return new Map([...parts].map(([key, part]) => [key, readPart(key, part, depth)]));
}
function readPart(key, spec, depth) {
    const written = (0,wire_gob/* gobField */.TB)(spec, 'Name') ?? (0,wire_gob/* gobField */.TB)(spec, 'TypeName');
    const common = {
        name: typeof written === 'string' ? written : key,
        required: (0,wire_gob/* gobField */.TB)(spec, 'Required') === true || (0,wire_gob/* gobField */.TB)(spec, 'MinItems') !== undefined,
    };
    const nested = (0,wire_gob/* gobField */.TB)(spec, 'Nested');
    const withBody = (kind) => typeNameOf(nested) === 'ObjectSpec'
        ? { ...common, kind, body: readBlock(nested, deeper(depth)) }
        : { ...common, kind: 'unsupported' };
    switch (typeNameOf(spec)) {
        case 'AttrSpec':
            return { ...common, kind: 'attribute', type: typeFromGob((0,wire_gob/* gobField */.TB)(spec, 'Type'), depth) };
        case 'BlockSpec':
            return withBody('block');
        case 'BlockListSpec':
            return withBody('block-list');
        case 'BlockSetSpec':
            return withBody('block-set');
        case 'BlockAttrsSpec':
            return { ...common, kind: 'block-of-attributes', element: typeFromGob((0,wire_gob/* gobField */.TB)(spec, 'ElementType'), depth) };
        default:
            return { ...common, kind: 'unsupported' };
    }
}
function typeNameOf(value) {
    return value instanceof wire_gob/* GobInterface */.gm ? value.typeName : '';
}

;// CONCATENATED MODULE: ./src/plugins/wire/protobuf.ts

const WireType = { varint: 0, fixed64: 1, lengthDelimited: 2, fixed32: 5 };
const LONGEST_VARINT = 10;
/** One level of a protobuf message. Nested messages are decoded when asked for. */
class ProtobufMessage {
    #fields = new Map();
    constructor(bytes) {
        let position = 0;
        const take = (length) => {
            if (position + length > bytes.length)
                throw malformed('it ends early');
            return bytes.subarray(position, (position += length));
        };
        const varint = () => {
            let value = 0;
            for (let index = 0; index < LONGEST_VARINT; index++) {
                const byte = bytes[position++];
                if (byte === undefined)
                    throw malformed('it ends early');
                value += (byte & 0x7f) * 128 ** index;
                if (byte < 0x80)
                    return value;
            }
            throw malformed('a number is too long');
        };
        const content = (wireType) => {
            if (wireType === WireType.varint)
                return varint();
            if (wireType === WireType.lengthDelimited)
                return take(varint());
            if (wireType === WireType.fixed64)
                return take(8);
            if (wireType === WireType.fixed32)
                return take(4);
            throw malformed(`it has the unknown wire type ${wireType}`);
        };
        while (position < bytes.length) {
            const tag = varint();
            const field = Math.floor(tag / 8);
            const values = this.#fields.get(field) ?? [];
            values.push(content(tag % 8));
            this.#fields.set(field, values);
        }
    }
    flag(field) {
        return (this.#fields.get(field)?.at(-1) ?? 0) !== 0;
    }
    text(field) {
        return Buffer.from(this.#chunks(field).at(-1) ?? []).toString('utf8');
    }
    message(field) {
        const bytes = this.#chunks(field).at(-1);
        return bytes && new ProtobufMessage(bytes);
    }
    messages(field) {
        return this.#chunks(field).map((bytes) => new ProtobufMessage(bytes));
    }
    #chunks(field) {
        return (this.#fields.get(field) ?? []).filter((value) => typeof value !== 'number');
    }
}
function malformed(what) {
    return new protocol_error/* ProtocolError */.b(`malformed protobuf data: ${what}`);
}

;// CONCATENATED MODULE: ./src/plugins/spec/from-protobuf.ts




const SpecField = { object: 1, attribute: 2, block: 3, blockList: 4 };
const TypeField = { primitive: 1, list: 2, map: 3 };
const from_protobuf_PRIMITIVES = new Map([
    ['cty.String', values_type/* STRING */.An],
    ['cty.Number', values_type/* NUMBER */.uk],
    ['cty.Bool', values_type/* BOOL */.HX],
]);
function specFromProtobuf(bytes) {
    return from_protobuf_readBlock(new ProtobufMessage(bytes), 0);
}
function from_protobuf_readBlock(spec, depth) {
    const object = spec?.message(SpecField.object);
    if (object === undefined)
        throw new protocol_error/* ProtocolError */.b('a spec in which a block has no body');
    return new Map(object.messages(1).map((entry) => [entry.text(1), from_protobuf_readPart(entry.text(1), entry.message(2), depth)]));
}
function from_protobuf_readPart(key, spec, depth) {
    const attribute = spec?.message(SpecField.attribute);
    if (attribute !== undefined) {
        const type = readType(attribute.message(2), depth);
        return { kind: 'attribute', name: attribute.text(1), type, required: attribute.flag(3) };
    }
    const block = spec?.message(SpecField.block);
    if (block !== undefined) {
        return {
            kind: 'block',
            name: block.text(1),
            required: block.flag(2),
            body: from_protobuf_readBlock(block.message(3), deeper(depth)),
        };
    }
    const list = spec?.message(SpecField.blockList);
    if (list === undefined)
        return { kind: 'unsupported', name: key, required: false };
    return { kind: 'block-list', name: list.text(1), required: false, body: from_protobuf_readBlock(list.message(2), deeper(depth)) };
}
function readType(type, depth) {
    const list = type?.message(TypeField.list);
    if (list !== undefined)
        return (0,values_type/* listOf */.c3)(readType(list.message(1), deeper(depth)));
    const map = type?.message(TypeField.map);
    if (map !== undefined)
        return (0,values_type/* mapOf */.A7)(readType(map.message(1), deeper(depth)));
    const primitive = from_protobuf_PRIMITIVES.get(type?.message(TypeField.primitive)?.text(1) ?? '');
    if (primitive === undefined)
        throw new protocol_error/* ProtocolError */.b('a spec with a type that we do not know');
    return primitive;
}

// EXTERNAL MODULE: ./node_modules/@msgpack/msgpack/dist.cjs/index.cjs
var dist_cjs = __webpack_require__(76435);
// EXTERNAL MODULE: ./src/hcl/values/number.ts
var values_number = __webpack_require__(49753);
// EXTERNAL MODULE: ./src/hcl/values/set.ts
var set = __webpack_require__(58962);
// EXTERNAL MODULE: ./src/hcl/values/unify.ts
var unify = __webpack_require__(26357);
// EXTERNAL MODULE: ./src/plugins/wire/fields.ts
var fields = __webpack_require__(42503);
// EXTERNAL MODULE: ./src/plugins/wire/msgpack.ts
var msgpack = __webpack_require__(66280);
// EXTERNAL MODULE: ./src/hcl/values/json.ts
var json = __webpack_require__(6354);
;// CONCATENATED MODULE: ./src/plugins/spec/cty-json.ts





const SIMPLE_TYPES = new Map(Object.entries({ string: values_type/* STRING */.An, number: values_type/* NUMBER */.uk, bool: values_type/* BOOL */.HX, dynamic: values_type/* DYNAMIC */.u5 }));
const COLLECTIONS = new Map(Object.entries({ list: values_type/* listOf */.c3, set: values_type/* setOf */.s4, map: values_type/* mapOf */.A7 }));
/** A known value with its type, as a layer of configuration carries it. */
function encodeTyped(value) {
    return Buffer.from(`{"value":${(0,json/* encodeJson */.P)(value)},"type":${JSON.stringify(typeJson(value.type))}}`);
}
function typeJson(type) {
    if (type.kind === 'tuple')
        return [type.kind, type.elements.map(typeJson)];
    if (type.kind === 'object')
        return [type.kind, Object.fromEntries(Array.from(type.attributes, ([name, part]) => [name, typeJson(part)]))];
    return 'element' in type ? [type.kind, typeJson(type.element)] : type.kind;
}
function typeFromJson(json, depth = 0) {
    const [kind, inner] = Array.isArray(json) ? json : [];
    const part = (each) => typeFromJson(each, deeper(depth));
    if (kind === 'object')
        return (0,values_type/* objectOf */.Xy)(Object.entries((0,fields/* asRecord */.qY)(inner)).map(([name, each]) => [name, part(each)]));
    if (kind === 'tuple' && Array.isArray(inner))
        return (0,values_type/* tupleOf */.cF)(inner.map(part));
    const type = SIMPLE_TYPES.get(json) ?? COLLECTIONS.get(kind)?.(part(inner));
    if (type === undefined)
        throw new protocol_error/* ProtocolError */.b('a type that we do not know');
    return type;
}

;// CONCATENATED MODULE: ./src/plugins/spec/result-value.ts













/** What a data source returns in protobuf mode. */
function resultFromMsgpack(bytes) {
    return typedValue((0,dist_cjs/* decode */.D4)(bytes, { ...msgpack/* DECODING_LIMITS */.JY, useBigInt64: true }), values_type/* DYNAMIC */.u5, 0);
}
function resultFromGob(bytes) {
    const inner = (0,wire_gob/* decodeGob */.d6)(bytes);
    if (!(inner instanceof Uint8Array))
        throw (0,wire_gob/* malformedGob */.Yo)('a result is not a value');
    const value = (0,wire_gob/* decodeGob */.d6)(inner);
    return typedValue(plainFromGob((0,wire_gob/* gobField */.TB)(value, 'V') ?? null, 0), typeFromGob((0,wire_gob/* gobField */.TB)(value, 'Ty'), 0), 0);
}
function typedValue(data, type, depth) {
    if (data === null || data === undefined)
        return (0,values_value/* nullValue */.Pv)(type);
    const part = (key, each) => typedValue(each, (0,unify/* partType */.W_)(type, key) ?? values_type/* DYNAMIC */.u5, deeper(depth));
    if (Array.isArray(data)) {
        const [described, content] = data;
        if (type.kind === 'dynamic' && described instanceof Uint8Array) {
            return typedValue(content, typeFromJson(JSON.parse(Buffer.from(described).toString())), deeper(depth));
        }
        const items = data.map((each, index) => part(index, each));
        return 'element' in type ? (type.kind === 'set' ? set/* setValue */.KY : values_value/* listValue */.a3)(type.element, items) : (0,values_value/* tupleValue */.kq)(items);
    }
    if (type.kind === 'map' || type.kind === 'object') {
        const entries = (data instanceof Map ? [...data] : Object.entries((0,fields/* asRecord */.qY)(data))).map(([key, each]) => [key, part(key, each)]);
        return type.kind === 'map' ? (0,values_value/* mapValue */.IS)(type.element, entries) : (0,values_value/* objectValue */.ZH)(entries);
    }
    if (typeof data === 'boolean')
        return (0,values_value/* boolValue */.ks)(data);
    if (typeof data === 'string' && type.kind === 'string')
        return (0,values_value/* stringValue */.r$)(data);
    const number = typeof data === 'string' || typeof data === 'number' || typeof data === 'bigint'
        ? values_number/* HclNumber */.D.parse(String(data))
        : data;
    if (number instanceof values_number/* HclNumber */.D)
        return (0,values_value/* numberValue */.Vg)(number);
    throw new protocol_error/* ProtocolError */.b('a value that does not fit its type');
}
function plainFromGob(gob, depth) {
    const part = (each) => plainFromGob(each, deeper(depth));
    if (Array.isArray(gob))
        return gob.map(part);
    if (gob instanceof Map)
        return new Map(Array.from(gob, ([key, each]) => [key, part(each)]));
    if (!(gob instanceof wire_gob/* GobInterface */.gm))
        return gob;
    if (!(gob.value instanceof Uint8Array))
        return part(gob.value);
    return gob.typeName.endsWith('Float')
        ? bigFloat(Buffer.from(gob.value))
        : part((0,wire_gob/* gobField */.TB)((0,wire_gob/* decodeGob */.d6)(gob.value), 'Values') ?? []);
}
/** Go's `big.Float`: version, flags, precision, exponent and the mantissa, which stands behind the point. */
function bigFloat(bytes) {
    const flags = bytes[1] ?? 0;
    const sign = flags & 1 ? '-' : '';
    const form = (flags >> 1) & 3;
    if (form !== 1)
        return values_number/* HclNumber */.D.parse(sign + (form === 0 ? '0' : 'Inf'));
    const mantissa = bytes.subarray(10);
    return values_number/* HclNumber */.D.parse(`${sign}${BigInt(`0x${mantissa.toString('hex')}`)}p${bytes.readInt32BE(6) - 8 * mantissa.length}`);
}

// EXTERNAL MODULE: ./src/plugins/wire/rpc.ts
var rpc = __webpack_require__(80963);
// EXTERNAL MODULE: ./src/diagnostics/suggestion.ts
var suggestion = __webpack_require__(60294);
// EXTERNAL MODULE: ./src/sdk/schema/settings.ts
var schema_settings = __webpack_require__(11649);
// EXTERNAL MODULE: ./src/hcl/values/plain.ts
var plain = __webpack_require__(99766);
// EXTERNAL MODULE: ./src/system/version.ts
var version = __webpack_require__(97697);
// EXTERNAL MODULE: ./src/hcl/values/convert.ts
var convert = __webpack_require__(93073);
// EXTERNAL MODULE: ./src/sdk/schema/blocks.ts
var schema_blocks = __webpack_require__(26626);
;// CONCATENATED MODULE: ./src/plugins/spec/decode-block.ts






/** Decodes an HCL2 block against a plugin's own spec, and reports all that does not fit. Unknown values stay unknown. */
function decodeBlock(spec, settings, diagnostics) {
    const names = Array.from(spec.values(), ({ name }) => name);
    for (const [name, { kind, nameRange }] of settings.entries) {
        if (names.includes(name))
            continue;
        const [summary, what] = kind === 'blocks' ? ['Unsupported block type', 'block'] : ['Unsupported argument', 'argument'];
        diagnostics.error('unknown-option', summary, `This block takes no ${what} called "${name}".${(0,suggestion/* didYouMean */.a)(name, names)}`, nameRange);
    }
    return (0,values_value/* objectValue */.ZH)(Array.from(spec, ([key, part]) => {
        const setting = settings.entries.get(part.name);
        if (setting === undefined && part.required) {
            diagnostics.error('missing-option', 'Missing required argument', `This block needs a value for "${part.name}".`, settings.range);
        }
        return [key, decodePart(part, setting, diagnostics)];
    }));
}
function decodePart(part, setting, diagnostics) {
    const { name } = part;
    if (part.kind === 'attribute')
        return setting === undefined ? (0,values_value/* nullValue */.Pv)(part.type) : decodeAttribute(name, setting, part.type, diagnostics);
    if (part.kind === 'unsupported') {
        if (setting)
            diagnostics.error('unsupported-option', 'Unsupported option', `The plugin describes "${name}" in a form that Packwright cannot send.`, setting.nameRange);
        return (0,values_value/* nullValue */.Pv)();
    }
    const blocks = (setting && (0,schema_blocks/* blocksOf */.S)(name, setting, diagnostics)) ?? [];
    if (part.kind === 'block-list' || part.kind === 'block-set') {
        const items = blocks.map((block) => decodeBlock(part.body, block, diagnostics));
        return (part.kind === 'block-list' ? values_value/* listValue */.a3 : set/* setValue */.KY)(typeOfBlock(part.body), items);
    }
    const [only, extra] = blocks;
    if (extra !== undefined)
        diagnostics.error('duplicate-definition', 'Duplicate block', `Only one "${name}" block is allowed here.`, extra.range);
    if ('body' in part)
        return only === undefined ? (0,values_value/* nullValue */.Pv)(typeOfBlock(part.body)) : decodeBlock(part.body, only, diagnostics);
    const map = (0,values_value/* mapValue */.IS)(part.element, Array.from(only?.entries ?? [], ([key, each]) => [key, decodeAttribute(key, each, part.element, diagnostics)]));
    return only === undefined ? (0,values_value/* nullValue */.Pv)(map.type) : map;
}
function decodeAttribute(name, setting, type, diagnostics) {
    if (setting.kind === 'blocks') {
        diagnostics.error('unknown-option', 'Unsupported block type', `"${name}" is an argument, not a block. Write "${name} = …" instead.`, setting.nameRange);
        return (0,values_value/* unknownValue */.Uo)(type);
    }
    const converted = (0,convert/* convert */.C)(setting.value, type);
    if ('value' in converted)
        return converted.value;
    diagnostics.error('invalid-option', `Invalid option "${name}"`, `The value does not fit: ${converted.problem}.`, setting.place.range);
    return (0,values_value/* unknownValue */.Uo)(type);
}

;// CONCATENATED MODULE: ./src/plugins/host/layers.ts





const UNKNOWN_TEXT = '<unknown>';
/** A protocol constant: the SDK looks for this wording. */
const PLACEHOLDER = '. To set this dynamically in the Packer template, you must use the `build` function';
/** The layers of configuration that a component is sent, in Packer's order. Each overrides those before it. */
function configurationLayers(kind, spec, settings, context) {
    const { build, interpolator, generatedNames = [], diagnostics } = context;
    const typed = new Map(settings.entries);
    const loose = new Map();
    for (const [name, setting] of settings.entries) {
        if (setting.kind !== 'value' || setting.notation !== 'loose')
            continue;
        typed.delete(name);
        loose.set(name, (0,plain/* toPlain */.U)(sendable(setting.value, interpolator)));
    }
    const core = {
        packer_build_name: build.name,
        packer_builder_type: build.builderType,
        packer_core_version: version/* PACKER_VERSION */.s,
        packer_on_error: build.onError,
    };
    if (build.templateFormat === 'hcl2') {
        const decoded = encodeTyped(sendable(decodeBlock(spec, { ...settings, entries: typed }, diagnostics), interpolator));
        if (kind === 'datasource')
            return [decoded];
        const sensitive = kind === 'builder' ? undefined : build.sensitiveVariables;
        const flags = {
            packer_debug: String(build.debug),
            packer_force: String(build.force),
            packer_sensitive_variables: sensitive,
        };
        return [{ ...core, ...flags }, decoded, ...(loose.size > 0 ? [loose] : [])];
    }
    const legacy = {
        packer_debug: build.debug,
        packer_force: build.force,
        packer_sensitive_variables: build.sensitiveVariables,
        packer_template_path: build.templatePath,
        packer_user_variables: interpolator.userVariables,
    };
    const placeholders = generatedNames.map((name) => [name, name === 'WinRMPassword' ? '{{.WinRMPassword}}' : `Build_${name}${PLACEHOLDER}`]);
    return [loose, { ...core, ...legacy }, ...(kind === 'builder' ? [] : [new Map(placeholders)])];
}
/** An unknown value cannot be sent, so it gets a stand-in. What a plugin then says about that is not passed on. */
function sendable(value, interpolator) {
    if (value.kind === 'string')
        return { ...value, value: interpolator.forPlugin(value.value) };
    if (value.kind === 'sequence')
        return { ...value, items: value.items.map((item) => sendable(item, interpolator)) };
    if (value.kind === 'mapping') {
        const entries = new Map(Array.from(value.entries, ([key, entry]) => [key, sendable(entry, interpolator)]));
        return value.type.kind === 'object' ? (0,values_value/* objectValue */.ZH)(entries) : { ...value, entries };
    }
    if (value.kind !== 'unknown')
        return value;
    if (value.type.kind === 'string' || value.type.kind === 'dynamic')
        return (0,values_value/* stringValue */.r$)(UNKNOWN_TEXT);
    if (value.type.kind === 'number')
        return (0,values_value/* numberValue */.Vg)(0);
    return value.type.kind === 'bool' ? (0,values_value/* boolValue */.ks)(false) : (0,values_value/* nullValue */.Pv)(value.type);
}

;// CONCATENATED MODULE: ./src/plugins/host/config-messages.ts



const UNKNOWN_KEY = /unknown configuration key: '?"([^"]+)"/;
const MISSING = /must be (?:specified|set|provided)|is required/;
/** Reports each error and warning that a plugin gave about its block, at the option that the message names. */
function reportConfigMessages({ error, warnings }, settings, spec, diagnostics) {
    const unknownNames = [...settings.entries].flatMap(([name, setting]) => ((0,schema_settings/* isKnownSetting */.GS)(setting) ? [] : [name]));
    const report = (severity, detail) => {
        const stray = UNKNOWN_KEY.exec(detail)?.[1];
        const words = detail.match(/\w+/g) ?? [];
        const named = words.find((word) => settings.entries.has(word));
        const subject = settings.entries.get(named ?? '')?.nameRange ?? settings.range;
        if (stray !== undefined) {
            const path = (stray.match(/[^.[\]]+/g) ?? []).map((part) => (/^\d+$/.test(part) ? Number(part) : part));
            const hint = (0,suggestion/* didYouMean */.a)(String(path.at(-1)), namesIn(spec, path.slice(0, -1)));
            const place = path.length > 1 ? (0,schema_settings/* rangeOfOption */.A)(settings, path) : (settings.entries.get(stray)?.nameRange ?? subject);
            diagnostics.error('unknown-option', 'Unsupported argument', `This block takes no argument called "${stray}".${hint}`, place);
            return;
        }
        // Unknown values were sent as placeholders, which the plugin may reject. So while there are any, we report only
        // the messages that are clearly about a known option or a missing one.
        const namesAnOption = named !== undefined ||
            namesIn(spec, []).some((name) => words.includes(name) && (name.includes('_') || MISSING.test(detail)));
        const mayBeAboutStandIn = !namesAnOption || detail.includes(UNKNOWN_TEXT) || unknownNames.some((name) => words.includes(name));
        if (unknownNames.length > 0 && mayBeAboutStandIn)
            return;
        diagnostics.add({
            severity,
            code: 'plugin-message',
            summary: severity === 'error' ? 'The plugin refuses this' : 'The plugin warns of this',
            detail,
            subject,
        });
    };
    for (const warning of warnings)
        report('warning', warning.trim());
    for (const problem of error === undefined ? [] : splitErrors(error))
        report('error', problem);
}
/** The options of the block that `path` leads to. */
function namesIn(spec, [first, ...rest]) {
    if (first === undefined)
        return Array.from(spec.values(), ({ name }) => name);
    if (typeof first === 'number')
        return namesIn(spec, rest);
    const part = [...spec.values()].find(({ name }) => name === first);
    return part && 'body' in part ? namesIn(part.body, rest) : [];
}
function splitErrors(text) {
    const parts = text
        .split(/^\s*\* /m)
        .map((part) => part.replace(/^\s*\d+ error(?:s|\(s\))? (?:occurred|decoding):/, '').trim());
    return parts.some((part) => part !== '') ? parts.filter((part) => part !== '') : [text];
}

// EXTERNAL MODULE: ./src/plugins/keeper/start.ts
var keeper_start = __webpack_require__(27971);
// EXTERNAL MODULE: ./src/plugins/wire/broker.ts + 2 modules
var broker = __webpack_require__(53543);
// EXTERNAL MODULE: ./src/plugins/host/process.ts
var host_process = __webpack_require__(29798);
;// CONCATENATED MODULE: ./src/plugins/host/instance.ts






const SERVICES = {
    builder: 'Builder',
    provisioner: 'Provisioner',
    'post-processor': 'PostProcessor',
    datasource: 'Datasource',
};
const SHORT_CALL_MILLISECONDS = 120_000;
/** A plugin crashes if it is cancelled before its work has quite begun. */
const SETTLE_MILLISECONDS = 100;
const EXIT_MILLISECONDS = 500;
const KEPT_LOG_CHARACTERS = 16_000;
const SHOWN_LOG_LINES = 12;
/** One process that serves one component. */
class PluginInstance {
    broker;
    process;
    #context;
    #service;
    #main;
    #holders = 1;
    constructor(process, kind, context, logTail) {
        this.process = process;
        this.#context = context;
        this.#service = SERVICES[kind];
        const explainLoss = async (fault) => {
            await this.#stop();
            return new failure/* Failure */.HR(`${fault?.message ?? 'The plugin crashed.'}${logTail()}`);
        };
        this.broker = new broker/* Broker */.eC(process.connection, {
            role: 'client',
            pingTimeoutMilliseconds: host_process/* PING_TIMEOUT_MILLISECONDS */.cj,
            explainLoss,
        });
        this.#main = this.broker.dial(broker/* MAIN_CHANNEL */.WA).then((stream) => new rpc/* RpcClient */.XK(stream));
        this.#main.catch(() => undefined);
        context.instances.add(this);
    }
    /** With `isKept`, the plugin runs behind a keeper, which lets it clean up if we are killed. */
    static async start(launch, context, signal) {
        const { host } = context;
        let tail = '';
        const log = context.openLog((lines) => {
            host.debug(`${launch.label}: ${lines}`);
            tail = `${tail}\n${lines}`.slice(-KEPT_LOG_CHARACTERS);
        });
        const logTail = () => endOfLog(tail);
        const start = launch.isKept && host.installDir !== undefined ? keeper_start/* startKeeper */.F : host_process/* startPlugin */._C;
        const process = await start(launch, { host, signal, log }).catch((error) => {
            throw signal.aborted ? error : new failure/* Failure */.HR((0,failure/* messageOf */.bD)(error) + logTail());
        });
        return new PluginInstance(process, launch.kind, context, logTail);
    }
    /** For a method that only looks at the configuration. */
    ask(method, argument, signal) {
        const onTimeout = () => new failure/* Failure */.HR(`The plugin did not answer "${method}" in ${SHORT_CALL_MILLISECONDS / 1000} seconds.`);
        return (0,waiting/* withDeadline */.NE)({ milliseconds: SHORT_CALL_MILLISECONDS, signal, onTimeout }, (limited) => (0,waiting/* untilAborted */.Eu)(this.call(method, argument), limited));
    }
    async call(method, argument = null) {
        const main = await this.#main;
        return main.call(`${this.#service}.${method}`, argument);
    }
    /** Does nothing if no keeper stands in front of the plugin. */
    async instructKeeper(instructions) {
        if (!this.process.isKeeper)
            return;
        const main = await this.#main;
        await main.call(keeper_start/* INSTRUCT_KEEPER */.q, instructions);
    }
    /** For the method that does the work. An abort asks the plugin to cancel, and gives it time to clean up. */
    async work(method, argument, options) {
        const { offer, signal, cancelMilliseconds, onTimeout, onError } = options;
        signal.throwIfAborted();
        const result = this.call(method, argument);
        const over = new AbortController();
        const cancel = async () => {
            await offer.stream;
            await (0,waiting/* sleep */.yy)(SETTLE_MILLISECONDS, over.signal);
            await this.call('Cancel');
        };
        const stopWhenLate = async () => {
            await (0,waiting/* sleep */.yy)(SETTLE_MILLISECONDS + cancelMilliseconds, over.signal);
            onTimeout?.();
            await this.close();
        };
        const onAbort = () => void Promise.allSettled([cancel(), stopWhenLate()]);
        signal.addEventListener('abort', onAbort, { once: true });
        try {
            return await result;
        }
        catch (error) {
            onError?.(error);
            signal.throwIfAborted();
            throw error;
        }
        finally {
            over.abort();
            signal.removeEventListener('abort', onAbort);
        }
    }
    /** Keeps the process alive, for an artifact that lives in it, until `release` has been called once more. */
    hold() {
        this.#holders++;
    }
    async release() {
        if (--this.#holders === 0)
            await this.close();
    }
    async close() {
        this.broker.session.close();
        await this.#stop();
    }
    /** A plugin ignores SIGTERM, but exits by itself once the connection has closed. */
    async #stop() {
        const { program } = this.process;
        await (0,waiting/* untilAborted */.Eu)(program.exited, AbortSignal.timeout(EXIT_MILLISECONDS)).catch(() => undefined);
        await program.stop();
        this.#context.instances.delete(this);
    }
}
/** The last lines of the log. After a Go panic, the first lines of its trace instead, because they name the cause. */
function endOfLog(log) {
    const lines = log.split('\n').filter((line) => line.trim() !== '');
    const panic = lines.findLastIndex((line) => /^(?:panic|fatal error): /.test(line));
    const shown = panic === -1 ? lines.slice(-SHOWN_LOG_LINES) : lines.slice(panic, panic + SHOWN_LOG_LINES);
    return shown.length === 0 ? '' : ` The end of its log:\n${shown.join('\n')}`;
}

// EXTERNAL MODULE: ./src/plugins/host/run.ts + 1 modules
var run = __webpack_require__(35015);
;// CONCATENATED MODULE: ./src/plugins/host/component.ts

















/** The builders of these plugins forget one HCL2 block when they are given the next. Another builder may keep part of it. */
const FORGETS_EARLIER_BLOCKS = /^github\.com\/hashicorp\/(?:amazon|docker|qemu)$/;
/** One component of a plugin. Its spec is asked for once; each use has a process of its own, for as long as it takes. */
class PluginComponent {
    #plugin;
    #kind;
    #name;
    #context;
    #specs;
    /** A process that can check the next block, which saves a start. It never runs one. */
    #idle;
    usesProtobuf;
    constructor(plugin, kind, name, context) {
        this.#plugin = plugin;
        this.#kind = kind;
        this.#name = name;
        this.#context = context;
        this.usesProtobuf = plugin.description.speaksProtobuf && /^0?$/.test(context.host.env.PACKER_FORCE_GOB ?? '');
    }
    async accept(settings, context) {
        const { diagnostics, signal } = context;
        const errorsBefore = diagnostics.errorCount;
        (0,url_logins/* maskUrlLogins */.M)(settings, context);
        try {
            this.#specs ??= this.#readSpecs(context);
            const specs = await this.#specs;
            const layers = configurationLayers(this.#kind, specs.input, settings, context);
            let reply;
            // Just before a step runs, its own process does the checking.
            if (context.phase === 'plan' && diagnostics.errorCount === errorsBefore) {
                reply = await this.#check(layers, context);
                reportConfigMessages(reply, settings, specs.input, diagnostics);
            }
            if (diagnostics.errorCount > errorsBefore)
                return undefined;
            const { source, version } = this.#plugin;
            return {
                specs,
                generatedNames: reply?.error === undefined ? reply?.generatedNames : undefined,
                block: { settings, context },
                plugin: `${source} ${version}`,
                use: (run, work) => this.#use(layers, context, run, work),
            };
        }
        catch (error) {
            signal.throwIfAborted();
            diagnostics.error('plugin-failed', 'The plugin failed', (0,failure/* messageOf */.bD)(error), settings.range);
            return undefined;
        }
        finally {
            if (!this.#checksManyBlocks(context))
                await this.#takeIdle()?.release();
        }
    }
    #checksManyBlocks({ build }) {
        const { source } = this.#plugin;
        return this.#kind === 'builder' && build.templateFormat === 'hcl2' && FORGETS_EARLIER_BLOCKS.test(source);
    }
    async #check(layers, context) {
        const instance = this.#takeIdle() ?? (await this.#start(context, context.signal));
        try {
            const reply = await this.#prepare(instance, layers, context.signal);
            if (this.#checksManyBlocks(context))
                this.#idle ??= instance;
            return reply;
        }
        finally {
            if (this.#idle !== instance)
                await instance.release();
        }
    }
    async #use(layers, context, { signal, cleanups }, work) {
        // The checks are over once a block is used.
        await this.#takeIdle()?.release();
        const isKept = this.#kind === 'builder';
        let entry;
        const record = async (held) => {
            if (cleanups !== undefined)
                entry = await (0,service.journalProcess)(held, 'plugin', { cleanups });
        };
        let instance;
        try {
            // A builder is journalled when it runs, and must never be ended by a clean-up while it removes its machine.
            instance = await this.#start(context, signal, isKept ? { isKept } : { record });
            const { error } = await this.#prepare(instance, layers, signal);
            if (error !== undefined)
                throw new failure/* Failure */.HR(error);
            return await work(instance);
        }
        finally {
            await instance?.release();
            await entry?.forget();
        }
    }
    #takeIdle() {
        const instance = this.#idle;
        this.#idle = undefined;
        // It may have died while it waited.
        return instance !== undefined && this.#context.instances.has(instance) ? instance : undefined;
    }
    #start({ build }, signal, options = {}) {
        const args = ['start', this.#kind, ...(this.usesProtobuf ? ['--protobuf'] : []), this.#name];
        const { path: program, source } = this.#plugin;
        const launch = {
            program,
            args,
            env: { PACKER_RUN_UUID: build.runUuid },
            kind: this.#kind,
            label: source,
            ...options,
        };
        return PluginInstance.start(launch, this.#context, signal);
    }
    async #readSpecs(context) {
        const instance = await this.#start(context, context.signal);
        const read = async (method) => (this.usesProtobuf ? specFromProtobuf : specFromGob)(new fields/* Fields */.C8(await instance.ask(method, null, context.signal)).bytes(method));
        try {
            const specs = {
                input: await read('ConfigSpec'),
                output: this.#kind === 'datasource' ? await read('OutputSpec') : new Map(),
            };
            this.#idle = instance;
            return specs;
        }
        catch (error) {
            await instance.release();
            if (!this.usesProtobuf || !(error instanceof rpc/* RemoteError */.Hi))
                throw error;
            // Protobuf cannot carry every spec.
            this.usesProtobuf = false;
            return this.#readSpecs(context);
        }
    }
    async #prepare(instance, Configs, signal) {
        const method = this.#kind === 'builder' || this.#kind === 'provisioner' ? 'Prepare' : 'Configure';
        try {
            const reply = new fields/* Fields */.C8(await instance.ask(method, { Configs }, signal));
            return {
                error: reply.error('Error'),
                warnings: reply.texts('Warnings'),
                generatedNames: reply.texts('GeneratedVars'),
            };
        }
        catch (error) {
            if (error instanceof rpc/* RemoteError */.Hi)
                return { error: error.message, warnings: [], generatedNames: [] };
            throw error;
        }
    }
}
function fingerprinted(kind, { block, plugin }, { knowledge }) {
    return {
        async inputs(context) {
            const { pluginInputs } = await Promise.all(/* import() */[__webpack_require__.e(4006), __webpack_require__.e(5781)]).then(__webpack_require__.bind(__webpack_require__, 25781));
            return { ...(await pluginInputs(kind, block, await knowledge(), context)), plugin };
        },
        async sensitiveOptions() {
            const { schema = {} } = await knowledge();
            return new Set(Object.keys(schema).filter((name) => schema[name]?.sensitive));
        },
    };
}
const ADAPTERS = {
    builder: (accepted, hosting) => ({
        ...fingerprinted('builder', accepted, hosting),
        generatedNames: accepted.generatedNames,
        yields: undefined,
        async run(context) {
            const { block, use } = accepted;
            const { cancelMillisecondsOf, runBuilder } = await __webpack_require__.e(/* import() */ 8724).then(__webpack_require__.bind(__webpack_require__, 58724));
            const cancelMilliseconds = cancelMillisecondsOf(context.host);
            const { watchMachine } = await hosting.knowledge();
            const { redact, loadCleanupKind } = hosting.shared;
            const watch = (0,unknown_option/* ifKnown */.HP)(() => watchMachine?.(block, context));
            const setup = {
                block,
                pluginName: (0,requirement/* pluginName */.NQ)(hosting.source),
                watch,
                cancelMilliseconds,
                redact,
                loadCleanupKind,
            };
            return use(context, (instance) => runBuilder(instance, setup, context));
        },
    }),
    provisioner: (accepted, hosting) => ({
        ...fingerprinted('provisioner', accepted, hosting),
        run: (context) => accepted.use(context, (instance) => (0,run/* runProvisioner */.kW)(instance, context)),
    }),
    'post-processor': (accepted, hosting) => ({
        ...fingerprinted('post-processor', accepted, hosting),
        refusal: () => undefined,
        yields: () => undefined,
        async run(context) {
            const { details } = await hosting.knowledge();
            const { artifact, input } = await accepted.use(context, (instance) => (0,run/* runPostProcessor */.mc)(instance, context));
            if (artifact === undefined || details === undefined)
                return { artifact, input };
            const more = await details(accepted.block, artifact, context);
            return { artifact: { ...artifact, details: { ...artifact.details, ...more } }, input };
        },
    }),
    datasource: ({ specs, use }, { component }) => ({
        placeholder: (0,values_value/* unknownValue */.Uo)(typeOfBlock(specs.output)),
        read: (context) => use(context, async (instance) => {
            const reply = new fields/* Fields */.C8(await (0,waiting/* untilAborted */.Eu)(instance.call('Execute'), context.signal));
            const problem = reply.error('Error');
            if (problem !== undefined)
                throw new failure/* Failure */.HR(problem);
            return (component.usesProtobuf ? resultFromMsgpack : resultFromGob)(reply.bytes('Value'));
        }),
    }),
};
/** A plugin's component behind the interface of the built-ins. `name` is as the plugin lists it. */
function pluginComponent(plugin, kind, name, context, knowledge) {
    const component = new PluginComponent(plugin, kind, name, context);
    const configure = async (settings, configuring) => {
        const accepted = await component.accept(settings, configuring);
        return accepted && ADAPTERS[kind](accepted, { component, source: plugin.source, shared: context, knowledge });
    };
    return { configure };
}


/***/ }),

/***/ 35015:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  mc: () => (/* binding */ runPostProcessor),
  kW: () => (/* binding */ runProvisioner),
  wX: () => (/* binding */ serve)
});

// EXTERNAL MODULE: ./src/diagnostics/failure.ts
var failure = __webpack_require__(73342);
// EXTERNAL MODULE: ./src/plugins/wire/fields.ts
var wire_fields = __webpack_require__(42503);
// EXTERNAL MODULE: ./src/plugins/wire/rpc.ts
var rpc = __webpack_require__(80963);
// EXTERNAL MODULE: ./src/plugins/host/artifacts.ts
var artifacts = __webpack_require__(65416);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
var external_node_path_default = /*#__PURE__*/__webpack_require__.n(external_node_path_);
// EXTERNAL MODULE: external "node:stream"
var external_node_stream_ = __webpack_require__(57075);
// EXTERNAL MODULE: ./src/communicators/guest/plugin-shell.ts + 1 modules
var plugin_shell = __webpack_require__(71540);
// EXTERNAL MODULE: ./src/sdk/communicator.ts
var communicator = __webpack_require__(35497);
// EXTERNAL MODULE: ./src/system/fs/file-mode.ts
var file_mode = __webpack_require__(89791);
// EXTERNAL MODULE: ./src/sdk/host.ts
var sdk_host = __webpack_require__(31424);
// EXTERNAL MODULE: ./src/system/fs/output-folder.ts
var output_folder = __webpack_require__(12365);
// EXTERNAL MODULE: ./src/plugins/wire/broker.ts + 2 modules
var wire_broker = __webpack_require__(53543);
// EXTERNAL MODULE: ./src/plugins/wire/exit-status.ts
var exit_status = __webpack_require__(1601);
;// CONCATENATED MODULE: ./src/plugins/host/communicator-service.ts












/** Serves any communicator to a plugin's provisioner. */
function communicatorService(broker, context) {
    const { communicator, host, signal } = context;
    const onHost = (file) => (0,sdk_host/* hostPath */.y)(host, file) + (/[/\\]$/.test(file) ? (external_node_path_default()).sep : '');
    const withStream = async (id, use) => {
        const stream = await broker.dial(id);
        await use(stream).finally(() => (0,wire_broker/* finishStream */.QM)(stream));
    };
    return async (method, argument) => {
        const fields = new wire_fields/* Fields */.C8(argument);
        const folders = { signal, exclude: fields.texts('Exclude') };
        switch (method) {
            case 'Communicator.Start':
                await start(fields, broker, context);
                return null;
            case 'Communicator.Upload': {
                const info = fields.get('FileInfo') ? new wire_fields/* Fields */.C8(fields.get('FileInfo')) : undefined;
                const about = info && { size: info.number('S'), mode: (0,file_mode/* portableMode */.B)(info.number('M'), false) };
                await withStream(fields.number('ReaderStreamId'), (stream) => communicator.upload(fields.text('Path'), { ...about, content: readingHalf(stream) }, signal));
                return null;
            }
            case 'Communicator.Download':
                await withStream(fields.number('WriterStreamId'), (stream) => communicator.download(fields.text('Path'), stream, signal));
                return null;
            case 'Communicator.UploadDir':
                await communicator.uploadDirectory(fields.text('Dst'), onHost(fields.text('Src')), folders);
                return null;
            case 'Communicator.DownloadDir':
                await (0,output_folder/* writeOutputFolder */.n)(fields.text('Dst'), context, (draft) => communicator.downloadDirectory(fields.text('Src'), draft, folders));
                return null;
            default:
                return (0,rpc/* unknownMethod */.Uj)(method);
        }
    };
}
/** A reader may destroy what it is given, which must not reset the stream. */
function readingHalf(stream) {
    const half = new external_node_stream_.PassThrough().on('error', () => undefined);
    return stream.on('error', (error) => half.destroy(error)).pipe(half);
}
/** Resolves once the command is under way. Its status follows its output, on a stream of its own. */
async function start(fields, broker, context) {
    const { ui, signal } = context;
    const streams = await Promise.all(['Stdin', 'Stdout', 'Stderr', 'Response'].map(async (name) => {
        const id = fields.number(`${name}StreamId`);
        return id === 0 ? undefined : broker.dial(id);
    }));
    const [stdin, stdout, stderr, response] = streams;
    const finish = (status) => {
        response?.write((0,exit_status/* encodeExitStatus */.NI)(status));
        for (const stream of streams)
            if (stream)
                (0,wire_broker/* finishStream */.QM)(stream);
    };
    (0,plugin_shell/* runOnGuest */.X)(fields.text('Command'), { stdin: stdin && readingHalf(stdin), stdout, stderr, signal }, context).then(finish, (error) => {
        if (!signal.aborted && !(error instanceof communicator/* Disconnected */.M))
            ui.error((0,failure/* messageOf */.bD)(error));
        finish(error instanceof communicator/* Disconnected */.M ? exit_status/* DISCONNECTED_STATUS */.TT : exit_status/* UNKNOWN_STATUS */.uy);
    });
}

// EXTERNAL MODULE: ./src/plugins/host/ui-service.ts
var ui_service = __webpack_require__(35671);
;// CONCATENATED MODULE: ./src/plugins/host/run.ts






/** How long each kind of component has to end after a cancel. */
const PROVISIONER_CANCEL_MILLISECONDS = 3000;
const POST_PROCESSOR_CANCEL_MILLISECONDS = 5 * 60_000;
/** Offers the plugin a stream on which it can call these services. */
function serve(instance, services) {
    const offer = instance.broker.offer();
    offer.stream.then((stream) => (0,rpc/* serveRpc */.bA)(stream, (0,rpc/* combineServices */.UU)(services))).catch(() => undefined);
    return offer;
}
async function runProvisioner(instance, context) {
    const { ui, generated } = context;
    const over = new AbortController();
    // Commands that it started end with it, also if it crashes.
    const signal = AbortSignal.any([context.signal, over.signal]);
    const offer = serve(instance, {
        Ui: (0,ui_service/* uiService */.K)(ui, signal),
        Communicator: communicatorService(instance.broker, { ...context, signal }),
    });
    // After a timeout or a cancel the step fails for that reason, but the plugin's own error tells where it was stuck.
    const onError = (error) => {
        if (signal.aborted && error instanceof rpc/* RemoteError */.Hi)
            ui.error(`The provisioner reported: ${error.message}`);
    };
    try {
        await instance.work('Provision', { GeneratedData: generated, StreamID: offer.id }, { offer, signal, cancelMilliseconds: PROVISIONER_CANCEL_MILLISECONDS, onError });
        signal.throwIfAborted();
    }
    finally {
        over.abort(new failure/* Failure */.HR('The provisioner has ended.'));
    }
}
async function runPostProcessor(instance, { ui, signal, artifact }) {
    const offer = serve(instance, { Ui: (0,ui_service/* uiService */.K)(ui, signal), Artifact: (0,artifacts/* artifactService */.G)(artifact) });
    const reply = new wire_fields/* Fields */.C8(await instance.work('PostProcess', offer.id, {
        offer,
        signal,
        cancelMilliseconds: POST_PROCESSOR_CANCEL_MILLISECONDS,
    }));
    const problem = reply.error('Err');
    if (problem !== undefined)
        throw new failure/* Failure */.HR(problem);
    const resultId = reply.number('StreamId');
    const result = resultId === 0 ? undefined : await (0,artifacts/* remoteArtifact */.R)(instance, resultId);
    const isHandedOn = result?.builderId === artifact.builderId && result.id === artifact.id;
    return {
        artifact: isHandedOn ? { ...result, details: { ...artifact.details, ...result.details } } : result,
        input: reply.flag('Keep') ? (reply.flag('ForceOverride') ? 'always-keep' : 'keep') : 'discard',
    };
}


/***/ }),

/***/ 1601:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   NI: () => (/* binding */ encodeExitStatus),
/* harmony export */   TT: () => (/* binding */ DISCONNECTED_STATUS),
/* harmony export */   uy: () => (/* binding */ UNKNOWN_STATUS),
/* harmony export */   xU: () => (/* binding */ decodeExitStatus)
/* harmony export */ });
/* harmony import */ var _gob_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7572);
// A command's exit status travels as the gob of `CommandFinished{ExitStatus}`, in protobuf mode too.

/** The status that stands for a dropped connection. */
const DISCONNECTED_STATUS = 2300218;
/** The status of a command whose real one was lost. */
const UNKNOWN_STATUS = 123;
const TYPE_DEFINITION = Buffer.from('2cff810301010f436f6d6d616e6446696e697368656401ff82000101010a457869745374617475730104000000', 'hex');
const TYPE_ID = [0xff, 0x82];
function encodeExitStatus(status) {
    const field = status === 0 ? [] : [1, ...signed(status)];
    const message = [...TYPE_ID, ...field, 0];
    return Buffer.concat([TYPE_DEFINITION, Buffer.from([message.length, ...message])]);
}
function decodeExitStatus(bytes) {
    const status = (0,_gob_js__WEBPACK_IMPORTED_MODULE_0__/* .gobField */ .TB)((0,_gob_js__WEBPACK_IMPORTED_MODULE_0__/* .decodeGob */ .d6)(bytes), 'ExitStatus');
    return typeof status === 'number' ? status : 0;
}
function signed(value) {
    const bits = value < 0 ? -2 * value - 1 : 2 * value;
    if (bits < 0x80)
        return [bits];
    const bytes = [];
    for (let rest = bits; rest > 0; rest = Math.floor(rest / 256))
        bytes.unshift(rest % 256);
    return [256 - bytes.length, ...bytes];
}


/***/ }),

/***/ 7572:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   TB: () => (/* binding */ gobField),
/* harmony export */   Yo: () => (/* binding */ malformedGob),
/* harmony export */   d6: () => (/* binding */ decodeGob),
/* harmony export */   gm: () => (/* binding */ GobInterface)
/* harmony export */ });
/* harmony import */ var _protocol_error_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(10781);
// Go's gob format, as far as plugins use it: specs, types, values and exit statuses.

/** The content of a Go interface. */
class GobInterface {
    /** The type's name without its package, whose path varies from build to build. */
    typeName;
    value;
    constructor(typeName, value) {
        this.typeName = typeName.slice(typeName.lastIndexOf('.') + 1);
        this.value = value;
    }
}
const DEEPEST_NESTING = 256;
const FIRST_USER_TYPE = 64;
const INT = 2;
const STRING = 6;
const DEFINITION = 16;
const ARRAY = 17;
const COMMON = 18;
const SLICE = 19;
const STRUCT = 20;
const FIELD = 21;
const FIELDS = 22;
const MAP = 23;
const OPAQUE = 24;
function struct(fields) {
    return { kind: 'struct', fields: Object.entries(fields) };
}
/** Type definitions are themselves values, of the types from 16 up. */
const PREDEFINED = new Map([
    [1, { kind: 'bool' }],
    [INT, { kind: 'int' }],
    [3, { kind: 'uint' }],
    [4, { kind: 'float' }],
    [5, { kind: 'bytes' }],
    [STRING, { kind: 'string' }],
    [8, { kind: 'interface' }],
    [
        DEFINITION,
        struct({ array: ARRAY, slice: SLICE, struct: STRUCT, map: MAP, gob: OPAQUE, binary: OPAQUE, text: OPAQUE }),
    ],
    [ARRAY, struct({ common: COMMON, element: INT, length: INT })],
    [COMMON, struct({ name: STRING, id: INT })],
    [SLICE, struct({ common: COMMON, element: INT })],
    [STRUCT, struct({ common: COMMON, fields: FIELDS })],
    [FIELD, struct({ name: STRING, id: INT })],
    [FIELDS, { kind: 'list', element: FIELD }],
    [MAP, struct({ common: COMMON, key: INT, element: INT })],
    [OPAQUE, struct({ common: COMMON })],
]);
/** The first value of a stream. Throws `ProtocolError` for anything malformed. */
function decodeGob(bytes) {
    return new GobReader(bytes).readStream();
}
/** A field of a struct, or of the struct inside an interface. */
function gobField(owner, name) {
    const inner = owner instanceof GobInterface ? owner.value : owner;
    return inner instanceof Map ? inner.get(name) : undefined;
}
function malformedGob(what) {
    return new _protocol_error_js__WEBPACK_IMPORTED_MODULE_0__/* .ProtocolError */ .b(`malformed gob data: ${what}`);
}
class GobReader {
    #bytes;
    #types = new Map(PREDEFINED);
    #position = 0;
    constructor(bytes) {
        this.#bytes = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
    }
    readStream() {
        this.#unsigned();
        return this.#standalone(this.#definitionsThenId(), 0);
    }
    /** A type definition ends its message, even in the middle of a value. The next message's length is skipped. */
    #definitionsThenId() {
        for (;;) {
            const id = this.#signed();
            if (id >= 0)
                return id;
            if (-id < FIRST_USER_TYPE || this.#types.has(-id))
                throw malformedGob(`type ${-id} is defined twice`);
            this.#types.set(-id, definedType(this.#value(DEFINITION, 0)));
            this.#unsigned();
        }
    }
    #standalone(id, depth) {
        const isStruct = this.#types.get(id)?.kind === 'struct';
        if (!isStruct && this.#unsigned() !== 0n)
            throw malformedGob('a lone value lacks its leading zero');
        return this.#value(id, depth);
    }
    #value(id, depth) {
        if (depth > DEEPEST_NESTING)
            throw malformedGob('values nest too deeply');
        const type = this.#types.get(id);
        switch (type?.kind) {
            case undefined:
                throw malformedGob(`type ${id} is not defined`);
            case 'bool':
                return this.#unsigned() !== 0n;
            case 'int':
                return this.#signed();
            case 'uint':
                return Number(this.#unsigned());
            case 'float': {
                const bytes = Buffer.alloc(8);
                bytes.writeBigUInt64LE(this.#unsigned());
                return bytes.readDoubleBE();
            }
            case 'bytes':
                return this.#take(this.#count());
            case 'string':
                return this.#text();
            case 'interface':
                return this.#interface(depth + 1);
            case 'list':
                return this.#repeat(() => this.#value(type.element, depth + 1));
            case 'map':
                if (type.key !== STRING)
                    throw malformedGob('a map has keys that are not strings');
                return new Map(this.#repeat(() => [this.#text(), this.#value(type.element, depth + 1)]));
            case 'struct':
                return this.#struct(type.fields, depth + 1);
        }
    }
    #interface(depth) {
        const name = this.#text();
        if (name === '')
            return null;
        const id = this.#definitionsThenId();
        this.#unsigned();
        return new GobInterface(name, this.#standalone(id, depth));
    }
    #struct(fields, depth) {
        const values = new Map();
        let index = -1;
        for (let step = this.#unsigned(); step !== 0n; step = this.#unsigned()) {
            index += Number(step);
            const field = fields[index];
            if (field === undefined)
                throw malformedGob('a struct has more fields than its type');
            values.set(field[0], this.#value(field[1], depth));
        }
        return values;
    }
    #repeat(read) {
        const items = [];
        for (let left = this.#count(); left > 0; left--)
            items.push(read());
        return items;
    }
    #text() {
        return this.#take(this.#count()).toString('utf8');
    }
    /** Every item takes a byte at least, so what is left bounds any count. */
    #count() {
        const count = this.#unsigned();
        if (count > this.#bytes.length - this.#position)
            throw malformedGob('it ends early');
        return Number(count);
    }
    #signed() {
        const bits = this.#unsigned();
        return Number(bits & 1n ? ~(bits >> 1n) : bits >> 1n);
    }
    #unsigned() {
        const first = this.#take(1).readUInt8();
        if (first < 0x80)
            return BigInt(first);
        if (256 - first > 8)
            throw malformedGob('a number is longer than 64 bits');
        return BigInt(`0x${this.#take(256 - first).toString('hex')}`);
    }
    #take(length) {
        if (this.#position + length > this.#bytes.length)
            throw malformedGob('it ends early');
        return this.#bytes.subarray(this.#position, (this.#position += length));
    }
}
function definedType(definition) {
    const [[form, detail] = []] = definition instanceof Map ? definition : [];
    const idIn = (owner, name) => {
        const id = gobField(owner, name);
        return typeof id === 'number' ? id : 0;
    };
    switch (form) {
        case undefined:
            throw malformedGob('a type definition is empty');
        case 'array':
        case 'slice':
            return { kind: 'list', element: idIn(detail, 'element') };
        case 'map':
            return { kind: 'map', key: idIn(detail, 'key'), element: idIn(detail, 'element') };
        case 'struct': {
            const fields = gobField(detail, 'fields');
            const named = (Array.isArray(fields) ? fields : []).map((field) => {
                const name = gobField(field, 'name');
                return [typeof name === 'string' ? name : '', idIn(field, 'id')];
            });
            return { kind: 'struct', fields: named };
        }
        default:
            return { kind: 'bytes' };
    }
}


/***/ }),

/***/ 82520:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   A: () => (/* binding */ detailsFromId),
/* harmony export */   B: () => (/* binding */ fileArtifact)
/* harmony export */ });
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(51455);
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs_promises__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _host_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(31424);


/** Amazon's artifacts have the id `region:ami,…`, whoever built them. */
function detailsFromId(id, buildRegion) {
    const pairs = id.split(',').map((part) => /^([a-z\d-]+):(ami-[\da-f]+)$/.exec(part));
    if (!pairs.every((pair) => pair !== null))
        return {};
    const images = pairs.map(([, region = '', image = '']) => [region, image]);
    const own = images.filter(([region]) => region === buildRegion);
    return { regions: Object.fromEntries([...own, ...images]) };
}
/** An artifact that is just files, which destroying it removes. */
function fileArtifact(host, facts, state = new Map()) {
    return {
        ...facts,
        state: (key) => Promise.resolve(state.get(key)),
        async destroy() {
            for (const file of facts.files)
                await node_fs_promises__WEBPACK_IMPORTED_MODULE_0___default().rm((0,_host_js__WEBPACK_IMPORTED_MODULE_1__/* .hostPath */ .y)(host, file), { force: true, recursive: true });
        },
    };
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

/***/ 26626:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   S: () => (/* binding */ blocksOf)
/* harmony export */ });
/* harmony import */ var _settings_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(11649);

/**
 * The nested blocks that a setting stands for. JSON writes one as an object, and several as an array of objects.
 * Returns undefined if the blocks are unknown, or after it has reported an error.
 */
function blocksOf(name, setting, diagnostics) {
    if (setting.kind === 'blocks')
        return setting.blocks;
    const { value, place, notation, nameRange } = setting;
    if (notation === 'hcl') {
        diagnostics.error('unknown-option', 'Unsupported argument', `"${name}" is a block, not an argument. Write "${name} { … }", with no "=".`, nameRange);
        return undefined;
    }
    if (value.kind === 'null')
        return [];
    const items = value.kind === 'sequence'
        ? value.items.map((item, index) => [item, (0,_settings_js__WEBPACK_IMPORTED_MODULE_0__/* .placeOfPart */ ._q)(place, index)])
        : [[value, place]];
    const blocks = [];
    for (const [item, itemPlace] of items) {
        if (item.kind !== 'mapping') {
            if (item.kind !== 'unknown')
                diagnostics.error('invalid-option', `Invalid option "${name}"`, `"${name}" takes an object of options.`, itemPlace.range);
            return undefined;
        }
        blocks.push((0,_settings_js__WEBPACK_IMPORTED_MODULE_0__/* .settingsFromEntries */ .iW)(item.entries, itemPlace, notation));
    }
    return blocks;
}


/***/ }),

/***/ 11649:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   A: () => (/* binding */ rangeOfOption),
/* harmony export */   GS: () => (/* binding */ isKnownSetting),
/* harmony export */   I1: () => (/* binding */ overrideSettings),
/* harmony export */   _q: () => (/* binding */ placeOfPart),
/* harmony export */   iW: () => (/* binding */ settingsFromEntries),
/* harmony export */   qE: () => (/* binding */ isKnown)
/* harmony export */ });
/* harmony import */ var _hcl_values_value_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(62811);

/** The range of the deepest part of the path that is written out, or of the block if the option is not set. */
function rangeOfOption(settings, [name, ...rest]) {
    const setting = typeof name === 'string' ? settings.entries.get(name) : undefined;
    if (setting === undefined)
        return settings.range;
    if (setting.kind === 'blocks') {
        const [index, inner] = typeof rest[0] === 'number' ? [rest[0], rest.slice(1)] : [0, rest];
        const block = setting.blocks[index];
        return block === undefined ? setting.nameRange : rangeOfOption(block, inner);
    }
    return rest.reduce(placeOfPart, setting.place).range;
}
function placeOfPart(place, key) {
    return place.part?.(key) ?? { range: place.range };
}
function isKnown(settings) {
    return [...settings.entries.values()].every(isKnownSetting);
}
function isKnownSetting(setting) {
    return setting.kind === 'value' ? (0,_hcl_values_value_js__WEBPACK_IMPORTED_MODULE_0__/* .isWhollyKnown */ .nH)(setting.value) : setting.blocks.every(isKnown);
}
/** `override` replaces whole options of `base`. */
function overrideSettings(base, override) {
    return { range: base.range, entries: new Map([...base.entries, ...override.entries]) };
}
/** Reads an object as a block, as JSON and `override` write one. */
function settingsFromEntries(entries, place, notation) {
    const settings = [...entries].map(([name, value]) => {
        const part = placeOfPart(place, name);
        return [name, { kind: 'value', value, nameRange: part.nameRange ?? part.range, place: part, notation }];
    });
    return { range: place.nameRange ?? place.range, entries: new Map(settings) };
}


/***/ }),

/***/ 79172:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   HP: () => (/* binding */ ifKnown),
/* harmony export */   U3: () => (/* binding */ UnknownOption),
/* harmony export */   jG: () => (/* binding */ unlessUnknown)
/* harmony export */ });
/* harmony import */ var _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73342);

/** Thrown by a decoded configuration when an option is read whose value is not known. */
class UnknownOption extends _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_0__/* .Failure */ .HR {
    constructor(name) {
        super(`The value of "${name}" is not known yet.`);
    }
}
/** Throws again whatever is not an `UnknownOption`. */
function unlessUnknown(thrown) {
    if (!(thrown instanceof UnknownOption))
        throw thrown;
}
/** The result of `read`, or undefined if it needs an unknown option. */
function ifKnown(read) {
    try {
        return read();
    }
    catch (thrown) {
        unlessUnknown(thrown);
        return undefined;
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

/***/ 12365:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   n: () => (/* binding */ writeOutputFolder)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(51455);
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_fs_promises__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_stream_promises__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(46466);
/* harmony import */ var node_stream_promises__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(node_stream_promises__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(73342);
/* harmony import */ var _sdk_host_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(31424);
/* harmony import */ var _output_file_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(2327);
/* harmony import */ var _raw_path_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(82683);
/* harmony import */ var _temporary_path_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(66580);








/**
 * Has `fill` write into a journalled draft folder, and then moves what it wrote into `folder`, which is named as the
 * template wrote it. Until `fill` has succeeded, what `folder` held is untouched.
 */
async function writeOutputFolder(folder, context, fill) {
    const target = (0,_sdk_host_js__WEBPACK_IMPORTED_MODULE_4__/* .hostPath */ .y)(context.host, folder);
    const draft = await (0,_output_file_js__WEBPACK_IMPORTED_MODULE_5__/* .draftPath */ .jK)(target);
    // The retries are for a write that was still under way when `fill` failed.
    const remove = () => node_fs_promises__WEBPACK_IMPORTED_MODULE_1___default().rm(draft, { force: true, recursive: true, maxRetries: 5 }).catch((error) => {
        // Nothing can exist below a file.
        if ((0,_diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_3__/* .codeOf */ .$N)(error) !== 'ENOTDIR')
            throw error;
    });
    const entry = await context.cleanups.add(_temporary_path_js__WEBPACK_IMPORTED_MODULE_7__.temporaryPath, { path: draft }, { remove });
    try {
        await node_fs_promises__WEBPACK_IMPORTED_MODULE_1___default().mkdir(draft, { mode: 0o700 });
        await fill(draft);
        await node_fs_promises__WEBPACK_IMPORTED_MODULE_1___default().mkdir(target, { recursive: true });
        await moveContent(draft, target, context);
    }
    catch (error) {
        if (!(0,_output_file_js__WEBPACK_IMPORTED_MODULE_5__/* .isSystemError */ .Or)(error))
            throw error;
        throw new _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_3__/* .Failure */ .HR(`Cannot write into "${folder}": ${(0,_diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_3__/* .fileProblem */ .Wj)(error)}.`, { cause: error });
    }
    finally {
        // A plugin cannot be told to stop a download, so after a cancel the draft is removed again when the build ends.
        if (context.signal.aborted)
            await remove().catch(() => undefined);
        else
            await entry.remove();
    }
}
async function moveContent(from, to, context) {
    for (const name of await node_fs_promises__WEBPACK_IMPORTED_MODULE_1___default().readdir(from, { encoding: 'buffer' })) {
        const source = (0,_raw_path_js__WEBPACK_IMPORTED_MODULE_6__/* .joinRawPath */ .I)(from, name);
        const target = (0,_raw_path_js__WEBPACK_IMPORTED_MODULE_6__/* .joinRawPath */ .I)(to, name);
        const entry = await node_fs_promises__WEBPACK_IMPORTED_MODULE_1___default().lstat(source);
        const existing = await node_fs_promises__WEBPACK_IMPORTED_MODULE_1___default().stat(target).catch(() => undefined);
        if (entry.isDirectory() && existing?.isDirectory())
            await moveContent(source, target, context);
        else if (!entry.isSymbolicLink() && existing && entry.isDirectory() !== existing.isDirectory()) {
            const kind = existing.isDirectory() ? 'folder' : 'file';
            throw new _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_3__/* .Failure */ .HR(`Cannot write "${target.toString()}": a ${kind} of that name is in the way.`);
        }
        else
            await move(source, target, context);
    }
}
async function move(source, target, context) {
    try {
        await node_fs_promises__WEBPACK_IMPORTED_MODULE_1___default().rename(source, target);
    }
    catch (error) {
        // Another build may have made the same folder just now.
        if ((0,_diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_3__/* .codeOf */ .$N)(error) === 'ENOTEMPTY')
            await moveContent(source, target, context);
        else if ((0,_diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_3__/* .codeOf */ .$N)(error) === 'EXDEV')
            await copyToOtherDisk(source, target, context);
        else
            throw error;
    }
}
/**
 * Copies instead of renaming. This is needed where part of the destination is a mount point, or a link to another
 * disk.
 */
async function copyToOtherDisk(source, target, context) {
    const stats = await node_fs_promises__WEBPACK_IMPORTED_MODULE_1___default().lstat(source);
    if (stats.isDirectory()) {
        await node_fs_promises__WEBPACK_IMPORTED_MODULE_1___default().mkdir(target, { recursive: true, mode: stats.mode });
        await moveContent(source, target, context);
    }
    else if (stats.isSymbolicLink()) {
        await node_fs_promises__WEBPACK_IMPORTED_MODULE_1___default().rm(target, { force: true });
        await node_fs_promises__WEBPACK_IMPORTED_MODULE_1___default().symlink(await node_fs_promises__WEBPACK_IMPORTED_MODULE_1___default().readlink(source, 'buffer'), target);
    }
    else if (typeof target !== 'string') {
        await node_fs_promises__WEBPACK_IMPORTED_MODULE_1___default().copyFile(source, target);
    }
    else {
        await (0,_output_file_js__WEBPACK_IMPORTED_MODULE_5__/* .writeOutputFile */ .BF)(target, { ...context, mode: stats.mode }, (sink) => (0,node_stream_promises__WEBPACK_IMPORTED_MODULE_2__.pipeline)((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.createReadStream)(source), sink));
    }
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

/***/ 24218:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   M: () => (/* binding */ maskUrlLogins)
/* harmony export */ });
/** Masks the logins in a block's image and checksum URLs, because a diagnostic quotes the line and a plugin prints the URL. */
function maskUrlLogins({ entries }, { addSecret }) {
    for (const option of ['iso_url', 'iso_urls', 'iso_checksum']) {
        const setting = entries.get(option);
        if (setting?.kind !== 'value')
            continue;
        for (const address of stringsIn(setting.value)) {
            // The `@` is part of the secret, so that a login such as `packer:packer` is not masked in unrelated text.
            for (const [login] of address.matchAll(/(?<=:\/\/)(?:[^/?#]+@|[^/?#:]*:(?!\d+\/)[^@]*@)/g))
                addSecret(login);
        }
    }
}
function stringsIn(value) {
    if (value.kind === 'sequence')
        return value.items.flatMap(stringsIn);
    return value.kind === 'string' ? [value.value] : [];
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
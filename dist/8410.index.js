"use strict";
exports.id = 8410;
exports.ids = [8410];
exports.modules = {

/***/ 99432:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   I: () => (/* binding */ renderDiagnostic),
/* harmony export */   J: () => (/* binding */ toReported)
/* harmony export */ });
const MAX_LINES = 4;
const MAX_LINE_LENGTH = 400;
function toReported(diagnostic, redact) {
    const { severity, summary, detail, subject } = diagnostic;
    const location = subject && locate(subject, redact);
    return { severity, summary: redact(summary), detail: redact(detail), ...(location && { location }) };
}
function locate({ file, start: from, end: to, concealed }, redact) {
    const start = file.position(from);
    const end = file.position(to);
    const lastLine = Math.min(file.position(Math.max(from, to - 1)).line, start.line + MAX_LINES - 1);
    const lines = [];
    for (let line = start.line; line <= lastLine && !concealed; line++) {
        // Redacted before it is cut, or the cut could leave the first half of a secret.
        const text = redact(file.line(line));
        lines.push(text.length > MAX_LINE_LENGTH ? `${text.slice(0, MAX_LINE_LENGTH)}…` : text);
    }
    return { file: file.name, ...(file.path !== undefined && { path: file.path }), start, end, lines };
}
const HEADINGS = { error: 'Error', warning: 'Warning', notice: 'Note' };
function renderDiagnostic({ severity, summary, detail, location }) {
    const paragraphs = [`${HEADINGS[severity]}: ${summary}`];
    if (location !== undefined) {
        const { file, start, lines } = location;
        const numbered = lines.map((text, index) => `${String(start.line + index).padStart(4)}: ${text}`);
        paragraphs.push([`  on ${file} line ${start.line}:`, ...numbered].join('\n'));
    }
    if (detail !== '')
        paragraphs.push(detail);
    return paragraphs.join('\n\n');
}


/***/ }),

/***/ 60294:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   N: () => (/* binding */ closestName),
/* harmony export */   a: () => (/* binding */ didYouMean)
/* harmony export */ });
/** The candidate that `name` most likely misspells, if one is near enough to be worth offering. */
function closestName(name, candidates) {
    const wanted = name.toLowerCase();
    let limit = Math.min(3, Math.max(1, Math.floor(wanted.length / 3)));
    let best;
    for (const candidate of candidates) {
        if (candidate === name || Math.abs(candidate.length - wanted.length) > limit)
            continue;
        const distance = editDistance(wanted, candidate.toLowerCase());
        if (distance <= limit) {
            best = candidate;
            limit = distance - 1;
        }
    }
    return best;
}
/** A sentence to append to a detail, with its leading space; empty when nothing is near. */
function didYouMean(name, candidates) {
    const nearest = closestName(name, candidates);
    return nearest === undefined ? '' : ` Did you mean "${nearest}"?`;
}
/** Insertions, deletions, replacements and swaps of neighbours each count as one. */
function editDistance(a, b) {
    let beforeLast = [];
    let last = Array.from({ length: b.length + 1 }, (_, index) => index);
    for (let i = 1; i <= a.length; i++) {
        const row = [i];
        for (let j = 1; j <= b.length; j++) {
            const swapped = a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1];
            row[j] = Math.min((last[j] ?? 0) + 1, (row[j - 1] ?? 0) + 1, (last[j - 1] ?? 0) + (a[i - 1] === b[j - 1] ? 0 : 1), swapped ? (beforeLast[j - 2] ?? 0) + 1 : Infinity);
        }
        [beforeLast, last] = [last, row];
    }
    return last[b.length] ?? 0;
}


/***/ }),

/***/ 40412:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   T: () => (/* binding */ splitNameGlobs),
/* harmony export */   V: () => (/* binding */ compileNameGlob)
/* harmony export */ });
/* harmony import */ var _hcl_functions_pattern_literal_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(49053);

/** The patterns of `-only` and `-except`: `*` crosses dots, and `?`, `[a-c]`, `[!a]` and `{a,b}` work. */
function compileNameGlob(pattern) {
    let depth = 0;
    const source = pattern.replace(/\\.|\[!?[^\]]+\]|\*+|[^\w]/gsu, (token) => {
        if (token.startsWith('*'))
            return '.*';
        if (token === '?')
            return '.';
        if (token === '[')
            return '[';
        if (token.startsWith('['))
            return token.replace(/^\[\^/, '[\\^').replace(/^\[!/, '[^');
        if (token === '{' || (token === '}' && depth > 0)) {
            depth += token === '{' ? 1 : -1;
            return token === '{' ? '(?:' : ')';
        }
        if (token === ',' && depth > 0)
            return '|';
        return (0,_hcl_functions_pattern_literal_js__WEBPACK_IMPORTED_MODULE_0__/* .patternLiteral */ .W)(token);
    });
    try {
        return new RegExp(`^(?:${source})$`, 'su');
    }
    catch {
        return undefined;
    }
}
/** Splits on the commas that are outside braces. */
function splitNameGlobs(text) {
    return (text.match(/(?:\{[^{}]*\}|[^,])+/g) ?? []).flatMap((name) => name.trim() || []);
}


/***/ }),

/***/ 61916:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   p: () => (/* binding */ Redactor),
/* harmony export */   v: () => (/* binding */ MASK)
/* harmony export */ });
/* harmony import */ var _template_secret_values_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(14375);

const MASK = '<sensitive>';
/** Parts and derivatives of a secret are often plain words, so they must be longer to count. */
const SHORTEST_PART = 4;
/** Removes secrets from text. One of these stands before every sink. */
class Redactor {
    #secrets = new Set();
    #onSecret;
    #longest = 0;
    constructor(onSecret) {
        this.#onSecret = onSecret;
    }
    /** Masks the value, each of its lines, and the spellings that quoting gives it. */
    add(secret) {
        if (secret.trim().length < _template_secret_values_js__WEBPACK_IMPORTED_MODULE_0__/* .SHORTEST_SECRET */ .c3)
            return;
        for (const text of [secret, ...partsOf(secret)]) {
            for (const spelling of spellingsOf(text))
                this.#remember(spelling);
        }
    }
    holdsSecret(text) {
        return this.#matches(text).length > 0;
    }
    addDerived(text, sources) {
        if (text.trim().length < SHORTEST_PART)
            return;
        if (!this.#keepsSecretsOf(sources, text))
            this.add(text);
    }
    /** Stops at the first that is lost: each piece of a split text adds a secret, and all are in the same source. */
    #keepsSecretsOf(sources, text) {
        const isHeld = (part) => spellingsOf(part).some((spelling) => text.includes(spelling));
        let hasAny = false;
        for (const secret of this.#secrets) {
            if (!sources.some((source) => source.includes(secret)))
                continue;
            if (!partsOf(secret).every(isHeld))
                return false;
            hasAny = true;
        }
        return hasAny;
    }
    redact = (text) => {
        let result = '';
        let done = 0;
        for (const [start, end] of this.#matches(text)) {
            result += text.slice(done, start) + MASK;
            done = end;
        }
        return done === 0 ? text : result + text.slice(done);
    };
    /** Redacts every string in plain data. */
    redactData(data) {
        if (this.#secrets.size === 0)
            return data;
        const walk = (node) => {
            if (typeof node === 'string')
                return this.redact(node);
            if (Array.isArray(node))
                return node.map(walk);
            if (typeof node !== 'object' || node === null)
                return node;
            return Object.fromEntries(Object.entries(node).map(([key, value]) => [key, walk(value)]));
        };
        return walk(data);
    }
    /** The last place at which unfinished text can be cut without splitting a secret, even one still arriving. */
    safeCut(text) {
        const limit = Math.max(0, text.length - this.#longest);
        return this.#matches(text).find(([start, end]) => start < limit && end > limit)?.[1] ?? limit;
    }
    /** In order, with overlapping ones joined, so that no end of one secret shows beside the mask of another. */
    #matches(text) {
        const found = [];
        for (const secret of this.#secrets) {
            for (let at = text.indexOf(secret); at !== -1; at = text.indexOf(secret, at + 1)) {
                found.push([at, at + secret.length]);
            }
        }
        const joined = [];
        for (const match of found.sort(([a], [b]) => a - b)) {
            const last = joined.at(-1);
            if (last !== undefined && match[0] < last[1])
                last[1] = Math.max(last[1], match[1]);
            else
                joined.push(match);
        }
        return joined;
    }
    #remember(secret) {
        if (this.#secrets.has(secret))
            return;
        this.#secrets.add(secret);
        this.#longest = Math.max(this.#longest, secret.length);
        this.#onSecret(secret);
    }
}
function partsOf(secret) {
    const lines = secret.split(/[\r\n]+/).map((line) => line.trim());
    return lines.length === 1 ? lines : lines.filter((line) => line.length >= SHORTEST_PART);
}
/** As it stands, inside a JSON or HCL string, and inside a shell's single quotes. */
function spellingsOf(text) {
    return [text, JSON.stringify(text).slice(1, -1), text.replaceAll("'", `'"'"'`), text.replaceAll("'", `'\\''`)];
}


/***/ }),

/***/ 35220:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  N: () => (/* binding */ Session)
});

// EXTERNAL MODULE: external "node:events"
var external_node_events_ = __webpack_require__(78474);
// EXTERNAL MODULE: ./src/diagnostics/report.ts
var report = __webpack_require__(99432);
// EXTERNAL MODULE: ./src/hcl/eval/not-ready.ts
var not_ready = __webpack_require__(18649);
;// CONCATENATED MODULE: ./src/secrets/secret-stores.ts

const OPENERS = {
    vault: async (host) => (await Promise.all(/* import() */[__webpack_require__.e(3878), __webpack_require__.e(7634), __webpack_require__.e(6383), __webpack_require__.e(4888)]).then(__webpack_require__.bind(__webpack_require__, 4888))).openVault(host),
    consul: async (host) => (await Promise.all(/* import() */[__webpack_require__.e(3878), __webpack_require__.e(7634), __webpack_require__.e(6383), __webpack_require__.e(8697)]).then(__webpack_require__.bind(__webpack_require__, 88697))).openConsul(host),
    secretsManager: async (host) => (await Promise.all(/* import() */[__webpack_require__.e(3878), __webpack_require__.e(5861), __webpack_require__.e(233), __webpack_require__.e(2994), __webpack_require__.e(7634), __webpack_require__.e(482)]).then(__webpack_require__.bind(__webpack_require__, 482))).openSecretsManager(host),
};
/**
 * The secrets of one run. Each is fetched once, so the keys of a dynamic secret come from the same lease.
 * Every method throws `NotReady` until its answer is in, and `Failure` if that answer is a bad one.
 */
class SecretStores {
    #host;
    #signal;
    #addSecret;
    #stores = new Map();
    #readings = new Map();
    constructor(host, signal, addSecret) {
        this.#host = host;
        this.#signal = signal;
        this.#addSecret = addSecret;
    }
    vault(path, key) {
        return this.#masked(this.#entry('vault', path.replace(/^\/+/, '')).value(key));
    }
    /** Consul holds configuration, so its values are not masked. */
    consulKey(key) {
        return this.#entry('consul', key).value();
    }
    /** An empty `key` stands for the only one. */
    secretsManager(name, key) {
        return this.#masked(this.#entry('secretsManager', name).value(key));
    }
    secretsManagerRaw(name) {
        return this.#masked(this.#entry('secretsManager', name).value());
    }
    #masked(secret) {
        this.#addSecret(secret);
        // HCL normalises every string.
        if (secret.normalize('NFC') !== secret)
            this.#addSecret(secret.normalize('NFC'));
        return secret;
    }
    #entry(storeName, name) {
        const identity = `${storeName} ${name}`;
        let reading = this.#readings.get(identity);
        if (reading === undefined) {
            const settle = (outcome) => void this.#readings.set(identity, outcome);
            const pending = this.#fetch(storeName, name).then((entry) => settle({ entry }), (error) => settle({ error }));
            this.#readings.set(identity, (reading = { pending }));
        }
        if ('pending' in reading)
            throw new not_ready/* NotReady */.D(reading.pending);
        if ('error' in reading)
            throw reading.error;
        return reading.entry;
    }
    async #fetch(storeName, name) {
        const store = this.#stores.get(storeName) ?? OPENERS[storeName](this.#host);
        this.#stores.set(storeName, store);
        return (await store).read(name, this.#signal);
    }
}

// EXTERNAL MODULE: ./src/engine/redactor.ts
var redactor = __webpack_require__(61916);
;// CONCATENATED MODULE: ./src/engine/session.ts




/** One use of the engine by a front, for one command or several: the secrets seen so far and the way out for events. */
class Session {
    host;
    signal;
    redactor;
    secretStores;
    #front;
    #lastQuestion = Promise.resolve();
    #backlog;
    constructor(front) {
        this.#front = front;
        this.signal = front.signal;
        this.redactor = new redactor/* Redactor */.p((value) => front.onEvent({ kind: 'secret', value }));
        this.host = { ...front.host, debug: (text) => this.emit({ kind: 'debug', text: this.redactor.redact(text) }) };
        this.secretStores = new SecretStores(this.host, this.signal, (secret) => this.redactor.add(secret));
    }
    /** The caller has redacted the event's text. */
    emit(event) {
        this.#front.onEvent(event);
    }
    /** Undefined while the log keeps up. A log that is stuck or broken does not hold up a cancel. */
    backlog = () => {
        const { log } = this.#front;
        if (!log?.writableNeedDrain)
            return undefined;
        return (this.#backlog ??= (0,external_node_events_.once)(log, 'drain', { signal: this.signal })
            .catch(() => undefined)
            .finally(() => (this.#backlog = undefined)));
    };
    /** Sends what has been collected. Call it late, so that every secret that a source line could show is known. */
    report(diagnostics, { strict = false } = {}) {
        const reported = diagnostics.all.map((diagnostic) => (0,report/* toReported */.J)(diagnostic, this.redactor.redact));
        for (const diagnostic of reported)
            this.emit({ kind: 'diagnostic', diagnostic });
        const fails = reported.some(({ severity }) => severity === 'error' || (strict && severity === 'warning'));
        return { ok: !fails, diagnostics: reported };
    }
    /** Parallel builds take turns at the terminal. Undefined when there is none. */
    async ask(question, signal) {
        const { ask } = this.#front;
        if (ask === undefined)
            return undefined;
        const answer = this.#lastQuestion.then(() => ask(this.redactor.redact(question), signal));
        this.#lastQuestion = answer.catch(() => undefined);
        return answer;
    }
}


/***/ }),

/***/ 18649:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   D: () => (/* binding */ NotReady),
/* harmony export */   U: () => (/* binding */ whenReady)
/* harmony export */ });
/**
 * Evaluation is synchronous. A function that needs a module loaded or a secret fetched throws this, and is called
 * again once `ready` has resolved. `ready` must leave the outcome, good or bad, where that second call finds it.
 */
class NotReady extends Error {
    ready;
    constructor(ready) {
        super('A value was needed before it was ready.');
        this.ready = ready;
    }
}
/** Repeats `attempt`, which must have no side effects, until nothing that it needs is outstanding. */
async function whenReady(attempt) {
    for (;;) {
        try {
            return attempt();
        }
        catch (error) {
            if (!(error instanceof NotReady))
                throw error;
            await error.ready;
        }
    }
}


/***/ }),

/***/ 49053:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   W: () => (/* binding */ patternLiteral)
/* harmony export */ });
/** One character of a glob, with or without its backslash, as it stands for itself in a regular expression with `u`. */
function patternLiteral(token) {
    return `\\u{${(token.replace(/^\\(?=.)/s, '').codePointAt(0) ?? 0).toString(16)}}`;
}


/***/ }),

/***/ 83990:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ov: () => (/* binding */ multiplyFloats),
/* harmony export */   PS: () => (/* binding */ divideFloats),
/* harmony export */   QQ: () => (/* binding */ roundDecimal),
/* harmony export */   S0: () => (/* binding */ generalText),
/* harmony export */   Z5: () => (/* binding */ exactDecimal),
/* harmony export */   ao: () => (/* binding */ bitLength),
/* harmony export */   bI: () => (/* binding */ addFloats),
/* harmony export */   bs: () => (/* binding */ roundFloat),
/* harmony export */   eE: () => (/* binding */ magnitudeOf),
/* harmony export */   gI: () => (/* binding */ shortestDecimal),
/* harmony export */   hj: () => (/* binding */ scientificText),
/* harmony export */   qG: () => (/* binding */ positionalText)
/* harmony export */ });
function magnitudeOf(integer) {
    return integer < 0n ? -integer : integer;
}
function bitLength(integer) {
    const hex = magnitudeOf(integer).toString(16);
    return (hex.length - 1) * 4 + 32 - Math.clz32(Number.parseInt(hex.charAt(0), 16));
}
/** Rounds to `precision` bits, a tie to even. The mantissa of the result is odd or zero. */
function roundFloat({ mantissa, exponent }, precision) {
    if (mantissa === 0n)
        return { mantissa, exponent: 0 };
    const exact = magnitudeOf(mantissa);
    const excess = Math.max(0, bitLength(exact) - precision);
    let kept = exact >> BigInt(excess);
    if (excess > 0) {
        const dropped = exact - (kept << BigInt(excess));
        const half = 1n << BigInt(excess - 1);
        if (dropped > half || (dropped === half && kept % 2n === 1n))
            kept++;
    }
    const zeros = bitLength(kept & -kept) - 1;
    return { mantissa: (mantissa < 0n ? -kept : kept) >> BigInt(zeros), exponent: exponent + excess + zeros };
}
function addFloats(a, b) {
    const exponent = Math.min(a.exponent, b.exponent);
    const aligned = (float) => float.mantissa << BigInt(float.exponent - exponent);
    return { mantissa: aligned(a) + aligned(b), exponent };
}
function multiplyFloats(a, b) {
    return { mantissa: a.mantissa * b.mantissa, exponent: a.exponent + b.exponent };
}
/** A quotient that rounds to `precision` bits as the exact one would: its last bit says that there is a remainder. */
function divideFloats(a, b, precision) {
    const shift = Math.max(0, precision + 2 + bitLength(b.mantissa) - bitLength(a.mantissa));
    const dividend = magnitudeOf(a.mantissa) << BigInt(shift);
    const divisor = magnitudeOf(b.mantissa);
    const quotient = (dividend / divisor) * 2n + (dividend % divisor === 0n ? 0n : 1n);
    const isNegative = a.mantissa < 0n !== b.mantissa < 0n;
    return { mantissa: isNegative ? -quotient : quotient, exponent: a.exponent - b.exponent - shift - 1 };
}
/** Every decimal digit of the magnitude. */
function exactDecimal({ mantissa, exponent }) {
    const scale = exponent >= 0 ? 1n << BigInt(exponent) : 5n ** BigInt(-exponent);
    const digits = (magnitudeOf(mantissa) * scale).toString();
    return trimmed(digits, digits.length + Math.min(0, exponent));
}
/** The fewest digits that lie within half a unit of the last of `precision` bits, and so read back the same. */
function shortestDecimal(float, precision) {
    const exact = exactDecimal(float);
    if (exact.digits === '')
        return exact;
    const shift = precision + 1 - bitLength(float.mantissa);
    const halfUnits = magnitudeOf(float.mantissa) << BigInt(shift);
    const bound = (step) => exactDecimal({ mantissa: halfUnits + step, exponent: float.exponent - shift }).digits;
    const [below, above] = [bound(-1n), bound(1n)];
    const boundsReadBack = halfUnits % 4n === 0n;
    for (let count = 1; count <= exact.digits.length; count++) {
        const digitOf = (digits) => Number(digits.charAt(count - 1));
        const digit = digitOf(exact.digits);
        const canCut = digitOf(below) !== digit || (boundsReadBack && below.length === count);
        const canRaise = digitOf(above) !== digit && (boundsReadBack || digitOf(above) > digit + 1 || above.length > count);
        if (canCut && canRaise)
            return roundDecimal(exact, count);
        if (canCut || canRaise)
            return cut(exact, count, canRaise);
    }
    return exact;
}
/** Rounds to `count` significant digits, a tie to even. */
function roundDecimal(decimal, count) {
    if (count < 0)
        return trimmed('', 0);
    const dropped = decimal.digits.slice(count);
    if (dropped === '')
        return decimal;
    return cut(decimal, count, dropped === '5' ? Number(decimal.digits.charAt(count - 1)) % 2 === 1 : dropped > '5');
}
/** Without an exponent. `places` pads the fraction, which must already be rounded. */
function positionalText({ digits, point }, places = 0) {
    const whole = point > 0 ? digits.slice(0, point).padEnd(point, '0') : '0';
    const fraction = (point >= 0 ? digits.slice(point) : '0'.repeat(-point) + digits).padEnd(places, '0');
    return fraction === '' ? whole : `${whole}.${fraction}`;
}
/** As in `1.5e+07`. `places` pads the fraction, which must already be rounded. */
function scientificText({ digits, point }, places = 0) {
    const exponent = digits === '' ? 0 : point - 1;
    const power = String(Math.abs(exponent)).padStart(2, '0');
    return `${positionalText({ digits, point: 1 }, places)}e${exponent < 0 ? '-' : '+'}${power}`;
}
/** Go's `%g`: scientific for a tiny magnitude or one with more than `wholeDigits` digits before the point. */
function generalText(decimal, wholeDigits) {
    return decimal.point < -3 || decimal.point > wholeDigits ? scientificText(decimal) : positionalText(decimal);
}
function cut({ digits, point }, count, raise) {
    const kept = digits.slice(0, count);
    if (!raise)
        return trimmed(kept, point);
    const raised = (BigInt(kept) + 1n).toString();
    return trimmed(raised, point + raised.length - kept.length);
}
function trimmed(digits, point) {
    let end = digits.length;
    while (digits.charAt(end - 1) === '0')
        end--;
    return { digits: digits.slice(0, end), point: end === 0 ? 0 : point };
}


/***/ }),

/***/ 49753:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   D: () => (/* binding */ HclNumber),
/* harmony export */   l: () => (/* binding */ ArithmeticError)
/* harmony export */ });
/* harmony import */ var _binary_float_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(83990);

/** A number other than zero lies between ten to the power of minus this and of plus this. */
const MAX_DECIMAL_EXPONENT = 5000;
const MAX_BINARY_EXPONENT = Math.ceil(MAX_DECIMAL_EXPONENT * Math.log2(10));
const TEXT_PRECISION = 512;
const INTEGER_PRECISION = 64;
const DOUBLE_PRECISION = 53;
const NUMBER_TEXT = /^([+-]?)(?=\.?\d)(\d*)(?:\.(\d*))?(?:([eEpP])([+-]?\d+))?$/;
/** An operation with no result, such as 0 / 0. The message is a sentence, and holds no operand. */
class ArithmeticError extends Error {
}
/**
 * A binary float that carries its precision, as Packer's numbers do: 512 bits when read from text, 64 for a count,
 * 53 for the result of `pow`. A result has the greater precision of its operands, which decides the digits it prints.
 * Arithmetic throws `ArithmeticError`.
 */
class HclNumber {
    /** Safe integers, both zeros and the infinities are plain numbers. */
    #value;
    #precision;
    constructor(value, precision) {
        this.#value = value;
        this.#precision = precision;
    }
    static of(value) {
        if (Number.isSafeInteger(value))
            return new HclNumber(Number(value), INTEGER_PRECISION);
        if (typeof value === 'number')
            return HclNumber.ofDouble(value);
        return HclNumber.#rounded({ mantissa: value, exponent: 0 }, Math.max(INTEGER_PRECISION, (0,_binary_float_js__WEBPACK_IMPORTED_MODULE_0__/* .bitLength */ .ao)(value)));
    }
    /** The result of a calculation in doubles, which prints no more digits than a double has. */
    static ofDouble(value) {
        if (Number.isNaN(value))
            throw new ArithmeticError('The result is not a real number.');
        if (Number.isSafeInteger(value) || !Number.isFinite(value))
            return new HclNumber(value, DOUBLE_PRECISION);
        let [scaled, exponent] = [value, 0];
        for (; !Number.isInteger(scaled); exponent--)
            scaled *= 2;
        return HclNumber.#rounded({ mantissa: BigInt(scaled), exponent }, DOUBLE_PRECISION);
    }
    /** Undefined for text that is no decimal number, or one past `MAX_DECIMAL_EXPONENT`. */
    static parse(text) {
        if (/^-?\d{1,15}$/.test(text))
            return new HclNumber(Number(text), TEXT_PRECISION);
        if (/^[+-]?[Ii]nf$/.test(text))
            return new HclNumber(text.startsWith('-') ? -Infinity : Infinity, TEXT_PRECISION);
        const match = text.length > 4 * MAX_DECIMAL_EXPONENT ? null : NUMBER_TEXT.exec(text);
        if (match === null)
            return undefined;
        const [, sign = '', whole = '', fraction = '', marker = 'e', power = '0'] = match;
        const mantissa = BigInt(sign + whole + fraction);
        if (mantissa === 0n)
            return new HclNumber(sign === '-' ? -0 : 0, TEXT_PRECISION);
        const twos = Number(power) - fraction.length;
        const fives = marker.toLowerCase() === 'e' ? twos : -fraction.length;
        if (!(Math.abs((0,_binary_float_js__WEBPACK_IMPORTED_MODULE_0__/* .bitLength */ .ao)(mantissa) + twos + fives * Math.log2(5)) < MAX_BINARY_EXPONENT + 2))
            return undefined;
        const digits = { mantissa, exponent: twos };
        const scale = { mantissa: 5n ** BigInt(Math.abs(fives)), exponent: 0 };
        const float = fives < 0 ? (0,_binary_float_js__WEBPACK_IMPORTED_MODULE_0__/* .divideFloats */ .PS)(digits, scale, TEXT_PRECISION) : (0,_binary_float_js__WEBPACK_IMPORTED_MODULE_0__/* .multiplyFloats */ .Ov)(digits, scale);
        return isInRange(float) ? HclNumber.#rounded(float, TEXT_PRECISION) : undefined;
    }
    static #rounded(exact, precision) {
        const float = (0,_binary_float_js__WEBPACK_IMPORTED_MODULE_0__/* .roundFloat */ .bs)(exact, precision);
        if (!isInRange(float)) {
            const limits = `1e-${MAX_DECIMAL_EXPONENT} to 1e${MAX_DECIMAL_EXPONENT}`;
            throw new ArithmeticError(`The result is outside the range of numbers, ${limits}.`);
        }
        const isSafe = float.exponent >= 0 && (0,_binary_float_js__WEBPACK_IMPORTED_MODULE_0__/* .bitLength */ .ao)(float.mantissa) + float.exponent <= DOUBLE_PRECISION;
        return new HclNumber(isSafe ? Number(float.mantissa << BigInt(float.exponent)) : float, precision);
    }
    get isFinite() {
        return typeof this.#value !== 'number' || Number.isFinite(this.#value);
    }
    get isInteger() {
        return typeof this.#value === 'number' ? this.isFinite : this.#value.exponent >= 0;
    }
    /** True for negative zero too. */
    get isNegative() {
        return Object.is(this.#value, -0) || this.sign < 0;
    }
    /** -1, 0 or 1. */
    get sign() {
        const value = typeof this.#value === 'number' ? this.#value : this.#value.mantissa;
        return Number(value > 0) - Number(value < 0);
    }
    add(other) {
        const precision = Math.max(this.#precision, other.#precision);
        const plain = this.#standIn + other.#standIn;
        if (Number.isNaN(plain))
            throw new ArithmeticError('Opposite infinities have no sum.');
        if (this.#isSettledBy(plain, other))
            return new HclNumber(plain, precision);
        return HclNumber.#rounded((0,_binary_float_js__WEBPACK_IMPORTED_MODULE_0__/* .addFloats */ .bI)(this.#float, other.#float), precision);
    }
    subtract(other) {
        return this.add(other.negate());
    }
    multiply(other) {
        const precision = Math.max(this.#precision, other.#precision);
        const plain = this.#standIn * other.#standIn;
        if (Number.isNaN(plain))
            throw new ArithmeticError('Zero times infinity has no value.');
        if (plain === 0 || this.#isSettledBy(plain, other))
            return new HclNumber(plain, precision);
        // A product of narrow operands keeps all its bits, up to the width of a number read from text.
        const product = (0,_binary_float_js__WEBPACK_IMPORTED_MODULE_0__/* .roundFloat */ .bs)((0,_binary_float_js__WEBPACK_IMPORTED_MODULE_0__/* .multiplyFloats */ .Ov)(this.#float, other.#float), TEXT_PRECISION);
        return HclNumber.#rounded(product, Math.max(precision, (0,_binary_float_js__WEBPACK_IMPORTED_MODULE_0__/* .bitLength */ .ao)(product.mantissa)));
    }
    /** Anything but zero, divided by zero, is an infinity. */
    divide(other) {
        const precision = Math.max(this.#precision, other.#precision);
        const plain = this.#standIn / other.#standIn;
        if (Number.isNaN(plain))
            throw new ArithmeticError('Zero cannot be divided by zero, nor infinity by infinity.');
        const dividesEvenly = this.#isSettledBy(plain, other) && this.#standIn % other.#standIn === 0;
        if (plain === 0 || !Number.isFinite(plain) || dividesEvenly)
            return new HclNumber(plain, precision);
        return HclNumber.#rounded((0,_binary_float_js__WEBPACK_IMPORTED_MODULE_0__/* .divideFloats */ .PS)(this.#float, other.#float, precision), precision);
    }
    /** Has the sign of the dividend, which is also the result when the divisor is zero. */
    modulo(other) {
        if (other.sign === 0)
            return this;
        if (!this.isFinite || !other.isFinite)
            throw new ArithmeticError('A division with infinity has no remainder.');
        const precision = this.#precision;
        if (typeof this.#value === 'number' && typeof other.#value === 'number') {
            return new HclNumber((this.#value % other.#value) + 0, precision);
        }
        const times = (0,_binary_float_js__WEBPACK_IMPORTED_MODULE_0__/* .roundFloat */ .bs)({ mantissa: -this.divide(other).toBigInt(), exponent: 0 }, precision);
        const taken = (0,_binary_float_js__WEBPACK_IMPORTED_MODULE_0__/* .roundFloat */ .bs)((0,_binary_float_js__WEBPACK_IMPORTED_MODULE_0__/* .multiplyFloats */ .Ov)(times, other.#float), precision);
        return HclNumber.#rounded((0,_binary_float_js__WEBPACK_IMPORTED_MODULE_0__/* .addFloats */ .bI)(this.#float, taken), precision);
    }
    negate() {
        const value = this.#value;
        return new HclNumber(typeof value === 'number' ? -value : { ...value, mantissa: -value.mantissa }, this.#precision);
    }
    floor() {
        if (typeof this.#value === 'number')
            return new HclNumber(this.#value + 0, this.#precision);
        const { mantissa, exponent } = this.#value;
        return HclNumber.#rounded({ mantissa: mantissa << BigInt(exponent), exponent: 0 }, this.#precision);
    }
    ceil() {
        return this.negate().floor().negate().floor();
    }
    /** Negative, zero or positive. */
    compare(other) {
        const arePlain = typeof this.#value === 'number' && typeof other.#value === 'number';
        if (arePlain || !this.isFinite || !other.isFinite) {
            return Number(this.#standIn > other.#standIn) - Number(this.#standIn < other.#standIn);
        }
        const { mantissa } = (0,_binary_float_js__WEBPACK_IMPORTED_MODULE_0__/* .addFloats */ .bI)(this.#float, other.negate().#float);
        return Number(mantissa > 0n) - Number(mantissa < 0n);
    }
    /** Numbers that print the same are equal, whatever their precisions. */
    equals(other) {
        if (typeof this.#value === 'number' || typeof other.#value === 'number')
            return this.#value === other.#value;
        return this.toString() === other.toString();
    }
    /** The nearest double. */
    toNumber() {
        return typeof this.#value === 'number' ? this.#value : Number(this.toString());
    }
    /** Drops the fraction. The number must be finite. */
    toBigInt() {
        const { mantissa, exponent } = this.#float;
        return exponent >= 0 ? mantissa << BigInt(exponent) : mantissa / (1n << BigInt(-exponent));
    }
    /** The magnitude, which must be finite: in full, or in the fewest digits that identify it. */
    toDecimal(length) {
        return length === 'exact' ? (0,_binary_float_js__WEBPACK_IMPORTED_MODULE_0__/* .exactDecimal */ .Z5)(this.#float) : (0,_binary_float_js__WEBPACK_IMPORTED_MODULE_0__/* .shortestDecimal */ .gI)(this.#float, this.#precision);
    }
    /** Never with an exponent. */
    toString() {
        if (!this.isFinite)
            return this.isNegative ? '-Inf' : '+Inf';
        const value = this.#value;
        const magnitude = typeof value === 'number' ? String(Math.abs(value)) : (0,_binary_float_js__WEBPACK_IMPORTED_MODULE_0__/* .positionalText */ .qG)(this.toDecimal('shortest'));
        return this.isNegative ? `-${magnitude}` : magnitude;
    }
    get #float() {
        return typeof this.#value === 'number' ? { mantissa: BigInt(this.#value), exponent: 0 } : this.#value;
    }
    /** The number if it is plain, else its sign: enough for doubles to settle every case with a zero or an infinity. */
    get #standIn() {
        return typeof this.#value === 'number' ? this.#value : this.sign;
    }
    #isSettledBy(plain, other) {
        if (!Number.isFinite(plain))
            return true;
        return typeof this.#value === 'number' && typeof other.#value === 'number' && Number.isSafeInteger(plain);
    }
}
function isInRange({ mantissa, exponent }) {
    return Math.abs((0,_binary_float_js__WEBPACK_IMPORTED_MODULE_0__/* .bitLength */ .ao)(mantissa) + exponent) <= MAX_BINARY_EXPONENT;
}


/***/ }),

/***/ 51548:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   A7: () => (/* binding */ mapOf),
/* harmony export */   An: () => (/* binding */ STRING),
/* harmony export */   HX: () => (/* binding */ BOOL),
/* harmony export */   Xy: () => (/* binding */ objectOf),
/* harmony export */   c3: () => (/* binding */ listOf),
/* harmony export */   cF: () => (/* binding */ tupleOf),
/* harmony export */   s4: () => (/* binding */ setOf),
/* harmony export */   u5: () => (/* binding */ DYNAMIC),
/* harmony export */   uk: () => (/* binding */ NUMBER)
/* harmony export */ });
const STRING = { kind: 'string' };
const NUMBER = { kind: 'number' };
const BOOL = { kind: 'bool' };
const DYNAMIC = { kind: 'dynamic' };
function listOf(element) {
    return { kind: 'list', element };
}
function setOf(element) {
    return { kind: 'set', element };
}
function mapOf(element) {
    return { kind: 'map', element };
}
function tupleOf(elements) {
    return { kind: 'tuple', elements };
}
function objectOf(attributes, optional) {
    return { kind: 'object', attributes: new Map(attributes), ...(optional && { optional }) };
}


/***/ }),

/***/ 62811:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   IS: () => (/* binding */ mapValue),
/* harmony export */   Kt: () => (/* binding */ compareStrings),
/* harmony export */   Pv: () => (/* binding */ nullValue),
/* harmony export */   Uo: () => (/* binding */ unknownValue),
/* harmony export */   VE: () => (/* binding */ walkValue),
/* harmony export */   Vg: () => (/* binding */ numberValue),
/* harmony export */   WW: () => (/* binding */ containsSensitive),
/* harmony export */   ZH: () => (/* binding */ objectValue),
/* harmony export */   a3: () => (/* binding */ listValue),
/* harmony export */   kq: () => (/* binding */ tupleValue),
/* harmony export */   ks: () => (/* binding */ boolValue),
/* harmony export */   nH: () => (/* binding */ isWhollyKnown),
/* harmony export */   r$: () => (/* binding */ stringValue),
/* harmony export */   yO: () => (/* binding */ markSensitive)
/* harmony export */ });
/* harmony import */ var _number_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(49753);
/* harmony import */ var _type_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(51548);


function nullValue(type = _type_js__WEBPACK_IMPORTED_MODULE_1__/* .DYNAMIC */ .u5) {
    return { kind: 'null', type };
}
function unknownValue(type = _type_js__WEBPACK_IMPORTED_MODULE_1__/* .DYNAMIC */ .u5) {
    return { kind: 'unknown', type };
}
function stringValue(text) {
    return { kind: 'string', type: _type_js__WEBPACK_IMPORTED_MODULE_1__/* .STRING */ .An, value: text.normalize('NFC') };
}
function numberValue(value) {
    return { kind: 'number', type: _type_js__WEBPACK_IMPORTED_MODULE_1__/* .NUMBER */ .uk, value: value instanceof _number_js__WEBPACK_IMPORTED_MODULE_0__/* .HclNumber */ .D ? value : _number_js__WEBPACK_IMPORTED_MODULE_0__/* .HclNumber */ .D.of(value) };
}
function boolValue(value) {
    return { kind: 'bool', type: _type_js__WEBPACK_IMPORTED_MODULE_1__/* .BOOL */ .HX, value };
}
/** Every item must already have the type `element`. */
function listValue(element, items) {
    return { kind: 'sequence', type: _type_js__WEBPACK_IMPORTED_MODULE_1__/* .listOf */ .c3(element), items };
}
function tupleValue(items) {
    return { kind: 'sequence', type: _type_js__WEBPACK_IMPORTED_MODULE_1__/* .tupleOf */ .cF(items.map((item) => item.type)), items };
}
/** Every entry must already have the type `element`. */
function mapValue(element, entries) {
    return { kind: 'mapping', type: _type_js__WEBPACK_IMPORTED_MODULE_1__/* .mapOf */ .A7(element), entries: sortedByKey(entries) };
}
function objectValue(attributes) {
    const entries = sortedByKey(attributes);
    return { kind: 'mapping', type: _type_js__WEBPACK_IMPORTED_MODULE_1__/* .objectOf */ .Xy([...entries].map(([name, { type }]) => [name, type])), entries };
}
function markSensitive(value) {
    return { ...value, sensitive: true };
}
/** The value and everything inside it. */
function* walkValue(value) {
    yield value;
    if (value.kind === 'sequence')
        for (const item of value.items)
            yield* walkValue(item);
    if (value.kind === 'mapping')
        for (const entry of value.entries.values())
            yield* walkValue(entry);
}
function isWhollyKnown(value) {
    for (const part of walkValue(value))
        if (part.kind === 'unknown')
            return false;
    return true;
}
function containsSensitive(value) {
    for (const part of walkValue(value))
        if (part.sensitive)
            return true;
    return false;
}
/** Byte order of UTF-8, which is code point order; `<` compares UTF-16 units and differs above U+FFFF. */
function compareStrings(a, b) {
    const shared = Math.min(a.length, b.length);
    for (let index = 0; index < shared; index++) {
        if (a[index] !== b[index])
            return (a.codePointAt(index) ?? 0) - (b.codePointAt(index) ?? 0);
    }
    return a.length - b.length;
}
function sortedByKey(entries) {
    const normalized = [...entries].map(([key, value]) => [key.normalize('NFC'), value]);
    return new Map(normalized.sort(([a], [b]) => compareStrings(a, b)));
}


/***/ }),

/***/ 14375:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   D7: () => (/* binding */ warnIfUnmaskable),
/* harmony export */   J7: () => (/* binding */ secretLinesIn),
/* harmony export */   JB: () => (/* binding */ noteMissingSecret),
/* harmony export */   aP: () => (/* binding */ withSecretsMarked),
/* harmony export */   c3: () => (/* binding */ SHORTEST_SECRET),
/* harmony export */   tG: () => (/* binding */ declareSecret),
/* harmony export */   tM: () => (/* binding */ followSecrets)
/* harmony export */ });
/* harmony import */ var _hcl_values_value_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(62811);

/** Masking anything shorter would blank out letters all over a log, and so give the secret away. */
const SHORTEST_SECRET = 3;
/** Has every string and number in a value masked. */
function declareSecret(value, secrets) {
    for (const part of (0,_hcl_values_value_js__WEBPACK_IMPORTED_MODULE_0__/* .walkValue */ .VE)(value)) {
        if (part.kind === 'string' || part.kind === 'number')
            secrets.add(part.value.toString());
    }
}
/** Their arguments are names, so one that holds a secret's text does so by chance. */
const LOOK_UPS = new Set([
    'user',
    'env',
    'build',
    'consul_key',
    'vault',
    'aws_secretsmanager',
    'aws_secretsmanager_raw',
]);
/** Masks what a `{{ }}` function makes of a secret. */
function followSecrets(secrets) {
    return (name, args, result) => {
        const sources = args.filter((text) => typeof text === 'string' && secrets.holdsSecret(text));
        if (typeof result === 'string' && sources.length > 0 && !LOOK_UPS.has(name))
            secrets.addDerived(result, sources);
    };
}
/** Marks the strings that hold a secret, in a value that comes from a component, which knows no marks. */
function withSecretsMarked(value, secrets) {
    if (value.kind === 'string')
        return secrets.holdsSecret(value.value) ? (0,_hcl_values_value_js__WEBPACK_IMPORTED_MODULE_0__/* .markSensitive */ .yO)(value) : value;
    if (value.kind === 'sequence')
        return { ...value, items: value.items.map((item) => withSecretsMarked(item, secrets)) };
    if (value.kind !== 'mapping')
        return value;
    return {
        ...value,
        entries: new Map(Array.from(value.entries, ([key, entry]) => [key, withSecretsMarked(entry, secrets)])),
    };
}
/** For a var-file that gives no values to mask, since it does not parse or is not used, and whose lines are shown. */
function secretLinesIn(text, isSensitive) {
    return [...text.matchAll(/^[ \t{]*"?([\w-]+)"?[ \t]*[=:](.+)$/gm)].flatMap(([, name = '', rest = '']) => isSensitive(name) ? [rest.trim(), /[^\s"',].*[^\s"',]/.exec(rest)?.[0] ?? ''] : []);
}
function warnIfUnmaskable(name, value, range, diagnostics) {
    const length = value.kind === 'string' ? value.value.trim().length : 0;
    if (length === 0 || length >= SHORTEST_SECRET)
        return;
    const detail = `"${name}" is sensitive, but a value of fewer than ${SHORTEST_SECRET} characters is not masked in the output of programs.`;
    diagnostics.warning('Secret too short to mask', detail, range);
}
function noteMissingSecret(name, range, diagnostics) {
    const detail = `The sensitive variable "${name}" has no value here, so what depends on it was not checked.`;
    diagnostics.notice('Secret not available', detail, range);
}


/***/ })

};
;
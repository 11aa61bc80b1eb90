"use strict";
exports.id = 8453;
exports.ids = [8453];
exports.modules = {

/***/ 99432:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   I: () => (/* binding */ renderDiagnostic),
/* harmony export */   X: () => (/* binding */ diagnosticReporter)
/* harmony export */ });
/* harmony import */ var _source_file_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(19386);

const MAX_LINES = 4;
const MAX_LINE_LENGTH = 400;
/**
 * Makes a function that turns diagnostics into plain data. `redact` is applied to a source line before the line is
 * shortened, since the cut could otherwise leave half of a secret that nothing would recognize.
 *
 * Each line is redacted once, however many diagnostics point at it: a JSON template may be one very long line. So make
 * a new function for each batch, or it will miss the secrets that have become known since.
 */
function diagnosticReporter(redact) {
    const excerptsByFile = new Map();
    const excerptOf = (file, line) => {
        const excerpts = excerptsByFile.get(file) ?? new Map();
        const excerpt = excerpts.get(line) ?? shortened(redact(file.line(line)));
        excerpts.set(line, excerpt);
        excerptsByFile.set(file, excerpts);
        return excerpt;
    };
    return (diagnostic) => {
        const { severity, code, summary, subject } = diagnostic;
        const detail = diagnostic.detail + furtherPlaces(diagnostic);
        return { severity, code, summary, detail, ...(subject && { location: locate(subject, excerptOf) }) };
    };
}
function furtherPlaces({ subject, alsoAt = [] }) {
    const places = new Set(alsoAt.map(_source_file_js__WEBPACK_IMPORTED_MODULE_0__/* .describePlace */ .df));
    if (subject !== undefined)
        places.delete((0,_source_file_js__WEBPACK_IMPORTED_MODULE_0__/* .describePlace */ .df)(subject));
    return places.size === 0 ? '' : ` The same goes for ${[...places].join(', ')}.`;
}
function shortened(line) {
    return line.length > MAX_LINE_LENGTH ? `${line.slice(0, MAX_LINE_LENGTH)}…` : line;
}
function locate({ file, start: from, end: to, concealed }, excerptOf) {
    const start = file.position(from);
    const end = file.position(to);
    const lastLine = Math.min(file.position(Math.max(from, to - 1)).line, start.line + MAX_LINES - 1);
    const lines = [];
    for (let line = start.line; line <= lastLine && !concealed && !file.isLineConcealed(line); line++) {
        lines.push(excerptOf(file, line));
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

/***/ 19386:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ds: () => (/* binding */ spanning),
/* harmony export */   b6: () => (/* binding */ textOf),
/* harmony export */   df: () => (/* binding */ describePlace),
/* harmony export */   sC: () => (/* binding */ SourceFile)
/* harmony export */ });
/** Text that we parse: a file, or a value from a flag, the environment or an input. */
class SourceFile {
    /** As the user wrote it, or a phrase such as `<value of -var "region">`. */
    name;
    text;
    /** Absolute; absent when the text is no file. */
    path;
    #concealedLines = new Set();
    #lineStarts;
    constructor(name, text, path) {
        this.name = name;
        this.text = text;
        this.path = path;
    }
    range(start = 0, end = this.text.length) {
        return { file: this, start, end };
    }
    position(offset) {
        const starts = this.#starts();
        let low = 0;
        let high = starts.length - 1;
        while (low < high) {
            const middle = (low + high + 1) >> 1;
            if ((starts[middle] ?? 0) <= offset)
                low = middle;
            else
                high = middle - 1;
        }
        return { line: low + 1, column: offset - (starts[low] ?? 0) + 1 };
    }
    /** The text of a one-based line, without its line end. */
    line(line) {
        const starts = this.#starts();
        return this.text.slice(starts[line - 1] ?? this.text.length, starts[line]).replace(/\r?\n$/, '');
    }
    /** Keeps the lines that a range touches out of every diagnostic, because they may hold a secret. */
    conceal(range = this.range()) {
        for (const line of this.#linesOf(range))
            this.#concealedLines.add(line);
    }
    isLineConcealed(line) {
        return this.#concealedLines.has(line);
    }
    isConcealed(range) {
        return this.#concealedLines.size > 0 && this.#linesOf(range).some((line) => this.isLineConcealed(line));
    }
    #linesOf({ start, end }) {
        const first = this.position(start).line;
        const last = this.position(Math.max(start, end - 1)).line;
        return Array.from({ length: last - first + 1 }, (_, index) => first + index);
    }
    #starts() {
        if (this.#lineStarts === undefined) {
            this.#lineStarts = [0];
            for (let at = this.text.indexOf('\n'); at !== -1; at = this.text.indexOf('\n', at + 1)) {
                this.#lineStarts.push(at + 1);
            }
        }
        return this.#lineStarts;
    }
}
function spanning(first, last) {
    return { file: first.file, start: first.start, end: last.end };
}
function textOf(range) {
    return range.file.text.slice(range.start, range.end);
}
/** `FILE line N`, for messages that point at a second place. */
function describePlace({ file, start }) {
    return `${file.name} line ${file.position(start).line}`;
}


/***/ }),

/***/ 60294:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   N: () => (/* binding */ closestName),
/* harmony export */   a: () => (/* binding */ didYouMean)
/* harmony export */ });
/**
 * Thousands of wrong names among thousands of right ones take quadratic time. After this many comparisons, there are
 * no more suggestions until the event loop has had a turn.
 */
const MAX_COMPARISONS = 4_000_000;
/** Longer names get no suggestion, since they are unlikely to have been typed by hand. */
const LONGEST_NAME = 256;
let comparisons = 0;
/** The candidate that `name` most likely misspells, if one is near enough to be worth offering. */
function closestName(name, candidates) {
    if (name.length > LONGEST_NAME || comparisons > MAX_COMPARISONS)
        return undefined;
    if (comparisons === 0) {
        setImmediate(() => {
            comparisons = 0;
        });
    }
    comparisons++;
    const wanted = name.toLowerCase();
    let limit = Math.min(3, Math.max(1, Math.floor(wanted.length / 3)));
    let best;
    for (const candidate of candidates) {
        comparisons++;
        if (candidate === name || Math.abs(candidate.length - wanted.length) > limit)
            continue;
        const distance = editDistance(wanted, candidate.toLowerCase(), limit);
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
/**
 * The edits that turn `a` from index `i` on into `b` from `j` on, or some number above `limit` if more are needed.
 * Insertions, deletions, replacements and swaps of neighbours each count as one.
 */
function editDistance(a, b, limit, i = 0, j = 0) {
    const lengthGap = Math.abs(a.length - i - (b.length - j));
    if (lengthGap > limit)
        return lengthGap;
    for (; i < a.length && j < b.length && a.charCodeAt(i) === b.charCodeAt(j); j++)
        i++;
    if (i === a.length || j === b.length)
        return lengthGap;
    if (limit === 0)
        return 1;
    const isSwap = a[i] === b[j + 1] && a[i + 1] === b[j];
    return (1 +
        Math.min(editDistance(a, b, limit - 1, i + 1, j + 1), editDistance(a, b, limit - 1, i + 1, j), editDistance(a, b, limit - 1, i, j + 1), isSwap ? editDistance(a, b, limit - 1, i + 2, j + 2) : limit));
}


/***/ }),

/***/ 91479:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   g7: () => (/* binding */ decodeText),
/* harmony export */   gX: () => (/* binding */ withLineFeeds),
/* harmony export */   wx: () => (/* binding */ encodeText)
/* harmony export */ });
/* harmony import */ var node_buffer__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4573);
/* harmony import */ var node_buffer__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_buffer__WEBPACK_IMPORTED_MODULE_0__);

const BYTE_ORDER_MARK = '\uFEFF';
const LONE_SURROGATE = /\p{Surrogate}/u;
/** Decodes text as editors and shells save it: UTF-8 or UTF-16, with or without a byte order mark. */
function decodeText(bytes) {
    const buffer = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.byteLength);
    const name = guessEncoding(buffer);
    const whole = name === 'utf-8' ? buffer.toString('utf8') : decodeUtf16(buffer, name);
    const hasByteOrderMark = whole.startsWith(BYTE_ORDER_MARK);
    const text = hasByteOrderMark ? whole.slice(1) : whole;
    const problem = name === 'utf-8' ? utf8Problem(buffer, text) : utf16Problem(buffer, text);
    return { text, encoding: { name, hasByteOrderMark }, ...(problem && { problem }) };
}
function encodeText(text, { name, hasByteOrderMark }) {
    const whole = hasByteOrderMark ? BYTE_ORDER_MARK + text : text;
    if (name === 'utf-8')
        return Buffer.from(whole, 'utf8');
    const littleEndian = Buffer.from(whole, 'utf16le');
    return name === 'utf-16le' ? littleEndian : littleEndian.swap16();
}
/**
 * Guesses the encoding of text without a byte order mark. All that we parse starts with an ASCII character, and in
 * UTF-16 one of its two bytes is zero.
 */
function guessEncoding([first, second]) {
    if (first === undefined || second === undefined)
        return 'utf-8';
    if ((first === 0xff && second === 0xfe) || (first !== 0 && second === 0))
        return 'utf-16le';
    if ((first === 0xfe && second === 0xff) || (first === 0 && second !== 0))
        return 'utf-16be';
    return 'utf-8';
}
function decodeUtf16(buffer, name) {
    const pairs = Buffer.from(buffer.subarray(0, buffer.length & ~1));
    return (name === 'utf-16be' ? pairs.swap16() : pairs).toString('utf16le');
}
function utf8Problem(buffer, text) {
    if ((0,node_buffer__WEBPACK_IMPORTED_MODULE_0__.isUtf8)(buffer))
        return undefined;
    return {
        offset: text.indexOf('\uFFFD'),
        detail: 'These bytes are not UTF-8; the file may have been saved as Windows-1252 or Latin-1. Save it as UTF-8.',
    };
}
function utf16Problem(buffer, text) {
    const detail = 'The file starts like UTF-16, but this is not valid UTF-16 text. Save it as UTF-8.';
    if (buffer.length % 2 === 1)
        return { offset: text.length, detail };
    const offset = text.includes('\0') ? text.indexOf('\0') : text.search(LONE_SURROGATE);
    return offset === -1 ? undefined : { offset, detail };
}
/**
 * Converts line ends to line feeds. A lone carriage return counts as a line end only in text that has no other kind,
 * where one comment would otherwise hide the rest of the file.
 */
function withLineFeeds(text) {
    return text.replaceAll(text.includes('\n') ? '\r\n' : '\r', '\n');
}


/***/ }),

/***/ 83797:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  v: () => (/* binding */ MASK),
  p: () => (/* binding */ Redactor)
});

// EXTERNAL MODULE: ./src/template/sensitive/secret-values.ts
var secret_values = __webpack_require__(44036);
;// CONCATENATED MODULE: ./src/engine/session/text-search.ts
/** A shorter end would be found too often. */
const SHORTEST_END = 8;
/**
 * Finds one text in others. A search skips ahead to the first character of what it looks for, and logs have few capitals.
 * So looking for the text from its first capital on is several times as fast, which counts when each line of a private key
 * is looked for in gigabytes of output.
 */
class TextSearch {
    #wanted;
    #offset;
    #end;
    constructor(wanted) {
        this.#wanted = wanted;
        this.#offset = Math.max(0, wanted.slice(0, -SHORTEST_END).search(/[A-Z]/));
        this.#end = wanted.slice(this.#offset);
    }
    /** Where it starts in `text`, also where two of them overlap. */
    startsIn(text) {
        const starts = [];
        for (let at = text.indexOf(this.#end, this.#offset); at !== -1; at = text.indexOf(this.#end, at + 1)) {
            if (text.startsWith(this.#wanted, at - this.#offset))
                starts.push(at - this.#offset);
        }
        return starts;
    }
}

;// CONCATENATED MODULE: ./src/engine/session/redactor.ts


const MASK = '<sensitive>';
/** Parts and derivatives of a secret are often plain words, so they must be longer to count. */
const SHORTEST_PART = 4;
/** Knows the secrets of a session, and removes them from text. */
class Redactor {
    #secrets = new Map();
    #onSecret;
    #longest = 0;
    constructor(onSecret) {
        this.#onSecret = onSecret;
    }
    get hasSecrets() {
        return this.#secrets.size > 0;
    }
    /** Masks the value, each of its lines, and the spellings that quoting gives it. */
    add(secret) {
        if (secret.trim().length < secret_values/* SHORTEST_SECRET */.c3)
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
    /**
     * Whether `text` still holds every secret that `sources` hold, so that it is masked already. This returns at the first
     * secret that is missing, because splitting a long secret adds one for each piece, and checking them all would be slow.
     */
    #keepsSecretsOf(sources, text) {
        const isHeld = (part) => spellingsOf(part).some((spelling) => text.includes(spelling));
        let hasAny = false;
        for (const secret of this.#secrets.keys()) {
            if (!sources.some((source) => source.includes(secret)))
                continue;
            if (!partsOf(secret).every(isHeld))
                return false;
            hasAny = true;
        }
        return hasAny;
    }
    /** Text may be redacted again when more secrets are known: the masks that it has already are left as they are. */
    redact = (text) => {
        let result = '';
        let done = 0;
        for (const [start, end] of this.#matches(text)) {
            if (isInsideMask(text, start, end))
                continue;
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
        // A secret that starts any earlier has ended before the limit.
        const from = Math.max(0, limit - this.#longest);
        const across = this.#matches(text.slice(from)).find(([start, end]) => from + start < limit && from + end > limit);
        return across === undefined ? limit : from + across[1];
    }
    /** Where the secrets are, in order. Overlapping ones are joined, so that no part of one shows beside a mask. */
    #matches(text) {
        const found = [];
        for (const [secret, search] of this.#secrets) {
            for (const start of search.startsIn(text))
                found.push([start, start + secret.length]);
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
        this.#secrets.set(secret, new TextSearch(secret));
        this.#longest = Math.max(this.#longest, secret.length);
        this.#onSecret(secret);
    }
}
function isInsideMask(text, start, end) {
    return end - start <= MASK.length && text.slice(Math.max(0, end - MASK.length), start + MASK.length).includes(MASK);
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

/***/ 11439:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  N: () => (/* binding */ Session)
});

// EXTERNAL MODULE: external "node:events"
var external_node_events_ = __webpack_require__(78474);
// EXTERNAL MODULE: ./src/diagnostics/report.ts
var report = __webpack_require__(99432);
// EXTERNAL MODULE: ./src/system/environment.ts
var environment = __webpack_require__(69364);
// EXTERNAL MODULE: ./src/hcl/eval/not-ready.ts
var not_ready = __webpack_require__(18649);
;// CONCATENATED MODULE: ./src/secrets/secret-stores.ts

/** Each client is loaded on first use, since most templates need none of them. */
const OPENERS = {
    async vault(host) {
        const { openVault } = await Promise.all(/* import() */[__webpack_require__.e(3878), __webpack_require__.e(7869), __webpack_require__.e(6383), __webpack_require__.e(4888)]).then(__webpack_require__.bind(__webpack_require__, 4888));
        return openVault(host);
    },
    async consul(host) {
        const { openConsul } = await Promise.all(/* import() */[__webpack_require__.e(3878), __webpack_require__.e(7869), __webpack_require__.e(6383), __webpack_require__.e(8697)]).then(__webpack_require__.bind(__webpack_require__, 88697));
        return openConsul(host);
    },
    async secretsManager(host, signal) {
        const { openSecretsManager } = await Promise.all(/* import() */[__webpack_require__.e(3878), __webpack_require__.e(5861), __webpack_require__.e(233), __webpack_require__.e(2994), __webpack_require__.e(4026), __webpack_require__.e(7869), __webpack_require__.e(482)]).then(__webpack_require__.bind(__webpack_require__, 482));
        return openSecretsManager(host, signal);
    },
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
    /** An empty `key` selects the secret's only key. */
    secretsManager(name, key) {
        return this.#masked(this.#entry('secretsManager', name).value(key));
    }
    secretsManagerRaw(name) {
        return this.#masked(this.#entry('secretsManager', name).value());
    }
    #masked(secret) {
        this.#addSecret(secret);
        // HCL normalises every string to NFC, so that form must be masked too.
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
            reading = { pending };
            this.#readings.set(identity, reading);
        }
        if ('pending' in reading)
            throw new not_ready/* NotReady */.D(reading.pending);
        if ('error' in reading)
            throw reading.error;
        return reading.entry;
    }
    async #fetch(storeName, name) {
        const opening = this.#stores.get(storeName) ?? OPENERS[storeName](this.#host, this.#signal);
        this.#stores.set(storeName, opening);
        const store = await opening;
        return store.read(name, this.#signal);
    }
}

// EXTERNAL MODULE: ./src/engine/session/unredacted.ts
var unredacted = __webpack_require__(80222);
;// CONCATENATED MODULE: ./src/engine/session/outgoing.ts

/**
 * Fields that hold a fixed word, or a digest or id of our own making. Code branches on them, so a secret such as
 * "error" or "failed" must not change them. Any field that is not listed in this file is redacted.
 */
const FIXED_FIELDS = new Set([
    'kind',
    'level',
    'severity',
    'code',
    'status',
    'format',
    'action',
    'reason',
    'fingerprint',
    'runUuid',
    'packer_run_uuid',
]);
/** Fields that name the source file of a diagnostic, or an attachment. A front must be able to open these. */
const PATH_FIELDS = new Set(['file', 'path']);
/** Fields whose keys are chosen by a template or a plugin. A key such as `status` has no special meaning in them. */
const FREE_FORM_FIELDS = new Set(['value', 'regions']);
/** Copies an event or a result with the secrets removed from its text. What is wrapped in `Unredacted` stays whole. */
function redactOutgoing(data, redactor, { redactsPaths = false } = {}) {
    if (!redactor.hasSecrets)
        return data;
    function redactNode(node) {
        if (typeof node === 'string')
            return redactor.redact(node);
        if (Array.isArray(node))
            return node.map(redactNode);
        if (typeof node !== 'object' || node === null || node instanceof unredacted/* Unredacted */.O)
            return node;
        return Object.fromEntries(Object.entries(node).map(([name, value]) => [name, redactField(name, value)]));
    }
    function redactField(name, value) {
        const staysWhole = FIXED_FIELDS.has(name) || (PATH_FIELDS.has(name) && !redactsPaths);
        if (staysWhole && typeof value === 'string')
            return value;
        if (FREE_FORM_FIELDS.has(name))
            return redactor.redactData(value);
        if (name === 'custom_data' && typeof value === 'object' && value !== null) {
            // A manifest entry is uploaded and cached, and a template can put a secret in these keys as well.
            return Object.fromEntries(redactor.redactData(Object.entries(value)));
        }
        return redactNode(value);
    }
    return redactNode(data);
}

// EXTERNAL MODULE: ./src/engine/session/redactor.ts + 1 modules
var redactor = __webpack_require__(83797);
;// CONCATENATED MODULE: ./src/engine/session/session.ts






/**
 * One use of the engine by a front, for one command or several. It knows the secrets seen so far, and it is where text
 * is redacted on its way out: events in `emit`, and results in `redacted`.
 */
class Session {
    host;
    signal;
    redactor;
    secretStores;
    #front;
    #recoverySecrets = {};
    #lastQuestion = Promise.resolve();
    #backlog;
    constructor(front) {
        this.#front = front;
        this.signal = front.signal;
        this.redactor = new redactor/* Redactor */.p((value) => this.emit({ kind: 'secret', value }));
        this.host = {
            ...front.host,
            env: (0,environment/* mergeEnvironments */.P)([front.host.env]),
            debug: (text) => this.emit({ kind: 'debug', text }),
        };
        this.secretStores = new SecretStores(this.host, this.signal, (secret) => this.redactor.add(secret));
    }
    /** Hands an event to the front, redacted. A `secret` event exists to carry a secret, so it alone passes unchanged. */
    emit(event) {
        this.#front.onEvent(event.kind === 'secret' ? event : this.redacted(event));
    }
    /**
     * Every command returns its result through this, at its very end, when the most secrets are known. It also serves
     * text that is stored, and the message of a thrown error. Data may pass more than once.
     */
    redacted(data, options) {
        return redactOutgoing(data, this.redactor, options);
    }
    /** The environment variables that a recovery needs in order to log in, and that the journal may not hold. */
    get recoverySecrets() {
        return { ...this.#recoverySecrets };
    }
    keepForRecovery = (variables) => {
        Object.assign(this.#recoverySecrets, variables);
        this.#front.recoverySecretStore?.save(this.recoverySecrets);
    };
    /** Undefined while the log keeps up. A log that is stuck or broken does not hold up a cancel. */
    backlog = () => {
        const { log } = this.#front;
        if (!log?.writableNeedDrain)
            return undefined;
        this.#backlog ??= (0,external_node_events_.once)(log, 'drain', { signal: this.signal })
            .catch(() => undefined)
            .finally(() => (this.#backlog = undefined));
        return this.#backlog;
    };
    /** Sends what has been collected. Call it late, so that every secret that a source line could show is known. */
    report(diagnostics, { strict = false } = {}) {
        const reported = this.redacted(diagnostics.all.map((0,report/* diagnosticReporter */.X)(this.redactor.redact)));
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
        const answer = this.#lastQuestion.then(() => ask(this.redacted(question), signal));
        this.#lastQuestion = answer.catch(() => undefined);
        return answer;
    }
}


/***/ }),

/***/ 80222:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   O: () => (/* binding */ Unredacted)
/* harmony export */ });
/**
 * The one way for text to leave the engine with its secrets in it. It carries what a later step needs whole: the names,
 * ids and paths in step outputs, and the manifest on disk. The content is private, so that printing or serializing a
 * result cannot show it by accident. Search for `reveal` to find every use.
 */
class Unredacted {
    #content;
    constructor(content) {
        this.#content = content;
    }
    reveal() {
        return this.#content;
    }
}


/***/ }),

/***/ 32839:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   S: () => (/* binding */ compileGlob)
/* harmony export */ });
const TOKEN = /(?<globstar>(?<=^|\/)\*\*(?:\/|$))|\*+|\\.|\[(?<set>(?:\\.|[^\\\]])+)\]|./gsu;
/** Translates a glob into a regular expression that matches whole texts, or says what is wrong with it. */
function compileGlob(pattern, dialect) {
    const anyCharacter = dialect.folders ? '[^/]' : '.';
    let source = '';
    let openBraces = 0;
    for (const { 0: token, groups: { globstar, set } = {} } of pattern.matchAll(TOKEN)) {
        if (token === '[')
            return 'unclosed-set';
        if (token === '\\' && !dialect.trailingBackslash)
            return 'trailing-backslash';
        if (globstar !== undefined)
            source += globstarSource(globstar, dialect);
        else if (set !== undefined)
            source += setSource(set, dialect);
        else if (token.startsWith('*'))
            source += `${anyCharacter}*`;
        else if (token === '?')
            source += anyCharacter;
        else if (token === ',' && openBraces > 0)
            source += '|';
        else if (token === '{' && dialect.braces) {
            openBraces++;
            source += '(?:';
        }
        else if (token === '}' && openBraces > 0) {
            openBraces--;
            source += ')';
        }
        else
            source += literalSource(token);
    }
    if (openBraces > 0)
        return 'unclosed-brace';
    try {
        return new RegExp(`^${source}$`, 'su');
    }
    catch {
        // All else was escaped or checked above, so only a range such as [z-a] can be refused here.
        return 'backward-range';
    }
}
function globstarSource(globstar, { folders }) {
    if (!globstar.endsWith('/'))
        return '.*';
    return folders ? '(?:.*/)?' : '.*/';
}
function setSource(set, { negation, folders }) {
    const isNegated = set.length > 1 && set.startsWith(negation);
    const members = set.slice(isNegated ? 1 : 0).replace(/\\.|[^-]/gsu, literalSource);
    return `${folders ? '(?!/)' : ''}[${isNegated ? '^' : ''}${members}]`;
}
/** Escapes one character of a glob, given with or without its backslash, so that it matches only itself. */
function literalSource(token) {
    const character = Array.from(token).at(-1) ?? '';
    return `\\u{${(character.codePointAt(0) ?? 0).toString(16)}}`;
}


/***/ }),

/***/ 61845:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   T: () => (/* binding */ splitNameGlobs),
/* harmony export */   V: () => (/* binding */ compileNameGlob)
/* harmony export */ });
/* harmony import */ var _compile_glob_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(32839);

const BUILD_NAMES = { negation: '!', braces: true, folders: false, trailingBackslash: true };
/** The patterns of `-only` and `-except`: `*` crosses dots, and `?`, `[a-c]`, `[!a]` and `{a,b}` work. */
function compileNameGlob(pattern) {
    const compiled = (0,_compile_glob_js__WEBPACK_IMPORTED_MODULE_0__/* .compileGlob */ .S)(pattern, BUILD_NAMES);
    return compiled instanceof RegExp ? compiled : undefined;
}
/** Splits on the commas that are outside braces. */
function splitNameGlobs(text) {
    return (text.match(/(?:\{[^{}]*\}|[^,])+/g) ?? []).flatMap((name) => name.trim() || []);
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
/** Runs `attempt` again each time that it throws `NotReady`, so `attempt` must have no side effects. */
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

/***/ 6984:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $P: () => (/* binding */ speakerName),
/* harmony export */   C3: () => (/* binding */ MAX_AGE_ADVICE),
/* harmony export */   QF: () => (/* reexport safe */ _system_elapsed_text_js__WEBPACK_IMPORTED_MODULE_1__.Q),
/* harmony export */   RW: () => (/* binding */ outcomeLine),
/* harmony export */   U5: () => (/* binding */ notFoundLine),
/* harmony export */   Ze: () => (/* binding */ skipLines),
/* harmony export */   hS: () => (/* reexport safe */ _system_elapsed_text_js__WEBPACK_IMPORTED_MODULE_1__.h),
/* harmony export */   hY: () => (/* binding */ ProgressPace),
/* harmony export */   kY: () => (/* binding */ failureText),
/* harmony export */   lP: () => (/* binding */ sizeText),
/* harmony export */   mg: () => (/* binding */ prefixLines),
/* harmony export */   vk: () => (/* binding */ describeProgress)
/* harmony export */ });
/* harmony import */ var _sdk_hints_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7966);
/* harmony import */ var _system_elapsed_text_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(65877);



// What both fronts say alike. Scripts search logs for some of these lines, so those keep Packer's form.
function speakerName({ build, postProcessor }) {
    return postProcessor === undefined ? build : `${build ?? ''} (${postProcessor})`;
}
function sizeText(bytes) {
    const power = Math.min(4, Math.floor(Math.log2(Math.max(1, bytes)) / 10));
    return power === 0 ? `${bytes} B` : `${(bytes / 1024 ** power).toFixed(1)} ${'KMGT'.charAt(power - 1)}iB`;
}
function describeProgress({ label, doneBytes, totalBytes }) {
    const whole = totalBytes ? ` of ${sizeText(totalBytes)} (${Math.floor((100 * doneBytes) / totalBytes)}%)` : '';
    return `${label}: ${sizeText(doneBytes)}${whole}`;
}
const PROGRESS_LINE_MILLISECONDS = 10_000;
/** Paces progress in a log, where a line cannot be overwritten: one line every ten seconds, and none for quick work. */
class ProgressPace {
    #lastShown = new Map();
    isDue({ speaker, label, finished }) {
        const key = `${speakerName(speaker) ?? ''} ${label}`;
        const since = this.#lastShown.get(key) ?? Date.now();
        const isDue = !finished && Date.now() - since >= PROGRESS_LINE_MILLISECONDS;
        if (finished)
            this.#lastShown.delete(key);
        else
            this.#lastShown.set(key, isDue ? Date.now() : since);
        return isDue;
    }
}
function failureText({ failures }) {
    return failures.map(({ diagnostic }) => diagnostic.detail).join('\n');
}
function outcomeLine(result) {
    const { fullName, status, startedAt, endedAt } = result;
    const elapsed = (0,_system_elapsed_text_js__WEBPACK_IMPORTED_MODULE_1__/* .elapsedText */ .Q)(endedAt - startedAt);
    if (status === 'failed')
        return `Build '${fullName}' errored after ${elapsed}: ${failureText(result)}`;
    return `Build '${fullName}' ${status === 'succeeded' ? 'finished' : `was ${status}`} after ${elapsed}.`;
}
function notFoundLine(resource) {
    return `${resource} was not found. Its journal is too old to say which account or engine had it.`;
}
/** The log's lines on why a build runs or is skipped. */
function skipLines({ build, blindSpots, decision }, front) {
    if (decision.action === 'skip') {
        return [
            `Skipping ${build}: it is unchanged, and was built ${(0,_system_elapsed_text_js__WEBPACK_IMPORTED_MODULE_1__/* .elapsedText */ .Q)(decision.ageMilliseconds)} ago.`,
            ...(blindSpots.length > 0
                ? [`Only ${(0,_sdk_hints_js__WEBPACK_IMPORTED_MODULE_0__/* .hintsFor */ .u)({ front }).maxAge} bounds this, since ${blindSpots.join(', and ')}.`]
                : []),
        ];
    }
    return [`Building ${build}: ${decision.reasons.join('; ')}.`];
}
const MAX_AGE_ADVICE = 'Set "max-age" to skip it for that long all the same.';
function prefixLines(prefix, text) {
    // "$" is special in a replacement.
    return prefix + text.replace(/\n/g, `\n${prefix.replaceAll('$', '$$$$')}`);
}


/***/ }),

/***/ 7966:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   K: () => (/* binding */ asSentence),
/* harmony export */   u: () => (/* binding */ hintsFor)
/* harmony export */ });
const COMMAND_LINE = {
    vars: '-var',
    varFiles: '-var-file',
    force: '-force',
    preferBuiltin: '-prefer-builtin',
    maxAge: '"max-age"',
    init: 'run "packwright init"',
    initForVariables: 'Run "packwright init" with the same variables.',
    requireSomePlugin: 'Name its plugin in "required_plugins" and run "packwright init", or run "packwright plugins install".',
    installSomePlugin: 'Install its plugin with "packwright plugins install".',
    installPlugin: (source) => `Run "packwright plugins install ${source}".`,
    installFromFile: 'Use "plugins install -path"',
    upgrade: '"packwright init -upgrade", or "packwright plugins install"',
    removeLeftover: 'run "packwright cleanup"',
    varsInOrder: ' With -vars-in-order the later one does.',
};
const ACTION = {
    vars: 'the "vars" or "secret-vars" input',
    varFiles: 'the "var-files" input',
    force: 'the "force" input',
    preferBuiltin: 'the "prefer-builtin" input',
    maxAge: '"max-age"',
    init: 'let the step install it, which it does unless the "init" input is false',
    initForVariables: 'Let the step install it, which it does unless the "init" input is false.',
    requireSomePlugin: 'Name its plugin in "required_plugins", or add its source to the "plugins" input.',
    installSomePlugin: 'Add the source of its plugin to the "plugins" input.',
    installPlugin: (source) => `Add ${source} to the "plugins" input.`,
    installFromFile: 'Install it in an earlier step',
    upgrade: 'run the step with the "upgrade" input',
    removeLeftover: 'remove it by hand',
    varsInOrder: '',
};
/** The library neither installs plugins nor recovers a run, so for those it names the commands of its package. */
const LIBRARY = {
    ...COMMAND_LINE,
    vars: 'the "vars" option',
    varFiles: 'the "varFiles" option',
    force: 'the "force" option',
    preferBuiltin: 'the "preferBuiltin" option',
    maxAge: '"maxAge"',
    varsInOrder: '',
};
const HINTS = { 'command-line': COMMAND_LINE, action: ACTION, library: LIBRARY };
function hintsFor({ front = 'command-line' }) {
    return HINTS[front];
}
/** Makes a sentence of a hint that is a clause. */
function asSentence(clause) {
    return `${clause.charAt(0).toUpperCase()}${clause.slice(1)}.`;
}


/***/ }),

/***/ 65877:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Q: () => (/* binding */ elapsedText),
/* harmony export */   h: () => (/* binding */ counted)
/* harmony export */ });
function counted(count, noun) {
    return `${count} ${noun}${count === 1 ? '' : 's'}`;
}
/** The two largest units, in words. */
function elapsedText(milliseconds) {
    const units = Object.entries({ hour: 3_600_000, minute: 60_000, second: 1000, millisecond: 1 });
    const amounts = units.map(([unit, size], index) => [unit, Math.floor((milliseconds % (units[index - 1]?.[1] ?? Infinity)) / size)]);
    const shown = amounts.filter(([, amount]) => amount > 0).slice(0, 2);
    return shown.map(([unit, amount]) => counted(amount, unit)).join(' ') || counted(0, 'millisecond');
}


/***/ }),

/***/ 44036:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   D7: () => (/* binding */ warnIfUnmaskable),
/* harmony export */   JB: () => (/* binding */ noteMissingSecret),
/* harmony export */   aP: () => (/* binding */ withSecretsMarked),
/* harmony export */   c3: () => (/* binding */ SHORTEST_SECRET),
/* harmony export */   tG: () => (/* binding */ declareSecret),
/* harmony export */   tM: () => (/* binding */ followSecrets)
/* harmony export */ });
/* harmony import */ var _hcl_values_value_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(62811);

/** Masking anything shorter would blank out letters all over a log, and so give the secret away. */
const SHORTEST_SECRET = 3;
/** Registers every string and number in a value for masking. */
function declareSecret(value, secrets) {
    for (const part of (0,_hcl_values_value_js__WEBPACK_IMPORTED_MODULE_0__/* .walkValue */ .VE)(value)) {
        if (part.kind === 'string' || part.kind === 'number')
            secrets.add(part.value.toString());
    }
}
/**
 * These functions look a value up by name. If the name contains a secret's text, that does not make the result a
 * secret.
 */
const LOOK_UPS = new Set([
    'user',
    'env',
    'build',
    'consul_key',
    'vault',
    'aws_secretsmanager',
    'aws_secretsmanager_raw',
]);
/** Masks the result of a `{{ }}` function that was given a secret. */
function followSecrets(secrets) {
    return (name, args, result) => {
        const sources = args.filter((text) => typeof text === 'string' && secrets.holdsSecret(text));
        if (typeof result === 'string' && sources.length > 0 && !LOOK_UPS.has(name))
            secrets.addDerived(result, sources);
    };
}
/**
 * Marks the strings that hold a secret as sensitive. This is for values from a component, which cannot mark them
 * itself.
 */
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
function warnIfUnmaskable(name, value, range, diagnostics) {
    const length = value.kind === 'string' ? value.value.trim().length : 0;
    if (length === 0 || length >= SHORTEST_SECRET)
        return;
    const detail = `"${name}" is sensitive, but a value of fewer than ${SHORTEST_SECRET} characters is not masked in the output of programs.`;
    diagnostics.warning('secret-too-short', 'Secret too short to mask', detail, range);
}
function noteMissingSecret(name, range, diagnostics) {
    const detail = `The sensitive variable "${name}" has no value here, so what depends on it was not checked.`;
    diagnostics.notice('secret-unavailable', 'Secret not available', detail, range);
}


/***/ })

};
;
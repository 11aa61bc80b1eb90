"use strict";
exports.id = 8011;
exports.ids = [8011];
exports.modules = {

/***/ 3567:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   N: () => (/* binding */ defineCommand)
/* harmony export */ });
function defineCommand(command) {
    return command;
}


/***/ }),

/***/ 58011:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  command: () => (/* binding */ fix_command)
});

// EXTERNAL MODULE: ./src/diagnostics/diagnostic.ts
var diagnostic = __webpack_require__(52869);
// EXTERNAL MODULE: ./src/hcl/syntax/json.ts
var json = __webpack_require__(83593);
// EXTERNAL MODULE: ./src/template/legacy/document.ts
var legacy_document = __webpack_require__(65211);
;// CONCATENATED MODULE: ./src/template/legacy/fixers.ts
const ANY = /^/;
const AMAZON = /^amazon-/;
function take(options, name) {
    const value = options[name];
    Reflect.deleteProperty(options, name);
    return value;
}
/** A value under the new name wins. */
function renamed(from, to, convert = (value) => value) {
    return (options) => {
        const value = take(options, from);
        if (value !== undefined)
            options[to] ??= convert(value);
    };
}
function joinChecksum(options) {
    const [type, url, md5] = ['iso_checksum_type', 'iso_checksum_url', 'iso_md5'].map((name) => take(options, name));
    const sum = options.iso_checksum;
    if (typeof md5 === 'string')
        options.iso_checksum = `md5:${md5}`;
    else if (typeof url === 'string' && url !== '')
        options.iso_checksum = `file:${url}`;
    else if (type === 'none')
        options.iso_checksum = type;
    else if (typeof type === 'string' && type !== '' && typeof sum === 'string' && sum !== '')
        options.iso_checksum = `${type}:${sum}`;
}
/** A computed value stays, for validation to point at. */
function chooseInterface(options) {
    const match = /^(?:(1|t|true)|0|f|false)$/i.exec(String(options.ssh_private_ip));
    if (match)
        renamed('ssh_private_ip', 'ssh_interface', () => (match[1] ? 'private_ip' : 'public_ip'))(options);
}
function renameCleaningCalls(options) {
    for (const [name, value] of Object.entries(options)) {
        options[name] = JSON.parse(JSON.stringify(value).replace(/\bclean_(?:ami|image)_name\b/g, 'clean_resource_name'));
    }
}
/** PowerShell's special characters are now escaped for the user. */
function dropEscapes(options) {
    const plain = (value) => (typeof value === 'string' ? value.replace(/`([$"`'])/g, '$1') : value);
    for (const name of ['elevated_user', 'elevated_password', 'environment_vars']) {
        const value = options[name];
        if (value !== undefined)
            options[name] = Array.isArray(value) ? value.map(plain) : plain(value);
    }
}
function mergeTags(options) {
    const tags = ['tag', 'tags'].flatMap((name) => {
        const value = take(options, name) ?? [];
        return typeof value === 'string' ? value.split(',').map((tag) => tag.trim()) : value;
    });
    if (tags.length > 0)
        options.tags = [...new Set(tags)];
}
function gatherOverrides(options) {
    for (const provider of ['aws', 'digitalocean', 'virtualbox', 'vmware']) {
        const value = take(options, provider);
        if (value !== undefined)
            options.override = { ...options.override, [provider]: value };
    }
}
const each = (section, types, ...fixes) => fixes.map((fix) => ({ section, types, fix }));
const FIXERS = [
    ...each('builders', ANY, joinChecksum, renameCleaningCalls, renamed('ssh_key_path', 'ssh_private_key_file'), renamed('ssh_disable_agent', 'ssh_disable_agent_forwarding'), renamed('ssh_wait_timeout', 'ssh_timeout')),
    ...each('builders', AMAZON, renamed('shutdown_behaviour', 'shutdown_behavior'), renamed('enhanced_networking', 'ena_support'), chooseInterface, renamed('temporary_security_group_source_cidr', 'temporary_security_group_source_cidrs', (value) => [value]), (options) => take(options, 'spot_price_auto_product')),
    ...each('builders', /^docker$/, (options) => take(options, 'login_email')),
    ...each('builders', /^qemu$/, renamed('ssh_host_port_min', 'host_port_min'), renamed('ssh_host_port_max', 'host_port_max'), (options) => {
        if (typeof options.disk_size === 'number')
            options.disk_size = `${options.disk_size}M`;
    }),
    ...each('provisioners', /^powershell$/, dropEscapes),
    ...each('provisioners', /^ansible-local$/, renamed('galaxycommand', 'galaxy_command')),
    ...each('post-processors', /^docker-/, (options) => take(options, 'login_email')),
    ...each('post-processors', /^docker-tag$/, mergeTags),
    ...each('post-processors', /^manifest$/, renamed('filename', 'output')),
    ...each('post-processors', /^vagrant$/, gatherOverrides),
];
/** Replaces the options that Packer has retired. `text` is a JSON object. */
function fixTemplate(text) {
    const template = JSON.parse(text);
    for (const { section, types, fix } of FIXERS) {
        for (const component of [template[section]].flat(2)) {
            if (typeof component?.type === 'string' && types.test(component.type))
                fix(component);
        }
    }
    return `${JSON.stringify(template, undefined, 2)}\n`;
}

// EXTERNAL MODULE: ./src/cli/command.ts
var command = __webpack_require__(3567);
// EXTERNAL MODULE: ./src/cli/legacy-operand.ts
var legacy_operand = __webpack_require__(50503);
;// CONCATENATED MODULE: ./src/cli/commands/fix.ts






const fix_command = (0,command/* defineCommand */.N)({
    usage: '[flags] TEMPLATE',
    description: 'Prints a legacy JSON template with its retired options replaced. The file itself is not changed.',
    flags: { validate: { kind: 'switch', doc: "Check the template's sections too. This is the default." } },
    async run(invocation) {
        const { flags, session, printer } = invocation;
        const diagnostics = new diagnostic/* Diagnostics */.r();
        const file = await (0,legacy_operand/* readLegacyOperand */.H)(invocation, diagnostics);
        const isUnchecked = file && flags.validate === false && (0,json/* parseJson */.q)(file, diagnostics)?.kind === 'object';
        if (file && !isUnchecked)
            (0,legacy_document/* readDocument */.u)(file, diagnostics);
        if (!session.report(diagnostics).ok || file === undefined)
            return 1;
        printer.write(fixTemplate(file.text));
        return 0;
    },
});


/***/ }),

/***/ 50503:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   H: () => (/* binding */ readLegacyOperand)
/* harmony export */ });
/* harmony import */ var _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73342);
/* harmony import */ var _diagnostics_read_source_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(62830);
/* harmony import */ var _sdk_host_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(31424);
/* harmony import */ var _template_flags_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(1944);




/** The file of a command that takes only legacy templates. */
async function readLegacyOperand({ operands, session, terminal }, diagnostics) {
    const name = (0,_template_flags_js__WEBPACK_IMPORTED_MODULE_3__/* .onlyOperand */ .iW)(operands, 'a legacy JSON template');
    if (/\.pkr\.(?:hcl|json)$/.test(name))
        throw new _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_0__/* .Failure */ .HR(`"${name}" is HCL2. This command is for legacy JSON templates.`);
    if (name === '-')
        return (0,_diagnostics_read_source_js__WEBPACK_IMPORTED_MODULE_1__/* .decodeSource */ .E4)(await terminal.readAll(), { name: '<standard input>' }, diagnostics);
    return (0,_diagnostics_read_source_js__WEBPACK_IMPORTED_MODULE_1__/* .readSource */ .o$)({ name, path: (0,_sdk_host_js__WEBPACK_IMPORTED_MODULE_2__/* .hostPath */ .y)(session.host, name) }, diagnostics);
}


/***/ }),

/***/ 1944:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   KH: () => (/* binding */ JSON_FLAG),
/* harmony export */   ag: () => (/* binding */ requestOptions),
/* harmony export */   iW: () => (/* binding */ onlyOperand),
/* harmony export */   nq: () => (/* binding */ TEMPLATE_FLAGS),
/* harmony export */   sx: () => (/* binding */ templateRequest)
/* harmony export */ });
/* harmony import */ var _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73342);

/** For every command that loads a template. */
const TEMPLATE_FLAGS = {
    var: { kind: 'list', placeholder: 'NAME=VALUE', doc: 'Set a variable. May be repeated.' },
    'var-file': { kind: 'list', placeholder: 'FILE', doc: 'Read variables from an HCL or JSON file. May be repeated.' },
    'vars-in-order': { kind: 'switch', doc: 'In a legacy template, let a -var-file beat an earlier -var.' },
    'config-type': {
        kind: 'choice',
        choices: ['hcl2', 'json'],
        doc: 'The format of a template whose name does not tell it.',
    },
    only: { kind: 'names', placeholder: 'PATTERNS', doc: 'Take only the builds whose names match.' },
    except: {
        kind: 'names',
        placeholder: 'PATTERNS',
        doc: 'Leave out the builds and post-processors whose names match.',
    },
    'prefer-builtin': { kind: 'switch', doc: "Let built-in components stand in for HashiCorp's required plugins." },
    'ignore-prerelease-plugins': { kind: 'switch', doc: 'Pass over installed plugins whose version ends in -dev.' },
    'use-sequential-evaluation': {
        kind: 'switch',
        doc: 'Accepted for Packer: locals and data sources work in any order.',
    },
    strict: { kind: 'switch', doc: 'Fail on warnings too.' },
};
const JSON_FLAG = { json: { kind: 'switch', doc: 'Print the result as JSON.' } };
function onlyOperand(operands, what) {
    const [first, second] = operands;
    if (first === undefined)
        throw new _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_0__/* .Failure */ .HR(`Name ${what}. Use -h for help.`);
    if (second !== undefined)
        throw new _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_0__/* .Failure */ .HR(`Name just one: "${second}" follows "${first}". If it belongs to a flag, quote the flag's value.`);
    return first;
}
/** `-` reads the template from standard input. */
async function templateRequest(invocation) {
    const path = onlyOperand(invocation.operands, 'a template: a file, or a folder such as "."');
    return { ...requestOptions(invocation), path, ...(path === '-' && { content: await invocation.terminal.readAll() }) };
}
function requestOptions({ flags, given }) {
    const format = flags['config-type'] === 'json' ? 'legacy' : flags['config-type'];
    return {
        format,
        variables: given.flatMap(([name, text]) => variableSource(name, text)),
        varsInOrder: flags['vars-in-order'],
        only: flags.only,
        except: flags.except,
        preferBuiltin: flags['prefer-builtin'],
        ignorePrereleasePlugins: flags['ignore-prerelease-plugins'],
        strict: flags.strict,
    };
}
function variableSource(flag, text) {
    if (flag === 'var-file')
        return [{ kind: 'file', path: text }];
    if (flag !== 'var')
        return [];
    const equals = text.indexOf('=');
    // The text is not shown: it may be a secret whose name was left out.
    if (equals < 1)
        throw new _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_0__/* .Failure */ .HR('The flag -var takes NAME=VALUE, and one was given with no name and "=" in it.');
    return [{ kind: 'assignment', name: text.slice(0, equals), value: text.slice(equals + 1), origin: '-var' }];
}


/***/ }),

/***/ 52869:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   r: () => (/* binding */ Diagnostics)
/* harmony export */ });
/** Collects problems so that all independent ones are reported in one run. Repeats are kept once. */
class Diagnostics {
    #byIdentity = new Map();
    #errorCount = 0;
    add(diagnostic) {
        const { severity, summary, detail, subject } = diagnostic;
        if (severity === 'error')
            this.#errorCount++;
        const identity = JSON.stringify([severity, summary, detail, subject?.file.name, subject?.start, subject?.end]);
        if (!this.#byIdentity.has(identity))
            this.#byIdentity.set(identity, diagnostic);
    }
    addAll(diagnostics) {
        for (const diagnostic of diagnostics)
            this.add(diagnostic);
    }
    error(summary, detail, subject) {
        this.add({ severity: 'error', summary, detail, subject });
    }
    warning(summary, detail, subject) {
        this.add({ severity: 'warning', summary, detail, subject });
    }
    notice(summary, detail, subject) {
        this.add({ severity: 'notice', summary, detail, subject });
    }
    get all() {
        return [...this.#byIdentity.values()];
    }
    /** Counts repeats too, so a caller can tell whether the work it just did went wrong. */
    get errorCount() {
        return this.#errorCount;
    }
    get hasErrors() {
        return this.#errorCount > 0;
    }
}


/***/ }),

/***/ 10215:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Eo: () => (/* binding */ isName),
/* harmony export */   Hv: () => (/* binding */ OPEN_BRACE),
/* harmony export */   IQ: () => (/* binding */ PERCENT),
/* harmony export */   Ln: () => (/* binding */ ASTERISK),
/* harmony export */   N5: () => (/* binding */ MINUS),
/* harmony export */   R5: () => (/* binding */ trimSpaceStart),
/* harmony export */   Y5: () => (/* binding */ lineEndLength),
/* harmony export */   b9: () => (/* binding */ PLUS),
/* harmony export */   bC: () => (/* binding */ nameEnd),
/* harmony export */   du: () => (/* binding */ TILDE),
/* harmony export */   hr: () => (/* binding */ DOLLAR),
/* harmony export */   iH: () => (/* binding */ LESS_THAN),
/* harmony export */   id: () => (/* binding */ trimSpaceEnd),
/* harmony export */   jA: () => (/* binding */ QUOTE),
/* harmony export */   kR: () => (/* binding */ LINE_FEED),
/* harmony export */   o: () => (/* binding */ SLASH),
/* harmony export */   r_: () => (/* binding */ BACKSLASH),
/* harmony export */   rc: () => (/* binding */ CLOSE_BRACE),
/* harmony export */   t6: () => (/* binding */ SPACE),
/* harmony export */   u7: () => (/* binding */ CARRIAGE_RETURN),
/* harmony export */   v9: () => (/* binding */ HASH),
/* harmony export */   vT: () => (/* binding */ endOfLine),
/* harmony export */   wn: () => (/* binding */ TAB),
/* harmony export */   y0: () => (/* binding */ DOT),
/* harmony export */   yp: () => (/* binding */ isDigit)
/* harmony export */ });
const TAB = 0x09;
const LINE_FEED = 0x0a;
const CARRIAGE_RETURN = 0x0d;
const SPACE = 0x20;
const QUOTE = 0x22;
const HASH = 0x23;
const DOLLAR = 0x24;
const PERCENT = 0x25;
const ASTERISK = 0x2a;
const PLUS = 0x2b;
const MINUS = 0x2d;
const DOT = 0x2e;
const SLASH = 0x2f;
const LESS_THAN = 0x3c;
const BACKSLASH = 0x5c;
const OPEN_BRACE = 0x7b;
const CLOSE_BRACE = 0x7d;
const TILDE = 0x7e;
const UNDERSCORE = 0x5f;
const UNICODE_NAME = /[\p{ID_Start}_][\p{ID_Continue}-]*/uy;
const WHITE_SPACE = /\p{White_Space}/u;
function isDigit(code) {
    return code >= 0x30 && code <= 0x39;
}
function isAsciiNameStart(code) {
    return (code >= 0x61 && code <= 0x7a) || (code >= 0x41 && code <= 0x5a) || code === UNDERSCORE;
}
/** Where the name that begins at `start` ends; `start` itself if none begins there. */
function nameEnd(text, start) {
    let at = start;
    let code = text.charCodeAt(at);
    while (isAsciiNameStart(code) || (at > start && (isDigit(code) || code === MINUS)))
        code = text.charCodeAt(++at);
    if (!(code > 0x7f))
        return at;
    UNICODE_NAME.lastIndex = start;
    return UNICODE_NAME.test(text) ? UNICODE_NAME.lastIndex : start;
}
function isName(text) {
    return text !== '' && nameEnd(text, 0) === text.length;
}
/** The length of the line end at `at`: 1, 2, or 0 if there is none. */
function lineEndLength(text, at) {
    const code = text.charCodeAt(at);
    if (code === LINE_FEED)
        return 1;
    return code === CARRIAGE_RETURN && text.charCodeAt(at + 1) === LINE_FEED ? 2 : 0;
}
/** The offset of the next line end, or of the end of the text. */
function endOfLine(text, from) {
    const feed = text.indexOf('\n', from);
    if (feed === -1)
        return text.length;
    return feed > from && text.charCodeAt(feed - 1) === CARRIAGE_RETURN ? feed - 1 : feed;
}
/** Unicode's white space, which differs from that of `String.trimStart` in U+0085 and U+FEFF. */
function trimSpaceStart(text) {
    let start = 0;
    while (WHITE_SPACE.test(text.charAt(start)))
        start++;
    return text.slice(start);
}
function trimSpaceEnd(text) {
    let end = text.length;
    while (WHITE_SPACE.test(text.charAt(end - 1)))
        end--;
    return text.slice(0, end);
}


/***/ }),

/***/ 83593:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   q: () => (/* binding */ parseJson)
/* harmony export */ });
/* harmony import */ var _diagnostics_suggestion_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(60294);
/* harmony import */ var _characters_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(10215);
/* harmony import */ var _stray_character_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(93452);
/* harmony import */ var _syntax_problem_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(36242);




/** Strict JSON, with a range on every node. Stops at the first mistake. */
function parseJson(file, diagnostics) {
    return (0,_syntax_problem_js__WEBPACK_IMPORTED_MODULE_1__/* .reportingProblem */ .y2)(diagnostics, () => new JsonParser(file).document());
}
const NUMBER_LIKE = /[-+.\d][-+.\w]*/y;
const NUMBER = /^-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][-+]?\d+)?$/;
const ESCAPE = /\\(?:["\\/bfnrt]|u[\da-fA-F]{4})/y;
const LONE_SURROGATE = /\p{Surrogate}/gu;
const KEYWORDS = ['true', 'false', 'null'];
class JsonParser {
    #file;
    #text;
    #at = 0;
    constructor(file) {
        this.#file = file;
        this.#text = file.text;
    }
    document() {
        const node = this.#value(0);
        if (this.#peek() !== '')
            throw this.#unexpected('nothing more after the JSON value');
        return node;
    }
    #value(depth) {
        const next = this.#peek();
        const start = this.#at;
        if (next === '"')
            return { kind: 'string', value: this.#string(), range: this.#rangeFrom(start) };
        if (next !== '{' && next !== '[')
            return this.#number() ?? this.#keyword();
        if (depth >= _syntax_problem_js__WEBPACK_IMPORTED_MODULE_1__/* .MAX_NESTING */ .M1)
            throw (0,_syntax_problem_js__WEBPACK_IMPORTED_MODULE_1__/* .nestedTooDeeply */ .vR)(this.#file.range(start, start + 1));
        if (next === '[') {
            return { kind: 'array', items: this.#list(']', () => this.#value(depth + 1)), range: this.#rangeFrom(start) };
        }
        return { kind: 'object', properties: this.#list('}', () => this.#property(depth)), range: this.#rangeFrom(start) };
    }
    #list(closer, readItem) {
        const open = this.#at++;
        const items = [];
        while (!this.#accept(closer)) {
            if (this.#peek() === '') {
                const opener = this.#text.charAt(open);
                throw this.#problem(`This "${opener}" is never closed. Add the missing "${closer}".`, open);
            }
            if (items.length > 0) {
                const comma = this.#at;
                if (!this.#accept(','))
                    throw this.#unexpected(`a comma or "${closer}"`);
                if (this.#peek() === closer)
                    throw this.#problem('JSON allows no comma after the last item. Remove it.', comma);
            }
            items.push(readItem());
        }
        return items;
    }
    #property(depth) {
        if (this.#peek() !== '"')
            throw this.#unexpected('a property name in double quotes');
        const start = this.#at;
        const name = this.#string();
        const nameRange = this.#rangeFrom(start);
        if (!this.#accept(':'))
            throw this.#unexpected('":" after the property name');
        return { name, nameRange, value: this.#value(depth + 1) };
    }
    #string() {
        const start = this.#at++;
        let hasEscapes = false;
        for (let code; (code = this.#text.charCodeAt(this.#at)) !== _characters_js__WEBPACK_IMPORTED_MODULE_2__/* .QUOTE */ .jA;) {
            if (code === _characters_js__WEBPACK_IMPORTED_MODULE_2__/* .BACKSLASH */ .r_) {
                hasEscapes = true;
                if (this.#match(ESCAPE) !== undefined)
                    continue;
                throw this.#problem('This is not a JSON escape. For a backslash itself, write "\\\\".', this.#at, 2);
            }
            if (Number.isNaN(code) || _characters_js__WEBPACK_IMPORTED_MODULE_2__/* .lineEndLength */ .Y5(this.#text, this.#at) > 0) {
                throw this.#problem('This string has no closing quote (") on its line.', start, this.#at - start);
            }
            if (code < _characters_js__WEBPACK_IMPORTED_MODULE_2__/* .SPACE */ .t6) {
                const escape = JSON.stringify(String.fromCharCode(code));
                throw this.#problem(`A string cannot hold this control character. Write it as ${escape}.`, this.#at);
            }
            this.#at++;
        }
        this.#at++;
        if (!hasEscapes)
            return this.#text.slice(start + 1, this.#at - 1);
        return JSON.parse(this.#text.slice(start, this.#at)).replace(LONE_SURROGATE, '\ufffd');
    }
    #number() {
        const start = this.#at;
        const text = this.#match(NUMBER_LIKE);
        if (text === undefined)
            return undefined;
        if (NUMBER.test(text))
            return { kind: 'number', text, range: this.#rangeFrom(start) };
        throw this.#problem('This is not a JSON number. If it is meant as text, put it in double quotes.', start, text.length);
    }
    #keyword() {
        const start = this.#at;
        const word = this.#text.slice(start, _characters_js__WEBPACK_IMPORTED_MODULE_2__/* .nameEnd */ .bC(this.#text, start));
        if (word === '')
            throw this.#unexpected('a value');
        if (!KEYWORDS.includes(word)) {
            const detail = `Only true, false and null are written without quotes.${(0,_diagnostics_suggestion_js__WEBPACK_IMPORTED_MODULE_3__/* .didYouMean */ .a)(word, KEYWORDS)}`;
            throw this.#problem(detail, start, word.length);
        }
        this.#at += word.length;
        const range = this.#rangeFrom(start);
        return word === 'null' ? { kind: 'null', range } : { kind: 'bool', value: word === 'true', range };
    }
    /** Skips white space, and gives the next character; an empty string at the end. */
    #peek() {
        for (;; this.#at++) {
            const next = this.#text.charAt(this.#at);
            if (next !== ' ' && next !== '\n' && next !== '\t' && next !== '\r')
                return next;
        }
    }
    #accept(character) {
        const found = this.#peek() === character;
        if (found)
            this.#at++;
        return found;
    }
    #match(pattern) {
        pattern.lastIndex = this.#at;
        const text = pattern.exec(this.#text)?.[0];
        this.#at += text?.length ?? 0;
        return text;
    }
    #rangeFrom(start) {
        return this.#file.range(start, this.#at);
    }
    #unexpected(wanted) {
        const code = this.#text.codePointAt(this.#at);
        if (code === undefined)
            return this.#problem(`Expected ${wanted}, but found the end of the text.`, this.#at, 0);
        const found = String.fromCodePoint(code);
        const advice = found === '/' || found === '#' ? ' JSON has no comments.' : '';
        const detail = `Expected ${wanted}, but found ${found === '"' ? 'a string' : `"${found}"`}.${advice}`;
        const subject = this.#file.range(this.#at, this.#at + found.length);
        return (0,_stray_character_js__WEBPACK_IMPORTED_MODULE_0__/* .strayCharacter */ .d)(found, subject) ?? this.#problem(detail, this.#at, found.length);
    }
    #problem(detail, start, length = 1) {
        return new _syntax_problem_js__WEBPACK_IMPORTED_MODULE_1__/* .SyntaxProblem */ .bB('Invalid JSON', detail, this.#file.range(start, Math.min(start + length, this.#text.length)));
    }
}


/***/ }),

/***/ 93452:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   R: () => (/* binding */ invalidToken),
/* harmony export */   d: () => (/* binding */ strayCharacter)
/* harmony export */ });
/* harmony import */ var _syntax_problem_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(36242);

const ADVICE = [
    [
        /^[“”„‟‘’«»]/,
        'Curly quote',
        'This is a typographic ("curly") quote, as word processors and web pages make them. Use the straight quote (") instead.',
    ],
    [/^'/, 'Single quote', 'Strings go in double quotes ("), not in single quotes.'],
    [/^`/, 'Backtick', 'Strings go in double quotes ("), not in backticks.'],
    [/^[\u00a0\u202f\u2007]/, 'No-break space', 'This is a no-break space (CODE). Replace it with an ordinary space.'],
    [/^\r/, 'Stray carriage return', 'A line must end in LF or CRLF, not in a carriage return alone.'],
    [/^[\p{Z}\p{C}]/u, 'Invisible character', 'The invisible character CODE cannot stand here. Delete it.'],
    [/^[‐‑‒–—−]/, 'Typographic dash', 'This is a typographic dash (CODE). Use the plain "-" instead.'],
];
/** Explains a character that has no meaning where it stands, in terms that hold for native and JSON syntax alike. */
function strayCharacter(character, subject) {
    const advice = ADVICE.find(([pattern]) => pattern.test(character));
    if (advice === undefined)
        return undefined;
    const code = `U+${(character.codePointAt(0) ?? 0).toString(16).toUpperCase().padStart(4, '0')}`;
    return new _syntax_problem_js__WEBPACK_IMPORTED_MODULE_0__/* .SyntaxProblem */ .bB(advice[1], advice[2].replace('CODE', code), subject);
}
const NATIVE_ADVICE = new Map([
    [';', 'Put each argument on a line of its own, and use commas between the items of a list.'],
    ['&', 'The logical "and" is written "&&".'],
    ['|', 'The logical "or" is written "||".'],
    ['^', 'There is no such operator. For a power, use the function pow.'],
    ['$', 'An interpolation ("${...}") belongs inside a string. Outside one, write the expression alone.'],
    ['\\', 'A backslash does not continue a line. Put parentheses around an expression to spread it over lines.'],
]);
/** Explains a token of kind `invalid`. */
function invalidToken(text, subject) {
    if (text === '/*')
        return new _syntax_problem_js__WEBPACK_IMPORTED_MODULE_0__/* .SyntaxProblem */ .bB('Unclosed comment', 'This comment needs a "*/" to end it.', subject);
    if (text.startsWith('<<')) {
        const detail = 'A heredoc opens with "<<" or "<<-" and an unquoted marker, as in <<EOT. Nothing may follow on that line, not even a space.';
        return new _syntax_problem_js__WEBPACK_IMPORTED_MODULE_0__/* .SyntaxProblem */ .bB('Invalid heredoc', detail, subject);
    }
    const advice = NATIVE_ADVICE.get(text) ?? 'Remove it, or put the text in double quotes.';
    return (strayCharacter(text, subject) ??
        new _syntax_problem_js__WEBPACK_IMPORTED_MODULE_0__/* .SyntaxProblem */ .bB('Invalid character', `"${text}" has no meaning here. ${advice}`, subject));
}


/***/ }),

/***/ 36242:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   M1: () => (/* binding */ MAX_NESTING),
/* harmony export */   bB: () => (/* binding */ SyntaxProblem),
/* harmony export */   vR: () => (/* binding */ nestedTooDeeply),
/* harmony export */   y2: () => (/* binding */ reportingProblem)
/* harmony export */ });
/** How deep blocks, brackets, strings and directives may nest. Everything that walks a tree relies on it. */
const MAX_NESTING = 256;
/** Abandons what is being parsed, so that one mistake gives one error. Never leaves this folder. */
class SyntaxProblem extends Error {
    diagnostic;
    constructor(summary, detail, subject) {
        super(summary);
        this.diagnostic = { severity: 'error', summary, detail, subject };
    }
}
/** The result of `parse`, or nothing once the problem that stopped it has been reported. */
function reportingProblem(diagnostics, parse) {
    try {
        return parse();
    }
    catch (error) {
        if (!(error instanceof SyntaxProblem))
            throw error;
        diagnostics.add(error.diagnostic);
        return undefined;
    }
}
function nestedTooDeeply(subject) {
    const detail = `Blocks and expressions can nest up to ${MAX_NESTING} levels deep. Move inner parts into values of their own.`;
    return new SyntaxProblem('Nested too deeply', detail, subject);
}


/***/ }),

/***/ 26250:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   FJ: () => (/* binding */ parseConstraint),
/* harmony export */   Zy: () => (/* binding */ compareVersions),
/* harmony export */   ib: () => (/* binding */ satisfies),
/* harmony export */   ot: () => (/* binding */ parseVersion)
/* harmony export */ });
/** Versions and constraints as Packer reads them. npm's semver differs: here `~> 1` has no upper limit. */
const LABELS = String.raw `[0-9A-Za-z~-]*(?:\.[0-9A-Za-z~-]+)*`;
const VERSION = new RegExp(String.raw `^v?(\d+(?:\.\d+)*)(?:-(\d${LABELS})|-?([A-Za-z~-]${LABELS}))?(?:\+[0-9A-Za-z~-]${LABELS})?$`);
const OPERATOR = /^(?:!=|>=|<=|~>|[=<>])/;
/** Build metadata is accepted and dropped, since it plays no part in ordering. */
function parseVersion(text) {
    const [, segments, numbered, named] = VERSION.exec(text) ?? [];
    if (segments === undefined)
        return undefined;
    return { segments: segments.split('.').map(BigInt), prerelease: numbered ?? named ?? '' };
}
/** Undefined for malformed text, the empty string included. */
function parseConstraint(text) {
    const clauses = [];
    for (const clause of text.split(',').map((part) => part.trim())) {
        const operator = OPERATOR.exec(clause)?.[0];
        const version = parseVersion(clause.slice(operator?.length).trim());
        if (version === undefined)
            return undefined;
        clauses.push({ operator: operator ?? '=', version });
    }
    return clauses;
}
/** False for a malformed version. */
function satisfies(version, constraint) {
    const parsed = parseVersion(version);
    return parsed !== undefined && constraint.every((clause) => holds(parsed, clause.operator, clause.version));
}
function compareVersions(a, b) {
    return compareSegments(a, b) || comparePrereleases(a.prerelease, b.prerelease);
}
function holds(version, operator, bound) {
    const order = compareVersions(version, bound);
    // A range reaches a prerelease only by naming a prerelease of the same version.
    const inReach = version.prerelease === '' || (bound.prerelease !== '' && compareSegments(version, bound) === 0);
    switch (operator) {
        case '=':
            return order === 0;
        case '!=':
            return order !== 0;
        case '>':
            return inReach && order > 0;
        case '>=':
            return inReach && order >= 0;
        case '<':
            return inReach && order < 0;
        case '<=':
            return inReach && order <= 0;
        case '~>':
            return inReach && order >= 0 && sharesPinnedPart(version, bound);
    }
}
function sharesPinnedPart(version, bound) {
    if (bound.prerelease !== '' && version.prerelease === '')
        return false;
    return bound.segments.slice(0, -1).every((segment, index) => segment === (version.segments[index] ?? 0n));
}
function compareSegments(a, b) {
    for (let index = 0; index < Math.max(a.segments.length, b.segments.length); index++) {
        const order = compare(a.segments[index] ?? 0n, b.segments[index] ?? 0n);
        if (order !== 0)
            return order;
    }
    return 0;
}
function comparePrereleases(a, b) {
    if (a === '' || b === '')
        return Number(a === '') - Number(b === '');
    const [left, right] = [a.split('.'), b.split('.')];
    for (const [index, label] of left.entries()) {
        const other = right[index];
        const order = other === undefined ? 1 : compareLabels(label, other);
        if (order !== 0)
            return order;
    }
    return left.length - right.length;
}
/** Numbers go by value, and before words. */
function compareLabels(a, b) {
    const [aIsNumber, bIsNumber] = [/^\d+$/.test(a), /^\d+$/.test(b)];
    if (aIsNumber !== bIsNumber)
        return aIsNumber ? -1 : 1;
    return aIsNumber ? compare(BigInt(a), BigInt(b)) : compare(a, b);
}
function compare(a, b) {
    return Number(a > b) - Number(a < b);
}


/***/ }),

/***/ 65211:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   C: () => (/* binding */ readVariables),
/* harmony export */   u: () => (/* binding */ readDocument)
/* harmony export */ });
/* harmony import */ var _diagnostics_source_file_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(19386);
/* harmony import */ var _diagnostics_suggestion_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(60294);
/* harmony import */ var _hcl_syntax_json_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(83593);
/* harmony import */ var _required_version_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(74708);




const KEYS = [
    'builders',
    'description',
    'error-cleanup-provisioner',
    'min_packer_version',
    'post-processors',
    'provisioners',
    'push',
    'sensitive-variables',
    'variables',
];
/** Undefined when the text is no JSON object. Other mistakes are reported, and the part at fault is left out. */
function readDocument(file, diagnostics) {
    const root = (0,_hcl_syntax_json_js__WEBPACK_IMPORTED_MODULE_0__/* .parseJson */ .q)(file, diagnostics);
    const properties = root && propertiesOf(root, 'A template', diagnostics);
    if (root === undefined || properties === undefined)
        return undefined;
    const sections = new Map();
    for (const { name, nameRange, value } of properties) {
        // Packer matches these without regard to case.
        if (KEYS.includes(name.toLowerCase()))
            sections.set(name.toLowerCase(), value);
        else if (!name.startsWith('_'))
            diagnostics.error('Unknown key', whyUnknown(name), nameRange);
    }
    const push = sections.get('push');
    if (push)
        diagnostics.warning('Unused section', '"push" belongs to a command that Packer no longer has.', push.range);
    const version = sections.get('min_packer_version');
    const minimumVersion = version && scalarText(version, '"min_packer_version"', diagnostics);
    if (version && minimumVersion)
        (0,_required_version_js__WEBPACK_IMPORTED_MODULE_1__/* .checkRequiredVersion */ .o)(`>= ${minimumVersion}`, version.range, diagnostics);
    const list = (key) => itemsOf(sections.get(key), `"${key}"`, diagnostics);
    const components = (nodes, kind) => nodes.flatMap((node) => readComponent(node, kind, diagnostics) ?? []);
    const [description, variables, onError] = ['description', 'variables', 'error-cleanup-provisioner'].map((key) => {
        const node = sections.get(key);
        return node?.kind === 'null' ? undefined : node;
    });
    return {
        description: description && scalarText(description, '"description"', diagnostics),
        minimumVersion,
        comments: properties.filter(({ name }) => name.startsWith('_')),
        variables: variables ? readVariables(variables, '"variables"', diagnostics) : [],
        sensitiveNames: new Set(list('sensitive-variables').flatMap((node) => scalarText(node, 'A name', diagnostics) ?? [])),
        builders: components(list('builders'), 'builder'),
        provisioners: components(list('provisioners'), 'provisioner'),
        errorCleanupProvisioner: onError && readComponent(onError, 'provisioner', diagnostics),
        postProcessorChains: list('post-processors').map((node) => components(node.kind === 'array' ? node.items : [node], 'post-processor')),
    };
}
/** The `variables` section, or a var-file. */
function readVariables(node, what, diagnostics) {
    if (node.kind !== 'object')
        propertiesOf(node, what, diagnostics);
    // Var-files in use repeat names, and the last one counts.
    return (node.kind === 'object' ? node.properties : []).map(({ name, nameRange, value }) => ({
        name,
        nameRange,
        text: value.kind === 'null' ? undefined : (scalarText(value, `The variable "${name}"`, diagnostics) ?? ''),
        range: value.range,
    }));
}
function whyUnknown(name) {
    const isHcl2 = ['source', 'build', 'variable', 'locals', 'packer'].includes(name);
    const advice = isHcl2
        ? ' If this is HCL2 in JSON syntax, end its name in .pkr.json.'
        : ' A comment\'s key starts with "_".';
    return `A legacy template has no section called "${name}".${(0,_diagnostics_suggestion_js__WEBPACK_IMPORTED_MODULE_2__/* .didYouMean */ .a)(name, KEYS) || advice}`;
}
function readComponent(node, kind, diagnostics) {
    if (node.kind === 'string' && kind === 'post-processor')
        return { type: node.value, typeRange: node.range, options: [] };
    const properties = propertiesOf(node, `A ${kind}`, diagnostics);
    if (properties === undefined)
        return undefined;
    const type = properties.find(({ name }) => name === 'type')?.value;
    if (type?.kind === 'string' && type.value !== '') {
        return { type: type.value, typeRange: type.range, options: properties.filter(({ name }) => name !== 'type') };
    }
    diagnostics.error('Missing type', `Every ${kind} needs a "type" that names it.`, type?.range ?? openingOf(node));
    return undefined;
}
function propertiesOf(node, what, diagnostics) {
    if (node.kind !== 'object') {
        reportKind(what, 'an object', node, diagnostics);
        return undefined;
    }
    const seen = new Map();
    for (const property of node.properties) {
        const { name, nameRange } = property;
        const earlier = seen.get(name);
        if (earlier === undefined)
            seen.set(name, property);
        else if (!name.startsWith('_')) {
            diagnostics.error('Duplicate key', `"${name}" is already set on ${(0,_diagnostics_source_file_js__WEBPACK_IMPORTED_MODULE_3__/* .describePlace */ .df)(earlier.nameRange)}.`, nameRange);
        }
    }
    return [...seen.values()];
}
function itemsOf(node, what, diagnostics) {
    if (node?.kind === 'array')
        return node.items;
    if (node !== undefined && node.kind !== 'null')
        reportKind(what, 'an array', node, diagnostics);
    return [];
}
function scalarText(node, what, diagnostics) {
    if (node.kind === 'string' || node.kind === 'bool')
        return String(node.value);
    if (node.kind === 'number')
        return node.text;
    if (node.kind !== 'null')
        reportKind(what, 'a string', node, diagnostics);
    return undefined;
}
function reportKind(what, wanted, node, diagnostics) {
    diagnostics.error('Wrong kind of JSON value', `${what} must be ${wanted}.`, openingOf(node));
}
function openingOf({ range }) {
    return range.file.range(range.start, range.start + 1);
}


/***/ }),

/***/ 74708:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   a: () => (/* binding */ readConstraint),
/* harmony export */   o: () => (/* binding */ checkRequiredVersion)
/* harmony export */ });
/* harmony import */ var _sdk_version_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(13160);
/* harmony import */ var _sdk_version_constraint_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(26250);


function readConstraint(text, range, diagnostics) {
    const constraint = (0,_sdk_version_constraint_js__WEBPACK_IMPORTED_MODULE_0__/* .parseConstraint */ .FJ)(text);
    if (constraint !== undefined)
        return constraint;
    const detail = `"${text}" is not a version constraint. Write one such as ">= 1.7.0" or "~> 1.2, != 1.2.3".`;
    diagnostics.error('Invalid version constraint', detail, range);
    return undefined;
}
function checkRequiredVersion(text, range, diagnostics) {
    const constraint = readConstraint(text, range, diagnostics);
    if (constraint === undefined || (0,_sdk_version_constraint_js__WEBPACK_IMPORTED_MODULE_0__/* .satisfies */ .ib)(_sdk_version_js__WEBPACK_IMPORTED_MODULE_1__/* .PACKER_VERSION */ .s, constraint))
        return;
    const detail = `The template asks for Packer "${text}", and this release of Packwright stands in for Packer ${_sdk_version_js__WEBPACK_IMPORTED_MODULE_1__/* .PACKER_VERSION */ .s}.`;
    diagnostics.error('Unsupported Packer version', detail, range);
}


/***/ })

};
;
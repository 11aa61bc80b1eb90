"use strict";
exports.id = 482;
exports.ids = [482];
exports.modules = {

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

/***/ 38910:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   A: () => (/* binding */ unlessEmpty),
/* harmony export */   v: () => (/* binding */ firstSet)
/* harmony export */ });
/** AWS's tools take an empty setting for one that is not there. */
function firstSet(...candidates) {
    return candidates.find((candidate) => candidate !== undefined && candidate !== '');
}
/** The SDK sends an empty list as a parameter with no value, which some calls refuse and others read as "remove all". */
function unlessEmpty(items) {
    return items === undefined || items.length === 0 ? undefined : [...items];
}


/***/ }),

/***/ 89273:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  r: () => (/* binding */ awsClientConfig),
  a: () => (/* binding */ openAwsSession)
});

// EXTERNAL MODULE: ./node_modules/@aws-sdk/core/dist-cjs/submodules/client/index.js
var client = __webpack_require__(5152);
// EXTERNAL MODULE: ./src/diagnostics/failure.ts
var failure = __webpack_require__(73342);
// EXTERNAL MODULE: ./src/sdk/aws/access.ts
var aws_access = __webpack_require__(38910);
// EXTERNAL MODULE: external "node:fs/promises"
var promises_ = __webpack_require__(51455);
var promises_default = /*#__PURE__*/__webpack_require__.n(promises_);
// EXTERNAL MODULE: ./node_modules/@smithy/node-http-handler/dist-cjs/index.js
var dist_cjs = __webpack_require__(61279);
// EXTERNAL MODULE: ./src/sdk/host.ts
var sdk_host = __webpack_require__(31424);
// EXTERNAL MODULE: ./src/sdk/http/proxy.ts
var proxy = __webpack_require__(91505);
;// CONCATENATED MODULE: ./src/sdk/aws/connection.ts






const DEFAULT_RETRIES = 10;
const TIMEOUTS = { connectionTimeout: 30_000, socketTimeout: 120_000 };
async function connectionsFor(host, access, settings) {
    const tls = { ca: await readCaBundle(host, settings), rejectUnauthorized: access.insecureSkipTlsVerify !== true };
    const handlers = new Map();
    // Which proxy applies depends on the address, and that is known only once the SDK has made a request.
    const requestHandler = {
        async handle(request, options) {
            const url = new URL(`${request.protocol}//${request.hostname}:${request.port ?? ''}`);
            let handler = handlers.get(url.origin);
            if (handler === undefined) {
                const agent = (0,proxy/* agentFor */.Pf)(url, host, tls);
                handler = new dist_cjs.NodeHttpHandler({ ...TIMEOUTS, httpAgent: agent, httpsAgent: agent });
                handlers.set(url.origin, handler);
            }
            return handler.handle(request, options);
        },
        updateHttpClientConfig: () => undefined,
        httpHandlerConfigs: () => TIMEOUTS,
    };
    return (service, region, endpoint) => ({
        region,
        endpoint: checkedEndpoint((0,aws_access/* firstSet */.v)(endpoint, settings.endpointOf(service)), service),
        // They were read above, from the host; the SDK would read them again from the process.
        ignoreConfiguredEndpointUrls: true,
        useFipsEndpoint: settings.get('use_fips_endpoint')?.toLowerCase() === 'true',
        useDualstackEndpoint: settings.get('use_dualstack_endpoint')?.toLowerCase() === 'true',
        maxAttempts: (access.maxRetries ?? DEFAULT_RETRIES) + 1,
        retryMode: settings.get('retry_mode') ?? 'standard',
        requestHandler,
    });
}
function checkedEndpoint(endpoint, service) {
    if (endpoint === undefined || (/^https?:\/\//i.test(endpoint) && URL.canParse(endpoint)))
        return endpoint;
    throw new failure/* Failure */.HR(`The endpoint "${endpoint}" that is set for ${service} is not an http:// or https:// address.`);
}
async function readCaBundle(host, settings) {
    const file = settings.get('ca_bundle');
    if (file === undefined)
        return undefined;
    try {
        return await promises_default().readFile((0,sdk_host/* hostPathWithHome */.D)(host, file));
    }
    catch (error) {
        throw new failure/* Failure */.HR(`Cannot read the AWS CA bundle "${file}": ${(0,failure/* fileProblem */.Wj)(error)}.`, { cause: error });
    }
}

// EXTERNAL MODULE: ./node_modules/@aws-sdk/client-sts/dist-cjs/index.js
var client_sts_dist_cjs = __webpack_require__(71695);
// EXTERNAL MODULE: ./node_modules/@aws-sdk/credential-providers/dist-cjs/index.js
var credential_providers_dist_cjs = __webpack_require__(29719);
;// CONCATENATED MODULE: ./src/sdk/aws/credentials.ts





const CREDENTIAL_KEYS = ['aws_access_key_id', 'role_arn', 'credential_process', 'sso_account_id', 'login_session'];
const NO_CREDENTIALS = 'No AWS credentials were found. Set AWS_ACCESS_KEY_ID and AWS_SECRET_ACCESS_KEY, name a profile, or use a role ' +
    '(in a workflow, aws-actions/configure-aws-credentials does that)';
/** Temporary credentials are renewed before they expire, so a build may outlast them. */
function credentialsFor(host, access, settings, sts) {
    const own = ownCredentials(host, access, settings, sts);
    return access.assumeRole === undefined ? own : assumedCredentials(access.assumeRole, own, sts);
}
/** In the order of AWS's SDK for Go, which Packer's plugins use: there, keys in the environment beat `AWS_PROFILE`. */
function ownCredentials(host, access, settings, sts) {
    const profileFirst = (0,aws_access/* firstSet */.v)(access.profile) !== undefined;
    return (fromKeys(access.accessKey, access.secretKey, access.token) ??
        (profileFirst ? fromProfile(access, settings, sts) : undefined) ??
        fromKeys((0,aws_access/* firstSet */.v)(host.env.AWS_ACCESS_KEY_ID, host.env.AWS_ACCESS_KEY), (0,aws_access/* firstSet */.v)(host.env.AWS_SECRET_ACCESS_KEY, host.env.AWS_SECRET_KEY), host.env.AWS_SESSION_TOKEN) ??
        fromWebIdentity(host, sts) ??
        fromProfile(access, settings, sts) ??
        fromContainer(host) ??
        fromInstance(host, access));
}
function fromKeys(accessKeyId = '', secretAccessKey = '', token = '') {
    if (accessKeyId === '' || secretAccessKey === '')
        return undefined;
    return () => Promise.resolve({ accessKeyId, secretAccessKey, sessionToken: (0,aws_access/* firstSet */.v)(token) });
}
function fromProfile({ mfaCode }, settings, sts) {
    if (!CREDENTIAL_KEYS.some((key) => settings.inProfile(key)))
        return undefined;
    const provider = (0,credential_providers_dist_cjs/* fromIni */.nJ)({
        ...settings.files,
        clientConfig: { requestHandler: sts.requestHandler },
        roleAssumer: (0,client_sts_dist_cjs/* getDefaultRoleAssumer */.cz)(sts),
        roleAssumerWithWebIdentity: (0,client_sts_dist_cjs/* getDefaultRoleAssumerWithWebIdentity */.I$)(sts),
        mfaCodeProvider: mfaCode === undefined || mfaCode === '' ? undefined : () => Promise.resolve(mfaCode),
    });
    return explained(`The AWS profile "${settings.files.profile}" gave no credentials`, provider);
}
function fromWebIdentity(host, sts) {
    const tokenFile = (0,aws_access/* firstSet */.v)(host.env.AWS_WEB_IDENTITY_TOKEN_FILE);
    if (tokenFile === undefined)
        return undefined;
    const provider = (0,credential_providers_dist_cjs/* fromTokenFile */.Cq)({
        webIdentityTokenFile: (0,sdk_host/* hostPath */.y)(host, tokenFile),
        roleArn: host.env.AWS_ROLE_ARN,
        roleSessionName: (0,aws_access/* firstSet */.v)(host.env.AWS_ROLE_SESSION_NAME) ?? 'packwright',
        roleAssumerWithWebIdentity: (0,client_sts_dist_cjs/* getDefaultRoleAssumerWithWebIdentity */.I$)(sts),
    });
    return explained('AWS_WEB_IDENTITY_TOKEN_FILE and AWS_ROLE_ARN gave no credentials', provider);
}
function fromContainer({ env }) {
    const relativeUri = (0,aws_access/* firstSet */.v)(env.AWS_CONTAINER_CREDENTIALS_RELATIVE_URI);
    const fullUri = (0,aws_access/* firstSet */.v)(env.AWS_CONTAINER_CREDENTIALS_FULL_URI);
    if (relativeUri === undefined && fullUri === undefined)
        return undefined;
    const provider = (0,credential_providers_dist_cjs/* fromHttp */.bn)({
        awsContainerCredentialsRelativeUri: relativeUri,
        awsContainerCredentialsFullUri: fullUri,
        awsContainerAuthorizationToken: env.AWS_CONTAINER_AUTHORIZATION_TOKEN,
        awsContainerAuthorizationTokenFile: env.AWS_CONTAINER_AUTHORIZATION_TOKEN_FILE,
    });
    return explained("The container's credential endpoint gave no credentials", provider);
}
function fromInstance({ env }, access) {
    if (access.skipMetadataApi === true || env.AWS_EC2_METADATA_DISABLED?.toLowerCase() === 'true') {
        return () => Promise.reject(new failure/* Failure */.HR(`${NO_CREDENTIALS}.`));
    }
    return explained(`${NO_CREDENTIALS}. The instance metadata service was asked too`, (0,credential_providers_dist_cjs/* fromInstanceMetadata */.DS)());
}
function assumedCredentials(role, own, sts) {
    const provider = (0,credential_providers_dist_cjs/* fromTemporaryCredentials */.ss)({
        masterCredentials: own,
        clientConfig: sts,
        params: {
            RoleArn: role.roleArn,
            RoleSessionName: (0,aws_access/* firstSet */.v)(role.sessionName) ?? 'packwright',
            DurationSeconds: role.durationSeconds,
            ExternalId: (0,aws_access/* firstSet */.v)(role.externalId),
            Policy: (0,aws_access/* firstSet */.v)(role.policy),
            PolicyArns: (0,aws_access/* unlessEmpty */.A)(role.policyArns?.map((arn) => ({ arn }))),
            Tags: (0,aws_access/* unlessEmpty */.A)(Object.entries(role.tags ?? {}).map(([Key, Value]) => ({ Key, Value }))),
            TransitiveTagKeys: (0,aws_access/* unlessEmpty */.A)(role.transitiveTagKeys),
        },
    });
    return explained(`Cannot assume the role "${role.roleArn}"`, provider);
}
function explained(problem, provider) {
    return async (properties) => {
        try {
            return await provider(properties);
        }
        catch (error) {
            throw error instanceof failure/* Failure */.HR ? error : new failure/* Failure */.HR(`${problem}: ${(0,failure/* messageOf */.bD)(error)}`, { cause: error });
        }
    };
}

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
var external_node_path_default = /*#__PURE__*/__webpack_require__.n(external_node_path_);
// EXTERNAL MODULE: ./node_modules/@smithy/core/dist-cjs/submodules/config/index.js
var config = __webpack_require__(47291);
;// CONCATENATED MODULE: ./src/sdk/aws/shared-settings.ts





async function readSharedSettings(host, access) {
    const { env } = host;
    const located = (name, ...given) => (0,sdk_host/* hostPathWithHome */.D)(host, (0,aws_access/* firstSet */.v)(...given) ?? external_node_path_default().join(host.homeDir, '.aws', name));
    const files = {
        filepath: located('credentials', access.sharedCredentialsFile, env.AWS_SHARED_CREDENTIALS_FILE),
        configFilepath: located('config', env.AWS_CONFIG_FILE),
        profile: (0,aws_access/* firstSet */.v)(access.profile, env.AWS_PROFILE, env.AWS_DEFAULT_PROFILE) ?? 'default',
    };
    const sections = await (0,config.parseKnownFiles)(files);
    const profile = Object.hasOwn(sections, files.profile) ? sections[files.profile] : undefined;
    if (profile === undefined && (0,aws_access/* firstSet */.v)(access.profile) !== undefined) {
        throw new failure/* Failure */.HR(`The AWS profile "${files.profile}" is in neither "${files.filepath}" nor "${files.configFilepath}".`);
    }
    const get = (key) => (0,aws_access/* firstSet */.v)(env[`AWS_${key.toUpperCase()}`], profile?.[key]);
    return {
        files,
        get,
        inProfile: (key) => profile?.[key] !== undefined,
        endpointOf(service) {
            if (get('ignore_configured_endpoint_urls')?.toLowerCase() === 'true')
                return undefined;
            const key = service.replaceAll(' ', '_');
            return (0,aws_access/* firstSet */.v)(env[`AWS_ENDPOINT_URL_${key.toUpperCase()}`], env.AWS_ENDPOINT_URL, sections[`services.${profile?.services ?? ''}`]?.[`${key.toLowerCase()}.endpoint_url`], profile?.endpoint_url);
        },
    };
}

;// CONCATENATED MODULE: ./src/sdk/aws/client-config.ts






/** For work that needs a single client. This module loads the SDK: import it on use. */
async function awsClientConfig(host, options) {
    return (await openAwsSession(host, options)).clientConfig(options.service);
}
/** Sends nothing: credentials are fetched by the first request. */
async function openAwsSession(host, access) {
    // The notice is about later releases of the SDK. Ours is bundled, so the user could do nothing about it.
    client.state.warningEmitted = true;
    const settings = await readSharedSettings(host, access);
    const region = (0,aws_access/* firstSet */.v)(access.region, host.env.AWS_REGION, host.env.AWS_DEFAULT_REGION, settings.get('region'));
    if (region === undefined) {
        throw new failure/* Failure */.HR('No AWS region is set. Name one in the template, in AWS_REGION or in the profile.');
    }
    const connect = await connectionsFor(host, access, settings);
    const credentials = credentialsFor(host, access, settings, connect('STS', region));
    return {
        region,
        clientConfig: (service, target) => ({
            ...connect(service, target?.region ?? region, target?.endpoint),
            credentials,
        }),
    };
}


/***/ }),

/***/ 91505:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Pf: () => (/* binding */ agentFor),
/* harmony export */   YR: () => (/* binding */ parseProxy),
/* harmony export */   iJ: () => (/* binding */ proxyFor),
/* harmony export */   r_: () => (/* binding */ agentThrough)
/* harmony export */ });
/* harmony import */ var node_http__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(37067);
/* harmony import */ var node_http__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_http__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_https__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(44708);
/* harmony import */ var node_https__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_https__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_net__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(77030);
/* harmony import */ var node_net__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(node_net__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var node_tls__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(41692);
/* harmony import */ var node_tls__WEBPACK_IMPORTED_MODULE_3___default = /*#__PURE__*/__webpack_require__.n(node_tls__WEBPACK_IMPORTED_MODULE_3__);
/* harmony import */ var http_proxy_agent__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(81970);
/* harmony import */ var http_proxy_agent__WEBPACK_IMPORTED_MODULE_4___default = /*#__PURE__*/__webpack_require__.n(http_proxy_agent__WEBPACK_IMPORTED_MODULE_4__);
/* harmony import */ var https_proxy_agent__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(3669);
/* harmony import */ var https_proxy_agent__WEBPACK_IMPORTED_MODULE_5___default = /*#__PURE__*/__webpack_require__.n(https_proxy_agent__WEBPACK_IMPORTED_MODULE_5__);
/* harmony import */ var _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(73342);







/** An agent that reaches `url` directly, or through the proxy that the environment names for it. */
function agentFor(url, host, tls) {
    const target = new URL(url);
    return agentThrough(proxyFor(target, host.env), target, tls);
}
function agentThrough(proxy, target, tls = {}) {
    if (target.protocol !== 'https:')
        return proxy === undefined ? new (node_http__WEBPACK_IMPORTED_MODULE_0___default().Agent)() : new http_proxy_agent__WEBPACK_IMPORTED_MODULE_4__.HttpProxyAgent(proxy);
    return proxy === undefined ? new (node_https__WEBPACK_IMPORTED_MODULE_1___default().Agent)(tls) : new TunnelAgent(proxy, tls);
}
/** Go's rules, which are Packer's: upper case wins, and the machine itself is never reached through a proxy. */
function proxyFor(url, env) {
    const spellings = (name) => [name, name.toLowerCase()].filter((spelling) => env[spelling]);
    const [variable] = spellings(url.protocol === 'https:' ? 'HTTPS_PROXY' : 'HTTP_PROXY');
    if (variable === undefined)
        return undefined;
    const exceptions = (env[spellings('NO_PROXY')[0] ?? 'NO_PROXY'] ?? '').toLowerCase().split(',');
    const hostname = unbracketed(url.hostname);
    const port = url.port || (url.protocol === 'https:' ? '443' : '80');
    const isDirect = [...(hostname === 'localhost' ? ['*'] : ['127.0.0.0/8', '::1']), ...exceptions].some((entry) => covers(entry.trim(), hostname, port));
    return isDirect ? undefined : parseProxy(variable, env[variable] ?? '');
}
/** The value is left out of the message, since it may hold a password. */
function parseProxy(variable, value) {
    const address = value.includes('://') ? value : `http://${value}`;
    const proxy = URL.canParse(address) ? new URL(address) : undefined;
    if (proxy?.protocol === 'http:' || proxy?.protocol === 'https:')
        return proxy;
    throw new _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_6__/* .Failure */ .HR(`${variable} must be the address of an HTTP or HTTPS proxy, such as http://proxy:3128.`);
}
/** An entry is `*`, an address range, or an address or domain with an optional port. */
function covers(entry, hostname, port) {
    if (entry === '*')
        return true;
    const [, name = entry, onlyPort = port] = /^(\[.*\]|[^:]*):(\d+)$/.exec(entry) ?? [];
    if (name === '' || onlyPort !== port)
        return false;
    if (node_net__WEBPACK_IMPORTED_MODULE_2___default().isIP(hostname) !== 0)
        return coversAddress(unbracketed(name), hostname);
    // `example.com` covers itself and what is below it; `.example.com` and `*.example.com` only what is below.
    const domain = name.replace(/^\*\./, '.');
    return domain.startsWith('.') ? hostname.endsWith(domain) : `.${hostname}`.endsWith(`.${domain}`);
}
function coversAddress(range, address) {
    const [, base = range, bits] = /^(.*)\/(\d+)$/.exec(range) ?? [];
    const familyOf = (text) => (node_net__WEBPACK_IMPORTED_MODULE_2___default().isIPv4(text) ? 'ipv4' : 'ipv6');
    const allBits = node_net__WEBPACK_IMPORTED_MODULE_2___default().isIPv4(base) ? 32 : 128;
    if (node_net__WEBPACK_IMPORTED_MODULE_2___default().isIP(base) === 0 || Number(bits ?? 0) > allBits)
        return false;
    const list = new (node_net__WEBPACK_IMPORTED_MODULE_2___default().BlockList)();
    list.addSubnet(base, Number(bits ?? allBits), familyOf(base));
    return list.check(address, familyOf(address));
}
function unbracketed(hostname) {
    return hostname.replace(/^\[(.*)\]$/, '$1');
}
/** The library would give TLS options to the proxy's connection, and check an IP address against the proxy's name. */
class TunnelAgent extends https_proxy_agent__WEBPACK_IMPORTED_MODULE_5__.HttpsProxyAgent {
    #tls;
    constructor(proxy, tls) {
        super(proxy);
        this.#tls = tls;
    }
    connect(...[request, options]) {
        const name = this.#tls.servername ?? options.host ?? '';
        return super.connect(request, {
            ...options,
            ...this.#tls,
            secureEndpoint: true,
            checkServerIdentity: (_, certificate) => (0,node_tls__WEBPACK_IMPORTED_MODULE_3__.checkServerIdentity)(name, certificate),
        });
    }
}


/***/ }),

/***/ 3145:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Je: () => (/* binding */ stringOf),
/* harmony export */   Pf: () => (/* binding */ fieldsOf),
/* harmony export */   SF: () => (/* binding */ textAtKey),
/* harmony export */   r8: () => (/* binding */ parseQuietly)
/* harmony export */ });
/* harmony import */ var _diagnostics_diagnostic_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(52869);
/* harmony import */ var _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73342);
/* harmony import */ var _diagnostics_source_file_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(19386);
/* harmony import */ var _diagnostics_suggestion_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(60294);
/* harmony import */ var _hcl_syntax_json_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(83593);





/** Not `JSON.parse`, which rounds a long number and quotes the text in its errors. */
function parseQuietly(text) {
    return (0,_hcl_syntax_json_js__WEBPACK_IMPORTED_MODULE_1__/* .parseJson */ .q)(new _diagnostics_source_file_js__WEBPACK_IMPORTED_MODULE_2__/* .SourceFile */ .sC('answer', text), new _diagnostics_diagnostic_js__WEBPACK_IMPORTED_MODULE_3__/* .Diagnostics */ .r());
}
/** Undefined for anything but an object. */
function fieldsOf(node) {
    return node?.kind === 'object' ? new Map(node.properties.map(({ name, value }) => [name, value])) : undefined;
}
function stringOf(node) {
    return node?.kind === 'string' ? node.value : undefined;
}
/** `owner` starts a sentence: `The Vault secret "a/b"`. */
function textAtKey(fields, key, owner) {
    const node = fields.get(key);
    switch (node?.kind) {
        case undefined:
            throw new _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_0__/* .Failure */ .HR(`${owner} has no key "${key}".${(0,_diagnostics_suggestion_js__WEBPACK_IMPORTED_MODULE_4__/* .didYouMean */ .a)(key, fields.keys())}`);
        case 'string':
            return node.value;
        case 'number':
            return node.text;
        case 'bool':
            return String(node.value);
        default:
            throw new _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_0__/* .Failure */ .HR(`${owner} has a JSON ${node?.kind ?? ''} under "${key}", where text is needed.`);
    }
}


/***/ }),

/***/ 482:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   openSecretsManager: () => (/* binding */ openSecretsManager)
/* harmony export */ });
/* harmony import */ var _aws_sdk_client_secrets_manager__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(12994);
/* harmony import */ var _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73342);
/* harmony import */ var _sdk_aws_client_config_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(89273);
/* harmony import */ var _json_fields_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(3145);




/** The SDK's own default. Builders wait out a busy API for longer; here the user would wait for an error. */
const RETRIES = 2;
const REFUSALS = /AccessDenied|UnrecognizedClient|InvalidClientTokenId|Signature|ExpiredToken|Forbidden|AuthFailure/;
async function openSecretsManager(host) {
    const config = await (0,_sdk_aws_client_config_js__WEBPACK_IMPORTED_MODULE_1__/* .awsClientConfig */ .r)(host, { service: 'Secrets Manager', maxRetries: RETRIES });
    const client = new _aws_sdk_client_secrets_manager__WEBPACK_IMPORTED_MODULE_3__/* .SecretsManagerClient */ ._H(config);
    return {
        async read(name, signal) {
            if (name === '')
                throw new _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_0__/* .Failure */ .HR('The name of the secret is empty.');
            const command = new _aws_sdk_client_secrets_manager__WEBPACK_IMPORTED_MODULE_3__/* .GetSecretValueCommand */ .d2({ SecretId: name, VersionStage: 'AWSCURRENT' });
            const { SecretString: text } = await client.send(command, { abortSignal: signal }).catch((error) => {
                signal.throwIfAborted();
                throw error instanceof _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_0__/* .Failure */ .HR ? error : new _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_0__/* .Failure */ .HR(explain(error, name, config.region), { cause: error });
            });
            const owner = `The Secrets Manager secret "${name}"`;
            if (text === undefined)
                throw new _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_0__/* .Failure */ .HR(`${owner} is binary, where text is needed.`);
            return { value: (key) => (key === undefined ? text : pick(text, key, owner)) };
        },
    };
}
/** As in Packer, a secret that is plain text is returned whole whatever the key. */
function pick(text, key, owner) {
    const fields = (0,_json_fields_js__WEBPACK_IMPORTED_MODULE_2__/* .fieldsOf */ .Pf)((0,_json_fields_js__WEBPACK_IMPORTED_MODULE_2__/* .parseQuietly */ .r8)(text));
    if (fields === undefined)
        return text;
    if (key === '' && fields.size > 1) {
        throw new _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_0__/* .Failure */ .HR(`${owner} has ${fields.size} keys. Name one, or read it whole with aws_secretsmanager_raw.`);
    }
    return (0,_json_fields_js__WEBPACK_IMPORTED_MODULE_2__/* .textAtKey */ .SF)(fields, key === '' ? ([...fields.keys()][0] ?? '') : key, owner);
}
function explain(error, name, region) {
    const kind = error instanceof Error ? error.name : 'Error';
    if (kind === 'ResourceNotFoundException')
        return `Secrets Manager has no secret "${name}" in ${region}.`;
    // The service's own text can quote the signed request, session token included.
    if (REFUSALS.test(kind)) {
        return `Secrets Manager refused the credentials for "${name}" (${kind}). They need secretsmanager:GetSecretValue.`;
    }
    // A parser's message quotes the answer.
    if (error instanceof SyntaxError)
        return `The answer for "${name}" does not seem to come from Secrets Manager.`;
    const reason = (0,_diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_0__/* .messageOf */ .bD)(error).replace(/\.$/, '');
    if ((0,_diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_0__/* .codeOf */ .$N)(error) !== undefined || kind === 'TimeoutError')
        return `Cannot reach Secrets Manager in ${region}: ${reason}.`;
    return `Secrets Manager could not read "${name}" (${kind}: ${reason}).`;
}


/***/ })

};
;
"use strict";
exports.id = 3977;
exports.ids = [3977];
exports.modules = {

/***/ 46857:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   u: () => (/* binding */ withQuietYaml)
/* harmony export */ });
/* eslint-disable no-restricted-properties -- The YAML library reads the process's environment, not that of a Host. */
/**
 * Runs synchronous work with the YAML library. If LOG_STREAM or LOG_TOKENS is set, as a job may do for its own reasons,
 * the library prints all that it reads, secrets included. So it is shown an empty environment. That is quicker too,
 * because it looks up a variable for each token.
 */
function withQuietYaml(work) {
    const { env } = process;
    process.env = {};
    try {
        return work();
    }
    finally {
        process.env = env;
    }
}


/***/ }),

/***/ 53977:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   decodeYaml: () => (/* binding */ decodeYaml)
/* harmony export */ });
/* harmony import */ var yaml__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(38815);
/* harmony import */ var _diagnostics_memory_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(69449);
/* harmony import */ var _eval_scope_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(46342);
/* harmony import */ var _syntax_syntax_problem_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(36242);
/* harmony import */ var _values_convert_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(93073);
/* harmony import */ var _values_number_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(49753);
/* harmony import */ var _values_type_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(51548);
/* harmony import */ var _values_value_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(62811);
/* harmony import */ var _define_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(8199);
/* harmony import */ var _quiet_yaml_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(46857);
/* harmony import */ var _text_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(41094);
/* harmony import */ var _timestamp_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(55161);












const CORE_TAG = 'tag:yaml.org,2002:';
const LEXEMES_BETWEEN_CHECKS = 20_000;
const COMPOSED_BYTES_PER_LEXEME = 50;
/** Only a text of this length or more is measured before it is parsed. */
const LONG_TEXT = 2_000_000;
/** A low estimate for the syntax and the document together. Ordinary YAML takes about half as much again. */
const FEWEST_BYTES_PER_LEXEME = 150;
const TRUE = /^(?:[yY]|yes|Yes|YES|true|True|TRUE|on|On|ON)$/;
const FALSE = /^(?:[nN]|no|No|NO|false|False|FALSE|off|Off|OFF)$/;
const NULL = /^(?:|~|null|Null|NULL)$/;
const INFINITY = /^[+-]?\.(?:inf|Inf|INF)$/;
const DATE = /^(\d{4})-(\d\d?)-(\d\d?)(?:[Tt](\d\d?):(\d\d?):(\d\d?)(?:\.\d+)?(Z|[+-]\d\d:\d\d)| (\d\d?):(\d\d?):(\d\d?)(?:\.\d+)?)?$/;
function decodeYaml(text) {
    (0,_text_js__WEBPACK_IMPORTED_MODULE_9__/* .refuseUtf16 */ .hQ)(text);
    if (/[^\P{Cc}\t\n\r\x85]/u.test(text))
        throw new _eval_scope_js__WEBPACK_IMPORTED_MODULE_2__/* .CallError */ .R('The text holds a control character, which YAML forbids.');
    const lineCounter = new yaml__WEBPACK_IMPORTED_MODULE_0__/* .LineCounter */ .HN();
    // YAML takes a carriage return alone as a line end too, but the library does not.
    const source = text.replace(/\r\n?/g, '\n');
    if (source.length >= LONG_TEXT)
        checkRoomFor(source);
    const tokens = syntaxOf(source, lineCounter);
    const { document, second } = (0,_quiet_yaml_js__WEBPACK_IMPORTED_MODULE_10__/* .withQuietYaml */ .u)(() => {
        const [first, next] = new yaml__WEBPACK_IMPORTED_MODULE_0__/* .Composer */ .Dk({ schema: 'failsafe', uniqueKeys: false }).compose(tokens);
        return { document: first, second: next };
    });
    if (document === undefined)
        throw new _eval_scope_js__WEBPACK_IMPORTED_MODULE_2__/* .CallError */ .R('The text holds no YAML document.');
    if (second !== undefined)
        throw new _eval_scope_js__WEBPACK_IMPORTED_MODULE_2__/* .CallError */ .R('The text holds more than one YAML document.');
    const [error] = document.errors;
    if (error?.code === 'RESOURCE_EXHAUSTION')
        throw new _eval_scope_js__WEBPACK_IMPORTED_MODULE_2__/* .CallError */ .R(`The text is nested past the limit of ${_syntax_syntax_problem_js__WEBPACK_IMPORTED_MODULE_3__/* .MAX_NESTING */ .M1} levels.`);
    if (error !== undefined) {
        const { line, col } = lineCounter.linePos(error.pos[0]);
        throw new _eval_scope_js__WEBPACK_IMPORTED_MODULE_2__/* .CallError */ .R(`The text is not valid YAML, at its line ${line}, column ${col}: ${(0,_define_js__WEBPACK_IMPORTED_MODULE_8__/* .quote */ .hD)(error.message)}.`);
    }
    return nodeValue(document.contents, new Map());
}
/** Counting lexemes takes no memory, so it refuses a text that cannot fit much sooner than filling the heap does. */
function checkRoomFor(text) {
    const lexer = new yaml__WEBPACK_IMPORTED_MODULE_0__/* .Lexer */ .JG().lex(text);
    for (let lexemes = 1; !lexer.next().done; lexemes++) {
        if (lexemes % LEXEMES_BETWEEN_CHECKS === 0)
            (0,_diagnostics_memory_js__WEBPACK_IMPORTED_MODULE_1__/* .useMemory */ .PA)(lexemes * FEWEST_BYTES_PER_LEXEME);
    }
}
/** Drives the library's parser by hand, so that it can be stopped before it fills the heap. */
function* syntaxOf(text, lineCounter) {
    const parser = new yaml__WEBPACK_IMPORTED_MODULE_0__/* .Parser */ .iX(lineCounter.addNewLine);
    lineCounter.addNewLine(0);
    let lexemes = 0;
    for (const lexeme of new yaml__WEBPACK_IMPORTED_MODULE_0__/* .Lexer */ .JG().lex(text)) {
        (0,_diagnostics_memory_js__WEBPACK_IMPORTED_MODULE_1__/* .useMemory */ .PA)();
        // Building the document afterwards cannot be interrupted, so we check now that there will be memory for it.
        if (++lexemes % LEXEMES_BETWEEN_CHECKS === 0)
            (0,_diagnostics_memory_js__WEBPACK_IMPORTED_MODULE_1__/* .useMemory */ .PA)(lexemes * COMPOSED_BYTES_PER_LEXEME);
        yield* parser.next(lexeme);
    }
    yield* parser.end();
}
function nodeValue(node, anchors) {
    if ((0,yaml__WEBPACK_IMPORTED_MODULE_0__/* .isAlias */ .Vj)(node)) {
        const value = anchors.get(node.source);
        if (value === undefined)
            throw new _eval_scope_js__WEBPACK_IMPORTED_MODULE_2__/* .CallError */ .R(`The alias ${(0,_define_js__WEBPACK_IMPORTED_MODULE_8__/* .quote */ .hD)(node.source)} names no finished anchor.`);
        return value;
    }
    if (!(0,yaml__WEBPACK_IMPORTED_MODULE_0__/* .isScalar */ .jn)(node) && !(0,yaml__WEBPACK_IMPORTED_MODULE_0__/* .isSeq */ .oP)(node) && !(0,yaml__WEBPACK_IMPORTED_MODULE_0__/* .isMap */ .jh)(node))
        return (0,_values_value_js__WEBPACK_IMPORTED_MODULE_7__/* .nullValue */ .Pv)();
    if (node.anchor !== undefined)
        anchors.set(node.anchor, undefined);
    let value;
    if ((0,yaml__WEBPACK_IMPORTED_MODULE_0__/* .isScalar */ .jn)(node))
        value = scalarValue(node);
    else if (node.tag !== undefined && node.tag !== `${CORE_TAG}${(0,yaml__WEBPACK_IMPORTED_MODULE_0__/* .isMap */ .jh)(node) ? 'map' : 'seq'}`)
        throw unsupportedTag(node.tag);
    else
        value = (0,yaml__WEBPACK_IMPORTED_MODULE_0__/* .isMap */ .jh)(node) ? mappingValue(node, anchors) : (0,_values_value_js__WEBPACK_IMPORTED_MODULE_7__/* .tupleValue */ .kq)(node.items.map((item) => nodeValue(item, anchors)));
    if (node.anchor !== undefined)
        anchors.set(node.anchor, value);
    return value;
}
function mappingValue({ items }, anchors) {
    return (0,_values_value_js__WEBPACK_IMPORTED_MODULE_7__/* .objectValue */ .ZH)(items.flatMap(({ key, value }) => {
        const name = (0,_values_convert_js__WEBPACK_IMPORTED_MODULE_4__/* .convert */ .C)(nodeValue(key, anchors), _values_type_js__WEBPACK_IMPORTED_MODULE_6__/* .STRING */ .An);
        if (!('value' in name) || name.value.kind !== 'string')
            throw new _eval_scope_js__WEBPACK_IMPORTED_MODULE_2__/* .CallError */ .R('A key must be a string, a number or a boolean.');
        const entry = nodeValue(value, anchors);
        if (!(0,yaml__WEBPACK_IMPORTED_MODULE_0__/* .isScalar */ .jn)(key) || key.type !== 'PLAIN' || key.source !== '<<')
            return [[name.value.value, entry]];
        if (entry.kind !== 'mapping')
            throw new _eval_scope_js__WEBPACK_IMPORTED_MODULE_2__/* .CallError */ .R('Only a mapping can be merged with "<<".');
        return [...entry.entries];
    }));
}
function scalarValue({ source = '', type, tag }) {
    const kind = tag?.replace(CORE_TAG, '');
    if (tag !== undefined && !/^(?:str|binary|bool|int|float|null|timestamp)$/.test(kind ?? ''))
        throw unsupportedTag(tag);
    if (kind === 'str' || kind === 'binary' || type === 'QUOTE_DOUBLE' || type === 'QUOTE_SINGLE')
        return (0,_values_value_js__WEBPACK_IMPORTED_MODULE_7__/* .stringValue */ .r$)(source);
    if (TRUE.test(source) || FALSE.test(source))
        return (0,_values_value_js__WEBPACK_IMPORTED_MODULE_7__/* .boolValue */ .ks)(TRUE.test(source));
    if (NULL.test(source) || kind === 'null')
        return (0,_values_value_js__WEBPACK_IMPORTED_MODULE_7__/* .nullValue */ .Pv)();
    if (/^\.(?:nan|NaN|NAN)$/.test(source))
        throw new _eval_scope_js__WEBPACK_IMPORTED_MODULE_2__/* .CallError */ .R('NaN is not a number that can be used.');
    const value = timestampIn(source) ?? numberIn(source, kind === 'int' || kind === 'float');
    if (value === undefined && kind !== undefined)
        throw new _eval_scope_js__WEBPACK_IMPORTED_MODULE_2__/* .CallError */ .R(`${(0,_define_js__WEBPACK_IMPORTED_MODULE_8__/* .quote */ .hD)(source)} is not a YAML ${kind}.`);
    return value ?? (0,_values_value_js__WEBPACK_IMPORTED_MODULE_7__/* .stringValue */ .r$)(source);
}
function timestampIn(source) {
    const parts = DATE.exec(source);
    if (parts === null)
        return undefined;
    const two = (...choices) => (choices.find(Boolean) ?? '').padStart(2, '0');
    const time = [4, 5, 6].map((index) => two(parts[index], parts[index + 4])).join(':');
    const moment = (0,_timestamp_js__WEBPACK_IMPORTED_MODULE_11__/* .parseTimestamp */ .EH)(`${parts[1] ?? ''}-${two(parts[2])}-${two(parts[3])}T${time}${parts[7] ?? 'Z'}`);
    return moment && (0,_values_value_js__WEBPACK_IMPORTED_MODULE_7__/* .stringValue */ .r$)((0,_timestamp_js__WEBPACK_IMPORTED_MODULE_11__/* .formatTimestamp */ .Ey)(moment));
}
/**
 * Reads a number as Packer does. A binary number needs no tag, a hexadecimal one does, and a leading zero does not
 * mean octal.
 */
function numberIn(source, isTagged) {
    if (INFINITY.test(source))
        return (0,_values_value_js__WEBPACK_IMPORTED_MODULE_7__/* .numberValue */ .Vg)(source.startsWith('-') ? -Infinity : Infinity);
    if (!/^[-+.\d]/.test(source))
        return undefined;
    const plain = source.startsWith('.') ? source : source.replaceAll('_', '');
    if (/^-?0b[01]+$/.test(plain) || (isTagged && /^-?0(?:x[\da-f]+|o[0-7]+)$/i.test(plain))) {
        return (0,_values_value_js__WEBPACK_IMPORTED_MODULE_7__/* .numberValue */ .Vg)(plain.startsWith('-') ? -BigInt(plain.slice(1)) : BigInt(plain));
    }
    const number = _values_number_js__WEBPACK_IMPORTED_MODULE_5__/* .HclNumber */ .D.parse(plain);
    return number && (0,_values_value_js__WEBPACK_IMPORTED_MODULE_7__/* .numberValue */ .Vg)(number);
}
function unsupportedTag(tag) {
    return new _eval_scope_js__WEBPACK_IMPORTED_MODULE_2__/* .CallError */ .R(`The YAML tag ${(0,_define_js__WEBPACK_IMPORTED_MODULE_8__/* .quote */ .hD)(tag)} is not supported.`);
}


/***/ })

};
;
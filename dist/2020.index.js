"use strict";
exports.id = 2020;
exports.ids = [2020];
exports.modules = {

/***/ 56912:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   FX: () => (/* binding */ BUILD_FLAGS),
/* harmony export */   LZ: () => (/* binding */ recordingOf),
/* harmony export */   ex: () => (/* binding */ refuseIdleFlags),
/* harmony export */   mK: () => (/* binding */ buildRequest)
/* harmony export */ });
/* harmony import */ var _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73342);
/* harmony import */ var _engine_project_record_stores_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(50742);
/* harmony import */ var _engine_records_folder_store_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(26595);
/* harmony import */ var _system_max_age_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(14445);
/* harmony import */ var _template_flags_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(1944);





const RECORD_FLAGS = {
    'max-age': {
        kind: 'text',
        placeholder: 'AGE',
        doc: 'Use no earlier build or checkpoint that is older than this, such as 7d or 12h.',
    },
    'ignore-var': {
        kind: 'list',
        placeholder: 'NAME',
        doc: 'A variable whose value forces no rebuild. May be repeated.',
    },
    watch: { kind: 'list', placeholder: 'GLOB', doc: 'More files whose change forces a rebuild. May be repeated.' },
    label: { kind: 'text', placeholder: 'TEXT', doc: 'Keep separate records, for a run with other variables.' },
};
/** For `build` and `plan`. */
const BUILD_FLAGS = {
    ..._template_flags_js__WEBPACK_IMPORTED_MODULE_3__/* .TEMPLATE_FLAGS */ .nq,
    force: {
        kind: 'switch',
        doc: 'Replace the artifacts of an earlier build, skip nothing, and start from no checkpoint.',
    },
    'skip-unchanged': { kind: 'switch', doc: 'Skip the builds that have been made from the same inputs before.' },
    resume: { kind: 'switch', doc: 'Keep checkpoints, and start from the latest one whose inputs are unchanged.' },
    ...RECORD_FLAGS,
    'on-error': {
        kind: 'choice',
        choices: ['cleanup', 'abort', 'ask', 'run-cleanup-provisioner'],
        doc: 'After a failure: clean up (the default), leave everything, ask, or run only the error-cleanup-provisioner.',
    },
    'parallel-builds': {
        kind: 'count',
        placeholder: 'N',
        doc: 'Run at most this many builds at once. 0 sets no limit.',
    },
    'fail-fast': { kind: 'switch', doc: 'Cancel the other builds when one fails.' },
    debug: { kind: 'switch', doc: 'Run one build at a time and pause before each step.' },
    color: { kind: 'switch', doc: 'Colour the output. The default is to do so on a terminal.' },
    'timestamp-ui': { kind: 'switch', doc: 'Start each line with the time.' },
    'warn-on-undeclared-var': { kind: 'switch', doc: 'Warn of every name in a var-file that the template lacks.' },
    'skip-enforcement': {
        kind: 'switch',
        doc: 'Accepted for Packer: no provisioner is fetched from HCP Packer anyway.',
    },
};
/** Also sets the printer up as the flags ask. */
async function buildRequest(invocation) {
    const { flags, printer } = invocation;
    printer.colour = flags.color ?? printer.colour;
    printer.timestamps = flags['timestamp-ui'] ?? false;
    return {
        ...(await (0,_template_flags_js__WEBPACK_IMPORTED_MODULE_3__/* .templateRequest */ .sx)(invocation)),
        force: flags.force,
        debug: flags.debug,
        onError: flags['on-error'],
        parallelBuilds: flags['parallel-builds'],
        failFast: flags['fail-fast'],
        resuming: flags.resume ? { maxAgeMilliseconds: maxAgeOf(invocation), watch: flags.watch } : undefined,
        warnOnUndeclared: flags['warn-on-undeclared-var'],
    };
}
/** Refuses the flags that mean nothing to a build that neither skips nor resumes. */
function refuseIdleFlags({ flags, given }) {
    if (flags['skip-unchanged'])
        return;
    for (const [name] of given.filter(([each]) => Object.hasOwn(RECORD_FLAGS, each))) {
        const servesResume = name === 'max-age' || name === 'watch';
        if (servesResume && flags.resume)
            continue;
        throw new _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_0__/* .Failure */ .HR(`The flag -${name} has no effect without -skip-unchanged${servesResume ? ' or -resume' : ''}.`);
    }
}
/** Asks to skip what the records in the state folder stand for. */
function recordingOf(invocation, template) {
    const { flags, session } = invocation;
    const maxAgeMilliseconds = maxAgeOf(invocation);
    const store = new _engine_records_folder_store_js__WEBPACK_IMPORTED_MODULE_1__/* .FolderStore */ .c(session, template);
    const options = { label: flags.label || undefined, ignoreVars: flags['ignore-var'], watch: flags.watch };
    return { recording: { ...options, skipUnchanged: { store: (0,_engine_project_record_stores_js__WEBPACK_IMPORTED_MODULE_4__/* .savedOnce */ .Vm)(store), maxAgeMilliseconds } }, store };
}
function maxAgeOf({ flags: { 'max-age': age } }) {
    if (age === undefined)
        return undefined;
    const milliseconds = (0,_system_max_age_js__WEBPACK_IMPORTED_MODULE_2__/* .parseAge */ .F)(age);
    if (milliseconds === undefined)
        throw new _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_0__/* .Failure */ .HR(`The flag -max-age is "${age}". ${_system_max_age_js__WEBPACK_IMPORTED_MODULE_2__/* .AGE_ADVICE */ .Z}`);
    return milliseconds;
}


/***/ }),

/***/ 3567:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   N: () => (/* binding */ defineCommand)
/* harmony export */ });
function defineCommand(command) {
    return command;
}


/***/ }),

/***/ 80177:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   command: () => (/* binding */ command)
/* harmony export */ });
/* harmony import */ var _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73342);
/* harmony import */ var _diagnostics_report_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(99432);
/* harmony import */ var _engine_commands_build_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(87701);
/* harmony import */ var _engine_records_record_store_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(41074);
/* harmony import */ var _presentation_closing_text_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(80959);
/* harmony import */ var _presentation_wording_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(6984);
/* harmony import */ var _build_flags_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(56912);
/* harmony import */ var _command_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(3567);








const command = (0,_command_js__WEBPACK_IMPORTED_MODULE_6__/* .defineCommand */ .N)({
    usage: '[flags] TEMPLATE',
    description: 'Checks every selected build of a template and, if all are sound, runs them side by side.',
    flags: _build_flags_js__WEBPACK_IMPORTED_MODULE_5__/* .BUILD_FLAGS */ .FX,
    async run(invocation) {
        const { flags, session, printer } = invocation;
        if (flags.debug && printer.isMachineReadable) {
            throw new _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_0__/* .Failure */ .HR('-debug waits for a person, so it cannot be used with -machine-readable.');
        }
        (0,_build_flags_js__WEBPACK_IMPORTED_MODULE_5__/* .refuseIdleFlags */ .ex)(invocation);
        invocation.fallBackOnJournal();
        const request = await (0,_build_flags_js__WEBPACK_IMPORTED_MODULE_5__/* .buildRequest */ .mK)(invocation);
        const recording = flags['skip-unchanged'] ? (0,_build_flags_js__WEBPACK_IMPORTED_MODULE_5__/* .recordingOf */ .LZ)(invocation, request.path).recording : undefined;
        const startedAt = Date.now();
        const result = await (0,_engine_commands_build_js__WEBPACK_IMPORTED_MODULE_2__/* .build */ .j)({ ...request, recording }, session);
        if (recording !== undefined)
            await (0,_engine_records_record_store_js__WEBPACK_IMPORTED_MODULE_7__/* .rememberBuilds */ .f)(result, recording.skipUnchanged.store);
        if (result.builds.length > 0)
            printClosing(result, Date.now() - startedAt, printer);
        // A machine that could not be removed may still run, and nothing but "packwright cleanup" will try again.
        const hasLeftovers = result.builds.some(({ leftovers }) => leftovers.length > 0);
        return result.ok && !hasLeftovers ? 0 : 1;
    },
});
function printClosing(result, elapsed, printer) {
    const { builds, cancelled } = result;
    printer.say(`\n==> Wait completed after ${(0,_presentation_wording_js__WEBPACK_IMPORTED_MODULE_4__/* .elapsedText */ .QF)(elapsed)}`);
    const leftovers = builds.flatMap((each) => each.leftovers);
    if (leftovers.length > 0) {
        printer.error(['\n==> These could not be removed. "packwright cleanup" tries again:', ...leftovers].join('\n--> '));
    }
    if (cancelled && leftovers.length === 0)
        printer.say('Cleanly cancelled builds after being interrupted.');
    const failed = builds.filter(({ status }) => status === 'failed');
    if (failed.length > 0)
        printFailures(failed, printer);
    // After a good run the artifacts come last, as in Packer, because scripts read an image's id from there with `tail`.
    if (failed.length === 0)
        printRecap(builds, printer);
    printAllArtifacts(result, printer);
    if (failed.length > 0)
        printRecap(builds, printer);
}
function printAllArtifacts({ builds, records, cancelled }, printer) {
    const productive = builds.filter(({ artifacts }) => artifacts.length > 0);
    const skipped = records.filter((record) => record.skipped);
    if (productive.length > 0)
        printer.say('\n==> Builds finished. The artifacts of successful builds are:');
    else if (!cancelled && skipped.length < builds.length)
        printer.say('\n==> Builds finished but no artifacts were created.');
    for (const result of productive)
        printArtifacts(result, printer);
    if (skipped.length > 0)
        printer.say('\n==> These builds were skipped. Their earlier artifacts are:');
    for (const { name, kept = [] } of skipped) {
        const artifacts = kept.map(({ id, files, builderId = '' }) => {
            return { id, files, builderId, description: [id, ...files].join(' ') };
        });
        if (artifacts.length === 0)
            printer.say(`--> ${name}: none`);
        else
            printArtifacts({ fullName: name, artifacts }, printer);
    }
}
function printRecap(builds, printer) {
    // A program has the records, and needs no recap.
    if (printer.isMachineReadable)
        return;
    printer.say(`\n${(0,_presentation_closing_text_js__WEBPACK_IMPORTED_MODULE_3__/* .buildTable */ .Zk)(builds)}`);
    for (const recap of (0,_presentation_closing_text_js__WEBPACK_IMPORTED_MODULE_3__/* .failureRecaps */ .PH)(builds))
        printer.error(`\n${recap}`);
}
function printFailures(failed, printer) {
    printer.machine('', 'error-count', failed.length);
    printer.error("\n==> Some builds didn't complete successfully and had errors:");
    for (const result of failed) {
        printer.machine(result.fullName, 'error', (0,_presentation_wording_js__WEBPACK_IMPORTED_MODULE_4__/* .failureText */ .kY)(result));
        printer.error(`--> ${result.fullName}: ${(0,_presentation_wording_js__WEBPACK_IMPORTED_MODULE_4__/* .failureText */ .kY)(result)}`);
        // A person gets the place at the very end, in the recap.
        if (!printer.isMachineReadable)
            continue;
        for (const { diagnostic } of result.failures)
            printer.error(`\n${(0,_diagnostics_report_js__WEBPACK_IMPORTED_MODULE_1__/* .renderDiagnostic */ .I)({ ...diagnostic, detail: '' })}`);
    }
}
function printArtifacts({ fullName, artifacts }, printer) {
    printer.machine(fullName, 'artifact-count', artifacts.length);
    for (const [index, { builderId, id, description, files }] of artifacts.entries()) {
        const records = [
            ['builder-id', builderId],
            ['id', id],
            ['string', description],
            ['files-count', files.length],
            ...files.map((file, position) => ['file', position, file]),
            ['end'],
        ];
        for (const record of records)
            printer.machine(fullName, 'artifact', index, ...record);
        printer.say(`--> ${fullName}: ${description}`);
    }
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

/***/ 22465:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   M: () => (/* binding */ withoutMiddle)
/* harmony export */ });
const GAP = ' … ';
/** Fits text into `most` UTF-16 code units. Both ends stay, since an error's cause may be at either. Redact it first. */
function withoutMiddle(text, most) {
    if (text.length <= most)
        return text;
    const kept = Math.floor((most - GAP.length) / 2);
    // Half of a surrogate pair is no character.
    const start = text.slice(0, kept).replace(/[\ud800-\udbff]$/, '');
    const end = text.slice(text.length - kept).replace(/^[\udc00-\udfff]/, '');
    return start + GAP + end;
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

/***/ 80959:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   PH: () => (/* binding */ failureRecaps),
/* harmony export */   Yt: () => (/* binding */ LAST_LINES_HEADING),
/* harmony export */   Zk: () => (/* binding */ buildTable),
/* harmony export */   lS: () => (/* binding */ lastLinesOf)
/* harmony export */ });
/* harmony import */ var _diagnostics_report_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(99432);
/* harmony import */ var _short_time_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(14394);
/* harmony import */ var _wording_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6984);



// How the log of a run ends, so that a reader who starts at the bottom finds what happened and why.
const RESULTS = {
    succeeded: 'built',
    failed: 'failed',
    cancelled: 'cancelled',
    skipped: 'skipped',
};
function buildTable(builds) {
    const rows = builds.map((build) => [build.fullName, RESULTS[build.status], timeOf(build), notesOn(build)]);
    const table = [['Build', 'Result', 'Time', rows.some((row) => row.at(-1) !== '') ? 'Notes' : ''], ...rows];
    const widthOf = (column) => Math.max(...table.map((row) => row[column]?.length ?? 0));
    const widths = [0, 1, 2].map(widthOf);
    const lineOf = (row) => row.map((cell, column) => cell.padEnd(widths[column] ?? 0)).join('  ');
    return table.map((row) => lineOf(row).trimEnd()).join('\n');
}
function timeOf({ steps, status, startedAt, endedAt }) {
    const neverStarted = status !== 'succeeded' && steps.length === 0 && endedAt - startedAt <= 1;
    return neverStarted ? '-' : (0,_short_time_js__WEBPACK_IMPORTED_MODULE_2__/* .shortTime */ .M)(endedAt - startedAt);
}
function notesOn({ status, failures, resumed, leftovers }) {
    const notes = [...new Set(failures.map(({ step }) => `in ${step}`))];
    if (status === 'skipped')
        notes.push('unchanged');
    if (resumed !== undefined) {
        const saving = resumed.savedMilliseconds > 0 ? `, which saved ${(0,_short_time_js__WEBPACK_IMPORTED_MODULE_2__/* .shortTime */ .M)(resumed.savedMilliseconds)}` : '';
        notes.push(`resumed after ${(0,_wording_js__WEBPACK_IMPORTED_MODULE_1__/* .counted */ .hS)(resumed.steps.length, 'step')}${saving}`);
    }
    if (leftovers.length > 0)
        notes.push(`${(0,_wording_js__WEBPACK_IMPORTED_MODULE_1__/* .counted */ .hS)(leftovers.length, 'resource')} not removed`);
    return notes.join('; ');
}
/** Each failure once more, with its place and its last lines. */
function failureRecaps(builds) {
    return builds.flatMap(({ fullName, failures }) => failures.map((failure) => recapOf(fullName, failure)));
}
function recapOf(build, failure) {
    const { diagnostic, scriptLine } = failure;
    // The line of the script says more than the block's first line.
    const place = scriptLine?.location && { location: scriptLine.location };
    const error = (0,_diagnostics_report_js__WEBPACK_IMPORTED_MODULE_0__/* .renderDiagnostic */ .I)({ ...diagnostic, ...place, summary: `${build}: ${diagnostic.summary}` });
    const lines = lastLinesOf(failure).map((line) => `  | ${line}`.trimEnd());
    return lines.length === 0 ? error : [`${error}\n\n${LAST_LINES_HEADING}`, ...lines].join('\n');
}
const LAST_LINES_HEADING = 'Last lines of output:';
/** Leaves out the empty lines at both ends. */
function lastLinesOf({ lastOutput }) {
    const hasText = (line) => line.trim() !== '';
    return lastOutput.slice(lastOutput.findIndex(hasText), lastOutput.findLastIndex(hasText) + 1);
}


/***/ }),

/***/ 14394:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   M: () => (/* binding */ shortTime)
/* harmony export */ });
/**
 * A length of time for a reader, to about three digits: `0.4 s`, `20.8 s`, `3 min 5 s`, `1 h 2 min`.
 * Each unit is chosen after rounding, so that 59.96 seconds reads `1 min` and never `60.0 s`.
 */
function shortTime(milliseconds) {
    // A clock that was set back during a step gives a negative length.
    const length = Math.max(0, milliseconds);
    const tenths = Math.round(length / 100);
    if (tenths < 600)
        return `${(tenths / 10).toFixed(1)} s`;
    const seconds = Math.round(length / 1000);
    if (seconds < 3600)
        return inTwoUnits(seconds, 'min', 's');
    return inTwoUnits(Math.round(length / 60_000), 'h', 'min');
}
/** `count` is in the small unit, of which sixty make the large one. */
function inTwoUnits(count, large, small) {
    const whole = `${String(Math.floor(count / 60))} ${large}`;
    const rest = count % 60;
    return rest === 0 ? whole : `${whole} ${String(rest)} ${small}`;
}


/***/ }),

/***/ 5459:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   f$: () => (/* binding */ findProjectFile)
/* harmony export */ });
/* unused harmony exports PROJECT_FILE, isProjectFile */
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _sdk_host_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(31424);
/* harmony import */ var _template_load_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(42260);




const PROJECT_FILE = 'packwright.hcl';
function isProjectFile(file) {
    return node_path__WEBPACK_IMPORTED_MODULE_1___default().basename(file) === PROJECT_FILE;
}
/**
 * The project file that a request names, or undefined if it names a template. A folder stands for its project file
 * only if it holds no template of its own, so that adding a project file never changes what a command builds.
 */
function findProjectFile(request, host) {
    if (isProjectFile(request.path))
        return request.path;
    const inFolder = node_path__WEBPACK_IMPORTED_MODULE_1___default().join(request.path, PROJECT_FILE);
    if (request.content !== undefined || !node_fs__WEBPACK_IMPORTED_MODULE_0___default().existsSync((0,_sdk_host_js__WEBPACK_IMPORTED_MODULE_2__/* .hostPath */ .y)(host, inFolder)))
        return undefined;
    const entries = node_fs__WEBPACK_IMPORTED_MODULE_0___default().readdirSync((0,_sdk_host_js__WEBPACK_IMPORTED_MODULE_2__/* .hostPath */ .y)(host, request.path));
    const holdsTemplate = entries.some((name) => _template_load_js__WEBPACK_IMPORTED_MODULE_3__/* .HCL2_ENDINGS */ .Vc.some((ending) => name.endsWith(ending)));
    return holdsTemplate ? undefined : inFolder;
}


/***/ })

};
;
"use strict";
exports.id = 341;
exports.ids = [341];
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

/***/ 70341:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   command: () => (/* binding */ command)
/* harmony export */ });
/* harmony import */ var _engine_commands_inspect_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(52665);
/* harmony import */ var _presentation_inspection_text_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(10574);
/* harmony import */ var _command_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(3567);
/* harmony import */ var _json_report_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(87805);
/* harmony import */ var _template_flags_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(1944);





const command = (0,_command_js__WEBPACK_IMPORTED_MODULE_3__/* .defineCommand */ .N)({
    usage: '[flags] TEMPLATE',
    description: "Lists a template's variables, locals and builds. Variables need not be set, nor plugins installed.",
    flags: { ..._template_flags_js__WEBPACK_IMPORTED_MODULE_2__/* .TEMPLATE_FLAGS */ .nq, ..._template_flags_js__WEBPACK_IMPORTED_MODULE_2__/* .JSON_FLAG */ .KH },
    async run(invocation) {
        const { flags, session, printer, operands } = invocation;
        printer.showsDiagnostics = !flags.json;
        const result = await (0,_engine_commands_inspect_js__WEBPACK_IMPORTED_MODULE_0__/* .inspect */ .Nn)(await (0,_template_flags_js__WEBPACK_IMPORTED_MODULE_2__/* .templateRequest */ .sx)({ ...invocation, operands: operands.length > 0 ? operands : ['.'] }), session);
        const { inspection } = result;
        if (flags.json)
            (0,_json_report_js__WEBPACK_IMPORTED_MODULE_4__/* .printJsonReport */ .o)(result, inspection, printer);
        else if (inspection !== undefined) {
            const { variables, groups } = inspection;
            for (const variable of variables)
                printer.machine('', 'template-variable', variable.name, variable.default, Number(variable.required));
            for (const { nameAsWritten, type } of groups.flatMap((group) => group.builds))
                printer.machine('', 'template-builder', nameAsWritten, type);
            for (const { type } of groups.flatMap((group) => group.provisioners))
                printer.machine('', 'template-provisioner', type);
            printer.say((0,_presentation_inspection_text_js__WEBPACK_IMPORTED_MODULE_1__/* .inspectionText */ .C)(inspection));
        }
        return result.ok ? 0 : 1;
    },
});


/***/ }),

/***/ 87805:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   o: () => (/* binding */ printJsonReport)
/* harmony export */ });
const FORMAT_VERSION = 1;
/** The output of `-json`. */
function printJsonReport({ ok, diagnostics }, more, printer) {
    printer.write(`${JSON.stringify({ version: FORMAT_VERSION, ok, diagnostics, ...more }, undefined, 2)}\n`);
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

/***/ 10574:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   C: () => (/* binding */ inspectionText),
/* harmony export */   l: () => (/* binding */ variablesText)
/* harmony export */ });
/* harmony import */ var _go_fmt_quote_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(88054);
/* harmony import */ var _hcl_values_value_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(62811);


/** In Packer's layout, which scripts pick apart. */
function inspectionText(inspection) {
    if (inspection.images !== undefined)
        return projectText(inspection, inspection.images);
    if (inspection.format === 'legacy')
        return legacyText(inspection);
    return [
        'Packer Inspect: HCL2 mode',
        '',
        variablesText(inspection),
        '> builds:',
        ...inspection.groups.map(groupText),
        '',
    ].join('\n');
}
function variablesText({ format, variables, locals }) {
    if (format === 'legacy')
        return byName(variables)
            .map(({ name, display }) => `${name}: ${display}\n`)
            .join('');
    const listing = (root, values) => byName(values)
        .map(({ name, display }) => `${root}.${name}: ${(0,_go_fmt_quote_js__WEBPACK_IMPORTED_MODULE_0__/* .goQuote */ .d)(display)}\n`)
        .join('');
    return `> input-variables:\n\n${listing('var', variables)}\n> local-variables:\n\n${listing('local', locals)}`;
}
function projectText(inspection, images) {
    const sections = images.map(({ name, template, needs, builds }) => [
        `\n  > ${name}:\n`,
        `    template: ${template}`,
        ...(needs.length > 0 ? [`    needs: ${needs.join(', ')}`] : []),
        `    builds: ${builds.join(', ')}`,
    ].join('\n'));
    return ['Packwright project', '', variablesText(inspection), '> images:', ...sections, ''].join('\n');
}
function byName(items) {
    return items.toSorted((a, b) => (0,_hcl_values_value_js__WEBPACK_IMPORTED_MODULE_1__/* .compareStrings */ .Kt)(a.name, b.name));
}
function orNone(lines, none) {
    return lines.length > 0 ? lines : [none];
}
function groupText({ name, description, builds, provisioners, postProcessors }, index) {
    const stepName = ({ type, name: own }) => (own === undefined ? type : `${type}.${own}`);
    const sources = builds.map((build) => `\n      ${build.name.slice(name === undefined ? 0 : name.length + 1)}`);
    const chains = postProcessors.map((chain, position) => [`\n      ${position}:`, ...chain.map((step) => `        ${stepName(step)}`)].join('\n'));
    return [
        `\n  > ${name ?? `<unnamed build ${index}>`}:`,
        ...(description ? [`\n  > Description: ${description}`] : []),
        '\n    sources:',
        ...orNone(sources, '\n      <no source>'),
        '\n    provisioners:\n',
        ...orNone(provisioners.map((step) => `      ${stepName(step)}`), '      <no provisioner>'),
        '\n    post-processors:',
        ...orNone(chains, '\n      <no post-processor>'),
    ].join('\n');
}
function legacyText({ description, variables, groups }) {
    const section = (title, lines) => `${title}:\n\n${lines.map((line) => `  ${line}\n`).join('')}`;
    const widest = (items) => items.reduce((width, { name }) => Math.max(width, name.length), 0);
    const required = byName(variables).filter((variable) => variable.required);
    const optional = byName(variables).filter((variable) => !variable.required);
    const builds = byName(groups.flatMap((group) => group.builds.map(({ nameAsWritten: name, type }) => ({ name, type }))));
    const builders = builds.map(({ name, type }) => name.padEnd(widest(builds)) + (name === type ? '' : ` (${type})`));
    const provisioners = groups.flatMap((group) => group.provisioners.map(({ type }) => type));
    const defaults = optional.map((variable) => `${variable.name.padEnd(widest(variables))} = ${variable.default}`);
    const sections = [
        ...(description ? [`Description:\n\n${description}\n`] : []),
        ...(required.length > 0
            ? [
                section('Required variables', required.map(({ name }) => name)),
            ]
            : []),
        variables.length === 0
            ? section('Variables', ['<No variables>'])
            : section('Optional variables and their defaults', defaults),
        section('Builders', orNone(builders, '<No builders>')),
        section('Provisioners', orNone(provisioners, '<No provisioners>')),
    ];
    return `Packer Inspect: JSON mode\n${sections.join('\n')}`;
}


/***/ })

};
;
"use strict";
exports.id = 5768;
exports.ids = [5768];
exports.modules = {

/***/ 24309:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   KA: () => (/* binding */ checkFormat),
/* harmony export */   Md: () => (/* binding */ validateCommand),
/* harmony export */   QR: () => (/* binding */ inspectCommand),
/* harmony export */   pU: () => (/* binding */ requestFor)
/* harmony export */ });
/* harmony import */ var _diagnostics_diagnostic_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(52869);
/* harmony import */ var _diagnostics_source_file_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(19386);
/* harmony import */ var _diagnostics_text_encoding_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(91479);
/* harmony import */ var _engine_commands_format_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(75310);
/* harmony import */ var _engine_commands_format_changes_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(33186);
/* harmony import */ var _engine_commands_inspect_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(52665);
/* harmony import */ var _presentation_inspection_text_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(10574);
/* harmony import */ var _engine_commands_validate_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(90699);
/* harmony import */ var _presentation_wording_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(6984);
/* harmony import */ var _template_model_name_suggester_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(8001);
/* harmony import */ var _template_sensitive_hidden_name_js__WEBPACK_IMPORTED_MODULE_12__ = __webpack_require__(17397);
/* harmony import */ var _template_sensitive_secret_lines_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(35899);
/* harmony import */ var _report_checks_made_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(87916);













/** With several templates, each takes the variables that it declares. */
function requestFor(path, all, { inputs }) {
    const variables = inputs.request.variables?.map((source) => source.kind === 'file' ? { ...source, isShared: all.length > 1 } : { ...source, ifDeclared: all.length > 1 });
    return { ...inputs.request, path, variables };
}
/** Each misformatted stretch is an error that shows the corrected lines. `names` is absent if a template did not load. */
function checkFormat(paths, names, step) {
    const { session, reporter } = step;
    const diagnostics = new _diagnostics_diagnostic_js__WEBPACK_IMPORTED_MODULE_8__/* .Diagnostics */ .r();
    const files = [];
    let stretches = 0;
    for (const file of (0,_engine_commands_format_js__WEBPACK_IMPORTED_MODULE_1__/* .formatPaths */ .qB)({ paths }, session.host, diagnostics)) {
        files.push({ file: file.name, path: file.path });
        if (file.formatted === file.original)
            continue;
        const source = withSecretsConcealed(file, names);
        for (const { firstLine, lastLine, corrected } of (0,_engine_commands_format_changes_js__WEBPACK_IMPORTED_MODULE_9__/* .misformattedStretches */ .z)(file)) {
            stretches++;
            const location = {
                file: file.name,
                path: file.path,
                start: { line: firstLine, column: 1 },
                end: { line: lastLine, column: 1 },
                lines: [],
            };
            const shown = corrected.map((text, index) => source.isLineConcealed(firstLine + index) ? '(This line is not shown, since it may hold a secret.)' : text);
            const detail = `Run "packwright fmt", or write:\n${shown.join('\n')}`;
            session.emit({
                kind: 'diagnostic',
                diagnostic: { severity: 'error', code: 'not-formatted', summary: 'Not formatted', detail, location },
            });
        }
    }
    const ok = session.report(diagnostics).ok && stretches === 0;
    step.checks.push({ kind: 'fmt', ok, files });
    if (ok && files.length > 0)
        reporter.log(`Formatting is right in ${(0,_presentation_wording_js__WEBPACK_IMPORTED_MODULE_5__/* .counted */ .hS)(files.length, 'file')}.`);
    else if (ok)
        reporter.log('Formatting was not checked: these templates are JSON, and "fmt" reads only HCL.');
    return ok;
}
function withSecretsConcealed({ name, formatted }, names) {
    const source = new _diagnostics_source_file_js__WEBPACK_IMPORTED_MODULE_10__/* .SourceFile */ .sC(name, (0,_diagnostics_text_encoding_js__WEBPACK_IMPORTED_MODULE_0__/* .withLineFeeds */ .gX)(formatted));
    if (!name.endsWith('.pkrvars.hcl'))
        (0,_template_sensitive_secret_lines_js__WEBPACK_IMPORTED_MODULE_6__/* .concealInTemplate */ .x$)(source);
    else if (names === undefined)
        source.conceal();
    else
        (0,_template_sensitive_secret_lines_js__WEBPACK_IMPORTED_MODULE_6__/* .concealInVarFile */ .Yz)(source, names);
    return source;
}
async function validateCommand(templates, step) {
    const { inputs, session, reporter, runner } = step;
    const builds = [];
    const declared = new Set();
    let ok = true;
    for (const template of templates) {
        const request = {
            ...requestFor(template, templates, step),
            withoutSecrets: !inputs.commands.has('build'),
        };
        const result = await (0,_engine_commands_validate_js__WEBPACK_IMPORTED_MODULE_4__/* .validate */ .t)(request, session);
        step.checks.push((0,_report_checks_made_js__WEBPACK_IMPORTED_MODULE_7__/* .validation */ .E)(request, result, session.host));
        if (result.ok)
            reporter.log(`${template}: The configuration is valid.`);
        ok &&= result.ok;
        const names = result.unredacted.reveal();
        builds.push(...names.builds);
        for (const name of names.variables)
            declared.add(name);
    }
    runner.setOutput('builds', JSON.stringify([...new Set(builds)]));
    const diagnostics = new _diagnostics_diagnostic_js__WEBPACK_IMPORTED_MODULE_8__/* .Diagnostics */ .r();
    const suggester = new _template_model_name_suggester_js__WEBPACK_IMPORTED_MODULE_11__/* .NameSuggester */ .j(declared);
    for (const source of ok && templates.length > 1 ? (inputs.request.variables ?? []) : []) {
        if (source.kind === 'file' || declared.has(source.name))
            continue;
        const hint = suggester.didYouMean(source.name);
        const detail = source.doubtfulEntry !== undefined && hint === ''
            ? (0,_template_sensitive_hidden_name_js__WEBPACK_IMPORTED_MODULE_12__/* .hiddenNameDetail */ .j)(source.doubtfulEntry, source.origin)
            : `"${source.name}" has a value from ${source.origin}, but no template declares it.${hint}`;
        diagnostics.warning('undeclared-variable', 'Undeclared variable', detail, undefined);
    }
    return session.report(diagnostics, inputs.request).ok && ok;
}
async function inspectCommand(template, step) {
    const { inputs, session, reporter, runner } = step;
    const { ok, inspection, unredacted } = await (0,_engine_commands_inspect_js__WEBPACK_IMPORTED_MODULE_2__/* .inspect */ .Nn)(requestFor(template, [template], step), session);
    if (inspection === undefined)
        return false;
    reporter.log((0,_presentation_inspection_text_js__WEBPACK_IMPORTED_MODULE_3__/* .inspectionText */ .C)(inspection));
    step.checks.push({ kind: 'inspect', ok, template });
    if (!inputs.commands.has('validate'))
        runner.setOutput('builds', JSON.stringify(unredacted.reveal().builds));
    return ok;
}


/***/ }),

/***/ 95768:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  runMain: () => (/* binding */ runMain)
});

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
var external_node_path_default = /*#__PURE__*/__webpack_require__.n(external_node_path_);
// EXTERNAL MODULE: ./src/cli/supervise.ts + 1 modules
var supervise = __webpack_require__(16007);
// EXTERNAL MODULE: ./src/diagnostics/failure.ts
var failure = __webpack_require__(73342);
// EXTERNAL MODULE: ./src/action/artifact-service.ts
var artifact_service = __webpack_require__(32160);
// EXTERNAL MODULE: ./src/action/cache-service.ts
var cache_service = __webpack_require__(24698);
// EXTERNAL MODULE: ./src/diagnostics/diagnostic.ts
var diagnostic = __webpack_require__(52869);
// EXTERNAL MODULE: ./src/engine/session/session.ts + 2 modules
var session_session = __webpack_require__(11439);
// EXTERNAL MODULE: ./src/system/fs/stat-if-present.ts
var stat_if_present = __webpack_require__(54577);
// EXTERNAL MODULE: ./src/system/process/identity.ts
var identity = __webpack_require__(87489);
// EXTERNAL MODULE: ./src/action/inputs/input-reader.ts
var input_reader = __webpack_require__(97916);
// EXTERNAL MODULE: ./src/action/inputs/inputs.ts + 3 modules
var inputs_inputs = __webpack_require__(55155);
// EXTERNAL MODULE: ./src/action/inputs/secret-files.ts
var secret_files = __webpack_require__(63554);
// EXTERNAL MODULE: ./src/action/job-host.ts
var job_host = __webpack_require__(77052);
// EXTERNAL MODULE: ./src/action/report/faults.ts
var faults = __webpack_require__(76512);
// EXTERNAL MODULE: ./src/hcl/values/value.ts
var values_value = __webpack_require__(62811);
// EXTERNAL MODULE: ./src/engine/provenance/workflow-run.ts
var workflow_run = __webpack_require__(16223);
// EXTERNAL MODULE: ./src/engine/session/redactor.ts + 1 modules
var redactor = __webpack_require__(83797);
;// CONCATENATED MODULE: ./src/action/report/markdown.ts
// Nothing that a template, a guest or a plugin wrote reaches the summary except through these.
// They cut long text, so they must be given text that is already redacted.
const MARKUP = /[&<>[\]*`~|\\$]|(?<![A-Za-z\d])_|_(?![A-Za-z\d])|:(?=\/\/)|(?<=www)\./g;
const CONTROL_CHARACTERS = /[^\P{Cc}\n\t]/gu;
const LONGEST_INLINE_TEXT = 2000;
const LONGEST_BLOCK = 20_000;
const LONGEST_CHART_LABEL = 40;
/** Keeps one table from taking the room of everything else. */
const MOST_TABLE_BYTES = 300 * 1024;
function escaped(text) {
    return text.replace(CONTROL_CHARACTERS, '').replace(MARKUP, (character) => `&#${character.charCodeAt(0)};`);
}
/**
 * Cuts after a whole word. The runner masks the job's secrets in the summary, also those that we do not know, and it
 * would not recognize half of one.
 */
function shortened(text, longest) {
    if (text.length <= longest)
        return text;
    const start = text.slice(0, longest + 1);
    const lastBreak = Math.max(...[' ', '\n', ','].map((separator) => start.lastIndexOf(separator)));
    return `${start.slice(0, Math.max(0, lastBreak))}… (${text.length} characters)`;
}
function plainText(text) {
    return escaped(shortened(text, LONGEST_INLINE_TEXT)).replaceAll('\n', '<br>');
}
function inlineCode(text) {
    return text === '' ? '' : `<code>${plainText(text)}</code>`;
}
/** Like `inlineCode`, but leaves the text as it is where Markdown allows that, so that the runner can mask it. */
function verbatimCode(text) {
    return fitsCodeSpan(text) ? `\`${text}\`` : inlineCode(text);
}
/** Whether `verbatimCode` leaves the text as it is. */
function fitsCodeSpan(text) {
    return text.trim() !== '' && text.length <= LONGEST_INLINE_TEXT && !/[`|<\p{Cc}]/u.test(text);
}
/**
 * Leaves the text as it is, so that the runner can mask the job's secrets that we do not know. The fence is longer than
 * any run of backticks in the text, so that no line can end the block.
 */
function codeBlock(text) {
    const shown = shortened(text, LONGEST_BLOCK).replace(CONTROL_CHARACTERS, '');
    const runs = shown.match(/`+/g) ?? [];
    const fence = '`'.repeat(Math.max(2, ...runs.map(({ length }) => length)) + 1);
    return [fence, shown, fence].join('\n');
}
/** `label` is markup already. Without an address it stands alone. */
function markdown_link(label, address) {
    return address === undefined ? label : `<a href="${address.replace(/[&<>"|]/g, encodeURIComponent)}">${label}</a>`;
}
/** The cells are markup already. Rows that would make it too large are counted in a last one. */
function table(headings, rows) {
    const lineOf = (cells) => `| ${cells.join(' | ')} |`;
    let bytes = 0;
    const fitting = rows.map(lineOf).filter((line) => {
        bytes += Buffer.byteLength(line);
        return bytes <= MOST_TABLE_BYTES;
    });
    const rest = fitting.length < rows.length ? [lineOf([`… and ${rows.length - fitting.length} more`])] : [];
    return [lineOf(headings), lineOf(headings.map(() => ':--')), ...fitting, ...rest].join('\n');
}
/** The first few of some items, and how many more there are. It escapes nothing. */
function firstFew(items, most, separator = '<br>') {
    const shown = items.length > most ? [...items.slice(0, most), `… and ${items.length - most} more`] : items;
    return shown.join(separator);
}
/** `title` is HTML, since Markdown has no effect there. */
function folded(title, sections, { isOpen = false } = {}) {
    return [`<details${isOpen ? ' open' : ''}><summary>${title}</summary>`, ...sections, '</details>'].join('\n\n');
}
/** Only plain characters, since Mermaid has no reliable way to escape the others. */
function mermaidLabel(text) {
    const plain = text.replace(/[^\p{L}\p{N}_./+-]+/gu, ' ').trim();
    return plain.length > LONGEST_CHART_LABEL ? `${shortened(plain, LONGEST_CHART_LABEL).replace(/….*/, '')}…` : plain;
}

;// CONCATENATED MODULE: ./src/action/report/links.ts



/** Makes the summary's links to GitHub. Where there is no address, or it would hold a secret, only the text is left. */
class Links {
    #env;
    #holdsSecret;
    constructor(env, holdsSecret) {
        this.#env = env;
        this.#holdsSecret = holdsSecret;
    }
    /** `label` is markup, and by default names the file and the line. */
    line(place, label = inlineCode(`${place.fileName} line ${place.line}`)) {
        const address = place.isInRepository ? this.#fileAddress(place.fileName) : undefined;
        return markdown_link(label, address && `${address}#L${place.line}`);
    }
    /** For a file that is known by its absolute path, as in a diagnostic. */
    file({ file, path }, line) {
        const inRepository = path === undefined ? undefined : (0,workflow_run/* repositoryPathOf */.v)(path, this.#env);
        const fileName = inRepository ?? file;
        if (line !== undefined)
            return this.line({ fileName, isInRepository: inRepository !== undefined, line });
        return markdown_link(inlineCode(fileName), inRepository && this.#fileAddress(inRepository));
    }
    run({ id, number, attempt = '1' }) {
        const address = this.#address(['actions', 'runs', id, ...(attempt === '1' ? [] : ['attempts', attempt])]);
        return markdown_link(plainText(number === undefined ? `run ${id}` : `run #${number}`), address);
    }
    /** Gives nothing if the commit is not known. */
    commit(commit) {
        if (commit === undefined || !/^[\da-f]+$/.test(commit) || this.#holdsSecret(commit))
            return '';
        return markdown_link(inlineCode(commit.slice(0, 7)), this.#address(['commit', commit]));
    }
    get thisCommit() {
        return this.commit(this.#env.GITHUB_SHA);
    }
    /** Without an id, this leads to the list of all the run's artifacts. */
    artifact(label, id) {
        const run = ['actions', 'runs', this.#env.GITHUB_RUN_ID];
        if (id !== undefined)
            return markdown_link(label, this.#address([...run, 'artifacts', String(id)]));
        const address = this.#address(run);
        return markdown_link(label, address && `${address}#artifacts`);
    }
    #fileAddress(fileName) {
        return this.#address(['blob', this.#env.GITHUB_SHA, ...fileName.split('/')]);
    }
    #address(segments) {
        const { GITHUB_SERVER_URL: server = '', GITHUB_REPOSITORY: repository = '' } = this.#env;
        const parts = [...repository.split('/'), ...segments.map((segment) => segment ?? '')];
        if (!/^https?:\/\/\S+$/.test(server) || parts.includes(''))
            return undefined;
        const unencoded = [server, ...parts].join('/');
        if (unencoded.includes(redactor/* MASK */.v) || this.#holdsSecret(unencoded))
            return undefined;
        // Going through bytes replaces half of a surrogate pair, which `encodeURIComponent` would throw at.
        const encoded = parts.map((part) => encodeURIComponent(Buffer.from(part).toString()));
        return [server.replace(/\/$/, ''), ...encoded].join('/');
    }
}

// EXTERNAL MODULE: ./src/presentation/plan-text.ts
var plan_text = __webpack_require__(9261);
// EXTERNAL MODULE: ./src/presentation/short-time.ts
var short_time = __webpack_require__(14394);
// EXTERNAL MODULE: ./src/presentation/wording.ts
var wording = __webpack_require__(6984);
;// CONCATENATED MODULE: ./src/action/report/variables.ts



/** More than these are folded. */
const MOST_IN_THE_OPEN = 8;
const LONGEST_VALUE = 120;
function showVariables(madeFrom, links) {
    // A value has a mask if its secret became known while the builds ran.
    const open = madeFrom.variables.filter(({ text }) => !text.includes(redactor/* MASK */.v));
    const hidden = madeFrom.hiddenVariables + madeFrom.variables.length - open.length;
    const note = hidden === 0 ? [] : [`🔒 ${(0,wording/* counted */.hS)(hidden, 'secret')}, not shown`];
    const rows = open.map((variable) => [links.line(variable.place, inlineCode(variable.name)), variables_valueOf(variable)]);
    if (rows.length <= MOST_IN_THE_OPEN) {
        return { cell: [...rows.map((row) => row.join(' = ')), ...note].join('<br>'), sections: [] };
    }
    return {
        cell: [`${rows.length}, listed below`, ...note].join('<br>'),
        sections: [folded((0,wording/* counted */.hS)(rows.length, 'variable'), [table(['Variable', 'Value'], rows)])],
    };
}
/** A value may be one of the job's secrets that we do not know. The runner masks it only if it is neither cut nor escaped. */
function variables_valueOf({ text }) {
    if (text === '')
        return '<i>empty</i>';
    // The login and the query of an address may be credentials.
    const withoutLogins = text.replace(/(?<=:\/\/)[^\s"]+/g, (address) => address.replace(/^.*@(?!sha256:)/, '…@').replace(/\?.*/, '?…'));
    const fits = withoutLogins.length <= LONGEST_VALUE && fitsCodeSpan(withoutLogins);
    return fits ? verbatimCode(withoutLogins) : `<i>${(0,wording/* counted */.hS)(text.length, 'character')}, not shown</i>`;
}

;// CONCATENATED MODULE: ./src/action/report/build-details.ts




const MOST_LIST_ITEMS = 40;
/** What a build was made from, what it made, and its steps. */
function detailSections({ result, record }, links) {
    const madeFrom = result?.madeFrom ?? record?.madeFrom;
    const variables = result?.madeFrom && showVariables(result.madeFrom, links);
    const { tags = [], digest = '', regions = {} } = record?.artifact ?? {};
    const images = Object.entries(regions).map(([region, image]) => `${inlineCode(region)} ${inlineCode(image)}`);
    const commit = links.thisCommit && madeFrom?.template.isInRepository ? ` at ${links.thisCommit}` : '';
    const facts = Object.entries({
        Template: madeFrom ? links.line(madeFrom.template) + commit : '',
        'Base image': madeFrom?.base ? baseCell(madeFrom.base, links) : '',
        // A skipped build may have been made with other values of the variables that are ignored.
        [record?.skipped ? 'Variables now' : 'Variables']: variables?.cell ?? '',
        Tags: firstFew(tags.map(inlineCode), MOST_LIST_ITEMS),
        Digest: inlineCode(digest),
        Regions: firstFew(images, MOST_LIST_ITEMS),
        Built: record?.skipped ? builtCell(record, links) : '',
        Resumed: result?.resumed ? resumedCell(result.resumed) : '',
    });
    // A table must have headings, so the first fact stands there.
    const [first, ...rest] = facts.filter(([, cell]) => cell !== '').map(([name, cell]) => [`**${name}**`, cell]);
    return [
        ...(first ? [table(first, rest)] : []),
        ...(variables?.sections ?? []),
        ...(result ? stepSections(result) : []),
    ];
}
function baseCell({ name, id, place }, links) {
    const lines = [name, id].flatMap((text) => (text === undefined ? [] : [verbatimCode(text)]));
    if (place === undefined)
        return lines.join('<br>');
    if (name === undefined)
        return [`named on ${links.line(place)}`, ...lines].join('<br>');
    return [links.line(place, lines[0]), ...lines.slice(1)].join('<br>');
}
function builtCell({ builtAt, run }, links) {
    const commit = links.commit(run?.commit);
    return `${dateText(builtAt)}${run ? ` in ${links.run(run)}` : ''}${commit && `, from ${commit}`}`;
}
function resumedCell({ steps, savedMilliseconds, startedAt }) {
    return `Reused ${(0,wording/* counted */.hS)(steps.length, 'step')} from ${dateText(startedAt)}, which saved ${(0,short_time/* shortTime */.M)(savedMilliseconds)}`;
}
/** Such as `2026-03-01 14:05 UTC`. An age would be wrong by the time that someone reads it. */
function dateText(time) {
    const date = new Date(time);
    return Number.isNaN(date.getTime()) ? 'an unknown time' : `${date.toISOString().slice(0, 16).replace('T', ' ')} UTC`;
}
function stepSections({ steps, resumed, status }) {
    const reused = (resumed?.steps ?? []).map((title) => [inlineCode(title), '♻️ reused', '']);
    const ran = steps.map(({ title, succeeded, startedAt, endedAt }) => [
        inlineCode(title),
        succeeded ? '✅' : status === 'cancelled' ? '🚫' : '❌',
        (0,short_time/* shortTime */.M)(endedAt - startedAt),
    ]);
    if (reused.length + ran.length === 0)
        return [];
    const title = `${(0,wording/* counted */.hS)(ran.length, 'step')}${reused.length > 0 ? `, and ${reused.length} reused` : ''}`;
    const isOpen = status === 'failed' || resumed !== undefined;
    return [folded(title, [table(['Step', 'Result', 'Time'], [...reused, ...ran])], { isOpen })];
}

;// CONCATENATED MODULE: ./src/action/report/checks.ts


const MOST_NAMES = 10;
/** A row for each command and template, with the files and the builds that it checked. */
function checkTable(checks, links) {
    const filesOf = (files) => firstFew(files.map((file) => links.file(file)), MOST_NAMES);
    const rows = checks.map((check) => {
        const result = check.ok ? '✅ passed' : '❌ failed';
        if (check.kind === 'inspect')
            return [`inspect ${inlineCode(check.template)}`, result, '', ''];
        if (check.kind === 'fmt') {
            const isEmpty = check.ok && check.files.length === 0;
            return ['fmt', isEmpty ? '➖ nothing to check' : result, filesOf(check.files), ''];
        }
        const builds = check.isSyntaxOnly ? 'syntax only' : firstFew(check.builds.map(inlineCode), MOST_NAMES);
        return [`validate ${inlineCode(check.template)}`, result, filesOf(check.files), builds];
    });
    return rows.length === 0 ? [] : [table(['Check', 'Result', 'Files', 'Builds'], rows)];
}
/** What a green result does not vouch for. */
function notCheckedSection(checks, diagnostics) {
    const validations = checks.filter((check) => check.kind === 'validate');
    const gaps = [...formatGaps(checks, validations), ...validationGaps(validations, diagnostics)];
    return gaps.length === 0 ? [] : [['**Not checked**', '', ...gaps.map((gap) => `- ${gap}`)].join('\n')];
}
function formatGaps(checks, validations) {
    const format = checks.find((check) => check.kind === 'fmt');
    if (format === undefined)
        return [];
    const hasJson = validations.some(({ files }) => files.some(({ file }) => file.endsWith('.json')));
    return [
        ...(hasJson || (format.ok && format.files.length === 0)
            ? ['The format of JSON files, since `fmt` reads only HCL.']
            : []),
        ...(validations.length === 0 ? ['Options and values, which `validate` checks.'] : []),
    ];
}
function validationGaps(validations, diagnostics) {
    const [first] = validations;
    if (first === undefined)
        return [];
    if (first.isSyntaxOnly)
        return ['Options, values and plugins, since `syntax-only` is set.'];
    const secrets = diagnostics.filter(({ code }) => code === 'secret-unavailable').length;
    const plugins = diagnostics.filter(({ code }) => code === 'missing-plugin').length;
    return [
        ...(plugins > 0 ? [`The blocks that need ${(0,wording/* counted */.hS)(plugins, 'missing plugin')}.`] : []),
        ...(secrets > 0 ? [`What depends on ${(0,wording/* counted */.hS)(secrets, 'secret')} that this run does not have.`] : []),
        ...(first.readsDataSources ? [] : ['Any value from a data source, since `evaluate-datasources` is not set.']),
        ...(first.asksSecretStores ? [] : ['Any value from Vault, Consul or Secrets Manager, which only a build asks.']),
    ];
}

;// CONCATENATED MODULE: ./src/action/report/graph.ts

/** Mermaid refuses a chart with more than 500 edges or 50,000 characters, and a larger one could not be read anyway. */
const MOST_NODES = 150;
const MOST_EDGES = 450;
/** Draws which build needs which. It gives nothing if no build needs another, or if there are too many to draw. */
function graphSection(nodes, markOf, labelOf = mermaidLabel) {
    const ids = new Map(nodes.map(({ name }, index) => [name, `n${index}`]));
    const edges = nodes.flatMap(({ needs }, index) => needs.map((name) => `  ${ids.get(name) ?? ''} --> n${index}`));
    if (edges.length === 0 || edges.length > MOST_EDGES || nodes.length > MOST_NODES)
        return [];
    const boxes = nodes.map(({ name }, index) => `  n${index}["${markOf(name)} ${labelOf(name)}"]`);
    return [['```mermaid', 'flowchart LR', ...boxes, ...edges, '```'].join('\n')];
}

;// CONCATENATED MODULE: ./src/action/report/maskable.ts

/** Shorter text is no usable secret, and would match all over the summary. */
const SHORTEST_SECRET = 3;
/** Whether these are escaped depends on the characters around them. */
const SOMETIMES_ESCAPED = new Set(['_', ':', '.']);
/**
 * The runner masks a job's secret only where it stands unchanged, and a browser would show an escaped one in full. So
 * wherever one of `values` was escaped, this puts it back in a code span, or leaves it out if a span cannot hold it.
 */
function keptMaskable(markdown, values) {
    let result = markdown;
    for (const text of possibleSecrets(values).filter(({ length }) => length <= LONGEST_INLINE_TEXT)) {
        const replacement = fitsCodeSpan(text) ? verbatimCode(text) : '…';
        result = result.replace(patternOfEscaped(text), (found) => (found === text ? found : replacement));
    }
    return result;
}
/** Makes the labels of a chart. They leave out each of `values` that a label would change, or could cut at a space. */
function chartLabeller(values) {
    const fragile = possibleSecrets(values).filter((text) => text.includes(' ') || mermaidLabel(text) !== text);
    return (text) => mermaidLabel(fragile.reduce((rest, secret) => rest.replaceAll(secret, ' '), text));
}
/** The longest come first, since a text could no longer be found once a part of it was replaced. */
function possibleSecrets(values) {
    const texts = [...new Set(values.flatMap(maskedFormsOf))].filter(({ length }) => length >= SHORTEST_SECRET);
    return texts.sort((first, second) => second.length - first.length);
}
/** The runner masks each line of a secret, and its form in JSON. A list or a map may hold a secret between quotes. */
function maskedFormsOf(value) {
    const lines = value.split('\n').map((line) => line.trim());
    const quoted = [...value.matchAll(/"((?:[^"\\\n]|\\.)*)"/g)].map(([, text = '']) => text);
    return [...lines, ...quoted, JSON.stringify(value).slice(1, -1)];
}
function patternOfEscaped(text) {
    const source = text.replace(/[^A-Za-z\d]/g, (character) => {
        if (SOMETIMES_ESCAPED.has(character))
            return `(?:[${character}]|&#${character.charCodeAt(0)};)`;
        return escaped(character).replace(/[$()*+.?[\\\]^{|}]/g, '\\$&');
    });
    return new RegExp(source, 'g');
}

// EXTERNAL MODULE: ./src/action/results/upload.ts
var upload = __webpack_require__(2914);
;// CONCATENATED MODULE: ./src/action/report/problems.ts




const SEVERITIES = ['error', 'warning', 'notice'];
const HEADINGS = { error: '❌ Error', warning: '⚠️ Warning', notice: 'ℹ️ Note' };
const NOUNS = { error: 'error', warning: 'warning', notice: 'note' };
/** Why a build failed, and what it left behind. */
function failureSections(build, label, links) {
    const { fullName, failures, leftovers, attachments } = build;
    const artifact = links.artifact(inlineCode((0,upload/* attachmentsName */.y5)(fullName, label)));
    return [
        ...failures.map((failure) => failureSection(fullName, failure, links)),
        ...attachments.map(({ title, path }) => `${inlineCode(title)} is ${inlineCode((0,external_node_path_.basename)(path))} in the workflow artifact ${artifact}.`),
        ...(leftovers.length > 0
            ? [`#### ⚠️ ${inlineCode(fullName)} left these behind\n\n${codeBlock(leftovers.join('\n'))}`]
            : []),
    ];
}
function failureSection(build, failure, links) {
    const { step, diagnostic, lastOutput, scriptLine } = failure;
    const paragraphs = [
        `#### ❌ ${inlineCode(build)} failed in ${inlineCode(step)}${placeOf(diagnostic, links)}`,
        codeBlock([...lastOutput, diagnostic.detail].join('\n')),
    ];
    if (scriptLine !== undefined) {
        paragraphs.push(`The shell reported an error${placeOf(scriptLine, links)}.`, ...sourceOf(scriptLine));
    }
    return paragraphs.join('\n\n');
}
/** Such as "2 errors and 1 warning". */
function problemTotal(diagnostics) {
    const present = SEVERITIES.filter((severity) => countOf(severity, diagnostics) > 0);
    return new Intl.ListFormat('en').format(present.map((each) => (0,wording/* counted */.hS)(countOf(each, diagnostics), NOUNS[each])));
}
/** A row for each file that has problems, with the worst first. It gives nothing if no problem lies in a file. */
function countsByFile(diagnostics, links) {
    const byFile = new Map();
    for (const diagnostic of worstFirst(diagnostics)) {
        const group = byFile.get(diagnostic.location?.path) ?? [];
        group.push(diagnostic);
        byFile.set(diagnostic.location?.path, group);
    }
    if ([...byFile.keys()].every((path) => path === undefined))
        return [];
    const rows = [...byFile.values()].map((group) => {
        const location = group[0]?.location;
        const counts = SEVERITIES.map((severity) => String(countOf(severity, group) || ''));
        return [location?.path === undefined ? 'Not in a file' : links.file(location), ...counts];
    });
    return [table(['File', 'Errors', 'Warnings', 'Notes'], rows)];
}
/** Errors come first, so that they are what remains of a summary that is too large. */
function problemSections(diagnostics, links) {
    return worstFirst(diagnostics).map((diagnostic) => {
        const { severity, summary, detail } = diagnostic;
        const heading = `**${HEADINGS[severity]}**${placeOf(diagnostic, links)}: <b>${plainText(summary)}</b>`;
        // A sentence wraps with the page. A detail of several lines has a layout to keep, such as corrected code.
        if (detail.includes('\n'))
            return `${heading}\n\n${codeBlock(detail)}`;
        const text = detail === '' ? heading : `${heading}<br>${plainText(detail)}`;
        return [text, ...(severity === 'notice' ? [] : sourceOf(diagnostic))].join('\n\n');
    });
}
function sourceOf({ location }) {
    const source = location?.lines.join('\n') ?? '';
    return source.trim() === '' ? [] : [codeBlock(source)];
}
function worstFirst(diagnostics) {
    return SEVERITIES.flatMap((wanted) => diagnostics.filter(({ severity }) => severity === wanted));
}
function countOf(wanted, diagnostics) {
    return diagnostics.filter(({ severity }) => severity === wanted).length;
}
function placeOf({ location }, links) {
    return location === undefined ? '' : ` on ${links.file(location, location.start.line)}`;
}

;// CONCATENATED MODULE: ./src/action/report/timeline.ts

/** Mermaid refuses to draw much more. */
const MOST_STEPS = 200;
/** Left to itself, Mermaid puts so many labels on the axis that they overlap. */
const MOST_TICKS = 7;
/** The distances between ticks to choose from. Each divides the next larger unit, where Mermaid starts afresh. */
const SCALES = [
    { unit: 'millisecond', milliseconds: 1, steps: [10, 20, 50, 100, 200], format: '%-S.%L s' },
    { unit: 'second', milliseconds: 1000, steps: [1, 2, 5], format: '%-S s' },
    { unit: 'second', milliseconds: 1000, steps: [10, 15, 30], format: '%-M:%S min' },
    { unit: 'minute', milliseconds: 60_000, steps: [1, 2, 5], format: '%-M min' },
    { unit: 'minute', milliseconds: 60_000, steps: [10, 15, 30], format: '%-H:%M h' },
    { unit: 'hour', milliseconds: 3_600_000, steps: [1, 2, 3], format: '%-H h' },
    { unit: 'hour', milliseconds: 3_600_000, steps: [6, 12], format: 'day %-d, %-H h' },
];
const LARGEST_SCALE = ['  tickInterval 1day', '  axisFormat day %-d'];
/** The chart counts from a midnight. No time zone changes its clocks in the days after this one. */
const CHART_START = Date.UTC(2021, 5, 1);
/** Draws when each step ran. It gives nothing if there are no steps, or too many to draw. */
function timelineSection(builds, labelOf = mermaidLabel) {
    const ran = builds.filter(({ steps }) => steps.length > 0);
    const steps = ran.flatMap((build) => build.steps);
    if (steps.length === 0 || steps.length > MOST_STEPS)
        return [];
    const start = Math.min(...steps.map(({ startedAt }) => startedAt));
    const end = Math.max(...steps.map(({ endedAt }) => endedAt));
    const clock = (time) => new Date(CHART_START + time - start).toISOString().slice(0, -1);
    const names = ran.map(({ fullName }) => labelOf(fullName) || 'build');
    const lines = ran.flatMap((build, buildIndex) => [
        `  section ${names[buildIndex] ?? ''}`,
        ...build.steps.map(({ title, startedAt, endedAt, succeeded }, index) => {
            const length = Math.max(1, endedAt - startedAt);
            return `  ${index + 1}. ${labelOf(withoutKind(title))} :${succeeded ? '' : 'crit, '}${clock(startedAt)}, ${length}ms`;
        }),
    ]);
    // Mermaid writes the builds' names over the bars unless it is told to leave room for them.
    const leftPadding = 30 + 7 * Math.max(...names.map(({ length }) => length));
    const chart = [
        '```mermaid',
        'gantt',
        `  %%{init: ${JSON.stringify({ gantt: { leftPadding } })}}%%`,
        '  dateFormat YYYY-MM-DDTHH:mm:ss.SSS',
        ...axisFor(end - start),
        '  todayMarker off',
        ...lines,
        '```',
    ];
    return [folded('Timeline', [chart.join('\n')])];
}
function axisFor(totalMilliseconds) {
    for (const { unit, milliseconds, steps, format } of SCALES) {
        const step = steps.find((each) => totalMilliseconds < each * milliseconds * MOST_TICKS);
        if (step !== undefined)
            return [`  tickInterval ${step}${unit}`, `  axisFormat ${format}`];
    }
    return LARGEST_SCALE;
}
/** A label has little room, and the kind of block says the least. */
function withoutKind(title) {
    return title.replace(/^(?:provisioner|post-processor) /, '');
}

;// CONCATENATED MODULE: ./src/action/report/summary.ts










/** The runner drops the whole summary if it is larger than 1 MiB. */
const MOST_BYTES = 900 * 1024;
/** With more builds than these, the details of each are folded. */
const MOST_OPEN_BUILDS = 3;
const MOST_FILES = 5;
const MARKS = { succeeded: '✅', failed: '❌', cancelled: '🚫', skipped: '⏭️' };
const RESULTS = { succeeded: 'built', failed: 'failed', cancelled: 'cancelled', skipped: 'unchanged' };
/** `plainTexts` are values that may be secrets of the job, so the runner must still be able to mask them. */
function summaryMarkdown(facts, links, plainTexts = []) {
    const { title, label, plan = [] } = facts;
    const builds = shownBuilds(facts);
    const onlyChecks = builds.length + plan.length === 0;
    const markdown = withinSizeLimit([
        `### Packwright: ${title}${label === undefined ? '' : ` ${inlineCode(label)}`}`,
        ...(onlyChecks ? checkSections(facts, links) : buildSections(builds, facts, links, chartLabeller(plainTexts))),
    ]);
    return keptMaskable(markdown, plainTexts);
}
/** For a step that built and planned nothing, as on a pull request. */
function checkSections({ ok, checks = [], diagnostics }, links) {
    const hasOnlyNotes = diagnostics.every(({ severity }) => severity === 'notice');
    const opening = [verdict(ok, diagnostics), ...(hasOnlyNotes ? [] : countsByFile(diagnostics, links))];
    const checked = checkTable(checks, links);
    const problems = problemSections(diagnostics, links);
    if (!ok)
        return [...opening, ...problems, ...checked];
    return [...opening, ...checked, ...notCheckedSection(checks, diagnostics), ...problems];
}
function verdict(ok, diagnostics) {
    if (diagnostics.length === 0)
        return ok ? '✅ No problems were found.' : '❌ The step did not finish. The log says why.';
    return `${ok ? '✅ Passed' : '❌ Failed'}, with ${problemTotal(diagnostics)}.`;
}
/** What went wrong comes before the details, both for the reader and in case the end has to be cut. */
function buildSections(builds, facts, links, labelOf) {
    const { label, plan = [], checks = [], diagnostics, tools } = facts;
    return [
        ...planTable(plan),
        ...overview(builds, links),
        ...uploadLine(facts, links),
        ...facts.builds.flatMap((build) => failureSections(build, label, links)),
        ...problemSections(diagnostics, links),
        ...graphOf(facts, labelOf),
        ...builds.flatMap((build) => details(build, builds.length > MOST_OPEN_BUILDS, links)),
        ...timelineSection(facts.builds, labelOf),
        ...(checks.length > 0 ? [folded('Checked first', checkTable(checks, links))] : []),
        ...(tools.length > 0 ? [`Tools on this runner: ${tools.map(inlineCode).join(', ')}`] : []),
    ];
}
/** Each section is whole by itself, so leaving one out breaks no other. */
function withinSizeLimit(sections) {
    let room = MOST_BYTES;
    const fitting = sections.filter((section) => {
        const bytes = Buffer.byteLength(`${section}\n\n`);
        if (bytes > room)
            return false;
        room -= bytes;
        return true;
    });
    const cut = sections.length - fitting.length;
    const note = `This summary has no room for ${(0,wording/* counted */.hS)(cut, 'more section')}. The log has every problem and step.`;
    return `${[...fitting, ...(cut > 0 ? [note] : [])].join('\n\n')}\n`;
}
function shownBuilds({ builds, records, unfinished = [] }) {
    if (builds.length > 0) {
        const recordAt = new Map(records.map((record) => [record.position, record]));
        return builds.map((result) => ({
            name: result.fullName,
            status: result.status,
            result,
            record: recordAt.get(result.position),
        }));
    }
    const collected = records.map((record) => ({
        name: record.name,
        status: record.skipped ? 'skipped' : 'succeeded',
        record,
    }));
    return [...unfinished, ...collected];
}
function overview(builds, links) {
    const rows = builds.map((build) => {
        const { id = '', files = [] } = build.record?.artifact ?? {};
        const artifact = [id, firstFew(files, MOST_FILES, '\n')].filter((text) => text !== '').join('\n');
        const result = `${MARKS[build.status]} ${RESULTS[build.status]}`;
        return [inlineCode(build.name), result, inlineCode(artifact), timeCell(build, links)];
    });
    return rows.length === 0 ? [] : [table(['Build', 'Result', 'Artifact', 'Time'], rows)];
}
function timeCell({ status, result, record }, links) {
    if (record?.skipped)
        return `built ${dateText(record.builtAt)}${record.run ? `<br>in ${links.run(record.run)}` : ''}`;
    if (result === undefined)
        return record === undefined ? '' : dateText(record.builtAt);
    if (status === 'skipped' || (status === 'cancelled' && result.steps.length === 0))
        return '';
    const saved = result.resumed ? `<br>♻️ ${(0,short_time/* shortTime */.M)(result.resumed.savedMilliseconds)} saved` : '';
    return (0,short_time/* shortTime */.M)(result.endedAt - result.startedAt) + saved;
}
function uploadLine({ uploaded, builds, records }, links) {
    if (records.length === 0)
        return [];
    if (builds.length === 0)
        return [`📦 Merged from the manifests in ${links.artifact("this run's artifacts")}.`];
    return uploaded ? [`📦 Manifest: ${links.artifact(inlineCode(uploaded.name), uploaded.id)}`] : [];
}
function details(build, isFolded, links) {
    const sections = detailSections(build, links);
    if (sections.length === 0)
        return [];
    const name = inlineCode(build.name);
    return [isFolded ? folded(`${MARKS[build.status]} ${name}`, sections) : [`#### ${name}`, ...sections].join('\n\n')];
}
function graphOf({ plan = [], graph = plan, builds }, labelOf) {
    const marks = new Map([
        ...plan.map(({ name, action }) => [name, action === 'build' ? '🔨' : '⏭️']),
        ...builds.map(({ fullName, status }) => [fullName, MARKS[status]]),
    ]);
    return graphSection(graph, (name) => marks.get(name) ?? '', labelOf);
}
function planTable(plan) {
    const rows = plan.map(({ name, action, reasons }) => [
        inlineCode(name),
        action === 'build' ? '🔨 build' : '⏭️ skip',
        action === 'build' ? reasons.map(plainText).join('<br>') : 'unchanged',
    ]);
    return rows.length === 0 ? [] : [table(['Build', 'Action', 'Why'], rows), (0,plan_text/* planTotal */.K)(plan)];
}

;// CONCATENATED MODULE: ./src/action/report/job-summary.ts




/** Adds this step's part to the job summary. A summary that cannot be written is only a warning. */
async function writeSummary(outcome, step) {
    const { ok, builds = [], records = [], unfinished, graph, plan, uploaded } = outcome;
    const { runner, reporter, session, inputs } = step;
    // A build's failures have sections of their own.
    const diagnostics = reporter.diagnostics.filter(({ code }) => builds.length === 0 || code !== 'build-failed');
    const tools = await toolsUsedBy(builds, session);
    const { checks } = step;
    const { label } = inputs.recording;
    // A secret may have become known after a diagnostic was shown.
    const facts = session.redacted({ ok, builds, records, unfinished, graph, plan, uploaded, checks, label, diagnostics, tools }, { redactsPaths: true });
    const links = new Links(runner.env, (text) => session.redactor.holdsSecret(text));
    try {
        const title = [...inputs.commands].join(', ');
        await runner.appendSummary(summaryMarkdown({ ...facts, title }, links, plainTextsOf(inputs.request.variables)));
    }
    catch (error) {
        step.warn(`Cannot write the job summary: ${(0,failure/* messageOf */.bD)(error)}.`);
    }
}
/** The texts of the `vars` input. Any of them may be a secret of the job, which only the runner knows. */
function plainTextsOf(variables = []) {
    return variables.flatMap((variable) => {
        if (variable.kind !== 'assignment' || variable.sensitive)
            return [];
        if (typeof variable.value === 'string')
            return [variable.value];
        return [...(0,values_value/* walkValue */.VE)(variable.value)].flatMap((part) => (part.kind === 'string' ? [part.value] : []));
    });
}
async function toolsUsedBy(builds, { signal, host }) {
    const ran = builds.filter(({ steps }) => steps.length > 0);
    // A cancelled step has no time to spare.
    if (signal.aborted || ran.length === 0)
        return [];
    const { toolVersions } = await __webpack_require__.e(/* import() */ 3761).then(__webpack_require__.bind(__webpack_require__, 93761));
    return toolVersions(ran, host.env);
}

// EXTERNAL MODULE: ./src/action/report/reporter.ts + 1 modules
var report_reporter = __webpack_require__(81597);
// EXTERNAL MODULE: ./src/engine/commands/init.ts
var init = __webpack_require__(49311);
// EXTERNAL MODULE: ./src/action/commands/check.ts
var check = __webpack_require__(24309);
;// CONCATENATED MODULE: ./src/action/inputs/empty-secrets.ts


/** GitHub gives empty text for a secret that is misspelt or out of a job's reach, and the build would go on with it. */
function emptySecretWarnings(sources, names, env) {
    const diagnostics = new diagnostic/* Diagnostics */.r();
    const assignments = new Map(sources.flatMap((source) => (source.kind === 'file' ? [] : [[source.name, source]])));
    const fromEnvironment = (name) => {
        const origin = `PKR_VAR_${name}`;
        const value = env[origin];
        // A var-file beats the environment, and may have the value.
        return value === undefined || sources.some(({ kind }) => kind === 'file') ? undefined : { value, origin };
    };
    for (const name of names?.sensitive ?? []) {
        const given = assignments.get(name) ?? fromEnvironment(name);
        if (given === undefined || !holdsEmptyText(given.value))
            continue;
        const detail = `The secret "${name}" from ${given.origin} is empty${typeof given.value === 'string' ? '' : ', or a part of it is'}. Check that the secret exists, and that this job may read it.`;
        diagnostics.warning('empty-secret', 'Empty secret', detail, undefined);
    }
    return diagnostics;
}
function holdsEmptyText(value) {
    if (typeof value === 'string')
        return value.trim() === '';
    return value.kind === 'null' || [...(0,values_value/* walkValue */.VE)(value)].some((part) => part.kind === 'string' && part.value === '');
}

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
var external_node_fs_default = /*#__PURE__*/__webpack_require__.n(external_node_fs_);
// EXTERNAL MODULE: ./src/diagnostics/text-encoding.ts
var text_encoding = __webpack_require__(91479);
// EXTERNAL MODULE: ./src/engine/commands/format.ts
var format = __webpack_require__(75310);
// EXTERNAL MODULE: ./src/go/glob/file-tree.ts
var file_tree = __webpack_require__(99020);
// EXTERNAL MODULE: ./src/project/project-file.ts
var project_file = __webpack_require__(5459);
;// CONCATENATED MODULE: ./src/action/inputs/template-paths.ts








const HCL2_FILE = /\.pkr\.(?:hcl|json)$/;
const NEVER_SEARCHED = new Set(['.git', 'node_modules']);
/**
 * Expands the `template` input. A line that starts with `!` takes matches away again. Any other line must give one of
 * the commands something to check, or the step would be green for files that it never read.
 */
async function findTemplates(written, commands, cwd) {
    const lines = written.map((line) => line.replaceAll((external_node_path_default()).sep, '/'));
    const isFolder = (name) => (0,stat_if_present/* statIfPresent */.N)(external_node_path_default().resolve(cwd, name))?.isDirectory() === true;
    const isGlob = (line) => /[*?[{]/.test(line) && !external_node_fs_default().existsSync(external_node_path_default().resolve(cwd, line));
    const ignore = lines
        .flatMap((line) => (/^!./.test(line) ? [tidy(line.slice(1))] : []))
        .flatMap((pattern) => [pattern, `${pattern}/**`]);
    const wanted = lines.filter((line) => !line.startsWith('!'));
    if (wanted.length === 0)
        throw new failure/* Failure */.HR('The "template" input only takes matches away. Add a line such as "**/*.pkr.hcl".');
    const isMissing = (name) => !external_node_fs_default().existsSync(external_node_path_default().resolve(cwd, name));
    // A path that is missing or wrongly named is kept, so that the command reports it.
    const canFormat = (name) => isFolder(name) ? (0,format/* holdsFormattableFile */.qc)(external_node_path_default().resolve(cwd, name)) : !name.endsWith('.json') || isMissing(name);
    const canLoad = (name) => isFolder(name)
        ? hcl2FilesIn(name, cwd).length > 0 || (0,project_file/* findProjectFile */.f$)({ path: name }, { cwd }) !== undefined
        : !name.endsWith('.pkrvars.hcl') || isMissing(name);
    const formats = commands.has('fmt');
    const loads = commands.size > 1 || !formats;
    const named = wanted.filter((line) => !isGlob(line));
    const matches = [];
    for (const line of wanted) {
        const found = isGlob(line)
            ? (await expand(line, ignore, cwd)).filter((name) => (isFolder(name) ? canLoad(name) : isTemplateFile(name, cwd)))
            : [line];
        const isChecked = (name) => (formats && canFormat(name)) || (loads && canLoad(name));
        if (!found.some(isChecked))
            throw nothingToCheck(line, loads, cwd);
        if (isGlob(line))
            matches.push(...found);
    }
    const files = [...new Set(matches)].filter((name) => !isFolder(name) && canLoad(name));
    const templates = new Set([
        ...named.filter(canLoad),
        ...matches.filter(isFolder),
        ...files.map((file) => templateOf(file, files, cwd)),
    ]);
    // A folder that is named for "validate" must hold a template, even if "fmt" finds var-files in it.
    const withoutTemplate = named.find((name) => isFolder(name) && !canLoad(name)) ?? (templates.size === 0 ? wanted[0] : undefined);
    if (loads && withoutTemplate !== undefined)
        throw nothingToCheck(withoutTemplate, loads, cwd);
    return { formattable: [...new Set([...named, ...matches])].filter(canFormat), templates: [...templates] };
}
function nothingToCheck(line, needsTemplate, cwd) {
    const isFolder = (0,stat_if_present/* statIfPresent */.N)(external_node_path_default().resolve(cwd, line))?.isDirectory() === true;
    const folder = isFolder ? line : external_node_path_default().posix.dirname(line.replace(/[*?[{].*/s, '_'));
    const glob = external_node_path_default().posix.join(folder, '**/*.pkr.hcl');
    const problem = needsTemplate ? 'matches no template' : 'matches no template or var-file in HCL for "fmt" to check';
    const advice = glob === tidy(line)
        ? 'Check the path, "working-directory" and any line that starts with "!", and that the repository is checked out.'
        : `To take the templates in a folder and all its subfolders, use a glob such as "${glob}".`;
    const legacy = needsTemplate && isFolder ? ' For a legacy JSON template, name the file.' : '';
    return new failure/* Failure */.HR(`The "template" input has "${line}", which ${problem}. ${advice}${legacy}`);
}
function tidy(glob) {
    return external_node_path_default().posix.normalize(glob).replace(/(?<=.)\/$/, '');
}
async function expand(glob, ignore, cwd) {
    const { default: picomatch } = await __webpack_require__.e(/* import() */ 4006).then(__webpack_require__.t.bind(__webpack_require__, 14006, 23));
    const pattern = tidy(glob);
    const isMatch = picomatch(pattern, { ignore });
    const { base } = picomatch.scan(pattern);
    const folder = external_node_path_default().resolve(cwd, base);
    if (!(0,stat_if_present/* statIfPresent */.N)(folder)?.isDirectory())
        return [];
    const entries = (0,file_tree/* entriesUnder */.X)(folder, {
        depth: pattern.includes('**') ? Infinity : pattern.split('/').length,
        notEntered: NEVER_SEARCHED,
        // A check that passed over a folder would be green for templates that it never saw.
        onUnreadable(error) {
            throw new failure/* Failure */.HR(`Cannot search for "${glob}": ${(0,failure/* messageOf */.bD)(error)}.`, { cause: error });
        },
    });
    return Array.from(entries, ({ relativePath }) => external_node_path_default().posix.join(base, relativePath))
        .filter((name) => isMatch(name))
        .sort();
}
function textOf(file, cwd) {
    return (0,text_encoding/* decodeText */.g7)(external_node_fs_default().readFileSync(external_node_path_default().resolve(cwd, file))).text;
}
function isTemplateFile(file, cwd) {
    return (HCL2_FILE.test(file) ||
        format/* FORMATTABLE */.ku.test(file) ||
        (file.endsWith('.json') && /"builders"\s*:/.test(textOf(file, cwd))));
}
function hcl2FilesIn(folder, cwd) {
    return external_node_fs_default().readdirSync(external_node_path_default().resolve(cwd, folder))
        .filter((name) => HCL2_FILE.test(name))
        .map((name) => external_node_path_default().posix.join(folder, name));
}
/** A glob that takes all of a folder's files means the folder, unless each of several files has its own source and build. */
function templateOf(file, matched, cwd) {
    const folder = external_node_path_default().posix.dirname(file);
    const siblings = hcl2FilesIn(folder, cwd);
    if (!HCL2_FILE.test(file) || !siblings.every((sibling) => matched.includes(sibling)))
        return file;
    const standsAlone = (name) => [/^source\s|"source"\s*:/m, /^build\s*\{|"build"\s*:/m].every((block) => block.test(textOf(name, cwd)));
    return siblings.length > 1 && siblings.every(standsAlone) ? file : folder;
}

;// CONCATENATED MODULE: ./src/action/step.ts
/** A copy of the step in which some inputs differ. */
function withInputs(step, changes) {
    return { ...step, inputs: { ...step.inputs, ...changes } };
}

;// CONCATENATED MODULE: ./src/action/run-commands.ts







const SINGLE_TEMPLATE_COMMANDS = ['inspect', 'plan', 'build'];
/** Runs the step's commands in their fixed order. The code of each is loaded only if it runs. */
async function runCommands(step) {
    const { commands, secretFiles } = step.inputs;
    if (commands.has('setup')) {
        const { setupCommand } = await __webpack_require__.e(/* import() */ 7216).then(__webpack_require__.bind(__webpack_require__, 67216));
        return { ok: (await setupCommand(step)) && (await installPlugins([], step)) };
    }
    if (commands.has('collect')) {
        const { collectCommand } = await Promise.all(/* import() */[__webpack_require__.e(4006), __webpack_require__.e(2026)]).then(__webpack_require__.bind(__webpack_require__, 52026));
        return collectCommand(step);
    }
    if (secretFiles.length === 0)
        return runTemplateCommands(step);
    const { provideSecretFiles } = await __webpack_require__.e(/* import() */ 3810).then(__webpack_require__.bind(__webpack_require__, 73810));
    return runTemplateCommands(withInputs(step, await provideSecretFiles(step)));
}
async function runTemplateCommands(step) {
    const { inputs, session } = step;
    const { commands } = inputs;
    const { templates, formattable } = await findTemplates(inputs.templates, commands, session.host.cwd);
    const template = singleTemplate(templates, step);
    // Even "fmt" loads the templates, which is how the secrets in a line that it shows become known.
    const required = await gatherRequirements(templates, step);
    const hasPlugins = await installPlugins(required.plugins, step);
    // Each check runs even if an earlier one has failed, so that one run shows every mistake.
    const checks = [hasPlugins];
    if (commands.has('init') && !evaluatesTemplates(inputs)) {
        checks.push(session.report(required.diagnostics, inputs.request).ok);
    }
    if (commands.has('validate'))
        checks.push(await validateTemplates(templates, step));
    if (commands.has('fmt'))
        checks.push((0,check/* checkFormat */.KA)(formattable, required.variableNames, step));
    if (checks.includes(false))
        return { ok: false };
    if (template === undefined)
        return { ok: true };
    if (commands.has('inspect') && !(await inspectTemplate(template, step)))
        return { ok: false };
    if (commands.has('plan')) {
        const { planCommand } = await Promise.all(/* import() */[__webpack_require__.e(4006), __webpack_require__.e(5390), __webpack_require__.e(3889), __webpack_require__.e(7202), __webpack_require__.e(6270), __webpack_require__.e(246)]).then(__webpack_require__.bind(__webpack_require__, 80246));
        return planCommand(template, step);
    }
    if (!commands.has('build'))
        return { ok: true };
    if (!checkSecrets(required, step))
        return { ok: false };
    const { buildCommand } = await Promise.all(/* import() */[__webpack_require__.e(6270), __webpack_require__.e(2297), __webpack_require__.e(4194)]).then(__webpack_require__.bind(__webpack_require__, 64194));
    return buildCommand(template, step);
}
async function validateTemplates(templates, step) {
    const { inputs } = step;
    if (inputs.validation.syntaxOnly) {
        const { checkSyntax } = await __webpack_require__.e(/* import() */ 2065).then(__webpack_require__.bind(__webpack_require__, 72065));
        return checkSyntax(templates, step);
    }
    // Only this command gets these options. A build must not pass over a missing plugin.
    const request = { ...inputs.request, ...inputs.validation };
    return (0,check/* validateCommand */.Md)(templates, withInputs(step, { request }));
}
/** `inspect` leaves the `builds` output to `validate`, which under `syntax-only` knows no builds. */
function inspectTemplate(template, step) {
    const { inputs } = step;
    const commands = new Set(inputs.commands);
    if (inputs.validation.syntaxOnly)
        commands.delete('validate');
    return (0,check/* inspectCommand */.QR)(template, withInputs(step, { commands }));
}
/** Whether a command goes beyond the syntax of the templates, and so needs their plugins. */
function evaluatesTemplates({ commands, validation }) {
    if (commands.has('validate') && !validation.syntaxOnly)
        return true;
    return SINGLE_TEMPLATE_COMMANDS.some((name) => commands.has(name));
}
/** The template for `inspect`, `plan` and `build`, or undefined if the step runs none of them. */
function singleTemplate(templates, { inputs }) {
    const command = SINGLE_TEMPLATE_COMMANDS.find((name) => inputs.commands.has(name));
    if (command === undefined)
        return undefined;
    if (templates.length === 1)
        return templates[0];
    throw new failure/* Failure */.HR(`"${command}" takes one template, and the "template" input gives ${templates.length}. Use a matrix for several.`);
}
/** Resolves to false if a plugin should have been installed and could not be. */
async function installPlugins(required, step) {
    const { commands, init } = step.inputs;
    const onlyFormats = commands.size === 1 && commands.has('fmt');
    const installsRequired = commands.has('init') || (init && evaluatesTemplates(step.inputs));
    const plugins = [...(installsRequired ? required : []), ...step.inputs.plugins];
    if (onlyFormats || plugins.length === 0)
        return true;
    const { providePlugins } = await Promise.all(/* import() */[__webpack_require__.e(6384), __webpack_require__.e(8572)]).then(__webpack_require__.bind(__webpack_require__, 88572));
    return providePlugins(plugins, step);
}
/** Warns of empty secrets. Returns false if "strict" makes that a failure. */
function checkSecrets({ variableNames }, { inputs: { request }, session }) {
    const warnings = emptySecretWarnings(request.variables ?? [], variableNames, session.host.env);
    return session.report(warnings, request).ok;
}
/** Only `init` reports the diagnostics from here. A command that evaluates the templates finds the same mistakes by itself. */
async function gatherRequirements(templates, step) {
    const diagnostics = new diagnostic/* Diagnostics */.r();
    const outlines = [];
    for (const template of templates) {
        const outline = await (0,init/* outlineTemplate */.d)((0,check/* requestFor */.pU)(template, templates, step), step.session, diagnostics);
        if (outline !== undefined)
            outlines.push(outline);
    }
    const namesOf = (kind) => new Set(outlines.flatMap(({ variableNames }) => [...variableNames[kind]]));
    const knowsAllNames = outlines.length > 0 && outlines.length === templates.length;
    return {
        plugins: outlines.flatMap(({ plugins }) => plugins),
        variableNames: knowsAllNames ? { declared: namesOf('declared'), sensitive: namesOf('sensitive') } : undefined,
        diagnostics,
    };
}

// EXTERNAL MODULE: ./src/action/state.ts
var state = __webpack_require__(33175);
;// CONCATENATED MODULE: ./src/action/run-step.ts















/** Runs one `uses:` step, from its inputs to its summary. Resolves to whether it succeeded. */
async function runStep(services, watchdog, installDir) {
    const inputProblems = new diagnostic/* Diagnostics */.r();
    const step = await openStep(services, watchdog.signal, installDir, inputProblems);
    const { runner, session, inputs } = step;
    watchdog.handler = { report: (fault) => (0,faults/* reportFault */.N)(fault, session), recover: () => recoverStep(step) };
    runner.setOutput('cache-hit', 'false');
    // A step whose outputs are lost from the start would build for nothing.
    const canStart = session.report(inputProblems).ok && hasAllOutputs(runner);
    const outcome = canStart ? await attemptCommands(step) : { ok: false };
    if (!outcome.ok && !outcome.builds?.length)
        await uploadFalseStart(step);
    setCounts(step);
    const ok = outcome.ok && hasAllOutputs(runner);
    if (!ok)
        explainSilentFailure(step);
    if (inputs.summary && !inputs.commands.has('setup'))
        await writeSummary(outcome, step);
    step.reporter.close(session.redacted(outcome.builds ?? []));
    return ok;
}
/** Reads the inputs and masks their secrets. Mistakes in them go to `problems`. */
async function openStep({ runner, openCache, artifacts }, signal, installDir, problems) {
    const reader = new input_reader/* InputReader */.i(runner.env, problems);
    const inputs = await (0,inputs_inputs/* readInputs */.K)(reader);
    const folder = reader.text('working-directory') ?? '.';
    const cwd = external_node_path_default().resolve((0,job_host/* workspaceOf */.B3)(runner.env), folder);
    if (!(0,stat_if_present/* statIfPresent */.N)(cwd)?.isDirectory())
        reader.reject('working-directory', `is "${folder}", which is no folder.`);
    const reporter = new report_reporter/* Reporter */.a(runner);
    const listeners = new Set();
    const session = new session_session/* Session */.N({
        host: (0,job_host/* jobHost */.yJ)((0,secret_files/* withoutSecretFileSources */.R)(runner.env), cwd, installDir),
        onEvent(event) {
            reporter.onEvent(event);
            for (const listener of listeners)
                listener(event);
        },
        log: runner.log,
        signal,
        recoverySecretStore: { save: (variables) => runner.saveState(state/* SECRETS_STATE */.GM, (0,state/* encodeSecrets */.k7)(variables)) },
    });
    for (const secret of inputs.secrets)
        session.redactor.add(secret);
    const warn = (message) => runner.annotate('warning', session.redacted(message), {});
    return { runner, inputs, session, reporter, listeners, artifacts, cache: openCache(warn), checks: [], warn };
}
async function attemptCommands(step) {
    try {
        // In a container job the runner's signals miss this process, so `post` stops it. Windows has no such jobs.
        if (process.platform !== 'win32')
            step.runner.saveState(state/* MAIN_STATE */.A8, JSON.stringify((0,identity/* identifyProcess */.wO)(process.pid)));
        return await runCommands(step);
    }
    catch (error) {
        (0,faults/* reportFault */.N)(error, step.session);
        return { ok: false };
    }
}
/** Tells `collect` of a step that failed before any build began. The template stands for its builds. */
async function uploadFalseStart(step) {
    const { inputs, session } = step;
    if (!inputs.commands.has('build') || !inputs.uploadManifest)
        return;
    const name = session.redacted(inputs.request.only?.join(', ') || `template ${inputs.templates.join(', ')}`);
    const status = session.signal.aborted ? 'cancelled' : 'failed';
    await (0,upload/* uploadManifest */.xg)({ builds: [], unfinished: [{ name, position: 0, status }] }, step).catch((error) => (0,faults/* reportFault */.N)(error, session));
}
function hasAllOutputs(runner) {
    return runner.lostOutputs.length === 0;
}
/** Sets the `errors` and `warnings` outputs. An output that was lost counts as an error, and these two can be lost too. */
function setCounts({ runner, reporter }) {
    const reportLoss = () => {
        const [first] = runner.lostOutputs;
        if (first !== undefined)
            reporter.diagnostic({ severity: 'error', code: 'write-failed', summary: 'Outputs are missing', detail: first });
    };
    reportLoss();
    runner.setOutput('errors', String(reporter.count('error')));
    runner.setOutput('warnings', String(reporter.count('warning')));
    reportLoss();
}
/** A failed step needs at least one error annotation, or the run's page gives no reason. */
function explainSilentFailure({ runner, reporter, session }) {
    if (reporter.count('error') > 0)
        return;
    const reason = session.signal.aborted ? 'The step was cancelled.' : 'There are warnings, and "strict" is set.';
    runner.annotate('error', reason, {});
}
/** Cleans up after a step that is stuck for good. It does not leave this to `post`, which may be hours away. */
async function recoverStep(step) {
    const { runner, session, reporter } = step;
    const journalFolder = runner.savedState.get(state/* JOURNAL_STATE */.eL);
    if (journalFolder !== undefined) {
        const { recoverOwnJournal } = await __webpack_require__.e(/* import() */ 418).then(__webpack_require__.bind(__webpack_require__, 48037));
        (0,faults/* reportRecovery */.s)(await recoverOwnJournal({ session, journalFolder }), reporter);
    }
    setCounts(step);
}

// EXTERNAL MODULE: ./src/action/runner.ts + 1 modules
var action_runner = __webpack_require__(25273);
// EXTERNAL MODULE: ./src/action/toolkit/protocol.ts
var protocol = __webpack_require__(75075);
// EXTERNAL MODULE: ./src/action/toolkit/toolkit-process.ts
var toolkit_process = __webpack_require__(48781);
;// CONCATENATED MODULE: ./src/action/main.ts









/** Connects the step to this process and to the real runner. Resolves to the exit code. */
async function runMain(watchdog, installDir) {
    if (process.argv[2] === protocol/* TOOLKIT_ARGUMENT */.d) {
        const { serveCalls } = await __webpack_require__.e(/* import() */ 4615).then(__webpack_require__.bind(__webpack_require__, 94615));
        return serveCalls();
    }
    // Later signals change nothing: clean-up goes on until the runner kills us.
    for (const signal of supervise/* CANCEL_SIGNALS */.D) {
        process.on(signal, () => watchdog.cancel(new failure/* Failure */.HR('The step was cancelled.')));
    }
    const runner = (0,action_runner/* toolkitRunner */.h)();
    const toolkit = new toolkit_process/* ToolkitProcess */.s(external_node_path_default().join(installDir, 'main.js'), runner);
    const services = {
        runner,
        openCache: (warn) => (0,cache_service/* toolkitCache */.R)(toolkit, warn),
        artifacts: (0,artifact_service/* toolkitArtifacts */.m)(toolkit, runner.env),
    };
    return (await runStep(services, watchdog, installDir)) ? 0 : 1;
}


/***/ }),

/***/ 87916:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   E: () => (/* binding */ validation)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _project_project_file_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(5459);
/* harmony import */ var _sdk_host_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(31424);
/* harmony import */ var _system_fs_stat_if_present_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(54577);





/** The files that a folder contributes to its template. Editors leave others that start with `.#` or `._`. */
const READ_FROM_FOLDER = /^(?!\.[#_]).*\.(?:pkr|auto\.pkrvars)\.(?:hcl|json)$/;
function validation(request, { ok, builds }, host) {
    const varFiles = (request.variables ?? []).flatMap((source) => (source.kind === 'file' ? [source.path] : []));
    const files = [...templateFiles(request, host), ...varFiles].map((file) => ({ file, path: (0,_sdk_host_js__WEBPACK_IMPORTED_MODULE_3__/* .hostPath */ .y)(host, file) }));
    return {
        kind: 'validate',
        ok,
        template: request.path,
        files,
        builds,
        isSyntaxOnly: request.syntaxOnly ?? false,
        readsDataSources: request.evaluateDatasources ?? false,
        asksSecretStores: !request.withoutSecrets,
    };
}
function templateFiles(request, host) {
    try {
        const projectFile = (0,_project_project_file_js__WEBPACK_IMPORTED_MODULE_2__/* .findProjectFile */ .f$)(request, host);
        if (projectFile !== undefined)
            return [projectFile];
        const absolute = (0,_sdk_host_js__WEBPACK_IMPORTED_MODULE_3__/* .hostPath */ .y)(host, request.path);
        if (!(0,_system_fs_stat_if_present_js__WEBPACK_IMPORTED_MODULE_4__/* .statIfPresent */ .N)(absolute)?.isDirectory())
            return [request.path];
        const entries = node_fs__WEBPACK_IMPORTED_MODULE_0___default().readdirSync(absolute, { withFileTypes: true });
        const read = entries.filter((entry) => !entry.isDirectory() && READ_FROM_FOLDER.test(entry.name));
        return read.map(({ name }) => node_path__WEBPACK_IMPORTED_MODULE_1___default().join(request.path, name)).sort();
    }
    catch {
        // The command has already reported what cannot be read.
        return [];
    }
}


/***/ }),

/***/ 33175:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   A8: () => (/* binding */ MAIN_STATE),
/* harmony export */   GM: () => (/* binding */ SECRETS_STATE),
/* harmony export */   Is: () => (/* binding */ UNFINISHED_STATE),
/* harmony export */   Pu: () => (/* binding */ SECRET_FILES_STATE),
/* harmony export */   eL: () => (/* binding */ JOURNAL_STATE),
/* harmony export */   g: () => (/* binding */ CHECKPOINTS_STATE),
/* harmony export */   g9: () => (/* binding */ decodeSecrets),
/* harmony export */   k7: () => (/* binding */ encodeSecrets),
/* harmony export */   pk: () => (/* binding */ STATE_NAMES)
/* harmony export */ });
// What `main` saves for `post`. The runner hands each entry to this Action alone, as the variable STATE_<name>.
/** The process of `main`, as JSON. */
const MAIN_STATE = 'main';
/** The folder of the clean-up journal. */
const JOURNAL_STATE = 'journal';
/** Credentials that the template held, as Base64 of JSON. */
const SECRETS_STATE = 'secrets';
/** The checkpoints that have yet to be sent to the cache, as JSON. It is empty when there are none. */
const CHECKPOINTS_STATE = 'checkpoints';
/** The paths of the files that `secret-files` makes, as JSON. */
const SECRET_FILES_STATE = 'secret_files';
/** The file that lists the builds that have made no image yet. It exists only until the step has uploaded its results. */
const UNFINISHED_STATE = 'unfinished';
const STATE_NAMES = [
    MAIN_STATE,
    JOURNAL_STATE,
    SECRETS_STATE,
    CHECKPOINTS_STATE,
    SECRET_FILES_STATE,
    UNFINISHED_STATE,
];
function encodeSecrets(variables) {
    return Buffer.from(JSON.stringify(variables)).toString('base64');
}
/** Damaged text gives no secrets, so that clean-up still removes whatever needs none. */
function decodeSecrets(saved) {
    try {
        return { ...JSON.parse(Buffer.from(saved ?? '', 'base64').toString()) };
    }
    catch {
        return {};
    }
}


/***/ }),

/***/ 62830:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   E4: () => (/* binding */ decodeSource),
/* harmony export */   Tw: () => (/* binding */ MAX_SOURCE_BYTES),
/* harmony export */   ht: () => (/* binding */ readSourceBytes),
/* harmony export */   o$: () => (/* binding */ readSource)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _failure_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(73342);
/* harmony import */ var _memory_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(69449);
/* harmony import */ var _source_file_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(19386);
/* harmony import */ var _text_encoding_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(91479);





const MAX_SOURCE_BYTES = 32 * 1024 * 1024;
/**
 * Decodes a file; all text that we parse goes through here. CRLF becomes LF, so a heredoc means the same wherever it
 * was saved.
 */
function decodeSource(bytes, origin, diagnostics) {
    const fits = (0,_memory_js__WEBPACK_IMPORTED_MODULE_2__/* .watchingMemory */ .fw)(() => {
        (0,_memory_js__WEBPACK_IMPORTED_MODULE_2__/* .useMemoryForText */ .R4)(bytes.length);
        return true;
    }, ({ message }) => {
        diagnostics.error('limit-exceeded', 'Template too large', `Cannot read "${origin.name}". ${message}`, undefined);
        return false;
    });
    if (!fits)
        return undefined;
    const { text, problem } = (0,_text_encoding_js__WEBPACK_IMPORTED_MODULE_3__/* .decodeText */ .g7)(bytes);
    if (problem === undefined)
        return new _source_file_js__WEBPACK_IMPORTED_MODULE_4__/* .SourceFile */ .sC(origin.name, (0,_text_encoding_js__WEBPACK_IMPORTED_MODULE_3__/* .withLineFeeds */ .gX)(text), origin.path);
    const asSaved = new _source_file_js__WEBPACK_IMPORTED_MODULE_4__/* .SourceFile */ .sC(origin.name, text, origin.path);
    diagnostics.error('invalid-encoding', 'Invalid text encoding', problem.detail, asSaved.range(problem.offset, problem.offset + 1));
    return undefined;
}
/** `mentionedAt` is the place that names the file, if it is named in other text. */
function readSource(origin, diagnostics) {
    let bytes;
    try {
        bytes = readSourceBytes(origin.path);
    }
    catch (error) {
        diagnostics.error('unreadable-file', 'Cannot read file', `Cannot read "${origin.name}": ${(0,_failure_js__WEBPACK_IMPORTED_MODULE_1__/* .fileProblem */ .Wj)(error)}.`, origin.mentionedAt);
        return undefined;
    }
    return decodeSource(bytes, origin, diagnostics);
}
/** Reads in pieces, since a pipe or a device has no size to check first. */
function readSourceBytes(path) {
    const descriptor = node_fs__WEBPACK_IMPORTED_MODULE_0___default().openSync(path, 'r');
    try {
        const pieces = [];
        for (let total = 0; total <= MAX_SOURCE_BYTES;) {
            const piece = Buffer.allocUnsafe(64 * 1024);
            const length = node_fs__WEBPACK_IMPORTED_MODULE_0___default().readSync(descriptor, piece);
            if (length === 0)
                return Buffer.concat(pieces);
            pieces.push(piece.subarray(0, length));
            total += length;
        }
        throw new _failure_js__WEBPACK_IMPORTED_MODULE_1__/* .Failure */ .HR(`it is larger than the limit of ${MAX_SOURCE_BYTES / 1024 / 1024} MiB`);
    }
    finally {
        node_fs__WEBPACK_IMPORTED_MODULE_0___default().closeSync(descriptor);
    }
}


/***/ }),

/***/ 33186:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   D: () => (/* binding */ linesOf),
/* harmony export */   z: () => (/* binding */ misformattedStretches)
/* harmony export */ });
/** Formatting only changes spaces within lines, so line N of the result always corresponds to line N of the original. */
function misformattedStretches({ original, formatted }) {
    const before = linesOf(original);
    const after = linesOf(formatted);
    const stretches = [];
    for (let index = 0; index < Math.max(before.length, after.length); index++) {
        if (before[index] === after[index])
            continue;
        const corrected = (after[index] ?? '').replace(/\r?\n$|\r$/, '');
        const last = stretches.at(-1);
        if (last?.lastLine === index) {
            last.lastLine++;
            last.corrected.push(corrected);
        }
        else {
            stretches.push({ firstLine: index + 1, lastLine: index + 1, corrected: [corrected] });
        }
    }
    return stretches;
}
/** Splits text into lines that keep their line ends. A lone carriage return ends a line only in text with no line feed. */
function linesOf(text) {
    return text.match(text.includes('\n') ? /[^\n]*\n|[^\n]+/g : /[^\r]*\r|[^\r]+/g) ?? [];
}


/***/ }),

/***/ 75310:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   ku: () => (/* binding */ FORMATTABLE),
/* harmony export */   qB: () => (/* binding */ formatPaths),
/* harmony export */   qc: () => (/* binding */ holdsFormattableFile),
/* harmony export */   z3: () => (/* binding */ formatBytes)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _diagnostics_concealment_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(84445);
/* harmony import */ var _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(73342);
/* harmony import */ var _diagnostics_read_source_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(62830);
/* harmony import */ var _diagnostics_text_encoding_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(91479);
/* harmony import */ var _hcl_format_format_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(12115);
/* harmony import */ var _hcl_syntax_parse_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(88586);
/* harmony import */ var _sdk_host_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(31424);
/* harmony import */ var _template_sensitive_secret_lines_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(35899);










const FORMATTABLE = /(?:\.pkr|\.pkrvars|(?:^|[/\\])packwright)\.hcl$/;
const HIDDEN_OR_BACKUP = /^\.|~$|^#.*#$/;
/** Formats files, and the templates, var-files and project files in folders, without writing anything. A file that fails is left out. */
function* formatPaths(request, host, diagnostics) {
    for (const name of request.paths) {
        const file = (0,_sdk_host_js__WEBPACK_IMPORTED_MODULE_7__/* .hostPath */ .y)(host, name);
        let bytes;
        try {
            if (node_fs__WEBPACK_IMPORTED_MODULE_0___default().statSync(file).isDirectory()) {
                yield* formatPaths({ ...request, paths: entriesOf(name, file, request.recursive ?? false) }, host, diagnostics);
                continue;
            }
            bytes = (0,_diagnostics_read_source_js__WEBPACK_IMPORTED_MODULE_3__/* .readSourceBytes */ .ht)(file);
        }
        catch (error) {
            diagnostics.error('unreadable-file', 'Cannot read file', `Cannot read "${name}": ${(0,_diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_2__/* .fileProblem */ .Wj)(error)}.`, undefined);
            continue;
        }
        if (!FORMATTABLE.test(name)) {
            diagnostics.error('no-template', 'Not an HCL file', `"${name}" must end in .pkr.hcl or .pkrvars.hcl to be formatted, or be called packwright.hcl.`, undefined);
            continue;
        }
        const result = formatBytes(bytes, { name, path: file }, diagnostics);
        if (result !== undefined)
            yield result;
    }
}
/** Undefined when the text does not parse. */
function formatBytes(bytes, origin, diagnostics) {
    const errorsBefore = diagnostics.errorCount;
    const source = (0,_diagnostics_concealment_js__WEBPACK_IMPORTED_MODULE_9__/* .readConcealing */ .U)((problems) => (0,_diagnostics_read_source_js__WEBPACK_IMPORTED_MODULE_3__/* .decodeSource */ .E4)(bytes, origin, problems), concealSecrets, diagnostics);
    if (source !== undefined)
        (0,_template_sensitive_secret_lines_js__WEBPACK_IMPORTED_MODULE_8__/* .parseConcealing */ .Jp)(source, _hcl_syntax_parse_js__WEBPACK_IMPORTED_MODULE_6__/* .parseNative */ .RF, diagnostics);
    if (diagnostics.errorCount > errorsBefore)
        return undefined;
    const { text, encoding } = (0,_diagnostics_text_encoding_js__WEBPACK_IMPORTED_MODULE_4__/* .decodeText */ .g7)(bytes);
    const hasLoneReturns = text.includes('\r') && !text.includes('\n');
    const formatted = hasLoneReturns ? (0,_hcl_format_format_js__WEBPACK_IMPORTED_MODULE_5__/* .formatHcl */ .d)((0,_diagnostics_text_encoding_js__WEBPACK_IMPORTED_MODULE_4__/* .withLineFeeds */ .gX)(text)).replaceAll('\n', '\r') : (0,_hcl_format_format_js__WEBPACK_IMPORTED_MODULE_5__/* .formatHcl */ .d)(text);
    return { ...origin, original: text, formatted, bytes: (0,_diagnostics_text_encoding_js__WEBPACK_IMPORTED_MODULE_4__/* .encodeText */ .wx)(formatted, encoding) };
}
/** Formatting reads no template for a var-file, so any of its lines may hold a secret. */
function concealSecrets(file, isDecoded) {
    const startsWithArgument = /^(?![ \t]*(?:#|\/\/|$)).*/m.exec(file.text)?.[0].match(/^[^{]*=/);
    const isVarFile = FORMATTABLE.test(file.name) ? file.name.endsWith('.pkrvars.hcl') : Boolean(startsWithArgument);
    if (isVarFile)
        file.conceal();
    else if (!isDecoded)
        (0,_template_sensitive_secret_lines_js__WEBPACK_IMPORTED_MODULE_8__/* .concealInTemplate */ .x$)(file);
}
/** Whether `formatPaths` finds a file directly in this folder. */
function holdsFormattableFile(folder) {
    return entriesOf(folder, folder, false).length > 0;
}
/** Links to folders are not followed, so a loop of them cannot trap us. */
function entriesOf(name, folder, recursive) {
    return node_fs__WEBPACK_IMPORTED_MODULE_0___default().readdirSync(folder, { withFileTypes: true })
        .filter((entry) => !HIDDEN_OR_BACKUP.test(entry.name))
        .filter((entry) => (entry.isDirectory() ? recursive : FORMATTABLE.test(entry.name)))
        .map((entry) => node_path__WEBPACK_IMPORTED_MODULE_1___default().join(name, entry.name))
        .sort();
}


/***/ }),

/***/ 49311:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   d: () => (/* binding */ outlineTemplate),
/* harmony export */   w: () => (/* binding */ installPlugins)
/* harmony export */ });
/* harmony import */ var _diagnostics_diagnostic_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(52869);
/* harmony import */ var _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73342);
/* harmony import */ var _project_project_file_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(5459);
/* harmony import */ var _sdk_hints_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(7966);
/* harmony import */ var _template_load_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(42260);
/* harmony import */ var _plan_needed_requirements_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(70376);
/* harmony import */ var _session_session_ui_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(19328);







/** Undefined if the template or project file does not parse. */
async function outlineTemplate(request, session, diagnostics) {
    const projectFile = (0,_project_project_file_js__WEBPACK_IMPORTED_MODULE_1__/* .findProjectFile */ .f$)(request, session.host);
    if (projectFile !== undefined) {
        const { projectPlugins } = await Promise.all(/* import() */[__webpack_require__.e(8586), __webpack_require__.e(5390), __webpack_require__.e(513), __webpack_require__.e(9861), __webpack_require__.e(2945), __webpack_require__.e(5858), __webpack_require__.e(1212)]).then(__webpack_require__.bind(__webpack_require__, 77252));
        return projectPlugins({ ...request, path: projectFile }, session, diagnostics);
    }
    const parsed = await (0,_template_load_js__WEBPACK_IMPORTED_MODULE_3__/* .loadTemplate */ .PM)(request, { host: session.host, diagnostics, secrets: session.redactor });
    if (parsed === undefined)
        return undefined;
    diagnostics.addAll(parsed.requirementConflicts ?? []);
    return { plugins: await (0,_plan_needed_requirements_js__WEBPACK_IMPORTED_MODULE_4__/* .neededRequirements */ .A)(parsed, request, session), variableNames: parsed.variableNames };
}
/** Installs the plugins in parallel. One that fails does not stop the others. */
async function installPlugins(wanted, options, session) {
    const { installPlugin } = await Promise.all(/* import() */[__webpack_require__.e(3878), __webpack_require__.e(663), __webpack_require__.e(6384), __webpack_require__.e(6554)]).then(__webpack_require__.bind(__webpack_require__, 94495));
    const { host, signal } = session;
    const githubToken = host.env.PACKER_GITHUB_API_TOKEN || options.githubToken;
    const ui = new _session_session_ui_js__WEBPACK_IMPORTED_MODULE_5__/* .SessionUi */ .N(session);
    const diagnostics = new _diagnostics_diagnostic_js__WEBPACK_IMPORTED_MODULE_6__/* .Diagnostics */ .r();
    const distinct = new Map(wanted.map((plugin) => [`${plugin.source} ${plugin.version}`, plugin]));
    const outcomes = await Promise.all(Array.from(distinct.values(), async ({ source, version, range }) => {
        try {
            const plugin = await installPlugin({ ...options, source, version }, { host, signal, ui, githubToken });
            if (plugin.isNew)
                ui.say(`Installed plugin ${source} v${plugin.version} in "${plugin.path}"`);
            if (plugin.fallbackReason !== undefined) {
                const detail = `${plugin.fallbackReason} ${source} v${plugin.version} is the newest usable version on GitHub, which may lack newer releases. Upgrade when the site works again: ${(0,_sdk_hints_js__WEBPACK_IMPORTED_MODULE_2__/* .hintsFor */ .u)(host).upgrade}.`;
                diagnostics.warning('plugin-fallback', 'The plugin may be out of date', detail, range);
            }
            return [plugin];
        }
        catch (error) {
            diagnostics.error('plugin-install-failed', `Cannot install ${source}`, (0,_diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_0__/* .messageOf */ .bD)(error), range);
            return [];
        }
    }));
    return { ...session.report(diagnostics), plugins: outcomes.flat() };
}


/***/ }),

/***/ 90699:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   t: () => (/* binding */ validate)
/* harmony export */ });
/* harmony import */ var _diagnostics_diagnostic_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(52869);
/* harmony import */ var _project_project_file_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5459);
/* harmony import */ var _template_load_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(42260);
/* harmony import */ var _plan_check_template_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(88575);
/* harmony import */ var _session_unredacted_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(80222);





/** Checks a template or a project as far as it can be checked without building. */
async function validate(request, session) {
    const diagnostics = new _diagnostics_diagnostic_js__WEBPACK_IMPORTED_MODULE_3__/* .Diagnostics */ .r();
    const names = (await check(request, session, diagnostics)) ?? { builds: [], variables: [] };
    const checked = session.report(diagnostics, request);
    return session.redacted({ ...checked, builds: names.builds, unredacted: new _session_unredacted_js__WEBPACK_IMPORTED_MODULE_4__/* .Unredacted */ .O(names) });
}
/** Resolves to undefined if the template was not evaluated. */
async function check(request, session, diagnostics) {
    const options = {
        readDatasources: request.evaluateDatasources ?? false,
        askSecretStores: !request.withoutSecrets,
        mayBeUnset: request.withoutSecrets ? 'sensitive' : 'none',
    };
    const projectFile = (0,_project_project_file_js__WEBPACK_IMPORTED_MODULE_0__/* .findProjectFile */ .f$)(request, session.host);
    if (projectFile !== undefined) {
        const { validateProject } = await Promise.all(/* import() */[__webpack_require__.e(8586), __webpack_require__.e(5390), __webpack_require__.e(9861), __webpack_require__.e(2945), __webpack_require__.e(5858), __webpack_require__.e(4196)]).then(__webpack_require__.bind(__webpack_require__, 39228));
        return validateProject({ ...request, path: projectFile }, options, session, diagnostics);
    }
    if (!request.syntaxOnly)
        return (await (0,_plan_check_template_js__WEBPACK_IMPORTED_MODULE_2__/* .checkTemplate */ .B)(request, options, session, diagnostics))?.names;
    await (0,_template_load_js__WEBPACK_IMPORTED_MODULE_1__/* .loadTemplate */ .PM)(request, { host: session.host, diagnostics, secrets: session.redactor });
    return undefined;
}


/***/ }),

/***/ 88575:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   B: () => (/* binding */ checkTemplate)
/* harmony export */ });
/* harmony import */ var _plan_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(59121);
/* harmony import */ var _workspace_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(34912);


/** Evaluates a template and checks every block of its selected builds. Resolves to undefined if it was not evaluated. */
function checkTemplate(request, options, session, diagnostics) {
    return _workspace_js__WEBPACK_IMPORTED_MODULE_1__/* .Workspace */ .a.use(request, session, diagnostics, async (workspace) => {
        const template = await workspace.evaluate(options, diagnostics);
        const { selected, builds } = await (0,_plan_js__WEBPACK_IMPORTED_MODULE_0__/* .plan */ .e)(template, request, workspace, diagnostics);
        const names = {
            builds: selected.map(({ fullName }) => fullName),
            variables: template.variables.map(({ name }) => name),
        };
        const withErrors = builds.filter(({ errorsIfRun }) => errorsIfRun.length > 0);
        return { names, errorsIfRun: new Map(withErrors.map(({ info, errorsIfRun }) => [info.fullName, errorsIfRun])) };
    });
}


/***/ }),

/***/ 70376:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   A: () => (/* binding */ neededRequirements)
/* harmony export */ });
/* harmony import */ var _component_resolver_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(85673);

/** Under `-prefer-builtin`, an official plugin is needed only if some block is, or may be, beyond the built-ins. */
async function neededRequirements(parsed, request, session) {
    const { requiredPlugins } = parsed;
    if (!requiredPlugins.some((requirement) => (0,_component_resolver_js__WEBPACK_IMPORTED_MODULE_0__/* .isSetAside */ .J)(requirement, request)))
        return requiredPlugins;
    const { surveyPlugins } = await Promise.all(/* import() */[__webpack_require__.e(513), __webpack_require__.e(1896)]).then(__webpack_require__.bind(__webpack_require__, 71896));
    const { requirements } = await surveyPlugins(parsed, request, session);
    return requiredPlugins.filter((requirement) => requirements.has(requirement));
}


/***/ }),

/***/ 59121:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   e: () => (/* binding */ plan)
/* harmony export */ });
/* harmony import */ var _diagnostics_diagnostic_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(52869);
/* harmony import */ var _selection_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6074);


async function plan(template, request, workspace, diagnostics) {
    if (template.groups.length === 0 && !diagnostics.hasErrors) {
        const missing = template.format === 'legacy' ? 'entry under "builders"' : 'build block';
        diagnostics.error('nothing-to-build', 'Nothing to build', `"${template.path}" has no ${missing}. Add one.`, undefined);
    }
    const selected = (0,_selection_js__WEBPACK_IMPORTED_MODULE_0__/* .selectBuilds */ .wd)(template, request, diagnostics);
    const builds = [];
    for (const build of selected) {
        const planned = await planBuild(build, workspace, diagnostics);
        if (planned !== undefined)
            builds.push(planned);
    }
    return { selected, builds };
}
async function planBuild(build, workspace, diagnostics) {
    const { info, source, problems, errorsIfRun } = await checkBuilder(build, workspace);
    diagnostics.addAll(problems);
    const builder = source.configured;
    const values = { known: false, names: builder?.generatedNames };
    const request = { build: info, values, diagnostics };
    for (const use of [...build.provisioners, build.errorCleanupProvisioner]) {
        if (use !== undefined)
            await workspace.configure('provisioner', use, request);
    }
    for (const chain of build.postProcessorChains) {
        const otherChains = build.postProcessorChains.flatMap((other) => (other === chain ? [] : other.map(typeOf)));
        let builderId = builder?.yields ?? workspace.expectedBuilderId(build.builder);
        let madeBy = build.builder.type;
        for (const use of chain) {
            const input = builderId === undefined ? undefined : { builderId, madeBy, otherChains };
            const { configured } = await workspace.configure('post-processor', use, { ...request, input });
            const refusal = input && configured?.refusal(input);
            if (refusal !== undefined)
                diagnostics.error('artifact-refused', `"${use.type}" cannot take this artifact`, refusal, use.range);
            builderId = configured?.yields(builderId);
            madeBy = use.type;
        }
    }
    const { settings: builderSettings, isBuiltIn } = source;
    return builder && { build, info, builder, builderSettings, isBuiltIn, errorsIfRun };
}
/** A plugin's errors have no codes, so the only way to learn whether `force` would lift one is to ask again with it. */
async function checkBuilder(build, workspace) {
    const attempt = async (info) => {
        const diagnostics = new _diagnostics_diagnostic_js__WEBPACK_IMPORTED_MODULE_1__/* .Diagnostics */ .r();
        const request = { build: info, values: { known: false, names: [] }, diagnostics };
        const source = await workspace.configure('builder', build.builder, request);
        return { info, source, problems: diagnostics.all, errorsIfRun: [] };
    };
    const asAsked = await attempt(workspace.buildInfo(build));
    const errorsIfRun = asAsked.problems.filter(({ severity }) => severity === 'error');
    if (errorsIfRun.length === 0 || !workspace.maySkipBuilds)
        return asAsked;
    const forced = await attempt({ ...asAsked.info, force: true });
    return forced.source.configured === undefined ? asAsked : { ...forced, errorsIfRun };
}
function typeOf(use) {
    return use.type;
}


/***/ }),

/***/ 16223:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   o: () => (/* binding */ workflowRunOf),
/* harmony export */   v: () => (/* binding */ repositoryPathOf)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
// What a record keeps of the GitHub workflow run that made it. Outside a workflow, all of this is undefined.


function workflowRunOf(env) {
    const { GITHUB_RUN_ID: id, GITHUB_RUN_NUMBER: number, GITHUB_RUN_ATTEMPT: attempt, GITHUB_SHA: commit } = env;
    return id ? { id, number, attempt, commit } : undefined;
}
/**
 * The path that an absolute file has in the workflow's repository, which may be checked out in a folder of the
 * workspace. It is undefined for a file outside the workspace, in a submodule or in a checkout of another repository.
 */
function repositoryPathOf(file, env) {
    if (!env.GITHUB_WORKSPACE)
        return undefined;
    const workspace = node_path__WEBPACK_IMPORTED_MODULE_1___default().resolve(env.GITHUB_WORKSPACE);
    const relative = node_path__WEBPACK_IMPORTED_MODULE_1___default().relative(workspace, file);
    const parts = relative.split((node_path__WEBPACK_IMPORTED_MODULE_1___default().sep));
    if (parts[0] === '..' || node_path__WEBPACK_IMPORTED_MODULE_1___default().isAbsolute(relative))
        return undefined;
    for (let depth = parts.length - 1; depth >= 0; depth--) {
        const gitFolder = node_path__WEBPACK_IMPORTED_MODULE_1___default().join(workspace, ...parts.slice(0, depth), '.git');
        if (!node_fs__WEBPACK_IMPORTED_MODULE_0___default().existsSync(gitFolder))
            continue;
        const origin = originOf(gitFolder);
        const isOurs = origin === undefined ? depth === 0 : namesRepository(origin, env.GITHUB_REPOSITORY ?? '');
        return isOurs ? parts.slice(depth).join('/') : undefined;
    }
    // Without Git on the runner, actions/checkout unpacks an archive.
    return parts.join('/');
}
function originOf(gitFolder) {
    try {
        const config = node_fs__WEBPACK_IMPORTED_MODULE_0___default().readFileSync(node_path__WEBPACK_IMPORTED_MODULE_1___default().join(gitFolder, 'config'), 'utf8');
        return /^\[remote "origin"\][^[]*?^\s*url\s*=\s*(\S+)/m.exec(config)?.[1];
    }
    catch {
        // In a submodule, `.git` is a file.
        return undefined;
    }
}
function namesRepository(url, repository) {
    const ownerAndName = url
        .replace(/\.git$/, '')
        .split(/[/:]/)
        .slice(-2)
        .join('/');
    return ownerAndName.toLowerCase() === repository.toLowerCase();
}


/***/ }),

/***/ 99020:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $: () => (/* binding */ TreeEntry),
/* harmony export */   X: () => (/* binding */ entriesUnder)
/* harmony export */ });
/* harmony import */ var node_buffer__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4573);
/* harmony import */ var node_buffer__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_buffer__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_2__);



/**
 * A file or folder in a walk that follows links. Nothing is read before it is asked for, and each method throws as
 * `node:fs` does, so that the caller decides what an unreadable entry means.
 */
class TreeEntry {
    /** Bytes if a name in it is not UTF-8, since no string could open it. */
    path;
    /** The real paths of the folders through which the walk came. */
    #ancestors;
    /** Spares a system call for each plain file of a large folder. */
    #isListedAsFile;
    #stats;
    #realPath;
    constructor(file, ancestors = [], isListedAsFile = false) {
        this.path = file;
        this.#ancestors = ancestors;
        this.#isListedAsFile = isListedAsFile;
    }
    /** For matching and for messages. Bytes that are not UTF-8 show as U+FFFD. */
    get name() {
        return node_path__WEBPACK_IMPORTED_MODULE_2___default().basename(this.path.toString());
    }
    /** The name as it is on disk. */
    get exactName() {
        return typeof this.path === 'string' ? this.name : this.path.subarray(this.path.lastIndexOf((node_path__WEBPACK_IMPORTED_MODULE_2___default().sep)) + 1);
    }
    /** Returns the entry's stats. For a link, these are the stats of its target. */
    stats() {
        this.#stats ??= node_fs__WEBPACK_IMPORTED_MODULE_1___default().statSync(this.path);
        return this.#stats;
    }
    kind() {
        if (this.#isListedAsFile || this.stats().isFile())
            return 'file';
        if (!this.stats().isDirectory())
            return 'other';
        return this.#ancestors.includes(this.#resolved()) ? 'loop' : 'folder';
    }
    /** A folder's entries, sorted by name. */
    children() {
        const ancestors = [...this.#ancestors, this.#resolved()];
        if (typeof this.path === 'string') {
            const folder = this.path;
            const entries = node_fs__WEBPACK_IMPORTED_MODULE_1___default().readdirSync(folder, { withFileTypes: true });
            if (!entries.some(({ name }) => name.includes('\uFFFD'))) {
                return entries
                    .sort((a, b) => (a.name < b.name ? -1 : 1))
                    .map((entry) => new TreeEntry(node_path__WEBPACK_IMPORTED_MODULE_2___default().join(folder, entry.name), ancestors, entry.isFile()));
            }
        }
        const prefix = typeof this.path === 'string' ? [node_path__WEBPACK_IMPORTED_MODULE_2___default().join(this.path, (node_path__WEBPACK_IMPORTED_MODULE_2___default().sep))] : [this.path, (node_path__WEBPACK_IMPORTED_MODULE_2___default().sep)];
        return node_fs__WEBPACK_IMPORTED_MODULE_1___default().readdirSync(this.path, { encoding: 'buffer' })
            .sort(byName)
            .map((name) => Buffer.concat([...prefix.map((part) => Buffer.from(part)), name]))
            .map((file) => new TreeEntry((0,node_buffer__WEBPACK_IMPORTED_MODULE_0__.isUtf8)(file) ? file.toString() : file, ancestors));
    }
    #resolved() {
        // Only the native call keeps bytes that are not UTF-8.
        this.#realPath ??= typeof this.path === 'string' ? node_fs__WEBPACK_IMPORTED_MODULE_1___default().realpathSync(this.path) : node_fs__WEBPACK_IMPORTED_MODULE_1___default().realpathSync.native(this.path);
        return this.#realPath;
    }
}
/** Orders names as their text does, which fingerprints rely on. The bytes decide between two that read the same. */
function byName(a, b) {
    if (a.toString() === b.toString())
        return a.compare(b);
    return a.toString() < b.toString() ? -1 : 1;
}
/** Lists everything under a folder, so that the caller can match a pattern against it. */
function entriesUnder(folder, { depth, notEntered, onUnreadable }) {
    function* list(parent, prefix, levelsLeft) {
        for (const entry of attempt(() => parent.children(), onUnreadable) ?? []) {
            const found = { relativePath: prefix + entry.name, kind: attempt(() => entry.kind()) };
            yield found;
            if (found.kind === 'folder' && levelsLeft > 1 && !notEntered?.has(entry.name))
                yield* list(entry, `${found.relativePath}/`, levelsLeft - 1);
        }
    }
    return list(new TreeEntry(folder), '', depth);
}
function attempt(read, onError) {
    try {
        return read();
    }
    catch (error) {
        onError?.(error);
        return undefined;
    }
}


/***/ }),

/***/ 12115:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  d: () => (/* binding */ formatHcl)
});

// EXTERNAL MODULE: ./src/diagnostics/failure.ts
var failure = __webpack_require__(73342);
// EXTERNAL MODULE: ./src/diagnostics/memory.ts
var memory = __webpack_require__(69449);
// EXTERNAL MODULE: ./src/hcl/syntax/lexer.ts + 1 modules
var lexer = __webpack_require__(83527);
// EXTERNAL MODULE: ./src/hcl/values/graphemes.ts
var graphemes = __webpack_require__(13164);
;// CONCATENATED MODULE: ./src/hcl/format/indentation.ts
const SPACES_PER_LEVEL = 2;
function isOpener(kind) {
    return kind === '{' || kind === '[' || kind === '(' || kind === '${' || kind === '%{';
}
function isCloser(kind) {
    return kind === '}' || kind === ']' || kind === ')' || kind === 'sequence-end';
}
/** Counts the opening brackets and subtracts the closing ones. */
function bracketBalance(tokens, start, end = tokens.length) {
    let balance = 0;
    for (let index = start; index < end; index++) {
        const kind = tokens[index]?.kind ?? 'end';
        balance += Number(isOpener(kind)) - Number(isCloser(kind));
    }
    return balance;
}
/** A line that leaves brackets open adds one level, however many they are, and that level lasts until all are closed. */
class Indentation {
    #openBrackets = 0;
    /** For each level, how many brackets were open before the line that began it. */
    #levels = [];
    /** Returns the indentation of the next line. Brackets after the start of a heredoc do not count. */
    next(tokens) {
        const heredoc = tokens.findIndex(({ kind }) => kind === 'open-heredoc');
        const before = this.#openBrackets;
        this.#openBrackets = Math.max(0, before + bracketBalance(tokens, 0, heredoc === -1 ? tokens.length : heredoc));
        while ((this.#levels.at(-1) ?? -1) >= this.#openBrackets)
            this.#levels.pop();
        const spaces = this.#levels.length * SPACES_PER_LEVEL;
        if (this.#openBrackets > before)
            this.#levels.push(before);
        return spaces;
    }
}

;// CONCATENATED MODULE: ./src/hcl/format/spacing.ts


const NO_SPACE_BEFORE = new Set(['.', ',', '...', 'text', 'close-quote', 'close-heredoc']);
const NO_SPACE_AFTER = new Set(['.', '!', 'text', 'open-quote', 'open-heredoc']);
/**
 * After these tokens, a minus is a sign and gets no space after it. Packer's list lacks `=>`, `${` and keywords, so
 * ours does too.
 */
// prettier-ignore
const BEFORE_A_SIGN = new Set([
    '(', '[', '{', ',', '=', ':', '?', '!',
    '+', '-', '*', '/', '%', '==', '!=', '<', '<=', '>', '>=', '&&', '||',
]);
/** The text of tokens on one line, with one space or none between each two. */
function spaced(source, tokens) {
    const pieces = [];
    let earlier;
    let left;
    for (const token of tokens) {
        if (left !== undefined && takesSpace(source, earlier, left, token.kind))
            pieces.push(' ');
        (0,memory/* useMemory */.PA)();
        pieces.push(source.slice(token.start, token.end));
        earlier = left?.kind;
        left = token;
    }
    return pieces.join('');
}
function takesSpace(source, earlier, left, right) {
    if (NO_SPACE_AFTER.has(left.kind) || NO_SPACE_BEFORE.has(right))
        return false;
    switch (left.kind) {
        case ',':
            return true;
        case '-':
            return earlier !== undefined && !BEFORE_A_SIGN.has(earlier);
        case '{':
            return right !== '}';
        case '::':
            return right !== 'name';
        case 'name':
            if (right === '(' || right === '::')
                return false;
            // In `for x in [1]`, the bracket starts a list and is not an index, so it gets a space.
            if (earlier === 'name' && source.slice(left.start, left.end) === 'in')
                return true;
            break;
        default:
    }
    return takesSpaceAroundBrackets(left.kind, right);
}
/** Braces have spaces inside them, as in `{ a = 1 }` and `"${ { a = 1 } }"`; other brackets have none. */
function takesSpaceAroundBrackets(left, right) {
    switch (right) {
        case '}':
            return true;
        case '{':
            return left !== '(' && left !== '[';
        case '[':
            return left !== 'name' && left !== 'number' && !isOpener(left) && !isCloser(left);
        case 'sequence-end':
            return left === '}';
        case '${':
        case '%{':
            return false;
        default:
            return !isOpener(left) && !isCloser(right);
    }
}

;// CONCATENATED MODULE: ./src/hcl/format/lines.ts





const ONE_COLUMN_EACH = /^[\t\n -~]*$/;
/** One column of a line (its head, its value or its comment), with the spaces between its tokens already decided. */
class Cell {
    text;
    #source;
    #tokens;
    constructor(source, tokens) {
        this.text = spaced(source, tokens);
        this.#source = source;
        this.#tokens = tokens;
    }
    /** The width in visible characters, where a letter with its accents counts as one. */
    get width() {
        if (ONE_COLUMN_EACH.test(this.text))
            return this.text.length;
        return this.#tokens.reduce((width, { start, end }) => width - (end - start) + (0,graphemes/* graphemeCount */.B)(this.#source.slice(start, end)), this.text.length);
    }
}
/** `HEAD = VALUE # COMMENT`. A heredoc or a block comment belongs to one line, however many it spans. */
class Line {
    /** The spaces that alignment adds before a cell, on top of the single space that it always has. */
    padding = { assignment: 0, comment: 0 };
    #indent;
    #head;
    #assignment;
    #comment;
    #end;
    /** `tokens` do not include the line end, which is passed as `end`. */
    constructor(source, tokens, end, indentation) {
        const comment = trailingComment(tokens, end);
        const code = comment ? tokens.slice(0, -1) : tokens;
        const equals = assignmentStart(code);
        const head = equals === undefined ? code : code.slice(0, equals);
        this.#indent = tokens.length === 0 ? 0 : indentation.next(head);
        this.#head = new Cell(source, head);
        this.#assignment = equals === undefined ? undefined : new Cell(source, code.slice(equals));
        this.#comment = comment && source.slice(comment.start, comment.end);
        this.#end = end;
    }
    has(cell) {
        return (cell === 'assignment' ? this.#assignment : this.#comment) !== undefined;
    }
    /** The width of all that comes before a cell. */
    columnOf(cell) {
        const head = this.#indent + this.#head.width;
        if (cell === 'assignment' || this.#assignment === undefined)
            return head;
        return head + this.padding.assignment + 1 + this.#assignment.width;
    }
    toString() {
        let text = ' '.repeat(this.#indent) + this.#head.text;
        if (this.#assignment !== undefined)
            text += ' '.repeat(this.padding.assignment + 1) + this.#assignment.text;
        if (this.#comment !== undefined)
            text += ' '.repeat(this.padding.comment + 1) + this.#comment;
        return text + this.#end;
    }
}
/** The lines of a text, indented and spaced but not yet aligned with each other. */
function layOutLines(source) {
    const lines = [];
    const indentation = new Indentation();
    let tokens = [];
    let previousEnd = 0;
    for (const token of (0,lexer/* tokenList */.K)(source, 'code')) {
        (0,memory/* useMemory */.PA)();
        if (token.kind === 'newline' || token.kind === 'end') {
            // Packer keeps blanks at the very end of a file, each as a space.
            const end = token.kind === 'end' ? ' '.repeat(token.start - previousEnd) : source.slice(token.start, token.end);
            lines.push(new Line(source, tokens, end, indentation));
            tokens = [];
        }
        else {
            tokens.push(token);
        }
        previousEnd = token.end;
    }
    return lines;
}
function trailingComment(tokens, lineEnd) {
    const last = tokens.length > 1 ? tokens.at(-1) : undefined;
    const endsFile = !lineEnd.endsWith('\n');
    return last?.kind === 'line-comment' || (last?.kind === 'inline-comment' && endsFile) ? last : undefined;
}
/** Only the first `=` of a line is aligned, and only if as many brackets close after it as open. */
function assignmentStart(tokens) {
    const index = tokens.findIndex(({ kind }, position) => kind === '=' && position > 0);
    return index !== -1 && bracketBalance(tokens, index) === 0 ? index : undefined;
}

;// CONCATENATED MODULE: ./src/hcl/format/format.ts



/** One very long line among many short ones that align with it could otherwise ask for gigabytes of spaces. */
const MAX_PADDING = 2 ** 26;
/**
 * The text as `packer fmt` writes it. Only spaces and tabs between tokens change, so every line keeps its number and
 * its line end. The text is expected to parse.
 */
function formatHcl(text) {
    return (0,memory/* watchingMemory */.fw)(() => alignedText(text), ({ message }) => {
        throw new failure/* Failure */.HR(`The file is too large to format. ${message}`);
    });
}
function alignedText(text) {
    const lines = layOutLines(text);
    // Comments are aligned second, because aligning the values moves the comments that follow them.
    const padding = alignRuns(lines, 'assignment') + alignRuns(lines, 'comment');
    if (padding > MAX_PADDING) {
        throw new failure/* Failure */.HR(`Aligning neighbouring lines would add more than ${MAX_PADDING / 2 ** 20} MiB of spaces. Put blank lines around the longest ones.`);
    }
    (0,memory/* useMemoryForText */.R4)(text.length + padding);
    return lines
        .map((line) => {
        (0,memory/* useMemory */.PA)();
        return line.toString();
    })
        .join('');
}
/** Starts a cell in the same column on consecutive lines that have it. Returns the number of spaces added. */
function alignRuns(lines, cell) {
    let added = 0;
    for (const run of runsWith(lines, cell)) {
        const columns = run.map((line) => line.columnOf(cell));
        const rightmost = columns.reduce((a, b) => Math.max(a, b));
        for (const [index, line] of run.entries()) {
            line.padding[cell] = rightmost - (columns[index] ?? 0);
            added += line.padding[cell];
        }
    }
    return added;
}
function* runsWith(lines, cell) {
    for (let start = 0, end = 0; start < lines.length; start = ++end) {
        while (lines[end]?.has(cell))
            end++;
        if (end - start > 1)
            yield lines.slice(start, end);
    }
}


/***/ }),

/***/ 13164:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   B: () => (/* binding */ graphemeCount),
/* harmony export */   w: () => (/* binding */ graphemesOf)
/* harmony export */ });
/* harmony import */ var _diagnostics_memory_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(69449);

const SIMPLE = /^[^\r\u0080-\uffff]*$/;
/**
 * `Intl.Segmenter` takes quadratic time on Node 20, so long text is first cut between ASCII characters, which never
 * form one grapheme.
 */
const SAFE_CUT = /(?<=[ -~\n])(?=[ -~])/;
const BYTES_PER_SIMPLE_CHARACTER = 16;
const BYTES_PER_CHARACTER = 40;
let segmenter;
/** Splits text into graphemes, the units that a reader sees as single characters. */
function graphemesOf(text) {
    const isSimple = SIMPLE.test(text);
    (0,_diagnostics_memory_js__WEBPACK_IMPORTED_MODULE_0__/* .useMemory */ .PA)(text.length * (isSimple ? BYTES_PER_SIMPLE_CHARACTER : BYTES_PER_CHARACTER));
    if (isSimple)
        return text.split('');
    segmenter ??= new Intl.Segmenter();
    const cutter = segmenter;
    return text
        .split(SAFE_CUT)
        .flatMap((piece) => (piece.length === 1 ? piece : Array.from(cutter.segment(piece), ({ segment }) => segment)));
}
function graphemeCount(text) {
    return SIMPLE.test(text) ? text.length : graphemesOf(text).length;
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


/***/ }),

/***/ 9261:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   K: () => (/* binding */ planTotal),
/* harmony export */   P: () => (/* binding */ planText)
/* harmony export */ });
/** The text of `plan`: each build, with its reasons under it. */
function planText(builds) {
    const lines = builds.flatMap(({ name, action, reasons }) => action === 'skip' ? [`Would skip ${name}: it is unchanged.`] : [`Would build ${name}:`, ...reasons.map(listItem)]);
    return [...lines, '', planTotal(builds)].join('\n');
}
function planTotal(builds) {
    const toBuild = builds.filter(({ action }) => action === 'build').length;
    return `${toBuild} to build, ${builds.length - toBuild} to skip.`;
}
function listItem(reason) {
    return `  - ${reason}`;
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

/***/ 8001:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   j: () => (/* binding */ NameSuggester)
/* harmony export */ });
/* harmony import */ var _diagnostics_suggestion_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(60294);

/** How many pairs of names one suggester compares in full. */
const MOST_COMPARISONS = 20_000;
const LONGEST_INDEXED_NAME = 100;
/**
 * Suggests declared names for any number of undeclared ones, in linear time. The first names are compared with every
 * declared one. The rest are looked up in an index, which finds a single wrong, missing, extra or swapped letter.
 */
class NameSuggester {
    #declared;
    #comparisons = 0;
    #index;
    constructor(declared) {
        this.#declared = [...declared];
    }
    closest(name) {
        const isWithinBudget = this.#comparisons < MOST_COMPARISONS;
        this.#comparisons += this.#declared.length;
        if (isWithinBudget)
            return (0,_diagnostics_suggestion_js__WEBPACK_IMPORTED_MODULE_0__/* .closestName */ .N)(name, this.#declared);
        this.#index ??= new Map(this.#declared.flatMap((declared) => shortenings(declared).map((key) => [key, declared])));
        const index = this.#index;
        return (0,_diagnostics_suggestion_js__WEBPACK_IMPORTED_MODULE_0__/* .closestName */ .N)(name, new Set(shortenings(name).flatMap((key) => index.get(key) ?? [])));
    }
    /** A sentence to append to a detail, with its leading space; empty when nothing is near. */
    didYouMean(name) {
        const nearest = this.closest(name);
        return nearest === undefined ? '' : ` Did you mean "${nearest}"?`;
    }
}
/** Returns the name in lower case, and every form of it with one letter left out. */
function shortenings(name) {
    const lower = name.toLowerCase();
    if (lower.length > LONGEST_INDEXED_NAME)
        return [lower];
    return Array.from({ length: lower.length + 1 }, (_, at) => lower.slice(0, at) + lower.slice(at + 1));
}


/***/ }),

/***/ 17397:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   j: () => (/* binding */ hiddenNameDetail)
/* harmony export */ });
/** Reports an undeclared name by its place, because the name may really be a later line of a secret. */
function hiddenNameDetail(entry, origin) {
    return (`Entry ${entry} of ${origin} names no declared variable. The name is not shown, since it may be a line of the ` +
        'secret before it. To pass a secret of several lines, write every entry as name: ${{ toJSON(secrets.X) }}.');
}


/***/ })

};
;
export const id = 915;
export const ids = [915];
export const modules = {

/***/ 42694:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ep: () => (/* binding */ conclude),
/* harmony export */   G_: () => (/* binding */ NO_PROVENANCE),
/* harmony export */   Kq: () => (/* binding */ applyIgnoreRules),
/* harmony export */   iS: () => (/* binding */ failedOutcome),
/* harmony export */   rW: () => (/* binding */ summarizeTarget),
/* harmony export */   yE: () => (/* binding */ tryWithoutInstrumentation)
/* harmony export */ });
/* harmony import */ var _config_options_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(34463);
/* harmony import */ var _gate_policy_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(93188);
/* harmony import */ var _host_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(28758);
/* harmony import */ var _host_log_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(71223);
/* harmony import */ var _report_out_folder_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(7652);
/* harmony import */ var _report_status_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(73163);
/* harmony import */ var _report_summary_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(54489);
/* harmony import */ var _toolchain_flavour_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(81151);
/* harmony import */ var _toolchain_recognise_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(41875);
/* harmony import */ var _triage_finding_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(9354);
/* harmony import */ var _triage_severity_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(16528);
// The verdict, and the summary that says why.











const NO_PROVENANCE = { commit: undefined, blobUrl: undefined, runUrl: undefined };
const STALLED_AFTER_RUNS = 3;
function summarizeTarget(run) {
    const { target, restored, corpus, notes, timeline, error } = run;
    const statistics = run.statistics();
    const [before, ...since] = corpus.history
        .filter(({ build }) => build === corpus.history.at(-1)?.build)
        .slice(-STALLED_AFTER_RUNS - 1);
    const stalled = before !== undefined && since.length === STALLED_AFTER_RUNS && since.every(({ edges }) => edges <= before.edges);
    return {
        name: target.name,
        executions: statistics.executions + run.executionsElsewhere,
        edges: statistics.edges,
        corpus: { restored: restored.inputs.size, saved: notes.includes('not saved') ? 0 : corpus.inputs.size },
        coverage: target.coverage,
        seconds: Math.round(run.fuzzedMs) / 1000,
        sanitizerExecutions: statistics.sanitizerExecutions,
        stability: (0,_report_status_js__WEBPACK_IMPORTED_MODULE_4__/* .stabilityOf */ .nD)(statistics),
        stages: statistics.stages,
        timeline,
        history: corpus.history,
        stalled,
        notes: [
            ...notes,
            ...(target.coverage === 'blind' ? ['fuzzed blind, without coverage'] : []),
            ...(statistics.waitingSeeds > 0
                ? [`${(0,_host_log_js__WEBPACK_IMPORTED_MODULE_9__/* .plural */ .LS)(statistics.waitingSeeds, 'input')} not replayed yet, and kept`]
                : []),
            ...(stalled ? [`no new edge in ${String(STALLED_AFTER_RUNS)} runs`] : []),
        ],
        error,
    };
}
function applyIgnoreRules(findings, { settings }) {
    for (const finding of findings)
        finding.ignored = (0,_gate_policy_js__WEBPACK_IMPORTED_MODULE_1__/* .reasonToIgnore */ .S)(finding, settings.file.ignore);
}
/** Rules our own instrumentation out as the cause, where one more build is cheap. */
async function tryWithoutInstrumentation(triage, builder, { settings, budget, signal }) {
    const cases = triage.cases.filter(({ finding }) => finding.status === 'new' && finding.type !== 'timeout');
    for (const flavour of (0,_toolchain_flavour_js__WEBPACK_IMPORTED_MODULE_6__/* .sanitizerFlavours */ .ME)(settings.values.sanitizers)) {
        const own = cases.filter(({ finding }) => finding.build.name === flavour.name);
        if (own.length === 0 || !builder.affordsAnother() || signal.aborted)
            continue;
        const limit = () => AbortSignal.any([
            signal,
            AbortSignal.timeout(Math.round(Math.max(0, Math.min(10_000, budget.remaining() + budget.graceMs * 1.3)))),
        ]);
        try {
            const programs = await budget.excluding(() => builder.buildFlavour((0,_toolchain_flavour_js__WEBPACK_IMPORTED_MODULE_6__/* .withoutInstrumentation */ .Vn)(flavour)));
            for (const { finding, target } of own) {
                const build = programs.get(target.name);
                const crash = build &&
                    (await triage.examiner.examine(target, finding.minimized, limit(), [
                        { ...build, traits: (0,_toolchain_recognise_js__WEBPACK_IMPORTED_MODULE_7__/* .recognise */ .G)(build.path) },
                    ]));
                if (build)
                    finding.withoutInstrumentation =
                        crash !== undefined && (0,_triage_severity_js__WEBPACK_IMPORTED_MODULE_10__/* .familyOf */ .A)(crash.report.type) === finding.signature.family;
                if (finding.withoutInstrumentation === false)
                    finding.notes.push('It does not repeat in a build without fuzzing instrumentation.');
            }
        }
        catch (error) {
            // This is a second opinion: the finding stands without it.
            if (!(error instanceof _host_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .LeveretError */ .o9 || error instanceof DOMException))
                throw error;
        }
    }
}
function countByStatus(findings) {
    const counts = new Map();
    for (const { status, ignored } of findings)
        counts.set(ignored ? 'ignored' : status, (counts.get(ignored ? 'ignored' : status) ?? 0) + 1);
    return [...counts].map(([status, count]) => `${String(count)} ${status}`).join(', ');
}
function decide(findings, { targets, problem, passed, undecided, failOn }) {
    const failing = findings.filter(({ fails }) => fails);
    if (failing[0]) {
        const kind = failing.every(({ status }) => status === 'new') ? 'new bug' : 'bug';
        return {
            verdict: 'fail',
            reason: `Found ${(0,_host_log_js__WEBPACK_IMPORTED_MODULE_9__/* .plural */ .LS)(failing.length, kind)}${failing.length > 1 ? ', the worst a' : ':'} ${(0,_triage_finding_js__WEBPACK_IMPORTED_MODULE_8__/* .headline */ .Pl)(failing[0])}.`,
        };
    }
    const open = findings.find((finding) => undecided?.has(finding.id) && (0,_gate_policy_js__WEBPACK_IMPORTED_MODULE_1__/* .failsRun */ .F)(finding, failOn));
    const idle = targets.find(({ executions }) => executions === 0);
    const futile = targets.find(({ name, edges, seconds, coverage }) => edges === 0 && seconds > 0 && coverage !== 'blind' && !findings.some((finding) => finding.targets.includes(name)));
    const error = problem ??
        (open &&
            `Found a ${open.type}, but cannot tell whether the change brought it, because the base could not be asked: ${(0,_host_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .asClause */ .eI)(undecided?.get(open.id))}.`) ??
        targets.find((target) => target.error)?.error ??
        (idle && `No input was executed on ${idle.name}, so nothing is known of it. Give the run more time.`) ??
        (futile &&
            `No input ran to its end on ${futile.name}: each was too slow, or the harness returned -1. Give it valid seeds, or more time.`);
    if (error)
        return { verdict: 'error', reason: error };
    const effort = `${(0,_host_log_js__WEBPACK_IMPORTED_MODULE_9__/* .plural */ .LS)(targets.reduce((sum, { executions }) => sum + executions, 0), 'execution')} of ${targets.length === 1 ? (targets[0]?.name ?? '') : (0,_host_log_js__WEBPACK_IMPORTED_MODULE_9__/* .plural */ .LS)(targets.length, 'target')}`;
    if (findings.length === 0)
        return { verdict: 'pass', reason: passed ?? `No bug was found in ${effort}.` };
    return { verdict: 'pass', reason: `No finding fails the run, after ${effort}: ${countByStatus(findings)}.` };
}
function failedOutcome(error, warnings, log) {
    if (error instanceof _host_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .LeveretError */ .o9)
        log.quote(error.detail);
    return {
        summary: { ...(0,_report_summary_js__WEBPACK_IMPORTED_MODULE_5__/* .errorSummary */ .N5)((0,_host_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .describeError */ .Uc)(error)), warnings },
        findings: [],
        shown: [],
        provenance: NO_PROVENANCE,
    };
}
/** Writes the reports. */
function conclude(facts, context) {
    const { settings, secret, warnings, seed } = context;
    const { mode, targets, provenance, change, failOn, undecided } = facts;
    const fails = (finding) => (0,_gate_policy_js__WEBPACK_IMPORTED_MODULE_1__/* .failsRun */ .F)(finding, failOn) && !undecided?.has(finding.id);
    const rank = (finding) => Number(fails(finding)) * _config_options_js__WEBPACK_IMPORTED_MODULE_0__/* .SEVERITIES */ .oC.length + _config_options_js__WEBPACK_IMPORTED_MODULE_0__/* .SEVERITIES */ .oC.indexOf(finding.severity);
    const findings = [...facts.findings].sort((one, other) => rank(other) - rank(one) || (one.id < other.id ? -1 : 1));
    const records = findings.map((finding) => ({
        ...(secret ? (0,_report_summary_js__WEBPACK_IMPORTED_MODULE_5__/* .redact */ .E$)(finding) : _triage_finding_js__WEBPACK_IMPORTED_MODULE_8__/* .FindingRecord */ .fw.parse(finding)),
        fails: fails(finding),
    }));
    const summary = {
        schema: 1,
        ...decide(records, facts),
        mode,
        commit: provenance.commit,
        seed,
        targets,
        findings: records,
        change,
        warnings,
    };
    const shown = secret ? [] : findings;
    (0,_report_out_folder_js__WEBPACK_IMPORTED_MODULE_3__/* .writeReports */ .Li)(settings.out, summary, shown, provenance);
    return { summary, findings, shown, provenance };
}


/***/ }),

/***/ 89705:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  q: () => (/* binding */ createContext)
});

// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(77598);
;// CONCATENATED MODULE: ./build/js/campaign/budget.js
/** The run's time. It starts with the process, and stands still during compiling and transfers. */
class Budget {
    totalMs;
    excludedMs = 0;
    exclusions = 0;
    excludedSince = 0;
    constructor(totalMs) {
        this.totalMs = totalMs;
    }
    elapsed() {
        return (this.exclusions > 0 ? this.excludedSince : performance.now()) - this.excludedMs;
    }
    remaining() {
        return this.totalMs - this.elapsed();
    }
    /** The time may be overshot by 2 s or 5%. Triage may use this much of that; the rest is for saving. */
    get graceMs() {
        return Math.max(1100, 0.03 * this.totalMs);
    }
    async excluding(work) {
        if (this.exclusions++ === 0)
            this.excludedSince = performance.now();
        try {
            return await work();
        }
        finally {
            if (--this.exclusions === 0)
                this.excludedMs += performance.now() - this.excludedSince;
        }
    }
}

;// CONCATENATED MODULE: ./build/js/campaign/context.js


function createContext(surroundings) {
    const { settings, log } = surroundings;
    const warnings = [];
    const warn = (message) => {
        if (warnings.includes(message))
            return;
        warnings.push(message);
        log.warn(message);
    };
    return {
        ...surroundings,
        log: { info: log.info.bind(log), quote: log.quote.bind(log), warn },
        warnings,
        budget: new Budget(settings.timeMs),
        seed: settings.values.seed ?? (0,external_node_crypto_.randomInt)(2 ** 32),
        startedAt: Date.now(),
        secret: settings.values.disclosure === 'private',
    };
}


/***/ }),

/***/ 33705:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  A: () => (/* binding */ gatherIngredients)
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: ./build/js/host/elf.js
var elf = __webpack_require__(27124);
// EXTERNAL MODULE: ./build/js/host/files.js
var files = __webpack_require__(51590);
// EXTERNAL MODULE: ./build/js/host/log.js
var host_log = __webpack_require__(71223);
// EXTERNAL MODULE: ./build/js/host/text.js
var host_text = __webpack_require__(19066);
;// CONCATENATED MODULE: ./build/js/corpus/dictionary.js





const DICTIONARY_BYTES = 16 * host_text/* MIB */.D6;
const LONGEST_TOKEN = 4096;
const MOST_BINARY_STRINGS = 2048;
const ESCAPES = { n: '\n', r: '\r', t: '\t', '\\': '\\', '"': '"' };
function dictionary_unescape(value) {
    return value.replace(/\\(?:[xX]([0-9a-fA-F]{2})|([nrt\\"]))/g, (_, hex, letter) => hex ? String.fromCharCode(parseInt(hex, 16)) : (ESCAPES[letter] ?? letter));
}
/** The value runs from the first quote to the last. A line with no quotes is itself the token. */
function parseLine(line) {
    const first = line.indexOf('"');
    if (first < 0)
        return dictionary_unescape(line);
    const name = line.slice(0, first);
    if (name.endsWith('\\'))
        return undefined;
    const rest = line.slice(first + 1);
    const value = rest.endsWith('"') ? rest.slice(0, -1) : /^((?:[^"\\]|\\.)*)"[ \t]*(?:#|[,;]$)/.exec(rest)?.[1];
    return value === undefined ? undefined : dictionary_unescape(value);
}
/** AFL's and libFuzzer's format. Latin-1 carries each byte through the string functions unchanged. */
function parseDictionary(bytes) {
    const dictionary = { tokens: [], badLines: [] };
    for (const [index, raw] of (0,host_text/* toUtf8 */.Pq)(bytes)
        .toString('latin1')
        .split(/\r\n?|\n/)
        .entries()) {
        const line = raw.length > 8 * LONGEST_TOKEN ? raw : raw.replace(/^(?:[ \t]|\xc2\xa0)+|(?<![ \t])(?:[ \t]|\xc2\xa0)+$/g, '');
        if (line === '' || line.startsWith('#'))
            continue;
        const token = line.length > 8 * LONGEST_TOKEN ? undefined : parseLine(line);
        if (token === undefined || token.length > LONGEST_TOKEN)
            dictionary.badLines.push(index + 1);
        else if (token !== '')
            dictionary.tokens.push(Buffer.from(token, 'latin1'));
    }
    return dictionary;
}
/** A dictionary file, or a folder with one token in each file. A bad line costs a warning, never the run. */
async function readDictionary(path, log) {
    if ((0,files/* isFolder */.lQ)(path)) {
        const tokens = [];
        for (const file of (0,files/* listFiles */.CS)(path)) {
            if ((0,external_node_fs_.statSync)(file).size > LONGEST_TOKEN)
                log.warn(`${file} is longer than a token's ${String(LONGEST_TOKEN)} bytes, and is left out.`);
            else
                tokens.push(await (0,host_text/* readLimited */.tk)(file, LONGEST_TOKEN, 'the token'));
        }
        return tokens.filter((token) => token.length > 0);
    }
    const { tokens, badLines } = parseDictionary(await (0,host_text/* readLimited */.tk)(path, DICTIONARY_BYTES, 'the dictionary'));
    if (badLines[0]) {
        const more = badLines.length > 1 ? `, like ${(0,host_log/* plural */.LS)(badLines.length - 1, 'other line')}` : '';
        log.warn(`${path}, line ${String(badLines[0])}: skipped${more}. Write a token of up to ${String(LONGEST_TOKEN)} bytes as name="value", with both quotes.`);
    }
    return tokens;
}
/** The short strings of a program, without its messages and symbols. Keywords and magic values are among them. */
function binaryStrings(program) {
    const data = elf/* Elf */.WR.open(program)
        ?.read('.rodata')
        .subarray(0, 8 * host_text/* MIB */.D6)
        .toString('latin1') ?? '';
    // eslint-disable-next-line no-control-regex
    const strings = new Set(data.match(/(?<![ -~])[ -~]{2,32}(?=\x00)/g));
    const noise = /LEVERET|Leveret|leveret|%[\d.l]*[sdxpuz]|^N\w*\d|^St\d|::|\/(proc|dev)\/|\.(c|cc|cpp|h|hpp)$| .* /;
    return [...strings]
        .filter((text) => !noise.test(text))
        .slice(0, MOST_BINARY_STRINGS)
        .map((text) => Buffer.from(text, 'latin1'));
}

// EXTERNAL MODULE: ./build/js/corpus/inputs.js
var inputs = __webpack_require__(61274);
// EXTERNAL MODULE: ./build/js/corpus/seeds.js
var seeds = __webpack_require__(91497);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./build/js/config/values.js
var values = __webpack_require__(69699);
// EXTERNAL MODULE: ./build/js/host/errors.js
var errors = __webpack_require__(28758);
;// CONCATENATED MODULE: ./build/js/corpus/templates.js






const ALIASES = { jpg: 'jpeg', yml: 'yaml', gz: 'gzip', regexp: 'regex', uri: 'url' };
const folder = (...parts) => (0,external_node_path_.join)((0,files/* packageRoot */.Zl)(), 'corpus-templates', ...parts);
function templateNames() {
    return (0,external_node_fs_.readdirSync)(folder())
        .filter((name) => (0,files/* isFolder */.lQ)(folder(name)))
        .sort();
}
function readTemplate(wanted) {
    const name = Object.hasOwn(ALIASES, wanted) ? (ALIASES[wanted] ?? wanted) : wanted;
    if (!templateNames().includes(name))
        throw new errors/* LeveretError */.o9(`templates: "${wanted}" is not known. ${(0,values/* suggest */.ZA)(wanted, templateNames())}`);
    return {
        name,
        seeds: (0,files/* listFiles */.CS)(folder(name, 'seeds')).map((path) => (0,external_node_fs_.readFileSync)(path)),
        tokens: parseDictionary((0,external_node_fs_.readFileSync)(folder(name, 'tokens.dict'))).tokens,
    };
}
/** The templates that a target's name points to, as `png_read_fuzzer` does. */
function templatesNamedIn(target) {
    const words = target
        .replace(/([a-z])([A-Z])/g, '$1 $2')
        .toLowerCase()
        .split(/[^a-z]+/)
        .map((word) => word.replace(/^lib/, ''));
    return templateNames().filter((name) => words.some((word) => word === name || ALIASES[word] === name));
}

// EXTERNAL MODULE: ./build/js/toolchain/target.js + 1 modules
var toolchain_target = __webpack_require__(96932);
;// CONCATENATED MODULE: ./build/js/campaign/ingredients.js
// What one target's search starts from: its seeds, in the order that they run, and its tokens.





/** Up to this many given seeds are taken for regression tests, and run first. More are a corpus. */
const FEW_SEEDS = 2000;
async function givenSeeds(target, allTargets, log) {
    const lists = [];
    for (const path of (target.values.seeds ?? []).flatMap((folder) => (0,seeds/* seedsOfTarget */.v5)(folder, target.name, allTargets) ?? [])) {
        lists.push((await (0,seeds/* readInputs */.Ko)(path, log)).map(({ data }) => data));
        if (lists.at(-1)?.length === 0)
            log.warn(`There are no seeds in ${path}.`);
    }
    return lists.flat();
}
/** Any template may lend a seed to a target that has none, but a dictionary only when it is named. */
function chooseTemplates({ name, values, mutatesItself }, hasSeeds) {
    const read = (names) => names.map(readTemplate);
    if (values.templates?.includes('none') || values.without?.includes('templates'))
        return { seeds: [], tokens: [] };
    const named = read(values.templates ?? templatesNamedIn(name));
    const lenders = values.templates ? named : hasSeeds || mutatesItself ? [] : read(templateNames());
    return { seeds: lenders.flatMap(({ seeds }) => seeds), tokens: named.flatMap(({ tokens }) => tokens) };
}
async function gatherIngredients(target, allTargets, restored, replayOnly, log) {
    const given = (0,inputs/* toInputs */.LD)(await givenSeeds(target, allTargets, log));
    const templates = chooseTemplates(target, replayOnly || given.size + restored.inputs.size > 0);
    const stored = (0,inputs/* shortestFirst */.b0)(restored.inputs);
    // What earlier runs had no time for comes after what they kept, so each run gets further through it.
    const groups = [
        given.size <= FEW_SEEDS ? (0,inputs/* shortestFirst */.b0)(given) : [],
        stored.filter(([name]) => !restored.unreplayed.has(name)),
        stored,
        (0,inputs/* shortestFirst */.b0)(given),
        (0,inputs/* shortestFirst */.b0)((0,inputs/* toInputs */.LD)(templates.seeds)),
    ];
    const seeds = [...new Map(groups.flat())].map(([name, data]) => {
        return {
            name,
            data,
            studied: restored.studied.has(name),
            source: restored.inputs.has(name) ? 'restored' : given.has(name) ? 'given' : 'template',
        };
    });
    const dictionaries = [templates.tokens];
    for (const path of target.values.dict ?? [])
        dictionaries.push(await readDictionary(path, log));
    return {
        seeds,
        tokens: dictionaries.flat(),
        binaryStrings: target.values.without?.includes('binary-strings') ? [] : binaryStrings((0,toolchain_target/* searchedBuild */.qq)(target).path),
    };
}


/***/ }),

/***/ 12258:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   OU: () => (/* binding */ Checkpoints),
/* harmony export */   RN: () => (/* binding */ inputsIn),
/* harmony export */   Uz: () => (/* binding */ saveCorpora),
/* harmony export */   a: () => (/* binding */ writeCorpus),
/* harmony export */   o5: () => (/* binding */ coverageCollapsed),
/* harmony export */   vY: () => (/* binding */ restoreCorpora),
/* harmony export */   zv: () => (/* binding */ recordOf)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var p_limit__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(70370);
/* harmony import */ var _corpus_inputs_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(61274);
/* harmony import */ var _host_errors_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(28758);
/* harmony import */ var _host_log_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(71223);
/* harmony import */ var _toolchain_target_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(96932);
// Restoring and saving each target's corpus. No failure of a store ends a run, and none goes unsaid.







const AT_ONCE = 16;
/** Coverage this far below the last run's suggests a broken build or harness, not a redundant corpus. */
const COLLAPSE = 0.7;
const RUNS_TO_ACCEPT_A_COLLAPSE = 7;
function forEachRun(runs, { budget }, work) {
    const limit = (0,p_limit__WEBPACK_IMPORTED_MODULE_5__/* ["default"] */ .A)(AT_ONCE);
    return budget.excluding(() => Promise.all(runs.map((run) => limit(work, run))));
}
async function restoreCorpora(runs, context) {
    const { store, log } = context;
    if (!store)
        return;
    await forEachRun(runs, context, async (run) => {
        const { name } = run.target;
        const snapshot = await store.restore(name).catch((error) => {
            log.warn(`${name}: the corpus could not be restored from ${store.description}: ${(0,_host_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .asClause */ .eI)(error)}. What is stored there is left as it is.`);
        });
        if (snapshot)
            run.absorb(snapshot);
        else
            run.notes.push('cold start');
        log.info(snapshot
            ? `${name}: restored ${(0,_host_log_js__WEBPACK_IMPORTED_MODULE_6__/* .plural */ .LS)(snapshot.inputs.size, 'input')} from ${store.description}`
            : `${name}: cold start, with no corpus from ${store.description}`);
    });
}
function recordOf(run, findings, commit) {
    const { name, compiler } = (0,_toolchain_target_js__WEBPACK_IMPORTED_MODULE_4__/* .searchedBuild */ .qq)(run.target);
    const { edges, executions } = run.statistics();
    return {
        time: new Date().toISOString(),
        commit,
        build: `${compiler} ${name}`,
        edges,
        corpus: run.corpus.inputs.size,
        executions: executions + run.executionsElsewhere,
        findings,
    };
}
/** Whether minimising against today's build could throw away what tomorrow's needs. */
function coverageCollapsed(run) {
    const { build, edges } = recordOf(run, 0, undefined);
    const recent = run.restored.history.slice(-RUNS_TO_ACCEPT_A_COLLAPSE).filter((record) => record.build === build);
    return run.statistics().waitingSeeds === 0 && recent.some((record) => edges < COLLAPSE * record.edges);
}
async function saveCorpora(runs, replaces, context) {
    const { store, log } = context;
    if (!store)
        return;
    await forEachRun(runs.filter(({ fuzzer }) => fuzzer), context, async ({ target, corpus, notes }) => {
        try {
            await store.save(target.name, corpus, replaces);
        }
        catch (error) {
            notes.push('not saved');
            log.warn(`${target.name}: the corpus was not saved to ${store.description}: ${(0,_host_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .asClause */ .eI)(error)}.`);
        }
    });
}
function inputsIn(folder) {
    return (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(folder) ? (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readdirSync)(folder).filter((name) => _corpus_inputs_js__WEBPACK_IMPORTED_MODULE_2__/* .INPUT_NAME */ .Xw.test(name)) : [];
}
function writeCorpus(out, target, { inputs }) {
    const folder = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(out, 'corpus', target);
    (0,_corpus_inputs_js__WEBPACK_IMPORTED_MODULE_2__/* .writeInputs */ .zl)(folder, inputs, inputsIn(folder));
}
/** Saves now and then, so that a killed run loses little, and lets shards trade their finds. */
class Checkpoints {
    context;
    due = new Map();
    intervalMs;
    constructor(context) {
        this.context = context;
        this.intervalMs = Math.min(Math.max(2000, context.budget.totalMs / 10), 120_000);
    }
    async passed(run) {
        const { store, budget, settings, log } = this.context;
        if (!store ||
            run.done ||
            budget.elapsed() < (this.due.get(run) ?? this.intervalMs) ||
            budget.remaining() < this.intervalMs / 2)
            return;
        const start = performance.now();
        try {
            const { inputs, ...rest } = await run.harvest(false);
            // What was restored is in the store already, and stays there until the final save.
            await store.checkpoint(run.target.name, {
                ...rest,
                inputs: store.shared
                    ? new Map([...inputs].filter(([name]) => !run.restored.inputs.has(name)))
                    : new Map([...inputs, ...run.restored.inputs]),
            });
            const traded = settings.values.shard && store.shared && !run.repeatable ? await store.restore(run.target.name) : undefined;
            if (traded)
                run.absorb(traded);
        }
        catch (error) {
            log.warn(`${run.target.name}: a checkpoint in ${store.description} failed: ${(0,_host_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .asClause */ .eI)(error)}.`);
        }
        // However large the corpus or slow the store, this stays a small part of the time.
        this.due.set(run, budget.elapsed() + Math.max(this.intervalMs, 20 * (performance.now() - start)));
    }
}


/***/ }),

/***/ 62952:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Dv: () => (/* binding */ selectTargets),
/* harmony export */   Oe: () => (/* binding */ buildCommand),
/* harmony export */   ay: () => (/* binding */ buildProject),
/* harmony export */   dU: () => (/* binding */ describeProject)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var picomatch__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(14006);
/* harmony import */ var _config_values_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(69699);
/* harmony import */ var _host_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(28758);
/* harmony import */ var _toolchain_contract_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(46892);
/* harmony import */ var _toolchain_project_builder_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(42109);
/* harmony import */ var _toolchain_target_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(96932);
// From the settings to a project's built targets.







function buildCommand({ values, root }) {
    return values.build ?? (0,_toolchain_contract_js__WEBPACK_IMPORTED_MODULE_3__/* .findBuildScript */ .n)(root);
}
function describeProject(settings) {
    const command = buildCommand(settings);
    if (!command)
        throw new _host_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .LeveretError */ .o9('There is nothing to build. Give a build command (the build input, --build, or build in leveret.yml), or run "leveret init".');
    const names = [process.env.GITHUB_REPOSITORY, process.env.CI_PROJECT_NAME].flatMap((name) => name ? [(0,node_path__WEBPACK_IMPORTED_MODULE_0__.basename)(name)] : []);
    const { store } = settings.values;
    return {
        root: settings.root,
        command,
        names,
        excluded: [
            ...(settings.out === settings.root ? [] : [settings.out]),
            (0,node_path__WEBPACK_IMPORTED_MODULE_0__.join)(settings.out, '.build'),
            ...(store?.startsWith('/') ? [store] : []),
        ],
    };
}
function selectTargets(names, { values, file }, log) {
    const matching = (pattern) => names.filter((name) => name === pattern || picomatch__WEBPACK_IMPORTED_MODULE_6__.isMatch(name, pattern));
    for (const name of file.targets.keys()) {
        if (!names.includes(name))
            log.warn(`leveret.yml has settings for "${name}", but the build made no such target. ${(0,_config_values_js__WEBPACK_IMPORTED_MODULE_1__/* .suggest */ .ZA)(name, names)}`);
    }
    const unmatched = values.targets?.find((pattern) => matching(pattern).length === 0);
    if (unmatched)
        throw new _host_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .LeveretError */ .o9(`targets: the build made no target "${unmatched}". ${(0,_config_values_js__WEBPACK_IMPORTED_MODULE_1__/* .suggest */ .ZA)(unmatched, names)}`);
    return values.targets?.length
        ? names.filter((name) => values.targets?.some((pattern) => matching(pattern).includes(name)))
        : names;
}
async function buildProject(context, folder = (0,node_path__WEBPACK_IMPORTED_MODULE_0__.join)(context.settings.out, '.build')) {
    const project = describeProject(context.settings);
    const [builder, builds] = await context.budget.excluding(async () => {
        const created = await _toolchain_project_builder_js__WEBPACK_IMPORTED_MODULE_4__/* .ProjectBuilder */ .X.create(project, folder, context);
        return [created, await created.buildAll()];
    });
    const allNames = [...builds.keys()];
    const targets = [];
    for (const name of selectTargets(allNames, context.settings, context.log))
        targets.push(await (0,_toolchain_target_js__WEBPACK_IMPORTED_MODULE_5__/* .describeTarget */ .ff)(name, builds.get(name) ?? [], [], context));
    return { project, builder, targets, allNames };
}


/***/ }),

/***/ 99226:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $: () => (/* binding */ commandForHere),
/* harmony export */   o: () => (/* binding */ commandForAnywhere)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var _host_files_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(51590);
/* harmony import */ var _host_text_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(19066);
/* harmony import */ var _trackers_marker_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(9002);
/* harmony import */ var _triage_known_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(87648);
// The one command that shows a finding again.





const PLAIN_INPUT_BYTES = 768;
/** A longer script would not fit an issue. */
const LONGEST_BUILD_COMMAND = 4000;
function runFlags({ type }, { timeoutMs, memoryBytes, values, coverage, args }) {
    return [
        ...(type === 'timeout' ? ['--timeout', `${String(timeoutMs / 1000)}s`] : []),
        ...(type === 'out-of-memory' && values.memory ? ['--memory', `${String(Math.round(memoryBytes / 2 ** 20))}M`] : []),
        ...(coverage === 'qemu' ? ['--qemu'] : []),
        ...(args.length > 0 ? ['--', ...args] : []),
    ];
}
/** For someone at this machine. `program` is the target as they named it. */
function commandForHere(finding, target, program, { settings }) {
    const shown = (path) => ((0,_host_files_js__WEBPACK_IMPORTED_MODULE_1__/* .isInside */ .FK)(process.cwd(), path) ? (0,node_path__WEBPACK_IMPORTED_MODULE_0__.relative)(process.cwd(), path) : path);
    const sanitizers = settings.values.sanitizers && program !== target.builds[0].path
        ? ['--sanitizers', settings.values.sanitizers.join()]
        : [];
    return [
        'leveret',
        'repro',
        ...sanitizers,
        shown(program),
        shown((0,node_path__WEBPACK_IMPORTED_MODULE_0__.join)(settings.out, 'findings', finding.id, 'minimized')),
        ...runFlags(finding, target),
    ]
        .map(_host_text_js__WEBPACK_IMPORTED_MODULE_2__/* .shellQuote */ .ZL)
        .join(' ');
}
/** For someone with only a checkout: it carries the input, and builds the target. */
function commandForAnywhere(finding, target, repositoryRoot, { settings }) {
    const { minimized, id } = finding;
    const { build, sanitizers, config } = settings.given;
    const folder = (0,node_path__WEBPACK_IMPORTED_MODULE_0__.relative)(repositoryRoot, settings.root);
    const packed = (0,_triage_known_js__WEBPACK_IMPORTED_MODULE_4__/* .packInput */ .mO)(minimized);
    const file = packed.length <= _trackers_marker_js__WEBPACK_IMPORTED_MODULE_3__/* .LONGEST_REPRODUCER */ .tU ? `crash-${id}` : `findings/${id}/minimized`;
    const decode = minimized.length <= PLAIN_INPUT_BYTES
        ? `echo '${minimized.toString('base64')}' | base64 -d`
        : `echo '${packed}' | base64 -d | gunzip`;
    const words = [
        ...['leveret', 'repro'],
        ...(folder ? ['--working-directory', folder] : []),
        ...(config ? ['--config', (0,node_path__WEBPACK_IMPORTED_MODULE_0__.relative)(settings.root, config)] : []),
        ...(build ? ['--build', build.length <= LONGEST_BUILD_COMMAND ? build : 'THE BUILD COMMAND'] : []),
        ...(sanitizers ? ['--sanitizers', sanitizers.join()] : []),
        ...[target.name, file, ...runFlags(finding, target)],
    ];
    const compiler = finding.build.compiler.startsWith('gcc') ? 'CC=gcc ' : '';
    return `${packed.length <= _trackers_marker_js__WEBPACK_IMPORTED_MODULE_3__/* .LONGEST_REPRODUCER */ .tU ? `${decode} > ${file} && ` : ''}${compiler}${words.map(_host_text_js__WEBPACK_IMPORTED_MODULE_2__/* .shellQuote */ .ZL).join(' ')}`;
}


/***/ }),

/***/ 65769:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  o: () => (/* binding */ runCampaign)
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./build/js/engine/addon.js + 1 modules
var addon = __webpack_require__(44816);
// EXTERNAL MODULE: ./build/js/gate/git.js
var git = __webpack_require__(36864);
// EXTERNAL MODULE: ./build/js/gate/policy.js
var policy = __webpack_require__(93188);
// EXTERNAL MODULE: ./build/js/host/errors.js
var errors = __webpack_require__(28758);
// EXTERNAL MODULE: ./build/js/report/encrypted.js
var encrypted = __webpack_require__(33117);
// EXTERNAL MODULE: ./build/js/report/out-folder.js + 2 modules
var out_folder = __webpack_require__(7652);
// EXTERNAL MODULE: external "node:timers/promises"
var promises_ = __webpack_require__(58500);
// EXTERNAL MODULE: ./build/js/host/log.js
var host_log = __webpack_require__(71223);
// EXTERNAL MODULE: ./build/js/triage/known.js
var known = __webpack_require__(87648);
// EXTERNAL MODULE: ./build/js/report/hex-dump.js
var hex_dump = __webpack_require__(72895);
// EXTERNAL MODULE: ./build/js/report/markdown.js
var markdown = __webpack_require__(57164);
// EXTERNAL MODULE: ./build/js/triage/finding.js
var triage_finding = __webpack_require__(9354);
// EXTERNAL MODULE: ./build/js/trackers/marker.js
var trackers_marker = __webpack_require__(9002);
;// CONCATENATED MODULE: ./build/js/trackers/issue-text.js






const TITLE_LIMIT = 200;
const BODY_LIMIT = 60_000;
const DUMPED_BYTES = 512;
function issueTitle(finding) {
    const title = finding.location ? (0,triage_finding/* headline */.Pl)(finding) : `${finding.type} in ${finding.targets[0] ?? ''}`;
    // A title cannot be escaped.
    return title.replace(/[^\p{L}\p{N} _\-+.,:/()~=]/gu, '_').slice(0, TITLE_LIMIT);
}
function facts(finding, { commit, runUrl }) {
    const { id, severity, access, targets, replays, build, withoutInstrumentation } = finding;
    const rows = [
        ['Id', (0,markdown/* code */.aY)(id)],
        ['Severity', severity + (access ? ` (${access})` : '')],
        [
            'Targets',
            targets
                .slice(0, 20)
                .map((name) => (0,markdown/* code */.aY)(name))
                .join(', '),
        ],
        ['Repeats', `${String(replays.repeated)} of ${(0,host_log/* plural */.LS)(replays.tried, 'replay')}`],
        [
            'Without fuzzing instrumentation',
            withoutInstrumentation === undefined ? '' : withoutInstrumentation ? 'repeats' : 'does not repeat',
        ],
        ['Commit', commit ?? ''],
        ['Compiler', build.compiler && (0,markdown/* code */.aY)(build.compiler)],
        ['Flags', build.flags && (0,markdown/* code */.aY)(build.flags, 1500)],
        ['Found by', runUrl ? `[this run](${encodeURI(runUrl)})` : ''],
    ];
    return rows
        .filter(([, value]) => value)
        .map(([name = '', value = '']) => `- **${name}:** ${value}`)
        .join('\n');
}
/** Everything about a finding but its marker, within the limit of a body or a comment. */
function findingText(finding, provenance) {
    const { minimized, frames, allocated, freed, report, reproduce } = finding;
    const marker = (0,trackers_marker/* writeMarker */.en)((0,known/* remember */.kY)(finding));
    const fits = (0,known/* packInput */.mO)(minimized).length <= trackers_marker/* LONGEST_REPRODUCER */.tU;
    const stack = (title, of, most) => of.length > 0 ? [`### ${title}`, (0,markdown/* stackList */.xD)(of.slice(0, most), provenance)] : [];
    const essentials = [
        `Leveret found a bug: ${(0,markdown/* inert */.tJ)(finding.message)}`,
        facts(finding, provenance),
        '### Reproduce',
        `In a checkout of that commit${fits ? '' : `, with ${(0,markdown/* code */.aY)(`findings/${finding.id}/minimized`)} from the run's artifact`}:`,
        (0,markdown/* fenced */.OF)(reproduce ?? '', 'sh'),
        `The minimised input has ${(0,host_log/* plural */.LS)(minimized.length, 'byte')}${fits ? ':' : ', too many for an issue, which therefore may have to be closed by hand. It starts:'}`,
        (0,markdown/* fenced */.OF)((0,hex_dump/* hexDump */.e)(minimized, DUMPED_BYTES)),
    ];
    const footer = 'This issue closes by itself once the input passes on the default branch. To silence it, close it as not planned (on GitLab, label it `wontfix`).';
    const room = (parts) => BODY_LIMIT - Buffer.byteLength([marker, ...parts, footer].join('\n\n'));
    const stacks = (most) => [
        ...stack('Stack', frames, most),
        ...stack('Freed at', freed, most / 2),
        ...stack('Allocated at', allocated, most / 2),
    ];
    const parts = [
        ...essentials,
        ...([12, 4, 1].map(stacks).find((shown) => room([...essentials, ...shown]) > 2000) ?? []),
    ];
    const excerpt = Buffer.from(report)
        .subarray(0, Math.max(0, Math.min(room(parts) / 2, 12_000)))
        .toString();
    return [...parts, '### Report', (0,markdown/* fenced */.OF)(excerpt.length < report.length ? `${excerpt}\n[...]` : report), footer].join('\n\n');
}
function issueBody(finding, provenance) {
    return `${(0,trackers_marker/* writeMarker */.en)((0,known/* remember */.kY)(finding))}\n${findingText(finding, provenance)}`;
}

// EXTERNAL MODULE: ./build/js/config/options.js
var options = __webpack_require__(34463);
;// CONCATENATED MODULE: ./build/js/trackers/lifecycle.js
// What to do about each issue, as a pure function of what a run saw.

/** The issue that speaks for a bug: an open one, else one that was fixed, else a dismissed one; the oldest. */
function issueFor(issues, id) {
    const rank = ({ state }) => ['open', 'fixed', 'dismissed'].indexOf(state);
    return issues
        .filter(({ bug }) => bug.id === id)
        .sort((one, other) => rank(one) - rank(other) || one.number - other.number)[0];
}
function planIssues({ issues, findings, fixed, onDefaultBranch, startedAt, mostNewIssues, }) {
    const reportable = findings
        .filter(({ status, ignored }) => status !== 'flaky' && ignored === undefined)
        .sort((one, other) => options/* SEVERITIES */.oC.indexOf(other.severity) - options/* SEVERITIES */.oC.indexOf(one.severity) || (one.id < other.id ? -1 : 1));
    const unfiled = reportable.filter(({ id }) => !issueFor(issues, id));
    const steps = unfiled.map((finding, index) => ({
        action: index < mostNewIssues ? 'file' : 'hold',
        finding,
    }));
    // Another branch may lack the fix, or the bug.
    if (!onDefaultBranch)
        return steps;
    for (const finding of reportable) {
        const issue = issueFor(issues, finding.id);
        // One that was closed while we ran was fixed by a later commit than ours.
        if (issue?.state === 'fixed' && (issue.closedAt ?? 0) <= startedAt)
            steps.push({ action: 'reopen', finding, issue });
        if (issue?.state === 'open' && fixed.has(finding.id))
            steps.push({ action: 'refresh', finding, issue });
    }
    for (const issue of issues) {
        if (issue.state === 'open' && fixed.has(issue.bug.id) && !findings.some(({ id }) => id === issue.bug.id))
            steps.push({ action: 'close', issue });
    }
    return steps;
}

// EXTERNAL MODULE: ./build/js/trackers/tracker.js
var tracker = __webpack_require__(45694);
;// CONCATENATED MODULE: ./build/js/trackers/filing.js
// Carries out the lifecycle's plan against a tracker, without ever filing one bug twice.








/** A lock this old was left by a job that died. */
const STALE_LOCK_MS = 10 * 60_000;
/** GitHub asks for a second between requests that create content. */
const PAUSE_MS = 1000;
const idOfStep = (step) => (step.action === 'close' ? step.issue.bug.id : step.finding.id);
class Filer {
    tracker;
    provenance;
    log;
    locks = [];
    created = [];
    constructor(tracker, provenance, log) {
        this.tracker = tracker;
        this.provenance = provenance;
        this.log = log;
    }
    async carryOut(situation) {
        const intended = planIssues(situation);
        const held = intended.filter(({ action }) => action === 'hold').length;
        if (held > 0)
            this.log.warn(`${(0,host_log/* plural */.LS)(held, 'finding')} did not get an issue, because max-issues is ${String(situation.mostNewIssues)}. Later runs file them.`);
        const ours = new Set();
        try {
            for (const step of intended)
                if (step.action !== 'hold' && (await this.lock(idOfStep(step))))
                    ours.add(idOfStep(step));
            if (ours.size === 0)
                return;
            // Planned again under the locks: another job may have acted since this run began.
            const issues = await this.tracker.list();
            for (const finding of situation.findings)
                finding.issue ??= issueFor(issues, finding.id)?.url;
            for (const step of planIssues({ ...situation, issues }))
                if (ours.has(idOfStep(step)))
                    await this.attempt(step);
            if (this.created.length > 0)
                await this.withdrawDuplicates();
        }
        finally {
            for (const name of this.locks)
                await this.tracker.deleteLabel(name).catch(() => undefined);
        }
    }
    async lock(id) {
        const name = `${tracker/* LABEL */.d}-filing-${id}`;
        let since;
        try {
            since = await this.tracker.createLabel(name, new Date().toISOString());
        }
        catch {
            // Without labels there is no lock. A duplicate is then withdrawn afterwards.
            return true;
        }
        if (since !== undefined && Date.now() - Date.parse(since) < STALE_LOCK_MS) {
            this.log.info(`Another job is updating the issue for ${id}.`);
            return false;
        }
        this.locks.push(name);
        return true;
    }
    async attempt(step) {
        try {
            await this.take(step);
        }
        catch (error) {
            if (error instanceof tracker/* NotPermitted */.C)
                throw error;
            this.log.warn(`Could not ${step.action} the issue for ${idOfStep(step)}: ${(0,errors/* asClause */.eI)(error)}. The next run tries again.`);
        }
    }
    /** The state changes before the comment is made, so a failure in between cannot repeat the comment. */
    async take(step) {
        const commit = this.provenance.commit ?? 'the latest commit';
        if (step.action === 'file') {
            step.finding.issue = (await this.file(step.finding)).url;
            this.log.info(`Filed ${step.finding.issue}`);
        }
        else if (step.action === 'close') {
            await this.tracker.update(step.issue.number, { state: 'fixed' });
            await this.tracker.comment(step.issue.number, `Fixed: at ${commit} the input passes every replay. This issue reopens if the bug comes back.`);
            this.log.info(`Closed ${step.issue.url} as fixed`);
        }
        else if (step.action !== 'hold') {
            await this.tracker.update(step.issue.number, {
                state: 'open',
                body: (0,trackers_marker/* replaceMarker */.ti)(step.issue.body, (0,known/* remember */.kY)(step.finding)),
            });
            const news = step.action === 'reopen'
                ? `This bug is back at ${commit}.`
                : `At ${commit} the input above passes, but another shows the same bug.`;
            await this.tracker.comment(step.issue.number, `${news}\n\n${findingText(step.finding, this.provenance)}`);
            this.log.info(`${step.action === 'reopen' ? 'Reopened' : 'Updated'} ${step.issue.url}`);
        }
    }
    async file(finding) {
        if (this.created.length > 0)
            await (0,promises_.setTimeout)(PAUSE_MS);
        for (let attempt = 1;; attempt++) {
            try {
                const issue = await this.tracker.create(issueTitle(finding), issueBody(finding, this.provenance));
                this.created.push(issue);
                return issue;
            }
            catch (error) {
                if (error instanceof tracker/* NotPermitted */.C)
                    throw error;
                // The request may have arrived all the same.
                await (0,promises_.setTimeout)(2 * PAUSE_MS);
                const arrived = issueFor(await this.tracker.list(), finding.id);
                if (arrived)
                    return arrived;
                if (attempt === 2)
                    throw error;
            }
        }
    }
    async withdrawDuplicates() {
        const issues = await this.tracker.list();
        for (const issue of issues.filter(({ number }) => this.created.some((ours) => ours.number === number))) {
            const original = issueFor(issues, issue.bug.id);
            if (!original || original.number === issue.number)
                continue;
            await this.tracker.update(issue.number, { state: 'duplicate' });
            await this.tracker.comment(issue.number, `Duplicate of #${String(original.number)}`);
        }
    }
}
/** Never fails the run: the findings are in its summary and its files either way. */
async function updateIssues(tracker, situation, provenance, log) {
    try {
        await new Filer(tracker, provenance, log).carryOut(situation);
    }
    catch (error) {
        log.warn(`Issues were not updated: ${(0,errors/* asClause */.eI)(error)}. The findings are in this run's results.`);
    }
}

// EXTERNAL MODULE: ./build/js/triage/examiner.js + 1 modules
var examiner = __webpack_require__(96311);
// EXTERNAL MODULE: ./build/js/campaign/conclusion.js
var conclusion = __webpack_require__(42694);
// EXTERNAL MODULE: ./build/js/campaign/keeping.js
var keeping = __webpack_require__(12258);
;// CONCATENATED MODULE: ./build/js/campaign/memory.js
// What is known of bugs from earlier runs: by their issues, and by the store.



/** A bug with no reproducer on record is forgotten after this many runs that did not see it. */
const FORGET_AFTER_RUNS = 10;
class Memory {
    tracker;
    issues;
    stored;
    constructor(
    /** Undefined unless the issues could be listed and it is safe to file more. */
    tracker, issues, stored) {
        this.tracker = tracker;
        this.issues = issues;
        this.stored = stored;
    }
    static async recall(runs, files, { tracker, log, secret, budget }) {
        const stored = runs.flatMap(({ restored }) => restored.bugs);
        try {
            const issues = (await budget.excluding(async () => tracker?.list())) ?? [];
            const exposed = files && secret && tracker && !(await budget.excluding(() => tracker.isConfidential()));
            if (exposed)
                log.warn('No issues are filed, because disclosure is private and the repository for them is public. Set issue-repository to a private one, with a github-token that can write there.');
            return new Memory(files && !exposed ? tracker : undefined, issues, stored);
        }
        catch (error) {
            const message = `Issues could not be listed, so none are filed or closed: ${(0,errors/* asClause */.eI)(error)}.`;
            if (files)
                log.warn(message);
            else
                log.info(message);
            return new Memory(undefined, [], stored);
        }
    }
    /** Open issues first, since time may not reach the rest. Fixed bugs are replayed too, to see one come back. */
    bugs() {
        const filed = [...new Set(this.issues.map(({ bug }) => bug.id))].flatMap((id) => issueFor(this.issues, id) ?? []);
        const ordered = filed.sort((one, other) => Number(one.state !== 'open') - Number(other.state !== 'open') || other.number - one.number);
        const bugs = new Map();
        for (const bug of [...ordered.map((issue) => issue.bug), ...this.stored])
            bugs.set(bug.id, { ...bug, ...bugs.get(bug.id) });
        return [...bugs.values()];
    }
    /** A bug that was fixed and has come back is not known, but new. */
    knows(id) {
        const issue = issueFor(this.issues, id);
        return issue ? issue.state !== 'fixed' : this.stored.some((bug) => bug.id === id);
    }
}
/** The bugs for a target's next snapshot. Where strangers can read it, they get no more than the ids. */
function bugsToStore(run, findings, fixed, withDetails) {
    const seen = findings.filter(({ status, targets }) => status !== 'flaky' && targets.includes(run.target.name));
    const earlier = run.restored.bugs
        .filter(({ id }) => !fixed.has(id) && !seen.some((finding) => finding.id === id))
        .map((bug) => (bug.reproducer === undefined ? { ...bug, runsUnseen: (bug.runsUnseen ?? 0) + 1 } : bug))
        .filter(({ runsUnseen = 0 }) => runsUnseen < FORGET_AFTER_RUNS);
    return [
        ...earlier,
        ...seen.map((finding) => (withDetails ? (0,known/* remember */.kY)(finding) : { id: finding.id, targets: finding.targets })),
    ];
}

// EXTERNAL MODULE: ./build/js/campaign/project.js
var campaign_project = __webpack_require__(62952);
// EXTERNAL MODULE: ./build/js/host/elf.js
var host_elf = __webpack_require__(27124);
// EXTERNAL MODULE: ./build/js/host/libraries.js
var libraries = __webpack_require__(48714);
// EXTERNAL MODULE: ./build/js/toolchain/launch.js
var launch = __webpack_require__(66535);
// EXTERNAL MODULE: ./build/js/host/text.js
var host_text = __webpack_require__(19066);
;// CONCATENATED MODULE: ./build/js/gate/diff.js




const ESCAPES = { a: '\x07', b: '\b', f: '\f', n: '\n', r: '\r', t: '\t', v: '\v' };
/** Git quotes an odd name as C would, and ends one that has a space with a tab. */
function parsePath(written, prefixed) {
    const name = written.replace(/\t$/, '');
    if (name === '/dev/null')
        return undefined;
    const unescape = (_, octal, char) => octal ? String.fromCharCode(parseInt(octal, 8)) : (ESCAPES[char] ?? char);
    const bytes = name.startsWith('"') ? name.slice(1, -1).replace(/\\(?:([0-7]{3})|(.))/g, unescape) : name;
    return Buffer.from(bytes, 'latin1')
        .toString()
        .slice(prefixed ? 2 : 0);
}
/** Reads `git diff -U0`. */
function parseDiff(diff) {
    const files = [];
    for (const line of diff.toString('latin1').split('\n')) {
        if (line.startsWith('diff --git ')) {
            // Unless it is a rename, whose own lines follow, both halves name the same file.
            const names = line.slice('diff --git '.length);
            const path = parsePath(names.slice((names.length + 1) / 2), true);
            files.push({ path, oldPath: path, hunks: [], addedText: [] });
        }
        const file = files.at(-1);
        const hunk = /^@@ -(\d+)(?:,(\d+))? \+(\d+)(?:,(\d+))? @@/.exec(line);
        if (!file)
            continue;
        if (hunk)
            file.hunks.push({
                oldStart: Number(hunk[1]),
                oldCount: Number(hunk[2] ?? 1),
                start: Number(hunk[3]),
                count: Number(hunk[4] ?? 1),
            });
        else if (file.hunks.length > 0)
            file.addedText.push(...(line.startsWith('+') ? [line.slice(1)] : []));
        else if (line.startsWith('rename from '))
            file.oldPath = parsePath(line.slice('rename from '.length), false);
        else if (line.startsWith('rename to '))
            file.path = parsePath(line.slice('rename to '.length), false);
        else if (line.startsWith('new file mode'))
            file.oldPath = undefined;
        else if (line.startsWith('deleted file mode'))
            file.path = undefined;
    }
    return files;
}
/** What differs between the base and the files as they are now, committed or not. */
async function readChanges(repository, base, ours) {
    const options = [
        '-U0',
        '-M',
        '--no-color',
        '--no-ext-diff',
        '--no-textconv',
        '--no-relative',
        '--inter-hunk-context=0',
        '--src-prefix=a/',
        '--dst-prefix=b/',
        '--submodule=short',
    ];
    const { ok, stdout, output } = await repository.git(['diff', ...options, base, '--']);
    if (!ok)
        throw new errors/* LeveretError */.o9('git could not compare it with the checkout', output);
    const untracked = ((await repository.line('ls-files', '-z', '--others', '--exclude-standard')) ?? '').split('\0');
    const added = untracked
        .filter((path) => path &&
        !/(^|\/)\.leveret\//.test(path) &&
        !ours.some((folder) => (0,external_node_path_.join)(repository.root, path).startsWith(`${folder}/`)))
        .map((path) => {
        const stats = (0,external_node_fs_.lstatSync)((0,external_node_path_.join)(repository.root, path));
        const addedText = stats.isFile() && stats.size < host_text/* MIB */.D6 && isCode(path)
            ? (0,external_node_fs_.readFileSync)((0,external_node_path_.join)(repository.root, path), 'latin1').split('\n')
            : [];
        return {
            path,
            oldPath: undefined,
            hunks: [{ oldStart: 0, oldCount: 0, start: 1, count: addedText.length }],
            addedText,
        };
    });
    return [...parseDiff(stdout), ...added];
}
function isCode(path) {
    return /\.(c|cc|cpp|cxx|c\+\+|h|hh|hpp|hxx|inc|inl|ipp|tcc|def|y|l|rl)$/i.test(path);
}
function isChangedLine(files, path, line) {
    return files.some((file) => file.path === path && file.hunks.some(({ start, count }) => line >= start && line < start + count));
}
/** The lines of the base that a line of the checkout stands for: itself if unchanged, else those that it replaced. */
function linesInBase(files, path, line) {
    const file = files.find((candidate) => candidate.path === path);
    if (!file)
        return { path, first: line, last: line };
    if (!file.oldPath)
        return undefined;
    let shift = 0;
    for (const { oldStart, oldCount, start, count } of file.hunks) {
        if (line >= start && line < start + count)
            return oldCount > 0 ? { path: file.oldPath, first: oldStart, last: oldStart + oldCount - 1 } : undefined;
        if (line > start)
            shift += oldCount - count;
    }
    return { path: file.oldPath, first: line + shift, last: line + shift };
}

;// CONCATENATED MODULE: ./build/js/gate/line-table.js
// Reads DWARF's line tables, versions 2 to 5: the addresses at which each source line starts.


class Cursor {
    bytes;
    at;
    constructor(bytes, at = 0) {
        this.bytes = bytes;
        this.at = at;
    }
    unsigned(size) {
        this.at += size;
        return this.bytes.readUIntLE(this.at - size, Math.min(size, 6));
    }
    variable(signed = false) {
        for (let value = 0, scale = 1;;) {
            const byte = this.unsigned(1);
            value += (byte & 0x7f) * scale;
            scale *= 128;
            if (byte < 0x80)
                return signed && byte & 0x40 ? value - scale : value;
        }
    }
    text() {
        const end = this.bytes.indexOf(0, this.at);
        if (end < 0)
            throw new RangeError('a string has no end');
        const text = this.bytes.toString('utf8', this.at, end);
        this.at = end + 1;
        return text;
    }
}
const FORM = { string: 0x08, stringOffset: 0x0e, lineStringOffset: 0x1f, variable: 0x0f };
const FORM_SIZES = { 0x0b: 1, 0x05: 2, 0x06: 4, 0x07: 8, 0x1e: 16 };
const CONTENT = { path: 1, folder: 2 };
const inFolder = (folder, path) => path.startsWith('/') ? path : external_node_path_.posix.join(folder ?? '', path);
function readEntries(cursor, offsetSize, strings) {
    const formats = Array.from({ length: cursor.unsigned(1) }, () => ({
        content: cursor.variable(),
        form: cursor.variable(),
    }));
    return Array.from({ length: Math.min(cursor.variable(), cursor.bytes.length) }, () => {
        const entry = { path: '', folder: 0 };
        for (const { content, form } of formats) {
            const table = form === FORM.lineStringOffset ? strings.line : form === FORM.stringOffset ? strings.plain : undefined;
            const value = table
                ? new Cursor(table, cursor.unsigned(offsetSize)).text()
                : form === FORM.string
                    ? cursor.text()
                    : form === FORM.variable
                        ? cursor.variable()
                        : cursor.unsigned(FORM_SIZES[form] ?? NaN);
            if (content === CONTENT.path)
                entry.path = String(value);
            if (content === CONTENT.folder)
                entry.folder = Number(value);
        }
        return entry;
    });
}
function readFiles(cursor, version, offsetSize, strings) {
    if (version >= 5) {
        const folders = readEntries(cursor, offsetSize, strings).map(({ path }, _, [first]) => inFolder(first?.path, path));
        return readEntries(cursor, offsetSize, strings).map(({ path, folder }) => inFolder(folders[folder], path));
    }
    const [folders, files] = [[''], ['']];
    for (let folder = cursor.text(); folder; folder = cursor.text())
        folders.push(folder);
    for (let name = cursor.text(); name; name = cursor.text()) {
        files.push(inFolder(folders[cursor.variable()], name));
        cursor.variable();
        cursor.variable();
    }
    return files;
}
function readUnit(cursor, offsetSize, strings, choose, isCode) {
    const version = cursor.unsigned(2);
    if (version >= 5)
        cursor.at += 2;
    const programAt = cursor.unsigned(offsetSize) + cursor.at;
    const step = cursor.unsigned(1);
    if (version >= 4)
        cursor.at++;
    const startsAsStatement = cursor.unsigned(1) !== 0;
    const lineBase = (cursor.unsigned(1) << 24) >> 24;
    const [lineRange, firstSpecial] = [cursor.unsigned(1), cursor.unsigned(1)];
    const operandCounts = Array.from({ length: firstSpecial - 1 }, () => cursor.unsigned(1));
    const files = readFiles(cursor, version, offsetSize, strings).map((path) => (path ? choose(path) : undefined));
    const starts = [];
    if (files.every((file) => file === undefined))
        return starts;
    const initial = { address: 0, file: 1, line: 1, statement: startsAsStatement, live: false };
    let state = { ...initial };
    const emit = () => {
        const file = files[state.file];
        if (file !== undefined && state.statement && state.live && state.line > 0)
            starts.push({ file, line: state.line, address: state.address });
    };
    for (cursor.at = programAt; cursor.at < cursor.bytes.length;) {
        const opcode = cursor.unsigned(1);
        if (opcode >= firstSpecial) {
            state.address += step * Math.floor((opcode - firstSpecial) / lineRange);
            state.line += lineBase + ((opcode - firstSpecial) % lineRange);
            emit();
        }
        else if (opcode === 0) {
            const next = cursor.variable() + cursor.at;
            const extended = cursor.unsigned(1);
            if (extended === 1)
                state = { ...initial };
            // The linker points the code that it discarded at address zero.
            if (extended === 2)
                state.live = isCode((state.address = cursor.unsigned(next - cursor.at)));
            cursor.at = next;
        }
        else if (opcode === 1)
            emit();
        else if (opcode === 2)
            state.address += step * cursor.variable();
        else if (opcode === 3)
            state.line += cursor.variable(true);
        else if (opcode === 4)
            state.file = cursor.variable();
        else if (opcode === 6)
            state.statement = !state.statement;
        else if (opcode === 8)
            state.address += step * Math.floor((255 - firstSpecial) / lineRange);
        else if (opcode === 9)
            state.address += cursor.unsigned(2);
        else
            for (let operand = 0; operand < (operandCounts[opcode - 1] ?? 0); operand++)
                cursor.variable();
    }
    return starts;
}
/** For the files that `choose` knows. Before version 5 it is given a path as the compiler was, perhaps relative. */
function readLineStarts(elf, choose) {
    const table = new Cursor(elf.read('.debug_line'));
    const strings = { plain: elf.read('.debug_str'), line: elf.read('.debug_line_str') };
    const code = elf.sections.filter(({ flags }) => flags & host_elf/* SECTION_EXECUTABLE */.Nk);
    const isCode = (address) => code.some((section) => address >= section.address && address < section.address + section.size);
    const units = [];
    while (table.at + 12 < table.bytes.length) {
        const short = table.unsigned(4);
        const length = short === 0xffffffff ? table.unsigned(8) : short;
        try {
            units.push(readUnit(new Cursor(table.bytes.subarray(table.at, table.at + length)), short === 0xffffffff ? 8 : 4, strings, choose, isCode));
        }
        catch (error) {
            // One unit that we cannot read leaves only its own lines unaimed.
            if (!(error instanceof RangeError))
                throw error;
        }
        table.at += length;
    }
    return units.flat();
}

;// CONCATENATED MODULE: ./build/js/gate/aim.js
// Where in a target the change lies, so that the search can favour the inputs that get there.








/** An input that passes close to a change is the likeliest to be mutated into one that reaches it. */
const NEAR_LINES = 8;
const MOST_LINES = 1 << 16;
function weigh({ hunks }, line) {
    let nearest = Infinity;
    for (const { start, count } of hunks) {
        // Both neighbours of a deletion are one line away from it.
        nearest = Math.min(nearest, count === 0 ? Math.max(start + 1 - line, line - start) : Math.max(0, start - line, line - (start + count - 1)));
    }
    return nearest > NEAR_LINES ? 0 : 1 / (1 + nearest) ** 2;
}
/** A relative path has lost the folder that it was compiled in, so it is matched by its end. */
function fileMatcher(files, root, project) {
    const byPath = new Map(files.map((file) => [file.path, file]));
    const known = new Map();
    const match = (path) => {
        const whole = path.startsWith('/') ? path : (0,external_node_path_.join)(project, path);
        if ((0,external_node_fs_.existsSync)(whole))
            return byPath.get((0,external_node_path_.relative)(root, (0,external_node_fs_.realpathSync)(whole)));
        const end = `/${path.replace(/^(\.\.?\/)+/, '')}`;
        return files.find((file) => file.path && `/${file.path}`.endsWith(end));
    };
    return (path) => (known.has(path) ? known : known.set(path, match(path))).get(path);
}
/** Undefined when none of the change is compiled into this target. */
async function aimAt(target, files, root) {
    const [primary] = target.builds;
    const match = fileMatcher(files, root, target.cwd);
    const lines = [];
    const indexes = new Map();
    const records = new Set();
    for (const module of target.coverage === 'leveret' ? [primary.path, ...(await (0,libraries/* linkedLibraries */.z)(primary.path))] : []) {
        const elf = host_elf/* Elf */.WR.open(module);
        for (const { file, line, address } of elf ? readLineStarts(elf, match) : []) {
            const key = `${String(line)} ${file.path ?? ''}`;
            if (!indexes.has(key)) {
                const weight = weigh(file, line);
                indexes.set(key, weight > 0 && lines.length < MOST_LINES ? lines.push({ file: file.path ?? '', line, weight }) - 1 : -1);
            }
            const index = indexes.get(key) ?? -1;
            if (index >= 0)
                records.add(`${String(index)} ${String(address)} ${module}\n`);
        }
    }
    if (lines.length === 0)
        return undefined;
    const list = (0,external_node_path_.join)(target.scratch, 'watched-lines');
    (0,external_node_fs_.writeFileSync)(list, [...records].join(''));
    return { lines, watcher: (0,launch/* toProgram */.uY)(target, primary, 'fuzz', { LEVERET_WATCH: list }) };
}
async function reachedLines({ lines, watcher }, inputs, limitMs) {
    const { features } = await (0,addon/* useTools */.DK)({ ...watcher, timeoutMs: 100 }, limitMs, undefined, (tools) => tools.survey(inputs));
    return features.flatMap((feature) => lines[feature >> 3] ?? []);
}
function encodeNumber(value) {
    const width = [1, 2, 4, 8].find((bytes) => value < 1n << BigInt(8 * bytes));
    if (!width || value < 10n)
        return [];
    const bigEndian = Buffer.from(value.toString(16).padStart(2 * width, '0'), 'hex');
    return [bigEndian, Buffer.from(bigEndian).reverse(), Buffer.from(value.toString())];
}
/** The strings, characters and numbers on the change's new lines. */
function literalsOf(files) {
    const escapes = { n: '\n', r: '\r', t: '\t' };
    const unescape = (_, hex, octal, char) => hex
        ? String.fromCharCode(parseInt(hex, 16))
        : octal
            ? String.fromCharCode(parseInt(octal, 8))
            : (escapes[char] ?? char);
    const code = files
        .filter(({ path }) => path && isCode(path))
        .flatMap(({ addedText }) => addedText)
        .filter((line) => line.length < 2000 && !/^\s*(#\s*include|\/\/|\/?\*\s)/.test(line));
    const tokens = code.flatMap((line) => [...line.matchAll(/"((?:[^"\\]|\\.){1,64})"|'((?:[^'\\]|\\[^']+|\\'))'|\b(0x[0-9a-f]+|[1-9]\d*)[ul]*\b/gi)].flatMap(([, text, char, number]) => number
        ? encodeNumber(BigInt(number))
        : [
            Buffer.from((text ?? char ?? '').replace(/\\(?:x([0-9a-f]{1,2})|([0-7]{1,3})|(.))/gi, unescape), 'latin1'),
        ]));
    return [...new Map(tokens.map((token) => [token.toString('hex'), token])).values()].slice(0, 512);
}

// EXTERNAL MODULE: ./build/js/config/settings.js
var settings = __webpack_require__(80624);
// EXTERNAL MODULE: ./build/js/host/files.js
var files = __webpack_require__(51590);
// EXTERNAL MODULE: ./build/js/toolchain/companions.js
var companions = __webpack_require__(13379);
// EXTERNAL MODULE: ./build/js/toolchain/contract.js + 1 modules
var contract = __webpack_require__(46892);
// EXTERNAL MODULE: ./build/js/toolchain/find-targets.js
var find_targets = __webpack_require__(70868);
// EXTERNAL MODULE: ./build/js/toolchain/flavour.js
var toolchain_flavour = __webpack_require__(81151);
// EXTERNAL MODULE: ./build/js/toolchain/kit.js
var toolchain_kit = __webpack_require__(19050);
// EXTERNAL MODULE: ./build/js/toolchain/recognise.js
var recognise = __webpack_require__(41875);
;// CONCATENATED MODULE: ./build/js/gate/base.js
// The pull request's base, built apart from the checkout and only when a question needs it.













/** A hash of everything that a program and its libraries load, with the checkout's own path blanked. */
async function codeHash(program, root) {
    const parts = [program, ...(await (0,libraries/* linkedLibraries */.z)(program))].flatMap((path) => {
        const elf = host_elf/* Elf */.WR.open(path);
        const loaded = elf?.sections.filter(({ flags, name }) => flags & host_elf/* SECTION_ALLOCATED */.yR && !name.startsWith('.note')) ?? [];
        return /^\/(usr\/)?lib/.test(path)
            ? [path]
            : loaded.map((section) => `${String(section.size)} ${elf?.bytesOf(section).toString('latin1').replaceAll(root, '') ?? ''}`);
    });
    return (0,files/* digest */.br)(...parts);
}
class Base {
    repository;
    commit;
    head;
    compiler;
    context;
    root;
    scratch = (0,external_node_fs_.realpathSync)((0,files/* scratchFolder */.$B)('b'));
    builds = new Map();
    checkedOut;
    constructor(repository, commit, head, compiler, context) {
        this.repository = repository;
        this.commit = commit;
        this.head = head;
        this.compiler = compiler;
        this.context = context;
        // Where it can be, the path is as long as the checkout's, so that programs which contain it still match.
        const room = repository.root.length - this.scratch.length - (0,external_node_path_.basename)(repository.root).length - 2;
        this.root = (0,external_node_path_.join)(this.scratch, 'x'.repeat(Math.min(255, Math.max(1, room))), (0,external_node_path_.basename)(repository.root));
    }
    /** The target as the base has it; undefined if the change adds it. Throws if the base does not build. */
    async counterpart(target, buildName) {
        const { kit, programs, failure } = await this.build(buildName);
        const path = programs.get(target.name);
        if (!path && failure)
            throw failure;
        if (!path)
            return undefined;
        return {
            ...target,
            builds: [{ ...(0,companions/* describeBuild */.SY)(kit, path), traits: (0,recognise/* recognise */.G)(path) }],
            cwd: (0,external_node_path_.join)(this.root, (0,external_node_path_.relative)(this.repository.root, target.cwd)),
        };
    }
    async hasSameCode(target) {
        const [primary] = target.builds;
        const before = await this.counterpart(target, primary.name);
        return (before !== undefined &&
            (await codeHash(before.builds[0].path, this.root)) === (await codeHash(primary.path, this.repository.root)));
    }
    async checkOut() {
        await this.repository.export(this.commit, this.root);
        const inBase = (path) => (0,external_node_path_.join)(this.root, (0,external_node_path_.relative)(this.repository.root, path));
        const root = inBase(this.head.root);
        if (!(0,external_node_fs_.existsSync)(root))
            throw new errors/* LeveretError */.o9(`it has no folder ${(0,external_node_path_.relative)(this.root, root)}`);
        // Where the command comes from a file, the base is built as its own file says.
        const { given } = this.context.settings;
        const config = given.config && (0,files/* isInside */.FK)(this.repository.root, given.config) ? inBase(given.config) : (0,settings/* findConfigFile */["if"])(root);
        const own = async () => (config && (0,external_node_fs_.existsSync)(config) ? (await (0,settings/* readConfig */.Xg)(config, root)).values.build : undefined) ??
            (0,contract/* findBuildScript */.n)(root);
        return { ...this.head, root, command: given.build ?? (await own()) ?? this.head.command, excluded: [] };
    }
    build(name) {
        const flavours = (0,toolchain_flavour/* sanitizerFlavours */.ME)(this.context.settings.values.sanitizers);
        const flavour = flavours.find((candidate) => candidate.name === name) ?? flavours[0];
        const building = this.builds.get(flavour.name) ??
            (async () => {
                this.context.log.info(`Building the base, ${this.commit.slice(0, 10)}, to compare with`);
                const project = await (this.checkedOut ??= this.checkOut());
                const kit = await (0,toolchain_kit/* prepareKit */.Qz)(this.compiler, flavour);
                const folder = (0,external_node_path_.join)((0,external_node_path_.dirname)(this.root), `.built-${flavour.name}`);
                const failure = await (0,contract/* runBuild */.c)(project, kit, folder, this.context.signal).then(() => undefined, (error) => {
                    if (!(error instanceof errors/* LeveretError */.o9))
                        throw error;
                    return new errors/* LeveretError */.o9('it does not build', error.detail);
                });
                return { kit, programs: (0,find_targets/* findTargets */.q8)((0,external_node_path_.join)(folder, 'out')).targets, failure };
            })();
        this.builds.set(flavour.name, building);
        return building;
    }
}

;// CONCATENATED MODULE: ./build/js/gate/change.js



/** A base that cannot be found does not stop the fuzzing: it matters only if there is a finding. */
async function findChange(repository, named, request, ours) {
    try {
        if (!repository)
            throw new errors/* LeveretError */.o9('the project is not in a git checkout');
        const commit = await repository.findBase(named, request);
        return { commit, files: await readChanges(repository, commit, ours) };
    }
    catch (error) {
        if (!(error instanceof errors/* LeveretError */.o9))
            throw error;
        return { commit: undefined, files: [], problem: error };
    }
}
const DOCUMENT = /\.(md|markdown|rst|adoc)$|(^|\/)(README|LICEN[CS]E|COPYING|AUTHORS|NEWS|CHANGELOG|CHANGES)(\.txt)?$/i;
/** Documents that neither the build command nor any file but another document names. */
async function areUnusedDocuments(repository, paths, command) {
    if (!paths.every((path) => DOCUMENT.test(path)))
        return false;
    const names = [
        ...new Set(paths.flatMap((path) => [(0,external_node_path_.basename)(path), ...(/\.\w+$/.exec(path)?.map((ending) => `*${ending}`) ?? [])])),
    ];
    const { status, stdout } = await repository.git(['grep', '-lzF', ...names.flatMap((name) => ['-e', name]), '--']);
    return (!names.some((name) => command.includes(name)) &&
        (status === 1 ||
            (status === 0 &&
                stdout
                    .toString()
                    .split('\0')
                    .every((path) => !path || DOCUMENT.test(path)))));
}
/** Why the change cannot have altered any target, if that can be shown. Ask only when no compiled line changed. */
async function proveUntouched({ repository, files, command, base, targets, }) {
    if (files.length === 0)
        return 'nothing differs from the base';
    const paths = files.flatMap(({ path, oldPath }) => [path ?? [], oldPath ?? []].flat());
    if (await areUnusedDocuments(repository, paths, command))
        return 'only documents changed';
    // New settings, seeds or dictionaries can make the same program fail.
    const used = targets.flatMap(({ values }) => [
        ...(values.seeds ?? []),
        ...(values.dict ?? []),
        ...(values.mutator ?? []),
    ]);
    if (paths.some((path) => /leveret\.ya?ml$|\.(options|dict)$|^\.github\/workflows\//.test(path) ||
        used.some((folder) => `${repository.root}/${path}/`.startsWith(`${folder}/`))))
        return undefined;
    try {
        for (const target of targets)
            if (!(await base.hasSameCode(target)))
                return undefined;
    }
    catch (error) {
        if (error instanceof errors/* LeveretError */.o9)
            return undefined;
        throw error;
    }
    return 'the base compiles to the same code';
}

// EXTERNAL MODULE: ./build/js/triage/fingerprint.js
var fingerprint = __webpack_require__(67015);
;// CONCATENATED MODULE: ./build/js/gate/compare.js
// Whether the base has a finding too: the same bug, not merely some failure.



const REPLAYS_ON_BASE = 3;
/** An input just past a limit here may be just short of it on the base by chance, so the base gets less. */
function withMargin(target, { type }) {
    if (!(0,fingerprint/* exhausts */._t)(type))
        return target;
    return { ...target, timeoutMs: target.timeoutMs / 2, memoryBytes: Math.floor(target.memoryBytes * 0.8) };
}
/** A change may rename the function, move its file, or edit the conditions around an old bug. */
function isSameAcrossChange(finding, before, changes) {
    if ((0,fingerprint/* isSameBug */.Zt)(before.signature, finding.signature))
        return true;
    // Which limit an input meets first, and where it is then, is chance.
    if ((0,fingerprint/* exhausts */._t)(finding.type) && (0,fingerprint/* exhausts */._t)(before.report.type) && !touchesChange(finding, changes))
        return true;
    if (before.signature.family !== finding.signature.family || !finding.location || !before.location)
        return false;
    const old = linesInBase(changes, finding.location.file, finding.location.line);
    if (old?.path === before.location.file && before.location.line >= old.first && before.location.line <= old.last)
        return true;
    // Code that was moved has new lines, and the lines that it crashed on in the base have gone.
    const { file, line } = before.location;
    const removed = changes.some(({ oldPath, hunks }) => oldPath === file && hunks.some(({ oldStart, oldCount }) => line >= oldStart && line < oldStart + oldCount));
    return removed && (0,fingerprint/* couldBeSameBug */.jL)(before.signature, finding.signature);
}
function touchesChange({ frames, allocated, freed }, changes) {
    return [...frames, ...allocated, ...freed].some(({ file, line }) => isChangedLine(changes, file, line));
}
async function compareWithBase(base, examiner, question, signal) {
    const { finding, targets, reproducers, changes } = question;
    const inputs = [
        finding.minimized,
        ...(finding.input.equals(finding.minimized) ? [] : [finding.input]),
        ...reproducers,
    ];
    let why = 'The base does not have this target, so the change answers for what it finds.';
    try {
        for (const target of targets) {
            const before = await base.counterpart(target, finding.build.name);
            if (!before)
                continue;
            why = 'The base passes the same input.';
            for (const input of inputs) {
                for (let attempt = 0; attempt < REPLAYS_ON_BASE; attempt++) {
                    const crash = await examiner.examine(withMargin(before, finding), input, signal);
                    if (!crash)
                        continue;
                    if (isSameAcrossChange(finding, crash, changes))
                        return { outcome: 'preexisting', why: 'The base has the same bug.' };
                    why = `On the base the same input shows another bug (${crash.report.type}).`;
                    break;
                }
            }
        }
    }
    catch (error) {
        if (!(error instanceof errors/* LeveretError */.o9) && !signal.aborted)
            throw error;
        return error instanceof errors/* LeveretError */.o9
            ? { outcome: 'unknown', why: error.message, detail: error.detail }
            : { outcome: 'unknown', why: 'the run was cancelled', detail: '' };
    }
    return { outcome: 'new', why };
}

;// CONCATENATED MODULE: ./build/js/campaign/pull-request.js
// The parts of a run that concern a change: aiming at it, and asking its base about each finding.








class Gate {
    change;
    base;
    runs;
    context;
    /** Findings that can neither be blamed on the change nor cleared, with the reason. */
    undecided = new Map();
    judged = new Set();
    examiner;
    constructor(change, base, runs, context) {
        this.change = change;
        this.base = base;
        this.runs = runs;
        this.context = context;
        this.examiner = base && new examiner/* Examiner */.o(base.root, context.log);
    }
    /** `untouched` is why the change cannot have altered any target, where that can be shown. */
    static async open(repository, project, compiler, runs, context) {
        const { settings, ci, budget, log } = context;
        const change = await budget.excluding(() => findChange(repository, settings.values.base, ci.pullRequest, project.excluded));
        if (change.commit === undefined || !repository) {
            const problem = change.commit === undefined ? change.problem : undefined;
            log.warn(`The base is not available, so the search is not aimed and a finding cannot be compared: ${(0,errors/* asClause */.eI)(problem)}. Check out with more history, or set base.`);
            if (problem?.detail)
                log.quote(problem.detail);
            return { gate: new Gate(change, undefined, runs, context), untouched: undefined };
        }
        const base = new Base(repository, change.commit, project, compiler, context);
        log.info(`Comparing with ${change.commit.slice(0, 10)}: ${(0,host_log/* plural */.LS)(change.files.length, 'file')} changed`);
        for (const run of runs)
            run.aim = await aimAt(run.target, change.files, repository.root);
        const edits = runs.some(({ aim }) => aim?.lines.some(({ weight }) => weight === 1)) || settings.values.mode === 'regression';
        const question = {
            repository,
            files: change.files,
            command: project.command,
            base,
            targets: runs.map(({ target }) => target),
        };
        return {
            gate: new Gate(change, base, runs, context),
            untouched: edits ? undefined : await budget.excluding(() => proveUntouched(question)),
        };
    }
    literals() {
        return literalsOf(this.change.files);
    }
    /** Settles each finding's status. The base is built the first time that one needs it. */
    async judge(findings, memory) {
        for (const finding of findings.filter((candidate) => candidate.status !== 'flaky' && !this.judged.has(candidate))) {
            this.judged.add(finding);
            const comparison = await this.compare(finding, memory);
            if (comparison.outcome !== 'unknown') {
                finding.status = comparison.outcome;
                finding.notes.push(comparison.why);
                continue;
            }
            if (comparison.detail && this.base && !this.context.secret && this.judged.size === 1)
                this.context.log.quote(comparison.detail.slice(-4000));
            const [known, blamed] = [memory.knows(finding.id), touchesChange(finding, this.change.files)];
            if (known)
                finding.status = 'known';
            if (!known && !blamed)
                this.undecided.set(finding.id, comparison.why);
            const conclusion = known
                ? 'An earlier run saw this bug.'
                : blamed
                    ? 'Its stack runs through changed lines, so it counts as new.'
                    : 'Whether the change brought it is not known.';
            finding.notes.push(`The base could not be asked: ${(0,errors/* asClause */.eI)(comparison.why)}. ${conclusion}`);
        }
    }
    /** Which changed lines the corpus and the findings reach, and why each target got the time that it did. */
    async measureReach(findings) {
        const key = ({ file, line }) => `${String(line)} ${file}`;
        const changed = new Map();
        const reached = new Set();
        for (const { aim, corpus, notes, error, target } of this.runs) {
            const own = aim?.lines.filter(({ weight }) => weight === 1) ?? [];
            for (const line of own)
                changed.set(key(line), line);
            if (!aim && this.runs.some((other) => other.aim))
                notes.push('less time: none of the change is compiled into it');
            if (!aim || error)
                continue;
            const inputs = [
                ...findings
                    .filter(({ targets, type }) => targets.includes(target.name) && type !== 'timeout')
                    .map(({ input }) => input),
                ...corpus.inputs.values(),
            ];
            const hit = new Set((await reachedLines(aim, inputs, Math.max(600, this.context.budget.totalMs / 60) / this.runs.length).catch(() => [])).map(key));
            for (const line of hit)
                reached.add(line);
            const reaches = `reaches ${String(own.filter((line) => hit.has(key(line))).length)} of its ${(0,host_log/* plural */.LS)(own.length, 'changed line')}`;
            notes.push(this.runs.length > 1 ? `more time: it holds the change, and ${reaches}` : reaches);
        }
        const unreached = [...changed.values()]
            .filter((line) => !reached.has(key(line)))
            .map(({ file, line }) => ({ file, line }));
        unreached.sort((one, other) => (one.file === other.file ? one.line - other.line : one.file < other.file ? -1 : 1));
        return { base: this.change.commit, lines: changed.size, reached: changed.size - unreached.length, unreached };
    }
    close() {
        this.examiner?.close();
    }
    async compare(finding, memory) {
        const { base, examiner, change, context } = this;
        if (!base || !examiner)
            return { outcome: 'unknown', why: change.commit === undefined ? change.problem.message : '', detail: '' };
        const targets = this.runs.map(({ target }) => target).filter(({ name }) => finding.targets.includes(name));
        await context.budget.excluding(() => Promise.allSettled(targets.map((target) => base.counterpart(target, finding.build.name))));
        const reproducers = memory
            .bugs()
            .filter(({ id }) => id === finding.id)
            .flatMap((bug) => (0,known/* reproducerOf */.fI)(bug) ?? []);
        return compareWithBase(base, examiner, { finding, targets, reproducers, changes: change.files }, context.signal);
    }
}

// EXTERNAL MODULE: ./build/js/campaign/reproduce.js
var reproduce = __webpack_require__(99226);
// EXTERNAL MODULE: ./build/js/campaign/session.js + 2 modules
var campaign_session = __webpack_require__(2728);
// EXTERNAL MODULE: ./node_modules/zod/v4/classic/schemas.js + 17 modules
var schemas = __webpack_require__(38816);
// EXTERNAL MODULE: ./build/js/corpus/archive.js
var archive = __webpack_require__(15821);
// EXTERNAL MODULE: ./build/js/stores/snapshot.js
var snapshot = __webpack_require__(81761);
;// CONCATENATED MODULE: ./build/js/campaign/shards.js
// A shard hands its results to the merging job as one archive. docs/formats.md describes it.








const FORMAT = 'leveret-shard';
const VERSION = 1;
const Manifest = schemas/* object */.Ikc({
    index: schemas/* number */.aig(),
    total: schemas/* number */.aig(),
    targets: schemas/* array */.YOg(schemas/* object */.Ikc({ name: schemas/* string */.YjP(), executions: schemas/* number */.aig(), error: schemas/* string */.YjP().optional() })),
    findings: schemas/* array */.YOg(triage_finding/* FindingRecord */.fw.extend({ signature: triage_finding/* Signature */.to })),
});
/** With more shards than targets, several fuzz one target, each from its own seed of randomness. */
function shareOfShard(targets, shard) {
    if (!shard)
        return targets;
    const groups = Math.min(targets.length, shard.total);
    return targets.filter((_, index) => index % groups === (shard.index - 1) % groups);
}
/** False if the results could not be handed over. */
async function offerShard(shard, runs, findings, { exchange, store, budget, log }) {
    const targets = runs.map((run) => ({
        name: run.target.name,
        executions: run.statistics().executions,
        error: run.error,
    }));
    const entries = [
        (0,snapshot/* manifestEntry */.m6)(FORMAT, VERSION, {
            ...shard,
            targets,
            findings: findings.map((finding) => triage_finding/* FindingRecord */.fw.parse(finding)),
        }),
        ...findings.flatMap(out_folder/* findingFiles */.HN),
    ];
    // A shared store has the corpus already.
    for (const { target, corpus, restored } of store?.shared ? [] : runs) {
        const inputs = new Map([...corpus.inputs].filter(([name]) => !restored.inputs.has(name)));
        entries.push([
            `corpora/${target.name}`,
            await (0,snapshot/* encodeSnapshot */.hX)(target.name, { ...corpus, inputs, history: [], bugs: [] }),
        ]);
    }
    try {
        await budget.excluding(async () => exchange?.offer(`${String(shard.index)}-of-${String(shard.total)}`, await (0,archive/* packTar */.nG)(entries)));
        return true;
    }
    catch (error) {
        log.warn(`This shard's results could not be handed to the merging job: ${(0,errors/* describeError */.Uc)(error)}`);
        return false;
    }
}
async function absorbBundle(bundle, runs, log) {
    const entries = await (0,archive/* unpackTar */.Ag)(bundle);
    const manifest = Manifest.safeParse((0,snapshot/* openManifest */.gp)(entries, FORMAT, VERSION)).data;
    if (!manifest)
        throw new Error('its manifest is damaged');
    for (const { name, executions, error } of manifest.targets) {
        const run = runs.find(({ target }) => target.name === name);
        const corpus = entries.get(`corpora/${name}`);
        if (!run)
            throw new Error(`it has results for ${name}, which is not one of this job's targets`);
        if (corpus)
            run.absorb(await (0,snapshot/* decodeSnapshot */.pH)(name, corpus));
        run.executionsElsewhere += executions;
        if (error)
            log.warn(`In shard ${String(manifest.index)}: ${error}`);
    }
    const findings = manifest.findings.map((record) => {
        const file = (name) => entries.get(`findings/${record.id}/${name}`) ?? Buffer.alloc(0);
        return { ...record, input: file('input'), minimized: file('minimized'), report: file('report.txt').toString() };
    });
    return { shard: manifest, findings };
}
/** Takes whatever shards have left. `merged` names what may be discarded once the result is safe. */
async function collectShards(runs, { exchange, budget, log }) {
    if (!exchange)
        throw new errors/* LeveretError */.o9('Merging needs the store that the shards used. Set store.');
    const bundles = await budget
        .excluding(() => exchange.collect())
        .catch((error) => {
        throw new errors/* LeveretError */.o9(`The shards' results could not be fetched: ${(0,errors/* describeError */.Uc)(error)}`);
    });
    const [merged, findings, shards] = [[], [], []];
    for (const [name, bundle] of bundles) {
        try {
            const absorbed = await absorbBundle(bundle, runs, log);
            merged.push(name);
            findings.push(...absorbed.findings);
            shards.push(absorbed.shard);
        }
        catch (error) {
            log.warn(`The shard result ${name} is refused and left as it is: ${(0,errors/* asClause */.eI)(error)}.`);
        }
    }
    const missing = Array.from({ length: Math.min(1024, shards.at(-1)?.total ?? 0) }, (_, index) => index + 1).filter((index) => !shards.some((shard) => shard.index === index));
    if (missing.length > 0)
        log.warn(`No result came from shard ${missing.join(', ')}. The others are merged.`);
    log.info(`Merging the results of ${(0,host_log/* plural */.LS)(merged.length, 'shard')}`);
    return { findings, merged };
}
/** One finding for each bug: a repeatable one if there is one, and then the one with the shortest input. */
function joinFindings(findings) {
    const joined = [];
    for (const finding of [...findings].sort((one, other) => Number(one.status === 'flaky') - Number(other.status === 'flaky') ||
        one.minimized.length - other.minimized.length)) {
        const same = joined.find((other) => other.id === finding.id || (0,fingerprint/* isSameBug */.Zt)(other.signature, finding.signature));
        if (same)
            same.targets = [...new Set([...same.targets, ...finding.targets])].sort();
        else
            joined.push(finding);
    }
    return joined;
}

// EXTERNAL MODULE: ./build/js/campaign/target-run.js + 1 modules
var target_run = __webpack_require__(63582);
;// CONCATENATED MODULE: ./build/js/campaign/run.js
// A whole run: build, restore, fuzz, triage, minimise, judge, save, report.




















const DEFAULT_MOST_ISSUES = 10;
function chooseDuties({ settings: { values }, ci, secret, exchange }) {
    const forChange = ci.pullRequest !== undefined || values.base !== undefined;
    const mode = values.mode && values.mode !== 'auto' ? values.mode : forChange ? 'pr' : 'nightly';
    const handsOverFindings = values.shard !== undefined && (!secret || (exchange?.confidential ?? false));
    const reports = mode === 'nightly' || (mode === 'merge' && !forChange);
    return {
        mode,
        comparesWithBase: mode === 'pr' || (mode === 'regression' && forChange),
        curates: reports && !values.shard,
        filesIssues: reports && !handsOverFindings && (values['file-issues'] ?? ci.onDefaultBranch),
        handsOverFindings,
    };
}
function warnOfDisclosure({ settings: { values }, ci, log, secret, tracker }) {
    if (ci.isPublic && !values.disclosure) {
        log.warn('This repository is public, so anyone can read the bugs that Leveret finds in its logs, artifacts and issues. Set disclosure to private to keep them out, or to public to accept that and silence this warning.');
    }
    if (secret && ci.system !== 'local' && !values['encrypt-to'] && (!tracker || ci.pullRequest)) {
        log.warn('Disclosure is private and this run files no issue, so the details of a finding stay on this machine. Set encrypt-to to get them in an encrypted artifact.');
    }
}
class Campaign {
    context;
    duties;
    runs = [];
    gate;
    examiner;
    constructor(context) {
        this.context = context;
        this.duties = chooseDuties(context);
    }
    async run() {
        const { context, duties } = this;
        const { settings, budget, ci } = context;
        const { shard, 'encrypt-to': keys, 'fail-on': failOn } = settings.values;
        const encrypt = keys && (await (0,encrypted/* prepareEncryption */.B)(keys));
        const repository = await git/* Repository */.L.around(settings.root, context.gitCredentials);
        const root = repository?.root ?? settings.root;
        const provenance = {
            commit: (await repository?.commitOf('HEAD')) ?? ci.commit,
            blobUrl: ci.blobUrl,
            runUrl: ci.runUrl,
        };
        warnOfDisclosure(context);
        const { project, builder, targets, allNames } = await (0,campaign_project/* buildProject */.ay)(context);
        const runs = (this.runs = shareOfShard(targets, shard).map((target) => new target_run/* TargetRun */.T(target, context)));
        await (0,keeping/* restoreCorpora */.vY)(runs, context);
        const shards = duties.mode === 'merge' ? await collectShards(runs, context) : undefined;
        const memory = await Memory.recall(runs, duties.filesIssues, context);
        const { gate, untouched } = duties.comparesWithBase
            ? await Gate.open(repository, project, builder.compiler, runs, context)
            : {};
        this.gate = gate;
        const replayOnly = duties.mode === 'regression' || duties.mode === 'merge' || untouched !== undefined;
        for (const run of runs)
            await run.prepare({ replayOnly, allTargets: allNames, literals: gate?.literals() ?? [] });
        const triage = await this.fuzz(root, memory, replayOnly);
        const findings = joinFindings([...(shards?.findings ?? []), ...triage.findings()]);
        await this.judge(findings, memory);
        for (const finding of findings)
            finding.reproduce = this.commandFor(finding, root);
        await this.minimize(findings, triage, provenance);
        const change = await gate?.measureReach(findings);
        if (duties.mode !== 'regression' && untouched === undefined && (!shard || context.store?.shared))
            await (0,keeping/* saveCorpora */.Uz)(runs, duties.curates, context);
        await (0,conclusion/* tryWithoutInstrumentation */.yE)(triage, builder, context);
        const handedOver = !shard || (await offerShard(shard, runs, duties.handsOverFindings ? findings : [], context));
        await budget.excluding(() => this.report(findings, triage, memory, provenance));
        for (const { target, corpus } of runs)
            (0,keeping/* writeCorpus */.a)(settings.out, target.name, corpus);
        (0,out_folder/* writeFindings */.Qy)(settings.out, findings);
        if (findings.length > 0)
            await encrypt?.(settings.out, findings);
        if (shards && !runs.some(({ notes, error }) => error ?? notes.includes('not saved')))
            await this.discard(shards.merged);
        const problem = this.findProblem(memory, shards?.merged.length, handedOver);
        const passed = untouched && `The change leaves every target as it was (${untouched}), so the corpus was only replayed.`;
        return (0,conclusion/* conclude */.Ep)({
            mode: duties.mode,
            targets: runs.map(conclusion/* summarizeTarget */.rW),
            findings,
            failOn,
            provenance,
            problem,
            passed,
            change,
            undecided: gate?.undecided,
        }, context);
    }
    close() {
        this.gate?.close();
        this.examiner?.close();
    }
    async fuzz(root, memory, replayOnly) {
        const { context } = this;
        const { 'fail-fast': failFast, 'fail-on': failOn } = context.settings.values;
        const session = new campaign_session/* Session */.N(this.runs, memory.bugs(), (this.examiner = new examiner/* Examiner */.o(root, context.log)), context);
        const checkpoints = new keeping/* Checkpoints */.OU(context);
        await session.run({
            betweenTurns: async (run, triage) => {
                if (!replayOnly && (!context.settings.values.shard || context.store?.shared))
                    await checkpoints.passed(run);
                const settled = triage.cases.filter(({ minimized }) => minimized).map(({ finding }) => finding);
                await this.judge(settled, memory);
                return Boolean(failFast) && settled.some((finding) => (0,policy/* failsRun */.F)(finding, failOn));
            },
        });
        return session.triage;
    }
    async judge(findings, memory) {
        (0,conclusion/* applyIgnoreRules */.Kq)(findings, this.context);
        await this.gate?.judge(findings, memory);
        // A pull request's shards have asked the base, which counts for more than an issue.
        const settled = this.gate !== undefined || (this.duties.mode === 'merge' && !this.duties.curates);
        for (const finding of findings) {
            finding.issue = issueFor(memory.issues, finding.id)?.url;
            if (!settled && finding.status !== 'flaky')
                finding.status = memory.knows(finding.id) ? 'known' : 'new';
        }
    }
    commandFor(finding, root) {
        const { context } = this;
        const target = this.runs.find((run) => finding.targets.includes(run.target.name))?.target;
        const travels = context.ci.system !== 'local' || context.tracker !== undefined;
        return (target &&
            (travels
                ? (0,reproduce/* commandForAnywhere */.o)(finding, target, root, context)
                : (0,reproduce/* commandForHere */.$)(finding, target, target.builds[0].path, context)));
    }
    async minimize(findings, triage, { commit }) {
        const { context, duties } = this;
        for (const run of this.runs.filter(({ fuzzer }) => fuzzer)) {
            const collapsed = duties.curates && (0,keeping/* coverageCollapsed */.o5)(run);
            if (collapsed)
                context.log.warn(`${run.target.name} reaches far fewer edges than in recent runs, so no stored input is dropped. Check its harness and its build.`);
            const corpus = await run.harvest(!duties.curates || collapsed || run.error !== undefined);
            if (!duties.curates)
                continue;
            corpus.bugs = bugsToStore(run, findings, triage.fixed, (context.store?.confidential ?? false) && !context.secret);
            if (!context.signal.aborted)
                corpus.history = [...corpus.history, (0,keeping/* recordOf */.zv)(run, corpus.bugs.length, commit)];
        }
    }
    async report(findings, triage, { tracker, issues }, provenance) {
        const { settings, ci, startedAt, log, signal } = this.context;
        // Written first, in case the run is killed while it talks to the tracker.
        (0,out_folder/* writeFindings */.Qy)(settings.out, findings);
        if (!tracker || signal.aborted)
            return;
        const broken = this.runs.filter(({ error }) => error).map(({ target }) => target.name);
        const fixed = new Set([...triage.fixed].filter((id) => !issueFor(issues, id)?.bug.targets.some((name) => broken.includes(name))));
        const situation = {
            issues,
            findings,
            fixed,
            onDefaultBranch: ci.onDefaultBranch,
            startedAt,
            mostNewIssues: settings.values['max-issues'] ?? DEFAULT_MOST_ISSUES,
        };
        await updateIssues(tracker, situation, provenance, log);
    }
    async discard(merged) {
        const { exchange, budget, log, signal } = this.context;
        if (signal.aborted)
            return;
        await budget
            .excluding(async () => exchange?.discard(merged))
            .catch((error) => {
            log.warn(`The shards' results could not be removed, so the next merge sees them again: ${(0,errors/* describeError */.Uc)(error)}`);
        });
    }
    findProblem(memory, mergedShards, handedOver) {
        if (this.context.signal.aborted)
            return 'The run was cancelled before its time was up.';
        if (!handedOver)
            return "This shard's results could not be handed to the merging job.";
        if (mergedShards === 0)
            return 'No shard has left a result to merge, so nothing is known to have been fuzzed. Check that the shards ran, with the same store.';
        if (this.duties.mode !== 'regression')
            return undefined;
        if (this.runs.every(({ seedCount, error }) => seedCount === 0 && !error) && memory.bugs().length === 0)
            return 'There is nothing to replay: no stored corpus, no seeds and no known reproducer. Run in nightly mode first, or set seeds.';
        const unfinished = this.runs.find(({ done }) => !done);
        return (unfinished &&
            `The time ran out before all the inputs of ${unfinished.target.name} were replayed. Give the run more time.`);
    }
}
/** Whatever goes wrong, there is an outcome, and its reports are written if they can be. */
async function runCampaign(context) {
    const campaign = new Campaign(context);
    const { out } = context.settings;
    try {
        (0,out_folder/* prepareOutFolder */.OU)(out);
        (0,external_node_fs_.rmSync)((0,external_node_path_.join)(out, encrypted/* ENCRYPTED_FINDINGS */.s), { force: true });
        await context.budget.excluding(() => (0,addon/* loadEngine */.ro)(context.log));
        return await campaign.run();
    }
    catch (error) {
        const outcome = (0,conclusion/* failedOutcome */.iS)(error, context.warnings, context.log);
        try {
            (0,out_folder/* writeReports */.Li)(out, outcome.summary, [], outcome.provenance);
        }
        catch {
            // The reason may be just that the folder cannot be written to.
        }
        return outcome;
    }
    finally {
        campaign.close();
    }
}


/***/ }),

/***/ 2728:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  N: () => (/* binding */ Session)
});

// EXTERNAL MODULE: ./build/js/corpus/inputs.js
var inputs = __webpack_require__(61274);
// EXTERNAL MODULE: ./build/js/host/errors.js
var errors = __webpack_require__(28758);
// EXTERNAL MODULE: ./build/js/host/log.js
var host_log = __webpack_require__(71223);
// EXTERNAL MODULE: ./build/js/report/status.js
var report_status = __webpack_require__(73163);
;// CONCATENATED MODULE: ./build/js/triage/lead-queue.js
/** Leads from one site that may turn out to be nothing new before the site's other leads are dropped. */
const PATIENCE = { crash: 24, slow: 3 };
/** Triage that runs beside the fuzzing. A bug that is hit all the time must not keep a rare one waiting. */
class LeadQueue {
    triage;
    signal;
    minimizeMs;
    sites = new Map();
    chores = [];
    working;
    failure;
    interrupted;
    constructor(triage, signal, 
    /** How long minimising one finding may take now. */
    minimizeMs) {
        this.triage = triage;
        this.signal = signal;
        this.minimizeMs = minimizeMs;
    }
    /** Goes before every lead. */
    addChore(chore) {
        this.chores.push(chore);
        this.wake();
    }
    add(target, leads) {
        for (const lead of leads) {
            const key = [target.name, lead.build, lead.status, lead.site].join();
            const site = this.sites.get(key) ?? { target, leads: [], followed: 0, fruitless: 0 };
            this.sites.set(key, site);
            if (site.fruitless < patienceFor(lead))
                site.leads.push(lead);
        }
        if (leads.length > 0)
            this.wake();
    }
    /** Resolves when there is nothing left to do, or no time to do it in. */
    async idle() {
        while (this.working)
            await this.working;
        if (this.failure)
            throw this.failure.error;
    }
    /** One input for each site that there was no time to look at. */
    unexamined() {
        const untouched = [...this.sites.values()].filter(({ followed }) => followed === 0);
        return [
            ...(this.interrupted ? [this.interrupted] : []),
            ...untouched.flatMap(({ target, leads }) => leads.slice(0, 1).map((lead) => ({ target, lead }))),
        ];
    }
    wake() {
        this.working ??= this.work()
            .catch((error) => {
            if (!this.signal.aborted)
                this.failure ??= { error };
        })
            .finally(() => (this.working = undefined));
    }
    /** New sites first, then minimising, then the other leads of the site that has had least attention. */
    async work() {
        while (!this.signal.aborted) {
            const chore = this.chores.shift();
            const isSlow = ({ leads }) => Number(leads[0]?.status === 'timeout');
            const [site] = [...this.sites.values()]
                .filter(({ leads }) => leads.length > 0)
                .sort((one, other) => one.followed - other.followed || isSlow(one) - isSlow(other));
            const [unminimized, ...waiting] = this.triage.cases
                .filter(({ minimized }) => !minimized)
                .sort((one, other) => Number(one.finding.type === 'timeout') - Number(other.finding.type === 'timeout'));
            const urgent = site?.followed === 0 && (!isSlow(site) || !unminimized);
            if (chore)
                await chore();
            else if (site && (urgent || !unminimized))
                await this.followNext(site);
            else if (unminimized)
                await this.triage.minimize(unminimized, this.minimizeMs(waiting.length + 1));
            else
                return;
        }
    }
    async followNext(site) {
        const [lead] = site.leads.sort((one, other) => one.input.length - other.input.length).splice(0, 1);
        if (!lead)
            return;
        if (site.followed++ === 0)
            this.interrupted = { target: site.target, lead };
        const before = this.triage.cases.length;
        await this.triage.follow(site.target, lead);
        this.interrupted = undefined;
        site.fruitless = this.triage.cases.length > before ? 0 : site.fruitless + 1;
        if (site.fruitless >= patienceFor(lead))
            site.leads = [];
    }
}
function patienceFor({ status }) {
    return status === 'crash' ? PATIENCE.crash : PATIENCE.slow;
}

// EXTERNAL MODULE: ./build/js/triage/triage.js
var triage = __webpack_require__(96611);
;// CONCATENATED MODULE: ./build/js/campaign/time-share.js
/** Of a target that holds changed code and reaches it, of one that only holds it, and of one that does not. */
const AIM_WEIGHTS = { reaches: 8, holds: 3, untouched: 1 };
/** Divides the time among targets. It moves to those that still find something, and none is ever dropped. */
class TimeShare {
    accounts;
    constructor(runs) {
        this.accounts = new Map(runs.map((run) => [run, { due: 0, finds: 0, fuzzedMsAtLastFind: 0 }]));
    }
    next() {
        return [...this.accounts].filter(([run]) => !run.done).sort(([, one], [, other]) => one.due - other.due)[0]?.[0];
    }
    charge(run, ms) {
        const account = this.accounts.get(run);
        if (!account)
            return;
        const { stages, reachedAim, waitingSeeds } = run.statistics();
        const finds = stages.reduce((sum, stage) => sum + stage.finds, 0);
        if (finds > account.finds || waitingSeeds > 0)
            account.fuzzedMsAtLastFind = run.fuzzedMs;
        account.finds = finds;
        // From 1 for a target that has just found something to a sixth for one that has been barren nearly all along.
        const promise = 1 / (1 + 5 * (1 - account.fuzzedMsAtLastFind / Math.max(1, run.fuzzedMs)));
        const aim = run.aim && !run.target.values.without?.includes('aim')
            ? reachedAim > 0
                ? AIM_WEIGHTS.reaches
                : AIM_WEIGHTS.holds
            : AIM_WEIGHTS.untouched;
        // An aimed target is there to find a bug, not an edge.
        account.due += ms / ((run.target.values.weight ?? 1) * aim * (aim > AIM_WEIGHTS.untouched ? 1 : promise));
    }
}

;// CONCATENATED MODULE: ./build/js/campaign/session.js
// Fuzzes the targets in turns until the time is up, with triage running beside them.







const TICK_MS = 100;
const LONGEST_TURN_MS = 1000;
/** A runner kills a cancelled step after 7.5 s. */
const CANCEL_GRACE_MS = 1500;
/** With more targets than this, one that waits its turn gives its processes up. */
const RESIDENT_TARGETS = 8;
const TIMELINE_POINTS = 200;
const STABLE = 0.9;
class Session {
    runs;
    known;
    examiner;
    context;
    triage;
    queue;
    triageStop = new AbortController();
    current;
    cancelledAt = Infinity;
    constructor(runs, known, examiner, context) {
        this.runs = runs;
        this.known = known;
        this.examiner = examiner;
        this.context = context;
        const { budget } = context;
        this.triage = new triage/* Triage */.T(examiner, known, this.triageStop.signal);
        const minimizeMs = (waiting) => Math.min(Math.max(3000, budget.totalMs / 10), 60_000, (budget.remaining() + budget.graceMs * 0.7) / waiting);
        this.queue = new LeadQueue(this.triage, this.triageStop.signal, minimizeMs);
    }
    async run(hooks) {
        const live = this.runs.filter(({ error }) => !error).map(({ target }) => target);
        for (const bug of this.known)
            this.queue.addChore(() => this.triage.recheck(bug, live));
        const ticker = setInterval(() => {
            this.tick();
        }, TICK_MS);
        this.context.signal.addEventListener('abort', this.tick.bind(this), { once: true });
        try {
            await this.takeTurns(hooks);
            for (const run of this.runs)
                await this.rest(run);
            this.context.showProgress(undefined);
            for (const run of this.runs)
                await this.warnOfTrouble(run);
            await this.queue.idle();
        }
        finally {
            clearInterval(ticker);
            this.triageStop.abort();
            this.context.showProgress(undefined);
        }
        this.keepUnexamined();
    }
    async takeTurns(hooks) {
        const { budget, signal, settings } = this.context;
        const share = new TimeShare(this.runs);
        // Writing the corpus out comes after the fuzzing, and takes time for each input.
        const savingMs = Math.min(budget.totalMs / 3, this.runs.reduce((sum, { seedCount }) => sum + seedCount * 0.06, 0));
        const left = () => budget.remaining() - savingMs;
        const crowded = this.runs.length > RESIDENT_TARGETS;
        const turnMs = Math.max(20, Math.min(crowded ? 30_000 : LONGEST_TURN_MS, left() / this.runs.length / (crowded ? 3 : 6)));
        for (let run = share.next(); run && !signal.aborted; run = share.next()) {
            // Every target gets a first turn, however late it is.
            const untried = this.runs.filter(({ fuzzedMs, done }) => fuzzedMs === 0 && !done).length;
            if (left() <= 0 && (run.fuzzedMs > 0 || left() < -budget.graceMs / 2))
                break;
            const limitMs = Math.max(run.fuzzedMs === 0 ? 200 : 0, left() / Math.max(1, untried));
            this.current = { run, since: performance.now() };
            await run.fuzz(turnMs, run.repeatable ? Math.max(200, left()) : limitMs);
            share.charge(run, performance.now() - this.current.since);
            this.current = undefined;
            this.record(run, run.fuzzedMs);
            if (crowded || run.done)
                await this.rest(run);
            if (settings.values['fail-fast'] && this.collect(run) > 0)
                await this.queue.idle();
            if (await hooks.betweenTurns(run, this.triage))
                break;
        }
    }
    async rest(run) {
        await run.fuzzer?.finish().catch((error) => {
            run.fail(error);
        });
        this.collect(run);
    }
    collect({ target, fuzzer }) {
        const leads = fuzzer?.takeLeads() ?? [];
        this.queue.add(target, leads);
        return leads.length;
    }
    record(run, fuzzedMs) {
        const { timeline } = run;
        const statistics = run.statistics();
        const seconds = Math.round(fuzzedMs) / 1000;
        if (timeline.length >= TIMELINE_POINTS)
            timeline.splice(0, Infinity, ...timeline.filter((_, index) => index % 2 === 0));
        // The last point moves on until it is far enough from the one before to stay.
        if (seconds - (timeline.at(-2)?.seconds ?? -Infinity) < seconds / (TIMELINE_POINTS / 4))
            timeline.pop();
        timeline.push({ seconds, edges: statistics.edges });
        const { budget } = this.context;
        this.context.showProgress({
            target: run.target.name,
            elapsedMs: budget.elapsed(),
            totalMs: budget.totalMs,
            fuzzedMs,
            statistics,
            findings: this.triage.findings().length,
        });
    }
    tick() {
        const { budget, signal, settings } = this.context;
        if (signal.aborted) {
            this.cancelledAt = Math.min(this.cancelledAt, performance.now());
            for (const { fuzzer } of this.runs)
                fuzzer?.cancel();
        }
        if (budget.remaining() < -budget.graceMs || performance.now() > this.cancelledAt + CANCEL_GRACE_MS)
            this.triageStop.abort();
        if (!this.current)
            return;
        // Under fail-fast a lead must stay with the engine, which pauses for it.
        if (!settings.values['fail-fast'])
            this.collect(this.current.run);
        this.record(this.current.run, this.current.run.fuzzedMs + performance.now() - this.current.since);
    }
    async warnOfTrouble(run) {
        const { log, signal, budget } = this.context;
        const statistics = run.statistics();
        const { name } = run.target;
        if (statistics.mutatorFailures > 0)
            log.warn(`${name}: its custom mutator crashed or hung ${(0,host_log/* plural */.LS)(statistics.mutatorFailures, 'time')}. That is a bug in the mutator, not a finding.`);
        if ((0,report_status/* stabilityOf */.nD)(statistics) >= STABLE || signal.aborted)
            return;
        const hasTime = budget.remaining() > -budget.graceMs / 2;
        const locations = hasTime ? await run.fuzzer?.locateUnstableEdges(200).catch(() => []) : [];
        const counts = new Map();
        for (const place of await this.examiner.functionsAt(locations?.slice(0, 200) ?? []))
            counts.set(place, (counts.get(place) ?? 0) + 1);
        const functions = [...counts]
            .sort(([, one], [, other]) => other - one)
            .slice(0, 5)
            .map(([place]) => place);
        log.warn(`${name}: stability is ${(100 * (0,report_status/* stabilityOf */.nD)(statistics)).toFixed(0)}%: one input does not always take the same path${functions.length > 0 ? `, in ${functions.join(', ')}` : ''}. Reset state between inputs, and fix clocks and random seeds in the harness.`);
    }
    /** A crash that there was no time to look at must not become a pass. */
    keepUnexamined() {
        const { settings, log, signal } = this.context;
        const folder = `${settings.out}/unexamined`;
        for (const run of this.runs) {
            const leads = this.queue
                .unexamined()
                .filter(({ target }) => target === run.target)
                .map(({ lead }) => lead);
            if (leads.length === 0)
                continue;
            try {
                (0,inputs/* writeInputs */.zl)(`${folder}/${run.target.name}`, (0,inputs/* toInputs */.LD)(leads.map(({ input }) => input)));
            }
            catch (error) {
                log.warn((0,errors/* describeError */.Uc)(error));
            }
            const crashed = leads.some(({ status }) => status === 'crash');
            const message = `${run.target.name}: the time ran out before ${(0,host_log/* plural */.LS)(leads.length, crashed ? 'failing input' : 'slow input')} could be replayed. Run "leveret triage" on ${folder}, or allow more time.`;
            if (crashed && !signal.aborted && this.triage.findings().length === 0)
                run.fail(new errors/* LeveretError */.o9(message));
            else
                log.warn(message);
        }
    }
}


/***/ }),

/***/ 63582:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  T: () => (/* binding */ TargetRun)
});

// EXTERNAL MODULE: ./build/js/corpus/inputs.js
var corpus_inputs = __webpack_require__(61274);
// EXTERNAL MODULE: ./build/js/engine/addon.js + 1 modules
var addon = __webpack_require__(44816);
// EXTERNAL MODULE: ./build/js/engine/types.js
var types = __webpack_require__(59856);
// EXTERNAL MODULE: ./build/js/host/errors.js
var errors = __webpack_require__(28758);
// EXTERNAL MODULE: ./build/js/host/files.js
var files = __webpack_require__(51590);
// EXTERNAL MODULE: ./build/js/host/machine.js
var machine = __webpack_require__(86624);
// EXTERNAL MODULE: ./build/js/host/text.js
var host_text = __webpack_require__(19066);
// EXTERNAL MODULE: ./build/js/stores/snapshot.js
var stores_snapshot = __webpack_require__(81761);
// EXTERNAL MODULE: ./build/js/toolchain/launch.js
var launch = __webpack_require__(66535);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./build/js/host/environment.js
var environment = __webpack_require__(21628);
// EXTERNAL MODULE: ./build/js/toolchain/compiler.js
var compiler = __webpack_require__(95557);
// EXTERNAL MODULE: ./build/js/toolchain/kit.js
var kit = __webpack_require__(19050);
;// CONCATENATED MODULE: ./build/js/toolchain/mutators.js







const shipped = (name) => (0,external_node_path_.join)((0,files/* packageRoot */.Zl)(), 'native/mutator-host', name);
async function libraryHost(library, log) {
    const folder = await (0,files/* cached */.PO)(`mutator-host-${(0,files/* digest */.br)((0,external_node_fs_.readFileSync)(shipped('host.c')), (0,external_node_fs_.readFileSync)(shipped('messages.h'))).slice(0, 16)}`, async (into) => {
        await (0,kit/* compileShipped */.Jo)([...(await (0,compiler/* chooseCompiler */.bD)([], log)).cc, '-O2', shipped('host.c'), '-ldl', '-o', 'host'], into);
    });
    return [(0,external_node_path_.join)(folder, 'host'), library];
}
function pythonHost(module) {
    const python = (0,files/* findProgram */.Kp)('python3');
    if (!python)
        throw new errors/* LeveretError */.o9(`The custom mutator ${module} needs python3 on the PATH. Install it.`);
    return [python, shipped('host.py'), module];
}
/** A process for each AFL++ custom mutator: from the option, or else from AFL++'s own variables. */
async function mutatorHosts(target, log) {
    const env = { ...(0,environment/* untrustedEnvironment */.Q)(), ...target.values.env };
    const files = target.values.mutator ??
        (env.AFL_CUSTOM_MUTATOR_LIBRARY?.split(/[;:,]/) ?? []).filter(Boolean).map((path) => (0,external_node_path_.resolve)(target.cwd, path));
    const commands = [];
    for (const file of files) {
        if (!(0,external_node_fs_.existsSync)(file))
            throw new errors/* LeveretError */.o9(`The custom mutator ${file} does not exist. Check the path.`);
        commands.push(file.endsWith('.py') ? pythonHost(file) : await libraryHost(file, log));
    }
    if (!target.values.mutator && env.AFL_PYTHON_MODULE)
        commands.push(pythonHost(env.AFL_PYTHON_MODULE));
    return commands.map(([path = '', ...args]) => ({
        path,
        args,
        env: Object.entries(env).map((pair) => pair.join('=')),
        cwd: target.cwd,
    }));
}

// EXTERNAL MODULE: ./build/js/toolchain/target.js + 1 modules
var toolchain_target = __webpack_require__(96932);
// EXTERNAL MODULE: ./build/js/campaign/ingredients.js + 2 modules
var campaign_ingredients = __webpack_require__(33705);
;// CONCATENATED MODULE: ./build/js/campaign/target-run.js












const NO_STATISTICS = {
    executions: 0,
    sanitizerExecutions: 0,
    faults: 0,
    mutatorFailures: 0,
    edges: 0,
    unstableEdges: 0,
    entries: 0,
    favoured: 0,
    waitingSeeds: 0,
    reachedAim: 0,
    msSinceLastFind: undefined,
    stages: [],
};
/** One target's part in a run: its fuzzer, and the corpus that went in and comes out. */
class TargetRun {
    target;
    context;
    restored = (0,stores_snapshot/* emptySnapshot */.WX)();
    /** The corpus that the run leaves. Until `harvest`, what it started with. */
    corpus = (0,stores_snapshot/* emptySnapshot */.WX)();
    aim;
    fuzzer;
    error;
    done = false;
    fuzzedMs = 0;
    /** By shards, where this run merges them. */
    executionsElsewhere = 0;
    notes = [];
    timeline = [];
    seeds = [];
    constructor(target, context) {
        this.target = target;
        this.context = context;
    }
    get seedCount() {
        return this.seeds.length;
    }
    /** Whether this run is the same each time. It cannot depend on clocks then, nor on other jobs. */
    get repeatable() {
        const { seed, runs, jobs = 1 } = this.context.settings.values;
        return seed !== undefined && runs !== undefined && jobs === 1;
    }
    statistics() {
        return this.fuzzer?.statistics() ?? NO_STATISTICS;
    }
    /** Takes in inputs that were saved before this run, or beside it. */
    absorb(snapshot) {
        const fresh = [...snapshot.inputs].filter(([name]) => !this.restored.inputs.has(name));
        this.corpus = this.restored = (0,stores_snapshot/* mergeSnapshots */.um)([this.restored, snapshot]);
        this.addSeeds(fresh.map(([, data]) => data), 'restored');
    }
    addSeeds(inputs, source) {
        if (!this.fuzzer)
            return;
        for (const data of inputs)
            this.seeds.push({ name: (0,corpus_inputs/* nameOf */.Vb)(data), data, studied: true, source });
        this.fuzzer.addSeeds(inputs);
    }
    /** A mistake in the settings ends the run. A target that cannot start fails alone. */
    async prepare(plan) {
        const { budget, log } = this.context;
        await (0,toolchain_target/* checkTarget */.e$)(this.target, budget.remaining(), this.context).catch((error) => {
            if (!(error instanceof errors/* LeveretError */.o9))
                throw error;
            this.fail(error);
        });
        if (this.error)
            return;
        const ingredients = await (0,campaign_ingredients/* gatherIngredients */.A)(this.target, plan.allTargets, this.restored, plan.replayOnly, log);
        this.seeds = ingredients.seeds;
        this.fuzzer = new ((0,addon/* engine */.Hi)().Fuzzer)(await this.fuzzerSettings(plan, ingredients), this.seeds);
    }
    async fuzz(ms, limitMs) {
        const start = performance.now();
        try {
            this.done = (await this.fuzzer?.run(ms, limitMs)) ?? true;
        }
        catch (error) {
            this.fail((0,addon/* engineError */.v_)(this.target.name, error));
        }
        this.fuzzedMs += performance.now() - start;
    }
    fail(error) {
        this.error ??= (0,errors/* describeError */.Uc)(error);
        this.done = true;
        if (error instanceof errors/* LeveretError */.o9 && error.detail && !this.context.secret)
            this.context.log.quote(error.detail);
    }
    /** Minimises the corpus. With `keepsRestored`, it only grows. */
    async harvest(keepsRestored) {
        if (!this.fuzzer)
            return this.corpus;
        const { inputs, seedFates, tokens } = await this.fuzzer.harvest();
        const unreached = this.seeds.filter(({ source }, index) => source !== 'template' && (seedFates[index] ?? 'unreached') === 'unreached');
        const longest = this.target.values['max-len'] ?? Infinity;
        // A stored input that fails today is no less a part of the corpus once the bug is fixed.
        const kept = this.seeds.filter(({ source, data }, index) => this.target.coverage === 'blind'
            ? source !== 'template'
            : source === 'restored' && (keepsRestored || seedFates[index] === 'faulted' || data.length > longest));
        return (this.corpus = {
            ...this.restored,
            inputs: new Map([
                ...(0,corpus_inputs/* toInputs */.LD)(inputs.map(({ data }) => data)),
                ...[...kept, ...unreached].map(({ name, data }) => [name, data]),
            ]),
            studied: new Set([
                ...this.restored.studied,
                ...inputs.filter(({ studied }) => studied).map(({ data }) => (0,corpus_inputs/* nameOf */.Vb)(data)),
            ]),
            unreplayed: new Set(unreached
                .filter(({ name, source }) => source === 'given' || !this.restored.studied.has(name))
                .map(({ name }) => name)),
            tokens,
        });
    }
    async fuzzerSettings({ replayOnly, literals }, { seeds, tokens, binaryStrings }) {
        const { target, aim, context } = this;
        const { values } = target;
        const leakBuild = target.detectLeaks ? target.builds.find(({ traits }) => traits.detectsLeaks) : undefined;
        const aims = aim !== undefined && !replayOnly && !values.without?.includes('aim');
        const schedules = values.schedule ?? types/* SCHEDULES */.Hj;
        return {
            builds: target.builds.map((build) => (0,launch/* toProgram */.uY)(target, build)),
            searchBuild: target.builds.indexOf((0,toolchain_target/* searchedBuild */.qq)(target)),
            leakChecker: leakBuild && (0,launch/* toProgram */.uY)(target, leakBuild, 'leak-check'),
            lineWatcher: aims ? aim.watcher : undefined,
            lineWeights: aims ? aim.lines.map(({ weight }) => weight) : [],
            givenTokens: aims ? [...tokens, ...literals] : tokens,
            learnedTokens: this.restored.tokens,
            binaryStrings,
            mutatorHosts: replayOnly ? [] : await context.budget.excluding(() => mutatorHosts(target, context.log)),
            randomSeed: parseInt((0,files/* digest */.br)(String(context.seed), String(values.shard?.index ?? 1)).slice(0, 12), 16),
            executionLimit: (replayOnly ? undefined : values.runs) ?? Infinity,
            jobs: values.jobs ?? (this.repeatable ? 1 : (0,machine/* usableCores */.DA)()),
            maxLength: values['max-len'] ?? seeds.reduce((longest, { data }) => Math.max(longest, data.length), host_text/* MIB */.D6),
            schedules: schedules.map((name) => types/* SCHEDULES */.Hj.indexOf(name)),
            repeatable: this.repeatable,
            replayOnly,
            mutatorOnly: values['mutator-only'] ?? Boolean(Number(process.env.AFL_CUSTOM_MUTATOR_ONLY)),
            pauseOnFault: values['fail-fast'] ?? false,
            without: values.without ?? [],
        };
    }
}


/***/ }),

/***/ 80624:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   BR: () => (/* binding */ valuesForTarget),
/* harmony export */   Mo: () => (/* binding */ resolveSettings),
/* harmony export */   Xg: () => (/* binding */ readConfig),
/* harmony export */   "if": () => (/* binding */ findConfigFile)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var _host_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(28758);
/* harmony import */ var _host_files_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(51590);
/* harmony import */ var _host_text_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(19066);
/* harmony import */ var _options_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(34463);
/* harmony import */ var _values_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(69699);







const CONFIG_LIMIT = _host_text_js__WEBPACK_IMPORTED_MODULE_4__/* .MIB */ .D6;
const DEFAULT_TIME_MS = 5 * 60_000;
function parseTyped(typed, folder, describe) {
    return Object.fromEntries(Object.entries(typed).map(([name, texts]) => {
        try {
            return [name, _options_js__WEBPACK_IMPORTED_MODULE_5__/* .OPTIONS */ .lw[name].kind.parse(texts, folder)];
        }
        catch (error) {
            throw error instanceof _values_js__WEBPACK_IMPORTED_MODULE_6__/* .ValueError */ .Qp ? new _host_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .LeveretError */ .o9(`${describe(name)}: ${error.message}`) : error;
        }
    }));
}
function findConfigFile(root) {
    return ['leveret.yml', 'leveret.yaml'].map((name) => (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(root, name)).find((path) => (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(path));
}
async function readConfig(path, root) {
    const { parseConfig } = await Promise.all(/* import() */[__webpack_require__.e(815), __webpack_require__.e(783)]).then(__webpack_require__.bind(__webpack_require__, 93783));
    return parseConfig(path, await (0,_host_text_js__WEBPACK_IMPORTED_MODULE_4__/* .readLimited */ .tk)(path, CONFIG_LIMIT, 'the config file'), root);
}
function rejectContradictions({ sanitizers, shard, mode, 'fail-on': failOn, qemu, blind }) {
    if (sanitizers?.includes('none') && sanitizers.length > 1)
        throw new _host_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .LeveretError */ .o9('sanitizers: "none" cannot stand with others. Remove it, or them.');
    if (failOn?.includes('never') && failOn.length > 1)
        throw new _host_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .LeveretError */ .o9('fail-on: "never" cannot stand with other terms. Remove it, or them.');
    if (shard && mode === 'merge')
        throw new _host_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .LeveretError */ .o9('The job in merge mode joins the shards and is not one of them. Remove its shard.');
    if (qemu && blind)
        throw new _host_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .LeveretError */ .o9('--qemu gives coverage and --blind does without. Choose one.');
}
async function resolveSettings(typed, source) {
    const { 'working-directory': directory, ...rest } = typed;
    const folder = (directory &&
        parseTyped({ 'working-directory': directory }, source.folder, source.describe)['working-directory']) ??
        source.folder;
    if (!(0,_host_files_js__WEBPACK_IMPORTED_MODULE_3__/* .isFolder */ .lQ)(folder))
        throw new _host_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .LeveretError */ .o9(`${source.describe('working-directory')}: ${folder} is not a folder. Check the path, and that the repository is checked out first.`);
    const root = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.realpathSync)(folder);
    const given = parseTyped(rest, root, source.describe);
    const path = given.config ?? (source.readsFile ? findConfigFile(root) : undefined);
    const file = path
        ? await readConfig(path, root)
        : { values: {}, targets: new Map(), ignore: [] };
    const values = { ...file.values, ...given };
    rejectContradictions(values);
    const timeMs = values.time ?? (values.runs === undefined ? DEFAULT_TIME_MS : Infinity);
    return { root, out: values.out ?? (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(root, '.leveret', 'out'), given, values, file, timeMs };
}
/** A flag or input beats the target's entry, which beats the top of the file. Seeds and dictionaries add up. */
function valuesForTarget(settings, name, beneath = {}) {
    const own = settings.file.targets.get(name) ?? {};
    const layers = [beneath, own, settings.values];
    return {
        ...beneath,
        ...settings.file.values,
        ...own,
        ...settings.given,
        env: { ...beneath.env, ...own.env },
        seeds: layers.flatMap((layer) => layer.seeds ?? []),
        dict: layers.flatMap((layer) => layer.dict ?? []),
    };
}


/***/ }),

/***/ 15821:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ag: () => (/* binding */ unpackTar),
/* harmony export */   Yg: () => (/* binding */ unpackZip),
/* harmony export */   nG: () => (/* binding */ packTar),
/* harmony export */   xm: () => (/* binding */ ARCHIVE_BYTES)
/* harmony export */ });
/* harmony import */ var node_stream_consumers__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(38321);
/* harmony import */ var node_util__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(57975);
/* harmony import */ var node_zlib__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(38522);
/* harmony import */ var _engine_types_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(59856);
/* harmony import */ var _host_log_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(71223);
/* harmony import */ var _host_text_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(19066);
// Archives are read into memory and never onto the disk, so no name in one can lead anywhere.






const ARCHIVE_BYTES = 2047 * _host_text_js__WEBPACK_IMPORTED_MODULE_3__/* .MIB */ .D6;
const ARCHIVE_ENTRIES = 1_000_000;
/** A manifest lists its archive's inputs, so it can be larger than any of them. */
const ENTRY_BYTES = 8 * _engine_types_js__WEBPACK_IMPORTED_MODULE_4__/* .MAX_INPUT_BYTES */ .su;
function limits() {
    let bytes = 0;
    let entries = 0;
    return (size) => {
        if ((bytes += size) > ARCHIVE_BYTES)
            throw new Error(`it unpacks to more than ${(0,_host_text_js__WEBPACK_IMPORTED_MODULE_3__/* .formatBytes */ .z3)(ARCHIVE_BYTES)}`);
        if (++entries > ARCHIVE_ENTRIES)
            throw new Error(`it has more than ${(0,_host_log_js__WEBPACK_IMPORTED_MODULE_5__/* .grouped */ .zD)(ARCHIVE_ENTRIES)} entries`);
    };
}
async function packTar(entries) {
    const pack = (await __webpack_require__.e(/* import() */ 118).then(__webpack_require__.t.bind(__webpack_require__, 56118, 19))).default.pack();
    const packed = (0,node_stream_consumers__WEBPACK_IMPORTED_MODULE_0__.buffer)(pack.pipe((0,node_zlib__WEBPACK_IMPORTED_MODULE_2__.createGzip)({ level: 1, chunkSize: _host_text_js__WEBPACK_IMPORTED_MODULE_3__/* .MIB */ .D6 })));
    for (const [name, data] of entries)
        pack.entry({ name, mtime: new Date(0), mode: 0o644 }, data);
    pack.finalize();
    return packed;
}
/** Throws when the archive is torn, too large, or holds anything but files and folders. */
async function unpackTar(archive) {
    const entries = new Map();
    const admit = limits();
    const gunzip = (0,node_zlib__WEBPACK_IMPORTED_MODULE_2__.createGunzip)({ chunkSize: _host_text_js__WEBPACK_IMPORTED_MODULE_3__/* .MIB */ .D6 });
    const extract = (await __webpack_require__.e(/* import() */ 118).then(__webpack_require__.t.bind(__webpack_require__, 56118, 19))).default.extract();
    return new Promise((resolve, reject) => {
        const fail = (error) => {
            gunzip.destroy();
            reject(error instanceof Error ? error : new Error(String(error)));
        };
        extract.on('entry', ({ name, type, size }, stream, next) => {
            const chunks = [];
            stream.on('error', fail);
            try {
                admit(size);
                if (type !== 'file' && type !== 'directory')
                    throw new Error('it holds a link or a device');
                if (size > ENTRY_BYTES)
                    throw new Error(`it holds a file of more than ${(0,_host_text_js__WEBPACK_IMPORTED_MODULE_3__/* .formatBytes */ .z3)(ENTRY_BYTES)}`);
            }
            catch (error) {
                fail(error);
                return;
            }
            stream.on('data', (chunk) => chunks.push(chunk));
            stream.on('end', () => {
                if (type === 'file')
                    entries.set(name, Buffer.concat(chunks));
                next();
            });
        });
        extract.on('error', fail).on('finish', () => {
            resolve(entries);
        });
        gunzip.on('error', fail).pipe(extract);
        gunzip.end(archive);
    });
}
/** The files of a zip archive that can be inputs. Sizes are checked before anything is inflated. */
async function unpackZip(archive, onOversized) {
    const yauzl = (await __webpack_require__.e(/* import() */ 663).then(__webpack_require__.t.bind(__webpack_require__, 20663, 19))).default;
    const zip = await (0,node_util__WEBPACK_IMPORTED_MODULE_1__.promisify)(yauzl.fromBuffer)(archive, {
        decodeStrings: false,
    });
    const entries = [];
    await new Promise((resolve, reject) => zip
        .on('entry', (entry) => entries.push(entry))
        .on('end', resolve)
        .on('error', reject));
    const admit = limits();
    for (const entry of entries)
        admit(entry.uncompressedSize);
    const files = [];
    for (const entry of entries) {
        const name = entry.fileName.toString();
        if (/\/$|(^|\/)(__MACOSX\/|\.DS_Store$)/.test(name))
            continue;
        if (entry.uncompressedSize > _engine_types_js__WEBPACK_IMPORTED_MODULE_4__/* .MAX_INPUT_BYTES */ .su)
            onOversized(name);
        else
            files.push(await (0,node_stream_consumers__WEBPACK_IMPORTED_MODULE_0__.buffer)(await (0,node_util__WEBPACK_IMPORTED_MODULE_1__.promisify)(zip.openReadStream.bind(zip))(entry)));
    }
    return files;
}


/***/ }),

/***/ 61274:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   LD: () => (/* binding */ toInputs),
/* harmony export */   Vb: () => (/* binding */ nameOf),
/* harmony export */   Xw: () => (/* binding */ INPUT_NAME),
/* harmony export */   b0: () => (/* binding */ shortestFirst),
/* harmony export */   zl: () => (/* binding */ writeInputs)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77598);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(73024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(76760);



const INPUT_NAME = /^[0-9a-f]{40}$/;
function nameOf(input) {
    return (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createHash)('sha1').update(input).digest('hex');
}
function toInputs(buffers) {
    return new Map(Array.from(buffers, (input) => [nameOf(input), input]));
}
/** Shortest first, and the same order on every host. */
function shortestFirst(inputs) {
    return [...inputs].sort(([oneName, one], [otherName, other]) => one.length - other.length || (oneName < otherName ? -1 : 1));
}
/** Adds the inputs to a folder, and only then removes the `stale` ones that are not among them. */
function writeInputs(folder, inputs, stale = []) {
    (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.mkdirSync)(folder, { recursive: true });
    const present = new Set((0,node_fs__WEBPACK_IMPORTED_MODULE_1__.readdirSync)(folder));
    const partial = (0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(folder, `.partial-${String(process.pid)}`);
    try {
        for (const [name, input] of inputs) {
            if (present.has(name))
                continue;
            (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.writeFileSync)(partial, input);
            (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.renameSync)(partial, (0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(folder, name));
        }
    }
    finally {
        (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.rmSync)(partial, { force: true });
    }
    for (const name of stale)
        if (present.has(name) && !inputs.has(name))
            (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.rmSync)((0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(folder, name), { force: true });
}


/***/ }),

/***/ 91497:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ko: () => (/* binding */ readInputs),
/* harmony export */   R5: () => (/* binding */ readInput),
/* harmony export */   U_: () => (/* binding */ aflInstances),
/* harmony export */   v5: () => (/* binding */ seedsOfTarget)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var _engine_types_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(59856);
/* harmony import */ var _host_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(28758);
/* harmony import */ var _host_files_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(51590);
/* harmony import */ var _host_log_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(71223);
/* harmony import */ var _host_text_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(19066);
/* harmony import */ var _archive_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(15821);








const isAflInstance = (folder) => (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, 'fuzzer_stats')) || ((0,_host_files_js__WEBPACK_IMPORTED_MODULE_3__/* .isFolder */ .lQ)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, 'queue')) && (0,_host_files_js__WEBPACK_IMPORTED_MODULE_3__/* .isFolder */ .lQ)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, 'crashes')));
/** The instances of an AFL++ output folder, which may also be one instance's own. */
function aflInstances(folder) {
    return isAflInstance(folder)
        ? [folder]
        : (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readdirSync)(folder, { withFileTypes: true })
            .filter((entry) => !entry.isFile())
            .map(({ name }) => (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, name))
            .filter(isAflInstance);
}
function filesOf(folder, aflParts) {
    const instances = aflInstances(folder);
    if (instances.length === 0)
        return (0,_host_files_js__WEBPACK_IMPORTED_MODULE_3__/* .listFiles */ .CS)(folder);
    const parts = instances.flatMap((instance) => aflParts.map((part) => (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(instance, part)));
    return parts
        .filter(_host_files_js__WEBPACK_IMPORTED_MODULE_3__/* .isFolder */ .lQ)
        .flatMap((part) => (0,_host_files_js__WEBPACK_IMPORTED_MODULE_3__/* .listFiles */ .CS)(part))
        .filter((path) => (0,node_path__WEBPACK_IMPORTED_MODULE_1__.basename)(path) !== 'README.txt');
}
function refuseIfTooLarge(folder, files) {
    const sizes = files.map((file) => (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync)(file).size).filter((size) => size <= _engine_types_js__WEBPACK_IMPORTED_MODULE_6__/* .MAX_INPUT_BYTES */ .su);
    if (sizes.reduce((sum, size) => sum + size, 0) > _archive_js__WEBPACK_IMPORTED_MODULE_5__/* .ARCHIVE_BYTES */ .xm)
        throw new _host_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .LeveretError */ .o9(`${folder} holds more than ${(0,_host_text_js__WEBPACK_IMPORTED_MODULE_4__/* .formatBytes */ .z3)(_archive_js__WEBPACK_IMPORTED_MODULE_5__/* .ARCHIVE_BYTES */ .xm)} of inputs. Split it, and reduce each part with "leveret cmin".`);
}
/** Asking for a small file's size takes as long as reading it, so sizes are asked only of a large corpus. */
function readFolder(folder, files, oversized) {
    const room = Buffer.allocUnsafe(_engine_types_js__WEBPACK_IMPORTED_MODULE_6__/* .MAX_INPUT_BYTES */ .su + 1);
    let bytes = 0;
    return files.flatMap((path) => {
        const size = (0,_host_files_js__WEBPACK_IMPORTED_MODULE_3__/* .readInto */ .Pq)(room, path);
        const wasSmall = bytes <= _engine_types_js__WEBPACK_IMPORTED_MODULE_6__/* .MAX_INPUT_BYTES */ .su;
        if ((bytes += size) > _engine_types_js__WEBPACK_IMPORTED_MODULE_6__/* .MAX_INPUT_BYTES */ .su && wasSmall)
            refuseIfTooLarge(folder, files);
        if (size <= _engine_types_js__WEBPACK_IMPORTED_MODULE_6__/* .MAX_INPUT_BYTES */ .su)
            return [{ path, data: Buffer.from(room.subarray(0, size)) }];
        oversized.push(path);
        return [];
    });
}
/** The inputs in a file, a folder or a zip archive. Of an AFL++ output folder, only `aflParts` are read. */
async function readInputs(path, log, aflParts = ['queue']) {
    if (!(0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(path))
        throw new _host_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .LeveretError */ .o9(`There are no inputs at ${path}: it does not exist. Check the path.`);
    const oversized = [];
    let inputs;
    if ((0,_host_files_js__WEBPACK_IMPORTED_MODULE_3__/* .isFolder */ .lQ)(path)) {
        inputs = readFolder(path, filesOf(path, aflParts), oversized);
    }
    else if (/\.zip$/i.test(path)) {
        const archive = await (0,_host_text_js__WEBPACK_IMPORTED_MODULE_4__/* .readLimited */ .tk)(path, _archive_js__WEBPACK_IMPORTED_MODULE_5__/* .ARCHIVE_BYTES */ .xm, 'the archive');
        const files = await (0,_archive_js__WEBPACK_IMPORTED_MODULE_5__/* .unpackZip */ .Yg)(archive, (name) => oversized.push(name)).catch((error) => {
            throw new _host_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .LeveretError */ .o9(`Cannot use the archive ${path}: ${(0,_host_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .asClause */ .eI)(error)}. Make it again, with less in it if it is too large.`);
        });
        inputs = files.map((data) => ({ path, data }));
    }
    else {
        inputs = [{ path, data: await readInput(path) }];
    }
    if (oversized[0])
        log.warn(`Left out ${(0,_host_log_js__WEBPACK_IMPORTED_MODULE_7__/* .plural */ .LS)(oversized.length, 'input')} over the limit of ${(0,_host_text_js__WEBPACK_IMPORTED_MODULE_4__/* .formatBytes */ .z3)(_engine_types_js__WEBPACK_IMPORTED_MODULE_6__/* .MAX_INPUT_BYTES */ .su)}, such as ${oversized[0]}.`);
    return inputs;
}
function readInput(path) {
    return (0,_host_text_js__WEBPACK_IMPORTED_MODULE_4__/* .readLimited */ .tk)(path, _engine_types_js__WEBPACK_IMPORTED_MODULE_6__/* .MAX_INPUT_BYTES */ .su, 'the input');
}
/** A folder with a subfolder for each target, as `corpus pull` writes, gives each target its own. */
function seedsOfTarget(path, target, allTargets) {
    if ((0,_host_files_js__WEBPACK_IMPORTED_MODULE_3__/* .isFolder */ .lQ)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(path, target)))
        return (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(path, target);
    return allTargets.some((other) => (0,_host_files_js__WEBPACK_IMPORTED_MODULE_3__/* .isFolder */ .lQ)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(path, other))) ? undefined : path;
}


/***/ }),

/***/ 44816:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  Hi: () => (/* binding */ engine),
  v_: () => (/* binding */ engineError),
  ro: () => (/* binding */ loadEngine),
  DK: () => (/* binding */ useTools)
});

// UNUSED EXPORTS: openAddon, prebuiltAddonPath

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./build/js/host/errors.js
var errors = __webpack_require__(28758);
// EXTERNAL MODULE: ./build/js/host/files.js
var host_files = __webpack_require__(51590);
// EXTERNAL MODULE: ./build/js/host/machine.js
var machine = __webpack_require__(86624);
// EXTERNAL MODULE: external "node:fs/promises"
var promises_ = __webpack_require__(51455);
// EXTERNAL MODULE: ./node_modules/p-limit/index.js + 1 modules
var p_limit = __webpack_require__(70370);
// EXTERNAL MODULE: ./build/js/host/subprocess.js
var subprocess = __webpack_require__(91734);
;// CONCATENATED MODULE: ./build/js/engine/compile.js








const compile_native = (...parts) => (0,external_node_path_.join)((0,host_files/* packageRoot */.Zl)(), 'native', ...parts);
function addonFiles() {
    return [
        ...(0,host_files/* listFiles */.CS)(compile_native('engine')),
        ...(0,host_files/* listFiles */.CS)(compile_native('addon')),
        ...['protocol.h', 'scan.h', 'scan.c'].map((name) => compile_native('runtime', name)),
        compile_native('mutator-host/messages.h'),
    ];
}
/** The addon carries this, so that a stale one is told from a fresh one whichever compiler built it. */
function addonSourceHash() {
    return (0,host_files/* digest */.br)(...addonFiles().flatMap((path) => [(0,external_node_path_.relative)(compile_native(), path), (0,external_node_fs_.readFileSync)(path)])).slice(0, 16);
}
async function compile(command) {
    const { ok, output } = await (0,subprocess/* execute */.g7)(command);
    if (!ok)
        throw new errors/* LeveretError */.o9("Leveret's engine could not be compiled for this host. Install a C++17 compiler (g++), or name one in LEVERET_CXX.", output);
}
/** Objects are named by what went into them, so a kept `objectFolder` makes the next build incremental. */
async function compileAddon(output, objectFolder, compiler) {
    await (0,promises_.mkdir)(objectFolder, { recursive: true });
    const includes = [compile_native('engine'), compile_native('runtime'), compile_native('mutator-host')].map((folder) => `-I${folder}`);
    const flags = [
        '-O2',
        '-fPIC',
        '-fvisibility=hidden',
        '-pthread',
        ...includes,
        '-isystem',
        (0,external_node_path_.join)((0,host_files/* packageRoot */.Zl)(), 'dist/include'),
        '-DNAPI_VERSION=8',
        '-DNAPI_CPP_EXCEPTIONS',
        '-DNODE_ADDON_API_CPP_EXCEPTIONS_ALL',
    ];
    const files = addonFiles();
    const headers = (0,host_files/* digest */.br)(...files.filter((path) => path.endsWith('.h')).map((path) => (0,external_node_fs_.readFileSync)(path)));
    const limit = (0,p_limit/* default */.A)((0,machine/* usableCores */.DA)());
    const compileUnit = async (sources) => {
        const own = sources.some((path) => path.endsWith('.c')) ? ['-x', 'c', '-std=gnu11'] : ['-x', 'c++', '-std=c++17'];
        if (sources.includes(compile_native('addon/addon.cc')))
            own.push(`-DLEVERET_SOURCE_HASH="${addonSourceHash()}"`);
        const name = (0,host_files/* digest */.br)(compiler, ...flags, ...own, headers, ...sources.map((path) => (0,external_node_fs_.readFileSync)(path)));
        const object = (0,external_node_path_.join)(objectFolder, `${name.slice(0, 16)}.o`);
        const included = sources.flatMap((path) => ['-include', path]);
        if (!(0,external_node_fs_.existsSync)(object))
            await compile([compiler, ...flags, ...own, ...included, '-c', '/dev/null', '-o', object]);
        return object;
    };
    // One unit for each folder, because the standard headers take most of the time.
    const sources = files.filter((path) => !path.endsWith('.h'));
    const objects = await Promise.all([...new Set(sources.map(external_node_path_.dirname))].map((folder) => limit(compileUnit, sources.filter((path) => (0,external_node_path_.dirname)(path) === folder))));
    // libstdc++ stays dynamic: linking it statically would raise the glibc that the addon needs.
    await compile([compiler, '-shared', '-pthread', '-s', ...objects, '-o', output]);
}

;// CONCATENATED MODULE: ./build/js/engine/addon.js






let loaded;
function prebuiltAddonPath() {
    return (0,external_node_path_.join)((0,host_files/* packageRoot */.Zl)(), 'dist', 'prebuilt', `linux-${process.arch}`, 'leveret.node');
}
function openAddon(path) {
    // The loader maps a truncated library without complaint, and the process dies when it reads the rest.
    const bytes = (0,external_node_fs_.readFileSync)(path);
    if (bytes.length < 64 || bytes.readBigUInt64LE(40) > bytes.length)
        throw new Error(`${path} is damaged`);
    const module = { exports: {} };
    process.dlopen(module, path);
    return module.exports;
}
/** Loads the prebuilt engine, or else compiles the shipped source once. */
async function loadEngine(log) {
    (0,machine/* requireLinux */.gu)();
    try {
        return (loaded ??= openAddon(prebuiltAddonPath()));
    }
    catch (error) {
        const folder = await (0,host_files/* cached */.PO)(`engine-${process.arch}-${addonSourceHash()}`, async (into) => {
            log.info(`The prebuilt engine does not load here (${(0,errors/* describeError */.Uc)(error)}). Compiling it, once.`);
            const compiler = process.env.LEVERET_CXX ?? (0,host_files/* findProgram */.Kp)('g++') ?? (0,host_files/* findProgram */.Kp)('clang++') ?? 'c++';
            await compileAddon((0,external_node_path_.join)(into, 'leveret.node'), (0,host_files/* scratchFolder */.$B)('engine'), compiler);
        });
        return (loaded = openAddon((0,external_node_path_.join)(folder, 'leveret.node')));
    }
}
function engine() {
    if (!loaded)
        throw new Error('loadEngine must come first');
    return loaded;
}
/** The engine's errors are a sentence about "the target", and then whatever that printed. */
function engineError(name, error) {
    const [sentence = '', ...printed] = (0,errors/* describeError */.Uc)(error).split('\n');
    return new errors/* LeveretError */.o9(`${name}: ${sentence}`, printed.join('\n'));
}
/** Runs one of the tools, which stops early at the time limit or on the signal. */
async function useTools(program, limitMs, signal, use) {
    const tools = new (engine().Tools)(program, limitMs);
    const cancel = () => {
        tools.cancel();
    };
    signal?.addEventListener('abort', cancel);
    if (signal?.aborted)
        cancel();
    try {
        return await use(tools);
    }
    catch (error) {
        throw engineError(program.path, error);
    }
    finally {
        signal?.removeEventListener('abort', cancel);
    }
}


/***/ }),

/***/ 36864:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   L: () => (/* binding */ Repository)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var _host_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(28758);
/* harmony import */ var _host_files_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(51590);
/* harmony import */ var _host_subprocess_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(91734);
/* harmony import */ var _host_text_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(19066);






const FETCH_TIMEOUT_MS = 300_000;
/** A git checkout. Nothing here changes its files, its index or its branches. */
class Repository {
    root;
    credentials;
    constructor(root, 
    /** Lets `git fetch` in where the checkout kept no credentials. */
    credentials) {
        this.root = root;
        this.credentials = credentials;
    }
    static async around(folder, credentials = {}) {
        const top = await new Repository(folder, {}).line('rev-parse', '--show-toplevel');
        return top ? new Repository((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.realpathSync)(top), credentials) : undefined;
    }
    git(args, extra = {}) {
        const env = {
            ...process.env,
            GIT_TERMINAL_PROMPT: '0',
            GIT_OPTIONAL_LOCKS: '0',
            LC_ALL: 'C',
            ...extra,
        };
        // A container often runs as another user than the one who owns the checkout.
        const command = [
            'git',
            '-c',
            'safe.directory=*',
            '-c',
            'core.fsmonitor=false',
            '-c',
            'core.hooksPath=/dev/null',
            ...args,
        ];
        return (0,_host_subprocess_js__WEBPACK_IMPORTED_MODULE_4__/* .execute */ .g7)(command, {
            cwd: this.root,
            env,
            outputLimit: 512 * _host_text_js__WEBPACK_IMPORTED_MODULE_5__/* .MIB */ .D6,
            signal: AbortSignal.timeout(FETCH_TIMEOUT_MS),
        });
    }
    async line(...args) {
        const { ok, stdout } = await this.git(args);
        return ok ? stdout.toString().replace(/\n$/, '') : undefined;
    }
    commitOf(revision) {
        return this.line('rev-parse', '--verify', '--quiet', '--end-of-options', `${revision}^{commit}`);
    }
    /** The commit that the checkout's change is measured from. */
    async findBase(named, request) {
        // A shallow clone hides the parents from rev-parse, but the commit itself names them.
        const parents = [
            ...(((await this.line('cat-file', 'commit', 'HEAD')) ?? '').split('\n\n')[0]?.matchAll(/^parent (\w+)$/gm) ?? []),
        ].map((match) => match[1]);
        if (!named && parents[0] && parents.length === 2 && parents[1] === request?.headCommit)
            return this.obtain(parents[0]);
        const tip = await this.obtain(named ?? request?.baseCommit ?? `origin/${request?.baseBranch ?? 'HEAD'}`);
        if (parents.includes(tip))
            return tip;
        const head = (await this.commitOf('HEAD')) ?? 'HEAD';
        for (const depth of [0, 50, 1000]) {
            if (depth > 0 && !((await this.isShallow()) && (await this.fetch([`--depth=${String(depth)}`], [tip, head])).ok))
                break;
            const fork = await this.line('merge-base', tip, 'HEAD');
            if (fork)
                return fork;
        }
        return tip;
    }
    /** Writes a commit's files to a folder. Submodules are copied as they are checked out here. */
    async export(commit, folder) {
        (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.mkdirSync)(folder, { recursive: true });
        const index = { GIT_INDEX_FILE: (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)((0,_host_files_js__WEBPACK_IMPORTED_MODULE_3__/* .scratchFolder */ .$B)('index'), 'index') };
        for (const args of [
            ['read-tree', commit],
            ['checkout-index', '--all', `--prefix=${folder}/`],
        ]) {
            const { ok, output } = await this.git(['-c', 'core.sparseCheckout=false', ...args], index);
            if (!ok)
                throw new _host_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .LeveretError */ .o9('its files could not be checked out', output);
        }
        for (const [, pinned = '', path = ''] of ((await this.line('ls-tree', '-rz', commit)) ?? '').matchAll(/(?<=^|\0)160000 commit (\w+)\t([^\0]+)/g)) {
            const submodule = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(this.root, path, '.git'))
                ? new Repository((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(this.root, path), this.credentials)
                : undefined;
            if (submodule && (await submodule.commitOf('HEAD')) !== pinned)
                await submodule.export(await submodule.obtain(pinned), (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, path));
            else if (submodule)
                (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.cpSync)(submodule.root, (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, path), {
                    recursive: true,
                    verbatimSymlinks: true,
                    filter: (source) => (0,node_path__WEBPACK_IMPORTED_MODULE_1__.basename)(source) !== '.git',
                });
        }
    }
    async isShallow() {
        return (await this.line('rev-parse', '--is-shallow-repository')) === 'true';
    }
    async fetch(options, revisions) {
        const args = [
            'fetch',
            '--quiet',
            '--no-tags',
            '--no-recurse-submodules',
            '--refmap=',
            ...options,
            '--',
            'origin',
            ...revisions,
        ];
        const plain = await this.git(args);
        return plain.ok || Object.keys(this.credentials).length === 0 ? plain : this.git(args, this.credentials);
    }
    async obtain(revision) {
        const local = (await this.commitOf(revision)) ?? (await this.commitOf(`origin/${revision}`));
        if (local)
            return local;
        const remote = revision.replace(/^origin\//, '');
        const fetched = /^[^-:+][^:]*$/.test(remote)
            ? await this.fetch((await this.isShallow()) ? ['--depth=1'] : [], [remote])
            : undefined;
        const commit = fetched?.ok ? await this.commitOf('FETCH_HEAD') : undefined;
        if (!commit)
            throw new _host_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .LeveretError */ .o9(`${revision} is not in the checkout and could not be fetched from origin`, fetched?.output);
        return commit;
    }
}


/***/ }),

/***/ 93188:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   F: () => (/* binding */ failsRun),
/* harmony export */   S: () => (/* binding */ reasonToIgnore)
/* harmony export */ });
/* harmony import */ var picomatch__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(14006);
/* harmony import */ var _config_options_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(34463);


const KINDS = { timeout: 'timeouts', 'memory-leak': 'leaks', 'out-of-memory': 'memory' };
/** A finding fails the run when it has one of the statuses, is of one of the kinds, and is severe enough. */
function failsRun({ status, type, severity, ignored }, terms = []) {
    if (ignored !== undefined || terms.includes('never'))
        return false;
    const among = (group) => terms.filter((term) => group.includes(term));
    const statuses = [...among(_config_options_js__WEBPACK_IMPORTED_MODULE_0__/* .FAIL_STATUSES */ .SK), ...(terms.includes('any') ? ['new', 'known', 'preexisting'] : [])];
    const kinds = among(_config_options_js__WEBPACK_IMPORTED_MODULE_0__/* .FAIL_KINDS */ .DX);
    const severities = among(_config_options_js__WEBPACK_IMPORTED_MODULE_0__/* .SEVERITIES */ .oC);
    return ((statuses.length > 0 ? statuses : ['new']).includes(status) &&
        (kinds.length === 0 || kinds.includes(KINDS[type] ?? 'crashes')) &&
        (severities.length === 0 ||
            _config_options_js__WEBPACK_IMPORTED_MODULE_0__/* .SEVERITIES */ .oC.slice(0, _config_options_js__WEBPACK_IMPORTED_MODULE_0__/* .SEVERITIES */ .oC.indexOf(severity) + 1).some((level) => severities.includes(level))));
}
/** The reason that leveret.yml gives for ignoring the finding, if it does. */
function reasonToIgnore({ id, location, frames }, rules) {
    const names = [location, frames[0]].flatMap((frame) => frame ? [frame.function, frame.function.replace(/.*::/, '')] : []);
    const matches = (pattern) => names.some((name) => name === pattern || picomatch__WEBPACK_IMPORTED_MODULE_1__.isMatch(name, pattern.replace(/\(\)$/, '')));
    return rules.find((rule) => rule.id?.toLowerCase() === id || (rule.function !== undefined && matches(rule.function)))
        ?.reason;
}


/***/ }),

/***/ 9842:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   W: () => (/* binding */ cancellation)
/* harmony export */ });
/** A runner's cancel is SIGINT, then SIGTERM 7.5 s later. By then we must have saved and left. */
const LAST_RESORT_MS = 7000;
/** Fires on the first request to stop, so that the run can wind up. */
function cancellation() {
    const controller = new AbortController();
    for (const name of ['SIGINT', 'SIGTERM', 'SIGHUP']) {
        process.on(name, () => {
            controller.abort();
            setTimeout(() => process.exit(2), LAST_RESORT_MS).unref();
        });
    }
    // A reader that has gone, like `head`, is no reason to lose the results.
    for (const stream of [process.stdout, process.stderr])
        stream.on('error', () => undefined);
    return controller.signal;
}


/***/ }),

/***/ 50153:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   A: () => (/* binding */ detectCi),
/* harmony export */   B: () => (/* binding */ gitHubContext)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var zod__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(38816);
// What each CI system's variables say about the run. Only the entries ask.


const commitOf = zod__WEBPACK_IMPORTED_MODULE_1__/* .object */ .Ikc({ sha: zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP().optional(), ref: zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP().optional() }).optional();
const GitHubEvent = zod__WEBPACK_IMPORTED_MODULE_1__/* .object */ .Ikc({
    repository: zod__WEBPACK_IMPORTED_MODULE_1__/* .object */ .Ikc({ default_branch: zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP().optional(), private: zod__WEBPACK_IMPORTED_MODULE_1__/* .boolean */ .zMY().optional() }).optional(),
    number: zod__WEBPACK_IMPORTED_MODULE_1__/* .number */ .aig().optional(),
    pull_request: zod__WEBPACK_IMPORTED_MODULE_1__/* .object */ .Ikc({ number: zod__WEBPACK_IMPORTED_MODULE_1__/* .number */ .aig().optional(), base: commitOf, head: commitOf }).optional(),
    merge_group: zod__WEBPACK_IMPORTED_MODULE_1__/* .object */ .Ikc({ base_sha: zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP().optional() }).optional(),
});
function readGitHubEvent(path = '') {
    try {
        return GitHubEvent.parse(JSON.parse((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)(path, 'utf8')));
    }
    catch {
        return {};
    }
}
/** An empty variable is one that is not set. */
const given = (value) => (value === '' ? undefined : value);
function gitHubContext(env) {
    const { repository, number, pull_request: request, merge_group: group } = readGitHubEvent(env.GITHUB_EVENT_PATH);
    const project = `${env.GITHUB_SERVER_URL ?? 'https://github.com'}/${env.GITHUB_REPOSITORY ?? ''}`;
    const pullRequest = /^(pull_request|merge_group)/.test(env.GITHUB_EVENT_NAME ?? '')
        ? {
            number: request?.number ?? number,
            baseCommit: request?.base?.sha ?? group?.base_sha,
            baseBranch: request?.base?.ref ?? given(env.GITHUB_BASE_REF),
            headCommit: request?.head?.sha,
        }
        : undefined;
    const defaultBranch = repository?.default_branch;
    return {
        system: 'github',
        pullRequest,
        // A scheduled run's event has no repository in it, and is always on the default branch.
        onDefaultBranch: !pullRequest && (!defaultBranch || !env.GITHUB_REF || env.GITHUB_REF === `refs/heads/${defaultBranch}`),
        defaultBranch,
        commit: env.GITHUB_SHA,
        runUrl: env.GITHUB_RUN_ID && `${project}/actions/runs/${env.GITHUB_RUN_ID}`,
        blobUrl: `${project}/blob`,
        isPublic: repository?.private === undefined ? undefined : !repository.private,
    };
}
function gitLabContext(env) {
    const pullRequest = env.CI_MERGE_REQUEST_IID
        ? {
            number: Number(env.CI_MERGE_REQUEST_IID),
            // The target's tip is set only when the pipeline runs on the merged result.
            baseCommit: given(env.CI_MERGE_REQUEST_TARGET_BRANCH_SHA) ?? given(env.CI_MERGE_REQUEST_DIFF_BASE_SHA),
            baseBranch: env.CI_MERGE_REQUEST_TARGET_BRANCH_NAME,
        }
        : undefined;
    return {
        system: 'gitlab',
        pullRequest,
        onDefaultBranch: !pullRequest && env.CI_COMMIT_BRANCH === env.CI_DEFAULT_BRANCH,
        commit: env.CI_COMMIT_SHA,
        runUrl: env.CI_JOB_URL,
        blobUrl: env.CI_PROJECT_URL && `${env.CI_PROJECT_URL}/-/blob`,
        isPublic: env.CI_PROJECT_VISIBILITY ? env.CI_PROJECT_VISIBILITY === 'public' : undefined,
    };
}
function otherContext(system, isPullRequest, baseBranch, runUrl) {
    const pullRequest = isPullRequest ? { baseBranch: given(baseBranch)?.replace(/^refs\/heads\//, '') } : undefined;
    return { system, pullRequest, onDefaultBranch: !pullRequest, runUrl };
}
function detectCi(env) {
    if (env.GITHUB_ACTIONS === 'true')
        return gitHubContext(env);
    if (env.GITLAB_CI)
        return gitLabContext(env);
    if (env.JENKINS_URL)
        return otherContext('jenkins', env.CHANGE_ID, env.CHANGE_TARGET, env.BUILD_URL);
    // CircleCI does not say what a pull request's base is, so the default branch stands in.
    if (env.CIRCLECI)
        return otherContext('circleci', env.CIRCLE_PULL_REQUEST, undefined, env.CIRCLE_BUILD_URL);
    if (env.TF_BUILD) {
        const runUrl = `${env.SYSTEM_COLLECTIONURI ?? ''}${encodeURIComponent(env.SYSTEM_TEAMPROJECT ?? '')}/_build/results?buildId=${env.BUILD_BUILDID ?? ''}`;
        return otherContext('azure', env.BUILD_REASON === 'PullRequest', env.SYSTEM_PULLREQUEST_TARGETBRANCH, runUrl);
    }
    if (env.BUILDKITE) {
        return otherContext('buildkite', Number(env.BUILDKITE_PULL_REQUEST), env.BUILDKITE_PULL_REQUEST_BASE_BRANCH, env.BUILDKITE_BUILD_URL);
    }
    return { system: 'local', onDefaultBranch: true };
}


/***/ }),

/***/ 27124:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Nk: () => (/* binding */ SECTION_EXECUTABLE),
/* harmony export */   WR: () => (/* binding */ Elf),
/* harmony export */   yR: () => (/* binding */ SECTION_ALLOCATED)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_zlib__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(38522);


const SECTION_ALLOCATED = 0x2;
const SECTION_EXECUTABLE = 0x4;
const SECTION_COMPRESSED = 0x800;
const SECTION_WITHOUT_BYTES = 8;
const SEGMENT_INTERPRETER = 3;
function readRange(path, offset, size) {
    const file = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.openSync)(path, 'r');
    try {
        const bytes = Buffer.allocUnsafe(Math.max(0, Math.min(size, (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.fstatSync)(file).size - offset)));
        return bytes.subarray(0, bytes.length && (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readSync)(file, bytes, 0, bytes.length, offset));
    }
    finally {
        (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.closeSync)(file);
    }
}
/** A little-endian ELF file, read a section at a time. A damaged one just has no sections. */
class Elf {
    path;
    machine;
    sections;
    interpreter;
    /** A program, as opposed to a library or an object file. */
    isProgram;
    wide;
    static open(path) {
        try {
            const header = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync)(path).isFile() ? readRange(path, 0, 64) : Buffer.alloc(0);
            return header.length === 64 && header.toString('latin1', 0, 4) === '\x7fELF' ? new Elf(path, header) : undefined;
        }
        catch {
            return undefined;
        }
    }
    constructor(path, header) {
        this.path = path;
        this.wide = header[4] === 2;
        const littleEndian = header[5] === 1;
        const type = littleEndian ? header.readUInt16LE(16) : header.readUInt16BE(16);
        this.machine = littleEndian ? header.readUInt16LE(18) : header.readUInt16BE(18);
        this.sections = littleEndian ? this.readSections(header) : [];
        const interpreter = littleEndian
            ? this.readTable(header, 0).find((entry) => entry.readUInt32LE(0) === SEGMENT_INTERPRETER)
            : undefined;
        this.interpreter =
            interpreter &&
                readRange(path, this.word(interpreter, 8, 4), 256)
                    .toString()
                    .split('\0')[0];
        const staticAndRelocatable = type === 3 && this.word(header, 24, 24) !== 0 && !/\.so(\.|$)/.test(path);
        this.isProgram = type === 2 || this.interpreter !== undefined || staticAndRelocatable;
    }
    read(name) {
        const section = this.sections.find((candidate) => candidate.name === name);
        return section ? this.bytesOf(section) : Buffer.alloc(0);
    }
    bytesOf(section) {
        if (section.type === SECTION_WITHOUT_BYTES)
            return Buffer.alloc(0);
        const bytes = readRange(this.path, section.offset, section.size);
        if (!(section.flags & SECTION_COMPRESSED))
            return bytes;
        return bytes[0] === 1 ? (0,node_zlib__WEBPACK_IMPORTED_MODULE_1__.inflateSync)(bytes.subarray(this.wide ? 24 : 12)) : Buffer.alloc(0);
    }
    word(bytes, wideOffset, narrowOffset) {
        return this.wide ? Number(bytes.readBigUInt64LE(wideOffset)) : bytes.readUInt32LE(narrowOffset);
    }
    /** Table 0 is the segments and table 1 the sections. */
    readTable(header, table) {
        const sizes = (this.wide ? 54 : 42) + 4 * table;
        const size = header.readUInt16LE(sizes);
        const bytes = readRange(this.path, this.word(header, 32 + 8 * table, 28 + 4 * table), size * header.readUInt16LE(sizes + 2));
        return Array.from({ length: size >= 32 ? Math.floor(bytes.length / size) : 0 }, (_, index) => bytes.subarray(index * size, (index + 1) * size));
    }
    readSections(header) {
        const entries = this.readTable(header, 1);
        const namesEntry = entries[header.readUInt16LE(this.wide ? 62 : 50)];
        if (!namesEntry)
            return [];
        const names = readRange(this.path, this.word(namesEntry, 24, 16), this.word(namesEntry, 32, 20));
        return entries.map((entry) => ({
            name: names.toString('latin1', entry.readUInt32LE(0), names.indexOf(0, entry.readUInt32LE(0))),
            type: entry.readUInt32LE(4),
            flags: entry.readUInt32LE(8),
            address: this.word(entry, 16, 12),
            offset: this.word(entry, 24, 16),
            size: this.word(entry, 32, 20),
        }));
    }
}


/***/ }),

/***/ 21628:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Q: () => (/* binding */ untrustedEnvironment),
/* harmony export */   v: () => (/* binding */ firstSet)
/* harmony export */ });
const SECRET_NAME = /(^|_)(\w*TOKEN|SECRETS?|PASSWORD|PASSWD|PASSPHRASE|CREDENTIALS?|JWT|PAT|(API|ACCESS|PRIVATE|SECRET)_?KEY)(_|$)|^(SSH_AUTH_SOCK|CI_REPOSITORY_URL)$|^AWS_|^GIT_CONFIG_/i;
/** The runner's services, the action's inputs, and the files through which a step commands the runner. */
const RUNNER_NAME = /^(ACTIONS_|INPUT_|STATE_)|^GITHUB_(ENV|OUTPUT|PATH|STATE|STEP_SUMMARY)$/;
const TOKEN_NAME = /^(INPUT_GITHUB-TOKEN|GITHUB_TOKEN|GH_TOKEN|ACTIONS_\w*TOKEN|\w*GITLAB_TOKEN|CI_JOB_TOKEN|AWS_SECRET_ACCESS_KEY)$/;
/** Our environment without anything that a build or a target could use against the repository. */
function untrustedEnvironment(from = process.env) {
    const variables = Object.entries(from).filter((entry) => entry[1] !== undefined);
    const tokens = variables
        .filter(([name, value]) => TOKEN_NAME.test(name) && value.length >= 8)
        .map(([, value]) => value);
    return Object.fromEntries(variables.filter(([name, value]) => !SECRET_NAME.test(name) && !RUNNER_NAME.test(name) && !tokens.some((token) => value.includes(token))));
}
/** The value of the first of these variables that is set and not empty. */
function firstSet(env, ...names) {
    return names.map((name) => env[name]).find(Boolean);
}


/***/ }),

/***/ 34301:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   U: () => (/* binding */ patientFetch)
/* harmony export */ });
/* harmony import */ var node_timers_promises__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(58500);

const ATTEMPTS = 4;
const LONGEST_WAIT_MS = 65_000;
/** How long a rate limit asks us to wait, if this is one. */
function rateLimitWait({ status, headers }) {
    if (status !== 403 && status !== 429 && status !== 503)
        return undefined;
    const after = headers.get('retry-after');
    if (after)
        return /^\d+$/.test(after) ? Number(after) * 1000 : Date.parse(after) - Date.now();
    const header = (name) => headers.get(`x-ratelimit-${name}`) ?? headers.get(`ratelimit-${name}`);
    if (header('remaining') === '0')
        return Number(header('reset')) * 1000 - Date.now() + 1000;
    return status === 429 ? 5000 : undefined;
}
/**
 * `fetch` that waits out rate limits and repeats what is safe to repeat. A POST that may have arrived is never
 * sent again: that is how duplicate issues get filed. The body is read here, so a cut reply is a failure too.
 */
function patientFetch({ timeoutMs, firstRetryMs } = { timeoutMs: 30_000, firstRetryMs: 500 }) {
    return async (url, init = {}) => {
        const repeatable = init.method?.toUpperCase() !== 'POST';
        for (let attempt = 1;; attempt++) {
            let wait = firstRetryMs * 2 ** (attempt - 1);
            try {
                const response = await fetch(url, { ...init, signal: AbortSignal.timeout(timeoutMs) });
                await response.clone().arrayBuffer();
                const asked = rateLimitWait(response);
                const again = asked === undefined ? response.status >= 500 && repeatable : asked <= LONGEST_WAIT_MS;
                if (!again || attempt === ATTEMPTS)
                    return response;
                wait = Math.max(wait, asked ?? 0);
            }
            catch (error) {
                const timedOut = error instanceof Error && error.name === 'TimeoutError';
                if (!repeatable || attempt >= (timedOut ? 2 : ATTEMPTS))
                    throw error;
            }
            await (0,node_timers_promises__WEBPACK_IMPORTED_MODULE_0__.setTimeout)(wait);
        }
    };
}


/***/ }),

/***/ 48714:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   z: () => (/* binding */ linkedLibraries)
/* harmony export */ });
/* harmony import */ var _elf_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(27124);
/* harmony import */ var _subprocess_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(91734);


/** The shared libraries that a program loads at start. */
async function linkedLibraries(program) {
    const interpreter = _elf_js__WEBPACK_IMPORTED_MODULE_0__/* .Elf */ .WR.open(program)?.interpreter;
    const listed = interpreter ? (await (0,_subprocess_js__WEBPACK_IMPORTED_MODULE_1__/* .execute */ .g7)([interpreter, '--list', program])).output : '';
    return [...listed.matchAll(/(?:=> |^\s*)(\/.*) \(0x[0-9a-f]+\)$/gm)].flatMap((match) => match[1] ?? []);
}


/***/ }),

/***/ 71223:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   LS: () => (/* binding */ plural),
/* harmony export */   TL: () => (/* binding */ quoted),
/* harmony export */   VP: () => (/* binding */ defuse),
/* harmony export */   g$: () => (/* binding */ printable),
/* harmony export */   zD: () => (/* binding */ grouped)
/* harmony export */ });
// eslint-disable-next-line no-control-regex
const TERMINAL_SEQUENCE = /\u001b\[[0-9;?]*[ -/]*[@-~]/g;
// eslint-disable-next-line no-control-regex
const UNPRINTABLE = /[\u0000-\u0008\u000b-\u001f\u007f-\u009f\u2028\u2029\u202a-\u202e\u2066-\u2069]/g;
/** Text with line feeds as its only control characters, apart from tabs. */
function printable(text) {
    return text.replace(/\r\n?/g, '\n').replace(TERMINAL_SEQUENCE, '').replace(UNPRINTABLE, '?');
}
/** Text that no CI runner takes for a command: GitHub's `::` and `##[`, Azure's `##vso[`, TeamCity's. */
function defuse(text) {
    return printable(text)
        .replace(/##(?=\w*\[)/g, '## ')
        .replace(/^([^\S\n]*):(?=:)/gm, '$1: ');
}
function quoted(text) {
    return defuse(text.trimEnd()).replace(/^/gm, '  | ');
}
const grouped = (count) => String(Math.round(count)).replace(/\B(?=(\d{3})+$)/g, ',');
function plural(count, noun, nouns = `${noun}s`) {
    return `${grouped(count)} ${count === 1 ? noun : nouns}`;
}


/***/ }),

/***/ 86624:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   DA: () => (/* binding */ usableCores),
/* harmony export */   LA: () => (/* binding */ readSetting),
/* harmony export */   Nx: () => (/* binding */ withFixedAddresses),
/* harmony export */   d7: () => (/* binding */ withoutCoreDumps),
/* harmony export */   gu: () => (/* binding */ requireLinux),
/* harmony export */   x1: () => (/* binding */ cgroupCores)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(48161);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(76760);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(28758);
/* harmony import */ var _subprocess_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(91734);





/** A file of /proc or /sys, or nothing. */
function readSetting(path) {
    try {
        return (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)(path, 'utf8').trim();
    }
    catch {
        return '';
    }
}
function requireLinux(platform = process.platform) {
    if (platform === 'linux')
        return;
    throw new _errors_js__WEBPACK_IMPORTED_MODULE_3__/* .LeveretError */ .o9(`Leveret runs only on Linux, not on ${platform === 'darwin' ? 'macOS' : platform === 'win32' ? 'Windows' : platform}: use a Linux runner, container or WSL.`);
}
/** The tightest CPU quota of our cgroup and its ancestors, in cores. */
function cgroupCores(root = '/sys/fs/cgroup', membership = readSetting('/proc/self/cgroup')) {
    const quotas = [
        Number(readSetting((0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(root, 'cpu/cpu.cfs_quota_us'))) / Number(readSetting((0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(root, 'cpu/cpu.cfs_period_us'))),
    ];
    for (let group = /^0::(\/.*)$/m.exec(membership)?.[1] ?? '/';; group = (0,node_path__WEBPACK_IMPORTED_MODULE_2__.dirname)(group)) {
        const [quota, period] = readSetting((0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(root, group, 'cpu.max')).split(' ');
        quotas.push(Number(quota) / Number(period));
        if (group === '/')
            return Math.min(...quotas.filter((cores) => cores > 0));
    }
}
function usableCores() {
    return Math.max(1, Math.min((0,node_os__WEBPACK_IMPORTED_MODULE_1__.availableParallelism)(), Math.floor(cgroupCores())));
}
const prefixes = new Map();
/** The words to put before a command, or none where that tool is missing or forbidden. */
function prefixIfItWorks(...words) {
    const prefix = prefixes.get(words.join()) ?? (0,_subprocess_js__WEBPACK_IMPORTED_MODULE_4__/* .execute */ .g7)([...words, 'true']).then(({ ok }) => (ok ? words : []));
    prefixes.set(words.join(), prefix);
    return prefix;
}
/** Older sanitizers cannot start under the address randomisation of newer kernels. */
function withFixedAddresses() {
    return prefixIfItWorks('setarch', process.arch === 'arm64' ? 'aarch64' : 'x86_64', '-R');
}
/** A piped core_pattern ignores a limit of 0, but takes 1 to mean "no dump". */
function withoutCoreDumps() {
    return prefixIfItWorks('prlimit', '--core=1');
}


/***/ }),

/***/ 91734:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ie: () => (/* binding */ Excerpt),
/* harmony export */   K1: () => (/* binding */ ending),
/* harmony export */   g7: () => (/* binding */ execute),
/* harmony export */   i0: () => (/* binding */ killGroup)
/* harmony export */ });
/* harmony import */ var node_child_process__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(31421);
/* harmony import */ var _environment_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(21628);
/* harmony import */ var _text_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(19066);



/** Keeps the start and the end of a stream, however long it gets. */
class Excerpt {
    limit;
    head = [];
    tail = [];
    headSize = 0;
    tailSize = 0;
    dropped = false;
    constructor(limit) {
        this.limit = limit;
    }
    add(chunk) {
        if (this.headSize < this.limit / 2) {
            this.head.push(chunk);
            this.headSize += chunk.length;
            return;
        }
        this.tail.push(chunk);
        this.tailSize += chunk.length;
        while (this.tailSize - (this.tail[0]?.length ?? 0) >= this.limit / 2) {
            this.tailSize -= this.tail.shift()?.length ?? 0;
            this.dropped = true;
        }
    }
    bytes() {
        return Buffer.concat([...this.head, Buffer.from(this.dropped ? '\n[...]\n' : ''), ...this.tail]);
    }
}
const running = new Set();
process.once('exit', () => {
    running.forEach(killGroup);
});
function killGroup(child) {
    try {
        if (child.pid)
            process.kill(-child.pid, 'SIGKILL');
    }
    catch {
        // It has gone already.
    }
}
/** Resolves when a detached child has ended, and ends what it left running, which would hold its pipes open. */
function ending(child, signal) {
    const kill = () => {
        killGroup(child);
    };
    running.add(child);
    signal?.addEventListener('abort', kill);
    if (signal?.aborted)
        kill();
    return new Promise((resolve) => {
        let escapees;
        child.once('error', resolve);
        child.once('exit', () => {
            kill();
            escapees = setTimeout(() => {
                for (const stream of child.stdio)
                    stream?.destroy();
            }, 200);
        });
        child.once('close', () => {
            clearTimeout(escapees);
            resolve(undefined);
        });
    }).finally(() => {
        running.delete(child);
        signal?.removeEventListener('abort', kill);
    });
}
/** Runs a program to its end, by default without our secrets. A program that cannot start has failed. */
async function execute(command, invocation = {}) {
    const [program = '', ...args] = command;
    const { cwd, env = (0,_environment_js__WEBPACK_IMPORTED_MODULE_2__/* .untrustedEnvironment */ .Q)(), signal, outputLimit = _text_js__WEBPACK_IMPORTED_MODULE_1__/* .MIB */ .D6 } = invocation;
    const child = (0,node_child_process__WEBPACK_IMPORTED_MODULE_0__.spawn)(program, args, { cwd, env, detached: true, stdio: ['ignore', 'pipe', 'pipe'] });
    const stdout = new Excerpt(outputLimit);
    const output = new Excerpt(Math.min(outputLimit, _text_js__WEBPACK_IMPORTED_MODULE_1__/* .MIB */ .D6));
    child.stdout.on('data', (chunk) => {
        stdout.add(chunk);
        output.add(chunk);
    });
    child.stderr.on('data', (chunk) => {
        output.add(chunk);
    });
    const error = await ending(child, signal);
    return {
        ok: !error && child.exitCode === 0,
        status: child.exitCode,
        stdout: stdout.bytes(),
        output: error?.message ?? output.bytes().toString(),
    };
}


/***/ }),

/***/ 33117:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   B: () => (/* binding */ prepareEncryption),
/* harmony export */   s: () => (/* binding */ ENCRYPTED_FINDINGS)
/* harmony export */ });
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(51455);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var _corpus_archive_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(15821);
/* harmony import */ var _host_errors_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(28758);
/* harmony import */ var _out_folder_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(7652);





const ENCRYPTED_FINDINGS = 'findings.tar.gz.age';
/** Checks the keys now, so that a mistyped one does not cost a night's findings. */
async function prepareEncryption(keys) {
    const { Encrypter } = await __webpack_require__.e(/* import() */ 662).then(__webpack_require__.bind(__webpack_require__, 86662));
    const encrypter = new Encrypter();
    for (const key of keys) {
        try {
            encrypter.addRecipient(key);
        }
        catch {
            throw new _host_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .LeveretError */ .o9(`encrypt-to: ${key} is not a valid age public key. Copy it again from "age-keygen -y".`);
        }
    }
    return async (out, findings) => {
        await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_0__.writeFile)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(out, ENCRYPTED_FINDINGS), await encrypter.encrypt(await (0,_corpus_archive_js__WEBPACK_IMPORTED_MODULE_2__/* .packTar */ .nG)(findings.flatMap(_out_folder_js__WEBPACK_IMPORTED_MODULE_4__/* .findingFiles */ .HN))));
    };
}


/***/ }),

/***/ 72895:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   e: () => (/* binding */ hexDump)
/* harmony export */ });
const ROW = 16;
/** `paint` may colour the two spellings of the byte at an offset. */
function hexDump(bytes, limit = Infinity, paint = (text) => text) {
    if (bytes.length === 0)
        return '(empty)';
    const rows = [];
    const end = Math.min(bytes.length, limit);
    for (let start = 0; start < end; start += ROW) {
        const row = [...bytes.subarray(start, Math.min(end, start + ROW))];
        const hex = row.map((byte, index) => paint(byte.toString(16).padStart(2, '0'), start + index)).join(' ');
        const text = row
            .map((byte, index) => paint(byte >= 0x20 && byte < 0x7f ? String.fromCharCode(byte) : '.', start + index))
            .join('');
        rows.push(`${start.toString(16).padStart(8, '0')}  ${hex}${'   '.repeat(ROW - row.length)}  |${text}|`);
    }
    return [...rows, ...(end < bytes.length ? [`... and ${String(bytes.length - end)} more bytes`] : [])].join('\n');
}


/***/ }),

/***/ 98943:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   q: () => (/* binding */ renderJobSummary)
/* harmony export */ });
/* harmony import */ var _host_log_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(71223);
/* harmony import */ var _markdown_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(57164);
/* harmony import */ var _summary_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(54489);
// The page that a reviewer reads: the verdict and why, the findings, then the targets.



/** Within the limit of a comment, and so far within that of a job summary. */
const PAGE_LIMIT = 60_000;
const SHOWN_FRAMES = 6;
const SHOWN_RUNS = 8;
const VERDICTS = { pass: '✅ Leveret: pass', fail: '❌ Leveret: fail', error: '⚠️ Leveret: error' };
function findingSection(finding, provenance) {
    const { id, type, location, severity, frames, notes, ignored, issue, reproduce, targets } = finding;
    const facts = [
        (0,_summary_js__WEBPACK_IMPORTED_MODULE_1__/* .repeatRate */ .mY)(finding),
        severity,
        (0,_markdown_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(id),
        `in ${targets
            .slice(0, 5)
            .map((name) => (0,_markdown_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(name))
            .join(', ')}`,
        ...(issue ? [`[issue](${encodeURI(issue)})`] : []),
    ];
    return [
        `### ${(0,_markdown_js__WEBPACK_IMPORTED_MODULE_0__/* .inert */ .tJ)(type)}${location ? ` in ${(0,_markdown_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(location.function)}` : ''}`,
        [
            facts.join(' · '),
            ...[finding.message, ...notes, ...(ignored ? [`Ignored: ${ignored}`] : [])].map((note) => (0,_markdown_js__WEBPACK_IMPORTED_MODULE_0__/* .inert */ .tJ)(note)),
        ].join('  \n'),
        (0,_markdown_js__WEBPACK_IMPORTED_MODULE_0__/* .stackList */ .xD)(frames.slice(0, SHOWN_FRAMES), provenance),
        reproduce && reproduce.length < 4000 ? (0,_markdown_js__WEBPACK_IMPORTED_MODULE_0__/* .fenced */ .OF)(reproduce, 'sh') : '',
    ]
        .filter(Boolean)
        .join('\n\n');
}
function changeSection({ lines, reached, unreached }) {
    if (lines === 0)
        return ['No changed line is compiled into a target.'];
    const ranges = (0,_summary_js__WEBPACK_IMPORTED_MODULE_1__/* .lineRanges */ .nV)(unreached);
    const listed = [
        ...ranges.slice(0, 20).map((range) => `- ${(0,_markdown_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(range)}`),
        ...(ranges.length > 20 ? [`- and ${(0,_host_log_js__WEBPACK_IMPORTED_MODULE_2__/* .plural */ .LS)(ranges.length - 20, 'more file')}`] : []),
    ];
    return [
        `The fuzzer reached **${(0,_host_log_js__WEBPACK_IMPORTED_MODULE_2__/* .grouped */ .zD)(reached)} of ${(0,_host_log_js__WEBPACK_IMPORTED_MODULE_2__/* .plural */ .LS)(lines, 'changed line')}** that are compiled into a target.${ranges.length > 0 ? ' Not reached:' : ''}`,
        listed.join('\n'),
    ];
}
function trendSection(targets) {
    const rows = targets
        .filter(({ history }) => history.length > 1)
        .map(({ name, history }) => [
        name,
        ...['edges', 'corpus', 'findings'].map((field) => history
            .slice(-SHOWN_RUNS)
            .map((run) => (0,_host_log_js__WEBPACK_IMPORTED_MODULE_2__/* .grouped */ .zD)(run[field]))
            .join(' → ')),
    ]);
    const stalled = targets.filter((target) => target.stalled).map(({ name }) => (0,_markdown_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(name));
    if (rows.length === 0)
        return [];
    return [
        '### Trend over the last runs',
        (0,_markdown_js__WEBPACK_IMPORTED_MODULE_0__/* .table */ .tp)([['Target', 'Edges', 'Corpus', 'Open findings'], ...rows]),
        stalled.length > 0
            ? `No longer making progress: ${stalled.join(', ')}. New seeds, a dictionary or a wider harness may help.`
            : '',
    ];
}
function renderJobSummary(summary, provenance) {
    const lead = [`## ${VERDICTS[summary.verdict]}`, (0,_markdown_js__WEBPACK_IMPORTED_MODULE_0__/* .inert */ .tJ)(summary.reason)];
    const findings = summary.findings.map((finding) => findingSection(finding, provenance));
    const targets = summary.targets.slice(0, 100);
    const rest = [
        ...(summary.change?.base ? ['### The change', ...changeSection(summary.change)] : []),
        ...(targets.length > 0 ? ['### Targets', (0,_markdown_js__WEBPACK_IMPORTED_MODULE_0__/* .table */ .tp)((0,_summary_js__WEBPACK_IMPORTED_MODULE_1__/* .targetTable */ .iY)(targets)), ...trendSection(targets.slice(0, 50))] : []),
        ...(summary.warnings.length > 0
            ? [
                '### Warnings',
                summary.warnings
                    .slice(0, 20)
                    .map((warning) => `- ${(0,_markdown_js__WEBPACK_IMPORTED_MODULE_0__/* .inert */ .tJ)(warning, 500)}`)
                    .join('\n'),
            ]
            : []),
    ];
    let room = PAGE_LIMIT - [...lead, ...rest].join('\n\n').length;
    const shown = findings.filter((section) => (room -= section.length + 2) > 200);
    const omitted = shown.length < findings.length
        ? [`And ${(0,_host_log_js__WEBPACK_IMPORTED_MODULE_2__/* .plural */ .LS)(findings.length - shown.length, 'more finding')}, in summary.json.`]
        : [];
    return `${[...lead, ...shown, ...omitted, ...rest].filter(Boolean).join('\n\n').slice(0, PAGE_LIMIT)}\n`;
}


/***/ }),

/***/ 57164:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   OF: () => (/* binding */ fenced),
/* harmony export */   aY: () => (/* binding */ code),
/* harmony export */   tJ: () => (/* binding */ inert),
/* harmony export */   tp: () => (/* binding */ table),
/* harmony export */   xD: () => (/* binding */ stackList)
/* harmony export */ });
/* harmony import */ var _host_log_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(71223);
/* harmony import */ var _triage_finding_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9354);
// Markdown in which text from a target stays text: no markup, no HTML, no mention and no reference.


const ZERO_WIDTH = '\u200b';
function oneLine(text, limit) {
    const line = (0,_host_log_js__WEBPACK_IMPORTED_MODULE_1__/* .printable */ .g$)(text).replace(/\s+/g, ' ');
    return line.length > limit ? `${line.slice(0, limit)}…` : line;
}
function inert(text, limit = 1000) {
    return oneLine(text, limit)
        .replace(/[\\`*[\]|~$]|(?<![\p{L}\p{N}])_|_(?![\p{L}\p{N}])/gu, '\\$&')
        .replace(/[@#]|:(?=\/\/)|\bwww(?=\.)|\bGH(?=-\d)|[!%&](?=\w)/gi, `$&${ZERO_WIDTH}`)
        .replace(/^[-+=/]|^\d+(?=[.)])/, `${ZERO_WIDTH}$&`)
        .replace(/[&<>]/g, (char) => ({ '&': '&amp;', '<': '&lt;' })[char] ?? '&gt;');
}
function code(text, limit = 200) {
    return `\`${oneLine(text, limit).replaceAll('`', "'") || ' '}\``;
}
/** No line inside can close the fence, nor start with a slash, which GitLab could take for a quick action. */
function fenced(text, language = 'text') {
    const content = (0,_host_log_js__WEBPACK_IMPORTED_MODULE_1__/* .printable */ .g$)(text).trimEnd();
    const body = language === 'sh' ? content : content.replace(/`(?=``)|~(?=~~)/g, `$&${ZERO_WIDTH}`).replace(/^\//gm, ' /');
    const fence = '`'.repeat(Math.max(2, ...(body.match(/`+/g) ?? []).map(({ length }) => length)) + 1);
    return `${fence}${language}\n${body}\n${fence}`;
}
function permalink({ file, line }, { blobUrl, commit }) {
    if (!blobUrl || !commit || line === 0 || /^(\/|\.\.)/.test(file) || file.length > 500)
        return undefined;
    const path = file
        .split('/')
        .map((part) => encodeURIComponent(part).replace(/[()]/g, (char) => (char === '(' ? '%28' : '%29')));
    return `${blobUrl}/${commit}/${path.join('/')}#L${String(line)}`;
}
function stackList(frames, provenance) {
    return frames
        .map((frame, index) => {
        const [place, link] = [code((0,_triage_finding_js__WEBPACK_IMPORTED_MODULE_0__/* .describeLocation */ .lR)(frame)), permalink(frame, provenance)];
        return `${String(index + 1)}. ${code(frame.function)} at ${link ? `[${place}](${link})` : place}`;
    })
        .join('\n');
}
function table([header = [], ...rows]) {
    return [header, header.map(() => '---'), ...rows.map((row) => row.map((cell) => inert(cell, 300)))]
        .map((cells) => `| ${cells.join(' | ')} |`)
        .join('\n');
}


/***/ }),

/***/ 70265:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   I$: () => (/* binding */ htmlTable),
/* harmony export */   MY: () => (/* binding */ page),
/* harmony export */   PT: () => (/* binding */ markup)
/* harmony export */ });
/* unused harmony export Markup */
/* harmony import */ var _host_log_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(71223);

/** Markup that has been escaped already. */
class Markup {
    text;
    constructor(text) {
        this.text = text;
    }
}
function render(part) {
    if (part instanceof Markup)
        return part.text;
    if (Array.isArray(part))
        return part.map(render).join('');
    if (part === undefined || part === false)
        return '';
    // XML has no way to write the last two characters of the plane.
    return (0,_host_log_js__WEBPACK_IMPORTED_MODULE_0__/* .printable */ .g$)(String(part))
        .replace(/[\ufffe\uffff]/g, '?')
        .replace(/[&<>"']/g, (char) => `&#${String(char.charCodeAt(0))};`);
}
/** A template for HTML or XML in which every value is escaped, unless it is the result of another. */
function markup(literals, ...parts) {
    return new Markup(literals.map((literal, index) => literal + render(parts[index])).join(''));
}
const STYLE = new Markup(`
:root { color-scheme: light dark; --text: #1f2328; --dim: #59636e; --back: #fff; --panel: #f6f8fa; --line: #d1d9e0;
  --good: #1a7f37; --bad: #cf222e; --warn: #9a6700; --accent: #0969da; --hit: #dafbe1; --missed: #ffebe9; }
@media (prefers-color-scheme: dark) { :root { --text: #e6edf3; --dim: #9198a1; --back: #0d1117; --panel: #151b23;
  --line: #3d444d; --good: #3fb950; --bad: #ff7b72; --warn: #d29922; --accent: #4493f8; --hit: #12261e; --missed: #3c1618; } }
body { font: 15px/1.5 system-ui, sans-serif; color: var(--text); background: var(--back); max-width: 62rem; margin: 2rem auto; padding: 0 1rem; overflow-wrap: anywhere; }
h1 { margin-bottom: 0; } h2 { margin-top: 2rem; border-bottom: 1px solid var(--line); } h3 { margin: 0; }
a { color: var(--accent); } .pass { color: var(--good); } .fail { color: var(--bad); } .error { color: var(--warn); } .dim { color: var(--dim); }
section { border: 1px solid var(--line); border-radius: 6px; padding: 1rem; margin: 1rem 0; }
pre { background: var(--panel); padding: .75rem; border-radius: 6px; overflow-x: auto; } pre, code { font: 13px/1.45 ui-monospace, monospace; }
table { border-collapse: collapse; width: 100%; } th, td { padding: .25rem .6rem; text-align: left; border-bottom: 1px solid var(--line); }
th, .number { white-space: nowrap; } .number { text-align: right; font-variant-numeric: tabular-nums; }
.pair { display: flex; flex-wrap: wrap; gap: 1rem; align-items: flex-start; } .pair > * { flex: 1 1 24rem; min-width: 0; }
svg text { fill: var(--dim); font-size: 12px; } svg line { stroke: var(--line); } svg polyline { fill: none; stroke: var(--accent); stroke-width: 2; }
pre span { display: block; } .hit { background: var(--hit); } .missed { background: var(--missed); }
`);
/** A page that needs nothing else, and can run no script. */
function page(title, body) {
    return markup `<!doctype html>
<html lang="en"><head><meta charset="utf-8"><meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
<title>${title}</title><style>${STYLE}</style></head><body>${body}</body></html>
`.text;
}
/** The first row is the header. Columns that hold numbers are set flush right. */
function htmlTable([header = [], ...rows]) {
    const numeric = header.map((_, column) => rows.every((row) => typeof row[column] === 'string' && /^[\d-][\d,.%/→ s()]*$/.test(row[column])));
    const style = (column) => (numeric[column] ? 'number' : '');
    return markup `<table><tr>${header.map((cell, column) => markup `<th class="${style(column)}">${cell}</th>`)}</tr>
${rows.map((row) => markup `<tr>${row.map((cell, column) => markup `<td class="${style(column)}">${cell}</td>`)}</tr>\n`)}</table>`;
}


/***/ }),

/***/ 7652:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  JL: () => (/* binding */ REPORT_FILES),
  HN: () => (/* binding */ findingFiles),
  OU: () => (/* binding */ prepareOutFolder),
  Qy: () => (/* binding */ writeFindings),
  Li: () => (/* binding */ writeReports)
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./build/js/host/errors.js
var errors = __webpack_require__(28758);
// EXTERNAL MODULE: ./build/js/host/files.js
var files = __webpack_require__(51590);
// EXTERNAL MODULE: ./build/js/triage/finding.js
var triage_finding = __webpack_require__(9354);
// EXTERNAL MODULE: ./build/js/host/log.js
var log = __webpack_require__(71223);
// EXTERNAL MODULE: ./build/js/report/hex-dump.js
var hex_dump = __webpack_require__(72895);
// EXTERNAL MODULE: ./build/js/report/markup.js
var markup = __webpack_require__(70265);
// EXTERNAL MODULE: ./build/js/report/summary.js
var report_summary = __webpack_require__(54489);
;// CONCATENATED MODULE: ./build/js/report/html.js





function coverageChart({ timeline, name }) {
    const [width, height, left, bottom, top] = [480, 220, 56, 24, 12];
    const longest = Math.max(0.1, timeline.at(-1)?.seconds ?? 0);
    const most = Math.max(1, ...timeline.map(({ edges }) => edges));
    const y = (edges) => top + (height - bottom - top) * (1 - edges / most);
    const points = [{ seconds: 0, edges: 0 }, ...timeline].map(({ seconds, edges }) => `${(left + ((width - left - 8) * seconds) / longest).toFixed(1)},${y(edges).toFixed(1)}`);
    const rules = [0, most / 2, most].map((edges) => (0,markup/* markup */.PT) `<line x1="${left}" x2="${width - 8}" y1="${y(edges)}" y2="${y(edges)}"/><text x="${left - 6}" y="${y(edges) + 4}" text-anchor="end">${(0,log/* grouped */.zD)(edges)}</text>`);
    return (0,markup/* markup */.PT) `<svg viewBox="0 0 ${width} ${height}" role="img" aria-label="Edges of ${name} over time">${rules}<polyline points="${points.join(' ')}"/>
<text x="${left}" y="${height - 6}">edges over time</text><text x="${width - 8}" y="${height - 6}" text-anchor="end">${longest.toFixed(1)} s</text></svg>`;
}
function targetSection(target) {
    const total = target.stages.reduce((sum, { ms }) => sum + ms, 0) || 1;
    const stages = [...target.stages]
        .sort((one, other) => other.ms - one.ms)
        .map(({ name, ms, executions, finds }) => [
        name,
        `${((100 * ms) / total).toFixed(0)}%`,
        (0,log/* grouped */.zD)(executions),
        (0,log/* grouped */.zD)(finds),
    ]);
    return (0,markup/* markup */.PT) `<section><h3>${target.name}</h3><div class="pair">${coverageChart(target)}${(0,markup/* htmlTable */.I$)([['Stage', 'Time', 'Executions', 'Finds'], ...stages])}</div></section>`;
}
function findingSection(finding, full) {
    return (0,markup/* markup */.PT) `<section><h3 class="${finding.fails ? 'fail' : ''}">${(0,triage_finding/* headline */.Pl)(finding)}</h3>
<p class="dim">${[(0,report_summary/* repeatRate */.mY)(finding), finding.severity, finding.id, ...finding.targets].join(' · ')}</p>
<p>${finding.message}</p>${finding.notes.map((note) => (0,markup/* markup */.PT) `<p>${note}</p>`)}
${finding.frames.length > 0 && (0,markup/* markup */.PT) `<ol>${finding.frames.slice(0, 12).map((frame) => (0,markup/* markup */.PT) `<li><code>${frame.function}</code> <span class="dim">${(0,triage_finding/* describeLocation */.lR)(frame)}</span></li>`)}</ol>`}
${finding.reproduce && (0,markup/* markup */.PT) `<pre>${finding.reproduce}</pre>`}
${full && (0,markup/* markup */.PT) `<pre>${(0,hex_dump/* hexDump */.e)(full.minimized, 512)}</pre><details><summary>Report</summary><pre>${full.report}</pre></details>`}</section>`;
}
/** `details` are the findings whose inputs and reports may be shown. */
function renderHtml(summary, details) {
    const { verdict, reason, findings, targets, change, warnings } = summary;
    const list = (items) => (0,markup/* markup */.PT) `<ul>${items.map((item) => (0,markup/* markup */.PT) `<li>${item}</li>`)}</ul>`;
    return (0,markup/* page */.MY)(`Leveret: ${verdict}`, (0,markup/* markup */.PT) `<h1>Leveret: <span class="${verdict}">${verdict}</span></h1><p>${reason}</p>
${findings.length > 0 &&
        (0,markup/* markup */.PT) `<h2>Findings</h2>${findings.map((finding) => findingSection(finding, details.find(({ id }) => id === finding.id)))}`}
${change?.base && (0,markup/* markup */.PT) `<h2>The change</h2><p>Reached ${change.reached} of ${change.lines} changed lines.${change.unreached.length > 0 && ' Not reached:'}</p>${list((0,report_summary/* lineRanges */.nV)(change.unreached))}`}
${targets.length > 0 && (0,markup/* markup */.PT) `<h2>Targets</h2>${(0,markup/* htmlTable */.I$)((0,report_summary/* targetTable */.iY)(targets))}${targets.filter(({ timeline }) => timeline.length > 0).map(targetSection)}`}
${warnings.length > 0 && (0,markup/* markup */.PT) `<h2>Warnings</h2>${list(warnings)}`}`);
}

// EXTERNAL MODULE: ./build/js/report/job-summary.js
var job_summary = __webpack_require__(98943);
;// CONCATENATED MODULE: ./build/js/report/junit.js




/** A test case for each target and for each finding. One that does not fail the run is skipped. */
function renderJunit({ verdict, reason, targets, findings }) {
    const targetCases = targets.map(({ name, seconds, executions, error }) => {
        const body = error
            ? (0,markup/* markup */.PT) `<error message="${error}"/>`
            : (0,markup/* markup */.PT) `<system-out>${(0,log/* grouped */.zD)(executions)} executions</system-out>`;
        return (0,markup/* markup */.PT) `    <testcase classname="leveret" name="${name}" time="${seconds.toFixed(3)}">${body}</testcase>\n`;
    });
    const findingCases = findings.map((finding) => {
        const detail = [
            finding.message,
            ...finding.frames.map((frame) => `${frame.function} ${(0,triage_finding/* describeLocation */.lR)(frame)}`),
            finding.reproduce ?? '',
        ].join('\n');
        const body = finding.fails
            ? (0,markup/* markup */.PT) `<failure type="${finding.type}" message="${(0,triage_finding/* headline */.Pl)(finding)}">${detail}</failure>`
            : (0,markup/* markup */.PT) `<skipped message="${finding.ignored ?? (0,report_summary/* repeatRate */.mY)(finding)}"/>`;
        // GitLab drops cases whose names are equal.
        return (0,markup/* markup */.PT) `    <testcase classname="leveret.findings" name="${(0,triage_finding/* headline */.Pl)(finding)} ${finding.id}">${body}</testcase>\n`;
    });
    const runCases = verdict === 'error'
        ? [(0,markup/* markup */.PT) `    <testcase classname="leveret" name="the run"><error message="${reason}"/></testcase>\n`]
        : [];
    const cases = [...targetCases, ...findingCases, ...runCases];
    const failures = findings.filter(({ fails }) => fails).length;
    const counts = (0,markup/* markup */.PT) `tests="${cases.length}" failures="${failures}" errors="${runCases.length + targets.filter(({ error }) => error).length}"`;
    return (0,markup/* markup */.PT) `<?xml version="1.0" encoding="UTF-8"?>
<testsuites name="leveret" ${counts}>
  <testsuite name="leveret" ${counts} skipped="${findings.length - failures}">
${cases}  </testsuite>
</testsuites>
`.text;
}

// EXTERNAL MODULE: ./build/js/report/sarif.js
var sarif = __webpack_require__(42368);
;// CONCATENATED MODULE: ./build/js/report/out-folder.js
// What a run leaves in --out. The folder may be the user's own, so only files of our making are replaced.









const REPORT_FILES = {
    summary: 'summary.json',
    markdown: 'summary.md',
    sarif: 'results.sarif',
    junit: 'junit.xml',
    html: 'report.html',
};
/** Fails before any work is done if the results could not be kept. */
function prepareOutFolder(out, forNewReports = true) {
    try {
        (0,external_node_fs_.mkdirSync)(out, { recursive: true });
        const probe = (0,external_node_path_.join)(out, `.probe-${(0,files/* uniqueSuffix */.v_)()}`);
        (0,external_node_fs_.writeFileSync)(probe, '.');
        (0,external_node_fs_.rmSync)(probe);
        for (const name of forNewReports ? Object.values(REPORT_FILES) : [])
            (0,external_node_fs_.rmSync)((0,external_node_path_.join)(out, name), { force: true });
        if ((0,external_node_path_.basename)((0,external_node_path_.dirname)(out)) === '.leveret' && !(0,external_node_fs_.existsSync)((0,external_node_path_.join)((0,external_node_path_.dirname)(out), '.gitignore')))
            (0,external_node_fs_.writeFileSync)((0,external_node_path_.join)((0,external_node_path_.dirname)(out), '.gitignore'), '*\n');
    }
    catch (error) {
        throw new errors/* LeveretError */.o9(`Cannot write results to ${out}: ${(0,errors/* describeError */.Uc)(error)}`);
    }
}
/** A finding's files, by their path below --out. */
function findingFiles(finding) {
    const record = `${JSON.stringify({ schema: 1, ...triage_finding/* FindingRecord */.fw.parse(finding) }, null, 2)}\n`;
    const files = {
        input: finding.input,
        minimized: finding.minimized,
        'report.txt': Buffer.from(finding.report),
        'finding.json': Buffer.from(record),
    };
    return Object.entries(files).map(([name, data]) => [`findings/${finding.id}/${name}`, data]);
}
/** An earlier run's findings move to `earlier-findings`: they may be the only copy of their inputs. */
function writeFindings(out, findings) {
    const folder = (0,external_node_path_.join)(out, 'findings');
    const earlier = ((0,files/* isFolder */.lQ)(folder) ? (0,external_node_fs_.readdirSync)(folder) : []).filter((name) => triage_finding/* FINDING_ID */.GB.test(name) && !findings.some(({ id }) => id === name));
    for (const id of earlier) {
        (0,external_node_fs_.mkdirSync)((0,external_node_path_.join)(out, 'earlier-findings'), { recursive: true });
        (0,external_node_fs_.rmSync)((0,external_node_path_.join)(out, 'earlier-findings', id), { recursive: true, force: true });
        (0,external_node_fs_.renameSync)((0,external_node_path_.join)(folder, id), (0,external_node_path_.join)(out, 'earlier-findings', id));
    }
    for (const [path, data] of findings.flatMap(findingFiles)) {
        (0,external_node_fs_.mkdirSync)((0,external_node_path_.dirname)((0,external_node_path_.join)(out, path)), { recursive: true });
        (0,external_node_fs_.writeFileSync)((0,external_node_path_.join)(out, path), data);
    }
}
function writeReports(out, summary, details, provenance) {
    (0,external_node_fs_.mkdirSync)(out, { recursive: true });
    (0,external_node_fs_.writeFileSync)((0,external_node_path_.join)(out, REPORT_FILES.summary), `${JSON.stringify(summary, null, 2)}\n`);
    (0,external_node_fs_.writeFileSync)((0,external_node_path_.join)(out, REPORT_FILES.markdown), (0,job_summary/* renderJobSummary */.q)(summary, provenance));
    (0,external_node_fs_.writeFileSync)((0,external_node_path_.join)(out, REPORT_FILES.sarif), (0,sarif/* renderSarif */.W)(summary));
    (0,external_node_fs_.writeFileSync)((0,external_node_path_.join)(out, REPORT_FILES.junit), renderJunit(summary));
    (0,external_node_fs_.writeFileSync)((0,external_node_path_.join)(out, REPORT_FILES.html), renderHtml(summary, details));
}


/***/ }),

/***/ 42368:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   W: () => (/* binding */ renderSarif),
/* harmony export */   _: () => (/* binding */ blamedLine)
/* harmony export */ });
/* harmony import */ var _triage_finding_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9354);

const SECURITY_SEVERITY = { critical: '9.5', high: '8.0', medium: '5.5', low: '2.5' };
const inRepository = ({ file, line }) => line > 0 && !/^(\/|\.\.)/.test(file);
/** Brackets make links and braces make placeholders in a SARIF message. */
const message = (text) => ({
    text: text.replace(/[\\[\]]/g, '\\$&').replace(/[{}]/g, '$&$&'),
});
function locate({ file, line }) {
    return {
        physicalLocation: {
            artifactLocation: { uri: file.split('/').map(encodeURIComponent).join('/') },
            region: { startLine: line },
        },
    };
}
/** The line of the repository to point at. */
function blamedLine({ location, frames }) {
    return [...(location ? [location] : []), ...frames].find(inRepository);
}
function rule(type, severity) {
    const text = `Fuzzing found an input that causes: ${type}.`;
    return {
        id: type,
        name: type.replace(/(?:^|-)(\w)/g, (_, letter) => letter.toUpperCase()),
        shortDescription: { text: type },
        fullDescription: { text },
        help: { text: `${text} The run's results hold the input, and "leveret repro" replays it.` },
        properties: {
            tags: ['security', 'fuzzing'],
            precision: 'very-high',
            'security-severity': SECURITY_SEVERITY[severity],
        },
    };
}
function result(finding, ruleIndex) {
    const stack = finding.frames
        .filter(inRepository)
        .map((frame) => ({ location: { ...locate(frame), message: message(frame.function) } }));
    return {
        ruleId: finding.type,
        ruleIndex,
        level: finding.status === 'flaky' ? 'note' : finding.fails ? 'error' : 'warning',
        message: message(`${(0,_triage_finding_js__WEBPACK_IMPORTED_MODULE_0__/* .headline */ .Pl)(finding)}: ${finding.message} (finding ${finding.id}, ${finding.status})`),
        // GitHub drops a result that has no location.
        locations: [locate(blamedLine(finding) ?? { file: 'leveret.yml', line: 1 })],
        partialFingerprints: { primaryLocationLineHash: `${finding.id}:1`, 'leveretId/v1': finding.id },
        ...(stack.length > 0 && { stacks: [{ frames: stack }] }),
        ...(finding.ignored && { suppressions: [{ kind: 'external', justification: finding.ignored }] }),
    };
}
function renderSarif({ findings, verdict }) {
    const types = [...new Set(findings.map(({ type }) => type))];
    const rules = types.map((type) => rule(type, findings.find((finding) => finding.type === type)?.severity ?? 'medium'));
    const run = {
        tool: { driver: { name: 'Leveret', rules } },
        invocations: [{ executionSuccessful: verdict !== 'error' }],
        results: findings.map((finding) => result(finding, types.indexOf(finding.type))),
    };
    return `${JSON.stringify({ $schema: 'https://json.schemastore.org/sarif-2.1.0.json', version: '2.1.0', runs: [run] }, null, 2)}\n`;
}


/***/ }),

/***/ 73163:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Rn: () => (/* binding */ statusScreen),
/* harmony export */   nD: () => (/* binding */ stabilityOf),
/* harmony export */   yD: () => (/* binding */ occasionalLines)
/* harmony export */ });
/* harmony import */ var _host_log_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(71223);
/* harmony import */ var _terminal_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(21349);


function stabilityOf({ edges, unstableEdges }) {
    return edges > 0 ? Math.max(0, 1 - unstableEdges / edges) : 1;
}
function clock(ms) {
    const seconds = Math.floor(ms / 1000);
    const [hours, minutes] = [Math.floor(seconds / 3600), Math.floor(seconds / 60) % 60];
    return `${hours > 0 ? `${String(hours)}:${String(minutes).padStart(2, '0')}` : String(minutes)}:${String(seconds % 60).padStart(2, '0')}`;
}
const speed = ({ statistics, fuzzedMs }) => `${(0,_host_log_js__WEBPACK_IMPORTED_MODULE_1__/* .grouped */ .zD)((1000 * statistics.executions) / Math.max(1, fuzzedMs))}/s`;
const time = ({ elapsedMs, totalMs }) => clock(elapsedMs) + (Number.isFinite(totalMs) ? ` of ${clock(totalMs)}` : '');
function statusLine(progress) {
    const { executions, edges, entries } = progress.statistics;
    return `[${time(progress)}] ${progress.target}: ${(0,_host_log_js__WEBPACK_IMPORTED_MODULE_1__/* .plural */ .LS)(executions, 'execution')} (${speed(progress)}), ${(0,_host_log_js__WEBPACK_IMPORTED_MODULE_1__/* .plural */ .LS)(edges, 'edge')}, corpus ${(0,_host_log_js__WEBPACK_IMPORTED_MODULE_1__/* .grouped */ .zD)(entries)}, ${(0,_host_log_js__WEBPACK_IMPORTED_MODULE_1__/* .plural */ .LS)(progress.findings, 'finding')}`;
}
/** No line is as long as `width`, so none wraps. Two columns where there is room. */
function statusScreen(progress, width, height) {
    const { statistics } = progress;
    const facts = (0,_terminal_js__WEBPACK_IMPORTED_MODULE_0__/* .columns */ .Y)([
        ['executions', (0,_host_log_js__WEBPACK_IMPORTED_MODULE_1__/* .grouped */ .zD)(statistics.executions)],
        ['speed', speed(progress)],
        ['edges', (0,_host_log_js__WEBPACK_IMPORTED_MODULE_1__/* .grouped */ .zD)(statistics.edges)],
        ['corpus', (0,_host_log_js__WEBPACK_IMPORTED_MODULE_1__/* .grouped */ .zD)(statistics.entries)],
        ['favoured', (0,_host_log_js__WEBPACK_IMPORTED_MODULE_1__/* .grouped */ .zD)(statistics.favoured)],
        ['stability', `${(100 * stabilityOf(statistics)).toFixed(1)}%`],
        ['last find', statistics.msSinceLastFind === undefined ? 'none yet' : `${clock(statistics.msSinceLastFind)} ago`],
        ['findings', (0,_host_log_js__WEBPACK_IMPORTED_MODULE_1__/* .grouped */ .zD)(progress.findings)],
    ]);
    const total = statistics.stages.reduce((sum, { ms }) => sum + ms, 0) || 1;
    const ranked = [...statistics.stages].sort((one, other) => other.ms - one.ms);
    const stages = (0,_terminal_js__WEBPACK_IMPORTED_MODULE_0__/* .columns */ .Y)([
        ['stage', 'time', 'finds'],
        ...ranked.map(({ name, ms, finds }) => [name, `${((100 * ms) / total).toFixed(0)}%`, (0,_host_log_js__WEBPACK_IMPORTED_MODULE_1__/* .grouped */ .zD)(finds)]),
    ]);
    const gutter = (facts[0]?.length ?? 0) + 6;
    const body = gutter + (stages[0]?.length ?? 0) + 2 < width
        ? Array.from({ length: Math.max(facts.length, stages.length) }, (_, row) => (facts[row] ?? '').padEnd(gutter) + (stages[row] ?? ''))
        : [...facts, '', ...stages];
    const title = `${time(progress)}  ${progress.target.replace(/[^ -~]/g, '?')}`;
    return [title, ...body.map((line) => `  ${line}`)]
        .slice(0, Math.max(1, height - 1))
        .map((line) => line.slice(0, Math.max(1, width - 1)).trimEnd());
}
/** Says where a run is now and then: soon at first, and more rarely the longer it goes on. */
function occasionalLines(print) {
    let dueMs = 1000;
    return (progress) => {
        if (!progress || progress.elapsedMs < dueMs || progress.statistics.executions === 0)
            return;
        dueMs = progress.elapsedMs + Math.min(60_000, Math.max(2000, progress.elapsedMs / 2));
        print(statusLine(progress));
    };
}


/***/ }),

/***/ 54489:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   E$: () => (/* binding */ redact),
/* harmony export */   N5: () => (/* binding */ errorSummary),
/* harmony export */   iY: () => (/* binding */ targetTable),
/* harmony export */   mY: () => (/* binding */ repeatRate),
/* harmony export */   nV: () => (/* binding */ lineRanges),
/* harmony export */   uc: () => (/* binding */ EXIT_STATUS)
/* harmony export */ });
/* harmony import */ var _host_log_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(71223);

const EXIT_STATUS = { pass: 0, fail: 1, error: 2 };
function errorSummary(reason) {
    return { schema: 1, verdict: 'error', reason, targets: [], findings: [], warnings: [] };
}
/** What the public may know of a finding: that there is one. */
function redact(finding) {
    const { id, type, severity, status, targets, replays, build, ignored } = finding;
    return {
        id,
        type,
        severity,
        status,
        targets,
        replays,
        build,
        ignored,
        frames: [],
        allocated: [],
        freed: [],
        notes: [],
        message: 'details withheld, because disclosure is private',
    };
}
/** Consecutive lines as ranges, like `src/a.c:3-5, 9`. */
function lineRanges(lines) {
    const byFile = new Map();
    for (const { file, line } of lines) {
        const ranges = byFile.get(file) ?? [];
        const last = ranges.at(-1);
        if (last?.[1] === line - 1)
            last[1] = line;
        else
            ranges.push([line, line]);
        byFile.set(file, ranges);
    }
    return [...byFile].map(([file, ranges]) => `${file}:${ranges.map(([first, last]) => (first === last ? String(first) : `${String(first)}-${String(last)}`)).join(', ')}`);
}
function repeatRate({ status, replays }) {
    return status === 'flaky' ? `flaky, ${String(replays.repeated)} of ${String(replays.tried)} replays` : status;
}
/** The columns that every table of targets has. */
function targetTable(targets) {
    const row = ({ name, executions, seconds, edges, corpus, error, notes }) => [
        name,
        (0,_host_log_js__WEBPACK_IMPORTED_MODULE_0__/* .grouped */ .zD)(executions),
        seconds > 0 ? (0,_host_log_js__WEBPACK_IMPORTED_MODULE_0__/* .grouped */ .zD)(executions / seconds) : '-',
        (0,_host_log_js__WEBPACK_IMPORTED_MODULE_0__/* .grouped */ .zD)(edges),
        `${(0,_host_log_js__WEBPACK_IMPORTED_MODULE_0__/* .grouped */ .zD)(corpus.restored)} → ${(0,_host_log_js__WEBPACK_IMPORTED_MODULE_0__/* .grouped */ .zD)(corpus.saved)}`,
        [...(error ? [`failed: ${error}`] : []), ...notes].join('; '),
    ];
    return [['Target', 'Executions', 'Per second', 'Edges', 'Corpus', 'Notes'], ...targets.map(row)];
}


/***/ }),

/***/ 21349:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   S: () => (/* binding */ renderText),
/* harmony export */   Y: () => (/* binding */ columns)
/* harmony export */ });
/* harmony import */ var _host_log_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(71223);
/* harmony import */ var _triage_finding_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9354);
/* harmony import */ var _hex_dump_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(72895);
/* harmony import */ var _summary_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(54489);




const SHOWN_FRAMES = 8;
/** The first column is set flush left, and so are those named in `left`. */
function columns(rows, left = []) {
    const width = (column) => Math.max(...rows.map((row) => row[column]?.length ?? 0));
    return rows.map((row) => row
        .map((cell, column) => column === 0 || left.includes(column) ? cell.padEnd(width(column)) : cell.padStart(width(column)))
        .join('  ')
        .trimEnd());
}
function findingLines(finding, full) {
    const stack = (frames, label) => frames.map((frame) => `  ${label} ${frame.function}  ${(0,_triage_finding_js__WEBPACK_IMPORTED_MODULE_0__/* .describeLocation */ .lR)(frame)}`);
    return [
        '',
        `${(0,_triage_finding_js__WEBPACK_IMPORTED_MODULE_0__/* .headline */ .Pl)(finding)}  [${[(0,_summary_js__WEBPACK_IMPORTED_MODULE_1__/* .repeatRate */ .mY)(finding), finding.severity, finding.id].join(', ')}]`,
        ...[
            [finding.message, finding.access ?? []].flat().join('; '),
            ...finding.notes,
            ...(finding.ignored ? [`Ignored: ${finding.ignored}`] : []),
        ].map((line) => `  ${line}`),
        ...stack(finding.frames.slice(0, SHOWN_FRAMES), '  at'),
        ...stack(finding.freed.slice(0, 1), 'freed in'),
        ...stack(finding.allocated.slice(0, 1), 'allocated in'),
        ...(full
            ? [
                `  Minimised reproducer, ${(0,_host_log_js__WEBPACK_IMPORTED_MODULE_2__/* .plural */ .LS)(full.minimized.length, 'byte')}:`,
                (0,_hex_dump_js__WEBPACK_IMPORTED_MODULE_3__/* .hexDump */ .e)(full.minimized, 128).replace(/^/gm, '    '),
            ]
            : []),
        ...(finding.issue ? [`  Issue: ${finding.issue}`] : []),
        ...(finding.reproduce && finding.reproduce.length < 2000 ? [`  Reproduce: ${finding.reproduce}`] : []),
    ];
}
/** `details` are the findings whose inputs may be shown. */
function renderText({ verdict, reason, findings, targets, change }, details) {
    return [
        ...findings.flatMap((finding) => findingLines(finding, details.find(({ id }) => id === finding.id))),
        ...(targets.some(({ seconds, error }) => seconds > 0 || error) ? ['', ...columns((0,_summary_js__WEBPACK_IMPORTED_MODULE_1__/* .targetTable */ .iY)(targets), [5])] : []),
        ...(change?.lines
            ? [
                '',
                `Reached ${(0,_host_log_js__WEBPACK_IMPORTED_MODULE_2__/* .grouped */ .zD)(change.reached)} of ${(0,_host_log_js__WEBPACK_IMPORTED_MODULE_2__/* .plural */ .LS)(change.lines, 'changed line')}.`,
                ...(0,_summary_js__WEBPACK_IMPORTED_MODULE_1__/* .lineRanges */ .nV)(change.unreached)
                    .slice(0, 20)
                    .map((range) => `  not reached: ${range}`),
            ]
            : []),
        '',
        `${verdict.toUpperCase()}: ${reason}`,
    ].join('\n');
}


/***/ }),

/***/ 52253:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  C: () => (/* binding */ openStore)
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: external "node:url"
var external_node_url_ = __webpack_require__(73136);
// EXTERNAL MODULE: ./build/js/host/errors.js
var errors = __webpack_require__(28758);
// EXTERNAL MODULE: ./build/js/host/files.js
var files = __webpack_require__(51590);
// EXTERNAL MODULE: ./build/js/stores/snapshot.js
var stores_snapshot = __webpack_require__(81761);
;// CONCATENATED MODULE: ./build/js/stores/blob-store.js



const SUFFIX = '.tar.gz';
/** A target's name as one part of a key, whatever is in it. */
const encodeName = (name) => encodeURIComponent(name).replace(/^\.|[!'()*]/g, (char) => `%${char.charCodeAt(0).toString(16)}`);
const folderOf = (target) => `corpora/${encodeName(target)}/`;
const newKey = (prefix) => `${prefix}${new Date().toISOString().replace(/\W/g, '')}-${(0,files/* uniqueSuffix */.v_)()}${SUFFIX}`;
/**
 * Every save is a new file, and a restore merges all that there are. A writer removes only the files that it
 * has read, after its own is verified. So writers need no lock, and none can undo another's work.
 */
class BlobStore {
    blobs;
    confidential;
    log;
    shared = true;
    description;
    restored = new Set();
    refused = new Set();
    written = new Set();
    constructor(blobs, confidential, log) {
        this.blobs = blobs;
        this.confidential = confidential;
        this.log = log;
        this.description = blobs.description;
    }
    async targets() {
        return [...new Set((await this.archives('corpora/')).map((key) => decodeURIComponent(key.split('/')[1] ?? '')))];
    }
    async restore(target) {
        const snapshots = [];
        const read = [];
        // A file that vanishes has been replaced by one that the listing did not have yet.
        for (let vanished = true, round = 0; vanished && round < 5; round++) {
            vanished = false;
            for (const key of await this.archives(folderOf(target))) {
                if (read.includes(key) || [this.restored, this.refused, this.written].some((keys) => keys.has(key)))
                    continue;
                const archive = await this.blobs.get(key);
                vanished ||= !archive;
                try {
                    if (archive)
                        snapshots.push(await (0,stores_snapshot/* decodeSnapshot */.pH)(target, archive));
                    if (archive)
                        read.push(key);
                }
                catch (error) {
                    this.refused.add(key);
                    this.log.warn(`${key} in ${this.description} is refused and left as it is: ${(0,errors/* asClause */.eI)(error)}.`);
                }
            }
        }
        // Only now, since a file counts as restored only if its inputs reach the caller.
        for (const key of read)
            this.restored.add(key);
        return snapshots.length > 0 ? (0,stores_snapshot/* mergeSnapshots */.um)(snapshots) : undefined;
    }
    async save(target, snapshot, replaces) {
        const superseded = [...this.written, ...(replaces ? this.restored : [])].filter((key) => key.startsWith(folderOf(target)));
        this.written.add(await this.putVerified(folderOf(target), await (0,stores_snapshot/* encodeSnapshot */.hX)(target, snapshot)));
        for (const key of superseded) {
            // One that stays is merged again by the next run, which costs only time.
            await this.blobs.remove(key).catch(() => undefined);
            this.written.delete(key);
            this.restored.delete(key);
        }
    }
    checkpoint(target, snapshot) {
        return this.save(target, snapshot, false);
    }
    async offer(name, bundle) {
        await this.putVerified(`shards/${name}-`, bundle);
    }
    async collect() {
        const bundles = new Map();
        for (const key of await this.archives('shards/')) {
            const bundle = await this.blobs.get(key);
            if (bundle)
                bundles.set(key, bundle);
        }
        return bundles;
    }
    async discard(keys) {
        for (const key of keys)
            await this.blobs.remove(key);
    }
    async archives(prefix) {
        return (await this.blobs.list(prefix)).filter((key) => key.endsWith(SUFFIX)).sort();
    }
    async putVerified(prefix, archive) {
        for (let attempt = 1;; attempt++) {
            const key = newKey(prefix);
            await this.blobs.put(key, archive);
            // It can be gone already if another writer merged it in that instant, so once more tells which.
            if ((await this.blobs.get(key))?.equals(archive))
                return key;
            await this.blobs.remove(key).catch(() => undefined);
            if (attempt === 2)
                throw new Error('what was written did not read back the same');
        }
    }
}

// EXTERNAL MODULE: external "node:fs/promises"
var promises_ = __webpack_require__(51455);
;// CONCATENATED MODULE: ./build/js/stores/folder.js




function folderBlobs(root) {
    return {
        description: root,
        list: (prefix) => Promise.resolve((0,files/* isFolder */.lQ)((0,external_node_path_.join)(root, prefix)) ? (0,files/* listFiles */.CS)((0,external_node_path_.join)(root, prefix)).map((path) => (0,external_node_path_.relative)(root, path)) : []),
        get: (key) => (0,promises_.readFile)((0,external_node_path_.join)(root, key)).catch((error) => {
            if ((0,errors/* errorCode */.CA)(error) !== 'ENOENT')
                throw error;
            return undefined;
        }),
        put: (key, data) => (0,files/* writeAtomically */.vK)((0,external_node_path_.join)(root, key), data),
        remove: (key) => (0,promises_.rm)((0,external_node_path_.join)(root, key), { force: true }),
    };
}

// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(77598);
// EXTERNAL MODULE: ./node_modules/zod/v4/classic/schemas.js + 17 modules
var schemas = __webpack_require__(38816);
// EXTERNAL MODULE: ./build/js/host/environment.js
var environment = __webpack_require__(21628);
// EXTERNAL MODULE: ./build/js/host/http.js
var http = __webpack_require__(34301);
;// CONCATENATED MODULE: ./build/js/stores/s3.js





const Listing = schemas/* object */.Ikc({
    ListBucketResult: schemas/* object */.Ikc({
        Contents: schemas/* array */.YOg(schemas/* object */.Ikc({ Key: schemas/* string */.YjP() })).default([]),
        IsTruncated: schemas/* string */.YjP().optional(),
        NextContinuationToken: schemas/* string */.YjP().optional(),
    }),
});
/** A named endpoint gets path-style addresses, which every S3-compatible server understands. */
function bucketUrl(bucket, region, endpoint) {
    if (endpoint)
        return `${endpoint.replace(/\/+$/, '')}/${bucket}`;
    return bucket.includes('.')
        ? `https://s3.${region}.amazonaws.com/${bucket}`
        : `https://${bucket}.s3.${region}.amazonaws.com`;
}
function s3Blobs(location, env) {
    const [, bucket, folder = ''] = /^s3:\/\/([\w.-]+)(?:\/(.*?))?\/*$/i.exec(location) ?? [];
    if (!bucket)
        throw new errors/* LeveretError */.o9(`store: "${location}" is not a bucket. Write s3://BUCKET or s3://BUCKET/PREFIX.`);
    const region = (0,environment/* firstSet */.v)(env, 'AWS_REGION', 'AWS_DEFAULT_REGION') ?? 'us-east-1';
    const base = bucketUrl(bucket, region, (0,environment/* firstSet */.v)(env, 'AWS_ENDPOINT_URL_S3', 'AWS_ENDPOINT_URL'));
    const root = folder ? `${folder}/` : '';
    const [accessKeyId, secretAccessKey] = [(0,environment/* firstSet */.v)(env, 'AWS_ACCESS_KEY_ID'), (0,environment/* firstSet */.v)(env, 'AWS_SECRET_ACCESS_KEY')];
    const send = (0,http/* patientFetch */.U)({ timeoutMs: 300_000, firstRetryMs: 500 });
    async function request(method, address, body) {
        const headers = {
            'x-amz-content-sha256': (0,external_node_crypto_.createHash)('sha256')
                .update(body ?? '')
                .digest('hex'),
        };
        const { AwsV4Signer } = await __webpack_require__.e(/* import() */ 580).then(__webpack_require__.bind(__webpack_require__, 12580));
        // Without credentials, as in a fork's pull request, a public bucket can still be read.
        const signed = accessKeyId && secretAccessKey
            ? await new AwsV4Signer({
                url: address,
                method,
                headers,
                accessKeyId,
                secretAccessKey,
                region,
                service: 's3',
                sessionToken: (0,environment/* firstSet */.v)(env, 'AWS_SESSION_TOKEN') ?? '',
            }).sign()
            : { url: address, headers };
        const response = await send(signed.url, { method, headers: signed.headers, body: body ?? null });
        const code = response.ok ? undefined : /<Code>(\w+)</.exec(await response.text())?.[1];
        if (response.ok ||
            (response.status === 404 && method !== 'PUT' && code !== 'NoSuchBucket' && !address.includes('?')))
            return response;
        const mend = response.status === 403 ? "; check AWS_ACCESS_KEY_ID, AWS_SECRET_ACCESS_KEY and the bucket's policy" : '';
        throw new Error(`the bucket answered ${String(response.status)} ${code ?? ''}${mend}`);
    }
    const addressOf = (key) => `${base}/${(root + key).split('/').map(encodeURIComponent).join('/')}`;
    return {
        description: location,
        async list(prefix) {
            const { XMLParser } = await __webpack_require__.e(/* import() */ 824).then(__webpack_require__.bind(__webpack_require__, 75824));
            const xml = new XMLParser({ parseTagValue: false, isArray: (name) => name === 'Contents' });
            const keys = [];
            let token;
            do {
                const query = `list-type=2&prefix=${encodeURIComponent(root + prefix)}${token ? `&continuation-token=${encodeURIComponent(token)}` : ''}`;
                const listing = Listing.safeParse(xml.parse(await (await request('GET', `${base}?${query}`)).text())).data
                    ?.ListBucketResult;
                if (!listing)
                    throw new Error('the endpoint did not answer with a listing; check AWS_ENDPOINT_URL');
                keys.push(...listing.Contents.map(({ Key }) => Key.slice(root.length)));
                token = listing.IsTruncated === 'true' ? listing.NextContinuationToken : undefined;
            } while (token);
            return keys;
        },
        async get(key) {
            const response = await request('GET', addressOf(key));
            return response.ok ? Buffer.from(await response.arrayBuffer()) : undefined;
        },
        async put(key, data) {
            await request('PUT', addressOf(key), data);
        },
        async remove(key) {
            await request('DELETE', addressOf(key));
        },
    };
}

;// CONCATENATED MODULE: ./build/js/stores/open.js








/** The folder or bucket that the settings name. */
function openStore({ root, values, given }, ci, log) {
    const named = values.store ?? 'cache';
    if (/^none$/i.test(named))
        return undefined;
    if (/^s3:/i.test(named))
        return new BlobStore(s3Blobs(named, process.env), true, log);
    if (/^cache$/i.test(given.store ?? ''))
        throw new errors/* LeveretError */.o9('Only the GitHub Action can reach the Actions cache. Give --store a folder or an s3:// address.');
    if (/^(?!file:)\w+:\/\//i.test(named))
        throw new errors/* LeveretError */.o9(`store: "${named}" is not a kind of store that Leveret has. Give a folder or s3://BUCKET/PREFIX.`);
    // One leveret.yml serves the action and a laptop.
    const folder = /^cache$/i.test(named)
        ? (0,external_node_path_.join)(root, '.leveret', 'store')
        : /^file:/i.test(named)
            ? (0,external_node_url_.fileURLToPath)(named)
            : named;
    if ((0,external_node_fs_.existsSync)(folder) && !(0,files/* isFolder */.lQ)(folder))
        throw new errors/* LeveretError */.o9(`store: ${folder} is a file. Give a folder.`);
    // In CI a folder travels in a cache or an artifact, which is as public as the project.
    return new BlobStore(folderBlobs(folder), ci.isPublic !== true, log);
}


/***/ }),

/***/ 81761:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   WX: () => (/* binding */ emptySnapshot),
/* harmony export */   gp: () => (/* binding */ openManifest),
/* harmony export */   hX: () => (/* binding */ encodeSnapshot),
/* harmony export */   m6: () => (/* binding */ manifestEntry),
/* harmony export */   pH: () => (/* binding */ decodeSnapshot),
/* harmony export */   um: () => (/* binding */ mergeSnapshots)
/* harmony export */ });
/* harmony import */ var zod__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(38816);
/* harmony import */ var _corpus_archive_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(15821);
/* harmony import */ var _corpus_inputs_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(61274);
/* harmony import */ var _engine_types_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(59856);
/* harmony import */ var _triage_finding_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(9354);
// What a store keeps for one target. docs/formats.md describes it; every released version must stay readable.





const FORMAT = 'leveret-corpus';
const VERSION = 1;
const MANIFEST = 'leveret.json';
const KEPT_RUNS = 60;
const KEPT_TOKENS = 1024;
const RunRecord = zod__WEBPACK_IMPORTED_MODULE_3__/* .object */ .Ikc({
    time: zod__WEBPACK_IMPORTED_MODULE_3__/* .string */ .YjP(),
    commit: zod__WEBPACK_IMPORTED_MODULE_3__/* .string */ .YjP().optional(),
    /** Edge counts can be compared only between runs of one compiler and one kind of build. */
    build: zod__WEBPACK_IMPORTED_MODULE_3__/* .string */ .YjP(),
    edges: zod__WEBPACK_IMPORTED_MODULE_3__/* .number */ .aig(),
    corpus: zod__WEBPACK_IMPORTED_MODULE_3__/* .number */ .aig(),
    executions: zod__WEBPACK_IMPORTED_MODULE_3__/* .number */ .aig(),
    findings: zod__WEBPACK_IMPORTED_MODULE_3__/* .number */ .aig(),
});
const Manifest = zod__WEBPACK_IMPORTED_MODULE_3__/* .object */ .Ikc({
    target: zod__WEBPACK_IMPORTED_MODULE_3__/* .string */ .YjP(),
    inputs: zod__WEBPACK_IMPORTED_MODULE_3__/* .number */ .aig(),
    studied: zod__WEBPACK_IMPORTED_MODULE_3__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_3__/* .string */ .YjP()),
    unreplayed: zod__WEBPACK_IMPORTED_MODULE_3__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_3__/* .string */ .YjP()),
    tokens: zod__WEBPACK_IMPORTED_MODULE_3__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_3__/* .string */ .YjP()),
    history: zod__WEBPACK_IMPORTED_MODULE_3__/* .array */ .YOg(RunRecord),
    bugs: zod__WEBPACK_IMPORTED_MODULE_3__/* .array */ .YOg(_triage_finding_js__WEBPACK_IMPORTED_MODULE_2__/* .KnownBug */ .gw),
});
function emptySnapshot() {
    return { inputs: new Map(), studied: new Set(), unreplayed: new Set(), tokens: [], history: [], bugs: [] };
}
function uniqueBy(items, key) {
    return [...new Map(items.map((item) => [key(item), item])).values()];
}
/** Everything that any of them has. Where two know one bug, the later one counts. */
function mergeSnapshots(snapshots) {
    const replayed = (name) => snapshots.some(({ inputs, unreplayed }) => inputs.has(name) && !unreplayed.has(name));
    return {
        inputs: new Map(snapshots.flatMap(({ inputs }) => [...inputs])),
        studied: new Set(snapshots.flatMap(({ studied }) => [...studied])),
        unreplayed: new Set(snapshots.flatMap(({ unreplayed }) => [...unreplayed]).filter((name) => !replayed(name))),
        tokens: uniqueBy(snapshots.flatMap(({ tokens }) => tokens), (token) => token.toString('hex')),
        history: uniqueBy(snapshots.flatMap(({ history }) => history), ({ time }) => time).sort((one, other) => (one.time < other.time ? -1 : 1)),
        bugs: uniqueBy(snapshots.flatMap(({ bugs }) => bugs), ({ id }) => id),
    };
}
/** Reads the manifest of one of our archives, and refuses another format or a later version. */
function openManifest(entries, format, version) {
    const parsed = JSON.parse(entries.get(MANIFEST)?.toString() ?? 'null');
    const header = zod__WEBPACK_IMPORTED_MODULE_3__/* .object */ .Ikc({ format: zod__WEBPACK_IMPORTED_MODULE_3__/* .literal */ .euz(format), version: zod__WEBPACK_IMPORTED_MODULE_3__/* .number */ .aig() }).safeParse(parsed);
    if (!header.success)
        throw new Error("it is not one of Leveret's");
    if (header.data.version > version)
        throw new Error(`a later Leveret wrote it (format ${String(header.data.version)}); upgrade to read it`);
    return parsed;
}
function manifestEntry(format, version, content) {
    return [MANIFEST, Buffer.from(JSON.stringify({ format, version, ...content }))];
}
function encodeSnapshot(target, { inputs, studied, unreplayed, tokens, history, bugs }) {
    const present = (names) => [...names].filter((name) => inputs.has(name));
    const manifest = {
        target,
        inputs: inputs.size,
        studied: present(studied),
        unreplayed: present(unreplayed),
        // The newest, so that tokens of code that has gone make way.
        tokens: tokens.slice(-KEPT_TOKENS).map((token) => token.toString('base64')),
        history: history.slice(-KEPT_RUNS),
        bugs,
    };
    return (0,_corpus_archive_js__WEBPACK_IMPORTED_MODULE_0__/* .packTar */ .nG)([
        manifestEntry(FORMAT, VERSION, manifest),
        ...[...inputs].map(([name, data]) => [`inputs/${name}`, data]),
    ]);
}
/** Throws, with the reason, unless the archive is whole and this target's. */
async function decodeSnapshot(target, archive) {
    const entries = await (0,_corpus_archive_js__WEBPACK_IMPORTED_MODULE_0__/* .unpackTar */ .Ag)(archive);
    const parsed = Manifest.safeParse(openManifest(entries, FORMAT, VERSION));
    if (!parsed.success)
        throw new Error('its manifest is damaged');
    const manifest = parsed.data;
    if (manifest.target !== target)
        throw new Error('it belongs to another target');
    const inputs = new Map();
    for (const [path, data] of entries) {
        if (path === MANIFEST)
            continue;
        const name = (0,_corpus_inputs_js__WEBPACK_IMPORTED_MODULE_1__/* .nameOf */ .Vb)(data);
        if (path !== `inputs/${name}` || data.length > _engine_types_js__WEBPACK_IMPORTED_MODULE_4__/* .MAX_INPUT_BYTES */ .su)
            throw new Error('it holds a file that is not the input that its name says');
        inputs.set(name, data);
    }
    if (inputs.size !== manifest.inputs)
        throw new Error('some of its inputs are missing');
    return {
        ...manifest,
        inputs,
        studied: new Set(manifest.studied),
        unreplayed: new Set(manifest.unreplayed),
        tokens: manifest.tokens.map((token) => Buffer.from(token, 'base64')),
    };
}


/***/ }),

/***/ 49689:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   F: () => (/* binding */ compilerFor),
/* harmony export */   _: () => (/* binding */ CHEAP_BUILD_MS)
/* harmony export */ });
/* harmony import */ var _compiler_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(95557);
/* harmony import */ var _flavour_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(81151);


const CHEAP_BUILD_MS = 10_000;
function compilerFor({ settings, log }) {
    const sanitizers = (0,_flavour_js__WEBPACK_IMPORTED_MODULE_1__/* .sanitizerFlavours */ .ME)(settings.values.sanitizers).flatMap((flavour) => flavour.sanitizers);
    return (0,_compiler_js__WEBPACK_IMPORTED_MODULE_0__/* .chooseCompiler */ .bD)(sanitizers, log);
}


/***/ }),

/***/ 13379:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $y: () => (/* binding */ recordCompanions),
/* harmony export */   BM: () => (/* binding */ sourceCopy),
/* harmony export */   SY: () => (/* binding */ describeBuild),
/* harmony export */   j9: () => (/* binding */ companionFolder),
/* harmony export */   vt: () => (/* binding */ findCompanions)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(51455);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(76760);
/* harmony import */ var zod__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(38816);
/* harmony import */ var _host_files_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(51590);
// FILE.leveret/ lies beside a program that `leveret build` made. It holds the other builds of the same
// sources, and the sources as they were compiled, which finding ids are worked out from.





const Manifest = zod__WEBPACK_IMPORTED_MODULE_4__/* .object */ .Ikc({
    version: zod__WEBPACK_IMPORTED_MODULE_4__/* .literal */ .euz(1),
    programHash: zod__WEBPACK_IMPORTED_MODULE_4__/* .string */ .YjP(),
    builds: zod__WEBPACK_IMPORTED_MODULE_4__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_4__/* .object */ .Ikc({ name: zod__WEBPACK_IMPORTED_MODULE_4__/* .string */ .YjP(), path: zod__WEBPACK_IMPORTED_MODULE_4__/* .string */ .YjP(), compiler: zod__WEBPACK_IMPORTED_MODULE_4__/* .string */ .YjP(), flags: zod__WEBPACK_IMPORTED_MODULE_4__/* .string */ .YjP() })).min(1),
});
const companionFolder = (program) => `${program}.leveret`;
function describeBuild(kit, path) {
    return { name: kit.flavour.name, path, compiler: kit.compiler.description, flags: kit.flags.join(' ') };
}
function sourceCopy(program, source) {
    return (0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(companionFolder(program), 'sources', (0,_host_files_js__WEBPACK_IMPORTED_MODULE_3__/* .digest */ .br)(source).slice(0, 16));
}
/** The first build is the program itself. */
async function recordCompanions(builds, sources) {
    const program = builds[0]?.path ?? '';
    const folder = companionFolder(program);
    await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_1__.mkdir)((0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(folder, 'sources'), { recursive: true });
    await Promise.all(sources.map((source) => (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_1__.copyFile)(source, sourceCopy(program, (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.realpathSync)(source)))));
    const manifest = {
        version: 1,
        programHash: (0,_host_files_js__WEBPACK_IMPORTED_MODULE_3__/* .digest */ .br)((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)(program)),
        builds: builds.map((build) => ({ ...build, path: (0,node_path__WEBPACK_IMPORTED_MODULE_2__.relative)(folder, build.path) })),
    };
    await (0,_host_files_js__WEBPACK_IMPORTED_MODULE_3__/* .writeAtomically */ .vK)((0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(folder, 'builds.json'), JSON.stringify(manifest, null, 2));
}
/** Companions of an earlier program of the same name are ignored: they would fuzz other code. */
function findCompanions(program) {
    const folder = companionFolder(program);
    try {
        const { programHash, builds } = Manifest.parse(JSON.parse((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)((0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(folder, 'builds.json'), 'utf8')));
        if (programHash !== (0,_host_files_js__WEBPACK_IMPORTED_MODULE_3__/* .digest */ .br)((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)(program)))
            return undefined;
        return builds
            .map((build, index) => ({ ...build, path: index === 0 ? program : (0,node_path__WEBPACK_IMPORTED_MODULE_2__.resolve)(folder, build.path) }))
            .filter(({ path }) => (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(path));
    }
    catch {
        return undefined;
    }
}


/***/ }),

/***/ 95557:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   BD: () => (/* binding */ requireSanitizer),
/* harmony export */   bD: () => (/* binding */ chooseCompiler)
/* harmony export */ });
/* unused harmony export identifyCompiler */
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(51455);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var _host_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(28758);
/* harmony import */ var _host_files_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(51590);
/* harmony import */ var _host_subprocess_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(91734);





const C_TO_CXX = [
    ['clang', 'clang++'],
    ['gcc', 'g++'],
    ['cc', 'c++'],
];
function counterpart(command, toCxx) {
    return command.map((word) => {
        for (const pair of C_TO_CXX) {
            const [from, to] = toCxx ? pair : [pair[1], pair[0]];
            const name = new RegExp(`(^|-)${from.replaceAll('+', '\\+')}(?=$|-\\d)`);
            if (!word.startsWith('-') && name.test((0,node_path__WEBPACK_IMPORTED_MODULE_1__.basename)(word))) {
                return (word.includes('/') ? `${(0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(word)}/` : '') + (0,node_path__WEBPACK_IMPORTED_MODULE_1__.basename)(word).replace(name, `$1${to}`);
            }
        }
        return word;
    });
}
/** CC is often leveret-cc itself, which must not be asked to call itself. */
function fromEnvironment(name) {
    const values = [process.env[`LEVERET_${name}`], process.env[name]];
    return values
        .find((command) => command?.trim() && !/leveret-(cc|c\+\+|clang|gcc|g\+\+)[^/]*$/.test(command))
        ?.trim()
        .split(/\s+/);
}
async function identifyCompiler(cc, cxx = counterpart(cc, true)) {
    const { ok, output } = await (0,_host_subprocess_js__WEBPACK_IMPORTED_MODULE_4__/* .execute */ .g7)([...cc, '-dM', '-E', '-x', 'c', '/dev/null']);
    const macro = (name) => new RegExp(`^#define ${name} (\\d+)`, 'm').exec(output)?.[1];
    const family = macro('__clang_major__') ? 'clang' : 'gcc';
    const version = (family === 'clang'
        ? ['__clang_major__', '__clang_minor__', '__clang_patchlevel__']
        : ['__GNUC__', '__GNUC_MINOR__', '__GNUC_PATCHLEVEL__']).map(macro);
    if (!ok || !version[0]) {
        throw new _host_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .LeveretError */ .o9(`The compiler "${cc.join(' ')}" does not run, or is neither clang nor gcc. Install it, or set CC to another.`, ok ? '' : output);
    }
    return { family, cc, cxx, major: Number(version[0]), description: `${family} ${version.join('.')}` };
}
/** Throws, naming the package, when a sanitizer's runtime is missing. */
async function requireSanitizer(compiler, sanitizer) {
    if (sanitizer === 'none')
        return;
    if (sanitizer === 'memory' && compiler.family === 'gcc')
        throw new _host_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .LeveretError */ .o9('gcc has no MemorySanitizer. Set CC=clang, or take memory out of sanitizers.');
    await (0,_host_files_js__WEBPACK_IMPORTED_MODULE_3__/* .cached */ .PO)(`links-${(0,_host_files_js__WEBPACK_IMPORTED_MODULE_3__/* .digest */ .br)(...compiler.cc, compiler.description, sanitizer).slice(0, 16)}`, async (folder) => {
        await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_0__.writeFile)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, 'probe.c'), 'int main(void) { return 0; }\n');
        const { ok, output } = await (0,_host_subprocess_js__WEBPACK_IMPORTED_MODULE_4__/* .execute */ .g7)([...compiler.cc, `-fsanitize=${sanitizer}`, 'probe.c', '-o', 'probe'], {
            cwd: folder,
        });
        const runtime = compiler.family === 'clang'
            ? `libclang-rt-${String(compiler.major)}-dev`
            : `libgcc-${String(compiler.major)}-dev`;
        if (!ok)
            throw new _host_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .LeveretError */ .o9(`${compiler.description} cannot link with -fsanitize=${sanitizer}. Install its runtime (${runtime} on Debian and Ubuntu), or set CC to another compiler.`, output);
    });
}
/** $CC and $CXX, else clang, else gcc. A clang that lacks its sanitizer runtimes gives way to gcc. */
async function chooseCompiler(sanitizers, log) {
    const cxx = fromEnvironment('CXX');
    const named = fromEnvironment('CC') ?? (cxx && counterpart(cxx, false));
    const found = ['clang', 'gcc'].flatMap((name) => (0,_host_files_js__WEBPACK_IMPORTED_MODULE_3__/* .findProgram */ .Kp)(name) ?? []).map((path) => [path]);
    let failure;
    for (const cc of named ? [named] : found) {
        try {
            const compiler = await identifyCompiler(cc, cxx);
            for (const sanitizer of sanitizers)
                await requireSanitizer(compiler, sanitizer);
            if (failure)
                log?.info(`${failure.message} Using ${compiler.description} instead.`);
            return compiler;
        }
        catch (error) {
            if (!(error instanceof _host_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .LeveretError */ .o9))
                throw error;
            failure ??= error;
        }
    }
    throw failure ?? new _host_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .LeveretError */ .o9('There is no C compiler on the PATH. Install clang or gcc, or set CC.');
}


/***/ }),

/***/ 46892:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  n: () => (/* binding */ findBuildScript),
  c: () => (/* binding */ runBuild)
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./build/js/host/environment.js
var environment = __webpack_require__(21628);
// EXTERNAL MODULE: ./build/js/host/errors.js
var errors = __webpack_require__(28758);
// EXTERNAL MODULE: ./build/js/host/files.js
var files = __webpack_require__(51590);
// EXTERNAL MODULE: ./build/js/host/machine.js
var machine = __webpack_require__(86624);
// EXTERNAL MODULE: ./build/js/host/subprocess.js
var subprocess = __webpack_require__(91734);
// EXTERNAL MODULE: ./build/js/host/text.js
var host_text = __webpack_require__(19066);
// EXTERNAL MODULE: ./node_modules/zod/v4/classic/schemas.js + 17 modules
var schemas = __webpack_require__(38816);
// EXTERNAL MODULE: ./build/js/host/elf.js
var elf = __webpack_require__(27124);
;// CONCATENATED MODULE: ./build/js/toolchain/leftovers.js
// What a build leaves in the project's tree. The next build has other flags, and `make` would take the old
// objects for up to date, so they are removed first. Only build products that a build of ours made are.





const SKIPPED = new Set(['.git', '.leveret', 'node_modules']);
const PRODUCT = /\.(o|a|lo|la|obj|gch|pch|gcno|gcda|so(\.\d+)*)$|^(CMakeCache\.txt|build\.ninja|config\.(status|cache))$/;
const Manifest = schemas/* object */.Ikc({
    version: schemas/* literal */.euz(1),
    products: schemas/* array */.YOg(schemas/* tuple */.PVZ([schemas/* string */.YjP(), schemas/* number */.aig()])),
    folders: schemas/* array */.YOg(schemas/* string */.YjP()),
    endedAt: schemas/* number */.aig(),
});
const manifestPath = (root) => (0,external_node_path_.join)(root, '.leveret', 'leftovers.json');
function listTree(root, excluded, listing = new Map()) {
    try {
        for (const entry of (0,external_node_fs_.readdirSync)(root, { withFileTypes: true })) {
            const path = (0,external_node_path_.join)(root, entry.name);
            if (SKIPPED.has(entry.name) || excluded.includes(path))
                continue;
            listing.set(path, entry.isDirectory() ? 0 : (0,external_node_fs_.lstatSync)(path).mtimeMs);
            if (entry.isDirectory())
                listTree(path, excluded, listing);
        }
    }
    catch {
        // A folder that we may not read holds nothing that we built.
    }
    return listing;
}
/** Records what has been built since `before`, and returns the shared libraries among it. */
async function recordLeftovers(root, excluded, before) {
    const changed = [...listTree(root, excluded)].filter(([path, time]) => before.get(path) !== time);
    const products = changed.filter(([path, time]) => time > 0 && (PRODUCT.test((0,external_node_path_.basename)(path)) || elf/* Elf */.WR.open(path)));
    const folders = changed
        .filter(([path, time]) => time === 0 && (before.has((0,external_node_path_.dirname)(path)) || (0,external_node_path_.dirname)(path) === root))
        .map(([path]) => path)
        .filter((folder) => products.some(([path]) => (0,files/* isInside */.FK)(folder, path)) && !excluded.some((path) => (0,files/* isInside */.FK)(folder, path)));
    if (products.length === 0)
        return [];
    await (0,files/* writeAtomically */.vK)(manifestPath(root), JSON.stringify({ version: 1, products, folders, endedAt: Date.now() }));
    return products.map(([path]) => path).filter((path) => /\.so(\.\d+)*$/.test(path));
}
/** Anything that was touched after the build stays. */
function removeLeftovers(root) {
    if (!(0,external_node_fs_.existsSync)(manifestPath(root)))
        return;
    let manifest;
    try {
        manifest = Manifest.parse(JSON.parse((0,external_node_fs_.readFileSync)(manifestPath(root), 'utf8')));
    }
    catch {
        return;
    }
    for (const folder of manifest.folders.filter((path) => path !== root && (0,files/* isInside */.FK)(root, path))) {
        const untouched = [...listTree(folder, []).values()].every((time) => time <= manifest.endedAt + 1);
        if (untouched)
            (0,external_node_fs_.rmSync)(folder, { recursive: true, force: true });
    }
    for (const [path, time] of manifest.products) {
        if ((0,files/* isInside */.FK)(root, path) && (0,external_node_fs_.lstatSync)(path, { throwIfNoEntry: false })?.mtimeMs === time)
            (0,external_node_fs_.rmSync)(path);
    }
    (0,external_node_fs_.rmSync)(manifestPath(root));
}

;// CONCATENATED MODULE: ./build/js/toolchain/contract.js
// Runs a project's build command under OSS-Fuzz's contract.









const FUZZ_FOLDER = '.clusterfuzzlite';
/** The command for a project that has ClusterFuzzLite's script. */
function findBuildScript(root) {
    const script = (0,external_node_path_.join)(root, FUZZ_FOLDER, 'build.sh');
    if (!(0,external_node_fs_.existsSync)(script))
        return undefined;
    const bytes = (0,external_node_fs_.readFileSync)(script);
    // A script saved on Windows is run from its decoded text.
    return (0,host_text/* decodeText */.g7)(bytes) === bytes.toString() ? 'bash -eu "$SRC/build.sh"' : (0,host_text/* decodeText */.g7)(bytes);
}
/** What the Dockerfile's `COPY . $SRC/NAME` and `WORKDIR` call the project. */
function namesInDockerfile(root) {
    const path = (0,external_node_path_.join)(root, FUZZ_FOLDER, 'Dockerfile');
    const text = (0,external_node_fs_.existsSync)(path) ? (0,host_text/* decodeText */.g7)((0,external_node_fs_.readFileSync)(path)) : '';
    return [...text.matchAll(/^\s*(?:COPY\s+\.\/?|WORKDIR)\s+(?:\$\{?SRC\}?\/|\/src\/)?([\w.-]+)\/?\s*$/gim)].flatMap((match) => match[1] ?? []);
}
function contract_link(target, path) {
    if (!(0,external_node_fs_.lstatSync)(path, { throwIfNoEntry: false }))
        (0,external_node_fs_.symlinkSync)(target, path);
}
/** `$SRC/PROJECT/file`, as in OSS-Fuzz, and `$SRC/file` both resolve. Debug information keeps these paths. */
function stageSources({ root, names }, stage) {
    const folder = (0,external_node_path_.join)(stage, 'src');
    (0,external_node_fs_.rmSync)(folder, { recursive: true, force: true });
    (0,external_node_fs_.mkdirSync)(folder, { recursive: true });
    const linkEntries = (from) => {
        for (const name of (0,files/* isFolder */.lQ)(from) ? (0,external_node_fs_.readdirSync)(from) : [])
            contract_link((0,external_node_path_.join)(from, name), (0,external_node_path_.join)(folder, name));
    };
    for (const name of [...namesInDockerfile(root), (0,external_node_path_.basename)(root), ...names])
        contract_link(root, (0,external_node_path_.join)(folder, name));
    linkEntries((0,external_node_path_.join)(root, FUZZ_FOLDER));
    linkEntries(root);
    return folder;
}
/** Builds use $OUT and $WORK unquoted, so a path with spaces is reached through a link. */
function stageFolder(real, stage) {
    (0,external_node_fs_.rmSync)(real, { recursive: true, force: true });
    (0,external_node_fs_.mkdirSync)(real, { recursive: true });
    if (/^[\w./+-]+$/.test(real))
        return real;
    const path = (0,external_node_path_.join)(stage, (0,files/* digest */.br)(real).slice(0, 12));
    contract_link(real, path);
    return path;
}
/** Builds into `folder`. A failed build throws with the compiler's output. */
async function runBuild(project, kit, folder, signal) {
    const lasting = !folder.includes('/leveret-scratch-');
    const stage = lasting
        ? (0,external_node_path_.join)((0,files/* cacheFolder */.nF)(), 'projects', (0,files/* digest */.br)(project.root, folder).slice(0, 12))
        : (0,files/* scratchFolder */.$B)('stage');
    const inherited = (0,environment/* untrustedEnvironment */.Q)();
    const flags = (name) => [inherited[name] ?? '', ...kit.flags].join(' ').trim();
    const env = {
        ...inherited,
        CC: kit.cc,
        CXX: kit.cxx,
        CCC: kit.cxx,
        CFLAGS: flags('CFLAGS'),
        CXXFLAGS: flags('CXXFLAGS'),
        LIB_FUZZING_ENGINE: kit.runtime,
        LIB_FUZZING_ENGINE_DEPRECATED: kit.runtime,
        SRC: stageSources(project, stage),
        OUT: stageFolder((0,external_node_path_.join)(folder, 'out'), stage),
        WORK: stageFolder((0,external_node_path_.join)(folder, 'work'), stage),
        SANITIZER: kit.flavour.coverage === 'source' ? 'coverage' : (kit.flavour.sanitizers[0] ?? 'none'),
        FUZZING_ENGINE: 'libfuzzer',
        FUZZING_LANGUAGE: 'c++',
        ARCHITECTURE: process.arch === 'arm64' ? 'aarch64' : 'x86_64',
        // The programs that a build runs are not being tested.
        ASAN_OPTIONS: 'detect_leaks=0',
        LLVM_PROFILE_FILE: '/dev/null',
    };
    removeLeftovers(project.root);
    const before = listTree(project.root, project.excluded);
    const shell = (0,files/* findProgram */.Kp)('bash') ? ['bash', '-eo', 'pipefail'] : ['sh', '-e'];
    const { ok, status, output } = await (0,subprocess/* execute */.g7)([...(await (0,machine/* withFixedAddresses */.Nx)()), ...shell, '-c', project.command.replace(/\r\n/g, '\n')], { cwd: project.root, env, signal });
    const librariesInTree = await recordLeftovers(project.root, project.excluded, before);
    if (signal?.aborted)
        throw new errors/* LeveretError */.o9('The run was cancelled during the build.');
    if (!ok)
        throw new errors/* LeveretError */.o9(`The build failed with exit status ${String(status ?? 'unknown')} (the ${kit.flavour.name} build). Mend the error that it shows.`, output);
    return { out: (0,external_node_path_.join)(folder, 'out'), librariesInTree };
}


/***/ }),

/***/ 70868:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   I2: () => (/* binding */ notInstrumented),
/* harmony export */   df: () => (/* binding */ USE_THE_CONTRACT),
/* harmony export */   q8: () => (/* binding */ findTargets),
/* harmony export */   zp: () => (/* binding */ linkedWithLibFuzzer)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var _host_elf_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(27124);
/* harmony import */ var _host_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(28758);
/* harmony import */ var _host_files_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(51590);
/* harmony import */ var _recognise_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(41875);
// Which programs are targets, and what to say of those that cannot be.





function linkedWithLibFuzzer(name) {
    return new _host_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .LeveretError */ .o9(`${name} is linked with libFuzzer, which Leveret cannot drive. Build it again with "leveret build", or with $CC, $CFLAGS and $LIB_FUZZING_ENGINE in the build command, or with CC=leveret-cc.`);
}
function notInstrumented(name, mend) {
    return new _host_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .LeveretError */ .o9(`${name} has no instrumentation, so fuzzing it would see no coverage. ${mend}`);
}
const USE_THE_CONTRACT = 'Compile it with $CC $CFLAGS (or $CXX $CXXFLAGS) and link it with $LIB_FUZZING_ENGINE; remove objects of an earlier build first.';
/** The targets among the programs in $OUT. Others are tools that the build brought along. */
function findTargets(out) {
    const programs = (0,_host_files_js__WEBPACK_IMPORTED_MODULE_3__/* .listFiles */ .CS)(out).filter((path) => (0,_host_files_js__WEBPACK_IMPORTED_MODULE_3__/* .isExecutable */ .TV)(path) && _host_elf_js__WEBPACK_IMPORTED_MODULE_1__/* .Elf */ .WR.open(path)?.isProgram && !/\/CMakeFiles\/|\.leveret\//.test((0,node_path__WEBPACK_IMPORTED_MODULE_0__.relative)(out, path)));
    const targets = new Map();
    const others = [];
    for (const path of programs) {
        const { engine, hasHarness } = (0,_recognise_js__WEBPACK_IMPORTED_MODULE_4__/* .recognise */ .G)(path);
        if (engine === 'leveret' || engine === 'afl')
            targets.set((0,node_path__WEBPACK_IMPORTED_MODULE_0__.relative)(out, path).replaceAll('/', '-'), path);
        else if (engine === 'libfuzzer')
            throw linkedWithLibFuzzer((0,node_path__WEBPACK_IMPORTED_MODULE_0__.basename)(path));
        else if (hasHarness)
            throw notInstrumented((0,node_path__WEBPACK_IMPORTED_MODULE_0__.basename)(path), USE_THE_CONTRACT);
        else
            others.push((0,node_path__WEBPACK_IMPORTED_MODULE_0__.basename)(path));
    }
    return { targets, others };
}


/***/ }),

/***/ 81151:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   D_: () => (/* binding */ SOURCE_COVERAGE),
/* harmony export */   ME: () => (/* binding */ sanitizerFlavours),
/* harmony export */   PZ: () => (/* binding */ compileFlags),
/* harmony export */   Qk: () => (/* binding */ coverageFlags),
/* harmony export */   Vn: () => (/* binding */ withoutInstrumentation),
/* harmony export */   Zx: () => (/* binding */ FAST),
/* harmony export */   _f: () => (/* binding */ backendFlags)
/* harmony export */ });
/** What the search runs on: counters and nothing else. */
const FAST = { name: 'fast', sanitizers: [], coverage: 'edges' };
const SOURCE_COVERAGE = { name: 'coverage', sanitizers: [], coverage: 'source' };
function withoutInstrumentation(flavour) {
    return { ...flavour, name: `${flavour.name}-plain`, coverage: 'none' };
}
/** As few builds as the sanitizers allow. The first is the primary one, and has the compare hooks. */
function sanitizerFlavours(wanted = ['address']) {
    const first = ['address', 'leak', 'undefined'].filter((name) => wanted.includes(name) && !(name === 'leak' && wanted.includes('address')));
    const groups = [
        first,
        ...['memory', 'thread'].filter((name) => wanted.includes(name)).map((name) => [name]),
    ];
    const [primary = [], ...others] = groups.filter((group) => group.length > 0);
    const flavour = (sanitizers, coverage) => ({
        name: sanitizers.join('-') || 'none',
        sanitizers,
        coverage,
    });
    return [flavour(primary, 'compares'), ...others.map((group) => flavour(group, 'edges'))];
}
const COMPARE_FUNCTIONS = [
    'bcmp',
    'memcmp',
    'memmem',
    'strcasecmp',
    'strcasestr',
    'strcmp',
    'strncasecmp',
    'strncmp',
    'strstr',
];
function coverageFlags({ family }, { coverage }) {
    if (coverage === 'none')
        return [];
    if (coverage === 'source')
        return family === 'clang' ? ['-fprofile-instr-generate', '-fcoverage-mapping'] : ['--coverage'];
    const compares = coverage === 'compares' ? ',trace-cmp' : '';
    return [
        `-fsanitize-coverage=${family === 'clang' ? 'inline-8bit-counters,pc-table' : 'trace-pc'}${compares}`,
        // An inlined compare is invisible to the hooks.
        ...(compares ? COMPARE_FUNCTIONS.map((name) => `-fno-builtin-${name}`) : []),
    ];
}
function sanitizerFlags({ family }, { sanitizers }) {
    if (sanitizers.length === 0)
        return family === 'clang' ? ['-fno-sanitize-link-runtime'] : [];
    return [
        `-fsanitize=${sanitizers.join(',')}`,
        // Fortified functions abort before AddressSanitizer can say why.
        '-U_FORTIFY_SOURCE',
        ...(sanitizers.includes('address') ? ['-fsanitize-address-use-after-scope'] : []),
        ...(sanitizers.includes('undefined') ? ['-fno-sanitize-recover=undefined'] : []),
        ...(sanitizers.includes('memory') ? ['-fsanitize-memory-track-origins'] : []),
    ];
}
/** $CFLAGS and $CXXFLAGS. */
function compileFlags(compiler, flavour) {
    const clang = compiler.family === 'clang';
    // A merged or tail call would put a crash at another line, and so give it another id.
    const trueStacks = [
        '-fno-optimize-sibling-calls',
        ...(clang ? [] : ['-fno-crossjumping', '-fno-tree-tail-merge', '-fno-ipa-icf']),
    ];
    return [
        ...(flavour.name === FAST.name
            ? ['-O2']
            : flavour.coverage === 'source'
                ? ['-O0']
                : ['-O1', '-fno-omit-frame-pointer', ...trueStacks]),
        ...(clang ? ['-gline-tables-only', '-gdwarf-4', '-Wno-unused-command-line-argument'] : ['-g1']),
        '-DFUZZING_BUILD_MODE_UNSAFE_FOR_PRODUCTION',
        ...sanitizerFlags(compiler, flavour),
        ...coverageFlags(compiler, flavour),
    ];
}
/** Our $CC adds these itself: build systems repeat and reorder $CFLAGS, which flags of two words do not survive. */
function backendFlags({ family }, { name, coverage }) {
    if (family !== 'clang' || coverage === 'source')
        return [];
    return [
        // Past the driver, fuzzer-no-link only keeps the optimiser from turning branches into arithmetic.
        ...(coverage === 'none' ? [] : ['-Xclang', '-fsanitize=fuzzer-no-link']),
        ...(name === FAST.name
            ? []
            : ['-enable-tail-merge=false', '-simplifycfg-sink-common=false'].flatMap((flag) => ['-mllvm', flag])),
    ];
}


/***/ }),

/***/ 19050:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Jo: () => (/* binding */ compileShipped),
/* harmony export */   Qz: () => (/* binding */ prepareKit),
/* harmony export */   oF: () => (/* binding */ reportingLibrary)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(51455);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(76760);
/* harmony import */ var _host_errors_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(28758);
/* harmony import */ var _host_files_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(51590);
/* harmony import */ var _host_subprocess_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(91734);
/* harmony import */ var _host_text_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(19066);
/* harmony import */ var _compiler_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(95557);
/* harmony import */ var _flavour_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(81151);









// Without -fno-builtin the compiler would turn the runtime's loops into calls that a sanitizer intercepts.
const RUNTIME_FLAGS = [
    '-std=gnu11',
    '-D_GNU_SOURCE',
    '-O2',
    '-fPIC',
    '-fno-builtin',
    '-fno-omit-frame-pointer',
    '-U_FORTIFY_SOURCE',
];
/** Compiles some of our own C with the user's compiler. */
async function compileShipped(command, cwd) {
    const { ok, output } = await (0,_host_subprocess_js__WEBPACK_IMPORTED_MODULE_5__/* .execute */ .g7)(command, { cwd });
    if (!ok)
        throw new _host_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .LeveretError */ .o9(`Leveret's own C code did not build with ${command[0] ?? ''}. Install the C library's headers and binutils (build-essential).`, output);
}
/** What each archive has beside the common objects: functions of libc, which a sanitizer must be left to replace. */
const ARCHIVES = {
    'libleveret.a': [],
    'libleveret-interposing.a': ['interpose.o'],
    'libleveret-metering.a': ['meter.o'],
};
function archiveFor({ name, sanitizers, coverage }) {
    if (name === _flavour_js__WEBPACK_IMPORTED_MODULE_8__/* .FAST */ .Zx.name)
        return 'libleveret-metering.a';
    const intercepted = sanitizers.some((sanitizer) => ['address', 'memory', 'thread'].includes(sanitizer));
    return coverage === 'compares' && !intercepted ? 'libleveret-interposing.a' : 'libleveret.a';
}
const runtimes = new Map();
function compileRuntime(compiler) {
    const files = (0,_host_files_js__WEBPACK_IMPORTED_MODULE_4__/* .listFiles */ .CS)((0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)((0,_host_files_js__WEBPACK_IMPORTED_MODULE_4__/* .packageRoot */ .Zl)(), 'native/runtime'));
    const name = `runtime-${(0,_host_files_js__WEBPACK_IMPORTED_MODULE_4__/* .digest */ .br)(...compiler.cc, compiler.description, ...RUNTIME_FLAGS, ...files.map((path) => (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)(path))).slice(0, 16)}`;
    const compiling = runtimes.get(name) ??
        (0,_host_files_js__WEBPACK_IMPORTED_MODULE_4__/* .cached */ .PO)(name, async (folder) => {
            const sources = files.filter((path) => path.endsWith('.c'));
            const halves = [0, 1].map((half) => sources.filter((_, index) => index % 2 === half));
            await Promise.all(halves.map((half) => compileShipped([...compiler.cc, ...RUNTIME_FLAGS, '-c', ...half], folder)));
            const extras = Object.values(ARCHIVES).flat();
            const objects = sources.map((path) => `${(0,node_path__WEBPACK_IMPORTED_MODULE_2__.basename)(path, '.c')}.o`).filter((object) => !extras.includes(object));
            for (const [archive, extra] of Object.entries(ARCHIVES))
                await compileShipped(['ar', 'rcs', archive, ...objects, ...extra], folder);
            await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_1__.copyFile)((0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)((0,_host_files_js__WEBPACK_IMPORTED_MODULE_4__/* .packageRoot */ .Zl)(), 'native/runtime/exports.list'), (0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(folder, 'exports.list'));
        });
    runtimes.set(name, compiling);
    return compiling;
}
let reporting;
/** The runtime as a library to preload, which gives a stack to a program that has neither it nor a sanitizer. */
function reportingLibrary() {
    const build = async () => {
        const compiler = await (0,_compiler_js__WEBPACK_IMPORTED_MODULE_7__/* .chooseCompiler */ .bD)([]);
        const runtime = await compileRuntime(compiler);
        const link = [
            ...compiler.cc,
            '-shared',
            '-Wl,-u,leveret_runtime,--exclude-libs,ALL',
            (0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(runtime, 'libleveret.a'),
            '-o',
            'libleveret-report.so',
        ];
        return (0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(await (0,_host_files_js__WEBPACK_IMPORTED_MODULE_4__/* .cached */ .PO)(`report-${(0,node_path__WEBPACK_IMPORTED_MODULE_2__.basename)(runtime)}`, (folder) => compileShipped(link, folder)), 'libleveret-report.so');
    };
    // Without a compiler such a program's findings have no stack, and are found all the same.
    return (reporting ??= build().catch(() => undefined));
}
async function prepareKit(compiler, flavour) {
    const runtimeFolder = await compileRuntime(compiler);
    const runtime = (0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(runtimeFolder, archiveFor(flavour));
    const body = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)((0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)((0,_host_files_js__WEBPACK_IMPORTED_MODULE_4__/* .packageRoot */ .Zl)(), 'native/compiler.sh'), 'utf8');
    const script = (command) => {
        const variables = {
            compiler: command.join(' '),
            coverage_flags: (0,_flavour_js__WEBPACK_IMPORTED_MODULE_8__/* .coverageFlags */ .Qk)(compiler, flavour).join(' '),
            backend_flags: (0,_flavour_js__WEBPACK_IMPORTED_MODULE_8__/* .backendFlags */ ._f)(compiler, flavour).join(' '),
            runtime,
            exports: (0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(runtimeFolder, 'exports.list'),
            link_sanitizer: compiler.family === 'clang' ? '-fsanitize-link-runtime' : '',
        };
        return [
            '#!/bin/sh',
            ...Object.entries(variables).map(([name, value]) => `${name}=${(0,_host_text_js__WEBPACK_IMPORTED_MODULE_6__/* .shellQuote */ .ZL)(value)}`),
            body,
        ].join('\n');
    };
    // Build scripts tell compilers apart by name.
    const [cc, cxx] = compiler.family === 'clang' ? ['leveret-clang', 'leveret-clang++'] : ['leveret-gcc', 'leveret-g++'];
    const folder = await (0,_host_files_js__WEBPACK_IMPORTED_MODULE_4__/* .cached */ .PO)(`compilers-${(0,_host_files_js__WEBPACK_IMPORTED_MODULE_4__/* .digest */ .br)(script(compiler.cc), script(compiler.cxx)).slice(0, 16)}`, async (into) => {
        await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_1__.writeFile)((0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(into, cc), script(compiler.cc), { mode: 0o755 });
        await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_1__.writeFile)((0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(into, cxx), script(compiler.cxx), { mode: 0o755 });
    });
    return {
        compiler,
        flavour,
        cc: (0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(folder, cc),
        cxx: (0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(folder, cxx),
        flags: (0,_flavour_js__WEBPACK_IMPORTED_MODULE_8__/* .compileFlags */ .PZ)(compiler, flavour),
        runtime,
    };
}


/***/ }),

/***/ 66535:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   PI: () => (/* binding */ launchCommand),
/* harmony export */   XL: () => (/* binding */ canCheckLeaks),
/* harmony export */   uY: () => (/* binding */ toProgram),
/* harmony export */   vU: () => (/* binding */ launchEnvironment)
/* harmony export */ });
/* harmony import */ var _engine_types_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(59856);
/* harmony import */ var _host_environment_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(21628);
/* harmony import */ var _host_machine_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(86624);
/* harmony import */ var _host_subprocess_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(91734);
// The command line and the environment that a target runs with.




const DEFAULTS = {
    ASAN: 'allocator_may_return_null=1:detect_odr_violation=0:detect_stack_use_after_return=1:max_uar_stack_size_log=16:alloc_dealloc_mismatch=0:check_malloc_usable_size=0',
    UBSAN: 'print_stacktrace=1:report_error_type=1:silence_unsigned_overflow=1',
    MSAN: 'allocator_may_return_null=1',
    TSAN: 'allocator_may_return_null=1:die_after_fork=0:report_signal_unsafe=0',
    LSAN: '',
};
// Our handlers take the signals: they are far quicker than a report that nobody reads.
const QUIET = 'handle_segv=0:handle_sigbus=0:handle_sigfpe=0:handle_abort=0:leak_check_at_exit=0:abort_on_error=1';
// Otherwise malloc returns memory to the kernel after each input, and faults it in again for the next.
const KEEP_THE_HEAP = 'glibc.malloc.trim_threshold=67108864:glibc.malloc.mmap_threshold=4194304:glibc.malloc.tcache_count=255';
function sanitizerOptions(target, build, purpose, inherited) {
    const ours = build.traits.engine === 'leveret';
    const needed = [
        'symbolize=0:color=never:log_path=stderr:stack_trace_format=DEFAULT:disable_coredump=0:halt_on_error=1',
        {
            fuzz: `${QUIET}:malloc_context_size=0`,
            'leak-check': `${QUIET}:malloc_context_size=2`,
            replay: `handle_abort=${ours ? '0' : '1'}:handle_sigill=${ours ? '0' : '1'}:abort_on_error=0:malloc_context_size=30`,
        }[purpose],
    ];
    return Object.fromEntries(Object.entries(DEFAULTS).map(([tool, defaults]) => {
        const name = `${tool}_OPTIONS`;
        const quarantine = tool === 'ASAN' && purpose !== 'replay' ? 'quarantine_size_mb=10' : '';
        const leakOption = tool === 'ASAN' || tool === 'LSAN' ? `detect_leaks=${target.detectLeaks ? '1' : '0'}` : '';
        const own = tool === 'LSAN' ? needed.map((options) => options.replace(':halt_on_error=1', '')) : needed;
        return [
            name,
            [defaults, quarantine, inherited[name], target.values.env?.[name], ...own, leakOption]
                .filter(Boolean)
                .join(':'),
        ];
    }));
}
function launchEnvironment(target, build, purpose) {
    const inherited = (0,_host_environment_js__WEBPACK_IMPORTED_MODULE_2__/* .untrustedEnvironment */ .Q)();
    const fuzzing = purpose !== 'replay';
    return {
        ...(fuzzing && { GLIBC_TUNABLES: KEEP_THE_HEAP }),
        ...inherited,
        ...target.values.env,
        ...sanitizerOptions(target, build, purpose, inherited),
        // Symbols are bound once in the fork server, not in each child.
        ...(fuzzing && !target.emulation ? { LD_BIND_NOW: '1' } : {}),
        ...(fuzzing && build.traits.aflPersistent ? { __AFL_PERSISTENT: '1' } : {}),
        ...(fuzzing && build.traits.aflDeferred ? { __AFL_DEFER_FORKSRV: '1' } : {}),
    };
}
function launchCommand(target, build) {
    return [...(target.emulation?.command ?? []), build.path, ...target.args];
}
function toProgram(target, build, purpose = 'fuzz', extra = {}) {
    const [path = '', ...args] = launchCommand(target, build);
    return {
        path,
        args,
        env: Object.entries({ ...launchEnvironment(target, build, purpose), ...extra }).map(([name, value]) => `${name}=${value}`),
        cwd: target.cwd,
        protocol: _engine_types_js__WEBPACK_IMPORTED_MODULE_3__/* .PROTOCOLS */ .yv.indexOf(target.coverage === 'qemu' ? 'afl' : target.coverage),
        scratchDirectory: target.scratch,
        timeoutMs: target.timeoutMs,
        memoryBytes: target.memoryBytes,
    };
}
let leakChecksWork;
/** LeakSanitizer stops the world with ptrace, which containers and debuggers can deny it. */
function canCheckLeaks(program, log) {
    const probe = async () => {
        const env = { ...(0,_host_environment_js__WEBPACK_IMPORTED_MODULE_2__/* .untrustedEnvironment */ .Q)(), LEVERET_PROBE_LEAKS: '1', ASAN_OPTIONS: 'detect_leaks=1:symbolize=0' };
        const { output } = await (0,_host_subprocess_js__WEBPACK_IMPORTED_MODULE_1__/* .execute */ .g7)([...(await (0,_host_machine_js__WEBPACK_IMPORTED_MODULE_0__/* .withFixedAddresses */ .Nx)()), program], {
            env,
            signal: AbortSignal.timeout(2000),
        });
        if (!/LeakSanitizer has encountered a fatal error|does not work under ptrace/.test(output))
            return true;
        const scope = (0,_host_machine_js__WEBPACK_IMPORTED_MODULE_0__/* .readSetting */ .LA)('/proc/sys/kernel/yama/ptrace_scope');
        log.warn(`Leaks are not looked for, because this host denies ptrace to LeakSanitizer. ${Number(scope) > 1 ? 'Lower kernel.yama.ptrace_scope to 1.' : 'In Docker, add --cap-add SYS_PTRACE.'}`);
        return false;
    };
    return (leakChecksWork ??= probe());
}


/***/ }),

/***/ 42109:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   X: () => (/* binding */ ProjectBuilder)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var _host_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(28758);
/* harmony import */ var _host_files_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(51590);
/* harmony import */ var _host_libraries_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(48714);
/* harmony import */ var _builder_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(49689);
/* harmony import */ var _companions_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(13379);
/* harmony import */ var _contract_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(46892);
/* harmony import */ var _find_targets_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(70868);
/* harmony import */ var _flavour_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(81151);
/* harmony import */ var _kit_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(19050);











class ProjectBuilder {
    compiler;
    project;
    folder;
    context;
    firstBuildMs = 0;
    treeIsInUse = false;
    constructor(compiler, project, folder, context) {
        this.compiler = compiler;
        this.project = project;
        this.folder = folder;
        this.context = context;
    }
    static async create(project, folder, context) {
        return new ProjectBuilder(await (0,_builder_js__WEBPACK_IMPORTED_MODULE_5__/* .compilerFor */ .F)(context), project, folder, context);
    }
    async buildAll() {
        const { settings, log, signal } = this.context;
        const [primary, ...sanitized] = (0,_flavour_js__WEBPACK_IMPORTED_MODULE_9__/* .sanitizerFlavours */ .ME)(settings.values.sanitizers);
        const targets = new Map([...(await this.buildFlavour(primary))].map(([name, build]) => [name, [build]]));
        const add = (programs) => {
            for (const [name, build] of programs)
                targets.get(name)?.push(build);
        };
        if (this.treeIsInUse && sanitized.length > 0) {
            throw new _host_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .LeveretError */ .o9('The targets load libraries that are built inside the tree, so they can have only one build. Build in $WORK, link statically, or run one job for each sanitizer.');
        }
        for (const flavour of sanitized)
            add(await this.buildFlavour(flavour));
        const objection = this.objectionToFastBuild();
        if (objection)
            log.info(`Searching on the ${primary.name} build: ${objection}.`);
        try {
            if (!objection)
                add(await this.buildFlavour(_flavour_js__WEBPACK_IMPORTED_MODULE_9__/* .FAST */ .Zx));
        }
        catch (error) {
            if (signal.aborted || !(error instanceof _host_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .LeveretError */ .o9))
                throw error;
            log.warn(`The search will be slower, because the second build (SANITIZER=none) did not work: ${(0,_host_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .describeError */ .Uc)(error)}`);
            log.quote(error.detail.split('\n').slice(-15).join('\n'));
        }
        for (const builds of targets.values())
            await (0,_companions_js__WEBPACK_IMPORTED_MODULE_6__/* .recordCompanions */ .$y)(builds, []);
        return targets;
    }
    async buildFlavour(flavour) {
        const kit = await (0,_kit_js__WEBPACK_IMPORTED_MODULE_10__/* .prepareKit */ .Qz)(this.compiler, flavour);
        this.context.log.info(`Building with ${this.compiler.description}: ${flavour.name}`);
        const start = performance.now();
        const { out, librariesInTree } = await (0,_contract_js__WEBPACK_IMPORTED_MODULE_7__/* .runBuild */ .c)(this.project, kit, (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(this.folder, flavour.name), this.context.signal);
        const { targets, others } = (0,_find_targets_js__WEBPACK_IMPORTED_MODULE_8__/* .findTargets */ .q8)(out);
        if (targets.size === 0 && others[0])
            throw (0,_find_targets_js__WEBPACK_IMPORTED_MODULE_8__/* .notInstrumented */ .I2)(others[0], _find_targets_js__WEBPACK_IMPORTED_MODULE_8__/* .USE_THE_CONTRACT */ .df);
        if (targets.size === 0)
            throw new _host_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .LeveretError */ .o9('The build left no target in $OUT. End it by writing each program there, like -o $OUT/parse.');
        if (this.firstBuildMs === 0) {
            this.firstBuildMs = performance.now() - start;
            if (others.length > 0)
                this.context.log.warn(`Not fuzzed, because they have no instrumentation: ${others.join(', ')}.`);
            const libraries = librariesInTree.length > 0 ? (await Promise.all([...targets.values()].map(_host_libraries_js__WEBPACK_IMPORTED_MODULE_4__/* .linkedLibraries */ .z))).flat() : [];
            this.treeIsInUse = libraries.some((path) => (0,_host_files_js__WEBPACK_IMPORTED_MODULE_3__/* .isInside */ .FK)(this.project.root, (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.realpathSync)(path)) && !(0,_host_files_js__WEBPACK_IMPORTED_MODULE_3__/* .isInside */ .FK)(this.folder, (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.realpathSync)(path)));
        }
        return new Map([...targets].map(([name, path]) => [name, (0,_companions_js__WEBPACK_IMPORTED_MODULE_6__/* .describeBuild */ .SY)(kit, path)]));
    }
    affordsAnother() {
        return !this.treeIsInUse && this.firstBuildMs <= Math.max(_builder_js__WEBPACK_IMPORTED_MODULE_5__/* .CHEAP_BUILD_MS */ ._, this.context.settings.timeMs / 4);
    }
    objectionToFastBuild() {
        const { values, timeMs } = this.context.settings;
        const choice = values['fast-build'] ?? 'auto';
        if (choice === 'never')
            return 'fast-build is never';
        if (this.treeIsInUse)
            return 'the targets load libraries from the tree, which a second build would replace';
        if (choice === 'always')
            return undefined;
        if (values.mode === 'regression')
            return 'nothing is mutated in regression mode';
        return this.firstBuildMs > Math.max(_builder_js__WEBPACK_IMPORTED_MODULE_5__/* .CHEAP_BUILD_MS */ ._, timeMs)
            ? 'a second build would take longer than the fuzzing'
            : undefined;
    }
}


/***/ }),

/***/ 50948:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Q2: () => (/* binding */ readEmulatedStack),
/* harmony export */   "if": () => (/* binding */ findQemu),
/* harmony export */   m_: () => (/* binding */ prepareEmulation)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var _host_elf_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(27124);
/* harmony import */ var _host_errors_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(28758);
/* harmony import */ var _host_files_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(51590);
/* harmony import */ var _host_subprocess_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(91734);
/* harmony import */ var _compiler_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(95557);
/* harmony import */ var _kit_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(19050);
// Coverage of an uninstrumented program, from the distribution's qemu-user and native/qemu/plugin.c.








/** By ELF machine number: QEMU's name for it, and the folder that Debian's cross libraries lie in. */
const MACHINES = {
    3: ['i386', 'i686-linux-gnu'],
    40: ['arm', 'arm-linux-gnueabihf'],
    62: ['x86_64', 'x86_64-linux-gnu'],
    183: ['aarch64', 'aarch64-linux-gnu'],
    243: ['riscv64', 'riscv64-linux-gnu'],
};
const STACK_DEPTH = 4096;
const SHOWN_CALLS = 64;
async function findQemu(architecture) {
    const path = (0,_host_files_js__WEBPACK_IMPORTED_MODULE_4__/* .findProgram */ .Kp)(`qemu-${architecture}`);
    if (!path)
        throw new _host_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .LeveretError */ .o9(`--qemu needs qemu-${architecture}, which is not on the PATH. Install the package qemu-user.`);
    const { output } = await (0,_host_subprocess_js__WEBPACK_IMPORTED_MODULE_5__/* .execute */ .g7)([path, '-h']);
    if (!output.includes('-plugin'))
        throw new _host_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .LeveretError */ .o9(`${path} was built without plugin support, as static builds are. Install the package qemu-user, not qemu-user-static.`);
    return { path, major: Number(/version (\d+)/.exec((await (0,_host_subprocess_js__WEBPACK_IMPORTED_MODULE_5__/* .execute */ .g7)([path, '--version'])).output)?.[1] ?? 0) };
}
function compilePlugin(major, log) {
    const folder = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)((0,_host_files_js__WEBPACK_IMPORTED_MODULE_4__/* .packageRoot */ .Zl)(), 'native/qemu');
    // QEMU 9 dropped the first version of the interface. Nothing that the plugin uses changed with it.
    const version = `-DLEVERET_QEMU_API=${major >= 9 ? '2' : '1'}`;
    return (0,_host_files_js__WEBPACK_IMPORTED_MODULE_4__/* .cached */ .PO)(`qemu-plugin-${(0,_host_files_js__WEBPACK_IMPORTED_MODULE_4__/* .digest */ .br)(version, ...(0,_host_files_js__WEBPACK_IMPORTED_MODULE_4__/* .listFiles */ .CS)(folder).map((path) => (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)(path))).slice(0, 16)}`, async (into) => {
        await (0,_kit_js__WEBPACK_IMPORTED_MODULE_7__/* .compileShipped */ .Jo)([
            ...(await (0,_compiler_js__WEBPACK_IMPORTED_MODULE_6__/* .chooseCompiler */ .bD)([], log)).cc,
            '-O2',
            '-D_GNU_SOURCE',
            '-shared',
            '-fPIC',
            version,
            (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, 'plugin.c'),
            '-o',
            'plugin.so',
        ], into);
    });
}
async function prepareEmulation(program, libraries, log) {
    const elf = _host_elf_js__WEBPACK_IMPORTED_MODULE_2__/* .Elf */ .WR.open(program);
    const [architecture, triple = ''] = MACHINES[elf?.machine ?? 0] ?? [];
    if (!elf || !architecture)
        throw new _host_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .LeveretError */ .o9(`--qemu needs an ELF program for one of ${Object.values(MACHINES)
            .map(([name]) => name)
            .join(', ')}, which ${program} is not.`);
    const { path, major } = await findQemu(architecture);
    const foreign = elf.interpreter !== undefined && !(0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(elf.interpreter) && !process.env.QEMU_LD_PREFIX;
    if (foreign && !(0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)('/usr', triple, elf.interpreter))) {
        throw new _host_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .LeveretError */ .o9(`${program} needs ${elf.interpreter}, which is not installed. Install that architecture's C library (libc6-*-cross), or set QEMU_LD_PREFIX to its root.`);
    }
    const options = [
        (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(await compilePlugin(major, log), 'plugin.so'),
        `program=${(0,node_fs__WEBPACK_IMPORTED_MODULE_0__.realpathSync)(program)}`,
        ...libraries.map((name) => `lib=${name}`),
    ];
    // Bound once before the fork, symbols need not be looked up, and the lookup translated, for every input.
    const command = [
        path,
        ...(foreign ? ['-L', (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)('/usr', triple)] : []),
        '-E',
        'LD_BIND_NOW=1',
        '-plugin',
        options.map((option) => option.replaceAll(',', ',,')).join(','),
    ];
    return { command, libraries };
}
/** The calls that the plugin had recorded when the guest died, innermost first, within the covered code. */
function readEmulatedStack(path, program, { libraries }) {
    const record = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(path) ? (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)(path) : Buffer.alloc(0);
    if (record.length !== 16 + 8 * STACK_DEPTH)
        return [];
    const depth = Number(record.readBigUInt64LE(0));
    const offsets = [
        8,
        ...Array.from({ length: Math.min(depth, SHOWN_CALLS) }, (_, back) => 16 + 8 * ((depth - 1 - back) % STACK_DEPTH)),
    ];
    const sections = _host_elf_js__WEBPACK_IMPORTED_MODULE_2__/* .Elf */ .WR.open(program)?.sections ?? [];
    return offsets.flatMap((at) => {
        const [module, offset] = [record.readUInt16LE(at + 6), record.readUIntLE(at, 6)];
        if (module !== 1)
            return module > 1 ? [{ module: libraries[module - 2] ?? '', address: offset }] : [];
        const section = sections.find((candidate) => candidate.address > 0 && offset >= candidate.offset && offset < candidate.offset + candidate.size);
        return [{ module: program, address: section ? offset - section.offset + section.address : offset }];
    });
}


/***/ }),

/***/ 41875:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   G: () => (/* binding */ recognise)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var _host_elf_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(27124);


function recognise(path) {
    const elf = _host_elf_js__WEBPACK_IMPORTED_MODULE_1__/* .Elf */ .WR.open(path);
    const parts = elf?.sections.length
        ? ['.rodata', '.data', '.dynstr', '.strtab', '.text'].map((name) => elf.read(name))
        : [(0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)(path)];
    const has = (text) => parts.some((part) => part.includes(text));
    const detectsLeaks = has('__asan_init') || has('__lsan_init') || has('liblsan.so');
    return {
        engine: has('##LEVERET_RUNTIME##')
            ? 'leveret'
            : has('__AFL_SHM_ID')
                ? 'afl'
                : has('ERROR: libFuzzer')
                    ? 'libfuzzer'
                    : 'none',
        hasHarness: has('LLVMFuzzerTestOneInput'),
        detectsLeaks,
        hasSanitizer: detectsLeaks || has('__msan_init') || has('__tsan_init') || has('__ubsan_handle_') || has('libubsan.so'),
        aflPersistent: has('##SIG_AFL_PERSISTENT##\0'),
        aflDeferred: has('##SIG_AFL_DEFER_FORKSRV##\0'),
    };
}


/***/ }),

/***/ 96932:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  Rh: () => (/* binding */ buildsOfProgram),
  e$: () => (/* binding */ checkTarget),
  ff: () => (/* binding */ describeTarget),
  s6: () => (/* binding */ judgingBuilds),
  qq: () => (/* binding */ searchedBuild)
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: ./build/js/config/settings.js
var config_settings = __webpack_require__(80624);
// EXTERNAL MODULE: ./build/js/engine/addon.js + 1 modules
var addon = __webpack_require__(44816);
// EXTERNAL MODULE: ./build/js/host/errors.js
var errors = __webpack_require__(28758);
// EXTERNAL MODULE: ./build/js/host/files.js
var files = __webpack_require__(51590);
// EXTERNAL MODULE: ./build/js/host/text.js
var host_text = __webpack_require__(19066);
// EXTERNAL MODULE: ./build/js/toolchain/companions.js
var companions = __webpack_require__(13379);
// EXTERNAL MODULE: ./build/js/toolchain/find-targets.js
var find_targets = __webpack_require__(70868);
// EXTERNAL MODULE: ./build/js/toolchain/flavour.js
var flavour = __webpack_require__(81151);
// EXTERNAL MODULE: ./build/js/toolchain/kit.js
var kit = __webpack_require__(19050);
// EXTERNAL MODULE: ./build/js/toolchain/launch.js
var launch = __webpack_require__(66535);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./build/js/engine/types.js
var types = __webpack_require__(59856);
;// CONCATENATED MODULE: ./build/js/toolchain/options-file.js
// The files that OSS-Fuzz keeps beside a target: NAME.options, NAME.dict and NAME_seed_corpus.zip.




const SANITIZER_SECTIONS = ['asan', 'ubsan', 'msan', 'tsan', 'lsan'];
/** libFuzzer's flags that mean nothing here, and so need no warning. */
const HARMLESS = [
    'close_fd_mask',
    'len_control',
    'use_value_profile',
    'print_final_stats',
    'reduce_inputs',
    'malloc_limit_mb',
    'verbosity',
];
/** Python's configparser dialect, which OSS-Fuzz reads these with: `=` or `:`, and values taken literally. */
function* readIni(text) {
    let section = '';
    for (const [index, raw] of text.split('\n').entries()) {
        const line = raw.replace(/(^|\s)[#;].*/, '').trim();
        const header = /^\[(.*)\]$/.exec(line)?.[1];
        if (header !== undefined)
            section = header.trim().toLowerCase();
        if (header !== undefined || line === '')
            continue;
        const [, key = line, value] = /^([^=:]+?)\s*[=:]\s*(.*)$/.exec(line) ?? [];
        yield {
            section,
            key: section === 'env' ? key : key.toLowerCase(),
            value: value?.replace(/^(["'])(.*)\1$/, '$2'),
            line: index + 1,
        };
    }
}
function parseOptionsFile(path, bytes, log) {
    const values = {};
    const env = (values.env = {});
    const addOption = (sanitizer, option) => {
        const name = `${sanitizer.toUpperCase()}_OPTIONS`;
        env[name] = [env[name] ?? [], option].flat().join(':');
    };
    for (const { section, key, value, line } of readIni((0,host_text/* decodeText */.g7)(bytes))) {
        const ignore = (why) => {
            log.warn(`${(0,external_node_path_.basename)(path)}, line ${String(line)}: ${why}, so it is ignored.`);
        };
        const number = /^\d+$/.test(value ?? '') ? Number(value) : NaN;
        if (value === undefined)
            ignore('this is not of the form "key = value"');
        else if (SANITIZER_SECTIONS.includes(section))
            addOption(section, `${key}=${value}`);
        else if (section === 'env')
            env[key] = value;
        else if (section === '')
            ignore('this stands before any section such as [libfuzzer]');
        else if (section !== 'libfuzzer' || HARMLESS.includes(key))
            continue;
        else if (key === 'dict')
            values.dict = [(0,external_node_path_.resolve)((0,external_node_path_.dirname)(path), value)];
        else if (!['max_len', 'timeout', 'rss_limit_mb', 'detect_leaks'].includes(key))
            ignore(`Leveret has no counterpart of ${key}`);
        else if (Number.isNaN(number))
            ignore(`${key} needs a whole number, not "${value}"`);
        else if (key === 'detect_leaks')
            addOption('asan', `detect_leaks=${value}`);
        else if (key === 'rss_limit_mb')
            values.memory = number * host_text/* MIB */.D6;
        else if (key === 'timeout' && number > 0)
            values.timeout = number * 1000;
        else if (number > 0)
            values['max-len'] = Math.min(number, types/* MAX_INPUT_BYTES */.su);
    }
    return values;
}
async function valuesBesideTarget(program, log) {
    const options = `${program}.options`;
    const values = (0,external_node_fs_.existsSync)(options)
        ? parseOptionsFile(options, await (0,host_text/* readLimited */.tk)(options, host_text/* MIB */.D6, 'the options file'), log)
        : {};
    const [named] = values.dict ?? [];
    if (named && !(0,external_node_fs_.existsSync)(named))
        log.warn(`${(0,external_node_path_.basename)(options)} names the dictionary ${named}, which does not exist. Copy it to $OUT.`);
    const existing = (paths) => paths.filter((path) => (0,external_node_fs_.existsSync)(path));
    return {
        ...values,
        dict: existing(values.dict ?? [`${program}.dict`]),
        seeds: existing([`${program}_seed_corpus.zip`, `${program}_seed_corpus`]),
    };
}

// EXTERNAL MODULE: ./build/js/toolchain/qemu.js
var qemu = __webpack_require__(50948);
// EXTERNAL MODULE: ./build/js/toolchain/recognise.js
var recognise = __webpack_require__(41875);
;// CONCATENATED MODULE: ./build/js/toolchain/target.js














const DEFAULT_MEMORY = 2560 * host_text/* MIB */.D6;
/** The build that coverage is measured on. */
function searchedBuild(target) {
    return target.builds.find(({ name }) => name === flavour/* FAST */.Zx.name) ?? target.builds[0];
}
/** The builds that say what a bug is. */
function judgingBuilds(target) {
    return target.builds.filter(({ name }) => name !== flavour/* FAST */.Zx.name);
}
function buildsOfProgram(path) {
    if (!(0,external_node_fs_.existsSync)(path))
        throw new errors/* LeveretError */.o9(`The target ${path} does not exist. Give the path of a program, or of a C or C++ source file.`);
    if (!(0,files/* isExecutable */.TV)(path))
        throw new errors/* LeveretError */.o9(`The target ${path} is neither an executable program nor a C or C++ source file. If it is a program, chmod +x it.`);
    return (0,companions/* findCompanions */.vt)(path) ?? [{ name: 'as given', path, compiler: '', flags: '' }];
}
function chooseCoverage(name, traits, values, needed) {
    if (traits.engine === 'libfuzzer')
        throw (0,find_targets/* linkedWithLibFuzzer */.zp)(name);
    if (values.qemu)
        return 'qemu';
    if (traits.engine !== 'none')
        return traits.engine;
    if (values.blind || !needed)
        return 'blind';
    throw (0,find_targets/* notInstrumented */.I2)(name, 'Build it with "leveret build" or leveret-cc, or pass --qemu, or pass --blind to fuzz without coverage.');
}
/** `needsCoverage` is false for the commands that only replay inputs. */
async function describeTarget(name, builds, args, { settings, log }, needsCoverage = true) {
    const [primary, ...others] = builds.map((build) => ({ ...build, traits: (0,recognise/* recognise */.G)(build.path) }));
    if (!primary)
        throw new Error(`${name} has no build`);
    const values = (0,config_settings/* valuesForTarget */.BR)(settings, name, await valuesBesideTarget(primary.path, log));
    const coverage = chooseCoverage(name, primary.traits, values, needsCoverage);
    const options = [
        process.env.ASAN_OPTIONS,
        process.env.LSAN_OPTIONS,
        values.env?.ASAN_OPTIONS,
        values.env?.LSAN_OPTIONS,
    ].join(':');
    const wantsLeaks = !/detect_leaks=(0|false)/.test(options) && !values.without?.includes('leaks');
    return {
        name,
        builds: [primary, ...others],
        coverage,
        emulation: coverage === 'qemu' ? await (0,qemu/* prepareEmulation */.m_)(primary.path, values['qemu-libs'] ?? [], log) : undefined,
        reportingLibrary: (coverage === 'afl' || coverage === 'blind') && !primary.traits.hasSanitizer
            ? await (0,kit/* reportingLibrary */.oF)()
            : undefined,
        values,
        args: args.length > 0 ? args : (values.args ?? []),
        cwd: settings.root,
        scratch: (0,files/* scratchFolder */.$B)('target'),
        timeoutMs: values.timeout ?? Math.min(10_000, Math.max(1000, settings.timeMs / 10)),
        memoryBytes: values.memory ?? DEFAULT_MEMORY,
        detectLeaks: wantsLeaks && primary.traits.detectsLeaks && coverage === 'leveret' && (await (0,launch/* canCheckLeaks */.XL)(primary.path, log)),
    };
}
/** Starts the target once, so that one which cannot start or shows no coverage is refused before any fuzzing. */
async function checkTarget(target, limitMs, { log, signal }) {
    if (target.coverage !== 'leveret')
        return;
    const [primary] = target.builds;
    const probe = { ...(0,launch/* toProgram */.uY)(target, primary), timeoutMs: 100 };
    const { edgeCount, statuses, hasMutator } = await (0,addon/* useTools */.DK)(probe, limitMs, signal, (tools) => tools.survey([Buffer.from('\n')]));
    if (statuses.length === 0)
        throw new errors/* LeveretError */.o9(`${target.name} did not finish starting up in the time. Give the run more time, or make its initialisation faster.`);
    if (edgeCount === 0)
        throw (0,find_targets/* notInstrumented */.I2)(target.name, find_targets/* USE_THE_CONTRACT */.df);
    target.mutatesItself = hasMutator;
    if (!primary.traits.hasSanitizer && primary.flags.includes('-fsanitize=address')) {
        log.warn(`${target.name} was built without the sanitizer, so most memory errors will go unseen. Pass $CFLAGS or $CXXFLAGS when compiling and when linking.`);
    }
}


/***/ }),

/***/ 9002:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   en: () => (/* binding */ writeMarker),
/* harmony export */   t7: () => (/* binding */ readMarker),
/* harmony export */   tU: () => (/* binding */ LONGEST_REPRODUCER),
/* harmony export */   ti: () => (/* binding */ replaceMarker)
/* harmony export */ });
/* harmony import */ var _triage_finding_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9354);
// The hidden line by which an issue is known, and which lets its bug be replayed when everything else is lost.

const MARKER = /<!-- leveret v(\d+) id=(\w+) ([\w-]*) ?-->/;
/** Leaves room in GitHub's 65,536 characters for the same input in the command, and for the report. */
const LONGEST_REPRODUCER = 16_000;
function writeMarker({ id, reproducer, ...rest }) {
    const data = {
        ...rest,
        ...(reproducer !== undefined && reproducer.length <= LONGEST_REPRODUCER ? { reproducer } : {}),
    };
    return `<!-- leveret v1 id=${id} ${Buffer.from(JSON.stringify(data)).toString('base64url')} -->`;
}
/** Only the first marker counts: ours leads the body, and a target's output further down may imitate one. */
function readMarker(body) {
    const [, version, id = '', data = ''] = MARKER.exec(body) ?? [];
    if (!_triage_finding_js__WEBPACK_IMPORTED_MODULE_0__/* .FINDING_ID */ .GB.test(id))
        return undefined;
    try {
        if (version === '1')
            return _triage_finding_js__WEBPACK_IMPORTED_MODULE_0__/* .KnownBug */ .gw.parse({ ...JSON.parse(Buffer.from(data, 'base64url').toString()), id });
    }
    catch {
        // The id alone still keeps the bug from being filed again.
    }
    return { id, targets: [] };
}
function replaceMarker(body, bug) {
    return body.replace(MARKER, writeMarker(bug));
}


/***/ }),

/***/ 45694:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   C: () => (/* binding */ NotPermitted),
/* harmony export */   d: () => (/* binding */ LABEL)
/* harmony export */ });
const LABEL = 'leveret';
/** The token or the repository will not allow it, however often we ask. The message names the mend. */
class NotPermitted extends Error {
}


/***/ }),

/***/ 96311:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  o: () => (/* binding */ Examiner)
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: external "node:os"
var external_node_os_ = __webpack_require__(48161);
// EXTERNAL MODULE: ./build/js/host/elf.js
var elf = __webpack_require__(27124);
// EXTERNAL MODULE: ./build/js/host/text.js
var host_text = __webpack_require__(19066);
// EXTERNAL MODULE: ./build/js/toolchain/companions.js
var companions = __webpack_require__(13379);
// EXTERNAL MODULE: ./build/js/toolchain/target.js + 1 modules
var toolchain_target = __webpack_require__(96932);
// EXTERNAL MODULE: ./build/js/triage/fingerprint.js
var fingerprint = __webpack_require__(67015);
// EXTERNAL MODULE: ./build/js/triage/replay.js + 1 modules
var replay = __webpack_require__(97090);
// EXTERNAL MODULE: ./build/js/triage/report.js
var report = __webpack_require__(46249);
// EXTERNAL MODULE: ./build/js/triage/severity.js
var severity = __webpack_require__(16528);
;// CONCATENATED MODULE: ./build/js/triage/source-site.js
// Just enough reading of C and C++ to say under which conditions a line runs. That stays the same when the
// line moves, is reformatted or gets a comment, and it differs between two bugs in one function.
const COMMENT_OR_LITERAL = /\/\/(?:\\\n|[^\n])*|\/\*[\s\S]*?(?:\*\/|$(?![\s\S]))|^[ \t]*#(?:\\\n|[^\n])*|"(?:\\[\s\S]|[^"\\\n])*"|(?<![0-9a-fA-F])'(?:\\.[^'\n]*|[^'\\\n])'/gm;
const LABELS = /^(?:(?:case\b(?:::|[^:])*|default\s*):(?!:)\s*)+/;
const CONTROL = /^(?:(?:else|do|try)\b\s*|(?:if(?:\s+constexpr)?|for|while|switch|catch)\s*(?=\())/;
const blank = (text) => text.replace(/[^\n]/g, ' ');
const squeeze = (text) => text.replace(/\s+/g, '');
function splitIntoPieces(source) {
    const text = source.replace(COMMENT_OR_LITERAL, (found) => (/^["']/.test(found) ? found : blank(found)));
    const shape = source.replace(COMMENT_OR_LITERAL, (found) => /^["']/.test(found) ? found.replace(/[^\n]/g, '"') : blank(found));
    const pieces = [];
    const outerDepths = [];
    let [start, line, firstLine, depth] = [-1, 1, 1, 0];
    let parent;
    let previous;
    for (let at = 0; at < shape.length; at++) {
        const char = shape.charAt(at);
        if (char === '\n')
            line++;
        if (char <= ' ')
            continue;
        if (start < 0)
            [start, firstLine] = [at, line];
        depth = Math.max(0, depth + Number(char === '(') - Number(char === ')'));
        if (char !== '{' && char !== '}' && (char !== ';' || depth > 0))
            continue;
        const piece = {
            text: text.slice(start, at),
            shape: shape.slice(start, at),
            firstLine,
            lastLine: line,
            opens: char === '{',
            parent,
            previous,
        };
        pieces.push(piece);
        start = -1;
        if (char === '{')
            outerDepths.push(depth);
        [depth, parent, previous] =
            char === '{'
                ? [0, piece, undefined]
                : char === '}'
                    ? [outerDepths.pop() ?? 0, parent?.parent, parent]
                    : [0, parent, piece];
    }
    return pieces;
}
function closingParenthesis(shape, from) {
    for (let at = from, depth = 0; at < shape.length; at++) {
        depth += Number(shape[at] === '(') - Number(shape[at] === ')');
        if (depth === 0)
            return at + 1;
    }
    return shape.length;
}
/** The control headers that a piece starts with, and what follows them. */
function takeApart({ text, shape, previous }) {
    const headers = [];
    let at = LABELS.exec(shape)?.[0].length ?? 0;
    for (let keyword = CONTROL.exec(shape.slice(at))?.[0]; keyword; keyword = CONTROL.exec(shape.slice(at))?.[0]) {
        const end = /^(else|do|try)/.test(keyword) ? at + keyword.length : closingParenthesis(shape, at + keyword.length);
        headers.push(squeeze(text.slice(at, end)));
        at = end + (/^\s*/.exec(shape.slice(end))?.[0].length ?? 0);
    }
    // A bare else is known by the condition that it follows; an else-if by its own.
    if (headers[0] === 'else')
        headers.splice(0, 1, ...(headers[1]?.startsWith('if')
            ? []
            : [`else${previous ? (takeApart({ ...previous, previous: undefined }).headers.at(-1) ?? '') : ''}`]));
    return { headers, rest: squeeze(text.slice(at)) };
}
function caseOf(piece) {
    for (let sibling = piece; sibling; sibling = sibling.previous) {
        const labels = LABELS.exec(sibling.shape)?.[0];
        if (labels)
            return [squeeze(sibling.text.slice(0, labels.length))];
    }
    return [];
}
class SourceFile {
    pieces;
    constructor(source) {
        this.pieces = splitIntoPieces(source);
    }
    siteAt(line) {
        const onLine = this.pieces.filter(({ firstLine, lastLine }) => firstLine <= line && line <= lastLine);
        const written = onLine.filter(({ text }) => text !== '');
        const piece = written.findLast(({ opens, shape }) => !opens && !/^(break|continue)\b/.test(shape)) ??
            written.at(-1) ??
            onLine[0];
        if (!piece)
            return undefined;
        const site = { statement: takeApart(piece).rest, guards: [], signature: '', earlier: [] };
        for (let around = piece; around; around = around.parent) {
            const { headers, rest } = takeApart(around);
            if (around.opens && headers.length === 0 && rest.includes('(')) {
                site.signature = around.text;
                break;
            }
            site.guards.unshift(...caseOf(around), ...headers);
            for (let before = around.previous; before; before = before.previous)
                site.earlier.unshift(squeeze(before.text));
        }
        return site;
    }
}

// EXTERNAL MODULE: ./build/js/triage/stack.js
var triage_stack = __webpack_require__(91155);
// EXTERNAL MODULE: ./build/js/triage/symbolizer.js
var symbolizer = __webpack_require__(96495);
;// CONCATENATED MODULE: ./build/js/triage/examiner.js













const SHOWN_FRAMES = 32;
const LARGEST_SOURCE = 32 * host_text/* MIB */.D6;
/** The calls that every sample was inside: the innermost of them holds the loop. */
function commonCalls(samples) {
    const [first = [], ...others] = samples.filter((sample) => sample.length > 0).map((sample) => [...sample].reverse());
    const differs = first.findIndex((frame, depth) => others.some((other) => other[depth]?.function !== frame.function));
    return first.slice(0, differs > 0 ? differs : undefined).reverse();
}
function printFrames(frames) {
    return frames
        .map(({ module = '', address = 0 }, index) => `\n    #${String(index)} 0x0 (${module}+0x${address.toString(16)})`)
        .join('');
}
/** Turns inputs into crashes with a signature, for the programs of one checkout. */
class Examiner {
    root;
    symbolizer;
    sources = new Map();
    /** Paths are made relative to `root`. */
    constructor(root, log) {
        this.root = root;
        this.symbolizer = new symbolizer/* Symbolizer */.r(log);
    }
    /** Replays the input on each build in turn, and describes the first failure. */
    async examine(target, input, signal, builds = (0,toolchain_target/* judgingBuilds */.s6)(target)) {
        for (const build of builds) {
            const failure = await (0,replay/* replay */.e)(target, build, input, signal);
            if (failure)
                return this.understand(target, build, failure);
        }
        return undefined;
    }
    /** For a lead that does not repeat, what the engine saw is all that there is. */
    recall(target, build, { waitStatus, frames, leaked }) {
        const signal = Object.entries(external_node_os_.constants.signals).find(([, number]) => number === (waitStatus & 0x7f))?.[0] ?? null;
        const seen = (0,report/* reportOfSilence */.VI)('', signal, waitStatus >> 8);
        const type = leaked ? 'memory-leak' : signal || !build.traits.hasSanitizer ? seen.type : 'crash';
        const message = 'seen while fuzzing, and not in a fresh process: it depends on earlier inputs, on time or on chance';
        return this.understand(target, build, {
            report: { type, message, stacks: [{ role: 'fault', frames }], text: `Leveret: ${type}: ${message}` },
            samples: [],
        });
    }
    async functionsAt(locations) {
        const stacks = await Promise.all(locations.map((location) => (0,triage_stack/* symbolize */.vP)([location], this.symbolizer)));
        return stacks
            .flatMap((stack) => (0,triage_stack/* ownFrames */.LN)(stack).slice(0, 1))
            .map((frame) => (0,triage_stack/* publicFrame */.FC)(frame, this.root).function);
    }
    close() {
        this.symbolizer.close();
    }
    async understand(target, build, { report, samples }) {
        const own = async (frames) => (0,triage_stack/* ownFrames */.LN)(await (0,triage_stack/* symbolize */.vP)(frames, this.symbolizer));
        const stack = (wanted) => report.stacks.find(({ role }) => role === wanted)?.frames ?? [];
        const shown = (frames) => frames.slice(0, SHOWN_FRAMES).map((frame) => (0,triage_stack/* publicFrame */.FC)(frame, this.root));
        const frames = samples.length > 0 ? commonCalls(await Promise.all(samples.map(own))) : await own(stack('fault'));
        const { signature, culprit } = (0,fingerprint/* fingerprint */.Rj)({
            family: (0,severity/* familyOf */.A)(report.type),
            frames,
            otherFrames: await own(stack('other-access')),
            target: target.name,
            isStatic: !elf/* Elf */.WR.open(build.path)?.interpreter,
        }, (frame) => this.siteOf(target, frame));
        const text = /^\s*#0 /m.test(report.text) ? report.text : report.text + printFrames(samples[0] ?? stack('fault'));
        return {
            build,
            report,
            signature,
            location: culprit && (0,triage_stack/* publicFrame */.FC)(culprit, this.root),
            frames: shown(frames),
            // A harness's main is the fuzzer's, and what that allocates is the input.
            allocated: shown(await own(stack('allocated'))).filter((frame) => !build.traits.hasHarness || frame.function !== 'main'),
            freed: shown(await own(stack('freed'))),
            symbolizedReport: () => (0,triage_stack/* symbolizeText */.UW)(text, this.symbolizer, this.root),
        };
    }
    siteOf(target, { file, line }) {
        const path = [(0,companions/* sourceCopy */.BM)(target.builds[0].path, file), file].find((candidate) => (0,external_node_fs_.existsSync)(candidate));
        if (!path)
            return undefined;
        if (!this.sources.has(path)) {
            const stats = (0,external_node_fs_.statSync)(path);
            this.sources.set(path, stats.isFile() && stats.size <= LARGEST_SOURCE ? new SourceFile((0,host_text/* decodeText */.g7)((0,external_node_fs_.readFileSync)(path))) : undefined);
        }
        return this.sources.get(path)?.siteAt(line);
    }
}


/***/ }),

/***/ 9354:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   GB: () => (/* binding */ FINDING_ID),
/* harmony export */   Pl: () => (/* binding */ headline),
/* harmony export */   fw: () => (/* binding */ FindingRecord),
/* harmony export */   gw: () => (/* binding */ KnownBug),
/* harmony export */   lR: () => (/* binding */ describeLocation),
/* harmony export */   to: () => (/* binding */ Signature)
/* harmony export */ });
/* unused harmony export Frame */
/* harmony import */ var zod__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(38816);
/* harmony import */ var _config_options_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(34463);


const Frame = zod__WEBPACK_IMPORTED_MODULE_1__/* .object */ .Ikc({ function: zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP(), file: zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP(), line: zod__WEBPACK_IMPORTED_MODULE_1__/* .number */ .aig() });
/** What makes two crashes one bug. docs/findings.md explains each part. */
const Signature = zod__WEBPACK_IMPORTED_MODULE_1__/* .object */ .Ikc({
    family: zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP(),
    function: zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP(),
    file: zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP(),
    /** A hash of the conditions around the faulting statement. */
    place: zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP(),
    /** For a stack overflow: the functions that recurse. */
    cycle: zod__WEBPACK_IMPORTED_MODULE_1__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP()).optional(),
});
const FINDING_ID = /^[0-9a-f]{12}$/;
/** A bug as an issue or a store remembers it. */
const KnownBug = zod__WEBPACK_IMPORTED_MODULE_1__/* .object */ .Ikc({
    id: zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP().regex(FINDING_ID),
    signature: Signature.optional(),
    targets: zod__WEBPACK_IMPORTED_MODULE_1__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP()),
    sanitizer: zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP().optional(),
    /** Gzipped, in base64. */
    reproducer: zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP().optional(),
    /** Counted only where no reproducer can show that the bug has gone. */
    runsUnseen: zod__WEBPACK_IMPORTED_MODULE_1__/* .number */ .aig().optional(),
});
/** A finding as summary.json and finding.json have it. */
const FindingRecord = zod__WEBPACK_IMPORTED_MODULE_1__/* .object */ .Ikc({
    id: zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP().regex(FINDING_ID),
    type: zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP(),
    severity: zod__WEBPACK_IMPORTED_MODULE_1__/* ["enum"] */ .k5n(_config_options_js__WEBPACK_IMPORTED_MODULE_0__/* .SEVERITIES */ .oC),
    status: zod__WEBPACK_IMPORTED_MODULE_1__/* ["enum"] */ .k5n(_config_options_js__WEBPACK_IMPORTED_MODULE_0__/* .FAIL_STATUSES */ .SK),
    frames: zod__WEBPACK_IMPORTED_MODULE_1__/* .array */ .YOg(Frame),
    targets: zod__WEBPACK_IMPORTED_MODULE_1__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP()),
    /** The frame that is to blame: the first, unless that is a helper like die(). */
    location: Frame.optional(),
    message: zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP(),
    access: zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP().optional(),
    allocated: zod__WEBPACK_IMPORTED_MODULE_1__/* .array */ .YOg(Frame),
    freed: zod__WEBPACK_IMPORTED_MODULE_1__/* .array */ .YOg(Frame),
    replays: zod__WEBPACK_IMPORTED_MODULE_1__/* .object */ .Ikc({ repeated: zod__WEBPACK_IMPORTED_MODULE_1__/* .number */ .aig(), tried: zod__WEBPACK_IMPORTED_MODULE_1__/* .number */ .aig() }),
    signature: Signature.optional(),
    build: zod__WEBPACK_IMPORTED_MODULE_1__/* .object */ .Ikc({ name: zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP(), compiler: zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP(), flags: zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP() }),
    /** Whether it also happens in a build that has the sanitizer and none of our instrumentation. */
    withoutInstrumentation: zod__WEBPACK_IMPORTED_MODULE_1__/* .boolean */ .zMY().optional(),
    notes: zod__WEBPACK_IMPORTED_MODULE_1__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP()),
    /** The reason that leveret.yml gives. */
    ignored: zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP().optional(),
    issue: zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP().optional(),
    reproduce: zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP().optional(),
});
function describeLocation(frame) {
    return frame.line > 0 ? `${frame.file}:${String(frame.line)}` : frame.file;
}
function headline({ type, location }) {
    return location ? `${type} in ${location.function} (${location.file})` : type;
}


/***/ }),

/***/ 67015:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Rj: () => (/* binding */ fingerprint),
/* harmony export */   TH: () => (/* binding */ idOf),
/* harmony export */   Zt: () => (/* binding */ isSameBug),
/* harmony export */   _t: () => (/* binding */ exhausts),
/* harmony export */   jL: () => (/* binding */ couldBeSameBug)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var _host_files_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(51590);
/* harmony import */ var _stack_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(91155);
// Which frame is to blame, and the id that follows from it. Ids are stored in users' issues: any change here
// that gives a known bug another id needs a migration.



const ENDS_PROGRAM = /^(std::)?((abort|exit|_exit|_Exit|quick_exit|raise|terminate|__builtin_trap)\(|throw|assert\((0|false|!"))/;
const FATAL_WORD = /^(die|fatal|panic|assert|assertion|abort|fail|failed|failure|check|require|ensure|verify|expect|unreachable|bug|throw)$/;
const FILLER_WORD = /^(x|my|do|on|or|if|that|true|with|error|err|msg|message|internal|impl|handler|helper|log|now|f)$/;
const ALLOCATOR = /(^|_)x?(m|c|re|z)?alloc(ate)?(_?array|0)?$|[a-z](Malloc|Calloc|Realloc|Alloc)$|(str|mem)n?dup$/;
const SHORT_FUNCTION = 6;
/** Compilers disagree about the qualifiers of an inlined function. */
const ownName = (frame) => (0,_stack_js__WEBPACK_IMPORTED_MODULE_2__/* .plainName */ .MH)(frame.function).split('::').at(-1) ?? '';
const isEntryPoint = (frame) => /^(LLVMFuzzerTestOneInput|main)$/.test(ownName(frame));
/** Such as `die`, `fatal_error` or `png_assert`, and not `check_header`. */
function isNamedLikeHelper(frame) {
    const words = ownName(frame)
        .replace(/([a-z])([A-Z])/g, '$1_$2')
        .toLowerCase()
        .split('_')
        .filter((word) => word && !FILLER_WORD.test(word));
    const prefixed = /^(die|fatal|panic|assert)$/.test(words[1] ?? '');
    return words.length > 0 && words.slice(prefixed ? 1 : 0).every((word) => FATAL_WORD.test(word));
}
/** A function that always ends the program, or does so just when its caller's argument says to. */
function actsLikeHelper({ statement, guards, signature, earlier }, callsFatalHelper) {
    const ends = callsFatalHelper || ENDS_PROGRAM.test(statement);
    const exits = earlier.filter((text) => /return|goto/.test(text) || text.startsWith('if('));
    if (ends && guards.length === 0 && exits.length === 0)
        return 'always';
    const conditions = ends ? [...guards, ...exits] : [...guards, statement];
    const parameter = conditions.length === 1
        ? /^(?:if|assert)\(!?\(?(\w+)\)?(?:==(?:0|false))?\)(?:return)?$/.exec(conditions[0] ?? '')?.[1]
        : undefined;
    return parameter &&
        earlier.length <= SHORT_FUNCTION &&
        new RegExp(`\\b(int|bool|_Bool)\\s+${parameter}\\s*[,)]`).test(signature)
        ? 'on-request'
        : undefined;
}
function skipHelpers(frames, family, siteOf) {
    let fatal = false;
    return frames.find((frame) => {
        const site = family === 'abort' ? siteOf(frame) : undefined;
        const role = site && actsLikeHelper(site, fatal);
        fatal = role === 'always';
        // Where the source is there, a helper's name counts only for a function too short to hold a bug of its own.
        const named = isNamedLikeHelper(frame) && (!site || site.guards.length + site.earlier.length <= SHORT_FUNCTION);
        return isEntryPoint(frame) || !(role ?? named);
    });
}
/** The functions that recurse, the most frequent first. */
function findCycle(frames) {
    const counts = new Map();
    for (const frame of frames)
        counts.set(ownName(frame), (counts.get(ownName(frame)) ?? 0) + 1);
    const most = Math.max(...counts.values());
    // The stack is cut off at an arbitrary point of the cycle.
    const rank = (name) => ((counts.get(name) ?? 0) >= most - 1 ? 0 : 1);
    return [...counts.keys()]
        .filter((name) => (counts.get(name) ?? 0) >= 3)
        .sort((one, other) => rank(one) - rank(other) || (one < other ? -1 : 1));
}
const exhausts = (type) => type === 'timeout' || type === 'out-of-memory';
function chooseCulprit(frames, family, siteOf) {
    switch (family) {
        case 'abort':
        case 'null-dereference':
            return skipHelpers(frames, family, siteOf);
        case 'memory-leak':
        case 'out-of-memory':
            return frames.find((frame) => !ALLOCATOR.test(ownName(frame)));
        case 'timeout':
            return frames.find((frame) => siteOf(frame)?.guards.some((guard) => /^(for|while|do)\b/.test(guard)));
        case 'stack-overflow': {
            const [hub] = findCycle(frames);
            return frames.findLast((frame) => ownName(frame) === hub);
        }
        default:
            return undefined;
    }
}
function fingerprint(evidence, siteOf) {
    const { family, frames, otherFrames, target, isStatic } = evidence;
    // Either side of a race may come first.
    const sides = [frames[0], otherFrames[0]]
        .flatMap((frame) => frame ?? [])
        .sort((one, other) => ownName(one) < ownName(other) ? -1 : ownName(one) > ownName(other) ? 1 : one.line - other.line);
    const culprit = chooseCulprit(frames, family, siteOf) ?? sides[0];
    if (!culprit)
        return { signature: { family, function: '', file: target, place: '' }, culprit };
    const roams = family === 'timeout' || family === 'stack-overflow' || family === 'out-of-memory';
    if (!culprit.function) {
        // Without symbols, addresses within the module are all that there is.
        const depth = (family === 'abort' ? 2 : 1) + (isStatic ? (family === 'abort' ? 4 : 1) : 0);
        const addresses = roams ? [] : frames.slice(0, depth).map(({ address }) => address.toString(16));
        return { signature: { family, function: '', file: (0,node_path__WEBPACK_IMPORTED_MODULE_0__.basename)(culprit.module), place: addresses.join(',') }, culprit };
    }
    const site = roams ? undefined : siteOf(culprit);
    // One missing check shows at every access after it, but each assertion and each allocation is its own bug.
    const parts = [
        ...(site?.guards ?? []),
        ...(site && (family === 'abort' || family === 'memory-leak') ? [site.statement] : []),
    ];
    const signature = {
        family,
        function: ownName(culprit),
        file: (0,node_path__WEBPACK_IMPORTED_MODULE_0__.basename)(culprit.file || culprit.module),
        place: parts.length > 0 ? (0,_host_files_js__WEBPACK_IMPORTED_MODULE_1__/* .digest */ .br)(...parts).slice(0, 12) : '',
    };
    return {
        signature: family === 'stack-overflow' ? { ...signature, cycle: findCycle(frames).slice(0, 16) } : signature,
        culprit,
    };
}
function idOf({ family, function: name, file, place }) {
    return (0,_host_files_js__WEBPACK_IMPORTED_MODULE_1__/* .digest */ .br)('leveret-finding-1', family, name, file, place).slice(0, 12);
}
/** Recursion without a limit is one bug whichever way round the cycle an input goes. */
function isSameBug(one, other) {
    return (idOf(one) === idOf(other) ||
        (one.file === other.file && (one.cycle?.some((name) => other.cycle?.includes(name)) ?? false)));
}
/** For two crashes of one input: whether a rename, a move or an edit can have turned the one into the other. */
function couldBeSameBug(before, after) {
    const kept = [before.function === after.function, before.file === after.file, before.place === after.place].filter(Boolean);
    return before.family === after.family && (kept.length >= 2 || (before.place !== '' && before.place === after.place));
}


/***/ }),

/***/ 87648:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   fI: () => (/* binding */ reproducerOf),
/* harmony export */   kY: () => (/* binding */ remember),
/* harmony export */   mO: () => (/* binding */ packInput)
/* harmony export */ });
/* harmony import */ var node_zlib__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(38522);
/* harmony import */ var _engine_types_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(59856);


/** Gzipped, since the long inputs that survive minimising are repetitive. */
function packInput(input) {
    return (0,node_zlib__WEBPACK_IMPORTED_MODULE_0__.gzipSync)(input, { level: 9 }).toString('base64');
}
function remember({ id, signature, targets, build, minimized }) {
    return { id, signature, targets, sanitizer: build.name, reproducer: packInput(minimized) };
}
function reproducerOf({ reproducer }) {
    try {
        return reproducer === undefined
            ? undefined
            : (0,node_zlib__WEBPACK_IMPORTED_MODULE_0__.gunzipSync)(Buffer.from(reproducer, 'base64'), { maxOutputLength: _engine_types_js__WEBPACK_IMPORTED_MODULE_1__/* .MAX_INPUT_BYTES */ .su });
    }
    catch {
        return undefined;
    }
}


/***/ }),

/***/ 95419:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   u: () => (/* binding */ minimizeCrash)
/* harmony export */ });
/* harmony import */ var _engine_addon_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(44816);
/* harmony import */ var _toolchain_launch_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(66535);
/* harmony import */ var _fingerprint_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(67015);



/** A candidate that runs this long is taken to hang. The result is checked under the real timeout. */
const HANG_GUESS_MS = 40;
const SITES_PER_ROUND = 6;
/**
 * Shrinks a failing input while it stays the same bug. The engine compares crash sites, which is quick and a
 * little too strict or too lax; each result and each doubtful site is settled by a replay.
 */
async function minimizeCrash(examiner, target, crash, input, limitMs, signal) {
    const { type } = crash.report;
    const [hangs, leaks] = [type === 'timeout', type === 'memory-leak'];
    const program = (0,_toolchain_launch_js__WEBPACK_IMPORTED_MODULE_1__/* .toProgram */ .uY)(target, crash.build, leaks ? 'leak-check' : 'fuzz');
    const goal = {
        sites: [],
        keepEdges: false,
        deleteOnly: false,
        checkLeaks: leaks,
        timeoutMs: hangs ? HANG_GUESS_MS : Infinity,
    };
    const endsAt = performance.now() + limitMs;
    const judged = new Set();
    const stillFails = async (candidate) => {
        const seen = await examiner.examine(target, candidate, signal, [crash.build]);
        return (seen?.report.type === type &&
            seen.report.access === crash.report.access &&
            (0,_fingerprint_js__WEBPACK_IMPORTED_MODULE_2__/* .isSameBug */ .Zt)(seen.signature, crash.signature));
    };
    const shrink = async (from) => (await (0,_engine_addon_js__WEBPACK_IMPORTED_MODULE_0__/* .useTools */ .DK)(program, endsAt - performance.now(), signal, (tools) => tools.shrink([from], goal)))[0];
    let best = input;
    try {
        for (let improved = true; improved && performance.now() < endsAt;) {
            improved = false;
            const shrunk = await shrink(best);
            if (!shrunk || shrunk.status === 'ok')
                break;
            if (!shrunk.input.equals(best) && !(await stillFails(shrunk.input))) {
                improved = !goal.keepEdges;
                goal.keepEdges = true;
                continue;
            }
            best = shrunk.input;
            goal.sites.push(shrunk.site);
            const doubtful = shrunk.others
                .filter(({ site, input: other }) => other.length < best.length && !judged.has(site))
                .sort((one, other) => one.input.length - other.input.length);
            for (const { site, input: other } of hangs ? [] : doubtful.slice(0, SITES_PER_ROUND)) {
                judged.add(site);
                if (!(improved = await stillFails(other)))
                    continue;
                best = other;
                break;
            }
        }
    }
    catch (error) {
        // Out of time: the best that was verified stands.
        if (!signal.aborted)
            throw error;
    }
    return best;
}


/***/ }),

/***/ 97090:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  e: () => (/* binding */ replay)
});

// EXTERNAL MODULE: external "node:child_process"
var external_node_child_process_ = __webpack_require__(31421);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: external "node:timers/promises"
var promises_ = __webpack_require__(58500);
// EXTERNAL MODULE: ./build/js/host/errors.js
var errors = __webpack_require__(28758);
// EXTERNAL MODULE: ./build/js/host/files.js
var files = __webpack_require__(51590);
// EXTERNAL MODULE: ./build/js/host/machine.js
var machine = __webpack_require__(86624);
// EXTERNAL MODULE: ./build/js/host/subprocess.js
var subprocess = __webpack_require__(91734);
// EXTERNAL MODULE: ./build/js/host/text.js
var host_text = __webpack_require__(19066);
// EXTERNAL MODULE: ./build/js/toolchain/launch.js
var launch = __webpack_require__(66535);
// EXTERNAL MODULE: ./build/js/toolchain/qemu.js
var qemu = __webpack_require__(50948);
// EXTERNAL MODULE: ./build/js/triage/report.js
var triage_report = __webpack_require__(46249);
;// CONCATENATED MODULE: ./build/js/triage/watchdog.js
// Decides, from looks at a replay's process, when it has hung or taken too much memory.



const LOOK_INTERVAL_MS = 10;
const START_TIMEOUT_MS = 60_000;
/** A process is growing when it has gained this much, this lately. */
const GROWTH = { bytes: 4 * host_text/* MIB */.D6, withinMs: 500 };
const GRACE_MS = 2000;
function usage(pid) {
    const fields = (0,machine/* readSetting */.LA)(`/proc/${String(pid)}/stat`)
        .replace(/.*\) /s, '')
        .split(' ');
    const resident = /^VmRSS:\s*(\d+)/m.exec((0,machine/* readSetting */.LA)(`/proc/${String(pid)}/status`))?.[1];
    return {
        processorMs: (Number(fields[11]) + Number(fields[12])) * 10,
        runnable: fields[0] === 'R',
        residentBytes: Number(resident) * host_text/* KIB */.nH,
    };
}
class Watchdog {
    pid;
    limits;
    ended;
    grown;
    constructor(pid, limits, ended) {
        this.pid = pid;
        this.limits = limits;
        this.ended = ended;
    }
    /** Resolves when the process ends or overruns. One that only waits its turn on a busy machine has not hung. */
    async watch(started) {
        const { timeoutMs } = this.limits;
        const launchedAt = performance.now();
        let origin;
        for (let seen = await this.nextLook(); seen; seen = await this.nextLook()) {
            if (!started() && performance.now() - launchedAt < START_TIMEOUT_MS)
                continue;
            origin ??= { time: performance.now(), processorMs: seen.processorMs };
            if (this.weigh(seen))
                return 'out-of-memory';
            const waited = performance.now() - origin.time;
            const spent = !seen.runnable || seen.processorMs - origin.processorMs >= timeoutMs || waited >= 5 * timeoutMs;
            if (waited >= timeoutMs && spent)
                return 'timeout';
        }
        return undefined;
    }
    /**
     * Where fresh pages come slowly, as in some virtual machines, a memory blow-up meets a short timeout first.
     * Waiting a little while it grows gives it the type, and so the id, that it has elsewhere.
     */
    async growsPastLimit() {
        const endsAt = performance.now() + GRACE_MS;
        while (this.grown && performance.now() < Math.min(endsAt, this.grown.time + GROWTH.withinMs)) {
            const seen = await this.nextLook();
            if (!seen)
                return false;
            if (this.weigh(seen))
                return true;
        }
        return false;
    }
    /** Undefined when the process ends first. */
    async nextLook() {
        return this.pid && (await Promise.race([this.ended.then(() => false), (0,promises_.setTimeout)(LOOK_INTERVAL_MS, true)]))
            ? usage(this.pid)
            : undefined;
    }
    /** Notes any growth. True when the process is past the memory limit. */
    weigh({ residentBytes }) {
        if (this.limits.memoryBytes === 0)
            return false;
        this.grown ??= { bytes: residentBytes, time: -Infinity };
        if (residentBytes - this.grown.bytes >= GROWTH.bytes)
            this.grown = { bytes: residentBytes, time: performance.now() };
        return residentBytes > this.limits.memoryBytes;
    }
}

;// CONCATENATED MODULE: ./build/js/triage/replay.js
// Runs one input in a fresh process, with full sanitizer options, and says what went wrong.













const REPORT_BYTES = host_text/* MIB */.D6;
const SAMPLES = 12;
/** Under high address randomisation an old sanitizer dies at start-up now and then. That is no finding. */
const START_ATTEMPTS = 10;
async function commandFor(target, build, file) {
    const { engine, hasHarness } = build.traits;
    const command = (0,launch/* launchCommand */.PI)(target, build).map((word) => word.replace('@@', () => file));
    // AFL++'s driver reads standard input only under a fuzzer.
    if (engine === 'afl' && hasHarness && !target.args.join().includes('@@'))
        command.push(file);
    const library = target.reportingLibrary;
    const variables = [
        `LEVERET_REPLAY=${String(target.memoryBytes)}`,
        `LEVERET_INPUT_FILE=${file}`,
        ...(library ? [`LD_PRELOAD=${library}`] : []),
    ];
    // The last step sets the variables, so that the steps before it do not act on them.
    const launcher = [
        '/bin/sh',
        '-c',
        `${variables.map((_, index) => `export "$${String(index + 1)}";`).join(' ')} shift ${String(variables.length)}; exec "$@"`,
        'sh',
    ];
    return {
        command: [...(await (0,machine/* withFixedAddresses */.Nx)()), ...(await (0,machine/* withoutCoreDumps */.d7)()), ...launcher, ...variables, ...command],
        announces: engine === 'leveret' && !target.emulation,
    };
}
async function runOnce(target, build, file, signal) {
    const { command: [program = '', ...args], announces, } = await commandFor(target, build, file);
    const stdin = (0,external_node_fs_.openSync)(target.args.join().includes('@@') ? '/dev/null' : file, 'r');
    const child = (0,external_node_child_process_.spawn)(program, args, {
        cwd: target.cwd,
        env: (0,launch/* launchEnvironment */.vU)(target, build, 'replay'),
        detached: true,
        stdio: [stdin, 'ignore', 'pipe', 'pipe'],
    });
    (0,external_node_fs_.closeSync)(stdin);
    const output = new subprocess/* Excerpt */.Ie(REPORT_BYTES);
    let started = !announces;
    child.stderr?.on('data', (chunk) => {
        output.add(chunk);
    });
    child.stdio[3]?.on('data', () => (started = true));
    const ended = (0,subprocess/* ending */.K1)(child, signal);
    const watchdog = new Watchdog(child.pid, target, ended);
    let overrun = await watchdog.watch(() => started);
    if (overrun) {
        for (let sample = 0; sample < SAMPLES && !target.emulation; sample++) {
            child.kill('SIGXCPU');
            // Uneven, so that the samples do not fall in step with a loop.
            await (0,promises_.setTimeout)(3 + (sample % 4));
        }
        if (overrun === 'timeout' && (await watchdog.growsPastLimit()))
            overrun = 'out-of-memory';
        (0,subprocess/* killGroup */.i0)(child);
    }
    const error = await ended;
    if (error)
        throw new errors/* LeveretError */.o9(`Cannot run ${build.path}: ${error.message}`);
    return { output: output.bytes().toString(), started, overrun, child };
}
function interpret({ output, overrun, child }, target, build) {
    const report = child.exitCode === 0 && !output.includes(': runtime error: ') ? undefined : (0,triage_report/* parseReport */.MM)(output);
    if (overrun && (!report || child.signalCode === 'SIGKILL')) {
        const message = overrun === 'timeout'
            ? `the input took more than ${String(target.timeoutMs / 1000)} s`
            : `the target used more than ${(0,host_text/* formatBytes */.z3)(target.memoryBytes)}`;
        return {
            report: { type: overrun, message, stacks: [], text: `ERROR: Leveret: ${overrun}: ${message}` },
            samples: (0,triage_report/* parseSamples */.rI)(output),
        };
    }
    if (report)
        return { report, samples: [] };
    // A program with its own main may exit as it likes.
    const failed = child.signalCode !== null || (child.exitCode !== 0 && build.traits.hasHarness);
    return failed ? { report: (0,triage_report/* reportOfSilence */.VI)(output, child.signalCode, child.exitCode), samples: [] } : undefined;
}
/** Undefined when the input passes. Rejects with the signal's reason when that cuts the replay short. */
async function replay(target, build, input, signal) {
    const file = (0,external_node_path_.join)(target.scratch, `replay-${(0,files/* uniqueSuffix */.v_)()}`);
    try {
        for (let attempt = 1;; attempt++) {
            signal.throwIfAborted();
            (0,external_node_fs_.writeFileSync)(file, input);
            const run = await runOnce(target, build, file, signal);
            if (!run.overrun)
                signal.throwIfAborted();
            if (run.started) {
                const failure = interpret(run, target, build);
                const frames = failure && target.emulation ? (0,qemu/* readEmulatedStack */.Q2)(`${file}.stack`, build.path, target.emulation) : [];
                if (frames.length > 0)
                    failure?.report.stacks.unshift({ role: 'fault', frames });
                return failure;
            }
            if (attempt === START_ATTEMPTS || run.child.signalCode !== 'SIGSEGV') {
                throw new errors/* LeveretError */.o9(`${target.name} failed at start-up, before its input. Run it by hand, and see "leveret doctor".`, run.output);
            }
        }
    }
    finally {
        for (const path of [file, `${file}.stack`])
            (0,external_node_fs_.rmSync)(path, { force: true });
    }
}


/***/ }),

/***/ 46249:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   MM: () => (/* binding */ parseReport),
/* harmony export */   VI: () => (/* binding */ reportOfSilence),
/* harmony export */   fH: () => (/* binding */ parseFrame),
/* harmony export */   rI: () => (/* binding */ parseSamples)
/* harmony export */ });
const HEADLINE = /(?:==\d+== ?(?:ERROR|WARNING)|WARNING): (\w+Sanitizer|Leveret): (.*)|(?:^|: )(runtime error): (.*)/;
const LONGEST_LINE = 4096;
const LINES_BEFORE = 8;
const SANITIZER_TYPES = [
    [/^attempting double-free/, 'double-free'],
    [/^attempting free on/, 'invalid-free'],
    [/^detected memory leaks/, 'memory-leak'],
    [
        /^(requested allocation size|allocator is out of memory|out of memory|out-of-memory|hard rss limit|calloc parameters overflow)/,
        'out-of-memory',
    ],
    [/^data race/, 'data-race'],
    [/^lock-order-inversion/, 'lock-order-inversion'],
    [/^SEGV/, 'segv'],
    [/^BUS/, 'bus-error'],
    [/^FPE/, 'floating-point-exception'],
    [/^ILL/, 'illegal-instruction'],
    [/^TRAP/, 'trap'],
    [/^ABRT/, 'abort'],
];
const UNDEFINED_TYPES = [
    [/^(signed integer overflow|negation of|division of .* cannot be represented)/, 'signed-integer-overflow'],
    [/^unsigned integer overflow/, 'unsigned-integer-overflow'],
    [/^division by zero/, 'division-by-zero'],
    [/^(shift exponent|left shift)/, 'undefined-shift'],
    [/^index .* out of bounds/, 'index-out-of-bounds'],
    [/insufficient space/, 'object-size'],
    [/^null pointer (passed|returned)/, 'null-argument'],
    [/^(pointer index expression|applying .* offset|(addition|subtraction) of unsigned offset)/, 'pointer-overflow'],
    [/null pointer/, 'null-dereference'],
    [/misaligned address/, 'misaligned-access'],
    [/not a valid value for type/, 'invalid-value'],
    [/outside the range of representable/, 'float-cast-overflow'],
    [/does not point to an object/, 'bad-cast'],
    [/incorrect function type/, 'wrong-function-type'],
    [/variable length array/, 'bad-vla-bound'],
    [/^execution reached/, 'unreachable'],
];
/** What libc and the C++ library say just before they abort. */
const ABORT_CAUSES = [
    [/Assertion [`'].*' failed|Assertion failed: .*/, 'assertion-failure'],
    [/terminate called.*|terminating (?:with|due to) uncaught exception.*/, 'uncaught-exception'],
    [/\*\*\* stack smashing detected.*/, 'stack-buffer-overflow'],
    [/\*\*\* buffer overflow detected.*/, 'buffer-overflow'],
    [/free\(\): double free.*/, 'double-free'],
    [
        /(?:(?:malloc|free|realloc|munmap_chunk)\(\): |double free or corruption|corrupted (?:size|double)).*/,
        'heap-corruption',
    ],
];
const SIGNAL_TYPES = {
    SIGSEGV: 'segv',
    SIGBUS: 'bus-error',
    SIGFPE: 'floating-point-exception',
    SIGILL: 'illegal-instruction',
    SIGTRAP: 'trap',
    SIGABRT: 'abort',
};
function lookUp(table, text) {
    return table.find(([pattern]) => pattern.test(text))?.[1];
}
function parseFrame(line) {
    const body = /^\s*#\d+ +(\S.*)$/.exec(line)?.[1]?.replace(/ \(BuildId: \w+\)$/, '');
    if (!body)
        return undefined;
    const [, module, offset] = /(?:^|\s)\((\/.*|[^\s(]+)\+0x([0-9a-f]+)\)$/.exec(body) ?? [];
    if (module && offset)
        return { module, address: parseInt(offset, 16) };
    const [, name, file, number] = /^(?:0x[0-9a-f]+ +in )?(.+) (\S+?):(\d+)(?::\d+)?$/.exec(body) ?? [];
    if (name && file)
        return { function: name, file, line: Number(number) };
    return /^0x[0-9a-f]+|^<null>/.test(body) ? {} : undefined;
}
function roleOf(heading) {
    if (/freed by|was created by a heap deallocation/.test(heading))
        return 'freed';
    if (/allocated by|Uninitialized value was created/.test(heading))
        return 'allocated';
    return /^\s*Previous (atomic )?(read|write)/i.test(heading) ? 'other-access' : 'other';
}
function parseStacks(lines) {
    const stacks = [];
    for (const [index, line] of lines.entries()) {
        const frame = parseFrame(line);
        if (!frame)
            continue;
        if (/^\s*#0 /.test(line) || stacks.length === 0)
            stacks.push({ role: stacks.length === 0 ? 'fault' : roleOf(lines[index - 1] ?? ''), frames: [] });
        stacks.at(-1)?.frames.push(frame);
    }
    return stacks;
}
function explainAbort(before) {
    const last = before
        .filter((line) => line.trim() && !/DEADLYSIGNAL|^=+$/.test(line))
        .slice(-3)
        .join('\n');
    for (const [pattern, type] of ABORT_CAUSES) {
        const said = pattern.exec(last)?.[0];
        const what = /what\(\): +(.*)/.exec(last)?.[1];
        if (said)
            return { type: /bad_alloc/.test(said) ? 'out-of-memory' : type, message: what ? `${said}: ${what}` : said };
    }
    return { type: 'abort', message: 'the program called abort()' };
}
function describeAccess(text) {
    const [, sized, size] = /^\s*(read|write) of size (\d+)/im.exec(text) ?? [];
    const [, distance, side = '', region] = /is located (\d+) bytes (to the right of|to the left of|after|before|inside of) (\d+)-byte region/.exec(text) ?? [];
    const sides = {
        'to the right of': 'after',
        'to the left of': 'before',
        'inside of': 'inside',
    };
    return {
        access: (sized ?? /caused by a (READ|WRITE) memory access/.exec(text)?.[1])?.toLowerCase() ??
            (text.includes('runtime error: store to') ? 'write' : undefined),
        size: size ? Number(size) : undefined,
        address: /on (?:unknown )?address (0x[0-9a-f]+)/.exec(text)?.[1],
        position: distance && `${distance} bytes ${sides[side] ?? side} a ${region ?? ''}-byte region`,
    };
}
function splitLines(output) {
    return output.split(/\r?\n/).map((line) => line.slice(0, LONGEST_LINE));
}
/** The last report in the output: whatever a target prints before it fails cannot pose as the cause. */
function parseReport(output) {
    const lines = splitLines(output);
    const start = lines.findLastIndex((line) => HEADLINE.test(line) && !line.includes('Leveret: stack-sample'));
    const [, , sanitizerSays, , undefinedSays] = HEADLINE.exec(lines[start] ?? '') ?? [];
    if (sanitizerSays === undefined && undefinedSays === undefined)
        return undefined;
    const own = lines.slice(start);
    const details = describeAccess(own.join('\n'));
    const said = (sanitizerSays ?? undefinedSays ?? '').replace(/ (at pc|\(pc|\(pid=).*/, '');
    const unlisted = said
        .replace(/( on | in thread|: | \().*/, '')
        .toLowerCase()
        .replace(/[^a-z]+/g, '-')
        .replace(/^-|-$/g, '')
        .slice(0, 48) || 'crash';
    let cause = {
        type: undefinedSays === undefined
            ? (lookUp(SANITIZER_TYPES, said) ?? unlisted)
            : (lookUp(UNDEFINED_TYPES, said) ?? 'undefined-behavior'),
        message: said,
    };
    if (cause.type === 'abort')
        cause = explainAbort(lines.slice(0, start));
    // A pointer with its high bits set faults at address zero too.
    if (cause.type === 'segv' && Number(details.address) < 4096 && !output.includes('high value address'))
        cause.type = 'null-dereference';
    if (cause.type === 'memory-leak')
        cause.message = own.find((line) => /^(Direct|Indirect) leak/.test(line))?.replace(/ allocated from:$/, '') ?? said;
    const legend = own.findIndex((line) => line.startsWith('Shadow bytes around'));
    const text = [...lines.slice(Math.max(0, start - LINES_BEFORE), start), ...(legend < 0 ? own : own.slice(0, legend))]
        .join('\n')
        .trim();
    return { ...cause, ...details, stacks: parseStacks(own), text };
}
/** A failure with no report that we can read. */
function reportOfSilence(output, signal, status) {
    const lines = splitLines(output).slice(-200);
    const type = signal ? (SIGNAL_TYPES[signal] ?? 'fatal-signal') : 'unexpected-exit';
    const cause = type === 'abort'
        ? explainAbort(lines)
        : { type, message: signal ? `killed by ${signal}` : `exited with status ${String(status)}` };
    return { ...cause, stacks: parseStacks(lines), text: [...lines, `Leveret: ${cause.message}`].join('\n').trim() };
}
/** The stacks that the runtime printed each time it was asked where it was. */
function parseSamples(output) {
    return output
        .split(/^==\d+==ERROR: Leveret: stack-sample$/m)
        .slice(1)
        .flatMap((sample) => parseStacks(splitLines(sample))
        .slice(0, 1)
        .map(({ frames }) => frames));
}


/***/ }),

/***/ 16528:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   A: () => (/* binding */ familyOf),
/* harmony export */   x: () => (/* binding */ severityOf)
/* harmony export */ });
/** Kinds that one bug can show in turn, depending on the input, the compiler or the sanitizer. */
const FAMILIES = [
    [/^stack-overflow$/, 'stack-overflow'],
    [
        /buffer-(over|under)flow$|^(segv|bus-error|unknown-crash|container-overflow|use-after-poison|negative-size-param|index-out-of-bounds|object-size)$|param-overlap$/,
        'out-of-bounds',
    ],
    [/use-after-(free|return|scope)$/, 'use-after-free'],
    [/^(division-by-zero|floating-point-exception)$/, 'division'],
    [/^(abort|assertion-failure|uncaught-exception|illegal-instruction|trap|unexpected-exit)$/, 'abort'],
];
function familyOf(type) {
    return FAMILIES.find(([pattern]) => pattern.test(type))?.[1] ?? type;
}
/** What an attacker could make of it: corrupting memory, reading it, stopping the program, or slowing it. */
function severityOf(type, access) {
    const family = familyOf(type);
    if (/^(double-free|invalid-free|heap-corruption)$/.test(type))
        return 'critical';
    if (family === 'out-of-bounds' || family === 'use-after-free')
        return access === 'write' ? 'critical' : 'high';
    if (/^(bad-cast|wrong-function-type|new-delete-type-mismatch)$/.test(type))
        return 'high';
    if (/^(timeout|out-of-memory|memory-leak|unexpected-exit|undefined-.*|.*integer-overflow|.*-cast-overflow|misaligned-access|invalid-value|null-argument|pointer-overflow)$/.test(type))
        return 'low';
    return 'medium';
}


/***/ }),

/***/ 91155:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   FC: () => (/* binding */ publicFrame),
/* harmony export */   LN: () => (/* binding */ ownFrames),
/* harmony export */   MH: () => (/* binding */ plainName),
/* harmony export */   UW: () => (/* binding */ symbolizeText),
/* harmony export */   vP: () => (/* binding */ symbolize)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var _host_files_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(51590);
/* harmony import */ var _report_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(46249);
// From addresses to the project's own frames.



const SYSTEM_MODULE = /^(lib(c|m|dl|pthread|gcc_s|stdc\+\+|c\+\+(abi)?|unwind|[almt]san|ubsan|clang_rt.*|leveret.*)|ld-linux.*|linux-vdso)[.-]/;
/** It lies under every stack and tells little, while its debug information takes long to load. */
const C_LIBRARY = /^(libc|ld-linux.*)\.so/;
const SYSTEM_SOURCE = /\/include\/(c\+\+|([\w-]+\/)?(bits|c\+\+))\/|^\/usr\/lib\/(gcc|llvm[^/]*|clang)\/|compiler-rt\/|libsanitizer\/|\/sysdeps\/|aflpp_driver\.c$|afl-compiler-rt/;
/** Reserved names only, so that a project's `free_node` or `new_item` is never mistaken. */
const RUNTIME_FUNCTION = /^(_+(asan|msan|tsan|lsan|ubsan|sanitizer|interceptor|interception|libc|afl|cxa|GI)(_|::)|leveret_|_start$)/;
/** Without line tables, names are all that there is to tell a sanitizer's functions by. */
const INTERCEPTED = /^(std::|operator (new|delete)|(m|c|re)alloc$|free$|mem(cpy|move|set|cmp|chr)$|bcmp$|strn?(len|cpy|cat|cmp|dup|chr|casecmp)$|v?[sf]?n?printf(_common)?|MemcmpInterceptorCommon|abort$|raise$)/;
const hasSource = ({ file, line }) => line > 0 || file.startsWith('/');
async function symbolize(frames, symbolizer) {
    const resolved = await Promise.all(frames.map(async ({ module = '', address = 0, ...named }) => {
        const found = module && !C_LIBRARY.test((0,node_path__WEBPACK_IMPORTED_MODULE_0__.basename)(module)) ? await symbolizer.lookUp(module, address) : [];
        return (found.length > 0 ? found : [{ function: '', file: '', line: 0, ...named }]).map((frame) => ({
            ...frame,
            module,
            address,
        }));
    }));
    return resolved.flat();
}
/** Without the system's libraries, the sanitizers and our runtime, and without what called the harness. */
function ownFrames(stack) {
    const harness = stack.findIndex((frame) => /^LLVMFuzzerTestOneInput\b/.test(frame.function));
    const candidates = (harness < 0 ? stack : stack.slice(0, harness + 1)).filter((frame) => (frame.module || frame.file) &&
        !SYSTEM_MODULE.test((0,node_path__WEBPACK_IMPORTED_MODULE_0__.basename)(frame.module)) &&
        !SYSTEM_SOURCE.test(frame.file) &&
        !RUNTIME_FUNCTION.test(frame.function));
    // A runtime that is linked into the program has no line tables.
    return candidates.some(hasSource)
        ? candidates.filter(hasSource)
        : candidates.filter((frame) => !INTERCEPTED.test(frame.function));
}
function withoutBrackets(name, open, close) {
    let depth = 0;
    return Array.from(name, (char) => char === open ? (depth++, '') : char === close && depth > 0 ? (depth--, '') : depth > 0 ? '' : char).join('');
}
/** A function's qualified name, without its return type, template arguments, parameters and clone suffix. */
function plainName(name) {
    const operators = [];
    let plain = name
        .replace(/\(anonymous namespace\)::/g, '')
        .replace(/\boperator ?(\(\)|\[\]|<=>|<<=?|>>=?|->\*?|[-+*/%^&|~!=<>,]{1,2}| [\w: ]+)/g, (operator) => `operator${String(operators.push(operator) - 1)}`);
    for (const pair of ['<>', '()', '[]', '{}'])
        plain = withoutBrackets(plain, pair.charAt(0), pair.charAt(1));
    plain = plain
        .replace(/ (const|volatile|&&?)(?=$|::| )/g, '')
        .replace(/(::)+/g, '::')
        .trim();
    return (plain.split(/[ *&]+/).at(-1) ?? '')
        .replace(/\..*/, '')
        .replace(/\boperator(\d+)/g, (_, index) => operators[Number(index)] ?? '');
}
function publicFrame(frame, root) {
    const file = frame.file.startsWith('/') && (0,_host_files_js__WEBPACK_IMPORTED_MODULE_1__/* .isInside */ .FK)(root, frame.file) ? (0,node_path__WEBPACK_IMPORTED_MODULE_0__.relative)(root, frame.file) : frame.file;
    return {
        function: plainName(frame.function) || `0x${frame.address.toString(16)}`,
        file: hasSource(frame) ? file : (0,node_path__WEBPACK_IMPORTED_MODULE_0__.basename)(frame.module),
        line: frame.line,
    };
}
/** The report with each address named, and with paths relative to the repository. */
async function symbolizeText(text, symbolizer, root) {
    let number = 0;
    const lines = [];
    for (const line of text.split('\n')) {
        const raw = (0,_report_js__WEBPACK_IMPORTED_MODULE_2__/* .parseFrame */ .fH)(line);
        if (/^\s*#0 /.test(line))
            number = 0;
        if (!raw?.module) {
            lines.push(line);
            continue;
        }
        for (const frame of await symbolize([raw], symbolizer)) {
            const place = hasSource(frame)
                ? `${frame.file}:${String(frame.line)}`
                : `(${(0,node_path__WEBPACK_IMPORTED_MODULE_0__.basename)(frame.module)}+0x${frame.address.toString(16)})`;
            lines.push(`    #${String(number++)} ${frame.function ? `in ${frame.function.slice(0, 500)} ` : ''}${place}`);
        }
    }
    const symbolized = lines.join('\n');
    return `${root === '/' ? symbolized : symbolized.replaceAll(`${root}/`, '')}\n`;
}


/***/ }),

/***/ 96495:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   m: () => (/* binding */ findSymbolizer),
/* harmony export */   r: () => (/* binding */ Symbolizer)
/* harmony export */ });
/* harmony import */ var node_child_process__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(31421);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(73024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(76760);
/* harmony import */ var node_readline__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(80481);
/* harmony import */ var _host_elf_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(27124);
/* harmony import */ var _host_files_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(51590);






/** No code lies here, so its echo ends an answer. */
const SENTINEL = '0xffffffff';
const ANSWER_TIMEOUT_MS = 60_000;
function findSymbolizer() {
    const named = [process.env.LEVERET_SYMBOLIZER, process.env.ASAN_SYMBOLIZER_PATH].find((path) => path && (0,_host_files_js__WEBPACK_IMPORTED_MODULE_5__/* .isExecutable */ .TV)(path));
    return named ?? (0,_host_files_js__WEBPACK_IMPORTED_MODULE_5__/* .findProgram */ .Kp)('llvm-symbolizer') ?? (0,_host_files_js__WEBPACK_IMPORTED_MODULE_5__/* .findProgram */ .Kp)('addr2line');
}
function realPath(file) {
    try {
        return file.startsWith('/') ? (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.realpathSync)(file) : file;
    }
    catch {
        return (0,node_path__WEBPACK_IMPORTED_MODULE_2__.normalize)(file);
    }
}
/** One process for one module. Both tools speak addr2line's format. */
class ModuleSymbolizer {
    child;
    answers = new Map();
    waiting = [];
    lines;
    dead = false;
    constructor(program, module) {
        const args = program.includes('addr2line')
            ? ['-afiC', '-e', module]
            : ['--output-style=GNU', '--addresses', '--inlines', '--demangle', `--obj=${module}`];
        // An empty environment also keeps it from asking a debuginfod server.
        this.child = (0,node_child_process__WEBPACK_IMPORTED_MODULE_0__.spawn)(program, args, { env: {} });
        const giveUp = () => {
            this.dead = true;
            for (const answer of this.waiting.splice(0))
                answer([]);
        };
        this.child.on('error', giveUp).on('close', giveUp).stdin.on('error', giveUp);
        this.child.stderr.resume();
        (0,node_readline__WEBPACK_IMPORTED_MODULE_3__.createInterface)({ input: this.child.stdout }).on('line', (line) => {
            this.receive(line);
        });
    }
    /** Innermost first: an address in inlined code has several frames. */
    lookUp(address) {
        if (this.dead)
            return Promise.resolve([]);
        let answer = this.answers.get(address);
        if (!answer) {
            const timer = setTimeout(() => this.child.kill('SIGKILL'), ANSWER_TIMEOUT_MS);
            answer = new Promise((resolve) => this.waiting.push(resolve)).finally(() => {
                clearTimeout(timer);
            });
            this.answers.set(address, answer);
            this.child.stdin.write(`0x${address.toString(16)}\n${SENTINEL}\n`);
        }
        return answer;
    }
    close() {
        this.child.kill('SIGKILL');
    }
    receive(line) {
        if (!/^0x[0-9a-f]+$/.test(line)) {
            this.lines?.push(line);
        }
        else if (!this.lines) {
            this.lines = [];
        }
        else {
            const frames = [];
            for (let index = 0; index + 1 < this.lines.length; index += 2) {
                const [, file = '??', number = '0'] = /^(.*):(\d+|\?)(?: \(discriminator \d+\))?$/.exec(this.lines[index + 1] ?? '') ?? [];
                frames.push({
                    function: this.lines[index]?.replace(/^\?\?$/, '') ?? '',
                    file: file === '??' ? '' : realPath(file),
                    line: Number(number) || 0,
                });
            }
            this.lines = undefined;
            this.waiting.shift()?.(frames);
        }
    }
}
class Symbolizer {
    log;
    program = findSymbolizer();
    modules = new Map();
    constructor(log) {
        this.log = log;
    }
    async lookUp(module, address) {
        if (!this.modules.has(module)) {
            if (!this.program && this.modules.size === 0)
                this.log.warn('Stacks have addresses and no names, because neither llvm-symbolizer nor addr2line is on the PATH. Install llvm or binutils.');
            // The name comes from the target's output, so it may be anything.
            this.modules.set(module, this.program && module.startsWith('/') && _host_elf_js__WEBPACK_IMPORTED_MODULE_4__/* .Elf */ .WR.open(module)
                ? new ModuleSymbolizer(this.program, module)
                : undefined);
        }
        return (Number.isSafeInteger(address) && (await this.modules.get(module)?.lookUp(address))) || [];
    }
    close() {
        for (const symbolizer of this.modules.values())
            symbolizer?.close();
        this.modules.clear();
    }
}


/***/ }),

/***/ 96611:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   T: () => (/* binding */ Triage)
/* harmony export */ });
/* harmony import */ var _toolchain_target_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(96932);
/* harmony import */ var _fingerprint_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(67015);
/* harmony import */ var _known_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(87648);
/* harmony import */ var _minimize_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(95419);
/* harmony import */ var _severity_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(16528);





const REPLAYS = 10;
/** Replays stop early, after two, once they have taken this long. */
const REPLAY_TIME_MS = 1000;
const TRIES_BEFORE_FLAKY = 5;
const CLEAN_REPLAYS_FOR_A_FIX = 5;
class Triage {
    examiner;
    known;
    signal;
    cases = [];
    /** Known bugs whose reproducers now pass on every target that had them. */
    fixed = new Set();
    aliases = [];
    /** Work in progress is abandoned when `signal` fires; what has been established stays. */
    constructor(examiner, known, signal) {
        this.examiner = examiner;
        this.known = known;
        this.signal = signal;
    }
    findings() {
        const corrupts = this.cases.some(({ finding }) => finding.status !== 'flaky' && (finding.severity === 'high' || finding.severity === 'critical'));
        // Without a sanitizer, a bug that corrupts memory kills later, innocent inputs in all sorts of places.
        const isEcho = ({ finding, target, crash }) => corrupts && finding.status === 'flaky' && !(0,_toolchain_target_js__WEBPACK_IMPORTED_MODULE_0__/* .judgingBuilds */ .s6)(target).includes(crash.build);
        return this.cases.filter((entry) => !isEcho(entry)).map(({ finding }) => finding);
    }
    /** Replays a known bug's reproducer. If it fails under another name, the bug keeps its id. */
    async recheck(bug, targets) {
        const input = (0,_known_js__WEBPACK_IMPORTED_MODULE_2__/* .reproducerOf */ .fI)(bug);
        const own = targets.filter(({ name }) => bug.targets.includes(name));
        // Passing proves nothing on a target that is gone, or without the sanitizer that saw the bug.
        let proven = input !== undefined && own.length > 0 && own.length === bug.targets.length;
        for (const target of input ? own : []) {
            const sanitizers = target.builds.flatMap(({ name }) => name.split('-'));
            proven &&= (bug.sanitizer ?? 'none').split('-').every((name) => name === 'none' || sanitizers.includes(name));
            proven &&= bug.signature?.family !== 'memory-leak' || target.detectLeaks;
            const crash = input && (await this.tryRepeatedly(target, input, CLEAN_REPLAYS_FOR_A_FIX, target.builds));
            if (!input || !crash)
                continue;
            proven = false;
            const isAnotherKnownBug = this.known.some(({ id }) => id === (0,_fingerprint_js__WEBPACK_IMPORTED_MODULE_1__/* .idOf */ .TH)(crash.signature));
            if (bug.signature && !isAnotherKnownBug && (0,_fingerprint_js__WEBPACK_IMPORTED_MODULE_1__/* .couldBeSameBug */ .jL)(bug.signature, crash.signature))
                this.aliases.push({ signature: crash.signature, id: bug.id });
            const entry = await this.admit(target, input, crash);
            entry.minimized ||= entry.finding.id === bug.id;
        }
        if (proven)
            this.fixed.add(bug.id);
    }
    /** An input that is said to fail. Resolves to its case, or to nothing if it passes. */
    async judge(target, input, tries = 3) {
        const crash = await this.tryRepeatedly(target, input, tries, (0,_toolchain_target_js__WEBPACK_IMPORTED_MODULE_0__/* .judgingBuilds */ .s6)(target));
        return crash && this.admit(target, input, crash);
    }
    /** An input that failed in the engine. */
    async follow(target, lead) {
        const build = target.builds[lead.build] ?? target.builds[0];
        // A slow input is not a bug, and memory may have been piled up by the inputs before.
        const certain = lead.status === 'crash';
        const judges = (0,_toolchain_target_js__WEBPACK_IMPORTED_MODULE_0__/* .judgingBuilds */ .s6)(target);
        const builds = judges.includes(build) ? [build] : certain ? [...judges, build] : [target.builds[0]];
        const crash = await this.tryRepeatedly(target, lead.input, certain ? TRIES_BEFORE_FLAKY : 1, builds);
        if (crash)
            return this.admit(target, lead.input, crash);
        if (!certain)
            return undefined;
        const recalled = await this.examiner.recall(target, build, lead);
        const sameSpot = this.cases.find(({ finding }) => finding.location &&
            finding.location.file === recalled.location?.file &&
            finding.location.line === recalled.location.line);
        return (sameSpot ??
            this.find(recalled.signature) ??
            this.open(target, lead.input, recalled, { repeated: 0, tried: TRIES_BEFORE_FLAKY }));
    }
    async minimize(entry, limitMs) {
        const { finding, target, crash } = entry;
        entry.minimized = true;
        if (finding.status !== 'flaky')
            finding.minimized = await (0,_minimize_js__WEBPACK_IMPORTED_MODULE_3__/* .minimizeCrash */ .u)(this.examiner, target, crash, finding.minimized, limitMs, this.signal);
    }
    async tryRepeatedly(target, input, tries, builds) {
        let crash;
        for (let attempt = 0; attempt < tries && !crash; attempt++)
            crash = await this.examiner.examine(target, input, this.signal, builds);
        return crash;
    }
    idFor(signature) {
        const alias = [...this.aliases, ...this.known].find((other) => other.signature && (0,_fingerprint_js__WEBPACK_IMPORTED_MODULE_1__/* .isSameBug */ .Zt)(other.signature, signature));
        return alias?.id ?? (0,_fingerprint_js__WEBPACK_IMPORTED_MODULE_1__/* .idOf */ .TH)(signature);
    }
    find(signature) {
        const id = this.idFor(signature);
        return this.cases.find(({ finding }) => finding.id === id || (0,_fingerprint_js__WEBPACK_IMPORTED_MODULE_1__/* .isSameBug */ .Zt)(finding.signature, signature));
    }
    async admit(target, input, crash) {
        const existing = this.find(crash.signature);
        if (existing && !existing.finding.targets.includes(target.name))
            existing.finding.targets = [...existing.finding.targets, target.name].sort();
        // Another input may show reliably a bug that the first showed by chance.
        if (existing && (existing.finding.status !== 'flaky' || existing.retries++ >= 2))
            return existing;
        const replays = await this.countRepeats(target, input, crash);
        if (existing && isFlaky(crash, replays))
            return existing;
        if (existing)
            this.cases.splice(this.cases.indexOf(existing), 1);
        return this.open(target, input, crash, replays);
    }
    async countRepeats(target, input, crash) {
        const replays = { repeated: 1, tried: 1 };
        const start = performance.now();
        try {
            while (replays.tried < REPLAYS && (replays.tried < 2 || performance.now() - start < REPLAY_TIME_MS)) {
                const again = await this.examiner.examine(target, input, this.signal, [crash.build]);
                replays.tried++;
                // Where a runaway input is caught varies, and by which limit; that it runs away must not.
                if (again &&
                    ((0,_fingerprint_js__WEBPACK_IMPORTED_MODULE_1__/* .isSameBug */ .Zt)(again.signature, crash.signature) || ((0,_fingerprint_js__WEBPACK_IMPORTED_MODULE_1__/* .exhausts */ ._t)(again.report.type) && (0,_fingerprint_js__WEBPACK_IMPORTED_MODULE_1__/* .exhausts */ ._t)(crash.report.type))))
                    replays.repeated++;
            }
        }
        catch (error) {
            if (!this.signal.aborted)
                throw error;
        }
        return replays;
    }
    async open(target, input, crash, replays) {
        const { report, signature, location, frames, allocated, freed, build } = crash;
        const finding = {
            id: this.idFor(signature),
            type: report.type,
            severity: (0,_severity_js__WEBPACK_IMPORTED_MODULE_4__/* .severityOf */ .x)(report.type, report.access),
            status: isFlaky(crash, replays) ? 'flaky' : 'new',
            frames,
            targets: [target.name],
            location,
            message: report.position ? `${report.type}, ${report.position}` : report.message.slice(0, 500),
            access: report.access && (report.size ? `${report.access} of size ${String(report.size)}` : report.access),
            allocated,
            freed,
            replays,
            signature,
            build: { name: build.name, compiler: build.compiler, flags: build.flags },
            notes: [],
            input,
            minimized: input,
            report: await crash.symbolizedReport(),
        };
        const entry = { finding, target, crash, minimized: false, retries: 0 };
        this.cases.push(entry);
        return entry;
    }
}
/** A race needs luck by its nature, and ThreadSanitizer does not report one that is not there. */
function isFlaky({ report }, { repeated, tried }) {
    return repeated < tried * (report.type === 'data-race' ? 0.5 : 0.9);
}


/***/ })

};

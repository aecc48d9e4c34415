"use strict";
exports.id = 6370;
exports.ids = [6370];
exports.modules = {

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
    compilingMs = 0;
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
    /** For the summary, by the wall clock. */
    seconds(fuzzedMs) {
        const inSeconds = (ms) => Math.round(ms) / 1000;
        return { build: inSeconds(this.compilingMs), fuzz: inSeconds(fuzzedMs), total: inSeconds(performance.now()) };
    }
    async compiling(work) {
        const start = performance.now();
        try {
            return await this.excluding(work);
        }
        finally {
            this.compilingMs += performance.now() - start;
        }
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
        log: { info: log.info.bind(log), quote: log.quote.bind(log), warn, ...(log.fold && { fold: log.fold.bind(log) }) },
        warnings,
        budget: new Budget(settings.timeMs),
        seed: settings.values.seed ?? (0,external_node_crypto_.randomInt)(2 ** 32),
        startedAt: Date.now(),
        secret: settings.values.disclosure === 'private',
    };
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
    const { parseConfig } = await Promise.all(/* import() */[__webpack_require__.e(8815), __webpack_require__.e(3783)]).then(__webpack_require__.bind(__webpack_require__, 93783));
    return parseConfig(path, await (0,_host_text_js__WEBPACK_IMPORTED_MODULE_4__/* .readLimited */ .tk)(path, CONFIG_LIMIT, 'the config file'), root);
}
function rejectContradictions({ sanitizers, shard, mode, 'fail-on': failOn, binary, qemu, blind }) {
    if (sanitizers?.includes('none') && sanitizers.length > 1)
        throw new _host_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .LeveretError */ .o9('sanitizers: "none" cannot stand with others. Remove it, or them.');
    if (failOn?.includes('never') && failOn.length > 1)
        throw new _host_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .LeveretError */ .o9('fail-on: "never" cannot stand with other terms. Remove it, or them.');
    if (shard && mode === 'merge')
        throw new _host_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .LeveretError */ .o9('The job in merge mode joins the shards and is not one of them. Remove its shard.');
    if ((qemu || binary) && blind)
        throw new _host_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .LeveretError */ .o9(`--${qemu ? 'qemu' : 'binary'} gives coverage and --blind does without. Choose one.`);
    if (qemu && binary)
        throw new _host_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .LeveretError */ .o9('--binary uses QEMU only where it must, and --qemu always. Choose one.');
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

/***/ 9842:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   B: () => (/* binding */ outliveReaders),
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
    return controller.signal;
}
/** A reader that has gone, like `head`, is no reason to lose the results or to change the exit status. */
function outliveReaders() {
    for (const stream of [process.stdout, process.stderr])
        stream.on('error', () => undefined);
}


/***/ }),

/***/ 21628:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Q: () => (/* binding */ untrustedEnvironment),
/* harmony export */   v: () => (/* binding */ firstSet)
/* harmony export */ });
/* harmony import */ var _reaper_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(41826);

const SECRET_NAME = /(^|_)(\w*TOKEN|SECRETS?|PASSWORD|PASSWD|PASSPHRASE|CREDENTIALS?|JWT|PAT|(API|ACCESS|PRIVATE|SECRET)_?KEY)(_|$)|^(SSH_AUTH_SOCK|CI_REPOSITORY_URL)$|^AWS_|^GIT_CONFIG_/i;
/** The runner's services, the action's inputs, and the files through which a step commands the runner. */
const RUNNER_NAME = /^(ACTIONS_|INPUT_|STATE_)|^GITHUB_(ENV|OUTPUT|PATH|STATE|STEP_SUMMARY)$/;
const TOKEN_NAME = /^(INPUT_GITHUB-TOKEN|GITHUB_TOKEN|GH_TOKEN|ACTIONS_\w*TOKEN|\w*GITLAB_TOKEN|CI_JOB_TOKEN|AWS_SECRET_ACCESS_KEY)$/;
/** Our environment without anything that a build or a target could use against the repository. */
function untrustedEnvironment(from = (0,_reaper_js__WEBPACK_IMPORTED_MODULE_0__/* .markedEnvironment */ .Q)()) {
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

/***/ 71223:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   LS: () => (/* binding */ plural),
/* harmony export */   TL: () => (/* binding */ quoted),
/* harmony export */   VP: () => (/* binding */ defuse),
/* harmony export */   g$: () => (/* binding */ printable),
/* harmony export */   vJ: () => (/* binding */ withArticle),
/* harmony export */   xW: () => (/* binding */ SILENT_LOG),
/* harmony export */   zD: () => (/* binding */ grouped)
/* harmony export */ });
const SILENT_LOG = { info: () => undefined, warn: () => undefined, quote: () => undefined };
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
/** `an abort`, but `a use-after-free`. */
function withArticle(noun) {
    return `${/^([aeio]|un)/i.test(noun) ? 'an' : 'a'} ${noun}`;
}


/***/ }),

/***/ 86624:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   DA: () => (/* binding */ usableCores),
/* harmony export */   LA: () => (/* binding */ readSetting),
/* harmony export */   Nx: () => (/* binding */ withFixedAddresses),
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
let fixedAddresses;
/**
 * Older sanitizers cannot start under the address randomisation of newer kernels. These are the words to put before a
 * command, or none where that tool is missing or forbidden.
 */
function withFixedAddresses() {
    const words = ['setarch', process.arch === 'arm64' ? 'aarch64' : 'x86_64', '-R'];
    return (fixedAddresses ??= (0,_subprocess_js__WEBPACK_IMPORTED_MODULE_4__/* .execute */ .g7)([...words, 'true']).then(({ ok }) => (ok ? words : [])));
}


/***/ }),

/***/ 41826:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   P: () => (/* binding */ watchGroup),
/* harmony export */   Q: () => (/* binding */ markedEnvironment)
/* harmony export */ });
/* harmony import */ var node_child_process__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(31421);
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(77598);
/* harmony import */ var node_net__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(77030);
// Nothing of ours runs after SIGKILL, so a shell waits beside us and ends our children once its input closes.



/**
 * Each line lists the process groups that are running, and the last one counts. A daemon has left its group, so it is
 * known by the mark in its environment. It may fork once more before it is killed.
 */
const SCRIPT = `while read -r line; do groups=$line; done
for group in $groups; do kill -s KILL -- "-$group"; done
for round in 1 2 3; do
  marked=$(grep -lsxzF "$1" /proc/[0-9]*/environ)
  [ -n "$marked" ] || break
  for file in $marked; do file=\${file#/proc/}; kill -s KILL "\${file%/*}"; done
done`;
const MARK = { name: 'LEVERET_RUN', value: (0,node_crypto__WEBPACK_IMPORTED_MODULE_1__.randomUUID)() };
const groups = new Set();
let reaper;
function startReaper() {
    // In a session of its own, so that a signal to our process group leaves it to do its work.
    const shell = (0,node_child_process__WEBPACK_IMPORTED_MODULE_0__.spawn)('/bin/sh', ['-c', SCRIPT, 'reaper', `${MARK.name}=${MARK.value}`], {
        cwd: '/',
        env: { PATH: '/usr/bin:/bin' },
        detached: true,
        stdio: ['pipe', 'ignore', 'ignore'],
    });
    shell.on('error', () => undefined).unref();
    if (shell.stdin instanceof node_net__WEBPACK_IMPORTED_MODULE_2__.Socket)
        shell.stdin.unref();
    return shell.stdin.on('error', () => undefined);
}
function tellReaper() {
    (reaper ??= startReaper()).write(`${[...groups].join(' ')}\n`);
}
/** Our environment, with a mark by which all that inherit it are killed when we end. A run inside a run shares it. */
function markedEnvironment() {
    if (process.env[MARK.name])
        return process.env;
    reaper ??= startReaper();
    return { ...process.env, [MARK.name]: MARK.value };
}
/** Has a process group killed if we die first. Returns the function to call once the group has ended. */
function watchGroup(leader) {
    if (leader === undefined)
        return () => undefined;
    groups.add(leader);
    tellReaper();
    return () => {
        groups.delete(leader);
        tellReaper();
    };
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
/* harmony import */ var _environment_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(21628);
/* harmony import */ var _reaper_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(41826);
/* harmony import */ var _text_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(19066);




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
    const closePipes = () => {
        for (const stream of child.stdio)
            stream?.destroy();
    };
    running.add(child);
    const release = (0,_reaper_js__WEBPACK_IMPORTED_MODULE_2__/* .watchGroup */ .P)(child.pid);
    signal?.addEventListener('abort', kill);
    if (signal?.aborted)
        kill();
    return new Promise((resolve) => {
        let escapees;
        child.once('error', resolve);
        child.once('exit', () => {
            kill();
            // After a stall the timer is due before the pipes are read, so the loop gets one more turn to read them.
            escapees = setTimeout(() => setImmediate(() => setImmediate(closePipes)), 200);
        });
        child.once('close', () => {
            clearTimeout(escapees);
            resolve(undefined);
        });
    }).finally(() => {
        running.delete(child);
        release();
        signal?.removeEventListener('abort', kill);
    });
}
/** Runs a program to its end, by default without our secrets. A program that cannot start has failed. */
async function execute(command, invocation = {}) {
    const [program = '', ...args] = command;
    const { cwd, env = (0,_environment_js__WEBPACK_IMPORTED_MODULE_1__/* .untrustedEnvironment */ .Q)(), signal, outputLimit = _text_js__WEBPACK_IMPORTED_MODULE_3__/* .MIB */ .D6 } = invocation;
    const child = (0,node_child_process__WEBPACK_IMPORTED_MODULE_0__.spawn)(program, args, { cwd, env, detached: true, stdio: ['ignore', 'pipe', 'pipe'] });
    const stdout = new Excerpt(outputLimit);
    const output = new Excerpt(Math.min(outputLimit, _text_js__WEBPACK_IMPORTED_MODULE_3__/* .MIB */ .D6));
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

/***/ 64578:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Y: () => (/* binding */ columns)
/* harmony export */ });
/** The first column is set flush left, and so are those named in `left`. */
function columns(rows, left = []) {
    const width = (column) => Math.max(...rows.map((row) => row[column]?.length ?? 0));
    return rows.map((row) => row
        .map((cell, column) => column === 0 || left.includes(column) ? cell.padEnd(width(column)) : cell.padStart(width(column)))
        .join('  ')
        .trimEnd());
}


/***/ }),

/***/ 73163:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Rn: () => (/* binding */ statusScreen),
/* harmony export */   nD: () => (/* binding */ stabilityOf),
/* harmony export */   yD: () => (/* binding */ occasionalLines)
/* harmony export */ });
/* harmony import */ var _host_log_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(71223);
/* harmony import */ var _columns_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(64578);


function stabilityOf({ edges, unstableEdges }) {
    return edges > 0 ? Math.max(0, 1 - unstableEdges / edges) : 1;
}
function clock(ms) {
    const seconds = Math.floor(ms / 1000);
    const [hours, minutes] = [Math.floor(seconds / 3600), Math.floor(seconds / 60) % 60];
    return `${hours > 0 ? `${String(hours)}:${String(minutes).padStart(2, '0')}` : String(minutes)}:${String(seconds % 60).padStart(2, '0')}`;
}
const speed = ({ statistics, fuzzedMs }) => `${(0,_host_log_js__WEBPACK_IMPORTED_MODULE_0__/* .grouped */ .zD)((1000 * statistics.executions) / Math.max(1, fuzzedMs))}/s`;
const time = ({ elapsedMs, totalMs }) => clock(elapsedMs) + (Number.isFinite(totalMs) ? ` of ${clock(totalMs)}` : '');
function statusLine(progress) {
    const { executions, edges, entries } = progress.statistics;
    return `[${time(progress)}] ${progress.target}: ${(0,_host_log_js__WEBPACK_IMPORTED_MODULE_0__/* .plural */ .LS)(executions, 'execution')} (${speed(progress)}), ${(0,_host_log_js__WEBPACK_IMPORTED_MODULE_0__/* .plural */ .LS)(edges, 'edge')}, corpus ${(0,_host_log_js__WEBPACK_IMPORTED_MODULE_0__/* .grouped */ .zD)(entries)}, ${(0,_host_log_js__WEBPACK_IMPORTED_MODULE_0__/* .plural */ .LS)(progress.findings, 'finding')}`;
}
/** No line is as long as `width`, so none wraps. Two columns where there is room. */
function statusScreen(progress, width, height) {
    const { statistics } = progress;
    const facts = (0,_columns_js__WEBPACK_IMPORTED_MODULE_1__/* .columns */ .Y)([
        ['executions', (0,_host_log_js__WEBPACK_IMPORTED_MODULE_0__/* .grouped */ .zD)(statistics.executions)],
        ['speed', speed(progress)],
        ['edges', (0,_host_log_js__WEBPACK_IMPORTED_MODULE_0__/* .grouped */ .zD)(statistics.edges)],
        ['corpus', (0,_host_log_js__WEBPACK_IMPORTED_MODULE_0__/* .grouped */ .zD)(statistics.entries)],
        ['favoured', (0,_host_log_js__WEBPACK_IMPORTED_MODULE_0__/* .grouped */ .zD)(statistics.favoured)],
        ['stability', `${(100 * stabilityOf(statistics)).toFixed(1)}%`],
        ['last find', statistics.msSinceLastFind === undefined ? 'none yet' : `${clock(statistics.msSinceLastFind)} ago`],
        ['findings', (0,_host_log_js__WEBPACK_IMPORTED_MODULE_0__/* .grouped */ .zD)(progress.findings)],
    ]);
    const total = statistics.stages.reduce((sum, { ms }) => sum + ms, 0) || 1;
    const ranked = [...statistics.stages].sort((one, other) => other.ms - one.ms);
    const stages = (0,_columns_js__WEBPACK_IMPORTED_MODULE_1__/* .columns */ .Y)([
        ['stage', 'time', 'finds'],
        ...ranked.map(({ name, ms, finds }) => [name, `${((100 * ms) / total).toFixed(0)}%`, (0,_host_log_js__WEBPACK_IMPORTED_MODULE_0__/* .grouped */ .zD)(finds)]),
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
    const { id, type, severity, status, targets, replays, build, ignored, aliases } = finding;
    return {
        id,
        type,
        severity,
        status,
        targets,
        replays,
        build,
        ignored,
        aliases,
        sites: [],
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


/***/ })

};
;
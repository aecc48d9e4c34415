"use strict";
exports.id = 8408;
exports.ids = [8408];
exports.modules = {

/***/ 36864:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   L: () => (/* binding */ Repository)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(48161);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(76760);
/* harmony import */ var _host_errors_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(28758);
/* harmony import */ var _host_files_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(51590);
/* harmony import */ var _host_subprocess_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(91734);
/* harmony import */ var _host_text_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(19066);







const FETCH_TIMEOUT_MS = 300_000;
const QUESTION_TIMEOUT_MS = 20_000;
let trustingConfig;
/**
 * A container often runs as another user than the one who owns the checkout. Git before 2.38 takes `safe.directory`
 * only from a global file, so it gets one that includes the user's own.
 */
function configThatTrusts() {
    if (trustingConfig)
        return trustingConfig;
    const { GIT_CONFIG_GLOBAL: named, XDG_CONFIG_HOME: folder = (0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)((0,node_os__WEBPACK_IMPORTED_MODULE_1__.homedir)(), '.config') } = process.env;
    const own = named ? [named] : [(0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(folder, 'git/config'), (0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)((0,node_os__WEBPACK_IMPORTED_MODULE_1__.homedir)(), '.gitconfig')];
    const includes = own
        .filter((path) => (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(path))
        .map((path) => `[include]\n\tpath = ${JSON.stringify(path)}\n`);
    trustingConfig = (0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)((0,_host_files_js__WEBPACK_IMPORTED_MODULE_4__/* .scratchFolder */ .$B)('git'), 'config');
    (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.writeFileSync)(trustingConfig, `${includes.join('')}[safe]\n\tdirectory = *\n`);
    return trustingConfig;
}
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
    git(args, extra = {}, timeoutMs = FETCH_TIMEOUT_MS) {
        const env = {
            ...process.env,
            GIT_TERMINAL_PROMPT: '0',
            GIT_OPTIONAL_LOCKS: '0',
            GIT_CONFIG_GLOBAL: configThatTrusts(),
            LC_ALL: 'C',
            ...extra,
        };
        const command = ['git', '-c', 'core.fsmonitor=false', '-c', 'core.hooksPath=/dev/null', ...args];
        return (0,_host_subprocess_js__WEBPACK_IMPORTED_MODULE_5__/* .execute */ .g7)(command, {
            cwd: this.root,
            env,
            outputLimit: 512 * _host_text_js__WEBPACK_IMPORTED_MODULE_6__/* .MIB */ .D6,
            signal: AbortSignal.timeout(timeoutMs),
        });
    }
    async line(...args) {
        const { ok, stdout } = await this.git(args);
        return ok ? stdout.toString().replace(/\n$/, '') : undefined;
    }
    commitOf(revision) {
        return this.line('rev-parse', '--verify', '--quiet', '--end-of-options', `${revision}^{commit}`);
    }
    /** `git ls-files` with these options. */
    async listFiles(...options) {
        return ((await this.line('ls-files', '-z', ...options)) ?? '').split('\0').filter(Boolean);
    }
    /** A shallow clone hides the parents from rev-parse, but the commit itself names them. */
    async parentsOfHead() {
        const [header = ''] = ((await this.line('cat-file', 'commit', 'HEAD')) ?? '').split('\n\n');
        return [...header.matchAll(/^parent (\w+)$/gm)].flatMap((match) => match[1] ?? []);
    }
    /** Where HEAD left the history of `tip`. A shallow clone is deepened to find that, and if it cannot be, `tip`. */
    async forkPoint(tip) {
        if ((await this.parentsOfHead()).includes(tip))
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
    /** Fetches more of a shallow clone's history, below the commits at which it is cut off. */
    async deepen(oldest, by) {
        const option = [`--deepen=${String(by)}`];
        // Not every server hands out a commit by its name.
        if (!(await this.fetch(option, oldest)).ok)
            await this.fetch(option, ['HEAD']);
    }
    /** The branch that origin's HEAD names now. */
    async askForDefaultBranch() {
        const { stdout } = await this.talkToOrigin(['ls-remote', '--symref', 'origin', 'HEAD'], QUESTION_TIMEOUT_MS);
        return /^ref: refs\/heads\/(.+)\tHEAD$/m.exec(stdout.toString())?.[1];
    }
    /** A commit that is here, or else can be fetched. With `fresh` origin is asked first, since a branch moves on. */
    async obtain(revision, fresh = false) {
        const local = (await this.commitOf(revision)) ?? (await this.commitOf(`origin/${revision}`));
        if (local && !fresh)
            return local;
        const remote = revision.replace(/^origin\//, '');
        const fetched = /^[^-:+][^:]*$/.test(remote)
            ? await this.fetch((await this.isShallow()) ? ['--depth=1'] : [], [remote])
            : undefined;
        const commit = (fetched?.ok ? await this.commitOf('FETCH_HEAD') : undefined) ?? local;
        if (!commit)
            throw new _host_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .LeveretError */ .o9(`${revision} is not in the checkout and could not be fetched from origin`, fetched?.output);
        return commit;
    }
    /** Writes a commit's files to a folder. Submodules are copied as they are checked out here. */
    async export(commit, folder) {
        (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.mkdirSync)(folder, { recursive: true });
        const index = { GIT_INDEX_FILE: (0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)((0,_host_files_js__WEBPACK_IMPORTED_MODULE_4__/* .scratchFolder */ .$B)('index'), 'index') };
        for (const args of [
            ['read-tree', commit],
            ['checkout-index', '--all', `--prefix=${folder}/`],
        ]) {
            const { ok, output } = await this.git(['-c', 'core.sparseCheckout=false', ...args], index);
            if (!ok)
                throw new _host_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .LeveretError */ .o9('its files could not be checked out', output);
        }
        for (const [, pinned = '', path = ''] of ((await this.line('ls-tree', '-rz', commit)) ?? '').matchAll(/(?<=^|\0)160000 commit (\w+)\t([^\0]+)/g)) {
            const submodule = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)((0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(this.root, path, '.git'))
                ? new Repository((0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(this.root, path), this.credentials)
                : undefined;
            if (submodule && (await submodule.commitOf('HEAD')) !== pinned)
                await submodule.export(await submodule.obtain(pinned), (0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(folder, path));
            else if (submodule)
                (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.cpSync)(submodule.root, (0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(folder, path), {
                    recursive: true,
                    verbatimSymlinks: true,
                    filter: (source) => (0,node_path__WEBPACK_IMPORTED_MODULE_2__.basename)(source) !== '.git',
                });
        }
    }
    async isShallow() {
        return (await this.line('rev-parse', '--is-shallow-repository')) === 'true';
    }
    fetch(options, revisions) {
        const quietly = ['--quiet', '--no-tags', '--no-recurse-submodules', '--refmap='];
        return this.talkToOrigin(['fetch', ...quietly, ...options, '--', 'origin', ...revisions], FETCH_TIMEOUT_MS);
    }
    async talkToOrigin(args, timeoutMs) {
        const plain = await this.git(args, {}, timeoutMs);
        return plain.ok || Object.keys(this.credentials).length === 0 ? plain : this.git(args, this.credentials, timeoutMs);
    }
}


/***/ }),

/***/ 37589:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   F: () => (/* binding */ readsStandardInput),
/* harmony export */   g: () => (/* binding */ withInputPath)
/* harmony export */ });
// As in AFL, "@@" among a program's arguments stands for the input's path. Without it, the input is on standard input.
const PLACEHOLDER = '@@';
function readsStandardInput(args) {
    return !args.some((word) => word.includes(PLACEHOLDER));
}
function withInputPath(args, path) {
    return args.map((word) => word.replace(PLACEHOLDER, () => path));
}


/***/ }),

/***/ 29389:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  e: () => (/* binding */ replay)
});

// EXTERNAL MODULE: external "node:child_process"
var external_node_child_process_ = __webpack_require__(31421);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: external "node:os"
var external_node_os_ = __webpack_require__(48161);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: external "node:timers/promises"
var promises_ = __webpack_require__(58500);
// EXTERNAL MODULE: ./build/js/engine/addon.js
var addon = __webpack_require__(74483);
// EXTERNAL MODULE: ./build/js/host/errors.js
var errors = __webpack_require__(28758);
// EXTERNAL MODULE: ./build/js/host/files.js
var files = __webpack_require__(51590);
// EXTERNAL MODULE: ./build/js/host/input-argument.js
var input_argument = __webpack_require__(37589);
// EXTERNAL MODULE: ./build/js/host/subprocess.js
var subprocess = __webpack_require__(91734);
// EXTERNAL MODULE: ./build/js/host/text.js
var host_text = __webpack_require__(19066);
// EXTERNAL MODULE: ./build/js/toolchain/launch.js
var launch = __webpack_require__(66535);
// EXTERNAL MODULE: ./build/js/toolchain/qemu.js
var qemu = __webpack_require__(50948);
// EXTERNAL MODULE: ./build/js/toolchain/sharing.js
var sharing = __webpack_require__(67330);
// EXTERNAL MODULE: ./build/js/triage/crash.js
var crash = __webpack_require__(12132);
// EXTERNAL MODULE: ./build/js/languages/all.js + 8 modules
var languages_all = __webpack_require__(69775);
// EXTERNAL MODULE: ./build/js/toolchain/sanitizer-options.js
var sanitizer_options = __webpack_require__(35458);
// EXTERNAL MODULE: ./build/js/triage/report.js
var triage_report = __webpack_require__(46249);
;// CONCATENATED MODULE: ./build/js/triage/ending.js
// What the way in which a replay ended says: whether it failed, and which text is its report.



/** A sanitizer writes to both places. What came before it on standard error may say why the program aborted. */
function withLeadUp(printed, reported) {
    const repeatedAt = printed.lastIndexOf(reported.slice(0, 200));
    return `${repeatedAt < 0 ? printed : printed.slice(0, repeatedAt)}\n${reported}`;
}
function readSignsOfFailure({ status, signal, printed, reported, flagged, hasHarness }) {
    // A program with its own main may exit as it likes.
    const died = flagged || signal !== null || (status !== 0 && hasHarness);
    const bySanitizer = status === sanitizer_options/* SANITIZER_STATUS */.Dm;
    if (!died && !bySanitizer)
        return undefined;
    if (reported && (0,triage_report/* parseReport */.MM)(reported))
        return (0,triage_report/* parseReport */.MM)(withLeadUp(printed, reported));
    // Sanitizers from before 2020 do not pass their text on.
    const trusted = reported === undefined || bySanitizer;
    return (trusted ? (0,triage_report/* parseReport */.MM)(printed) : undefined) ?? (died ? (0,triage_report/* reportOfSilence */.VI)(printed, signal, status) : undefined);
}
/** A language's own failure ends in an abort or an exit, which says nothing by itself. */
function readEnding(ending) {
    const report = readSignsOfFailure(ending);
    if (!report || (report.type !== 'abort' && report.stacks.length > 0))
        return report;
    const { printed, reported = '' } = ending;
    const [explanation] = languages_all/* LANGUAGES */.Yj.flatMap((language) => language.explain?.({ printed, reported }) ?? []);
    if (!explanation)
        return report;
    const { type, message, blamed, frames, text } = explanation;
    const stack = report.text.match(/^ +#\d+ .*/gm) ?? [];
    return frames
        ? { type, message, blamed, text, stacks: [{ role: 'fault', frames }] }
        : { type, message, blamed, text: [text, ...stack].join('\n'), stacks: report.stacks };
}

;// CONCATENATED MODULE: ./build/js/triage/report-file.js
// The file that a replay's runtime maps: `struct leveret_replay` in native/runtime/report_file.h. Sanitizers and the
// runtime report there, whatever the target does to its standard error, and nothing that the target prints gets in.


const HEADER_BYTES = 32;
const TEXT_BYTES = host_text/* MIB */.D6;
class ReportFile {
    path;
    descriptor;
    constructor(path, limits) {
        this.path = path;
        const header = Buffer.alloc(HEADER_BYTES);
        header.writeBigUInt64LE(BigInt(limits.allocationBytes), 0);
        header.writeBigUInt64LE(BigInt(limits.memoryBytes), 8);
        this.descriptor = (0,external_node_fs_.openSync)(path, 'w+');
        (0,external_node_fs_.writeSync)(this.descriptor, header);
        (0,external_node_fs_.ftruncateSync)(this.descriptor, HEADER_BYTES + TEXT_BYTES);
    }
    progress() {
        const header = this.read(0, HEADER_BYTES);
        return {
            process: header.readInt32LE(16),
            failedProcess: header.readInt32LE(20),
            inputsBegun: header.readUInt32LE(24),
        };
    }
    text() {
        return this.read(HEADER_BYTES, Math.min(this.read(0, HEADER_BYTES).readUInt32LE(28), TEXT_BYTES)).toString();
    }
    remove() {
        (0,external_node_fs_.closeSync)(this.descriptor);
        (0,external_node_fs_.rmSync)(this.path, { force: true });
    }
    read(offset, size) {
        const bytes = Buffer.alloc(size);
        (0,external_node_fs_.readSync)(this.descriptor, bytes, 0, size, offset);
        return bytes;
    }
}

// EXTERNAL MODULE: ./build/js/triage/sequence.js
var sequence = __webpack_require__(17514);
// EXTERNAL MODULE: ./build/js/host/machine.js
var machine = __webpack_require__(86624);
;// CONCATENATED MODULE: ./build/js/triage/watchdog.js
// Decides, from looks at a replay's process, when it has hung or taken too much memory.



const LOOK_INTERVAL_MS = 10;
const START_TIMEOUT_MS = 60_000;
/** A process is growing when it has gained this much, this lately. */
const GROWTH = { bytes: 4 * host_text/* MIB */.D6, withinMs: 500 };
const GRACE_MS = 2000;
/** However busy the machine is, an input gets at most so many timeouts by the clock. */
const LONGEST_STRETCH = 5;
/** Those of /proc/PID/stat that follow the name. */
function statusFields(pid) {
    return (0,machine/* readSetting */.LA)(`/proc/${String(pid)}/stat`)
        .replace(/.*\) /s, '')
        .split(' ');
}
function isInSession(pid, session) {
    return Number(statusFields(pid)[3]) === session;
}
function usage(pid) {
    const fields = statusFields(pid);
    const resident = /^VmRSS:\s*(\d+)/m.exec((0,machine/* readSetting */.LA)(`/proc/${String(pid)}/status`))?.[1];
    return {
        processorMs: (Number(fields[11]) + Number(fields[12])) * 10,
        runnable: fields[0] === 'R',
        residentBytes: Number(resident) * host_text/* KIB */.nH,
    };
}
/** The time that an input has had: what it spent computing or asleep, and not what it spent waiting for a core. */
class InputClock {
    startedAt;
    start;
    sleptMs = 0;
    lookedAt;
    constructor(startedAt, start) {
        this.startedAt = startedAt;
        this.start = start;
        this.lookedAt = startedAt;
    }
    look(time, { runnable, processorMs }) {
        if (!runnable)
            this.sleptMs += time - this.lookedAt;
        this.lookedAt = time;
        const waited = time - this.startedAt;
        const spent = this.sleptMs + (processorMs - this.start.processorMs || 0);
        return Math.min(waited, Math.max(spent, waited / LONGEST_STRETCH));
    }
}
/** A process takes a signal only when its system call ends, and one that maps gigabytes is long. */
function hasYetToTake(pid, signal) {
    const status = (0,machine/* readSetting */.LA)(`/proc/${String(pid)}/status`);
    const isIn = (mask) => ((BigInt(`0x${new RegExp(`^${mask}:\\s*(\\w+)`, 'm').exec(status)?.[1] ?? '0'}`) >> BigInt(signal - 1)) & 1n) ===
        1n;
    return isIn('ShdPnd') && !isIn('SigBlk') && usage(pid).runnable;
}
class Watchdog {
    progress;
    limits;
    ended;
    grown;
    constructor(progress, limits, ended) {
        this.progress = progress;
        this.limits = limits;
        this.ended = ended;
    }
    /** Resolves when the process ends or overruns. One that only waits its turn on a busy machine has not hung. */
    async watch() {
        const { timeoutMs } = this.limits;
        const launchedAt = performance.now();
        let clock;
        let timed = 0;
        for (let seen = await this.nextLook(); seen; seen = await this.nextLook()) {
            const { inputsBegun } = this.progress();
            if (inputsBegun === 0 && performance.now() - launchedAt < START_TIMEOUT_MS)
                continue;
            // Each input of a sequence has the whole timeout.
            if (!clock || timed !== inputsBegun)
                [clock, timed] = [new InputClock(performance.now(), seen), inputsBegun];
            if (this.weigh(seen))
                return 'out-of-memory';
            if (clock.look(performance.now(), seen) >= timeoutMs)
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
        return (await Promise.race([this.ended.then(() => false), (0,promises_.setTimeout)(LOOK_INTERVAL_MS, true)]))
            ? usage(this.progress().process)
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
const LONGEST_SAMPLING_MS = 1000;
/** Under high address randomisation an old sanitizer dies at start-up now and then. That is no finding. */
const START_ATTEMPTS = 10;
/** The runtime weighs a sequence between its inputs, and can say what holds the memory. It must get there first. */
const SEQUENCE_HEADROOM = 1.5;
function replay_launch(target, build, { input, isSequence, report }) {
    const { engine: builtFor, hasHarness } = build.traits;
    const onStdin = (0,input_argument/* readsStandardInput */.F)(target.args);
    const [program = '', ...args] = (0,input_argument/* withInputPath */.g)((0,launch/* launchCommand */.PI)(target, build, 'replay'), input);
    // AFL++'s driver reads standard input only under a fuzzer.
    if (builtFor === 'afl' && hasHarness && onStdin)
        args.push(input);
    const env = {
        ...(0,launch/* launchEnvironment */.vU)(target, build, isSequence ? 'sequence' : 'replay'),
        // All that the runtime of Leveret's first release looks for.
        LEVERET_REPLAY: String(target.allocationBytes),
        LEVERET_REPORT_FILE: report.path,
        LEVERET_INPUT_FILE: input,
        ...(onStdin && { LEVERET_INPUT_ON_STDIN: '1' }),
        ...(target.reportingLibrary && { LD_PRELOAD: target.reportingLibrary }),
    };
    const stdin = (0,external_node_fs_.openSync)(onStdin ? input : '/dev/null', 'r');
    try {
        return (0,addon/* engine */.Hi)().withTargetSettings(() => (0,external_node_child_process_.spawn)(program, args, { cwd: target.cwd, env, detached: true, stdio: [stdin, 'ignore', 'pipe'] }));
    }
    catch (error) {
        throw new errors/* LeveretError */.o9(`Cannot run ${build.path}: ${(0,errors/* describeError */.Uc)(error)}`);
    }
    finally {
        (0,external_node_fs_.closeSync)(stdin);
    }
}
async function sampleStacks(pid) {
    const endsAt = performance.now() + LONGEST_SAMPLING_MS;
    for (let sample = 0; sample < SAMPLES && pid > 0; sample++) {
        try {
            process.kill(pid, 'SIGXCPU');
        }
        catch {
            return;
        }
        // Uneven, so that the samples do not fall in step with a loop.
        await (0,promises_.setTimeout)(3 + (sample % 4));
        while (hasYetToTake(pid, external_node_os_.constants.signals.SIGXCPU) && performance.now() < endsAt)
            await (0,promises_.setTimeout)(5);
    }
}
async function runOnce(target, build, files, signal) {
    const child = replay_launch(target, build, files);
    const output = new subprocess/* Excerpt */.Ie(REPORT_BYTES);
    child.stderr?.on('data', (chunk) => {
        output.add(chunk);
    });
    const progress = () => {
        const told = files.report.progress();
        const announces = target.tracing ?? (build.traits.hasReportFile && !target.emulation);
        const isLaunched = target.tracing ?? build.traits.script;
        // The target can write to the file too, and must not get us to signal a stranger.
        const pid = isLaunched && isInSession(told.process, child.pid) ? told.process : (child.pid ?? 0);
        return { ...told, process: pid, inputsBegun: announces ? told.inputsBegun : 1 };
    };
    const ended = (0,subprocess/* ending */.K1)(child, signal);
    const memoryBytes = target.memoryBytes * (files.isSequence ? SEQUENCE_HEADROOM : 1);
    const watchdog = new Watchdog(progress, { timeoutMs: target.timeoutMs, memoryBytes }, ended);
    let overrun = await watchdog.watch();
    if (overrun) {
        if (!target.emulation)
            await sampleStacks(progress().process);
        if (overrun === 'timeout' && (await watchdog.growsPastLimit()))
            overrun = 'out-of-memory';
        (0,subprocess/* killGroup */.i0)(child);
    }
    const error = await ended;
    if (error)
        throw new errors/* LeveretError */.o9(`Cannot run ${build.path}: ${error.message}`);
    const told = files.report.progress();
    return {
        printed: output.bytes().toString(),
        reported: told.process === 0 ? undefined : files.report.text(),
        progress: { ...told, inputsBegun: progress().inputsBegun },
        overrun,
        child,
    };
}
function interpret(run, target, build) {
    const { printed, reported, progress, overrun, child } = run;
    const { inputsBegun, failedProcess } = progress;
    // A process that the program forked counts only if the program then gives up.
    const flagged = failedProcess !== 0 && (failedProcess === progress.process || child.exitCode !== 0);
    const how = { status: child.exitCode, signal: child.signalCode, hasHarness: build.traits.hasHarness };
    const report = readEnding({ ...how, printed, reported, flagged });
    if (overrun && (!report?.stacks.length || child.signalCode === 'SIGKILL')) {
        const message = overrun === 'timeout'
            ? `the input took more than ${String(target.timeoutMs / 1000)} s`
            : `${crash/* GROWTH */.AS} ${(0,host_text/* formatBytes */.z3)(target.memoryBytes)}`;
        return {
            report: { type: overrun, message, stacks: [], text: `ERROR: Leveret: ${overrun}: ${message}` },
            samples: (0,triage_report/* parseSamples */.rI)(reported ?? printed),
            inputsBegun,
        };
    }
    return report && { report, samples: [], inputsBegun };
}
/** Undefined when the input passes. Rejects with the signal's reason when that cuts the replay short. */
async function replay(target, build, input, signal) {
    const file = (0,external_node_path_.join)(target.scratch, `replay-${(0,files/* uniqueSuffix */.v_)()}`);
    for (let attempt = 1;; attempt++) {
        signal.throwIfAborted();
        const files = { input: file, isSequence: (0,sequence/* isSequence */.wZ)(input), report: new ReportFile(`${file}.report`, target) };
        try {
            (0,external_node_fs_.writeFileSync)(file, input);
            const run = await (0,sharing/* inTurn */.lo)(target, signal, () => runOnce(target, build, files, signal));
            if (!run.overrun)
                signal.throwIfAborted();
            if (run.progress.inputsBegun > 0) {
                const failure = interpret(run, target, build);
                const frames = failure && target.emulation ? (0,qemu/* readEmulatedStack */.Q2)(`${file}.stack`, build.path, target.emulation) : [];
                if (frames.length > 0)
                    failure?.report.stacks.unshift({ role: 'fault', frames });
                return failure;
            }
            if (attempt === START_ATTEMPTS || run.child.signalCode !== 'SIGSEGV') {
                throw new errors/* LeveretError */.o9(`${target.name} failed at start-up, before its input. Run it by hand, and see "leveret doctor".`, run.printed);
            }
        }
        finally {
            files.report.remove();
            for (const path of [file, `${file}.stack`])
                (0,external_node_fs_.rmSync)(path, { force: true });
        }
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
/* harmony import */ var _languages_all_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(69775);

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
/**
 * A sanitizer that looks up names gives a line to each function that is inlined at an address, and so does triage.
 * Only the first of them is kept. Recursion repeats an address too, but with the same name.
 */
function withoutInlinedFrames(lines) {
    let first;
    return lines.filter((line) => {
        const [, number, address, name = ''] = /^\s*#(\d+) (0x[0-9a-f]+) in (.*\+0x[0-9a-f]+\))$/.exec(line) ?? [];
        if (address === undefined)
            first = undefined;
        else if (number === '0' || first?.address !== address)
            first = { address, name };
        return !first || first.name === name;
    });
}
/** A long name must not cost a frame its module and offset, which come last. */
function splitLines(output) {
    const shorten = (line) => line.length > LONGEST_LINE ? line.slice(0, LONGEST_LINE / 2) + line.slice(-LONGEST_LINE / 2) : line;
    return withoutInlinedFrames(output.split(/\r?\n/).map(shorten));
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
    if (cause.type === 'segv' &&
        Number(details.address) < 4096 &&
        !own.some((line) => line.includes('high value address')))
        cause.type = 'null-dereference';
    if (cause.type === 'memory-leak')
        cause.message = own.find((line) => /^(Direct|Indirect) leak/.test(line))?.replace(/ allocated from:$/, '') ?? said;
    const legend = own.findIndex((line) => line.startsWith('Shadow bytes around'));
    const text = [...lines.slice(Math.max(0, start - LINES_BEFORE), start), ...(legend < 0 ? own : own.slice(0, legend))]
        .join('\n')
        .trim();
    return { ...cause, ...details, stacks: parseStacks(own), text };
}
/** A failure with no report. A stack that the target printed is its own text, and is not read. */
function reportOfSilence(output, signal, status) {
    const lines = splitLines(output).slice(-200);
    const type = signal ? (SIGNAL_TYPES[signal] ?? 'fatal-signal') : 'unexpected-exit';
    const cause = type === 'abort'
        ? explainAbort(lines)
        : { type, message: signal ? `killed by ${signal}` : `exited with status ${String(status)}` };
    return { ...cause, stacks: [], text: [...lines, `Leveret: ${cause.message}`].join('\n').trim() };
}
/** The stacks that the runtime printed each time it was asked where it was. */
function parseSamples(output) {
    return output
        .split(/^==\d+==ERROR: Leveret: stack-sample$/m)
        .slice(1)
        .flatMap((sample) => {
        const frames = parseStacks(splitLines(sample))[0]?.frames ?? _languages_all_js__WEBPACK_IMPORTED_MODULE_0__/* .LANGUAGES */ .Yj.flatMap((one) => one.readStack?.(sample) ?? []);
        return frames.length > 0 ? [frames] : [];
    });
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
    symbolTables = new Map();
    constructor(log) {
        this.log = log;
    }
    /** The last that starts at or before the address. */
    functionAt(module, address) {
        const symbols = this.symbolTables.get(module) ?? _host_elf_js__WEBPACK_IMPORTED_MODULE_4__/* .Elf */ .WR.open(module)?.functions() ?? [];
        this.symbolTables.set(module, symbols);
        let found;
        for (const symbol of symbols)
            if (symbol.address <= address && symbol.address > (found?.address ?? 0))
                found = symbol;
        return found;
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


/***/ })

};
;
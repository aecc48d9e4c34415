"use strict";
exports.id = 6757;
exports.ids = [6757];
exports.modules = {

/***/ 21916:
/***/ ((__unused_webpack_module, exports) => {

var __webpack_unused_export__;

__webpack_unused_export__ = true;
exports.Io = exports.kp = void 0;
var peq = new Uint32Array(0x10000);
var myers_32 = function (a, b) {
    var n = a.length;
    var m = b.length;
    var lst = 1 << (n - 1);
    var pv = -1;
    var mv = 0;
    var sc = n;
    var i = n;
    while (i--) {
        peq[a.charCodeAt(i)] |= 1 << i;
    }
    for (i = 0; i < m; i++) {
        var eq = peq[b.charCodeAt(i)];
        var xv = eq | mv;
        eq |= ((eq & pv) + pv) ^ pv;
        mv |= ~(eq | pv);
        pv &= eq;
        if (mv & lst) {
            sc++;
        }
        if (pv & lst) {
            sc--;
        }
        mv = (mv << 1) | 1;
        pv = (pv << 1) | ~(xv | mv);
        mv &= xv;
    }
    i = n;
    while (i--) {
        peq[a.charCodeAt(i)] = 0;
    }
    return sc;
};
var myers_x = function (b, a) {
    var n = a.length;
    var m = b.length;
    var mhc = [];
    var phc = [];
    var hsize = Math.ceil(n / 32);
    var vsize = Math.ceil(m / 32);
    for (var i = 0; i < hsize; i++) {
        phc[i] = -1;
        mhc[i] = 0;
    }
    var j = 0;
    for (; j < vsize - 1; j++) {
        var mv_1 = 0;
        var pv_1 = -1;
        var start_1 = j * 32;
        var vlen_1 = Math.min(32, m) + start_1;
        for (var k = start_1; k < vlen_1; k++) {
            peq[b.charCodeAt(k)] |= 1 << k;
        }
        for (var i = 0; i < n; i++) {
            var eq = peq[a.charCodeAt(i)];
            var pb = (phc[(i / 32) | 0] >>> i) & 1;
            var mb = (mhc[(i / 32) | 0] >>> i) & 1;
            var xv = eq | mv_1;
            var xh = ((((eq | mb) & pv_1) + pv_1) ^ pv_1) | eq | mb;
            var ph = mv_1 | ~(xh | pv_1);
            var mh = pv_1 & xh;
            if ((ph >>> 31) ^ pb) {
                phc[(i / 32) | 0] ^= 1 << i;
            }
            if ((mh >>> 31) ^ mb) {
                mhc[(i / 32) | 0] ^= 1 << i;
            }
            ph = (ph << 1) | pb;
            mh = (mh << 1) | mb;
            pv_1 = mh | ~(xv | ph);
            mv_1 = ph & xv;
        }
        for (var k = start_1; k < vlen_1; k++) {
            peq[b.charCodeAt(k)] = 0;
        }
    }
    var mv = 0;
    var pv = -1;
    var start = j * 32;
    var vlen = Math.min(32, m - start) + start;
    for (var k = start; k < vlen; k++) {
        peq[b.charCodeAt(k)] |= 1 << k;
    }
    var score = m;
    for (var i = 0; i < n; i++) {
        var eq = peq[a.charCodeAt(i)];
        var pb = (phc[(i / 32) | 0] >>> i) & 1;
        var mb = (mhc[(i / 32) | 0] >>> i) & 1;
        var xv = eq | mv;
        var xh = ((((eq | mb) & pv) + pv) ^ pv) | eq | mb;
        var ph = mv | ~(xh | pv);
        var mh = pv & xh;
        score += (ph >>> (m - 1)) & 1;
        score -= (mh >>> (m - 1)) & 1;
        if ((ph >>> 31) ^ pb) {
            phc[(i / 32) | 0] ^= 1 << i;
        }
        if ((mh >>> 31) ^ mb) {
            mhc[(i / 32) | 0] ^= 1 << i;
        }
        ph = (ph << 1) | pb;
        mh = (mh << 1) | mb;
        pv = mh | ~(xv | ph);
        mv = ph & xv;
    }
    for (var k = start; k < vlen; k++) {
        peq[b.charCodeAt(k)] = 0;
    }
    return score;
};
var distance = function (a, b) {
    if (a.length < b.length) {
        var tmp = b;
        b = a;
        a = tmp;
    }
    if (b.length === 0) {
        return a.length;
    }
    if (a.length <= 32) {
        return myers_32(a, b);
    }
    return myers_x(a, b);
};
exports.Io = distance;
var closest = function (str, arr) {
    var min_distance = Infinity;
    var min_index = 0;
    for (var i = 0; i < arr.length; i++) {
        var dist = distance(str, arr[i]);
        if (dist < min_distance) {
            min_distance = dist;
            min_index = i;
        }
    }
    return arr[min_index];
};
exports.kp = closest;


/***/ }),

/***/ 83138:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   compile: () => (/* binding */ compile)
/* harmony export */ });
/* harmony import */ var node_child_process__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(31421);
/* harmony import */ var _config_options_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(34463);
/* harmony import */ var _host_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(28758);
/* harmony import */ var _host_machine_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(86624);
/* harmony import */ var _toolchain_compiler_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(95557);
/* harmony import */ var _toolchain_flavour_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(81151);
/* harmony import */ var _toolchain_toolchain_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(73245);
// leveret-cc and leveret-c++: compilers for a build that is driven by hand.







/** A build that names its own sanitizers keeps them; otherwise LEVERET_SANITIZERS says, or else address. */
function wantedSanitizers(args) {
    const own = args
        .flatMap((arg) => /^-fsanitize=(.*)/.exec(arg)?.[1]?.split(',') ?? [])
        .filter((name) => /^(address|undefined|memory|thread|leak)$/.test(name));
    return own.length > 0 ? own : [process.env.LEVERET_SANITIZERS ?? 'address'];
}
async function compile(language, args) {
    try {
        (0,_host_machine_js__WEBPACK_IMPORTED_MODULE_3__/* .requireLinux */ .gu)();
        const [flavour] = (0,_toolchain_flavour_js__WEBPACK_IMPORTED_MODULE_5__/* .sanitizerFlavours */ .ME)(_config_options_js__WEBPACK_IMPORTED_MODULE_1__/* .OPTIONS */ .lw.sanitizers.kind.parse(wantedSanitizers(args), '.'));
        const toolchain = await (0,_toolchain_toolchain_js__WEBPACK_IMPORTED_MODULE_6__/* .prepareToolchain */ .fo)(await (0,_toolchain_compiler_js__WEBPACK_IMPORTED_MODULE_4__/* .chooseCompiler */ .bD)(flavour.sanitizers), flavour);
        return (0,node_child_process__WEBPACK_IMPORTED_MODULE_0__.spawnSync)(toolchain[language], [...toolchain.flags, ...args], { stdio: 'inherit' }).status ?? 1;
    }
    catch (error) {
        process.stderr.write(`${error instanceof _host_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .LeveretError */ .o9 ? error.detail : ''}leveret-cc: ${(0,_host_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .describeError */ .Uc)(error)}\n`);
        return 2;
    }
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

/***/ 81151:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   BK: () => (/* binding */ overridingFlags),
/* harmony export */   D_: () => (/* binding */ SOURCE_COVERAGE),
/* harmony export */   ME: () => (/* binding */ sanitizerFlavours),
/* harmony export */   PZ: () => (/* binding */ compileFlags),
/* harmony export */   QT: () => (/* binding */ BOUNDS),
/* harmony export */   Qk: () => (/* binding */ coverageFlags),
/* harmony export */   Vn: () => (/* binding */ withoutInstrumentation),
/* harmony export */   Zx: () => (/* binding */ FAST),
/* harmony export */   _f: () => (/* binding */ backendFlags)
/* harmony export */ });
/** What the search runs on: counters and nothing else. */
const FAST = { name: 'fast', sanitizers: [], coverage: 'edges' };
const SOURCE_COVERAGE = { name: 'coverage', sanitizers: [], coverage: 'source' };
/** Checks only that an index or a copy stays inside its array, which AddressSanitizer cannot see within a structure. */
const BOUNDS = { name: 'bounds', sanitizers: ['undefined'], coverage: 'none' };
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
function sanitizerFlags({ family }, { name, sanitizers }) {
    if (sanitizers.length === 0)
        return family === 'clang' ? ['-fno-sanitize-link-runtime'] : [];
    return [
        `-fsanitize=${name !== BOUNDS.name ? sanitizers.join(',') : family === 'clang' ? 'array-bounds' : 'bounds'}`,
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
        // A huge array on the stack would otherwise land on other memory, and leave nothing that can report it.
        ...(compiler.major >= (clang ? 12 : 8) ? ['-fstack-clash-protection'] : []),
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
/** Our $CC puts these after the project's own. Triage reads arguments in such a build, so every call must be as written. */
function overridingFlags({ name, coverage }) {
    if (coverage !== 'none')
        return [];
    return ['-O0', ...(name === BOUNDS.name ? ['--include=leveret/bounds.h'] : [])];
}


/***/ }),

/***/ 73245:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Jo: () => (/* binding */ compileShipped),
/* harmony export */   fo: () => (/* binding */ prepareToolchain),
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









/** Compiles some of our own C with the user's compiler. */
async function compileShipped(command, cwd, compiler = command[0] ?? '') {
    const { ok, output } = await (0,_host_subprocess_js__WEBPACK_IMPORTED_MODULE_5__/* .execute */ .g7)(command, { cwd });
    if (!ok)
        throw new _host_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .LeveretError */ .o9(`Leveret's own C code did not build with ${compiler}. Install the C library's headers and binutils (build-essential).`, output);
}
/** native/runtime/build.sh makes these. They differ in which functions of libc they replace. */
function archiveFor({ name, sanitizers, coverage }) {
    if (name === _flavour_js__WEBPACK_IMPORTED_MODULE_8__/* .FAST */ .Zx.name)
        return 'libleveret-metering.a';
    const intercepted = sanitizers.some((sanitizer) => ['address', 'memory', 'thread'].includes(sanitizer));
    return coverage === 'compares' && !intercepted ? 'libleveret-interposing.a' : 'libleveret.a';
}
/** What the wrapper needs of native/, and its name in the runtime's folder. The sources serve a 32-bit build. */
const SHIPPED = { runtime: 'source', include: 'include', 'response-files.awk': 'response-files.awk' };
const native = (name) => (0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)((0,_host_files_js__WEBPACK_IMPORTED_MODULE_4__/* .packageRoot */ .Zl)(), 'native', name);
const runtimes = new Map();
function compileRuntime(compiler, launch) {
    const files = Object.keys(SHIPPED)
        .map(native)
        .flatMap((path) => ((0,_host_files_js__WEBPACK_IMPORTED_MODULE_4__/* .isFolder */ .lQ)(path) ? (0,_host_files_js__WEBPACK_IMPORTED_MODULE_4__/* .listFiles */ .CS)(path) : [path]));
    const name = `runtime-${(0,_host_files_js__WEBPACK_IMPORTED_MODULE_4__/* .digest */ .br)(...compiler.cc, compiler.description, ...files.map((path) => (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)(path))).slice(0, 16)}`;
    const compiling = runtimes.get(name) ??
        (0,_host_files_js__WEBPACK_IMPORTED_MODULE_4__/* .cached */ .PO)(name, async (folder) => {
            for (const [from, to] of Object.entries(SHIPPED))
                await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_1__.cp)(native(from), (0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(folder, to), { recursive: true });
            await compileShipped(['sh', 'source/build.sh', ...((await launch?.(folder)) ?? compiler.cc)], folder, compiler.cc[0]);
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
async function prepareToolchain(compiler, flavour, launch) {
    const runtimeFolder = await compileRuntime(compiler, launch);
    const runtime = (0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(runtimeFolder, archiveFor(flavour));
    const body = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)(native('compiler.sh'), 'utf8');
    const coverage = (0,_flavour_js__WEBPACK_IMPORTED_MODULE_8__/* .coverageFlags */ .Qk)(compiler, flavour).join(' ');
    const script = (command) => {
        const variables = {
            compiler: command.join(' '),
            c_compiler: compiler.cc.join(' '),
            coverage_flags: coverage,
            coverage_link_flags: flavour.coverage === 'source' ? coverage : '',
            backend_flags: (0,_flavour_js__WEBPACK_IMPORTED_MODULE_8__/* .backendFlags */ ._f)(compiler, flavour).join(' '),
            overriding_flags: (0,_flavour_js__WEBPACK_IMPORTED_MODULE_8__/* .overridingFlags */ .BK)(flavour).join(' '),
            link_sanitizer: compiler.family === 'clang' ? '-fsanitize-link-runtime' : '',
            cxx_library: command === compiler.cc ? '-Wl,--push-state,--as-needed,-lstdc++,--pop-state' : '',
            folder: runtimeFolder,
            archive: (0,node_path__WEBPACK_IMPORTED_MODULE_2__.basename)(runtime),
        };
        return [
            '#!/bin/sh',
            ...Object.entries(variables).map(([name, value]) => `${name}=${(0,_host_text_js__WEBPACK_IMPORTED_MODULE_6__/* .shellQuote */ .ZL)(value)}`),
            body,
        ].join('\n');
    };
    // Build scripts tell compilers apart by name.
    const [cc, cxx] = compiler.family === 'clang' ? ['leveret-clang', 'leveret-clang++'] : ['leveret-gcc', 'leveret-g++'];
    const folder = await (0,_host_files_js__WEBPACK_IMPORTED_MODULE_4__/* .cached */ .PO)(`compilers-${(0,_host_files_js__WEBPACK_IMPORTED_MODULE_4__/* .digest */ .br)(script(compiler.cc), script(compiler.cxx)).slice(0, 16)}`, (into) => {
        // In one go: a process that is started while a script is open for writing makes it busy, and it cannot be run.
        (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.writeFileSync)((0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(into, cc), script(compiler.cc), { mode: 0o755 });
        (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.writeFileSync)((0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(into, cxx), script(compiler.cxx), { mode: 0o755 });
        return Promise.resolve();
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


/***/ })

};
;
"use strict";
exports.id = 7797;
exports.ids = [7797];
exports.modules = {

/***/ 7797:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  performCargo: () => (/* binding */ performCargo)
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./node_modules/zod/v4/classic/schemas.js + 17 modules
var schemas = __webpack_require__(38816);
// EXTERNAL MODULE: ./build/js/host/errors.js
var errors = __webpack_require__(28758);
// EXTERNAL MODULE: ./build/js/host/files.js
var files = __webpack_require__(51590);
// EXTERNAL MODULE: ./build/js/languages/tools.js
var tools = __webpack_require__(70741);
// EXTERNAL MODULE: external "node:util"
var external_node_util_ = __webpack_require__(57975);
;// CONCATENATED MODULE: ./build/js/languages/rust/arguments.js
// cargo-fuzz's command line, and the compiler's flags that follow from it and from the kind of build.


const flag = { type: 'boolean' };
const arguments_text = { type: 'string' };
const OPTIONS = {
    dev: { ...flag, short: 'D' },
    release: { ...flag, short: 'O' },
    'debug-assertions': { ...flag, short: 'a' },
    verbose: { ...flag, short: 'v' },
    'no-default-features': flag,
    'all-features': flag,
    features: { ...arguments_text, multiple: true },
    'no-cfg-fuzzing': flag,
    'codegen-units': arguments_text,
    'fuzz-dir': arguments_text,
    'target-dir': arguments_text,
    target: arguments_text,
    unstable: { ...arguments_text, short: 'Z', multiple: true },
    // The kind of build decides these.
    sanitizer: { ...arguments_text, short: 's' },
    careful: { ...flag, short: 'c' },
    'build-std': flag,
    'strip-dead-code': flag,
    'disable-branch-folding': flag,
    'no-trace-compares': flag,
    'trace-div': flag,
    'trace-gep': flag,
    'no-include-main-msvc': flag,
};
function readArguments(words) {
    const args = words
        .join('\0')
        .replace(/(--strip-dead-code|--disable-branch-folding)[=\0](true|false)/g, '$1')
        .split('\0');
    try {
        return (0,external_node_util_.parseArgs)({ args: args.filter(Boolean), options: OPTIONS, allowPositionals: true });
    }
    catch (error) {
        throw new errors/* LeveretError */.o9(`cargo fuzz: ${(0,errors/* describeError */.Uc)(error).split('. ')[0] ?? ''}. Take it out of the build command.`);
    }
}
const llvm = (...options) => options.map((option) => `-Cllvm-args=-${option}`);
function coverageFlags({ coverage }) {
    if (coverage === 'none')
        return [];
    const kinds = ['level=3', 'inline-8bit-counters', 'pc-table', ...(coverage === 'compares' ? ['trace-compares'] : [])];
    return [
        '-Cpasses=sancov-module',
        ...llvm(...kinds.map((kind) => `sanitizer-coverage-${kind}`)),
        // Branches must stay branches, and an inlined compare of two slices is invisible to the hooks.
        ...llvm('simplifycfg-branch-fold-threshold=0'),
        ...(coverage === 'compares' ? llvm('max-loads-per-memcmp=0', 'max-loads-per-memcmp-opt-size=0') : []),
    ];
}
function compilerFlags({ values }, setup) {
    const sanitizer = setup.sanitizers.find((name) => name !== 'undefined');
    const isSearched = setup.coverage === 'edges' && !sanitizer;
    return [
        ...coverageFlags(setup),
        ...(sanitizer ? [`-Zsanitizer=${sanitizer}`] : []),
        ...(values['no-cfg-fuzzing'] ? [] : ['--cfg', 'fuzzing']),
        // These bring the overflow checks with them.
        ...(!values.release || values['debug-assertions'] ? ['-Cdebug-assertions'] : []),
        ...(setup.coverage === 'source' ? ['-Copt-level=0', '-Coverflow-checks=off'] : []),
        `-Ccodegen-units=${values['codegen-units'] ?? '1'}`,
        ...['-Cdebuginfo=1', '-Cstrip=none', '-Csplit-debuginfo=off', '-Cforce-unwind-tables'],
        // Merged code would put a panic at another line, and so give it another id.
        ...(isSearched
            ? []
            : [
                '-Cforce-frame-pointers',
                '-Zmerge-functions=disabled',
                ...llvm('enable-tail-merge=false', 'simplifycfg-sink-common=false'),
            ]),
        ...setup.paths.map(([actual, recorded]) => `--remap-path-prefix=${actual}=${recorded}`),
    ];
}

// EXTERNAL MODULE: ./build/js/host/text.js
var host_text = __webpack_require__(19066);
;// CONCATENATED MODULE: ./build/js/languages/rust/linking.js
// The linker and the C compilers that cargo is given.






const quoted = (words) => words.map(host_text/* shellQuote */.ZL).join(' ');
function prepareLinking(setup, triple) {
    const { stage, cc, cxx, runtime } = setup;
    // Lines are counted with breakpoints, which need nothing linked in.
    const flags = setup.flags.filter((flag) => !/^(--coverage|-fprofile-|-fcoverage-)/.test(flag));
    const folder = (0,external_node_path_.join)(stage, 'rust');
    const [linker, object] = [(0,external_node_path_.join)(folder, 'link-target'), (0,external_node_path_.join)(folder, 'panics.o')];
    const script = (path, body) => {
        if (!(0,external_node_fs_.existsSync)(path))
            (0,external_node_fs_.writeFileSync)(path, `#!/bin/sh\n${body}\n`, { mode: 0o755 });
        return path;
    };
    (0,external_node_fs_.mkdirSync)(folder, { recursive: true });
    const { ok, messages } = (0,tools/* askTool */.C8)([...cc, '-fPIC', '-c', (0,external_node_path_.join)((0,files/* packageRoot */.Zl)(), 'native/rust/panics.c'), '-o', object]);
    if (!ok)
        throw new errors/* LeveretError */.o9("Leveret's own C code did not build. Install the C library's headers (build-essential).", messages);
    // A library must not get the runtime. The last two symbols draw in what stands in for libc's functions.
    const wanted = '-Wl,-u,leveret_runtime,-u,leveret_early,-u,bcmp,-u,malloc';
    script(linker, `case " $* " in *" -shared "*) exec ${quoted(cc)} "$@" ;; esac\nexec ${quoted([...cc, wanted, object])} "$@" ${(0,host_text/* shellQuote */.ZL)(runtime)} -lc`);
    // C that a build script compiles for the target is instrumented. C for another build script could not be linked so.
    const compiler = (name, plain) => script((0,external_node_path_.join)(folder, `for-cargo-${name.toLowerCase()}`), `case $OUT_DIR in */${(0,host_text/* shellQuote */.ZL)(triple)}/*) exec ${process.env[name] ?? quoted(plain)} "$@" ${quoted(flags)} ;; esac\nexec ${quoted(plain)} "$@"`);
    return {
        linker,
        env: {
            CC: compiler('CC', cc),
            CXX: compiler('CXX', cxx),
            ...(0,tools/* usersOwnFlags */.uO)(setup),
            CUSTOM_LIBFUZZER_PATH: runtime,
            CUSTOM_LIBFUZZER_STD_CXX: 'none',
        },
    };
}

// EXTERNAL MODULE: ./build/js/languages/rust/project.js
var project = __webpack_require__(30236);
// EXTERNAL MODULE: ./build/js/languages/rust/toolchain.js
var toolchain = __webpack_require__(90074);
;// CONCATENATED MODULE: ./build/js/languages/rust/cargo-fuzz.js
// Stands in for `cargo fuzz build` and `cargo fuzz list`, on a stable compiler. Any other cargo command is cargo's.










const Binary = schemas/* object */.Ikc({
    name: schemas/* string */.YjP(),
    kind: schemas/* array */.YOg(schemas/* string */.YjP()),
    'required-features': schemas/* array */.YOg(schemas/* string */.YjP()).default([]),
});
const Metadata = schemas/* object */.Ikc({
    target_directory: schemas/* string */.YjP(),
    packages: schemas/* array */.YOg(schemas/* object */.Ikc({ manifest_path: schemas/* string */.YjP(), targets: schemas/* array */.YOg(Binary) })),
});
/** As cargo-fuzz looks: the crate that we are in, or `fuzz` in the nearest crate above. */
function locateFuzzCrate() {
    for (let folder = process.cwd(); folder !== '/'; folder = (0,external_node_path_.dirname)(folder)) {
        const found = [(0,external_node_path_.join)(folder, 'fuzz'), folder].find(project/* isFuzzCrate */.tn);
        if (found)
            return found;
    }
    throw new errors/* LeveretError */.o9('cargo fuzz found no fuzz/Cargo.toml with "cargo-fuzz = true". Give its folder with --fuzz-dir.');
}
function readFuzzCrate(cargo, { env }, named) {
    const folder = (0,external_node_path_.resolve)(named ?? locateFuzzCrate());
    const manifest = (0,external_node_path_.join)(folder, 'Cargo.toml');
    const { ok, answer, messages } = (0,tools/* askTool */.C8)([cargo, 'metadata', '--no-deps', '--format-version=1', '--manifest-path', manifest], { env });
    if (!ok)
        throw new errors/* LeveretError */.o9(`cargo cannot read ${manifest}.`, messages);
    const { packages, target_directory: targetFolder } = Metadata.parse(JSON.parse(answer));
    const own = packages.find(({ manifest_path: path }) => (0,external_node_fs_.realpathSync)(path) === (0,external_node_fs_.realpathSync)(manifest));
    const binaries = own?.targets.filter(({ kind }) => kind.includes('bin')) ?? [];
    return {
        folder: (0,external_node_path_.dirname)(manifest),
        binaries: binaries.sort((one, other) => (one.name < other.name ? -1 : 1)),
        targetFolder,
    };
}
/** Two crates of a workspace may each have a target of one name. The later one is named after its crate's folder too. */
function offerTarget(program, { folder }, { made, stage }) {
    const own = (0,external_node_path_.basename)(program);
    if (!(0,external_node_fs_.readFileSync)(program).includes('##LEVERET_HARNESS##')) {
        (0,tools/* say */.cv)(`${own} is left out, because it has no fuzz_target!.`);
        return;
    }
    const claim = (0,external_node_path_.join)(stage, 'rust', `${own}.crate`);
    if (!(0,external_node_fs_.existsSync)(claim))
        (0,external_node_fs_.writeFileSync)(claim, folder);
    const crate = (0,external_node_path_.basename)((0,external_node_path_.basename)(folder) === 'fuzz' ? (0,external_node_path_.dirname)(folder) : folder);
    const path = (0,external_node_path_.join)(made, (0,external_node_fs_.readFileSync)(claim, 'utf8') === folder ? own : `${crate}-${own}`);
    (0,external_node_fs_.copyFileSync)(program, path);
    for (const seeds of ['corpus', 'seeds'].map((name) => (0,external_node_path_.join)(folder, name, own)).filter(files/* isFolder */.lQ))
        (0,external_node_fs_.cpSync)((0,external_node_fs_.realpathSync)(seeds), `${path}_seed_corpus`, { recursive: true, dereference: true });
    const dictionary = ['', 'fuzz_targets', 'dictionaries']
        .map((name) => (0,external_node_path_.join)(folder, name, `${own}.dict`))
        .find((file) => (0,external_node_fs_.existsSync)(file));
    if (dictionary)
        (0,external_node_fs_.copyFileSync)(dictionary, `${path}.dict`);
}
function build(cargo, rust, crate, args, setup) {
    const { values, positionals } = args;
    const wanted = crate.binaries.filter(({ name }) => positionals[1] === undefined || name === positionals[1]);
    if (wanted.length === 0)
        throw new errors/* LeveretError */.o9(`${(0,external_node_path_.join)(crate.folder, 'Cargo.toml')} has no fuzz target${positionals[1] ? ` "${positionals[1]}"` : ''}. Add a [[bin]] for it.`);
    const triple = values.target ?? rust.host;
    const targetFolder = (0,external_node_path_.resolve)(values['target-dir'] ?? crate.targetFolder);
    const linking = prepareLinking(setup, triple);
    const given = process.env.CARGO_ENCODED_RUSTFLAGS?.split('\x1f') ?? process.env.RUSTFLAGS?.split(/\s+/) ?? [];
    const env = {
        ...rust.env,
        ...linking.env,
        CARGO_ENCODED_RUSTFLAGS: [
            ...given.filter(Boolean),
            ...compilerFlags(args, setup),
            `-Clinker=${linking.linker}`,
        ].join('\x1f'),
        // It lets a stable compiler take the sanitizers' flag.
        RUSTC_BOOTSTRAP: '1',
        // The counters do not survive optimisation at link time.
        CARGO_PROFILE_RELEASE_LTO: 'false',
        CARGO_INCREMENTAL: '0',
    };
    const command = [
        ...[
            cargo,
            'build',
            '--manifest-path',
            (0,external_node_path_.join)(crate.folder, 'Cargo.toml'),
            '--target',
            triple,
            '--target-dir',
            targetFolder,
        ],
        ...(values.dev ? [] : ['--release']),
        ...['verbose', 'no-default-features', 'all-features']
            .filter((name) => values[name])
            .map((name) => `--${name}`),
        ...(values.unstable ?? []).map((name) => `-Z${name}`),
    ];
    // Cargo would pass over a target whose features are off, and features may exclude each other.
    const featuresOf = (binary) => [...(values.features ?? []), ...binary['required-features']].join();
    for (const features of new Set(wanted.map(featuresOf))) {
        const names = wanted.filter((binary) => featuresOf(binary) === features).map(({ name }) => name);
        const status = (0,tools/* runTool */.qI)([...command, `--features=${features}`, ...names.map((name) => `--bin=${name}`)], { env });
        if (status !== 0)
            return status;
        for (const name of names)
            offerTarget((0,external_node_path_.join)(targetFolder, triple, values.dev ? 'debug' : 'release', name), crate, setup);
    }
    return 0;
}
function performCargo(command, words, setup) {
    const cargo = (0,toolchain/* findCargo */.eJ)((0,external_node_path_.join)(setup.stage, 'bin'));
    // Cargo looks for rustc on the PATH.
    if (!(0,tools/* findTool */.SG)('rustc', []))
        process.env.PATH = [process.env.PATH, (0,external_node_path_.dirname)(cargo)].join(external_node_path_.delimiter);
    // A folder that all builds share would hand one build's programs to another.
    const { CARGO_TARGET_DIR: shared } = process.env;
    if (shared?.startsWith('/') && !shared.startsWith(`${setup.stage}/`))
        delete process.env.CARGO_TARGET_DIR;
    const named = /^\+(.+)/.exec(words[0] ?? '')?.[1];
    const rest = words.slice(named ? 1 : 0);
    const rust = (0,toolchain/* chooseToolchain */.DS)(cargo, named);
    if (command === 'cargo' && rest[0] !== 'fuzz')
        return (0,tools/* runTool */.qI)([cargo, ...rest], { env: rust.env });
    const args = readArguments(rest.slice(rest[0] === 'fuzz' ? 1 : 0));
    const [action = ''] = args.positionals;
    if (action !== 'build' && action !== 'list')
        throw new errors/* LeveretError */.o9(`A build can use "cargo fuzz build" and "cargo fuzz list", and not "cargo fuzz ${action}". Leveret runs the targets itself.`);
    const crate = readFuzzCrate(cargo, rust, args.values['fuzz-dir']);
    if (action === 'build')
        return build(cargo, rust, crate, args, setup);
    process.stdout.write(crate.binaries.map(({ name }) => `${name}\n`).join(''));
    return 0;
}


/***/ })

};
;
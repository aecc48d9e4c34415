"use strict";
exports.id = 8960;
exports.ids = [8960];
exports.modules = {

/***/ 38960:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  performGo: () => (/* binding */ performGo),
  targetName: () => (/* binding */ targetName)
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: external "node:util"
var external_node_util_ = __webpack_require__(57975);
// EXTERNAL MODULE: ./build/js/host/errors.js
var errors = __webpack_require__(28758);
// EXTERNAL MODULE: ./build/js/host/files.js
var files = __webpack_require__(51590);
// EXTERNAL MODULE: ./build/js/host/text.js
var host_text = __webpack_require__(19066);
// EXTERNAL MODULE: ./build/js/languages/project-files.js
var project_files = __webpack_require__(84121);
// EXTERNAL MODULE: ./build/js/languages/tools.js
var tools = __webpack_require__(70741);
// EXTERNAL MODULE: ./build/js/languages/go/functions.js
var functions = __webpack_require__(42996);
// EXTERNAL MODULE: ./node_modules/zod/v4/classic/schemas.js + 17 modules
var schemas = __webpack_require__(38816);
;// CONCATENATED MODULE: ./build/js/languages/go/packages.js
// What the go command says of a package.



const packages_files = schemas/* array */.YOg(schemas/* string */.YjP()).default([]);
const Package = schemas/* object */.Ikc({
    Dir: schemas/* string */.YjP(),
    ImportPath: schemas/* string */.YjP(),
    Name: schemas/* string */.YjP().default(''),
    Module: schemas/* object */.Ikc({ Path: schemas/* string */.YjP(), Dir: schemas/* string */.YjP().default(''), Main: schemas/* boolean */.zMY().default(false) }).optional(),
    GoFiles: packages_files,
    CgoFiles: packages_files,
    TestGoFiles: packages_files,
    XTestGoFiles: packages_files,
    XTestEmbedFiles: packages_files,
});
/** Go's runtime has compare hooks of its own behind the tag `libfuzzer`, which would clash with the driver's. */
const tagsFlag = ({ tags }) => `-tags=${tags.filter((tag) => tag !== 'libfuzzer').join()}`;
function describePackage(go, path) {
    const { answer, messages } = (0,tools/* askTool */.C8)([go.program, 'list', '-e', '-json', '-buildvcs=false', tagsFlag(go), path], go);
    const listed = Package.safeParse(JSON.parse(/^\{[^]*?^\}/m.exec(answer)?.[0] ?? '{}'));
    if (!listed.success)
        throw new errors/* LeveretError */.o9(`go finds no package ${path} from ${go.cwd}. Check the path, and that go.mod lists its module.`, messages || answer);
    return listed.data;
}

// EXTERNAL MODULE: ./build/js/languages/blocks.js
var blocks = __webpack_require__(26558);
// EXTERNAL MODULE: ./build/js/languages/go/syntax.js
var syntax = __webpack_require__(142);
// EXTERNAL MODULE: ./build/js/languages/go/toolchain.js
var toolchain = __webpack_require__(97350);
;// CONCATENATED MODULE: ./build/js/languages/go/program.js
// Builds a package, its tests and native/go into one program, and makes a target of it for each fuzz function.










/** Go's own patterns pass over a folder whose name starts so. */
const OUR_FOLDER = '_leveret';
const SETTINGS = { marker: '##LEVERET_GO_SETTINGS##', bytes: 8192 };
const DESCRIBING_MS = 120_000;
/** Their paths follow the scheduler, the collector and the clock, and not the input. */
const UNINSTRUMENTED = [
    ...['runtime/...', 'sync/...', 'syscall', 'os/...', 'time', 'context', 'reflect', 'testing', 'unique', 'weak'],
    ...['runtime/...', 'abi', 'godebug', 'poll', 'race', 'reflectlite', 'sync', 'synctest', 'syscall/...'].map((name) => `internal/${name}`),
];
/** Test files under ordinary names, and a main package under a name that can be imported. No file of the project changes. */
function overlayOf({ fuzzed, withTests }, external, scratch) {
    const overlay = {};
    const show = (name, as) => {
        const [original, copy] = [(0,external_node_path_.join)(fuzzed.Dir, name), (0,external_node_path_.join)(scratch, name)];
        const text = (0,external_node_fs_.readFileSync)(original, 'utf8').replace(/^\uFEFF/, '');
        const clause = /^(\s*package\s+)main\b/m.exec((0,blocks/* withoutComments */.f)(text, syntax/* SYNTAX */.Sx).shape);
        const at = clause ? clause.index + clause[0].length : 0;
        (0,external_node_fs_.writeFileSync)(copy, `//line ${original}:1:1\n${text.slice(0, at)}${clause ? '_' : ''}${text.slice(at)}`);
        overlay[as] = copy;
    };
    const ordinary = (name) => name.replace(/_test\.go$/, '_test_leveret.go');
    if (fuzzed.Name === 'main')
        for (const name of [...fuzzed.GoFiles, ...fuzzed.CgoFiles])
            show(name, (0,external_node_path_.join)(fuzzed.Dir, name));
    // Go wants every file of a folder to name one package, even a test that it does not compile.
    for (const name of [...fuzzed.TestGoFiles, ...fuzzed.XTestGoFiles])
        overlay[(0,external_node_path_.join)(fuzzed.Dir, name)] = '';
    if (!withTests)
        return overlay;
    for (const name of fuzzed.TestGoFiles)
        show(name, (0,external_node_path_.join)(fuzzed.Dir, ordinary(name)));
    for (const name of fuzzed.XTestGoFiles)
        show(name, (0,external_node_path_.join)(external, ordinary(name)));
    for (const name of fuzzed.XTestEmbedFiles)
        overlay[(0,external_node_path_.join)(external, name)] = (0,external_node_path_.join)(fuzzed.Dir, name);
    return overlay;
}
function mainSource({ fuzzed, functions, withTests }, driver, external) {
    const ownerOf = (file) => (fuzzed.XTestGoFiles.includes(file) ? 'external' : 'fuzzed');
    const tests = withTests ? [...fuzzed.TestGoFiles, ...fuzzed.XTestGoFiles] : [];
    const hasTestMain = (file) => /^func TestMain\(\s*\w*\s*\*(\w+\.)?M\s*\)/m.test((0,blocks/* withoutComments */.f)((0,project_files/* readSourceText */.Vv)((0,external_node_path_.join)(fuzzed.Dir, file)), syntax/* SYNTAX */.Sx).shape);
    const testMain = tests.find(hasTestMain);
    const entries = functions.map(({ name, form, file }) => `"${name}": {${form === 'native' ? 'Native' : 'Plain'}: ${ownerOf(file)}.${name}},`);
    const body = `driver.Main(map[string]driver.Target{${entries.join(' ')}}, ${testMain ? `${ownerOf(testMain)}.TestMain` : 'nil'})`;
    const imported = (name, path) => `import ${body.includes(`${name}.`) ? name : '_'} ${JSON.stringify(path)}`;
    return [
        'package main',
        imported('driver', driver),
        ...(fuzzed.GoFiles.length + fuzzed.CgoFiles.length + (withTests ? fuzzed.TestGoFiles.length : 0) > 0
            ? [imported('fuzzed', fuzzed.ImportPath)]
            : []),
        ...(withTests && fuzzed.XTestGoFiles.length > 0 ? [imported('external', external)] : []),
        `func main() { ${body} }\n`,
    ].join('\n');
}
function writeDriver(folder, runtime) {
    (0,external_node_fs_.cpSync)((0,external_node_path_.join)((0,files/* packageRoot */.Zl)(), 'native/go'), (0,external_node_path_.join)(folder, 'driver'), { recursive: true });
    (0,external_node_fs_.cpSync)((0,external_node_path_.join)((0,external_node_path_.dirname)(runtime), 'source'), (0,external_node_path_.join)(folder, 'runtime'), { recursive: true });
    // The archive's path changes with its sources, which makes Go link again.
    (0,external_node_fs_.writeFileSync)((0,external_node_path_.join)(folder, 'driver/archive.go'), `package driver\n\n// #cgo LDFLAGS: ${(0,external_node_path_.join)((0,external_node_path_.dirname)(runtime), 'libleveret.a')}\nimport "C"\n`);
}
function buildFlags({ go, host }, { coverage }) {
    const version = (0,tools/* askTool */.C8)([go.program, 'env', 'GOVERSION'], go).answer;
    // The standard library always gets the same flags, so that Go's cache holds it once.
    const ofProject = { source: '-N -l -d=libfuzzer=0', none: '-d=libfuzzer=0', compares: undefined, edges: undefined }[coverage];
    return [
        ...[tagsFlag(go), '-trimpath=false', '-buildvcs=false', '-gcflags=all=-d=libfuzzer'],
        ...(ofProject ? [`-gcflags=${host.Path}/...=${ofProject}`] : []),
        ...[...UNINSTRUMENTED, `${host.Path}/${OUR_FOLDER}/driver`].map((pattern) => `-gcflags=${pattern}=-d=libfuzzer=0`),
        `-ldflags=-linkmode=external -compressdwarf=false -X=testing.testBinary=1${(0,toolchain/* minorOf */.Hs)(version) >= 23 ? ' -checklinkname=0' : ''}`,
    ];
}
/** Undefined when it does not build. The compiler has then said why. */
function buildProgram(plan, setup) {
    const { go, fuzzed, host } = plan;
    // Inside the package's own folder, main may import it even if it is internal.
    const home = fuzzed.Module?.Main ? { Path: fuzzed.ImportPath, Dir: fuzzed.Dir } : host;
    const [ours, shared] = [(0,external_node_path_.join)(home.Dir, OUR_FOLDER), (0,external_node_path_.join)(host.Dir, OUR_FOLDER)];
    const external = `${fuzzed.Name}_test`;
    const scratch = (0,external_node_fs_.mkdtempSync)((0,external_node_path_.join)(setup.stage, 'tmp', 'go-'));
    try {
        writeDriver(shared, setup.runtime);
        for (const name of ['main', external])
            (0,external_node_fs_.mkdirSync)((0,external_node_path_.join)(ours, name), { recursive: true });
        (0,external_node_fs_.writeFileSync)((0,external_node_path_.join)(ours, 'main/main.go'), mainSource(plan, `${host.Path}/${OUR_FOLDER}/driver`, `${home.Path}/${OUR_FOLDER}/${external}`));
        const [overlay, program] = [(0,external_node_path_.join)(scratch, 'overlay.json'), (0,external_node_path_.join)(scratch, 'program')];
        (0,external_node_fs_.writeFileSync)(overlay, JSON.stringify({ Replace: overlayOf(plan, (0,external_node_path_.join)(ours, external), scratch) }));
        const command = [go.program, 'build', ...buildFlags(plan, setup), `-overlay=${overlay}`, '-o', program];
        const { ok, messages } = (0,tools/* askTool */.C8)([...command, `${home.Path}/${OUR_FOLDER}/main`], go);
        // Go does not mark its errors, and a failed build is explained by the first line that is so marked.
        if (messages)
            (0,tools/* say */.cv)(messages.trimEnd().replace(/^(?=.*\.go:\d+)/m, ok ? '' : 'error: '));
        return ok ? (0,external_node_fs_.readFileSync)(program) : undefined;
    }
    finally {
        for (const folder of [ours, shared, scratch])
            (0,external_node_fs_.rmSync)(folder, { recursive: true, force: true });
    }
}
function writeWithSettings(program, path, settings) {
    const [at, bytes] = [program.indexOf(SETTINGS.marker), Buffer.from(`${settings.join('\0')}\0`)];
    if (at < 0 || bytes.length > SETTINGS.bytes)
        throw new errors/* LeveretError */.o9(`The settings of ${path} do not fit into it. Shorten the project's path.`);
    const copy = Buffer.from(program);
    bytes.copy(copy, at);
    (0,external_node_fs_.rmSync)(path, { force: true });
    (0,external_node_fs_.writeFileSync)(path, copy, { mode: 0o755 });
}
/** Writes the target at `path`, and its seeds beside it. Only running a native function shows its types and seeds. */
function writeTarget(program, path, { name, form }, folder) {
    const seeds = `${path}_seed_corpus`;
    writeWithSettings(program, path, [name, '', folder]);
    if (form === 'plain') {
        const places = [
            `testdata/${name}/corpus`,
            `${name}/corpus`,
            'corpus',
            'workdir/corpus',
            'testdata/corpus',
            'testdata/fuzz/corpus',
        ];
        const corpus = places.map((place) => (0,external_node_path_.join)(folder, place)).find(files/* isFolder */.lQ);
        if (corpus)
            (0,external_node_fs_.cpSync)(corpus, seeds, { recursive: true, dereference: true });
        return;
    }
    const description = (0,external_node_fs_.mkdtempSync)(`${path}.describing-`);
    (0,external_node_fs_.mkdirSync)((0,external_node_path_.join)(description, 'seeds'));
    const { ok, answer, messages } = (0,tools/* askTool */.C8)([path], {
        env: { LEVERET_GO_DESCRIBE: description },
        limitMs: DESCRIBING_MS,
    });
    const types = (0,project_files/* readSourceText */.Vv)((0,external_node_path_.join)(description, 'types'));
    if (messages)
        (0,tools/* say */.cv)(messages.trimEnd());
    if (types) {
        writeWithSettings(program, path, [name, types, folder]);
        if ((0,external_node_fs_.readdirSync)((0,external_node_path_.join)(description, 'seeds')).length > 0 && !(0,external_node_fs_.existsSync)(seeds))
            (0,external_node_fs_.renameSync)((0,external_node_path_.join)(description, 'seeds'), seeds);
    }
    else if (ok) {
        (0,tools/* say */.cv)(`${name} is left out, because it is skipped before it calls f.Fuzz.`);
        (0,external_node_fs_.rmSync)(path);
    }
    else {
        // It stays, so that the run reports it and the other targets are still fuzzed.
        (0,tools/* say */.cv)(`${name} fails before it calls f.Fuzz:\n${answer.trimEnd()}`);
    }
    (0,external_node_fs_.rmSync)(description, { recursive: true });
}

;// CONCATENATED MODULE: ./build/js/languages/go/commands.js
// The commands that build Go targets: leveret-go, which finds them itself, and those of OSS-Fuzz's image.












const splitTags = (text = '') => text.split(/[ ,]+/).filter(Boolean);
const isTest = ({ file }) => file.endsWith('_test.go');
const modulePathIn = (manifest) => /^\s*module\s+"?([^\s"]+)/m.exec((0,project_files/* readSourceText */.Vv)(manifest))?.[1];
/** cgo gets the host's own compilers, whose names are part of what Go caches by. */
function goIn(cwd, tags, setup) {
    const [CC, CXX] = [setup.cc, setup.cxx].map((words) => words.map(host_text/* shellQuote */.ZL).join(' '));
    return { program: (0,toolchain/* findGo */.ii)(), cwd, tags, env: { CGO_ENABLED: '1', CC, CXX, ...(0,tools/* usersOwnFlags */.uO)(setup), PWD: cwd } };
}
function moduleAround(go) {
    const manifest = (0,tools/* askTool */.C8)([go.program, 'env', 'GOMOD'], go).answer.trim();
    const path = manifest && modulePathIn(manifest);
    return path ? { Path: path, Dir: (0,external_node_path_.dirname)(manifest) } : undefined;
}
/** A project from before modules gets one, in the build's own copy. */
function makeModule(go, path) {
    (0,tools/* runTool */.qI)([go.program, 'mod', 'init', path], go);
    (0,tools/* runTool */.qI)([go.program, 'mod', 'tidy', '-e'], go);
}
/** Those in the files that the build tags and the platform select, the package's own files first. */
function functionsOf({ Dir, GoFiles, CgoFiles, TestGoFiles, XTestGoFiles }) {
    const files = [...GoFiles, ...CgoFiles, ...TestGoFiles, ...XTestGoFiles];
    return files.flatMap((file) => (0,functions/* readFunctions */.yJ)(file, (0,project_files/* readSourceText */.Vv)((0,external_node_path_.join)(Dir, file))));
}
function planFor(go, fuzzed, functions) {
    const host = fuzzed.Module?.Main ? fuzzed.Module : moduleAround(go);
    if (!host)
        throw new errors/* LeveretError */.o9(`${fuzzed.Dir} is in no module. Run "go mod init" in the project.`);
    return { go, fuzzed, functions, host, withTests: functions.some(isTest) };
}
/** A target is named after its folder too, always, so that a new function elsewhere cannot take its corpus. */
const targetName = (folder, name) => [...folder.split('/').filter((part) => !/^\.*$/.test(part)), name].join('-').replace(/[^\p{L}\d_.-]/gu, '_');
function readOptions(args) {
    try {
        const words = args.map((word) => word.replace(/^-tags/, '--tags'));
        const { values, positionals } = (0,external_node_util_.parseArgs)({
            args: words,
            options: { tags: { type: 'string' } },
            allowPositionals: true,
        });
        return {
            tags: splitTags(values.tags),
            folders: positionals.length > 0 ? positionals.map((path) => path.replace(/\/?\.\.\.$/, '')) : ['.'],
        };
    }
    catch (error) {
        throw new errors/* LeveretError */.o9(`${(0,errors/* describeError */.Uc)(error).split('. ')[0] ?? ''}. Write "leveret-go [-tags TAGS] [FOLDER]...".`);
    }
}
function buildEverything(args, setup) {
    const { tags, folders } = readOptions(args);
    const groups = new Map();
    for (const top of folders) {
        const found = (0,files/* isFolder */.lQ)((0,external_node_path_.resolve)(top)) ? (0,functions/* findFuzzFunctions */.C2)((0,external_node_path_.resolve)(top)) : [];
        if (found.length === 0)
            throw new errors/* LeveretError */.o9(`There is no Go fuzz function in ${(0,external_node_path_.resolve)(top)}. Write one, like "func FuzzParse(f *testing.F)".`);
        for (const one of found) {
            const folder = (0,external_node_path_.resolve)(top, (0,external_node_path_.dirname)(one.file));
            const key = [folder, isTest(one), ...one.tags].join();
            groups.set(key, { folder, tags: [...tags, ...one.tags], names: [...(groups.get(key)?.names ?? []), one.name] });
        }
    }
    let status = 0;
    for (const { folder, tags: own, names } of groups.values()) {
        const go = goIn(folder, own, setup);
        if (!moduleAround(go))
            makeModule(goIn(process.cwd(), own, setup), 'leveret.invalid/project');
        const fuzzed = describePackage(go, '.');
        const pathOf = (name) => (0,external_node_path_.join)(setup.made, targetName((0,external_node_path_.relative)(process.cwd(), folder), name));
        const selected = functionsOf(fuzzed);
        const functions = [...new Set(names)].flatMap((name) => {
            const found = selected.find((one) => one.name === name);
            if (!found)
                (0,tools/* say */.cv)(`${name} is left out, because its file is for another platform or needs a tag. Give tags as in "leveret-go -tags NAME".`);
            return found && !(0,external_node_fs_.existsSync)(pathOf(name)) ? [found] : [];
        });
        if (functions.length === 0)
            continue;
        (0,tools/* say */.cv)(`${fuzzed.ImportPath}: ${functions.map(({ name }) => name).join(', ')}`);
        const program = buildProgram(planFor(go, fuzzed, functions), setup);
        if (program)
            for (const one of functions)
                writeTarget(program, pathOf(one.name), one, fuzzed.Dir);
        else
            status = 1;
    }
    return status;
}
/** A recipe names its package by its import path, and need not be in that module's folder when it does. */
function locatePackage(path, tags, setup) {
    const src = (0,external_node_path_.join)(setup.stage, 'src');
    const owner = (0,project_files/* findFiles */.lY)(src, /^go\.mod$/).filter((file) => `${path}/`.startsWith(`${modulePathIn((0,external_node_path_.join)(src, file)) ?? ' '}/`));
    const folders = /^[./]/.test(path)
        ? [(0,external_node_path_.resolve)(path)]
        : [process.cwd(), ...owner.reverse().map((file) => (0,external_node_path_.dirname)((0,external_node_path_.join)(src, file)))];
    const places = folders.filter(files/* isFolder */.lQ).map((folder) => goIn((0,external_node_fs_.realpathSync)(folder), tags, setup));
    const named = /^[./]/.test(path) ? '.' : path;
    const first = places[0] ?? goIn(process.cwd(), tags, setup);
    if (!places.some(moduleAround))
        makeModule(first, named === '.' ? `leveret.invalid/${(0,external_node_path_.basename)(first.cwd)}` : path);
    for (const go of places.filter(moduleAround)) {
        // As in the image: a recipe may have copied in files whose imports go.mod lacks.
        if ((0,tools/* askTool */.C8)([go.program, 'list', '-deps', '-test', `-tags=${tags.join()}`, named], go).ok)
            return [go, describePackage(go, named)];
    }
    const go = places.findLast(moduleAround) ?? first;
    (0,tools/* runTool */.qI)([go.program, 'mod', 'tidy', '-e'], go);
    return [go, describePackage(go, places.length > 0 ? named : path)];
}
function buildOne(command, [path, name, output, tags], setup) {
    if (!path || !name || !output)
        throw new errors/* LeveretError */.o9(`Write "${command} PACKAGE FUNCTION NAME".`);
    const [go, fuzzed] = locatePackage(path, splitTags(tags ?? 'gofuzz'), setup);
    const found = functionsOf(fuzzed).find((one) => one.name === name);
    if (!found)
        throw new errors/* LeveretError */.o9(`${fuzzed.ImportPath} has no fuzz function ${name} under the tags "${go.tags.join()}". Check the name in the build script.`);
    const plan = planFor(go, fuzzed, [found]);
    // Recipes move a test into an ordinary file, where it may still need the other tests' functions.
    const mayNeedTests = found.form === 'native' && !plan.withTests && fuzzed.TestGoFiles.length > 0;
    const program = buildProgram(plan, setup) ?? (mayNeedTests ? buildProgram({ ...plan, withTests: true }, setup) : undefined);
    if (program)
        writeTarget(program, (0,external_node_path_.join)(process.env.OUT ?? setup.made, output), found, fuzzed.Dir);
    return program ? 0 : 1;
}
const performGo = (command, args, setup) => command === 'leveret-go' ? buildEverything(args, setup) : buildOne(command, args, setup);


/***/ })

};
;
"use strict";
exports.id = 2952;
exports.ids = [2952];
exports.modules = {

/***/ 62952:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   buildCommand: () => (/* binding */ buildCommand),
/* harmony export */   buildProject: () => (/* binding */ buildProject),
/* harmony export */   describeProject: () => (/* binding */ describeProject),
/* harmony export */   selectTargets: () => (/* binding */ selectTargets)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var picomatch__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(14006);
/* harmony import */ var _config_values_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(69699);
/* harmony import */ var _host_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(28758);
/* harmony import */ var _languages_all_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(69775);
/* harmony import */ var _toolchain_build_systems_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(82857);
/* harmony import */ var _toolchain_object_cache_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(76572);
/* harmony import */ var _toolchain_project_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(80931);
/* harmony import */ var _toolchain_project_builder_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(42109);
/* harmony import */ var _toolchain_target_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(65633);
// From the settings to a project's built targets.










function buildCommand({ values, root }) {
    return values.build ?? (0,_toolchain_project_js__WEBPACK_IMPORTED_MODULE_6__/* .findBuildCommand */ .bS)(root, values.language);
}
async function describeProject(settings, sharesObjects = false) {
    const { root, out, values } = settings;
    const command = buildCommand(settings);
    const unfuzzed = command ? undefined : (0,_languages_all_js__WEBPACK_IMPORTED_MODULE_3__/* .findUnfuzzed */ .lM)(root, values.language);
    if (unfuzzed)
        throw new _host_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .LeveretError */ .o9(`There is nothing to build. ${(0,_languages_all_js__WEBPACK_IMPORTED_MODULE_3__/* .describeUnfuzzed */ .N$)(unfuzzed)}`);
    if (!command)
        throw new _host_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .LeveretError */ .o9('There is nothing to build. Give a build command (the build input, --build, or build in leveret.yml), or run "leveret init".');
    const project = {
        root,
        command,
        ...(await (0,_toolchain_project_js__WEBPACK_IMPORTED_MODULE_6__/* .locateProject */ .m0)(root)),
        // --out may be a folder of the project's own, so only what Leveret writes there is left out.
        excluded: [
            ...['.build', 'corpus', 'findings', 'earlier-findings']
                .filter((name) => out !== root || name === '.build')
                .map((name) => (0,node_path__WEBPACK_IMPORTED_MODULE_0__.join)(out, name)),
            ...(values.store?.startsWith('/') ? [values.store] : []),
        ],
        objectFolders: values['build-cache'] === 'off' ? [] : (0,_toolchain_object_cache_js__WEBPACK_IMPORTED_MODULE_5__/* .objectFolders */ .hd)(root, sharesObjects),
    };
    return (0,_toolchain_build_systems_js__WEBPACK_IMPORTED_MODULE_4__/* .withBuildSystems */ .tF)(project, values);
}
function selectTargets(names, { values, file }, log) {
    const matching = (pattern) => names.filter((name) => name === pattern || picomatch__WEBPACK_IMPORTED_MODULE_9__.isMatch(name, pattern));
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
async function buildProject(context, { folder = (0,node_path__WEBPACK_IMPORTED_MODULE_0__.join)(context.settings.out, '.build'), sharesObjects = false } = {}) {
    const { settings, log, objectStore } = context;
    const [project, builder, builds] = await context.budget.excluding(async () => {
        const described = await describeProject(settings, sharesObjects);
        const cache = described.objectFolders.length > 0 ? new _toolchain_object_cache_js__WEBPACK_IMPORTED_MODULE_5__/* .ObjectCache */ .UF(settings, objectStore, log) : undefined;
        const [created] = await Promise.all([_toolchain_project_builder_js__WEBPACK_IMPORTED_MODULE_7__/* .ProjectBuilder */ .X.create(described, folder, context), cache?.restore()]);
        const all = await created.buildAll();
        await cache?.finish(sharesObjects && !context.signal.aborted);
        return [described, created, all];
    });
    const allNames = [...builds.keys()];
    const targets = [];
    for (const name of selectTargets(allNames, settings, log)) {
        const target = await (0,_toolchain_target_js__WEBPACK_IMPORTED_MODULE_8__/* .describeTarget */ .ff)(name, builds.get(name) ?? [], [], context);
        targets.push({ ...target, cwd: target.builds[0].cwd ?? target.cwd });
    }
    return { project, builder, targets, allNames };
}


/***/ }),

/***/ 51454:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   E: () => (/* binding */ buildQuietly),
/* harmony export */   K: () => (/* binding */ attemptBuild)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var _host_elf_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(27124);
/* harmony import */ var _host_errors_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(28758);
/* harmony import */ var _companions_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(13379);
/* harmony import */ var _contract_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(15841);
/* harmony import */ var _find_targets_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(70868);
/* harmony import */ var _launcher_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(21380);
/* harmony import */ var _layout_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(91638);
/* harmony import */ var _toolchain_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(73245);
// One flavour of a project, from its build command to its programs.










/** Whether the program names a file that the build made or changed in its copy of the project. */
function readsBuiltFile(program, root, copy) {
    const changedAt = (path) => {
        try {
            const stats = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync)(path, { throwIfNoEntry: false });
            return stats?.isFile() ? stats.mtimeMs : 0;
        }
        catch {
            return 0;
        }
    };
    const texts = _host_elf_js__WEBPACK_IMPORTED_MODULE_2__/* .Elf */ .WR.open(program)?.read('.rodata').toString('latin1') ?? '';
    return [...new Set(texts.match(/(?<![ -~])[\w.][\w./+-]{2,200}(?=\0)/g))].some((name) => !_layout_js__WEBPACK_IMPORTED_MODULE_8__/* .COMPILED */ .mf.test(name) &&
        changedAt((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(copy, name)) > 1 &&
        changedAt((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(copy, name)) > changedAt((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(root, name)) + 1);
}
async function attemptBuild(project, compiler, flavour, folder, options) {
    const launch = (at) => (0,_launcher_js__WEBPACK_IMPORTED_MODULE_7__/* .cachingCompiler */ .DC)(compiler, at, project.objectFolders);
    const preparing = (0,_toolchain_js__WEBPACK_IMPORTED_MODULE_9__/* .prepareToolchain */ .fo)(compiler, flavour, launch);
    const built = await (0,_contract_js__WEBPACK_IMPORTED_MODULE_5__/* .runBuild */ .c)(project, preparing, folder, options);
    const toolchain = await preparing;
    const { stage, copy, status } = built;
    const failure = status === 0
        ? undefined
        : await built.explain(`The build failed with exit status ${String(status ?? 'unknown')} (the ${flavour.name} build).`, 'Mend the error that it shows.');
    try {
        const { targets, others } = (0,_find_targets_js__WEBPACK_IMPORTED_MODULE_6__/* .findTargets */ .q8)(built.out);
        const describe = (path) => ({
            ...(0,_companions_js__WEBPACK_IMPORTED_MODULE_4__/* .describeBuild */ .SY)(toolchain, path),
            stage,
            ...(copy && readsBuiltFile(path, project.root, copy) && { cwd: copy }),
        });
        return { built, programs: new Map([...targets].map(([name, path]) => [name, describe(path)])), others, failure };
    }
    catch (error) {
        throw failure ?? error;
    }
}
/** One flavour of another revision. A build that fails part of the way may still leave the target that is wanted. */
async function buildQuietly(project, compiler, flavour, folder, { log, signal }) {
    try {
        return await attemptBuild(project, compiler, flavour, folder, { log, signal });
    }
    catch (error) {
        if (signal.aborted || !(error instanceof _host_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .LeveretError */ .o9))
            throw error;
        return { programs: new Map(), failure: error };
    }
}


/***/ }),

/***/ 42109:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   X: () => (/* binding */ ProjectBuilder)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var picomatch__WEBPACK_IMPORTED_MODULE_12__ = __webpack_require__(14006);
/* harmony import */ var _host_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(28758);
/* harmony import */ var _host_log_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(71223);
/* harmony import */ var _host_machine_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(86624);
/* harmony import */ var _build_systems_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(82857);
/* harmony import */ var _builder_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(49689);
/* harmony import */ var _companions_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(13379);
/* harmony import */ var _compiler_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(95557);
/* harmony import */ var _find_targets_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(70868);
/* harmony import */ var _flavour_build_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(51454);
/* harmony import */ var _flavour_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(81151);
/* harmony import */ var _launcher_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(21380);













const LONGEST_TIMER_MS = 2 ** 31 - 1;
function abortAfter(controller, ms) {
    return setTimeout(controller.abort.bind(controller), Math.min(ms, LONGEST_TIMER_MS));
}
class ProjectBuilder {
    compiler;
    project;
    folder;
    context;
    toolchains;
    /** What the first build would have taken without the cache. */
    uncachedMs = 0;
    constructor(compiler, project, folder, context, 
    /** The toolchains that build the targets, where that is not the C compiler. */
    toolchains) {
        this.compiler = compiler;
        this.project = project;
        this.folder = folder;
        this.context = context;
        this.toolchains = toolchains;
    }
    static async create(project, folder, context) {
        const toolchains = await (0,_build_systems_js__WEBPACK_IMPORTED_MODULE_4__/* .checkBuildSystems */ .fN)(project, context.settings.values, context.log);
        // Another language brings its own sanitizers, and needs the C compiler only for the runtime.
        const compiler = await (toolchains ? (0,_compiler_js__WEBPACK_IMPORTED_MODULE_7__/* .chooseCompiler */ .bD)([]) : (0,_builder_js__WEBPACK_IMPORTED_MODULE_5__/* .compilerFor */ .F)(context));
        return new ProjectBuilder(compiler, project, folder, context, toolchains);
    }
    /** As many builds run at once as there are cores. The first one's output is shown. */
    async buildAll() {
        const { settings, log, signal } = this.context;
        const [primary, ...sanitized] = (0,_flavour_js__WEBPACK_IMPORTED_MODULE_10__/* .sanitizerFlavours */ .ME)(this.project.sanitizers ?? settings.values.sanitizers);
        const [over, tooSlow] = [new AbortController(), new AbortController()];
        const first = this.buildFirst(primary);
        const started = [first];
        const start = (flavour, ...stops) => {
            const options = { log, signal: AbortSignal.any([signal, ...stops]), earlier: Promise.allSettled(started) };
            const building = Promise.resolve(started.at(-(0,_host_machine_js__WEBPACK_IMPORTED_MODULE_3__/* .usableCores */ .DA)())).then(() => this.build(flavour, options));
            started.push(building);
            building.catch(() => undefined);
            return building;
        };
        const others = sanitized.map((flavour) => [flavour, start(flavour, over.signal)]);
        const isWanted = settings.values['fast-build'] !== 'never';
        const objection = isWanted ? this.objectionToFastBuild() : undefined;
        const fast = isWanted &&
            objection === undefined &&
            (0,_build_systems_js__WEBPACK_IMPORTED_MODULE_4__/* .gainsFromFastBuild */ .Bn)(this.project) &&
            start(_flavour_js__WEBPACK_IMPORTED_MODULE_10__/* .FAST */ .Zx, over.signal, tooSlow.signal);
        const worthMs = settings.values['fast-build'] === 'always' ? Infinity : Math.max(_builder_js__WEBPACK_IMPORTED_MODULE_5__/* .CHEAP_BUILD_MS */ ._, settings.timeMs);
        let timer = abortAfter(tooSlow, worthMs);
        try {
            const built = [await first];
            clearTimeout(timer);
            for (const [flavour, building] of others) {
                this.announce(flavour);
                built.push(await building);
            }
            // The first build may have been quick only because its objects were in the cache.
            timer = abortAfter(tooSlow, 2 * worthMs);
            const searched = fast ? await this.awaitFastBuild(fast, tooSlow.signal) : objection;
            if (typeof searched === 'string')
                log.info(`Searching on the ${primary.name} build: ${searched}.`);
            else if (searched)
                built.push(searched);
            const names = [...(built[0]?.keys() ?? [])];
            const targets = new Map(names.map((name) => [name, built.flatMap((programs) => programs.get(name) ?? [])]));
            for (const builds of targets.values())
                await (0,_companions_js__WEBPACK_IMPORTED_MODULE_6__/* .recordCompanions */ .$y)(builds, []);
            return targets;
        }
        finally {
            clearTimeout(timer);
            over.abort();
            await Promise.allSettled(started);
        }
    }
    buildFlavour(flavour) {
        if (this.uncachedMs === 0)
            return this.buildFirst(flavour);
        this.announce(flavour);
        return this.build(flavour, this.context);
    }
    affordsAnother() {
        return this.uncachedMs <= Math.max(_builder_js__WEBPACK_IMPORTED_MODULE_5__/* .CHEAP_BUILD_MS */ ._, this.context.settings.timeMs / 4);
    }
    titleOf({ name }) {
        return `Building with ${this.toolchains ?? this.compiler.description}: ${name}`;
    }
    announce(flavour) {
        this.context.log.info(this.titleOf(flavour));
    }
    async buildFirst(flavour) {
        const { log, signal } = this.context;
        const unfold = log.fold?.(this.titleOf(flavour));
        if (!unfold)
            this.announce(flavour);
        const start = performance.now();
        const { programs, others, built } = await this.succeed(flavour, { log, signal, streams: true }).finally(unfold);
        const { count, savedMs } = (0,_launcher_js__WEBPACK_IMPORTED_MODULE_11__/* .cacheHits */ .TM)(built.stage);
        this.uncachedMs = performance.now() - start + savedMs / (0,_host_machine_js__WEBPACK_IMPORTED_MODULE_3__/* .usableCores */ .DA)();
        if (count > 0)
            log.info(`${(0,_host_log_js__WEBPACK_IMPORTED_MODULE_2__/* .plural */ .LS)(count, 'object')} came from the build cache.`);
        if (others.length > 0)
            log.warn(`Not fuzzed, because they have no instrumentation: ${others.join(', ')}.`);
        return this.withoutTools(programs, built);
    }
    withoutTools(programs, { likeImage }) {
        const { values, file } = this.context.settings;
        const tools = (0,_find_targets_js__WEBPACK_IMPORTED_MODULE_8__/* .findTools */ .f$)(new Map([...programs].map(([name, { path }]) => [name, path])), {
            isClusterFuzzLite: likeImage,
            named: (name) => file.targets.has(name) || picomatch__WEBPACK_IMPORTED_MODULE_12__.isMatch(name, values.targets ?? []),
        });
        if (tools.length > 0)
            this.context.log.info(`Not fuzzed, because they have no harness: ${tools.join(', ')}. To fuzz one, name it under targets in leveret.yml.`);
        return new Map([...programs].filter(([name]) => !tools.includes(name)));
    }
    async build(flavour, options) {
        return (await this.succeed(flavour, options)).programs;
    }
    async succeed(flavour, options) {
        const result = await (0,_flavour_build_js__WEBPACK_IMPORTED_MODULE_9__/* .attemptBuild */ .K)(this.project, this.compiler, flavour, (0,node_path__WEBPACK_IMPORTED_MODULE_0__.join)(this.folder, flavour.name), options);
        const { failure, programs, others, built } = result;
        if (failure)
            throw failure;
        const isMemorySafe = !this.context.settings.values.sanitizers && this.project.sanitizers?.join() === 'none';
        if (this.toolchains)
            for (const [name, build] of programs)
                programs.set(name, { ...build, compiler: this.toolchains, flags: '', isMemorySafe });
        if (programs.size > 0)
            return result;
        if (others[0])
            throw (0,_find_targets_js__WEBPACK_IMPORTED_MODULE_8__/* .notInstrumented */ .I2)(others[0], _find_targets_js__WEBPACK_IMPORTED_MODULE_8__/* .USE_THE_CONTRACT */ .df);
        throw await built.explain('The build left no target in $OUT.', 'End it by writing each program there, like -o $OUT/parse.');
    }
    objectionToFastBuild() {
        const { values } = this.context.settings;
        return values.mode === 'regression' && values['fast-build'] !== 'always'
            ? 'nothing is mutated in regression mode'
            : undefined;
    }
    /** The programs, or the reason to go on without them. */
    async awaitFastBuild(building, tooSlow) {
        const { log, signal } = this.context;
        if (!tooSlow.aborted)
            this.announce(_flavour_js__WEBPACK_IMPORTED_MODULE_10__/* .FAST */ .Zx);
        try {
            return await building;
        }
        catch (error) {
            if (tooSlow.aborted && !signal.aborted)
                return 'a second build would take longer than the fuzzing';
            if (signal.aborted || !(error instanceof _host_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .LeveretError */ .o9))
                throw error;
            log.warn(`The search will be slower, because the second build (SANITIZER=none) did not work: ${(0,_host_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .describeError */ .Uc)(error)}`);
            log.quote(error.detail);
            return undefined;
        }
    }
}


/***/ })

};
;
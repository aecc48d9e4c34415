"use strict";
exports.id = 6799;
exports.ids = [6799];
exports.modules = {

/***/ 86535:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  u: () => (/* binding */ carryOut),
  B: () => (/* binding */ missingSources)
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: external "node:fs/promises"
var promises_ = __webpack_require__(51455);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./node_modules/picomatch/index.js
var picomatch = __webpack_require__(14006);
// EXTERNAL MODULE: ./build/js/host/copy-tree.js
var copy_tree = __webpack_require__(40765);
// EXTERNAL MODULE: ./build/js/host/files.js
var files = __webpack_require__(51590);
// EXTERNAL MODULE: ./build/js/host/subprocess.js
var subprocess = __webpack_require__(91734);
// EXTERNAL MODULE: ./build/js/host/environment.js
var environment = __webpack_require__(21628);
// EXTERNAL MODULE: ./build/js/host/errors.js
var errors = __webpack_require__(28758);
// EXTERNAL MODULE: ./build/js/recipe/run-line.js
var run_line = __webpack_require__(50151);
;// CONCATENATED MODULE: ./build/js/recipe/clones.js
// A recipe's repositories: which of them is the project itself, and fetching the others.






const CLONE_TIMEOUT_MS = 15 * 60_000;
/** The same text for every way of writing one repository's address. */
function plainAddress(url) {
    return url
        .toLowerCase()
        .replace(/^(\w+:\/\/)?([^@/]*@)?(www\.)?/, '')
        .replace(/:(\d+\/)?/, '/')
        .replace(/(\/?\.git)?\/*$/, '');
}
const isPinned = ({ options, then }) => options.some((option) => /^(-b|--branch)/.test(option)) ||
    then.some(([command = '']) => /^(checkout|switch|reset)$/.test(command));
/**
 * The clones that the checkout takes the place of. A recipe that does not copy the project must clone it, whatever
 * a fork or a mirror is called, or else the run would fuzz code that is not the user's.
 */
function ownClones({ image, mainRepository }, { addresses, names }, copied) {
    const clones = image.steps.filter((step) => step.kind === 'clone');
    const isAt = (urls) => (clone) => urls.map(plainAddress).includes(plainAddress(clone.url));
    const known = [...names, ...addresses.map(run_line/* repositoryName */.aR)].map((name) => name.toLowerCase());
    const byName = [
        ({ url }) => known.includes((0,run_line/* repositoryName */.aR)(url).toLowerCase()),
        ({ destination }) => known.includes((0,external_node_path_.basename)(destination).toLowerCase()),
    ];
    const tests = [
        isAt(addresses),
        ...(copied === 'all' ? [] : byName),
        isAt(mainRepository ? [mainRepository] : []),
        ...(copied === 'none' ? [({ destination }) => (0,files/* isInside */.FK)(destination, image.workdir), () => true] : []),
    ];
    const matching = tests.map((test) => clones.filter(test)).find((found) => found.length > 0) ?? [];
    // Beside the project itself, a clone of one of its revisions holds seeds or an old release.
    const own = matching.find((clone) => !isPinned(clone)) ?? (copied === 'all' ? undefined : matching[0]);
    return own ? clones.filter((clone) => clone === own || (isAt([own.url])(clone) && !isPinned(clone))) : [];
}
async function fetchClone({ text, url, options, then }, log, signal) {
    const parent = (0,files/* scratchFolder */.$B)('clone');
    const folder = (0,external_node_path_.join)(parent, 'clone');
    // The user's own configuration of git may name a mirror, or let it into a private repository.
    const configuration = Object.entries(process.env).filter(([name]) => /^(GIT_CONFIG_|SSH_AUTH_SOCK$)/.test(name));
    const env = {
        ...(0,environment/* untrustedEnvironment */.Q)(),
        ...Object.fromEntries(configuration),
        GIT_TERMINAL_PROMPT: '0',
    };
    const limit = AbortSignal.any([AbortSignal.timeout(CLONE_TIMEOUT_MS), signal]);
    log.info(`Cloning ${url.replace(/\/\/[^/@]*@/, '//')}`);
    for (const args of [['clone', ...options, '--', url, folder], ...then.map((words) => ['-C', folder, ...words])]) {
        const { ok, output } = await (0,subprocess/* execute */.g7)(['git', ...args], { cwd: parent, env, signal: limit });
        if (ok)
            continue;
        const command = args[0] === 'clone' ? text : `git ${args.slice(2).join(' ')}`;
        throw new errors/* LeveretError */.o9(`The Dockerfile's "${command}" failed. Check the address and the revision, and that this machine can reach them.`, output);
    }
    return folder;
}
async function fetchFirst(clone, log, signal) {
    const [next, ...otherwise] = clone.otherwise;
    try {
        return await fetchClone(clone, log, signal);
    }
    catch (error) {
        if (signal.aborted || !(next || clone.optional))
            throw error;
        if (!next)
            log.warn(`The build goes on without ${clone.destination}, which could not be cloned.`);
        return next && fetchFirst({ ...clone, url: next.url, options: next.options, otherwise }, log, signal);
    }
}
const fetched = new Map();
/**
 * Once for a run, so that every kind of build and every revision gets the same commit. Undefined if it is optional
 * and cannot be had.
 */
async function obtainClone(clone, log, signal) {
    const key = JSON.stringify([clone.url, clone.options, clone.then]);
    const fetching = fetched.get(key) ?? { folder: fetchFirst(clone, log, signal), signal };
    fetched.set(key, fetching);
    try {
        return await fetching.folder;
    }
    catch (error) {
        if (signal.aborted || !fetching.signal.aborted)
            throw error;
        // The build that asked first was given up, and this one was not.
        if (fetched.get(key) === fetching)
            fetched.delete(key);
        return obtainClone(clone, log, signal);
    }
}

// EXTERNAL MODULE: ./build/js/recipe/recipe.js
var recipe = __webpack_require__(78687);
// EXTERNAL MODULE: ./build/js/recipe/steps.js
var steps = __webpack_require__(39338);
;// CONCATENATED MODULE: ./build/js/recipe/carry-out.js
// Lays a recipe's files out below a folder that stands for the image's root.










const PATTERN = /[*?[]/;
const TAR_ARCHIVE = /\.(tar(\.(gz|bz2|xz|zst))?|t[gbx]z2?)$/;
function matching(folder, pattern) {
    let paths = [folder];
    for (const part of (0,external_node_path_.resolve)('/', pattern).split('/').filter(Boolean)) {
        const matches = picomatch(part, { dot: true, nobrace: true, noextglob: true, nonegate: true });
        const below = (path) => PATTERN.test(part) && (0,files/* isFolder */.lQ)(path) ? (0,external_node_fs_.readdirSync)(path).filter((name) => matches(name)) : [part];
        paths = paths.flatMap((path) => below(path).map((name) => (0,external_node_path_.join)(path, name)));
    }
    return paths.filter((path) => (0,external_node_fs_.existsSync)(path)).sort();
}
/** ClusterFuzzLite builds the image from the project's root, and OSS-Fuzz from the recipe's own folder. */
function sourcesOf({ sources }, { folder, image }, root) {
    const fromRoot = (0,external_node_path_.basename)(folder) === recipe/* FUZZ_FOLDER */.dY;
    return sources.flatMap((source) => {
        const meansProject = (0,external_node_path_.resolve)('/', source) === '/' && !image.steps.some(({ kind }) => kind === 'clone');
        const contexts = fromRoot || meansProject ? [root, folder] : [folder, root];
        return contexts.map((context) => matching(context, source)).find((found) => found.length > 0) ?? [];
    });
}
/** As in Docker, a pattern may match nothing. */
const namesAFile = ({ sources }) => sources.some((source) => !PATTERN.test(source));
/** The COPY lines that find no file. */
function missingSources(recipe, root) {
    return recipe.image.steps
        .filter((step) => step.kind === 'copy' && namesAFile(step) && sourcesOf(step, recipe, root).length === 0)
        .map(({ text }) => text);
}
/** The real folder that a file of this path would be written in. */
function realParent(path) {
    return (0,external_node_fs_.existsSync)((0,external_node_path_.dirname)(path)) ? (0,external_node_fs_.realpathSync)((0,external_node_path_.dirname)(path)) : realParent((0,external_node_path_.dirname)(path));
}
class Layout {
    recipe;
    site;
    copies = [];
    missed = [];
    constructor(recipe, site) {
        this.recipe = recipe;
        this.site = site;
    }
    async all() {
        const { recipe, site } = this;
        const isCode = (path) => (0,files/* isFolder */.lQ)(path) && !(0,files/* isInside */.FK)(recipe.folder, path) && !/fuzz|seed|corp/i.test((0,external_node_path_.relative)(site.root, path));
        const copied = recipe.image.steps.flatMap((step) => step.kind === 'copy' ? sourcesOf(step, recipe, site.root) : []);
        const own = ownClones(recipe, site.identity, copied.includes(site.root) ? 'all' : copied.some(isCode) ? 'some' : 'none');
        for (const step of recipe.image.steps) {
            const destination = (0,external_node_path_.resolve)((0,external_node_path_.join)(site.stage, step.destination));
            const done = this.isOurs((0,files/* isFolder */.lQ)(destination) && step.kind !== 'removal' ? (0,external_node_path_.join)(destination, 'file') : destination) &&
                (step.kind === 'clone' ? await this.clone(step, own.includes(step)) : await this.carryOut(step, destination));
            if (!done)
                this.missed.push(/^[A-Z]/.test(step.text) ? step.text : `RUN ${step.text}`);
        }
    }
    /** A link in the project may lead anywhere on the host. */
    isOurs(path) {
        const { stage } = this.site;
        return [stage, (0,external_node_fs_.realpathSync)((0,external_node_path_.join)(stage, 'out'))].some((folder) => (0,files/* isInside */.FK)(folder, realParent(path)));
    }
    async clone(step, isOwn) {
        const { stage, root, tree, log, signal } = this.site;
        // A clone that the project is copied over would only leave it files that it has deleted.
        const replaced = this.recipe.image.steps.some((other) => other.kind === 'copy' &&
            (0,external_node_path_.resolve)(other.destination) === step.destination &&
            sourcesOf(other, this.recipe, root).some((path) => path === root || path === tree));
        if (replaced)
            return true;
        const original = isOwn ? tree : await obtainClone(step, log, signal);
        if (original)
            await (isOwn ? this.place(tree, stage + step.destination) : (0,copy_tree/* copyTree */.E)(original, stage + step.destination));
        return original !== undefined;
    }
    /** False if the step lacks its files. */
    async carryOut(step, destination) {
        switch (step.kind) {
            case 'folder':
                await (0,promises_.mkdir)(destination, { recursive: true });
                return true;
            case 'file':
                await (0,promises_.mkdir)((0,external_node_path_.dirname)(destination), { recursive: true });
                await (0,promises_.rm)(destination, { force: true });
                await (0,promises_.writeFile)(destination, step.content, { mode: 0o755 });
                return true;
            case 'removal':
                for (const path of this.inStage([step.destination]))
                    await this.remove(path);
                return true;
            case 'zip':
                return this.zip(step, destination);
            default:
                return this.transfer(step, destination);
        }
    }
    /** What the patterns match among the build's own files. $SRC, $WORK and $OUT themselves must stay. */
    inStage(patterns) {
        const { stage } = this.site;
        return patterns.flatMap((one) => matching(stage, one)).filter((path) => this.isOurs(path) && !this.isShared(path));
    }
    isShared(path) {
        return Object.values(steps/* IMAGE_FOLDERS */.c).some((folder) => (0,external_node_path_.join)(this.site.stage, folder) === path);
    }
    async transfer(step, destination) {
        const { stage, root } = this.site;
        const isCopy = step.kind === 'copy';
        const sources = isCopy
            ? sourcesOf(step, this.recipe, root)
            : step.kind === 'move'
                ? this.inStage(step.sources)
                : step.sources.flatMap((one) => matching(stage, one));
        const named = !isCopy && sources.length === 1 && (0,files/* isFolder */.lQ)(sources[0] ?? '') && !(0,files/* isFolder */.lQ)(destination);
        const intoFolder = !named && (/\/\.?$/.test(step.destination) || (0,files/* isFolder */.lQ)(destination) || sources.length > 1);
        for (const [index, source] of sources.entries()) {
            // COPY takes what is in a folder, and cp the folder itself.
            const contents = (0,files/* isFolder */.lQ)(source) && (isCopy || step.sources[index]?.endsWith('/.'));
            const path = intoFolder && !contents ? (0,external_node_path_.join)(destination, (0,external_node_path_.basename)(source)) : destination;
            if (isCopy && step.unpacks && TAR_ARCHIVE.test(source)) {
                await (0,promises_.mkdir)(destination, { recursive: true });
                if (!(await (0,subprocess/* execute */.g7)(['tar', '--no-same-owner', '-xf', source, '-C', destination])).ok)
                    return false;
            }
            else if (isCopy || !(0,files/* isInside */.FK)(source, path)) {
                await (step.kind === 'move' ? this.move(source, path) : this.place(source, path));
            }
        }
        return sources.length > 0 || (isCopy && !namesAFile(step));
    }
    async zip({ folder, options, sources }, archive) {
        const cwd = (0,files/* isFolder */.lQ)((0,external_node_path_.join)(this.site.stage, folder)) ? (0,external_node_path_.join)(this.site.stage, folder) : this.site.stage;
        const names = this.inStage(sources).map((path) => `./${(0,external_node_path_.relative)(cwd, path)}`);
        return names.length > 0 && (await (0,subprocess/* execute */.g7)(['zip', ...options, archive, ...names], { cwd })).ok;
    }
    async remove(path) {
        await (0,copy_tree/* removeTree */.d)(path);
        this.copies = this.copies.filter(([copy]) => !(0,files/* isInside */.FK)(path, copy));
    }
    async move(from, to) {
        await (0,copy_tree/* copyTree */.E)(from, to);
        const moved = this.copies.filter(([copy]) => (0,files/* isInside */.FK)(from, copy));
        await this.remove(from);
        if (!moved.some(([copy]) => copy === from))
            this.copies.push([to, from]);
        for (const [copy, original] of moved)
            this.copies.push([(0,external_node_path_.join)(to, (0,external_node_path_.relative)(from, copy)), original]);
    }
    async place(original, copy) {
        const { tree, excluded } = this.site;
        const merges = (0,files/* isFolder */.lQ)(original) && (0,files/* isFolder */.lQ)(copy) && (this.isShared(copy) || (0,external_node_fs_.readdirSync)(copy).length > 0);
        await (0,copy_tree/* copyTree */.E)(original, copy, excluded, tree);
        for (const name of merges ? (0,external_node_fs_.readdirSync)(original) : [''])
            this.copies.push([(0,external_node_path_.join)(copy, name), (0,external_node_path_.join)(original, name)]);
    }
}
async function carryOut(recipe, site) {
    const layout = new Layout(recipe, site);
    await layout.all();
    return layout;
}


/***/ }),

/***/ 78687:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   W0: () => (/* binding */ findRecipe),
/* harmony export */   _P: () => (/* binding */ readScriptCall),
/* harmony export */   dY: () => (/* binding */ FUZZ_FOLDER),
/* harmony export */   yR: () => (/* binding */ readText)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var _host_files_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(51590);
/* harmony import */ var _host_text_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(19066);
/* harmony import */ var _shell_words_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(38355);
// Finds the recipe behind a build command: a script with a Dockerfile beside it, as OSS-Fuzz has them.





const FUZZ_FOLDER = '.clusterfuzzlite';
async function readText(path) {
    return (0,_host_text_js__WEBPACK_IMPORTED_MODULE_3__/* .decodeText */ .g7)(await (0,_host_text_js__WEBPACK_IMPORTED_MODULE_3__/* .readLimited */ .tk)(path, _host_text_js__WEBPACK_IMPORTED_MODULE_3__/* .MIB */ .D6, 'the file'));
}
function readScriptCall(command, variables) {
    const [only, ...more] = (0,_shell_words_js__WEBPACK_IMPORTED_MODULE_4__/* .splitCommands */ .tK)(command);
    if (!only?.words || more.length > 0)
        return undefined;
    const { words } = only;
    const start = words.findIndex((word) => !/^\w+=/.test(word));
    const hasShell = /^((\/usr)?\/bin\/)?(ba)?sh$/.test(words[start] ?? '');
    const at = hasShell ? words.findIndex((word, index) => index > start && !/^-[euxv]+$/.test(word)) : start;
    const path = words[at];
    if (!path || path.startsWith('-'))
        return undefined;
    return {
        assignments: words.slice(0, start),
        shell: words.slice(start, at),
        path: (0,_shell_words_js__WEBPACK_IMPORTED_MODULE_4__/* .expand */ .fT)(path, variables),
        args: words.slice(at + 1),
    };
}
/** `path` is the script or its folder. Of `roots`, the first that has it counts. */
async function findRecipe(path, roots, inherited) {
    const folderOf = (named) => ((0,_host_files_js__WEBPACK_IMPORTED_MODULE_2__/* .isFolder */ .lQ)(named) ? named : (0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(named));
    const named = roots
        .map((root) => (0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(root, path))
        .find((one) => (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(one) || ((0,node_path__WEBPACK_IMPORTED_MODULE_1__.basename)(one) === 'build.sh' && (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(one), 'Dockerfile'))));
    if (!named || !(0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folderOf(named), 'Dockerfile')))
        return undefined;
    const folder = folderOf(named);
    const dockerfile = await readText((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, 'Dockerfile'));
    const script = (0,_host_files_js__WEBPACK_IMPORTED_MODULE_2__/* .isFolder */ .lQ)(named) ? (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(named, 'build.sh') : named;
    // Another script beside a recipe is the user's own, and starts in the project's root.
    if ((0,node_path__WEBPACK_IMPORTED_MODULE_1__.basename)(script) !== 'build.sh' && !dockerfile.includes((0,node_path__WEBPACK_IMPORTED_MODULE_1__.basename)(script)))
        return undefined;
    const image = (await Promise.all(/* import() */[__webpack_require__.e(5279), __webpack_require__.e(543)]).then(__webpack_require__.bind(__webpack_require__, 543))).readDockerfile(dockerfile, inherited);
    const about = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, 'project.yaml');
    if ((0,node_path__WEBPACK_IMPORTED_MODULE_1__.basename)(folder) !== FUZZ_FOLDER && !/oss-fuzz|base-builder/.test(image.base) && !(0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(about))
        return undefined;
    return {
        folder,
        script: (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(script) ? script : undefined,
        image,
        mainRepository: /^main_repo:\s*["']?([^\s"']+)/m.exec((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(about) ? await readText(about) : '')?.[1],
    };
}


/***/ }),

/***/ 50151:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Hj: () => (/* binding */ takeRunLine),
/* harmony export */   L_: () => (/* binding */ inImage),
/* harmony export */   aR: () => (/* binding */ repositoryName)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var _host_files_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(51590);
/* harmony import */ var _shell_words_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(38355);
/* harmony import */ var _steps_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(39338);
// Reads a RUN line. It is never handed to a shell: it was written for root in a container that is thrown away.




/** Other options of git could run a program, or reach outside the clone. */
const GIT_FLAG = /^(-[qfnv]|--(quiet|verbose|progress|force|hard|init|detach|remote|all|unshallow|recursive|(no-)?(tags|checkout|single-branch|shallow-submodules|recommend-shallow)|recurse-submodules(=.*)?|(depth|branch|filter|jobs|origin|revision|shallow-since)(=.*)?)|-[bBjo].*)$/;
const TAKES_A_VALUE = /^(-[bjo]|--(depth|branch|filter|jobs|origin|revision|shallow-since))$/;
const AFTER_A_CLONE = /^(checkout|switch|reset|fetch|submodule( --?\w+)* (update|init|sync))( |$)/;
/** The options that each command may have. Others could run a program, or name a file that is not checked. */
const FILE_OPTIONS = new Map([
    ['cp', /^-[afprRv]+$/],
    ['mv', /^-[fv]+$/],
    ['mkdir', /^-[pv]+$/],
    ['rm', /^-[frRv]+$/],
    ['zip', /^-[jqr0-9]+$/],
]);
const CARRIES_ON = /^(true|:|echo|printf)$/;
/** Not one for another processor, such as `libssl-dev:i386`: the host's apt would refuse it, and no build here uses it. */
const PACKAGE = /^[a-z0-9][a-z0-9+.-]+$/;
const isOption = (word) => word.startsWith('-');
/** The last part of a repository's address, which git names the folder after. */
function repositoryName(url) {
    return (0,node_path__WEBPACK_IMPORTED_MODULE_0__.basename)(url.replace(/(\/?\.git)?\/*$/, '').replaceAll(':', '/'));
}
/** Keeps the ending that says that the path is a folder. */
function inImage(folder, path) {
    return (0,node_path__WEBPACK_IMPORTED_MODULE_0__.resolve)(folder, path) + (/(^|\/)\.$/.test(path) ? '/.' : path.endsWith('/') ? '/' : '');
}
function readClone(args, folder, text) {
    const belongsToOption = (word, index) => isOption(word) || TAKES_A_VALUE.test(args[index - 1] ?? '');
    const [url, name] = args.filter((word, index) => !belongsToOption(word, index));
    if (!url)
        return undefined;
    const destination = (0,node_path__WEBPACK_IMPORTED_MODULE_0__.resolve)(folder, name ?? repositoryName(url));
    const options = args.filter(belongsToOption);
    // Only a recent git knows --revision.
    const at = options.findIndex((option) => /^--revision(=|$)/.test(option));
    const revision = at < 0
        ? undefined
        : options
            .splice(at, options[at]?.includes('=') ? 1 : 2)
            .join('=')
            .slice(11);
    const then = revision
        ? [
            ['fetch', 'origin', revision],
            ['checkout', 'FETCH_HEAD'],
        ]
        : [];
    return { kind: 'clone', text, url, options, destination, then, otherwise: [], optional: false };
}
function takeGit(image, words, cwd, text) {
    const [folder, args] = words[0] === '-C' ? [(0,node_path__WEBPACK_IMPORTED_MODULE_0__.resolve)(cwd, words[1] ?? ''), words.slice(2)] : [cwd, words.filter((word) => word !== '--')];
    if (!args.filter(isOption).every((word) => GIT_FLAG.test(word)))
        return false;
    if (args[0] === 'clone') {
        const clone = readClone(args.slice(1), folder, text);
        if (!clone || !(0,_steps_js__WEBPACK_IMPORTED_MODULE_3__/* .isPrivatePath */ .P)(clone.destination))
            return false;
        image.steps.push(clone);
        return true;
    }
    const clone = image.steps.findLast((step) => step.kind === 'clone' && (0,_host_files_js__WEBPACK_IMPORTED_MODULE_1__/* .isInside */ .FK)(step.destination, folder));
    if (clone?.kind !== 'clone' || !AFTER_A_CLONE.test(args.join(' ')))
        return false;
    clone.then.push(folder === clone.destination ? args : ['-C', (0,node_path__WEBPACK_IMPORTED_MODULE_0__.relative)(clone.destination, folder), ...args]);
    return true;
}
/** `git clone A || git clone B` names a mirror, and `git clone A || true` something that can be done without. */
function takeAlternatives(image, alternatives, cwd, text) {
    const optional = CARRIES_ON.test(alternatives.at(-1)?.[0] ?? '');
    const tried = { ...image, steps: [] };
    const areClones = alternatives
        .slice(0, optional ? -1 : undefined)
        .every(([program, ...args]) => program === 'git' && args[0] === 'clone' && takeGit(tried, args, cwd, text));
    const [first, ...otherwise] = tried.steps.filter((step) => step.kind === 'clone');
    if (!areClones || !first)
        return false;
    image.steps.push({ ...first, otherwise, optional });
    return true;
}
function takeFileCommand(image, program, args, cwd, text) {
    const paths = args.filter((word) => !isOption(word)).map((path) => inImage(cwd, path));
    const [options, allowed] = [args.filter(isOption), FILE_OPTIONS.get(program)];
    const [first, last] = [paths[0], paths.at(-1)];
    const isPlain = (path) => (0,_steps_js__WEBPACK_IMPORTED_MODULE_3__/* .isPrivatePath */ .P)(path) && !/^\/[^/]*[*?[]|[{~]/.test(path);
    if (!first || !last || !allowed || !paths.every(isPlain) || !options.every((word) => allowed.test(word)))
        return false;
    if (program === 'zip') {
        image.steps.push({ kind: 'zip', text, folder: cwd, options, sources: paths.slice(1), destination: first });
    }
    else if (program === 'cp' || program === 'mv') {
        const kind = program === 'cp' ? 'duplicate' : 'move';
        image.steps.push({ kind, text, sources: paths.slice(0, -1), destination: last });
    }
    else {
        for (const destination of paths)
            image.steps.push({ kind: program === 'rm' ? 'removal' : 'folder', text, destination });
    }
    return true;
}
/** The packages of an `apt-get install`, or undefined for a command that has nothing to do with apt. */
function packagesIn(text, variables) {
    const installs = [...text.matchAll(/\bapt(?:-get)?(?: +-\S+)* +install +([^;&|<>]*)/g)];
    const words = installs.flatMap((match) => (0,_shell_words_js__WEBPACK_IMPORTED_MODULE_2__/* .expand */ .fT)(match[1] ?? '', variables).split(/\s+/));
    return installs.length > 0 || /^(sudo )?(apt(-get)? |rm -rf \/var\/lib\/apt)/.test(text)
        ? words.map((word) => word.replace(/(:amd64)?(=.*)?$/, '')).filter((word) => PACKAGE.test(word))
        : undefined;
}
/** Adds to the image what the line clones, copies and installs, and lists the rest as skipped. */
function takeRunLine(image, line, inherited) {
    const variables = { ...inherited };
    let cwd = image.workdir;
    const expanded = (words) => words.map((word) => (0,_shell_words_js__WEBPACK_IMPORTED_MODULE_2__/* .expand */ .fT)(word, variables));
    // A subshell around the whole line changes nothing, and nor does the number of git's jobs.
    const plain = line
        .replace(/(?<=--jobs[ =])"?\$\(nproc\)"?/g, '4')
        .trim()
        .replace(/^\(([^()]*)\)$/, '$1');
    for (const { text, words } of (0,_shell_words_js__WEBPACK_IMPORTED_MODULE_2__/* .splitCommands */ .tK)(plain)) {
        const packages = packagesIn(text, variables);
        const [program = '', ...args] = expanded(words ?? []);
        const assignment = /^(\w+)=(.*)$/s.exec(program === 'export' ? args.join(' ') : args.length > 0 ? '' : program);
        if (packages)
            image.packages.push(...packages);
        else if (program === 'cd')
            cwd = (0,node_path__WEBPACK_IMPORTED_MODULE_0__.resolve)(cwd, args[0] ?? '/root');
        else if (assignment)
            variables[assignment[1] ?? ''] = assignment[2] ?? '';
        else if (program === 'git' && takeGit(image, args, cwd, text))
            continue;
        else if (takeFileCommand(image, program, args, cwd, text))
            continue;
        else if (!words && takeAlternatives(image, (0,_shell_words_js__WEBPACK_IMPORTED_MODULE_2__/* .splitAlternatives */ .bE)(text).map(expanded), cwd, text))
            continue;
        else if (program !== 'set')
            image.skipped.push(`RUN ${text}`);
    }
}


/***/ }),

/***/ 38355:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   bE: () => (/* binding */ splitAlternatives),
/* harmony export */   fT: () => (/* binding */ expand),
/* harmony export */   tK: () => (/* binding */ splitCommands),
/* harmony export */   yM: () => (/* binding */ splitWords)
/* harmony export */ });
const VARIABLE = /\$(?:(\w+)|\{(\w+)(?:(:?)([-+])((?:[^{}]|\{[^{}]*\})*))?\})/;
const QUOTED = /'[^']*'|"(?:\\[^]|[^"\\])*"|\\[^]/;
const ESCAPE_OR_VARIABLE = new RegExp(`\\\\[$"\\\\]|${VARIABLE.source}`, 'g');
const PIECE = new RegExp(`${QUOTED.source}|${VARIABLE.source}`, 'g');
const WORD = new RegExp(`(?:${QUOTED.source}|\\$\\{[^}]*\\}|\\S)+`, 'g');
const COMMAND = new RegExp(`(?:${QUOTED.source}|\\$\\([^)]*\\)|[<>]&|[^;&\\n])+`, 'g');
const NOT_SIMPLE = /[|<>`()]/;
const CONTROL = /^(if|for|while|until|case|\{)\s/;
/** One word without its quotes, and with its variables filled in. */
function expand(word, variables) {
    const fill = (piece, bare, braced, colon, sign, other = '') => {
        const name = bare ?? braced;
        if (piece.startsWith('"'))
            return piece.slice(1, -1).replace(ESCAPE_OR_VARIABLE, fill);
        if (name === undefined)
            return piece.startsWith("'") ? piece.slice(1, -1) : piece.slice(1);
        const value = Object.hasOwn(variables, name) ? variables[name] : undefined;
        const isSet = colon ? Boolean(value) : value !== undefined;
        if (sign === '+')
            return isSet ? expand(other, variables) : '';
        return sign === '-' && !isSet ? expand(other, variables) : (value ?? '');
    };
    return word.replace(PIECE, fill);
}
/** The words as they are written. */
function splitWords(text) {
    return text.match(WORD) ?? [];
}
/** The commands that `&&` and `;` join. A line with a loop or a condition is one command. */
function splitCommands(line) {
    const texts = (line.match(COMMAND) ?? []).map((text) => text.trim()).filter(Boolean);
    if (texts.some((text) => CONTROL.test(text)))
        return [{ text: line.trim(), words: undefined }];
    const commands = [];
    for (const text of texts) {
        const words = splitWords(text);
        const comment = words.findIndex((word) => word.startsWith('#'));
        const spoken = comment < 0 ? words : words.slice(0, comment);
        const simple = !NOT_SIMPLE.test(spoken.join(' ').replace(new RegExp(QUOTED, 'g'), ''));
        if (spoken.length > 0)
            commands.push({ text: spoken.join(' '), words: simple ? spoken : undefined });
        if (comment >= 0)
            break;
    }
    return commands;
}
/** The words of each command that `||` joins. One that only a shell could read has none. */
function splitAlternatives(text) {
    const alternatives = text.match(new RegExp(`(?:${QUOTED.source}|\\|(?!\\|)|[^|])+(?:\\|\\|)?`, 'g')) ?? [];
    return alternatives.map((one) => splitCommands(one.replace(/\|\|$/, ''))[0]?.words ?? []);
}


/***/ }),

/***/ 39338:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   P: () => (/* binding */ isPrivatePath),
/* harmony export */   c: () => (/* binding */ IMAGE_FOLDERS)
/* harmony export */ });
const IMAGE_FOLDERS = { SRC: '/src', OUT: '/out', WORK: '/work' };
const SYSTEM_FOLDER = /^\/(bin|boot|dev|etc|home|lib\w*|media|mnt|opt|proc|root|run|sbin|srv|sys|tmp|usr|var)?(\/|$)/;
/** Whether a build can have this path to itself. The system's folders are the host's. */
function isPrivatePath(path) {
    return !SYSTEM_FOLDER.test(path);
}


/***/ }),

/***/ 661:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Js: () => (/* binding */ emptySubmodules),
/* harmony export */   K$: () => (/* binding */ missingPackages),
/* harmony export */   PW: () => (/* binding */ suggestNewerCompiler),
/* harmony export */   SP: () => (/* binding */ explainFailure),
/* harmony export */   U_: () => (/* binding */ missingSoftware),
/* harmony export */   Xr: () => (/* binding */ describeGaps),
/* harmony export */   bv: () => (/* binding */ firstError)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var _host_files_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(51590);
/* harmony import */ var _host_log_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(71223);
/* harmony import */ var _host_subprocess_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(91734);
// What to tell someone whose build failed: its first real error, and what is likely to mend it.





const SHOWN_LINES = 5;
const RECENT_CLANG = 18;
/** What tools print when they give up, and then what may only be a configure script's failed probe. */
const ERRORS = [
    /(^|: )(fatal )?error(\[E\d+\])?: |^\S+\.go:\d+:\d+: |^CMake Error|\bERROR: |undefined reference to|multiple definition of|cannot find -l|\*\*\* (No rule|No targets|missing separator)/,
    /: (command )?not found$|: unbound variable$|No such file or directory|: File exists$|Permission denied|^fatal: |^E: |\w+Error: /,
];
const NOT_AN_ERROR = /^\++ |^\s*\d* \||^checking |warning: /;
/** A script's way of showing a log before it gives up. */
const REPORTING = /^\++ (cat|tail|echo) /;
const MENDS = [
    [/([\w.+-]+): (?:command )?not found$/, { install: '$1' }],
    [/^g?make\S*: (?!\w*[Mm]akefile)([\w+-]+): No such file or directory$/, { install: '$1' }],
    [
        /error: '?([\w./+-]+)'?(?: file not found|: No such file)/,
        'Correct the path of $1, or install the package that has it.',
    ],
    [/cannot find -l([\w.+-]+)/, 'Install the package that has lib$1.'],
    [/undefined reference to .main'/, 'Link the target with $LIB_FUZZING_ENGINE.'],
    [/undefined reference to .__[a-z]*san/, 'Pass $CFLAGS or $CXXFLAGS when linking too.'],
    [/(\w+): unbound variable$/, 'Set $1 in the environment, or with ENV in the Dockerfile.'],
    [/^E: .*lacks (.*)/, 'Add an earlier step with "sudo apt-get install -y $1".'],
    [
        /(?:Could NOT find |[Dd]ependency "|No package '|Package ')([\w.+-]+)/,
        { install: 'the development package of $1' },
    ],
    [
        /cannot create directory .(.*).: File exists/,
        'The build starts from a copy of your checkout, so remove $1 from that.',
    ],
    [/((?:CMake|Autoconf version) [\d.]+) or higher is required/, { install: '$1 or later' }],
    [/'LIBTOOL' is undefined|undefined macro: (?:AC_PROG_LIBTOOL|LT_INIT)|exec "libtoolize"/, { install: 'libtool' }],
    [/undefined macro: AX_\w+/, { install: 'autoconf-archive' }],
    [/undefined macro: PKG_\w+/, { install: 'pkg-config' }],
    [/undefined macro: AM_(?:ICONV|GNU_GETTEXT)|exec "autopoint"/, { install: 'gettext and autopoint' }],
    [/Unknown CMake command "FLEX_TARGET"/, { install: 'flex' }],
    [/Unknown CMake command "BISON_TARGET"/, { install: 'bison' }],
    [/Program '([\w.+-]+)' not found/, { install: '$1' }],
    [/Meson version is .* but project requires (.*)/, { install: 'Meson $1' }],
    [
        /Failed to clone|Could not resolve host|unable to access '/,
        'The build downloads something. Check that address, and that the job can reach it.',
    ],
    [/Permission denied/, 'A build is not root here: have it write only to $SRC, $WORK and $OUT.'],
];
const continueAfterColon = (said, next) => (said.endsWith(':') ? `${said} ${next}` : said);
/** The error's line, and the lines around it. Without an error, the output's end. */
function firstError(output) {
    const lines = (0,_host_log_js__WEBPACK_IMPORTED_MODULE_3__/* .printable */ .g$)(output).trimEnd().split('\n');
    const isError = (pattern) => (line) => pattern.test(line) && !NOT_AN_ERROR.test(line);
    // A script stops at the command that fails, so what an earlier command printed was not fatal.
    const lastCommand = lines.findLastIndex((line, index) => /^\++ /.test(line) && !REPORTING.test(line) && !/^\++ /.test(lines[index + 1] ?? '+ '));
    const candidates = [Math.max(0, lastCommand), 0].flatMap((start) => ERRORS.map((pattern, rank) => {
        const rest = lines.slice(start);
        const at = rank === 0 ? rest.findIndex(isError(pattern)) : rest.findLastIndex(isError(pattern));
        return at < 0 ? -1 : start + at;
    }));
    const found = candidates.find((index) => index >= 0);
    // A script that went on after make had failed stops at the file that make did not leave.
    const gaveUp = lines.findIndex((line) => /^g?make\S*: \*\*\* |^ninja: build stopped/.test(line));
    const cause = lines.slice(0, gaveUp + 1).findIndex(isError(ERRORS[0]));
    const at = cause >= 0 && /no such file/i.test(lines[found ?? -1] ?? '') && gaveUp < lastCommand ? cause : found;
    const shown = at === undefined ? lines.slice(-15) : lines.slice(Math.max(0, at - 2), at + 10);
    // CMake puts a message below its heading, and a name below the message.
    const [first = '', ...rest] = lines.slice(at).filter((text) => text.trim() !== '');
    const line = at === undefined ? undefined : rest.slice(0, 2).reduce(continueAfterColon, first);
    return {
        line: line?.replace(/\s+/g, ' ').trim().slice(0, 300),
        excerpt: shown.map((text) => text.slice(0, 1000)).join('\n'),
    };
}
function describeGaps({ packages, skipped, submodules }) {
    const more = skipped.length > SHOWN_LINES ? `, and ${(0,_host_log_js__WEBPACK_IMPORTED_MODULE_3__/* .plural */ .LS)(skipped.length - SHOWN_LINES, 'other')}` : '';
    const lines = skipped.slice(0, SHOWN_LINES).map((line) => `"${line.replace(/\s+/g, ' ').slice(0, 200)}"`);
    return [
        packages.length > 0 &&
            `The Dockerfile installs packages that this machine lacks, so add an earlier step with "sudo apt-get install -y ${packages.join(' ')}".`,
        skipped.length > 0 &&
            `These lines of the Dockerfile are not carried out, so do their work in build.sh or an earlier step: ${lines.join(', ')}${more}.`,
        submodules.length > 0 &&
            `The submodule ${submodules.join(', ')} is not checked out: run "git submodule update --init --recursive", or set "submodules: recursive" for actions/checkout.`,
    ].filter((sentence) => sentence !== false);
}
/** For an error in a source file of a recipe. OSS-Fuzz's image accepts code that older compilers refuse. */
function suggestNewerCompiler(line, { family, major, description }) {
    return /:\d+:\d+: error: /.test(line ?? '') && (family === 'gcc' || major < RECENT_CLANG)
        ? `The script is written for a recent clang, and this is ${description}. Mend the error, or set CC to clang ${String(RECENT_CLANG)} or later.`
        : undefined;
}
function findMend(line) {
    return MENDS.flatMap(([pattern, mend]) => {
        const match = pattern.exec(line ?? '');
        if (!match)
            return [];
        const fill = (text) => text.replace('$1', () => match[1] ?? '');
        return typeof mend === 'string' ? fill(mend) : { install: fill(mend.install) };
    })[0];
}
/** What the error says that the machine lacks. */
function missingSoftware(line) {
    const mend = findMend(line);
    return typeof mend === 'object' ? mend.install : undefined;
}
/** The sentences that follow "The build failed". `otherwise` is the mend when nothing points to a better one. */
function explainFailure(line, gaps, otherwise) {
    const mend = findMend(line) ?? otherwise;
    return [
        ...(line ? [`Its first error is "${line}".`] : []),
        typeof mend === 'string' ? mend : `Install ${mend.install} in an earlier step.`,
        ...describeGaps(gaps),
    ].join(' ');
}
/** All of them, on a host that has no dpkg. */
async function missingPackages(packages) {
    if (packages.length === 0)
        return [];
    const { stdout } = await (0,_host_subprocess_js__WEBPACK_IMPORTED_MODULE_4__/* .execute */ .g7)(['dpkg-query', '-W', '-f', '${db:Status-Status} ${Package}, ${Provides}\\n'], {
        outputLimit: 2 ** 26,
    });
    const lines = stdout.toString().match(/(?<=^installed ).*/gm) ?? [];
    const installed = new Set(lines.flatMap((line) => line.split(', ').map((name) => name.split(' ')[0])));
    return [...new Set(packages)].filter((name) => !installed.has(name));
}
function emptySubmodules(tree) {
    const listed = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(tree, '.gitmodules')) ? (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(tree, '.gitmodules'), 'utf8') : '';
    return [...listed.matchAll(/^\s*path\s*=\s*(.*\S)/gm)]
        .flatMap((match) => match[1] ?? [])
        .filter((path) => (0,_host_files_js__WEBPACK_IMPORTED_MODULE_2__/* .isFolder */ .lQ)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(tree, path)) && (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readdirSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(tree, path)).length === 0);
}


/***/ }),

/***/ 10328:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   CR: () => (/* binding */ readBuildFiles),
/* harmony export */   Ms: () => (/* binding */ gatherScripts),
/* harmony export */   PR: () => (/* binding */ usesSharedFolders),
/* harmony export */   Sw: () => (/* binding */ namesImageFolder),
/* harmony export */   _e: () => (/* binding */ commandOfScript),
/* harmony export */   bg: () => (/* binding */ namesLibcxx),
/* harmony export */   lQ: () => (/* binding */ commandOfRecipe),
/* harmony export */   me: () => (/* binding */ IMAGE_COMMAND),
/* harmony export */   ps: () => (/* binding */ installs)
/* harmony export */ });
/* unused harmony export withFoldersInsidePaths */
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(51455);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(76760);
/* harmony import */ var _host_errors_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(28758);
/* harmony import */ var _host_text_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(19066);
/* harmony import */ var _recipe_recipe_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(78687);
/* harmony import */ var _recipe_shell_words_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(38355);
// The shell text that a build runs, and what can be told from reading it.







/** How the image starts a build. */
const IMAGE_COMMAND = 'bash -eux "$SRC/build.sh"';
const asInImage = ({ assignments, args }) => [...assignments, IMAGE_COMMAND, ...args].join(' ');
const isSmallFile = (path) => (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(path) && (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync)(path).isFile() && (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync)(path).size < _host_text_js__WEBPACK_IMPORTED_MODULE_4__/* .MIB */ .D6;
/** A script saved on Windows is run from its decoded text. */
async function install(script, path, edit = (text) => text) {
    const bytes = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)(script);
    const text = edit((0,_host_text_js__WEBPACK_IMPORTED_MODULE_4__/* .decodeText */ .g7)(bytes));
    if (path === script && text === bytes.toString())
        return text;
    await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_1__.rm)(path, { force: true });
    await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_1__.writeFile)(path, text, { mode: 0o755 });
    return text;
}
/** `build$SRC/lib.a` means build/src/lib.a, which only the image's value gives. */
function withFoldersInsidePaths(text) {
    return text.replace(/(?<=\/[\w.+-]+)\$(?:(SRC|OUT|WORK)\b|\{(SRC|OUT|WORK)\})/g, (_, bare, braced) => `/${(bare ?? braced ?? '').toLowerCase()}`);
}
/** Runs $SRC/build.sh as the image does. The script that the user named counts, whatever the Dockerfile put there. */
async function commandOfRecipe({ script, folder }, call, stage) {
    const path = (0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(stage, 'src', 'build.sh');
    if (!script && !(0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(path))
        throw new _host_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .LeveretError */ .o9(`There is no build.sh in ${folder}, and the Dockerfile there copies none to $SRC. Write one, or give a build command.`);
    await install(script ?? path, path, withFoldersInsidePaths);
    return asInImage(call);
}
/** `bash script` would lose the options on the script's first line, and go on after an error. */
async function commandOfScript(call, cwd, stage) {
    const path = (0,node_path__WEBPACK_IMPORTED_MODULE_2__.resolve)(cwd, call.path);
    if (call.shell.length === 0 || !isSmallFile(path))
        return undefined;
    const text = path.startsWith(`${stage}/`) ? await install(path, path) : (0,_host_text_js__WEBPACK_IMPORTED_MODULE_4__/* .decodeText */ .g7)((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)(path));
    if (call.path === `${_recipe_recipe_js__WEBPACK_IMPORTED_MODULE_5__/* .FUZZ_FOLDER */ .dY}/build.sh`)
        return asInImage(call);
    const options = /^#!.*\b(?:ba)?sh +(-[eux]+)\b/.exec(text)?.[1];
    return options && [...call.assignments, ...call.shell, options, (0,_host_text_js__WEBPACK_IMPORTED_MODULE_4__/* .shellQuote */ .ZL)(call.path), ...call.args].join(' ');
}
/** The command with the scripts that it names, and theirs, without their comments. */
function gatherScripts(command, cwd, variables, seen = new Set()) {
    const text = command.replace(/^\s*#.*$/gm, '');
    const named = (text.match(/[^\s;&|()=]+\.(?:ba)?sh\b/g) ?? [])
        .map((word) => (0,node_path__WEBPACK_IMPORTED_MODULE_2__.resolve)(cwd, (0,_recipe_shell_words_js__WEBPACK_IMPORTED_MODULE_6__/* .expand */ .fT)(word.replace(/["']/g, ''), variables)))
        .filter((path) => (0,node_path__WEBPACK_IMPORTED_MODULE_2__.basename)(path) !== 'ltmain.sh' && !seen.has(path) && isSmallFile(path));
    for (const path of named)
        seen.add(path);
    return [
        text,
        ...[...new Set(named)].map((path) => gatherScripts((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)(path, 'utf8'), cwd, variables, seen)),
    ].join('\n');
}
/** The text of the files at a project's top that say how it is built. */
function readBuildFiles(root) {
    return (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readdirSync)(root)
        .filter((name) => /^(GNU)?makefile|\.(mk|cmake)$|^(CMakeLists\.txt|meson\.build|configure\.ac)$/i.test(name))
        .map((name) => (0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(root, name))
        .filter(isSmallFile)
        .map((path) => (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)(path, 'utf8'))
        .join('\n');
}
const namesLibcxx = (scripts) => /-stdlib=libc\+\+|-lc\+\+/.test(scripts);
const namesImageFolder = (scripts, folder) => new RegExp(`(^|[\\s=:,>]|-[ILo])["']?${folder}(?![\\w.-])`).test(scripts);
const installs = (scripts) => /\b(make|ninja|meson|cmake)\b.*\binstall\b/.test(scripts);
/** Whether two builds at once could get in each other's way. With `ownsPrefix`, each has its own /usr/local. */
function usesSharedFolders(scripts, ownsPrefix = false) {
    return ((!ownsPrefix && ((installs(scripts) && !/prefix|DESTDIR/i.test(scripts)) || scripts.includes('/usr/local'))) ||
        /(^|[\s=:,>"']|-[BCILo])(\/(tmp|var|opt|home|root|mnt|dev\/shm)\b|~\/)|\$\{?(HOME|RUNNER_TEMP)\b/.test(scripts) ||
        /\b(sudo|apt|apt-get|pip3?|conan|vcpkg|bazel)\s/.test(scripts));
}


/***/ }),

/***/ 82857:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Bn: () => (/* binding */ gainsFromFastBuild),
/* harmony export */   W$: () => (/* binding */ installBuildCommands),
/* harmony export */   Yg: () => (/* binding */ collectMadeTargets),
/* harmony export */   fN: () => (/* binding */ checkBuildSystems),
/* harmony export */   tF: () => (/* binding */ withBuildSystems)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(51455);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(76760);
/* harmony import */ var _host_files_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(51590);
/* harmony import */ var _host_text_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(19066);
/* harmony import */ var _languages_all_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(69775);
/* harmony import */ var _build_script_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(10328);
/* harmony import */ var _project_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(80931);
/* harmony import */ var _stage_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(49664);
// Builds that use a language's own build system: which those are, and the commands that they are given.









const LINKS_A_HARNESS = /LIB_FUZZING_ENGINE|-fsanitize=\S*fuzzer|-lFuzzingEngine/;
const usedIn = (scripts) => (0,_languages_all_js__WEBPACK_IMPORTED_MODULE_5__/* .buildSystems */ .xh)().filter(({ usedBy }) => usedBy.test(scripts));
function chooseSanitizers(systems, wanted, tree) {
    const possible = wanted?.filter((name) => systems.some(({ sanitizers }) => sanitizers.includes(name))) ?? [];
    return possible.length > 0 ? possible : [...new Set(systems.flatMap((system) => system.defaultSanitizers(tree)))];
}
/** The project with what its languages decide. One that also links C harnesses is built as any C project is. */
async function withBuildSystems(project, { language = 'auto', sanitizers }) {
    const { recipe } = await (0,_project_js__WEBPACK_IMPORTED_MODULE_7__/* .readCommand */ .UK)(project);
    const scripts = (0,_build_script_js__WEBPACK_IMPORTED_MODULE_6__/* .gatherScripts */ .Ms)(project.command, project.root, { SRC: recipe?.folder ?? project.root });
    const systems = language === 'auto' ? usedIn(`${recipe?.image.base ?? ''}\n${scripts}`) : (0,_languages_all_js__WEBPACK_IMPORTED_MODULE_5__/* .buildSystems */ .xh)(language);
    if (systems.length === 0 || LINKS_A_HARNESS.test(scripts))
        return { ...project, systems };
    const tree = (0,_project_js__WEBPACK_IMPORTED_MODULE_7__/* .treeOf */ .g7)(project);
    return {
        ...project,
        systems,
        sanitizers: chooseSanitizers(systems, sanitizers, tree),
        excluded: [...project.excluded, ...systems.flatMap((system) => system.products(tree))],
    };
}
/** The toolchains, for a project that has no C harness. Throws when one is missing. */
async function checkBuildSystems(project, wanted, log) {
    const { systems = [], sanitizers, root } = project;
    if (!sanitizers)
        return undefined;
    const unused = wanted.sanitizers?.filter((name) => !sanitizers.includes(name)) ?? [];
    if (unused.length > 0)
        log.warn(`${systems.map(({ title }) => title).join(' and ')} targets cannot be built with the ${unused.join(' or ')} sanitizer, so that is left out. Take it out of sanitizers.`);
    return (await Promise.all(systems.map((system) => system.describeToolchain(root)))).join(' and ');
}
const gainsFromFastBuild = ({ systems = [], sanitizers }) => !sanitizers || systems.some(({ hasFastBuild }) => hasFastBuild);
/** Writes the languages' commands into the stage's `bin`, and returns the variables that a recipe counts on. */
function installBuildCommands(project, scripts, stage, { flavour, compiler, runtime, flags }) {
    const systems = [...new Set([...(project.systems ?? []), ...usedIn(scripts)])];
    if (systems.length === 0)
        return {};
    const [file, made] = [(0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(stage, 'build-setup.json'), (0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(stage, 'made')];
    const { sanitizers, coverage } = flavour;
    const { cc, cxx } = compiler;
    const setup = { stage, made, paths: (0,_stage_js__WEBPACK_IMPORTED_MODULE_8__/* .pathsOf */ .wG)(stage), sanitizers, coverage, runtime, cc, cxx, flags };
    (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.mkdirSync)(made, { recursive: true });
    (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.writeFileSync)(file, JSON.stringify(setup));
    for (const name of systems.flatMap(({ commands }) => commands)) {
        const words = [process.execPath, (0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)((0,_host_files_js__WEBPACK_IMPORTED_MODULE_3__/* .packageRoot */ .Zl)(), 'dist/leveret.js'), '--build-command', file, name];
        (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.writeFileSync)((0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(stage, 'bin', name), `#!/bin/sh\nexec ${words.map(_host_text_js__WEBPACK_IMPORTED_MODULE_4__/* .shellQuote */ .ZL).join(' ')} "$@"\n`, {
            mode: 0o755,
        });
    }
    return Object.fromEntries(systems.flatMap((system) => Object.entries(system.imageVariables())));
}
/** A command such as `cargo fuzz build` knows nothing of $OUT. What a script put there itself stays as it is. */
async function collectMadeTargets(stage, out) {
    const made = (0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(stage, 'made');
    if (!(0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(made))
        return;
    const chosen = (0,_host_files_js__WEBPACK_IMPORTED_MODULE_3__/* .listFiles */ .CS)(out).some(_host_files_js__WEBPACK_IMPORTED_MODULE_3__/* .isExecutable */ .TV);
    for (const name of (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readdirSync)(made)) {
        const owner = name.replace(/_seed_corpus$|\.dict$/, '');
        if (!chosen || (owner !== name && (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)((0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(out, owner))))
            await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_1__.cp)((0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(made, name), (0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(out, name), { recursive: true, force: false });
    }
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

/***/ 80931:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   UK: () => (/* binding */ readCommand),
/* harmony export */   bS: () => (/* binding */ findBuildCommand),
/* harmony export */   g7: () => (/* binding */ treeOf),
/* harmony export */   m0: () => (/* binding */ locateProject),
/* harmony export */   nv: () => (/* binding */ findBuildScript),
/* harmony export */   o5: () => (/* binding */ checkoutOf),
/* harmony export */   t9: () => (/* binding */ projectAt)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var _host_environment_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(21628);
/* harmony import */ var _host_subprocess_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(91734);
/* harmony import */ var _languages_all_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(69775);
/* harmony import */ var _recipe_recipe_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(78687);
// What is built: a folder of sources, and the command that builds them.






/** The command for a project that has ClusterFuzzLite's folder. */
function findBuildScript(root) {
    const has = (name) => (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(root, _recipe_recipe_js__WEBPACK_IMPORTED_MODULE_5__/* .FUZZ_FOLDER */ .dY, name));
    return has('build.sh') || has('Dockerfile') ? `bash ${_recipe_recipe_js__WEBPACK_IMPORTED_MODULE_5__/* .FUZZ_FOLDER */ .dY}/build.sh` : undefined;
}
/** The command for a project that names none. */
const findBuildCommand = (root, language) => findBuildScript(root) ?? (0,_languages_all_js__WEBPACK_IMPORTED_MODULE_4__/* .findLanguageCommand */ .$v)(root, language);
/** The repository's files, which the project's root is one folder of. */
const treeOf = ({ root, subfolder }) => (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(root, (0,node_path__WEBPACK_IMPORTED_MODULE_1__.relative)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)('/', subfolder), '/'));
const checkoutOf = (project) => project.checkout ?? treeOf(project);
/** The same project at another revision, whose repository has been written to the folder `tree`. */
function projectAt(head, tree, command = head.command) {
    return { ...head, root: (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.realpathSync)(tree), head.subfolder), command, checkout: checkoutOf(head) };
}
/** Where a folder lies in its repository, and what that is known by. */
async function locateProject(root) {
    const git = async (...args) => {
        const command = ['git', '-c', 'safe.directory=*', '-c', 'core.fsmonitor=false', ...args];
        const { ok, stdout } = await (0,_host_subprocess_js__WEBPACK_IMPORTED_MODULE_3__/* .execute */ .g7)(command, { cwd: root });
        return ok ? stdout.toString().replace(/\/?\n$/, '') : '';
    };
    const [prefix, remotes] = await Promise.all([git('rev-parse', '--show-prefix'), git('remote', '-v')]);
    // A folder that merely lies below a repository, as in a home folder under git, is no part of it.
    const subfolder = prefix && (await git('ls-files', '.')) ? prefix : '';
    const { GITHUB_REPOSITORY, CI_PROJECT_NAME } = process.env;
    const tree = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(root, (0,node_path__WEBPACK_IMPORTED_MODULE_1__.relative)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)('/', subfolder), '/'));
    return {
        subfolder,
        identity: {
            addresses: [tree, ...[...remotes.matchAll(/\t(.*) \(fetch\)/g)].flatMap((match) => match[1] ?? [])],
            names: [root, GITHUB_REPOSITORY, CI_PROJECT_NAME].flatMap((name) => (name ? (0,node_path__WEBPACK_IMPORTED_MODULE_1__.basename)(name) || [] : [])),
        },
    };
}
/** The script that the command runs, if it does nothing else, and the recipe that the script is part of. */
async function readCommand(project) {
    const { root, command, subfolder } = project;
    const inherited = (0,_host_environment_js__WEBPACK_IMPORTED_MODULE_2__/* .untrustedEnvironment */ .Q)();
    const call = (0,_recipe_recipe_js__WEBPACK_IMPORTED_MODULE_5__/* .readScriptCall */ ._P)(command, { ...inherited, PWD: '.', SRC: _recipe_recipe_js__WEBPACK_IMPORTED_MODULE_5__/* .FUZZ_FOLDER */ .dY });
    if (!call)
        return {};
    // A recipe that an earlier step fetched is in no revision.
    const roots = [root, (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(checkoutOf(project), subfolder)];
    const { CFLAGS = '', CXXFLAGS = '' } = inherited;
    const image = { ...inherited, CC: 'clang', CXX: 'clang++', CFLAGS, CXXFLAGS };
    return { call, recipe: await (0,_recipe_recipe_js__WEBPACK_IMPORTED_MODULE_5__/* .findRecipe */ .W0)(call.path, roots, image) };
}


/***/ })

};
;
"use strict";
exports.id = 8416;
exports.ids = [8416];
exports.modules = {

/***/ 68416:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  initialise: () => (/* binding */ initialise)
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./build/js/host/errors.js
var errors = __webpack_require__(28758);
// EXTERNAL MODULE: ./build/js/languages/all.js + 8 modules
var languages_all = __webpack_require__(69775);
// EXTERNAL MODULE: ./build/js/toolchain/project.js
var toolchain_project = __webpack_require__(80931);
// EXTERNAL MODULE: ./build/js/setup/language-checks.js
var language_checks = __webpack_require__(55208);
// EXTERNAL MODULE: ./build/js/setup/new-files.js
var new_files = __webpack_require__(24160);
// EXTERNAL MODULE: ./build/js/setup/new-harnesses.js + 42 modules
var new_harnesses = __webpack_require__(15906);
// EXTERNAL MODULE: ./build/js/setup/proof.js
var setup_proof = __webpack_require__(33242);
// EXTERNAL MODULE: ./build/js/setup/set-up.js + 3 modules
var set_up = __webpack_require__(51623);
// EXTERNAL MODULE: ./build/js/setup/targets.js + 1 modules
var targets = __webpack_require__(33334);
// EXTERNAL MODULE: ./build/js/setup/ways/all.js + 6 modules
var ways_all = __webpack_require__(56455);
// EXTERNAL MODULE: ./build/js/gate/git.js
var git = __webpack_require__(36864);
// EXTERNAL MODULE: ./build/js/host/files.js
var files = __webpack_require__(51590);
// EXTERNAL MODULE: ./build/js/setup/survey.js
var survey = __webpack_require__(96564);
;// CONCATENATED MODULE: ./build/js/setup/workflow.js
// The GitHub workflow that gates pull requests and fuzzes each night.




const WORKFLOW = '.github/workflows/leveret.yml';
/** From another workflow of the repository, or else from where this copy of Leveret came. */
async function findActionOwner(repositoryRoot) {
    const workflows = (0,external_node_path_.join)(repositoryRoot, '.github/workflows');
    const checkout = await git/* Repository */.L.around((0,files/* packageRoot */.Zl)());
    const texts = [
        ...((0,files/* isFolder */.lQ)(workflows) ? (0,files/* listFiles */.CS)(workflows) : []).map(survey/* readSource */.o$),
        (0,survey/* readSource */.o$)((0,external_node_path_.join)((0,files/* packageRoot */.Zl)(), 'package.json')),
        checkout?.root === (0,files/* packageRoot */.Zl)() ? await checkout.line('remote', 'get-url', 'origin') : undefined,
    ];
    return /(?:uses:\s*["']?|github(?:\.com)?[:/])(?!OWNER\/)([\w-]+)\/leveret\b(?!-)/.exec(texts.join('\n'))?.[1];
}
/** Two jobs, so that a pull request's code never runs with a token that can write issues. */
function workflowText({ owner = 'OWNER', folder, hasSubmodules, packages, toolchains = [] }) {
    const steps = (time) => [
        '    runs-on: ubuntu-latest',
        '    steps:',
        '      - uses: actions/checkout@v5',
        '        with:',
        '          persist-credentials: false',
        hasSubmodules && '          submodules: recursive',
        packages.length > 0 && `      - run: sudo apt-get update && sudo apt-get install -y ${packages.join(' ')}`,
        ...toolchains.map((line) => `      ${line}`),
        `      - uses: ${owner}/leveret@v1`,
        '        with:',
        `          time: ${time}`,
        folder && `          working-directory: ${JSON.stringify(folder)}`,
    ]
        .filter(Boolean)
        .join('\n');
    return `name: Fuzz

on:
  pull_request:
  merge_group:
  schedule:
    - cron: "17 3 * * *"
  workflow_dispatch:

permissions: {}

jobs:
  gate:
    if: github.event_name == 'pull_request' || github.event_name == 'merge_group'
    permissions:
      contents: read
      issues: read # bugs that are known already
      actions: read # the corpus's spare copy
      pull-requests: write # one comment with the result
${steps('5m')}

  nightly:
    if: github.event_name == 'schedule' || github.event_name == 'workflow_dispatch'
    permissions:
      contents: read
      issues: write # one issue for each bug
      actions: write # reads the corpus's spare copy, and removes Leveret's own old cache entries
${steps('30m')}
`;
}

;// CONCATENATED MODULE: ./build/js/setup/init.js
// From a repository to a proven leveret.yml and a workflow.













/** For a project that says already how its targets are built. */
async function proveOwnCommand({ context, survey, prove }) {
    const { root } = context.settings;
    const { path, text } = await (0,set_up/* readConfigText */.im)(root);
    const sanitizers = (await (0,language_checks/* buildSystemsOf */.g)(context.settings)).length > 0 ? '' : 'sanitizers: address\n';
    const config = text ??
        ((0,toolchain_project/* findBuildScript */.nv)(root)
            ? `# .clusterfuzzlite/build.sh builds the targets.\n${sanitizers}`
            : '# The targets are found and built without a build command.\n');
    const proof = await prove({ config });
    const notes = [...(0,setup_proof/* failedTargets */.s)(proof.summary).values()];
    const files = new new_files/* NewFiles */.M(root);
    files.offer((0,external_node_path_.relative)(root, path), config);
    const { written, kept } = files;
    return {
        harnesses: survey.harnesses,
        written,
        updated: [],
        kept,
        tried: [],
        notes,
        packages: [],
        proof,
        failure: undefined,
    };
}
async function findTargets(project) {
    const { settings, signal, log } = project.context;
    const { root, values } = settings;
    const hasHarness = project.survey.harnesses.length > 0;
    if (values.build ?? (0,toolchain_project/* findBuildCommand */.bS)(root, values.language)) {
        try {
            return await proveOwnCommand(project);
        }
        catch (error) {
            // A script that was written for another machine may need what this one lacks.
            const hasOtherWays = values.build === undefined && (0,toolchain_project/* findBuildScript */.nv)(root) !== undefined && hasHarness;
            if (!(error instanceof errors/* LeveretError */.o9) || !hasOtherWays || signal.aborted)
                throw error;
            log.info(`The project's own script does not work: ${error.message}`);
            return (0,set_up/* setUp */.s)({ ...project, brokenScript: error }, (0,ways_all/* waysToBuild */.m)(root, project.survey, true), targets/* linkOwnHarnesses */.NA);
        }
    }
    // A C project may have bindings for another language at its top.
    const isC = values.language === undefined && (hasHarness || project.survey.system !== 'none');
    const unfuzzed = isC ? undefined : (0,languages_all/* findUnfuzzed */.lM)(root, values.language);
    if (unfuzzed)
        throw new errors/* LeveretError */.o9(`${(0,languages_all/* describeUnfuzzed */.N$)(unfuzzed)} Then run "leveret init" again.`);
    return (0,set_up/* setUp */.s)(project, (0,ways_all/* waysToBuild */.m)(root, project.survey, hasHarness), hasHarness ? targets/* linkOwnHarnesses */.NA : new_harnesses/* writeFirstHarnesses */.w);
}
async function initialise(project, repositoryRoot) {
    const { root } = project.context.settings;
    const setup = await findTargets(project);
    const systems = await (0,language_checks/* buildSystemsOf */.g)(project.context.settings);
    const owner = await findActionOwner(repositoryRoot);
    const files = new new_files/* NewFiles */.M(root);
    const workflow = workflowText({
        owner,
        folder: (0,external_node_path_.relative)(repositoryRoot, root),
        hasSubmodules: (0,external_node_fs_.existsSync)((0,external_node_path_.join)(repositoryRoot, '.gitmodules')),
        packages: setup.packages,
        toolchains: systems.flatMap(({ workflowSteps }) => workflowSteps),
    });
    const isNew = files.offer((0,external_node_path_.relative)(root, (0,external_node_path_.join)(repositoryRoot, WORKFLOW)), workflow);
    return {
        ...setup,
        buildSystem: (0,toolchain_project/* findBuildScript */.nv)(root)
            ? 'ClusterFuzzLite'
            : systems.map(({ title }) => title).join(' and ') || project.survey.system,
        harnesses: [...setup.harnesses, ...systems.flatMap((system) => system.findHarnesses(root))],
        written: [...setup.written, ...files.written],
        kept: [...setup.kept, ...files.kept],
        needsOwner: isNew && owner === undefined,
    };
}


/***/ })

};
;
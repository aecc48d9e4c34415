export const id = 975;
export const ids = [975];
export const modules = {

/***/ 67975:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  initialise: () => (/* binding */ initialise)
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./node_modules/yaml/dist/index.js
var dist = __webpack_require__(38815);
// EXTERNAL MODULE: ./build/js/config/settings.js
var settings = __webpack_require__(80624);
// EXTERNAL MODULE: ./build/js/toolchain/project.js
var project = __webpack_require__(80931);
// EXTERNAL MODULE: ./build/js/host/files.js
var host_files = __webpack_require__(51590);
// EXTERNAL MODULE: ./build/js/host/text.js
var host_text = __webpack_require__(19066);
// EXTERNAL MODULE: ./build/js/toolchain/sources.js
var sources = __webpack_require__(31392);
;// CONCATENATED MODULE: ./build/js/setup/survey.js
// Looks at a project, and guesses the command that builds its harnesses.





const NOT_THE_PROJECT = /(^|\/)(node_modules|CMakeFiles|build|_build)\//;
const NOT_THE_LIBRARY = /(^|\/)(tests?|testing|examples?|samples?|demos?|bench(marks?)?|docs?|tools|contrib|fuzz\w*)\/|(^|[/_-])(test|unittest)s?[._-]/i;
const SYSTEM_LIBRARIES = { 'zlib.h': '-lz', 'bzlib.h': '-lbz2', 'lzma.h': '-llzma', 'zstd.h': '-lzstd' };
const MOST_HEADER_FOLDERS = 12;
function detectSystem(root) {
    const has = (...names) => names.some((name) => (0,external_node_fs_.existsSync)((0,external_node_path_.join)(root, name)));
    if (has('CMakeLists.txt'))
        return 'CMake';
    if (has('meson.build'))
        return 'Meson';
    if (has('configure', 'configure.ac'))
        return 'autotools';
    // A makefile is of use only if it makes a library to link with.
    return has('Makefile') && /\.a\b/.test((0,external_node_fs_.readFileSync)((0,external_node_path_.join)(root, 'Makefile'), 'latin1')) ? 'make' : 'none';
}
function surveyProject(root) {
    const files = (0,host_files/* listFiles */.CS)(root)
        .map((path) => (0,external_node_path_.relative)(root, path))
        .filter((path) => !NOT_THE_PROJECT.test(path));
    const survey = {
        system: detectSystem(root),
        harnesses: [],
        library: [],
        headerFolders: [],
        systemLibraries: ['-lm'],
    };
    for (const path of files.filter(sources/* isSource */._)) {
        const text = (0,external_node_fs_.statSync)((0,external_node_path_.join)(root, path)).size < 32 * host_text/* MIB */.D6 ? (0,host_text/* decodeText */.g7)((0,external_node_fs_.readFileSync)((0,external_node_path_.join)(root, path))) : '';
        for (const [header, flag] of NOT_THE_LIBRARY.test(path) ? [] : Object.entries(SYSTEM_LIBRARIES)) {
            if (text.includes(`<${header}>`) && !survey.systemLibraries.includes(flag))
                survey.systemLibraries.push(flag);
        }
        if (/\bLLVMFuzzerTestOneInput\s*\([^;{}]{0,300}\)\s*(try\s*)?\{/.test(text))
            survey.harnesses.push(path);
        else if (!/\bmain\s*\([^;{}]{0,300}\)\s*\{/.test(text) && !NOT_THE_LIBRARY.test(path))
            survey.library.push(path);
    }
    const folders = files
        .filter((path) => /\.(h|hh|hpp|hxx)$/.test(path) && !NOT_THE_LIBRARY.test(path))
        .map((path) => (0,external_node_path_.dirname)(path).replace(/(^|\/)(include)\/.*/, '$1$2'));
    survey.headerFolders = [...new Set(folders)]
        .sort((one, other) => one.split('/').length - other.split('/').length)
        .slice(0, MOST_HEADER_FOLDERS);
    return survey;
}
function librarySteps({ system, library }, includes) {
    const archivesIn = (folder) => `-Wl,--start-group $(find ${folder} -name '*.a' -not -path './.leveret/*') -Wl,--end-group`;
    switch (system) {
        case 'CMake':
            return {
                steps: [
                    'cmake -S . -B "$WORK" -DBUILD_SHARED_LIBS=OFF -DBUILD_TESTING=OFF',
                    'cmake --build "$WORK" -j "$(nproc)"',
                ],
                linked: `-I"$WORK" -I"$WORK/include" ${archivesIn('"$WORK/"')}`,
            };
        case 'Meson':
            return {
                steps: [
                    'meson setup "$WORK" --buildtype=plain --default-library=static -Db_lundef=false',
                    'meson compile -C "$WORK"',
                ],
                linked: `-I"$WORK" ${archivesIn('"$WORK/"')}`,
            };
        case 'autotools':
            return {
                steps: ['[ -x configure ] || autoreconf -fi', './configure --disable-shared', 'make -j "$(nproc)"'],
                linked: archivesIn('.'),
            };
        case 'make':
            return { steps: ['make -j "$(nproc)" CC="$CC $CFLAGS" CXX="$CXX $CXXFLAGS"'], linked: archivesIn('.') };
        case 'none':
            return {
                steps: library.map((path, index) => `${compilerFor(path)} ${includes}-c ${(0,host_text/* shellQuote */.ZL)(path)} -o "$WORK/${String(index + 1)}.o"`),
                linked: library.length > 0 ? '"$WORK"/*.o' : '',
            };
    }
}
const compilerFor = (path) => (path.endsWith('.c') ? '$CC $CFLAGS' : '$CXX $CXXFLAGS');
function guessBuildCommand(survey) {
    const includes = survey.headerFolders.map((folder) => `${(0,host_text/* shellQuote */.ZL)(`-I${folder}`)} `).join('');
    const { steps, linked } = librarySteps(survey, includes);
    const needsCxx = survey.library.some((path) => !path.endsWith('.c'));
    const names = survey.harnesses.map((path) => (0,external_node_path_.basename)(path).replace(/\.[^.]+$/, ''));
    const links = survey.harnesses.map((path, index) => {
        const unique = names.indexOf(names[index] ?? '') === names.lastIndexOf(names[index] ?? '')
            ? names[index]
            : path.replace(/\.[^.]+$/, '');
        const words = [
            compilerFor(path),
            includes + (0,host_text/* shellQuote */.ZL)(path),
            linked,
            '$LIB_FUZZING_ENGINE',
            needsCxx && path.endsWith('.c') ? '-lstdc++' : '',
            ...survey.systemLibraries,
        ];
        return `${words.filter(Boolean).join(' ')} -o "$OUT/${(unique ?? '').replace(/[^\w-]/g, '_')}"`;
    });
    return [...steps, ...links].join('\n');
}

;// CONCATENATED MODULE: ./build/js/setup/init.js






function harnessText(cxx) {
    return `#include <stddef.h>
#include <stdint.h>

/* Leveret calls this with one input after another. It should be fast, and keep no state between calls. */
${cxx ? 'extern "C" ' : ''}int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
  /* Replace these two lines with a call to your code, such as: parse(data, size); */
  (void)data;
  (void)size;
  return 0;
}
`;
}
/** Two jobs, so that a pull request's code never runs with a token that can write issues. */
function workflowText(folder) {
    const steps = (time) => `    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v5
        with:
          persist-credentials: false
      - uses: OWNER/leveret@v1
        with:
          time: ${time}${folder ? `\n          working-directory: ${JSON.stringify(folder)}` : ''}`;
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
/** Writes what is missing of a harness, leveret.yml and a workflow. */
function initialise(root, repositoryRoot) {
    const survey = surveyProject(root);
    const hasScript = (0,project/* findBuildScript */.nv)(root) !== undefined;
    const result = {
        buildSystem: hasScript ? 'ClusterFuzzLite' : survey.system,
        harnesses: survey.harnesses,
        written: [],
        kept: [],
    };
    const offer = (path, text) => {
        ((0,external_node_fs_.existsSync)(path) ? result.kept : result.written).push((0,external_node_path_.relative)(root, path));
        if ((0,external_node_fs_.existsSync)(path))
            return;
        (0,external_node_fs_.mkdirSync)((0,external_node_path_.dirname)(path), { recursive: true });
        (0,external_node_fs_.writeFileSync)(path, text, { flag: 'wx' });
    };
    if (survey.harnesses.length === 0 && !hasScript) {
        const cxx = survey.library.some((path) => !path.endsWith('.c'));
        const harness = `fuzz/harness.${cxx ? 'cc' : 'c'}`;
        offer((0,external_node_path_.join)(root, harness), harnessText(cxx));
        survey.harnesses.push(harness);
    }
    const config = hasScript
        ? '# .clusterfuzzlite/build.sh builds the targets.\nsanitizers: address\n'
        : `# Runs from this folder, once for each kind of build, and leaves the targets in $OUT.\n${(0,dist/* stringify */.As)({ build: `${guessBuildCommand(survey)}\n` }, { lineWidth: 0 })}`;
    offer((0,settings/* findConfigFile */["if"])(root) ?? (0,external_node_path_.join)(root, 'leveret.yml'), config);
    offer((0,external_node_path_.join)(repositoryRoot, '.github/workflows/leveret.yml'), workflowText((0,external_node_path_.relative)(repositoryRoot, root)));
    return result;
}


/***/ })

};

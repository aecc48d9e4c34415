"use strict";
exports.id = 844;
exports.ids = [844];
exports.modules = {

/***/ 30844:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  main: () => (/* binding */ main)
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./node_modules/commander/esm.mjs
var esm = __webpack_require__(48179);
// EXTERNAL MODULE: ./build/js/campaign/context.js + 1 modules
var campaign_context = __webpack_require__(89705);
// EXTERNAL MODULE: ./build/js/config/options.js
var options = __webpack_require__(34463);
// EXTERNAL MODULE: ./build/js/config/settings.js
var config_settings = __webpack_require__(80624);
// EXTERNAL MODULE: ./build/js/host/cancellation.js
var cancellation = __webpack_require__(9842);
// EXTERNAL MODULE: ./build/js/host/errors.js
var errors = __webpack_require__(28758);
// EXTERNAL MODULE: ./build/js/host/files.js
var files = __webpack_require__(51590);
// EXTERNAL MODULE: ./build/js/host/machine.js
var machine = __webpack_require__(86624);
// EXTERNAL MODULE: ./build/js/report/summary.js
var summary = __webpack_require__(54489);
;// CONCATENATED MODULE: ./build/js/cli/commands/all.js
// Every command, as --help and the reference describe it. A command's code is loaded only when it is run.

/** For every command that takes a TARGET. */
const TARGET_OPTIONS = [
    'timeout',
    'memory',
    'sanitizers',
    'binary',
    'binary-libs',
    'qemu',
    'qemu-libs',
    'build',
    'language',
    'config',
    'working-directory',
];
const TARGET_ARGUMENTS = 'Arguments for the target. @@ stands for the input file.';
const COMMANDS = [
    {
        usage: 'run',
        about: "Build the project's targets, fuzz them, keep the corpus, and report.",
        options: [...(0,options/* optionsFor */.A5)('input').filter((name) => name !== 'spare-copy'), 'without'],
        load: async () => (await Promise.all(/* import() */[__webpack_require__.e(8816), __webpack_require__.e(4006), __webpack_require__.e(956), __webpack_require__.e(9775), __webpack_require__.e(3603), __webpack_require__.e(6799), __webpack_require__.e(1871), __webpack_require__.e(2517), __webpack_require__.e(8408), __webpack_require__.e(3270), __webpack_require__.e(6986), __webpack_require__.e(9186), __webpack_require__.e(1513), __webpack_require__.e(9658), __webpack_require__.e(1058), __webpack_require__.e(39)]).then(__webpack_require__.bind(__webpack_require__, 60039))).run,
    },
    {
        usage: 'init',
        about: 'Find or write harnesses, prove a build for them, and write leveret.yml and a workflow. Overwrites nothing.',
        options: ['language', 'working-directory'],
        readsConfig: true,
        load: async () => (await Promise.all(/* import() */[__webpack_require__.e(8816), __webpack_require__.e(4006), __webpack_require__.e(9775), __webpack_require__.e(3603), __webpack_require__.e(6799), __webpack_require__.e(1871), __webpack_require__.e(8408), __webpack_require__.e(9658), __webpack_require__.e(8591)]).then(__webpack_require__.bind(__webpack_require__, 98591))).init,
    },
    {
        usage: 'harness',
        about: "Write harnesses for the project's public functions into fuzz/, and add them to leveret.yml. Overwrites nothing.",
        options: ['working-directory'],
        flags: {
            '--function <NAME...>': 'The functions to write harnesses for. Default: the few that together reach the most.',
            '--time <DURATION>': 'The most time to spend on trying harnesses. Default: 2m.',
        },
        readsConfig: true,
        load: async () => (await Promise.all(/* import() */[__webpack_require__.e(8816), __webpack_require__.e(4006), __webpack_require__.e(9775), __webpack_require__.e(3603), __webpack_require__.e(6799), __webpack_require__.e(1871), __webpack_require__.e(8408), __webpack_require__.e(9658), __webpack_require__.e(8591)]).then(__webpack_require__.bind(__webpack_require__, 98591))).harness,
    },
    {
        usage: 'doctor',
        about: "Show what works on this host and in the project's recipe, and how to mend what does not.",
        options: ['build', 'language', 'config', 'working-directory'],
        load: async () => (await Promise.all(/* import() */[__webpack_require__.e(8816), __webpack_require__.e(4006), __webpack_require__.e(9775), __webpack_require__.e(3603), __webpack_require__.e(6799), __webpack_require__.e(1871), __webpack_require__.e(8408), __webpack_require__.e(9658), __webpack_require__.e(8591)]).then(__webpack_require__.bind(__webpack_require__, 98591))).doctor,
    },
    {
        usage: 'build [SOURCE...]',
        about: "Build source files into one target, or with none the project's targets.",
        options: ['sanitizers', 'fast-build', 'build', 'language', 'targets', 'config', 'working-directory', 'out'],
        flags: { '-o, --output <FILE>': 'The program to write. Its companion builds go in FILE.leveret.' },
        rest: 'Arguments for the compiler.',
        load: async () => (await Promise.all(/* import() */[__webpack_require__.e(8816), __webpack_require__.e(4006), __webpack_require__.e(956), __webpack_require__.e(9775), __webpack_require__.e(3603), __webpack_require__.e(6799), __webpack_require__.e(1871), __webpack_require__.e(3270), __webpack_require__.e(2295)]).then(__webpack_require__.bind(__webpack_require__, 32926))).build,
    },
    {
        usage: 'fuzz <TARGET>',
        about: 'Fuzz one program or source file. A second run goes on from the corpus in --out.',
        options: [
            'seeds',
            'dict',
            'templates',
            'time',
            'runs',
            'seed',
            'jobs',
            'max-len',
            'fail-fast',
            'out',
            ...TARGET_OPTIONS,
            'blind',
            'fast-build',
            'schedule',
            'mutator',
            'mutator-only',
            'sync-dir',
            'without',
        ],
        rest: TARGET_ARGUMENTS,
        load: async () => (await Promise.all(/* import() */[__webpack_require__.e(8816), __webpack_require__.e(4006), __webpack_require__.e(956), __webpack_require__.e(9775), __webpack_require__.e(3603), __webpack_require__.e(6799), __webpack_require__.e(1871), __webpack_require__.e(2517), __webpack_require__.e(8408), __webpack_require__.e(3270), __webpack_require__.e(6986), __webpack_require__.e(9186), __webpack_require__.e(1513), __webpack_require__.e(9658), __webpack_require__.e(2097)]).then(__webpack_require__.bind(__webpack_require__, 52097))).fuzz,
    },
    {
        usage: 'repro [TARGET] [INPUT...]',
        about: "Run saved inputs, or an issue's reproducer, and show what happens.",
        options: [...TARGET_OPTIONS, 'issue-repository'],
        flags: { '--issue <URL|NUMBER>': 'Build the project and replay the reproducer in this issue.' },
        rest: TARGET_ARGUMENTS,
        load: async () => (await Promise.all(/* import() */[__webpack_require__.e(8816), __webpack_require__.e(4006), __webpack_require__.e(956), __webpack_require__.e(9775), __webpack_require__.e(3603), __webpack_require__.e(6799), __webpack_require__.e(1871), __webpack_require__.e(2517), __webpack_require__.e(8408), __webpack_require__.e(3270), __webpack_require__.e(6986), __webpack_require__.e(9186), __webpack_require__.e(1513), __webpack_require__.e(9658), __webpack_require__.e(8959)]).then(__webpack_require__.bind(__webpack_require__, 8959))).repro,
    },
    {
        usage: 'triage <TARGET> <DIR...>',
        about: 'Turn a folder of crashing inputs, from any fuzzer, into findings.',
        options: ['out', 'time', ...TARGET_OPTIONS],
        rest: TARGET_ARGUMENTS,
        load: async () => (await Promise.all(/* import() */[__webpack_require__.e(8816), __webpack_require__.e(4006), __webpack_require__.e(956), __webpack_require__.e(9775), __webpack_require__.e(3603), __webpack_require__.e(6799), __webpack_require__.e(1871), __webpack_require__.e(2517), __webpack_require__.e(8408), __webpack_require__.e(3270), __webpack_require__.e(6986), __webpack_require__.e(9186), __webpack_require__.e(1513), __webpack_require__.e(9658), __webpack_require__.e(8959)]).then(__webpack_require__.bind(__webpack_require__, 8959))).triage,
    },
    {
        usage: 'bisect <INPUT>',
        about: 'Find the commit that brought the bug that an input shows.',
        options: ['timeout', 'memory', 'sanitizers', 'build', 'language', 'build-cache', 'config', 'working-directory'],
        flags: {
            '--target <NAME>': 'The target that the input is for. Default: the only one.',
            '--good <REV>': 'A commit that does not have the bug. Default: search back for one.',
            '--bad <REV>': 'A commit that has it. Default: HEAD.',
        },
        load: async () => (await Promise.all(/* import() */[__webpack_require__.e(8816), __webpack_require__.e(4006), __webpack_require__.e(8815), __webpack_require__.e(956), __webpack_require__.e(9775), __webpack_require__.e(3603), __webpack_require__.e(6799), __webpack_require__.e(1871), __webpack_require__.e(2517), __webpack_require__.e(8408), __webpack_require__.e(6986), __webpack_require__.e(4907)]).then(__webpack_require__.bind(__webpack_require__, 18139))).bisect,
    },
    {
        usage: 'cmin <TARGET>',
        about: 'Reduce a corpus to few inputs that keep every edge and hit-count bucket.',
        options: TARGET_OPTIONS,
        flags: {
            '--in <DIR...>': 'Folders of inputs. They are not changed.',
            '--out <DIR>': 'The folder to write to.',
            '--trim': 'Also shorten each survivor, keeping its path.',
        },
        rest: TARGET_ARGUMENTS,
        load: async () => (await Promise.all(/* import() */[__webpack_require__.e(8816), __webpack_require__.e(9775), __webpack_require__.e(3603), __webpack_require__.e(1871), __webpack_require__.e(2517), __webpack_require__.e(8408), __webpack_require__.e(6276)]).then(__webpack_require__.bind(__webpack_require__, 46276))).cmin,
    },
    {
        usage: 'tmin <TARGET> <INPUT>',
        about: 'Shrink an input while it shows the same bug or, if it passes, takes the same path.',
        options: ['time', ...TARGET_OPTIONS],
        flags: { '--out <FILE>': 'The file to write.' },
        rest: TARGET_ARGUMENTS,
        load: async () => (await Promise.all(/* import() */[__webpack_require__.e(8816), __webpack_require__.e(9775), __webpack_require__.e(3603), __webpack_require__.e(1871), __webpack_require__.e(2517), __webpack_require__.e(8408), __webpack_require__.e(6276)]).then(__webpack_require__.bind(__webpack_require__, 46276))).tmin,
    },
    {
        usage: 'showmap <TARGET> <INPUT|DIR>',
        about: 'Print edge:bucket for each edge that an input reaches; for a folder, the union. Buckets run from 1 to 8.',
        options: TARGET_OPTIONS,
        rest: TARGET_ARGUMENTS,
        load: async () => (await Promise.all(/* import() */[__webpack_require__.e(8816), __webpack_require__.e(9775), __webpack_require__.e(3603), __webpack_require__.e(1871), __webpack_require__.e(2517), __webpack_require__.e(8408), __webpack_require__.e(3270), __webpack_require__.e(8664)]).then(__webpack_require__.bind(__webpack_require__, 56330))).showmap,
    },
    {
        usage: 'analyze <TARGET> <INPUT>',
        about: 'Show which bytes of an input matter, and as what.',
        options: ['time', ...TARGET_OPTIONS],
        rest: TARGET_ARGUMENTS,
        load: async () => (await Promise.all(/* import() */[__webpack_require__.e(8816), __webpack_require__.e(9775), __webpack_require__.e(3603), __webpack_require__.e(1871), __webpack_require__.e(2517), __webpack_require__.e(8408), __webpack_require__.e(3270), __webpack_require__.e(8664)]).then(__webpack_require__.bind(__webpack_require__, 56330))).analyze,
    },
    {
        usage: 'explore <TARGET> <INPUT>',
        about: 'Find variants of a crash, and show what an input can control in it.',
        options: ['time', 'runs', 'seed', 'out', ...TARGET_OPTIONS],
        rest: TARGET_ARGUMENTS,
        load: async () => (await Promise.all(/* import() */[__webpack_require__.e(8816), __webpack_require__.e(9775), __webpack_require__.e(3603), __webpack_require__.e(1871), __webpack_require__.e(2517), __webpack_require__.e(8408), __webpack_require__.e(3270), __webpack_require__.e(8664)]).then(__webpack_require__.bind(__webpack_require__, 56330))).explore,
    },
    {
        usage: 'coverage',
        about: 'Measure what the corpus reaches, as HTML and lcov, and list the largest parts that it does not.',
        options: ['build', 'language', 'targets', 'seeds', 'store', 'timeout', 'out', 'config', 'working-directory'],
        load: async () => (await Promise.all(/* import() */[__webpack_require__.e(8816), __webpack_require__.e(4006), __webpack_require__.e(956), __webpack_require__.e(9775), __webpack_require__.e(3603), __webpack_require__.e(6799), __webpack_require__.e(1871), __webpack_require__.e(2517), __webpack_require__.e(8408), __webpack_require__.e(3270), __webpack_require__.e(9186), __webpack_require__.e(1058), __webpack_require__.e(3257)]).then(__webpack_require__.bind(__webpack_require__, 59365))).coverage,
    },
    {
        usage: 'corpus <pull|push> [DIR]',
        about: "Copy the store's corpora to DIR/TARGET, or add a folder's inputs to the store. DIR defaults to corpus in --out.",
        options: ['store', 'targets', 'out', 'config', 'working-directory'],
        load: async () => (await Promise.all(/* import() */[__webpack_require__.e(8816), __webpack_require__.e(4006), __webpack_require__.e(956), __webpack_require__.e(9775), __webpack_require__.e(3603), __webpack_require__.e(6799), __webpack_require__.e(1058), __webpack_require__.e(4856)]).then(__webpack_require__.bind(__webpack_require__, 74856))).corpus,
    },
];

// EXTERNAL MODULE: ./build/js/host/log.js
var log = __webpack_require__(71223);
// EXTERNAL MODULE: ./build/js/report/status.js
var report_status = __webpack_require__(73163);
;// CONCATENATED MODULE: ./build/js/cli/terminal.js


const REDRAW_MS = 250;
/** The lines that make a CI system fold what lies between them. Elsewhere the title is a plain line. */
function foldMarkers(title, env, count) {
    const section = (edge) => `\u001b[0Ksection_${edge}:${String(Math.floor(Date.now() / 1000))}:leveret_${String(count)}`;
    if (env.GITHUB_ACTIONS)
        return { start: `::group::${title}`, end: () => '::endgroup::' };
    if (env.TF_BUILD)
        return { start: `##[group]${title}`, end: () => '##[endgroup]' };
    if (env.BUILDKITE)
        return { start: `--- ${title}`, end: () => '+++ Leveret' };
    if (!env.GITLAB_CI)
        return { start: title };
    return { start: `${section('start')}[collapsed=true]\r\u001b[0K${title}`, end: () => `${section('end')}\r\u001b[0K` };
}
/** Results go to standard output, and everything else to standard error. */
class Terminal {
    json;
    live = process.stderr.isTTY && process.env.TERM !== 'dumb' && !process.env.CI;
    printLine = (0,report_status/* occasionalLines */.yD)((line) => {
        this.info(line);
    });
    screen = [];
    drawnAt = 0;
    folds = 0;
    constructor(json) {
        this.json = json;
    }
    get colours() {
        return process.env.FORCE_COLOR ? process.env.FORCE_COLOR !== '0' : process.stdout.isTTY && !process.env.NO_COLOR;
    }
    info(message) {
        this.write((0,log/* defuse */.VP)(message));
    }
    warn(message) {
        this.write((0,log/* defuse */.VP)(`warning: ${message}`));
    }
    quote(text) {
        if (text.trim())
            this.write((0,log/* quoted */.TL)(text));
    }
    fold(title) {
        const markers = foldMarkers((0,log/* defuse */.VP)(title), process.env, ++this.folds);
        this.write(markers.start);
        return () => {
            if (markers.end)
                this.write(markers.end());
        };
    }
    /** One JSON document, or else the text. */
    result(document, text, alreadyDefused = false) {
        // The escape keeps a runner from seeing a command, and any JSON reader undoes it.
        const output = this.json
            ? JSON.stringify(document, null, 2).replace(/##(?=\w*\[)/g, '#\\u0023')
            : alreadyDefused
                ? text
                : (0,log/* defuse */.VP)(text);
        if (output)
            process.stdout.write(`${output}\n`);
    }
    showProgress(progress) {
        if (!this.live)
            this.printLine(progress);
        if (!this.live || (progress && performance.now() - this.drawnAt < REDRAW_MS))
            return;
        const erase = this.erase();
        this.screen = progress ? (0,report_status/* statusScreen */.Rn)(progress, process.stderr.columns || 80, process.stderr.rows || 24) : [];
        this.drawnAt = performance.now();
        process.stderr.write(erase + this.screen.map((line) => `${line}\n`).join(''));
    }
    write(text) {
        process.stderr.write(`${this.erase()}${text}\n`);
    }
    erase() {
        // Lines wrap when the window is narrowed after they were drawn.
        const rows = this.screen
            .splice(0)
            .reduce((sum, line) => sum + Math.max(1, Math.ceil(line.length / (process.stderr.columns || 80))), 0);
        return rows > 0 ? `\r\u001b[${String(rows)}A\u001b[J` : '';
    }
}

;// CONCATENATED MODULE: ./build/js/cli/main.js













function flagsFor(name) {
    const { kind, places } = options/* OPTIONS */.lw[name];
    const about = (0,options/* describeOption */.ti)(name);
    if (kind.placeholder !== 'BOOL') {
        return [
            new esm/* Option */.c$(`--${name} <${kind.placeholder}>`, about).argParser((text, earlier) => kind.repeatable ? [...(earlier ?? []), text] : [text]),
        ];
    }
    return [new esm/* Option */.c$(`--${name}`, about), ...(places.length > 0 ? [new esm/* Option */.c$(`--no-${name}`).hideHelp()] : [])];
}
/** An input's `file-issues: false` is naturally typed as `--file-issues false`. */
function spellSwitches(words) {
    const isSwitch = (word = '') => options/* OPTIONS */.lw[word.replace(/^--/, '')]?.kind.placeholder === 'BOOL' &&
        word.startsWith('--');
    const split = words.flatMap((word) => (isSwitch(word.split('=')[0]) ? word.split('=') : [word]));
    return split.flatMap((word, index) => {
        if (/^(true|false)$/i.test(word) && isSwitch(split[index - 1]))
            return [];
        return isSwitch(word) && split[index + 1]?.toLowerCase() === 'false' ? [`--no-${word.slice(2)}`] : [word];
    });
}
async function perform(definition, command, rest, terminal) {
    (0,machine/* requireLinux */.gu)();
    if (rest.length > 0 && !definition.rest)
        throw new errors/* LeveretError */.o9(`"leveret ${command.name()}" takes nothing after --.`);
    const flags = command.opts();
    const typed = {};
    for (const name of definition.options) {
        const given = flags[new esm/* Option */.c$(`--${name}`).attributeName()];
        if (given !== undefined)
            typed[name] = typeof given === 'boolean' ? [String(given)] : given;
    }
    // A program or a source file is taken as it stands. Only the project's own targets follow its leveret.yml.
    const [target = ''] = command.args;
    const standsAlone = /TARGET|SOURCE/.test(definition.usage) && /[./]/.test(target);
    const settings = await (0,config_settings/* resolveSettings */.Mo)(typed, {
        folder: process.cwd(),
        describe: (name) => `--${name}`,
        readsFile: definition.readsConfig ?? (definition.options.includes('config') && !standsAlone),
    });
    const [performCommand, { detectCi }] = await Promise.all([definition.load(), Promise.all(/* import() */[__webpack_require__.e(8816), __webpack_require__.e(4313)]).then(__webpack_require__.bind(__webpack_require__, 14313))]);
    const context = (0,campaign_context/* createContext */.q)({
        settings,
        log: terminal,
        signal: (0,cancellation/* cancellation */.W)(),
        showProgress: terminal.showProgress.bind(terminal),
        ci: detectCi(process.env),
    });
    return performCommand({ context, terminal, operands: command.args, rest, flags });
}
function createProgram(act) {
    const { version } = JSON.parse((0,external_node_fs_.readFileSync)((0,external_node_path_.join)((0,files/* packageRoot */.Zl)(), 'package.json'), 'utf8'));
    const program = new esm/* Command */.uB('leveret')
        .description('Continuous fuzzing for C, C++, Rust and Go.')
        .version(version)
        .exitOverride()
        .showHelpAfterError('See --help.');
    program.addHelpText('after', '\nExit status: 0 nothing was found, 1 something was, 2 Leveret could not do its job.');
    for (const definition of COMMANDS) {
        const command = program.command(definition.usage).description(definition.about);
        for (const [flag, about] of Object.entries(definition.flags ?? {}))
            command.option(flag, about);
        for (const flag of definition.options.flatMap(flagsFor))
            command.addOption(flag);
        command.option('--json', 'Print one JSON document on standard output.').action(() => act(definition, command));
        if (definition.rest)
            command.addHelpText('after', `\nAfter --: ${definition.rest}`);
    }
    return program;
}
async function main(argv) {
    (0,cancellation/* outliveReaders */.B)();
    const dashes = argv.includes('--') ? argv.indexOf('--') : argv.length;
    const [own, rest] = [argv.slice(0, dashes), argv.slice(dashes + 1)];
    const terminal = new Terminal(own.includes('--json'));
    let status = 0;
    try {
        await createProgram(async (definition, command) => {
            status = await perform(definition, command, rest, terminal);
        }).parseAsync(spellSwitches(own), { from: 'user' });
        return status;
    }
    catch (error) {
        if (error instanceof esm/* CommanderError */.b7 && error.exitCode === 0)
            return 0;
        if (error instanceof errors/* LeveretError */.o9)
            terminal.quote(error.detail);
        if (!(error instanceof esm/* CommanderError */.b7))
            terminal.info(`error: ${(0,errors/* describeError */.Uc)(error)}`);
        terminal.result((0,summary/* errorSummary */.N5)((0,errors/* describeError */.Uc)(error).replace(/^error: /, '')), '');
        return summary/* EXIT_STATUS */.uc.error;
    }
}


/***/ })

};
;
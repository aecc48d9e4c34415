"use strict";
exports.id = 543;
exports.ids = [543];
exports.modules = {

/***/ 543:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   readDockerfile: () => (/* binding */ readDockerfile)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var dockerfile_ast__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(78390);
/* harmony import */ var _host_text_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(19066);
/* harmony import */ var _run_line_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(50151);
/* harmony import */ var _shell_words_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(38355);
/* harmony import */ var _steps_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(39338);
// From a Dockerfile's text to what it asks for. Nothing here touches a file.






const HEREDOC = /^<<(-?)(["']?)(\w+)\2$/;
/** The arguments on one line, without the flags that are Docker's own. */
function argumentsOf(instruction) {
    const listed = instruction instanceof dockerfile_ast__WEBPACK_IMPORTED_MODULE_1__.JSONInstruction && instruction.getClosingBracket() !== null;
    const text = (instruction.getArgumentsContent() ?? '').replace(/^(\s*--\S+)+/, '').trim();
    if (!listed && !/^\[\s*".*"\s*\]$/s.test(text))
        return text;
    try {
        const words = JSON.parse(text).map(String);
        if (instruction.getKeyword() !== 'RUN')
            return words.map((word) => JSON.stringify(word)).join(' ');
        return /sh$/.test(words[0] ?? '') && words[1] === '-c' ? (words[2] ?? '') : words.map(_host_text_js__WEBPACK_IMPORTED_MODULE_2__/* .shellQuote */ .ZL).join(' ');
    }
    catch {
        return text;
    }
}
function assignments(instruction, variables) {
    const properties = instruction instanceof dockerfile_ast__WEBPACK_IMPORTED_MODULE_1__.PropertyInstruction ? instruction.getProperties() : [];
    return properties.map((property) => {
        const value = property.getUnescapedValue();
        return [property.getName(), value === null ? undefined : (0,_shell_words_js__WEBPACK_IMPORTED_MODULE_4__/* .expand */ .fT)(value.trim(), variables)];
    });
}
class ImageReader {
    lines;
    inherited;
    globalArguments;
    image = { base: '', steps: [], environment: {}, workdir: '/src', packages: [], skipped: [] };
    buildArguments = {};
    constructor(lines, inherited, globalArguments) {
        this.lines = lines;
        this.inherited = inherited;
        this.globalArguments = globalArguments;
    }
    get variables() {
        return { ...this.inherited, ..._steps_js__WEBPACK_IMPORTED_MODULE_5__/* .IMAGE_FOLDERS */ .c, ...this.buildArguments, ...this.image.environment };
    }
    take(instruction) {
        const { image, variables } = this;
        const [keyword, text] = [instruction.getKeyword(), argumentsOf(instruction)];
        if (keyword === 'ENV') {
            for (const [name, value] of assignments(instruction, variables))
                image.environment[name] = value ?? '';
        }
        else if (keyword === 'ARG') {
            for (const [name, value = this.globalArguments[name]] of assignments(instruction, variables))
                this.buildArguments[name] = value ?? '';
        }
        else if (keyword === 'WORKDIR') {
            image.workdir = (0,node_path__WEBPACK_IMPORTED_MODULE_0__.resolve)(image.workdir, (0,_shell_words_js__WEBPACK_IMPORTED_MODULE_4__/* .expand */ .fT)(text, variables));
            if ((0,_steps_js__WEBPACK_IMPORTED_MODULE_5__/* .isPrivatePath */ .P)(image.workdir))
                image.steps.push({ kind: 'folder', text: `WORKDIR ${text}`, destination: image.workdir });
        }
        else if (keyword === 'RUN') {
            const [first = ''] = (0,_shell_words_js__WEBPACK_IMPORTED_MODULE_4__/* .splitWords */ .yM)(text);
            (0,_run_line_js__WEBPACK_IMPORTED_MODULE_3__/* .takeRunLine */ .Hj)(image, HEREDOC.test(first) ? this.heredoc(instruction, first).replaceAll('\\\n', '') : text, variables);
        }
        else if (keyword === 'COPY' || keyword === 'ADD') {
            this.takeCopy(instruction, text);
        }
    }
    heredoc(instruction, opener) {
        const [, dash, , name] = HEREDOC.exec(opener) ?? [];
        const rest = this.lines
            .slice(instruction.getInstructionRange().start.line + 1)
            .map((line) => (dash ? line.replace(/^\t+/, '') : line));
        return `${rest.slice(0, rest.indexOf(name ?? '')).join('\n')}\n`;
    }
    takeCopy(instruction, written) {
        const { image, variables } = this;
        const stage = /--from=\S+/.exec(instruction.getTextContent())?.[0] ?? '';
        const text = `${instruction.getKeyword()} ${stage} ${written.split('\n')[0] ?? ''}`.replace(/\s+/g, ' ');
        const words = (0,_shell_words_js__WEBPACK_IMPORTED_MODULE_4__/* .splitWords */ .yM)(written.split('\n')[0] ?? '');
        const sources = words.map((word) => (0,_shell_words_js__WEBPACK_IMPORTED_MODULE_4__/* .expand */ .fT)(word, variables));
        const destination = (0,_run_line_js__WEBPACK_IMPORTED_MODULE_3__/* .inImage */ .L_)(image.workdir, sources.pop() ?? '');
        const [first = ''] = words;
        const fromElsewhere = stage !== '' || sources.some((source) => /^(\w+:\/\/|git@)/.test(source));
        if (fromElsewhere || sources.length === 0 || !(0,_steps_js__WEBPACK_IMPORTED_MODULE_5__/* .isPrivatePath */ .P)(destination)) {
            image.skipped.push(text);
        }
        else if (HEREDOC.test(first)) {
            const content = this.heredoc(instruction, first);
            const name = /\/\.?$/.test(destination) ? first.replace(/\W/g, '') : '';
            image.steps.push({
                kind: 'file',
                text,
                destination: (0,node_path__WEBPACK_IMPORTED_MODULE_0__.resolve)(destination, name),
                content: /["']/.test(first) ? content : (0,_shell_words_js__WEBPACK_IMPORTED_MODULE_4__/* .expand */ .fT)(`"${content.replaceAll('"', '\\"')}"`, variables),
            });
        }
        else {
            image.steps.push({ kind: 'copy', text, sources, destination, unpacks: instruction.getKeyword() === 'ADD' });
        }
    }
}
/** The last stage, with the stages that it is built on. `inherited` stands in for the base image's variables. */
function readDockerfile(text, inherited = {}) {
    const globalArguments = {};
    const stages = [];
    for (const instruction of dockerfile_ast__WEBPACK_IMPORTED_MODULE_1__.DockerfileParser.parse(text).getInstructions()) {
        const stage = stages.at(-1);
        if (instruction.getKeyword() === 'FROM') {
            const [base = '', , name] = (0,_shell_words_js__WEBPACK_IMPORTED_MODULE_4__/* .splitWords */ .yM)(argumentsOf(instruction)).map((word) => (0,_shell_words_js__WEBPACK_IMPORTED_MODULE_4__/* .expand */ .fT)(word, globalArguments));
            const parent = stages.find((earlier) => earlier.name === base.toLowerCase());
            stages.push({
                name: name?.toLowerCase(),
                base: parent?.base ?? base,
                instructions: [...(parent?.instructions ?? [])],
            });
        }
        else if (stage) {
            stage.instructions.push(instruction);
        }
        else {
            for (const [name, value] of assignments(instruction, globalArguments))
                globalArguments[name] = value ?? '';
        }
    }
    const reader = new ImageReader(text.split('\n'), inherited, globalArguments);
    for (const instruction of stages.at(-1)?.instructions ?? [])
        reader.take(instruction);
    return { ...reader.image, base: stages.at(-1)?.base ?? '' };
}


/***/ })

};
;
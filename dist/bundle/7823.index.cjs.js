"use strict";
exports.id = 7823;
exports.ids = [7823];
exports.modules = {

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

/***/ 97823:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   SourceBuilder: () => (/* binding */ SourceBuilder)
/* harmony export */ });
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(51455);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var _host_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(28758);
/* harmony import */ var _builder_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(49689);
/* harmony import */ var _companions_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(13379);
/* harmony import */ var _flavour_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(81151);
/* harmony import */ var _toolchain_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(73245);
/* harmony import */ var _sources_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(31392);








class SourceBuilder {
    compiler;
    sources;
    output;
    context;
    buildMs = 0;
    constructor(compiler, sources, output, context) {
        this.compiler = compiler;
        this.sources = sources;
        this.output = output;
        this.context = context;
    }
    static async create(sources, output, context) {
        return new SourceBuilder(await (0,_builder_js__WEBPACK_IMPORTED_MODULE_3__/* .compilerFor */ .F)(context), sources, (0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(output), context);
    }
    async buildAll() {
        const { values } = this.context.settings;
        if (this.sources.files.some((file) => (0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(file) === this.output))
            throw new _host_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .LeveretError */ .o9(`-o ${this.output} would overwrite a source file. Choose another name.`);
        const flavours = [...(0,_flavour_js__WEBPACK_IMPORTED_MODULE_5__/* .sanitizerFlavours */ .ME)(values.sanitizers), ...(values['fast-build'] === 'never' ? [] : [_flavour_js__WEBPACK_IMPORTED_MODULE_5__/* .FAST */ .Zx])];
        this.context.log.info(`Building with ${this.compiler.description}: ${flavours.map(({ name }) => name).join(', ')}`);
        await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_0__.rm)((0,_companions_js__WEBPACK_IMPORTED_MODULE_4__/* .companionFolder */ .j9)(this.output), { recursive: true, force: true });
        const start = performance.now();
        const outcomes = await Promise.allSettled(flavours.map((flavour, index) => this.compile(flavour, index === 0)));
        this.buildMs = performance.now() - start;
        const builds = outcomes.flatMap((outcome, index) => {
            if (outcome.status === 'fulfilled')
                return [outcome.value];
            if (flavours[index] !== _flavour_js__WEBPACK_IMPORTED_MODULE_5__/* .FAST */ .Zx)
                throw outcome.reason;
            this.context.log.warn('The search will be slower, because the sources do not build without a sanitizer.');
            return [];
        });
        await (0,_companions_js__WEBPACK_IMPORTED_MODULE_4__/* .recordCompanions */ .$y)(builds, this.sources.files);
        return new Map([[(0,node_path__WEBPACK_IMPORTED_MODULE_1__.basename)(this.output), builds]]);
    }
    async buildFlavour(flavour) {
        return new Map([[(0,node_path__WEBPACK_IMPORTED_MODULE_1__.basename)(this.output), await this.compile(flavour, false)]]);
    }
    affordsAnother() {
        return this.buildMs <= _builder_js__WEBPACK_IMPORTED_MODULE_3__/* .CHEAP_BUILD_MS */ ._;
    }
    async compile(flavour, primary) {
        const toolchain = await (0,_toolchain_js__WEBPACK_IMPORTED_MODULE_6__/* .prepareToolchain */ .fo)(this.compiler, flavour);
        const path = primary ? this.output : (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)((0,_companions_js__WEBPACK_IMPORTED_MODULE_4__/* .companionFolder */ .j9)(this.output), flavour.name);
        await (0,_sources_js__WEBPACK_IMPORTED_MODULE_7__/* .compileSources */ .k)(this.sources, toolchain, path, this.context.signal);
        return (0,_companions_js__WEBPACK_IMPORTED_MODULE_4__/* .describeBuild */ .SY)(toolchain, path);
    }
}


/***/ })

};
;
export const id = 195;
export const ids = [195];
export const modules = {

/***/ 81195:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   withWorkflowBuild: () => (/* binding */ withWorkflowBuild)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var yaml__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(38815);
/* harmony import */ var zod__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(38816);
/* harmony import */ var _campaign_project_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(62952);
/* harmony import */ var _host_files_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(51590);
/* harmony import */ var _recipe_recipe_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(78687);
// A project that is fuzzed by the action may have its build command nowhere but in its workflow.







const Step = zod__WEBPACK_IMPORTED_MODULE_6__/* .object */ .Ikc({
    uses: zod__WEBPACK_IMPORTED_MODULE_6__/* .string */ .YjP().regex(/leveret/i),
    with: zod__WEBPACK_IMPORTED_MODULE_6__/* .object */ .Ikc({ build: zod__WEBPACK_IMPORTED_MODULE_6__/* .string */ .YjP(), 'working-directory': zod__WEBPACK_IMPORTED_MODULE_6__/* .string */ .YjP().default('.') }),
});
const Workflow = zod__WEBPACK_IMPORTED_MODULE_6__/* .object */ .Ikc({ jobs: zod__WEBPACK_IMPORTED_MODULE_6__/* .record */ .g1P(zod__WEBPACK_IMPORTED_MODULE_6__/* .string */ .YjP(), zod__WEBPACK_IMPORTED_MODULE_6__/* .object */ .Ikc({ steps: zod__WEBPACK_IMPORTED_MODULE_6__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_6__/* .unknown */ .L5J()).default([]) })) });
/** From the checkout's own workflows, for the project at `root`. One that needs the runner's expressions is of no use. */
async function buildOfWorkflow(checkout, root) {
    const files = ['.github', '.gitea', '.forgejo']
        .map((host) => (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(host, 'workflows'))
        .filter((folder) => (0,_host_files_js__WEBPACK_IMPORTED_MODULE_4__/* .isFolder */ .lQ)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(checkout, folder)))
        .flatMap((folder) => (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readdirSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(checkout, folder)).map((name) => (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, name)))
        .filter((file) => /\.ya?ml$/.test(file));
    for (const file of files.sort()) {
        const parsed = await (0,_recipe_recipe_js__WEBPACK_IMPORTED_MODULE_5__/* .readText */ .yR)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(checkout, file))
            .then((text) => (0,yaml__WEBPACK_IMPORTED_MODULE_2__/* .parseDocument */ .Tp)(text).toJS())
            .catch(() => undefined);
        const steps = Object.values(Workflow.safeParse(parsed).data?.jobs ?? {}).flatMap((job) => job.steps);
        const inputs = steps
            .flatMap((step) => Step.safeParse(step).data?.with ?? [])
            .find((given) => (0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(checkout, given['working-directory']) === root && !given.build.includes('${{'));
        if (inputs)
            return { build: inputs.build, file };
    }
    return undefined;
}
async function withWorkflowBuild(context, checkout) {
    const { settings, log } = context;
    const found = (0,_campaign_project_js__WEBPACK_IMPORTED_MODULE_3__/* .buildCommand */ .Oe)(settings) === undefined ? await buildOfWorkflow(checkout, settings.root) : undefined;
    if (!found)
        return context;
    log.info(`Taking the build command from ${found.file}`);
    const { build } = found;
    return {
        ...context,
        settings: { ...settings, given: { ...settings.given, build }, values: { ...settings.values, build } },
    };
}


/***/ })

};

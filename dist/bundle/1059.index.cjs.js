"use strict";
exports.id = 1059;
exports.ids = [1059];
exports.modules = {

/***/ 21059:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   providerChain: () => (/* binding */ providerChain),
/* harmony export */   readProfile: () => (/* binding */ readProfile)
/* harmony export */ });
/* harmony import */ var node_stream__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(57075);
/* harmony import */ var _aws_sdk_credential_provider_node__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(5861);
/* harmony import */ var _smithy_core_config__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(47291);
/* harmony import */ var _host_http_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(89376);
// The AWS SDK's own sources of credentials. They read the environment of the process for themselves.




/** The SDK's own handler ignores proxies. This one serves STS and SSO; the metadata services are asked directly. */
async function handle({ method, protocol, hostname, port, path, query, headers, body }) {
    const url = new URL(`${protocol}//${hostname}${port ? `:${String(port)}` : ''}${path}`);
    url.search = new URLSearchParams(query).toString();
    const reply = await (0,_host_http_js__WEBPACK_IMPORTED_MODULE_1__/* .patientFetch */ .Ue)({ rateLimitMs: 1000 })(url, { method, headers, body: body ?? null });
    const stream = node_stream__WEBPACK_IMPORTED_MODULE_0__.Readable.from([Buffer.from(await reply.arrayBuffer())]);
    return { response: { statusCode: reply.status, headers: Object.fromEntries(reply.headers), body: stream } };
}
async function readProfile(name) {
    return (await (0,_smithy_core_config__WEBPACK_IMPORTED_MODULE_2__.parseKnownFiles)({ ignoreCache: true }))[name];
}
/** Profiles, a web identity, a container's role and an instance's role, in that order. */
function providerChain(region) {
    // The warning is about later versions of the SDK, and ours is bundled.
    process.env.AWS_SDK_JS_NODE_VERSION_SUPPORT_WARNING_DISABLED ??= 'true';
    return (0,_aws_sdk_credential_provider_node__WEBPACK_IMPORTED_MODULE_3__/* .defaultProvider */ .v6)({ ignoreCache: true, clientConfig: { region, requestHandler: { handle } } });
}


/***/ })

};
;
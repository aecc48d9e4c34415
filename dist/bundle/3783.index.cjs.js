"use strict";
exports.id = 3783;
exports.ids = [3783];
exports.modules = {

/***/ 93783:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   parseConfig: () => (/* binding */ parseConfig)
/* harmony export */ });
/* harmony import */ var node_buffer__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4573);
/* harmony import */ var yaml__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(38815);
/* harmony import */ var _host_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(28758);
/* harmony import */ var _host_text_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(19066);
/* harmony import */ var _options_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(34463);
/* harmony import */ var _values_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(69699);






/** Other words for a key that people reach for. */
const SYNONYMS = {
    dictionary: 'dict',
    arguments: 'args',
    environment: 'env',
    sanitizer: 'sanitizers',
};
class ConfigReader {
    name;
    root;
    lines = new yaml__WEBPACK_IMPORTED_MODULE_1__/* .LineCounter */ .HN();
    document;
    isUnicode;
    constructor(name, bytes, root) {
        this.name = name;
        this.root = root;
        this.isUnicode = (0,node_buffer__WEBPACK_IMPORTED_MODULE_0__.isUtf8)((0,_host_text_js__WEBPACK_IMPORTED_MODULE_3__/* .toUtf8 */ .Pq)(bytes));
        // Text copied from a web page has no-break spaces.
        const text = (0,_host_text_js__WEBPACK_IMPORTED_MODULE_3__/* .decodeText */ .g7)(bytes).replaceAll('\u00a0', ' ');
        // Every scalar stays text, so that an id like 123e45 is not taken for a number.
        this.document = (0,yaml__WEBPACK_IMPORTED_MODULE_1__/* .parseDocument */ .Tp)(text, { lineCounter: this.lines, schema: 'failsafe', prettyErrors: false });
        const [error] = this.document.errors;
        if (error)
            this.fail(error.pos[0], `this is not valid YAML: ${error.message}.`);
    }
    read() {
        const config = { values: {}, targets: new Map(), ignore: [] };
        const known = [...(0,_options_js__WEBPACK_IMPORTED_MODULE_4__/* .optionsFor */ .A5)('file'), 'ignore'];
        for (const [key, node] of this.entries(this.document.contents, 'the file', known)) {
            if (key === 'ignore') {
                config.ignore = this.readIgnoreRules(node);
            }
            else if (key === 'targets' && (0,yaml__WEBPACK_IMPORTED_MODULE_1__/* .isMap */ .jh)(node)) {
                for (const [target, settings] of this.entries(node, key))
                    config.targets.set(target, this.readTarget(target, settings));
            }
            else {
                this.assign(config.values, key, node);
            }
        }
        return config;
    }
    fail(where, message) {
        const offset = typeof where === 'number' ? where : (0,yaml__WEBPACK_IMPORTED_MODULE_1__/* .isNode */ .Ll)(where) ? (where.range?.[0] ?? 0) : 0;
        throw new _host_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .LeveretError */ .o9(`${this.name}, line ${String(Math.max(1, this.lines.linePos(offset).line))}: ${message}`);
    }
    resolve(node) {
        return (0,yaml__WEBPACK_IMPORTED_MODULE_1__/* .isAlias */ .Vj)(node) ? node.resolve(this.document) : node;
    }
    isEmpty(node) {
        return !node || ((0,yaml__WEBPACK_IMPORTED_MODULE_1__/* .isScalar */ .jn)(node) && node.type === 'PLAIN' && /^(|~|null)$/.test(String(node.value)));
    }
    /** With `known`, keys are matched whatever their case and whether they use - or _. */
    entries(node, what, known) {
        if (this.isEmpty(node))
            return [];
        if (!(0,yaml__WEBPACK_IMPORTED_MODULE_1__/* .isMap */ .jh)(node))
            this.fail(node, `${what} must hold lines of the form "key: value".`);
        const seen = new Set();
        return node.items.map(({ key, value }) => {
            const written = this.text(key, 'a key');
            const plain = written.trim().toLowerCase().replaceAll('_', '-');
            const name = known ? (Object.hasOwn(SYNONYMS, plain) ? (SYNONYMS[plain] ?? plain) : plain) : written;
            if (known && !known.includes(name))
                this.fail(key, `"${written}" is not a key of ${what}. ${(0,_values_js__WEBPACK_IMPORTED_MODULE_5__/* .suggest */ .ZA)(plain, known)}`);
            if (seen.has(name))
                this.fail(key, `"${name}" is set twice. Remove one.`);
            seen.add(name);
            return [name, this.resolve(value)];
        });
    }
    text(node, what) {
        const resolved = this.resolve(node);
        if (!(0,yaml__WEBPACK_IMPORTED_MODULE_1__/* .isScalar */ .jn)(resolved))
            this.fail(node, `${what} must be a plain value. If it has a colon or a brace in it, put it in quotes.`);
        const text = String(resolved.value);
        // Western text has accents one at a time. A run of them is another code page, and which cannot be told.
        if (!this.isUnicode && /\P{ASCII}{2}/u.test(text))
            this.fail(node, `${what} has letters in an unknown encoding. Save the file as UTF-8.`);
        return text;
    }
    assign(values, key, node) {
        if (this.isEmpty(node))
            return;
        const { kind } = { ..._options_js__WEBPACK_IMPORTED_MODULE_4__/* .OPTIONS */ .lw, ..._options_js__WEBPACK_IMPORTED_MODULE_4__/* .TARGET_KEYS */ .X5 }[key] ?? {};
        try {
            Object.assign(values, {
                [key]: kind?.parse(((0,yaml__WEBPACK_IMPORTED_MODULE_1__/* .isSeq */ .oP)(node) ? node.items : [node]).map((item) => this.text(item, key)), this.root),
            });
        }
        catch (error) {
            if (error instanceof _values_js__WEBPACK_IMPORTED_MODULE_5__/* .ValueError */ .Qp)
                this.fail(node, `${key}: ${error.message}`);
            throw error;
        }
    }
    readTarget(target, node) {
        const values = {};
        for (const [key, value] of this.entries(node, `the target ${target}`, [
            ...(0,_options_js__WEBPACK_IMPORTED_MODULE_4__/* .optionsFor */ .A5)('target'),
            ...Object.keys(_options_js__WEBPACK_IMPORTED_MODULE_4__/* .TARGET_KEYS */ .X5),
            'env',
        ])) {
            if (key === 'env') {
                values.env = Object.fromEntries(this.entries(value, key).map(([name, text]) => [name, text ? this.text(text, name) : '']));
            }
            else {
                this.assign(values, key, value);
            }
        }
        return values;
    }
    readIgnoreRules(node) {
        if (this.isEmpty(node))
            return [];
        if (!(0,yaml__WEBPACK_IMPORTED_MODULE_1__/* .isSeq */ .oP)(node))
            this.fail(node, 'ignore must be a list, with "- id:" or "- function:" starting each entry.');
        return node.items.map((item) => {
            const entries = this.entries(this.resolve(item), 'an ignore entry', ['id', 'function', 'reason']);
            const rule = Object.fromEntries(entries.map(([key, value]) => [key, this.text(value, key).trim()]));
            if (!rule.id && !rule.function)
                this.fail(item, 'an ignore entry needs an id or a function.');
            if (!rule.reason)
                this.fail(item, 'an ignore entry needs a reason, for whoever reads it next.');
            return { ...rule, reason: rule.reason };
        });
    }
}
function parseConfig(name, bytes, root) {
    return new ConfigReader(name, bytes, root).read();
}


/***/ })

};
;
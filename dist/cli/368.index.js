export const id = 368;
export const ids = [368];
export const modules = {

/***/ 5368:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   readDocument: () => (/* binding */ readDocument),
/* harmony export */   tidy: () => (/* binding */ tidy)
/* harmony export */ });
/* harmony import */ var yaml__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8815);
/* harmony import */ var zod__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(2311);
/* harmony import */ var _shared_encoding_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(4156);
/* harmony import */ var _shared_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(8382);
/* harmony import */ var _shared_limits_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(7193);
/* harmony import */ var _shared_lists_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(192);
/* harmony import */ var _shared_text_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(4646);
// Reads a YAML or JSON file that a person wrote, and points at the line when something is wrong.







const loosely = (name) => name.toLowerCase().replace(/[-_ ]/g, '');
const required = (schema) => schema instanceof zod__WEBPACK_IMPORTED_MODULE_4__/* .ZodOptional */ .IiU ? schema.unwrap() : schema;
function keysOf(schema) {
    if (schema instanceof zod__WEBPACK_IMPORTED_MODULE_4__/* .ZodObject */ .bvH)
        return Object.keys(schema.shape);
    return schema instanceof zod__WEBPACK_IMPORTED_MODULE_4__/* .ZodRecord */ .b8S && schema.keyType instanceof zod__WEBPACK_IMPORTED_MODULE_4__/* .ZodEnum */ .Vb4 ? schema.keyType.options.map(String) : [];
}
function childOf(schema, key) {
    if (schema instanceof zod__WEBPACK_IMPORTED_MODULE_4__/* .ZodObject */ .bvH && Object.hasOwn(schema.shape, key))
        return required(schema.shape[String(key)]);
    if (schema instanceof zod__WEBPACK_IMPORTED_MODULE_4__/* .ZodArray */ .naA)
        return schema.element;
    return schema instanceof zod__WEBPACK_IMPORTED_MODULE_4__/* .ZodRecord */ .b8S ? schema.valueType : zod__WEBPACK_IMPORTED_MODULE_4__/* .unknown */ .L5J();
}
/** Accepts what can mean only one thing: other letter case, one item for a list, an empty key, a number for a text. */
function tidy(value, schema) {
    const spelled = (name, known) => known.find((option) => loosely(option) === loosely(name)) ?? name;
    if (schema instanceof zod__WEBPACK_IMPORTED_MODULE_4__/* .ZodArray */ .naA)
        return (Array.isArray(value) ? value : [value]).map((item) => tidy(item, childOf(schema, 0)));
    if (schema instanceof zod__WEBPACK_IMPORTED_MODULE_4__/* .ZodEnum */ .Vb4 && typeof value === 'string')
        return spelled(value, schema.options.map(String));
    if (schema instanceof zod__WEBPACK_IMPORTED_MODULE_4__/* .ZodString */ .NDH && typeof value === 'number')
        return String(value);
    if (schema instanceof zod__WEBPACK_IMPORTED_MODULE_4__/* .ZodNumber */ .rSt && /^#?\d+(?:\.0)?$/.test(String(value)))
        return Number(String(value).replace('#', ''));
    if (schema instanceof zod__WEBPACK_IMPORTED_MODULE_4__/* .ZodBoolean */ .WFD && /^(yes|no|on|off|true|false)$/i.test(String(value)))
        return /^(yes|on|true)$/i.test(String(value));
    if (!(0,_shared_lists_js__WEBPACK_IMPORTED_MODULE_5__/* .isRecord */ .u4)(value) || schema instanceof zod__WEBPACK_IMPORTED_MODULE_4__/* .ZodUnknown */ ._aJ)
        return value;
    const entries = Object.entries(value).filter(([, item]) => item !== null && item !== '');
    return Object.fromEntries(entries.map(([written, item]) => {
        const key = spelled(written, keysOf(schema));
        return [key, tidy(item, childOf(schema, key))];
    }));
}
/** The offset of the deepest part of the path that the document has. */
function offsetOf(document, path) {
    let node = document.contents;
    let offset = 0;
    for (const key of path) {
        const pair = (0,yaml__WEBPACK_IMPORTED_MODULE_0__/* .isMap */ .jh)(node) ? node.items.find((item) => loosely(String(item.key)) === loosely(String(key))) : undefined;
        node = pair ? pair.value : (0,yaml__WEBPACK_IMPORTED_MODULE_0__/* .isSeq */ .oP)(node) ? node.items[Number(key)] : undefined;
        offset = (pair?.key ?? node)?.range?.[0] ?? offset;
    }
    return offset;
}
function explain(issue, schema) {
    const name = (path) => path
        .map((key) => (typeof key === 'number' ? `[${key}]` : `.${String(key)}`))
        .join('')
        .slice(1);
    if (issue.code !== 'unrecognized_keys') {
        const subject = issue.path.length ? `"${name(issue.path)}"` : 'the file';
        return {
            path: issue.path,
            message: `${subject} is wrong: ${issue.message.replace(/^Invalid \w+: /, '').replace('received undefined', 'but it is missing')}.`,
        };
    }
    const [key = ''] = issue.keys;
    const known = keysOf(issue.path.reduce(childOf, schema)).filter((option) => option !== '$schema');
    const path = [...issue.path, key];
    return {
        path,
        message: `unknown key "${name(path)}".${(0,_shared_text_js__WEBPACK_IMPORTED_MODULE_6__/* .suggestion */ .h)(key, known) || ` Known keys: ${known.join(', ')}.`}`,
    };
}
/** Text pasted from a page or a chat brings a code fence, and no-break spaces where YAML needs real ones. */
const asTyped = (text) => (0,_shared_text_js__WEBPACK_IMPORTED_MODULE_6__/* .toLineFeeds */ .Zt)(text)
    .replace(/^\s*```\w*(\n.*\n)```\s*$/s, '$1')
    .replace(/^[ \u00a0]+|[:-]\u00a0/gm, (spacing) => spacing.replaceAll('\u00a0', ' '));
function readDocument(text, file, schema) {
    (0,_shared_encoding_js__WEBPACK_IMPORTED_MODULE_1__/* .checkSize */ .C1)(text.length, file, _shared_limits_js__WEBPACK_IMPORTED_MODULE_3__/* .LIMITS */ .b.documentBytes);
    const lineCounter = new yaml__WEBPACK_IMPORTED_MODULE_0__/* .LineCounter */ .HN();
    const fail = (offset, message) => {
        const { line } = lineCounter.linePos(offset);
        throw new _shared_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .InputError */ .dz(`${file}, line ${line}: ${message}`, { file, line });
    };
    const document = (0,yaml__WEBPACK_IMPORTED_MODULE_0__/* .parseDocument */ .Tp)(asTyped(text), {
        lineCounter,
        prettyErrors: false,
        merge: true,
        logLevel: 'error',
    });
    const [syntax] = document.errors;
    if (syntax)
        fail(syntax.pos[0], `not valid YAML (${syntax.message}). Indent with spaces, and quote values that hold ": " or start with a symbol.`);
    // A version such as 1.10, or a SHA such as 0123456, must not lose digits by passing through a number.
    (0,yaml__WEBPACK_IMPORTED_MODULE_0__/* .visit */ .YR)(document, (_, node) => {
        if ((0,yaml__WEBPACK_IMPORTED_MODULE_0__/* .isScalar */ .jn)(node) && typeof node.value === 'number' && String(node.value) !== node.source)
            node.value = node.source;
    });
    let data;
    try {
        data = document.toJS({ maxAliasCount: _shared_limits_js__WEBPACK_IMPORTED_MODULE_3__/* .LIMITS */ .b.yamlAliases });
        JSON.stringify(data);
    }
    catch (error) {
        fail(0, `its aliases cannot be expanded (${(0,_shared_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .messageOf */ .bD)(error).split('\n')[0]}). Use at most ${_shared_limits_js__WEBPACK_IMPORTED_MODULE_3__/* .LIMITS */ .b.yamlAliases}, and none inside its own anchor.`);
    }
    const result = schema.safeParse(tidy(data ?? {}, schema));
    if (result.success)
        return result.data;
    const { issues } = result.error;
    const { path, message } = explain(issues.find((issue) => issue.code === 'unrecognized_keys') ?? issues[0], schema);
    return fail(offsetOf(document, path), message);
}


/***/ })

};

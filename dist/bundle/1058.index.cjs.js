"use strict";
exports.id = 1058;
exports.ids = [1058];
exports.modules = {

/***/ 89376:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  Ue: () => (/* binding */ patientFetch)
});

// UNUSED EXPORTS: TRACKER_PATIENCE, rateLimitWait

// EXTERNAL MODULE: external "node:timers/promises"
var promises_ = __webpack_require__(58500);
// EXTERNAL MODULE: external "node:net"
var external_node_net_ = __webpack_require__(77030);
// EXTERNAL MODULE: ./build/js/host/environment.js
var environment = __webpack_require__(21628);
// EXTERNAL MODULE: ./build/js/host/errors.js
var errors = __webpack_require__(28758);
;// CONCATENATED MODULE: ./build/js/host/proxy.js
// Node's own fetch ignores HTTP_PROXY, HTTPS_PROXY and NO_PROXY.



function inSubnet(host, network, bits) {
    const family = (0,external_node_net_.isIP)(network) === 4 ? 'ipv4' : 'ipv6';
    if (!(0,external_node_net_.isIP)(host) || (0,external_node_net_.isIP)(host) !== (0,external_node_net_.isIP)(network) || bits > (family === 'ipv4' ? 32 : 128))
        return false;
    const subnet = new external_node_net_.BlockList();
    subnet.addSubnet(network, bits, family);
    return subnet.check(host, family);
}
/** As in curl and GitHub's runner, a name covers its subdomains. The proxy libraries for Node do not agree. */
function exempts(entry, url) {
    const unbracketed = (name) => name.replace(/^\[|\]$/g, '');
    const host = unbracketed(url.hostname).replace(/\.$/, '');
    const [, network, bits] = /^(.+)\/(\d+)$/.exec(entry) ?? [];
    if (network)
        return inSubnet(host, network, Number(bits));
    const [, name = entry, port] = (0,external_node_net_.isIP)(entry) ? [] : (/^(.+):(\d+)$/.exec(entry) ?? []);
    if (port && port !== (url.port || (url.protocol === 'https:' ? '443' : '80')))
        return false;
    const domain = unbracketed(name).replace(/^\*?\.|\.$/g, '');
    return domain === '*' || host === domain || (!(0,external_node_net_.isIP)(host) && host.endsWith(`.${domain}`));
}
/** The proxy that a request for `url` goes through, if any. */
function proxyFor(url, env) {
    const name = `${url.protocol.replace(':', '')}_proxy`;
    const proxy = (0,environment/* firstSet */.v)(env, name, name.toUpperCase())?.trim();
    const exemptions = ((0,environment/* firstSet */.v)(env, 'no_proxy', 'NO_PROXY') ?? '').toLowerCase().split(/[\s,]+/);
    if (!proxy || exemptions.some((entry) => entry && exempts(entry, url)))
        return undefined;
    const address = proxy.includes('://') ? proxy : `http://${proxy}`;
    // The value may hold a password, so it is not shown.
    if (!/^https?:/i.test(address) || !URL.canParse(address))
        throw new errors/* LeveretError */.o9(`${name.toUpperCase()} is not the address of an HTTP proxy. Write it like http://HOST:PORT, or add ${url.hostname} to NO_PROXY.`);
    return address;
}
const dispatchers = new Map();
async function fetchThrough(proxy, url, init) {
    const undici = (await __webpack_require__.e(/* import() */ 6752).then(__webpack_require__.t.bind(__webpack_require__, 46752, 19))).default;
    // Many proxies open tunnels to port 443 alone, so plain HTTP is forwarded instead.
    const dispatcher = dispatchers.get(proxy) ?? new undici.ProxyAgent({ uri: proxy, proxyTunnel: false });
    dispatchers.set(proxy, dispatcher);
    // A dispatcher fits only the fetch of its own version, which knows nothing of Node's own classes.
    const options = { ...init, headers: [...new Headers(init.headers)], dispatcher };
    const reply = await undici.fetch(url, options);
    const { status, statusText } = reply;
    const body = await reply.arrayBuffer();
    const response = new Response(body.byteLength > 0 ? body : null, { status, statusText, headers: [...reply.headers] });
    return Object.defineProperty(response, 'url', { value: reply.url });
}

;// CONCATENATED MODULE: ./build/js/host/http.js


const ATTEMPTS = 4;
const LONGEST_WAIT_MS = 65_000;
/** GitHub asks for at least a minute, and GitLab counts its limits by the minute. */
const TRACKER_PATIENCE = { timeoutMs: 30_000, firstRetryMs: 500, rateLimitMs: 60_000 };
/** How long a rate limit asks us to wait, if this is one. */
function rateLimitWait({ status, headers, text }, unnamedMs, now) {
    if (status !== 403 && status !== 429 && status !== 503)
        return undefined;
    const header = (name) => headers.get(`x-ratelimit-${name}`) ?? headers.get(`ratelimit-${name}`);
    const [after, reset] = [headers.get('retry-after'), header('remaining') === '0' ? header('reset') : null];
    const named = [
        after ? (/^\d+$/.test(after) ? Number(after) * 1000 : Date.parse(after) - now) : NaN,
        reset ? Number(reset) * 1000 - now + 1000 : NaN,
    ].find((wait) => !Number.isNaN(wait));
    // Only its words tell GitHub's secondary limit from a missing permission.
    return named ?? (status === 429 || (status === 403 && /secondary rate limit/i.test(text)) ? unnamedMs : undefined);
}
/**
 * `fetch` that goes through the environment's proxy, waits out rate limits and repeats what is safe to repeat.
 * A POST that may have arrived is never sent again: that is how duplicate issues get filed. The body is read
 * here, so a cut reply is a failure too.
 */
function patientFetch(patience = {}) {
    const { timeoutMs, firstRetryMs, rateLimitMs } = { ...TRACKER_PATIENCE, ...patience };
    return async (address, init = {}) => {
        const url = new URL(address instanceof Request ? address.url : address);
        const proxy = proxyFor(url, process.env);
        const repeatable = init.method?.toUpperCase() !== 'POST';
        for (let attempt = 1;; attempt++) {
            const backoff = 2 ** (attempt - 1);
            let wait = firstRetryMs * backoff;
            try {
                const options = { ...init, signal: AbortSignal.timeout(timeoutMs) };
                const response = await (proxy ? fetchThrough(proxy, url, options) : fetch(url, options));
                const body = await response.clone().arrayBuffer();
                const { ok, status, headers } = response;
                const text = ok ? '' : Buffer.from(body).toString();
                const asked = rateLimitWait({ status, headers, text }, rateLimitMs * backoff, Date.now());
                const again = asked === undefined ? status >= 500 && repeatable : asked <= LONGEST_WAIT_MS;
                if (!again || attempt === ATTEMPTS)
                    return response;
                wait = Math.max(wait, asked ?? 0);
            }
            catch (error) {
                const timedOut = error instanceof Error && error.name === 'TimeoutError';
                if (!repeatable || attempt >= (timedOut ? 2 : ATTEMPTS))
                    throw proxy ? blameProxy(error, proxy) : error;
            }
            await (0,promises_.setTimeout)(wait);
        }
    };
}
function blameProxy(error, proxy) {
    let cause = error;
    while (cause instanceof Error && cause.cause instanceof Error)
        cause = cause.cause;
    return new Error(`the request through the proxy ${new URL(proxy).host} failed`, { cause });
}


/***/ }),

/***/ 21058:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  $: () => (/* binding */ openObjectStore),
  C: () => (/* binding */ openStore)
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: external "node:url"
var external_node_url_ = __webpack_require__(73136);
// EXTERNAL MODULE: ./build/js/host/errors.js
var errors = __webpack_require__(28758);
// EXTERNAL MODULE: ./build/js/host/files.js
var files = __webpack_require__(51590);
// EXTERNAL MODULE: ./build/js/stores/snapshot.js + 1 modules
var stores_snapshot = __webpack_require__(22465);
;// CONCATENATED MODULE: ./build/js/stores/blob-store.js



const SUFFIX = '.tar.gz';
/** A target's name as one part of a key, whatever is in it. */
const encodeName = (name) => encodeURIComponent(name).replace(/^\.|[!'()*]/g, (char) => `%${char.charCodeAt(0).toString(16)}`);
const folderOf = (target) => `corpora/${encodeName(target)}/`;
const newKey = (prefix) => `${prefix}${new Date().toISOString().replace(/\W/g, '')}-${(0,files/* uniqueSuffix */.v_)()}${SUFFIX}`;
/**
 * Every save is a new file, and a restore merges all that there are. A writer removes only the files that it
 * has read, after its own is verified. So writers need no lock, and none can undo another's work.
 */
class BlobStore {
    blobs;
    confidential;
    log;
    shared = true;
    description;
    restored = new Set();
    refused = new Set();
    written = new Set();
    constructor(blobs, confidential, log) {
        this.blobs = blobs;
        this.confidential = confidential;
        this.log = log;
        this.description = blobs.description;
    }
    async targets() {
        return [...new Set((await this.archives('corpora/')).map((key) => decodeURIComponent(key.split('/')[1] ?? '')))];
    }
    async restore(target) {
        const snapshots = [];
        const read = [];
        // A file that vanishes has been replaced by one that the listing did not have yet.
        for (let vanished = true, round = 0; vanished && round < 5; round++) {
            vanished = false;
            for (const key of await this.archives(folderOf(target))) {
                if (read.includes(key) || [this.restored, this.refused, this.written].some((keys) => keys.has(key)))
                    continue;
                const archive = await this.blobs.get(key);
                vanished ||= !archive;
                try {
                    if (archive)
                        snapshots.push(await (0,stores_snapshot/* decodeSnapshot */.pH)(target, archive));
                    if (archive)
                        read.push(key);
                }
                catch (error) {
                    this.refused.add(key);
                    this.log.warn(`${key} in ${this.description} is refused and left as it is: ${(0,errors/* asClause */.eI)(error)}.`);
                }
            }
        }
        // Only now, since a file counts as restored only if its inputs reach the caller.
        for (const key of read)
            this.restored.add(key);
        return snapshots.length > 0 ? (0,stores_snapshot/* mergeSnapshots */.um)(snapshots) : undefined;
    }
    async save(target, snapshot, replaces) {
        const superseded = [...this.written, ...(replaces ? this.restored : [])].filter((key) => key.startsWith(folderOf(target)));
        this.written.add(await this.putVerified(folderOf(target), await (0,stores_snapshot/* encodeSnapshot */.hX)(target, snapshot)));
        for (const key of superseded) {
            // One that stays is merged again by the next run, which costs only time.
            await this.blobs.remove(key).catch(() => undefined);
            this.written.delete(key);
            this.restored.delete(key);
        }
    }
    checkpoint(target, snapshot) {
        return this.save(target, snapshot, false);
    }
    async offer(name, bundle) {
        await this.putVerified(`shards/${name}-`, bundle);
    }
    async collect() {
        const bundles = new Map();
        for (const key of await this.archives('shards/')) {
            const bundle = await this.blobs.get(key);
            if (bundle)
                bundles.set(key, bundle);
        }
        return bundles;
    }
    async discard(keys) {
        for (const key of keys)
            await this.blobs.remove(key);
    }
    async archives(prefix) {
        return (await this.blobs.list(prefix)).filter((key) => key.endsWith(SUFFIX)).sort();
    }
    async putVerified(prefix, archive) {
        for (let attempt = 1;; attempt++) {
            const key = newKey(prefix);
            await this.blobs.put(key, archive);
            // It can be gone already if another writer merged it in that instant, so once more tells which.
            if ((await this.blobs.get(key))?.equals(archive))
                return key;
            await this.blobs.remove(key).catch(() => undefined);
            if (attempt === 2)
                throw new Error('what was written did not read back the same');
        }
    }
}

// EXTERNAL MODULE: external "node:fs/promises"
var promises_ = __webpack_require__(51455);
;// CONCATENATED MODULE: ./build/js/stores/folder.js




function folderBlobs(root) {
    return {
        description: root,
        list: (prefix) => Promise.resolve((0,files/* isFolder */.lQ)((0,external_node_path_.join)(root, prefix)) ? (0,files/* listFiles */.CS)((0,external_node_path_.join)(root, prefix)).map((path) => (0,external_node_path_.relative)(root, path)) : []),
        get: (key) => (0,promises_.readFile)((0,external_node_path_.join)(root, key)).catch((error) => {
            if ((0,errors/* errorCode */.CA)(error) !== 'ENOENT')
                throw error;
            return undefined;
        }),
        put: (key, data) => (0,files/* writeAtomically */.vK)((0,external_node_path_.join)(root, key), data),
        remove: (key) => (0,promises_.rm)((0,external_node_path_.join)(root, key), { force: true }),
    };
}

;// CONCATENATED MODULE: ./build/js/stores/object-store.js
// Where archives of compiled objects live between runs, apart from the corpora.

const FOLDER = 'objects/';
/** One for each job of a matrix. The oldest go, such as those of a checkout that has moved. */
const MOST_ARCHIVES = 8;
function blobObjectStore(blobs) {
    const archives = async () => (await blobs.list(FOLDER)).filter((key) => /^objects\/\w+-\w+-\w+\.tar\.gz$/.test(key)).sort();
    const isNamed = (key, name) => key.endsWith(`-${name}.tar.gz`);
    return {
        async fetch(name) {
            const newest = (await archives()).findLast((key) => isNamed(key, name));
            return newest === undefined ? undefined : blobs.get(newest);
        },
        async save(name, pack) {
            const before = await archives();
            const time = new Date().toISOString().replace(/\W/g, '');
            await blobs.put(`${FOLDER}${time}-${(0,files/* uniqueSuffix */.v_)()}-${name}.tar.gz`, await pack());
            const kept = before.filter((key) => !isNamed(key, name)).slice(1 - MOST_ARCHIVES);
            for (const key of before.filter((old) => !kept.includes(old)))
                await blobs.remove(key);
        },
    };
}

// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(77598);
// EXTERNAL MODULE: ./node_modules/zod/v4/classic/schemas.js + 17 modules
var schemas = __webpack_require__(38816);
// EXTERNAL MODULE: ./build/js/host/http.js + 1 modules
var http = __webpack_require__(89376);
// EXTERNAL MODULE: ./build/js/host/environment.js
var environment = __webpack_require__(21628);
;// CONCATENATED MODULE: ./build/js/stores/aws-account.js
// Who we are to S3, and where it is, by the conventions of AWS's own tools.


const DEFAULT_REGION = 'us-east-1';
/** With one of these set, having no credentials is a fault, and not a wish to read a public bucket. */
const SOURCES = [
    'AWS_PROFILE',
    'AWS_WEB_IDENTITY_TOKEN_FILE',
    'AWS_CONTAINER_CREDENTIALS_RELATIVE_URI',
    'AWS_CONTAINER_CREDENTIALS_FULL_URI',
];
/** The SDK is loaded only when `env` has no keys. */
async function findAwsAccount(env) {
    const namedRegion = (0,environment/* firstSet */.v)(env, 'AWS_REGION', 'AWS_DEFAULT_REGION');
    const namedEndpoint = (0,environment/* firstSet */.v)(env, 'AWS_ENDPOINT_URL_S3', 'AWS_ENDPOINT_URL');
    const [accessKeyId, secretAccessKey] = [(0,environment/* firstSet */.v)(env, 'AWS_ACCESS_KEY_ID'), (0,environment/* firstSet */.v)(env, 'AWS_SECRET_ACCESS_KEY')];
    if (accessKeyId && secretAccessKey) {
        const keys = { accessKeyId, secretAccessKey, sessionToken: (0,environment/* firstSet */.v)(env, 'AWS_SESSION_TOKEN') };
        return { region: namedRegion ?? DEFAULT_REGION, endpoint: namedEndpoint, credentials: () => Promise.resolve(keys) };
    }
    const { providerChain, readProfile } = await Promise.all(/* import() */[__webpack_require__.e(5861), __webpack_require__.e(1059)]).then(__webpack_require__.bind(__webpack_require__, 21059));
    const namedProfile = (0,environment/* firstSet */.v)(env, 'AWS_PROFILE');
    const profile = await readProfile(namedProfile ?? 'default');
    // The SDK would go on to the machine's own role, which is another identity than the one that was asked for.
    if (namedProfile && namedProfile !== 'default' && !profile)
        throw new Error(`AWS_PROFILE names "${namedProfile}", which is in neither ~/.aws/config nor ~/.aws/credentials`);
    const region = namedRegion ?? profile?.region ?? DEFAULT_REGION;
    const provider = providerChain(region);
    const source = SOURCES.find((name) => env[name]) ?? (profile?.role_arn && 'the default profile');
    const credentials = await provider().then(() => provider, (error) => {
        if (source)
            throw new Error(`no AWS credentials came from ${source}: ${(0,errors/* asClause */.eI)(error)}`);
        return undefined;
    });
    return { region, endpoint: namedEndpoint ?? profile?.endpoint_url, credentials };
}

;// CONCATENATED MODULE: ./build/js/stores/s3.js





const Listing = schemas/* object */.Ikc({
    ListBucketResult: schemas/* object */.Ikc({
        Contents: schemas/* array */.YOg(schemas/* object */.Ikc({ Key: schemas/* string */.YjP() })).default([]),
        IsTruncated: schemas/* string */.YjP().optional(),
        NextContinuationToken: schemas/* string */.YjP().optional(),
    }),
});
/** A named endpoint gets path-style addresses, which every S3-compatible server understands. */
function bucketUrl(bucket, { region, endpoint }) {
    if (endpoint)
        return `${endpoint.replace(/\/+$/, '')}/${bucket}`;
    const host = `s3.${region}.amazonaws.com${region.startsWith('cn-') ? '.cn' : ''}`;
    return bucket.includes('.') ? `https://${host}/${bucket}` : `https://${bucket}.${host}`;
}
const s3_element = (name, xml) => new RegExp(`<${name}>([\\w-]+)<`).exec(xml)?.[1];
const ENTITIES = { amp: '&', lt: '<', gt: '>', quot: '"', apos: "'" };
/** The parser's own decoder leaves &#39; alone, which is how some servers write a quote in a key. */
const decodeEntities = (text) => text.replace(/&(?:#(x[\da-fA-F]{1,5}|\d{1,6})|(amp|lt|gt|quot|apos));/g, (_, code, name) => code ? String.fromCodePoint(Number(`0${code}`)) : (ENTITIES[name] ?? ''));
/** S3 answers a wrong region with 301 or 400, and names the right one in a header or in the body. */
function explainRefusal({ status, headers }, xml, { region, credentials }) {
    const code = s3_element('Code', xml) ?? '';
    const actual = /^[\w-]+$/.exec(headers.get('x-amz-bucket-region') ?? '')?.[0] ?? s3_element('Region', xml);
    const answer = `the bucket answered ${String(status)} ${code}`.trim();
    if (actual && actual !== region)
        return `the bucket is in the region ${actual}, not ${region}; set AWS_REGION=${actual}`;
    if (status === 301 || code === 'IllegalLocationConstraintException')
        return `the bucket is not in the region ${region}; set AWS_REGION to its own`;
    if (code === 'NoSuchBucket')
        return `${answer}; create it, or check its name in store`;
    if (code === 'RequestTimeTooSkewed')
        return `${answer}; set this machine's clock`;
    if (status !== 403)
        return answer;
    return credentials
        ? `${answer}; check AWS_ACCESS_KEY_ID and AWS_SECRET_ACCESS_KEY, or the profile or role, and the bucket's policy`
        : `${answer}, and no AWS credentials were found; set AWS_ACCESS_KEY_ID and AWS_SECRET_ACCESS_KEY, or AWS_PROFILE, or give the job a role`;
}
function s3Blobs(location, env) {
    const [, bucket = '', folder = ''] = /^s3:\/\/([\w.-]+)(?:\/(.*?))?\/*$/i.exec(location) ?? [];
    if (!bucket)
        throw new errors/* LeveretError */.o9(`store: "${location}" is not a bucket. Write s3://BUCKET or s3://BUCKET/PREFIX.`);
    const root = folder ? `${folder}/` : '';
    // AWS asks for a backoff that starts short.
    const send = (0,http/* patientFetch */.Ue)({ timeoutMs: 300_000, rateLimitMs: 1000 });
    let found;
    async function request(method, path, body) {
        const account = (found ??= await findAwsAccount(env));
        const url = bucketUrl(bucket, account) + path;
        const headers = {
            'x-amz-content-sha256': (0,external_node_crypto_.createHash)('sha256')
                .update(body ?? '')
                .digest('hex'),
        };
        const { AwsV4Signer } = await __webpack_require__.e(/* import() */ 2580).then(__webpack_require__.bind(__webpack_require__, 12580));
        const keys = await account.credentials?.();
        // Without credentials, as in a fork's pull request, a public bucket can still be read.
        const signed = keys
            ? await new AwsV4Signer({ ...keys, url, method, headers, region: account.region, service: 's3' }).sign()
            : { url, headers };
        const response = await send(signed.url, { method, headers: signed.headers, body: body ?? null });
        if (response.ok)
            return response;
        const xml = await response.text();
        const lacksKey = response.status === 404 && path.startsWith('/') && s3_element('Code', xml) !== 'NoSuchBucket';
        if (lacksKey && method !== 'PUT')
            return response;
        throw new Error(explainRefusal(response, xml, account));
    }
    const pathOf = (key) => `/${(root + key).split('/').map(encodeURIComponent).join('/')}`;
    return {
        description: location,
        async list(prefix) {
            const { XMLParser } = await __webpack_require__.e(/* import() */ 5824).then(__webpack_require__.bind(__webpack_require__, 75824));
            const xml = new XMLParser({
                parseTagValue: false,
                trimValues: false,
                processEntities: false,
                tagValueProcessor: (_, text) => decodeEntities(text),
                isArray: (name) => name === 'Contents',
            });
            const keys = [];
            let token;
            do {
                const query = `list-type=2&prefix=${encodeURIComponent(root + prefix)}${token ? `&continuation-token=${encodeURIComponent(token)}` : ''}`;
                const listing = Listing.safeParse(xml.parse(await (await request('GET', `?${query}`)).text())).data
                    ?.ListBucketResult;
                if (!listing)
                    throw new Error('the endpoint did not answer with a listing; check AWS_ENDPOINT_URL');
                keys.push(...listing.Contents.map(({ Key }) => Key.slice(root.length)));
                token = listing.IsTruncated?.trim() === 'true' ? listing.NextContinuationToken : undefined;
            } while (token);
            return keys;
        },
        async get(key) {
            const response = await request('GET', pathOf(key));
            return response.ok ? Buffer.from(await response.arrayBuffer()) : undefined;
        },
        async put(key, data) {
            await request('PUT', pathOf(key), data);
        },
        async remove(key) {
            await request('DELETE', pathOf(key));
        },
    };
}

;// CONCATENATED MODULE: ./build/js/stores/open.js









const isBucket = ({ values }) => /^s3:/i.test(values.store ?? '');
/** The folder or bucket that the settings name. */
function openBlobs(settings) {
    const { root, values, given } = settings;
    const named = values.store ?? 'cache';
    if (/^none$/i.test(named))
        return undefined;
    if (isBucket(settings))
        return s3Blobs(named, process.env);
    if (/^cache$/i.test(given.store ?? ''))
        throw new errors/* LeveretError */.o9('Only the GitHub Action can reach the Actions cache. Give --store a folder or an s3:// address.');
    if (/^(?!file:)\w+:\/\//i.test(named))
        throw new errors/* LeveretError */.o9(`store: "${named}" is not a kind of store that Leveret has. Give a folder or s3://BUCKET/PREFIX.`);
    // One leveret.yml serves the action and a laptop.
    const folder = /^cache$/i.test(named)
        ? (0,external_node_path_.join)(root, '.leveret', 'store')
        : /^file:/i.test(named)
            ? (0,external_node_url_.fileURLToPath)(named)
            : named;
    if ((0,external_node_fs_.existsSync)(folder) && !(0,files/* isFolder */.lQ)(folder))
        throw new errors/* LeveretError */.o9(`store: ${folder} is a file. Give a folder.`);
    return folderBlobs(folder);
}
function openStore(settings, ci, log) {
    const blobs = openBlobs(settings);
    // In CI a folder travels in a cache or an artifact, which is as public as the project.
    return blobs && new BlobStore(blobs, isBucket(settings) || ci.isPublic !== true, log);
}
function openObjectStore(settings) {
    const blobs = openBlobs(settings);
    return blobs && blobObjectStore(blobs);
}


/***/ })

};
;
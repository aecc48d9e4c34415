import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { packTar, unpackTar } from '../../src/corpus/archive.js';
import { toInputs } from '../../src/corpus/inputs.js';
import { readInputs } from '../../src/corpus/seeds.js';
import { BlobStore } from '../../src/stores/blob-store.js';
import { folderBlobs } from '../../src/stores/folder.js';
import { s3Blobs } from '../../src/stores/s3.js';
import { decodeSnapshot, emptySnapshot, encodeSnapshot } from '../../src/stores/snapshot.js';
import type { Blobs } from '../../src/stores/store.js';
import { FakeService, type Reply, type Request } from '../support/http.js';
import { Project, recordingLog, ROOT } from '../support/project.js';

const snapshotOf = (...texts: string[]) => ({
  ...emptySnapshot(),
  inputs: toInputs(texts.map((text) => Buffer.from(text))),
});
const textsOf = (snapshot: any) => [...(snapshot?.inputs.values() ?? [])].map(String).sort();

test('any inputs survive an archive, and no truncation of it is accepted', async () => {
  await fc.assert(
    fc.asyncProperty(fc.array(fc.uint8Array()), fc.nat(), async (arrays, cut) => {
      const inputs = toInputs(arrays.map((array) => Buffer.from(array)));
      const archive = await encodeSnapshot('t', { ...emptySnapshot(), inputs });
      expect((await decodeSnapshot('t', archive)).inputs).toEqual(inputs);
      await expect(decodeSnapshot('t', archive.subarray(0, cut % archive.length))).rejects.toThrow();
    }),
    { numRuns: 60 },
  );
});

test('the first released format opens whole', async () => {
  const snapshot = await decodeSnapshot('parse', readFileSync(`${ROOT}/test/fixtures/corpus-v1.tar.gz`));
  expect(snapshot).toMatchObject({
    history: [{ corpus: snapshot.inputs.size }],
    bugs: [{ id: '3cb9ddd36e15', signature: { function: 'is_valid_name' } }],
  });
  expect(textsOf(snapshot)).toContain('RCRD');
  expect(snapshot.lessons).toMatchObject({ edits: [], yields: [] });
  expect(snapshot.favoured).toEqual(new Set());
});

describe('what a run has learned', () => {
  const stored = JSON.parse(readFileSync(`${ROOT}/test/fixtures/mutations-v1.json`, 'utf8'));
  const lessons = {
    tokens: [Buffer.from('LZW')],
    edits: [{ context: Buffer.from('method='), offset: 9, removed: 4, inserted: Buffer.from('LZW') }],
    yields: [{ mutator: 'flip a bit', yield: 0.5 }],
  };
  const reopened = async (mutations: unknown) => {
    const entries = await unpackTar(await encodeSnapshot('t', { ...snapshotOf('input'), lessons }));
    const manifest = JSON.parse(String(entries.get('leveret.json')));
    expect(manifest.mutations).toEqual(stored);
    entries.set('leveret.json', Buffer.from(JSON.stringify({ ...manifest, mutations })));
    return decodeSnapshot('t', await packTar([...entries]));
  };

  test('opens as it was saved', async () => {
    expect((await reopened(stored)).lessons).toEqual(lessons);
  });

  test.each([
    ['of a later version', { ...stored, version: 2 }],
    ['damaged', { ...stored, edits: [['', -1]] }],
  ])('costs neither inputs nor tokens when it is %s', async (_, mutations) => {
    const snapshot = await reopened(mutations);
    expect([textsOf(snapshot), snapshot.lessons]).toEqual([['input'], { ...lessons, edits: [], yields: [] }]);
  });
});

test('a torn, foreign, later or escaping archive is refused, and left where it is', async () => {
  const good = await encodeSnapshot('t', snapshotOf('good'));
  const entries = [...(await unpackTar(good))];
  const project = new Project({
    'corpora/t/good.tar.gz': good,
    'corpora/t/torn.tar.gz': good.subarray(0, 60),
    'corpora/t/foreign.tar.gz': await packTar([['readme', Buffer.from('hello')]]),
    'corpora/t/another.tar.gz': await encodeSnapshot('other', snapshotOf('theirs')),
    'corpora/t/later.tar.gz': await packTar([['leveret.json', Buffer.from('{"format":"leveret-corpus","version":2}')]]),
    'corpora/t/escaping.tar.gz': await packTar([...entries, ['../../escaped', Buffer.from('x')]]),
  });
  const log = recordingLog();
  const store = new BlobStore(folderBlobs(project.root), true, log);
  expect(textsOf(await store.restore('t'))).toEqual(['good']);
  await store.save('t', snapshotOf('good', 'new'), true);
  expect([log.warnings.length, project.list('corpora/t').length, project.has('escaped')]).toEqual([5, 6, false]);
  expect(log.warnings.join()).toContain('upgrade to read it');
});

test('however writers interleave, no input that one saved is lost', async () => {
  await fc.assert(
    fc.asyncProperty(fc.scheduler(), async (scheduler) => {
      const files = new Map<string, Buffer>();
      const later = <T>(work: () => T) => scheduler.schedule(Promise.resolve()).then(work);
      const blobs: Blobs = {
        description: 'memory',
        list: () => later(() => [...files.keys()]),
        get: (key) => later(() => files.get(key)),
        put: (key, data) => later(() => void files.set(key, data)),
        remove: (key) => later(() => void files.delete(key)),
      };
      const write = async (name: string) => {
        const store = new BlobStore(blobs, true, recordingLog());
        await store.save('t', snapshotOf(...textsOf(await store.restore('t')), name), true);
      };
      await scheduler.waitFor(Promise.all([write('a').then(() => write('b')), write('c'), write('d')]));
      expect(textsOf(await scheduler.waitFor(new BlobStore(blobs, true, recordingLog()).restore('t')))).toEqual([
        'a',
        'b',
        'c',
        'd',
      ]);
    }),
    { numRuns: 30 },
  );
});

test('a zip bomb is refused by its declared sizes, and an archive that lies about them too', async () => {
  const project = new Project();
  const script = `import zipfile, struct
with zipfile.ZipFile('small.zip', 'w', zipfile.ZIP_DEFLATED) as z: z.writestr('../a', b'0' * 5000)
data = open('small.zip', 'rb').read(); at = data.index(b'PK\\1\\2') + 24
for name, size in (('bomb', 4000000000), ('liar', 10)): open(name + '.zip', 'wb').write(data[:at] + struct.pack('<I', size) + data[at + 4:])`;
  execFileSync('python3', ['-c', script], { cwd: project.root });
  const read = (name: string) => readInputs(project.path(name), recordingLog());
  expect(await read('small.zip')).toMatchObject([{ data: { length: 5000 } }]);
  await expect(read('bomb.zip')).rejects.toThrow('unpacks to more than 2 GiB');
  await expect(read('liar.zip')).rejects.toThrow('too many bytes');
});

test('a zip of too many entries is refused from its count, before any of them is read', async () => {
  // Only the records at the end are there, so reading an entry would be another error.
  const zip = Buffer.alloc(98);
  const words = {
    0: 0x06064b50,
    4: 44,
    24: 1_000_001,
    32: 1_000_001,
    56: 0x07064b50,
    72: 1,
    76: 0x06054b50,
    84: 0xffffffff,
  };
  for (const [at, word] of Object.entries(words)) zip.writeUInt32LE(word, Number(at));
  const project = new Project({ 'many.zip': zip });
  await expect(readInputs(project.path('many.zip'), recordingLog())).rejects.toThrow(
    'many.zip: it has more than 1,000,000 entries',
  );
});

describe('S3', () => {
  class Bucket extends FakeService {
    readonly objects = new Map<string, Buffer>();
    protected answer({ method, url, body, headers }: Request): Reply {
      if (!/^AWS4-HMAC-SHA256 Credential=id\/\d{8}\/us-east-1\/s3\//.test(headers.authorization ?? ''))
        return [403, '<Code>AccessDenied</Code>'];
      const key = decodeURIComponent(url.pathname).replace('/bucket/', '');
      if (method === 'PUT') this.objects.set(key, body);
      if (method === 'DELETE') this.objects.delete(key);
      if (method !== 'GET' || !url.search) return [200, method === 'GET' ? this.objects.get(key) : ''];
      // One key to a page.
      const at = Number(url.searchParams.get('continuation-token') ?? 0);
      const page = [...this.objects.keys()].slice(at, at + 1).map((name) => `<Contents><Key>${name}</Key></Contents>`);
      return [
        200,
        `<ListBucketResult>${page}<IsTruncated>${at + 1 < this.objects.size}</IsTruncated><NextContinuationToken>${at + 1}</NextContinuationToken></ListBucketResult>`,
      ];
    }
    store = (id = 'id') =>
      new BlobStore(
        s3Blobs('s3://bucket/a b', {
          AWS_ENDPOINT_URL: this.url,
          AWS_ACCESS_KEY_ID: id,
          AWS_SECRET_ACCESS_KEY: 'secret',
        }),
        true,
        recordingLog(),
      );
  }

  test('outlasts errors, a rate limit and a cut reply, and reads every page', async () => {
    const bucket = await new Bucket().start();
    for (const text of ['a', 'b']) await bucket.store().save('t', snapshotOf(text), false);
    const faults: (Reply | 'cut' | undefined)[] = [
      [429],
      [503, '<Code>SlowDown</Code>', { 'retry-after': '1' }],
      undefined,
      [500],
      undefined,
      'cut',
    ];
    bucket.interfere = () => faults.shift();
    expect(textsOf(await bucket.store().restore('t'))).toEqual(['a', 'b']);
  });

  test('a save that does not read back the same fails, and replaces nothing', async () => {
    const bucket = await new Bucket().start();
    await bucket.store().save('t', snapshotOf('old'), false);
    const store = bucket.store();
    await store.restore('t');
    bucket.interfere = (request) => void (request.body = request.body.subarray(0, 20));
    await expect(store.save('t', snapshotOf('new'), true)).rejects.toThrow('did not read back');
    expect(textsOf(await bucket.store().restore('t'))).toEqual(['old']);
    await expect(bucket.store('wrong').restore('t')).rejects.toThrow('403 AccessDenied; check AWS_ACCESS_KEY_ID');
  });
});

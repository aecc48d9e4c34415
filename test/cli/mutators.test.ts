import { expect, test } from 'vitest';
import { budget, harness, program, Project, types } from '../support/project.js';

/** No compare and no string of the binary gives this word away. */
const SEALED = `unsigned h = 0; for (size_t i = 0; i < size; i++) h = h * 16777619u ^ data[i];\nif (h == ${[...Buffer.from('sesame')].reduce((h, c) => (Math.imul(h, 16777619) ^ c) >>> 0, 0)}u) abort();`;
const fuzz = (project: Project, ...args: string[]) => project.json('fuzz', 'parse.c', ...budget(5000), ...args);

test('LLVMFuzzerCustomMutator replaces the built-in mutators, and gets a real LLVMFuzzerMutate', async () => {
  const mutator = `size_t LLVMFuzzerMutate(uint8_t *, size_t, size_t);
    size_t LLVMFuzzerCustomMutator(uint8_t *d, size_t n, size_t most, unsigned seed) {
      n = 1 + LLVMFuzzerMutate(d + 1, n ? n - 1 : 0, most - 1); d[0] = n; return n; }`;
  const project = new Project({
    'parse.c': harness(
      'if (size && data[0] != (uint8_t)size) sink = data[size];\nif (size > 5 && !memcmp(data + 1, "inner", 5)) abort();',
      mutator,
    ),
  });
  expect(types(await fuzz(project, '--runs', '50000'))).toEqual(['abort']);
});

test('LLVMFuzzerCustomCrossOver is called with two entries', async () => {
  const crossOver = `size_t LLVMFuzzerCustomCrossOver(const uint8_t *a, size_t n, const uint8_t *b, size_t m, uint8_t *out, size_t most, unsigned seed) {
    if (n != 3 || m != 3) return 0; for (int i = 0; i < 3; i++) out[2 * i] = a[i] + 1, out[2 * i + 1] = b[i] + 1; return 6; }`;
  const project = new Project({
    'parse.c': harness(`if (size == 3) { if (data[0] == 'r') sink++; else puts(""); }\n${SEALED}`, crossOver),
    'seeds/a': 'rrl',
    'seeds/b': 'd`d',
  });
  const args = ['--seeds', 'seeds', '--runs', '2000000', '--fail-fast'];
  expect([
    (await fuzz(project, ...args)).status,
    (await fuzz(project, ...args, '--without', 'custom-mutator')).status,
  ]).toEqual([1, 0]);
});

test('a custom mutator that crashes is reported as such, not as a finding', async () => {
  const project = new Project({
    'parse.c': harness(
      'sink = size;',
      'size_t LLVMFuzzerCustomMutator(uint8_t *d, size_t n, size_t m, unsigned seed) { if (seed % 64 == 0) abort(); return 1; }',
    ),
  });
  expect(await fuzz(project, '--runs', '500')).toMatchObject({
    status: 0,
    warnings: [expect.stringContaining('custom mutator crashed')],
  });
});

const INIT =
  'void *afl_custom_init(void *afl, unsigned seed) { return calloc(1, 4096); }\nvoid afl_custom_deinit(void *d) { fclose(fopen("deinit", "w")); }\n';
const FUZZ =
  'size_t afl_custom_fuzz(char *d, char *in, size_t n, char **out, char *add, size_t m, size_t most) { *out = strcpy(d, "WORD"); return strlen(d); }\n';

async function withLibrary(text: string, body = SEALED) {
  const project = new Project({ 'parse.c': harness(body), 'mutator/m.c': program(text) });
  await project.shell('gcc -shared -fPIC mutator/m.c -o m.so');
  return project;
}

test("an AFL++ library's mutator solves what nothing else does, named by flag or by AFL++'s variable", async () => {
  const project = await withLibrary(INIT + FUZZ.replace('WORD', 'sesame'));
  expect((await fuzz(project)).status).toBe(0);
  expect((await fuzz(project, '--mutator', 'm.so')).status).toBe(1);
  expect(project.has('deinit')).toBe(true);
  project.env.AFL_CUSTOM_MUTATOR_LIBRARY = project.path('m.so');
  expect((await fuzz(project)).status).toBe(1);
});

test('the reproducer of a post-processed input is what the target got', async () => {
  const post =
    'size_t afl_custom_post_process(char *d, char *in, size_t n, char **out) { for (size_t i = 0; i < n && i < 99; i++) d[i] = in[i] ^ 32; *out = d; return n < 99 ? n : 99; }';
  const project = await withLibrary(INIT + FUZZ.replace('WORD', 'SESAME') + post);
  const { findings } = await fuzz(project, '--mutator', 'm.so');
  expect(project.read(`.leveret/out/findings/${findings[0].id}/input`)).toBe('sesame');
});

test('mutator-only uses nothing else, and needs a mutator', async () => {
  const project = await withLibrary(INIT + FUZZ, 'if (size && size != 4) abort();');
  expect((await fuzz(project, '--mutator', 'm.so', '--mutator-only', '--templates', 'none')).status).toBe(0);
  expect(await fuzz(project, '--mutator-only')).toMatchObject({
    status: 2,
    reason: expect.stringContaining('needs a custom mutator'),
  });
});

test('a Python module gets its hooks called', async () => {
  const module = `
seen = set()
def note(name):
    if name not in seen: seen.add(name); open('calls', 'a').write(name + ' ')
def init(seed): note('init')
def queue_new_entry(new, parent): open(new).close(); note('queue_new_entry')
def queue_get(name): note('queue_get'); return True
def fuzz_count(buf): note('fuzz_count'); return 40
def fuzz(buf, other, most): return bytearray(b'a rather long mutant')
def havoc_mutation(buf, most): return b'sesame'
def init_trim(buf): note('init_trim'); return 1
def trim(): return b'short'
def post_trim(worked): note('post_trim'); return 1
`;
  const project = new Project({ 'parse.c': harness(SEALED), 'hooks.py': module });
  project.env = { AFL_PYTHON_MODULE: 'hooks', PYTHONPATH: '.', AFL_CUSTOM_MUTATOR_ONLY: '1' };
  expect((await fuzz(project, '--runs', '1000')).status).toBe(1);
  expect(project.read('calls').trim().split(' ').sort()).toEqual([
    'fuzz_count',
    'init',
    'init_trim',
    'post_trim',
    'queue_get',
    'queue_new_entry',
  ]);
});

test('a mutator that fails ends the run with what it printed', async () => {
  const project = new Project({
    'parse.c': harness('sink = size;'),
    'bad.py': 'def fuzz(buf, other, most): raise ValueError("my mistake")',
  });
  expect(await fuzz(project, '--mutator', 'bad.py')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('ValueError: my mistake'),
  });
});

// What only a whole run can show of the verdict. The decisions themselves are tables in test/unit.
import { describe, expect, test } from 'vitest';
import { budget, BUILD, buildWithGcc, harness, program, Project, until } from '../support/project.js';

buildWithGcc();

const CALLER = harness('sink = parse(data, size);', 'int parse(const uint8_t *data, size_t size);');
const library = (body: string, before = '') =>
  program(
    `static volatile int sink;\n${before}\nint parse(const uint8_t *data, size_t size) {\n${body}\nreturn 0;\n}\n`,
  );

function change(before: Record<string, string>, after: Record<string, string>, build = BUILD) {
  const project = new Project({
    'leveret.yml': JSON.stringify({ build, seeds: 'seeds' }),
    'fuzz.c': CALLER,
    'seeds/a': 'a',
  });
  project.commit(before);
  project.commit(after);
  return project;
}

const gate = (project: Project, ...args: string[]) => project.json('run', '--base', 'HEAD~1', ...args);
const statuses = ({ findings }: any) => findings.map(({ type, status }: any) => `${type} ${status}`).sort();

describe('in a fixed time', () => {
  const TIMED = ['--time', '3s', '--seed', '1', '--jobs', '1'];

  test('a deleted check fails a pull request, though the same statement has an old bug', async () => {
    const read = (check: string) =>
      library(
        `if (size == 0) return 0;\nsize_t at = 0;\nif (*data == 'o') at = size;\nif (*data == 'n') at = size;\n${check}sink = data[at];`,
      );
    const project = change(
      { 'lib.c': read("if (*data == 'n') return 0;\n"), 'seeds/o': 'o', 'seeds/n': 'n' },
      { 'lib.c': read('') },
    );
    const result = await gate(project, ...TIMED);
    expect([result.status, statuses(result)]).toEqual([
      1,
      ['heap-buffer-overflow new', 'heap-buffer-overflow preexisting'],
    ]);
    expect(result.change).toMatchObject({ lines: 1, reached: 1 });
  });

  test('a fix passes, though it uncovers an old bug', async () => {
    const read = (index: string) =>
      library(
        `if (size == 0) return 0;\nif (size < 3) sink = data[${index}];\nif (*data == 'd') sink = 9 / (*data - 'd' + sink * 0);`,
      );
    const project = change({ 'lib.c': read('size'), 'seeds/d': 'd' }, { 'lib.c': read('size - 1') });
    const result = await gate(project, ...TIMED);
    expect([result.status, statuses(result)]).toEqual([0, ['floating-point-exception preexisting']]);
  });
});

describe('beside an old bug', () => {
  const OVERRUN = "if (data[4] == 'x') sink = block[8];";
  const LEAK = "if (data[4] == 'x') return block = 0, 1;";
  const reader = (magic: string, bug: string, rest = '') => ({
    'lib.c': library(
      `if (size < 5 || memcmp(data, "${magic}", 4)) return 0;\nblock = calloc(8, 1);\n${bug}\n${rest}free(block);`,
      'static char *volatile block;',
    ),
  });

  test.each([
    ['heap-buffer-overflow', OVERRUN],
    ['memory-leak', LEAK],
    ['timeout', "while (data[4] == 'x') sink++;"],
  ])('a change of the format passes, though no input shows the %s on both sides', async (type, bug) => {
    const project = change({ ...reader('OLD1', bug), 'seeds/x': 'NEW2x' }, reader('NEW2', bug));
    const result = await gate(project, ...budget(20), '--timeout', '500ms', '--fast-build', 'never');
    expect([result.status, statuses(result)]).toEqual([0, [`${type} preexisting`]]);
  });

  test('a new way to lose the same block fails', async () => {
    const seeds = { 'seeds/x': 'OLD1x', 'seeds/y': 'OLD1y' };
    const project = change({ ...reader('OLD1', LEAK), ...seeds }, reader('OLD1', LEAK, `${LEAK.replace('x', 'y')}\n`));
    const result = await gate(project, ...budget(20), '--fast-build', 'never');
    expect([result.status, statuses(result)]).toEqual([1, ['memory-leak new', 'memory-leak preexisting']]);
  });

  test('a change of layout passes, where a stray read used to land in the next block', async () => {
    const drawing = (bytes: number) =>
      library(`char *volatile picture = malloc(${bytes});
char *volatile palette = malloc(16);
if (size == 1 && *data == 'a') sink = picture[*data - 'a' + 32];
free(picture);
free(palette);`);
    const result = await gate(change({ 'lib.c': drawing(16) }, { 'lib.c': drawing(24) }), ...budget(100));
    expect([result.status, statuses(result)]).toEqual([0, ['heap-buffer-overflow preexisting']]);
  });

  test("a known bug's reproducer shows it on the base, where no search would", async () => {
    const hashed = (text: string) => ({
      'lib.c': library(
        `uint32_t hash = 0;\nif (size != 8) return 0;\nfor (int at = 0; at < 8; at++) hash = hash * 131 + data[at];\nif (hash == ${Buffer.from(text).reduce((hash, byte) => (hash * 131 + byte) % 2 ** 32, 0)}u)\nsink = data[size];`,
      ),
      'seeds/key': text,
    });
    const project = change({}, hashed('anaconda'));
    expect(statuses(await project.json('run', ...budget(20)))).toEqual(['heap-buffer-overflow new']);
    project.commit(hashed('Zwiebel!'));
    expect(statuses(await gate(project, ...budget(20)))).toEqual(['heap-buffer-overflow preexisting']);
  });
});

test('one missing check is one finding, with its other sites', async () => {
  const fields = ['left', 'top', 'width'];
  const before = `struct box { int ${fields.join(', ')}; } boxes[2];
    __attribute__((noipa)) static struct box *find(int number) { return number < 2 ? &boxes[number] : 0; }
    ${fields.map((name) => `static int ${name}(struct box *box) {\n return box->${name};\n}`).join('\n')}`;
  const uses = fields.map((name) => `if (data[1] == '${name[0]}') sink = ${name}(box);`).join('\n');
  const source = library(`if (size < 2) return 0;\nstruct box *box = find(data[0]);\n${uses}`, before);
  const { findings } = await change({}, { 'lib.c': source }).json('run', ...budget());
  expect(findings.map(({ location, sites }: any) => [location, ...sites].map((site) => site.function).sort())).toEqual([
    fields,
  ]);
});

test('a harness that calls nothing of the project is an error', async () => {
  const project = change({}, { 'lib.c': library('sink = size;'), 'fuzz.c': harness('if (size > 3) sink = data[3];') });
  expect(await project.json('run', ...budget(2000))).toMatchObject({
    status: 2,
    reason: expect.stringContaining("runs none of the project's code"),
  });
});

test('a target that does the same with every input passes, with a warning', async () => {
  const project = change({}, { 'lib.c': library('sink = size;') });
  expect(await project.json('run', ...budget(50_000), '--fast-build', 'never')).toMatchObject({
    status: 0,
    warnings: [expect.stringContaining('50,000 executions took only 1 path')],
  });
});

describe('a changed line is reached', () => {
  const [BEFORE, AFTER] = ['1', '2'].map((value) => ({ 'src/lib.c': library(`if (size > 0)\nsink = ${value};`) }));
  const LINK = '$LIB_FUZZING_ENGINE -o $OUT/parse';
  const LOADER = harness(
    'static int (*parse)(const uint8_t *, size_t);\nif (!parse) parse = dlsym(dlopen(path, RTLD_NOW), "parse");\nparse(data, size);',
    '#include <dlfcn.h>\nstatic char path[4096];\nint LLVMFuzzerInitialize(int *c, char ***v) { sprintf(path, "%s-lib/a.so", **v); return 0; }',
  );

  test.each([
    [
      'through a prefix map',
      `cd $WORK; $CC $CFLAGS -ffile-prefix-map=$OLDPWD=/elsewhere $OLDPWD/{fuzz,src/lib}.c ${LINK}`,
      CALLER,
    ],
    [
      'in an amalgamation',
      `cat fuzz.c src/lib.c | awk '!/^static volatile/ || !seen++' > $WORK/all.c; $CC $CFLAGS $WORK/all.c ${LINK}`,
      CALLER,
    ],
    [
      'in a library that the first input loads',
      `mkdir $OUT/parse-lib; $CC $CFLAGS -shared -fPIC src/lib.c -o $OUT/parse-lib/a.so; $CC $CFLAGS -rdynamic fuzz.c ${LINK}`,
      LOADER,
    ],
  ])('%s', async (_, build, caller) => {
    const result = await gate(change({ ...BEFORE, 'fuzz.c': caller }, AFTER, build), ...budget(500));
    expect(result).toMatchObject({ status: 0, warnings: [], change: { lines: 1, reached: 1 } });
  });
});

test('a change to a file that the target reads is fuzzed', async () => {
  const source = library(
    'static int slack = -1;\nif (slack < 0) { FILE *file = fopen(getenv("TABLE"), "r"); slack = fgetc(file) - 48; fclose(file); }\nif (size == 5) sink = data[4 + slack];',
  );
  const project = change({ 'lib.c': source, 'table.txt': '0' }, { 'table.txt': '1' });
  project.env.TABLE = project.path('table.txt');
  expect((await gate(project, ...budget(), '--fail-on', 'any')).status).toBe(1);
});

test('a seed that the change adds runs before the stored corpus', async () => {
  const seeds = Object.fromEntries(Array.from({ length: 300 }, (_, index) => [`seeds/${index}`, String(index)]));
  const project = change(
    { 'lib.c': library('sink = size;'), ...seeds },
    { 'lib.c': library('if (size == 900) abort();'), 'seeds/long': 'x'.repeat(900) },
  );
  expect(statuses(await gate(project, ...budget(20)))).toEqual(['abort new']);
});

describe('a corpus that there is no time for', () => {
  const upTo = (length: number) => Array.from({ length }, (_, index) => index);
  const numbered = Object.fromEntries(upTo(600).map((index) => [`pushed/${index}`, String(index)]));
  const LOOPS = 40;
  const loops = upTo(LOOPS).map(
    (loop) => `if (size == 2 && data[0] == ${loop}) for (int i = 0; i < data[1]; i++) sink += ${loop};\n`,
  );
  const long = 'x'.repeat(900);
  // A change to a constant is on no line, so nothing but the order of the inputs helps.
  const checked = (most: number) => ({
    'lib.c': library(
      `${loops.join('')}static char copy[MOST];\nif (size * size == 810000) sink = *(char *)memcpy(copy, data, size), sink = copy[sink];`,
      `enum { MOST = ${most} };`,
    ),
  });
  const push = (project: Project, inputs: Record<string, string | Buffer>) =>
    project.write({ ...inputs, '.gitignore': 'pushed\n' }).json('corpus', 'push', 'pushed', '--targets', 'parse');

  test("runs after the project's own seeds", async () => {
    const project = change({ ...checked(900), 'seeds/long': long }, checked(899));
    await push(project, numbered);
    expect(statuses(await gate(project, ...budget(200)))).toEqual(['global-buffer-overflow new']);
  });

  test('starts with the inputs that reach every edge, however long they are', async () => {
    const project = change({}, checked(900));
    const counts = [1, 2, 3, 4, 8, 16, 32, 64, 200].flatMap((count) =>
      upTo(LOOPS).map((loop) => [`pushed/${loop}-${count}`, Buffer.from([loop, count])]),
    );
    await push(project, { ...Object.fromEntries(counts), 'pushed/long': long });
    expect((await project.json('run', ...budget(1500))).targets[0].corpus.saved).toBeGreaterThan(250);
    project.commit(checked(899));
    expect(statuses(await gate(project, ...budget(200)))).toEqual(['global-buffer-overflow new']);
  });

  test('passes with a warning', async () => {
    const project = change(checked(900), checked(901));
    await push(project, numbered);
    expect(await gate(project, ...budget(200))).toMatchObject({
      status: 0,
      warnings: expect.arrayContaining([expect.stringMatching(/before \d+ of its 601 starting inputs had run/)]),
    });
  });

  test('does not pass when one of its inputs crashes while the changed lines are counted', async () => {
    const project = change(
      { 'lib.c': library('sink = size;') },
      { 'lib.c': library('if (size * size == 810000) abort();') },
    );
    await push(project, { ...numbered, 'pushed/long': long });
    expect(statuses(await gate(project, ...budget(200)))).toEqual(['abort new']);
  });
});

test("a side branch's run neither makes a bug known nor takes a known one for fixed", async () => {
  const [sound, buggy] = ['sink = size;', 'if (size == 1) abort();'].map((body) => ({ 'lib.c': library(body) }));
  const project = change({}, sound);
  const night = async (branch: string, files: Record<string, string>) => {
    project.git('checkout', '-B', branch);
    project.commit(files);
    return statuses(await project.json('run', ...budget(200), '--default-branch', 'trunk'));
  };
  expect(await night('topic', buggy)).toEqual(['abort new']);
  expect(await night('trunk', buggy)).toEqual(['abort new']);
  expect(await night('topic', sound)).toEqual([]);
  expect(await night('trunk', buggy)).toEqual(['abort known']);
});

test('renaming a target makes none of its bugs new, in the pull request or in the night after it', async () => {
  const source = library("if (size == 1 && *data == 'a') sink = data[1];\nif (size > 3) sink++;");
  const project = change(
    {},
    { 'lib.c': source },
    'for f in f*.c; do $CC $CFLAGS $f lib.c $LIB_FUZZING_ENGINE -o $OUT/${f%.c}; done',
  );
  const run = (...args: string[]) => project.json('run', ...budget(200), '--fast-build', 'never', ...args);
  const before = await run();
  project.git('mv', 'fuzz.c', 'first.c');
  project.commit({});
  expect(statuses(await run('--base', 'HEAD~1'))).toEqual(['heap-buffer-overflow preexisting']);
  const after = await run();
  expect(statuses(after)).toEqual(['heap-buffer-overflow known']);
  expect(after.targets[0].corpus.restored).toBeGreaterThanOrEqual(before.targets[0].corpus.saved);
});

test('run keeps the corpus that fuzz made', async () => {
  const project = change({}, { 'lib.c': library('if (size == 700 && data[699] * data[5] == 49) sink++;') });
  const rare = '\x07'.repeat(700);
  await project.write({ 'mine/rare': rare }).json('fuzz', 'parse', '--seeds', 'mine', ...budget(50));
  await project.json('run', ...budget(50));
  expect(project.contents('.leveret/out/corpus/parse')).toContain(rare);
});

test('under private disclosure no input that shows a bug is stored, though the search does not notice it', async () => {
  const source = library(
    "if (size == 0) return 0;\nblock = calloc(4, 1);\nif (*data == '{') sink = block[4];\nif (*data != '#') free(block);\nblock = 0;",
    'static char *volatile block;',
  );
  const project = change({}, { 'lib.c': source });
  const result = await project.json('run', ...budget(), '--disclosure', 'private', '--fast-build', 'always');
  await project.json('corpus', 'pull', 'pulled');
  expect(result.findings).toHaveLength(2);
  expect(project.contents('pulled/parse').length).toBeGreaterThan(0);
  expect(project.contents('pulled/parse').filter((input) => /^[{#]/.test(input))).toEqual([]);
});

test('neither a replay that hangs nor a daemon that it started outlives a kill -9', async () => {
  const project = new Project({
    'parse.c': harness(
      'if (size == 1) { if (!fork()) { setsid(); fclose(fopen(getenv("NOTE"), "w")); } for (;;) pause(); }',
    ),
    hang: 'h',
  });
  await project.build('parse.c', '--fast-build', 'never');
  project.env.NOTE = project.path('started');
  const running = project.leveret('repro', './parse', 'hang', '--timeout', '100s');
  await until(() => project.has('started'));
  expect(project.survivors().length).toBeGreaterThan(2);
  running.child.kill('SIGKILL');
  await until(() => project.survivors().length === 0);
});

// Each fault ends with nothing lost, nothing left behind, and a message that names the cause.
import { setTimeout as sleep } from 'node:timers/promises';
import { describe, expect, test } from 'vitest';
import { parser, WITHOUT_PTRACE } from '../support/programs.js';
import { budget, BUILD, DIST, harness, Project, ROOT, start, types, until } from '../support/project.js';

const onSharedMemory = (
  deed: string,
) => `char line[999]; FILE *maps = fopen("/proc/self/maps", "r"); unsigned long from;
  while (fgets(line, 999, maps)) if (strstr(line, "memfd:leveret") && sscanf(line, "%lx", &from)) ${deed}
  fclose(maps);`;
const SCRIBBLE = onSharedMemory('for (int i = 0; i < LENGTH; i++) ((char *)from)[START + i] = data[1] * (i + 7);');

describe('a target that', () => {
  test.each([
    [
      'hangs with signals blocked',
      'sigset_t all; sigfillset(&all); sigprocmask(SIG_BLOCK, &all, 0); for (;;) sink++;',
      ['timeout'],
    ],
    ['sleeps for ever', 'for (;;) pause();', ['timeout']],
    ['stops itself', 'raise(SIGSTOP);', ['timeout']],
    ['floods its output', 'for (;;) fputs("flood flood flood\\n", stderr);', ['timeout']],
    ['forks children that stay', 'if (fork() == 0) { if (data[1] & 1) return 0; for (;;) pause(); }', []],
    [
      'forks children that leave its group',
      'static int made; if (made++ < 3 && fork() == 0) { setpgid(0, 0); for (;;) pause(); }',
      [],
    ],
    ['starts threads', 'pthread_t t; pthread_create(&t, 0, work, 0); pthread_join(t, 0);', []],
    ['closes its descriptors', 'for (int fd = 0; fd < 300; fd++) close(fd);', []],
    ['changes directory', 'sink = chdir("/");', []],
    [
      'eats memory',
      'for (;;) { volatile char *p = malloc(1 << 20); for (int i = 0; i < 1 << 20; i += 4096) p[i] = 1; }',
      ['out-of-memory'],
    ],
    ['calls exit', 'exit(0);', ['unexpected-exit']],
    ['scribbles over the header of the shared memory', `#define START 0\n#define LENGTH 200000\n${SCRIBBLE}`, []],
    [
      'scribbles behind the header',
      `#define START (12 + data[0] % 64)\n#define LENGTH (1 + size * 9000)\n${SCRIBBLE}`,
      [],
    ],
    // A smashed stack can do so.
    [
      "jumps back into the runtime's loop",
      `void *leveret_next_item(void);\n${onSharedMemory('for (;;) leveret_next_item();')}`,
      [],
    ],
  ])('%s', async (_, misbehaviour, expected) => {
    const source = harness(
      `if (size > 1 && data[0] > 200) {\n${misbehaviour}\n}\nif (size == 1) sink++;`,
      '#include <pthread.h>\nstatic void *work(void *p) { sink++; return p; }',
    );
    const project = new Project({
      'parse.c': source,
      'seeds/bad': Buffer.from([222, 2]),
      'seeds/good': 'g',
      'tmp/.keep': '',
    });
    await project.build('parse.c');
    project.env.TMPDIR = project.path('tmp');
    const result = await project.json(
      'fuzz',
      './parse',
      '--seeds',
      'seeds',
      '--time',
      '3s',
      '--timeout',
      '400ms',
      '--memory',
      '128M',
      '--jobs',
      '1',
      '--seed',
      '1',
    );
    expect(types({ findings: result.findings.filter(({ status }: any) => status !== 'flaky') })).toEqual(expected);
    expect(result.status).toBe(expected.length);
    expect(project.contents('.leveret/out/corpus/parse').some(({ length }) => length === 1)).toBe(true);
    expect([project.survivors(), project.list('tmp')]).toEqual([[], ['.keep']]);
  });

  test('gets its memory slowly is out of memory, and no hang', async () => {
    const eat = 'for (;;) { memset(kept = malloc(4 << 20), 1, 4 << 20); usleep(20000); }';
    const project = new Project({ 'parse.c': harness(`if (size) ${eat}`, 'void *volatile kept;'), input: 'x' });
    await project.build('parse.c');
    const result = await project.json('repro', './parse', 'input', '--timeout', '200ms', '--memory', '96M');
    expect(types(result)).toEqual(['out-of-memory']);
  });

  test('is asked for its stack in the middle of its report still gives that report', async () => {
    const interrupt = `#include <stdarg.h>
      int __vsnprintf_chk(char *, size_t, int, size_t, const char *, va_list);
      int vsnprintf(char *text, size_t size, const char *format, va_list values) {
        if (sink && strstr(format, "#%d")) sink = 0, raise(SIGXCPU);
        return __vsnprintf_chk(text, size, 1, size, format, values);
      }`;
    const project = new Project({ 'parse.c': harness('if (size) sink = 1, exit(3);', interrupt), input: 'x' });
    await project.build('parse.c', '--sanitizers', 'none');
    const [{ type, signature }] = (await project.json('repro', './parse', 'input')).findings;
    expect([type, signature.function]).toEqual(['unexpected-exit', 'LLVMFuzzerTestOneInput']);
  });

  test('starts a thread in LLVMFuzzerInitialize still has it', async () => {
    const before =
      '#include <pthread.h>\nstatic int ends[2];\nstatic void *feed(void *p) { for (;;) sink = write(ends[1], "x", 1); }\nint LLVMFuzzerInitialize(int *c, char ***v) { pthread_t t; return pipe(ends) + pthread_create(&t, 0, feed, 0); }';
    const project = new Project({
      'parse.c': harness('static char b[100]; for (int n = 0; n < 100;) n += read(ends[0], b, 100 - n);', before),
    });
    expect(await project.json('fuzz', 'parse.c', ...budget(2000), '--without', 'leaks')).toMatchObject({
      status: 0,
      findings: [],
    });
  });

  test('sets itself up in its first input, and again after each crash, is still fuzzed', async () => {
    const body = `static int ready;\nwhile (!ready) ready = clock() > CLOCKS_PER_SEC * 6 / 10;
      if (size == 1 && data[0] == 'x') abort();\nif (size == 4 && !memcmp(data, "deep", 4)) sink++;`;
    const project = new Project({ 'parse.c': harness(body, '#include <time.h>'), 'seeds/x': 'x', 'seeds/y': 'four' });
    // Two jobs, because a run that must repeat gives every input the full timeout anyway.
    const flags = [
      '--seeds',
      'seeds',
      '--jobs',
      '2',
      '--time',
      '1m',
      '--without',
      'havoc,splice,deterministic,sanitizer-havoc',
    ];
    await project.json('fuzz', 'parse.c', ...budget(200), ...flags);
    expect(project.contents('.leveret/out/corpus/parse')).toContain('deep');
  });

  test('rejects every input is an error, not a pass', async () => {
    const project = new Project({ 'parse.c': harness('if (size != 1 << 30) return -1;') });
    expect(await project.json('fuzz', 'parse.c', ...budget(2000))).toMatchObject({
      status: 2,
      reason: expect.stringContaining('No input ran to its end'),
    });
  });

  test('never finishes starting is an error, not a pass', async () => {
    const project = new Project({
      'parse.c': harness('', 'int LLVMFuzzerInitialize(int *c, char ***v) { for (;;) pause(); }'),
    });
    expect(await project.json('fuzz', 'parse.c', '--time', '2s')).toMatchObject({
      status: 2,
      reason: expect.stringContaining('did not finish starting'),
    });
    expect(project.survivors()).toEqual([]);
  });
});

const project = () => new Project({ 'parse.c': parser({ buggy: false }), 'leveret.yml': `build: ${BUILD}` });

test.each(['SIGINT', 'SIGTERM'] as const)('%s saves the corpus and leaves', async (signal) => {
  const subject = project();
  const running = subject.leveret('run', '--time', '10m', '--json');
  await until(() => running.printed().includes('executions'));
  running.child.kill(signal);
  const { json } = await running;
  expect(json).toMatchObject({ verdict: 'error', reason: expect.stringContaining('cancelled') });
  expect(subject.survivors()).toEqual([]);
  expect((await subject.json('run', ...budget(10))).targets[0].corpus.restored).toBe(json.targets[0].corpus.saved);
});

test('after kill -9 at any moment the next run opens what was stored', async () => {
  const subject = project();
  const { edges } = (await subject.json('run', ...budget())).targets[0];
  for (const ms of [0, 130, 290, 340, 400, 470]) {
    const running = subject.leveret('run', ...budget(400_000));
    await until(() => running.printed().includes('restored'));
    await sleep(ms);
    running.child.kill('SIGKILL');
    await running;
    await until(() => subject.survivors().length === 0);
  }
  expect(await subject.json('run', '--mode', 'regression', '--fast-build', 'always')).toMatchObject({
    status: 0,
    warnings: [],
    targets: [{ edges }],
  });
});

test('a target that hangs in its start-up does not outlive a kill -9', async () => {
  const hang = 'int LLVMFuzzerInitialize(int *c, char ***v) { fclose(fopen("started", "w")); for (;;) pause(); }';
  const subject = new Project({ 'parse.c': harness('', hang) });
  const running = subject.leveret('fuzz', 'parse.c', '--time', '10m', '--sanitizers', 'none');
  await until(() => subject.has('started'));
  running.child.kill('SIGKILL');
  await running;
  await until(() => subject.survivors().length === 0);
  expect(subject.survivors()).toEqual([]);
});

/** Runs a script with mounts of its own, which an unprivileged user may do in a user namespace. */
const withMounts = (subject: Project, script: string) =>
  subject.write({ '../script': script }).shell('unshare --map-root-user --mount bash -e ../script');
const canMount =
  (await start(['unshare', '--map-root-user', '--mount', 'mount', '-t', 'tmpfs', 'none', '/mnt'], '/')).status === 0;

describe.skipIf(!canMount)('a host with', () => {
  test('a full disk keeps the stored corpus, and says what is wrong', async () => {
    const script = `mkdir store; mount -t tmpfs -o size=64k none store; leveret run --store store --runs 9999; ls store/corpora/parse > before
      cat /dev/zero > store/filler || true; leveret run --store store --runs 999; ls -A store/corpora/parse | cmp - before`;
    expect(await withMounts(project(), script)).toMatchObject({
      status: 0,
      stderr: expect.stringMatching(/not saved.*disk is full/),
    });
  });

  test('a read-only folder is refused before any work', async () => {
    const { status, stderr } = await withMounts(
      project(),
      'mkdir out; mount -t tmpfs -o ro none out; leveret run --out out',
    );
    expect([status, stderr]).toEqual([2, expect.stringMatching(/^error: Cannot write results.*read-only/)]);
  });

  test('a tiny /dev/shm, a cgroup limit of one core and a piped core_pattern fuzzes, and doctor explains', async () => {
    const script = `mount -t tmpfs -o size=4k none /dev/shm; mount -t tmpfs none /sys/fs/cgroup; echo '100000 100000' > /sys/fs/cgroup/cpu.max
      echo '|/usr/bin/reporter' > pattern; mount --bind pattern /proc/sys/kernel/core_pattern; leveret run --runs 999; leveret doctor`;
    expect(await withMounts(project(), script)).toMatchObject({
      status: 0,
      stdout: expect.stringMatching(/core_pattern is a pipe[^]*1 job by default, within a cgroup limit/),
    });
  });
});

test('targets run with core dumps off and at fixed addresses, when fuzzed and when replayed', async () => {
  const check =
    'struct rlimit cores; getrlimit(RLIMIT_CORE, &cores);\nif (cores.rlim_cur != 1 || !(personality(0xffffffff) & ADDR_NO_RANDOMIZE)) abort();';
  const subject = new Project({
    'parse.c': harness(check, '#include <sys/personality.h>\n#include <sys/resource.h>'),
    input: 'x',
  });
  await subject.build('parse.c');
  expect(
    await subject.shell('ulimit -Sc unlimited; leveret fuzz ./parse --runs 100 --json && leveret repro ./parse input'),
  ).toMatchObject({ status: 0, stdout: expect.stringContaining('"findings": []') });
});

test('a sanitizer that sometimes dies at start-up, as under high address randomisation, is started again', async () => {
  const unlucky =
    '__attribute__((constructor(1))) static void unlucky(void) { if (unlink("toggle")) { fclose(fopen("toggle", "w")); signal(SIGSEGV, SIG_DFL); raise(SIGSEGV); } }';
  const subject = new Project({ 'parse.c': parser({ padding: unlucky }) });
  expect(await subject.json('fuzz', 'parse.c', ...budget())).toMatchObject({
    findings: [{ type: 'heap-buffer-overflow', status: 'new' }],
  });
});

test('without ptrace, leaks are not looked for, and no finding comes of it', async () => {
  const subject = new Project({
    'deny.c': WITHOUT_PTRACE,
    'parse.c': harness('static void *kept; kept = realloc(kept, size + 1);'),
  });
  const { json } = await subject.shell('gcc deny.c -o deny; ./deny leveret fuzz parse.c --runs 999 --json');
  expect(json).toMatchObject({ verdict: 'pass', findings: [], warnings: [expect.stringContaining('denies ptrace')] });
  expect((await subject.shell('./deny leveret doctor')).stdout).toMatch(/note +leak checks .*SYS_PTRACE/);
});

test.skipIf(process.getuid?.() !== 0)('a user who is not root and has no home can do the main job', async () => {
  const subject = new Project({ 'parse.c': parser(), 'leveret.yml': `build: ${BUILD}` });
  const script = `mkdir ../own; cp -r ${['dist', 'native', 'corpus-templates', 'action.yml', 'package.json'].map((name) => `${ROOT}/${name}`).join(' ')} ../own; cp ${process.execPath} ../own/node; chown -R nobody ..
    env -i PATH=/usr/bin:/bin HOME=/nonexistent TMPDIR=$(dirname $PWD) setpriv --reuid=nobody --regid=nogroup --clear-groups ../own/node ../own/dist/leveret.js run --seed 1 --runs 20000 --json`;
  expect(types((await subject.shell(script)).json)).toEqual(['heap-buffer-overflow']);
});

test.each(['darwin', 'win32'])('%s gets one clear sentence', async (platform) => {
  const pretend = `data:text/javascript,Object.defineProperty(process,'platform',{value:'${platform}'})`;
  const { status, stderr } = await start(
    [process.execPath, '--import', pretend, `${DIST}/leveret.js`, 'run'],
    project().root,
  );
  expect([status, stderr]).toEqual([
    2,
    expect.stringMatching(/^error: Leveret runs only on Linux, not on (macOS|Windows): [^.]*\.\n$/),
  ]);
});

// The same project under real libFuzzer and under Leveret. Each row says what both must make of it.
import { expect, test } from 'vitest';
import { budget, harness, program, Project, types } from '../support/project.js';
import { needs } from '../support/tools.js';

interface Row {
  outcome: string;
  files: Record<string, string>;
  /** Under OSS-Fuzz's contract. It leaves $OUT/parse. */
  build?: string;
  env?: Record<string, string>;
  /** libFuzzer's flags, which Leveret gets from parse.options. */
  options?: Record<string, number>;
  flags?: string[];
  runs?: number;
}

const LINK = '$LIB_FUZZING_ENGINE -o $OUT/parse';
const OPENED = "size && data[0] == '{'";
const OVERREAD = `if (${OPENED}) sink = data[size];`;
const OVERFLOW = 'heap-buffer-overflow';
const LEAK = `#include <stdlib.h>\nchar *volatile name;
  __attribute__((noinline)) void intern(void) { for (int i = 0; i < 9; i++) name = malloc(24), name = 0; }`;
const initialize = (body: string) => `int LLVMFuzzerInitialize(int *argc, char ***argv) { ${body} return 0; }`;
const one = (outcome: string, body: string, before = '', rest: Partial<Row> = {}): Row => ({
  outcome,
  ...rest,
  files: { 'parse.c': harness(body, before), ...rest.files },
});

const ROWS: Record<string, Row> = {
  'a weak main, a main in a library, and the harness in an archive': one(
    OVERFLOW,
    `sink = cbrt(sink); ${OVERREAD}`,
    '#include <math.h>',
    {
      files: {
        'weak.c': '__attribute__((weak)) int main(void) { return 0; }',
        'tool.c': 'int main(void) { return 0; }',
      },
      build: `cd $WORK; $CC $CFLAGS -c $SRC/*.c; ar rcs all.a tool.o parse.o; $CC $CFLAGS weak.o all.a ${LINK}`,
    },
  ),
  LLVMFuzzerRunDriver: {
    outcome: OVERFLOW,
    files: {
      'parse.c': program(`static volatile int sink, ready;\n${initialize('ready = 1;')}
        static int run(const uint8_t *data, size_t size) { if (!ready) abort(); ${OVERREAD} return 0; }
        int LLVMFuzzerRunDriver(int *, char ***, int (*)(const uint8_t *, size_t));
        int main(int argc, char **argv) { return LLVMFuzzerRunDriver(&argc, &argv, run); }`),
    },
    build:
      '$CC $CFLAGS parse.c $(clang-14 -print-file-name=libclang_rt.fuzzer_no_main-$(uname -m).a) -lstdc++ -o $OUT/parse',
  },
  'a script that starts the program with options of its own': one(OVERFLOW, `if (getenv("GRAMMAR")) ${OVERREAD}`, '', {
    files: { script: '#!/bin/sh\n# LLVMFuzzerTestOneInput\nGRAMMAR=1 ASAN_OPTIONS=detect_leaks=0 "$0.bin" "$@"\n' },
    build: `$CC $CFLAGS parse.c ${LINK}.bin; install script $OUT/parse`,
  }),
  'a constructor that starts a thread, closes descriptors and silences standard error': one(
    OVERFLOW,
    `sem_post(&asked); while (sem_wait(&answered)) continue;\n${OVERREAD}`,
    `#include <pthread.h>\n#include <semaphore.h>\nstatic sem_t asked, answered;
    static void *work(void *unused) { for (;;) if (!sem_wait(&asked)) sem_post(&answered); }
    __attribute__((constructor)) static void start(void) {
      pthread_t worker;
      closefrom(3), sem_init(&asked, 0, 0), sem_init(&answered, 0, 0), pthread_create(&worker, 0, work, 0);
      /* libFuzzer would lose its report. */
      if (!getenv("UNDER_LIBFUZZER")) sink = !freopen("/dev/null", "w", stderr);
    }`,
    { runs: 100 },
  ),
  'a child process and a timer from start-up': one(
    'pass',
    'struct itimerval left; getitimer(ITIMER_VIRTUAL, &left);\nif (waitpid(helper, 0, WNOHANG) || !left.it_interval.tv_sec) abort();',
    `#include <sys/time.h>\n#include <sys/wait.h>\nstatic int helper, ends[2];
    ${initialize(`setitimer(ITIMER_VIRTUAL, &(struct itimerval){{999}, {999}}, 0);
      if (pipe(ends) || !(helper = fork())) close(ends[1]), _exit(read(ends[0], ends, 1));`)}`,
  ),
  'a scratch file with a fixed name': one(
    'pass',
    `FILE *file = fopen("scratch", "w"); fwrite(data, 1, size, file), fclose(file);
    file = fopen("scratch", "r"); fseek(file, 0, SEEK_END);
    if (ftell(file) != size) abort();
    fclose(file), unlink("scratch");`,
    '',
    { flags: ['--jobs', '3'], runs: 3000 },
  ),
  'a lock that is held from start-up': one(
    OVERFLOW,
    OVERREAD,
    `#include <fcntl.h>\n${initialize('if (lockf(open("LOCK", O_WRONLY | O_CREAT, 0600), F_TLOCK, 0)) abort();')}`,
    { flags: ['--jobs', '2'], runs: 100 },
  ),
  'a file with its process id that it removes at exit': one(
    OVERFLOW,
    OVERREAD,
    `static void unlock(void) { unlink("PID"); }
    ${initialize('if (!fopen("PID", "wx")) exit(1); atexit(unlock);')}`,
    { flags: ['--jobs', '2'], runs: 100 },
  ),
  'mocks of system calls': one(
    OVERFLOW,
    OVERREAD,
    ['recv', 'send', 'poll', 'kill', 'waitpid'].map((name) => `long __wrap_${name}() { return -1; }`).join('\n') +
      '\nint __wrap_getpid(void) { return 7; }',
    { build: `$CC $CFLAGS parse.c -Wl,--wrap={recv,send,poll,kill,waitpid,getpid} ${LINK}`, runs: 100 },
  ),
  'a handler that mends a fault': one(
    'pass',
    'mprotect(page, 4096, PROT_NONE), page[0] = 1;',
    `#include <sys/mman.h>\nstatic char *volatile page;
    static void mend(int number, siginfo_t *info, void *context) { mprotect(page, 4096, PROT_READ | PROT_WRITE); }
    ${initialize(`page = mmap(0, 4096, 0, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
      sigaction(SIGSEGV, &(struct sigaction){.sa_sigaction = mend, .sa_flags = SA_SIGINFO}, 0);`)}`,
  ),
  'a write to the input': one('overwrites-const-input', `if (${OPENED}) *(volatile char *)data = 0;`),
  'text that looks like a report, and an error hook': one(
    'pass',
    'fputs("a.c:1:1: runtime error: division by zero\\n", stderr);',
    'void __asan_on_error(void) { fflush(stdout); }',
  ),
  'suppressions in a file and in the program': one(
    'pass',
    `if (${OPENED}) intern();\nif (size == 1) second();`,
    `${LEAK}\n__attribute__((noinline)) void second(void) { name = malloc(8), name = 0; }
    const char *__lsan_default_suppressions(void) { return "leak:second"; }`,
    { files: { known: 'leak:intern\n' }, env: { LSAN_OPTIONS: 'suppressions=known' }, runs: 30 },
  ),
  'options in the environment over those in the program': one(
    'memory-leak',
    `if (${OPENED}) intern();`,
    `${LEAK}\nconst char *__asan_default_options(void) { return "detect_leaks=0"; }`,
    { env: { ASAN_OPTIONS: 'detect_leaks=1' } },
  ),
  'options in the program': one(
    'pass',
    `if (${OPENED}) intern();`,
    `${LEAK}\nconst char *__lsan_default_options(void) { return "detect_leaks=0"; }`,
  ),
  malloc_limit_mb: one('out-of-memory', `if (${OPENED}) kept = malloc(16 << 20), free(kept);`, 'void *volatile kept;', {
    options: { malloc_limit_mb: 16 },
  }),
  'a use after free on the second call': one(
    'heap-use-after-free',
    'if (!line) line = malloc(16);\nline[0] = 1, free(line);',
    'static char *volatile line;',
    { runs: 200 },
  ),
  'a leak through an overwritten global': one('memory-leak', 'last = calloc(1, 40);', 'char *volatile last;'),
  'memory that builds up': one(
    'out-of-memory',
    'void **entry = memset(malloc(1 << 20), 1, 1 << 20);\n*entry = list, list = entry, usleep(2000);',
    'void *volatile list;',
    { options: { rss_limit_mb: 128 }, runs: 1000 },
  ),
  'only_ascii and max_len': one(
    'pass',
    'for (size_t at = 0; at < size; at++) if (data[at] > 126 || at == 40) abort();',
    '',
    {
      options: { only_ascii: 1, max_len: 40 },
    },
  ),
};

const LIBFUZZER_SAYS: [RegExp, string][] = [
  [/ERROR: LeakSanitizer/, 'memory-leak'],
  [/ERROR: AddressSanitizer: (?:attempting )?([\w-]+)/, '$1'],
  [/ERROR: libFuzzer: (out-of-memory|timeout)/, '$1'],
  [/ERROR: libFuzzer: deadly signal/, 'abort'],
  [/ERROR: libFuzzer: fuzz target overwrites its const input/, 'overwrites-const-input'],
];

async function underLibFuzzer(project: Project, build: string, options: string[], runs: number): Promise<string> {
  // libFuzzer's listing of the heap after "out-of-memory" can hang, so it is ended once it has said that.
  const { status, stderr } = await project.shell(`mkdir ../out ../work ../corpus
    export CC=clang-14 CFLAGS='-O1 -gline-tables-only -fsanitize=address,fuzzer-no-link' LIB_FUZZING_ENGINE=-fsanitize=fuzzer
    export SRC=$PWD OUT=$PWD/../out WORK=$PWD/../work UNDER_LIBFUZZER=1
    (${build})
    cp -r . ../copy; cd ../copy
    set -m; setarch -R ../out/parse -seed=1 -runs=${runs} -artifact_prefix=../ ${options.map((option) => `-${option}`).join(' ')} ../corpus seeds 2>../log &
    while kill -0 $! 2>/dev/null; do ! grep -qs 'libFuzzer: out-of-memory' ../log || kill -9 -$! || true; sleep 0.05; done
    cat ../log >&2; wait $!`);
  const [pattern, type = ''] = LIBFUZZER_SAYS.find(([says]) => says.test(stderr)) ?? [];
  return status === 0 ? 'pass' : (pattern?.exec(stderr)?.[0].replace(pattern, type) ?? stderr);
}

test.each(Object.entries(ROWS))('%s', async (_, row) => {
  needs('clang-14', 'llvm-symbolizer-14');
  const { outcome, files, build = `$CC $CFLAGS parse.c ${LINK}`, env, flags = [], runs = 1000 } = row;
  const options = Object.entries(row.options ?? {}).map((pair) => pair.join('='));
  const project = new Project({ ...files, 'seeds/open': '{', 'parse.options': ['[libfuzzer]', ...options].join('\n') });
  project.env = { ...env, CC: 'clang-14' };
  expect(await underLibFuzzer(project, build, options, runs)).toBe(outcome);

  const command = `(${build}); cp parse.options $OUT`;
  const result = await project.json('run', '--build', command, '--seeds', 'seeds', ...budget(runs), ...flags);
  expect([types(result).join() || 'pass', result.status], result.stderr).toEqual([outcome, outcome === 'pass' ? 0 : 1]);
  expect(result.warnings.filter((warning: string) => !/one process at a time|stability/.test(warning))).toEqual([]);
});

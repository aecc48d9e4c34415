// --binary: programs without instrumentation, run natively with breakpoints.
import { describe, expect, test } from 'vitest';
import { WITHOUT_PTRACE } from '../support/programs.js';
import { budget, program, Project, types } from '../support/project.js';

async function built(source: string, command = 'gcc -O2 -s target.c -o target -pthread', files = {}) {
  const project = new Project({ 'target.c': program(source), 'seeds/one': 'sixteen bytes ..', ...files });
  expect(await project.shell(command)).toMatchObject({ status: 0 });
  return project;
}

const fuzz = (project: Project, runs: number, ...args: string[]) =>
  project.json('fuzz', './target', '--binary', '--seeds', 'seeds', '--templates', 'none', ...budget(runs), ...args);
const minimized = (project: Project, { findings }: any) =>
  findings.map(({ id }: any) => project.read(`.leveret/out/findings/${id}/minimized`)).sort();

const magic = (stream: string) => `volatile int sink;
int main(int c, char **v) {
  char b[17] = ""; uint32_t word;
  if (fread(b, 1, 16, ${stream}) < 4) return 0;
  memcpy(&word, b, 4);
  if (word == 0x21475542) *(volatile int *)(uintptr_t)(sink & 0) = 1;
  if (word == 0x504f5453) abort();
  return 0;
}`;

describe('--binary', () => {
  test.each([
    ['stripped PIE, on standard input', 'gcc -O1 -s -pie -fPIE', 'stdin', []],
    ['static and stripped, with @@', 'gcc -O1 -s -static', 'fopen(v[1], "r")', ['--', '@@']],
  ])('%s: compares are solved, and crashes told apart', async (_, compiler, stream, args) => {
    const project = await built(magic(stream), `${compiler} target.c -o target`);
    const result = await fuzz(project, 2000, ...args);
    expect([types(result), minimized(project, result)]).toEqual([
      ['abort', 'null-dereference'],
      ['BUG!', 'STOP'],
    ]);
    expect(result.targets[0].coverage).toBe('binary');
    expect(project.survivors()).toEqual([]);
  });

  test('the tools work on it', async () => {
    const inputs = { 'in/a': 'ab', 'in/b': 'cd', 'in/long': 'abcd', 'bad/a': 'STOP here', 'bad/b': 'STOP now' };
    const project = await built(magic('stdin'), undefined, inputs);
    const [triaged, repeated] = await Promise.all([
      project.json('triage', './target', 'bad', '--binary'),
      project.leveret('repro', './target', 'bad/a', '--binary'),
      project.leveret('cmin', './target', '--binary', '--in', 'in', '--out', 'few'),
      project.leveret('tmin', './target', 'bad/a', '--binary', '--out', 'small'),
    ]);
    expect([types(triaged), repeated.status, project.read('small')]).toEqual([['abort'], 1, 'STOP']);
    expect(project.contents('few')).toContain('abcd');
    expect(project.list('few').length).toBeLessThan(3);
  });

  const SWITCH = Array.from({ length: 12 }, (_, at) => `case ${at}: sum = sum * ${at + 3} + rand(); break;`).join(' ');
  test.each([
    [
      'data after a call, a jump and a return',
      String.raw`int inline_data(void);
__asm__(".text\ninline_data: call 1f\n.byte 0x48,0x89,0xc8,0x74,0x02,0x90,0x90,0xc3\n1: pop %rcx\nmov 4(%rcx),%eax\n"
  "xor (%rcx),%eax\nxor %edx,%edx\njz 3f\n2: .byte 0x90,0x74,0x01,0x90\n3: add 2b(%rip),%eax\nadd 4f(%rip),%eax\nret\n"
  "4: .byte 0x55,0x75,0x00,0xc3");
unsigned work(void) { return inline_data(); }`,
    ],
    [
      'a jump table, of the compiler and in the code',
      String.raw`int dispatch(long);
__asm__(".text\ndispatch: and $1,%edi\nlea 1f(%rip),%rcx\nmovslq (%rcx,%rdi,4),%rax\nadd %rcx,%rax\njmp *%rax\n"
  "1: .long 2f-1b, 3f-1b\n2: mov $5,%eax\nret\n3: mov $7,%eax\nret");
unsigned work(void) { unsigned sum = 0; for (volatile int at = 0; at < 12; at++) { sum += dispatch(at); switch (at) { ${SWITCH} } } return sum; }`,
    ],
    [
      'threads that meet the same breakpoints',
      `#include <pthread.h>
static void *count(void *sum) { for (volatile int at = 0; at < 99; at++) __sync_fetch_and_add((unsigned *)sum, at % 3 ? at : 1); return 0; }
unsigned work(void) {
  unsigned sum = 0; pthread_t threads[6];
  for (int at = 0; at < 6; at++) pthread_create(&threads[at], 0, count, &sum);
  for (int at = 0; at < 6; at++) pthread_join(threads[at], 0);
  return sum;
}`,
    ],
    [
      'a SIGTRAP handler of its own',
      `static volatile unsigned traps;
static void on_trap(int number) { if (number == SIGTRAP) traps++; }
unsigned work(void) { signal(SIGTRAP, on_trap); raise(SIGTRAP); __asm__ volatile("int3"); if (traps == 2) raise(SIGTRAP); return traps; }`,
    ],
    [
      'SIGTRAP ignored',
      'unsigned work(void) { signal(SIGTRAP, SIG_IGN); if (rand() > 1) raise(SIGTRAP); return signal(SIGTRAP, SIG_DFL) == SIG_IGN; }',
    ],
    [
      'a child process',
      '#include <sys/wait.h>\nunsigned work(void) { int status; if (!fork()) _exit(rand() > 1 ? 7 : 9); wait(&status); return status; }',
    ],
  ])('it behaves the same with %s', async (_, work) => {
    // Only one input gets there, so that the trial run does not see it and fall back on QEMU.
    const main = `int main(void) { if (getchar() != '!') return 0;
  const unsigned result = work(); FILE *log = fopen("results", "a"); fprintf(log, "%u\\n", result); return fclose(log); }`;
    const project = await built(`${work}\n${main}`, undefined, { 'seeds/two': '!', other: '?' });
    await project.shell('./target < seeds/two');
    const native = project.read('results');
    const result = await fuzz(project, 60);
    expect([types(result), result.targets[0].coverage]).toEqual([[], 'binary']);
    const results = project.read('results').split(/(?<=\n)/);
    expect(results.length).toBeGreaterThan(2);
    expect(new Set(results)).toEqual(new Set([native]));
  });

  test.each([
    ['is linked', 'int parse(int); int main(void) { return parse(getchar()); }', '-L. -lparse -Wl,-rpath,$PWD'],
    [
      'is opened after the input is read',
      '#include <dlfcn.h>\nint main(void) { int c = getchar(); return ((int (*)(int))dlsym(dlopen("./libparse.so", RTLD_NOW), "parse"))(c); }',
      '-ldl',
    ],
  ])('a library that %s is covered on request', async (_, main, flags) => {
    const project = await built(
      main,
      `gcc -shared -fPIC -s lib.c -o libparse.so && gcc -s target.c ${flags} -o target`,
      {
        'lib.c': "int parse(int c) { if (c == 'a') return 1; return 0; }",
        a: 'a',
        b: 'b',
      },
    );
    const differs = async (...args: string[]) => {
      const maps = await Promise.all(['a', 'b'].map((input) => project.leveret('showmap', './target', input, ...args)));
      expect(maps.map(({ status }) => status)).toEqual([0, 0]);
      return maps[0].stdout !== maps[1].stdout;
    };
    expect([await differs('--binary'), await differs('--binary', '--binary-libs', 'libparse')]).toEqual([false, true]);
  });

  test('a hang is a finding', async () => {
    const project = await built('int main(void) { if (getchar() == \'s\') for (;;) __asm__ volatile(""); }');
    expect(types(await fuzz(project, 20, '--timeout', '200ms'))).toEqual(['timeout']);
  });

  test.each([
    ['is for another processor', magic('stdin'), 'aarch64-linux-gnu-gcc', 'is not x86-64 code'],
    [
      'reads its own code',
      'int main(void) { unsigned sum = getchar(); if (sum > 1) sum++; for (int at = 0; at < 64; at++) sum = 3 * sum + ((volatile uint8_t *)main)[at]; printf("%u", sum); }',
      'gcc',
      'behaves differently with breakpoints',
    ],
  ])('a program that %s runs under QEMU, and the reason is given', async (_, source, compiler, reason) => {
    const result = await fuzz(await built(source, `${compiler} -O0 -s target.c -o target`), 10);
    expect([result.targets[0].coverage, result.stderr]).toEqual(['qemu', expect.stringContaining(reason)]);
  });

  test('on a host that forbids ptrace, the program runs under QEMU', async () => {
    const command = 'gcc -s target.c -o target && gcc deny.c -o deny';
    const project = await built(magic('stdin'), command, { 'deny.c': WITHOUT_PTRACE });
    const { json, stderr } = await project.shell(
      './deny leveret fuzz ./target --binary --seeds seeds --runs 10 --json',
    );
    expect([json.targets[0].coverage, stderr]).toEqual(['qemu', expect.stringContaining('ptrace')]);
  });

  test.each([
    ['a program that reads no input', 'gcc target.c -o target', [], 'with @@ where it takes a file'],
    ['a script', 'printf "#!/bin/sh\\ncat" > target; chmod +x target', [], 'name the program that it starts'],
    ['an unknown library', 'gcc target.c -o target', ['--binary-libs', 'libnone'], '"libnone" is neither'],
  ])('%s gets an error that names the mend', async (_, command, args, message) => {
    const result = await fuzz(await built('int main(void) { return 0; }', command), 10, ...args);
    expect(result).toMatchObject({ status: 2, reason: expect.stringContaining(message) });
  });
});

// `leveret harness`, and what `init` does when a way of building fails.
import { expect, test } from 'vitest';
import { parser } from '../support/programs.js';
import { budget, harness, program, Project, types } from '../support/project.js';
import { needs } from '../support/tools.js';

const HEADER = `#include <stddef.h>
typedef struct list list;
list *list_parse(const char *text, size_t length);
char *list_print(const list *own);
void list_free(list *own);
const char *const *list_names(void);
char *keyword_decode(const char *text, size_t length);
int config_parse(const char *text, size_t length);
int frame_decode(const unsigned char *bytes, size_t length);
int script_load(const char *text);
typedef struct { int *count; } state;
int path_parse(state *own, const char *text);
`;
/** Only list_print has a bug. Each of the others fails if it is called as its declaration suggests. */
const SOURCE = program(`#include "tiny.h"
struct list { size_t count; };
list *list_parse(const char *text, size_t length) {
  if (length == 0 || text[0] != '[') return NULL;
  list *own = calloc(1, sizeof *own);
  for (size_t at = 0; at < length; at++) if (text[at] == ',') own->count++;
  return own;
}
char *list_print(const list *own) { char *text = calloc(4, 1); memset(text, ',', own->count); return text; }
void list_free(list *own) { free(own); }
char *keyword_decode(const char *text, size_t length) { static char word[] = "if"; return length > 1 && text[0] == 'i' ? word : NULL; }
int config_parse(const char *text, size_t length) { if (length == 0 || text[0] != '#') exit(1); return 0; }
int frame_decode(const unsigned char *bytes, size_t length) { assert(length >= 4); return bytes[3] == 7 ? 1 : 2; }
int script_load(const char *text) { return text[0] == '!' ? system("true") : 0; }
int path_parse(state *own, const char *text) { return text[0] == '/' ? ++*own->count : 0; }
`);
const LIBRARY = { 'include/tiny.h': HEADER, 'src/tiny.c': SOURCE, 'tests/data/pair.txt': '[1,2]' };
const asking = (...names: string[]) => [...names.flatMap((name) => ['--function', name]), '--time', '10s'];

test('mends or drops a harness that misuses the library, reports its real bug, and adds to leveret.yml', async () => {
  needs('clang');
  const project = new Project({ ...LIBRARY, 'leveret.yml': '\ufeff# Mine.\r\ntime: 1m\r\n' });
  const result = await project.json(
    'harness',
    ...asking('list_parse', 'keyword_decode', 'config_parse', 'frame_decode', 'script_load', 'path_parse'),
  );
  expect(result).toMatchObject({
    status: 0,
    harnesses: ['fuzz/list_parse_fuzzer.c', 'fuzz/keyword_decode_fuzzer.c', 'fuzz/frame_decode_fuzzer.c'],
    updated: ['leveret.yml'],
    notes: [
      expect.stringMatching(/config_parse: it ends the program/),
      expect.stringMatching(/script_load: it starts a program/),
      expect.stringMatching(/path_parse: it may need a setting/),
    ],
    findings: [{ type: 'heap-buffer-overflow', location: { function: 'list_print' } }],
  });
  expect(project.read('fuzz/frame_decode_fuzzer.c')).toContain('if (size < 4) return 0;');
  expect(project.read('fuzz/keyword_decode_fuzzer.c')).not.toContain('free(');
  expect(project.contents('fuzz/seeds/list_parse_fuzzer')).toContainEqual(expect.stringMatching(/^\[/));
  expect(project.read('leveret.yml')).toMatch(/^# Mine\.\r\ntime: 1m\r\n/);
  expect(types(await project.json('run', ...budget(5000), '--fast-build', 'never'))).toEqual(['heap-buffer-overflow']);
  const underLibFuzzer =
    'clang -Wall -Werror -fsanitize=fuzzer -Iinclude fuzz/frame_decode_fuzzer.c src/tiny.c -o ../fuzzer && ../fuzzer -runs=100';
  expect((await project.shell(underLibFuzzer)).status).toBe(0);
});

test('keeps a harness whose leak may be its own, without leak checks, and drops one that ignores its input', async () => {
  needs('clang');
  const project = new Project({
    'include/tree.h': `#include <stddef.h>
typedef struct tree tree;
tree *tree_parse(const char *text, size_t length);
void tree_free(tree *own);
void tree_release(tree *own);
int stub_parse(const char *text, size_t length);`,
    'src/tree.c': program(`#include "tree.h"
struct tree { void *volatile child; };
tree *tree_parse(const char *text, size_t length) {
  tree *own = length ? calloc(1, sizeof *own) : NULL;
  if (own && text[0] == '(') own->child = malloc(8);
  return own;
}
void tree_free(tree *own) { free(own); }
void tree_release(tree *own) { free(own); }
int stub_parse(const char *text, size_t length) { return 0; }`),
  });
  expect(await project.json('harness', '--time', '10s')).toMatchObject({
    harnesses: ['fuzz/tree_parse_fuzzer.c'],
    findings: [],
  });
  expect(project.read('fuzz/tree_parse_fuzzer.c')).toMatch(/detect_leaks=0[^]*tree_free\(/);
  project.write({ 'include/tree.h': '#include <stddef.h>\nint stub_parse(const char *text, size_t length);' });
  project.write({ 'src/tree.c': program('int stub_parse(const char *text, size_t length) { return 0; }') });
  expect((await project.json('harness', '--time', '5s')).reason).toContain('stub_parse: its input makes no difference');
});

test('writes the same for a single-header library twice, and overwrites nothing', async () => {
  needs('clang');
  const body =
    'int words_parse(const char *text) { int count = 0; for (; *text; text++) if (*text == 32) count++; return count; }';
  const files = { 'words.h': `int words_parse(const char *text);\n#ifdef WORDS_IMPLEMENTATION\n${body}\n#endif\n` };
  const [one, other] = [new Project(files), new Project(files)];
  await Promise.all([one, other].map((project) => project.json('harness', '--time', '5s')));
  const written = (project: Project) => [
    project.read('leveret.yml'),
    project.read('fuzz/words_parse_fuzzer.c'),
    ...project.contents('fuzz/seeds/words_parse_fuzzer'),
  ];
  expect(written(one)[1]).toContain('#define WORDS_IMPLEMENTATION\n#include "words.h"');
  expect(written(one)).toEqual(written(other));
  one.write({ 'fuzz/words_parse_fuzzer.c': 'mine' });
  expect(await one.json('harness', '--time', '1s')).toMatchObject({
    written: [],
    updated: [],
    kept: ['fuzz/words_parse_fuzzer.c'],
  });
  expect(one.read('fuzz/words_parse_fuzzer.c')).toBe('mine');
});

test('exits 2 and writes nothing when no harness fuzzes the project, or there is no clang', async () => {
  needs('clang');
  const project = new Project(LIBRARY);
  expect(await project.json('harness', ...asking('config_parse'))).toMatchObject({
    status: 2,
    reason: expect.stringContaining('config_parse: it ends the program'),
  });
  const withoutClang =
    'mkdir ../few; ln -s $(command -v gcc as ld sh leveret) ../few; PATH=$(realpath ../few) leveret harness';
  expect(await project.shell(withoutClang)).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('Install clang'),
  });
  expect(project.list('.')).toEqual(['include', 'src', 'tests']);
});

const CHECKED = {
  'check.c': program('int check(const uint8_t *data, size_t size) { return size && data[0] == 7 ? 1 : 0; }'),
};
const CALLER = harness('sink = check(data, size);', 'int check(const uint8_t *, size_t);');
const CMAKE = 'cmake_minimum_required(VERSION 3.14)\nproject(check C)\n';

test("init uses a CMake project's own fuzz option", async () => {
  const option =
    'option(CHECK_FUZZ "" OFF)\nif(CHECK_FUZZ)\nadd_executable(own fuzz/one.c)\ntarget_link_options(own PRIVATE -fsanitize=fuzzer)\nendif()\n';
  const project = new Project({ 'CMakeLists.txt': CMAKE + option, 'fuzz/one.c': parser() });
  project.env.CC = 'gcc';
  expect(await project.json('init')).toMatchObject({ status: 0, tried: [], targets: [{ name: 'own' }] });
  expect(project.read('leveret.yml')).toContain('-DCHECK_FUZZ=ON');
});

test('init goes on to the compile database when CMake fails, and leaves out a harness that does not build', async () => {
  const project = new Project({
    ...CHECKED,
    'CMakeLists.txt': 'message(FATAL_ERROR "no")',
    'fuzz/good.c': CALLER,
    'fuzz/good.options': '[libfuzzer]\ndict = words.dict\n',
    'data/words.dict': '"word"\n',
    'fuzz/bad.c': harness('nonsense'),
  });
  project.write({
    'compile_commands.json': JSON.stringify([
      { directory: project.root, file: 'check.c', command: 'cc -DSPECIAL -c check.c' },
    ]),
  });
  project.env.CC = 'gcc';
  expect(await project.json('init')).toMatchObject({
    tried: [{ way: 'the library with CMake' }],
    harnesses: ['fuzz/good.c'],
    notes: [expect.stringContaining('Left out fuzz/bad.c')],
  });
  expect(project.read('leveret.yml')).toContain('-DSPECIAL');
  expect(project.read('leveret.yml')).toContain('cp data/words.dict "$OUT/"');
});

test('init says what it tried, writes nothing and exits 2 when nothing builds', async () => {
  const project = new Project({
    'check.c': '#include "missing.h"',
    'fuzz/one.c': CALLER,
    Makefile: 'libcheck.a:\n\tfalse\n',
  });
  project.env.CC = 'gcc';
  expect(await project.json('init')).toMatchObject({
    status: 2,
    reason: expect.stringMatching(/with make[^]*plain sources.*missing\.h/),
  });
  expect(project.list('.')).toEqual(['Makefile', 'check.c', 'fuzz']);
});

test("init names what the project's own build lacks, when the plain sources have no function to fuzz", async () => {
  const project = new Project({
    'words.h': 'int words_parse(const char *text);\nint words_version(void);\n',
    'words.c': 'int words_version(void) { return 1; }\n',
    Makefile: 'libwords.a:\n\tgrammar-compiler words.y\n',
  });
  expect(await project.json('init')).toMatchObject({
    status: 2,
    reason: expect.stringMatching(/Install grammar-compiler,/),
  });
  expect(project.list('.')).toEqual(['Makefile', 'words.c', 'words.h']);
});

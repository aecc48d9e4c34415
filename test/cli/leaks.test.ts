// One input can lose many blocks, through one bug or through several.
import { describe, expect, test } from 'vitest';
import { budget, BUILD, buildWithGcc, harness, Project } from '../support/project.js';

buildWithGcc();

const KEEP = 'static void *volatile kept;\nstatic void keep(void *block) { kept = block; kept = 0; }\n';

function project(source: string, seeds: string[]) {
  const own = new Project({
    'leveret.yml': JSON.stringify({ build: BUILD, seeds: 'seeds', 'fast-build': 'never', bisect: 0 }),
    ...Object.fromEntries(seeds.map((seed, index) => [`seeds/${index}`, seed])),
  });
  own.commit({ '.gitignore': '.leveret', 'fuzz.c': source });
  return own;
}

async function run(own: Project, ...args: string[]) {
  const { findings, verdict, reason } = await own.json('run', ...budget(20), ...args);
  expect(verdict, reason).not.toBe('error');
  const places = ({ location, sites }: any) => [location, ...sites].map((frame) => frame.function).sort();
  return findings.map((finding: any) => `${finding.status} ${places(finding).join('+')}`).sort();
}

function gate(before: string, after: string, seeds: string[]) {
  const own = project(before, seeds);
  own.commit({ 'fuzz.c': after });
  return run(own, '--base', 'HEAD~1');
}

const [SHORT, LONG] = ['ab', 'a'.repeat(200)];

describe('one bug is one finding', () => {
  const tree = (more = '') =>
    harness(
      'sink = parse(data, size);',
      `${KEEP}struct node { struct node *parent, *child; char *text, *more; };
static void add_name(struct node *node, size_t size) {
  node->text = malloc(size);
}
static void add_value(struct node *node, size_t size) {
  node->text = calloc(size, 1);
}
static struct node *add_child(struct node *parent) {
  parent->child = calloc(1, sizeof *parent);
  parent->child->parent = parent;
  return parent->child;
}
static int parse(const uint8_t *data, size_t size) {
  if (size < 2 || (*data != 'n' && *data != 'v')) return 0;
  ${more && 'char *more = malloc(9);'}
  struct node *root = calloc(1, sizeof *root);
  ${more}
  if (*data == 'n') add_name(add_child(root), size);
  else add_value(add_child(root), size);
  keep(root);
  return 1;
}`,
    );
  const TREES = [`n${LONG}`, `v${LONG}`, `n${SHORT}`];

  test('for a tree with links to parents, whichever of its blocks is the largest', async () => {
    expect(await run(project(tree(), TREES))).toEqual(['new parse']);
  });

  test('and it does not count as fixed while another leak stands in front of it', async () => {
    const own = project(tree(), TREES);
    await run(own);
    own.commit({ 'fuzz.c': tree().replace('sink = parse', 'keep(malloc(1));\n$&') });
    expect(await run(own)).toEqual(['new LLVMFuzzerTestOneInput']);
    own.commit({ 'fuzz.c': tree() });
    expect(await run(own)).toEqual(['known parse']);
  });

  test('and a change that adds a block to that tree passes', async () => {
    expect(await gate(tree(), tree('root->more = more;'), TREES)).toEqual(['preexisting parse']);
  });

  test('for a node that is lost with or without children', async () => {
    const source = harness(
      `if (size < 2 || *data != 'n') return 0;\nstruct node *root = new_list();\nif (data[1] == 'c') (root->child = new_list())->parent = root;\nkeep(root);`,
      `${KEEP}struct node { struct node *parent, *child; char *items; };
static struct node *new_node(void) {\n return calloc(1, sizeof(struct node));\n}
static struct node *new_list(void) {\n struct node *list = new_node();\n list->items = malloc(8);\n return list;\n}`,
    );
    expect(await run(project(source, ['n-', 'nc']))).toEqual(['new new_list+new_node']);
  });

  test('for a way out that skips two frees, of which one block is not always there', async () => {
    const source = harness(
      `if (size < 2) return 0;
char *key = new_key();
char *value = *data == 'v' ? new_value(size) : 0;
keep(key), keep(value);
if (data[1] == '!') return 0;
free(key), free(value);`,
      `${KEEP}static char *new_key(void) {\n return malloc(50);\n}\nstatic char *new_value(size_t size) {\n return calloc(size, 1);\n}`,
    );
    expect(await run(project(source, ['k!', 'v!', `v!${LONG}`]))).toEqual(['new new_key+new_value']);
  });
});

test("a block that the C++ library allocates is blamed on the project's call", async () => {
  const source = harness(
    "if (size > 0 && *data == 'x') fill(new (room) std::string);",
    `#include <string>
static __attribute__((noinline)) void fill(std::string *text) {
  text->assign(100, 'x');
  memset((void *)text, 0, sizeof *text);
}
alignas(std::string) static char room[sizeof(std::string)];`,
  );
  const own = new Project({ 'fuzz.cc': source, input: 'x' });
  own.env.CC = 'clang';
  await own.build('fuzz.cc', '--fast-build', 'never');
  expect((await own.json('repro', './fuzz', 'input')).findings).toMatchObject([{ location: { function: 'fill' } }]);
});

test('with clang-14 a leak shows, though the stack is still full of pointers to its block', async () => {
  const source = harness(
    "if (size > 0 && *data == 'x') litter();",
    `static __attribute__((noinline, no_sanitize_address)) void litter(void) {
  void *volatile words[1000];
  words[0] = malloc(8);
  for (int at = 1; at < 1000; at++) words[at] = words[0];
}`,
  );
  const own = project(source, ['x']);
  own.env.CC = 'clang-14';
  expect(await run(own)).toEqual(['new litter']);
});

describe('beside a block that every input loses', () => {
  const source = (leak: string, { tagBytes = 8, mask = 7, ending = '', allocate = 'malloc' } = {}) =>
    harness(
      `char *state = ${allocate}(100);
keep(state);
if (size == 5 && !memcmp(data, "TAG:", 4)) read_tag(data);
${ending}`,
      `${KEEP}char *new_block(size_t size) {
  return malloc(size);
}
static int index_of(const uint8_t *data) {
  return data[4] & ${mask};
}
static void read_tag(const uint8_t *data) {
  char *tag = ${allocate}(${tagBytes});
  keep(tag);
  sink = tag[index_of(data)];
  ${leak}
  free(tag);
}`,
    );
  const LEAK = "if (data[4] == 'x') return;";
  const SEEDS = ['plain', 'TAG:a', 'TAG:x'];
  const [STATE, TAG] = ['LLVMFuzzerTestOneInput', 'read_tag'];

  test.each(['gcc', 'clang-19'])('a smaller leak is a finding of its own, with %s', async (compiler) => {
    const own = project(source(LEAK), SEEDS);
    own.env.CC = compiler;
    expect(await run(own)).toEqual([`new ${STATE}`, `new ${TAG}`]);
  });

  test.each<[string, string, string, string[]]>([
    ['a smaller leak', source(''), source(LEAK), [`new ${TAG}`, `preexisting ${STATE}`]],
    [
      'a leak from the same constructor',
      source('', { allocate: 'new_block' }),
      source(LEAK, { allocate: 'new_block' }),
      ['new new_block', 'preexisting new_block'],
    ],
    ['an overflow in old code', source(''), source('', { mask: 15 }), [`new ${TAG}`, `preexisting ${STATE}`]],
    [
      'a larger block for an old leak',
      source(LEAK),
      source(LEAK, { tagBytes: 800 }),
      [`preexisting ${STATE}`, `preexisting ${TAG}`],
    ],
    [
      'a fix for the larger of two leaks',
      source(LEAK),
      source(LEAK, { ending: 'free(state);' }),
      [`preexisting ${TAG}`],
    ],
  ])('a change that brings %s is judged by that alone', async (_, before, after, expected) => {
    expect(await gate(before, after, SEEDS)).toEqual(expected);
  });

  test.each([
    ['a leak', source(LEAK)],
    ['an overflow', source('', { mask: 15 })],
  ])('%s counts as fixed, though its reproducer still loses that block', async (_, buggy) => {
    const own = project(buggy, SEEDS);
    await run(own);
    own.commit({ 'fuzz.c': source('') });
    expect(await run(own)).toEqual([`known ${STATE}`]);
    own.commit({ 'fuzz.c': buggy });
    expect(await run(own)).toEqual([`known ${STATE}`, `new ${TAG}`]);
  });
});

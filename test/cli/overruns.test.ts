// An array that overruns into the next fields of its structure crashes wherever those are used. That is one finding.
import { expect, test } from 'vitest';
import { budget, BUILD, harness, Project } from '../support/project.js';

const RECORD = `
struct record { char name[8]; int *count; int (*weigh)(void); char room[64]; };
static int one(void) { return 1; }
static void count(struct record *record) { sink = *record->count; }
static void weigh(struct record *record) { sink = record->weigh(); }`;

const STORES = {
  index: 'for (volatile size_t at = 0; at < size; at++) record->name[at] = text[at];',
  memcpy: 'memcpy(record->name, text, size);',
  strcpy: 'char whole[32] = "";\nmemcpy(whole, text, size);\nstrcpy(record->name, whole);',
};
const NAME = 'x'.repeat(24);

/** The input's first byte chooses the function that stores the rest, and its second the field that is then used. */
function storing(...stores: string[]) {
  const functions = stores.map(
    (store, index) => `static void store_${index}(struct record *record, const char *text, size_t size) {\n${store}\n}`,
  );
  const body = `if (size != ${NAME.length + 2}) return 0;
static int none;
struct record own = {.count = &none, .weigh = one}, *volatile record = &own;
${stores.map((_, index) => `if (data[0] == 'A' + ${index}) store_${index}(record, (const char *)data + 2, size - 2);`).join('\n')}
if (data[1] == 'c') count(record);
if (data[1] == 'w') weigh(record);`;
  return harness(body, [RECORD, ...functions].join('\n'));
}

const run = (project: Project, ...options: string[]) =>
  project.json('run', '--build', BUILD, '--seeds', 'seeds', '--fast-build', 'never', ...options);
const replay = (project: Project) => run(project, '--mode', 'regression');

test.each([
  ['gcc', 'index'],
  ['clang-14', 'index'],
  ['clang-14', 'memcpy'],
  ['clang-14', 'strcpy'],
] as const)('%s: crashes after an overrun by %s are one finding, which names it', async (compiler, store) => {
  const project = new Project({ 'parse.c': storing(STORES[store]), 'seeds/c': `Ac${NAME}`, 'seeds/w': `Aw${NAME}` });
  project.env = { CC: compiler };
  const { findings, reason } = await replay(project);
  expect(findings, reason).toMatchObject([
    { sites: [{}], notes: expect.arrayContaining([expect.stringMatching(/^Look first at store_0 \(parse.c:\d+\)/)]) },
  ]);
});

test('two overruns stay two findings', async () => {
  const project = new Project({
    'parse.c': storing(STORES.index, STORES.memcpy),
    'seeds/c': `Ac${NAME}`,
    'seeds/w': `Bw${NAME}`,
  });
  const { findings, reason } = await replay(project);
  expect(findings.map(({ notes }: any) => /store_\d/.exec(notes.join())?.[0]).sort(), reason).toEqual([
    'store_0',
    'store_1',
  ]);
});

test('a crash that a later run finds joins the bug that is known', async () => {
  const project = new Project({ 'parse.c': storing(STORES.index), 'seeds/c': `Ac${NAME}` });
  const night = () => run(project, ...budget(10));
  const [{ id, sites }] = (await night()).findings;
  expect(sites).toEqual([]);
  project.write({ 'seeds/w': `Aw${NAME}` });
  expect(await night()).toMatchObject({ status: 0, findings: [{ id, status: 'known', sites: [{}] }] });
});

test('an overrun that passing inputs make too joins nothing', async () => {
  const body = `static int rows[2][4];
for (size_t at = 0; at < 8; at++) rows[0][at + (size >> 30)] = sink;
int *volatile nothing = 0;
if (size == 1 && data[0] == 'a') sink = *nothing;
if (size == 1 && data[0] == 'b') abort();`;
  const project = new Project({ 'parse.c': harness(body), 'seeds/a': 'a', 'seeds/b': 'b', 'seeds/c': 'c' });
  const { findings, stderr } = await replay(project);
  expect(stderr).toContain(': bounds');
  expect(findings).toMatchObject([{ sites: [] }, { sites: [] }]);
});

const withRoom = (bytes: number) => storing(STORES.index).replace('char name[8];', `char name[8], spare[${bytes}];`);

test.each([
  ['moves what an old overrun destroys', withRoom(8), 0, 'preexisting'],
  ['makes a harmless overrun do harm', withRoom(32), 1, 'new'],
  ['brings the overrun', storing(`if (size <= 8)\n${STORES.index}`), 1, 'new'],
])('a pull request that %s', async (_, before, status, age) => {
  const project = new Project({ 'seeds/c': `Ac${NAME}`, 'seeds/w': `Aw${NAME}` });
  project.commit({ 'parse.c': before });
  project.commit({ 'parse.c': storing(STORES.index) });
  expect(await run(project, '--base', 'HEAD~1', ...budget(10))).toMatchObject({
    status,
    findings: [{ status: age, sites: [{}] }],
  });
});

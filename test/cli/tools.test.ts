import { expect, test } from 'vitest';
import { COMMANDS } from '../../src/cli/commands/all.js';
import { parser } from '../support/programs.js';
import { budget, harness, Project, until } from '../support/project.js';

const COUNTER = harness(
  "for (size_t at = 0; at < size; at++) { if (data[at] == 'a') sink++; else if (data[at] == 'b') sink--; }",
);

test('showmap prints sorted lines, with the eight buckets', async () => {
  const project = new Project({ 'count.c': COUNTER });
  await project.build('count.c', '--', '-O0');
  const highest = async (count: number) => {
    const lines = (await project.write({ input: 'a'.repeat(count) }).leveret('showmap', './count', 'input')).stdout
      .trim()
      .split('\n');
    expect(lines).toEqual([...lines].sort());
    return Math.max(...lines.map((line) => Number(/^\d+:([1-8])$/.exec(line)?.[1])));
  };
  const buckets = [];
  for (const count of [1, 2, 3, 4, 7, 8, 15, 16, 31, 32, 127, 128]) buckets.push(await highest(count));
  expect(buckets).toEqual([1, 2, 3, 4, 4, 5, 5, 6, 6, 7, 7, 8]);
});

test.each(['clang', 'gcc'])(
  '%s: cmin keeps every edge and bucket of several folders, with and without trimming',
  async (compiler) => {
    const inputs = Array.from({ length: 200 }, (_, n) => [
      `${n % 2 ? 'odd' : 'even'}/${n}`,
      `${'a'.repeat(n % 40)}${'b'.repeat(n % 7)}${'.'.repeat(n % 5 ? 0 : 60)}`,
    ]);
    const project = new Project({ 'count.c': COUNTER, ...Object.fromEntries(inputs) });
    project.env.CC = compiler;
    await project.build('count.c');
    await project.shell('mkdir all && cp odd/* even/* all');
    const map = async (folder: string) => (await project.leveret('showmap', './count', folder)).stdout;
    const plain = await project.json('cmin', './count', '--in', 'odd', '--in', 'even', '--out', 'few');
    const trimmed = await project.json('cmin', './count', '--in', 'odd', 'even', '--out', 'short', '--trim');
    expect([await map('few'), await map('short')]).toEqual([await map('all'), await map('all')]);
    expect(plain).toMatchObject({ status: 0, inputs: 200, kept: project.list('few').length });
    expect(plain.kept).toBeLessThan(20);
    expect(trimmed.bytes).toBeLessThan(plain.bytes);
    expect((await project.json('cmin', './count', '--in', 'odd', '--out', 'odd')).status).toBe(2);
  },
);

test('tmin keeps the bug, the hang or the path, and makes the rest plain', async () => {
  const source = harness(`if (size == 0) abort();
    if (size > 5 && memmem(data, size, "BUG", 3)) sink = data[size];
    if (memmem(data, size, "SPIN", 4)) for (;;) sink++;
    if (size > 2 && data[0] == 'P') sink--;
    else if (size < 3) abort();`);
  const project = new Project({ 'parse.c': source });
  await project.build('parse.c');
  const shrink = async (input: string) => {
    const { status } = await project
      .write({ input })
      .json('tmin', './parse', 'input', '--out', 'small', '--timeout', '300ms');
    return [status, project.read('small')];
  };
  const noise = 'lorem ipsum dolor '.repeat(50);
  expect(await shrink(`BUG${noise}`)).toEqual([0, 'BUG000']);
  expect(await shrink(`${noise}SPIN${noise}`)).toEqual([0, 'SPIN']);
  expect(await shrink(`P${noise}`)).toEqual([0, 'P00000']);
});

test('tmin takes hangs for the same whether or not the target answers the signal to stop', async () => {
  const source = harness(
    `if (!memmem(data, size, "SPIN", 4)) return 0;
    sigset_t all;
    sigfillset(&all);
    // A replay needs the signal for its stacks.
    if (size > 6 && !replaying) sigprocmask(SIG_BLOCK, &all, NULL);
    for (;;) sink++;`,
    `#include <signal.h>
    static int replaying;
    __attribute__((constructor(101))) static void look(void) { replaying = getenv("LEVERET_REPLAY") != NULL; }`,
  );
  const project = new Project({ 'parse.c': source, input: 'SPIN, and on' });
  await project.build('parse.c');
  await project.json('tmin', './parse', 'input', '--out', 'small', '--timeout', '300ms');
  expect(project.read('small')).toBe('SPIN');
});

test('analyze tells the seven classes apart', async () => {
  const source = harness(`if (size != 57) return 0;
    if (memcmp(data, "MAGIC", 5)) { sink = 1; return 0; }
    if (memcmp(data + 5, "\\x20\\0", 2)) { sink = 2; return 0; }
    if (memcmp(data + 7, "\\xde\\xad\\xbe\\xef", 4)) { sink = 3; return 0; }
    unsigned sum = 0;
    for (int at = 11; at < 51; at++) sum += data[at];
    if (sum != 40 * 'x') { sink = 4; return 0; }
    if (data[51] > 127) sink = 5;
    for (volatile int n = data[52] ^ 'c'; n; n >>= 1) sink++;`);
  const project = new Project({
    'parse.c': source,
    input: Buffer.from(`MAGIC\x20\0\xde\xad\xbe\xef${'x'.repeat(40)}scpad.`, 'latin1'),
  });
  const { runs } = await project.json('analyze', 'parse.c', 'input');
  expect(runs.map((run: any) => `${run.class} ${run.length}`)).toEqual([
    'magic 5',
    'length 2',
    'checksum 4',
    'checksummed 40',
    'superficial 1',
    'critical 1',
    'no-op 4',
  ]);
  project.env.FORCE_COLOR = '1';
  expect((await project.leveret('analyze', 'parse.c', 'input')).stdout).toContain('\u001b[30;45m4d\u001b[0m');
});

test('explore says what varies among the crashes', async () => {
  const source = harness(
    'if (size < 2) return 0;\nvolatile char *p = malloc(8);\nif (data[0] & 1) p[8 + data[1] % 8] = 1;\nelse sink = p[8 + data[1] % 8];',
  );
  const result = await new Project({ 'parse.c': source, input: '00' }).json(
    'explore',
    'parse.c',
    'input',
    ...budget(200),
  );
  expect(result.varies).toEqual(expect.arrayContaining(['access', 'address']));
  expect(result.values).toMatchObject({ access: ['read', 'write'], size: ['1'] });
});

test.each(COMMANDS.map(({ usage }) => usage.split(' ')[0]))('%s has help', async (command) => {
  expect(await new Project().leveret(command, '--help')).toMatchObject({
    status: 0,
    stdout: expect.stringContaining(`Usage: leveret ${command}`),
  });
});

test.each([
  [['fuzz', '--help'], 0],
  [['fuzz', '--no-such-flag'], 2],
  [['fuzz', 'absent.c'], 2],
])('%j ends with status %i when nothing reads its output', async (args, status) => {
  const running = new Project().leveret(...args);
  running.child.stdout?.destroy();
  running.child.stderr?.destroy();
  expect((await running).status).toBe(status);
});

test.each([
  [['fuzz'], /missing required argument/],
  [['fuzz', 'absent'], /does not exist/],
  [['fuzz', 'parse.c', '--tiem', '5'], /Did you mean --time/],
  [['fuzz', 'parse.c', '--time', '-3'], /--time: "-3" is not a time/],
  [['fuzz', 'parse.c', '--seeds', 'absent'], /no inputs at .*absent/],
  [['fuzz', 'parse.c', '--dict', 'absent'], /dictionary .*absent: it does not exist/],
  [['fuzz', 'parse.c', '--max-len', '1G'], /from 1 to 16M/],
  [['fuzz', 'parse.c', '--sanitizers', 'adress'], /Did you mean "address"/],
  [['fuzz', '/bin/true'], /no instrumentation.*--binary.*--blind/],
  [['repro', 'parse.c', '/dev/zero'], /larger than the limit of 16 MiB/],
  [['run'], /nothing to build/],
  [['run', '--shard', '0/2'], /I from 1 to N/],
])('%j exits 2 and names the cause', async (args, message) => {
  const result = await new Project({ 'parse.c': parser() }).json(args[0], ...args.slice(1));
  expect(result).toMatchObject({ status: 2, verdict: 'error', stderr: expect.stringMatching(message) });
});

test.each([40, 120])('the status screen fits a terminal of %i columns', async (columns) => {
  const project = new Project({ 'parse.c': parser({ buggy: false }) });
  const tmux = (command: string) => project.shell(`tmux -S ../socket ${command}`);
  await tmux(`new-session -d -x ${columns} -y 40 'TERM=xterm leveret fuzz parse.c --time 60s --jobs 1'`);
  let screen = '';
  await until(
    async () => /havoc/.test((screen = (await tmux('capture-pane -p')).stdout)) && !screen.includes('0:00 of'),
  );
  await tmux('send-keys C-c');
  await until(async () => (await tmux('has-session')).status !== 0);
  for (const label of ['speed', 'edges', 'corpus', 'favoured', 'stability', 'last find', 'findings'])
    expect(screen.split(`  ${label} `)).toHaveLength(2);
  expect(/executions.*stage/.test(screen)).toBe(columns > 80);
});

// Overflows planted in real libraries, each with an input that reaches it.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { copyLibrary, plantAfter } from './planting.js';
import * as bench from '../workbench.js';

export interface ShrinkJob {
  name: string;
  input: string | Buffer;
  ours: string;
  theirs: string;
}

const lines = (count: number, line: (number: number) => string) => bench.upTo(count).map(line).join('');
export const tomlTable = (count: number) =>
  lines(count, (line) => `key_${line} = [${line * 37}, "value ${line}"] # a comment\n`);

async function photograph(): Promise<Buffer> {
  const path = join(bench.freshFolder('large/photograph'), 'plasma.jpg');
  await bench.run(['convert', '-seed', '1', '-size', '96x96', 'plasma:', path]);
  return readFileSync(path);
}

const CRASHES = [
  {
    name: 'An array of over 256 values',
    target: 'toml',
    anchor: 'arr.emplace_back<node_ptr>(std::move(val));',
    condition: 'arr.size() > 256',
    input: `${tomlTable(200)}big = [${lines(400, (value) => `${value * 7}, `)}]\n`,
  },
  {
    name: 'One time of day',
    target: 'toml',
    anchor: 'const auto minute = digits[1] + digits[0] * 10u;',
    condition: 'hour == 17 && minute == 43',
    input: `${tomlTable(200)}when = 1979-05-27T17:43:00Z\n`,
  },
  {
    name: 'A group of over 128 faces',
    target: 'mesh',
    anchor: 'prim_group.faceGroup.push_back(face);',
    condition: 'prim_group.faceGroup.size() > 128',
    input:
      lines(300, (at) => `v ${[0.37, 1.1, 0.5].map((step) => (at * step).toFixed(3)).join(' ')}\n`) +
      lines(290, (at) => `f ${at} ${at + 1} ${at + 2}\n`),
  },
  {
    name: 'A JPEG of over 1,000 pixels',
    target: 'image',
    anchor: 'stbi__jpeg_reset(z);',
    condition: 'z->s->img_x * z->s->img_y > 1000',
    input: await photograph(),
  },
];

/** Both programs have AddressSanitizer. */
async function build(target: string, cwd: string): Promise<void> {
  const args = [copyLibrary(target, cwd), '-I.', ...bench.compilerArgs(target)];
  for (const { anchor, condition } of CRASHES.filter((crash) => crash.target === target))
    plantAfter(target, cwd, anchor, ` if (${condition}) { volatile char full[8]; volatile int at = 8; full[at] = 0; }`);
  await bench.leveret(['build', args[0], '-o', 'ours', '--fast-build', 'never', '--', ...args.slice(1)], { cwd });
  const compiler = bench.clangFor(target).replace('clang', 'afl-clang-fast');
  await bench.run([compiler, '-O2', '-fsanitize=address,fuzzer', ...args, '-o', 'theirs'], { cwd });
}

export async function plantedCrashes(): Promise<ShrinkJob[]> {
  const targets = [...new Set(CRASHES.map(({ target }) => target))];
  await bench.onEachCore(targets.map((target) => () => build(target, bench.freshFolder('large/planted', target))));
  return CRASHES.map(({ name, target, input }) => {
    const [ours, theirs] = ['ours', 'theirs'].map((program) => join(bench.WORK, 'large/planted', target, program));
    return { name, input, ours, theirs };
  });
}

// How soon bugs that only a sanitizer sees are found from a cold start, by Leveret and by libFuzzer with ASan.
import { statSync } from 'node:fs';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { copyLibrary, LIBRARIES, plantAfter } from './libraries.js';
import { libFuzzer, ours } from './race/fuzzers.js';
import * as bench from './workbench.js';

const { values } = parseArgs({
  options: {
    trials: { type: 'string', default: '5' },
    seconds: { type: 'string', default: '60' },
    targets: { type: 'string', default: Object.keys(LIBRARIES).join() },
    without: { type: 'string', multiple: true, default: [] }, // also time Leveret without these techniques
    only: { type: 'string', default: '' }, // a pattern for the fuzzers' names
  },
});
const [seconds, targets] = [Number(values.seconds), values.targets.split(',')];

/** The target, the line to plant after, and a value there with the range in which it overflows. */
const BUGS = [
  ['image', 'z->restart_interval = stbi__get16be(z->s);', 'z->restart_interval, 40000, 41000'],
  ['image', 'pal_len = c.length / 3;', 'pal_len, 20, 40'],
  ['image', 'g->transparent = -1;', 'g->w * g->h, 9000, 9999'],
  ['image', 'int tga_inverted = stbi__get8(s);', 'tga_width + tga_height, 300, 310'],
  ['image', 'info->bpp = stbi__get16le(s);', 's->img_x - s->img_y, 100, 120'],
  ['image', 'compression = stbi__get16be(s);', 'channelCount * w, 1000, 2000'],
  ['image', 'maxv = stbi__pnm_getinteger(s, &c);', 'maxv, 256, 300'],
  ['image', 'int hclen = stbi__zreceive(a,4) + 4;', 'hlit + hdist + hclen, 335, 339'],
  ['toml', 'const auto day = digits[1] + digits[0] * 10u;', 'month * 32 + day, 412, 415'],
  ['toml', 'const auto minute = digits[1] + digits[0] * 10u;', 'hour * 60 + minute, 1420, 1439'],
  ['toml', 'const auto minute = digits[1] + digits[0] * 10;', 'hour * 60 + minute, 800, 840'],
  ['toml', 'key_buffer.push_back(key_segment, key_begin, key_end);', 'key_segment.size(), 64, 64'],
  ['toml', 'arr.emplace_back<node_ptr>(std::move(val));', 'arr.size(), 33, 33'],
  ['toml', 'time.nanosecond = value;', 'value, 999000000, 999999999'],
  ['toml', 'sequence_value += place_value * hex_to_dec(*cp);', 'sequence_value, 0xfff0, 0xffff'],
  ['toml', 'const auto second = digits[1] + digits[0] * 10u;', 'second, 60, 61'],
  ['mesh', 'material.illum = parseInt(&token);', 'material.illum, 11, 15'],
  ['mesh', 'prim_group.faceGroup.push_back(face);', 'face.vertex_indices.size(), 33, 33'],
  ['mesh', 'prim_group.lineGroup.push_back(line);', 'line.vertex_indices.size(), 17, 17'],
  ['mesh', 'int smGroupId = parseInt(&token);', 'smGroupId, 256, 300'],
  ['mesh', 'tag_sizes ts = parseTagTriple(&token);', 'ts.num_ints * ts.num_reals, 60, 70'],
  ['mesh', 'texopt->texture_resolution = parseInt(&token);', 'texopt->texture_resolution, 4096, 8192'],
  ['mesh', 'material.shininess = parseReal(&token);', 'material.shininess, 1000, 1100'],
  ['mesh', 'vw.push_back(sw);', 'sw.weightValues.size(), 9, 9'],
  // Held out: tune nothing on these.
  ['json', 'get_number<std::int32_t, true>(input_format_t::bson, document_size);', 'document_size, 5000, 6000'],
  ['json', 'const int exp = (half >> 10u) & 0x1Fu;', 'half, 0x3c10, 0x3c1f'],
  ['json', 'result.push_back(static_cast<std::uint8_t>(current));', 'i + 1 == len ? len : 0, 200, 210'],
  ['json', 'result.push_back(static_cast<typename string_t::value_type>(current));', 'i + 1 == len ? len : 0, 77, 77'],
  ['json', 'get_number<std::uint8_t>(input_format_t::bson, subtype);', 'len + subtype, 700, 720'],
  ['json', 'const auto half = static_cast<unsigned int>((byte1 << 8u) + byte2);', 'chars_read, 300, 300'],
  ['format', 'int arg_index = parse_header(it, end, specs, get_arg);', 'specs.width, 70, 72'],
  ['format', 'specs.precision = parse_nonnegative_int(it, end, 0);', 'specs.precision, 500, 505'],
  ['format', 'auto arg = get_arg(arg_index);', 'specs.precision > 0 ? specs.width - specs.precision : 0, 40, 40'],
  ['format', 'start = ++it;', 'it - parse_ctx.begin(), 96, 96'],
  ['format', 'Char c = *it++;', 'buf.size(), 1020, 1024'],
  [
    'format',
    'using detail::convert_arg;',
    'specs.width > 0 && specs.precision > 0 ? 1L * specs.width * specs.precision : 0, 600, 610',
  ],
].map(([target, anchor, range], index) => ({ target, anchor, range, kind: index % 2 ? 'value' : 'branch', index }));

const variants = values.without.map((techniques) => ours(`Leveret without ${techniques}`, ['--without', techniques]));
const fuzzers = [ours(), ...variants, libFuzzer(false)].filter(({ name }) => new RegExp(values.only).test(name));
const rootOf = (target: string) => join(bench.WORK, 'bugs', target);

async function build(target: string): Promise<void> {
  const cwd = bench.freshFolder('bugs', target);
  const source = copyLibrary(target, cwd);
  for (const { anchor, range, kind, index } of BUGS.filter((bug) => bug.target === target))
    plantAfter(target, cwd, anchor, ` by_${kind}("bug-${index}", ${range});`);
  const flags = ['-I.', '-include', join(bench.ROOT, 'bench/bugs/planted.h'), ...bench.compilerArgs(target)];
  await bench.run([...bench.LEVERET, 'build', source, '-o', 'Leveret', '--', ...flags], { cwd });
  const peer = [bench.clangFor(target), '-O2', '-fsanitize=address,fuzzer', source, ...flags, '-o', 'libFuzzer'];
  if (fuzzers.some(({ name }) => name === 'libFuzzer')) await bench.run(peer, { cwd });
}

const times = BUGS.map(() => fuzzers.map((): number[] => []));

async function runTrial(target: string, column: number, seed: number, core: number): Promise<void> {
  const [fuzzer, folder, startedAt] = [fuzzers[column], bench.freshFolder('trial', String(core)), Date.now()];
  const program = join(rootOf(target), fuzzer.name.split(' ')[0]);
  await fuzzer.fuzz({ program, seeds: bench.seedsOf(target), folder, seconds, seed, core });
  for (const { index } of BUGS.filter((bug) => bug.target === target)) {
    const foundAt = statSync(join(folder, `bug-${index}`), { throwIfNoEntry: false })?.mtimeMs ?? Infinity;
    times[index][column].push((foundAt - startedAt) / 1000);
  }
}

await bench.onEachCore(targets.map((target) => () => build(target)));
await bench.onEachCore(
  bench
    .upTo(Number(values.trials))
    .flatMap((seed) =>
      targets.flatMap((target) => fuzzers.map((_, column) => (core: number) => runTrial(target, column, seed, core))),
    ),
);

const shown = (time: number) => (time > seconds ? `over ${seconds}` : time.toFixed(1));
const found = (all: number[]) => all.filter((time) => time <= seconds).length;
console.log(`Seconds, median of ${values.trials} trials, and how many of them found it. ${bench.MACHINE}.\n`);
const timed = BUGS.filter(({ target }) => targets.includes(target));
bench.printTable([
  ['Bug', 'Kind', ...fuzzers.map(({ name }) => name)],
  ...timed.map(({ target, kind, index }) => [
    `${target} ${index + 1}`,
    kind,
    ...times[index].map((all) => `${shown(bench.median(all))} (${found(all)})`),
  ]),
  ...['branch', 'value', 'all'].map((wanted) => {
    const rows = timed.filter(({ kind }) => [kind, 'all'].includes(wanted)).map(({ index }) => times[index]);
    const cell = (column: number) =>
      `${shown(bench.median(rows.map((row) => bench.median(row[column]))))} (${found(rows.flatMap((row) => row[column]))})`;
    return ['Median', wanted, ...fuzzers.map((_, column) => cell(column))];
  }),
]);

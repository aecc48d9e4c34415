// Inputs to start from: the repository's test data, the strings in its tests, and the corpus templates.
import { readFileSync, statSync } from 'node:fs';
import { basename, dirname, extname, join } from 'node:path';
import { readTemplate, templateNames, templatesNamedIn } from '../../corpus/templates.js';
import { KIB, MIB } from '../../host/text.js';
import type { BuiltLibrary } from '../built-library.js';

export interface Sample {
  name: string;
  data: Buffer;
  /** The template that it comes from. */
  template?: string;
}

const NOT_DATA =
  /\.(c|cc|cpp|cxx|h|hh|hpp|hxx|inl|in|am|ac|m4|mk|cmake|sh|bat|py|pl|o|a|so|dict|options|sln|vc\w*proj|filters|dsp|dsw)$|(^|\/)(CMakeLists\.txt|meson\.build|Makefile|LICEN[SC]E\w*|COPYING|leveret\.ya?ml)$/i;
const MOST = { files: 300, strings: 300, bytes: 32 * KIB };
/** The start of a large file holds its headers. */
const LARGE = { bytes: 4 * MIB, kept: 8 * KIB };
const ESCAPES: Record<string, string> = { n: '\n', r: '\r', t: '\t', '0': '\0' };

/** Takes from each group in turn, so that one large folder does not crowd out the others. */
export function spread<T>(items: T[], groupOf: (item: T) => string, most: number): T[] {
  const groups = new Map<string, T[]>();
  for (const item of items)
    groups
      .set(groupOf(item), groups.get(groupOf(item)) ?? [])
      .get(groupOf(item))
      ?.push(item);
  const ranked = [...groups.values()].flatMap((group) => {
    const stride = Math.ceil(group.length / most);
    return group.filter((_, index) => index % stride === 0).map((item, rank) => ({ item, rank }));
  });
  return ranked
    .sort((one, other) => one.rank - other.rank)
    .slice(0, most)
    .map(({ item }) => item);
}

/** The string literals of a C or C++ source, with adjacent ones joined. */
export function stringsIn(source: string): Buffer[] {
  const tokens = source.matchAll(
    /\/\*[^]*?\*\/|\/\/.*|#\s*include.*|'(?:[^'\\\n]|\\.)*'|R"(\w*)\(([^]*?)\)\1"|((?:"(?:[^"\\\n]|\\[^])*"\s*)+)/g,
  );
  return [...tokens].flatMap(([, , raw, quoted]) => {
    if (quoted === undefined) return raw ? [Buffer.from(raw)] : [];
    const joined = [...quoted.matchAll(/"((?:[^"\\]|\\[^])*)"/g)].map(([, part = '']) =>
      Buffer.from(part)
        .toString('latin1')
        .replace(/\\(?:x([\da-f]{1,2})|([0-7]{2,3})|([^]))/gi, (_, hex?: string, octal?: string, letter = '') =>
          (hex ?? octal)
            ? String.fromCharCode(parseInt(hex ?? octal ?? '', hex ? 16 : 8))
            : (ESCAPES[letter as string] ?? (letter as string)),
        ),
    );
    return [Buffer.from(joined.join(''), 'latin1')];
  });
}

/** The arrays of bytes that a C or C++ source spells out in hexadecimal. */
export function arraysIn(source: string): Buffer[] {
  const lists = source.replace(/\/\*[^]*?\*\/|\/\/.*/g, '').match(/\{\s*0x[\da-fx,\s]+\}/gi) ?? [];
  const arrays = lists.map((list) => (list.match(/\w+/g) ?? []).map(Number));
  return arrays.filter((bytes) => bytes.every((byte) => byte < 256)).map((bytes) => Buffer.from(bytes));
}

export function gatherSamples({ root, files, callers, read }: BuiltLibrary): Sample[] {
  const fits = (path: string): boolean =>
    (statSync(join(root, path), { throwIfNoEntry: false })?.size ?? Infinity) <= LARGE.bytes;
  const startOf = (whole: Buffer): Buffer =>
    whole.length <= MOST.bytes ? whole : Buffer.from(whole.subarray(0, LARGE.kept));
  const data = spread(
    files.filter((path) => !NOT_DATA.test(path) && fits(path)),
    (path) => dirname(path) + extname(path),
    MOST.files,
  );
  const strings = callers.flatMap((path) =>
    [...stringsIn(read(path)), ...arraysIn(read(path))].map((text) => ({ path, text })),
  );
  const distinct = [
    ...new Map(
      strings
        .filter(({ text }) => text.length >= 3 && text.length <= MOST.bytes)
        .map((one) => [one.text.toString('latin1'), one]),
    ).values(),
  ];
  return [
    ...data.map((path) => ({ name: basename(path), data: startOf(readFileSync(join(root, path))) })),
    ...spread(distinct, ({ path }) => path, MOST.strings).map(({ path, text }) => ({
      name: `from-${basename(path, extname(path))}`,
      data: text,
    })),
    ...templateNames().flatMap((template) =>
      readTemplate(template).seeds.map((seed) => ({ name: `template-${template}`, data: seed, template })),
    ),
  ].filter((sample) => sample.data.length > 0);
}

/** The format that the names point to, or else that of the seeds which reach the most. */
export function matchTemplate(names: string[], best: Sample[]): string | undefined {
  const formats = templateNames();
  const named = names.flatMap((name) => [
    ...templatesNamedIn(name),
    ...formats.filter(
      (format) => (format.length > 3 || /xml|png|csv|sql/.test(format)) && name.toLowerCase().includes(format),
    ),
  ]);
  const [first] = best;
  return named[0] ?? (first && templatesNamedIn(extname(first.name))[0]);
}

/** By the names of their files, each behind the zeros that choose no option. */
export function seedFiles(samples: Sample[], optionBytes: number): Map<string, Buffer> {
  const files = new Map<string, Buffer>();
  for (const { name, data } of samples) {
    const plain = name.replace(/[^\w.-]|^\./g, '_');
    let own = plain;
    for (let number = 2; files.has(own); number++)
      own = `${basename(plain, extname(plain))}-${String(number)}${extname(plain)}`;
    files.set(own, Buffer.concat([Buffer.alloc(optionBytes), data]));
  }
  return files;
}

// Each seed is read by somebody else's parser.
import { execFileSync, spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { gguf } from '@huggingface/gguf';
import { expect, test } from 'vitest';
import { parseAllDocuments } from 'yaml';
import { parseDictionary } from '../../src/corpus/dictionary.js';
import { templateNames, templatesNamedIn } from '../../src/corpus/templates.js';
import { listFiles } from '../../src/host/files.js';
import { ROOT } from '../support/project.js';
import { needs } from '../support/tools.js';

const tool =
  (...command: string[]) =>
  (path: string) =>
    execFileSync(command[0], [...command.slice(1), path], { stdio: 'pipe' });
const python = (module: string, statement: string) =>
  tool('/usr/bin/python3', '-c', `import sys, io, ${module}\npath = sys.argv[1]\n${statement}`);
const image = (path: string) =>
  execFileSync(needs('convert-im6'), ['-regard-warnings', path, 'null:'], { stdio: 'pipe' });

const PARSERS: Record<string, (path: string) => unknown> = {
  bmp: image,
  csv: python('csv', 'assert {len(row) for row in csv.reader(open(path, newline=""), strict=True)} == {3}'),
  elf: (path) =>
    expect(String(execFileSync('sh', ['-c', 'readelf --all "$0" 2>&1', path]))).not.toMatch(/Error|Warning/),
  gguf: async (path) => expect((await gguf(path, { allowLocalFile: true })).tensorInfos).toMatchObject([{ name: 'w' }]),
  gif: image,
  gzip: tool('gzip', '--test'),
  http: python(
    'http.client, http.server',
    'f = open(path, "rb"); assert b"HTTP/1.1" in f.readline(); h = http.client.parse_headers(f); assert h and not h.defects',
  ),
  ini: python('configparser', 'configparser.ConfigParser().read_file(open(path))'),
  jpeg: image,
  json: (path) => JSON.parse(readFileSync(path, 'utf8')),
  png: image,
  regex: (path) => new RegExp(readFileSync(path, 'utf8'), 'u'),
  sql: python('sqlite3', 'sqlite3.connect(":memory:").executescript(open(path).read())'),
  tar: tool('tar', '-tf'),
  toml: (path) => {
    // Ubuntu 22.04's Python is too old to have the module.
    if (spawnSync('/usr/bin/python3', ['-c', 'import tomllib']).status !== 0) needs('/usr/lib/python3.11/tomllib');
    python('tomllib', 'tomllib.load(open(path, "rb"))')(path);
  },
  url: (path) => new URL(readFileSync(path, 'utf8')),
  wav: python('wave', 'w = wave.open(path); assert len(w.readframes(9)) == 16'),
  xml: python('xml.dom.minidom', 'xml.dom.minidom.parse(path)'),
  yaml: (path) => expect(parseAllDocuments(readFileSync(path, 'utf8')).flatMap(({ errors }) => errors)).toEqual([]),
  zip: python('zipfile', 'assert zipfile.ZipFile(path).testzip() is None'),
};

test.each(templateNames())('%s', async (name) => {
  const seeds = listFiles(`${ROOT}/corpus-templates/${name}/seeds`);
  for (const path of seeds) await PARSERS[name](path);
  const { tokens, badLines } = parseDictionary(readFileSync(`${ROOT}/corpus-templates/${name}/tokens.dict`));
  expect([seeds.length > 0, tokens.length > 4, badLines]).toEqual([true, true, []]);
});

test("a target's name picks its templates", () => {
  expect(['libpng_read_fuzzer', 'fuzzJpgDecoder', 'starter'].map(templatesNamedIn)).toEqual([['png'], ['jpeg'], []]);
});

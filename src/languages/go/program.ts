// Builds a package, its tests and native/go into one program, and makes a target of it for each fuzz function.
import {
  cpSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  renameSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { dirname, join } from 'node:path';
import { LeveretError } from '../../host/errors.js';
import { isFolder, packageRoot } from '../../host/files.js';
import { withoutComments } from '../blocks.js';
import type { BuildSetup } from '../language.js';
import { readSourceText } from '../project-files.js';
import { askTool, say } from '../tools.js';
import type { FuzzFunction } from './functions.js';
import { tagsFlag, type Go, type Package } from './packages.js';
import { SYNTAX } from './syntax.js';
import { minorOf } from './toolchain.js';

/** Go's own patterns pass over a folder whose name starts so. */
export const OUR_FOLDER = '_leveret';
const SETTINGS = { marker: '##LEVERET_GO_SETTINGS##', bytes: 8192 };
const DESCRIBING_MS = 120_000;

/** Their paths follow the scheduler, the collector and the clock, and not the input. */
const UNINSTRUMENTED = [
  ...['runtime/...', 'sync/...', 'syscall', 'os/...', 'time', 'context', 'reflect', 'testing', 'unique', 'weak'],
  ...['runtime/...', 'abi', 'godebug', 'poll', 'race', 'reflectlite', 'sync', 'synctest', 'syscall/...'].map(
    (name) => `internal/${name}`,
  ),
];

export interface Plan {
  go: Go;
  fuzzed: Package;
  functions: FuzzFunction[];
  withTests: boolean;
  /** The module that go builds from, which gets the driver. */
  host: { Path: string; Dir: string };
}

/** Test files under ordinary names, and a main package under a name that can be imported. No file of the project changes. */
function overlayOf({ fuzzed, withTests }: Plan, external: string, scratch: string): Record<string, string> {
  const overlay: Record<string, string> = {};
  const show = (name: string, as: string): void => {
    const [original, copy] = [join(fuzzed.Dir, name), join(scratch, name)];
    const text = readFileSync(original, 'utf8').replace(/^\uFEFF/, '');
    const clause = /^(\s*package\s+)main\b/m.exec(withoutComments(text, SYNTAX).shape);
    const at = clause ? clause.index + clause[0].length : 0;
    writeFileSync(copy, `//line ${original}:1:1\n${text.slice(0, at)}${clause ? '_' : ''}${text.slice(at)}`);
    overlay[as] = copy;
  };
  const ordinary = (name: string): string => name.replace(/_test\.go$/, '_test_leveret.go');
  if (fuzzed.Name === 'main')
    for (const name of [...fuzzed.GoFiles, ...fuzzed.CgoFiles]) show(name, join(fuzzed.Dir, name));
  // Go wants every file of a folder to name one package, even a test that it does not compile.
  for (const name of [...fuzzed.TestGoFiles, ...fuzzed.XTestGoFiles]) overlay[join(fuzzed.Dir, name)] = '';
  if (!withTests) return overlay;
  for (const name of fuzzed.TestGoFiles) show(name, join(fuzzed.Dir, ordinary(name)));
  for (const name of fuzzed.XTestGoFiles) show(name, join(external, ordinary(name)));
  for (const name of fuzzed.XTestEmbedFiles) overlay[join(external, name)] = join(fuzzed.Dir, name);
  return overlay;
}

function mainSource({ fuzzed, functions, withTests }: Plan, driver: string, external: string): string {
  const ownerOf = (file: string): string => (fuzzed.XTestGoFiles.includes(file) ? 'external' : 'fuzzed');
  const tests = withTests ? [...fuzzed.TestGoFiles, ...fuzzed.XTestGoFiles] : [];
  const hasTestMain = (file: string): boolean =>
    /^func TestMain\(\s*\w*\s*\*(\w+\.)?M\s*\)/m.test(
      withoutComments(readSourceText(join(fuzzed.Dir, file)), SYNTAX).shape,
    );
  const testMain = tests.find(hasTestMain);
  const entries = functions.map(
    ({ name, form, file }) => `"${name}": {${form === 'native' ? 'Native' : 'Plain'}: ${ownerOf(file)}.${name}},`,
  );
  const body = `driver.Main(map[string]driver.Target{${entries.join(' ')}}, ${testMain ? `${ownerOf(testMain)}.TestMain` : 'nil'})`;
  const imported = (name: string, path: string): string =>
    `import ${body.includes(`${name}.`) ? name : '_'} ${JSON.stringify(path)}`;
  return [
    'package main',
    imported('driver', driver),
    ...(fuzzed.GoFiles.length + fuzzed.CgoFiles.length + (withTests ? fuzzed.TestGoFiles.length : 0) > 0
      ? [imported('fuzzed', fuzzed.ImportPath)]
      : []),
    ...(withTests && fuzzed.XTestGoFiles.length > 0 ? [imported('external', external)] : []),
    `func main() { ${body} }\n`,
  ].join('\n');
}

function writeDriver(folder: string, runtime: string): void {
  cpSync(join(packageRoot(), 'native/go'), join(folder, 'driver'), { recursive: true });
  cpSync(join(dirname(runtime), 'source'), join(folder, 'runtime'), { recursive: true });
  // The archive's path changes with its sources, which makes Go link again.
  writeFileSync(
    join(folder, 'driver/archive.go'),
    `package driver\n\n// #cgo LDFLAGS: ${join(dirname(runtime), 'libleveret.a')}\nimport "C"\n`,
  );
}

function buildFlags({ go, host }: Plan, { coverage }: BuildSetup): string[] {
  const version = askTool([go.program, 'env', 'GOVERSION'], go).answer;
  // The standard library always gets the same flags, so that Go's cache holds it once.
  const ofProject = { source: '-N -l -d=libfuzzer=0', none: '-d=libfuzzer=0', compares: undefined, edges: undefined }[
    coverage
  ];
  return [
    ...[tagsFlag(go), '-trimpath=false', '-buildvcs=false', '-gcflags=all=-d=libfuzzer'],
    ...(ofProject ? [`-gcflags=${host.Path}/...=${ofProject}`] : []),
    ...[...UNINSTRUMENTED, `${host.Path}/${OUR_FOLDER}/driver`].map((pattern) => `-gcflags=${pattern}=-d=libfuzzer=0`),
    `-ldflags=-linkmode=external -compressdwarf=false -X=testing.testBinary=1${minorOf(version) >= 23 ? ' -checklinkname=0' : ''}`,
  ];
}

/** Undefined when it does not build. The compiler has then said why. */
export function buildProgram(plan: Plan, setup: BuildSetup): Buffer | undefined {
  const { go, fuzzed, host } = plan;
  // Inside the package's own folder, main may import it even if it is internal.
  const home = fuzzed.Module?.Main ? { Path: fuzzed.ImportPath, Dir: fuzzed.Dir } : host;
  const [ours, shared] = [join(home.Dir, OUR_FOLDER), join(host.Dir, OUR_FOLDER)];
  const external = `${fuzzed.Name}_test`;
  const scratch = mkdtempSync(join(setup.stage, 'tmp', 'go-'));
  try {
    writeDriver(shared, setup.runtime);
    for (const name of ['main', external]) mkdirSync(join(ours, name), { recursive: true });
    writeFileSync(
      join(ours, 'main/main.go'),
      mainSource(plan, `${host.Path}/${OUR_FOLDER}/driver`, `${home.Path}/${OUR_FOLDER}/${external}`),
    );
    const [overlay, program] = [join(scratch, 'overlay.json'), join(scratch, 'program')];
    writeFileSync(overlay, JSON.stringify({ Replace: overlayOf(plan, join(ours, external), scratch) }));
    const command = [go.program, 'build', ...buildFlags(plan, setup), `-overlay=${overlay}`, '-o', program];
    const { ok, messages } = askTool([...command, `${home.Path}/${OUR_FOLDER}/main`], go);
    // Go does not mark its errors, and a failed build is explained by the first line that is so marked.
    if (messages) say(messages.trimEnd().replace(/^(?=.*\.go:\d+)/m, ok ? '' : 'error: '));
    return ok ? readFileSync(program) : undefined;
  } finally {
    for (const folder of [ours, shared, scratch]) rmSync(folder, { recursive: true, force: true });
  }
}

function writeWithSettings(program: Buffer, path: string, settings: string[]): void {
  const [at, bytes] = [program.indexOf(SETTINGS.marker), Buffer.from(`${settings.join('\0')}\0`)];
  if (at < 0 || bytes.length > SETTINGS.bytes)
    throw new LeveretError(`The settings of ${path} do not fit into it. Shorten the project's path.`);
  const copy = Buffer.from(program);
  bytes.copy(copy, at);
  rmSync(path, { force: true });
  writeFileSync(path, copy, { mode: 0o755 });
}

/** Writes the target at `path`, and its seeds beside it. Only running a native function shows its types and seeds. */
export function writeTarget(program: Buffer, path: string, { name, form }: FuzzFunction, folder: string): void {
  const seeds = `${path}_seed_corpus`;
  writeWithSettings(program, path, [name, '', folder]);
  if (form === 'plain') {
    const places = [
      `testdata/${name}/corpus`,
      `${name}/corpus`,
      'corpus',
      'workdir/corpus',
      'testdata/corpus',
      'testdata/fuzz/corpus',
    ];
    const corpus = places.map((place) => join(folder, place)).find(isFolder);
    if (corpus) cpSync(corpus, seeds, { recursive: true, dereference: true });
    return;
  }
  const description = mkdtempSync(`${path}.describing-`);
  mkdirSync(join(description, 'seeds'));
  const { ok, answer, messages } = askTool([path], {
    env: { LEVERET_GO_DESCRIBE: description },
    limitMs: DESCRIBING_MS,
  });
  const types = readSourceText(join(description, 'types'));
  if (messages) say(messages.trimEnd());
  if (types) {
    writeWithSettings(program, path, [name, types, folder]);
    if (readdirSync(join(description, 'seeds')).length > 0 && !existsSync(seeds))
      renameSync(join(description, 'seeds'), seeds);
  } else if (ok) {
    say(`${name} is left out, because it is skipped before it calls f.Fuzz.`);
    rmSync(path);
  } else {
    // It stays, so that the run reports it and the other targets are still fuzzed.
    say(`${name} fails before it calls f.Fuzz:\n${answer.trimEnd()}`);
  }
  rmSync(description, { recursive: true });
}

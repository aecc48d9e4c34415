// Loads the bundle with the bytecode that V8 made of it last time, since compiling it is a third of a short command.
// Node's own compile cache needs Node 22, and leaves out every function that is compiled only when it is called.
import { mkdirSync, readdirSync, readFileSync, renameSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { Script } from 'node:vm';
import { CACHE_KEPT_MS, cacheFolder, digest, uniqueSuffix } from './files.js';

const DIGEST_LENGTH = 64;

type Wrapped = (exports: object, require: (name: string) => unknown, module: object, ...paths: string[]) => void;

const codeFolder = (): string => join(cacheFolder(), 'bytecode');

/** V8 checks little, and would run damaged bytecode. */
function readBytecode(name: string): Buffer | undefined {
  try {
    const stored = readFileSync(join(codeFolder(), name));
    const bytecode = stored.subarray(DIGEST_LENGTH);
    return stored.toString('latin1', 0, DIGEST_LENGTH) === digest(bytecode) ? bytecode : undefined;
  } catch {
    return undefined;
  }
}

function saveBytecode(scripts: Map<string, Script>): void {
  try {
    const folder = codeFolder();
    mkdirSync(folder, { recursive: true });
    for (const [name, script] of scripts) {
      const [bytecode, partial] = [script.createCachedData(), join(folder, uniqueSuffix())];
      writeFileSync(partial, Buffer.concat([Buffer.from(digest(bytecode)), bytecode]));
      renameSync(partial, join(folder, name));
    }
    // Each release and each version of Node leaves its own files.
    for (const path of readdirSync(folder).map((name) => join(folder, name)))
      if (Date.now() - statSync(path).mtimeMs > CACHE_KEPT_MS) rmSync(path);
  } catch {
    // The next start is slower, and nothing else.
  }
}

/**
 * Like `require`, for a file and the chunks beside it. The bytecode holds the functions that ran before it was saved,
 * so each `purpose` has its own.
 */
export function requireCached(path: string, purpose: string): unknown {
  const [folder, require] = [dirname(path), createRequire(path)];
  const unsaved = new Map<string, Script>();
  const load = (file: string): unknown => {
    const source = readFileSync(file);
    const name = digest(process.version, process.arch, purpose, source).slice(0, 32);
    const cachedData = readBytecode(name);
    const text = `(function (exports, require, module, __filename, __dirname) {${source.toString()}\n})`;
    const script = new Script(text, { filename: file, cachedData });
    if (!cachedData || script.cachedDataRejected) unsaved.set(name, script);
    const module = { exports: {} };
    (script.runInThisContext() as Wrapped)(module.exports, requireChunk, module, file, folder);
    return module.exports;
  };
  const requireChunk = (name: string): unknown => (name.startsWith('./') ? load(join(folder, name)) : require(name));
  process.once('exit', () => {
    if (unsaved.size > 0) saveBytecode(unsaved);
  });
  return load(path);
}

import { execFileSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { chooseCompiler } from '../../src/toolchain/compiler.js';
import { FAST } from '../../src/toolchain/flavour.js';
import { prepareToolchain } from '../../src/toolchain/toolchain.js';

const LAYERS = ['base', 'feedback', 'failure', 'inputs', 'runtime'];

test("each of the runtime's files uses only those that its headers declare before it, so there is no cycle", async () => {
  const folder = dirname((await prepareToolchain(await chooseCompiler([]), FAST)).runtime);
  const headers = LAYERS.map((layer) => readFileSync(join(folder, `source/${layer}.h`), 'utf8')).join('');
  const declared = ['scan', ...[...headers.matchAll(/^\/\* (\w+)\.c(?: \*|:)/gm)].map(([, file]) => file)];
  // Nothing inside the runtime calls these. The program or the loader does.
  const order = [...declared, 'driver', 'main', 'afl', 'early', 'interpose', 'meter', 'unused_hooks'];
  const objects = readdirSync(folder).filter((name) => name.endsWith('.o'));
  expect(objects.sort()).toEqual(order.map((file) => `${file}.o`).sort());

  const listed = execFileSync('nm', ['-A', '-g', ...objects], { cwd: folder, encoding: 'utf8' });
  const symbols = [...listed.matchAll(/^(\w+)\.o:\w* +(\w) (\w+)$/gm)].map(([, file, kind, name]) => ({
    file,
    kind,
    name,
  }));
  // A weak symbol is optional, or stands in for one of libc.
  const homes = new Map(symbols.filter(({ kind }) => /[BDRT]/.test(kind)).map(({ name, file }) => [name, file]));
  const uses = symbols.filter(({ kind, name }) => kind === 'U' && homes.has(name));
  expect(uses.length).toBeGreaterThan(100);
  expect(uses.filter(({ file, name }) => order.indexOf(homes.get(name) ?? '') > order.indexOf(file))).toEqual([]);
});

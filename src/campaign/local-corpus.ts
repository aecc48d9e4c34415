// The plain files in --out. They are `fuzz`'s store, and only a copy for `run`, which must not delete the former.
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { INPUT_NAME, toInputs, writeInputs, type Inputs } from '../corpus/inputs.js';
import { emptySnapshot } from '../stores/snapshot.js';
import type { Store } from '../stores/store.js';

const folderOf = (out: string, target: string): string => join(out, 'corpus', target);
/** Lists the files that are only copies of stored inputs. */
const listOf = (out: string, target: string): string => join(out, '.copies', target);

function inputsIn(folder: string): string[] {
  return existsSync(folder) ? readdirSync(folder).filter((name) => INPUT_NAME.test(name)) : [];
}

/** Replaces the copies that an earlier run made, and leaves every other file. */
export function copyCorpus(out: string, target: string, inputs: Inputs): void {
  const [folder, list] = [folderOf(out, target), listOf(out, target)];
  const present = new Set(inputsIn(folder));
  const copies = new Set(existsSync(list) ? readFileSync(list, 'utf8').split('\n') : []);
  writeInputs(
    folder,
    inputs,
    [...present].filter((name) => copies.has(name)),
  );
  mkdirSync(dirname(list), { recursive: true });
  writeFileSync(list, [...inputs.keys()].filter((name) => copies.has(name) || !present.has(name)).join('\n'));
}

/** So that a second `fuzz` goes on from the first. */
export function localStore(out: string): Store {
  const replaceable = new Set<string>();
  const save: Store['save'] = (target, { inputs }, replaces) => {
    // From here on, any file may be the only one of its kind.
    rmSync(listOf(out, target), { force: true });
    writeInputs(folderOf(out, target), inputs, replaces ? replaceable : []);
    for (const name of inputs.keys()) replaceable.add(name);
    return Promise.resolve();
  };
  return {
    description: join(out, 'corpus'),
    confidential: false,
    shared: true,
    restore: (target) => {
      const names = inputsIn(folderOf(out, target));
      for (const name of names) replaceable.add(name);
      const inputs = toInputs(names.map((name) => readFileSync(join(folderOf(out, target), name))));
      return Promise.resolve({ ...emptySnapshot(), inputs });
    },
    save,
    checkpoint: (target, snapshot) => save(target, snapshot, false),
  };
}

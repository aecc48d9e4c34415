// The plain files in --out. They are `fuzz`'s store, and only a copy for `run`, which must not delete the former.
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import * as z from 'zod';
import { INPUT_NAME, toInputs, writeInputs, type Inputs } from '../corpus/inputs.js';
import { writeAtomically } from '../host/files.js';
import { decodeLessons, encodeLessons, StoredLessons } from '../stores/lessons.js';
import { emptySnapshot, type Snapshot } from '../stores/snapshot.js';
import type { Store } from '../stores/store.js';

const folderOf = (out: string, target: string): string => join(out, 'corpus', target);
/** Lists the files that are only copies of stored inputs. */
const listOf = (out: string, target: string): string => join(out, '.copies', target);
const lessonsOf = (out: string, target: string): string => join(out, '.lessons', `${target}.json`);

const LessonsFile = StoredLessons.extend({ version: z.literal(1), studied: z.array(z.string()) });
type Learned = Pick<Snapshot, 'studied' | 'lessons'>;

/** What cannot be read is learned again. */
function readLearned(path: string): Learned | undefined {
  try {
    const file = LessonsFile.parse(JSON.parse(readFileSync(path, 'utf8')));
    return { studied: new Set(file.studied), lessons: decodeLessons(file) };
  } catch {
    return undefined;
  }
}

function writeLearned(path: string, { inputs, studied, lessons }: Snapshot): Promise<void> {
  const file: z.infer<typeof LessonsFile> = {
    version: 1,
    studied: [...studied].filter((name) => inputs.has(name)),
    ...encodeLessons(lessons),
  };
  return writeAtomically(path, JSON.stringify(file));
}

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
  const save: Store['save'] = (target, snapshot, replaces) => {
    const { inputs } = snapshot;
    // From here on, any file may be the only one of its kind.
    rmSync(listOf(out, target), { force: true });
    writeInputs(folderOf(out, target), inputs, replaces ? replaceable : []);
    for (const name of inputs.keys()) replaceable.add(name);
    return writeLearned(lessonsOf(out, target), snapshot);
  };
  return {
    description: join(out, 'corpus'),
    confidential: false,
    shared: true,
    restore: (target) => {
      const names = inputsIn(folderOf(out, target));
      for (const name of names) replaceable.add(name);
      const inputs = toInputs(names.map((name) => readFileSync(join(folderOf(out, target), name))));
      return Promise.resolve({ ...emptySnapshot(), ...readLearned(lessonsOf(out, target)), inputs });
    },
    save,
    checkpoint: (target, snapshot) => save(target, snapshot, false),
  };
}

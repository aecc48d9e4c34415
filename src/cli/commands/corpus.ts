import { readdirSync } from 'node:fs';
import { basename, join, resolve } from 'node:path';
import { selectTargets } from '../../campaign/project.js';
import { toInputs, writeInputs } from '../../corpus/inputs.js';
import { aflInstances, readInputs } from '../../corpus/seeds.js';
import { LeveretError } from '../../host/errors.js';
import { isFolder } from '../../host/files.js';
import { plural } from '../../host/log.js';
import type { BlobStore } from '../../stores/blob-store.js';
import { openStore } from '../../stores/open.js';
import { emptySnapshot } from '../../stores/snapshot.js';
import type { Invocation } from '../command.js';

interface Moved {
  name: string;
  inputs: number;
  folder: string;
}

async function pull(store: BlobStore, folder: string, { context: { settings, log } }: Invocation): Promise<Moved[]> {
  const stored = (await store.targets()).filter((name) => name === basename(name) && !/^\.*$/.test(name));
  if (stored.length === 0) throw new LeveretError(`${store.description} holds no corpus. Check --store.`);
  const moved: Moved[] = [];
  for (const name of selectTargets(stored, settings, log)) {
    const { inputs } = (await store.restore(name)) ?? emptySnapshot();
    writeInputs(join(folder, name), inputs);
    moved.push({ name, inputs: inputs.size, folder: join(folder, name) });
  }
  return moved;
}

/** The folder has a subfolder for each target, or else is the corpus of the one target that is named or stored. */
async function push(store: BlobStore, folder: string, { context: { settings, log } }: Invocation): Promise<Moved[]> {
  const entries =
    isFolder(folder) && aflInstances(folder).length === 0
      ? readdirSync(folder).filter((name) => !name.startsWith('.'))
      : [];
  const named = settings.values.targets;
  const nested = named
    ? named.filter((name) => entries.includes(name))
    : entries.every((name) => isFolder(join(folder, name)))
      ? entries
      : [];
  const [only, ...others] = named ?? (await store.targets());
  if (nested.length === 0 && (!only || others.length > 0))
    throw new LeveretError(
      `It is not clear whose inputs ${folder} holds. Name one target with --targets, or put each target's in a subfolder of its name.`,
    );
  const moved: Moved[] = [];
  for (const [name, from] of nested.length > 0
    ? nested.map((target) => [target, join(folder, target)] as const)
    : [[only ?? '', folder] as const]) {
    const inputs = toInputs((await readInputs(from, log)).map(({ data }) => data));
    if (inputs.size === 0) throw new LeveretError(`There are no inputs in ${from}. Check the path.`);
    await store.save(name, { ...emptySnapshot(), inputs, unreplayed: new Set(inputs.keys()) }, false);
    moved.push({ name, inputs: inputs.size, folder: from });
  }
  return moved;
}

export async function corpus(invocation: Invocation): Promise<number> {
  const {
    context: { settings, ci, log },
    terminal,
    operands: [direction, named],
  } = invocation;
  if (direction !== 'pull' && direction !== 'push')
    throw new LeveretError(`"${direction ?? ''}" is neither pull nor push.`);
  const store = openStore(settings, ci, log);
  if (!store) throw new LeveretError('The store is "none". Give --store a folder or an s3:// address.');
  const targets = await (direction === 'pull' ? pull : push)(
    store,
    named ? resolve(named) : join(settings.out, 'corpus'),
    invocation,
  );
  const lines = targets.map(
    ({ name, inputs, folder }) =>
      `${name}: ${direction}ed ${plural(inputs, 'input')} ${direction === 'pull' ? 'to' : 'from'} ${folder}`,
  );
  terminal.result({ schema: 1, targets }, lines.join('\n'));
  return 0;
}

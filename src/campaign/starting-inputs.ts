// What one target's search starts from: its seeds and its tokens.
import { binaryStrings, readDictionary } from '../corpus/dictionary.js';
import { shortestFirst, toInputs } from '../corpus/inputs.js';
import { readInputs, seedsOfTarget } from '../corpus/seeds.js';
import { readTemplate, templateNames, templatesNamedIn, type Template } from '../corpus/templates.js';
import type { Seed } from '../engine/types.js';
import type { Log } from '../host/log.js';
import type { Snapshot } from '../stores/snapshot.js';
import { searchedBuild, type Target } from '../toolchain/target.js';
import { rankOf, type Standing } from './replay-order.js';

export interface SourcedSeed extends Seed {
  name: string;
  source: 'restored' | 'given' | 'template';
}

export interface StartingInputs {
  seeds: SourcedSeed[];
  tokens: Buffer[];
  binaryStrings: Buffer[];
}

function storedAs({ inputs, favoured, unreplayed }: Snapshot, name: string): Standing['stored'] {
  if (!inputs.has(name)) return undefined;
  return favoured.has(name) ? 'favoured' : unreplayed.has(name) ? 'unreplayed' : 'replayed';
}

async function givenSeeds(target: Target, allTargets: string[], log: Log): Promise<Buffer[]> {
  const lists: Buffer[][] = [];
  for (const path of (target.values.seeds ?? []).flatMap(
    (folder) => seedsOfTarget(folder, target.name, allTargets) ?? [],
  )) {
    lists.push((await readInputs(path, log)).map(({ data }) => data));
    if (lists.at(-1)?.length === 0) log.warn(`There are no seeds in ${path}.`);
  }
  return lists.flat();
}

/** Any template may lend a seed to a target that has none, but a dictionary only when it is named. */
function chooseTemplates(
  { name, values, mutatesItself }: Target,
  hasSeeds: boolean,
): { seeds: Buffer[]; tokens: Buffer[] } {
  const read = (names: string[]): Template[] => names.map(readTemplate);
  if (values.templates?.includes('none') || values.without?.includes('templates')) return { seeds: [], tokens: [] };
  const named = read(values.templates ?? templatesNamedIn(name));
  const lenders = values.templates ? named : hasSeeds || mutatesItself ? [] : read(templateNames());
  return { seeds: lenders.flatMap(({ seeds }) => seeds), tokens: named.flatMap(({ tokens }) => tokens) };
}

export async function gatherStartingInputs(
  target: Target,
  allTargets: string[],
  restored: Snapshot,
  { replayOnly, judgesChange }: { replayOnly: boolean; judgesChange: boolean },
  log: Log,
): Promise<StartingInputs> {
  const given = toInputs(await givenSeeds(target, allTargets, log));
  const templates = chooseTemplates(target, replayOnly || given.size + restored.inputs.size > 0);
  const groups = [given, restored.inputs, toInputs(templates.seeds)].map(shortestFirst);
  const seeds = [...new Map(groups.flat())].map(([name, data]): SourcedSeed => {
    return {
      name,
      data,
      studied: restored.studied.has(name),
      rank: rankOf(
        { givenAmong: given.has(name) ? given.size : undefined, stored: storedAs(restored, name) },
        judgesChange,
      ),
      source: restored.inputs.has(name) ? 'restored' : given.has(name) ? 'given' : 'template',
    };
  });
  const dictionaries: Buffer[][] = [templates.tokens];
  for (const path of target.values.dict ?? []) dictionaries.push(await readDictionary(path, log));
  return {
    seeds,
    tokens: dictionaries.flat(),
    binaryStrings: target.values.without?.includes('binary-strings') ? [] : binaryStrings(searchedBuild(target).path),
  };
}

import { existsSync, realpathSync } from 'node:fs';
import { join } from 'node:path';
import { LeveretError } from '../host/errors.js';
import { isFolder } from '../host/files.js';
import { MIB, readLimited } from '../host/text.js';
import type { ConfigFile } from './file.js';
import { OPTIONS, type OptionName, type TargetValues, type Values } from './options.js';
import { ValueError } from './values.js';

/** Options as they were typed, before any is read. */
export type Typed = Partial<Record<OptionName, string[]>>;

export interface Settings {
  root: string;
  out: string;
  /** From flags or inputs alone. */
  given: Values;
  /** The file's, with `given` over them. */
  values: Values;
  file: ConfigFile;
  /** Infinite when only a number of runs is set. */
  timeMs: number;
}

const CONFIG_LIMIT = MIB;
const DEFAULT_TIME_MS = 5 * 60_000;

function parseTyped(typed: Typed, folder: string, describe: (name: string) => string): Values {
  return Object.fromEntries(
    Object.entries(typed).map(([name, texts]) => {
      try {
        return [name, OPTIONS[name as OptionName].kind.parse(texts, folder)];
      } catch (error) {
        throw error instanceof ValueError ? new LeveretError(`${describe(name)}: ${error.message}`) : error;
      }
    }),
  );
}

export function findConfigFile(root: string): string | undefined {
  return ['leveret.yml', 'leveret.yaml'].map((name) => join(root, name)).find((path) => existsSync(path));
}

export async function readConfig(path: string, root: string): Promise<ConfigFile> {
  const { parseConfig } = await import('./file.js');
  return parseConfig(path, await readLimited(path, CONFIG_LIMIT, 'the config file'), root);
}

function rejectContradictions({ sanitizers, shard, mode, 'fail-on': failOn, binary, qemu, blind }: Values): void {
  if (sanitizers?.includes('none') && sanitizers.length > 1)
    throw new LeveretError('sanitizers: "none" cannot stand with others. Remove it, or them.');
  if (failOn?.includes('never') && failOn.length > 1)
    throw new LeveretError('fail-on: "never" cannot stand with other terms. Remove it, or them.');
  if (shard && mode === 'merge')
    throw new LeveretError('The job in merge mode joins the shards and is not one of them. Remove its shard.');
  if ((qemu || binary) && blind)
    throw new LeveretError(`--${qemu ? 'qemu' : 'binary'} gives coverage and --blind does without. Choose one.`);
  if (qemu && binary) throw new LeveretError('--binary uses QEMU only where it must, and --qemu always. Choose one.');
}

export interface Source {
  /** What `working-directory` is relative to. */
  folder: string;
  /** How an option is named in an error, such as `--time`. */
  describe: (name: string) => string;
  readsFile: boolean;
}

export async function resolveSettings(typed: Typed, source: Source): Promise<Settings> {
  const { 'working-directory': directory, ...rest } = typed;
  const folder =
    (directory &&
      parseTyped({ 'working-directory': directory }, source.folder, source.describe)['working-directory']) ??
    source.folder;
  if (!isFolder(folder))
    throw new LeveretError(
      `${source.describe('working-directory')}: ${folder} is not a folder. Check the path, and that the repository is checked out first.`,
    );
  const root = realpathSync(folder);
  const given = parseTyped(rest, root, source.describe);
  const path = given.config ?? (source.readsFile ? findConfigFile(root) : undefined);
  const file = path
    ? await readConfig(path, root)
    : { values: {}, targets: new Map<string, TargetValues>(), ignore: [] };
  const values = { ...file.values, ...given };
  rejectContradictions(values);
  const timeMs = values.time ?? (values.runs === undefined ? DEFAULT_TIME_MS : Infinity);
  return { root, out: values.out ?? join(root, '.leveret', 'out'), given, values, file, timeMs };
}

/** A flag or input beats the target's entry, which beats the top of the file. Seeds and dictionaries add up. */
export function valuesForTarget(settings: Settings, name: string, beneath: TargetValues = {}): TargetValues {
  const own = settings.file.targets.get(name) ?? {};
  const layers = [beneath, own, settings.values];
  return {
    ...beneath,
    ...settings.file.values,
    ...own,
    ...settings.given,
    env: { ...beneath.env, ...own.env },
    seeds: layers.flatMap((layer) => layer.seeds ?? []),
    dict: layers.flatMap((layer) => layer.dict ?? []),
  };
}

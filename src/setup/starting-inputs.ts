// The dictionaries and seeds that a repository has for its harnesses, told by their names and places.
import { basename, dirname } from 'node:path';
import { wordsOf } from '../harness/plan/words.js';
import { isSource } from '../toolchain/sources.js';
import type { TargetEntry } from './config-file.js';
import { isHeader, isVendored } from './survey.js';

const SEED_WORDS = /^(seeds?|corpus|corpora|inputs?|in|testcases|samples)$/;
const TEST_DATA = /(^|\/)(test[_-]?(data|files)|fixtures|tests?\/(data|inputs?|files|samples|resources))$/i;
const MOST_SHARED = 3;

/** What is left of a name without the words that all of them have, so `fuzz_png.c` goes with `png_seed_corpus`. */
function subjectOf(path: string): string {
  return wordsOf(basename(path).replace(/\.(c|cc|cpp|cxx|dict|zip)$/, ''))
    .filter((word) => !SEED_WORDS.test(word) && !/^(fuzz(er|ers|ing)?|harness|target|dict(ionary)?)$/.test(word))
    .join('_');
}

function foldersOf(files: string[]): string[] {
  const folders = new Set<string>();
  for (const file of files)
    for (let folder = dirname(file); folder !== '.' && !folders.has(folder); folder = dirname(folder))
      folders.add(folder);
  return [...folders].sort();
}

/** `targets` are by name, each with its harness's path if that is known. */
export function findStartingInputs(targets: Map<string, string | undefined>, all: string[]): Map<string, TargetEntry> {
  const files = all.filter((path) => !isVendored(path));
  const isSeedName = (path: string): boolean => wordsOf(basename(path)).some((word) => SEED_WORDS.test(word));
  const isInput = (path: string): boolean =>
    !isSource(path) && !isHeader(path) && !/\.(dict|options)$|CMakeLists/.test(path);
  const folders = foldersOf(files.filter(isInput));
  const seeds = [
    ...folders.filter((folder) => isSeedName(folder) || isSeedName(dirname(folder))),
    ...files.filter((path) => path.endsWith('.zip') && isSeedName(path)),
  ];
  const dictionaries = files.filter((path) => path.endsWith('.dict') || /fuzz[^/]*\/dict(ionary)?(\.txt)?$/.test(path));
  const subjects = [...targets.keys()].map(subjectOf).filter(Boolean);
  const outermost = (paths: string[]): string[] =>
    paths.filter((path) => !paths.some((other) => path.startsWith(`${other}/`)));

  const choose = (paths: string[], name: string, harness: string | undefined, anywhere: RegExp): string[] => {
    const isOwn = (path: string): boolean =>
      basename(path) === name || (subjectOf(path) !== '' && subjectOf(path) === subjectOf(name));
    const isClaimed = (path: string): boolean => subjects.includes(subjectOf(path));
    const shared = paths.filter(
      (path) => !paths.some((other) => isClaimed(other) && `${other}/`.startsWith(`${path}/`)),
    );
    const home = dirname(harness ?? '');
    const near = shared.filter((path) => (home === '.' ? !path.includes('/') : path.startsWith(`${home}/`)));
    const choices = [paths.filter(isOwn), near, shared.filter((path) => anywhere.test(path))].map(outermost);
    return (choices.find((choice) => choice.length > 0) ?? []).slice(0, MOST_SHARED);
  };
  const testData = outermost(folders.filter((folder) => TEST_DATA.test(folder))).slice(0, MOST_SHARED);
  return new Map(
    [...targets].map(([name, harness]) => {
      const own = choose(seeds, name, harness, /fuzz|seed|corp/i);
      return [
        name,
        { seeds: own.length > 0 ? own : testData, dict: choose(dictionaries, name, harness, /fuzz|^[^/]+$/i) },
      ];
    }),
  );
}

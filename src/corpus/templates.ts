import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { suggest } from '../config/values.js';
import { LeveretError } from '../host/errors.js';
import { isFolder, listFiles, packageRoot } from '../host/files.js';
import { parseDictionary } from './dictionary.js';

export interface Template {
  name: string;
  seeds: Buffer[];
  tokens: Buffer[];
}

const ALIASES: Record<string, string> = { jpg: 'jpeg', yml: 'yaml', gz: 'gzip', regexp: 'regex', uri: 'url' };

const folder = (...parts: string[]): string => join(packageRoot(), 'corpus-templates', ...parts);

export function templateNames(): string[] {
  return readdirSync(folder())
    .filter((name) => isFolder(folder(name)))
    .sort();
}

export function readTemplate(wanted: string): Template {
  const name = Object.hasOwn(ALIASES, wanted) ? (ALIASES[wanted] ?? wanted) : wanted;
  if (!templateNames().includes(name))
    throw new LeveretError(`templates: "${wanted}" is not known. ${suggest(wanted, templateNames())}`);
  return {
    name,
    seeds: listFiles(folder(name, 'seeds')).map((path) => readFileSync(path)),
    tokens: parseDictionary(readFileSync(folder(name, 'tokens.dict'))).tokens,
  };
}

/** The templates that a target's name points to, as `png_read_fuzzer` does. */
export function templatesNamedIn(target: string): string[] {
  const words = target
    .replace(/([a-z])([A-Z])/g, '$1 $2')
    .toLowerCase()
    .split(/[^a-z]+/)
    .map((word) => word.replace(/^lib/, ''));
  return templateNames().filter((name) => words.some((word) => word === name || ALIASES[word] === name));
}

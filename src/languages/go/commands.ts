// The commands that build Go targets: leveret-go, which finds them itself, and those of OSS-Fuzz's image.
import { existsSync, realpathSync } from 'node:fs';
import { basename, dirname, join, relative, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { describeError, LeveretError } from '../../host/errors.js';
import { isFolder } from '../../host/files.js';
import { shellQuote } from '../../host/text.js';
import type { BuildSetup } from '../language.js';
import { findFiles, readSourceText } from '../project-files.js';
import { askTool, runTool, say, usersOwnFlags } from '../tools.js';
import { findFuzzFunctions, readFunctions, type FuzzFunction } from './functions.js';
import { describePackage, type Go, type Package } from './packages.js';
import { buildProgram, writeTarget, type Plan } from './program.js';
import { findGo } from './toolchain.js';

const splitTags = (text = ''): string[] => text.split(/[ ,]+/).filter(Boolean);
const isTest = ({ file }: FuzzFunction): boolean => file.endsWith('_test.go');
const modulePathIn = (manifest: string): string | undefined =>
  /^\s*module\s+"?([^\s"]+)/m.exec(readSourceText(manifest))?.[1];

/** cgo gets the host's own compilers, whose names are part of what Go caches by. */
function goIn(cwd: string, tags: string[], setup: BuildSetup): Go {
  const [CC, CXX] = [setup.cc, setup.cxx].map((words) => words.map(shellQuote).join(' '));
  return { program: findGo(), cwd, tags, env: { CGO_ENABLED: '1', CC, CXX, ...usersOwnFlags(setup), PWD: cwd } };
}

function moduleAround(go: Go): Plan['host'] | undefined {
  const manifest = askTool([go.program, 'env', 'GOMOD'], go).answer.trim();
  const path = manifest && modulePathIn(manifest);
  return path ? { Path: path, Dir: dirname(manifest) } : undefined;
}

/** A project from before modules gets one, in the build's own copy. */
function makeModule(go: Go, path: string): void {
  runTool([go.program, 'mod', 'init', path], go);
  runTool([go.program, 'mod', 'tidy', '-e'], go);
}

/** Those in the files that the build tags and the platform select, the package's own files first. */
function functionsOf({ Dir, GoFiles, CgoFiles, TestGoFiles, XTestGoFiles }: Package): FuzzFunction[] {
  const files = [...GoFiles, ...CgoFiles, ...TestGoFiles, ...XTestGoFiles];
  return files.flatMap((file) => readFunctions(file, readSourceText(join(Dir, file))));
}

function planFor(go: Go, fuzzed: Package, functions: FuzzFunction[]): Plan {
  const host = fuzzed.Module?.Main ? fuzzed.Module : moduleAround(go);
  if (!host) throw new LeveretError(`${fuzzed.Dir} is in no module. Run "go mod init" in the project.`);
  return { go, fuzzed, functions, host, withTests: functions.some(isTest) };
}

/** A target is named after its folder too, always, so that a new function elsewhere cannot take its corpus. */
export const targetName = (folder: string, name: string): string =>
  [...folder.split('/').filter((part) => !/^\.*$/.test(part)), name].join('-').replace(/[^\p{L}\d_.-]/gu, '_');

function readOptions(args: string[]): { tags: string[]; folders: string[] } {
  try {
    const words = args.map((word) => word.replace(/^-tags/, '--tags'));
    const { values, positionals } = parseArgs({
      args: words,
      options: { tags: { type: 'string' } },
      allowPositionals: true,
    });
    return {
      tags: splitTags(values.tags),
      folders: positionals.length > 0 ? positionals.map((path) => path.replace(/\/?\.\.\.$/, '')) : ['.'],
    };
  } catch (error) {
    throw new LeveretError(
      `${describeError(error).split('. ')[0] ?? ''}. Write "leveret-go [-tags TAGS] [FOLDER]...".`,
    );
  }
}

function buildEverything(args: string[], setup: BuildSetup): number {
  const { tags, folders } = readOptions(args);
  const groups = new Map<string, { folder: string; tags: string[]; names: string[] }>();
  for (const top of folders) {
    const found = isFolder(resolve(top)) ? findFuzzFunctions(resolve(top)) : [];
    if (found.length === 0)
      throw new LeveretError(
        `There is no Go fuzz function in ${resolve(top)}. Write one, like "func FuzzParse(f *testing.F)".`,
      );
    for (const one of found) {
      const folder = resolve(top, dirname(one.file));
      const key = [folder, isTest(one), ...one.tags].join();
      groups.set(key, { folder, tags: [...tags, ...one.tags], names: [...(groups.get(key)?.names ?? []), one.name] });
    }
  }
  let status = 0;
  for (const { folder, tags: own, names } of groups.values()) {
    const go = goIn(folder, own, setup);
    if (!moduleAround(go)) makeModule(goIn(process.cwd(), own, setup), 'leveret.invalid/project');
    const fuzzed = describePackage(go, '.');
    const pathOf = (name: string): string => join(setup.made, targetName(relative(process.cwd(), folder), name));
    const selected = functionsOf(fuzzed);
    const functions = [...new Set(names)].flatMap((name) => {
      const found = selected.find((one) => one.name === name);
      if (!found)
        say(
          `${name} is left out, because its file is for another platform or needs a tag. Give tags as in "leveret-go -tags NAME".`,
        );
      return found && !existsSync(pathOf(name)) ? [found] : [];
    });
    if (functions.length === 0) continue;
    say(`${fuzzed.ImportPath}: ${functions.map(({ name }) => name).join(', ')}`);
    const program = buildProgram(planFor(go, fuzzed, functions), setup);
    if (program) for (const one of functions) writeTarget(program, pathOf(one.name), one, fuzzed.Dir);
    else status = 1;
  }
  return status;
}

/** A recipe names its package by its import path, and need not be in that module's folder when it does. */
function locatePackage(path: string, tags: string[], setup: BuildSetup): [Go, Package] {
  const src = join(setup.stage, 'src');
  const owner = findFiles(src, /^go\.mod$/).filter((file) =>
    `${path}/`.startsWith(`${modulePathIn(join(src, file)) ?? ' '}/`),
  );
  const folders = /^[./]/.test(path)
    ? [resolve(path)]
    : [process.cwd(), ...owner.reverse().map((file) => dirname(join(src, file)))];
  const places = folders.filter(isFolder).map((folder) => goIn(realpathSync(folder), tags, setup));
  const named = /^[./]/.test(path) ? '.' : path;
  const first = places[0] ?? goIn(process.cwd(), tags, setup);
  if (!places.some(moduleAround)) makeModule(first, named === '.' ? `leveret.invalid/${basename(first.cwd)}` : path);
  for (const go of places.filter(moduleAround)) {
    // As in the image: a recipe may have copied in files whose imports go.mod lacks.
    if (askTool([go.program, 'list', '-deps', '-test', `-tags=${tags.join()}`, named], go).ok)
      return [go, describePackage(go, named)];
  }
  const go = places.findLast(moduleAround) ?? first;
  runTool([go.program, 'mod', 'tidy', '-e'], go);
  return [go, describePackage(go, places.length > 0 ? named : path)];
}

function buildOne(command: string, [path, name, output, tags]: string[], setup: BuildSetup): number {
  if (!path || !name || !output) throw new LeveretError(`Write "${command} PACKAGE FUNCTION NAME".`);
  const [go, fuzzed] = locatePackage(path, splitTags(tags ?? 'gofuzz'), setup);
  const found = functionsOf(fuzzed).find((one) => one.name === name);
  if (!found)
    throw new LeveretError(
      `${fuzzed.ImportPath} has no fuzz function ${name} under the tags "${go.tags.join()}". Check the name in the build script.`,
    );
  const plan = planFor(go, fuzzed, [found]);
  // Recipes move a test into an ordinary file, where it may still need the other tests' functions.
  const mayNeedTests = found.form === 'native' && !plan.withTests && fuzzed.TestGoFiles.length > 0;
  const program =
    buildProgram(plan, setup) ?? (mayNeedTests ? buildProgram({ ...plan, withTests: true }, setup) : undefined);
  if (program) writeTarget(program, join(process.env.OUT ?? setup.made, output), found, fuzzed.Dir);
  return program ? 0 : 1;
}

export const performGo = (command: string, args: string[], setup: BuildSetup): number =>
  command === 'leveret-go' ? buildEverything(args, setup) : buildOne(command, args, setup);

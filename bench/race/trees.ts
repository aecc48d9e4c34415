// A library's source as a git repository with its harness and a makefile, and copies of it that lack some fixes.
import { cpSync, existsSync, mkdirSync, readdirSync, renameSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { isFolder } from '../../src/host/files.js';
import * as bench from '../workbench.js';
import type { Library } from './libraries.js';

export const MAKE = 'make --silent --file race.mk';

export const git = (cwd: string, ...args: string[]) =>
  bench.run(['git', '-c', 'user.name=bench', '-c', 'user.email=bench@example.invalid', ...args], { cwd });

export const folderOf = (library: Library, ...parts: string[]) => join(bench.WORK, 'libraries', library.name, ...parts);
export const seedsOf = (library: Library) => join(import.meta.dirname, 'seeds', library.name);

/** The archive lets the linker leave out what the harness never calls. */
const makefileOf = ({ sources, without = '', flags, links = '' }: Library) => `
OBJECTS := $(addsuffix .o,$(filter-out ${without},$(wildcard ${sources})))
$(OUT)/target: race/harness.c.o library.a
\t$(CXX) $(CXXFLAGS) $^ $(LIB_FUZZING_ENGINE) ${links} -o $@
library.a: $(OBJECTS)
\trm -f $@ && ar qcs $@ $^
%.c.o: %.c
\t$(CC) $(CFLAGS) -w ${flags} -c $< -o $@
%.cpp.o: %.cpp
\t$(CXX) $(CXXFLAGS) -w -std=gnu++98 ${flags} -c $< -o $@
`;

async function unpack(library: Library): Promise<string> {
  const tree = folderOf(library, 'source');
  if (existsSync(tree)) return tree;
  const download = bench.freshFolder('libraries', library.name, 'download');
  // The point release's version changes less often than the security archive's.
  await bench.run(['apt-get', 'source', `${library.package}/bookworm`], { cwd: download });
  const [cwd] = readdirSync(download)
    .map((name) => join(download, name))
    .filter(isFolder);
  await bench.run(['sh', '-ec', `${library.configure}; rm -rf .pc configured/CMakeFiles`], { cwd });
  mkdirSync(join(cwd, 'race'));
  cpSync(join(import.meta.dirname, 'harnesses', `${library.name}.c`), join(cwd, 'race/harness.c'));
  cpSync(join(import.meta.dirname, 'harnesses/memory_file.h'), join(cwd, 'race/memory_file.h'));
  writeFileSync(join(cwd, 'race.mk'), makefileOf(library));
  for (const args of [['init'], ['add', '-Af'], ['commit', '-m', 'fixed'], ['tag', 'fixed']]) await git(cwd, ...args);
  renameSync(cwd, tree);
  return tree;
}

/** The copy of that name, with a commit that takes the fixes out. What make built there before stays. */
export async function checkOut(library: Library, copy: string, bugs: string[]): Promise<string> {
  const [source, tree] = [await unpack(library), folderOf(library, 'trees', copy)];
  if (!existsSync(tree)) await git(source, 'worktree', 'add', '--detach', tree);
  await git(tree, 'checkout', '--force', '--detach', 'fixed');
  const patches = join(source, 'debian/patches');
  for (const start of bugs.flatMap((bug) => library.bugs[bug]).reverse()) {
    const patch = readdirSync(patches).find((name) => name.startsWith(start));
    if (!patch) throw new Error(`Debian's ${library.package} has no patch whose name starts with ${start}.`);
    const onlySource = ['--exclude=*test*', '--include=*.c', '--include=*.cpp'];
    await git(tree, 'apply', '--reverse', '-C1', ...onlySource, join(patches, patch));
  }
  if (bugs.length > 0) await git(tree, 'commit', '-am', 'Take fixes out');
  return tree;
}

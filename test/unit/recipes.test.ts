import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { foldMarkers } from '../../src/cli/terminal.js';
import { shellQuote } from '../../src/host/text.js';
import { ownClones } from '../../src/recipe/clones.js';
import { readDockerfile } from '../../src/recipe/dockerfile.js';
import { readScriptCall } from '../../src/recipe/recipe.js';
import { expand, splitCommands, splitWords } from '../../src/recipe/shell-words.js';
import {
  explainFailure,
  firstError,
  missingSoftware,
  suggestNewerCompiler,
} from '../../src/toolchain/build-failure.js';
import { namesImageFolder, usesSharedFolders, withFoldersInsidePaths } from '../../src/toolchain/build-script.js';
import { within } from '../../src/toolchain/object-cache.js';

const image = (text: string) => readDockerfile(`FROM base-builder\n${text}\n`, { PATH: '/bin' });

describe('a Dockerfile', () => {
  test.each([
    ['ENV A=1 B="two words" C=a\\ b', { A: '1', B: 'two words', C: 'a b' }],
    ['ENV FLAGS -DA -DB', { FLAGS: '-DA -DB' }],
    ['ENV FLAGS "-DA \\\n  -DB"', { FLAGS: '-DA -DB' }],
    ['env A=1 \\\n# a comment\n  B=2', { A: '1', B: '2' }],
    ['ENV PATH=$SRC/tools:${PATH}', { PATH: '/src/tools:/bin' }],
    ["ARG V=3\nENV A=v$V B='$V' C=${NONE:-x} D=${V:+y}", { A: 'v3', B: '$V', C: 'x', D: 'y' }],
    ['ENV A=1\nENV A=2 B=$A', { A: '2', B: '1' }],
  ])('sets variables: %j', (text, environment) => {
    expect(image(text).environment).toEqual(environment);
  });

  test.each([
    ['COPY --chown=a:b . $SRC/tiny', [{ sources: ['.'], destination: '/src/tiny' }]],
    ['COPY ["a b.c", "$SRC/"]', [{ sources: ['a b.c'], destination: '/src/' }]],
    ['COPY a.c \\\n  *.dict ./', [{ sources: ['a.c', '*.dict'], destination: '/src/' }]],
    ['WORKDIR a\nWORKDIR b\nADD x.tar.gz c', [{}, {}, { destination: '/src/a/b/c', unpacks: true }]],
    ['COPY <<EOF $SRC/a.h\n#define AT "$OUT"\nEOF', [{ destination: '/src/a.h', content: '#define AT "/out"\n' }]],
    [
      'RUN git clone -b v1 --depth 1 https://h/a/b.git',
      [{ destination: '/src/b', options: ['-b', 'v1', '--depth', '1'] }],
    ],
    ['RUN git clone h:a/b c && cd c && git checkout 12ab', [{ url: 'h:a/b', then: [['checkout', '12ab']] }]],
    ['ARG R=v2\nRUN git clone u/b\nRUN git -C b reset --hard $R', [{ then: [['reset', '--hard', 'v2']] }]],
    ['RUN cd $WORK; git clone u/b # why', [{ destination: '/work/b' }]],
    ['RUN ["git", "clone", "u/b", "c"]', [{ destination: '/src/c' }]],
    ['RUN <<EOF\nset -e\ngit clone u/b\nEOF', [{ destination: '/src/b' }]],
    ['RUN cp b/build.sh $SRC/', [{ kind: 'duplicate', sources: ['/src/b/build.sh'], destination: '/src/' }]],
    ['RUN git clone u/b || git clone m/b', [{ url: 'u/b', otherwise: [{ url: 'm/b' }], optional: false }]],
    ['RUN git clone --jobs $(nproc) u/b || echo "no || matter"', [{ otherwise: [], optional: true }]],
    [
      'RUN git clone --revision 12ab u/b && git -C b/sub checkout v1',
      [
        {
          options: [],
          then: [
            ['fetch', 'origin', '12ab'],
            ['checkout', 'FETCH_HEAD'],
            ['-C', 'sub', 'checkout', 'v1'],
          ],
        },
      ],
    ],
    [
      'RUN mv b/* . && rm -rf b',
      [
        { kind: 'move', sources: ['/src/b/*'] },
        { kind: 'removal', destination: '/src/b' },
      ],
    ],
    ['RUN zip -qr a.zip b', [{ kind: 'zip', options: ['-qr'], sources: ['/src/b'], destination: '/src/a.zip' }]],
    ['COPY a /\nFROM other\nCOPY b .', [{ sources: ['b'] }]],
  ])('asks for steps: %j', (text, steps) => {
    expect(image(text)).toMatchObject({ steps, skipped: [] });
  });

  test.each([
    'RUN ./generate.sh',
    'RUN curl -L u | tar x',
    'RUN for a in b c; do git clone $a; done',
    'RUN git clone --upload-pack=evil u/b',
    'RUN git clone -c core.sshCommand=evil u/b',
    'RUN git clone u/b /opt/b',
    'RUN cp a /usr/bin',
    'RUN rm -rf /*',
    'RUN rm -rf ~/a',
    'RUN mv a ../../etc',
    'RUN zip -T -TT evil a.zip b',
    'RUN git clone u/b || ./fetch.sh',
    'COPY a ../../etc/a',
    'ADD https://h/a.zip $SRC/',
    'COPY --from=other /a $SRC/',
  ])('does not carry out %j', (line) => {
    expect(image(line)).toMatchObject({ steps: [], skipped: [line] });
  });

  test('lists its packages, and builds on an earlier stage', () => {
    const text = `ARG TAG=v1\nFROM base:$TAG AS tools\nRUN apt-get update && DEBIAN_FRONTEND=x apt-get -y install \\\n --no-install-recommends bison libz-dev=1.2 m4:amd64 m4:i386 && apt clean\nFROM tools\nWORKDIR a`;
    expect(readDockerfile(text)).toMatchObject({
      base: 'base:v1',
      packages: ['bison', 'libz-dev', 'm4'],
      skipped: [],
      workdir: '/src/a',
    });
  });
});

test('quoted words are read back as they were', () => {
  const words = fc.array(fc.string({ unit: fc.constantFrom(...'a $"\'\\;&|#(\n{}') }), { minLength: 1 });
  fc.assert(
    fc.property(words, (given) => {
      const [command, ...more] = splitCommands(`run ${given.map(shellQuote).join(' ')}`);
      expect([splitWords(command.text).map((word) => expand(word, {})), more]).toEqual([['run', ...given], []]);
    }),
    { seed: 1 },
  );
});

test.each([
  ['its remote', 'RUN git clone https://h/x/dep\nRUN git clone https://H/me/Mine.git a', 'git@h:me/mine', '/src/a'],
  ['a fork', 'RUN git clone https://h/x/dep\nRUN git clone https://h/upstream/mine a', 'https://h/me/mine', '/src/a'],
  ['not the branch of seeds', 'RUN git clone -b seeds h/mine s\nRUN git clone h/mine', 'h/mine', '/src/mine'],
  ['the working directory', 'RUN git clone h/dep\nRUN git clone h/renamed\nWORKDIR renamed', 'h/mine', '/src/renamed'],
])('the checkout replaces the clone of %s', (_, text, remote, destination) => {
  const [recipe, identity] = [
    { image: image(text), mainRepository: undefined },
    { addresses: [remote], names: [] },
  ];
  expect(ownClones(recipe, identity, 'none')).toMatchObject([{ destination }]);
});

test.each([
  ['some', 'RUN git clone h/upstream/mine\nRUN git clone h/dep', ['/src/mine']],
  ['some', 'RUN git clone h/dep\nWORKDIR dep', []],
  ['all', 'RUN git clone h/me/mine a', ['/src/a']],
  ['all', 'RUN git clone h/other/mine a', []],
  ['all', 'RUN git clone h/me/mine old && cd old && git checkout v1', []],
  ['none', 'RUN git clone h/me/mine a && git clone h/me/mine b && git clone -b v1 h/me/mine c', ['/src/a', '/src/b']],
] as const)('when %s of the project is copied, %j has the checkout at %j', (copied, text, destinations) => {
  const own = ownClones(
    { image: image(text), mainRepository: undefined },
    { addresses: ['h/me/mine'], names: [] },
    copied,
  );
  expect(own.map(({ destination }) => destination)).toEqual(destinations);
});

test.each([
  ['$SRC/a/build$SRC/b.a a/b${OUT}', '$SRC/a/build/src/b.a a/b/out'],
  ['-I$SRC/a -L$WORK a/b:$SRC a/b$SRC_DIR', '-I$SRC/a -L$WORK a/b:$SRC a/b$SRC_DIR'],
])('a folder inside a path has the value of the image: %s', (script, run) => {
  expect(withFoldersInsidePaths(script)).toBe(run);
});

test.each([
  ['bash -eu "a b/build.sh" x', 'a b/build.sh'],
  ['V=1 ./build.sh\n', './build.sh'],
  ['bash -c make', undefined],
  ['bash a.sh && make', undefined],
  ['bash a.sh > log', undefined],
])('the script of %j is %j', (command, path) => {
  expect(readScriptCall(command, {})?.path).toBe(path);
});

test.each([
  ['cc -I/src/a -o "/out/b"', true, false],
  ['cc $ROOT/src/a.c ./src/b.c $(pwd)/src /srcs', false, false],
  ['cmake -B /tmp/build', false, true],
  ['make && make install', false, true],
  ['./configure --prefix=$WORK && make install', false, false],
  ['cp a.a $HOME/lib', false, true],
])('%j names /src: %s, and shares a folder: %s', (text, names, shares) => {
  expect([namesImageFolder(text, '/src'), usesSharedFolders(text)]).toEqual([names, shares]);
});

test.each([
  ['a.c:1: warning: error: no\na.c:2:3: error: one\nb.c:1:1: error: two\nmake: *** [a] Error 1', 'a.c:2:3: error: one'],
  [
    '+ ./probe\nx.c:1: error: expected\n+ bison a.y\nbuild.sh: line 3: bison: command not found',
    'build.sh: line 3: bison: command not found',
  ],
  ['sh: git: not found\nchecking for z... no\nconfigure: error: zlib is needed', 'configure: error: zlib is needed'],
  ["ld: a.o: undefined reference to `f'\nclang: error: linker command failed", "ld: a.o: undefined reference to `f'"],
  ['CMake Error at a.txt:3 (find):\n  No Z\n', 'CMake Error at a.txt:3 (find): No Z'],
  ['+ meson b\na.build:1: ERROR: no file\n+ cat log\ncat: log: No such file or directory', 'a.build:1: ERROR: no file'],
  ["+ mkdir b\nmkdir: cannot create directory 'b': File exists", "mkdir: cannot create directory 'b': File exists"],
  [
    '+ ./b.sh\na.c:1: error: one\nmake: *** [a] Error 1\n+ mv a b\nmv: a: No such file or directory',
    'a.c:1: error: one',
  ],
  ['error[E0425]: no `x` here\n --> src/lib.rs:1:1\nerror: could not compile `runs`', 'error[E0425]: no `x` here'],
  ['# example.com/query\n./query.go:9:2: undefined: x\nFAIL', './query.go:9:2: undefined: x'],
  [
    'CMake Error at CMakeLists.txt:19 (add_executable):\n  Cannot find source file:\n\n    a.cc\n\n  Tried extensions',
    'CMake Error at CMakeLists.txt:19 (add_executable): Cannot find source file: a.cc',
  ],
  ['all is well', undefined],
])('the first error of %j', (output, line) => {
  expect(firstError(output).line).toBe(line);
});

test.each([
  ['CMake Error at CMakeLists.txt:4: CMake 3.29 or higher is required. You are', 'Install CMake 3.29 or later'],
  ['configure.ac:3: error: Autoconf version 2.72 or higher is required', 'Install Autoconf version 2.72 or later'],
  ['meson.build:1:0: ERROR: Meson version is 1.0.1 but project requires >= 1.4', 'Install Meson >= 1.4 in'],
  ["CMake Error at a.cmake:39 (message): Failed to clone repository: 'x'", 'The build downloads something.'],
  ["Makefile.am:33: error: Libtool library used but 'LIBTOOL' is undefined", 'Install libtool in'],
  ['configure.ac:9: error: possibly undefined macro: AX_CHECK_COMPILE_FLAG', 'Install autoconf-archive in'],
  ['configure.ac:9: error: possibly undefined macro: PKG_PROG_PKG_CONFIG', 'Install pkg-config in'],
  ['configure.ac:9: error: possibly undefined macro: AM_ICONV', 'Install gettext and autopoint in'],
  ['error: of another kind', 'Otherwise.'],
])('the mend for %j', (line, mend) => {
  expect(explainFailure(line, { packages: [], skipped: [], submodules: [] }, 'Otherwise.')).toContain(`". ${mend}`);
});

test.each([
  ['CMake Error at CMakeLists.txt:4: CMake 3.29 or higher is required.', 'CMake 3.29 or later'],
  ['./autogen.sh: line 3: autoreconf: command not found', 'autoreconf'],
  ['CMake Error at CMakeLists.txt:39 (FLEX_TARGET): Unknown CMake command "FLEX_TARGET".', 'flex'],
  ['make[1]: bison: No such file or directory', 'bison'],
  ['make: Makefile: No such file or directory', undefined],
  ["meson.build:2:0: ERROR: Program 'ragel' not found or not executable", 'ragel'],
  ["CMake Error at a.cmake:39 (message): Failed to clone repository: 'x'", undefined],
])('the software that %j asks for', (line, software) => {
  expect(missingSoftware(line)).toBe(software);
});

test.each([
  ['a.c:1:2: error: variable-sized object may not be initialized', 'clang', 14, true],
  ['a.c:1:2: error: variable-sized object may not be initialized', 'gcc', 18, true],
  ['a.c:1:2: error: variable-sized object may not be initialized', 'clang', 18, false],
  ['ld: cannot find -lz', 'clang', 14, false],
] as const)('for %j under %s %d, a newer compiler is suggested: %s', (line, family, major, isSuggested) => {
  expect(suggestNewerCompiler(line, { family, major, description: '' }) !== undefined).toBe(isSuggested);
});

test('the cache keeps the most recent objects that fit, and few variants of one source', () => {
  const objects = (folder: (index: number) => string) =>
    Array.from({ length: 20 }, (_, index) => ({ path: `${folder(index)}/${index}`, size: 10, usedAt: -index }));
  expect(within(objects(String), 35)).toEqual(objects(String).slice(0, 3));
  expect(
    within(
      objects(() => 'one'),
      1000,
    ),
  ).toHaveLength(8);
});

test.each([
  [{ GITHUB_ACTIONS: 'true' }, /^::group::Title\n::endgroup::$/],
  [{ TF_BUILD: 'True' }, /^##\[group\]Title\n##\[endgroup\]$/],
  [{ GITLAB_CI: 'true' }, /section_start:\d+:leveret_1\[collapsed=true\]\r.*Title\n.*section_end:\d+:leveret_1\r/],
  [{}, /^Title\n$/],
])('a build is folded under %j', (env, pattern) => {
  const { start, end } = foldMarkers('Title', env, 1);
  expect(`${start}\n${end?.() ?? ''}`).toMatch(pattern);
});

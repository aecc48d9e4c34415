// The folders of src/ in layers. A file may import from its own layer and from those below it, and never in a circle.
const LAYERS = [
  ['action', 'cli'],
  ['setup', 'harness'],
  ['campaign'],
  ['trackers'],
  ['report'],
  ['bisect'],
  ['gate', 'coverage'],
  ['triage', 'debug-info', 'toolchain', 'stores'],
  ['corpus', 'recipe', 'languages', 'binary'],
  ['config'],
  ['engine'],
  ['host'],
];

const inFolders = (folders) => `^src/(${folders.join('|')})/`;

const rules = [
  { name: 'no-cycles', from: {}, to: { circular: true } },
  ...LAYERS.slice(1).map((layer, index) => ({
    name: `${layer[0]}-imports-downwards`,
    from: { path: inFolders(layer) },
    to: { path: inFolders(LAYERS.slice(0, index + 1).flat()) },
  })),
  { name: 'every-folder-has-a-layer', from: {}, to: { path: '^src/[^/]+/', pathNot: inFolders(LAYERS.flat()) } },
  {
    name: 'entries-stay-apart',
    from: { path: '^src/(action|cli)/' },
    to: { path: '^src/(action|cli)/', pathNot: '^src/$1/' },
  },
  { name: 'only-the-action-knows-its-runner', from: { pathNot: '^src/action/' }, to: { path: '/@actions/' } },
];

export default {
  forbidden: rules.map((rule) => ({ severity: 'error', ...rule })),
  options: {
    doNotFollow: { path: 'node_modules' },
    tsPreCompilationDeps: true,
    tsConfig: { fileName: 'tsconfig.json' },
  },
};

// Writes leveret.yml, or adds to the one that is there without disturbing it.
import { Document, isMap, isScalar, isSeq, parseDocument, Scalar } from 'yaml';

export interface TargetEntry {
  seeds?: string[];
  dict?: string[];
  templates?: string[];
}

export interface Additions {
  /** The commands that build the library, and those that link the targets with it. */
  steps: string[];
  links: string[];
  targets: Map<string, TargetEntry>;
  /** A harness asks for as much memory as its input says, which is the library's design and no bug. */
  toleratesMemory?: boolean;
}

const YAML = { schema: 'failsafe' } as const;

/** New commands go first, where no `cd` or `exit` of the user's can reach them, unless they need the steps there. */
export function extendCommand(command: string | undefined, { steps, links }: Additions): string {
  const [old, library] = [command?.trimEnd() ?? '', steps.join('\n')];
  const fresh = links.filter((line) => !old.split('\n').includes(line));
  if (library && old.includes(library)) return `${old.replace(library, () => [library, ...fresh].join('\n'))}\n`;
  const own = [...steps, ...fresh].join('\n');
  if (!old || !library) return `${[own, old].filter(Boolean).join('\n')}\n`;
  // Two builds of one project cannot share a folder.
  return `(\nWORK="$WORK/harnesses"\nmkdir "$WORK"\n${own}\n)\n${old}\n`;
}

/** `command` is what builds the project so far, in the file or elsewhere. */
export function extendConfig(text: string, command: string | undefined, additions: Additions): string {
  const document: Document = parseDocument(text, YAML);
  if (!isMap(document.contents)) document.contents = document.createNode({});
  const keys = isMap(document.contents) ? document.contents.items.map(({ key }) => key) : [];
  /** The key as the file spells it. */
  const keyOf = (name: string): unknown =>
    keys.find((key) => isScalar(key) && String(key.value).toLowerCase().replaceAll('_', '-') === name);
  const put = (name: string, value: unknown, comment?: string): void => {
    const key = keyOf(name) ?? Object.assign(new Scalar(name), { commentBefore: comment });
    document.set(key, document.createNode(value));
  };
  const listAt = (name: string): string[] => {
    const node = document.get(keyOf(name), true);
    const items: unknown[] = isSeq(node) ? node.items : [node];
    return items.flatMap((item) => (isScalar(item) ? String(item.value).split('\n') : [])).filter(Boolean);
  };

  const build = Object.assign(new Scalar(extendCommand(command, additions)), { type: Scalar.BLOCK_LITERAL });
  put('build', build, ' Runs from this folder, once for each kind of build, and leaves the targets in $OUT.');
  if (additions.toleratesMemory && !keyOf('fail-on'))
    put(
      'fail-on',
      'new, crashes, leaks',
      ' The library takes as much memory or time as an input asks for. That is listed, and fails no run.',
    );

  const entries = [...additions.targets].flatMap(([name, entry]): [string, object][] => {
    const lists = (Object.entries(entry) as [string, string[]][]).filter(([, list]) => list.length > 0);
    const values = lists.map(([key, list]) => [key, list.length === 1 ? list[0] : list]);
    return lists.length > 0 ? [[name, Object.fromEntries(values) as object]] : [];
  });
  const targets = document.get(keyOf('targets'), true);
  if (isMap(targets)) {
    for (const [name, entry] of entries) if (!targets.has(name)) targets.set(name, document.createNode(entry));
  } else if (listAt('targets').length > 0) {
    // A list chooses targets and has no room for their settings. A folder of seeds is split by the targets' names.
    const seeds = [...additions.targets].flatMap(([name, { seeds = [] }]) =>
      seeds.map((path) => path.replace(`/${name}`, '')),
    );
    put('targets', [...listAt('targets'), ...additions.targets.keys()]);
    if (seeds.length > 0) put('seeds', [...new Set([...listAt('seeds'), ...seeds])]);
  } else if (entries.length > 0) {
    put('targets', Object.fromEntries(entries));
  }
  return document.toString({ lineWidth: 0 });
}

// clang's JSON syntax tree, without the parts that say nothing of an interface.

export interface Place {
  file?: string;
  offset?: number;
  tokLen?: number;
  expansionLoc?: Place;
}

export interface Node {
  id?: string;
  kind?: string;
  name?: string;
  mangledName?: string;
  loc?: Place;
  range?: { begin: Place; end: Place };
  type?: { qualType: string };
  inner?: Node[];
  value?: unknown;
  opcode?: string;
  init?: string;
  access?: string;
  tagUsed?: string;
  language?: string;
  storageClass?: string;
  scopedEnumTag?: string;
  parentDeclContextId?: string;
  isImplicit?: boolean;
  isInline?: boolean;
  inline?: boolean;
  pure?: boolean;
  virtual?: boolean;
  variadic?: boolean;
  isParameterPack?: boolean;
  explicitlyDeleted?: boolean;
  explicitlyDefaulted?: string;
  completeDefinition?: boolean;
  defaultArg?: unknown;
  definitionData?: { isAbstract?: boolean; isPOD?: boolean; hasUserDeclaredConstructor?: boolean };
  bases?: { access: string; type: { qualType: string } }[];
  ownedTagDecl?: { id: string };
}

/** Function bodies and instantiations are nearly all of a C++ tree, which may be too large to parse whole. */
const LEFT_OUT = [
  'CompoundStmt',
  'CXXTryStmt',
  'CXXCtorInitializer',
  'ClassTemplateSpecializationDecl',
  'ClassTemplatePartialSpecializationDecl',
  'VarTemplateDecl',
  'StaticAssertDecl',
  'FullComment',
].map((kind) => `"kind": "${kind}"`);
const FILE_KEY = '"file": "';

/** A place names its file only when that differs from the place before, so the last one in a gap must be kept. */
function lastFileIn(gap: Buffer): string {
  for (let at = gap.lastIndexOf(FILE_KEY); at > 0; at = gap.lastIndexOf(FILE_KEY, at - 1)) {
    const lineStart = gap.lastIndexOf('\n', at);
    if (gap.toString('latin1', Math.max(0, lineStart - 20), lineStart).includes('"includedFrom"')) continue;
    return `,"last":{${gap.toString('utf8', at, gap.indexOf('\n', at)).replace(/,$/, '')}}`;
  }
  return '';
}

/** Relies on clang's indentation: a node ends at the first brace that stands further left than its keys. */
export function prune(dump: Buffer): string {
  const next = LEFT_OUT.map((marker) => ({ marker, at: dump.indexOf(marker) }));
  const parts: string[] = [];
  const keep = (start: number, end?: number): number =>
    parts.push(dump.toString('utf8', start, end).replace(/\n +/g, ''));
  for (let done = 0; ;) {
    for (const one of next) if (one.at >= 0 && one.at < done) one.at = dump.indexOf(one.marker, done);
    const [first] = next.filter(({ at }) => at >= 0).sort((one, other) => one.at - other.at);
    const depth = first ? first.at - dump.lastIndexOf('\n', first.at) - 1 : 0;
    const end = first && depth >= 2 ? dump.indexOf(`\n${' '.repeat(depth - 2)}}`, first.at) : -1;
    if (!first || end < 0) {
      keep(done);
      return parts.join('');
    }
    keep(done, first.at + first.marker.length);
    parts.push(lastFileIn(dump.subarray(first.at, end)));
    done = end;
  }
}

/** Every place in the result names its file. */
export function parseSyntaxTree(dump: Buffer): Node {
  let file = '';
  const stamp = (value: object): void => {
    const place = value as Place;
    if (typeof place.file === 'string') file = place.file;
    else if (place.offset !== undefined) place.file = file;
    for (const [key, inner] of Object.entries(value) as [string, unknown][])
      if (key !== 'includedFrom' && typeof inner === 'object' && inner !== null) stamp(inner);
  };
  const tree = JSON.parse(prune(dump)) as Node;
  stamp(tree);
  return tree;
}

/** Where a declaration stands in a file, even if a macro wrote it. */
export const written = (place: Place | undefined): Place => place?.expansionLoc ?? place ?? {};

// From the syntax tree of a library's headers to its public interface.
import type { Api, Constant, Parameter, RecordType, Routine, Type } from './api.js';
import { commentOn, macrosIn } from './comments.js';
import { written, type Node } from './syntax-tree.js';
import { parseType, resultOf, type LookUp, type Meaning } from './types.js';

export interface HeaderFile {
  /** In Latin-1. */
  text: string;
  /** The public header that leads to it. */
  header: string;
  isPublic: boolean;
  /** Users include this very file. */
  isFront: boolean;
}

export interface Headers {
  language: Api['language'];
  /** The project's files that were read. */
  files: Map<string, HeaderFile>;
  /** The words of the README. */
  introduced: Set<string>;
  /** Whether a function without a body here can be linked with. */
  isDefined(symbol: string): boolean;
  /** The public headers that compile their own code on request. */
  withCode: string[];
}

interface Scope {
  path: string[];
  /** Template parameters. */
  generics: string[];
  isPublic: boolean;
  isC: boolean;
  owner?: RecordType;
  isTemplate?: boolean;
}

const HIDDEN_NAMESPACE = /^(_|std$|.*(details?|internal|impl|priv(ate)?)_?$)/i;
const isBody = ({ kind }: Node): boolean => kind === 'CompoundStmt' || kind === 'CXXTryStmt';
const isTemplateParameter = ({ kind = '' }: Node): boolean => /Template\w*ParmDecl$/.test(kind);

function valueOf(node: Node): number | undefined {
  if (node.value !== undefined) return Number(node.value);
  const [left, right] = node.opcode === '<<' ? (node.inner ?? []).map(valueOf) : [];
  if (left !== undefined && right !== undefined) return left * 2 ** right;
  const [only, ...others] = node.inner?.filter(({ kind = '' }) => !/(Comment|Attr)$/.test(kind)) ?? [];
  return only && others.length === 0 && !node.kind?.endsWith('Operator') ? valueOf(only) : undefined;
}

class Reader {
  private readonly api: Api;
  private readonly tags = new Map<string, Meaning>();
  private readonly aliases = new Map<string, Meaning>();
  /** Structs that only a typedef names. clang prints `struct name` for them, which no compiler takes. */
  private readonly untagged = new Set<string>();
  /** Types are read last, when every name is known. */
  private readonly later: (() => void)[] = [];
  private readonly last: (() => void)[] = [];
  /** Of functions that have a body somewhere in the headers. */
  private readonly withBodies = new Set<string>();

  constructor(private readonly headers: Headers) {
    const constants = [...headers.files.values()].flatMap(({ text }) => macrosIn(text));
    const names = new Set(constants.map(({ name }) => name));
    const expectsJumps = [...headers.files.values()].some(({ text }) => /longjmp/.test(text));
    this.api = {
      language: headers.language,
      routines: [],
      records: new Map(),
      enums: new Map(),
      constants,
      names,
      expectsJumps,
    };
  }

  read(tree: Node): Api {
    this.visitAll(tree.inner ?? [], { path: [], generics: [], isPublic: true, isC: this.api.language === 'c' });
    for (const work of [...this.later, ...this.last]) work();
    const keys = new Set<string>();
    return { ...this.api, routines: this.api.routines.filter(({ key }) => !keys.has(key) && keys.add(key)) };
  }

  private fileOf(node: Node): HeaderFile | undefined {
    return this.headers.files.get(written(node.loc).file ?? '');
  }

  private lookUpFrom({ path, generics }: Scope): LookUp {
    return (name, isTag) => {
      if (generics.includes(name)) return { kind: 'generic', name };
      const tables = isTag ? [this.tags] : [this.aliases, this.tags];
      for (let depth = path.length; depth >= 0; depth--) {
        const full = [...path.slice(0, depth), name].join('::');
        // clang may print a namespace that is inline, which is no part of a path here.
        const found = [full, full.replace(/::(v\d\w*|\w*abi\w*)::/, '::')].flatMap((key) =>
          tables.flatMap((table) => table.get(key) ?? []),
        );
        if (found[0]) return found[0];
      }
      return undefined;
    };
  }

  private typeOf(text: string | undefined, scope: Scope): Type {
    return parseType(text ?? '', this.lookUpFrom(scope));
  }

  private visitAll(nodes: Node[], outer: Scope): void {
    let scope = outer;
    for (const [index, node] of nodes.entries()) {
      if (node.kind === 'AccessSpecDecl') scope = { ...outer, isPublic: node.access === 'public' };
      if (node.isImplicit || (node.kind !== 'LinkageSpecDecl' && !this.fileOf(node))) continue;
      // `typedef struct { ... } name` gives the struct its only name.
      const next = nodes[index + 1];
      const borrowed =
        next?.kind === 'TypedefDecl' && next.inner?.[0]?.ownedTagDecl?.id === node.id ? next.name : undefined;
      if (borrowed && !node.name) this.untagged.add(borrowed);
      this.visit({ ...node, name: node.name ?? borrowed ?? '' }, scope);
    }
  }

  private visit(node: Node, scope: Scope): void {
    const { kind, name = '', inner = [] } = node;
    const full = [...scope.path, name].join('::');
    if (scope.path.length === 0 && !scope.owner && kind !== 'RecordDecl') this.api.names.add(name);
    if (kind === 'LinkageSpecDecl') this.visitAll(inner, { ...scope, isC: node.language === 'C' });
    else if (kind === 'NamespaceDecl')
      this.visitAll(
        inner,
        node.isInline
          ? scope
          : {
              ...scope,
              path: [...scope.path, name],
              isPublic: scope.isPublic && !!name && !HIDDEN_NAMESPACE.test(name),
            },
      );
    else if (kind === 'TypedefDecl' || kind === 'TypeAliasDecl') this.addAlias(node, full, scope);
    else if (kind === 'EnumDecl') this.addEnum(node, full, scope);
    else if (kind === 'RecordDecl' || kind === 'CXXRecordDecl') this.addRecord(node, full, scope, full);
    else if (kind === 'VarDecl' && /^const /.test(node.type?.qualType ?? '') && scope.isPublic && !scope.isTemplate)
      this.api.constants.push({ name: full, value: valueOf(node) });
    else if (kind === 'FriendDecl')
      this.visitAll(
        inner.filter((one) => one.name === 'operator<<'),
        { ...scope, isPublic: true },
      );
    else if (kind?.endsWith('TemplateDecl')) this.addTemplate(node, full, scope);
    else if (kind === 'FunctionDecl' || kind === 'CXXMethodDecl' || kind === 'CXXConstructorDecl')
      this.addRoutine(node, scope);
  }

  private addTemplate({ inner = [] }: Node, full: string, outer: Scope): void {
    const parameters = inner.filter(isTemplateParameter);
    const scope = {
      ...outer,
      generics: [...outer.generics, ...parameters.flatMap(({ name }) => name ?? [])],
      isTemplate: true,
    };
    const pattern = inner.find((one) => !isTemplateParameter(one));
    if (pattern?.kind !== 'CXXRecordDecl') this.visitAll(pattern ? [pattern] : [], scope);
    else
      this.addRecord(pattern, full, scope, parameters.every(({ defaultArg }) => defaultArg) ? `${full}<>` : undefined);
  }

  private addAlias(node: Node, full: string, scope: Scope): void {
    const text = node.type?.qualType ?? '';
    let type: Type | undefined;
    const resolve = (): Type => {
      if (type) return type;
      // Until it is known, a mention of itself means the struct of the same name.
      type = parseType(text, (name) => this.lookUpFrom(scope)(name, true));
      return (type = this.typeOf(text, scope));
    };
    this.aliases.set(full, { kind: 'alias', name: full, resolve });
    this.later.push(() => {
      const record =
        text.endsWith('>') && scope.isPublic && !scope.owner ? this.api.records.get(resolve().name) : undefined;
      if (record && !resolve().isWrapped && !/^[\w:]+$/.test(record.spelling ?? '')) record.spelling = full;
    });
  }

  private addEnum({ name, inner = [], scopedEnumTag }: Node, full: string, scope: Scope): void {
    let next = 0;
    const constants = inner
      .filter(({ kind }) => kind === 'EnumConstantDecl')
      .map((one): Constant => {
        const value = valueOf({ inner: one.inner?.slice(0, 1) ?? [] }) ?? next;
        next = value + 1;
        return { name: [...scope.path, ...(scopedEnumTag ? [name] : []), one.name].join('::'), value };
      });
    this.api.constants.push(...constants);
    if (!name) return;
    this.tags.set(full, { kind: 'enum', name: full });
    if (constants.length > 0) this.api.enums.set(full, constants);
  }

  private addRecord(node: Node, full: string, outer: Scope, spelling: string | undefined): void {
    const { inner = [], definitionData: data } = node;
    if (!node.name || node.parentDeclContextId) return;
    this.tags.set(full, { kind: 'record', name: full, isUntagged: this.untagged.has(full) });
    const known = this.api.records.get(full);
    if (known && !node.completeDefinition) return;
    const record: RecordType = {
      name: full,
      isComplete: node.completeDefinition ?? false,
      isAbstract: data?.isAbstract ?? inner.some(({ pure }) => pure),
      isClass:
        data !== undefined && (!data.isPOD || inner.some((one) => one.kind === 'CXXMethodDecl' && !one.isImplicit)),
      fields: [],
      bases: [],
      spelling: outer.isPublic ? (spelling ?? known?.spelling) : undefined,
      header: this.fileOf(node)?.header ?? '',
    };
    this.api.records.set(full, record);
    const scope = {
      ...outer,
      path: outer.isC && !data ? outer.path : [...outer.path, node.name],
      owner: record,
      isPublic: node.tagUsed !== 'class',
    };
    this.visitAll(inner, scope);
    this.later.push(() => {
      record.bases = (node.bases ?? [])
        .filter(({ access }) => access === 'public')
        .map(({ type }) => this.typeOf(type.qualType, outer).name);
      let isPublic = scope.isPublic;
      for (const { kind, access, name, type } of inner) {
        if (kind === 'AccessSpecDecl') isPublic = access === 'public';
        if (kind === 'FieldDecl' && isPublic && name)
          record.fields.push({ name, type: this.typeOf(type?.qualType, scope) });
      }
    });
    if (record.isClass && !data?.hasUserDeclaredConstructor) {
      const implicit = { ...node, kind: 'CXXConstructorDecl', inner: [], explicitlyDefaulted: 'default' };
      this.addRoutine(implicit, { ...scope, isPublic: true });
    }
  }

  private parameterOf(node: Node, siblings: Node[], scope: Scope): Parameter {
    const { offset = 0, tokLen = 0 } = written(node.loc);
    const rest = this.fileOf(node)?.text.slice(offset + tokLen, offset + tokLen + 100) ?? '';
    const bound = /^\s*\[([^\]]*)/.exec(rest)?.[1]?.match(/\w+/g);
    return {
      name: node.name ?? '',
      type: this.typeOf(node.type?.qualType, scope),
      hasDefault: node.init !== undefined || node.isParameterPack === true,
      isArray: !!bound && !siblings.some(({ name = '' }) => bound.includes(name)),
    };
  }

  private addRoutine(node: Node, scope: Scope): void {
    const { kind, name: shortName = '', inner = [], mangledName = shortName } = node;
    const file = this.fileOf(node);
    const owner = kind === 'FunctionDecl' ? undefined : scope.owner;
    if (inner.some(isBody) || node.explicitlyDefaulted) this.withBodies.add(mangledName);
    if (
      !file?.isPublic ||
      !scope.isPublic ||
      node.variadic ||
      node.explicitlyDeleted ||
      (kind !== 'FunctionDecl' && !owner)
    )
      return;
    this.last.push(() => {
      const isInline =
        scope.isTemplate === true || this.withBodies.has(mangledName) || this.headers.withCode.includes(file.header);
      if (!isInline && !node.virtual && !this.headers.isDefined(mangledName)) return;
      if (owner && owner.spelling === undefined) return;
      const form =
        kind === 'CXXConstructorDecl' ? 'constructor' : owner && node.storageClass !== 'static' ? 'method' : 'function';
      const text = node.type?.qualType ?? '';
      const own = {
        kind: 'record',
        name: owner?.name ?? '',
        pointers: 0,
        spelling: owner?.spelling ?? '',
        pointee: owner?.spelling ?? '',
      } as const;
      const self = { name: '', type: { ...own, isReference: true, isConst: /\)\s*const\b[^)]*$/.test(text) } };
      const parameters = inner
        .filter((one) => one.kind === 'ParmVarDecl')
        .map((one) => this.parameterOf(one, inner, scope));
      const name =
        form === 'constructor' ? own.spelling : [...(owner ? [own.spelling] : scope.path), shortName].join('::');
      this.api.routines.push({
        key: `${name}(${parameters.map(({ type }) => type.spelling).join(', ')})`,
        name,
        shortName: form === 'constructor' ? shortName.replace(/<.*/, '') : shortName,
        form,
        parameters: form === 'method' ? [self, ...parameters] : parameters,
        result:
          form === 'constructor' ? { ...own, isReference: false, isConst: false } : this.typeOf(resultOf(text), scope),
        doc: commentOn(file.text, written(node.range?.begin).offset ?? 0, written(node.range?.end).offset ?? 0),
        header: file.header,
        isInline,
        isInner: isInline && !file.isFront && !this.headers.introduced.has(shortName),
        mayThrow: !scope.isC,
        isDeprecated: inner.some((one) => one.kind === 'DeprecatedAttr'),
      } satisfies Routine);
    });
  }
}

export const readDeclarations = (tree: Node, headers: Headers): Api => new Reader(headers).read(tree);

import { isUtf8 } from 'node:buffer';
import { isAlias, isMap, isNode, isScalar, isSeq, LineCounter, parseDocument, type Document } from 'yaml';
import { LeveretError } from '../host/errors.js';
import { decodeText, toUtf8 } from '../host/text.js';
import { OPTIONS, optionsFor, TARGET_KEYS, type IgnoreRule, type TargetValues, type Values } from './options.js';
import { suggest, ValueError, type Kind } from './values.js';

export interface ConfigFile {
  values: Values;
  targets: Map<string, TargetValues>;
  ignore: IgnoreRule[];
}

/** Other words for a key that people reach for. */
const SYNONYMS: Record<string, string> = {
  dictionary: 'dict',
  arguments: 'args',
  environment: 'env',
  sanitizer: 'sanitizers',
};

class ConfigReader {
  private readonly lines = new LineCounter();
  private readonly document: Document;
  private readonly isUnicode: boolean;

  constructor(
    private readonly name: string,
    bytes: Buffer,
    private readonly root: string,
  ) {
    this.isUnicode = isUtf8(toUtf8(bytes));
    // Text copied from a web page has no-break spaces.
    const text = decodeText(bytes).replaceAll('\u00a0', ' ');
    // Every scalar stays text, so that an id like 123e45 is not taken for a number.
    this.document = parseDocument(text, { lineCounter: this.lines, schema: 'failsafe', prettyErrors: false });
    const [error] = this.document.errors;
    if (error) this.fail(error.pos[0], `this is not valid YAML: ${error.message}.`);
  }

  read(): ConfigFile {
    const config: ConfigFile = { values: {}, targets: new Map(), ignore: [] };
    const known = [...optionsFor('file'), 'ignore'];
    for (const [key, node] of this.entries(this.document.contents, 'the file', known)) {
      if (key === 'ignore') {
        config.ignore = this.readIgnoreRules(node);
      } else if (key === 'targets' && isMap(node)) {
        for (const [target, settings] of this.entries(node, key))
          config.targets.set(target, this.readTarget(target, settings));
      } else {
        this.assign(config.values, key, node);
      }
    }
    return config;
  }

  private fail(where: unknown, message: string): never {
    const offset = typeof where === 'number' ? where : isNode(where) ? (where.range?.[0] ?? 0) : 0;
    throw new LeveretError(`${this.name}, line ${String(Math.max(1, this.lines.linePos(offset).line))}: ${message}`);
  }

  private resolve(node: unknown): unknown {
    return isAlias(node) ? node.resolve(this.document) : node;
  }

  private isEmpty(node: unknown): boolean {
    return !node || (isScalar(node) && node.type === 'PLAIN' && /^(|~|null)$/.test(String(node.value)));
  }

  /** With `known`, keys are matched whatever their case and whether they use - or _. */
  private entries(node: unknown, what: string, known?: string[]): [string, unknown][] {
    if (this.isEmpty(node)) return [];
    if (!isMap(node)) this.fail(node, `${what} must hold lines of the form "key: value".`);
    const seen = new Set<string>();
    return node.items.map(({ key, value }) => {
      const written = this.text(key, 'a key');
      const plain = written.trim().toLowerCase().replaceAll('_', '-');
      const name = known ? (Object.hasOwn(SYNONYMS, plain) ? (SYNONYMS[plain] ?? plain) : plain) : written;
      if (known && !known.includes(name))
        this.fail(key, `"${written}" is not a key of ${what}. ${suggest(plain, known)}`);
      if (seen.has(name)) this.fail(key, `"${name}" is set twice. Remove one.`);
      seen.add(name);
      return [name, this.resolve(value)];
    });
  }

  private text(node: unknown, what: string): string {
    const resolved = this.resolve(node);
    if (!isScalar(resolved))
      this.fail(node, `${what} must be a plain value. If it has a colon or a brace in it, put it in quotes.`);
    const text = String(resolved.value);
    // Western text has accents one at a time. A run of them is another code page, and which cannot be told.
    if (!this.isUnicode && /\P{ASCII}{2}/u.test(text))
      this.fail(node, `${what} has letters in an unknown encoding. Save the file as UTF-8.`);
    return text;
  }

  private assign(values: TargetValues, key: string, node: unknown): void {
    if (this.isEmpty(node)) return;
    const { kind } = ({ ...OPTIONS, ...TARGET_KEYS } as Record<string, { kind: Kind<unknown> }>)[key] ?? {};
    try {
      Object.assign(values, {
        [key]: kind?.parse(
          (isSeq(node) ? node.items : [node]).map((item) => this.text(item, key)),
          this.root,
        ),
      });
    } catch (error) {
      if (error instanceof ValueError) this.fail(node, `${key}: ${error.message}`);
      throw error;
    }
  }

  private readTarget(target: string, node: unknown): TargetValues {
    const values: TargetValues = {};
    for (const [key, value] of this.entries(node, `the target ${target}`, [
      ...optionsFor('target'),
      ...Object.keys(TARGET_KEYS),
      'env',
    ])) {
      if (key === 'env') {
        values.env = Object.fromEntries(
          this.entries(value, key).map(([name, text]) => [name, text ? this.text(text, name) : '']),
        );
      } else {
        this.assign(values, key, value);
      }
    }
    return values;
  }

  private readIgnoreRules(node: unknown): IgnoreRule[] {
    if (this.isEmpty(node)) return [];
    if (!isSeq(node)) this.fail(node, 'ignore must be a list, with "- id:" or "- function:" starting each entry.');
    return node.items.map((item) => {
      const entries = this.entries(this.resolve(item), 'an ignore entry', ['id', 'function', 'reason']);
      const rule: Partial<IgnoreRule> = Object.fromEntries(
        entries.map(([key, value]) => [key, this.text(value, key).trim()]),
      );
      if (!rule.id && !rule.function) this.fail(item, 'an ignore entry needs an id or a function.');
      if (!rule.reason) this.fail(item, 'an ignore entry needs a reason, for whoever reads it next.');
      return { ...rule, reason: rule.reason };
    });
  }
}

export function parseConfig(name: string, bytes: Buffer, root: string): ConfigFile {
  return new ConfigReader(name, bytes, root).read();
}

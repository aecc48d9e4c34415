// Just enough reading of a language whose conditions end in a brace to say which function a line is in, and under
// which conditions it runs. A statement is one line here: each line of a long expression can fail in its own way.
import { LOOP, type Lines, type SourceFunction, type SourceReader, type SourceSite } from './language.js';
import { blank, squeeze } from './white-space.js';

export interface Syntax {
  /** Matches each comment and each literal. A comment starts with a slash. */
  commentOrLiteral: RegExp;
  /** Whether `char` ends the statement that `pending` has begun, inside a block with the header `around`. */
  endsStatement(char: string, pending: string, around: string): boolean;
  /** The name of the function that a block's header declares. */
  functionName(header: string): string | undefined;
  /** Matches a line that starts one alternative of its block, such as `case 1:`. */
  label?: RegExp;
  /** Matches the header of a block that a build may leave out. */
  conditional?: RegExp;
}

interface Block {
  header: string;
  lines: Lines;
  parent: Block | undefined;
  /** The brackets that were open around it. */
  depth: number;
  label: string | undefined;
  declared: SourceFunction | undefined;
  isConditional: boolean;
}

interface Line {
  number: number;
  statement: string;
  shape: string;
  guards: string[];
  owner: Block | undefined;
  loop: Lines | undefined;
}

const CONTROL = /\b(if|for|while|loop|match|switch|select|else)\b([^]*)/;
/** A header is looked into no further, so that a file of tables takes no longer than any other. */
const LONGEST_HEADER = 2000;

/** The text without its comments, and the same with the insides of its literals blanked too. */
export function withoutComments(source: string, { commentOrLiteral }: Syntax): { text: string; shape: string } {
  const mask = (literal: (found: string) => string): string =>
    source.replace(commentOrLiteral, (found) => (found.startsWith('/') ? blank(found) : literal(found)));
  return { text: mask((found) => found), shape: mask((found) => found.replace(/[^\n]/g, '"')) };
}

/** In C's form, with which triage tells a loop from a condition. */
function guardOf(header: string): string[] {
  const [, keyword, condition = ''] = CONTROL.exec(header.replace(/^else\s+(?=if\b)/, '')) ?? [];
  if (header.includes('=>')) return [squeeze(header)];
  return keyword ? [`${keyword === 'loop' ? 'while' : keyword}(${squeeze(condition)})`] : [];
}

function surroundings(innermost: Block | undefined): Pick<Line, 'guards' | 'owner' | 'loop'> {
  const guards: string[] = [];
  let block = innermost;
  let loop: Lines | undefined;
  for (; block && !block.declared; block = block.parent) {
    const own = guardOf(block.header);
    guards.unshift(...own, ...[block.label ?? []].flat());
    if (own.some((guard) => LOOP.test(guard))) loop = block.lines;
  }
  return { guards, owner: block, loop };
}

function readLines(source: string, syntax: Syntax): { lines: Line[]; functions: SourceFunction[] } {
  const { text, shape } = withoutComments(source, syntax);
  const [texts, lines, functions] = [text.split('\n'), [] as Line[], [] as SourceFunction[]];
  let [pending, pendingShape, firstLine, depth] = ['', '', 1, 0];
  let block: Block | undefined;
  for (const [index, lineShape] of shape.split('\n').entries()) {
    const [number, written] = [index + 1, texts[index] ?? ''];
    const label = syntax.label?.exec(lineShape)?.[0];
    if (block && label) block.label = squeeze(written.slice(0, label.length));
    const line = { number, statement: squeeze(written).replace(/[;,]$/, ''), shape: lineShape, ...surroundings(block) };
    lines.push(line);
    for (let at = 0; at <= lineShape.length; at++) {
      const char = lineShape[at] ?? '\n';
      if (char === '{') {
        const name = syntax.functionName(pendingShape);
        const isConditional = (block?.isConditional ?? false) || (syntax.conditional?.test(pendingShape) ?? false);
        const declared = name ? { name, firstLine, lastLine: number, lines: [], isConditional } : undefined;
        const span = { first: firstLine, last: number };
        block = {
          header: pending.trim(),
          lines: span,
          parent: block,
          depth,
          label: undefined,
          declared,
          isConditional,
        };
        if (declared) functions.push(declared);
        if (declared) Object.assign(line, { guards: [], owner: block, loop: undefined });
        [pending, pendingShape, depth] = ['', '', 0];
      } else if (char === '}') {
        if (block) block.lines.last = number;
        if (block?.declared) block.declared.lastLine = number;
        [pending, pendingShape, depth, block] = ['', '', block?.depth ?? 0, block?.parent];
      } else if (depth === 0 && syntax.endsStatement(char, pendingShape, block?.header ?? '')) {
        [pending, pendingShape] = ['', ''];
      } else {
        depth = Math.max(0, depth + Number('(['.includes(char)) - Number(')]'.includes(char)));
        if (pending === '') firstLine = number;
        if ((pending !== '' || char > ' ') && pending.length < LONGEST_HEADER) {
          pending += written[at] ?? char;
          pendingShape += char;
        }
      }
    }
    if (/\w/.test(lineShape)) line.owner?.declared?.lines.push(number);
  }
  return { lines, functions };
}

export function readBlocks(source: string, syntax: Syntax): SourceReader {
  const { lines, functions } = readLines(source, syntax);
  const siteAt = (number: number): SourceSite | undefined => {
    const line = lines[number - 1];
    if (!line) return undefined;
    const { statement, guards, owner, loop, shape } = line;
    const earlier = lines.slice(0, number - 1).filter((other) => other.owner === owner && /\w/.test(other.shape));
    return {
      statement,
      guards,
      signature: owner?.header ?? '',
      earlier: earlier.map((other) => other.statement),
      code: shape,
      above: [],
      functionLine: owner?.declared?.firstLine ?? number,
      functionEnd: owner?.declared?.lastLine ?? number,
      loop,
      functionLines: owner?.declared?.lines.length,
      twinBlocks: 0,
      twinStatements: earlier.filter((other) => other.statement === statement && other.guards.join() === guards.join())
        .length,
    };
  };
  return { siteAt, functions: () => functions };
}

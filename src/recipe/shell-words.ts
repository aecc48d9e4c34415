// The words of a Dockerfile's line, as Docker and the shell read them: quotes, backslashes and variables.
import type { Environment } from '../host/environment.js';

const VARIABLE = /\$(?:(\w+)|\{(\w+)(?:(:?)([-+])((?:[^{}]|\{[^{}]*\})*))?\})/;
const QUOTED = /'[^']*'|"(?:\\[^]|[^"\\])*"|\\[^]/;
const ESCAPE_OR_VARIABLE = new RegExp(`\\\\[$"\\\\]|${VARIABLE.source}`, 'g');
const PIECE = new RegExp(`${QUOTED.source}|${VARIABLE.source}`, 'g');
const WORD = new RegExp(`(?:${QUOTED.source}|\\$\\{[^}]*\\}|\\S)+`, 'g');
const COMMAND = new RegExp(`(?:${QUOTED.source}|\\$\\([^)]*\\)|[<>]&|[^;&\\n])+`, 'g');
const NOT_SIMPLE = /[|<>`()]/;
const CONTROL = /^(if|for|while|until|case|\{)\s/;

/** One word without its quotes, and with its variables filled in. */
export function expand(word: string, variables: Environment): string {
  const fill = (piece: string, bare?: string, braced?: string, colon?: string, sign?: string, other = ''): string => {
    const name = bare ?? braced;
    if (piece.startsWith('"')) return piece.slice(1, -1).replace(ESCAPE_OR_VARIABLE, fill);
    if (name === undefined) return piece.startsWith("'") ? piece.slice(1, -1) : piece.slice(1);
    const value = Object.hasOwn(variables, name) ? variables[name] : undefined;
    const isSet = colon ? Boolean(value) : value !== undefined;
    if (sign === '+') return isSet ? expand(other, variables) : '';
    return sign === '-' && !isSet ? expand(other, variables) : (value ?? '');
  };
  return word.replace(PIECE, fill);
}

/** The words as they are written. */
export function splitWords(text: string): string[] {
  return text.match(WORD) ?? [];
}

export interface ShellCommand {
  text: string;
  /** Undefined when only a shell could say what the command does. */
  words: string[] | undefined;
}

/** The commands that `&&` and `;` join. A line with a loop or a condition is one command. */
export function splitCommands(line: string): ShellCommand[] {
  const texts = (line.match(COMMAND) ?? []).map((text) => text.trim()).filter(Boolean);
  if (texts.some((text) => CONTROL.test(text))) return [{ text: line.trim(), words: undefined }];
  const commands: ShellCommand[] = [];
  for (const text of texts) {
    const words = splitWords(text);
    const comment = words.findIndex((word) => word.startsWith('#'));
    const spoken = comment < 0 ? words : words.slice(0, comment);
    const simple = !NOT_SIMPLE.test(spoken.join(' ').replace(new RegExp(QUOTED, 'g'), ''));
    if (spoken.length > 0) commands.push({ text: spoken.join(' '), words: simple ? spoken : undefined });
    if (comment >= 0) break;
  }
  return commands;
}

/** The words of each command that `||` joins. One that only a shell could read has none. */
export function splitAlternatives(text: string): string[][] {
  const alternatives = text.match(new RegExp(`(?:${QUOTED.source}|\\|(?!\\|)|[^|])+(?:\\|\\|)?`, 'g')) ?? [];
  return alternatives.map((one) => splitCommands(one.replace(/\|\|$/, ''))[0]?.words ?? []);
}

import { printable } from '../host/log.js';

/** Markup that has been escaped already. */
export class Markup {
  constructor(readonly text: string) {}
}

type Part = Markup | string | number | false | undefined | Part[];

function render(part: Part): string {
  if (part instanceof Markup) return part.text;
  if (Array.isArray(part)) return part.map(render).join('');
  if (part === undefined || part === false) return '';
  // XML has no way to write the last two characters of the plane.
  return printable(String(part))
    .replace(/[\ufffe\uffff]/g, '?')
    .replace(/[&<>"']/g, (char) => `&#${String(char.charCodeAt(0))};`);
}

/** A template for HTML or XML in which every value is escaped, unless it is the result of another. */
export function markup(literals: TemplateStringsArray, ...parts: Part[]): Markup {
  return new Markup(literals.map((literal, index) => literal + render(parts[index])).join(''));
}

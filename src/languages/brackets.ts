/** The name without the brackets and all that they hold. */
export function withoutBrackets(name: string, open: string, close: string): string {
  let depth = 0;
  return Array.from(name, (char) =>
    char === open ? (depth++, '') : char === close && depth > 0 ? (depth--, '') : depth > 0 ? '' : char,
  ).join('');
}

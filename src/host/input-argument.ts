// As in AFL, "@@" among a program's arguments stands for the input's path. Without it, the input is on standard input.
const PLACEHOLDER = '@@';

export function readsStandardInput(args: readonly string[]): boolean {
  return !args.some((word) => word.includes(PLACEHOLDER));
}

export function withInputPath(args: readonly string[], path: string): string[] {
  return args.map((word) => word.replace(PLACEHOLDER, () => path));
}

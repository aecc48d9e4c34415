import { withoutBrackets } from '../brackets.js';

/** A function's qualified name, without its return type, template arguments, parameters and clone suffix. */
export function plainName(name: string): string {
  const operators: string[] = [];
  let plain = name
    .replace(/\(anonymous namespace\)::/g, '')
    .replace(
      /\boperator ?(\(\)|\[\]|<=>|<<=?|>>=?|->\*?|[-+*/%^&|~!=<>,]{1,2}| [\w: ]+)/g,
      (operator) => `operator${String(operators.push(operator) - 1)}`,
    );
  for (const pair of ['<>', '()', '[]', '{}']) plain = withoutBrackets(plain, pair.charAt(0), pair.charAt(1));
  plain = plain
    .replace(/ (const|volatile|&&?)(?=$|::| )/g, '')
    .replace(/(::)+/g, '::')
    .trim();
  return (plain.split(/[ *&]+/).at(-1) ?? '')
    .replace(/\..*/, '')
    .replace(/\boperator(\d+)/g, (_, index: string) => operators[Number(index)] ?? '');
}

/** The name in a C or C++ function's header, among its macros, attributes and initialisers. */
export function nameInHeader(header: string): string | undefined {
  let outer = header;
  while (/\([^()]*\)/.test(outer)) outer = outer.replace(/\([^()]*\)/g, '\0');
  const names = [...outer.replace(/\0[\w\s]*:[^]*/, '\0').matchAll(/(\w+)\s*\0/g)].flatMap(([, name]) => name ?? []);
  return names.findLast((name) => !/^(__\w+__|noexcept|throw|[A-Z_\d]+)$/.test(name)) ?? names[0];
}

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

// The names of a coverage report's functions, as people write them.
import { execute } from '../host/subprocess.js';
import { MIB } from '../host/text.js';
import { functionName } from '../languages/all.js';
import type { Coverage } from './model.js';

const SYMBOLS_AT_ONCE = 200;

export async function readableNames(coverage: Coverage): Promise<(symbol: string, file: string) => string> {
  const all = [...coverage.files.values()].flatMap(({ functions }) => [...functions.keys()]);
  const mangled = [...new Set(all)].filter((symbol) => /^_[ZR]/.test(symbol));
  const demangled = new Map<string, string | undefined>();
  for (let start = 0; start < mangled.length; start += SYMBOLS_AT_ONCE) {
    const symbols = mangled.slice(start, start + SYMBOLS_AT_ONCE);
    const { ok, stdout } = await execute(['c++filt', '--', ...symbols], { outputLimit: 64 * MIB });
    const names = ok ? stdout.toString().split('\n') : [];
    for (const [index, symbol] of symbols.entries()) demangled.set(symbol, names[index]);
  }
  return (symbol, file) => functionName({ function: demangled.get(symbol) ?? symbol, file });
}

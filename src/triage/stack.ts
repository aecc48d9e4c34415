// From addresses to the project's own frames.
import { basename } from 'node:path';
import { functionName, isToolchainSource } from '../languages/all.js';
import type { Frame } from './finding.js';
import { parseFrame, type RawFrame } from './report.js';
import type { Symbolizer } from './symbolizer.js';

export interface StackFrame extends Frame {
  module: string;
  address: number;
}

const SYSTEM_MODULE =
  /^(lib(c|m|dl|pthread|gcc_s|stdc\+\+|c\+\+(abi)?|unwind|[almt]san|ubsan|clang_rt.*|leveret.*)|ld-linux.*|linux-vdso)[.-]/;
/** It lies under every stack and tells little, while its debug information takes long to load. */
const C_LIBRARY = /^(libc|ld-linux.*)\.so/;
const SYSTEM_SOURCE =
  /\/include\/(c\+\+|([\w-]+\/)?(bits|c\+\+))\/|^\/usr\/lib\/(gcc|llvm[^/]*|clang)\/|compiler-rt\/|libsanitizer\/|\/sysdeps\/|aflpp_driver\.c$|afl-compiler-rt/;
/** Reserved names only, so that a project's `free_node` or `new_item` is never mistaken. */
const RUNTIME_FUNCTION =
  /^(_+(asan|msan|tsan|lsan|ubsan|sanitizer|interceptor|interception|libc|afl|cxa|GI)(_|::)|leveret_|_start$|LLVMFuzzerRunDriver$)/;
/** Without line tables, names are all that there is to tell a sanitizer's functions by. */
const INTERCEPTED =
  /^(std::|operator (new|delete)|(m|c|re)alloc$|free$|mem(cpy|move|set|cmp|chr)$|bcmp$|strn?(len|cpy|cat|cmp|dup|chr|casecmp)$|v?[sf]?n?printf(_common)?|MemcmpInterceptorCommon|abort$|raise$)/;

const hasSource = ({ file, line }: Frame): boolean => line > 0 || file.startsWith('/');

export async function symbolize(frames: RawFrame[], symbolizer: Symbolizer): Promise<StackFrame[]> {
  const resolved = await Promise.all(
    frames.map(async ({ module = '', address = 0, ...named }) => {
      const found = module && !C_LIBRARY.test(basename(module)) ? await symbolizer.lookUp(module, address) : [];
      return (found.length > 0 ? found : [{ function: '', file: '', line: 0, ...named }]).map((frame) => ({
        ...frame,
        module,
        address,
      }));
    }),
  );
  return resolved.flat();
}

/** Without the system's libraries, the sanitizers and our runtime, and without what called the harness. */
export function ownFrames(stack: StackFrame[]): StackFrame[] {
  const harness = stack.findIndex((frame) => /^LLVMFuzzerTestOneInput\b/.test(frame.function));
  const candidates = (harness < 0 ? stack : stack.slice(0, harness + 1)).filter(
    (frame) =>
      (frame.module || frame.file) &&
      !SYSTEM_MODULE.test(basename(frame.module)) &&
      !SYSTEM_SOURCE.test(frame.file) &&
      !isToolchainSource(frame.file) &&
      !RUNTIME_FUNCTION.test(frame.function),
  );
  // A runtime that is linked into the program has no line tables.
  return candidates.some(hasSource)
    ? candidates.filter(hasSource)
    : candidates.filter((frame) => !INTERCEPTED.test(frame.function));
}

export function publicFrame(frame: StackFrame): Frame {
  return {
    function: functionName(frame) || `0x${frame.address.toString(16)}`,
    file: hasSource(frame) ? frame.file : basename(frame.module),
    line: frame.line,
  };
}

/** The report with each address named, and with paths relative to the repository. */
export async function symbolizeText(text: string, symbolizer: Symbolizer, root: string): Promise<string> {
  let number = 0;
  const lines: string[] = [];
  for (const line of text.split('\n')) {
    const raw = parseFrame(line);
    if (/^\s*#0 /.test(line)) number = 0;
    if (!raw?.module) {
      lines.push(line);
      continue;
    }
    for (const frame of await symbolize([raw], symbolizer)) {
      const place = hasSource(frame)
        ? `${frame.file}:${String(frame.line)}`
        : `(${basename(frame.module)}+0x${frame.address.toString(16)})`;
      lines.push(`    #${String(number++)} ${frame.function ? `in ${frame.function.slice(0, 500)} ` : ''}${place}`);
    }
  }
  const symbolized = lines.join('\n');
  return `${root === '/' ? symbolized : symbolized.replaceAll(`${root}/`, '')}\n`;
}

// C and C++. They have no build system of their own: src/toolchain gives any build its compilers.
import type { Language } from '../language.js';
import { HARNESS, IDIOMS } from './idioms.js';
import { plainName } from './names.js';
import { SourceFile } from './source-site.js';

export const c: Language = {
  names: ['c', 'c++'],
  sources: /\.(c|cc|cpp|cxx|c\+\+|h|hh|hpp|hxx|inc|inl|ipp|tcc|def|y|yy|ypp|l|ll|lex|re|rl)$/i,
  harness: HARNESS,
  isSystemSource: (path) => /^\/usr\/(local\/)?(include|lib\w*)\/|\/include\/c\+\+\/|\/lib\/(gcc|clang)\//.test(path),
  isDependency: () => false,
  plainName,
  readSource: (text) => new SourceFile(text),
  idioms: IDIOMS,
};

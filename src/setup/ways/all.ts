import type { Survey } from '../survey.js';
import { cmakeFuzzOption, cmakeLibrary } from './cmake.js';
import { autotoolsFuzzOption, autotoolsLibrary, makeLibrary } from './make.js';
import { mesonFuzzOption, mesonLibrary } from './meson.js';
import { compileDatabase, plainSources } from './sources.js';
import type { Way } from './way.js';

/** In the order in which they are tried. A fuzz option builds only the harnesses that the project has. */
export function waysToBuild(root: string, survey: Survey, forOwnHarnesses: boolean): Way[] {
  return [
    ...(forOwnHarnesses ? [cmakeFuzzOption, mesonFuzzOption, autotoolsFuzzOption] : []),
    cmakeLibrary,
    mesonLibrary,
    autotoolsLibrary,
    makeLibrary,
    compileDatabase(root),
    plainSources,
  ].filter((way) => way.applies(survey));
}

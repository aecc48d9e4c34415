import type { Survey } from '../survey.js';
import type { Workshop } from '../workshop.js';

/** What a way has built in its workshop, and the commands that do so again. Paths are absolute. */
export interface Library {
  steps: string[];
  archives: string[];
  /** The -I, -D and -std flags that it was compiled with, as far as they are known. */
  flags: string[];
  /** Debian's packages for the tools that the steps use, beyond what GitHub's runners have. */
  packages: string[];
  /** The fuzz targets, where the steps themselves have made those. */
  programs?: string[];
}

/** One way of building a project. `build` throws a LeveretError that says why it does not work. */
export interface Way {
  /** Completes "Building ...". */
  title: string;
  applies(survey: Survey): boolean;
  build(workshop: Workshop, survey: Survey): Promise<Library>;
}

export const JOBS = '-j "$(nproc)"';
